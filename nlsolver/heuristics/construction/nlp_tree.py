"""Branch and bound on local solves of the continuous relaxation, for models whose LP is too loose to guide the search.

It dives, then goes on from the most promising node, one solve at a time. Its bounds prove nothing.
"""

import math
from itertools import count
from typing import Any, NamedTuple

import numpy as np

from nlsolver.core.box import Box
from nlsolver.heuristics.context import ALWAYS, Context
from nlsolver.heuristics.fixing import fix_in_order
from nlsolver.nlp.local_solver import LocalPoint

INTEGRAL = 1e-3
MAX_NODES = 200  # in one tree
SETTINGS = {"tol": 1e-5, "constr_viol_tol": 1e-5, "iterations": 100}
ROOT_SETTINGS = SETTINGS | {"iterations": 300, "expect_infeasible_problem": "no"}


class _Node(NamedTuple):
    bound: float
    order: int
    box: Box
    start: Any
    step: tuple[int, int, float]  # position among the integers, 0 down or 1 up, distance


class NlpTree:
    def __init__(self) -> None:
        self._open: list[_Node] = []
        self._next: _Node | None = None
        self._order = count()
        self._trees = self._nodes = 0
        self._root_value = math.inf
        self._gains: Any = None  # sums and counts, down and up, for each integer

    def __call__(self, context: Context, box: Box, point: Any) -> bool:
        formulation, cutoff = context.formulation, context.incumbent.cutoff
        if context.is_convex or not 0 < len(formulation.integers) < formulation.variables:
            return False
        lp_value = formulation.cost @ point + formulation.offset
        if cutoff < math.inf and self._root_value - lp_value < 0.5 * (cutoff - lp_value):
            return False  # the LP tells nearly as much, for far less work
        node, self._next = self._next or self._take(is_blind=cutoff == math.inf), None
        if node is None or self._nodes > MAX_NODES:
            self._plant(context, point)
            return cutoff == math.inf or bool(self._next)
        if node.bound < cutoff:
            self._nodes += 1
            found = _solve(context, node.box, node.start, SETTINGS)
            self._nodes += 10 * (found is None and cutoff == math.inf)  # a dive that keeps failing starts afresh
            if found is not None:
                position, is_up, distance = node.step
                self._gains[:, is_up, position] += max(found.objective - node.bound, 0.0) / distance, 1
                self._branch(context, node.box, found)
        return True

    def _take(self, is_blind: bool) -> _Node | None:
        """The best bound, or without a feasible point the latest node."""
        node = min(self._open, key=lambda one: one.order if is_blind else one.bound, default=None)
        self._open = [other for other in self._open if other is not node]
        return node

    def _plant(self, context: Context, point: Any) -> None:
        """The relaxation gains most by leaving the switches of nonlinear rows fractional, so most are fixed first."""
        formulation, switches, box = context.formulation, context.nonlinear_integers, context.own_box
        self._open, self._nodes, self._trees = [], 0, self._trees + 1
        if self._gains is None:
            self._gains = np.zeros((2, 2, len(formulation.integers)))
        start, given = context.incumbent.point, context.given_point()
        wishes = np.ones(formulation.variables) if start is None else start
        if start is None:
            start = given if self._trees % 2 and given.any() else point[: formulation.variables]
        if 2 * len(switches) <= len(formulation.integers):
            held = [x for x in switches if self._trees == 1 or context.random.random() < 0.6]
            box = fix_in_order(context, box, np.array(held, dtype=np.intc), wishes) or box
        found = _solve(context, box, start, ROOT_SETTINGS)
        if found is not None:
            self._root_value = found.objective
            self._branch(context, box, found)

    def _branch(self, context: Context, box: Box, found: LocalPoint) -> None:
        integers, cutoff = context.formulation.integers, context.incumbent.cutoff
        if found.objective >= cutoff:
            return
        values = found.point[integers]
        distances = np.array([values - np.floor(values), np.ceil(values) - values])
        is_fractional = distances.min(axis=0) > INTEGRAL
        if not is_fractional.any():
            context.solve_fixed_nlp(found.point, "NLP tree", ALWAYS)
            return
        sums, counts = self._gains
        usual = (sums.sum() + 1e-3 * abs(found.objective) + 1e-9) / (counts.sum() + 1)
        gains = np.where(counts > 0, sums / np.maximum(counts, 1), usual) * distances + 1e-3 * usual
        scores = gains.prod(axis=0) if cutoff < math.inf else distances[0]
        k = int((is_fractional * scores * np.where(np.isin(integers, context.nonlinear_integers), 100, 1)).argmax())
        sides = (-math.inf, math.floor(values[k])), (math.ceil(values[k]), math.inf)
        for is_up in (1, 0) if distances[0, k] > (0.3 if cutoff == math.inf else 0.5) else (0, 1):
            child = box.copy()
            if child.restrict(integers[k], *sides[is_up]) and context.formulation.propagator.run(child):
                node = _Node(found.objective, -next(self._order), child, found.point, (k, is_up, distances[is_up, k]))
                if self._next is None:
                    self._next = node
                else:
                    self._open.append(node)


def _solve(context: Context, box: Box, start: Any, settings: dict[str, Any]) -> LocalPoint | None:
    found = context.relaxed.solve_in(box.lower, box.upper, start, **settings)
    context.clock.check()
    return found if found is not None and found.objective < math.inf else None
