"""Tests a point against a model. The exit code is 0 if it is feasible and 1 if it is not."""

import math
import sys

from nlsolver import api, parsers
from nlsolver.cli.arguments import Parser
from nlsolver.model.check import FeasibilityChecker
from nlsolver.output.log import printable
from nlsolver.wording import count

_MAX_LISTED = 20


def main(arguments: list[str]) -> int:
    parser = Parser("check", __doc__)
    parser.add_argument("model", metavar="MODEL", help="the model")
    parser.add_argument("data", metavar="DATA", nargs="*", default=[], help="its AMPL data files")
    parser.add_argument("point", metavar="POINT", help="a JSON answer, or x.l = ... lines")
    parser.add_argument("--all", action="store_true", help=f"list every violation, not only the worst {_MAX_LISTED}")
    parser.add_definition_flag()
    given = parser.read(arguments)
    problem = parsers.read(given.model, *given.data, definitions=given.definitions)
    verdict = FeasibilityChecker(problem).examine(api.whole_point(problem, given.point, _warn))

    print("Feasible" if verdict.feasible else f"Not feasible: {count(len(verdict.violations), 'violation')}")
    print("Objective", "undefined" if math.isnan(verdict.objective) else f"{verdict.objective:.10g}")
    listed = verdict.violations if given.all else verdict.violations[:_MAX_LISTED]
    for violation in listed:
        amount = "undefined" if violation.kind == "domain" else f"{violation.amount:.3g}"
        print(printable(f"{amount:>10}  {violation.kind:12} {violation.name}"))
    if rest := len(verdict.violations) - len(listed):
        print(f"and {rest} more; --all lists them")
    return 0 if verdict.feasible else 1


def _warn(text: str) -> None:
    print(printable(f"warning: {text}"), file=sys.stderr)
