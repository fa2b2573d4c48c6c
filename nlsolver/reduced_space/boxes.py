"""Best-first branch and bound over boxes of a program's inputs."""

import heapq
import math

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, ceil, copysign, fabs, floor, sqrt
from cython.cimports.nlsolver.core.interval import Doubles, Flags, Interval, clamp, is_bounded, magnitude
from cython.cimports.nlsolver.reduced_space.lagrangian import Lagrangian
from cython.cimports.nlsolver.reduced_space.program import Program

from nlsolver.core.types import BoolArray, FloatArray

FIRST_SLOTS = 256
PROBE_EVERY = cython.declare(cython.int, 8)  # boxes, for a better point
WIDEST_EVERY = cython.declare(cython.int, 12)  # levels, so that no input is starved by misleading scores
INTEGRALITY_TOL = cython.declare(cython.double, 1e-6)
MIN_RELATIVE_WIDTH = cython.declare(cython.double, 1e-12)
MIN_WIDTH = cython.declare(cython.double, 1e-30)
MAX_VALUE = cython.declare(cython.double, 1e15)  # a range wholly beyond it is not split
WIDE_RATIO = cython.declare(cython.double, 100)  # a range whose ends differ by more is split at their geometric mean
GROWTH = cython.declare(cython.double, 4)  # of the finite end, when an unbounded range is split


@cython.cfunc
def _splitting_point(x: Interval) -> float:
    near: float = fabs(clamp(0, x))
    far: float = magnitude(x)
    if x.lo < 0 < x.hi:
        return 0.0 if far > WIDE_RATIO else 0.5 * (x.lo + x.hi)
    sign: float = 1 if x.hi > 0 else -1
    if far > MAX_VALUE:
        return copysign(min(max(GROWTH * near, 1.0), 0.5 * (near + far)), sign)
    if near == 0:
        near = 1
    return copysign(sqrt(near * far), sign) if far > WIDE_RATIO * near else 0.5 * (x.lo + x.hi)


