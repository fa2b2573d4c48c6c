"""Builds a model around a planted point, which every row is made to hold."""

import math
from dataclasses import dataclass

import nlsolver
from nlsolver.model.problem import Problem


@dataclass
class Planted:
    problem: Problem
    point: list[float]  # feasible, unless a row was moved away from it on purpose
    is_optimal: bool = False  # the point is a global optimum, by construction or by enumeration


class Planter:
    """A `Model` whose variables each have a planted value. Set the objective on `model`, then call `planted`."""

    def __init__(self):
        self.model = nlsolver.Model("planted")
        self.values = {}

    def variable(self, value, lower=-math.inf, upper=math.inf, **kind):
        """`kind` takes the keywords of `Model.variable`, such as `integer`."""
        name = f"x{len(self.values) + 1}"
        self.values[name] = float(value)
        return self.model.variable(name, lower, upper, **kind)

    def binary(self, value):
        return self.variable(value, 0, 1, integer=True)

    def value(self, expression):
        return self.model.value(expression, self.values)

    def at_most(self, expression, slack=0.0):
        self.model.constrain(expression <= self.value(expression) + slack)

    def at_least(self, expression, slack=0.0):
        self.model.constrain(expression >= self.value(expression) - slack)

    def equal(self, expression):
        self.model.constrain(expression == self.value(expression))

    def define(self, expression, lower=-math.inf, upper=math.inf):
        """A new variable, and the equation that makes it equal to the expression."""
        defined = self.variable(self.value(expression), lower, upper)
        self.model.constrain(defined == expression)
        return defined

    def planted(self, is_optimal=False):
        return Planted(self.model.problem(), list(self.values.values()), is_optimal)
