"""The stack of files being read, with the limits on $include and $goto."""

import os
import re
from dataclasses import dataclass

from nlsolver.parsers.files.lookup import find_file
from nlsolver.parsers.gams.exchange.desk import Desk
from nlsolver.parsers.gams.preprocessor.environment import Environment
from nlsolver.parsers.gams.preprocessor.lines import Line
from nlsolver.parsers.source import read_text

MAX_INCLUDE_DEPTH = 40
MAX_JUMPS = 10_000  # of $goto, $include and $batInclude together
MAX_REREAD = 20_000_000  # characters read a second time, through $goto or a repeated $include
_LINE_COST = 20  # as characters, so that empty lines count too


@dataclass(eq=False, repr=False)
class _File:
    """A file that is being read."""

    name: str
    lines: list[str]
    at: int = 0
    read_before: int = 0  # lines up to here have been read already


class Files:
    def __init__(self, path: str, text: str, environment: Environment, desk: Desk) -> None:
        self._desk = desk
        self.texts: dict[str, str] = {}  # of the files read so far, by their real paths
        self._environment = environment
        self._stack: list[_File] = []
        self._jumps = self._reread = 0
        self._enter(path, text, [])

    def next_line(self, modes: frozenset[str]) -> Line | None:
        """None at the end of the innermost file."""
        file = self._stack[-1]
        if file.at == len(file.lines):
            return None
        file.at += 1
        line = Line(file.lines[file.at - 1], file.name, file.at, modes)
        if file.at <= file.read_before:
            self._count_reread(len(line.text) + _LINE_COST, line)
        return line

    def leave(self) -> bool:
        """Goes back to the including file, if there is one."""
        if len(self._stack) == 1:
            return False
        self._stack.pop()
        self._environment.leave()
        return True

    def skip_rest(self, of_all_files: bool) -> None:
        for file in self._stack if of_all_files else self._stack[-1:]:
            file.at = len(file.lines)

    def goto(self, label: str, pattern: re.Pattern[str], line: Line) -> None:
        """`pattern` matches a $label line, and captures its name."""
        self._count_jump(line)
        file = self._stack[-1]
        file.read_before = max(file.read_before, file.at)
        for passed in range(len(file.lines)):
            at = (file.at + passed) % len(file.lines)
            if (found := pattern.match(file.lines[at])) and found[1].lower() == label.lower():
                self._count_reread(passed, line)
                file.at = at
                return
        raise line.error(f"there is no $label {label} in this file")

    def exists(self, name: str) -> bool:
        desk = self._desk
        if desk.has_dataset(name) or desk.workspace.written(name) is not None:
            return True
        return find_file(name, [os.path.dirname(self._stack[-1].name), desk.workspace.home]) is not None

    def has_folder(self, name: str) -> bool:
        return os.path.isdir(os.path.join(self._desk.workspace.home, name.replace("\\", "/")))

    def include(self, name: str, arguments: list[str], line: Line) -> None:
        """Looks among the files that $echo has written, then beside the including file, then beside the model."""
        self._count_jump(line)
        if len(self._stack) > MAX_INCLUDE_DEPTH:
            raise line.error(f"files include each other more than {MAX_INCLUDE_DEPTH} deep")
        folder = os.path.dirname(self._stack[-1].name)
        if (text := self._desk.written(name, (".gms",), line)) is not None:
            self._enter(os.path.join(folder, name), text, arguments)
        elif path := self._desk.find(name, (".gms",), line, [folder]):
            self._enter(path, read_text(path), arguments)
        else:
            raise line.error(f"cannot find the included file {name}", hint="Put it beside the model.")

    def echo(self, name: str, text: str, appends: bool, line: Line) -> None:
        self._count_reread(len(text), line)
        self._desk.echo(name, text, appends, line)

    def _enter(self, path: str, text: str, arguments: list[str]) -> None:
        lines, key = text.expandtabs().split("\n"), os.path.realpath(path)
        self._stack.append(_File(path, lines, read_before=len(lines) if key in self.texts else 0))
        self.texts[key] = text
        self._environment.enter(arguments)

    def _count_jump(self, line: Line) -> None:
        self._jumps += 1
        if self._jumps > MAX_JUMPS:
            raise line.error(f"more than {MAX_JUMPS:,} steps of $goto and $include", hint="Look for an endless loop.")

    def _count_reread(self, characters: int, line: Line) -> None:
        self._reread += characters
        if self._reread > MAX_REREAD:
            raise line.error(f"dollar control repeats more than {MAX_REREAD:,} characters")
