"""Reads a point written as GAMS assignments, such as `x1.l = 2.5;` and `flow.l('a','b') = 3;`."""

import os
import re

from nlsolver.parsers.gams.preprocessor.lines import Line
from nlsolver.parsers.source import read_text

_ASSIGNMENT = re.compile(
    r"\s*([a-z]\w*)\.([a-z]+)\s*(?:\(([^()]*)\)\s*)?=\s*([-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|eps|inf))\s*(?:;|$)",
    re.IGNORECASE | re.ASCII,
)


def read_levels(path: str | os.PathLike[str]) -> dict[str, float]:
    """Levels by variable name, as in `x1` and `flow(a,b)`. Marginals and bounds in the file are passed over."""
    levels = {}
    in_comment = False
    for number, text in enumerate(read_text(path).split("\n"), 1):
        text = text.rstrip()
        if text.lower().startswith(("$ontext", "$offtext")):
            in_comment = text[2] in "nN"
        at = len(text) if in_comment or text.startswith(("*", "$")) else 0
        while at < len(text):
            found = _ASSIGNMENT.match(text, at)
            is_level = found and found[2].lower() in ("l", "fx")
            value = 0.0 if not found or found[4].lower().endswith("eps") else float(found[4])
            if not found or (is_level and abs(value) == float("inf")):
                line = Line(text, os.fspath(path), number)
                raise line.error(
                    "this is not a finite level", at, "Write levels as x1.l = 2.5; or flow.l('a','b') = 3;"
                )
            if is_level:
                labels = ",".join(label.strip().strip("'\"") for label in (found[3] or "").split(","))
                levels[f"{found[1]}({labels})" if labels else found[1]] = value
            at = found.end()
    return levels
