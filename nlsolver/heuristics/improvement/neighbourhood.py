"""Large neighbourhood search: most integers keep a reference point's values, and a subproblem picks the rest.

The neighbourhoods differ in which integers they free first. How many are free adapts: more while the subproblem is
solved in full, and fewer when it is not (Hendel, 2022).
"""

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import BoolArray, FloatArray, IndexArray
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.fixing import fix_in_order
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.heuristics.improvement.subproblem import GlobalSolver, MipSolver, TangentSolver

FIRST_FREE_SHARE = 0.35
MAX_FIRST_FREE = 200
MAX_FREE_SHARE = 0.9
SEED_WEIGHT_POWER = 3
MIN_FREE = 2
GROWTH = 1.15
SHRINKAGE = 0.75
# Small steps cannot leave a deep local optimum. So on a small model with a wide gap, failures lead to wider searches.
MAX_FAILURES = 4  # in a row
MIN_WIDE_GAP = 0.2  # relative
FIRST_WIDE_WORK = 4.0
MAX_WIDE_SIZE = 1500  # of the LP
WIDE_SHARE = 0.7  # of the calls from then on
WIDENING = 1.5
WIDE_EFFORT = 6
SETUP_WORK = 1e-3
SUBSOLVE_HANDICAP = 0.1  # work; the sub-MIP is tried first
MAX_CONVEX_SUBSOLVE_SIZE = 2000  # of the LP
MIN_DIFFERENCE = 0.02  # between two values of an integer


@dataclass
class _Arm:
    """A way to solve subproblems, with its record."""

    solver: MipSolver | TangentSolver | GlobalSolver
    free_share: float
    work: float = 0.0
    successes: int = 1


class _Neighbourhood(Heuristic):
    source = ""  # in the log

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        share = min(FIRST_FREE_SHARE, MAX_FIRST_FREE / max(len(context.formulation.integers), 1))
        self._failures = 0
        self._arms = [_Arm(MipSolver(context, self.source), share)]
        if not context.is_convex and context.is_mixed:
            self._arms.append(_Arm(TangentSolver(context, self.source), share))
        suits_subsolve = not context.is_convex or context.lp_size < MAX_CONVEX_SUBSOLVE_SIZE
        if suits_subsolve and context.run.method is not None and not context.run.problem.graph.black_boxes:
            self._arms.append(_Arm(GlobalSolver(context, self.source), share, SUBSOLVE_HANDICAP))

    def run(self, box: Box, point: FloatArray) -> Turn:
        context = self.context
        seeds = self._seeds(point)
        if not seeds:
            return Turn.IDLE
        arm = min(self._arms, key=lambda one: one.work / one.successes)
        work_before = context.clock.work
        cutoff = context.incumbent.cutoff
        is_wide = self._is_stuck and context.random.random() < WIDE_SHARE
        share = min(WIDENING * arm.free_share, MAX_FREE_SHARE) if is_wide else arm.free_share
        count = max(MIN_FREE, round(share * len(context.formulation.integers)))
        held = np.setdiff1d(context.formulation.integers, list(islice(self._in_order(seeds), count)))
        fixed = self._fixed(held.astype(np.intc), point)
        is_complete = fixed is None or arm.solver.solve(fixed, context.incumbent.point, WIDE_EFFORT if is_wide else 1)
        context.clock.work += SETUP_WORK
        arm.work += context.clock.work - work_before
        self._failures += 1
        if context.incumbent.value < cutoff:
            self._failures = 0
            arm.successes += 1
        elif is_complete:
            arm.free_share = min(GROWTH * arm.free_share, MAX_FREE_SHARE)
        if not is_complete and not is_wide:
            arm.free_share *= SHRINKAGE
        return Turn.AGAIN

    @property
    def _is_stuck(self) -> bool:
        context = self.context
        cutoff = context.incumbent.cutoff
        has_wide_gap = cutoff - context.run.bound > MIN_WIDE_GAP * abs(cutoff)
        suits = has_wide_gap and context.lp_size < MAX_WIDE_SIZE and context.clock.work > FIRST_WIDE_WORK
        return suits and self._failures >= MAX_FAILURES

    @abstractmethod
    def _seeds(self, point: FloatArray) -> list[int]:
        """The variables around which integers are freed; none if it cannot run now."""

    def _in_order(self, seeds: list[int]) -> Iterator[int]:
        """The integers, in the order in which they are freed."""
        return (x for x in self.context.incidence.breadth_first(seeds) if x in self.context.integer_set)

    def _fixed(self, held: IndexArray, point: FloatArray) -> Box | None:
        """The root's box with these integers at the incumbent's values; None if that holds no better point."""
        formulation = self.context.formulation
        centre = self.context.incumbent.point
        assert centre is not None
        box = formulation.box.copy()
        # A choice is held by the options that it has not taken. The one that it has would hold the free ones too.
        held = held[~self._is_option[held] | (centre[held] == 0)]
        held = held[(box.lower[held] <= centre[held]) & (centre[held] <= box.upper[held])]
        return box if box.fix_all(held, centre[held].round()) and formulation.propagate(box) else None

    @cached_property
    def _is_option(self) -> BoolArray:
        """By column, whether it is in an equation of binaries alone, such as one that assigns a customer."""
        formulation = self.context.formulation
        own_box = self.context.own_box
        matrix = formulation.rows.arrays()
        is_binary = own_box.integer & (own_box.lower == 0) & (own_box.upper == 1)
        entry_rows = matrix.entry_rows()
        others = np.bincount(entry_rows, ~is_binary[matrix.columns], formulation.rows.count)
        is_choice = (matrix.lower == matrix.upper) & (others == 0)
        return np.bincount(matrix.columns, is_choice[entry_rows], formulation.size) > 0

    def _shuffled(self, variables: list[int]) -> list[int]:
        return self.context.random.sample(variables, len(variables))

    def _differing(self, other: FloatArray) -> list[int]:
        """The integers on which a point and the incumbent differ, those near a random one of them first."""
        context = self.context
        centre = context.incumbent.point
        if centre is None:
            return []
        integers = context.formulation.integers
        return self._clustered(integers[np.abs(centre[integers] - other[integers]) > MIN_DIFFERENCE].tolist())

    def _clustered(self, variables: list[int]) -> list[int]:
        wanted = set(variables)
        shuffled = self._shuffled(variables)
        near = [x for x in self.context.incidence.breadth_first(shuffled[:1]) if x in wanted]
        return list(dict.fromkeys(near + shuffled))


