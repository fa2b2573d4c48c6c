"""Expressions, constraints and models as algebra, in the notation of the modelling API."""

import math
from collections.abc import Iterable, Sequence
from enum import IntEnum
from itertools import islice
from typing import NamedTuple

from nlsolver.model.graph import Graph, Node
from nlsolver.model.problem import Constraint, Problem, Variable

# A shared subexpression is written out at each use, so the text can be exponentially longer than the graph.
MAX_CHARACTERS = 10_000
_CALLED = {"min": "minimum", "max": "maximum", "if": "if_then_else"}


class _Binding(IntEnum):
    """How tightly the outermost operator of a text binds."""

    CONDITION = -1
    SUM = 0
    PRODUCT = 1
    POWER = 2
    ATOM = 3


class _Text(NamedTuple):
    text: str
    binding: _Binding

    def bracketed_below(self, binding: _Binding) -> str:
        return f"({self.text})" if self.binding < binding else self.text


def expression_text(graph: Graph, variables: Sequence[Variable], root: int) -> str:
    texts: dict[int, _Text] = {}
    for at in graph.reachable([root]):
        node = graph[at]
        if node.op == "variable":
            texts[at] = _Text(variables[int(node.value)].name, _Binding.ATOM)
            continue
        text, binding = _operation(graph, node, [texts[argument] for argument in node.args])
        texts[at] = _Text(text if len(text) <= MAX_CHARACTERS else text[:MAX_CHARACTERS] + " ...", binding)
    return texts[root].text


def range_text(lower: float, body: str, upper: float) -> str:
    if lower == upper:
        return f"{body} == {_number(upper)}"
    if lower == -math.inf:
        return f"{body} <= {_number(upper)}"
    if upper == math.inf:
        return f"{body} >= {_number(lower)}"
    return f"{_number(lower)} <= {body} <= {_number(upper)}"


def row_text(graph: Graph, variables: Sequence[Variable], row: Constraint) -> str:
    body = expression_text(graph, variables, row.body)
    return body if row.is_logical(graph) else range_text(row.lower, body, row.upper)


def problem_text(problem: Problem, max_lines: int | None = None) -> str:
    """The whole model, or the first `max_lines` lines of each of its parts."""

    def algebra(root: int) -> str:
        return expression_text(problem.graph, problem.variables, root)

    def part(heading: str, lines: Iterable[str], total: int) -> list[str]:
        shown = [f"  {line}" for line in islice(lines, max_lines)]
        if len(shown) < total:
            shown.append(f"  ... and {total - len(shown)} more")
        return [heading, *shown] if total else []

    if problem.objective is None:
        lines = ["find a feasible point"]
    else:
        lines = ["maximize" if problem.maximize else "minimize", f"  {algebra(problem.objective)}"]
    rows = (f"{row.name}: {row_text(problem.graph, problem.variables, row)}" for row in problem.constraints)
    lines += part("subject to", rows, len(problem.constraints))
    sets = (
        f"{sos.name}: SOS{sos.order} of {', '.join(problem.variables[member].name for member in sos.members)}"
        for sos in problem.sos_sets
    )
    lines += part("special ordered sets", sets, len(problem.sos_sets))
    lines += part("variables", map(_declaration, problem.variables), len(problem.variables))
    return "\n".join(lines)


def _declaration(variable: Variable) -> str:
    if variable.integer and (variable.lower, variable.upper) == (0, 1):
        return f"{variable.name} binary"
    if (variable.lower, variable.upper) == (-math.inf, math.inf):
        text = f"{variable.name} free"
    else:
        text = range_text(variable.lower, variable.name, variable.upper)
    if variable.semi:
        text += " or 0"
    return f"{text}, integer" if variable.integer else text


def _operation(graph: Graph, node: Node, arguments: list[_Text]) -> _Text:
    match node.op:
        case "sum":
            return _sum(node, arguments)
        case "product":
            return _Text("*".join(factor.bracketed_below(_Binding.PRODUCT) for factor in arguments), _Binding.PRODUCT)
        case "quotient":
            numerator = arguments[0].bracketed_below(_Binding.PRODUCT)
            return _Text(f"{numerator}/{arguments[1].bracketed_below(_Binding.POWER)}", _Binding.PRODUCT)
        case "power" if node.value == 0.5:
            return _call("sqrt", arguments)
        case "power":
            return _Text(f"{arguments[0].bracketed_below(_Binding.ATOM)}**{_number(node.value)}", _Binding.POWER)
        case "pow":
            return _Text("**".join(part.bracketed_below(_Binding.ATOM) for part in arguments), _Binding.POWER)
        case "signpower":
            return _call("signpower", [*arguments, _Text(_number(node.value), _Binding.ATOM)])
        case "at_most" | "equal":
            return _Text(f"{arguments[0].text} {'==' if node.op == 'equal' else '<='} 0", _Binding.CONDITION)
        case "not":
            return _Text(f"~({arguments[0].text})", _Binding.POWER)
        case "and" | "or":
            parts = (part.bracketed_below(_Binding.SUM) for part in arguments)
            return _Text((" & " if node.op == "and" else " | ").join(parts), _Binding.CONDITION)
        case "piecewise":
            lists = (", ".join(map(_number, node.weights[first::2])) for first in (0, 1))
            return _call("piecewise", [*arguments, *(_Text(f"[{text}]", _Binding.ATOM) for text in lists)])
        case "call":
            return _call(graph.black_boxes[int(node.value)].name, arguments)
    return _call(_CALLED.get(node.op, node.op), arguments)


def _call(name: str, arguments: list[_Text]) -> _Text:
    return _Text(f"{name}({', '.join(argument.text for argument in arguments)})", _Binding.ATOM)


def _sum(node: Node, arguments: list[_Text]) -> _Text:
    terms = []  # each with its sign
    for weight, argument in zip(node.weights, arguments, strict=True):
        factor = "" if abs(weight) == 1 else f"{_number(abs(weight))}*"
        terms.append(("-" if weight < 0 else "+", factor + argument.bracketed_below(_Binding.PRODUCT)))
    if node.value or not terms:
        terms.append(("-" if node.value < 0 else "+", _number(abs(node.value))))
    (first_sign, first), *others = terms
    if first_sign == "+" and not others:
        return _Text(first, _Binding.PRODUCT if arguments else _Binding.ATOM)
    lead = "-" if first_sign == "-" else ""
    return _Text(lead + first + "".join(f" {sign} {term}" for sign, term in others), _Binding.SUM)


def _number(value: float) -> str:
    return f"{value:.12g}"
