"""Named problems: choices of variables, objectives and constraints that a script solves in turn."""

from collections.abc import Iterator
from functools import partial

from nlsolver.parsers.ampl.compiler.indexing import Indexing
from nlsolver.parsers.ampl.compiler.scope import Scope, Variables
from nlsolver.parsers.ampl.state.code import Frame, Run
from nlsolver.parsers.ampl.state.model import Model, Selection
from nlsolver.parsers.ampl.state.symbols import Row, Symbol, Unknown
from nlsolver.parsers.ampl.statements.commands import Target
from nlsolver.parsers.ampl.statements.declarations import register
from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.indexing.relations import Key
from nlsolver.wording import article


class NamedProblem(Symbol):
    noun = "problem"

    def __init__(self, model: Model, name: str) -> None:
        super().__init__(model, name)
        self.definition = lambda frame: None  # so that nothing assigns to it
        self.selections: dict[Key, Selection] = {}
        self.parts: list[tuple[list[Indexing], Target]] = []
        self._options = dict(model.selection.options)

    def selection(self, key: Key) -> Selection:
        if key not in self.selections:
            selection = self.selections[key] = Selection(self._options)
            for around, target in self.parts:
                selection.parts.setdefault(target.symbol, []).append(partial(_keys, around, target, self.frame(key)))
        return self.selections[key]


def _keys(around: list[Indexing], target: Target, frame: Frame) -> Iterator[Key]:
    if not around:
        yield from target.keys(frame)
        return
    for _ in around[0].each(frame):
        yield from _keys(around[1:], target, frame)


def declare_initial(model: Model) -> None:
    problem = model.symbols["Initial"] = NamedProblem(model, "Initial")
    problem.selections[()] = model.initial


def compile_choice(reference: Node, scope: Scope) -> Run:
    """Code that makes a problem the current one."""
    target = Target(None, reference, scope, may_be_whole=False)
    problem = target.symbol
    if not isinstance(problem, NamedProblem):
        raise reference.error(f"{problem.name} is {article(problem.noun)}, not a problem")

    def run(frame: Frame) -> None:
        scope.model.selection = problem.selection(next(target.keys(frame)))
        scope.model.version += 1

    return run


def compile_problem(node: Node, scope: Scope) -> Run:
    reference, indexing, listed = node.args
    name, model = reference.args[0], scope.model
    if name.text in model.symbols and not indexing and not listed:
        return compile_choice(reference, scope)
    if not reference.plain_name():
        raise reference.error(f"{name.text} is not a declared problem")

    def declare(frame: Frame) -> None:
        problem = NamedProblem(model, name.text)
        inner = register(problem, name, indexing, scope).but(variables=Variables.VALUES)
        if listed:
            _add_parts(problem, listed, [], inner)
        if not indexing:
            model.selection = problem.selection(())

    return declare


def _add_parts(problem: NamedProblem, node: Node, around: list[Indexing], scope: Scope) -> None:
    if node.kind == "iterated":
        indexing = Indexing(node.args[0], scope)
        _add_parts(problem, node.args[1], [*around, indexing], indexing.scope)
    elif node.kind == "reference":
        target = Target(None, node, scope, may_be_whole=True)
        if not isinstance(target.symbol, Unknown | Row):
            raise node.error("a problem lists only variables, objectives and constraints")
        problem.parts.append((around, target))
    else:
        for part in node.args:
            _add_parts(problem, part, around, scope)
