"""The text of display and abort statements."""

from collections.abc import Callable

from nlsolver.parsers.gams.compiler.expressions import Expressions
from nlsolver.parsers.gams.state.values import format_value
from nlsolver.parsers.gams.syntax.parser import Syntax


def compile_shown(expressions: Expressions, item: Syntax) -> Callable[[], str]:
    """One line for each entry that is stored and, for a level or marginal, not zero."""
    if item.kind == "string":
        return lambda: item.start.value[1:-1]
    symbols = expressions.symbols
    symbol = symbols.find(item.start)
    attribute = expressions.references.attribute(symbol, item)
    name = f"{symbol.name}.{attribute}" if attribute else symbol.name
    (relation,) = symbol.relations(attribute)

    def show() -> str:
        if attribute == "m" and expressions.references.lack_marginals:
            return f"{name}: the last solve gave no marginals"
        if symbol.kind == "set":
            members = [".".join([symbols.texts[label] for label in key]) for key in relation.ordered()]
            return f"{item.start.value} = {', '.join(members) or '(empty)'}"
        acronyms = {acronym.data.entries[()]: acronym.name for acronym in symbols.of_kind("acronym")}
        default = symbol.default(attribute)
        entries = {key: relation.entries[key] for key in relation.ordered() if relation.entries[key] or default}
        if not symbol.domain:
            entries = entries or {(): default}
        lines = [
            f"{symbols.full_name(name, key)} = {acronyms.get(value) or format_value(value)}"
            for key, value in entries.items()
        ]
        return "\n".join(lines) or f"{name} = {format_value(default)} everywhere"

    return show
