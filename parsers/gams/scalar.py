"""A quick reader for plain scalar files, as GAMS Convert writes them.

It spares them the cost of loading the grammar. It reports no errors: on anything out of the ordinary it gives up,
and the full language reads the file.
"""

import math
import re
from typing import NoReturn

from nlsolver.model.functions import UNDEFINED
from nlsolver.model.problem import Constraint, Problem, Variable
from nlsolver.parsers.files.workspace import Workspace
from nlsolver.parsers.gams.exchange.desk import Desk
from nlsolver.parsers.gams.preprocessor.dollar import Preprocessor
from nlsolver.parsers.gams.preprocessor.lines import Line
from nlsolver.parsers.gams.state.functions import DEFAULT_BOUNDS, INTEGER_KINDS, NONLINEAR
from nlsolver.parsers.gams.syntax.words import MODEL_TYPES, OPTIONS, RESERVED
from nlsolver.parsers.host import PLAIN

_NAME = r"[a-z][a-z0-9_]*"
_NUMBER = r"(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:e[-+]?[0-9]+)?"
_TOKEN = re.compile(rf"{_NAME}|{_NUMBER}|\*\*|=[egln]=|\S")
_HEAD = re.compile(rf"({_NAME})(?:\s*\.\.|\.([a-z]+)\s*=\s*([-+]?(?:{_NUMBER}|inf))$)")
_COMMAND = re.compile(r"\$ *call", re.IGNORECASE)
_RELATIONS = {"=e=", "=g=", "=l=", "=n="}
_NO_EFFECT = {"limrow", "limcol", "tolproj", "optfile", "holdfixed", "prioropt", "scaleopt"}


class _NotPlainError(Exception):
    pass


def read_scalar(path: str, text: str) -> Problem | None:
    try:
        _require(not _COMMAND.search(text))  # a converter's work should not be done twice
        reader = _Reader()
        desk = Desk(Workspace(path, None, reader.warn))
        source = "\n".join([line.text for line in Preprocessor(path, text, reader, desk, PLAIN)])
        return reader.read(source) if source.isascii() else None
    except (_NotPlainError, LookupError, *UNDEFINED):  # an InputError is a ValueError
        return None


def _require(condition: object) -> None:
    if not condition:
        raise _NotPlainError


