"""Compiles blocks, if, for, repeat and the jumps out of them."""

from collections.abc import Callable
from typing import Protocol

from nlsolver.parsers.ampl.compiler.indexing import Indexing
from nlsolver.parsers.ampl.compiler.scope import Scope
from nlsolver.parsers.ampl.state.code import Frame, Run
from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.indexing.limits import Budget


class Jump(Exception):
    """break, continue, quit or exit on its way out."""

    def __init__(self, node: Node) -> None:
        self.node, self.word = node, node.words[0]
        self.loop = node.args[0].text if node.args else ""


class Runner(Protocol):
    steps: Budget

    def statement(self, node: Node, scope: Scope) -> Run: ...


def _block(node: Node, scope: Scope, runner: Runner) -> Run:
    statements = [runner.statement(statement, scope) for statement in node.args]

    def run(frame: Frame) -> None:
        for statement in statements:
            statement(frame)

    return run


def _if(node: Node, scope: Scope, runner: Runner) -> Run:
    test = scope.condition(node.args[0])
    then, *rest = (runner.statement(branch, scope) for branch in node.args[1:])
    otherwise = rest[0] if rest else lambda frame: None
    return lambda frame: then(frame) if test(frame) else otherwise(frame)


def _step(name: Node | None, body: Run, runner: Runner) -> Callable[[Frame], bool]:
    """Code for one pass of a loop, which tells whether the loop goes on."""

    def step(frame: Frame) -> bool:
        runner.steps.spend(1)
        try:
            body(frame)
        except Jump as jump:
            if jump.word not in ("break", "continue") or jump.loop not in ("", name and name.text):
                raise
            return jump.word == "continue"
        return True

    return step


def _for(node: Node, scope: Scope, runner: Runner) -> Run:
    name, repeated, body = node.args
    indexing = Indexing(repeated, scope)
    step = _step(name, runner.statement(body, indexing.scope), runner)

    def run(frame: Frame) -> None:
        for key in indexing.keys(frame):  # listed first, since the body may change the sets
            frame[scope.next_slot : indexing.scope.next_slot] = key
            if not step(frame):
                break

    return run


def _repeat(node: Node, scope: Scope, runner: Runner) -> Run:
    name, opening, body, closing = node.args
    step = _step(name, runner.statement(body, scope), runner)

    def goes_on(test: Node | None) -> Run:
        if test is None:
            return lambda frame: True
        holds = scope.condition(test.args[0])
        return lambda frame: bool(holds(frame)) == (test.words == ["while"])

    before, after = goes_on(opening), goes_on(closing)

    def run(frame: Frame) -> None:
        while before(frame) and step(frame) and after(frame):
            pass

    return run


def _jump(node: Node, scope: Scope, runner: Runner) -> Run:
    def run(frame: Frame) -> None:
        raise Jump(node)

    return run


FLOW = {"block": _block, "if": _if, "for": _for, "repeat": _repeat, "jump": _jump}
