"""The block-separable form, (1.25) of the paper: a linear part, quadratic blocks and nonquadratic blocks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum

import networkx as nx
import numpy as np

from nlsolver.core.types import FloatArray
from nlsolver.expressions.algebra import Algebra
from nlsolver.expressions.formula import copy_nodes
from nlsolver.model.graph import Graph, Node
from nlsolver.operators.table import TERMS

# A nonquadratic block over more variables is split into its terms: a fit has an unknown for each pair of variables.
LARGEST_BLOCK = 12
# Black boxes, and the convex terms of the structure handlers: those have exact cuts, and a formula with a pole at 0.
OUTSIDE_BLOCKS = {"call", *TERMS} - {"max", "log_mean"}


class Kind(StrEnum):
    QUADRATIC = "quadratic"
    NONQUADRATIC = "nonquadratic"
    BLACK_BOX = "black box"


@dataclass(frozen=True)
class Block:
    kind: Kind
    args: tuple[int, ...]  # variables; for a black box, the columns of its arguments
    terms: tuple[tuple[int, float], ...]  # nodes of the algebra, and their weights


def blocks_in(algebra: Algebra, terms: Mapping[int, float]) -> list[Block]:
    """The nonlinear terms of a sum, grouped so that two blocks of one kind share no variable.

    Terms with a black box in them are left out: each call is a block of its own, wherever it stands.
    """
    nodes, count = algebra.graph.nodes, len(algebra.variables)
    variables: dict[Kind, dict[int, list[int]]] = {Kind.QUADRATIC: {}, Kind.NONQUADRATIC: {}}
    for term in terms:
        below = algebra.graph.reachable([term]) if term >= count else []
        if below and below[0] < count and all(nodes[at].op not in OUTSIDE_BLOCKS for at in below):
            kind = Kind.QUADRATIC if _is_quadratic(algebra, term) else Kind.NONQUADRATIC
            variables[kind][term] = [at for at in below if at < count]
    blocks = []
    for kind, used in variables.items():
        links = nx.Graph((term, variable) for term in used for variable in used[term])
        for component in nx.connected_components(links):
            members = sorted(at for at in component if at >= count)
            is_whole = kind is Kind.QUADRATIC or len(component) - len(members) <= LARGEST_BLOCK
            for group in [members] if is_whole else [[term] for term in members]:
                args = tuple(sorted({variable for term in group for variable in used[term]}))
                blocks.append(Block(kind, args, tuple((term, terms[term]) for term in group)))
    return blocks


def coefficients(algebra: Algebra, block: Block) -> tuple[FloatArray, FloatArray, float]:
    """The symmetric matrix, the linear part and the constant of a quadratic block."""
    position, size = {variable: k for k, variable in enumerate(block.args)}, len(block.args)
    total = np.zeros((size + 1, size + 1))  # the last place stands for 1
    for term, weight in block.terms:
        bases = algebra.graph.nodes[term].args
        (left, left_constant), (right, right_constant) = algebra.terms(bases[0]), algebra.terms(bases[-1])
        places = np.ix_([*(position[at] for at in left), size], [*(position[at] for at in right), size])
        total[places] += weight * np.outer([*left.values(), left_constant], [*right.values(), right_constant])
    total = 0.5 * (total + total.T)
    return total[:size, :size], 2 * total[size, :size], float(total[size, size])


def copy_block(algebra: Algebra, block: Block, graph: Graph, args: Sequence[int]) -> int:
    """The block in another graph, with these expressions for its arguments and monomials written as products."""
    new = dict(zip(block.args, args, strict=True))
    copy_nodes(algebra, [term for term, _ in block.terms], graph, new)
    weights = tuple(weight for _, weight in block.terms)
    return graph.intern(Node("sum", tuple(new[term] for term, _ in block.terms), weights))


def _is_quadratic(algebra: Algebra, term: int) -> bool:
    node = algebra.graph.nodes[term]
    if node.op != "monomial" or node.weights not in ((2,), (1, 1)):
        return False
    return all(at < len(algebra.variables) for base in node.args for at in algebra.terms(base)[0])
