"""The AMPL language: models, data and scripts. docs/ampl.md says what is supported."""

import os

from nlsolver.errors import InputError
from nlsolver.model.problem import Problem
from nlsolver.parsers.ampl.script import Script
from nlsolver.parsers.files.workspace import Workspace
from nlsolver.parsers.host import PLAIN, Host, Invocation
from nlsolver.parsers.indexing.limits import room_to_nest
from nlsolver.parsers.source import split_extension
from nlsolver.result import Result

__all__ = ["read_ampl", "run_ampl"]


def run_ampl(path: str, *others: str, host: Host, invocation: Invocation = PLAIN) -> None:
    with room_to_nest():
        try:
            workspace = Workspace(path, invocation.output_folder, host.warn)
            Script(host, os.path.basename(split_extension(path)[0]), workspace).run(path, *others)
        except RecursionError:
            raise InputError("the model's definitions are nested too deeply", file=path) from None


def read_ampl(path: str, *others: str) -> Problem:
    """The model as the first solve sees it."""
    try:
        run_ampl(path, *others, host=_FirstSolve())
    except _Found as found:
        return found.args[0]
    raise InputError("the model declares no variables", file=path)


class _Found(Exception):
    """Carries the problem out of the script."""


class _FirstSolve:
    def solve(self, problem: Problem, wants_marginals: bool) -> Result:
        raise _Found(problem)

    def display(self, text: str) -> None:
        pass

    def warn(self, text: str) -> None:
        pass
