"""`Model`: builds a Problem from Python expressions."""

import math
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import fields, replace
from types import MappingProxyType
from typing import TYPE_CHECKING, overload

from nlsolver.errors import InputError, nearest_hint
from nlsolver.model.expression import Expression, ModelGraph, Relation, Term, node_in
from nlsolver.model.graph import Graph
from nlsolver.model.labels import indexed_name, keys_over, labels_in, parts_of
from nlsolver.model.printing import problem_text
from nlsolver.model.problem import Constraint, Problem, SosSet, Variable
from nlsolver.model.values import Label, value_at

if TYPE_CHECKING:
    from numpy import ndarray
    from numpy.typing import ArrayLike

_MAX_DISPLAYED_LINES = 30  # of the constraints and of the variables, when a console or a notebook shows a model


class Var(Expression):
    """A variable as an expression. Its `name` is its key in a result."""

    __slots__ = ("_variable", "index")

    def __init__(self, graph: ModelGraph, index: int) -> None:
        self.index = index
        self._variable = graph.variables[index]
        super().__init__(graph, [(graph.variable(index), 1.0)])

    def __repr__(self) -> str:
        return self.name

    @property
    def name(self) -> str:
        return self._variable.name

    @property
    def lower(self) -> float:
        return self._variable.lower

    @lower.setter
    def lower(self, value: float) -> None:
        self.set_bounds(value, self.upper)

    @property
    def upper(self) -> float:
        return self._variable.upper

    @upper.setter
    def upper(self, value: float) -> None:
        self.set_bounds(self.lower, value)

    @property
    def start(self) -> float | None:
        return self._variable.start

    @start.setter
    def start(self, value: float | None) -> None:
        self._variable.start = _checked_start(self.name, value)

    def set_bounds(self, lower: float, upper: float) -> None:
        self._variable.lower, self._variable.upper = _checked_range(f"variable {self.name}", lower, upper)

    def fix(self, value: float) -> None:
        self.set_bounds(value, value)
        self._variable.start = float(value)
        self._variable.semi = False


