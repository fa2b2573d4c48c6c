"""The read command, which takes values from a file one after another."""

from collections.abc import Callable

from nlsolver.parsers.ampl.compiler.indexing import Indexing
from nlsolver.parsers.ampl.compiler.scope import Scope
from nlsolver.parsers.ampl.data.statements import label_of, words_in
from nlsolver.parsers.ampl.state.channels import Channels
from nlsolver.parsers.ampl.state.code import Frame, Run
from nlsolver.parsers.ampl.state.symbols import Parameter, Symbol, Unknown
from nlsolver.parsers.ampl.statements.commands import Target
from nlsolver.parsers.ampl.syntax.nodes import ModelError, Node

_Step = Callable[[Frame, str], None]  # takes the name of the open file


def check_assignable(symbol: Symbol, reference: Node) -> None:
    suffix = reference.args[2]
    is_computed = symbol.definition or (isinstance(symbol, Unknown) and symbol.formula)
    if not isinstance(symbol, Parameter | Unknown) or is_computed or (suffix and suffix.args[0].text != "val"):
        raise reference.error(f"{reference.written()} cannot be given a value from a file")


def compile_read(node: Node, scope: Scope, channels: Channels, file_name: Callable[[Frame], str]) -> Run:
    """A file stays open, so the next read goes on where this one ends."""
    header, arguments, _ = node.args
    items = _repeated(header.args[0], arguments, scope, channels) if header else _item(arguments, scope, channels)

    def run(frame: Frame) -> None:
        name = channels.workspace.normal_name(file_name(frame))
        if name not in channels.inputs:
            source = channels.source(file_name(frame), node)
            channels.inputs[name] = source, words_in(source.text)
        items(frame, name)

    return run


def _repeated(repeated: Node, body: Node, scope: Scope, channels: Channels) -> _Step:
    indexing = Indexing(repeated, scope)
    inner = _item(body, indexing.scope, channels)

    def run(frame: Frame, name: str) -> None:
        for _ in indexing.each(frame):
            inner(frame, name)

    return run


def _item(node: Node, scope: Scope, channels: Channels) -> _Step:
    if node.kind == "iterated":
        return _repeated(node.args[0], node.args[1], scope, channels)
    if node.kind in ("arguments", "group"):
        parts = [_item(part, scope, channels) for part in node.args]

        def each(frame: Frame, name: str) -> None:
            for part in parts:
                part(frame, name)

        return each
    if node.kind != "reference":
        raise node.error("read takes the names of parameters and variables")
    target = Target(None, node, scope, may_be_whole=False)
    symbol = target.symbol
    check_assignable(symbol, node)

    def one(frame: Frame, name: str) -> None:
        source, words = channels.inputs[name]
        word, at = next(words, ("", len(source.text)))
        if not word:
            raise source.error(f"the file ends before {node.written()} has its value", at)
        key = next(target.keys(frame))
        if word == scope.model.default_symbol:
            return
        value = label_of(word)
        if isinstance(value, str) and isinstance(symbol, Unknown):
            raise source.error(f"expected a number for {node.written()}", at)
        symbol.assign(key, value)
        scope.model.changed(symbol)
        try:
            symbol.value(key)
        except ModelError as fault:
            raise source.error(fault.args[0], at) from None

    return one
