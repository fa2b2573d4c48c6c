"""The formulation with a column for each block, and LaGO's preprocessing of it."""

import math
from dataclasses import dataclass, field
from enum import StrEnum

import numpy as np

from nlsolver.clock import Clock
from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.formulation.enforcement import Enforcement
from nlsolver.formulation.formulation import Formulation, RowKind
from nlsolver.lago.blocks import LARGEST_BLOCK, Block, Kind, blocks_in, coefficients
from nlsolver.lago.estimators import BlockTerm, Fit
from nlsolver.lago.exactness import exact_sides
from nlsolver.lago.functions import Callbacks, Quadratic
from nlsolver.lago.interval_cuts import formula_of
from nlsolver.lago.sampling import Sampler
from nlsolver.model.graph import Node
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.relaxation.linear import Relaxation
from nlsolver.tightening.obbt import run_obbt

LARGEST_QUADRATIC = 150  # its least eigenvalue is found again at every node
LARGEST_BOUND = 1e9  # samples of a wider box say nothing of the usual sizes
REDUCTION_WORK = 1.0
GUESS_FACTOR = 10  # a guessed bound is at least this many times a known value
MAX_GUESS = 1e15
NEAR = 1e-3  # to a guessed bound


class Treatment(StrEnum):
    """How one side of a block is bounded."""

    CONVEX = "convex"
    TERMS = "term by term"
    ALPHA = "alpha"
    INTERVAL_ALPHA = "interval alpha"
    SAMPLED_CONVEX = "sampled convex"
    SAMPLED_QUADRATIC = "sampled quadratic"
    SAMPLED_ALPHA = "sampled quadratic and alpha"
    NONE = "none yet"


EXACT = (Treatment.CONVEX, Treatment.TERMS, Treatment.ALPHA, Treatment.INTERVAL_ALPHA)


@dataclass
class Entry:
    """A block in the relaxation. A side of +1 is bounded from below, and -1 from above."""

    block: Block
    column: int
    sides: dict[int, Treatment] = field(default_factory=dict)
    term: BlockTerm | None = None  # None if the block is left to its terms

    @property
    def block_term(self) -> BlockTerm:
        assert self.term is not None
        return self.term