class Model:
    def __init__(self, name: str = "") -> None:
        self._graph = ModelGraph([])
        self._problem = Problem(name, self._graph, self._graph.variables)
        self._variables: dict[str, Var] = {}
        self._row_names: set[str] = set()  # of constraints, SOS sets and their families

    @classmethod
    def from_problem(cls, problem: Problem) -> "Model":
        """A model that can be changed, from what `nlsolver.read` gives. The problem is left as it is."""
        if not isinstance(problem, Problem):
            hint = "Read a file with nlsolver.read(path) first."
            raise InputError(f"expected a Problem, not {type(problem).__name__}", hint=hint)
        model = cls()
        model._problem = _copy_onto(model._graph, problem)
        model._graph.variables = model._problem.variables
        model._variables = {variable.name: Var(model._graph, at) for at, variable in enumerate(problem.variables)}
        model._row_names = {row.name for row in problem.constraints} | {sos.name for sos in problem.sos_sets}
        return model

    def __getitem__(self, name: str) -> Var:
        return self._variables[name]

    def __str__(self) -> str:
        return problem_text(self._problem)

    def __repr__(self) -> str:
        return problem_text(self._problem, _MAX_DISPLAYED_LINES)

    @property
    def variables(self) -> Mapping[str, Var]:
        return MappingProxyType(self._variables)

    @property
    def constraints(self) -> Mapping[str, Relation]:
        """The constraints as they stand, by name."""
        rows = self._problem.constraints
        return MappingProxyType({row.name: Relation(self._expression(row.body), row.lower, row.upper) for row in rows})

    @property
    def objective(self) -> Expression | None:
        return None if self._problem.objective is None else self._expression(self._problem.objective)

    def variable(
        self,
        name: str,
        lower: float = -math.inf,
        upper: float = math.inf,
        *,
        start: float | None = None,
        integer: bool = False,
        semi: bool = False,
    ) -> Var:
        """With `semi`, zero is allowed as well as [lower, upper]."""
        _check_name("variable", name, self._variables)
        lower, upper = _checked_range(f"variable {name}", lower, upper)
        self._problem.add_variable(Variable(name, lower, upper, integer, _checked_start(name, start), semi))
        self._variables[name] = Var(self._graph, len(self._problem.variables) - 1)
        return self._variables[name]

    def integer(
        self, name: str, lower: float = -math.inf, upper: float = math.inf, *, start: float | None = None
    ) -> Var:
        return self.variable(name, lower, upper, start=start, integer=True)

    def binary(self, name: str, *, start: float | None = None) -> Var:
        return self.integer(name, 0, 1, start=start)

    def array(
        self,
        name: str,
        shape: int | tuple[int, ...],
        lower: "ArrayLike" = -math.inf,
        upper: "ArrayLike" = math.inf,
        *,
        start: "ArrayLike | None" = None,
        integer: "ArrayLike" = False,
        semi: "ArrayLike" = False,
    ) -> "ndarray":
        """A numpy array of variables named `name(i,j)`. Each argument after the shape is one value or an array."""
        import numpy as np

        from nlsolver.model.arrays import ExpressionArray
        from nlsolver.model.sparse import allow_sparse_products

        allow_sparse_products()
        array = np.empty(shape, dtype=object)
        try:
            columns = [np.broadcast_to(np.asarray(x), array.shape) for x in (lower, upper, start, integer, semi)]
        except ValueError:
            raise InputError(f"the bounds and starts of {name} do not fit its shape {array.shape}") from None
        for at in np.ndindex(array.shape):
            least, most, first, is_integer, is_semi = (column.item(at) for column in columns)
            array[at] = self.variable(
                indexed_name(name, at), least, most, start=first, integer=bool(is_integer), semi=bool(is_semi)
            )
        return array.view(ExpressionArray)

    def indexed(
        self,
        name: str,
        *sets: Iterable[Hashable],
        lower: float | Mapping[Label, float] = -math.inf,
        upper: float | Mapping[Label, float] = math.inf,
        start: float | Mapping[Label, float] | None = None,
        integer: bool = False,
        semi: bool = False,
    ) -> dict[Hashable, Var]:
        """A variable named `name(a,b)` for each combination of labels. Bounds and starts are numbers or by label."""

        def entry(values: object, key: Hashable) -> float:
            try:
                return values[key] if hasattr(values, "keys") else values  # type: ignore[index,return-value]
            except KeyError:
                raise InputError(f"the bounds or starts of {name} have no entry for {key!r}") from None

        return {
            key: self.variable(
                indexed_name(name, parts_of(key)),
                entry(lower, key),
                entry(upper, key),
                start=entry(start, key),
                integer=integer,
                semi=semi,
            )
            for key in keys_over(name, sets)
        }

    def family(self, stem: str) -> dict[Hashable, Var]:
        """The variables named `stem(a,b)` or `stem[a,b]`, by their labels as text."""
        members: dict[Hashable, Var] = {}
        for name, variable in self._variables.items():
            if labels := labels_in(name, stem):
                members[labels if len(labels) > 1 else labels[0]] = variable
        if not members:
            raise InputError(f"the model has no indexed variable {stem}", hint=_hint(stem, self._variables))
        return members

    def constrain(self, relations: Relation | bool | Iterable[object], name: str | None = None) -> None:
        """Adds a relation, or each one of an array, a mapping or another iterable, named `name(i)`."""
        self._constrain(relations, self._free_name("c") if name is None else name, ())

    def remove(self, name: str) -> None:
        """Removes a constraint or an SOS set, or all those named `name(...)`."""

        def is_meant(other: str) -> bool:
            return other == name or labels_in(other, name) is not None

        if not any(map(is_meant, self._row_names)):
            raise InputError(f"the model has no constraint {name}", hint=_hint(name, self._row_names))
        self._problem.constraints = [row for row in self._problem.constraints if not is_meant(row.name)]
        self._problem.sos_sets = [sos for sos in self._problem.sos_sets if not is_meant(sos.name)]
        self._row_names = {other for other in self._row_names if not is_meant(other)}

    def _constrain(self, relations: object, stem: str, at: tuple[Hashable, ...]) -> None:
        name = indexed_name(stem, at)
        if isinstance(relations, Relation):
            if relations.is_strict:
                hint = "Use <=, >= or ==. To insist on a strict one, write all_of(x < y)."
                raise InputError("<, > and != are not constraints", hint=hint)
            _check_name("constraint", name, self._row_names)
            lower, upper = _checked_range(f"constraint {name}", relations.lower, relations.upper)
            body = node_in(self._problem.graph, relations.body)
            self._problem.constraints.append(Constraint(name, body, lower, upper))
            self._row_names.update((name, stem))
        elif isinstance(relations, Mapping):
            for key, relation in relations.items():
                self._constrain(relation, stem, (*at, *parts_of(key)))
        elif isinstance(relations, Iterable) and not isinstance(relations, str):
            for position, relation in enumerate(relations):
                self._constrain(relation, stem, (*at, position))
        elif type(relations).__name__ not in ("bool", "bool_"):  # numpy's too
            raise InputError(f"constraint {name} is not a comparison", hint="Write it with <=, >=, == or between.")
        elif not relations:
            raise InputError(f"constraint {name} has no variable and is false")

    def sos(self, order: int, members: Iterable[Var], name: str | None = None) -> None:
        """At most `order` (1 or 2) members are nonzero, and those are neighbours."""
        name = self._free_name("sos") if name is None else name
        _check_name("SOS set", name, self._row_names)
        members = list(members)
        if order not in (1, 2):
            raise InputError(f"the order of SOS set {name} must be 1 or 2, not {order}")
        if not all(isinstance(member, Var) and member.graph is self._problem.graph for member in members):
            raise InputError(f"the members of SOS set {name} must be variables of this model")
        indices = [member.index for member in members]
        if len(set(indices)) < len(indices):
            raise InputError(f"SOS set {name} lists a variable twice")
        self._problem.sos_sets.append(SosSet(name, order, indices))
        self._row_names.add(name)

    def minimize(self, objective: Term) -> None:
        self._problem.objective = node_in(self._graph, objective)
        self._problem.maximize = False

    def maximize(self, objective: Term) -> None:
        self._problem.objective = node_in(self._graph, objective)
        self._problem.maximize = True

    @overload
    def value(self, term: Term, point: Mapping[str, float]) -> float: ...
    @overload
    def value(self, term: Mapping[Label, Term], point: Mapping[str, float]) -> dict[Label, float]: ...
    @overload
    def value(self, term: "ndarray | Sequence[Term]", point: Mapping[str, float]) -> "ndarray": ...
    def value(
        self, term: "Term | Mapping[Label, Term] | ndarray | Sequence[Term]", point: Mapping[str, float]
    ) -> object:
        """An expression, or several, at a point such as `Result.variables`. NaN where it is undefined."""
        return value_at(term, point)

    def problem(self) -> Problem:
        """The model as it stands. Later changes to either leave the other alone."""
        return _copy_onto(Graph(), self._problem)

    def _expression(self, node: int) -> Expression:
        return Expression(self._graph, [(node, 1.0)])

    def _free_name(self, stem: str) -> str:
        number = len(self._row_names) + 1
        while f"{stem}{number}" in self._row_names:
            number += 1
        return f"{stem}{number}"


