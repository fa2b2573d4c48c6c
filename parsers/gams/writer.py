"""Writes a Problem as scalar GAMS. Every number is written with all of its digits."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import TextIO

from nlsolver.errors import InputError
from nlsolver.model.graph import LOGIC, Node
from nlsolver.model.problem import Problem, Variable
from nlsolver.parsers.gams.state.functions import DEFAULT_BOUNDS, GRAPH_NAMES, NONLINEAR
from nlsolver.parsers.gams.state.logic import LOGICAL
from nlsolver.parsers.gams.syntax.words import OPTIONS, RESERVED
from nlsolver.parsers.rows import without_operations

WIDTH = 100
MAX_NAME = 63
MAX_REPEATED = 50_000  # nodes in a shared expression, above which a variable stands for it

_GAMS_NAMES = {op: name for name, op in GRAPH_NAMES.items()} | {"if": "ifThen", "atan2": "arctan2"}
# GAMS lacks the inverse hyperbolic functions. 0 stands for the argument.
_IDENTITIES: dict[str, list[str | int]] = {
    "asinh": ["log(", 0, " + sqrt(sqr(", 0, ") + 1))"],
    "acosh": ["log(", 0, " + sqrt(sqr(", 0, ") - 1))"],
    "atanh": ["(0.5*log((1 + (", 0, "))/(1 - (", 0, "))))"],
}


def write_gams(problem: Problem, stream: TextIO) -> None:
    for statement in _Writer(without_operations(problem, "piecewise")).statements():
        width = 0
        for piece in statement:
            if width > WIDTH and piece[0] not in "*$":
                stream.write("\n   ")
                width = 3
            stream.write(piece)
            width += len(piece)
        stream.write(";\n")


def _number(value: float) -> str:
    return repr(float(value)).removesuffix(".0")


def _kind(variable: Variable) -> str:
    if variable.semi:
        return "semiint" if variable.integer else "semicont"
    if variable.integer:
        return "binary" if variable.lower >= 0 and variable.upper <= 1 else "integer"
    return "positive" if variable.lower == 0 else "free"


def _declaration(keyword: str, names: list[str]) -> Iterator[list[str]]:
    if names:
        yield [f"{keyword} ", *(f"{name}, " for name in names[:-1]), names[-1]]


class _Writer:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._graph = problem.graph
        self._taken = Counter([*RESERVED, *NONLINEAR])
        self._order = self._graph.reachable(problem.roots())
        used = {self._graph[at].op for at in self._order}
        self._taken.update({_GAMS_NAMES.get(op, op).lower() for op in used}.intersection(LOGICAL))
        self._names = [self._name(variable.name, "x") for variable in problem.variables]
        self._stand_ins = self._name_large_shared_expressions()

    def _name(self, wanted: str, prefix: str) -> str:
        """A GAMS identifier close to `wanted`, unlike any so far: flow(a,b) becomes flow_a_b."""
        stem = re.sub(r"\W+", "_", wanted.rstrip(")]'\""), flags=re.ASCII)
        name = stem = (stem if stem[:1].isalpha() else prefix + stem)[:MAX_NAME]
        while name.lower() in self._taken:
            self._taken[stem.lower()] += 1
            name = f"{stem[: MAX_NAME - 10]}_{self._taken[stem.lower()]}"
        self._taken[name.lower()] = 1
        return name

    def _name_large_shared_expressions(self) -> dict[int, str]:
        """GAMS has no shared subexpressions, and writing out each use could take exponential space."""
        nodes = self._graph.nodes
        uses = Counter(self._problem.roots())
        for at in self._order:
            for argument in nodes[at].args:
                uses[argument] += 1 + (nodes[at].op in _IDENTITIES)
        sizes: dict[int, int] = {}
        stand_ins = {}
        for at in self._order:
            sizes[at] = 1 + sum([sizes[argument] for argument in nodes[at].args]) * (1 + (nodes[at].op in _IDENTITIES))
            if sizes[at] > MAX_REPEATED and uses[at] > 1:
                stand_ins[at] = self._name("shared", "x")
                sizes[at] = 1
        return stand_ins

    def statements(self) -> Iterator[Iterable[str]]:
        problem = self._problem
        rows = list(self._rows())
        extra = list(self._stand_ins.values())
        for at, name in self._stand_ins.items():
            rows.append((self._name(f"{name}_def", "e"), self._pieces(at), f" =E= {name}"))
        objective = self._objective_variable()
        if objective is None:
            extra.append(objective := self._name("objvar", "x"))
            value = "0" if problem.objective is None else problem.objective
            rows.append((self._name("objdef", "e"), [value], f" =E= {objective}"))
        yield from _declaration("Variables", self._names + extra)
        # GAMS wants the objective declared free, whatever its bounds.
        kinds = [
            "free" if name == objective else _kind(x) for name, x in zip(self._names, problem.variables, strict=True)
        ]
        for kind in ("positive", "binary", "integer", "semicont", "semiint"):
            names = [name for name, its_kind in zip(self._names, kinds, strict=True) if its_kind == kind]
            yield from _declaration(f"{kind.title()} Variables", names)
        # An SOS set in GAMS is one indexed variable, so the members are tied to copies of themselves.
        for sos in filter(lambda sos: sos.members, problem.sos_sets):
            name = self._name(sos.name, "s")
            positions = self._name(f"{sos.name}_members", "s")
            yield [f"Set {positions} / 1*{len(sos.members)} /"]
            yield [f"SOS{sos.order} Variable {name}({positions})"]
            yield [f"{name}.lo({positions}) = -inf"]
            for at, member in enumerate(sos.members, 1):
                rows.append((self._name(f"{name}_{at}", "e"), [self._names[member]], f" =E= {name}('{at}')"))
        yield from _declaration("Equations", [name for name, _, _ in rows])
        for name, body, right in rows:
            yield self._text([f"{name}.. ", *body, right])
        for name, variable, kind in zip(self._names, problem.variables, kinds, strict=True):
            yield from ([f"{name}.{attribute} = {_number(value)}"] for attribute, value in _settings(variable, kind))
        model = self._name("m", "m")
        yield [f"Model {model} / all /"]
        for option, key in OPTIONS.items():
            if key in problem.options:
                yield [f"option {option} = {_number(problem.options[key])}"]
        yield [f"Solve {model} using {self._model_type()} {'max' if problem.maximize else 'min'}imizing {objective}"]

    def _rows(self) -> Iterator[tuple[str, list[str | int], str]]:
        for row in self._problem.constraints:
            sides = [("G", row.lower)] * (row.lower > -math.inf) + [("L", row.upper)] * (row.upper < math.inf)
            sides = [("E", row.lower)] if row.lower == row.upper else sides or [("N", 0.0)]
            for relation, bound in sides:
                suffix = {"G": "_lo", "L": "_up"}[relation] if len(sides) == 2 else ""
                yield self._name(row.name + suffix, "e"), [row.body], f" ={relation}= {_number(bound)}"

    def _objective_variable(self) -> str | None:
        """The objective's name, if it is a variable that GAMS accepts as an objective."""
        problem = self._problem
        if problem.objective is None or self._graph[problem.objective].op != "variable":
            return None
        index = int(self._graph[problem.objective].value)
        variable = problem.variables[index]
        return None if variable.integer or variable.semi else self._names[index]

    def _model_type(self) -> str:
        problem = self._problem
        ops = {self._graph[at].op for at in self._order} - {"sum", "variable"}
        if problem.sos_sets or any(variable.integer or variable.semi for variable in problem.variables):
            return "MINLP" if ops else "MIP"
        if ops & {"abs", "min", "max", "loggamma", *LOGIC}:
            return "DNLP"
        return "NLP" if ops else "LP"

    def _text(self, pieces: list[str | int]) -> Iterator[str]:
        stack = pieces[::-1]
        while stack:
            piece = stack.pop()
            if isinstance(piece, str):
                yield piece
            elif piece in self._stand_ins:
                yield self._stand_ins[piece]
            else:
                stack += reversed(self._pieces(piece))

    def _pieces(self, at: int) -> list[str | int]:
        """An expression as text and arguments."""
        node = self._graph.nodes[at]
        op, args, _, value = node.fields()
        match op:
            case "variable":
                return [self._names[int(value)]]
            case "sum":
                return self._sum(node)
            case "product" | "quotient":
                left = self._bracketed(args[0], ("sum",))
                return [*left, "*" if op == "product" else "/", *self._bracketed(args[1])]
            case "power" if value in (2, 0.5):
                return ["sqr(" if value == 2 else "sqrt(", args[0], ")"]
            case "power" if not float(value).is_integer():
                return ["(", args[0], f")**({_number(value)})"]
            case "power" | "signpower":
                return [f"{op}(", args[0], f", {_number(value)})"]
            case "pow":
                return ["(", args[0], ")**(", args[1], ")"]
            case "at_most" | "equal":
                return ["(", args[0], " <= 0)" if op == "at_most" else " = 0)"]
            case "not":
                return ["(not ", args[0], ")"]
            case "and" | "or":
                return ["(", args[0], *(piece for argument in args[1:] for piece in (f" {op} ", argument)), ")"]
            case "call":
                raise InputError(f"GAMS cannot hold the black box {self._graph.black_boxes[int(value)].name}")
        if op in _IDENTITIES:
            return [piece if isinstance(piece, str) else args[0] for piece in _IDENTITIES[op]]
        listed: list[str | int] = [piece for argument in args for piece in (argument, ", ")]
        return [f"{_GAMS_NAMES.get(op, op)}(", *listed[:-1], ")"]

    def _sum(self, node: Node) -> list[str | int]:
        pieces: list[str | int] = []
        for argument, weight in zip(node.args, node.weights, strict=True):
            sign = (" - " if weight < 0 else " + ") if pieces else "-" * (weight < 0)
            prefix = sign if abs(weight) == 1 else f"{sign}{_number(abs(weight))}*"
            op, _, _, value = self._graph.nodes[argument].fields()
            if op == "variable":
                pieces.append(prefix + self._names[int(value)])
            else:
                pieces += [prefix] * bool(prefix) + self._bracketed(argument, ("sum",))
        if not pieces:
            return [_number(node.value)]
        return [*pieces, f" {'-' if node.value < 0 else '+'} {_number(abs(node.value))}"] if node.value else pieces

    def _bracketed(self, at: int, loose: tuple[str, ...] = ("sum", "product", "quotient")) -> list[str | int]:
        return ["(", at, ")"] if self._graph.nodes[at].op in loose else [at]


def _settings(variable: Variable, kind: str) -> Iterator[tuple[str, float]]:
    lower, upper = DEFAULT_BOUNDS[kind]
    if variable.lower != lower:
        yield "lo", variable.lower
    if variable.upper != upper:
        yield "up", variable.upper
    if variable.start is not None:
        yield "l", variable.start
