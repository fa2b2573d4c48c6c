"""Branch and bound on local solves of the continuous relaxation, for models whose LP is too loose to guide the search.

It dives, then goes on from the most promising node, one solve at a time. Its bounds prove nothing.
"""

import math
from itertools import count
from typing import NamedTuple

import numpy as np

from nlsolver.backends.ipopt import Settings
from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.heuristics.context import ALWAYS, Context
from nlsolver.heuristics.fixing import fix_in_order
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.nlp.local_solver import LocalPoint
from nlsolver.state.pseudocosts import INTEGER, Pseudocosts

NODE_SETTINGS = Settings(tol=1e-5, constr_viol_tol=1e-5, iterations=100)
ROOT_SETTINGS: Settings = {**NODE_SETTINGS, "iterations": 300, "expect_infeasible_problem": "no"}
ROUND_EVERY = 3  # nodes
ROUNDED_ITERATIONS = 150
INTEGRALITY_TOL = 1e-3  # an interior-point solve stays off the bounds
MAX_VARIABLES = 15_000  # once a point is known. Beyond, a single node can take minutes.
MAX_NODES = 200  # in one tree
NODES_PER_FAILURE = 10  # counted while no point is known, so that a dive that keeps failing starts afresh
MIN_LEAD = 0.5  # the share of the gap by which the NLP must beat the LP, which is far cheaper
CLEAR_LEAD = 0.05  # or else, the share of the objective's size
MAX_FIRST_DIVE = 40  # nodes
MANY_INTEGERS = 60
NEARLY_WHOLE = 0.02
HASTENED_SHARE = 0.5  # of the integers that are, fixed in each step of a dive
HELD_SHARE = 0.6  # of the switches, in each tree after the first
BLIND_ROUND_UP = 0.3  # while no point is known, the up branch goes first from this fraction on


class _Node(NamedTuple):
    bound: float
    age: int  # negative: the latest is the least
    box: Box
    start: FloatArray
    column: int
    is_up: bool
    distance: float