class Scattered(_Neighbourhood):
    """Frees the integers that share a row with variables taken at random, such as all that place one object."""

    source = "neighbourhood"

    def _seeds(self, point: FloatArray) -> list[int]:
        """In a random order that favours those in many rows, since they stand for whole objects."""
        context = self.context
        if context.incumbent.original_point is None:
            return []
        weights = (1.0 + np.array([len(rows) for rows in context.incidence.rows_of])) ** SEED_WEIGHT_POWER
        return np.argsort(-np.log1p(-context.random_shares(len(weights))) / weights).tolist()

    def _in_order(self, seeds: list[int]) -> Iterator[int]:
        context = self.context
        seen: set[int] = set()
        for x in seeds:
            fresh = [y for y in context.incidence.neighbours(x) if y in context.integer_set and y not in seen]
            seen.update(fresh)
            yield from self._shuffled(fresh)


class Window(_Neighbourhood):
    """Frees the integers nearest to a random one: a span of time in a schedule, a region of a network."""

    source = "window"

    def _seeds(self, point: FloatArray) -> list[int]:
        context = self.context
        has_point = context.incumbent.original_point is not None
        return [int(context.random.choice(context.formulation.integers))] if has_point else []


class Rins(_Neighbourhood):
    """Frees the integers on which the LP point and the incumbent differ (Danna, Rothberg and Le Pape, 2005)."""

    source = "RINS"

    def _seeds(self, point: FloatArray) -> list[int]:
        return self._differing(point)


class Crossover(_Neighbourhood):
    """Frees the integers on which the incumbent and another good point differ (Rothberg, 2007)."""

    source = "crossover"

    def _seeds(self, point: FloatArray) -> list[int]:
        elite = self.context.elite.points
        return self._differing(self.context.random.choice(elite[1:])) if len(elite) > 1 else []


class Rens(_Neighbourhood):
    """Frees the integers that are fractional in the LP point, and rounds the rest (Berthold, 2014)."""

    source = "RENS"

    def _seeds(self, point: FloatArray) -> list[int]:
        return self._clustered(self.context.fractional(point).tolist())

    def _fixed(self, held: IndexArray, point: FloatArray) -> Box | None:
        surest_first = held[np.argsort(np.abs(point[held] - point[held].round()), kind="stable")]
        return fix_in_order(self.context, self.context.formulation.box, surest_first, point)
