"""A model as it was read: what every reader returns and every writer and method takes."""

import math
from dataclasses import dataclass, field

from nlsolver.model.graph import CONDITIONS, Graph
from nlsolver.records import Record


@dataclass(slots=True, repr=False, eq=False)
class Variable(Record):
    """A variable, with its bounds and its start value."""

    name: str
    lower: float = -math.inf
    upper: float = math.inf
    integer: bool = False
    start: float | None = None
    semi: bool = False  # semicontinuous or semi-integer: zero is allowed as well as [lower, upper]


@dataclass(slots=True, repr=False, eq=False)
class Constraint(Record):
    """lower <= body <= upper, where the body is an expression of the problem's graph."""

    name: str
    body: int
    lower: float = -math.inf
    upper: float = math.inf

    def is_logical(self, graph: Graph) -> bool:
        """Whether the row says that a condition holds."""
        return graph[self.body].op in CONDITIONS and 0 < self.lower <= 1 <= self.upper


@dataclass(slots=True, repr=False, eq=False)
class SosSet(Record):
    """At most `order` (1 or 2) members are nonzero, and those are neighbours in the list."""

    name: str
    order: int
    members: list[int]


@dataclass(repr=False, eq=False)
class Problem(Record):
    """A model: its variables, and its constraints and objective as expressions of one graph."""

    name: str = ""
    graph: Graph = field(default_factory=Graph, repr=False)
    variables: list[Variable] = field(default_factory=list, repr=False)
    constraints: list[Constraint] = field(default_factory=list, repr=False)
    sos_sets: list[SosSet] = field(default_factory=list, repr=False)
    objective: int | None = field(default=None, repr=False)  # None asks for any feasible point
    maximize: bool = False
    options: dict[str, float] = field(default_factory=dict, repr=False)  # set by the file; the caller's win

    def add_variable(self, variable: Variable) -> int:
        """Returns the variable as an expression."""
        self.variables.append(variable)
        return self.graph.variable(len(self.variables) - 1)

    def require(self, name: str, condition: int) -> None:
        """Adds a logical constraint: a row that holds its condition's value at 1."""
        self.constraints.append(Constraint(name, self.graph.condition(condition), lower=1.0))

    def roots(self) -> list[int]:
        """Every constraint's body, then the objective if there is one."""
        bodies = [constraint.body for constraint in self.constraints]
        return bodies if self.objective is None else [*bodies, self.objective]
