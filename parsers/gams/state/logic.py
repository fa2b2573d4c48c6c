"""GAMS's logical operators, step functions and gamma functions of variables, as expressions of the graph."""

from collections.abc import Callable
from functools import partial

from nlsolver.model import conditions
from nlsolver.model.graph import Graph

_RELATIONS = {"eq": "==", "ne": "!=", "lt": "<", "le": "<=", "gt": ">", "ge": ">="}
_SIGNS = {
    "=": "eq",
    "==": "eq",
    ":=": "eq",
    "<>": "ne",
    "<": "lt",
    "<=": "le",
    ">": "gt",
    ">=": "ge",
    "->": "imp",
    "<=>": "eqv",
}


def function_of_operator(word: str) -> str:
    """The function that does what an operator does: rel_le for <= and for le, bool_and for and."""
    name = _SIGNS.get(word, word.lower())
    return f"rel_{name}" if name in _RELATIONS else f"bool_{name}"


def _compare(relation: str, graph: Graph, left: int, right: int) -> int:
    return conditions.compare(graph, relation, left, right)


def _log_beta(graph: Graph, x: int, y: int) -> int:
    both = graph.sum([(x, 1.0), (y, 1.0)])
    return graph.sum((graph.function("loggamma", at), sign) for at, sign in ((x, 1.0), (y, 1.0), (both, -1.0)))


# name -> the least and the most arguments, and the builder, which takes the graph and then the arguments
LOGICAL: dict[str, tuple[int, int, Callable[..., int]]] = {
    **{f"rel_{name}": (2, 2, partial(_compare, relation)) for name, relation in _RELATIONS.items()},
    "bool_and": (2, 2, lambda graph, *args: graph.junction("and", args)),
    "bool_or": (2, 2, lambda graph, *args: graph.junction("or", args)),
    "bool_xor": (2, 2, conditions.exclusion),
    "bool_imp": (2, 2, conditions.implication),
    "bool_eqv": (2, 2, conditions.equivalence),
    "bool_not": (1, 1, Graph.negation),
    "ifthen": (3, 3, Graph.choice),
    "floor": (1, 1, Graph.floor),
    "ceil": (1, 1, conditions.ceil),
    "trunc": (1, 1, conditions.trunc),
    "frac": (1, 1, lambda graph, x: graph.sum([(x, 1.0), (conditions.trunc(graph, x), -1.0)])),
    "round": (1, 2, conditions.round_to_places),
    "mod": (2, 2, conditions.remainder),
    "sign": (1, 1, conditions.sign),
    "arctan2": (2, 2, Graph.atan2),
    "gamma": (1, 1, lambda graph, x: graph.function("gamma", x)),
    "loggamma": (1, 1, lambda graph, x: graph.function("loggamma", x)),
    "beta": (2, 2, lambda graph, x, y: graph.function("exp", _log_beta(graph, x, y))),
    "logbeta": (2, 2, _log_beta),
}
