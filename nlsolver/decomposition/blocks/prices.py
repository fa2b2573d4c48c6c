"""What each block pays for its variables: its share of the objective, and Lagrange multipliers for the links.

Any prices give valid cuts. Good ones come from the multipliers of a local optimum, where they make each block's
Lagrangian stationary.
"""

from typing import NamedTuple

import numpy as np

from nlsolver.clock import Clock
from nlsolver.core.types import FloatArray
from nlsolver.decomposition.blocks.structure import Structure
from nlsolver.expressions.tape import Tape
from nlsolver.model.problem import Problem
from nlsolver.nlp.multipliers import finite_slopes, row_multipliers

MASTER = -1
NEGLIGIBLE = 1e-9  # of the largest price


class Prices(NamedTuple):
    """Over one block's variables."""

    share: FloatArray  # the linear part of its share of the objective; nothing for a link
    links: FloatArray  # the multipliers of its copies of the links; nothing for another variable


def prices_at(point: FloatArray, problem: Problem, structure: Structure, clock: Clock) -> list[Prices]:
    """For each block. The point should be a local optimum for its integers."""
    blocks = structure.blocks
    rows = len(problem.constraints)
    duals = row_multipliers(problem, point, clock)
    if duals is None:
        duals = np.zeros(rows)

    # The Lagrangian's parts are the rows, the master's part of the objective, and each block's nonlinear terms.
    graph = problem.graph.copy()
    costs = [graph.sum_of(cost) for cost in (structure.master_cost, *(block.cost for block in blocks))]
    tape = Tape(graph, [*(row.body for row in problem.constraints), *costs], len(point))
    weights = np.concatenate([-duals, np.ones(len(costs))])
    owners = np.full(len(weights), MASTER)
    for k, block in enumerate(blocks):
        owners[[*block.rows, rows + 1 + k]] = k

    roots, columns = tape.jacobian_pattern()
    slopes = weights[roots] * finite_slopes(tape, point)
    of_master = np.bincount(columns, np.where(owners[roots] == MASTER, slopes, 0.0), len(point))
    order = np.argsort(owners[roots], kind="stable")
    starts = np.searchsorted(owners[roots][order], np.arange(len(blocks) + 1))
    prices = []
    for k, block in enumerate(blocks):
        entries = order[starts[k] : starts[k + 1]]
        variables = block.variables
        of_block = np.bincount(np.searchsorted(variables, columns[entries]), slopes[entries], len(variables))
        share = np.where(block.is_link, 0.0, of_master[variables])
        prices.append(Prices(_cleaned(share), _cleaned(np.where(block.is_link, -of_block, 0.0))))
    return prices


def _cleaned(prices: FloatArray) -> FloatArray:
    return np.where(np.abs(prices) > NEGLIGIBLE * np.abs(prices).max(initial=0.0), prices, 0.0)
