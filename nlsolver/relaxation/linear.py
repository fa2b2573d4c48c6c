# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""The LP of the model's rows and the current cuts, with every bound that it reports proven from its duals."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple, Protocol

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, fabs, isnan
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles
from cython.cimports.nlsolver.core.rows import Rows
from highspy import HighsBasis

from nlsolver.backends.highs import NO_LIMIT, LinearProgram, Outcome
from nlsolver.clock import Clock
from nlsolver.core import points
from nlsolver.core.numerics import FOUR_ROUNDINGS, TWO_ROUNDINGS
from nlsolver.core.types import FloatArray, PackedRows
from nlsolver.formulation.formulation import Formulation
from nlsolver.relaxation.certificate import Certificate
from nlsolver.relaxation.cost_shifts import CostShifts
from nlsolver.relaxation.cuts import age, mark_global, remove_old

MAX_SCALED_COST = 1e4  # the largest cost is scaled to between 1 and this
CUTOFF_MARGIN = 1e-9  # relative: the simplex stops this far past the cutoff, so that the safe bound is past it too
LP_TOL = 1e-8  # primal feasibility
LOOSE_LP_TOL = 1e-6  # for the last attempt at an LP that fails
# A safe bound that lags the LP's value by more than this is tried again, with duals that are SHORTFALL smaller.
MAX_RELATIVE_LAG = 1e-6
MAX_ABSOLUTE_LAG = 1e-9
SHORTFALL = 5e-11  # within what the certificate forgives a column without bounds
# Until a feasible point is known, a Farkas proof must hold with each side moved by this much.
FARKAS_ABSOLUTE_TOL = 1e-7
FARKAS_RELATIVE_TOL = 1e-10
FARKAS_MAX_SIDE = 1e9
FORGIVEN_MISSES = 10  # afterwards, by this many times what the incumbent misses
SMALLEST_RAY = 1e-300
# An unbounded LP is solved within a finite reach. That grows with each use, and faster if it holds no point.
FIRST_REACH = 1e3
REACH_GROWTH = 4
MAX_REACH = 1e9
EMPTY_REACH_GROWTH = 100
MAX_EMPTY_REACH = 1e15
MAX_REACH_ATTEMPTS = 4
LP_INFINITY = 1e20


class Separator(Protocol):
    def separate(self, at: FloatArray, box: Box, cuts: Rows, /) -> int | None:
        """Appends cuts that the point violates, valid on the box.

        Unless its time is negligible beside an LP's, it returns its steps, each about as long as one entry of a row.
        """


class LpResult(NamedTuple):
    bound: float  # inf when the LP is proven infeasible, -inf when nothing is proven
    point: FloatArray | None = None
    is_unbounded: bool = False


class Snapshot(NamedTuple):
    """The cuts and the basis from which a node's children start."""

    cuts: PackedRows
    basis: HighsBasis


