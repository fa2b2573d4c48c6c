"""Reads an .nl file, keeping its order of variables and constraints."""

import math
import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Literal

from nlsolver.errors import InputError
from nlsolver.model.conditions import complementarity
from nlsolver.model.functions import UNDEFINED
from nlsolver.model.problem import Constraint, Problem, Variable
from nlsolver.parsers.arithmetic import Arithmetic, Form, Operand, add, undefined_message
from nlsolver.parsers.nl.expressions import ExpressionReader
from nlsolver.parsers.nl.header import Header, read_header
from nlsolver.parsers.nl.records import CUT_SHORT, BinaryRecords, Records, TextRecords
from nlsolver.parsers.rows import distinct_names, sos_sets
from nlsolver.parsers.source import PathLike, Source, decode, read_bytes, read_text, split_extension

_HEADER_LINES = 10
_SUFFIX_KINDS = ("variable", "constraint", "objective", "problem")
_COMPLEMENTARITY = "5"  # as the kind of a constraint's bounds
_FLOAT_SUFFIX = 4  # a bit of a suffix's kind


@dataclass
class NlProblem(Problem):
    """A Problem with what a .sol file must repeat. Suffix values are keyed by kind and name, then by position."""

    header: Header = field(default_factory=Header, repr=False)
    suffixes: dict[tuple[str, str], dict[int, float]] = field(default_factory=dict, repr=False)


def read_nl(path: PathLike) -> NlProblem:
    header, records = _open(os.fspath(path))
    stem = split_extension(path)[0]
    problem = NlProblem(os.path.basename(stem), header=header)
    _Reader(problem, records).read()
    columns = _names(stem, "col", header.variables, header.defined_variables)
    for variable, name in zip(problem.variables, columns, strict=False):
        variable.name = name
    rows = _names(stem, "row", len(problem.constraints), header.objectives)
    for constraint, name in zip(problem.constraints, rows, strict=False):
        constraint.name = name
    problem.sos_sets = sos_sets(*(problem.suffixes.get(("variable", name), {}) for name in ("sosno", "ref")))
    return problem


def _open(name: str) -> tuple[Header, Records]:
    content = read_bytes(name)
    if content[:1] == b"b":
        start = len(content) - len(content.split(b"\n", _HEADER_LINES)[-1])
        header = read_header(TextRecords(Source(name, content[:start].decode("latin-1"))), len(content))
        return header, BinaryRecords(name, content, start, header.big_endian)
    source = Source(name, decode(content, name))
    records = TextRecords(source)
    header = read_header(records, len(content))
    if source.text[-1].isalnum() or source.text[-1] == ".":  # the last number may have lost digits
        hint = "The file may be cut short. If it is whole, add a line break at its end."
        raise source.error("the last line is not ended", len(source.text), hint)
    return header, records


def _names(stem: str, extension: str, count: int, extra: int) -> list[str]:
    """From the file beside the model. One of the wrong length is left over from another model, and is not used."""
    for ending in (extension, extension.upper(), extension + ".gz"):
        if os.path.isfile(f"{stem}.{ending}"):
            names = [name for line in read_text(f"{stem}.{ending}").split("\n") if (name := line.strip())]
            return distinct_names(names[:count]) if count <= len(names) <= count + extra else []
    return []