class _Reader:
    def __init__(self) -> None:
        self._problem = Problem()
        self._variables: dict[str, Variable] = {}
        self._nodes: dict[str, int] = {}
        self._rows: dict[str, Constraint] = {}
        self._assigned = False

    def calculate(self, expression: str, line: Line) -> NoReturn:
        raise _NotPlainError

    def describe(self, name: str) -> NoReturn:
        raise _NotPlainError

    def move_data(self, option: str, text: str, line: Line) -> NoReturn:
        raise _NotPlainError

    def error_level(self, line: Line) -> NoReturn:
        raise _NotPlainError

    def warn(self, message: str) -> NoReturn:
        raise _NotPlainError

    def read(self, source: str) -> Problem:
        *statements, last = source.rstrip().removesuffix(";").split(";")
        for written in statements:
            statement = written.strip().lower()
            if not (head := _HEAD.match(statement)):
                self._declare(written)
            elif head[2]:
                self._assign(head[1], head[2], float(head[3]))
            else:
                self._define(self._rows[head[1]], _TOKEN.findall(statement, head.end()))
        problem = self._problem
        solve, model, using, kind, sense, objective = last.lower().split()
        _require((solve, model, using) == ("solve", problem.name.lower(), "using") and kind in MODEL_TYPES)
        problem.objective, problem.maximize = self._nodes[objective], {"minimizing": False, "maximizing": True}[sense]
        problem.constraints = list(self._rows.values())
        _require(all(row.body >= 0 for row in problem.constraints))
        _require(
            not kind.startswith("r") or not any(variable.integer or variable.semi for variable in problem.variables)
        )
        _require(all(math.isfinite(sum(node.weights, node.value)) for node in problem.graph.nodes))
        return problem

    def _declare(self, statement: str) -> None:
        if option := re.fullmatch(rf"\s*option\s+(optcr|optca|reslim)\s*=\s*({_NUMBER})\s*", statement.lower()):
            _require(option[1] != "optcr" or float(option[2]) <= 1)
            self._problem.options[OPTIONS[option[1]]] = float(option[2])
            return
        _require(not self._problem.name)
        if model := re.fullmatch(rf"\s*model\s+({_NAME})\s*/\s*all\s*/\s*", statement, re.I):
            self._problem.name = model[1]
            return
        found = re.match(r"\s*(?:(\w+)\s+)??(variable|equation)s?\s", statement, re.I)
        if not found:
            raise _NotPlainError
        kind, is_equation = (found[1] or "").lower(), found[2].lower() == "equation"
        _require(not self._assigned and kind not in ("sos1", "sos2") and not (kind and is_equation))
        for name in map(str.strip, statement[found.end() :].split(",")):
            key = name.lower()
            _require(key.isidentifier() and key[0] != "_" and key not in RESERVED and key not in self._rows)
            if is_equation:
                _require(key not in self._variables)
                self._rows[key] = Constraint(name, -1)
                continue
            if (variable := self._variables.get(key)) is None:
                variable = self._variables[key] = Variable(name)
                self._nodes[key] = self._problem.add_variable(variable)
            if kind:
                variable.lower, variable.upper = DEFAULT_BOUNDS[kind]
                variable.integer, variable.semi = kind in INTEGER_KINDS, kind.startswith("semi")

    def _assign(self, name: str, attribute: str, value: float) -> None:
        self._assigned = True
        if attribute in ("m", "scale") and (name in self._rows or name in self._variables):
            return
        if attribute in _NO_EFFECT and name == self._problem.name.lower():
            return
        variable = self._variables[name]
        if attribute == "lo":
            _require(value < math.inf)
            variable.lower = value
        elif attribute == "up":
            _require(value > -math.inf)
            variable.upper = value
        else:
            _require(attribute in ("l", "fx", "prior") and math.isfinite(value))
            if attribute == "fx":
                variable.lower = variable.upper = value
            if attribute != "prior":
                variable.start = value

    def _define(self, row: Constraint, tokens: list[str]) -> None:
        """Reads `left =x= right`, with an explicit stack for the brackets."""
        _require(row.body < 0)
        graph, variables = self._problem.graph, self._nodes
        tokens.append("")
        # The sum being read, and its current term: `factor` times `node`, which `operator` joins to the next operand.
        terms: list[tuple[int, float]] = []
        constant, factor, node, operator = 0.0, 1.0, -1, "*"
        side, relation, function, base = 1.0, "", "", -1
        arguments: list[int] = []
        stack: list[tuple[list[tuple[int, float]], float, float, int, str, float, str, list[int], int]] = []
        at = 0
        while True:
            token = tokens[at]
            at += 1
            if token in ("+", "-"):
                _require(base < 0)
                factor = -factor if token == "-" else factor
                continue
            operand, number = variables.get(token, -1), 0.0
            if operand < 0:
                if token == "(" or tokens[at] == "(":
                    stack.append((terms, constant, factor, node, operator, side, function, arguments, base))
                    terms, constant, factor, node, operator, side, base = [], 0.0, 1.0, -1, "*", 1.0, -1
                    function, arguments = ("", []) if token == "(" else (token, [])
                    at += token != "("
                    continue
                _require(token[0] < "A")
                number = float(token)
            while True:  # after an operand: each closing bracket makes another
                token = tokens[at]
                at += 1
                if base >= 0 or token == "**":
                    operand = graph.constant(number) if operand < 0 else operand
                    operand, base = graph.pow(base, operand) if base >= 0 else operand, -1
                    if token == "**":
                        base = operand
                        break
                    if (value := graph.constant_value(operand)) is not None:
                        operand, number = -1, value
                if operand < 0:
                    factor = factor * number if operator == "*" else factor / number
                elif operator == "/":
                    node = graph.quotient(graph.constant(1) if node < 0 else node, operand)
                else:
                    node = operand if node < 0 else graph.product(node, operand)
                if token in ("*", "/"):
                    operator = token
                    break
                if node < 0:
                    constant += factor
                else:
                    terms.append((node, factor))
                factor, node, operator = side, -1, "*"
                if token in ("+", "-"):
                    factor = -side if token == "-" else side
                    break
                if token in _RELATIONS:
                    _require(not stack and not relation)
                    relation, factor, side = token, -1.0, -1.0
                    break
                if not token:
                    _require(relation and not stack)
                    self._finish(row, relation, graph.sum(terms), constant)
                    return
                if len(terms) == 1 and terms[0][1] == 1 and not constant:
                    operand = terms[0][0]
                else:
                    operand = graph.sum(terms, constant)
                if function:
                    arguments.append(operand)
                    if token == ",":
                        terms, constant = [], 0.0
                        break
                    least, most, build = NONLINEAR[function]
                    _require(least <= len(arguments) <= most)
                    operand = build(graph, *arguments)
                _require(token == ")")
                if (value := graph.constant_value(operand)) is not None:
                    operand, number = -1, value
                terms, constant, factor, node, operator, side, function, arguments, base = stack.pop()

    def _finish(self, row: Constraint, relation: str, body: int, constant: float) -> None:
        graph = self._problem.graph
        op, args, weights, value = graph[body].fields()
        if op == "sum" and value:
            body, constant = graph.sum_of(dict(zip(args, weights, strict=True))), constant + value
        _require(math.isfinite(constant))
        row.body = body
        if relation in ("=e=", "=g="):
            row.lower = 0.0 - constant
        if relation in ("=e=", "=l="):
            row.upper = 0.0 - constant
