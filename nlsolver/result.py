"""What a solve returns, and what it tells an observer on the way."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from enum import StrEnum
from itertools import islice
from typing import TYPE_CHECKING, overload

from nlsolver.errors import InputError
from nlsolver.records import FrozenRecord, Record

if TYPE_CHECKING:
    from numpy import ndarray
    from pandas import Series

    from nlsolver.model.expression import Term
    from nlsolver.model.values import Label

_MAX_DISPLAYED_VARIABLES = 50


class Status(StrEnum):
    OPTIMAL = "optimal"
    INFEASIBLE = "infeasible"
    UNBOUNDED = "unbounded"
    LOCALLY_OPTIMAL = "locally_optimal"
    NO_SOLUTION_FOUND = "no_solution_found"
    TIME_LIMIT = "time_limit"
    NODE_LIMIT = "node_limit"
    MEMORY_LIMIT = "memory_limit"
    INTERRUPTED = "interrupted"
    NUMERICAL_TROUBLE = "numerical_trouble"


def relative_gap(objective: float | None, bound: float | None) -> float | None:
    """|objective - bound| / max(|objective|, |bound|); None unless both are finite."""
    if objective is None or bound is None or not math.isfinite(objective - bound):
        return None
    return 0.0 if objective == bound else abs(objective - bound) / max(abs(objective), abs(bound))


@dataclass(frozen=True, repr=False, eq=False)
class Progress(FrozenRecord):
    """The state of the search, in the model's own sense."""

    seconds: float
    nodes: int
    open_nodes: int
    objective: float | None
    bound: float | None
    found_by: str = ""  # the step that has just improved the objective, if one has

    @property
    def gap(self) -> float | None:
        return relative_gap(self.objective, self.bound)


class _Valued:
    """Looks up variables and expressions at a point."""

    variables: dict[str, float]
    __iter__ = None  # or Python would iterate by asking for [0], [1] and so on, without end

    @overload
    def __getitem__(self, terms: "Term | str") -> float: ...
    @overload
    def __getitem__(self, terms: "Mapping[Label, Term]") -> "dict[Label, float]": ...
    @overload
    def __getitem__(self, terms: "ndarray | Sequence[Term]") -> "ndarray": ...
    def __getitem__(self, terms: "Term | str | Mapping[Label, Term] | ndarray | Sequence[Term]") -> object:
        """The value of a variable, a name or an expression, or of an array or a mapping of them."""
        from nlsolver.model.values import value_at

        return value_at(terms, self._point())

    def series(self, terms: "Mapping[Label, Term] | ndarray | Sequence[Term] | None" = None) -> "Series":
        """The same as a pandas Series. By default, all variables by name."""
        from nlsolver.model.values import series_at

        return series_at(terms, self._point())

    def _point(self) -> dict[str, float]:
        return self.variables

    def _variables_html(self) -> str:
        shown = islice(self.variables.items(), _MAX_DISPLAYED_VARIABLES)
        rows = [(name, f"{value:.10g}") for name, value in shown]
        if hidden := len(self.variables) - len(rows):
            rows.append((f"and {hidden} more", ""))
        return _html_table(rows)


@dataclass(frozen=True, repr=False, eq=False)
class Solution(_Valued, FrozenRecord):
    """A point that has passed the check against the model as read."""

    objective: float
    variables: dict[str, float]

    def _repr_html_(self) -> str:
        return _html_table([("Objective", f"{self.objective:.10g}")]) + self._variables_html()


@dataclass(frozen=True, repr=False, eq=False)
class Conflict(FrozenRecord):
    """Parts of a model, by name, that are proven to have no point in common."""

    constraints: list[str]  # and SOS sets
    lower_bounds: list[str]
    upper_bounds: list[str]
    domains: list[str]  # variables that must be binary, integer or semicontinuous
    is_minimal: bool  # without any one part, the others have a point


class PluginKind(StrEnum):
    REDUCTION = "reduction"
    HANDLER = "handler"
    SEPARATOR = "separator"
    HEURISTIC = "heuristic"
    PROPAGATOR = "propagator"


@dataclass(slots=True, repr=False, eq=False)
class Tally(Record):
    """What one plug-in has cost and found."""

    kind: PluginKind
    name: str
    calls: int = 0
    work: float = 0.0
    seconds: float = 0.0
    found: int = 0  # changes, rewritten expressions, cuts or better points, by kind


class Observer:
    """Follows a solve. The solver never prints: override what you want to hear of."""

    def note(self, text: str) -> None:
        """One line for the log."""

    def progress(self, progress: Progress) -> None:
        """Called on each better point, and otherwise a few times a second."""

    def incumbent(self, solution: Solution) -> bool | None:
        """Called on each better point. Return True to stop the run, which then ends as `interrupted`."""
        return None


