"""A model's blocks, what links them, and each block as a problem of its own."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from nlsolver.clock import Clock
from nlsolver.core.types import BoolArray, FloatArray, IndexArray
from nlsolver.decomposition.blocks.borders.partition import Partition, partition_by_hubs, partition_by_merging
from nlsolver.decomposition.blocks.borders.vertex_cuts import BORDER, Incidence
from nlsolver.model.problem import Problem

MIN_SCORE = 0.45  # two equal blocks reach it with a border of an eighth of their size
CLEAR_SCORE = 1.5  # a partition by hubs that reaches it is not worth improving
MIN_BLOCK_SHARE = 0.15  # of the largest block's size; a smaller cluster stays with the master problem


@dataclass
class Block:
    variables: IndexArray  # all in its rows and terms, in order
    is_link: BoolArray  # for each of them, whether another block has it too
    row_counts: IndexArray  # and in how many of this block's rows it is
    rows: list[int]  # the problem's constraints that are its own
    shared_rows: list[int]  # those of the master problem that hold only its variables
    cost: dict[int, float]  # its nonlinear terms of the objective
    pinned: "Block | None" = None  # of a pair: the member that has one pattern left

    def problem(self, whole: Problem, cost: FloatArray, lower: FloatArray, upper: FloatArray) -> Problem:
        """Minimises its nonlinear terms plus a linear cost. The arrays are over its own variables.

        Any subset of the rows is a relaxation, so its bound holds for the whole model within these bounds.
        """
        graph = whole.graph
        part = Problem(whole.name)
        new = {}
        for x, least, most in zip(self.variables.tolist(), lower.tolist(), upper.tolist(), strict=True):
            variable = replace(whole.variables[x], name=f"x{x}", lower=least, upper=most, start=None)
            new[graph.variable(x)] = part.add_variable(variable)
        objective = dict(zip(new.values(), cost.tolist(), strict=True))
        rows = [whole.constraints[row] for row in (*self.rows, *self.shared_rows)]
        for at in graph.reachable([*self.cost, *(row.body for row in rows)]):
            if at not in new:
                node = graph[at]
                new[at] = part.graph.intern(node.with_args([new[argument] for argument in node.args]))
        part.constraints = [replace(row, body=new[row.body]) for row in rows]
        part.objective = part.graph.sum_of(objective | {new[at]: weight for at, weight in self.cost.items()})
        return part


@dataclass
class Structure:
    blocks: list[Block]
    links: IndexArray  # the variables that are in several blocks
    master_rows: list[int]  # the constraints of no block
    master_cost: dict[int, float]  # the objective's linear terms, and the nonlinear ones of no block


def merged_block(problem: Problem, structure: Structure, pinned: int, partner: int) -> Block:
    """The two blocks with these numbers as one."""
    blocks = [structure.blocks[pinned], structure.blocks[partner]]
    variables = np.array(sorted({x for block in blocks for x in block.variables.tolist()}), dtype=np.intc)
    is_link = np.zeros(len(variables), dtype=bool)
    row_counts = np.zeros(len(variables), dtype=np.intc)
    for block in blocks:
        positions = np.searchsorted(variables, block.variables)
        is_link[positions] |= block.is_link
        row_counts[positions] += block.row_counts
    own = set(variables.tolist())
    bodies = {row: problem.constraints[row].body for row in structure.master_rows}
    shared_rows = [row for row, body in bodies.items() if own.issuperset(problem.graph.variables_in([body]))]
    rows = [row for block in blocks for row in block.rows]
    cost = {at: weight for block in blocks for at, weight in block.cost.items()}
    return Block(variables, is_link, row_counts, rows, shared_rows, cost, blocks[0])


def find_blocks(problem: Problem, clock: Clock) -> Structure | None:
    """For a presolved problem. None unless it has two nonlinear blocks or more, with a small border."""
    graph = problem.graph
    assert problem.objective is not None
    terms = {at: weight for at, weight in graph.flatten(problem.objective)[0].items() if graph[at].op != "variable"}
    bodies = [*(row.body for row in problem.constraints), *terms]
    members = [graph.variables_in([body]) for body in bodies]
    is_linear = [graph.is_linear(body) for body in bodies]
    count = len(problem.variables)

    best = partition_by_hubs(_incidence(count, members, is_linear), clock)
    if best.score < CLEAR_SCORE:
        # Integers are cheap links, as branching settles them, and the logic among them would blur the border.
        continuous = [[x for x in row if not problem.variables[x].integer] for row in members]
        without_integers = _incidence(count, continuous, is_linear)
        best = max(best, partition_by_hubs(without_integers, clock))
        if best.score < CLEAR_SCORE:
            best = max(best, partition_by_merging(without_integers, clock))
    if best.score < MIN_SCORE:
        return None
    return _structure(problem, best, members, is_linear, terms)


def _incidence(count: int, members: Sequence[list[int]], is_linear: list[bool]) -> Incidence:
    rows_of: list[list[int]] = [[] for _ in range(count)]
    for row, variables in enumerate(members):
        for x in variables:
            rows_of[x].append(count + row)
    return Incidence([*rows_of, *members], count, [True] * count + is_linear)


def _structure(
    problem: Problem, partition: Partition, members: list[list[int]], is_linear: list[bool], terms: dict[int, float]
) -> Structure | None:
    count = len(problem.variables)
    constraints = len(problem.constraints)
    row_labels = partition.labels[count:]
    sizes = Counter(label for label in partition.labels if label != BORDER)
    least = MIN_BLOCK_SHARE * max(sizes.values())
    nonlinear = {label for label, linear in zip(row_labels, is_linear, strict=True) if not linear}
    rows_of: dict[int, list[int]] = {label: [] for label in sizes if sizes[label] >= least and label in nonlinear}
    if len(rows_of) < 2:
        return None
    master_rows = []
    for row, label in enumerate(row_labels):
        if label in rows_of:
            rows_of[label].append(row)
        elif row < constraints:
            master_rows.append(row)

    variables_of = [sorted({x for row in rows for x in members[row]}) for rows in rows_of.values()]
    blocks_of: list[set[int]] = [set() for _ in range(count)]
    for k, variables in enumerate(variables_of):
        for x in variables:
            blocks_of[x].add(k)
    is_link = np.array([len(owners) > 1 for owners in blocks_of])

    assert problem.objective is not None
    master_cost = problem.graph.flatten(problem.objective)[0]
    term_nodes = list(terms)
    blocks = []
    for rows, variables in zip(rows_of.values(), variables_of, strict=True):
        own_terms = [term_nodes[row - constraints] for row in rows if row >= constraints]
        cost = {at: master_cost.pop(at) for at in own_terms}
        own_rows = [row for row in rows if row < constraints]
        counts = Counter(x for row in rows for x in members[row])
        row_counts = np.array([counts[x] for x in variables], dtype=np.intc)
        blocks.append(Block(np.array(variables, dtype=np.intc), is_link[variables], row_counts, own_rows, [], cost))
    for row in master_rows:
        for k in set.intersection(*(blocks_of[x] for x in members[row])) if members[row] else ():
            blocks[k].shared_rows.append(row)
    return Structure(blocks, np.flatnonzero(is_link).astype(np.intc), master_rows, master_cost)
