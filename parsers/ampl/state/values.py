# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""Labels, sets of them, and how they are written. A label is a float or a str; a key is a tuple of labels."""

import math
import operator
import re
from collections.abc import Callable, Iterable

import cython

from nlsolver.parsers.indexing.limits import MAX_ENTRIES, check_entries
from nlsolver.parsers.indexing.relations import Key, Relation

Label = float | str
_Ranked = tuple[bool, Label]  # whether it is a string, and the label

_PLAIN = re.compile(r"(?![+-]?\.?\d*(?:\.\d*)?(?:[eEdD][+-]?\d+)?$)[\w.+-]+$")


class Members(Relation):
    """A set, which keeps its keys in the order given and never changes. `entries` maps each to its place, from 0."""

    def __init__(self, keys: Iterable[Key] = (), circular: bool = False) -> None:
        super().__init__()
        self.circular = circular
        entries = self.entries
        for key in keys:
            if entries.setdefault(key, len(entries)) >= MAX_ENTRIES:
                check_entries(len(entries), "members in a set")
        self.keys = list(entries)


def number_text(value: float) -> str:
    if math.isinf(value):
        return "Infinity" if value > 0 else "-Infinity"
    return repr(value + 0.0).removesuffix(".0")


def plain_text(label: Label) -> str:
    return label if isinstance(label, str) else number_text(label)


def quoted_text(label: Label) -> str:
    return "'" + label.replace("'", "''") + "'" if isinstance(label, str) else number_text(label)


def data_text(label: Label) -> str:
    """Quoted only if a data statement would need it."""
    return label if isinstance(label, str) and _PLAIN.match(label) else quoted_text(label)


def key_text(key: Key) -> str:
    return quoted_text(key[0]) if len(key) == 1 else f"({','.join(map(quoted_text, key))})"


MAX_LABEL_TEXTS = 8192
_label_texts = cython.declare(dict, {})  # the same few labels occur in most names


@cython.cfunc
def _label_text(label: Label) -> str:
    text = _label_texts.get(label)
    if text is None:
        if len(_label_texts) >= MAX_LABEL_TEXTS:
            _label_texts.clear()
        text = _label_texts[label] = quoted_text(label)
    return text


def full_name(name: str, key: Key) -> str:
    return f"{name}[{','.join([_label_text(label) for label in key])}]" if key else name


def parse_number(text: str) -> float:
    return float(text.replace("d", "e").replace("D", "e"))


def _ordering(compare: Callable[[_Ranked, _Ranked], bool]) -> Callable[[Label, Label], bool]:
    """Every number comes before every string."""
    return lambda left, right: compare((isinstance(left, str), left), (isinstance(right, str), right))


RELATIONS: dict[str, Callable[[Label, Label], bool]] = {
    "=": operator.eq,
    "==": operator.eq,
    "!=": operator.ne,
    "<": _ordering(operator.lt),
    "<=": _ordering(operator.le),
    ">": _ordering(operator.gt),
    ">=": _ordering(operator.ge),
}
