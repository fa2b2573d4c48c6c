"""Finds the parts of a condition that only sparse data can satisfy, so that an indexing can follow that data.

In {i in I, j in J: (i,j) in LINKS}, j need only take the labels that LINKS holds for i. The same goes for
`cost[i,j] > 0` where the default of cost fails the test. The whole condition is still tested afterwards.
A sum likewise skips the keys at which a coefficient has its default of zero.
"""

from collections.abc import Callable, Collection

from nlsolver.parsers.ampl.compiler.scope import Scope
from nlsolver.parsers.ampl.state.code import Frame, new_frame
from nlsolver.parsers.ampl.state.symbols import Parameter, SetSymbol
from nlsolver.parsers.ampl.state.values import RELATIONS
from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.indexing.relations import Key, Relation, picker

Guide = Callable[[Frame], Collection[Key] | None]  # the keys that may pass, or None if any may
_Support = Callable[[Frame], Relation | None]


def conjuncts(condition: Node) -> list[Node]:
    node = condition.bare()
    return node.args if node.kind == "junction" and node.words[0] == "and" else [node]


def factors(operand: Node) -> list[Node]:
    """The references that make a product zero when they are."""
    node = operand.bare()
    if node.kind != "term" or not set(node.words) <= {"*", "/"}:
        return [node] if node.kind == "reference" else []
    pairs = zip(["*", *node.words], node.args, strict=True)
    return [factor for word, factor in pairs if word == "*" and factor.kind == "reference"]


def find_guides(tests: list[Node], scope: Scope, first_slot: int, slots: slice) -> list[Guide]:
    """For the dummies in `slots`, of an indexing whose own dummies start at `first_slot`."""
    guides = []
    for test in tests:
        found = _in_set(test.bare(), scope) or _against_default(test.bare(), scope, first_slot)
        if found and (guide := _guide(*found, scope, slots)):
            guides.append(guide)
    return guides


def _in_set(test: Node, scope: Scope) -> tuple[list[Node], _Support] | None:
    if test.kind != "membership" or test.words != ["in"]:
        return None
    symbol = scope.model.symbols.get(test.args[1].bare().plain_name())
    if not isinstance(symbol, SetSymbol):
        return None
    return test.args[0].elements(), scope.set(test.args[1]).run


def _against_default(test: Node, scope: Scope, first_slot: int) -> tuple[list[Node], _Support] | None:
    is_comparison = test.kind == "comparison" and len(test.args) == 2
    reference = test.args[0].bare() if is_comparison else test
    if reference.kind != "reference" or reference.args[1] is None:
        return None
    parameter = scope.model.symbols.get(reference.args[0].text)
    if (
        not isinstance(parameter, Parameter)
        or parameter.definition
        or len(reference.args[1].args) != parameter.dimension
    ):
        return None
    relation, other = RELATIONS["!="], lambda frame: 0.0
    if is_comparison:
        named = [scope.dummies[name] for name in test.args[1].names() if name in scope.dummies]
        if any(node.kind not in ("NUMBER", "STRING", "NAME", "reference", "sign") for node in test.args[1].walk()):
            return None
        if any(dummy.slot >= first_slot for dummy in named):
            return None
        relation, other = RELATIONS[test.words[0]], scope.label(test.args[1])

    def support(frame: Frame) -> Relation | None:
        default = parameter.data_default
        if default is None and parameter.default and parameter.has_one_default:
            default = parameter.default(new_frame())
        if default is None or relation(default, other(frame)):
            return None
        parameter.verify()  # a mistyped label must not just drop out
        return parameter.given

    return reference.args[1].args, support


def _guide(elements: list[Node], support: _Support, scope: Scope, slots: slice) -> Guide | None:
    names = [element.plain_name() for element in elements]
    used = {at: scope.dummies[name].slot for at, name in enumerate(names) if name in scope.dummies}
    positions = {slot: at for at, slot in used.items()}
    if not all(slot in positions for slot in range(slots.start, slots.stop)):
        return None
    wanted = tuple(positions[slot] for slot in range(slots.start, slots.stop))
    given = tuple(at for at, slot in used.items() if slot < slots.start)
    known = picker([used[at] for at in given])

    def guide(frame: Frame) -> Collection[Key] | None:
        relation = support(frame)
        return None if relation is None else relation.view(given, wanted).get(known(frame), ())

    return guide
