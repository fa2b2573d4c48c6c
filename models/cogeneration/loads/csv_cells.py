"""Numbers and times in the cells of a CSV file, as spreadsheets of any country write them."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta
from itertools import pairwise

_SPACING = re.compile(r"(?<=\d)[\s'\u2019_](?=\d{3}(?!\d))")
_SHAPE = re.compile(r"[-+]?[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?", re.ASCII)
_DATE = re.compile(r"(\d{1,4})[-./](\d{1,2})[-./](\d{1,4})(?:[T\s,]+(\d{1,2}):(\d\d)(?::(\d\d))?\s*([AP]M)?.*)?", re.I)


def bare(cell: str) -> str:
    """The cell without the spaces and apostrophes that group digits, and without the marks of a text cell."""
    return _SPACING.sub("", cell.strip().lstrip("'=").strip('"').replace("\u2212", "-"))


def is_number(cell: str) -> bool:
    return bool(_SHAPE.fullmatch(bare(cell)))


def decimal_mark(cell: str) -> str:
    """The decimal mark that this number gives away; nothing for 1234 or 1,234."""
    text = bare(cell).lstrip("+-")
    marks = re.findall(r"[.,]", text)
    if not marks or re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", text):
        return ""
    if marks.count(marks[-1]) > 1:
        return "," if marks[-1] == "." else "."
    return str(marks[-1])


def number(cell: str, decimal: str) -> float | None:
    text, group = bare(cell), re.escape("," if decimal == "." else ".")
    whole = rf"(?:\d*|[1-9]\d{{0,2}}(?:{group}\d{{3}})+)"
    if not (is_number(cell) and re.fullmatch(rf"[-+]?{whole}(?:{re.escape(decimal)}\d*)?(?:[eE][-+]?\d+)?", text)):
        return None
    return float(re.sub(group, "", text).replace(decimal, "."))


def time_steps(cells: Sequence[str]) -> list[timedelta] | None:
    """The steps between timestamps, or None if these are not timestamps.

    Only their evenness matters, so day and month are taken in the order that makes the steps most even.
    """
    matches = [match for cell in cells if (match := _DATE.fullmatch(cell.strip()))]
    if len(matches) < len(cells):
        return None
    readings = []
    for order in ((1, 2, 3), (3, 2, 1), (3, 1, 2)):
        try:
            times = [_time(match, *order) for match in matches]
        except ValueError:
            continue
        readings.append([later - earlier for earlier, later in pairwise(sorted(times))])
    return min(readings, key=lambda steps: (len(set(steps)), sum(steps, timedelta())), default=None)


def _time(match: re.Match[str], year: int, month: int, day: int) -> datetime:
    hour, minute, second = (int(part or 0) for part in match.group(4, 5, 6))
    if match[7]:
        hour = hour % 12 + 12 * (match[7].upper() == "PM")
    date = datetime(int(match[year]) + 2000 * (len(match[year]) <= 2), int(match[month]), int(match[day]))
    return date + timedelta(hours=hour, minutes=minute, seconds=second)
