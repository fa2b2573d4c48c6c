"""The sub-solves of the blocks' regions. One process keeps those that it has begun, and resumes them on request."""

import math
from dataclasses import replace
from typing import NamedTuple
from weakref import WeakValueDictionary

import numpy as np

from nlsolver.core.types import BoolArray, FloatArray
from nlsolver.decomposition.blocks.regions.cover import BlockPoint
from nlsolver.decomposition.blocks.regions.proof import Proof, watch_on
from nlsolver.decomposition.blocks.regions.ranges import feasible_ranges
from nlsolver.decomposition.blocks.regions.support import Support
from nlsolver.decomposition.blocks.regions.twins import unordered_fingerprint
from nlsolver.decomposition.blocks.structure import Block
from nlsolver.model.problem import Problem
from nlsolver.state.run import Run
from nlsolver.state.screen import Screen
from nlsolver.state.subsolve import SubSolve

MAX_KEPT_VARIABLES = 40_000  # in all paused sub-solves together; beyond that, the least recent are dropped
MIN_SOLVE_VARIABLES = 100  # a smaller one counts as this many, for the memory of its LPs
ONE_STEP = 1e-9  # as work
SETUP_WORK = 5e-3
SETUP_WORK_PER_NODE = 5e-5
MAX_MISS = 1e-6  # of a row, at a point whose link has moved


class Task(NamedTuple):
    """One turn of a region's sub-solve. The arrays are over the block's variables."""

    key: int
    block: Block
    cost: FloatArray
    lower: FloatArray
    upper: FloatArray
    start: FloatArray
    is_one_pattern: bool  # only minor integers are free
    support: Support
    bound: float  # that the region has already
    cutoff: float
    gap: float  # absolute
    work: float


class Answer(NamedTuple):
    bound: float
    point: BlockPoint | None
    estimate: float  # of the optimum, from above; rounding can make a point far worse
    support: Support  # of its first relaxation
    obstacle: FloatArray | None  # the region should be split around these values of the integers
    has_restarted: bool
    is_finished: bool
    is_spent: bool  # it has finished short of any cutoff, so a new sub-solve would get no further
    work: float
    rests_on_mip: bool
    fingerprint: bytes  # of its presolved problem; empty if presolve has finished it


class RegionSolver:
    """Regions that presolve to the same problem, as those of two like units do, share one proof."""

    def __init__(self, run: Run, problem: Problem) -> None:
        self._run = run
        self._problem = problem
        self._solves: dict[int, _RegionSolve] = {}  # the least recent first
        # By the fingerprint of the presolved problem:
        self._running: WeakValueDictionary[bytes, Proof] = WeakValueDictionary()
        self._proven: dict[bytes, float] = {}

    def answer(self, task: Task) -> Answer:
        clock = self._run.clock
        before = clock.work
        solve = self._solves.pop(task.key, None) or self._begin(task)
        proof = solve.proof
        restarts = proof.restarts
        if proof.bound <= solve.reported:  # or else a twin's turn has raised it
            proof.advance(task.cutoff, task.work)
        solve.reported = proof.bound
        if solve.fingerprint:
            self._proven[solve.fingerprint] = max(proof.bound, self._proven.get(solve.fingerprint, -math.inf))
        if not proof.is_finished:
            self._keep(task.key, solve)
        return Answer(
            proof.bound,
            solve.point(),
            proof.estimate,
            Support() if solve.has_twin else proof.first_support,
            None if solve.has_twin else proof.obstacle,
            proof.restarts > restarts,
            proof.is_finished,
            proof.is_spent,
            clock.work - before,
            self._run.bound_rests_on_mip,
            solve.fingerprint,
        )

    def _begin(self, task: Task) -> "_RegionSolve":
        solve = _RegionSolve(self._run, self._problem, task)
        if fingerprint := solve.fingerprint:
            twin = self._running.get(fingerprint)
            if twin is not None and not twin.is_finished:
                solve.proof = twin
                solve.has_twin = True
            else:
                solve.proof.bound = max(solve.proof.bound, self._proven.get(fingerprint, -math.inf))
                self._running[fingerprint] = solve.proof
        return solve

    def _keep(self, key: int, solve: "_RegionSolve") -> None:
        solves = self._solves
        solves[key] = solve
        while len(solves) > 1 and sum(kept.size for kept in solves.values()) > MAX_KEPT_VARIABLES:
            del solves[next(iter(solves))]


class _RegionSolve:
    """A region's problem, presolved, and the proof that bounds it."""

    def __init__(self, run: Run, whole: Problem, task: Task) -> None:
        block = task.block
        lower, upper = _narrowed_bounds(run, whole, task)
        self._is_movable: BoolArray = block.is_link & (task.cost == 0) & (task.lower < task.upper)
        self._problem = problem = block.problem(whole, task.cost, lower, upper)
        for variable, value in zip(problem.variables, np.clip(task.start, lower, upper), strict=True):
            variable.start = float(value)
        run.clock.work += SETUP_WORK + SETUP_WORK_PER_NODE * len(problem.graph.nodes)
        options = replace(run.options, gap=0.0, abs_gap=task.gap)
        watched = run.watch.reduced_point if run.watch else None
        watch = watch_on(problem, None if watched is None else watched[block.variables])
        self._exact = exact = SubSolve(run, problem, options, cutoff=task.cutoff, watch=watch)
        exact.advance(ONE_STEP)  # presolve, and a local solve from the start
        self.fingerprint = b"" if exact.is_finished else unordered_fingerprint(exact.run.incumbent.reduced_problem)
        self.proof = Proof(run, exact, task.support, task.bound, task.is_one_pattern)
        self.has_twin = False  # then the proof is another region's, in its rows and variables
        self.reported = self.proof.bound
        self.size = max(len(problem.variables), MIN_SOLVE_VARIABLES)

    def point(self) -> BlockPoint | None:
        x = self._exact.point
        if x is None:
            return None
        screen = Screen(self._problem)
        value, misses = screen.measure(x)
        allowed = np.maximum(misses, MAX_MISS)
        lower = x.copy()
        upper = x.copy()
        for link in np.flatnonzero(self._is_movable):
            variable = self._problem.variables[link]
            for reach, end in ((lower, variable.lower), (upper, variable.upper)):
                moved = x.copy()
                moved[link] = end
                new_value, new_misses = screen.measure(moved)
                if new_value <= value and (new_misses <= allowed).all():
                    reach[link] = end
        return BlockPoint(self._exact.value, x, lower, upper)


def _narrowed_bounds(run: Run, whole: Problem, task: Task) -> tuple[FloatArray, FloatArray]:
    """The region's, and for a pair what its pinned member allows."""
    lower = task.lower.copy()
    upper = task.upper.copy()
    if (member := task.block.pinned) is not None:
        own = np.searchsorted(task.block.variables, member.variables)
        lower[own], upper[own] = feasible_ranges(run, member.problem(whole, task.cost[own], lower[own], upper[own]))
    return lower, upper
