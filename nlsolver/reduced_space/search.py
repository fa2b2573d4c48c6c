"""The search in the reduced space, as a second way to a proof that takes turns with the tree."""

import math
from typing import TYPE_CHECKING

import numpy as np

from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import ALWAYS
from nlsolver.reduced_space.limits import MAX_INPUTS, is_small_enough
from nlsolver.result import PluginKind
from nlsolver.search.branch_and_cut import BranchAndCut

if TYPE_CHECKING:
    from nlsolver.reduced_space.boxes import BoxSearch
    from nlsolver.reduced_space.model import ReducedModel

NAME = "reduced_space"  # in the statistics, and for `disable`

SETUP_WORK_PER_NODE = 1e-5
WORK_PER_BOX = 2e-6
WORK_PER_STEP = 1.5e-7
WORK_PER_COEFFICIENT = 1.5e-9  # for each argument of each step
SLICE_WORK = 0.01  # between looks at the clock and the cutoff
MAX_OPEN_BOXES = 2_000_000
BYTES_PER_BOX = 500
FIRST_TURN = 0.03  # work
FIRST_SUB_SOLVE_TURN = 0.6  # with few inputs. Blocks are solved again and again, and their trees would delay each.
FIRST_LOCAL_SOLVE = 1000  # after so many boxes, from the most promising one
LOCAL_SOLVE_GROWTH = 2
MIN_BOXES = 200  # in a turn
MIN_LP_RATIO = 40  # of columns to variables, for a head start
HEAD_START_BOXES = 10_000
# A later turn is a share of all work so far. The share grows while this search's bound leads, and shrinks otherwise.
FIRST_SHARE = 0.5
MAX_PROMISING_INPUTS = 7  # with more, it starts at the least share
MIN_SHARE = 0.04
MAX_SHARE = 3.0
SHARE_FACTOR = 2.5


class ReducedSpace:
    def __init__(self, search: BranchAndCut) -> None:
        self._search = search
        self._run = search.run
        self._is_over = NAME in self._run.options.disabled or search.enforcement.is_convex
        self._state: tuple[ReducedModel, BoxSearch] | None = None
        self._share = FIRST_SHARE
        self._own_bound = -math.inf
        self._next_local_solve = FIRST_LOCAL_SOLVE
        self._refused = math.inf  # a value that the search saw at a point which then failed the check

    def take_head_start(self) -> None:
        """Searches before the root does, if the LP is so much larger than the model that one root costs many boxes."""
        formulation = self._search.formulation
        if self._is_over or formulation.size < MIN_LP_RATIO * formulation.variables:
            return
        if self._run.incumbent.cutoff == math.inf and formulation.variables <= MAX_INPUTS:
            box = formulation.box
            middle = 0.5 * (box.lower + box.upper)
            self._solve_locally(np.where(np.isfinite(middle), middle, 0.0))
        self.take_turn(HEAD_START_BOXES)

    def take_turn(self, min_boxes: int = MIN_BOXES) -> None:
        """Waits for a cutoff, and so leaves proofs of infeasibility to the tree."""
        run = self._run
        if self._is_over or run.is_closed or run.incumbent.cutoff == math.inf:
            return
        with run.clock.stage("reduced space"), run.clock.measure(PluginKind.HANDLER, NAME) as tally:
            if self._state is None:
                self._state = self._start()
                is_promising = self._state is not None and self._state[0].program.inputs <= MAX_PROMISING_INPUTS
                work = FIRST_SUB_SOLVE_TURN if is_promising and run.parent else FIRST_TURN
            else:
                work = self._share * run.clock.work
            if self._state is not None:
                model, boxes = self._state
                self._search_for(max(work, min_boxes * _work_per_box(model)), model, boxes)
                tally.found = boxes.boxes
            if self._state is None or self._is_over:
                self._is_over = True
                self._state = None

    def _start(self) -> "tuple[ReducedModel, BoxSearch] | None":
        formulation = self._search.formulation
        box = formulation.box.copy()
        if not self._search.bounding.propagate(box) or not is_small_enough(formulation.problem):
            return None
        from nlsolver.reduced_space.boxes import BoxSearch
        from nlsolver.reduced_space.model import reduced_model

        model = reduced_model(formulation.problem, box)
        if model is None:
            return None
        if model.program.inputs > MAX_PROMISING_INPUTS:
            self._share = MIN_SHARE
        self._run.clock.work += SETUP_WORK_PER_NODE * len(formulation.problem.graph.nodes)
        boxes = BoxSearch(
            model.program, model.objective, model.lower, model.upper, model.is_integer, model.is_nonlinear
        )
        return model, boxes

    def _search_for(self, work: float, model: "ReducedModel", boxes: "BoxSearch") -> None:
        run = self._run
        clock = run.clock
        box_work = _work_per_box(model)
        max_open = min(MAX_OPEN_BOXES, 0.25 * 2**20 * run.options.memory_limit / BYTES_PER_BOX)
        last_work = clock.work + work
        while clock.work < last_work and not self._is_over:
            clock.check()
            before = boxes.boxes
            cutoff = run.incumbent.cutoff
            has_point = boxes.search(math.ceil(SLICE_WORK / box_work), cutoff, min(cutoff, self._refused))
            clock.work += box_work * (boxes.boxes - before)
            if has_point:
                self._offer(model, boxes.last_point())
            elif boxes.boxes > self._next_local_solve:
                self._next_local_solve = LOCAL_SOLVE_GROWTH * boxes.boxes
                self._solve_locally(model.full_point(boxes.last_point()))
            self._own_bound = min(boxes.bound, cutoff)
            run.raise_bound(self._own_bound)
            self._search.heuristics.demand.note_step()
            self._search.look_for_points()
            is_stuck = boxes.unresolved == boxes.bound < run.incumbent.cutoff
            self._is_over = run.is_closed or is_stuck or not 0 < boxes.open_boxes < max_open
        if self._own_bound >= run.bound > -math.inf:
            self._share = min(self._share * SHARE_FACTOR, MAX_SHARE)
        else:
            self._share = max(self._share / SHARE_FACTOR, MIN_SHARE)

    def _offer(self, model: "ReducedModel", inputs: FloatArray) -> None:
        incumbent = self._run.incumbent
        point = model.full_point(inputs)
        value = model.program.ranges([model.objective])[0].item()
        if point is not None:
            incumbent.offer(point, "reduced space")
            self._solve_locally(point)
        if incumbent.cutoff > value:
            self._refused = value - incumbent.allowed_gap if incumbent.value < math.inf else -math.inf

    def _solve_locally(self, point: FloatArray | None) -> None:
        if point is not None:
            context = self._search.context
            context.solve_fixed_nlp(context.within(context.own_box, point), "reduced space", ALWAYS)


def _work_per_box(model: "ReducedModel") -> float:
    program = model.program
    coefficients = (program.inputs + 1) * (program.inputs + 4) / 2
    return WORK_PER_BOX + WORK_PER_STEP * program.count + WORK_PER_COEFFICIENT * coefficients * program.entries
