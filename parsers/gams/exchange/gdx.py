"""GDX files, through GAMS's open-source GDX library. It is an optional extra, and needs no GAMS installation."""

import math
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from types import ModuleType

from nlsolver.errors import InputError
from nlsolver.parsers.gams.exchange.isolation import isolated
from nlsolver.parsers.gams.exchange.records import FIELDS, STORED_EPS, Dataset, Records, is_stored_eps
from nlsolver.parsers.indexing.limits import MAX_ENTRIES
from nlsolver.parsers.source import read_bytes

_MAGIC = b"GAMSGDX"
_HEADER_BYTES = 64
_MESSAGE_LENGTH = 256
_MAX_TEXT_BYTES = 255
_LEAST_SECONDS = 2.0  # that the library may take for a file before it counts as hung
_SECONDS_A_BYTE = 5e-5
_KINDS = ("set", "parameter", "variable", "equation", "alias")
_VARIETIES = {
    "set": dict(enumerate(("", "singleton"))),
    "parameter": {},
    "variable": dict(
        enumerate(("binary", "integer", "positive", "negative", "free", "sos1", "sos2", "semicont", "semiint"), 1)
    ),
    "equation": dict(enumerate("egln", 53)),
}
_USUAL_VARIETY = {"set": 0, "parameter": 0, "variable": 5, "equation": 53}
# The library's codes for UNDF, NA, +INF, -INF and EPS. Larger numbers are acronyms.
_UNDEFINED, _NA, _PLUS_INF, _MINUS_INF, _EPS = 1e300, 2e300, 3e300, 4e300, 5e300
_DECODED = {_UNDEFINED: math.nan, _NA: math.nan, _PLUS_INF: math.inf, _MINUS_INF: -math.inf, _EPS: STORED_EPS}


@cache
def _library() -> tuple[ModuleType, str]:
    """The Python binding, and the folder of the shared library."""
    try:
        return import_module("gams.core.gdx"), import_module("gams_gdxgmd").directory
    except ImportError:
        raise InputError("GDX files need an optional package", hint="Run: pip install 'nlsolver[gdx]'") from None


@contextmanager
def _handle() -> Iterator[tuple[ModuleType, object]]:
    gdx, folder = _library()
    handle = gdx.new_gdxHandle_tp()
    is_loaded, message = gdx.gdxCreateD(handle, folder, _MESSAGE_LENGTH)
    if not is_loaded:
        raise InputError(f"cannot load the GDX library: {message}", hint="Run: pip install -U 'nlsolver[gdx]'")
    try:
        yield gdx, handle
    finally:
        gdx.gdxClose(handle)
        gdx.gdxFree(handle)


def _text(raw: str) -> str:
    """The binding decodes as UTF-8 and escapes other bytes. Files from Windows hold those of its code page."""
    if raw.isascii():
        return raw
    content = raw.encode(errors="surrogateescape")
    try:
        return content.decode()
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")


