"""Finds a file under a name that may have been written on Windows: with backslashes, or in another case."""

import os
from collections.abc import Iterable

from nlsolver.errors import InputError


def find_file(name: str, folders: Iterable[str], endings: Iterable[str] = ()) -> str | None:
    """The path of `name`, or of `name` with one of the endings, in the first folder that has it.

    A name that is spelled exactly wins over one in another case, whichever folder holds it.
    """
    name = name.replace("\\", "/")
    names = [name, *(name + ending for ending in endings)]
    candidates = [(folder, candidate) for candidate in names for folder in folders]
    for folder, candidate in candidates:
        if os.path.isfile(path := os.path.join(folder, candidate)):
            return path
    for folder, candidate in candidates:
        if (found := _in_any_case(folder, candidate)) and os.path.isfile(found):
            return found
    return None


def _in_any_case(folder: str, name: str) -> str | None:
    path = "/" if name.startswith("/") else folder
    for part in filter(None, name.split("/")):
        if not os.path.exists(os.path.join(path, part)):
            try:
                entries = os.listdir(path or ".")
            except (OSError, ValueError):
                return None
            matches = sorted(entry for entry in entries if entry.lower() == part.lower())
            if len(matches) > 1:
                raise InputError(f"{name} could be {' or '.join(matches)}", hint="Write the name in its exact case.")
            if not matches:
                return None
            part = matches[0]
        path = os.path.join(path, part)
    return path
