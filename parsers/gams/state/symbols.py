"""The symbols and labels of a program."""

from collections import defaultdict
from dataclasses import dataclass, field

from nlsolver.errors import InputError, nearest_hint
from nlsolver.parsers.gams.state.functions import DEFAULT_BOUNDS
from nlsolver.parsers.gams.state.values import NUMERIC
from nlsolver.parsers.gams.syntax.scanner import Word
from nlsolver.parsers.indexing.limits import check_entries
from nlsolver.parsers.indexing.relations import Key, Relation
from nlsolver.wording import article

ATTRIBUTES = ("l", "m", "lo", "up", "fx", "scale", "prior", "stage")  # of variables and equations
DERIVED_ATTRIBUTES = ("range", "slack", "slacklo", "slackup", "infeas")  # from the level and the bounds
FILE_SETTINGS = {
    "ap": 0, "pc": 2, "pw": 32_767, "ps": 60, "case": 0, "lcase": 0, "tf": 2, "nd": 2, "nr": 1, "nz": 1e-5,
    "nw": 12, "lw": 12, "sw": 12, "tw": 0, "nj": 1, "lj": 2, "sj": 1, "tj": 2, "tm": 0, "bm": 0, "errors": 0,
}  # fmt: skip
_MOST_HINTS = 20_000  # names compared for a hint


@dataclass(eq=False)
class Symbol:
    name: str
    kind: str  # "set", "parameter", "acronym", "variable", "equation", "model" or "file"
    declared_at: Word
    domain: tuple["Symbol | None", ...] | None = None  # None in it is any label; no domain until the first use
    variety: str = ""  # a variable's "positive" and so on, an equation's "e", "g", "l" or "n", or a set's "singleton"
    data: Relation = field(default_factory=Relation)  # a set's members, or a parameter's nonzero values
    attributes: defaultdict[str, Relation] = field(default_factory=lambda: defaultdict(Relation))
    equations: list["Symbol"] = field(default_factory=list)  # of a model
    text: str = ""  # explanatory
    element_texts: dict[Key, str] = field(default_factory=dict)  # of a set
    path: str = ""  # of a put file
    growing: list["Symbol"] = field(default_factory=list)  # its domains marked <, which take their members from it
    pairs: dict["Symbol", tuple["Symbol", float]] = field(default_factory=dict)  # equation -> its variable, its sign
    has_data: bool = False  # from a data statement
    is_assigned: bool = False
    is_ordered: bool = True  # a set that lists its labels in the order of their first appearance in the file

    def default(self, attribute: str) -> float:
        if self.kind == "variable" and attribute in ("lo", "up"):
            return DEFAULT_BOUNDS[self.variety or "free"][attribute == "up"]
        if self.kind == "file":
            return float(FILE_SETTINGS.get(attribute, 0))
        if self.kind == "equation" and attribute in ("lo", "up") and self.variety in ("g", "l", "n"):
            is_open = self.variety in ("n", "l" if attribute == "lo" else "g")
            return DEFAULT_BOUNDS["free"][attribute == "up"] if is_open else 0.0
        return float(attribute in ("scale", "prior", "stage"))

    def get(self, attribute: str, key: Key) -> float:
        value = self.attributes[attribute].entries.get(key)
        return self.default(attribute) if value is None else value

    def derived(self, attribute: str, key: Key) -> float:
        """One of DERIVED_ATTRIBUTES."""
        level, lower, upper = (self.get(name, key) for name in ("l", "lo", "up"))
        above, below = max(0.0, level - lower), max(0.0, upper - level)
        values = {"range": upper - lower, "slacklo": above, "slackup": below, "slack": min(above, below)}
        return values.get(attribute, max(0.0, lower - level, level - upper))

    def stored_keys(self) -> list[Key]:
        """In order, the keys at which it has a value or any attribute."""
        if self.kind not in ("variable", "equation"):
            return self.data.ordered()
        return sorted({key for relation in self.attributes.values() for key in relation.entries})

    def clear(self) -> None:
        for relation in (self.data, *self.attributes.values()):
            relation.clear()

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
        self.acronyms: dict[float, str] = {}  # the name of each, by the number that stands for it
        self._labels: dict[str, int] = {}

    def label(self, text: str) -> int:
        text = text.rstrip()
        label = self._labels.setdefault(text.lower(), len(self.texts))
        if label == len(self.texts):
            check_entries(label, "labels")
            self.texts.append(text)
            self.universe.data.put((label,))
        return label

    def known_label(self, text: str) -> int | None:
        return self._labels.get(text.rstrip().lower())

    def drop_outside_domains(self) -> None:
        """After a set has lost members, removes the entries that use them."""
        for symbol in self.by_name.values():
            domains = [(at, domain.data.entries) for at, domain in enumerate(symbol.domain or ()) if domain]
            for relation in (symbol.data, *symbol.attributes.values()):
                for key in list(relation.entries):
                    if any((key[at],) not in members for at, members in domains):
                        relation.remove(key)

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


def fix_dimension(symbol: Symbol, dimension: int, word: Word) -> tuple[Symbol | None, ...]:
    """The domain. The first use settles the dimension of a symbol that was declared without one."""
    if symbol.domain is None:
        symbol.domain = (None,) * dimension
    if len(symbol.domain) != dimension:
        count = len(symbol.domain)
        raise word.error(f"{symbol.name} takes {count} {'index' if count == 1 else 'indices'}, not {dimension}")
    return symbol.domain