_EXTRAS = (
    "bound_rests_on_mip",
    "beats_bound_by",
    "tolerated_violations",
    "undefined_constraints",
    "marginals",
    "reduced_costs",
    "ranked_solutions",
    "closest_point",
    "closest_violations",
    "missing_bounds",
    "gap_sources",
    "gap_variables",
)


@dataclass(repr=False, eq=False)
class Result(_Valued, Record):
    """How a solve has ended, with its best point and its bound, in the model's own sense."""

    status: Status
    sense: str
    objective: float | None = None
    bound: float | None = None
    bound_is_proven: bool = False
    variables: dict[str, float] = field(default_factory=dict)
    seconds: float = 0.0
    nodes: int = 0
    history: list[Progress] = field(default_factory=list, repr=False)
    stage_seconds: dict[str, float] = field(default_factory=dict, repr=False)
    # With the integers fixed: the objective's change for each unit that a constraint's or variable's bound rises.
    marginals: dict[str, float] = field(default_factory=dict, repr=False)
    reduced_costs: dict[str, float] = field(default_factory=dict, repr=False)
    # With the option `solutions`: this one and the next best, of which the first `ranked_solutions` are proven so.
    solutions: list[Solution] = field(default_factory=list, repr=False)
    ranked_solutions: int = field(default=0, repr=False)
    # With the option `explain`.
    conflict: Conflict | None = field(default=None, repr=False)
    closest_point: dict[str, float] = field(default_factory=dict, repr=False)
    closest_violations: dict[str, float] = field(default_factory=dict, repr=False)
    missing_bounds: dict[str, str] = field(default_factory=dict, repr=False)
    gap_sources: dict[str, float] = field(default_factory=dict, repr=False)
    gap_variables: dict[str, float] = field(default_factory=dict, repr=False)
    # The proof takes a bound from HiGHS's MIP solver, which rests on its tolerances.
    bound_rests_on_mip: bool = field(default=False, repr=False)
    # Where the point uses the feasibility tolerance, and what that gains over the proven bound if more than the gap.
    tolerated_violations: dict[str, float] = field(default_factory=dict, repr=False)
    beats_bound_by: float = field(default=0.0, repr=False)
    # If the model is infeasible only because a function in these is undefined.
    undefined_constraints: list[str] = field(default_factory=list, repr=False)
    # With the option `statistics`.
    statistics: list[Tally] = field(default_factory=list, repr=False)

    def __str__(self) -> str:
        lines = [f"Status     {self.status}"]
        if self.objective is not None:
            lines.append(f"Objective  {self.objective:.10g} ({self.sense})")
        if self.bound is not None:
            lines.append(f"Bound      {self.bound:.10g} ({'proven' if self.bound_is_proven else 'not proven'})")
        if self.objective is not None and self.bound is not None and self.gap is not None:
            absolute = f"absolute {abs(self.objective - self.bound):.3g}"
            # There a share of the value says nothing.
            is_around_zero = self.status is Status.OPTIMAL and self.gap >= 0.5
            lines.append("Gap        " + (absolute if is_around_zero else f"{100 * self.gap:.3g}% ({absolute})"))
        lines.append(f"Effort     {self.seconds:.2f} s, {self.nodes} node{'' if self.nodes == 1 else 's'}")
        return "\n".join(lines)

    def _repr_html_(self) -> str:
        """What a notebook shows."""
        return _html_table([line.split(maxsplit=1) for line in str(self).splitlines()]) + self._variables_html()

    def _point(self) -> dict[str, float]:
        if not self.variables and self.objective is None:
            raise InputError(f"the result has no point: its status is {self.status}")
        return self.variables

    @property
    def gap(self) -> float | None:
        return relative_gap(self.objective, self.bound)

    def to_json(self) -> dict[str, object]:
        extras = {name: getattr(self, name) for name in _EXTRAS}
        extras |= {"conflict": self.conflict and vars(self.conflict), "solutions": [*map(vars, self.solutions)]}
        extras["statistics"] = [asdict(tally) for tally in self.statistics]
        return {
            "format_version": 1,
            "status": self.status.value,
            "sense": self.sense,
            "objective": _finite(self.objective),
            "bound": _finite(self.bound),
            "gap": self.gap,
            "bound_is_proven": self.bound_is_proven,
            "variables": self.variables,
            "seconds": self.seconds,
            "nodes": self.nodes,
            "incumbents": [[round(step.seconds, 3), step.objective] for step in self.history if step.found_by],
            **{name: value for name, value in extras.items() if value},
        }


def _finite(number: float | None) -> float | None:
    return number if number is not None and math.isfinite(number) else None


def _html_table(rows: Sequence[Sequence[str]]) -> str:
    from html import escape

    cells = "".join(f"<tr><th>{escape(name)}</th><td>{escape(value)}</td></tr>" for name, value in rows)
    return f'<table class="tex2jax_ignore mathjax_ignore">{cells}</table>' if rows else ""