class NlpTree(Heuristic):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._open: list[_Node] = []
        self._next: _Node | None = None
        self._serial = count()
        self._trees = 0
        self._nodes = 0
        self._is_first_dive = True
        self._root_value = math.inf
        self._pseudocosts = Pseudocosts(INTEGER, context.formulation.variables, 0)

    def run(self, box: Box, point: FloatArray) -> Turn:
        formulation = self.context.formulation
        cutoff = self.context.incumbent.cutoff
        if cutoff < math.inf and formulation.variables > MAX_VARIABLES:
            return Turn.IDLE
        lp_value = float(formulation.cost @ point) + formulation.offset
        if lp_value >= cutoff:  # the LP has failed, and the point only stands in for its own
            lp_value = self.context.run.bound
        if not self._is_blind and not self._leads(lp_value):
            return Turn.IDLE
        node = self._next or self._take()
        self._next = None
        if node is None or self._nodes > MAX_NODES:
            self._add_root(point, lp_value)
            return Turn.AGAIN if self._is_blind or self._next else Turn.DONE
        if node.bound < cutoff:
            self._process(node)
        if self._nodes > MAX_FIRST_DIVE:
            self._is_first_dive = False
        return Turn.AGAIN

    @property
    def _is_blind(self) -> bool:
        """Whether it dives as if no point were known. The first dive does: a poor point would misguide it."""
        return self.context.incumbent.cutoff == math.inf or self._is_first_dive

    def _leads(self, lp_value: float) -> bool:
        """Whether the NLP tells enough more than the LP. The gap alone is no measure, as a poor point widens it."""
        gap = self.context.incumbent.cutoff - lp_value
        size = max(abs(lp_value), abs(self.context.incumbent.cutoff))
        return not self._root_value - lp_value < min(MIN_LEAD * gap, CLEAR_LEAD * size)

    def _take(self) -> _Node | None:
        """The best bound, or without a feasible point the latest node."""
        node = min(self._open, key=lambda one: one.age if self._is_blind else one.bound, default=None)
        self._open = [other for other in self._open if other is not node]
        return node

    def _add_root(self, lp_point: FloatArray, lp_value: float) -> None:
        """The relaxation gains most by leaving the switches of nonlinear rows fractional, so most are fixed first."""
        context = self.context
        self._open = []
        self._nodes = 0
        self._trees += 1
        self._is_first_dive = self._root_value == math.inf
        if self._trees > 1 and (best := context.incumbent.point) is not None:
            start = wishes = best
            if self._trees % 2 == 0 and not len(context.switches):  # the relaxation has many local optima too
                start = context.random_point(context.own_box)
        else:
            given = context.given_point()
            start = given if self._trees % 2 and given.any() else lp_point[: len(given)]
            wishes = np.ones(len(given))
        held = [x for x in context.switches if self._trees == 1 or context.random.random() < HELD_SHARE]
        box = fix_in_order(context, context.own_box, np.array(held, dtype=np.intc), wishes) or context.own_box
        found = self._solve(box, start, ROOT_SETTINGS)
        if found is not None:
            self._root_value = found.objective
            if context.incumbent.cutoff < math.inf and not self._leads(lp_value):
                self._is_first_dive = False
            self._round(box, found)
            self._branch(box, found)

    def _round(self, box: Box, found: LocalPoint) -> None:
        """Rounds to the nearest integers. If that leaves no point known, it rounds up, which leaves the most room."""
        context = self.context
        if found.objective >= context.incumbent.cutoff:
            return
        integers = context.formulation.integers
        values = found.point[integers]
        for rounded in (values.round(), np.ceil(values - INTEGRALITY_TOL)):
            start = found.point.copy()
            start[integers] = rounded
            surest_first = integers[np.argsort(np.abs(values - rounded), kind="stable")]
            if (fixed := fix_in_order(context, box, surest_first, start)) is not None:
                context.solve_fixed_nlp(context.within(fixed, start), "NLP tree", iterations=ROUNDED_ITERATIONS)
            if context.incumbent.cutoff < math.inf:
                return

    def _process(self, node: _Node) -> None:
        self._nodes += 1
        found = self._solve(node.box, node.start, NODE_SETTINGS)
        if found is not None:
            self._pseudocosts.record(node.column, node.is_up, max(found.objective - node.bound, 0.0) / node.distance)
            if self._nodes % ROUND_EVERY == 0:
                self._round(node.box, found)
            self._branch(node.box, found)
        elif self._is_blind:
            self._nodes += NODES_PER_FAILURE

    def _branch(self, box: Box, found: LocalPoint) -> None:
        context = self.context
        if found.objective >= context.incumbent.cutoff:
            return
        integers = context.formulation.integers
        fractional = integers[np.abs(found.point[integers] - context.assignment(found.point)) > INTEGRALITY_TOL]
        if not len(fractional):
            context.solve_fixed_nlp(found.point, "NLP tree", ALWAYS)
            self._is_first_dive = False
            return
        clearly = fractional[np.abs(found.point[fractional] - found.point[fractional].round()) > NEARLY_WHOLE]
        column = self._choose(clearly if len(clearly) else fractional, found)
        value = found.point[column]
        floor = math.floor(value)
        is_up_first = value - floor > (BLIND_ROUND_UP if self._is_blind else 0.5)
        for is_up in (is_up_first, not is_up_first):
            child = box.copy()
            side = (floor + 1, math.inf) if is_up else (-math.inf, floor)
            if child.restrict(column, *side) and context.formulation.propagator.run(child):
                distance = floor + 1 - value if is_up else value - floor
                node = _Node(found.objective, -next(self._serial), child, found.point, column, is_up, distance)
                if self._next is None:
                    self._next = node._replace(box=self._hastened(child, found.point))
                else:
                    self._open.append(node)

    def _hastened(self, box: Box, point: FloatArray) -> Box:
        """With many free integers, a dive also fixes those that are nearly whole: one solve for each takes too long."""
        integers = self.context.formulation.integers
        free = integers[box.lower[integers] < box.upper[integers]]
        if len(free) < MANY_INTEGERS:
            return box
        distances = np.abs(point[free] - point[free].round())
        count = round(HASTENED_SHARE * np.count_nonzero(distances < NEARLY_WHOLE))
        surest = free[np.argsort(distances, kind="stable")[:count]]
        return fix_in_order(self.context, box, surest, point) or box

    def _choose(self, fractional: IndexArray, found: LocalPoint) -> int:
        """Integers in nonlinear rows go first: by pseudocosts, or while no point is known by the largest fraction."""
        nonlinear = np.intersect1d(fractional, self.context.nonlinear_integers).astype(np.intc)
        candidates = nonlinear if len(nonlinear) else fractional
        fractions = found.point % 1
        if self._is_blind:
            return int(candidates[fractions[candidates].argmax()])
        gap = self.context.incumbent.cutoff - found.objective
        return int(self._pseudocosts.rank(candidates, found.point, fractions * (1 - fractions), gap, 1)[0].column)

    def _solve(self, box: Box, start: FloatArray, settings: Settings) -> LocalPoint | None:
        found = self.context.relaxed.solve_in(box.lower, box.upper, start, **settings)
        self.context.clock.check()
        return found if found is not None and found.objective < math.inf else None
