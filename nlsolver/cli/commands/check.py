"""Tests a point against a model. The exit code is 0 if it is feasible and 1 if it is not."""

import math
import sys
from collections.abc import Callable

from nlsolver import parsers
from nlsolver.cli.arguments import Parser
from nlsolver.cli.output.log import printable
from nlsolver.cli.output.wording import count
from nlsolver.model.check import FeasibilityChecker
from nlsolver.model.problem import Problem
from nlsolver.parsers.points import match_point, read_point, start_of

_MAX_LISTED = 20


def main(arguments: list[str]) -> int:
    parser = Parser("check", __doc__)
    parser.add_argument("model", metavar="MODEL", help="the model")
    parser.add_argument("data", metavar="DATA", nargs="*", default=[], help="its AMPL data files")
    parser.add_argument("point", metavar="POINT", help="a JSON answer, or x.l = ... lines")
    parser.add_argument("--all", action="store_true", help=f"list every violation, not only the worst {_MAX_LISTED}")
    given = parser.read(arguments)
    problem = parsers.read(given.model, *given.data)
    verdict = FeasibilityChecker(problem).examine(whole_point(problem, given.point, _warn))

    print("Feasible" if verdict.feasible else f"Not feasible: {count(len(verdict.violations), 'violation')}")
    print("Objective", "undefined" if math.isnan(verdict.objective) else f"{verdict.objective:.10g}")
    listed = verdict.violations if given.all else verdict.violations[:_MAX_LISTED]
    for violation in listed:
        amount = "undefined" if violation.kind == "domain" else f"{violation.amount:.3g}"
        print(printable(f"{amount:>10}  {violation.kind:12} {violation.name}"))
    if rest := len(verdict.violations) - len(listed):
        print(f"and {rest} more; --all lists them")
    return 0 if verdict.feasible else 1


def whole_point(problem: Problem, path: str, warn: Callable[[str], None]) -> list[float]:
    values = match_point(problem, read_point(path), warn, path)
    if missing := [variable.name for at, variable in enumerate(problem.variables) if at not in values]:
        warn(f"no value for {count(len(missing), 'variable')}, such as {missing[0]}: taken from the model's start")
    return [values.get(at, start) for at, start in enumerate(start_of(problem))]


def _warn(text: str) -> None:
    print(printable(f"warning: {text}"), file=sys.stderr)
