# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""HiGHS: one live LP that is changed in place and solved again from its basis."""

import math
from collections.abc import Callable
from enum import Enum, auto
from typing import Any, TypeAlias

import cython
import highspy
import numpy as np
from cython.cimports.libc.math import sqrt
from cython.cimports.nlsolver.core.interval import Doubles
from highspy import HighsModelStatus, HighsStatus

from nlsolver.backends.signals import signals_held
from nlsolver.clock import Clock, Stop
from nlsolver.core.types import FloatArray, IndexArray

LARGEST_BOUND = 1e18  # HiGHS takes 1e20 for infinity, and rejects a lower bound that large
NO_LIMIT = 2**31 - 1
LARGE_LP = 3000  # rows and columns; a smaller one is over before anyone waits for it
SMALLEST_WEIGHT = 1e-12  # HiGHS drops smaller entries of the matrix, and allows no smaller setting
LP_TOLERANCE = 1e-8
DUAL_SIMPLEX = 1
PRIMAL_SIMPLEX = 4
# Steepest edge halves the iterations, but its weights are computed afresh after every change of rows.
# So it takes over from Devex only while the solves are long.
DEVEX = 1
STEEPEST_EDGE = 2
MIN_LONG_ITERATIONS = 200
MIN_LONG_ITERATIONS_PER_ROW = 0.25
# Below, size is rows plus columns. An LP that takes more iterations or seconds than this is going round in circles.
MAX_ITERATIONS = 2000
MAX_ITERATIONS_PER_SIZE = 20
MAX_SECONDS = 0.5
MAX_SECONDS_PER_SIZE_SQUARED = 1e-5
GRACE_SECONDS = 0.01  # past the deadline, so that the clock sees the limit when HiGHS has
# Work is SOLVE + SETUP * size + iterations * (ITERATION + ITERATION_SIZE * size).
SOLVE_WORK = 6e-5
SETUP_WORK = 5e-7
ITERATION_WORK = 3e-6
ITERATION_SIZE_WORK = 2.7e-8  # beyond LARGE_LP, an iteration touches only a part, and grows as the root of the size
PRESOLVE_WORK = 2e-6  # for each row and column
INTERIOR_ITERATION_WORK = 1e-6  # likewise
# From this size on, an LP without a basis is presolved, and may go to the interior-point method.
MIN_PRESOLVED_SIZE = 10_000
MAX_DEGENERATE_ITERATIONS = 3000  # of the simplex method, before the interior-point method takes over
MAX_INTERIOR_ITERATIONS = 150

Event = highspy.cb.HighsCallbackType
CallbackData: TypeAlias = highspy.cb.HighsCallbackOutput
Basis: TypeAlias = highspy.HighsBasis
Highs: TypeAlias = Any  # highspy's stubs reject the plain arrays and option values that its methods take


class Outcome(Enum):
    OPTIMAL = auto()
    CUT_OFF = auto()  # stopped at the objective or iteration limit, with duals that give a bound
    INFEASIBLE = auto()
    UNBOUNDED = auto()
    FAILED = auto()


# Statuses are compared as numbers, since each comparison of highspy's enums is a slow call into C++.
OK = int(HighsStatus.kOk)
ERROR = int(HighsStatus.kError)
NOT_SET = int(HighsModelStatus.kNotset)
UNKNOWN = int(HighsModelStatus.kUnknown)
OPTIMAL = int(HighsModelStatus.kOptimal)
ITERATION_LIMIT = int(HighsModelStatus.kIterationLimit)
OUTCOMES = {
    OPTIMAL: Outcome.OPTIMAL,
    int(HighsModelStatus.kModelEmpty): Outcome.OPTIMAL,
    int(HighsModelStatus.kObjectiveBound): Outcome.CUT_OFF,
    ITERATION_LIMIT: Outcome.CUT_OFF,
    int(HighsModelStatus.kInfeasible): Outcome.INFEASIBLE,
    int(HighsModelStatus.kUnbounded): Outcome.UNBOUNDED,
    int(HighsModelStatus.kUnboundedOrInfeasible): Outcome.UNBOUNDED,
}


def new_highs() -> Highs:
    """The bare solver, without highspy's modelling layer."""
    return highspy._core._Highs()


@cython.cfunc
def _run(highs: Highs) -> None:
    """HiGHS refuses to run with one thread once other code in the process has started its pool with more."""
    if int(highs.run()) == ERROR and int(highs.getModelStatus()) == NOT_SET:
        highs.setOptionValue("threads", 0)
        highs.run()


