"""What a script needs from the program that runs it."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import TYPE_CHECKING, NamedTuple, Protocol

from nlsolver.model.problem import Problem
from nlsolver.result import Result

if TYPE_CHECKING:
    from nlsolver.parsers.files.output_folder import OutputFolder


class Host(Protocol):
    def solve(self, problem: Problem, wants_marginals: bool) -> Result:
        """Solves one model. With `wants_marginals`, the script reads dual values afterwards."""

    def display(self, text: str) -> None:
        """Shows what a display statement asks for."""

    def warn(self, text: str) -> None:
        """Reports something in the script that was skipped."""


class Invocation(NamedTuple):
    """What the command line tells a script."""

    definitions: Mapping[str, str] = MappingProxyType({})  # from --NAME=value, for GAMS's %NAME%
    output_folder: "OutputFolder | None" = None
    solver_flags: frozenset[str] = frozenset()  # names given as --NAME=value that are flags of nlsolve itself


PLAIN = Invocation()
