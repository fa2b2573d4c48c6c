"""A program's dealings with the outside: the data files that it reads and writes, and the commands that it gives.

No command ever runs. The work of csv2gdx and gdxxrw is done here, in memory. Any other command is skipped, and is an
error only where the program goes on to use what the command would have made.
"""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from nlsolver.errors import InputError
from nlsolver.parsers.files.lookup import find_file
from nlsolver.parsers.files.workspace import NO_OUTPUT, Place, Workspace
from nlsolver.parsers.gams.exchange.records import Dataset
from nlsolver.parsers.source import read_text

_WORKBOOK_ENDINGS = (".xlsx", ".xls", ".xlsm")
# Commands that only export, show or tidy up. A model that asks whether one of them failed is told that it did not.
_EXPORTS = (
    "gdxxrw", "gdxdump", "gdx2xls", "gdx2sqlite", "gdx2access", "gdx2veda", "gdxviewer", "xlstalk", "shellexecute",
    "gnuplot", "wgnuplot", "rm", "del", "erase", "rmdir", "mkdir", "md", "cls", "pause", "sleep",
)  # fmt: skip
_REMOVALS = ("rm", "del", "erase", "rmdir", "mkdir", "md")
_ARGUMENT = re.compile(r"""(?:(\w+)\s*=\s*)?((?:"[^"]*"|'[^']*'|\([^)]*\)|[^\s"'])*)""")
_REDIRECTION = re.compile(r"""\s[12]?>>?\s*(?:"[^"]*"|\S+)""")
_OPTION_FILE = re.compile(r"\.op[t0-9]$", re.IGNORECASE)
_CHANGES_THE_MODEL = re.compile(r"^\s*(indic|feasopt|objnabstol|multobj)\b", re.IGNORECASE | re.MULTILINE)
_HINT = "A model never runs a command here. Run it yourself, and remove it from the model."


class _Skipped(NamedTuple):
    program: str
    arguments: str
    place: Place

    def may_write(self, name: str) -> bool:
        """Whether the command names the file, with or without its ending."""
        stem, ending = os.path.splitext(os.path.basename(name.replace("\\", "/")).lower())
        if self.program in _REMOVALS or (self.program in _EXPORTS and ending == ".gdx"):
            return False
        pattern = rf"(?<![\w.-]){re.escape(stem)}(?:{re.escape(ending)})?(?![\w.-])"
        return bool(re.search(pattern, self.arguments.lower()))

    def needed(self, what: str, place: Place) -> InputError:
        where = self.place.error("")
        error = place.error(f"{what} needs the command {self.program} ({where.file}:{where.line}), which is not run")
        error.hint = _HINT
        return error


@contextmanager
def located(place: Place) -> Iterator[None]:
    """Gives an error that has no position that of the statement."""
    try:
        yield
    except InputError as error:
        if error.file:
            raise
        moved = place.error(error.message)
        moved.hint = error.hint
        raise moved from None