@cython.cclass
class Relaxation:
    """`rows` mirrors the LP: the model's rows, then other rows that are kept for good, then the cuts."""

    rows = cython.declare(Rows, visibility="readonly")
    model_rows = cython.declare(cython.int, visibility="readonly")
    kept_rows = cython.declare(cython.int, visibility="public")  # they hold everywhere, and never age out
    lp_rows = cython.declare(cython.int, visibility="readonly")  # fewer than all only while rows are being added
    lp = cython.declare(object, visibility="readonly")
    certificate = cython.declare(object, visibility="readonly")
    forgiven_share = cython.declare(cython.double, visibility="readonly")  # of the Farkas tolerances
    ray = cython.declare(object, visibility="readonly")  # of the last unbounded LP
    duals = cython.declare(object, visibility="readonly")  # None once the rows have changed
    _cost: FloatArray  # divided by the scale
    _no_cost: FloatArray
    _scale: float
    _offset: float
    _cost_shifts: CostShifts
    _loaded: Box  # the bounds that the LP has
    _current: Snapshot | None  # if the LP is still as it was then
    _farkas_allowance: object  # a number, if the last LP was infeasible
    _reach: float
    _has_solved: cython.bint
    _has_failed: cython.bint  # in every attempt at one LP

    def __init__(self, formulation: Formulation, rows: Sequence[int], clock: Clock) -> None:
        self.rows = Rows()
        has_bilinear_terms = any(x != y for x, y in formulation.lifting.products)
        self.lp = LinearProgram(formulation.size, clock, is_degenerate=has_bilinear_terms)
        self.certificate = Certificate(formulation.size)
        self._cost_shifts = CostShifts(self.lp, self.rows, self.certificate)
        self.forgiven_share = 1.0
        self._no_cost = np.zeros(formulation.size)
        self._reach = FIRST_REACH
        self._loaded = Box(self._no_cost - INFINITY, self._no_cost + INFINITY, formulation.box.integer)
        self.set_cost(formulation.cost, formulation.offset)
        self.rows.extend(formulation.rows, rows)
        self._load_new_rows()
        self.model_rows = self.kept_rows = self.rows.count

    @property
    def is_hopeless(self) -> bool:
        """Whether every LP so far has failed, as where numbers are huge. Further attempts at one are then not made."""
        return self._has_failed and not self._has_solved

    def set_cost(self, cost: FloatArray, offset: float = 0.0) -> None:
        largest: float = _largest(cost) or 1.0
        self._scale = 2.0 ** round(math.log2(largest / min(max(largest, 1.0), MAX_SCALED_COST)))
        self._cost = cost / self._scale
        self._offset = offset
        self.lp.set_cost(self._cost)

    def separate(self, separators: Sequence[Separator], at: FloatArray, box: Box) -> int:
        """Adds the separators' cuts to the LP, and returns how many there are."""
        for separator in separators:
            separator.separate(at, box, self.rows)
        return self._load_new_rows()

    @contextmanager
    def adding_rows(self) -> Iterator[Rows]:
        """The rows that the block appends go to the LP at its end."""
        yield self.rows
        self._load_new_rows()

    def solve(
        self, box: Box, cutoff: float = INFINITY, iterations: cython.long = NO_LIMIT, primal: cython.bint = False
    ) -> LpResult:
        """Solves over the box. The simplex may stop at the cutoff or the iteration limit, with a bound only."""
        self.lp.change_bounds(*points.differences(box, self._loaded, True))
        self._current = None
        limit = (cutoff - self._offset) / self._scale
        relaxed = self._read(self.lp.solve(limit + CUTOFF_MARGIN * abs(limit), iterations, primal), box)
        if relaxed is not None and (relaxed.point is not None or relaxed.bound >= cutoff or iterations < NO_LIMIT):
            return relaxed
        if relaxed is None and (iterations < NO_LIMIT or self.is_hopeless):
            return LpResult(-INFINITY)
        return self._solve_again(box, afresh=relaxed is None)

    def tighten_by_reduced_costs(self, box: Box, cutoff: float) -> bool:
        """Reduced-cost tightening, for the box of the last solve. True if a bound moved."""
        return bool(self.certificate.tighten(box, self._scaled(cutoff)))

    def add_dual_proof(self, box: Box, root: Box, cutoff: float, proofs: Rows) -> bool:
        """For a box that the last solve has pruned. False if that rests on local cuts, and no row is appended."""
        limit = self._scaled(cutoff) if self._farkas_allowance is None else self._farkas_allowance
        return bool(self.certificate.add_dual_proof(self.rows, self.kept_rows, limit, box, root, proofs))

    def mark_cuts_global(self) -> None:
        """Call it when all cuts in the LP hold on the root's box."""
        mark_global(self.rows, self.kept_rows)

    def forgive_only(self, miss: float) -> None:
        """Takes the most by which the incumbent misses a row.

        The model may have no exactly feasible point at all. A contradiction of that size then holds in every box, and
        must not prune those with better points.
        """
        self.forgiven_share = min(1.0, FORGIVEN_MISSES * miss / FARKAS_ABSOLUTE_TOL)

    def dual_of(self, row: cython.int) -> float:
        """In the objective's own units, for the last solve."""
        assert self.duals is not None
        return float(self._scale * self.duals[row])

    def dual_weights(self) -> FloatArray:
        """How much the last bound rests on each column's cuts and bounds."""
        duals = np.zeros(0) if self.duals is None else self.duals
        return self._scale * self.certificate.dual_weights(self.rows, self.model_rows, duals)

    def drop_old_cuts(self, oldest: cython.int) -> None:
        """Removes the cuts that have not been binding for more than so many solves."""
        if self.rows.count > self.kept_rows and self.duals is not None and len(self.duals) == self.rows.count:
            basic = self.lp.basic_variables()
            if basic is not None:
                self.lp.delete_rows(remove_old(self.rows, self.kept_rows, basic, oldest))
                self.lp_rows = self.rows.count
                self._current = self.duals = None

    def truncate(self, count: cython.int) -> None:
        """Keeps the first so many rows."""
        self.lp.delete_rows(np.arange(count, self.lp_rows, dtype=np.intc))
        self.lp_rows = count
        self.rows.truncate(count)
        self._current = self.duals = None

    def snapshot(self) -> Snapshot:
        self._current = Snapshot(self.rows.packed(self.kept_rows), self.lp.basis())
        return self._current

    def restore(self, snapshot: Snapshot) -> None:
        if snapshot is not self._current:
            self.truncate(self.kept_rows)
            self.rows.unpack(snapshot.cuts)
            self._load_new_rows()
            self.lp.set_basis(snapshot.basis)
            self._current = snapshot

    @cython.cfunc
    def _scaled(self, cutoff: float) -> float:
        """The cutoff in the LP's units, rounded up."""
        return (cutoff - self._offset + FOUR_ROUNDINGS * (abs(cutoff) + abs(self._offset))) / self._scale

    @cython.cfunc
    def _unscaled(self, bound: float) -> float:
        """A bound of the LP in the objective's units, rounded down."""
        return self._scale * bound + self._offset - TWO_ROUNDINGS * abs(self._offset)

    @cython.cfunc
    def _load_new_rows(self) -> int:
        added: cython.int = self.rows.count - self.lp_rows
        if added:
            self.lp.add_rows(*self.rows.arrays(self.lp_rows))
            self.lp_rows = self.rows.count
            self._current = None
        return added

    @cython.cfunc
    def _read(self, outcome: Outcome, box: Box) -> LpResult | None:
        """None when the outcome could not be confirmed."""
        self.duals = self._farkas_allowance = None
        if outcome is Outcome.INFEASIBLE:
            return LpResult(INFINITY) if self._is_proven_infeasible(box) else None
        if outcome is Outcome.UNBOUNDED:
            return self._within_reach(box)
        if outcome is Outcome.FAILED:
            return None
        point, duals = self.lp.solution()
        bound = self._unscaled(self._prove(point, duals, box))
        if outcome is Outcome.CUT_OFF:
            return LpResult(bound)
        if len(point) != len(self._cost) or isnan(points.clip(point, box)):
            return None
        if bound == -INFINITY:
            bound = self._unscaled(self._cost_shifts.prove(self._cost, box))
        self.duals = duals
        self._has_solved = True
        age(self.rows, self.kept_rows, duals)
        return LpResult(bound, point)

    @cython.cfunc
    def _prove(self, point: FloatArray, duals: FloatArray, box: Box) -> float:
        """The safe bound of the duals, or of slightly smaller ones if that is better.

        Rounding in a reduced cost is paid for at the column's far bound, as 1e14 for the square of a loose variable.
        Duals that are a hair smaller leave a little of each cost over, which points to the bound that the cost prefers.
        """
        bound: float = self.certificate.prove(self.rows, self._cost, duals, box)
        value: float = _dot(self._cost, point) if len(point) == len(self._cost) else -INFINITY
        lags = bound < value - MAX_RELATIVE_LAG * abs(value) - MAX_ABSOLUTE_LAG
        if lags and self.certificate.prove(self.rows, self._cost, (1 - SHORTFALL) * duals, box) < bound:
            self.certificate.prove(self.rows, self._cost, duals, box)  # tightening goes by the last proof
        return float(self.certificate.bound)

    def _solve_again(self, box: Box, afresh: bool) -> LpResult:
        for tolerance in (LP_TOL, LOOSE_LP_TOL) if afresh else (LP_TOL, LP_TOL, LOOSE_LP_TOL):
            if afresh:
                self.lp.forget_basis()
            self.lp.set(primal_feasibility_tolerance=tolerance)
            try:
                relaxed = self._read(self.lp.solve(), box)
            finally:
                self.lp.set(primal_feasibility_tolerance=LP_TOL)
            if relaxed is not None:
                return relaxed
            afresh = True
        self._has_failed = True
        return LpResult(-INFINITY)

    def _is_proven_infeasible(self, box: Box) -> bool:
        """Checks the LP solver's dual ray as a Farkas proof."""
        ray = self.lp.dual_ray()
        if ray is None:
            return False
        ray = ray / max(_largest(ray), SMALLEST_RAY)
        allowance = 0.0
        if self.forgiven_share and len(ray) == self.rows.count:
            # Cuts count too, since they carry whatever contradiction propagation has forgiven.
            sides = np.abs(self.rows.arrays()[:2]).min(axis=0)
            allowance = np.abs(ray) @ (FARKAS_ABSOLUTE_TOL + FARKAS_RELATIVE_TOL * np.minimum(sides, FARKAS_MAX_SIDE))
            allowance *= self.forgiven_share
        self._farkas_allowance = allowance
        prove = self.certificate.prove
        return (
            prove(self.rows, self._no_cost, ray, box) > allowance
            or prove(self.rows, self._no_cost, -ray, box) > allowance
        )

    def _within_reach(self, box: Box) -> LpResult | None:
        """An unbounded LP proves nothing, but cuts and branching need a point: take one from far out."""
        self.ray = self.lp.primal_ray()
        if self.ray is None:  # HiGHS gives none for an LP without rows
            self.ray = -self._cost * np.isinf(np.where(self._cost > 0, box.lower, box.upper))
        centre = np.clip(0.0, box.lower, box.upper)
        for _ in range(MAX_REACH_ATTEMPTS):
            reach = self._reach * (1 + np.abs(centre))
            self._reach = min(REACH_GROWTH * self._reach, MAX_REACH)
            lower = np.where(box.lower > -LP_INFINITY, box.lower, centre - reach)
            upper = np.where(box.upper < LP_INFINITY, box.upper, centre + reach)
            within = Box(lower, upper, box.integer)
            self.lp.change_bounds(*points.differences(within, self._loaded, True))
            if self.lp.solve() is Outcome.OPTIMAL:
                point = self.lp.solution()[0]
                self.certificate.prove(self.rows, self._cost, np.zeros(0), box)
                return LpResult(-INFINITY, np.clip(point, box.lower, box.upper), True)
            self._reach = min(EMPTY_REACH_GROWTH * self._reach, MAX_EMPTY_REACH)
        return None


@cython.cfunc
def _largest(numbers: Doubles) -> float:
    """In size."""
    largest: float = 0
    for k in range(numbers.shape[0]):
        largest = max(largest, fabs(numbers[k]))
    return largest


@cython.cfunc
def _dot(weights: Doubles, point: Doubles) -> float:
    total: float = 0
    for k in range(weights.shape[0]):
        total += weights[k] * point[k]
    return total
