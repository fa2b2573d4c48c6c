"""The convex nonlinear relaxation, whose optimum is the first reference point for cuts."""

import math

import numpy as np

from nlsolver.backends.ipopt import NonlinearProgram
from nlsolver.clock import Clock
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.expressions.tape import Tape
from nlsolver.lago.block_form import BlockForm, Entry, Treatment
from nlsolver.lago.blocks import Kind, copy_block
from nlsolver.model.graph import Graph

ITERATIONS = 60
TOLERANCE = 1e-5


def solve_convex_relaxation(form: BlockForm, linear: Rows, start: FloatArray, clock: Clock) -> FloatArray:
    """Minimises over the linear rows and each block's convex underestimator. A rough point will do."""
    graph = Graph()
    graph.black_boxes = form.problem.graph.black_boxes
    for column in range(form.size):
        graph.variable(column)  # so that column k is node k
    lower, upper = linear.arrays()[:2]
    roots = [graph.sum_of(dict(enumerate(form.cost.tolist())))]
    roots += [graph.sum_of(linear.row(row)[0]) for row in range(linear.count)]
    for entry in form.entries:
        for side in entry.sides:
            if (below := _underestimator(form, entry, side, graph)) is not None:
                roots.append(graph.sum([(below, 1), (entry.column, -side)]))
    curved = len(roots) - 1 - linear.count
    if not curved:
        return start
    sides = np.concatenate([lower, np.full(curved, -math.inf)]), np.concatenate([upper, np.zeros(curved)])
    used = np.zeros(form.size, dtype=bool)
    used[graph.variables_in(roots)] = True
    program = NonlinearProgram(Tape(graph, roots, form.size), form.size, *sides, clock)
    bounds = np.where(used, form.box.lower, start), np.where(used, form.box.upper, start)
    return np.nan_to_num(program.solve(*bounds, start, iterations=ITERATIONS, tol=TOLERANCE).point)


def _underestimator(form: BlockForm, entry: Entry, side: int, graph: Graph) -> int | None:
    """Of side * block. None where only cuts describe it."""
    args = list(entry.block.args)
    fit = entry.term and entry.term.fit_for(side, form.box)
    if fit is None or fit.quadratic is None:
        if entry.sides[side] not in (Treatment.CONVEX, Treatment.SAMPLED_CONVEX):
            return None
        if entry.block.kind is Kind.BLACK_BOX:
            return graph.scale(graph.intern(form.lifting.black_boxes[entry.column]), side)
        return graph.scale(copy_block(form.algebra, entry.block, graph, args), side)
    quadratic = fit.quadratic
    lower, upper = form.box.lower[args], form.box.upper[args]
    steps = [graph.sum([(column, 1)], -centre) for column, centre in zip(args, quadratic.centre.tolist(), strict=True)]
    parts = list(zip(steps, quadratic.linear.tolist(), strict=True))
    for i, j in zip(*np.nonzero(quadratic.matrix), strict=True):
        parts.append((graph.product(steps[i], steps[j]), quadratic.matrix.item(i, j)))
    if not fit.is_convex:
        for column, alpha, *ends in zip(args, quadratic.alphas_on(lower, upper).tolist(), lower, upper, strict=True):
            parts.append((graph.product(*(graph.sum([(column, 1)], -end) for end in ends)), alpha))
    return graph.sum(parts, quadratic.constant)
