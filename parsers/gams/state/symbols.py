"""The symbols and labels of a program."""

from collections import defaultdict
from dataclasses import dataclass, field

from nlsolver.errors import InputError, nearest_hint
from nlsolver.parsers.gams.state.functions import DEFAULT_BOUNDS
from nlsolver.parsers.gams.state.values import NUMERIC
from nlsolver.parsers.gams.syntax.scanner import Word
from nlsolver.parsers.indexing.limits import check_entries
from nlsolver.parsers.indexing.relations import Key, Relation

ATTRIBUTES = ("l", "m", "lo", "up", "fx", "scale", "prior", "stage")  # of variables and equations
_MOST_HINTS = 20_000  # names compared for a hint


@dataclass(eq=False)
class Symbol:
    name: str
    kind: str  # "set", "parameter", "acronym", "variable", "equation", "model" or "file"
    declared_at: Word
    domain: tuple["Symbol | None", ...] | None = None  # None in it is any label; no domain until the first use
    variety: str = ""  # a variable's "positive" and so on, or a set's "singleton"
    data: Relation = field(default_factory=Relation)  # a set's members, or a parameter's nonzero values
    attributes: defaultdict[str, Relation] = field(default_factory=lambda: defaultdict(Relation))
    equations: list["Symbol"] = field(default_factory=list)  # of a model
    has_data: bool = False  # from a data statement
    is_assigned: bool = False
    is_ordered: bool = True  # a set that lists its labels in the order of their first appearance in the file

    def default(self, attribute: str) -> float:
        if self.kind == "variable" and attribute in ("lo", "up"):
            return DEFAULT_BOUNDS[self.variety or "free"][attribute == "up"]
        return float(attribute in ("scale", "prior", "stage"))

    def get(self, attribute: str, key: Key) -> float:
        value = self.attributes[attribute].entries.get(key)
        return self.default(attribute) if value is None else value

    def relations(self, attribute: str) -> list[Relation]:
        """Where an assignment goes."""
        if not attribute:
            return [self.data]
        return [self.attributes[name] for name in (("lo", "up", "l") if attribute == "fx" else (attribute,))]

    def is_within(self, other: "Symbol") -> bool:
        """Whether this set is the other, or is declared as a subset of it, directly or not."""
        inner: Symbol | None = self
        while inner and inner is not other:
            inner = inner.domain[0] if inner.domain else None
        return inner is other


class Symbols:
    """A label is a number, given out in the order of first appearance, which is also the order within every set."""

    def __init__(self, start: Word) -> None:
        self.by_name: dict[str, Symbol] = {}  # in lower case; an alias is a second name of the same symbol
        self.texts: list[str] = []
        self.universe = Symbol("*", "set", start, (None,), has_data=True)
        self._labels: dict[str, int] = {}

    def label(self, text: str) -> int:
        text = text.rstrip()
        label = self._labels.setdefault(text.lower(), len(self.texts))
        if label == len(self.texts):
            check_entries(label, "labels")
            self.texts.append(text)
            self.universe.data.put((label,))
        return label

    def find(self, word: Word, *kinds: str) -> Symbol:
        symbol = self.by_name.get(word.value.lower())
        if symbol is None:
            known = [symbol.name for symbol in self.by_name.values() if symbol.kind in kinds or not kinds]
            hint = nearest_hint(word.value, known[:_MOST_HINTS] + ([] if kinds else list(NUMERIC)))
            raise word.error(f"unknown symbol {word.value}", hint or "Declare it before it is used.")
        if kinds and symbol.kind not in kinds:
            raise word.error(f"{word.value} is {article(symbol.kind)}, not {' or '.join(map(article, kinds))}")
        return symbol

    def of_kind(self, kind: str) -> list[Symbol]:
        return [symbol for symbol in self.by_name.values() if symbol.kind == kind]

    def not_a_member(self, label: int, domain: Symbol, word: Word) -> InputError:
        members = [self.texts[member] for (member,) in domain.data.ordered()[:_MOST_HINTS]]
        hint = (
            nearest_hint(self.texts[label], members) or f"Add it to {domain.name}, or check the order of the indices."
        )
        return word.error(f"the label {self.texts[label]} is not in the set {domain.name}", hint)

    def full_name(self, name: str, key: Key) -> str:
        """As in flow(a,b). Quotes keep labels with a comma apart."""
        if not key:
            return name
        labels = [self.texts[label] for label in key]
        return f"{name}({','.join([repr(text) if ',' in text else text for text in labels])})"


def article(kind: str) -> str:
    return f"an {kind}" if kind[0] in "aeiou" else f"a {kind}"


def fix_dimension(symbol: Symbol, dimension: int, word: Word) -> tuple[Symbol | None, ...]:
    """The domain. The first use settles the dimension of a symbol that was declared without one."""
    if symbol.domain is None:
        symbol.domain = (None,) * dimension
    if len(symbol.domain) != dimension:
        count = len(symbol.domain)
        raise word.error(f"{symbol.name} takes {count} {'index' if count == 1 else 'indices'}, not {dimension}")
    return symbol.domain
