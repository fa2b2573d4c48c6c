"""Finds the blocks of a formulation on which interval gradient cuts and interval alpha-underestimators can work."""

from collections.abc import Sequence

from nlsolver.expressions.algebra import Algebra
from nlsolver.expressions.formula import Formula
from nlsolver.formulation.enforcement import EnforcedSide
from nlsolver.formulation.formulation import Formulation, RowKind
from nlsolver.lago.blocks import LARGEST_BLOCK, Block, blocks_in, copy_block
from nlsolver.lago.estimators import IntervalCuts
from nlsolver.model.graph import Graph


def formula_of(algebra: Algebra, block: Block) -> Formula:
    graph = Graph()
    root = copy_block(algebra, block, graph, [graph.variable(k) for k in range(len(block.args))])
    return Formula(graph, root, len(block.args))


def interval_cuts(
    formulation: Formulation, enforcement: Sequence[EnforcedSide], gradient: bool, alpha: bool
) -> IntervalCuts:
    """A separator for the blocks that have a nonconvex term. One term of the variables has its envelope already."""
    algebra, lifting, rows = formulation.algebra, formulation.lifting, formulation.rows
    node_of = {column: at for at, column in lifting.columns.items()}
    nonconvex = {term_side.term.result for term_side in enforcement if not term_side.convex}
    targets = {}
    for row, tag in enumerate(rows.tag_list()):
        if tag in (RowKind.OBJECTIVE, RowKind.CONSTRAINT):
            terms = {node_of[column]: weight for column, weight in rows.row(row)[0].items() if column in node_of}
            for block in blocks_in(algebra, terms):
                below = algebra.graph.reachable(term for term, _ in block.terms)
                columns = {lifting.columns.get(at) for at in below[len(block.args) :]}
                is_one_term = len(columns) == 1 and len(block.args) < 3
                if 1 < len(block.args) <= LARGEST_BLOCK and not is_one_term and not nonconvex.isdisjoint(columns):
                    parts = {lifting.columns[term]: weight for term, weight in block.terms}
                    targets[block] = formula_of(algebra, block), block.args, parts
    return IntervalCuts(list(targets.values()), formulation.size, gradient, alpha)