class _Reader:
    def __init__(self, problem: NlProblem, records: Records) -> None:
        self._problem = problem
        self._header = problem.header
        self._records = records
        self._arithmetic = Arithmetic(problem.graph)
        variables = {at: problem.add_variable(Variable(f"v{at}")) for at in range(self._header.variables)}
        problem.constraints = [Constraint(f"C{at}", 0) for at in range(self._header.constraints)]
        self._expressions = ExpressionReader(records, self._arithmetic, variables)
        self._bodies: list[Operand] = [0.0] * self._header.constraints
        self._objectives: list[Operand] = [0.0] * self._header.objectives
        self._conditions: list[Operand] = [1.0] * self._header.logical_constraints
        self._partners: dict[int, int] = {}  # the variable that each complementarity constraint is paired with
        self._seen: set[tuple[str, int]] = set()
        self._entries = {"J": 0, "G": 0}

    def read(self) -> None:
        segments: dict[str, Callable[[], None]] = {
            "F": self._function,
            "S": self._suffix,
            "V": self._defined_variable,
            "C": self._constraint,
            "L": self._logical_constraint,
            "O": self._objective,
            "d": self._start_duals,
            "x": self._start_values,
            "r": self._constraint_bounds,
            "b": self._variable_bounds,
            "k": self._column_counts,
            "K": self._column_counts,
            "J": lambda: self._linear_part("J", self._bodies),
            "G": lambda: self._linear_part("G", self._objectives),
        }
        try:
            while key := self._records.key():
                if key not in segments:
                    raise self._records.error(f"expected the start of a segment, not {key!r}", CUT_SHORT)
                segments[key]()
            self._check_complete()
            self._finish()
        except InputError:
            raise
        except UNDEFINED as error:
            raise self._records.error(undefined_message(error)) from None

    def _check_complete(self) -> None:
        header = self._header
        needed = [("C", at) for at in range(min(header.nonlinear_constraints, header.constraints))]
        needed += [("L", at) for at in range(header.logical_constraints)]
        needed += [("O", at) for at in range(header.objectives)]
        needed += [(key, 0) for key, count in (("r", header.constraints), ("b", header.variables)) if count]
        for key, at in needed:
            if (key, at) not in self._seen:
                raise self._records.error(f"the segment {key}{at if key.isupper() else ''} is missing", CUT_SHORT)
        for key, announced in (("J", header.jacobian_entries), ("G", header.gradient_entries)):
            if self._entries[key] < announced:
                message = f"the {key} segments hold {self._entries[key]} of the header's {announced} entries"
                raise self._records.error(message, CUT_SHORT)

    def _finish(self) -> None:
        problem = self._problem
        for constraint, body in zip(problem.constraints, self._bodies, strict=True):
            constraint.body = self._arithmetic.expression(body)
        if self._objectives:
            problem.objective = self._arithmetic.expression(self._objectives[0])
        for group in self._header.integers:
            for at in group:
                problem.variables[at].integer = True
        for at in self._header.binaries:
            variable = problem.variables[at]
            variable.lower = max(variable.lower, 0.0)
            variable.upper = min(variable.upper, 1.0)
        for at, partner in self._partners.items():
            row = problem.constraints[at]
            variable = problem.variables[partner]
            bounded = problem.graph.variable(partner)
            condition = complementarity(problem.graph, row.body, bounded, variable.lower, variable.upper)
            problem.constraints[at] = Constraint(row.name, condition, lower=1.0)
        for at, operand in enumerate(self._conditions):
            problem.require(f"L{at}", self._arithmetic.expression(operand))

    def _claim(self, key: str, at: int = 0, count: int = 1) -> None:
        if not 0 <= at < count:
            raise self._records.error(f"the header announces no segment {key}{at}", CUT_SHORT)
        if (key, at) in self._seen:
            raise self._records.error(f"this {key} segment is given twice", CUT_SHORT)
        self._seen.add((key, at))

    def _pairs(self, count: int, size: int, layout: Literal["id", "ii"] = "id") -> Iterator[tuple[int, float]]:
        """`count` records of a position below `size` and a value."""
        if count < 0:
            raise self._records.error("a count cannot be negative", CUT_SHORT)
        for _ in range(count):
            at, value = self._records.record(layout)
            if not 0 <= at < size:
                raise self._records.error(f"the index {at} is out of range", CUT_SHORT)
            yield at, value

    def _function(self) -> None:
        number, _, _, name = self._records.fields("iiis")
        self._expressions.function_names[number] = name

    def _suffix(self) -> None:
        kind, count, name = self._records.fields("iis")
        header = self._header
        size = (header.variables, header.constraints, header.objectives, 1)[kind % 4]
        # Pyomo writes 1.0 into integer suffixes, so text is always read as a float.
        layout: Literal["id", "ii"] = "ii" if header.binary and not kind & _FLOAT_SUFFIX else "id"
        values = self._problem.suffixes.setdefault((_SUFFIX_KINDS[kind % 4], name), {})
        values.update(self._pairs(count, size, layout))

    def _defined_variable(self) -> None:
        number, count, _ = self._records.fields("iii")
        size = self._header.variables + self._header.defined_variables
        if number in self._expressions.variables or not 0 <= number < size:
            raise self._records.error(f"{number} is not the number of a new defined variable", CUT_SHORT)
        value: Operand = 0.0
        for at, weight in self._pairs(count, size):
            value = add(value, self._arithmetic.multiply(weight, self._expressions.variable(at)))
        self._expressions.variables[number] = self._arithmetic.expression(add(value, self._expressions.read()))

    def _constraint(self) -> None:
        (at,) = self._records.fields("i")
        self._claim("C", at, len(self._bodies))
        self._bodies[at] = add(self._bodies[at], self._expressions.read())

    def _logical_constraint(self) -> None:
        (at,) = self._records.fields("i")
        self._claim("L", at, len(self._conditions))
        self._conditions[at] = self._expressions.read()

    def _objective(self) -> None:
        at, sense = self._records.fields("ii")
        self._claim("O", at, len(self._objectives))
        if at == 0:
            self._problem.maximize = sense != 0
        self._objectives[at] = add(self._objectives[at], self._expressions.read())

    def _linear_part(self, key: str, rows: list[Operand]) -> None:
        at, count = self._records.fields("ii")
        self._claim(key, at, len(rows))
        variables = self._expressions.variables
        terms = {variables[column]: weight for column, weight in self._pairs(count, self._header.variables)}
        if len(terms) < count:
            raise self._records.error(f"the segment {key}{at} names a variable twice", CUT_SHORT)
        rows[at] = add(rows[at], Form(terms))
        self._entries[key] += count

    def _start_values(self) -> None:
        for at, value in self._pairs(self._records.fields("i")[0], self._header.variables):
            self._problem.variables[at].start = value if math.isfinite(value) else None

    def _start_duals(self) -> None:
        for _ in self._pairs(self._records.fields("i")[0], self._header.constraints):
            pass

    def _column_counts(self) -> None:
        for _ in range(self._records.fields("i")[0]):
            self._records.record("i")

    def _constraint_bounds(self) -> None:
        self._records.fields("")
        self._claim("r")
        for at, constraint in enumerate(self._problem.constraints):
            if (kind := self._records.key()) != _COMPLEMENTARITY:
                constraint.lower, constraint.upper = self._bounds(kind)
                continue
            _, number = self._records.fields("ii")  # the first says which of the variable's bounds are finite
            if not 1 <= number <= self._header.variables:
                raise self._records.error(f"there is no variable {number} to complement", CUT_SHORT)
            self._partners[at] = number - 1

    def _variable_bounds(self) -> None:
        self._records.fields("")
        self._claim("b")
        for variable in self._problem.variables:
            variable.lower, variable.upper = self._bounds(self._records.key())

    def _bounds(self, kind: str) -> tuple[float, float]:
        fields = self._records.fields
        lower = -math.inf
        upper = math.inf
        match kind:
            case "0":
                lower, upper = fields("dd")
            case "1":
                (upper,) = fields("d")
            case "2":
                (lower,) = fields("d")
            case "3":
                fields("")
            case "4":
                lower = upper = fields("d")[0]
            case _:
                raise self._records.error("expected a kind of bound from 0 to 4", CUT_SHORT)
        if lower == math.inf or upper == -math.inf:
            raise self._records.error("a bound is infinite on the wrong side")
        return lower, upper