class GdxFile:
    """A Dataset on disk. Each symbol is read when it is asked for."""

    def __init__(self, path: str) -> None:
        self._path = path
        content = read_bytes(path)
        if _MAGIC not in content[:_HEADER_BYTES]:
            raise InputError("this is not a GDX file", file=path, hint="Is it a placeholder from Git LFS, or text?")
        _library()  # loaded once here, and not in every child
        self._seconds = _LEAST_SECONDS + _SECONDS_A_BYTE * len(content)
        self._names, self._labels = isolated(self._read_contents, self._seconds, self._damaged("it is damaged"))

    def _read_contents(self) -> tuple[list[str], list[str]]:
        with self._opened() as (gdx, handle):
            _, symbol_count, label_count = gdx.gdxSystemInfo(handle)
            names = [_text(gdx.gdxSymbolInfo(handle, number)[1]) for number in range(1, symbol_count + 1)]
            labels = [_text(gdx.gdxUMUelGet(handle, number)[1]) for number in range(1, label_count + 1)]
        return names, labels

    def names(self) -> list[str]:
        return self._names

    def labels(self) -> list[str]:
        return self._labels

    def _damaged(self, reason: str) -> InputError:
        return InputError(f"cannot read the GDX file: {reason}", file=self._path, hint="Copy or write it again.")

    @contextmanager
    def _opened(self) -> Iterator[tuple[ModuleType, object]]:
        with _handle() as (gdx, handle):
            is_open, code = gdx.gdxOpenRead(handle, self._path)
            if not is_open:
                raise self._damaged(gdx.gdxErrorStr(handle, code)[1])
            yield gdx, handle

    def get(self, name: str) -> Records | None:
        numbers = [number for number, known in enumerate(self._names, 1) if known.lower() == name.lower()]
        if not numbers:
            return None
        return isolated(lambda: self._read_symbol(name, numbers[0]), self._seconds, self._damaged(f"{name} is damaged"))

    def _read_symbol(self, name: str, number: int) -> Records:
        with self._opened() as (gdx, handle):
            if gdx.gdxSymbolInfo(handle, number)[3] == _KINDS.index("alias"):
                number = gdx.gdxSymbolInfoX(handle, number)[2]
                if not number:  # an alias of the universe
                    return Records(name, "set", ("*",), values={(label,): (1.0,) for label in self._labels})
            _, _, dimension, kind_code = gdx.gdxSymbolInfo(handle, number)
            _, count, variety_code, text = gdx.gdxSymbolInfoX(handle, number)
            if count > MAX_ENTRIES:
                raise self._damaged(f"{name} has more than the limit of {MAX_ENTRIES:,} records")
            if not 0 <= kind_code < _KINDS.index("alias"):
                raise self._damaged(f"{name} is of no known kind")
            kind = _KINDS[kind_code]
            domain = tuple(gdx.gdxSymbolGetDomainX(handle, number)[1]) or ("*",) * dimension
            records = Records(name, kind, domain, _text(text), _VARIETIES[kind].get(variety_code, ""))
            is_started, count = gdx.gdxDataReadStrStart(handle, number)
            for _ in range(count if is_started else 0):
                self._read_record(gdx, handle, records)
            gdx.gdxDataReadDone(handle)
            if not is_started or len(records.values) != count:
                raise self._damaged(f"the records of {name} are damaged")
        return records

    def _read_record(self, gdx: ModuleType, handle: object, records: Records) -> None:
        is_read, raw_labels, raw_values, _ = gdx.gdxDataReadStr(handle)
        if not is_read:
            raise self._damaged(f"the records of {records.name} end too soon")
        labels = tuple(map(sys.intern, map(_text, raw_labels)))
        if records.kind == "set":
            records.values[labels] = (1.0,)
            if 0 < raw_values[0] < 2**31:  # the number of the element's text
                records.element_texts[labels] = _text(gdx.gdxGetElemText(handle, int(raw_values[0]))[1])
            return
        raw_values = raw_values[:1] if records.kind == "parameter" else raw_values
        if max(raw_values) > _EPS:
            message = f"{records.name} holds an acronym, which cannot be loaded"
            records.faults[labels] = InputError(message, file=self._path)
        records.values[labels] = tuple([_DECODED.get(value, value + 0.0) for value in raw_values])


def _encoded(value: float) -> float:
    if math.isnan(value):
        return _NA
    if math.isinf(value):
        return _PLUS_INF if value > 0 else _MINUS_INF
    return _EPS if is_stored_eps(value) else value


def _short(text: str) -> str:
    return text.encode(errors="replace")[:_MAX_TEXT_BYTES].decode(errors="ignore")


def gdx_bytes(dataset: Dataset, scratch: str) -> bytes:
    """The content of a GDX file. The library writes only to a path, so a draft stands in `scratch` for a moment."""
    with tempfile.TemporaryDirectory(prefix=".nlsolver-", dir=scratch) as folder:
        path = os.path.join(folder, "draft.gdx")
        with _handle() as (gdx, handle):
            is_sound = gdx.gdxOpenWrite(handle, path, "nlsolver")[0] and gdx.gdxUELRegisterStrStart(handle)
            for label in dataset.labels():
                is_sound = is_sound and gdx.gdxUELRegisterStr(handle, label)[0]
            is_sound = is_sound and gdx.gdxUELRegisterDone(handle)
            for number, records in enumerate(filter(None, map(dataset.get, dataset.names())), 1):
                is_sound = is_sound and _write_symbol(gdx, handle, records, number)
            if not is_sound:
                reason = gdx.gdxErrorStr(handle, gdx.gdxGetLastError(handle))[1]
                raise InputError(f"the GDX library refuses the data: {reason}")
        with open(path, "rb") as file:
            return file.read()


def _write_symbol(gdx: ModuleType, handle: object, records: Records, number: int) -> bool:
    codes = {variety: code for code, variety in _VARIETIES[records.kind].items()}
    variety = codes.get(records.variety, _USUAL_VARIETY[records.kind])
    kind = _KINDS.index(records.kind)
    if not gdx.gdxDataWriteStrStart(handle, records.name, _short(records.text), len(records.domain), kind, variety):
        return False
    fields = gdx.doubleArray(len(FIELDS))
    for labels, values in records.values.items():
        for at, value in enumerate(values):
            fields[at] = _encoded(value)
        if records.kind == "set":
            text = records.element_texts.get(labels)
            fields[0] = gdx.gdxAddSetText(handle, _short(text))[1] if text else 0
        if not gdx.gdxDataWriteStr(handle, list(labels), fields):
            return False
    is_done = gdx.gdxDataWriteDone(handle)
    if records.domain:
        gdx.gdxSymbolSetDomainX(handle, number, list(records.domain))
    return bool(is_done)
