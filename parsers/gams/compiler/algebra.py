"""Compiles the sides of equations into functions that build their terms in the graph of the model being generated."""

import math
from collections.abc import Callable
from functools import reduce
from typing import NamedTuple

from nlsolver.model.functions import UNDEFINED
from nlsolver.model.graph import Graph
from nlsolver.parsers.gams.compiler.expressions import ITERATED, Expressions, check_arity
from nlsolver.parsers.gams.compiler.indices import MISSING, Scope
from nlsolver.parsers.gams.compiler.operators import undefined
from nlsolver.parsers.gams.state.functions import NONLINEAR
from nlsolver.parsers.gams.state.logic import LOGICAL, function_of_operator
from nlsolver.parsers.gams.state.symbols import Symbol
from nlsolver.parsers.gams.state.values import NUMERIC
from nlsolver.parsers.gams.syntax.parser import Syntax
from nlsolver.parsers.gams.syntax.scanner import Word
from nlsolver.parsers.indexing.expansion import ANYWHERE, Support, both, either, outside
from nlsolver.parsers.indexing.limits import check_entries
from nlsolver.parsers.indexing.relations import Key
from nlsolver.parsers.indexing.terms import NUMBER, ZERO, Term, add, as_expression, as_term, divide, multiply

_OF_VARIABLES = NONLINEAR | LOGICAL


class Columns:
    """The graph of one model, and its variables in the order they were met."""

    def __init__(self) -> None:
        self.graph = Graph()
        self.terms: dict[tuple[Symbol, Key], Term] = {}

    def term(self, symbol: Symbol, key: Key) -> Term:
        term = self.terms.get((symbol, key))
        if term is None:
            check_entries(len(self.terms), "variables")
            term = self.terms[symbol, key] = self.graph.variable(len(self.terms)), 1.0
        return term


class Form(NamedTuple):
    build: Callable[[Columns], Term]
    support: Support = ANYWHERE


class Algebra:
    def __init__(self, expressions: Expressions) -> None:
        self._expressions = expressions
        self._symbols = expressions.symbols.by_name

    def _has_variable(self, node: Syntax) -> bool:
        if node.kind == "reference" and (symbol := self._symbols.get(node.name)):
            return symbol.kind == "variable" and not node.attribute
        for child in node.children[:1] if node.kind == "conditional" else node.children:
            if self._has_variable(child):
                return True
        return False

    def form(self, node: Syntax, scope: Scope) -> Form:
        if not self._has_variable(node):
            get, support, *_ = self._expressions.value(node, scope)
            return Form(lambda columns: (NUMBER, float(get())), support)
        match node.kind:
            case "reference":
                return self._reference(node, scope)
            case "conditional":
                build, support = self.form(node.children[0], scope)
                holds, where, *_ = self._expressions.all_of(node.children[1:], scope)
                return Form(lambda columns: build(columns) if holds() else ZERO, both(support, where))
            case "signed" | "sum":
                return _sum(node, [self.form(child, scope) for child in node.children])
            case "product":
                return _product(node, [self.form(child, scope) for child in node.children])
            case "power":
                return _power(node, [self.form(child, scope) for child in node.children])
            case "group":
                raise node.start.error("a number is needed here, not a list")
        return _logical(node, [self.form(child, scope) for child in node.children])

    def _reference(self, node: Syntax, scope: Scope) -> Form:
        if symbol := self._symbols.get(node.name):
            key, _ = subscript = self._expressions.indexer.subscript(symbol, node, scope)
            if subscript.may_miss:
                return Form(lambda columns: ZERO if MISSING in (at := key()) else columns.term(symbol, at))
            return Form(lambda columns: columns.term(symbol, key()))
        if node.attribute:
            self._expressions.symbols.find(node.start)
        if node.name in ITERATED[:4]:
            return self._iterated(node, scope)
        if node.name == "ifthen" and not self._has_variable(node.children[0]):
            check_arity(node, 3, 3)
            holds = self._expressions.truth(node.children[0], scope).get
            then, otherwise = [self.form(child, scope).build for child in node.children[1:]]
            return Form(lambda columns: then(columns) if holds() else otherwise(columns))
        if node.name in _OF_VARIABLES:
            check_arity(node, *_OF_VARIABLES[node.name][:2])
            parts = [self.form(child, scope) for child in node.children]
            builds = [part.build for part in parts]
            return Form(
                lambda columns: _apply(columns.graph, node.name, [build(columns) for build in builds], node.start),
                parts[0].support if node.name in ("sqr", "abs", "sqrt") else ANYWHERE,
            )
        if node.name not in (*NUMERIC, *ITERATED):
            self._expressions.symbols.find(node.start)
        return _refused(node.start, f"the function {node.start.value} of variables")

    def _iterated(self, node: Syntax, scope: Scope) -> Form:
        check_arity(node, 2, 2)
        name, domain = node.name, self._expressions.new_domain(node.children[0], scope)
        build, support = self.form(node.children[1], domain.control.scope)
        visit = self._expressions.walk(domain, support if name == "sum" else ANYWHERE)
        if name == "sum":
            support = outside(both(domain.support, support), domain.control.free)
            return Form(lambda columns: add(columns.graph, [build(columns) for _ in visit()]), support)

        def combine(columns: Columns) -> Term:
            graph, terms = columns.graph, [build(columns) for _ in visit()]
            if name == "prod":
                return reduce(lambda left, right: multiply(graph, left, right), terms, (NUMBER, 1.0))
            if not terms:
                return NUMBER, math.inf if name == "smin" else -math.inf
            return _apply(graph, name[1:], terms, node.start)

        return Form(combine)