def _copy_onto(graph: Graph, source: Problem) -> Problem:
    """A plain Problem that shares nothing changeable with the source, and whose expressions fill an empty graph."""
    for node in source.graph.nodes:
        graph.intern(node)
    graph.black_boxes.extend(source.graph.black_boxes)
    problem = Problem(**{part.name: getattr(source, part.name) for part in fields(Problem)})
    problem.graph = graph
    problem.variables = [replace(variable) for variable in source.variables]
    problem.constraints = [replace(constraint) for constraint in source.constraints]
    problem.sos_sets = [replace(sos, members=list(sos.members)) for sos in source.sos_sets]
    problem.options = dict(source.options)
    return problem


def _hint(stem: str, names: Iterable[str]) -> str:
    return nearest_hint(stem, sorted({name.partition("(")[0].partition("[")[0] for name in names}))


def _check_name(kind: str, name: object, taken: Mapping[str, Var] | set[str]) -> None:
    if not isinstance(name, str) or not name.strip():
        raise InputError(f"the name of a {kind} must be text, not {name!r}")
    if name in taken:
        raise InputError(f"the name {name} is already taken", hint=f"Give each {kind} a name of its own.")


def _checked_range(owner: str, lower: float, upper: float) -> tuple[float, float]:
    try:
        lower, upper = float(lower), float(upper)
    except (TypeError, ValueError):
        raise InputError(f"the bounds of {owner} must be numbers", hint="For no bound, use math.inf.") from None
    if not lower <= upper or lower == math.inf or upper == -math.inf:
        raise InputError(f"no number lies between the bounds {lower} and {upper} of {owner}")
    return lower, upper


def _checked_start(name: str, start: float | None) -> float | None:
    if start is not None and not math.isfinite(start):
        raise InputError(f"the start of variable {name} is {start}")
    return None if start is None else float(start)