class Desk:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self._datasets: dict[str, tuple[Dataset, int]] = {}  # each with the number of commands skipped before it
        self._echoed: dict[str, int] = {}  # likewise
        self._skipped: list[_Skipped] = []
        self._last_skipped: _Skipped | None = None  # if it was the last command of all

    # Files

    def find(self, name: str, endings: Sequence[str], place: Place, folders: Sequence[str] = ()) -> str | None:
        """The path of a file that is about to be read, unless a skipped command was to make it."""
        with located(place):
            path = find_file(name, [*folders, self.workspace.home], endings)
        self._check_independent(path or name, self._skipped, place)
        makers = [command for command in self._skipped if command.program not in _EXPORTS]
        if makers and path is None:
            raise makers[-1].needed(f"{name} does not exist, and probably", place)
        if makers and path:
            self.workspace.warn(
                f"{path} is read as it is, though the skipped {makers[-1].program} may change it", place
            )
        return path

    def _check_independent(self, name: str, commands: Sequence[_Skipped], place: Place) -> None:
        for command in commands:
            if command.may_write(name):
                raise command.needed(os.path.basename(name), place)

    def echo(self, name: str, text: str, appends: bool, place: Place) -> None:
        if _OPTION_FILE.search(name) and (found := _CHANGES_THE_MODEL.search(text)):
            self.workspace.warn(f"{found[1]} in {name} changes the model in GAMS, and has no effect here", place)
        self.workspace.write(name, text, appends, place)
        self._echoed[self.workspace.normal_name(name).lower()] = len(self._skipped)

    def written(self, name: str, endings: Sequence[str], place: Place) -> str | None:
        """The text of a file that the program has written, unless a skipped command was to change it since."""
        for ending in ("", *endings):
            if (text := self.workspace.written(name + ending)) is not None:
                since = self._echoed.get(self.workspace.normal_name(name + ending).lower(), 0)
                self._check_independent(name + ending, self._skipped[since:], place)
                return text
        return None

    def has_dataset(self, name: str) -> bool:
        return self.workspace.normal_name(name).lower() in self._datasets

    def dataset(self, name: str, place: Place) -> Dataset:
        """The content of a GDX file: one that the program has made, or else one on disk."""
        for candidate in (name, _with_ending(name)):
            if made := self._datasets.get(self.workspace.normal_name(candidate).lower()):
                self._check_independent(candidate, self._skipped[made[1] :], place)
                return made[0]
        from nlsolver.parsers.gams.exchange.gdx import GdxFile

        with located(place):
            return GdxFile(self._existing(_with_ending(name), (".gdx",), place))

    def _existing(self, name: str, endings: Sequence[str], place: Place) -> str:
        path = self.find(name, endings, place)
        if path is None:
            raise InputError(f"cannot find the file {name}", hint="Put it beside the model.")
        return path

    def _text(self, name: str, endings: Sequence[str], place: Place) -> tuple[str, str]:
        """The path and the text of a file, which the program itself may have written."""
        if (text := self.written(name, endings, place)) is not None:
            return name, text
        path = self._existing(name, endings, place)
        return path, read_text(path)

    def keep(self, name: str, dataset: Dataset) -> None:
        self._datasets[self.workspace.normal_name(_with_ending(name)).lower()] = (dataset, len(self._skipped))

    def unload(self, name: str, dataset: Dataset, place: Place) -> None:
        """Keeps the data for a later load, and writes it if there is an output folder."""
        self.keep(name, dataset)
        if self.workspace.folder is None:
            self.workspace.warn(NO_OUTPUT, place)
            return
        from nlsolver.parsers.gams.exchange.gdx import gdx_bytes

        try:
            self.workspace.save(_with_ending(name), gdx_bytes(dataset, self.workspace.folder.path), place)
        except InputError as error:
            self.workspace.warn(f"{name} is not written: {error.message}. {error.hint}".strip(), place)
        except OSError as error:
            self.workspace.warn(f"{name} is not written: {error.strerror}", place)

    # Commands

    def error_level(self, place: Place) -> float:
        """The exit code of the last command. A converter that fails ends the run, so it can only be 0."""
        if self._last_skipped and self._last_skipped.program not in _EXPORTS:
            raise self._last_skipped.needed("errorLevel", place)
        return 0.0

    def command(self, text: str, place: Place) -> None:
        text = text.strip().removesuffix(";").strip()
        if len(text) > 1 and text[0] == text[-1] and text[0] in "'\"" and not re.match(r'"[^"]*\.exe"\s', text):
            text = text[1:-1]
        found = re.match(r"""[\s=]*("[^"]*"|\S*)\s*(.*)""", text, re.DOTALL)
        assert found
        program = re.split(r"[/\\]", found[1].strip('"'))[-1].lower().removesuffix(".exe")
        self._last_skipped = None
        if program in ("csv2gdx", "gdxxrw"):
            with located(place):
                if self._convert(program, _REDIRECTION.sub("", f" {found[2]}"), place):
                    return
        self.skip(program, found[2], place)

    def skip(self, program: str, arguments: str, place: Place) -> None:
        self._last_skipped = _Skipped(program, arguments, place)
        self._skipped.append(self._last_skipped)
        self.workspace.warn(f"the command {program} is skipped: a model never runs a command", place)

    def _convert(self, program: str, arguments: str, place: Place) -> bool:
        """Whether the command reads data. The other use of gdxxrw is to export a GDX file."""
        if program == "gdxxrw" and re.match(r"""\s*(i(nput)?\s*=\s*)?("[^"]*\.gdx"|\S*\.gdx\b)""", arguments, re.I):
            return False
        files, settings = self._arguments(arguments, place)
        options = dict(settings)
        source = options.get("i") or options.get("input") or (files.pop(0) if files else "")
        if source.lower().endswith(".gdx") or options.get("o", "").lower().endswith(_WORKBOOK_ENDINGS):
            return False
        target = options.get("o") or options.get("output") or (files.pop(0) if files else "")
        if not source:
            raise InputError(f"{program} needs the name of a file")
        if files:
            raise InputError(f"{program} cannot use the argument {files[0]}", hint="Quote a name that holds a blank.")
        if program == "csv2gdx":
            from nlsolver.parsers.gams.exchange.csv2gdx import convert_csv

            dataset = convert_csv(*self._text(source, (".csv",), place), settings)
        else:
            from nlsolver.parsers.files.sheets import Workbook
            from nlsolver.parsers.gams.exchange.gdxxrw import convert_workbook

            book = Workbook(self._existing(source, _WORKBOOK_ENDINGS, place))
            dataset = convert_workbook(book, settings, lambda message: self.workspace.warn(message, place))
        stem = os.path.splitext(source.replace("\\", "/"))[0]
        for name in [target] if target else [stem, os.path.basename(stem)]:
            self.keep(name if target else f"{name}.gdx", dataset)
        return True

    def _arguments(self, text: str, place: Place, is_nested: bool = False) -> tuple[list[str], list[tuple[str, str]]]:
        """The plain words, and the pairs of name=value. `@file` stands for the arguments in that file."""
        files: list[str] = []
        settings: list[tuple[str, str]] = []
        for name, written in _ARGUMENT.findall(text):
            value = re.sub(r""""([^"]*)"|'([^']*)'""", lambda quoted: quoted[1] or quoted[2] or "", written)
            if name:
                settings.append((name.lower(), value))
            elif value.lower() in ("checkdate", "usecom"):
                continue
            elif value.startswith("@") and not is_nested:
                lines = self._text(value[1:], (".txt",), place)[1].split("\n")
                content = " ".join(line for line in lines if not line.lstrip().startswith("*"))
                more_files, more_settings = self._arguments(content, place, is_nested=True)
                files += more_files
                settings += more_settings
            elif value:
                files.append(value)
        return files, settings


def _with_ending(name: str) -> str:
    name = name.strip()
    return name if os.path.splitext(name)[1][1:].isalpha() else f"{name}.gdx"
