# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""Expands the current model and data into a Problem, and takes a solve's result back."""

import math
from collections.abc import Callable

import cython
from cython.cimports.libc.math import INFINITY, isfinite, isinf, isnan
from cython.cimports.nlsolver.model.graph import Graph

from nlsolver.core.collector import collector_paused
from nlsolver.model.graph import Number
from nlsolver.model.problem import Constraint, Problem, Variable
from nlsolver.parsers.ampl.state.code import Frame, Piece, new_frame
from nlsolver.parsers.ampl.state.model import Model
from nlsolver.parsers.ampl.state.symbols import Row, Unknown
from nlsolver.parsers.ampl.state.valuation import Point, Valuation, declared_suffix
from nlsolver.parsers.ampl.state.values import full_name
from nlsolver.parsers.ampl.syntax.nodes import FAULTS, ModelError
from nlsolver.parsers.arithmetic import Form, Operand
from nlsolver.parsers.indexing.limits import MAX_ENTRIES, check_entries
from nlsolver.parsers.indexing.relations import Key
from nlsolver.parsers.rows import sos_sets
from nlsolver.result import Result


class Instance(Valuation):
    @collector_paused()
    def __init__(self, model: Model, name: str) -> None:
        self.problem = Problem(name)
        super().__init__(model, self.problem.graph)
        self._columns: dict[Unknown, dict[Key, int]] = {}  # each variable as an expression
        self._rows: list[tuple[Row, Key, str]] = []
        self._sos_suffixes: dict[str, dict[int, float]] = {"sosno": {}, "ref": {}}
        self._relaxed = model.selection.options.get("relax_integrality", "0") not in ("0", "")
        self._keeps_fixed = model.selection is model.initial  # in a named problem, other variables are just numbers
        for check in model.checks:
            model.budget.spent = 0
            check()
        unknowns = [symbol for symbol in model.symbols.values() if isinstance(symbol, Unknown)]
        self._has_suffixes = {
            symbol: bool(symbol.suffixes.keys() - {"rc"} or symbol.suffix_defaults or any(model.suffixes.values()))
            for symbol in unknowns
        }
        for symbol in unknowns:
            self._columns[symbol] = {}
            if symbol.formula is None and (self._keeps_fixed or model.selection.holds_any(symbol)):
                self._expand(symbol, self._add_variable)
        for symbol in unknowns:
            if symbol.formula and (symbol.lower or symbol.upper):
                self._expand(symbol, self._bound_defined_variable)
        for row in model.symbols.values():
            if isinstance(row, Row) and model.selection.holds_any(row):
                self._expand(row, self._add_objective if row.noun == "objective" else self._add_constraint)
        self.problem.sos_sets = sos_sets(self._sos_suffixes["sosno"], self._sos_suffixes["ref"])

    def variable(self, symbol: Unknown, key: Key) -> Operand:
        columns: dict[Key, int] = self._columns[symbol]
        expression = columns.get(key)
        if expression is not None:
            return Form({expression: 1.0})
        if symbol.formula:
            return self.defined(symbol, key)
        return Point.of(self.model).variable(symbol, key)  # left out of this problem, or an error

    def _expand(self, symbol: Unknown | Row, add: Callable[..., None]) -> None:
        self.model.budget.spent = 0
        symbol.node.guarded(symbol.verify)
        is_on = self.model.selection.test(symbol)
        frame = new_frame(self)
        for key in symbol.domain_keys():
            frame[1 : 1 + len(key)] = key
            try:
                add(symbol, key, frame, is_on(key))
            except FAULTS as fault:
                error = symbol.node.explain(fault)
                error.message += f", in {full_name(symbol.name, key)}" if key else ""
                raise error from None

    def _add_variable(self, symbol: Unknown, key: Key, frame: Frame, is_free: bool) -> None:
        if not is_free and not self._keeps_fixed:
            return
        has_value = symbol.default or symbol.data_default is not None or key in symbol.given.entries
        start = symbol.value(key) if has_value else None
        if is_free:
            lower, upper = symbol.bounds(frame)
        else:
            lower = upper = 0.0 if start is None or isnan(start) else start
        _check_bounds(lower, upper)
        if start is not None and not isfinite(start):
            start = None
        variable = Variable(full_name(symbol.name, key), lower, upper, is_free and symbol.integer, start)
        problem = self.problem
        variables: list[Variable] = problem.variables
        at = len(variables)
        if at > MAX_ENTRIES:
            check_entries(at, "variables")
        variables.append(variable)
        graph: Graph = problem.graph
        self._columns[symbol][key] = graph.variable(at)
        if is_free and symbol.domain:
            self._restrict(at, symbol.domain.intervals(frame))
        if self._relaxed:
            variable.integer = False
        if self._has_suffixes[symbol]:
            numbers = {name: declared_suffix(self.model, symbol, key, name) for name in ("relax", *self._sos_suffixes)}
            if any(isinstance(number, str) for number in numbers.values()):
                raise ModelError("the suffixes relax, sosno and ref must be numbers")
            variable.integer &= float(numbers["relax"]) <= 0
            for name, values in self._sos_suffixes.items():
                values[at] = float(numbers[name])

    def _restrict(self, at: int, pieces: list[Piece]) -> None:
        """For `var x in SET`: bounds where they say it all, else one binary variable for each piece of the set."""
        variable = self.problem.variables[at]
        if any(isinstance(low, str) for low, _, _ in pieces):
            raise ModelError("the set of a variable must hold only numbers")
        pieces = [(max(low, variable.lower), min(high, variable.upper), whole) for low, high, whole in pieces]
        pieces = [(low, high, whole or (low == high and low % 1 == 0)) for low, high, whole in pieces if low <= high]
        pieces = sorted(set(pieces))
        if not pieces:
            raise ModelError("no value lies both in the set of this variable and within its bounds")
        variable.semi = len(pieces) == 2 and (0, 0, True) in pieces
        if variable.semi:
            pieces.remove((0, 0, True))
        variable.lower, variable.upper = pieces[0][0], max(high for _, high, _ in pieces)
        _check_bounds(variable.lower, variable.upper)
        variable.integer |= all(whole for _, _, whole in pieces)
        if not variable.integer and any(whole and low < high for low, high, whole in pieces):
            raise ModelError("the set of a variable cannot mix integer ranges with other numbers")
        if len(pieces) > 1:
            self._choose_piece(at, pieces)

    def _choose_piece(self, at: int, pieces: list[Piece]) -> None:
        problem, graph = self.problem, self.problem.graph
        variable = problem.variables[at]
        if math.isinf(variable.lower) or math.isinf(variable.upper):
            raise ModelError("a variable in a set of several pieces needs finite bounds")
        names = [f"{variable.name}.piece{number}" for number in range(1, len(pieces) + 1)]
        switches = [problem.add_variable(Variable(name, 0.0, 1.0, not self._relaxed)) for name in names]
        problem.constraints.append(Constraint(f"{variable.name}.piece", graph.sum((on, 1.0) for on in switches), 1, 1))
        for end, name, bounds in ((0, "lower", (0.0, math.inf)), (1, "upper", (-math.inf, 0.0))):
            terms = [
                (graph.variable(at), 1.0),
                *((on, -piece[end]) for on, piece in zip(switches, pieces, strict=True)),
            ]
            problem.constraints.append(Constraint(f"{variable.name}.{name}", graph.sum(terms), *bounds))

    def _bound_defined_variable(self, symbol: Unknown, key: Key, frame: Frame, _is_on: bool) -> None:
        self._add_row(full_name(symbol.name, key), self.defined(symbol, key), *symbol.bounds(frame))

    def _add_objective(self, row: Row, key: Key, frame: Frame, is_on: bool) -> None:
        if is_on and self.problem.objective is None:
            self.problem.objective = self.arithmetic.expression(row.sides(frame)[0])
            self.problem.maximize = row.maximize

    def _add_constraint(self, row: Row, key: Key, frame: Frame, is_on: bool) -> None:
        if is_on:
            name = full_name(row.name, key)
            self._rows.append((row, key, name))
            body, lower, upper = row.sides(frame)
            self._add_row(name, body, lower, upper)

    def _add_row(self, name: str, body: Operand, lower: Number, upper: Number) -> None:
        form = body if isinstance(body, Form) else Form({}, body)
        if constant := form.constant:
            if isnan(constant):
                raise ModelError("a coefficient or a constant term is not finite")
            if not isinf(lower):
                lower -= constant
            if not isinf(upper):
                upper -= constant
            form = Form(form.terms)
        _check_bounds(lower, upper)
        constraints: list[Constraint] = self.problem.constraints
        if len(constraints) > MAX_ENTRIES:
            check_entries(len(constraints), "constraints")
        constraints.append(Constraint(name, self.arithmetic.expression(form), lower, upper))

    def take(self, result: Result) -> None:
        """Without a point, the variables keep their values."""
        model = self.model
        model.result = result
        model.solve_seconds += result.seconds
        model.version += 1
        if not result.variables:
            return
        places = model.selection.options.get("solution_round", "")
        for symbol, columns in self._columns.items():
            costs = symbol.suffixes["rc"] = {}
            for key, expression in columns.items():
                name = self.problem.variables[int(self.problem.graph[expression].value)].name
                value = float(result.variables[name])
                symbol.assign(key, round(value, int(places)) + 0.0 if places.isdecimal() and len(places) < 4 else value)
                costs[key] = result.reduced_costs.get(name)
            model.changed(symbol)
        for row, key, name in self._rows:
            row.suffixes.setdefault("dual", {})[key] = result.marginals.get(name)
        for row in {row for row, _, _ in self._rows}:
            model.changed(row)


@cython.cfunc
def _check_bounds(lower: float, upper: float) -> cython.void:
    if not (lower < INFINITY and upper > -INFINITY):
        raise ModelError("a bound is undefined, or infinite on the wrong side")
