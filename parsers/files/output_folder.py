"""The folder of --output-dir. Whatever path a model names, and whatever links the folder holds, writes stay inside."""

import os
import re
import stat
from collections.abc import Iterable

from nlsolver.errors import InputError

MAX_OUTPUT_BYTES = 1 << 30  # of one run
MAX_OUTPUT_FILES = 10_000
_UNSAFE_CHARACTERS = re.compile(r'[\x00-\x1f<>:"|?*]')
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com[0-9]|lpt[0-9])(\.|$)", re.IGNORECASE)
_DRIVE = re.compile(r"[A-Za-z]:")
# O_NONBLOCK keeps a named pipe from stalling the run before it is found to be no regular file.
_FLAGS = os.O_WRONLY | os.O_CREAT | os.O_APPEND
for _flag in ("O_NOFOLLOW", "O_NONBLOCK", "O_BINARY"):
    _FLAGS |= getattr(os, _flag, 0)


class OutputFolder:
    """`protected` are the run's own inputs and outputs, which a model may not replace even if they lie inside."""

    def __init__(self, path: str, protected: Iterable[str] = ()) -> None:
        try:
            os.makedirs(path, exist_ok=True)
        except OSError as error:
            reason = "it is a file" if isinstance(error, FileExistsError) else str(error.strerror).lower()
            raise InputError(f"cannot make the output folder: {reason}", file=path) from None
        if not os.access(path, os.W_OK):
            raise InputError("cannot write in the output folder", file=path)
        self.path = os.path.realpath(path)
        self._protected = {os.path.realpath(name) for name in protected}
        self._places: dict[str, str] = {}
        self._taken: set[str] = set()
        self._bytes = 0

    def place(self, name: str) -> str:
        """Where the file of that name goes, relative to the folder. Two names never share a place.

        A relative path keeps its subfolders. Of a path that is absolute or climbs with `..`, the last part is kept.
        """
        if name not in self._places:
            parts = [part for part in name.replace("\\", "/").split("/") if part != "."] or [""]
            if not parts[0] or ".." in parts or _DRIVE.match(name):
                parts = parts[-1:]
            wanted = "/".join(_harmless(part) for part in parts if part) or "output"
            stem, ending = os.path.splitext(wanted)
            place = wanted
            copy = 1
            while place in self._taken:
                copy += 1
                place = f"{stem}-{copy}{ending}"
            self._places[name] = place
            self._taken.add(place)
        return self._places[name]

    def write(self, name: str, content: bytes, appends: bool) -> None:
        """Raises OSError, with the reason as its text, if the file cannot or may not be written."""
        *folders, last = self.place(name).split("/")
        self._bytes += len(content)
        if self._bytes > MAX_OUTPUT_BYTES or len(self._places) > MAX_OUTPUT_FILES:
            raise OSError(f"the limit of {MAX_OUTPUT_BYTES >> 20} MB in {MAX_OUTPUT_FILES:,} files is reached")
        path = self.path
        for folder in folders:
            path = _not_a_link(os.path.join(path, folder))
            if not os.path.isdir(path):
                os.mkdir(path)
        path = _not_a_link(os.path.join(path, last))
        if path in self._protected:
            raise OSError("the command line names that file")
        with open(os.open(path, _FLAGS, 0o666), "wb") as file:
            status = os.fstat(file.fileno())
            if not stat.S_ISREG(status.st_mode) or status.st_nlink > 1:
                raise OSError("it is a link or a device")
            if not appends:
                file.truncate(0)
            file.write(content)


def _harmless(part: str) -> str:
    part = _UNSAFE_CHARACTERS.sub("_", part)
    if not part.strip(". ") or _WINDOWS_DEVICE.match(part):
        return f"_{part}"
    return part


def _not_a_link(path: str) -> str:
    """Comparing real paths catches the junctions of Windows too."""
    if os.path.islink(path) or os.path.normcase(os.path.realpath(path)) != os.path.normcase(path):
        raise OSError(f"{os.path.basename(path)} is a link")
    return path
