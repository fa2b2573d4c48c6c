"""MINLPLib by name: from its site through a cache, or from a local copy."""

import csv
import io
import operator
import os
import re
from collections.abc import Callable, Sequence
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path

from nlsolver.errors import InputError, nearest_hint
from nlsolver.parsers.source import MAX_BYTES, read_bytes, read_text, write_whole

SITE = "https://www.minlplib.org"
FORMATS = ("gms", "nl", "osil")
SOLUTIONS = "minlplib.solu"
CATALOGUE = "instancedata.csv"
_TIMEOUT_SECONDS = 30
_NAME = re.compile(r"\w[\w.+-]*", re.ASCII)
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<=": operator.le,
    ">=": operator.ge,
    "!=": operator.ne,
    "==": operator.eq,
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
}
_FILTER = re.compile(rf"\s*(\w+)\s*({'|'.join(_COMPARISONS)})\s*(.*?)\s*")


class MissingError(InputError):
    """The library was reached, and has no such file."""


def default_cache() -> Path:
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(base, "nlsolver", "minlplib")


class Library:
    def __init__(self, source: str = SITE, cache: Path | None = None, refresh: bool = False) -> None:
        """`source` is the site's address, or a folder that holds a copy."""
        self.is_local = not source.lower().startswith(("http://", "https://"))
        if self.is_local and not os.path.isdir(source):
            raise InputError("no such folder", file=source, hint="Give a copy of the library, or an http(s) address.")
        self._source, self._cache, self._refresh = source, cache or default_cache(), refresh

    def select(self, patterns: Sequence[str], filters: Sequence[str] = ()) -> list[str]:
        """The names that match a name or wildcard (any name, if there are none) and pass every filter."""
        names = [] if patterns else list(self.catalogue)
        for pattern in patterns:
            if not any(char in pattern for char in "*?["):
                names.append(pattern)
            elif matches := [name for name in self.catalogue if fnmatchcase(name, pattern)]:
                names.extend(matches)
            else:
                raise InputError(f"no instance of the library matches {pattern}")
        for text in filters:
            passes = self._filter(text)
            names = [name for name in names if passes(self._entry(name))]
        return list(dict.fromkeys(names))

    def instance(self, name: str, extension: str = "gms", copy: bool = False) -> Path:
        if not _NAME.fullmatch(name):
            raise InputError(f"{name} is not the name of an instance")
        try:
            return self.file(f"{extension}/{name}.{extension}", copy)
        except MissingError:
            try:
                known = list(self.catalogue)
            except InputError:
                known = []
            if name in known:
                raise InputError(f"the library has no {name} as .{extension}", hint="Try another --format.") from None
            raise InputError(f"the library has no instance {name}", hint=nearest_hint(name, known)) from None

    def file(self, relative: str, copy: bool = False) -> Path:
        """Where to read one of the library's files. A local copy's are used in place, unless `copy` is set."""
        if self.is_local and not copy:
            return self._local(relative)
        cached = self._cache / relative
        if self._refresh or not cached.is_file():
            content = read_bytes(self._local(relative)) if self.is_local else self._download(relative)
            make_folder(cached.parent)
            with write_whole(cached) as stream:
                stream.buffer.write(content)
        return cached

    @cached_property
    def catalogue(self) -> dict[str, dict[str, str]]:
        """Each instance's row of instancedata.csv."""
        path = self.file(CATALOGUE)
        rows = read_table(path)
        if not rows or "name" not in rows[0]:
            raise InputError("expected a table with a column called name", file=str(path), hint="Fetch with --refresh.")
        return {row["name"]: row for row in rows}

    def _entry(self, name: str) -> dict[str, str]:
        if name not in self.catalogue:
            hint = nearest_hint(name, list(self.catalogue))
            raise InputError(f"the library's catalogue has no instance {name}", hint=hint)
        return self.catalogue[name]

    def _filter(self, text: str) -> Callable[[dict[str, str]], bool]:
        if not (found := _FILTER.fullmatch(text)):
            raise InputError(f"cannot read the filter {text}", hint="Write it as 'nvars<=50' or convex=False.")
        column, compare, wanted = found[1].lower(), _COMPARISONS[found[2]], found[3]
        columns = list(next(iter(self.catalogue.values())))
        if column not in columns:
            raise InputError(f"{CATALOGUE} has no column {column}", hint=nearest_hint(column, columns))
        if (number := _number(wanted)) is not None:
            return lambda row: (value := _number(row[column])) is not None and compare(value, number)
        if compare not in (operator.eq, operator.ne):
            raise InputError(f"the filter {text} needs a number after {found[2]}")
        return lambda row: compare(row[column].lower() in wanted.lower().split(","), True)

    def _local(self, relative: str) -> Path:
        for place in (relative, f"minlplib/{relative}", relative.rpartition("/")[2]):
            for ending in ("", ".gz"):
                if (path := Path(self._source, place + ending)).is_file():
                    return path
        raise MissingError(f"this copy of the library has no {relative}", file=self._source)

    def _download(self, relative: str) -> bytes:
        from http.client import HTTPException
        from urllib.error import HTTPError
        from urllib.request import urlopen

        address = f"{self._source.rstrip('/')}/{relative}"
        try:
            with urlopen(address, timeout=_TIMEOUT_SECONDS) as response:
                content: bytes = response.read(MAX_BYTES + 1)
                promised = int(response.headers.get("Content-Length", len(content)))
        except HTTPError as error:
            kind = MissingError if error.code == 404 else InputError
            raise kind(f"cannot fetch {address}: the server answered {error.code} {error.reason}") from None
        except (OSError, HTTPException, ValueError) as error:
            hint = "Check the connection, or give a local copy with --library FOLDER."
            raise InputError(f"cannot fetch {address}: {getattr(error, 'reason', error)}", hint=hint) from None
        if len(content) > MAX_BYTES:
            raise InputError(f"cannot fetch {address}: it is larger than the limit of {MAX_BYTES >> 20} MB")
        if not content or len(content) != promised:
            raise InputError(f"cannot fetch {address}: the download broke off", hint="Try again.")
        if content[:200].lstrip().lower().startswith((b"<!doctype html", b"<html")):
            hint = "A proxy or a login page may be in the way."
            raise InputError(f"cannot fetch {address}: the server sent a web page instead", hint=hint)
        return content


def read_table(path: Path) -> list[dict[str, str]]:
    """The rows of a CSV file with commas, semicolons or tabs, by lower-case column name."""
    text = read_text(path).lstrip()
    delimiter = max(",;\t", key=text.partition("\n")[0].count)
    try:
        rows = [[cell.strip() for cell in row] for row in csv.reader(io.StringIO(text), delimiter=delimiter)]
    except csv.Error as error:
        raise InputError(f"this is not a CSV table: {error}", file=str(path)) from None
    columns = [name.lower() for name in rows[0]] if rows else []
    if long := next((row for row in rows if any(row[len(columns) :])), None):
        raise InputError(f"the row {delimiter.join(long):.80} has more cells than the first row", file=str(path))
    return [dict(zip(columns, row + [""] * len(columns), strict=False)) for row in rows[1:] if any(row)]


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot make the folder: {error.strerror}", file=str(path)) from None


def _number(text: str) -> float | None:
    try:
        return float(text)
    except ValueError:
        return None
