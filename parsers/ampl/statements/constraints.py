"""Declares objectives, constraints and nodes, and the checks on the data."""

import math
from collections.abc import Callable
from functools import partial

from nlsolver.model.conditions import complementarity
from nlsolver.parsers.ampl.compiler.formulas import Sides, WithEntries
from nlsolver.parsers.ampl.compiler.indexing import Indexing
from nlsolver.parsers.ampl.compiler.references import COLUMN_WORDS
from nlsolver.parsers.ampl.compiler.scope import Scope, Variables, fixed
from nlsolver.parsers.ampl.state.code import Code, Frame, Kind, Run, new_frame
from nlsolver.parsers.ampl.state.symbols import Row
from nlsolver.parsers.ampl.state.values import key_text
from nlsolver.parsers.ampl.statements.declarations import register
from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.arithmetic import Operand, add

_NOUNS = {"minimize": "objective", "maximize": "objective", "node": "node"}
_MIRRORED = {"<=": ">=", ">=": "<=", "=": "=", "==": "="}
_Sides = tuple[Operand, float, float]


def declare_row(node: Node, scope: Scope) -> None:
    name, _, indexing, _, body = node.args
    row = Row(scope.model, name.text, name, _NOUNS.get(node.words[0], "constraint"))
    if body is None and row.noun == "constraint":
        raise name.error(f"{name.text} is not a command", "A constraint needs a colon and a body after its name.")
    row.maximize = node.words[0] == "maximize"
    scope = register(row, name, indexing, scope).but(variables=Variables.UNKNOWNS)
    names = body.names() if body else set()
    places_entries = any(word in names and word not in scope.model.symbols for word in COLUMN_WORDS)

    def with_entries(run: Run) -> Run:
        return run if places_entries else WithEntries(row, run)

    if row.noun == "objective" or body is None:
        formula = with_entries(scope.number(body).run if body else lambda frame: 0.0)
        bounds = (0.0, 0.0) if row.noun == "node" else (-math.inf, math.inf)
        row.sides = lambda frame: (formula(frame), *bounds)
    elif row.noun == "node" and not places_entries:
        raise body.bare().error("the body of a node must hold net_in or net_out")
    elif body.kind == "complementarity":
        row.sides = _complementarity(body, scope)
    elif not _is_algebraic(body.bare()):
        row.sides = _logical(body.bare(), scope)
    else:
        _constrain(row, body.bare(), scope, with_entries)
        row.takes_entries |= places_entries


def _is_algebraic(node: Node) -> bool:
    return node.kind == "comparison" and all(word in _MIRRORED for word in node.words)


def _constrain(row: Row, node: Node, scope: Scope, with_entries: Callable[[Run], Run]) -> None:
    row.sides = _algebraic(node, scope, with_entries)
    if len(node.args) == 2:
        left, right = map(scope.number, node.args)
        row.takes_entries = left.varies != right.varies


def _algebraic(node: Node, scope: Scope, with_entries: Callable[[Run], Run] = lambda run: run) -> Run:
    codes = [scope.number(operand) for operand in node.args]
    if len(codes) == 2:
        return _one_sided(codes[0], node.words[0], codes[1], with_entries)
    if node.words not in (["<=", "<="], [">=", ">="]):
        raise node.error("a double inequality needs two <= or two >=")
    lower, upper = (fixed(codes[at], node.args[at]) for at in ((0, 2) if node.words[0] == "<=" else (2, 0)))
    body = with_entries(codes[1].run)
    return lambda frame: (body(frame), lower(frame), upper(frame))


def _logical(node: Node, scope: Scope) -> Run:
    """A logical constraint holds its condition's value at 1."""
    if scope.compile(node).kind is not Kind.LOGICAL:
        raise node.error("a constraint must compare with <=, >= or =")
    holds = scope.number(node).run
    return lambda frame: (holds(frame), 1.0, math.inf)


def _complementarity(node: Node, scope: Scope) -> Run:
    """Two single inequalities, or an expression and a double inequality or an equation, in either order."""
    free, bounded = sorted((part.bare() for part in node.args), key=_is_algebraic)
    are_single = all(part.words in (["<="], [">="]) for part in (free, bounded))
    if not _is_algebraic(bounded) or (scope.compile(free).kind is Kind.LOGICAL and not are_single):
        raise node.error("complements needs two single inequalities, or an expression and a double inequality")
    bounded_sides = _algebraic(bounded, scope)
    free_part = _algebraic(free, scope) if are_single else scope.number(free).run

    def sides(frame: Frame) -> _Sides:
        body, lower, upper = bounded_sides(frame)
        function = free_part(frame)
        if are_single:  # the slack of one inequality is positive only where the other binds
            function = add(0.0, _slack(*function), 1.0 if upper == math.inf else -1.0)
        build = partial(complementarity, lower=lower, upper=upper)
        return frame[0].arithmetic.build(build, function, body), 1.0, math.inf

    return sides


def _slack(body: Operand, lower: float, upper: float) -> Operand:
    return add(body, lower, -1.0) if upper == math.inf else add(upper, body, -1.0)


def _one_sided(left: Code, word: str, right: Code, with_entries: Callable[[Run], Run]) -> Run:
    if right.varies and not left.varies:
        left, word, right = right, _MIRRORED[word], left
    return Sides(with_entries(left.run), word, right.run, right.varies)


def declare_check(node: Node, scope: Scope) -> None:
    scope = Scope(scope.model, scope.compilers)
    indexing = Indexing(node.args[0], scope) if node.args[0] else None
    holds = (indexing.scope if indexing else scope).condition(node.args[1])

    def check() -> None:
        frame = new_frame()
        for key in indexing.each(frame) if indexing else [()]:
            if not holds(frame):
                raise node.error("this check fails" + (f" for {key_text(key)}" if key else ""), "Correct the data.")

    scope.model.checks.append(check)
