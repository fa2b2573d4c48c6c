"""The values of symbols, of their attributes, and of the functions that take sets."""

from collections.abc import Callable
from typing import NamedTuple

from nlsolver.errors import nearest_hint
from nlsolver.parsers.gams.compiler.indices import MISSING, Indexer, Scope
from nlsolver.parsers.gams.state.symbols import ATTRIBUTES, DERIVED_ATTRIBUTES, FILE_SETTINGS, Symbol, Symbols
from nlsolver.parsers.gams.syntax.parser import Syntax
from nlsolver.parsers.gams.syntax.scanner import Word
from nlsolver.parsers.indexing.expansion import ANYWHERE, Pattern, Support
from nlsolver.wording import article

MODEL_RESULTS = (
    "modelstat", "solvestat", "objval", "objest", "resusd", "etsolve", "etsolver", "nodusd", "numvar", "numequ",
    "numdvar", "iterusd", "numnz", "numinfes", "suminfes", "maxinfes", "meaninfes", "numnopt", "domusd", "numredef",
    "numnlnz", "numnlins", "numvarproj", "resgen", "etalg", "robj", "marginals", "handle",
)  # fmt: skip
_MODEL_SETTINGS = ("optfile", "holdfixed", "prioropt", "scaleopt")  # that are 0 until they are set
SET_FUNCTIONS = ("ord", "card", "sameas", "diag")
_POSITIONS: dict[str, Callable[[int, int], int]] = {
    "ord": lambda at, size: at + 1,
    "pos": lambda at, size: at + 1,
    "off": lambda at, size: at,
    "rev": lambda at, size: size - at - 1,
    "first": lambda at, size: at == 0,
    "last": lambda at, size: at == size - 1,
}


class Value(NamedTuple):
    """A compiled expression without variables."""

    get: Callable[[], float]
    support: Support = ANYWHERE
    is_set: bool = False  # membership of a set, on which + - * are union, difference and intersection
    union: Word | None = None  # where sets were added or subtracted to give this