class BlockForm(Formulation):
    """The terms of a block still serve propagation. The LP sees only the block, once `underestimate` has run."""

    def __init__(self, problem: Problem, options: Options, clock: Clock) -> None:
        self._blocks: dict[int, Block] = {}  # by node
        self._options = options
        self._clock = clock
        super().__init__(problem, options, clock)
        self.errors: list[BaseException] = []
        self.guessed: dict[int, tuple[float, float]] = {}
        self.sampler = Sampler(options.lago_samples, options.lago_tolerance, options.seed, clock)
        for row, tag in enumerate(self.rows.tag_list()):
            if tag == RowKind.IMPLIED:  # these speak of terms, not of blocks
                self.rows.set_sides(row, -math.inf, math.inf)
        blocks = {self.lifting.columns[at]: block for at, block in self._blocks.items() if at in self.lifting.columns}
        blocks |= {column: Block(Kind.BLACK_BOX, node.args, ()) for column, node in self.lifting.black_boxes.items()}
        self.entries = [Entry(block, column) for column, block in sorted(blocks.items())]
        if self.is_feasible:
            self.add_curves()
            self._classify()

    @property
    def is_exact(self) -> bool:
        """Whether the relaxation holds every feasible point for certain."""
        return not self.guessed and all(how in EXACT for entry in self.entries for how in entry.sides.values())

    def inherit(self, other: Formulation) -> None:
        """Takes what presolve's probing has learnt of the variables."""
        count = self.variables
        lower, upper = self.box.lower.copy(), self.box.upper.copy()
        lower[:count], upper[:count] = other.box.lower[:count], other.box.upper[:count]
        self.is_feasible = self.is_feasible and self.box.restrict_all(lower, upper) and super().propagate(self.box)

    def name_of(self, column: int) -> str:
        return self.problem.variables[column].name if column < self.variables else "an argument of a black box"

    def nonconvex_columns(self) -> list[int]:
        """The arguments of the blocks whose underestimators depend on the box."""
        needy = [entry for entry in self.entries if entry.term and set(entry.sides.values()) != {Treatment.CONVEX}]
        return sorted({column for entry in needy for column in entry.block.args})

    def unbounded_columns(self) -> list[int]:
        lower, upper = self.box.lower, self.box.upper
        return [column for column in self.nonconvex_columns() if upper[column] - lower[column] > LARGEST_BOUND]

    def propagate(self, box: Box) -> bool:
        self.raise_errors()
        return not self._options.lago_propagation or super().propagate(box)

    def raise_errors(self) -> None:
        if self.errors:
            raise self.errors[0]

    def reduce_box(self) -> bool:
        """Over the model's linear rows, before there are underestimators. False if no point is left."""
        columns = [column for column in self.nonconvex_columns() if self.box.lower[column] < self.box.upper[column]]
        if not columns or not self._options.obbt:
            return True
        relaxation = Relaxation(self, Enforcement(self, self.box).rows, self._clock)
        return run_obbt(self, relaxation, self.box, columns, math.inf, self._clock, REDUCTION_WORK)

    def guess_bounds(self, known: FloatArray | None = None) -> bool:
        """Bounds what is nonconvex and unbounded, well away from a known point. False if no point is left."""
        box = self.box
        sizes = np.zeros(self.size) if known is None else np.nan_to_num(np.abs(self.extend(known)))
        for column in self.unbounded_columns():
            if box.upper[column] - box.lower[column] > LARGEST_BOUND:  # an earlier guess may have bounded it
                centre = min(max(0.0, box.lower[column]), box.upper[column])
                known_size = max(sizes[column], abs(centre))
                reach = math.ceil(min(max(self._options.lago_guess, GUESS_FACTOR * known_size), MAX_GUESS))
                self.guessed[column] = centre - reach, centre + reach
                if not box.restrict(column, centre - reach, centre + reach) or not super().propagate(box):
                    return False
        return True

    def at_guesses(self, point: FloatArray) -> list[int]:
        """The columns that the point has at or beyond their guessed bounds."""
        values = self.extend(point)
        return [at for at, (lower, upper) in self.guessed.items() if not lower + NEAR < values[at] < upper - NEAR]

    def underestimate(self) -> None:
        """Fits each side that needs it, and lets the blocks stand in for their terms."""
        for entry in self.entries:
            if entry.term is not None:
                self.curves[entry.column] = entry.term
                for side in [side for side, how in entry.sides.items() if how is Treatment.NONE]:
                    self._clock.check()
                    entry.sides[side] = self.fit(entry, side, self.box)

    def fit(self, entry: Entry, side: int, box: Box, at: FloatArray | None = None) -> Treatment:
        """Samples one side of a block on a box."""
        args = list(entry.block.args)
        lower, upper = box.lower[args], box.upper[args]
        if not np.isfinite(upper - lower).all():
            return Treatment.NONE
        reference = None if at is None else np.clip(at[args], lower, upper)
        fit = self.sampler.fit(entry.block_term.function, side, lower, upper, reference)
        if fit is None:
            return Treatment.NONE
        entry.block_term.add_fit(side, fit)
        if fit.quadratic is None:
            return Treatment.SAMPLED_CONVEX
        return Treatment.SAMPLED_QUADRATIC if fit.is_convex else Treatment.SAMPLED_ALPHA

    def bracketed(self, body: int) -> int:
        """The same sum with each block in a bracket, scaled by a power of two so that equal blocks share a column."""
        self._clock.check()
        graph = self.algebra.graph
        terms, constant = self.algebra.terms(body)
        if max(terms, default=0) < self.variables:
            return body
        for block in blocks_in(self.algebra, terms):
            members, weights = zip(*block.terms, strict=True)
            if len(members) == 1:
                self._blocks[members[0]] = Block(block.kind, block.args, ((members[0], 1.0),))
                continue
            scale = math.copysign(2.0 ** round(math.log2(max(map(abs, weights)))), weights[0])
            weights = tuple(terms.pop(member) / scale for member in members)
            bracket = graph.intern(Node("sum", members, weights))
            self._blocks[bracket] = Block(block.kind, block.args, tuple(zip(members, weights, strict=True)))
            terms[bracket] = scale
        return graph.intern(Node("sum", tuple(terms), tuple(terms.values()), constant))

    def _classify(self) -> None:
        needed, exact = exact_sides(self, self.box)
        _, convex = exact_sides(self, Box(self.box.lower, self.box.upper, np.zeros(self.size, dtype=bool)))
        for entry in self.entries:
            self._clock.check()
            sides = [side for side in (1, -1) if (entry.column, side) in needed]
            kind = entry.block.kind
            size = len(entry.block.args)
            is_exact = all((entry.column, side) in exact for side in sides)
            if kind is not Kind.BLACK_BOX and (
                (is_exact and self._options.lago_exact_terms)
                or size > (LARGEST_QUADRATIC if kind is Kind.QUADRATIC else LARGEST_BLOCK)
                or not sides
            ):
                entry.sides = {s: Treatment.CONVEX if (entry.column, s) in convex else Treatment.TERMS for s in sides}
            else:
                self._add_term(entry, sides)
        self.entries = [entry for entry in self.entries if entry.sides]
        self.lifting.definitions = dict(sorted(self.lifting.definitions.items()))

    def _add_term(self, entry: Entry, sides: list[int]) -> None:
        block = entry.block
        size = len(block.args)
        entry.sides = dict.fromkeys(sides, Treatment.NONE)
        if block.kind is Kind.BLACK_BOX:
            black_box = self.problem.graph.black_boxes[int(self.lifting.black_boxes[entry.column].value)]
            entry.term = BlockTerm(entry.column, block.args, Callbacks(black_box, size), self.errors)
            self.lifting.definitions[entry.column] = entry.term
            self.terms.append(entry.term)
        elif block.kind is Kind.QUADRATIC:
            matrix, linear, constant = coefficients(self.algebra, block)
            entry.term = BlockTerm(entry.column, block.args, Quadratic(matrix, linear, constant), self.errors)
            for side in sides:
                quadratic = Quadratic(side * matrix, side * linear, side * constant)
                fit = Fit([-math.inf] * size, [math.inf] * size, quadratic)
                entry.term.add_fit(side, fit)
                entry.sides[side] = Treatment.CONVEX if fit.is_convex else Treatment.ALPHA
        else:
            entry.term = BlockTerm(entry.column, block.args, formula_of(self.algebra, block), self.errors)
            if self._options.lago_underestimators == "interval":
                entry.sides = dict.fromkeys(sides, Treatment.INTERVAL_ALPHA)
