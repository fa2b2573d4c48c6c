"""An OSiL file as XML: checked access to children, attributes and vectors, with located errors."""

import base64
import math
import re
import struct
from collections.abc import Callable, Collection
from typing import Literal, TypeVar, overload
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from xml.parsers import expat

from nlsolver.errors import InputError, nearest_hint
from nlsolver.parsers.rows import parse_number
from nlsolver.parsers.source import Source

MAX_ITEMS = 10_000_000  # variables, constraints or matrix entries, with `mult` expanded
_DECLARATION = re.compile(r"\s*<\?xml[^>]*>")

_Number = TypeVar("_Number", int, float)


class Document:
    def __init__(self, source: Source) -> None:
        self._source = source
        if (offset := source.text.find("<!DOCTYPE")) >= 0:  # entities can expand without limit and read other files
            raise source.error("a DOCTYPE and its entities are not allowed", offset, "Remove it: OSiL needs none.")
        # The text is decoded already, so the encoding that it declares no longer holds.
        declaration = _DECLARATION.match(source.text)
        end = declaration.end() if declaration else 0
        self._text = re.sub(r"[^\n]", " ", source.text[:end]) + source.text[end:]
        try:
            self.root = ElementTree.fromstring(self._text)
        except ElementTree.ParseError as error:
            line, column = error.position
            message = f"this is not well-formed XML: {expat.ErrorString(error.code)}"
            raise source.error_on_line(message, line, column + 1, "The file may be incomplete or damaged.") from None
        local_names: dict[str, str] = {}
        for element in self.root.iter():
            tag = element.tag
            element.tag = local_names.get(tag) or local_names.setdefault(tag, tag.rpartition("}")[2])

    def error(self, element: Element, message: str, hint: str = "") -> InputError:
        """The tree keeps no positions, so this parses the text once more to find the element."""
        parser = expat.ParserCreate()
        elements = self.root.iter()
        place = [0, 0]

        def start(_tag: str, _attributes: dict[str, str]) -> None:
            if next(elements) is element:
                place[:] = parser.CurrentLineNumber, parser.CurrentColumnNumber + 1

        parser.StartElementHandler = start
        parser.Parse(self._text, True)
        return self._source.error_on_line(message, place[0], place[1], hint)

    def parts(self, parent: Element, allowed: Collection[str]) -> dict[str, Element]:
        """Children that may each appear once."""
        found: dict[str, Element] = {}
        for child in parent:
            if child.tag not in allowed:
                raise self.unsupported(child, allowed)
            if found.setdefault(child.tag, child) is not child:
                raise self.error(child, f"<{child.tag}> is given twice")
        return found

    def unsupported(self, element: Element, known: Collection[str]) -> InputError:
        hint = nearest_hint(element.tag, list(known)) or "docs/formats.md lists what is read."
        return self.error(element, f"<{element.tag}> is not supported here", hint)

    def items(self, parent: Element | None, tag: str, count_attribute: str, attributes: str) -> list[Element]:
        """The children of a list, each repeated `mult` times. An unknown attribute could change their meaning."""
        if parent is None:
            return []
        known = set(attributes.split())
        items: list[Element] = []
        for child in parent:
            if child.tag != tag:
                raise self.unsupported(child, [tag])
            self.check_attributes(child, known)
            items += [child] * self._repeats(child, len(items))
        announced = self.integer(parent, count_attribute, len(items))
        if announced != len(items):
            raise self.error(parent, f"{count_attribute} is {announced}, but {len(items)} are given")
        return items

    def check_attributes(self, element: Element, known: set[str]) -> None:
        if not known.issuperset(element.attrib):
            name = min(element.attrib.keys() - known)
            message = f"the attribute {name} of <{element.tag}> is not supported"
            raise self.error(element, message, nearest_hint(name, sorted(known)))

    def _repeats(self, element: Element, so_far: int) -> int:
        repeats = self.integer(element, "mult", 1)
        if repeats < 1:
            raise self.error(element, "mult must be at least 1")
        if so_far + repeats > MAX_ITEMS:
            raise self.error(element, f"this list is longer than the limit of {MAX_ITEMS:,} items")
        return repeats

    def integer(self, element: Element, attribute: str | None, default: int | None = None) -> int:
        """An attribute, or with None the element's text."""
        return self._value(element, attribute, default, int, "a whole number")

    def index(self, element: Element, attribute: str, size: int, least: int = 0) -> int:
        value = self.integer(element, attribute)
        if not least <= value < size:
            raise self.error(element, f"{attribute}={value} is out of range")
        return value

    def number(self, element: Element, attribute: str | None, default: float | None = None) -> float:
        return self._value(element, attribute, default, _parse_finite, "a finite number")

    def bounds(self, element: Element, default_lower: float) -> tuple[float, float]:
        lower = self._value(element, "lb", default_lower, _parse_bound, "a number")
        upper = self._value(element, "ub", math.inf, _parse_bound, "a number")
        if lower == math.inf or upper == -math.inf:
            raise self.error(element, "a bound is infinite on the wrong side")
        return lower, upper

    def _value(
        self,
        element: Element,
        attribute: str | None,
        default: _Number | None,
        parse: Callable[[str], _Number],
        kind: str,
    ) -> _Number:
        text = element.get(attribute) if attribute else None if len(element) else element.text
        if text is None and default is not None:
            return default
        try:
            return parse(text or "")
        except ValueError:
            raise self.error(element, f"{attribute or 'the text'} of <{element.tag}> must be {kind}") from None

    @overload
    def vector(self, parent: Element, whole: Literal[True]) -> list[int]: ...
    @overload
    def vector(self, parent: Element, whole: Literal[False]) -> list[float]: ...
    def vector(self, parent: Element, whole: bool) -> list[int] | list[float]:
        """<el> children, each a run of `mult` values `incr` apart, or one <base64BinaryData>."""
        if len(parent) == 1 and parent[0].tag == "base64BinaryData":
            return self._binary_vector(parent[0], whole)
        read = self.integer if whole else self.number
        known = {"mult", "incr"}
        values: list[float] = []
        for child in parent:
            if child.tag != "el":
                raise self.unsupported(child, ["el"])
            first = read(child, None)
            if child.attrib:
                self.check_attributes(child, known)
                step = read(child, "incr", 0)
                values += [first + step * at for at in range(self._repeats(child, len(values)))]
            else:
                values.append(first)
        return values

    def _binary_vector(self, element: Element, whole: bool) -> list[float]:
        layout = struct.Struct("<i" if whole else "<d")
        if self.integer(element, "sizeOf", layout.size) != layout.size:
            raise self.error(element, f"sizeOf must be {layout.size} here")
        try:
            content = base64.b64decode("".join((element.text or "").split()), validate=True)
            return [value for (value,) in layout.iter_unpack(content)]
        except (ValueError, struct.error):
            raise self.error(element, "the base64 data is damaged") from None


def _parse_finite(text: str) -> float:
    if math.isinf(value := parse_number(text)):
        raise ValueError(text)
    return value


def _parse_bound(text: str) -> float:
    """Some writers give the largest float for infinity."""
    value = parse_number(text)
    return math.copysign(math.inf, value) if abs(value) > 1e308 else value
