"""The GAMS language: reading models, running scripts, and writing scalar models."""

import os
from typing import TextIO

from nlsolver.core.collector import collector_paused
from nlsolver.model.problem import Problem
from nlsolver.parsers.gams.scalar import read_scalar
from nlsolver.parsers.host import PLAIN, Host, Invocation
from nlsolver.parsers.source import read_text


def read_gams(path: str | os.PathLike[str], invocation: Invocation = PLAIN) -> Problem:
    """The model as the file's first solve statement sees it."""
    name, text = os.fspath(path), read_text(path)
    with collector_paused():
        if not invocation.definitions and (problem := read_scalar(name, text)):
            return problem
        from nlsolver.parsers.gams.program import first_model

        return first_model(name, text, invocation)


def write_gams(problem: Problem, stream: TextIO) -> None:
    from nlsolver.parsers.gams import writer

    writer.write_gams(problem, stream)


def read_levels(path: str | os.PathLike[str]) -> dict[str, float]:
    """A point written as `x.l = 1.5;` lines."""
    from nlsolver.parsers.gams import levels

    return levels.read_levels(path)


def run_gams(path: str | os.PathLike[str], host: Host, invocation: Invocation = PLAIN) -> None:
    """Runs the file to its end, handing each solve to the host."""
    name, text = os.fspath(path), read_text(path)
    with collector_paused():
        problem = None if invocation.definitions else read_scalar(name, text)
    if problem:
        host.solve(problem, False)
        return
    from nlsolver.parsers.gams.program import Program

    Program(name, text, host, invocation).run()
