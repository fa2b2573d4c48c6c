"""Expands the equations of a model, with the data as it stands, into a Problem."""

import math
from collections.abc import Callable
from typing import NamedTuple

from nlsolver.errors import InputError
from nlsolver.model.problem import Constraint, Problem, SosSet, Variable
from nlsolver.parsers.gams.compiler.algebra import Columns, Form
from nlsolver.parsers.gams.compiler.expressions import Walk
from nlsolver.parsers.gams.compiler.indices import MISSING
from nlsolver.parsers.gams.execution.complementarity import Pair, add_pair
from nlsolver.parsers.gams.state.functions import INTEGER_KINDS
from nlsolver.parsers.gams.state.symbols import Symbol, Symbols
from nlsolver.parsers.gams.syntax.scanner import Word
from nlsolver.parsers.indexing.limits import Budget, LimitError, check_entries
from nlsolver.parsers.indexing.relations import Key
from nlsolver.parsers.indexing.terms import NUMBER, add, all_finite, as_expression, renumber, split_constant


class Definition(NamedTuple):
    symbol: Symbol
    place: Word
    visit: Walk
    key: Callable[[], Key]
    left: Form
    relation: str  # "e", "g", "l" or "n"
    right: Form


class Instance(NamedTuple):
    """A generated model, and the symbol and labels behind each of its variables and constraints."""

    problem: Problem
    columns: list[tuple[Symbol, Key]]
    rows: list[tuple[Symbol, Key]]  # the logical rows of complementary pairs come after these
    pairs: list[tuple[Pair, int]]  # each with the number of its variable


class Generator:
    """Generates one model."""

    def __init__(self, symbols: Symbols, budget: Budget, name: str) -> None:
        self._symbols, self._budget = symbols, budget
        self._columns = Columns()
        self._problem = Problem(name, self._columns.graph)
        self._rows: list[tuple[Symbol, Key]] = []
        self._pairs: list[tuple[Pair, tuple[Symbol, Key]]] = []

    def add_equation(self, definition: Definition, partner: tuple[Symbol, float] | None = None) -> None:
        """`partner` is the variable that the equation complements, and the equation's sign in the pair."""
        if partner and len(partner[0].domain or ()) != len(definition.symbol.domain or ()):
            names = f"{definition.symbol.name} and {partner[0].name}"
            raise definition.place.error(f"{names} cannot be a pair, as they have different numbers of indices")
        self._budget.spent = 0
        try:
            for _ in definition.visit():
                if MISSING not in (key := definition.key()):
                    self._add_row(definition, key, partner)
        except LimitError as error:
            raise definition.place.error(str(error), "Restrict the indices with a sparse set.") from None

    def _add_row(self, definition: Definition, key: Key, partner: tuple[Symbol, float] | None) -> None:
        graph, name = self._columns.graph, self._symbols.full_name(definition.symbol.name, key)
        known = len(graph.nodes)
        try:
            left, right = definition.left.build(self._columns), definition.right.build(self._columns)
        except InputError as error:
            error.message += f", in the equation {name}"
            raise
        bound = (right[1] if right[0] == NUMBER else 0.0) - (left[1] if left[0] == NUMBER else 0.0)
        sides = [term for term in (left, (right[0], -right[1])) if term[0] != NUMBER]
        body, constant = split_constant(graph, as_expression(graph, add(graph, sides)))
        lower = bound - constant if definition.relation in "eg" else -math.inf
        upper = bound - constant if definition.relation in "el" else math.inf
        if not (all_finite(graph.nodes[known:]) and lower < math.inf and upper > -math.inf):
            raise definition.place.error(
                f"the equation {name} holds an infinite or undefined number", "Check its data."
            )
        if partner:
            self._columns.term(partner[0], key)
            pair = Pair(len(self._rows), bound - constant, partner[1], definition.relation, definition.place)
            self._pairs.append((pair, (partner[0], key)))
        elif key and lower <= 0 <= upper and graph.constant_value(body) is not None:
            return
        check_entries(len(self._rows), "equations")
        self._problem.constraints.append(Constraint(name, body, lower, upper))
        self._rows.append((definition.symbol, key))

    def finish(self, objective: Symbol | None, relaxed: bool) -> Instance:
        problem, columns = self._problem, self._columns
        if objective:
            problem.objective = columns.term(objective, ())[0]
        declared = {symbol: at for at, symbol in enumerate(self._symbols.of_kind("variable"))}
        if self._symbols.of_kind("set"):
            used = problem.graph.variables_in([*problem.roots(), *(columns.terms[at][0] for _, at in self._pairs)])
        else:  # a scalar model keeps its unused variables, so that a point names all that the file does
            for symbol in declared:
                columns.term(symbol, ())
            used = list(range(len(columns.terms)))
        met = list(columns.terms)
        order = sorted(used, key=lambda index: (declared[met[index][0]], met[index][1]))
        renumber(problem, order)
        sos_sets: dict[tuple[Symbol, Key], list[int]] = {}
        for at, index in enumerate(order):
            symbol, key = met[index]
            problem.variables.append(self._variable(symbol, key, relaxed))
            if symbol.variety.startswith("sos") and not relaxed:
                sos_sets.setdefault((symbol, key[:-1]), []).append(at)
        for (symbol, key), members in sos_sets.items():
            problem.sos_sets.append(SosSet(self._symbols.full_name(symbol.name, key), int(symbol.variety[3]), members))
        numbers = {met[index]: at for at, index in enumerate(order)}
        pairs = [(pair, numbers[column]) for pair, column in self._pairs]
        for pair, number in pairs:
            add_pair(problem, pair, number)
        return Instance(problem, list(numbers), self._rows, pairs)

    def _variable(self, symbol: Symbol, key: Key, relaxed: bool) -> Variable:
        name = self._symbols.full_name(symbol.name, key)
        lower, upper = float(symbol.get("lo", key)), float(symbol.get("up", key))
        level = symbol.attributes["l"].entries.get(key)
        if not (lower < math.inf and upper > -math.inf and math.isfinite(level or 0)):
            raise symbol.declared_at.error(
                f"{name} has an impossible bound or level", "Check for NA and misplaced INF."
            )
        variable = Variable(name, lower, upper, start=None if level is None else float(level))
        semi = symbol.variety.startswith("semi")
        if not relaxed and symbol.get("prior", key) != math.inf:
            variable.integer, variable.semi = symbol.variety in INTEGER_KINDS, semi
        elif semi:
            variable.lower, variable.upper = min(lower, 0.0), max(upper, 0.0)
        return variable
