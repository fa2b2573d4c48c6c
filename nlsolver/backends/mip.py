"""HiGHS's MIP solver."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np
from highspy import HighsModelStatus, HighsStatus

from nlsolver.backends.abandoning import Call
from nlsolver.backends.highs import SMALLEST_WEIGHT, CallbackData, Event, Highs, new_highs, run_listening
from nlsolver.clock import Clock, Stop
from nlsolver.core.types import BoolArray, FloatArray, RowArrays

# For a MIP within a search that has its own heuristics. HiGHS's cuts gain most at its root.
LEAN_MIP = {
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_find_analytic_centre": False,
    "mip_allow_cut_separation_at_nodes": False,
}
# For one that is also solved many times, and need not be solved to the end.
QUICK_MIP: dict[str, Any] = {
    **LEAN_MIP,
    "mip_allow_restart": False,
    "mip_pscost_minreliable": 1,
    "mip_detect_symmetry": False,
    # Few cuts, which leave at once when they are slack: the root's rounds take most of a short solve.
    "mip_pool_soft_limit": 10,
    "mip_pool_age_limit": 0,
    "mip_lp_age_limit": 0,
    "small_matrix_value": 1e-9,  # with smaller weights, HiGHS can spend minutes on repairing its own points
}
MAX_COST_SPAN = 1e7  # of the largest cost to the smallest, for the cutoff to be a row
CUTOFF_TOL = 1e-6  # relative: HiGHS may miss that row by so much
# Those after which HiGHS's dual bound is meant to hold.
STATUSES_WITH_BOUND = (
    HighsModelStatus.kOptimal,
    HighsModelStatus.kInterrupt,
    HighsModelStatus.kTimeLimit,
    HighsModelStatus.kSolutionLimit,
)
EVENTS = [Event.kCallbackMipImprovingSolution, Event.kCallbackMipInterrupt]
# With this many rows and columns, HiGHS can spend seconds at its root without a callback or a look at its clock.
LARGE_MIP = 3000
GRACE_SECONDS = 0.2
# Work is SOLVE + SETUP * size + iterations * (ITERATION + ITERATION_SIZE * size), where size is rows plus columns.
SOLVE_WORK = 3e-3
SETUP_WORK = 6e-5
LP_SETUP_WORK = 5e-6  # in place of that, without integers
ITERATION_WORK = 5e-5
ITERATION_SIZE_WORK = 3e-8


@dataclass
class MipAnswer:
    is_complete: bool  # solved to the gap, or shown to have nothing below the cutoff
    bound: float
    points: list[FloatArray]  # each better than the one before
    nodes: int


def solve_mip(
    cost: FloatArray,
    offset: float,
    box: tuple[FloatArray, FloatArray, BoolArray],
    rows: RowArrays,
    clock: Clock,
    on_point: Callable[[FloatArray], bool] | None = None,
    on_bound: Callable[[int, float], bool] | None = None,
    cutoff: float = math.inf,
    **settings: object,
) -> MipAnswer:
    """Looks for the best point below the cutoff. `box` is the columns' lower bounds, upper bounds and integrality.

    `on_point` hears each better point, and `on_bound` the nodes and the bound now and then. True stops the solve.
    """
    highs = new_highs()
    defaults = {"output_flag": False, "threads": 1, "small_matrix_value": SMALLEST_WEIGHT}
    for name, value in {**defaults, "time_limit": clock.remaining(), **settings}.items():
        highs.setOptionValue(name, value)
    lower, upper, integer = box
    row_lower, row_upper, starts, columns, weights = rows
    sizes = len(cost), len(row_lower), len(columns)
    layout = int(highspy.MatrixFormat.kRowwise), int(highspy.ObjSense.kMinimize)
    arrays = cost, lower, upper, row_lower, row_upper, starts, columns, weights, integer.astype(np.intc)
    if highs.passModel(*sizes, *layout, offset, *arrays) == HighsStatus.kError:
        return MipAnswer(False, -math.inf, [], 0)
    _add_cutoff_row(highs, cost, cutoff - offset)
    points: list[FloatArray] = []

    def take(solution: Sequence[float] | FloatArray) -> bool:
        point = np.array(solution, dtype=float)
        if cost @ point + offset > cutoff + CUTOFF_TOL * (1 + abs(cutoff)):
            return False
        points.append(point)
        return True

    def hear(event: int, data: CallbackData) -> bool:
        if event == Event.kCallbackMipImprovingSolution.value:
            return take(data.mip_solution) and on_point is not None and on_point(points[-1])
        stops = on_bound is not None and on_bound(data.mip_node_count, data.mip_dual_bound)
        clock.check()
        return stops or data.mip_dual_bound >= cutoff

    size = len(cost) + len(row_lower)
    try:
        raised = run_listening(highs, EVENTS, hear) if size < LARGE_MIP else _run_or_abandon(highs, hear, clock)
    except TimeoutError:
        return MipAnswer(False, -math.inf, points, 0)
    status = highs.getModelStatus()
    info = highs.getInfo()
    nodes = max(0, info.mip_node_count)
    iterations = max(0, info.simplex_iteration_count)
    touched = min(size, math.sqrt(LARGE_MIP * size))  # an iteration of a large one touches only a part
    clock.work += SOLVE_WORK + (SETUP_WORK if integer.any() else LP_SETUP_WORK) * size
    clock.work += iterations * (ITERATION_WORK + ITERATION_SIZE_WORK * touched)
    if status == HighsModelStatus.kTimeLimit:  # its counts then miss most of its effort
        clock.work += highs.getRunTime()
    # After a limit the answer is still of use, and the caller's next look at the clock raises it again.
    if raised and not (isinstance(raised, Stop) and raised.status.endswith("limit")):
        raise raised
    if status == HighsModelStatus.kInfeasible:
        return MipAnswer(True, math.inf, [], nodes)
    if status == HighsModelStatus.kOptimal and not points:
        take(highs.getSolution().col_value)
    bound = info.mip_dual_bound if status in STATUSES_WITH_BOUND and integer.any() else -math.inf
    return MipAnswer(status == HighsModelStatus.kOptimal or bound >= cutoff, bound, points, nodes)


def _add_cutoff_row(highs: Highs, cost: FloatArray, limit: float) -> None:
    """cost . x <= limit, unless that row would be badly scaled. HiGHS 1.16 has no option for a MIP's cutoff."""
    columns = np.flatnonzero(cost).astype(np.intc)
    sizes = np.abs(cost[columns])
    if limit < math.inf and len(columns) and sizes.max() < MAX_COST_SPAN * sizes.min():
        scale = 2.0 ** -round(math.log2(sizes.max()))
        highs.addRow(-math.inf, scale * limit, len(columns), columns, scale * cost[columns])


def _run_or_abandon(highs: Highs, hear: Callable[[int, CallbackData], bool], clock: Clock) -> BaseException | None:
    """As `run_listening`. Raises TimeoutError if HiGHS is still running after the time limit."""
    call = Call()
    raised: list[BaseException | None] = []
    last_moment = clock.elapsed() + clock.remaining() + GRACE_SECONDS

    def hear_unless_abandoned(event: int, data: CallbackData) -> bool:
        with call.lock, np.errstate(all="ignore"):  # numpy's settings belong to the thread
            return call.is_abandoned or hear(event, data)

    def run() -> None:
        raised.append(run_listening(highs, EVENTS, hear_unless_abandoned))

    if not call.run(run, lambda: clock.elapsed() > last_moment):
        raise TimeoutError
    return raised[0]
