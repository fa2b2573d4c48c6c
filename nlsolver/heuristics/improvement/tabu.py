"""Tabu search for a model of binaries whose objective is a polynomial and whose rows are linear."""

from functools import cached_property
from itertools import count

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.heuristics.improvement.tabu_walk import TabuWalk
from nlsolver.model.graph import Graph, Node

Polynomial = dict[frozenset[int], float]  # the coefficient of each product of binaries

MAX_PRODUCTS = 1_000_000  # of two terms, in multiplying the objective out
MAX_EXPONENT = 8
WORK_PER_TERM = 2e-6
WORK_PER_STEP = 1.5e-9
FIRST_STEPS_PER_COLUMN = 1500
MAX_WALK_STEPS = 50_000_000
WALK_GROWTH = 1.5
TENURE_SHARES = (0.01, 0.03, 0.08, 0.25)  # of the variables; which is best differs by model
MIN_TENURE = 5
TIE_BREAK = 0.1  # between the variables of a choice
KICK_SHARES = (0.0, 0.05, 0.2, 0.5)  # of the variables, flipped before a walk


class Tabu(Heuristic):
    """Each call is a walk from a perturbed incumbent for each tenure. The walks grow from call to call."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._steps = min(FIRST_STEPS_PER_COLUMN * context.formulation.size, MAX_WALK_STEPS)

    def run(self, box: Box, point: FloatArray) -> Turn:
        if self._walk is None:
            return Turn.IDLE
        for share in TENURE_SHARES:
            self._take_walk(self._walk, point, max(MIN_TENURE, round(share * self.context.formulation.variables)))
        self._steps = min(round(WALK_GROWTH * self._steps), MAX_WALK_STEPS)
        return Turn.AGAIN

    def _take_walk(self, walk: TabuWalk, point: FloatArray, tenure: int) -> None:
        context = self.context
        size = context.formulation.variables
        lower = context.own_box.lower[:size]
        centre = context.incumbent.point
        start = ((point[:size] if centre is None else centre) - lower).round()
        is_kicked = context.random_shares(size) < context.random.choice(KICK_SHARES)
        start = np.where(is_kicked, 1 - start, start) + TIE_BREAK * context.random_shares(size)
        steps_before = walk.steps
        best = walk.walk(start, tenure, self._steps)
        context.clock.work += WORK_PER_STEP * (walk.steps - steps_before)
        if walk.best_objective < context.incumbent.value:
            context.offer_in_any_order(lower + best, "tabu search")
        context.clock.check()

    @cached_property
    def _walk(self) -> TabuWalk | None:
        """None unless the model has the form that the walk needs."""
        context = self.context
        problem = context.unordered_problem
        assert problem.objective is not None
        expansion = _Expansion(problem.graph, context.own_box)
        objective, *bodies = expansion.of([problem.objective, *(row.body for row in problem.constraints)])
        context.clock.work += WORK_PER_TERM * expansion.terms
        if objective is None:
            return None
        rows = Rows()
        choice_of = np.full(context.formulation.variables, -1, dtype=np.intc)
        choices = count()
        for row, body in zip(problem.constraints, bodies, strict=True):
            if body is None or any(len(factors) > 1 for factors in body):
                return None
            constant = body.get(frozenset(), 0.0)
            scale = max((abs(weight) for factors, weight in body.items() if factors), default=0.0) or 1.0
            weights = {x: weight / scale for factors, weight in body.items() for x in factors}
            lower = (row.lower - constant) / scale
            upper = (row.upper - constant) / scale
            is_choice = lower == upper and set(weights.values()) == {lower} and abs(lower) == 1
            if is_choice and (choice_of[list(weights)] < 0).all():
                choice_of[list(weights)] = next(choices)
            else:
                rows.add(weights, lower, upper)
        monomials = Rows()
        for factors, coefficient in objective.items():
            monomials.add(dict.fromkeys(sorted(factors), 1.0), coefficient, coefficient)
        return TabuWalk(monomials, rows, choice_of, context.random.getrandbits(60))


class _Expansion:
    """Multiplies expressions out, in the variables' distances from their lower bounds, for which b^2 = b."""

    def __init__(self, graph: Graph, box: Box) -> None:
        self._graph = graph
        self._box = box
        self.terms = 0  # that it has handled
        self._products = 0

    def of(self, roots: list[int]) -> list[Polynomial | None]:
        """None for an expression that is no polynomial, or too large a one."""
        known: dict[int, Polynomial] = {}
        for at in self._graph.reachable(roots):
            node = self._graph[at]
            if all(argument in known for argument in node.args):
                expanded = self._expand(node, [known[argument] for argument in node.args])
                if expanded is not None:
                    known[at] = expanded
                    self.terms += len(expanded)
        return [known.get(root) for root in roots]

    def _expand(self, node: Node, args: list[Polynomial]) -> Polynomial | None:
        if node.op == "variable":
            x = int(node.value)
            lower = self._box.lower.item(x)
            terms = {frozenset(): lower, frozenset([x]): self._box.upper.item(x) - lower}
            return {factors: weight for factors, weight in terms.items() if weight}
        if node.op == "sum":
            total: Polynomial = {frozenset(): node.value} if node.value else {}
            for argument, weight in zip(args, node.weights, strict=True):
                for factors, coefficient in argument.items():
                    total[factors] = total.get(factors, 0.0) + weight * coefficient
            return total
        if node.op == "product":
            return self._product(args)
        if node.op == "power" and node.value % 1 == 0 and 0 < node.value <= MAX_EXPONENT:
            return self._product(args * int(node.value))
        return None

    def _product(self, polynomials: list[Polynomial]) -> Polynomial | None:
        result, *others = polynomials
        for other in others:
            self._products += len(result) * len(other)
            if self._products > MAX_PRODUCTS:
                return None
            product: Polynomial = {}
            for left, left_weight in result.items():
                for right, right_weight in other.items():
                    factors = left | right
                    product[factors] = product.get(factors, 0.0) + left_weight * right_weight
            result = product
        return result
