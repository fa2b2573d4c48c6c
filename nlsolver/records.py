"""What `dataclass` would compile for each class at every start of the program, written once."""

from dataclasses import Field, fields
from typing import ClassVar


class Record:
    """The base of a dataclass with `repr=False` and `eq=False`. It prints and compares as if they were True."""

    __slots__ = ()
    __dataclass_fields__: ClassVar[dict[str, Field[object]]]

    def __repr__(self) -> str:
        shown = (f"{field.name}={getattr(self, field.name)!r}" for field in fields(self) if field.repr)
        return f"{type(self).__qualname__}({', '.join(shown)})"

    def __eq__(self, other: object) -> bool:
        return _values(self) == _values(other) if type(other) is type(self) else NotImplemented


class FrozenRecord(Record):
    """The same for a frozen one, which can be hashed."""

    __slots__ = ()

    def __hash__(self) -> int:
        return hash(_values(self))


def _values(record: Record) -> tuple[object, ...]:
    return tuple(getattr(record, field.name) for field in fields(record))
