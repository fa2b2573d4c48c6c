"""Compiles expressions without variables into functions, each with the places where it can be nonzero."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from nlsolver.model.functions import UNDEFINED
from nlsolver.parsers.gams.compiler import operators
from nlsolver.parsers.gams.compiler.indices import Control, Indexer, Scope
from nlsolver.parsers.gams.compiler.operators import as_number, undefined, unsure_draw
from nlsolver.parsers.gams.compiler.references import SET_FUNCTIONS, References, Value
from nlsolver.parsers.gams.compiler.system import CALENDAR, System
from nlsolver.parsers.gams.state.randomness import RANDOM, Randomness
from nlsolver.parsers.gams.state.symbols import Symbols
from nlsolver.parsers.gams.state.values import CONSTANTS, NUMERIC
from nlsolver.parsers.gams.syntax.parser import Syntax
from nlsolver.parsers.gams.syntax.scanner import Word
from nlsolver.parsers.indexing.expansion import ANYWHERE, NOWHERE, Support, both, outside
from nlsolver.parsers.indexing.limits import Budget

ITERATED = ("sum", "prod", "smin", "smax", "sand", "sor")
Walk = Callable[[], Iterator[None]]  # yields once for each combination, with the indices set to it


class Domain(NamedTuple):
    """The first argument of a sum or loop, or the left of an assignment or equation, with its dollar condition."""

    control: Control
    condition: Value | None

    @property
    def support(self) -> Support:
        return both((tuple(self.control.required),), self.condition.support if self.condition else ANYWHERE)


def split_condition(node: Syntax) -> tuple[Syntax, Sequence[Syntax]]:
    """What stands before the first dollar, and the conditions."""
    return (node.children[0], node.children[1:]) if node.kind == "conditional" else (node, ())


def check_arity(node: Syntax, least: int, most: int) -> None:
    if not least <= len(node.children) <= most:
        count = str(least) if least == most else f"at least {least}" if most > 3 else f"{least} or {most}"
        raise node.start.error(f"{node.start.value} takes {count} argument{'s' * (most != 1)}")


class Expressions:
    def __init__(self, symbols: Symbols, system: System) -> None:
        self.symbols = symbols
        self.system = system
        self.indexer = Indexer(symbols, lambda node, scope: self.value(node, scope).get)
        self.references = References(symbols, self.indexer)
        self.randomness = Randomness()
        self.draws: list[Word] = []  # the random functions compiled so far

    def value(self, node: Syntax, scope: Scope) -> Value:
        """Of an expression that is used as a number."""
        return as_number(self.truth(node, scope))

    def truth(self, node: Syntax, scope: Scope) -> Value:
        """Of an expression of which it matters only whether it is zero."""
        match node.kind:
            case "number":
                return _constant(float(node.start.value))
            case "reference":
                return self._reference(node, scope)
            case "conditional":
                term, condition = self.truth(node.children[0], scope), self.all_of(node.children[1:], scope)
                get, holds = term.get, condition.get
                return term._replace(
                    get=lambda: get() if holds() else 0.0, support=both(term.support, condition.support)
                )
            case "negation":
                operand = self.truth(node.children[0], scope)
                get = operand.get
                return Value(lambda: 0.0 if get() else 1.0, ANYWHERE, operand.is_set)
            case "signed":
                operand = self.value(node.children[0], scope)
                get = operand.get
                return Value(lambda: -get(), operand.support) if node.start.value == "-" else operand
            case "string" | "group":
                raise node.start.error(
                    "a number is needed here, not " + ("text" if node.kind == "string" else "a list")
                )
        known = len(self.draws)
        parts = [self.truth(child, scope) for child in node.children]
        draw = self.draws[-1] if len(self.draws) > known else None
        if draw and node.kind in ("conjunction", "disjunction"):
            raise unsure_draw(draw)
        if node.kind == "conjunction":
            return operators.conjunction(parts)
        if node.kind == "sum":
            return operators.sum_of(node, parts)
        return operators.product(node, parts, draw) if node.kind == "product" else operators.chain(node, parts)

    def all_of(self, nodes: Sequence[Syntax], scope: Scope) -> Value:
        parts = [self.truth(node, scope) for node in nodes]
        return parts[0] if len(parts) == 1 else operators.conjunction(parts)

    def domain(self, items: Sequence[Syntax], conditions: Sequence[Syntax], scope: Scope, must_be_new: bool) -> Domain:
        control = self.indexer.control(items, scope, must_be_new)
        return Domain(control, self.all_of(conditions, control.scope) if conditions else None)

    def new_domain(self, node: Syntax, scope: Scope) -> Domain:
        """Of a sum or loop."""
        sets, conditions = split_condition(node)
        while sets.kind == "conditional":
            sets, conditions = sets.children[0], [*sets.children[1:], *conditions]
        items: list[Syntax] = []
        for item in sets.children if sets.kind == "group" else [sets]:
            if item.kind == "reference" and item.name in ("sameas", "diag") and item.name not in self.symbols.by_name:
                # It stands for the set of equal pairs, and so controls those of its arguments that nothing else does.
                known = {*scope, *(other.name for other in items if other.kind == "reference")}
                items += [side for side in item.children if side.kind == "reference" and side.name not in known]
                conditions = [*conditions, item]
            else:
                items.append(item)
        return self.domain(items, conditions, scope, True)

    def walk(self, domain: Domain, support: Support = ANYWHERE, paced_by: Budget | None = None) -> Walk:
        """Visits the combinations that pass the condition, leaving out some or all of those outside `support`."""
        control, condition = domain
        labels, span = self.indexer.labels, slice(control.free.start, control.free.stop)
        combinations = self.indexer.expansion(control, condition.support if condition else ANYWHERE, support)
        tests = [*control.tests, *([condition.get] if condition else [])]

        def visit() -> Iterator[None]:
            for labels[span] in combinations(paced_by):
                for test in tests:
                    if not test():
                        break
                else:
                    yield

        return visit

    def _reference(self, node: Syntax, scope: Scope) -> Value:
        name = node.name
        if name in self.symbols.by_name or node.attribute:
            return self.references.symbol(self.symbols.find(node.start), node, scope)
        if name in CONSTANTS:
            check_arity(node, 0, 0)
            return _constant(CONSTANTS[name])._replace(is_set=name in ("yes", "no"))
        if reading := self.system.readings.get(name):
            check_arity(node, 0, 0)
            return Value(lambda: reading(node.start))
        if name in self.system.functions:
            check_arity(node, 1, 1)
            return _function(node, self.system.functions[name], [self.value(node.children[0], scope)])
        if name == "readycollect":  # every solve has ended already
            return Value(lambda: 0.0)
        if name in CALENDAR:
            count, function = CALENDAR[name]
            check_arity(node, count, count)
            return _function(node, function, [self.value(child, scope) for child in node.children])
        if name in SET_FUNCTIONS:
            return self.references.set_function(node, scope)
        if name in ITERATED:
            return self._iterated(node, scope)
        if name == "ifthen":
            check_arity(node, 3, 3)
            holds, then, otherwise = (self.value(child, scope).get for child in node.children)
            return Value(lambda: then() if holds() else otherwise())
        if name in RANDOM:
            self.draws.append(node.start)
            check_arity(node, 2, 2)
            return _function(
                node, getattr(self.randomness, name), [self.value(child, scope) for child in node.children]
            )
        if name not in NUMERIC:
            self.symbols.find(node.start)
        check_arity(node, *NUMERIC[name][:2])
        return _function(node, NUMERIC[name][2], [self.value(child, scope) for child in node.children])

    def _iterated(self, node: Syntax, scope: Scope) -> Value:
        check_arity(node, 2, 2)
        name, domain = node.name, self.new_domain(node.children[0], scope)
        body = self.truth(node.children[1], domain.control.scope)
        sparse = name in ("sum", "sor")
        get, visit = body.get, self.walk(domain, body.support if sparse else ANYWHERE)
        support = outside(both(domain.support, body.support), domain.control.free) if sparse else ANYWHERE
        if name == "sor" or (name == "sum" and body.is_set):
            return Value(
                lambda: float(any(get() for _ in visit())), support, body.is_set, node.start if name == "sum" else None
            )
        if name == "sand":
            return Value(lambda: float(all(get() for _ in visit())))
        if name in ("smin", "smax"):
            pick, default = (min, math.inf) if name == "smin" else (max, -math.inf)
            return Value(lambda: pick([get() for _ in visit()], default=default), ANYWHERE, *body[2:])

        def total() -> float:
            result = 0.0
            for _ in visit():
                result += get()
            return result

        def product() -> float:
            factors = [get() for _ in visit()]
            return math.prod(factors, start=1.0) if all(factors) else 0.0

        return Value(total if name == "sum" else product, support, *body[2:])


def _constant(number: float) -> Value:
    return Value(lambda: number, ANYWHERE if number else NOWHERE)


def _function(node: Syntax, function: Callable[..., float], parts: list[Value]) -> Value:
    getters = [part.get for part in parts]

    def get() -> float:
        arguments = [get_argument() for get_argument in getters]
        try:
            result = function(*arguments)
            return result if isinstance(result, float) else float(result)
        except UNDEFINED:
            raise undefined(node.start, *arguments) from None

    keeps_zero = node.name in ("abs", "sqr", "sqrt", "round", "ceil", "floor", "trunc", "sign")
    return Value(get, parts[0].support if keeps_zero else ANYWHERE)
