"""Reads an OSiL file."""

import math
import os
from itertools import pairwise
from xml.etree.ElementTree import Element

from nlsolver.model.problem import Constraint, Problem, SosSet, Variable
from nlsolver.parsers.arithmetic import Arithmetic, Form, Operand, add, undefined_message
from nlsolver.parsers.osil.document import Document
from nlsolver.parsers.osil.expressions import ExpressionReader
from nlsolver.parsers.rows import distinct_names
from nlsolver.parsers.source import PathLike, Source, split_extension

# by type, as (integer, semi)
VARIABLE_TYPES = {"C": (False, False), "I": (True, False), "D": (False, True), "J": (True, True), "B": (True, False)}
_SECTIONS = (
    "variables",
    "objectives",
    "constraints",
    "linearConstraintCoefficients",
    "quadraticCoefficients",
    "nonlinearExpressions",
    "specialOrderedSets",
)


def read_osil(path: PathLike) -> Problem:
    document = Document(Source.read(path))
    root = document.root
    if root.tag != "osil":
        raise document.error(root, f"this is not an OSiL file: it starts with <{root.tag}>, not <osil>")
    parts = document.parts(root, ("instanceHeader", "instanceData"))
    if "instanceData" not in parts:
        raise document.error(root, "<instanceData> is missing")
    problem = Problem(root.findtext("instanceHeader/name", "").strip() or os.path.basename(split_extension(path)[0]))
    _Reader(document, problem, document.parts(parts["instanceData"], _SECTIONS)).read()
    return problem


