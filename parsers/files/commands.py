"""The commands that a model gives. None ever runs, and that is an error only where the model needs the result."""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from nlsolver.errors import InputError
from nlsolver.parsers.files.lookup import find_file
from nlsolver.parsers.files.workspace import Place, Workspace

_TIDYING = ("rm", "del", "erase", "rmdir", "mkdir", "md", "cls", "clear", "pause", "sleep")
# Commands that only export, show or tidy up. A model that asks whether one of them failed is told that it did not.
_EXPORTS = (
    "gdxxrw", "gdxdump", "gdx2xls", "gdx2sqlite", "gdx2access", "gdx2veda", "gdxviewer", "xlstalk", "shellexecute",
    "gnuplot", "wgnuplot", *_TIDYING,
)  # fmt: skip


class _Skipped(NamedTuple):
    program: str
    arguments: str
    place: Place

    def may_write(self, name: str) -> bool:
        """Whether the command names the file, with or without its ending."""
        stem, ending = os.path.splitext(os.path.basename(name.replace("\\", "/")).lower())
        if self.program in _TIDYING or (self.program in _EXPORTS and ending == ".gdx"):
            return False
        pattern = rf"(?<![\w.-]){re.escape(stem)}(?:{re.escape(ending)})?(?![\w.-])"
        return bool(re.search(pattern, self.arguments.lower()))

    def needed(self, what: str, place: Place) -> InputError:
        where = self.place.error("")
        error = place.error(f"{what} needs the command {self.program} ({where.file}:{where.line}), which is not run")
        error.hint = "A model never runs a command here. Run it yourself, and remove it from the model."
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


def split_command(text: str) -> tuple[str, str]:
    """The name of the program, in lower case and without its folder or .exe, and the arguments."""
    found = re.match(r"""[\s=]*("[^"]*"|\S*)\s*(.*)""", text, re.DOTALL)
    assert found
    return re.split(r"[/\\]", found[1].strip('"'))[-1].lower().removesuffix(".exe"), found[2]


class Commands:
    """Every file that a model reads is fetched through here, so that none can be the stale result of a command."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._skipped: dict[tuple[str, str], _Skipped] = {}
        self._times: dict[tuple[str, str], int] = {}  # when each was last given
        self._made: dict[str, int] = {}  # when the model itself last made each file
        self._clock = 0
        self._last: _Skipped | None = None  # unless one has been carried out in-process since

    def skip(self, program: str, arguments: str, place: Place) -> None:
        self._clock += 1
        self._last = self._skipped[program, arguments] = _Skipped(program, arguments, place)
        self._times[program, arguments] = self._clock
        self._workspace.warn(f"the command {program} is skipped: a model never runs a command", place)

    def note_success(self) -> None:
        """The work of a command has been done in-process."""
        self._last = None

    def note_made(self, name: str) -> None:
        self._made[self._workspace.normal_name(name).lower()] = self._clock

    def exit_code(self, what: str, place: Place) -> float:
        """Of the last command. Work that fails in-process ends the run, so it can only be 0."""
        if self._last and self._last.program not in _EXPORTS:
            raise self._last.needed(what, place)
        return 0.0

    def check_fresh(self, name: str, place: Place) -> None:
        """Raises if a skipped command names the file, and the model has not made the file anew since."""
        made = self._made.get(self._workspace.normal_name(name).lower(), 0)
        for key, command in self._skipped.items():
            if self._times[key] > made and command.may_write(name):
                raise command.needed(os.path.basename(name), place)

    def written(self, name: str, endings: Sequence[str], place: Place) -> str | None:
        """The text of a file that the model itself has written."""
        for ending in ("", *endings):
            if (text := self._workspace.written(name + ending)) is not None:
                self.check_fresh(name + ending, place)
                return text
        return None

    def find(self, name: str, folders: Sequence[str], endings: Sequence[str], place: Place) -> str | None:
        """The path of a file on disk."""
        with located(place):
            path = find_file(name, folders, endings)
        self.check_fresh(path or name, place)
        makers = [command for command in self._skipped.values() if command.program not in _EXPORTS]
        if makers and path is None:
            raise makers[-1].needed(f"{name} does not exist, and probably", place)
        if makers:
            self._workspace.warn(
                f"{path} is read as it is, though the skipped {makers[-1].program} may change it", place
            )
        return path
