"""The files that a running model writes. They are kept in memory, so that it can read them back.

They reach the disk only if there is an output folder.
"""

import os
import posixpath
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Protocol

from nlsolver.errors import InputError
from nlsolver.parsers.files.lookup import find_file
from nlsolver.parsers.source import read_text

if TYPE_CHECKING:
    from nlsolver.parsers.files.output_folder import OutputFolder

MAX_KEPT_CHARACTERS = 1 << 28
NO_OUTPUT = "output to files is skipped: give --output-dir DIR to have it written"
_WRITE_COST = 60  # as characters, for the memory that each piece of text takes


class Place(Protocol):
    """A line or a statement of a model."""

    def error(self, message: str) -> InputError: ...


@dataclass(eq=False, repr=False)
class _Text:
    """What the model has written to one file."""

    place: Place  # of the first write
    extends_old: bool  # it goes after what the disk holds
    pieces: list[str] = field(default_factory=list)
    saved: int | None = None  # how many pieces are on the disk


class Workspace:
    def __init__(self, model: str, folder: "OutputFolder | None", warn: Callable[[str], None]) -> None:
        self.home = os.path.dirname(model)
        self.folder = folder
        self._warn = warn
        self._warned: set[str] = set()
        self._texts: dict[str, _Text] = {}
        self._characters = 0

    def warn(self, message: str, place: Place) -> None:
        """Each message is given once."""
        if message not in self._warned:
            self._warned.add(message)
            where = place.error("")
            self._warn(f"{where.file}:{where.line}: {message}")

    def warn_of_failure(self, what: str, error: InputError, place: Place) -> None:
        """For output that has failed. The run goes on, so that the failure cannot cost the answer."""
        where = error if error.file else place.error("")
        message = f"{where.file}:{where.line}: {what} is skipped: {error.message}"
        if (once := f"{where.file}:{where.line}:{where.column}") not in self._warned:
            self._warned.add(once)
            self._warn(message)

    def normal_name(self, name: str) -> str:
        """One spelling for each file, relative to the model's folder if it lies there."""
        name = posixpath.normpath(name.strip().replace("\\", "/"))
        return name.removeprefix(os.path.abspath(self.home).replace("\\", "/").rstrip("/") + "/")

    def write(self, name: str, text: str, appends: bool, place: Place) -> None:
        name = self.normal_name(name)
        if self.folder is None:
            self.warn(NO_OUTPUT, place)
        if not appends and (old := self._texts.pop(name, None)):
            self._characters -= sum(len(piece) + _WRITE_COST for piece in old.pieces)
        if self._characters + len(text) > MAX_KEPT_CHARACTERS:
            raise place.error(f"the model's output is past the limit of {MAX_KEPT_CHARACTERS:,} characters")
        self._characters += len(text) + _WRITE_COST
        self._texts.setdefault(name, _Text(place, appends)).pieces.append(text)

    def written(self, name: str) -> str | None:
        """The text of a file that the model has written, if it has. The name may be in another case."""
        name = self.normal_name(name)
        if name not in self._texts:
            name = next((known for known in self._texts if known.lower() == name.lower()), name)
        if (text := self._texts.get(name)) is None:
            return None
        old = find_file(name, [self.home]) if text.extends_old else None
        if old is None:
            return "".join(text.pieces)
        return read_text(old) + "".join(text.pieces[text.saved if self._is_in_folder(old, name) else 0 :])

    def _is_in_folder(self, path: str, name: str) -> bool:
        folder = self.folder
        return folder is not None and os.path.realpath(path) == os.path.join(folder.path, folder.place(name))

    def flush(self) -> None:
        """Brings the output folder up to date."""
        if self.folder is None:
            return
        for name, text in self._texts.items():
            if text.saved != len(text.pieces):
                content = "".join(text.pieces[text.saved :]).encode(errors="replace")
                self.save(name, content, text.place, appends=text.extends_old or text.saved is not None)
                text.saved = len(text.pieces)

    def save(self, name: str, content: bytes, place: Place, appends: bool = False) -> None:
        """Writes to the output folder at once. A failure is a warning."""
        name = self.normal_name(name)
        if self.folder is None:
            self.warn(NO_OUTPUT, place)
            return
        try:
            self.folder.write(name, content, appends)
        except (OSError, UnicodeError) as error:
            self.warn(f"{name} is not written: {getattr(error, 'strerror', None) or error}", place)
            return
        if self.folder.place(name) != name:
            self.warn(f"{name} is written as {self.folder.place(name)} in the output folder", place)
