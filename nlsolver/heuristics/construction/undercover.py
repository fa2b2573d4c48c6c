"""Undercover (Berthold and Gleixner, 2014): fixes a few variables so that the rest is a MIP, and solves that.

With the incumbent's values and another cover each time, it alternates between the two sides of a bilinear model.
"""

from collections import Counter
from functools import cached_property

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.formulation.enforcement import Enforcement
from nlsolver.heuristics.fixing import fix_in_order
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.heuristics.submip import SubMip
from nlsolver.operators.product import Product, Quotient

MAX_NODES = 100
MAX_COVER_SHARE = 0.9  # of the variables; a larger cover leaves the MIP nothing to choose
LP_REFERENCE_SHARE = 0.25  # of the calls, which take the LP point's values although there is an incumbent
WORK_PER_TERM = 3e-6

Choice = list[frozenset[int]]  # a term is linear or convex once the variables of any one of these sets are fixed


class Undercover(Heuristic):
    def run(self, box: Box, point: FloatArray) -> Turn:
        context = self.context
        cover = self._cover()
        if not 0 < len(cover) <= MAX_COVER_SHARE * context.formulation.variables:
            return Turn.IDLE
        centre = context.incumbent.point
        reference = point if centre is None or context.random.random() < LP_REFERENCE_SHARE else centre
        fixed = fix_in_order(context, context.formulation.box, np.array(cover, dtype=np.intc), reference)
        if fixed is not None:
            points = SubMip.of_relaxation(context, fixed).solve(MAX_NODES, context.incumbent.cutoff).points
            if points:
                context.incumbent.offer(points[-1], "undercover")
                context.solve_locally(points[-1], "undercover")
        return Turn.DONE

    def _cover(self) -> list[int]:
        """A greedy one. Each call at random prefers the variables in many terms, or those in few."""
        random = self.context.random
        uses = Counter(x for choice in self._choices for variables in choice for x in variables)
        exponent = random.choice((-1, -1, 1))
        prices = {x: count**exponent * random.uniform(1, 2) for x, count in uses.items()}
        cover: set[int] = set()
        for choice in random.sample(self._choices, len(self._choices)):
            cover |= min(choice, key=lambda variables: sum(prices[x] for x in variables - cover))
        self.context.clock.work += WORK_PER_TERM * len(self._choices)
        return random.sample(sorted(cover), len(cover))

    @cached_property
    def _choices(self) -> list[Choice]:
        formulation = self.context.formulation
        box = self.context.own_box
        is_binary = box.integer & (box.upper - box.lower <= 1)
        supports = {x: frozenset([x]) for x in range(formulation.variables)}
        choices = []
        for column, definition in formulation.lifting.definitions.items():
            args = list(definition[0] if isinstance(definition, tuple) else definition.args)
            parts = [supports.get(argument, frozenset()) for argument in args]
            supports[column] = frozenset().union(*parts)
        for side in Enforcement(formulation, box).terms:
            parts = [supports.get(argument, frozenset()) for argument in side.term.args]
            if side.convex or not side.enforced:
                continue
            if isinstance(side.term, Product):
                if not is_binary[list(side.term.args)].any():
                    choices.append(parts)
            elif isinstance(side.term, Quotient):
                choices.append(parts[1:])
            else:
                choices.append([frozenset().union(*parts)])
        return choices
