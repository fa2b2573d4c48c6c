"""Readers and writers: files to and from a Problem, chosen by extension. Each format is imported when first used."""

import os
from collections.abc import Callable, Mapping
from importlib import import_module
from typing import Any, NamedTuple

from nlsolver.errors import InputError
from nlsolver.model.problem import Problem
from nlsolver.parsers.host import PLAIN, Host, Invocation
from nlsolver.parsers.source import PathLike, split_extension, write_whole

__all__ = ["read", "run", "write"]


class _Format(NamedTuple):
    """A module of this package, and the names of its functions."""

    module: str
    read: str  # (path, *data) -> Problem; if it takes definitions, also `invocation`
    write: str = ""  # (problem, stream)
    run: str = ""  # (path, *data, host, invocation); without one, the file is one solve
    save: str = ""  # (problem, path), for a format of several files
    takes_data: bool = False
    takes_definitions: bool = False

    def function(self, name: str) -> Callable[..., Any]:
        return getattr(import_module(f"{__name__}.{self.module}"), name)


_AMPL = _Format("ampl", "read_ampl", run="run_ampl", takes_data=True)
_FORMATS = {
    ".gms": _Format("gams", "read_gams", write="write_gams", run="run_gams", takes_definitions=True),
    ".nl": _Format("nl", "read_nl", save="save_nl"),
    ".osil": _Format("osil", "read_osil", write="write_osil"),
    ".mod": _AMPL,
    ".run": _AMPL,
    ".ampl": _AMPL,
}


def read(path: PathLike, *data: PathLike, definitions: Mapping[str, str] | None = None) -> Problem:
    """The model in a file. Of a script with several solves, the model as the first solve sees it.

    `definitions` gives the text of each %NAME% in a GAMS file.
    """
    invocation = Invocation({name: str(value) for name, value in (definitions or {}).items()})
    found = _input_format(path, data, invocation)
    extra = {"invocation": invocation} if found.takes_definitions else {}
    return found.function(found.read)(os.fspath(path), *[os.fspath(name) for name in data], **extra)


def run(path: PathLike, *data: PathLike, host: Host, invocation: Invocation = PLAIN) -> None:
    """Runs a file as a script: each solve, display and warning goes to `host`."""
    found = _input_format(path, data, invocation)
    if found.run:
        names = [os.fspath(name) for name in (path, *data)]
        found.function(found.run)(*names, host=host, invocation=invocation)
    else:
        host.solve(read(path), False)


def write(problem: Problem, path: PathLike) -> None:
    """Writes the problem, whole or not at all, and compressed if the name ends in .gz."""
    writable = {extension: found for extension, found in _FORMATS.items() if found.write or found.save}
    found = _format(path, writable, "write")
    if found.save:
        found.function(found.save)(problem, os.fspath(path))
        return
    with write_whole(path) as stream:
        found.function(found.write)(problem, stream)


def _input_format(path: PathLike, data: tuple[PathLike, ...], invocation: Invocation) -> _Format:
    if split_extension(path)[1] == ".dat":
        raise InputError("a data file is not a model", file=os.fspath(path), hint="Name the .mod file first.")
    found = _format(path, _FORMATS, "read")
    if data and not found.takes_data:
        raise InputError("only an AMPL model takes data files", file=os.fspath(data[0]), hint="Name one model file.")
    if invocation.definitions and not found.takes_definitions:
        raise InputError("only a GAMS model takes --NAME=value", file=os.fspath(path))
    return found


def _format(path: PathLike, formats: dict[str, _Format], verb: str) -> _Format:
    extension = split_extension(path)[1]
    if extension not in formats:
        raise InputError(
            f"cannot {verb} a file with " + (f"the extension {extension}" if extension else "no extension"),
            file=os.fspath(path),
            hint=f"The extension chooses the format: {', '.join(formats)}, each also with .gz.",
        )
    return formats[extension]
