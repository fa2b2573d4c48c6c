"""Random logic and step functions, against enumeration.

Each block has three variables. Its optimum is found by trying every point, with plain Python for the logic. Where the
variables are continuous, only a grid of halves is tried. Its best point mostly lies on a jump, and no proven bound may
cut it off.
"""

import itertools
import math
import operator

from planting import Planter

import nlsolver
from nlsolver import Expression, Relation, all_of, any_of, if_then_else, implies

MAX_DECADES = 1  # the margins of strict inequalities depend on the units
RELATIONS = (operator.le, operator.lt, operator.ge, operator.gt, operator.eq, operator.ne)
HALVES = [k / 2 for k in range(-4, 7)]
WHOLES = list(range(-2, 4))


def build(random):
    plant = Planter()
    is_discrete = random.random() < 0.5
    costs = []
    for _ in range(random.randint(1, 3)):
        kinds = [is_discrete or random.random() < 0.3 for _ in range(2)]
        grids = [*(WHOLES if is_whole else HALVES for is_whole in kinds), [0, 1]]
        best = None
        while best is None:
            cost = number(random, 3)
            rule = condition(random, 2)
            best = min(_feasible_points(cost, rule, grids), default=None)
        variables = [
            plant.variable(value, grid[0], grid[-1], integer=grid is not HALVES)
            for value, grid in zip(best[1], grids, strict=True)
        ]
        plant.model.constrain(all_of(rule(variables)))
        costs.append(cost(variables))
    plant.model.minimize(sum(costs))
    return plant.planted(is_optimal=is_discrete)


def _feasible_points(cost, rule, grids):
    return ((cost(point), point) for point in itertools.product(*grids) if rule(point))


def linear(random):
    weights = [random.choice([-2, -1, -0.5, 0, 0.5, 1, 1, 3]) for _ in range(3)]
    weights[random.randrange(3)] = random.choice([-1, 1])
    shift = random.choice([0, 0, 0.5, -1, 2])
    return lambda x: sum(weight * value for weight, value in zip(weights, x, strict=True)) + shift


def number(random, depth):
    """A function of the block's variables, or of numbers in their place. On numbers it never calls nlsolver."""
    if not depth:
        return linear(random)
    first = number(random, depth - 1)
    kind = random.choice(["step", "step", "if", "if", "guarded", "sum", "sum", "piecewise"])
    if kind == "step":
        plain, symbolic = random.choice(STEPS)
        return lambda x: symbolic(first(x)) if isinstance(x[0], Expression) else plain(first(x))
    if kind == "piecewise":
        values = [random.randint(-3, 3) for _ in range(4)]
        return lambda x: _piecewise(first(x), values)
    second = number(random, random.randrange(depth))
    if kind == "sum":
        weight = random.choice([-1, 0.5, 2])
        return lambda x: first(x) + weight * second(x)
    if kind == "guarded":
        inner = linear(random)
        return lambda x: _choose(inner(x) >= 0.5, lambda: _reciprocal_step(inner(x)), lambda: second(x))
    test = condition(random, depth - 1)
    return lambda x: _choose(test(x), lambda: first(x), lambda: second(x))


def condition(random, depth):
    if not depth or random.random() < 0.2:
        relation = random.choice(RELATIONS)
        side = number(random, random.randint(0, min(depth, 1)))
        return lambda x: relation(side(x), 0)
    parts = [condition(random, depth - 1) for _ in range(random.randint(2, 3))]
    plain, symbolic = random.choice(JUNCTIONS)
    return lambda x: (symbolic if isinstance(x[0], Expression) else plain)([part(x) for part in parts])


def _choose(test, then, otherwise):
    if isinstance(test, Relation):
        return if_then_else(test, then(), otherwise())
    return then() if test else otherwise()


def _reciprocal_step(value):
    """Undefined left of 0, where its branch is not taken."""
    if isinstance(value, Expression):
        return nlsolver.floor(2 / nlsolver.sqrt(value) ** 2)
    return math.floor(2 / value)


def _piecewise(value, values):
    places = [-2, 0, 1, 3]
    if isinstance(value, Expression):
        return nlsolver.piecewise(value, places, values)
    piece = (value >= 0) + (value >= 1)
    share = (value - places[piece]) / (places[piece + 1] - places[piece])
    return values[piece] + share * (values[piece + 1] - values[piece])


STEPS = [
    (math.floor, nlsolver.floor),
    (math.ceil, nlsolver.ceil),
    (math.trunc, nlsolver.trunc),
    (round, round),
    (lambda value: (value > 0) - (value < 0), nlsolver.sign),
    (lambda value: value % 2, lambda value: value % 2),
]
JUNCTIONS = [
    (all, all_of),
    (any, any_of),
    (any, any_of),
    (lambda parts: not any(parts), lambda parts: ~any_of(parts)),
    (lambda parts: not parts[0] or parts[1], lambda parts: implies(parts[0], parts[1])),
]
