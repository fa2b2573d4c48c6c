"""Spells expressions in the prefix notation of an .nl file."""

import math
from collections.abc import Iterable

from nlsolver.model.graph import CONDITIONS
from nlsolver.model.problem import Problem
from nlsolver.parsers.nl import opcodes
from nlsolver.parsers.rows import Pieces, is_positive, number_text, spell_out

_FUNCTIONS = {name: f"o{code}" for code, name in opcodes.FUNCTIONS.items()}
_PLUS, _MINUS, _TIMES, _DIVIDE, _POWER, _NEGATE, _MAX = (
    f"o{code}"
    for code in (opcodes.PLUS, opcodes.MINUS, opcodes.TIMES, opcodes.DIVIDE, opcodes.POWER, opcodes.NEGATE, opcodes.MAX)
)
_COPIES_OF_ARGUMENT = {"signpower": 2, "entropy": 3}
_LARGEST_REPEATED = 30  # nodes; a larger expression that is used twice becomes a defined variable


def _number(value: float) -> str:
    return "n" + number_text(value)


def shared_expressions(problem: Problem, roots: list[int]) -> list[int]:
    """Those worth a defined variable, arguments first. Written out as trees, they could grow exponentially."""
    graph = problem.graph
    order = graph.reachable(roots)
    uses = dict.fromkeys(order, 0)
    for at in roots:
        uses[at] += 1
    for at in order:
        for argument in graph[at].args:
            uses[argument] += _COPIES_OF_ARGUMENT.get(graph[at].op, 1)
    sizes: dict[int, int] = {}
    shared = []
    for at in order:
        sizes[at] = 1 + _COPIES_OF_ARGUMENT.get(graph[at].op, 1) * sum(sizes[argument] for argument in graph[at].args)
        if uses[at] > 1 and sizes[at] > _LARGEST_REPEATED:
            shared.append(at)
            sizes[at] = 1
    return shared


class Speller:
    """The format tells truth values from numbers. Among pieces, the condition `at` as a truth value is `~at`."""

    def __init__(self, problem: Problem, columns: list[int], defined: dict[int, int], imported: list[str]) -> None:
        """`columns` numbers each variable in the file, `defined` each shared expression, `imported` the functions."""
        self._problem = problem
        self._columns = columns
        self._defined = defined
        self._imported = imported

    def condition(self, condition: int) -> str:
        return "\n".join(spell_out([~condition], self._reference))

    def sum(self, terms: Iterable[tuple[int, float]], constant: float) -> str:
        return "\n".join(spell_out(self._sum(terms, constant), self._reference))

    def definition(self, expression: int) -> str:
        return "\n".join(spell_out(self._pieces(expression), self._reference))

    def _reference(self, at: int) -> Pieces:
        if at < 0:
            return [f"o{opcodes.UNEQUAL}", ~at, "n0"] if ~at in self._defined else self._truth(~at)
        return [f"v{self._defined[at]}"] if at in self._defined else self._pieces(at)

    def _truth(self, condition: int) -> Pieces:
        op = self._problem.graph[condition].op
        args = self._problem.graph[condition].args
        if op in ("at_most", "equal"):
            return [f"o{opcodes.AT_MOST if op == 'at_most' else opcodes.EQUAL}", *args, "n0"]
        if op == "not":
            return [f"o{opcodes.NOT}", ~args[0]]
        pair, several = (opcodes.AND, opcodes.FOR_ALL) if op == "and" else (opcodes.OR, opcodes.EXISTS)
        head = [f"o{pair}"] if len(args) == 2 else [f"o{several}", str(len(args))]
        return [*head, *(~argument for argument in args)]

    def _sum(self, terms: Iterable[tuple[int, float]], constant: float) -> Pieces:
        parts: list[Pieces] = [[at] if weight == 1 else [_TIMES, _number(weight), at] for at, weight in terms]
        if constant or not parts:
            parts.append([_number(constant)])
        # A list sum must have three terms or more.
        head = [f"o{opcodes.SUM}", str(len(parts))] if len(parts) > 2 else [_PLUS] * (len(parts) - 1)
        return [*head, *(piece for part in parts for piece in part)]

    def _pieces(self, at: int) -> Pieces:
        op, args, weights, value = self._problem.graph[at].fields()
        match op:
            case "variable":
                return [f"v{self._columns[int(value)]}"]
            case "sum":
                return self._sum(zip(args, weights, strict=True), value)
            case "product" | "quotient" | "pow":
                return [{"product": _TIMES, "quotient": _DIVIDE, "pow": _POWER}[op], *args]
            case "power":
                return [_FUNCTIONS["sqrt"], *args] if value == 0.5 else [_POWER, *args, _number(value)]
            case "min" | "max":
                return [f"o{opcodes.MIN if op == 'min' else opcodes.MAX}", str(len(args)), *args]
            case "signpower":
                return self._signpower(args[0], value)
            case "entropy":
                return self._entropy(args[0])
            case "log2":
                return [_DIVIDE, _FUNCTIONS["log"], *args, _number(math.log(2))]
            case "if":
                return [f"o{opcodes.IF}", ~args[0], *args[1:]]
            case "floor" | "atan2":
                return [f"o{opcodes.FLOOR if op == 'floor' else opcodes.ATAN2}", *args]
        if op in CONDITIONS:
            return [f"o{opcodes.IF}", *self._truth(at), "n1", "n0"]
        if op in self._imported:
            return [f"f{self._imported.index(op)} 1", *args]
        return [_FUNCTIONS[op], *args]

    def _signpower(self, x: int, exponent: float) -> Pieces:
        if exponent > 1:
            return [_TIMES, x, _POWER, _FUNCTIONS["abs"], x, _number(exponent - 1)]
        # x |x|^(p-1) would be undefined at zero.
        positive: Pieces = [_MAX, "2", x, "n0"]
        negative: Pieces = [_MAX, "2", _NEGATE, x, "n0"]
        return [_MINUS, _POWER, *positive, _number(exponent), _POWER, *negative, _number(exponent)]

    def _entropy(self, x: int) -> Pieces:
        formula: Pieces = [_NEGATE, _TIMES, x, _FUNCTIONS["log"], x]
        if is_positive(self._problem, x):
            return formula
        return [f"o{opcodes.IF}", f"o{opcodes.EQUAL}", x, "n0", "n0", *formula]