class References:
    def __init__(self, symbols: Symbols, indexer: Indexer) -> None:
        self._symbols, self._indexer = symbols, indexer
        self.read: dict[Symbol, Word] = {}  # the sets and parameters whose values are used, and where first
        self.attributes_read: set[tuple[str, str]] = set()  # kind of symbol, attribute
        self.lack_marginals = False  # the last solve gave none

    def attribute(self, symbol: Symbol, node: Syntax) -> str:
        """The attribute that the reference reads, checked."""
        attribute = node.attribute or ("l" if symbol.kind == "variable" and "dotl" in node.start.line.modes else "")
        if symbol.kind in ("variable", "equation"):
            known = [*(name for name in ATTRIBUTES if name != "fx"), *DERIVED_ATTRIBUTES]
        elif symbol.kind == "file":
            known = [*FILE_SETTINGS, *symbol.attributes]
        else:
            known = [*MODEL_RESULTS, *_MODEL_SETTINGS, *symbol.attributes] if symbol.kind == "model" else [""]
        if attribute not in known:
            if attribute:
                raise node.start.error(f"cannot read {symbol.name}.{attribute}", nearest_hint(attribute, known))
            hint = f"Write {symbol.name}.l for its level." if "l" in known else ""
            raise node.start.error(f"{symbol.name} is {article(symbol.kind)}, but data is needed here", hint)
        self.attributes_read.add((symbol.kind, attribute))
        return attribute

    def symbol(self, symbol: Symbol, node: Syntax, scope: Scope) -> Value:
        if symbol.kind == "set" and node.attribute:
            return self._label_attribute(node, node.attribute, scope)
        attribute = self.attribute(symbol, node)
        key, slots = subscript = self._indexer.subscript(symbol, node, scope)
        (relation,) = symbol.relations(attribute)
        entries, support = relation.entries, ((Pattern(relation, slots),),)
        if not attribute:
            self.read.setdefault(symbol, node.start)
            return Value(lambda: entries.get(key(), 0.0), support, symbol.kind == "set")

        read = symbol.derived if attribute in DERIVED_ATTRIBUTES else symbol.get

        def get() -> float:
            if attribute == "m" and self.lack_marginals:
                raise node.start.error("the last solve gave no marginals")
            at = key()
            return 0.0 if subscript.may_miss and MISSING in at else read(attribute, at)

        return Value(get, support if attribute == "l" else ANYWHERE)

    def _label_attribute(self, node: Syntax, attribute: str, scope: Scope) -> Value:
        texts = self._symbols.texts
        if attribute in _POSITIONS:
            if attribute != "ord":  # the others need no ordered set
                node = node._replace(start=node.start._replace(line=node.start.line._replace(modes=frozenset())))
            symbol, current = self._indexer.ordered_set(node, scope)
            members, meaning = symbol.data, _POSITIONS[attribute]
            return Value(lambda: float(meaning(members.positions().get((current(),), -1), len(members.entries))))
        if attribute not in ("val", "len", "uel"):
            raise node.start.error(f"a set has no attribute {attribute}", "It has ord, val, first, last and len.")
        label = self._one_label(node._replace(words=node.words[:1]), scope)

        def get() -> float:
            if (at := label()) == MISSING or attribute == "uel":
                return at + 1.0
            try:
                return float(texts[at] if attribute == "val" else len(texts[at]))
            except ValueError:
                raise node.start.error(f"the label {texts[at]} is not a number") from None

        return Value(get)

    def _one_label(self, node: Syntax, scope: Scope) -> Callable[[], int]:
        indices = self._indexer.indices([node], scope)
        if len(indices) != 1:
            raise node.start.error("expected a set with one index here")
        return indices[0].get

    def _character_code(self, text: Syntax, position: Syntax, scope: Scope) -> Value:
        """ord('abc', 2) or ord(i.tl, 2). It is 0 past the end of the text."""
        if text.kind != "string" and (text.kind != "reference" or text.attribute not in ("", "tl")):
            raise text.start.error("ord with two arguments takes a text or a label")
        label = None if text.kind == "string" else self._one_label(text._replace(words=text.words[:1]), scope)
        place = self._indexer.number(position, scope)

        def get() -> float:
            written = self._symbols.texts[label()] if label else text.start.value[1:-1]
            return float(ord(written[int(place()) - 1])) if 1 <= place() <= len(written) else 0.0

        return Value(get)

    def set_function(self, node: Syntax, scope: Scope) -> Value:
        """One of SET_FUNCTIONS."""
        if node.name == "ord" and len(node.children) == 2:
            return self._character_code(*node.children, scope)
        wanted = 1 if node.name in ("ord", "card") else 2
        if len(node.children) != wanted:
            raise node.start.error(f"{node.name} takes {'one argument' if wanted == 1 else 'two arguments'}")
        first = node.children[0]
        if wanted == 2:
            left, right = (self._indexer.indices([child], scope) for child in node.children)
            if len(left) != len(right):
                raise node.start.error(f"the arguments of {node.name} have different numbers of indices")
            pairs = [(one.get, other.get) for one, other in zip(left, right, strict=True)]
            return Value(lambda: float(all(one() == other() != MISSING for one, other in pairs)))
        if node.name == "card" and first.kind == "string":
            return Value(lambda: len(first.start.value) - 2.0)
        if first.kind != "reference" or first.children or first.attribute:
            raise first.start.error(f"{node.name} takes the name of a set")
        if node.name == "ord":
            return self._label_attribute(first, "ord", scope)
        symbol = self._symbols.find(first.start, "set", "parameter", "variable", "equation")
        if symbol.kind in ("variable", "equation"):
            return Value(lambda: float(len(symbol.stored_keys())))
        entries = symbol.data.entries
        return Value(lambda: float(len(entries)))
