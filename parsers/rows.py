"""What .nl, OSiL and AMPL share: rows as a linear part plus a tree, SOS suffixes, numbers and names."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from nlsolver.errors import InputError
from nlsolver.model.conditions import as_hinges, atan2_by_sector
from nlsolver.model.graph import Graph, Node
from nlsolver.model.problem import Problem, SosSet, Variable

Pieces = Sequence[str | int]  # text, and expressions still to be spelt


class Row(NamedTuple):
    linear: dict[int, float]  # by variable number
    nonlinear: list[tuple[int, float]]  # expressions and their weights
    constant: float


def split_row(graph: Graph, body: int | None) -> Row:
    """Brackets are opened only where that makes the row linear, so that an LP is written as an LP."""
    if body is None:
        return Row({}, [], 0.0)
    nodes = graph.nodes
    node = nodes[body] if nodes[body].op == "sum" else Node("sum", (body,), (1.0,))
    terms = dict(zip(node.args, node.weights, strict=True))
    constant = node.value
    if any(nodes[term].op == "sum" for term in terms):
        opened, opened_constant = graph.flatten(body)
        if all(nodes[term].op == "variable" for term in opened):
            terms = opened
            constant = opened_constant
    row = Row({}, [], constant)
    for term, weight in terms.items():
        if nodes[term].op == "variable":
            row.linear[int(nodes[term].value)] = weight
        else:
            row.nonlinear.append((term, weight))
    return row


def spell_out(pieces: Pieces, spell: Callable[[int], Pieces]) -> Iterator[str]:
    """The text of a tree, without recursion."""
    stack = list(reversed(pieces))
    while stack:
        piece = stack.pop()
        if isinstance(piece, str):
            yield piece
        else:
            stack += reversed(spell(piece))


def is_positive(problem: Problem, expression: int) -> bool:
    """Whether the expression is a variable that cannot be zero or less."""
    node = problem.graph[expression]
    if node.op != "variable":
        return False
    variable: Variable = problem.variables[int(node.value)]
    return variable.lower > 0 and not variable.semi


def refuse_black_boxes(problem: Problem) -> None:
    graph = problem.graph
    for at in graph.reachable(problem.roots()) if graph.black_boxes else ():
        if graph[at].op == "call":
            name = graph.black_boxes[int(graph[at].value)].name
            raise InputError(f"the Python function {name} cannot be written to a file", hint="Solve it from Python.")


def without_operations(problem: Problem, *ops: str) -> Problem:
    """An equivalent problem in which "piecewise", "atan2" or both are spelt out, for a format that lacks them."""
    if not any(node.op in ops for node in problem.graph.nodes):
        return problem
    graph = problem.graph.copy()
    new: dict[int, int] = {}
    for at in graph.reachable(problem.roots()):
        node = graph[at]
        args = tuple(new[argument] for argument in node.args)
        if node.op not in ops:
            new[at] = at if args == node.args else graph.rebuild(node, args)
        elif node.op == "piecewise":
            new[at] = as_hinges(graph, args[0], node.weights)
        else:
            new[at] = atan2_by_sector(graph, *args)
    constraints = [replace(row, body=new[row.body]) for row in problem.constraints]
    objective = None if problem.objective is None else new[problem.objective]
    return replace(problem, graph=graph, constraints=constraints, objective=objective)


def sos_sets(set_numbers: Mapping[int, float], weights: Mapping[int, float]) -> list[SosSet]:
    """From the suffixes sosno and ref, by variable: a positive sosno is an SOS1 set, a negative one an SOS2 set."""
    members: dict[float, list[int]] = {}
    for variable in sorted(set_numbers, key=lambda variable: (weights.get(variable, 0.0), variable)):
        if set_numbers[variable]:
            members.setdefault(set_numbers[variable], []).append(variable)
    return [
        SosSet(f"sos{number_text(number)}".replace("-", "_"), 1 if number > 0 else 2, members[number])
        for number in sorted(members, key=abs)
    ]


def number_text(value: float) -> str:
    """The shortest text that reads back as the same float."""
    return repr(float(value) + 0.0).removesuffix(".0")


def parse_number(text: str) -> float:
    """Raises ValueError unless the text is a number or an infinity."""
    value = float(text)
    if math.isnan(value) or "_" in text:
        raise ValueError(text)
    return value


def distinct_names(names: Iterable[str]) -> list[str]:
    """An answer is keyed by name, so a repeated name gets #2, #3 and so on."""
    result = list(names)
    taken = set(result)
    if len(taken) < len(result):
        uses: dict[str, int] = {}
        for at, name in enumerate(result):
            uses[name] = uses.get(name, 0) + 1
            if uses[name] > 1:
                while f"{name}#{uses[name]}" in taken:
                    uses[name] += 1
                result[at] = f"{name}#{uses[name]}"
                taken.add(result[at])
    return result


def one_line(name: str) -> str:
    return name if name.isprintable() else "".join(char if char.isprintable() else "_" for char in name)