def _refused(word: Word, what: str) -> Form:
    """It is an error only in a model that is solved."""

    def build(columns: Columns) -> Term:
        raise word.error(f"{what} is not supported", "Reformulate it, with binary variables if it jumps.")

    return Form(build)


def _sum(node: Syntax, parts: list[Form]) -> Form:
    signs = [1.0] * (node.kind == "sum") + [-1.0 if word.value == "-" else 1.0 for word in node.words]
    builds = list(zip(signs, [part.build for part in parts], strict=True))

    def build(columns: Columns) -> Term:
        terms = []
        for sign, build_part in builds:
            expression, weight = build_part(columns)
            terms.append((expression, sign * weight))
        return add(columns.graph, terms)

    return Form(build, either(*[part.support for part in parts]))


def _product(node: Syntax, parts: list[Form]) -> Form:
    first = parts[0].build
    rest = [(word.value == "/", part.build, word) for word, part in zip(node.words, parts[1:], strict=True)]
    factors = [parts[0], *[part for word, part in zip(node.words, parts[1:], strict=True) if word.value == "*"]]

    def build(columns: Columns) -> Term:
        term = first(columns)
        for divides, build_operand, word in rest:
            if not term[1]:
                return ZERO
            operand = build_operand(columns)
            if divides and not operand[1]:
                raise undefined(word)
            term = (divide if divides else multiply)(columns.graph, term, operand)
        return term

    return Form(build, both(*[factor.support for factor in factors]))


def _power(node: Syntax, parts: list[Form]) -> Form:
    def build(columns: Columns) -> Term:
        term = parts[0].build(columns)
        for word, part in zip(node.words, parts[1:], strict=True):
            term = _apply(columns.graph, "rpower", [term, part.build(columns)], word)
        return term

    return Form(build)


def _logical(node: Syntax, parts: list[Form]) -> Form:
    """Comparisons and logical operators, from left to right. Each gives 1 or 0."""
    operators = [(function_of_operator(word.value), word) for word in node.words]

    def build(columns: Columns) -> Term:
        term = parts[0].build(columns)
        if node.kind == "negation":
            return _apply(columns.graph, "bool_not", [term], node.words[0])
        for (name, word), part in zip(operators, parts[1:], strict=True):
            term = _apply(columns.graph, name, [term, part.build(columns)], word)
        return term

    return Form(build)


def _apply(graph: Graph, name: str, terms: list[Term], word: Word) -> Term:
    numbers = [weight for expression, weight in terms if expression == NUMBER]
    if name == "ifthen" and terms[0][0] == NUMBER:
        return terms[1] if terms[0][1] else terms[2]
    try:
        if len(numbers) == len(terms):
            return NUMBER, float(NUMERIC[name][2](*numbers))
        return as_term(graph, _OF_VARIABLES[name][2](graph, *[as_expression(graph, term) for term in terms]))
    except UNDEFINED as error:
        if len(numbers) == len(terms):
            raise undefined(word, *numbers) from None
        raise word.error(f"{word.value} cannot be used here: {error}") from None
