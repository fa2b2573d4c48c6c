"""Literals, which are linear expressions in binaries that are 0 or 1, and the rows that hold where one is 1."""

import math
from collections.abc import Sequence

from nlsolver.core.numerics import ROUNDING_ALLOWANCE
from nlsolver.logic.ranges import OVERSHOOT, Ranges
from nlsolver.logic.reformulation import Definition, Guard, Reformulation, Selection
from nlsolver.model.functions import STRICT_MARGIN
from nlsolver.model.problem import Constraint, Variable

# With a larger big-M, a binary that the LP takes for whole could hide a miss of the size of the model's numbers.
MAX_BIG_M = 1e6
MAX_MARGIN_SHARE = 1e-3  # of the range of what is compared, or of one step
MAX_DENOMINATOR = 1000  # of the weights of integers, for their sum to count as lying on a grid
WHOLE_MARGIN = 5e-8  # for integers off such a grid. They have no tolerance, and 0.333333 * 9 must stay below 3.
MAX_ROW_SCALE = 1e6


class Literals:
    """Adds variables and rows to a reformulation. They are named after `owner`, the constraint that needs them."""

    def __init__(self, problem: Reformulation, ranges: Ranges) -> None:
        self._problem = problem
        self._graph = problem.graph
        self._ranges = ranges
        self.always = self._graph.constant(1)
        self.never = self._graph.constant(0)
        self.owner = ""
        self._conjunctions: dict[tuple[int, int], int] = {}

    def variable(self, value: int | None, lower: float = 0.0, upper: float = 1.0, integer: bool = True) -> int:
        """A new variable, by default a binary. At a point of the model as written, it has the expression's value."""
        number = len(self._problem.variables)
        if value is not None:
            self._problem.additions.append(Definition(number, value))
        name = f"<logic {number - len(self._problem.written.variables) + 1} of {self.owner}>"
        return self._problem.add_variable(Variable(name, lower, upper, integer))

    def row(self, terms: Sequence[tuple[int, float]], lower: float = -math.inf, upper: float = math.inf) -> None:
        self._problem.constraints.append(Constraint(self.owner, self._graph.sum(terms), lower, upper))

    def opposite(self, literal: int) -> int:
        return self._graph.sum([(literal, -1.0)], 1.0)

    def both(self, first: int, second: int) -> int:
        """A literal that is 1 where both are. It may be 1 elsewhere too, which only ever asks for more."""
        if first in (self.always, second) or second == self.never:
            return second
        if second == self.always or first == self.never:
            return first
        if (first, second) not in self._conjunctions:
            literal = self._conjunctions[first, second] = self.variable(self._graph.product(first, second))
            self.row([(first, 1.0), (second, 1.0), (literal, -1.0)], upper=1.0)
            self.row([(literal, 1.0), (first, -1.0)], upper=0.0)
            self.row([(literal, 1.0), (second, -1.0)], upper=0.0)
        return self._conjunctions[first, second]

    def either(self, literals: Sequence[int]) -> int:
        """A literal that is 1 where any of these is."""
        distinct = [literal for literal in dict.fromkeys(literals) if literal != self.never]
        if self.always in distinct or not {self.opposite(literal) for literal in distinct}.isdisjoint(distinct):
            return self.always
        if len(distinct) <= 1:
            return distinct[0] if distinct else self.never
        union = self.variable(self._graph.extremum("max", distinct))
        for literal in distinct:
            self.row([(literal, 1.0), (union, -1.0)], upper=0.0)
        self.row([(union, 1.0), *((literal, -1.0) for literal in distinct)], upper=0.0)
        return union

    def select(self, literal: int, options: list[tuple[int, bool]], given: list[int | None]) -> list[int]:
        """A literal for each option of a disjunction, of which one is 1 where `literal` is.

        `given` has the literal of each option that is one already, such as a comparison of a binary with 0.
        """
        known = [one for one in given if one is not None]
        if len(options) == len(known) + 1 and (not known or (len(known) == 1 and literal == self.always)):
            rest = self.opposite(known[0]) if known else literal
            return [rest if one is None else one for one in given]
        if len(options) == 2 and not known and literal == self.always:
            self._problem.additions.append(Selection(literal, options, [len(self._problem.variables), None]))
            first = self.variable(None)
            return [first, self.opposite(first)]
        chosen = []
        numbers: list[int | None] = []
        for one in given:
            numbers.append(len(self._problem.variables) if one is None else None)
            chosen.append(self.variable(None) if one is None else one)
        self._problem.additions.append(Selection(literal, options, numbers))
        self.row([*((one, 1.0) for one in chosen), (literal, -1.0)], 0.0, math.inf if known else 0.0)
        return chosen

    def blend(self, literal: int, then: int, otherwise: int) -> int:
        """`then` where the literal is 1, else `otherwise`. McCormick's rows for the products are the big-M rows."""
        graph = self._graph
        if all(graph[at].op == "variable" for branch in (then, otherwise) for at in graph.flatten(branch)[0]):
            change = graph.sum([(then, 1.0), (otherwise, -1.0)])
            return graph.sum([(otherwise, 1.0), (graph.product(literal, change), 1.0)])
        parts = [graph.product(literal, then), graph.product(self.opposite(literal), otherwise)]
        return graph.sum((part, 1.0) for part in parts)

    def imply_at_most(self, literal: int, excess: int) -> None:
        """excess <= 0 where the literal is 1: by a big-M if one is proven, else by a product, which is branched on."""
        big_m = self._ranges[excess].upper
        if big_m <= 0 or literal == self.never:
            return
        if literal == self.always:
            self.row([(excess, 1.0)], upper=0.0)
        elif big_m <= MAX_BIG_M:
            self.row([(excess, 1.0), (self.opposite(literal), -big_m)], upper=0.0)
        else:
            self.row([(self._graph.product(literal, excess), 1.0)], upper=0.0)

    def imply_zero(self, literal: int, difference: int) -> None:
        least, most = self._ranges[difference]
        if literal == self.always or min(-least, most) > MAX_BIG_M:
            self.row([(self._graph.product(literal, difference), 1.0)], 0.0, 0.0)
        else:
            self.imply_at_most(literal, difference)
            self.imply_at_most(literal, self._graph.scale(difference, -1))

    def imply_positive(self, literal: int, difference: int, of_step: bool = False) -> None:
        """difference > 0 where the literal is 1. `of_step` says that it is the distance to the next integer."""
        graph = self._graph
        margin = self._next_on_grid(difference)
        if margin is None:
            margin = self._margin(difference, of_step)
            if self._ranges[difference].lower > 0:
                margin = self._ranges[difference].lower
            else:
                self._problem.has_margins = True
        # The row is scaled, so that its own tolerance cannot swallow a small margin.
        scale = min(max(1.0, STRICT_MARGIN / margin), MAX_ROW_SCALE)
        if self._ranges[difference].lower < margin:
            terms, constant = graph.flatten(difference)
            excess = graph.sum_of({at: -scale * weight for at, weight in terms.items()}, scale * (margin - constant))
            self.imply_at_most(literal, excess)
        self.guard(literal, graph.sum([(difference, -1.0)], margin / 2))

    def guard(self, literal: int, excess: int) -> None:
        """Has every point checked for excess <= 0, exactly, where the literal is 1."""
        if literal != self.never and self._graph.constant_value(excess) is None:
            self._problem.guards.append(Guard(literal, excess))

    def _next_on_grid(self, difference: int) -> float | None:
        """The least positive value of a sum of integers with simple weights, where it is one."""
        terms, constant = self._graph.flatten(difference)
        if not terms:
            return constant if constant > 0 else 1.0
        if not all(map(self._ranges.is_whole, terms)):
            return None
        from fractions import Fraction  # late: it loads the decimal module

        unit = min(map(abs, terms.values()))
        ratios = [weight / unit for weight in terms.values()]
        fractions = [Fraction(ratio).limit_denominator(MAX_DENOMINATOR) for ratio in ratios]
        denominator = math.lcm(*(fraction.denominator for fraction in fractions))
        is_simple = all(math.isclose(*pair, rel_tol=1e-14) for pair in zip(ratios, fractions, strict=True))
        if denominator > MAX_DENOMINATOR or not is_simple:
            return None
        step = unit / denominator
        steps = constant / step
        if abs(steps - round(steps)) <= 1e-13 * abs(steps):
            return step
        return step * (steps - math.floor(steps))

    def _margin(self, difference: int, of_step: bool) -> float:
        """STRICT_MARGIN in the units of the variables, but only a small share of the values that there are."""
        terms, constant = self._graph.flatten(difference)
        weights = [abs(weight) for at, weight in terms.items() if not self._ranges.is_whole(at)]
        if not weights:
            return WHOLE_MARGIN
        unit = min(weights)
        if of_step:
            return min(STRICT_MARGIN * max(unit, 1.0), MAX_MARGIN_SHARE)
        margin = max(STRICT_MARGIN * unit, 5 * ROUNDING_ALLOWANCE * abs(constant))
        least, most = self._ranges[difference]
        if most > OVERSHOOT * max(abs(constant), min(most - least, 1.0)) and most > least:
            return min(margin, MAX_MARGIN_SHARE * (most - least), most / 2)
        return margin
