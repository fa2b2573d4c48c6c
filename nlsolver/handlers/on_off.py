"""Convex functions of semicontinuous variables, which get perspective cuts in place of tangents."""

import math

from nlsolver.handlers.handler import Site
from nlsolver.operators.on_off import OnOff
from nlsolver.operators.term import Term, Unary


def detect_on_off(site: Site) -> Term | None:
    """A function of one column that a binary variable can switch off."""
    assert site.box is not None
    term = site.definition
    if not isinstance(term, Unary) or term.args[0] not in site.switches:
        return None
    (x,) = term.args
    switch = site.switches[x]
    off_range = {"lo": switch.lower, "hi": switch.upper}
    values = term.operator.image(off_range)
    if not math.isfinite(values["hi"] - values["lo"]):
        return None
    view = OnOff(site.column, x, switch.binary, term.operator, switch.off_value, off_range, site.box)
    return view if view.is_convex(1, site.box) or view.is_convex(-1, site.box) else None