class _Reader:
    def __init__(self, document: Document, problem: Problem, sections: dict[str, Element]) -> None:
        self._document = document
        self._problem = problem
        self._sections = sections
        self._arithmetic = Arithmetic(problem.graph)
        self._variables: list[int] = []
        self._expressions = ExpressionReader(document, self._arithmetic, self._variables)
        self._rows: list[Operand] = []  # the constraints, then the objective, which the file numbers -1
        self._row_elements: list[Element] = []

    def read(self) -> None:
        self._read_variables()
        self._read_constraints()
        self._read_objective()
        if "linearConstraintCoefficients" in self._sections:
            self._read_matrix(self._sections["linearConstraintCoefficients"])
        for term in self._items("quadraticCoefficients", "qTerm", "numberOfQuadraticTerms", "idx idxOne idxTwo coef"):
            self._add_to_row(term, self._expressions.quadratic_term(term))
        for tree in self._items("nonlinearExpressions", "nl", "numberOfNonlinearExpressions", "idx shape"):
            if len(tree) != 1:
                raise self._document.error(tree, "<nl> must hold exactly one expression")
            self._add_to_row(tree, self._expressions.read(tree[0]))
        self._read_sos_sets()
        bodies = [self._body(row, element) for row, element in zip(self._rows, self._row_elements, strict=True)]
        for constraint, body in zip(self._problem.constraints, bodies, strict=False):
            constraint.body = body
        if len(bodies) > len(self._problem.constraints):
            self._problem.objective = bodies[-1]

    def _items(self, section: str, tag: str, count_attribute: str, attributes: str) -> list[Element]:
        return self._document.items(self._sections.get(section), tag, count_attribute, attributes)

    def _body(self, row: Operand, element: Element) -> int:
        try:
            return self._arithmetic.expression(row)
        except OverflowError as error:
            raise self._document.error(element, undefined_message(error)) from None

    def _add_to_row(self, element: Element, operand: Operand) -> None:
        count = len(self._problem.constraints)
        at = self._document.index(element, "idx", count, least=count - len(self._rows))
        self._rows[at] = add(self._rows[at], operand)

    def _read_variables(self) -> None:
        document = self._document
        elements = self._items("variables", "var", "numberOfVariables", "name type lb ub init mult")
        names = distinct_names(element.get("name") or f"x{at}" for at, element in enumerate(elements))
        for name, element in zip(names, elements, strict=True):
            kind = element.get("type", "C").strip()
            if kind not in VARIABLE_TYPES:
                raise document.error(element, f"the variable type {kind} is not supported", "Use C, B, I, D or J.")
            lower, upper = document.bounds(element, 0.0)
            if kind == "B":
                lower = max(lower, 0.0)
                upper = min(upper, 1.0)
            start = document.number(element, "init") if "init" in element.attrib else None
            integer, semi = VARIABLE_TYPES[kind]
            self._variables.append(self._problem.add_variable(Variable(name, lower, upper, integer, start, semi)))

    def _read_constraints(self) -> None:
        elements = self._items("constraints", "con", "numberOfConstraints", "name lb ub constant mult")
        names = distinct_names(element.get("name") or f"c{at}" for at, element in enumerate(elements))
        for name, element in zip(names, elements, strict=True):
            self._problem.constraints.append(Constraint(name, 0, *self._document.bounds(element, -math.inf)))
            self._rows.append(self._document.number(element, "constant", 0.0))
        self._row_elements += elements

    def _read_objective(self) -> None:
        document = self._document
        attributes = "name maxOrMin constant weight numberOfObjCoef mult"
        elements = self._items("objectives", "obj", "numberOfObjectives", attributes)
        if len(elements) > 1:
            raise document.error(elements[1], "several objectives are not supported", "Keep one, or add them up.")
        for element in elements:
            sense = element.get("maxOrMin", "min").strip()
            if sense not in ("min", "max"):
                raise document.error(element, "maxOrMin must be min or max")
            self._problem.maximize = sense == "max"
            row: Operand = document.number(element, "constant", 0.0)
            for term in document.items(element, "coef", "numberOfObjCoef", "idx"):
                row = add(row, Form({self._expressions.variable(term, "idx"): document.number(term, None)}))
            self._rows.append(row)
            self._row_elements.append(element)

    def _read_matrix(self, element: Element) -> None:
        """Stored by columns with <rowIdx>, or by rows with <colIdx>."""
        document = self._document
        parts = document.parts(element, ("start", "rowIdx", "colIdx", "value"))
        vectors = {tag: document.vector(part, whole=True) for tag, part in parts.items() if tag != "value"}
        by_rows = "colIdx" in vectors
        starts = vectors.get("start", [])
        values = document.vector(parts["value"], whole=False) if "value" in parts else []
        indices = vectors.get("colIdx" if by_rows else "rowIdx", [])
        count = document.integer(element, "numberOfValues", len(values))
        if len(values) != count or len(indices) != count or len(parts) > 3:
            raise document.error(element, f"expected {count} values, and as many of either <rowIdx> or <colIdx>")
        if not count:
            return
        rows = len(self._problem.constraints)
        columns = len(self._variables)
        major, minor = (rows, columns) if by_rows else (columns, rows)
        if not 1 < len(starts) <= major + 1 or (starts[0], starts[-1]) != (0, count) or starts != sorted(starts):
            raise document.error(parts.get("start", element), f"<start> must rise from 0 to {count} in {major} steps")
        if min(indices) < 0 or max(indices) >= minor:
            raise document.error(parts["colIdx" if by_rows else "rowIdx"], "an index in this list is out of range")
        terms: list[dict[int, float]] = [{} for _ in range(rows)]
        for outer, (begin, end) in enumerate(pairwise(starts)):
            for inner, value in zip(indices[begin:end], values[begin:end], strict=True):
                row, variable = (outer, self._variables[inner]) if by_rows else (inner, self._variables[outer])
                terms[row][variable] = terms[row].get(variable, 0.0) + value
        for at, row_terms in enumerate(terms):
            self._rows[at] = add(self._rows[at], Form(row_terms))

    def _read_sos_sets(self) -> None:
        document = self._document
        for at, element in enumerate(self._items("specialOrderedSets", "sos", "numberOfSOS", "name type numberOfVar")):
            order = document.index(element, "type", 3, least=1)
            members = [
                document.index(member, "idx", len(self._variables))
                for member in document.items(element, "var", "numberOfVar", "idx")
            ]
            if len(set(members)) < len(members):
                raise document.error(element, "this set names a variable twice")
            self._problem.sos_sets.append(SosSet(element.get("name") or f"sos{at}", order, members))
