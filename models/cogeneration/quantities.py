"""Fields of a plant file: their unit, range and meaning, and the check of a value."""

import math
import re
from dataclasses import MISSING, Field, field
from typing import Any, cast

# For each unit of the model, the other units accepted and their size.
UNITS: dict[str, dict[str, float]] = {
    "MW": {"kW": 1e-3, "GW": 1e3},
    "t/h": {"kg/s": 3.6, "kg/h": 1e-3},
    "h": {"h/a": 1.0, "d": 24.0},
    "EUR/GJ": {"EUR/MWh": 1 / 3.6, "ct/kWh": 10 / 3.6, "EUR/MMBtu": 1 / 1.055056},
    "MEUR": {"EUR": 1e-6, "kEUR": 1e-3},
    "MEUR/a": {"EUR/a": 1e-6, "kEUR/a": 1e-3},
    "%": {},
    "a": {"years": 1.0},
    "": {},
}
_NAME = re.compile(r"[^\x00-\x1f\x7f-\x9f]{1,60}")
_QUANTITY = re.compile(r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*(.*?)\s*")


def number(unit: str, least: float, most: float, default: object = MISSING, whole: bool = False) -> Any:
    """A dataclass field. Like `field` itself, it stands where a value of the field's type is expected."""
    return field(default=default, metadata={"unit": unit, "least": least, "most": most, "whole": whole})


def choice(*words: str, default: object = MISSING) -> str:
    return cast(str, field(default=default, metadata={"choices": words}))


def checked(setting: Field[object], value: object) -> Any:
    """The value in the field's own unit. The ValueError says what is allowed, to follow the key's name."""
    if "unit" in setting.metadata:
        return _number(value, **setting.metadata)
    if "choices" in setting.metadata and value not in setting.metadata["choices"]:
        raise ValueError(f"must be one of {', '.join(setting.metadata['choices'])}, not {value!r}")
    if setting.type is bool and not isinstance(value, bool):
        raise ValueError(f"must be true or false, not {value!r}")
    if setting.type is str and not (isinstance(value, str) and _NAME.fullmatch(value.strip())):
        raise ValueError(f"must be text of 1 to 60 characters, not {value!r}")
    return value


def _number(value: object, unit: str, least: float, most: float, whole: bool) -> float:
    amount = math.nan
    if isinstance(value, str) and (match := _QUANTITY.fullmatch(value)):
        sizes = {unit: 1.0, **UNITS[unit]}
        given = match[2].replace("€", "EUR") or unit
        if given not in sizes:
            allowed = f"use {', '.join(sizes)}" if unit else "it has none"
            raise ValueError(f"has the unknown unit {given!r}: {allowed}, after a number such as 1234.5")
        amount = float(match[1]) * sizes[given]
    elif isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e300:
        amount = float(value)
    if not least <= amount <= most or (whole and not amount.is_integer()):
        allowed = f"a {'whole ' * whole}number from {least:g} to {most:g} {unit}".strip()
        raise ValueError(f"must be {allowed}, not {value!r}")
    return int(amount) if whole else amount
