"""The values of expressions at a point, singly or in arrays and dictionaries, and as a pandas Series."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, TypeVar, cast, overload

from nlsolver.errors import InputError, nearest_hint
from nlsolver.model.expression import Expression, ModelGraph, Term
from nlsolver.model.operations import finite

if TYPE_CHECKING:
    from numpy import ndarray
    from pandas import Series

Label = TypeVar("Label", bound=Hashable)
Point = Mapping[str, float]
_MAX_NAMES_FOR_A_HINT = 10_000


@overload
def value_at(terms: Term | str, point: Point) -> float: ...
@overload
def value_at(terms: Mapping[Label, Term], point: Point) -> dict[Label, float]: ...
@overload
def value_at(terms: "ndarray | Sequence[Term]", point: Point) -> "ndarray": ...
def value_at(terms: object, point: Point) -> object:
    """A number for an expression or a variable's name, a dictionary for a mapping, and an array for a sequence."""
    if isinstance(terms, Mapping):
        return dict(zip(terms, _values(terms.values(), point), strict=True))
    if isinstance(terms, list | tuple) or getattr(terms, "ndim", 0) > 0:
        import numpy as np

        items = np.asarray(terms, dtype=object)
        return np.array(_values(items.flat, point)).reshape(items.shape)
    return _values([terms], point)[0]


def series_at(terms: object, point: Point) -> "Series":
    """The values by label, by position in an array, or for None those of all variables by name."""
    try:
        import pandas as pd
    except ImportError:
        raise ImportError("a Series needs pandas: pip install pandas") from None
    import numpy as np

    if terms is None:
        return pd.Series(point, dtype=float)
    if isinstance(terms, Mapping):
        return pd.Series(value_at(terms, point), dtype=float)
    values = np.atleast_1d(value_at(cast("ndarray", terms), point))
    index = pd.MultiIndex.from_product([range(size) for size in values.shape]) if values.ndim > 1 else None
    return pd.Series(values.ravel(), index)


def _values(terms: Iterable[object], point: Point) -> list[float]:
    """NaN where a term is undefined. What the terms share is evaluated once."""
    terms = list(terms)
    roots: dict[ModelGraph, list[int]] = {}
    for term in terms:
        if isinstance(term, Expression):
            roots.setdefault(term.graph, []).append(term.node)
    known = {graph: _evaluated(graph, nodes, point) for graph, nodes in roots.items()}

    def value(term: object) -> float:
        if isinstance(term, Expression):
            return known[term.graph][term.node]
        if isinstance(term, str):
            return _named(term, point)
        if not hasattr(term, "__float__"):
            raise InputError(f"expected an expression or a number, not {type(term).__name__}")
        return finite(term)

    return [value(term) for term in terms]


def _evaluated(graph: ModelGraph, roots: list[int], point: Point) -> dict[int, float]:
    values = {index: _named(graph.variables[index].name, point) for index in graph.variables_in(roots)}
    return graph.evaluate(graph.reachable(roots), cast(Sequence[float], values))


def _named(name: str, point: Point) -> float:
    if name not in point:
        hint = nearest_hint(name, list(point)[:_MAX_NAMES_FOR_A_HINT])
        raise InputError(f"the point has no value for {name}", hint=hint)
    return point[name]
