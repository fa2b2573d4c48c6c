"""Assignments. All values are worked out before any is stored, so the right side sees only the old ones."""

from collections.abc import Callable

from nlsolver.errors import InputError, nearest_hint
from nlsolver.parsers.gams.compiler.expressions import Expressions, split_condition
from nlsolver.parsers.gams.compiler.indices import MISSING, Scope
from nlsolver.parsers.gams.state.symbols import ATTRIBUTES, Symbol
from nlsolver.parsers.gams.syntax.parser import Syntax
from nlsolver.parsers.indexing.expansion import ANYWHERE, Pattern, either
from nlsolver.parsers.indexing.limits import MAX_ENTRIES, check_entries
from nlsolver.wording import article


def target_of(expressions: Expressions, reference: Syntax) -> Symbol:
    if reference.kind != "reference":
        raise reference.start.error("a statement cannot start like this")
    symbol, attribute = expressions.symbols.find(reference.start), reference.attribute
    if symbol.kind in ("variable", "equation"):
        if attribute not in ATTRIBUTES:
            what = f"{symbol.name}.{attribute}" if attribute else f"{article(symbol.kind)} itself"
            hint = nearest_hint(attribute, list(ATTRIBUTES)) or f"Assign to {symbol.name}.l, .lo, .up or .fx."
            raise reference.start.error(f"cannot assign to {what}", hint)
    elif (
        symbol.kind == "acronym"
        or symbol is expressions.symbols.universe
        or bool(attribute) != (symbol.kind in ("model", "file"))
    ):
        raise reference.start.error(f"cannot assign to {symbol.name}{'.' * bool(attribute)}{attribute}")
    symbol.is_assigned = True
    return symbol


def compile_assignment(expressions: Expressions, node: Syntax, scope: Scope) -> Callable[[], None]:
    reference, conditions = split_condition(node.children[0])
    symbol = target_of(expressions, reference)
    if symbol.kind == "set" and reference.name in scope:
        raise reference.start.error(f"the set {symbol.name} cannot change inside a loop over it", "Loop over a copy.")
    domain = expressions.domain(reference.children, conditions, scope, False)
    key, slots = expressions.indexer.subscript(symbol, reference, domain.control.scope)
    compile_right = expressions.truth if symbol.kind == "set" else expressions.value
    get, support, *_ = compile_right(node.children[1], domain.control.scope)
    relations, keeps_zeros = symbol.relations(reference.attribute), bool(reference.attribute)
    only_nonzeros = node.words[0].value == "$="
    if not only_nonzeros:  # a zero has work to do only where there is an entry to remove
        support = ANYWHERE if keeps_zeros else either(support, ((Pattern(symbol.data, slots),),))
    visit, entries = expressions.walk(domain, support), relations[0].entries
    is_set, is_singleton = symbol.kind == "set", symbol.variety == "singleton"

    def run() -> None:
        changes = {}
        for _ in visit():
            if MISSING in (at := key()):
                continue
            try:
                value = get()
            except InputError as error:
                error.message += f", in {expressions.symbols.full_name(symbol.name, at)}"
                raise
            if value or (not only_nonzeros and (keeps_zeros or at in entries)):
                changes[at] = value
                if len(changes) > MAX_ENTRIES:
                    break
        check_entries(len(changes), "entries")
        if is_singleton:
            symbol.data.clear()
        for relation in relations:
            for at, value in changes.items():
                if value or keeps_zeros:
                    relation.put(at, 1.0 if is_set else value)
                else:
                    relation.remove(at)
        check_entries(len(entries), "entries")
        if is_singleton and len(entries) > 1:
            raise reference.start.error(f"the singleton set {symbol.name} gets more than one member")

    return run
