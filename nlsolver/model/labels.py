"""The names of indexed variables and constraints, such as `flow(seattle,chicago)`."""

import re
from collections.abc import Hashable, Iterable, Sequence
from itertools import product

from nlsolver.errors import InputError

_LABEL = re.compile(r"""\s*(?:'([^']*)'|"([^"]*)"|([^,]*?))\s*(?:,|$)""")


def indexed_name(stem: str, labels: Sequence[Hashable]) -> str:
    return f"{stem}({','.join(map(_label_text, labels))})" if labels else stem


def labels_in(name: str, stem: str) -> tuple[str, ...] | None:
    """The labels of `stem(a,b)` or `stem['a','b']`, as text. None if the name is not of that family."""
    inside = name[len(stem) + 1 : -1]
    if name not in (f"{stem}({inside})", f"{stem}[{inside}]"):
        return None
    return tuple("".join(match.groups("")) for match in _LABEL.finditer(inside) if match[0])


def parts_of(key: Hashable) -> tuple[Hashable, ...]:
    return key if isinstance(key, tuple) else (key,)


def keys_over(stem: str, sets: Sequence[Iterable[Hashable]]) -> list[Hashable]:
    """The members of one set, or flat tuples over the product of several."""
    if not sets or any(isinstance(labels, str) or not isinstance(labels, Iterable) for labels in sets):
        raise InputError(f"the index sets of {stem} must be collections of labels", hint="Name bounds: lower=0.")
    if len(sets) == 1:
        return list(sets[0])
    return [tuple(part for member in members for part in parts_of(member)) for members in product(*sets)]


def _label_text(label: Hashable) -> str:
    """Quoted if it has a comma, so that ("a,b", "c") and ("a", "b,c") get different names."""
    text = str(label)
    if "," not in text:
        return text
    return f'"{text}"' if "'" in text else f"'{text}'"
