"""What each function of one argument means, in plain floats. Outside its domain each raises."""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence

LOGARITHMS = ("log", "log2", "log10")
UNDEFINED = (ValueError, ZeroDivisionError, OverflowError)


def _log_gamma(x: float) -> float:
    if x <= 0:
        raise ValueError("logGamma needs a positive argument")
    return math.lgamma(x)


FUNCTIONS: dict[str, Callable[[float], float]] = {
    "exp": math.exp,
    "log": math.log,
    "log10": math.log10,
    "log2": math.log2,
    "abs": abs,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "sinh": math.sinh,
    "cosh": math.cosh,
    "tanh": math.tanh,
    "asinh": math.asinh,
    "acosh": math.acosh,
    "atanh": math.atanh,
    "errorf": lambda x: 0.5 * math.erfc(-x / math.sqrt(2)),  # the standard normal distribution, as in GAMS
    "entropy": lambda x: -x * math.log(x) if x else 0.0,
}
# These two are apart, since most formats and solvers lack them.
GAMMA_FUNCTIONS: dict[str, Callable[[float], float]] = {"gamma": math.gamma, "loggamma": _log_gamma}
MEANINGS = FUNCTIONS | GAMMA_FUNCTIONS

# The closure of the domain of each function that is not defined everywhere.
DOMAINS = {
    **dict.fromkeys(("log", "log10", "log2", "entropy", "loggamma"), (0.0, math.inf)),
    **dict.fromkeys(("asin", "acos", "atanh"), (-1.0, 1.0)),
    "acosh": (1.0, math.inf),
}

# At a cusp, such as 0 for a root, the slope is infinite, and the rounding of presolve would decide the value:
# (1e-16) ** 0.1 is 0.025. An argument this near to a cusp may therefore have been on it.
CUSP_DOUBT = 5e-10

# An argument is on a jump if it misses it by no more than this share of its largest term: a few hundred roundings.
JUMP_DOUBT = 1e-13

# The search takes a < b for a <= b - STRICT_MARGIN. At five feasibility tolerances, no row that forgives one can
# turn a = b into a < b.
STRICT_MARGIN = 5e-6


def cusps(op: str, exponent: float) -> tuple[float, ...]:
    if op in ("power", "signpower"):
        return (0.0,) if 0 < exponent < 1 else ()
    return {"asin": (-1.0, 1.0), "acos": (-1.0, 1.0), "acosh": (1.0,)}.get(op, ())


def doubtful_cusp(op: str, exponent: float, argument: float) -> float | None:
    return next((cusp for cusp in cusps(op, exponent) if 0 < abs(argument - cusp) < CUSP_DOUBT), None)


def signpower(x: float, exponent: float) -> float:
    return math.copysign(math.pow(abs(x), exponent), x)


def interpolate(x: float, corners: Sequence[float]) -> float:
    """The line through the corners x1, y1, x2, y2, ..., whose first and last pieces go on for ever."""
    piece = bisect_right(corners[2:-2:2], x)
    left, left_value, right, right_value = corners[2 * piece : 2 * piece + 4]
    return left_value + (right_value - left_value) * (x - left) / (right - left)