@cython.cclass
class BoxSearch:
    """Each open box has a slot: its lower bounds, its upper bounds, and its depth."""

    program: Program
    lagrangian: Lagrangian
    objective: cython.int
    is_integer: Flags
    is_nonlinear: Flags
    root_widths: Doubles
    lower: Doubles  # of the box in hand
    upper: Doubles
    trial: Doubles
    slots: cython.double[:, ::1]
    free_slots: list
    heap: list  # of (bound, slot)
    unresolved = cython.declare(cython.double, visibility="readonly")  # the least bound of a box too small to split
    boxes = cython.declare(cython.longlong, visibility="readonly")

    def __init__(
        self,
        program: Program,
        objective: int,
        lower: FloatArray,
        upper: FloatArray,
        is_integer: BoolArray,
        is_nonlinear: BoolArray,
    ) -> None:
        """A continuous input that is only used linearly is never split, since the multipliers treat it exactly."""
        self.program = program
        self.lagrangian = Lagrangian(program, objective)
        self.objective = program.steps[objective]
        self.is_integer = is_integer.astype(np.uint8)
        self.is_nonlinear = is_nonlinear.astype(np.uint8)
        self.root_widths = upper - lower
        self.lower = lower.copy()
        self.upper = upper.copy()
        self.trial = np.zeros(program.inputs)
        self.slots = np.zeros((FIRST_SLOTS, 2 * program.inputs + 1))
        self.free_slots = list(range(FIRST_SLOTS))
        self.heap = []
        self.unresolved = INFINITY
        self._push(-INFINITY, 0)

    @property
    def bound(self) -> float:
        """Of the points below the last cutoff."""
        return min(self.heap[0][0] if self.heap else math.inf, self.unresolved)

    @property
    def open_boxes(self) -> int:
        return len(self.heap)

    def last_point(self) -> FloatArray:
        """The most promising point of the last box that was split."""
        return np.array(self.trial)

    def search(self, count: cython.int, cutoff: float, target: float) -> bool:
        """Takes up to so many boxes. Stops early, with True, if `last_point` seems feasible and below the target."""
        inputs: cython.int = self.program.inputs
        for _ in range(count):
            if not self.heap or self.heap[0][0] >= cutoff:
                self.heap.clear()
                break
            entry: tuple = heapq.heappop(self.heap)
            slot: cython.int = entry[1]
            for k in range(inputs):
                self.lower[k] = self.slots[slot, k]
                self.upper[k] = self.slots[slot, inputs + k]
            self.free_slots.append(entry[1])
            self.boxes += 1
            bound: float = entry[0]
            found: float = self.lagrangian.bound(self.lower, self.upper, cutoff)
            if found > bound:
                bound = found
            if bound >= cutoff or not self._round_integers():
                continue
            self._choose_trial()
            is_split: cython.bint = self._split(bound, cutoff, cython.cast(cython.int, self.slots[slot, 2 * inputs]))
            if not is_split:
                self.unresolved = min(self.unresolved, bound)
            if (not is_split or self.boxes % PROBE_EVERY == 0) and self._is_trial_below(target):
                return True
        return False

    @cython.cfunc
    def _round_integers(self) -> cython.bint:
        for k in range(self.program.inputs):
            if self.is_integer[k]:
                self.lower[k] = ceil(self.lower[k] - INTEGRALITY_TOL)
                self.upper[k] = floor(self.upper[k] + INTEGRALITY_TOL)
                if self.lower[k] > self.upper[k]:
                    return False
        return True

    @cython.cfunc
    def _choose_trial(self) -> cython.void:
        for k in range(self.program.inputs):
            value: float = self.lagrangian.point[k]
            if self.is_integer[k]:
                value = floor(value + 0.5)
            self.trial[k] = clamp(value, Interval(self.lower[k], self.upper[k]))

    @cython.cfunc
    def _is_trial_below(self, target: float) -> cython.bint:
        return self.program.evaluate(self.trial, self.trial) and self.program.hi[self.objective] < target

    @cython.cfunc
    @cython.exceptval(-1)
    def _split(self, bound: float, cutoff: float, depth: cython.int) -> cython.int:
        """Returns 0 if no input can be split."""
        k: cython.int = self._choose_input(cutoff - bound, depth)
        if k < 0:
            return 0
        x: Interval = Interval(self.lower[k], self.upper[k])
        at: float = _splitting_point(x)
        self.upper[k] = min(floor(at), x.hi - 1) if self.is_integer[k] else at
        self._push(bound, depth + 1)
        self.lower[k] = self.upper[k] + 1 if self.is_integer[k] else at
        self.upper[k] = x.hi
        self._push(bound, depth + 1)
        return 1

    @cython.cfunc
    def _choose_input(self, gap: float, depth: cython.int) -> cython.int:
        """By score. Where there are none, as on an unbounded box, the inputs take turns."""
        inputs: cython.int = self.program.inputs
        best: cython.int = -1
        in_turn: cython.int = -1
        widest: cython.int = -1
        best_score: float = 0
        best_share: float = 0
        for turn in range(inputs):
            k: cython.int = (turn + depth) % inputs
            if not self._can_split(k):
                continue
            if in_turn < 0:
                in_turn = k
            score: float = self.lagrangian.scores[k]
            if self.is_integer[k]:  # the bound can gain from integrality as well
                score += gap * fabs(self.lagrangian.point[k] - self.trial[k])
            if score > best_score:
                best_score = score
                best = k
            width: float = self.upper[k] - self.lower[k]
            share: float = width / min(self.root_widths[k], 1 + magnitude(Interval(self.lower[k], self.upper[k])))
            if width == INFINITY or share > best_share:
                best_share = share if width < INFINITY else INFINITY
                widest = k
        if best < 0 or best_share == INFINITY:
            return in_turn
        return widest if (depth + 1) % WIDEST_EVERY == 0 else best

    @cython.cfunc
    def _can_split(self, k: cython.int) -> cython.bint:
        x: Interval = Interval(self.lower[k], self.upper[k])
        if fabs(clamp(0, x)) >= MAX_VALUE or x.hi - x.lo <= MIN_WIDTH:
            return False
        if self.is_integer[k] or not is_bounded(x) or magnitude(x) > MAX_VALUE:
            return True
        return self.is_nonlinear[k] and x.hi - x.lo > MIN_RELATIVE_WIDTH * magnitude(x)

    @cython.cfunc
    @cython.exceptval(-1)
    def _push(self, bound: float, depth: cython.int) -> cython.int:
        if not self.free_slots:
            old = np.asarray(self.slots)
            self.slots = np.concatenate([old, np.zeros_like(old)])
            self.free_slots = list(range(len(old), 2 * len(old)))
        slot: cython.int = self.free_slots.pop()
        inputs: cython.int = self.program.inputs
        for k in range(inputs):
            self.slots[slot, k] = self.lower[k]
            self.slots[slot, inputs + k] = self.upper[k]
        self.slots[slot, 2 * inputs] = depth
        heapq.heappush(self.heap, (bound, slot))
        return 0
