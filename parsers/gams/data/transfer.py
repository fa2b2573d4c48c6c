"""Moves data between a program's symbols and the records of GDX files."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from nlsolver.errors import InputError, nearest_hint
from nlsolver.parsers.files.workspace import Workspace
from nlsolver.parsers.gams.exchange.records import (
    FIELDS,
    STORED_EPS,
    Dataset,
    Labels,
    MemoryDataset,
    Records,
    is_stored_eps,
)
from nlsolver.parsers.gams.state.functions import INTEGER_KINDS
from nlsolver.parsers.gams.state.symbols import Symbol, Symbols, fix_dimension
from nlsolver.parsers.gams.state.values import EPS
from nlsolver.parsers.gams.syntax.scanner import Word
from nlsolver.parsers.indexing.relations import Key
from nlsolver.wording import article

TRANSFERABLE = ("set", "parameter", "variable", "equation")
_ITEM = re.compile(r"([a-z]\w*)(?:\s*\.([a-z]+))?(?:\s*(<=|<|=)\s*([a-z]\w*|\*)(?:\s*\.(\w+))?)?[\s,;]*", re.IGNORECASE)


class Item(NamedTuple):
    """One of `p`, `x.l`, `p=other`, `p=x.l` and `i<p.dim2` in the list of a load or an unload."""

    symbol: Symbol
    name: str  # as written, which may be an alias
    attribute: str
    operator: str
    outer_name: str  # in the GDX file
    outer_attribute: str


class Manner(NamedTuple):
    merges: bool = False  # the symbol keeps the entries that the file lacks
    checks_domain: bool = False  # a label outside the domain is an error, and is not passed over
    is_running: bool = False  # execution has begun, so there can be no new labels
    is_point: bool = False  # of a variable or an equation, only the level and the marginal


def read_items(text: str, symbols: Symbols, place: Word) -> list[Item]:
    items = []
    text = text.lstrip(" ,")
    at = 0
    while at < len(text):
        found = _ITEM.match(text, at)
        if not found:
            raise place.error(f"expected the name of a symbol, but found {text[at:].split()[0][:30]!r}")
        name, attribute, operator, outer_name, outer_attribute = found.groups("")
        symbol = symbols.find(place._replace(value=name), *TRANSFERABLE)
        if attribute and (symbol.kind in ("set", "parameter") or attribute.lower() not in (*FIELDS, "fx", "prior")):
            raise place.error(f"{name} has no attribute {attribute}")
        items.append(Item(symbol, name, attribute.lower(), operator, outer_name or name, outer_attribute.lower()))
        at = found.end()
    return items


def whole(symbol: Symbol) -> Item:
    return Item(symbol, symbol.name, "", "", symbol.name, "")


def projected_positions(wanted: list[str], given: list[str], from_right: bool) -> list[int] | None:
    """For each index of a projection, the position in the source with the same domain. None if there is none."""
    free = list(range(len(given)))[:: -1 if from_right else 1]
    positions = []
    for domain in wanted:
        matches = [at for at in free if given[at].lower() == domain.lower()]
        if not matches:
            return None
        positions.append(matches[0])
        free.remove(matches[0])
    return positions


def _stored_attribute(symbol: Symbol, field: str) -> str:
    """GDX has one field for the scale of a continuous variable and the priority of a discrete one."""
    return "prior" if field == "scale" and symbol.variety in INTEGER_KINDS else field


class Loader:
    """Carries out one load statement."""

    def __init__(self, symbols: Symbols, workspace: Workspace, dataset: Dataset, manner: Manner, place: Word) -> None:
        self._symbols = symbols
        self._workspace = workspace
        self._dataset = dataset
        self._manner = manner
        self._place = place

    def load(self, item: Item) -> None:
        symbol = item.symbol
        records = self._records(item)
        fields = self._fields(item, records)
        fix_dimension(symbol, len(records.domain), self._place._replace(value=item.name))
        if not self._manner.merges:
            for attribute in fields:
                for relation in symbol.relations(attribute):
                    relation.clear()
        keeps_zeros = "eps" in self._place.line.modes
        last: Key = symbol.data.ordered()[-1] if symbol.data.entries else ()
        for key, labels in self._keys(symbol, records):
            if labels in records.faults:
                raise records.faults[labels]
            if symbol.kind == "set" and key not in symbol.data.entries:
                symbol.is_ordered &= key > last or self._manner.is_running
                last = key
            if labels in records.element_texts:
                symbol.element_texts[key] = records.element_texts[labels]
            for attribute, position in fields.items():
                value = records.values[labels][position]
                if is_stored_eps(value) or (keeps_zeros and not value and not attribute):
                    value = EPS
                for relation in symbol.relations(attribute):
                    if value or attribute:
                        relation.put(key, value)
                    else:
                        relation.remove(key)
        if symbol.variety == "singleton" and len(symbol.data.entries) > 1:
            raise self._place.error(f"the singleton set {symbol.name} gets more than one member")
        symbol.text = symbol.text or records.text

    def _records(self, item: Item) -> Records:
        if item.outer_name == "*":
            return Records("*", "set", ("*",), values={(label,): (1.0,) for label in self._dataset.labels()})
        records = self._dataset.get(item.outer_name)
        if records is None:
            known = list(self._dataset.names())
            hint = nearest_hint(item.outer_name, known) or f"It holds {', '.join(known[:20]) or 'nothing'}."
            raise self._place.error(f"the GDX data has no symbol {item.outer_name}", hint)
        return self._projection(item, records) if item.operator.startswith("<") else records

    def _projection(self, item: Item, records: Records) -> Records:
        symbol = item.symbol
        positions: list[int] | None
        if found := re.fullmatch(r"dim([1-9][0-9]?)", item.outer_attribute):
            positions = [int(found[1]) - 1] if int(found[1]) <= len(records.domain) else None
        else:
            wanted = [domain.name if domain else symbol.name for domain in symbol.domain or (None,)]
            positions = projected_positions(wanted, list(records.domain), from_right=item.operator == "<")
        if positions is None and len(records.domain) == 1 and not item.outer_attribute:
            positions = [0]
        if positions is None or symbol.kind != "set":
            hint = f"Name the index that gives the set, as in {item.name}<{item.outer_name}.dim1."
            raise self._place.error(f"cannot take {item.name} from the indices of {item.outer_name}", hint)
        order = {label: at for at, label in enumerate(self._dataset.labels())}
        members = {tuple([labels[at] for at in positions]) for labels in records.values}
        ordered = sorted(members, key=lambda labels: [order[label] for label in labels])
        return Records(records.name, "set", ("*",) * len(positions), values=dict.fromkeys(ordered, (1.0,)))

    def _fields(self, item: Item, records: Records) -> dict[str, int]:
        """For each attribute that is loaded ("" is the symbol's own value), its position in a record."""
        symbol = item.symbol
        has_fields = records.kind in ("variable", "equation")
        source = item.outer_attribute or item.attribute
        source = {"prior": "scale", "fx": "l"}.get(source, source)
        if symbol.kind == "parameter" or item.attribute:
            if has_fields and source in FIELDS:
                return {item.attribute: FIELDS.index(source)}
            if records.kind == "parameter" and not item.outer_attribute:
                return {item.attribute: 0}
        elif symbol.kind == records.kind == "set":
            return {"": 0}
        elif symbol.kind == records.kind:
            fields = FIELDS[:2] if self._manner.is_point else FIELDS
            return {_stored_attribute(symbol, field): at for at, field in enumerate(fields)}
        hint = f"Name an attribute, as in {item.name}={item.outer_name}.l." if has_fields else ""
        message = f"{item.name} is {article(symbol.kind)}, but {item.outer_name} in the GDX data is"
        raise self._place.error(f"{message} {article(records.kind)}", hint)

    def _keys(self, symbol: Symbol, records: Records) -> Iterator[tuple[Key, Labels]]:
        """The records that lie in the symbol's domain."""
        symbols, manner = self._symbols, self._manner
        growing = () if manner.is_running else symbol.growing
        first_outside: InputError | None = None
        has_any = False
        admitted: list[dict[str, int]] = [{} for _ in records.domain]  # for each index, the labels met so far
        for labels in records.values:
            known = tuple(map(dict.get, admitted, labels))
            if has_any and None not in known:
                yield known, labels
                continue
            outside = [
                (text, domain)
                for text, domain in zip(labels, symbol.domain or (), strict=True)
                if not self._admits(text, None if domain in growing else domain)
            ]
            if outside:
                first_outside = first_outside or self._stranger(*outside[0])
                if manner.checks_domain:
                    raise first_outside
                continue
            key = tuple(map(symbols.label, labels))
            for met, text, label, domain in zip(admitted, labels, key, symbol.domain or (), strict=True):
                met[text] = label
                if domain and domain in growing:
                    domain.data.put((label,))
                    domain.has_data = True
            has_any = True
            yield key, labels
        if first_outside and not (manner.is_point and has_any):
            extent = "not all records are" if has_any else "nothing is"
            self._workspace.warn(f"{extent} loaded into {symbol.name}: {first_outside.message}", self._place)

    def _admits(self, text: str, domain: Symbol | None) -> bool:
        if domain is None and not self._manner.is_running:
            return True
        label = self._symbols.known_label(text)
        return label is not None and (domain is None or (label,) in domain.data.entries)

    def _stranger(self, text: str, domain: Symbol | None) -> InputError:
        if domain is None:
            return self._place.error(f"the label {text} is new, and only $load can bring new labels")
        return self._place.error(f"the label {text} is not in the set {domain.name}")


def unloaded(symbols: Symbols, items: list[Item], with_domains: bool = False) -> MemoryDataset:
    """The symbols as they stand now. Without items, all of them."""
    if not items:
        items = [whole(symbol) for symbol in dict.fromkeys(symbols.by_name.values()) if symbol.kind in TRANSFERABLE]
        items = [item for item in items if item.symbol is not symbols.universe]
    if with_domains:
        items = [whole(domain) for item in items for domain in item.symbol.domain or () if domain] + items
    dataset = MemoryDataset()
    for text in symbols.texts:
        dataset.label(text)
    for item in items:
        dataset.add(_records_of(item.symbol, item.outer_name, symbols.texts))
    return dataset


def _records_of(symbol: Symbol, name: str, texts: list[str]) -> Records:
    shape = symbol.domain
    if shape is None:
        shape = (None,) if symbol.kind == "set" else ()
    domain = tuple([within.name if within else "*" for within in shape])
    records = Records(name, symbol.kind, domain, symbol.text, symbol.variety.replace("nonnegative", "positive"))
    for key in symbol.stored_keys() if domain else [()]:
        labels = tuple([texts[label] for label in key])
        if symbol.kind in ("set", "parameter"):
            values = [symbol.data.entries.get(key, 0.0)]
        else:
            values = [symbol.get(_stored_attribute(symbol, field), key) for field in FIELDS]
        records.values[labels] = tuple([STORED_EPS if value is EPS else float(value) + 0.0 for value in values])
        if key in symbol.element_texts:
            records.element_texts[labels] = symbol.element_texts[key]
    return records
