"""Forward solves: given the model's few free inputs, its equations fix the rest, one block after another.

A matching of equations to variables tells inputs from states, and the strong components of the matched system give its
block-triangular order (Dulmage and Mendelsohn, 1958). For discretised dynamics this is a simulation.
"""

from graphlib import TopologicalSorter
from typing import NamedTuple

import numpy as np
from scipy.sparse import csc_matrix, csgraph, csr_matrix
from scipy.sparse.linalg import splu

from nlsolver.clock import Clock
from nlsolver.core.types import BoolArray, FloatArray, IndexArray
from nlsolver.nlp.tangents import Tangents

MAX_STAGES = 50  # consecutive blocks are solved together, since each Newton step evaluates the whole model
MAX_NEWTON_STEPS = 12
MAX_HALVINGS = 6
MAX_RESIDUAL = 1e-8
BOUNDED_PRICE = 5  # a variable with two bounds is as likely an input as one with this many more equations
SETUP_WORK_PER_ENTRY = 3e-6
STEP_WORK = 4e-4
STEP_WORK_PER_ENTRY = 3e-8


class _Stage(NamedTuple):
    """A square system, and its part of the Jacobian."""

    rows: IndexArray
    columns: IndexArray
    entries: IndexArray
    positions: tuple[IndexArray, IndexArray]  # of the entries, among its own rows and columns


class ForwardSolver:
    def __init__(self, tangents: Tangents, lower: FloatArray, upper: FloatArray, clock: Clock) -> None:
        self._tangents = tangents
        self._lower = lower
        self._upper = upper
        self._clock = clock
        is_equation = np.append(tangents.row_lower == tangents.row_upper, False)[tangents.entry_rows]
        entries = tangents.entry_rows[is_equation], tangents.entry_columns[is_equation]
        pattern = csr_matrix((np.ones(len(entries[0])), entries), (len(tangents.row_lower), tangents.variables))
        rows, columns = _matching(pattern, np.isfinite(upper - lower))
        self._stages = [self._stage(rows[part], columns[part]) for part in _stages(pattern[rows][:, columns])]
        clock.work += SETUP_WORK_PER_ENTRY * pattern.nnz

    def solve(self, start: FloatArray) -> FloatArray:
        """The start, with its states solved for as far as Newton's method gets within the bounds."""
        x = start.copy()
        for stage in self._stages:
            for _ in range(MAX_NEWTON_STEPS):
                self._clock.work += STEP_WORK + STEP_WORK_PER_ENTRY * self._tangents.tape.size
                self._clock.check()
                if (better := self._newton_step(stage, x)) is None:
                    break
                x = better
        return x

    def _stage(self, rows: IndexArray, columns: IndexArray) -> _Stage:
        rows = np.sort(rows)
        columns = np.sort(columns)
        entry_rows = self._tangents.entry_rows
        entry_columns = self._tangents.entry_columns
        entries = np.flatnonzero(np.isin(entry_rows, rows) & np.isin(entry_columns, columns))
        positions = np.searchsorted(rows, entry_rows[entries]), np.searchsorted(columns, entry_columns[entries])
        return _Stage(rows, columns, entries, positions)

    def _newton_step(self, stage: _Stage, x: FloatArray) -> FloatArray | None:
        """A damped step; None when the stage is solved or no step helps."""
        residuals = self._residuals(stage, x)
        error = np.linalg.norm(residuals)
        if not MAX_RESIDUAL < error < np.inf:
            return None
        size = len(stage.rows)
        jacobian = csc_matrix((self._tangents.jacobian(x)[stage.entries], stage.positions), (size, size))
        try:
            step = splu(jacobian).solve(residuals)
        except RuntimeError:  # singular
            return None
        trial = x.copy()
        for _ in range(MAX_HALVINGS):
            trial[stage.columns] = x[stage.columns] - step
            trial = np.clip(trial, self._lower, self._upper)
            if np.linalg.norm(self._residuals(stage, trial)) < error:
                return trial
            step *= 0.5
        return None

    def _residuals(self, stage: _Stage, x: FloatArray) -> FloatArray:
        return self._tangents.tape.evaluate(x)[stage.rows] - self._tangents.row_lower[stage.rows]


def _matching(pattern: csr_matrix, is_bounded: BoolArray) -> tuple[IndexArray, IndexArray]:
    """Equations and the variables that they fix. Parameters, which many equations hold, and controls are left out."""
    rows = np.flatnonzero(csgraph.maximum_bipartite_matching(pattern, perm_type="column") >= 0)
    priced = pattern[rows]
    uses = np.bincount(pattern.indices, minlength=pattern.shape[1])
    priced.data = np.where(is_bounded, uses + BOUNDED_PRICE, uses)[priced.indices].astype(float)
    matched, columns = csgraph.min_weight_full_bipartite_matching(priced)
    return rows[matched], columns


def _stages(square: csr_matrix) -> list[IndexArray]:
    """The positions on the diagonal, in groups of whole blocks of which each depends only on earlier ones."""
    count, blocks = csgraph.connected_components(square, connection="strong")
    sorter: TopologicalSorter[int] = TopologicalSorter(dict.fromkeys(range(count), ()))
    users, used = square.nonzero()
    for user, needed in zip(blocks[users].tolist(), blocks[used].tolist(), strict=True):
        if user != needed:
            sorter.add(user, needed)
    stage_of_block = np.zeros(count, dtype=int)
    stage_of_block[list(sorter.static_order())] = np.arange(count) * MAX_STAGES // count
    stages = stage_of_block[blocks]
    return [np.flatnonzero(stages == stage) for stage in np.unique(stages)]
