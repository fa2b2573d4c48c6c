"""Streams between components, and the scope that names a component's variables and equations."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from nlsolver.model.builder import Model, Var
from nlsolver.model.expression import Relation, Term
from nlsolver.models.cogeneration.components.limits import Range

UNSET = math.nan  # of a quantity that no equation needs; an expression refuses it


@dataclass(frozen=True)
class Gas:
    flows: Mapping[str, Term]  # kmol/s of each species
    enthalpy_flow: Term  # MW
    temperature: Term = UNSET
    flow: Term = UNSET  # kmol/s in all


@dataclass(frozen=True)
class Water:
    flow: Term  # kg/s
    temperature: Term
    pressure: Term
    enthalpy: Term  # MJ/kg
    enthalpy_flow: Term  # MW
    quality: Term = UNSET  # the share of vapour in wet steam


def bounds_of(quantity: Term) -> Range:
    """The range of a stream's quantity that is a variable or a number."""
    return (quantity.lower, quantity.upper) if isinstance(quantity, Var) else (float(quantity), float(quantity))


@dataclass(frozen=True)
class Scope:
    """A component at an operating point. Its variables are named `<point>_<component>_<quantity>`."""

    model: Model
    point: str
    component: str = ""
    at_design: bool = True  # whether this point sizes the plant
    nominal: dict[str, Term] = field(default_factory=dict)  # the sizes, by `<component>_<quantity>`
    streams: dict[str, Gas | Water] = field(default_factory=dict)  # of this point, for reports
    starts: dict[str, float] = field(default_factory=dict)  # of the whole model, by variable
    known: Mapping[str, float] = field(default_factory=dict)  # a similar point's solution, to start from instead

    def inner(self, component: str) -> "Scope":
        return replace(self, component=self._key(component))

    def variable(self, quantity: str, bounds: Range, start: Term) -> Var:
        return self._add(quantity, bounds, self.start(start), integer=False)

    def binary(self, quantity: str, start: bool) -> Var:
        return self._add(quantity, (0, 1), float(start), integer=True)

    def define(self, quantity: str, bounds: Range, formula: Term) -> Var:
        """A variable that equals a formula."""
        variable = self.variable(quantity, bounds, formula)
        self.require(f"{quantity}_def", variable == formula)
        return variable

    def require(self, name: str, relation: Relation | bool) -> None:
        self.model.constrain(relation, self._name(name))

    def size(self, quantity: str, value: Term) -> Term:
        """A quantity's nominal value: the design point sets it, and the others read it."""
        if self.at_design:
            self.nominal[self._key(quantity)] = value
        return self.sized(quantity)

    def sized(self, quantity: str) -> Term:
        return self.nominal[self._key(quantity)]

    def show(self, name: str, stream: Gas | Water) -> None:
        self.streams[self._key(name)] = stream

    def start(self, term: Term) -> float:
        return self.model.value(term, self.starts)

    def _add(self, quantity: str, bounds: Range, start: float, integer: bool) -> Var:
        lower, upper = (float(f"{bound:.12g}") for bound in bounds)
        start = min(max(self.known.get(self._key(quantity), float(f"{start:.5g}")), lower), upper)
        variable = self.model.variable(self._name(quantity), lower, upper, start=start, integer=integer)
        self.starts[variable.name] = start
        return variable

    def _key(self, name: str) -> str:
        return f"{self.component}_{name}" if self.component else name

    def _name(self, name: str) -> str:
        return f"{self.point}_{self._key(name)}"
