"""Reads a plant file (TOML), naming the line of any wrong key, unit or value."""

import re
import tomllib
from collections.abc import Sequence
from dataclasses import MISSING, fields, replace
from typing import Any, TypeAlias

from nlsolver.errors import InputError, nearest_hint
from nlsolver.models.cogeneration import config as parts
from nlsolver.models.cogeneration.config import COST_MODELS, HOURS_IN_A_YEAR, PUBLISHED, Config, CostModel, Point
from nlsolver.models.cogeneration.quantities import checked
from nlsolver.parsers.source import PathLike, Source

_Table: TypeAlias = dict[str, Any]  # of TOML: its values are checked as they are read

VERSION = 1
MOST_TURBINES = 12
_TABLES = ("plant", "fuel", "finance")
_LISTS = {"point": parts.Point, "turbine": parts.Turbine, "cost_model": parts.CostModel, "scenario": parts.Scenario}


def read_config(path: PathLike | None) -> Config:
    """Without a file, the paper's case."""
    return PUBLISHED if path is None else _Reader(Source.read(path)).config()


def points_text(points: Sequence[Point]) -> str:
    """A plant file that holds these operating points."""
    tables = [
        f'\n[[point]]\nname = "{point.name}"\nhours = "{point.hours:.10g} h"\n'
        f'power = "{point.power:.8g} MW"\nsteam = "{point.steam:.8g} t/h"\n'
        for point in points
    ]
    return f"version = {VERSION}\n" + "".join(tables)


class _Reader:
    def __init__(self, source: Source) -> None:
        self._source = source

    def config(self) -> Config:
        document = self._document()
        if not document:
            raise InputError("the plant file is empty", file=self._source.name, hint="For the paper's case, name none.")
        self._check_keys(document, ["version", *_TABLES, *_LISTS], "", 0)
        if (version := document.get("version", VERSION)) not in (VERSION, str(VERSION)):
            raise self._error(
                f"this nlsolver reads plant files of version {VERSION}, not {version!r}", "", 0, "version"
            )
        base = Config() if "point" in document or "turbine" in document else PUBLISHED
        changes: _Table = {f"{name}s": self._list(name, document[name]) for name in _LISTS if name in document}
        for name in _TABLES:
            if not isinstance(table := document.get(name, {}), dict):
                raise self._error(f"{name} must be a table, headed [{name}]", name, 0, "")
            changes[name] = replace(getattr(base, name), **self._values(type(getattr(base, name)), table, name, 0))
        config = replace(base, **changes)
        if (hours := sum(point.hours for point in config.points)) > HOURS_IN_A_YEAR + 1e-3:
            message = f"the points' hours add up to {hours:g}, and a year has at most {HOURS_IN_A_YEAR}"
            raise self._error(message, "point", len(config.points) - 1, "hours")
        if len(config.turbines) > MOST_TURBINES:
            raise self._error(f"at most {MOST_TURBINES} turbines can be on offer", "turbine", MOST_TURBINES, "")
        return config

    def _document(self) -> _Table:
        try:
            return tomllib.loads(self._source.text.replace("\u00a0", " "))  # as pasted from a page
        except (ValueError, RecursionError) as error:
            place = re.search(r" \(at line (\d+), column (\d+)\)", str(error))
            line, column = map(int, place.groups()) if place else (0, 0)
            message = "this is not TOML: " + str(error).partition(" (at ")[0].lower()
            hint = 'Write a number with a decimal point, and quote text or a number with its unit: power = "750 MW".'
            raise self._source.error_on_line(message, line, column, hint) from None

    def _list(self, name: str, tables: object) -> tuple[object, ...]:
        if not isinstance(tables, list) or not tables or not all(isinstance(table, dict) for table in tables):
            raise self._error(f"each {name} must be a table, headed [[{name}]]", name, 0, "")
        items: _Table = {}
        for index, table in enumerate(tables):
            default = f"OP{index + 1}" if name == "point" else f"{name.replace('_', ' ')} {index + 1}"
            values = self._values(_LISTS[name], {"name": default} | table, name, index)
            for setting in fields(_LISTS[name]):
                if setting.default is MISSING and setting.name not in values:
                    raise self._error(f"{name} {values['name']} has no {setting.name}", name, index, "")
            item = self._cost_model(values, index) if name == "cost_model" else _LISTS[name](**values)
            key = getattr(item, "key", item.name)
            if key in items:
                raise self._error(f"the name {item.name} is too like {items[key].name}, above", name, index, "name")
            items[key] = item
        return tuple(items.values())

    def _cost_model(self, values: _Table, index: int) -> CostModel:
        if "coefficient" in values:
            return CostModel(**values)
        if values["name"] not in COST_MODELS or "exponent" in values:
            hint = f"Give a coefficient, or name one of {', '.join(COST_MODELS)} without an exponent."
            raise self._error(f"cost model {values['name']} has no coefficient", "cost_model", index, "", hint)
        return replace(COST_MODELS[values["name"]], **values)

    def _values(self, kind: type, table: _Table, name: str, index: int) -> _Table:
        settings = {setting.name: setting for setting in fields(kind)}
        self._check_keys(table, list(settings), name, index)
        values = {}
        for key, value in table.items():
            try:
                values[key] = checked(settings[key], value)
            except ValueError as error:
                raise self._error(f"{name}.{key} {error}", name, index, key) from None
        return values

    def _check_keys(self, table: _Table, known: list[str], name: str, index: int) -> None:
        for key in table:
            if key not in known:
                hint = f"{nearest_hint(key, known)} The keys here are {', '.join(known)}.".strip()
                raise self._error(f"unknown key {name}{'.' * bool(name)}{key}", name, index, key, hint)

    def _error(self, message: str, table: str, index: int, key: str, hint: str = "") -> InputError:
        """An error at a key of the index-th table of that name, or as near as can be found. tomllib keeps no places."""
        text, start = self._source.text, 0
        if table and (headings := list(re.finditer(rf"^[ \t]*\[*[ \t]*{table}\b", text, re.MULTILINE))):
            start = headings[min(index, len(headings) - 1)].start()
        found = key and re.compile(rf"^[^#\n]*?(?<![\w-])({re.escape(key)})[\"' \t]*[=\].]", re.MULTILINE).search(
            text, start
        )
        return self._source.error(message, found.start(1) if found else start, hint)