def run_listening(highs: Highs, events: list[Event], hear: Callable[[int, CallbackData], bool]) -> BaseException | None:
    """`hear` returns True to stop. Gives back an interrupt or a Stop, which must not unwind through HiGHS."""
    raised: BaseException | None = None
    stops = False

    def listen(
        event: int, _message: str, data: CallbackData, reply: highspy.cb.HighsCallbackInput, _user: object
    ) -> None:
        nonlocal raised, stops
        try:
            handle_signals()
            stops = stops or hear(event, data)
        except (KeyboardInterrupt, Stop) as error:
            raised = raised or error
            stops = True
        if event != Event.kCallbackMipImprovingSolution.value:
            reply.user_interrupt = stops

    with signals_held() as handle_signals:
        highs.setCallback(listen, None)
        for event in events:
            highs.startCallback(event)
        _run(highs)
        for event in events:
            highs.stopCallback(event)
    return raised


@cython.final
@cython.cclass
class LinearProgram:
    """Minimises. Nothing it returns is trusted: callers prove their bounds from the duals."""

    iterations = cython.declare(cython.long, visibility="readonly")  # of the last solve
    _highs: Highs
    _clock: Clock
    _all: IndexArray
    _settings: dict[str, object]
    _is_degenerate: cython.bint
    _has_basis: cython.bint

    def __init__(self, columns: cython.int, clock: Clock, is_degenerate: cython.bint = False) -> None:
        """Say `is_degenerate` of an LP on which the simplex method tends to stall, such as McCormick's relaxation."""
        self._highs = new_highs()
        self._clock = clock
        self._all = np.arange(columns, dtype=np.intc)
        self._settings = {}
        self._is_degenerate = is_degenerate
        self._has_basis = False
        self.iterations = 0
        self.set(output_flag=False, presolve="off", threads=1, simplex_dual_edge_weight_strategy=DEVEX)
        self.set(small_matrix_value=SMALLEST_WEIGHT, large_matrix_value=math.inf)
        self.set(primal_feasibility_tolerance=LP_TOLERANCE, dual_feasibility_tolerance=LP_TOLERANCE)
        self.set(primal_simplex_bound_perturbation_multiplier=0.0)  # undoing it takes a tenth of an LP of OBBT
        self._highs.addVars(columns, np.full(columns, -math.inf), np.full(columns, math.inf))

    def set(self, **settings: object) -> None:
        for name, value in settings.items():
            self._set(name, value)

    @cython.cfunc
    def _set(self, name: str, value: object) -> None:
        if self._settings.get(name) != value:
            self._settings[name] = value
            self._highs.setOptionValue(name, value)

    def start_quickly(self) -> None:
        """Does without scaling and cost perturbation, which take longer than a solve of a few iterations."""
        self.set(simplex_scale_strategy=0, dual_simplex_cost_perturbation_multiplier=0.0)

    def set_cost(self, cost: FloatArray) -> None:
        self._highs.changeColsCost(len(self._all), self._all, cost)

    def set_bounds(self, lower: FloatArray, upper: FloatArray) -> None:
        self.change_bounds(self._all, lower, upper)

    def change_bounds(self, columns: IndexArray, lower: FloatArray, upper: FloatArray) -> None:
        if len(columns) and int(self._highs.changeColsBounds(len(columns), columns, lower, upper)) == ERROR:
            lower, upper = np.minimum(lower, LARGEST_BOUND), np.maximum(upper, -LARGEST_BOUND)
            self._highs.changeColsBounds(len(columns), columns, lower, upper)

    def add_rows(
        self, lower: FloatArray, upper: FloatArray, starts: IndexArray, columns: IndexArray, weights: FloatArray
    ) -> None:
        count = len(lower)
        if count and int(self._highs.addRows(count, lower, upper, len(columns), starts, columns, weights)) == ERROR:
            # Sides beyond HiGHS's range. Relaxing them keeps the numbering of the rows.
            lower, upper = np.minimum(lower, LARGEST_BOUND), np.maximum(upper, -LARGEST_BOUND)
            self._highs.addRows(count, lower, upper, len(columns), starts, columns, np.nan_to_num(weights))

    def delete_rows(self, rows: IndexArray) -> None:
        if len(rows):
            self._highs.deleteRows(len(rows), rows)

    def basis(self) -> Basis:
        return self._highs.getBasis()

    def set_basis(self, basis: Basis) -> None:
        if basis.valid:
            self._highs.setBasis(basis)
            self._has_basis = True

    def basic_variables(self) -> IndexArray | None:
        """A column as its number, row k as -1 - k; None without a basis."""
        status, variables = self._highs.getBasicVariables()
        return variables if int(status) == OK else None

    def inverse_row(self, position: cython.int) -> FloatArray:
        """The multipliers of the rows that make the tableau's row for the basic variable at this position."""
        return self._highs.getBasisInverseRow(position)[1]

    def solve(
        self, cutoff: float = math.inf, iterations: cython.long = NO_LIMIT, primal: cython.bint = False
    ) -> Outcome:
        """The simplex method goes on from the last basis, and may stop at the cutoff or the iteration limit."""
        rows: cython.long = self._highs.getNumRow()
        size = rows + len(self._all)
        was_long = self.iterations > max(MIN_LONG_ITERATIONS, MIN_LONG_ITERATIONS_PER_ROW * rows)
        self.iterations = 0
        is_cold = not self._has_basis and size >= MIN_PRESOLVED_SIZE and iterations == NO_LIMIT
        if is_cold and self._solve_cold(size):
            return Outcome.OPTIMAL
        iterations = min(iterations, MAX_ITERATIONS + MAX_ITERATIONS_PER_SIZE * size)
        strategy = PRIMAL_SIMPLEX if primal else DUAL_SIMPLEX
        pricing = STEEPEST_EDGE if was_long and iterations > MIN_LONG_ITERATIONS else DEVEX
        self._set("objective_bound", cutoff)
        self._set("simplex_strategy", strategy)
        self._set("simplex_dual_edge_weight_strategy", pricing)
        self._has_basis = True
        status = self._iterate(size, iterations)
        if status == UNKNOWN and self._highs.getSolution().dual_valid:
            return Outcome.OPTIMAL  # optimal when scaled, and slightly off unscaled
        return OUTCOMES.get(status, Outcome.FAILED)

    def _solve_cold(self, size: int) -> bool:
        """Presolve and the dual simplex method, and if that is slow, the interior-point method with crossover.

        True if that ends at an optimal basis. Any other outcome needs a ray or duals, which presolve does not give.
        """
        patience = MAX_DEGENERATE_ITERATIONS if self._is_degenerate else size
        self.set(presolve="on", objective_bound=math.inf, simplex_strategy=DUAL_SIMPLEX)
        self.set(ipm_iteration_limit=MAX_INTERIOR_ITERATIONS)
        try:
            self._clock.work += PRESOLVE_WORK * size
            status = self._iterate(size, patience)
            if status == ITERATION_LIMIT:
                self.forget_basis()
                self.set(solver="ipx")
                status = self._iterate(size, size)
                steps = self._count("ipm_iteration_count", MAX_INTERIOR_ITERATIONS)
                self._clock.work += (PRESOLVE_WORK + INTERIOR_ITERATION_WORK * steps) * size
            if status == OPTIMAL:
                self.set(solver="simplex", presolve="off")
                status = self._iterate(size, size)  # factorises the whole LP's basis, for the tableau's rows
        finally:
            self.set(solver="simplex", presolve="off")
        self._has_basis = status == OPTIMAL
        if not self._has_basis:
            self.forget_basis()
        return self._has_basis

    @cython.cfunc
    def _iterate(self, size: cython.long, max_iterations: cython.long) -> int:
        """One run with the current settings, within the clock's limits. Books its work, and returns its status."""
        highs = self._highs
        self._set("simplex_iteration_limit", max_iterations)
        # HiGHS can loop without iterating when bounds are huge, and only its time limit, over all runs, ends that.
        seconds = min(self._clock.remaining() + GRACE_SECONDS, MAX_SECONDS + MAX_SECONDS_PER_SIZE_SQUARED * size * size)
        highs.setOptionValue("time_limit", highs.getRunTime() + seconds)
        if size < LARGE_LP:
            _run(highs)
        elif raised := run_listening(highs, [Event.kCallbackSimplexInterrupt, Event.kCallbackIpmInterrupt], self._hear):
            raise raised
        iterations = self._count("simplex_iteration_count", max_iterations)
        self.iterations += iterations
        touched = min(size, sqrt(LARGE_LP * size))
        self._clock.work += (
            SOLVE_WORK + SETUP_WORK * size + iterations * (ITERATION_WORK + ITERATION_SIZE_WORK * touched)
        )
        self._clock.check()
        return int(highs.getModelStatus())

    @cython.cfunc
    def _count(self, name: str, limit: cython.long) -> cython.long:
        """A counter of the last run. It is arbitrary after a failure."""
        found, count = self._highs.getInfoValue(name)
        return min(max(0, count), limit) if int(found) == OK else 0

    def _hear(self, _event: int, _data: CallbackData) -> bool:
        self._clock.check()
        return False

    def forget_basis(self) -> None:
        self._highs.clearSolver()
        self._has_basis = False

    def solution(self) -> tuple[FloatArray, FloatArray]:
        """The columns' values and the rows' duals."""
        solution = self._highs.getSolution()
        return _as_array(solution.col_value), _as_array(solution.row_dual)

    def dual_ray(self) -> FloatArray | None:
        _, found, ray = self._highs.getDualRay()
        return ray if found else None

    def primal_ray(self) -> FloatArray | None:
        _, found, ray = self._highs.getPrimalRay()
        return ray if found else None


@cython.cfunc
def _as_array(numbers: list[float]) -> FloatArray:
    array = np.empty(len(numbers))
    view: Doubles = array
    for k in range(len(numbers)):
        view[k] = numbers[k]
    return array
