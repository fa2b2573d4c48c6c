"""Why infeasible: an irreducible infeasible subsystem (IIS), by a deletion filter (Chinneck and Dravnieks, 1991)."""

import math
from collections.abc import Collection
from dataclasses import replace

from nlsolver.explain.budget import Budget
from nlsolver.model.problem import Problem, Variable
from nlsolver.result import Conflict, Result, Status

# A smaller model can be harder to refute, so each test gets a few times the effort of the first proof.
TIME_FACTOR = 3
NODE_FACTOR = 5
MIN_NODES = 500
TEST_SHARE = 0.1  # of the time left, if that is more

Member = tuple[str, int]  # "row", "sos", "lower", "upper" or "domain", and the number of its owner


def find_conflict(result: Result, problem: Problem, budget: Budget) -> None:
    """Sets `result.conflict`, if any part of the model can be dropped or every part is needed."""
    search = _Filter(problem, budget, result)
    rows = [("row", at) for at in range(len(problem.constraints))]
    rows += [("sos", at) for at in range(len(problem.sos_sets))]
    limits = [(kind, at) for at, variable in enumerate(problem.variables) for kind in _limits_of(variable)]
    search.kept = everything = {*rows, *limits}
    if not search.is_infeasible(everything):  # as when only the objective's domain rules every point out
        return
    is_finished = False
    try:
        search.thin_out(rows)
        rest = _submodel(problem, search.kept)
        used = {*problem.graph.variables_in(rest.roots()), *(at for sos in rest.sos_sets for at in sos.members)}
        search.thin_out([member for member in limits if member[1] not in used])
        search.thin_out([member for member in limits if member[1] in used])
        is_finished = True
    finally:
        is_minimal = is_finished and search.is_minimal
        if is_minimal or search.kept != everything:
            result.conflict = _named(problem, search.kept, is_minimal)


class _Filter:
    def __init__(self, problem: Problem, budget: Budget, proof: Result) -> None:
        self.kept: set[Member] = set()  # always proven infeasible
        self.is_minimal = True
        self._problem = problem
        self._budget = budget
        self._seconds = max(TEST_SHARE * budget.seconds_left, TIME_FACTOR * proof.seconds)
        self._nodes = NODE_FACTOR * proof.nodes + MIN_NODES

    def is_infeasible(self, members: set[Member]) -> bool | None:
        """None if neither a proof nor a point is found."""
        model = _submodel(self._problem, members)
        method = "lago" if model.graph.black_boxes else "global"  # either says infeasible only with a proof
        test = self._budget.solve(model, self._seconds, node_limit=self._nodes, method=method, threads=1)
        if test.status is Status.INFEASIBLE:
            return True
        return None if test.objective is None else False

    def thin_out(self, members: list[Member]) -> None:
        """Tries to drop them all, else each half in turn: k needed members of n take about 2 k log n solves."""
        groups = [members] if members else []
        while groups and self._budget.seconds_left:
            group = groups.pop()
            rest = self.kept.difference(group)
            if answer := self.is_infeasible(rest):
                self.kept = rest
            elif len(group) > 1:
                groups += [group[: len(group) // 2], group[len(group) // 2 :]]
            elif answer is None:
                self.is_minimal = False
        self.is_minimal &= not groups


def _has_own_domain(variable: Variable) -> bool:
    """Its bounds are part of what it is, as with a binary, and stay or go with that."""
    return variable.semi or (variable.integer and (variable.lower, variable.upper) == (0, 1))


def _limits_of(variable: Variable) -> list[str]:
    if _has_own_domain(variable):
        return ["domain"]
    present = {"lower": variable.lower > -math.inf, "upper": variable.upper < math.inf, "domain": variable.integer}
    return [kind for kind, is_present in present.items() if is_present]


def _submodel(problem: Problem, kept: Collection[Member]) -> Problem:
    variables = []
    for at, variable in enumerate(problem.variables):
        whole = _has_own_domain(variable) and ("domain", at) in kept
        lower = variable.lower if whole or ("lower", at) in kept else -math.inf
        upper = variable.upper if whole or ("upper", at) in kept else math.inf
        integer = variable.integer and ("domain", at) in kept
        variables.append(replace(variable, lower=lower, upper=upper, integer=integer, semi=variable.semi and whole))
    constraints = [row for at, row in enumerate(problem.constraints) if ("row", at) in kept]
    sos_sets = [sos for at, sos in enumerate(problem.sos_sets) if ("sos", at) in kept]
    return replace(problem, variables=variables, constraints=constraints, sos_sets=sos_sets, objective=None)


def _named(problem: Problem, kept: set[Member], is_minimal: bool) -> Conflict:
    def variables(kind: str) -> list[str]:
        return [variable.name for at, variable in enumerate(problem.variables) if (kind, at) in kept]

    rest = _submodel(problem, kept)
    rows = [row.name for row in rest.constraints] + [sos.name for sos in rest.sos_sets]
    return Conflict(rows, variables("lower"), variables("upper"), variables("domain"), is_minimal)
