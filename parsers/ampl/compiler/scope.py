"""A Scope is what a compiler knows: the model, the dummy indices, and what the name of a variable means."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import Any, NamedTuple

from nlsolver.errors import nearest_hint
from nlsolver.parsers.ampl.compiler.formulas import CheckedNumber, Subscripts
from nlsolver.parsers.ampl.state.code import Code, Frame, Kind, Run
from nlsolver.parsers.ampl.state.model import Model
from nlsolver.parsers.ampl.state.symbols import Symbol
from nlsolver.parsers.ampl.state.values import Members
from nlsolver.parsers.ampl.syntax.nodes import Node


class Variables(Enum):
    """What the name of a variable means."""

    REFUSED = auto()  # in the declaration of a set or parameter
    VALUES = auto()  # in a command
    UNKNOWNS = auto()  # in an objective or constraint


class Dummy(NamedTuple):
    slot: int
    domain: Node  # the set that it runs over
    outer: Mapping[str, "Dummy"]  # the dummies that this set may use


@dataclass(frozen=True, eq=False)
class Scope:
    model: Model
    compilers: Mapping[str, Callable[[Node, "Scope"], Code]]
    variables: Variables = Variables.VALUES
    owner: Symbol | None = None  # the symbol being declared, whose cached values depend on what it names
    is_start_value: bool = False
    dummies: Mapping[str, Dummy] = field(default_factory=dict)
    next_slot: int = 1
    _compiled: dict[Node, Code] = field(default_factory=dict, init=False)  # braces are compiled to see what they are

    def but(self, **changes: Any) -> "Scope":
        return replace(self, **changes)

    def symbol(self, name: Node) -> Symbol:
        symbol = self.model.symbols.get(name.text)
        if symbol is None:
            known = [*self.dummies, *(known for known in self.model.symbols if not known.startswith("_"))]
            raise name.error(f"{name.text} is not declared", nearest_hint(name.text, known))
        if self.owner is not None:
            symbol.dependents.add(self.owner)
        return symbol

    def compile(self, node: Node) -> Code:
        if node.kind not in self.compilers:
            raise node.error("an expression of one value must come here")
        if node not in self._compiled:
            self._compiled[node] = self.compilers[node.kind](node, self)
        return self._compiled[node]

    def number(self, node: Node) -> Code:
        return as_number(self.compile(node), node)

    def constant(self, node: Node) -> Run:
        """A number that does not depend on unknowns."""
        return fixed(self.number(node), node)

    def label(self, node: Node) -> Run:
        code = self.compile(node)
        return fixed(code if code.kind is Kind.LABEL else as_number(code, node), node)

    def key(self, nodes: list[Node]) -> Run:
        return Subscripts([self.label(node) for node in nodes])

    def condition(self, node: Node) -> Run:
        code = self.compile(node)
        return fixed(code if code.kind is Kind.LOGICAL else as_number(code, node), node)

    def set(self, node: Node, dimension: int = 0) -> Code:
        code = self.compile(node)
        if code.kind is not Kind.SET:
            raise node.error(f"expected a set, not {code.kind.value}")
        if dimension and code.dimension not in (0, dimension):
            raise node.error(f"this set has dimension {code.dimension}, where {dimension} is needed")
        return code

    def remembered(self, node: Node, build: Callable[[Frame], Members]) -> Run:
        """Builds a set again only when the data or a dummy that it names has changed."""
        model = self.model
        slots = [self.dummies[name].slot for name in node.names() if name in self.dummies]
        last_state: list[object] = []
        last_members = Members()

        def run(frame: Frame) -> Members:
            nonlocal last_state, last_members
            state = [model.version, model.draws, *[frame[slot] for slot in slots]]
            if state != last_state:
                last_members = node.guarded(build, frame)
                last_state = state
            return last_members

        return run


def as_number(code: Code, node: Node) -> Code:
    run = code.run
    if code.kind is Kind.SET:
        raise node.error("expected a number, not a set")
    if code.kind is Kind.LOGICAL:
        return Code(run, varies=True) if code.varies else Code(lambda frame: float(bool(run(frame))))
    if code.kind is Kind.NUMBER:
        return code
    return Code(CheckedNumber(node, run), varies=code.varies)


def fixed(code: Code, node: Node) -> Run:
    if code.varies:
        hint = "Subscripts, sets and the conditions of an indexing cannot depend on variables."
        raise node.error("this must not depend on variables", hint)
    return code.run
