"""Reads the expression trees of an OSiL file, without recursion."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from xml.etree.ElementTree import Element

from nlsolver.model import conditions
from nlsolver.model.functions import UNDEFINED
from nlsolver.model.graph import Graph
from nlsolver.parsers.arithmetic import Arithmetic, Form, Operand, add, total, undefined_message
from nlsolver.parsers.osil.document import Document

FUNCTIONS = {
    **{name: name for name in ("abs", "exp", "log10", "sqrt", "erf", "sin", "cos", "tan", "sinh", "cosh", "tanh")},
    **{f"arc{name}": f"a{name}" for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
    "ln": "log",
    "squareRoot": "sqrt",
    "gammaFn": "gamma",
    "gammaLn": "loggamma",
}
_RELATIONS = {"lt": "<", "leq": "<=", "eq": "==", "neq": "!=", "geq": ">=", "gt": ">"}
_LEAVES = {
    "variable": {"idx", "coef"},
    "number": {"value", "type", "id"},
    "qpTerm": {"idxOne", "idxTwo", "coef"},
}
_ANY_NUMBER = -1


class ExpressionReader:
    def __init__(self, document: Document, arithmetic: Arithmetic, variables: list[int]) -> None:
        self._document = document
        self._arithmetic = arithmetic
        self._variables = variables
        function = arithmetic.function
        divide = arithmetic.divide
        build = arithmetic.build
        self._operators: dict[str, tuple[Callable[..., Operand], int]] = {
            "plus": (add, 2),
            "minus": (lambda left, right: add(left, right, -1.0), 2),
            "negate": (partial(arithmetic.multiply, -1.0), 1),
            "times": (arithmetic.multiply, 2),
            "divide": (divide, 2),
            "power": (arithmetic.power, 2),
            "square": (lambda base: arithmetic.power(base, 2.0), 1),
            "signpower": (arithmetic.signpower, 2),
            "log": (lambda base, x: divide(function("log", x), function("log", base)), 2),
            "sum": (lambda *terms: total(terms), _ANY_NUMBER),
            "quadratic": (lambda *terms: total(terms), _ANY_NUMBER),
            "product": (lambda *factors: arithmetic.product(factors), _ANY_NUMBER),
            "min": (lambda *terms: arithmetic.extremum("min", terms), _ANY_NUMBER),
            "max": (lambda *terms: arithmetic.extremum("max", terms), _ANY_NUMBER),
            "floor": (partial(build, Graph.floor), 1),
            "ceiling": (partial(build, conditions.ceil), 1),
            "roundToInt": (partial(build, conditions.nearest), 1),
            "round": (partial(build, conditions.round_to_places), 2),
            "truncate": (partial(build, conditions.trunc_to_places), 2),
            "sign": (partial(build, conditions.sign), 1),
            "rem": (partial(build, conditions.remainder), 2),
            "quotient": (partial(build, conditions.whole_quotient), 2),
            "if": (arithmetic.choose, 3),
            "not": (partial(build, Graph.negation), 1),
            "and": (partial(arithmetic.junction, "and"), _ANY_NUMBER),
            "or": (partial(arithmetic.junction, "or"), _ANY_NUMBER),
            "xor": (partial(build, conditions.exclusion), 2),
            "implies": (partial(build, conditions.implication), 2),
            "allDiff": (partial(arithmetic.build_from_list, conditions.all_different), _ANY_NUMBER),
            **{tag: (partial(arithmetic.compare, relation), 2) for tag, relation in _RELATIONS.items()},
            "PI": (lambda: math.pi, 0),
            "E": (lambda: math.e, 0),
            **{tag: (partial(function, name), 1) for tag, name in FUNCTIONS.items()},
        }

    def read(self, root: Element) -> Operand:
        values: list[Operand] = []
        stack: list[tuple[Element, int | None]] = [(root, None)]  # with the number of operands, once they are read
        while stack:
            element, count = stack.pop()
            if element.tag in _LEAVES:
                values.append(self._leaf(element))
            elif count is None:
                operands = self._operands(element)
                stack.append((element, len(operands)))
                stack += [(operand, None) for operand in reversed(operands)]
            else:
                start = len(values) - count
                try:
                    values[start:] = [self._operators[element.tag][0](*values[start:])]
                except UNDEFINED as error:
                    raise self._document.error(element, undefined_message(error)) from None
        return values[0]

    def _operands(self, element: Element) -> Sequence[Element]:
        if element.tag not in self._operators:
            raise self._document.unsupported(element, [*self._operators, *_LEAVES])
        operands = list(element)
        arity = self._operators[element.tag][1]
        if arity not in (len(operands), _ANY_NUMBER):
            raise self._document.error(element, f"<{element.tag}> needs {arity} operands, not {len(operands)}")
        return operands

    def _leaf(self, element: Element) -> Operand:
        document = self._document
        if len(element):
            raise document.unsupported(element[0], [])
        document.check_attributes(element, _LEAVES[element.tag])
        if element.tag == "qpTerm":
            return self.quadratic_term(element)
        if element.tag == "variable":
            return Form({self.variable(element, "idx"): document.number(element, "coef", 1.0)})
        if element.get("type", "real") != "real":
            raise document.error(element, "only numbers of the type real are supported")
        return document.number(element, "value")

    def variable(self, element: Element, attribute: str) -> int:
        return self._variables[self._document.index(element, attribute, len(self._variables))]

    def quadratic_term(self, element: Element) -> Form:
        graph = self._arithmetic.graph
        first = self.variable(element, "idxOne")
        second = self.variable(element, "idxTwo")
        term = graph.power(first, 2) if first == second else graph.product(first, second)
        return Form({term: self._document.number(element, "coef", 1.0)})
