"""HiGHS's MIP solver."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np
from highspy import HighsModelStatus, HighsStatus

from nlsolver.backends.abandoning import Call
from nlsolver.backends.highs import SMALLEST_WEIGHT, CallbackData, Event, Highs, new_highs, run_listening
from nlsolver.clock import Clock, Stop
from nlsolver.core.types import BoolArray, FloatArray, RowArrays

# For a MIP that is solved many times, and need not be solved to the end.
QUICK_MIP: dict[str, Any] = {
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_allow_restart": False,
    "mip_pscost_minreliable": 1,
    "mip_detect_symmetry": False,
}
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
SETUP_WORK = 1e-4
ITERATION_WORK = 2e-5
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
    **settings: object,
) -> MipAnswer:
    """Minimises. `box` is the columns' lower bounds, upper bounds and integrality.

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
    points: list[FloatArray] = []

    def hear(event: int, data: CallbackData) -> bool:
        if event == Event.kCallbackMipImprovingSolution.value:
            points.append(np.array(data.mip_solution, dtype=float))
            return on_point is not None and on_point(points[-1])
        stops = on_bound is not None and on_bound(data.mip_node_count, data.mip_dual_bound)
        clock.check()
        return stops

    size = len(cost) + len(row_lower)
    try:
        raised = run_listening(highs, EVENTS, hear) if size < LARGE_MIP else _run_or_abandon(highs, hear, clock)
    except TimeoutError:
        return MipAnswer(False, -math.inf, points, 0)
    status = highs.getModelStatus()
    info = highs.getInfo()
    nodes = max(0, info.mip_node_count)
    iterations = max(0, info.simplex_iteration_count)
    clock.work += SOLVE_WORK + SETUP_WORK * size + iterations * (ITERATION_WORK + ITERATION_SIZE_WORK * size)
    # After a limit the answer is still of use, and the caller's next look at the clock raises it again.
    if raised and not (isinstance(raised, Stop) and raised.status.endswith("limit")):
        raise raised
    if status == HighsModelStatus.kInfeasible:
        return MipAnswer(True, math.inf, [], nodes)
    if status == HighsModelStatus.kOptimal and not points:
        points.append(np.array(highs.getSolution().col_value, dtype=float))
    bound = info.mip_dual_bound if status in STATUSES_WITH_BOUND and integer.any() else -math.inf
    return MipAnswer(status == HighsModelStatus.kOptimal, bound, points, nodes)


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
