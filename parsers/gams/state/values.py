"""GAMS's numbers, and its functions of them. NA and UNDF are NaN."""

import math
import operator
from collections.abc import Callable

from nlsolver.model.functions import FUNCTIONS, signpower
from nlsolver.parsers.gams.state.functions import GRAPH_NAMES, MANY


class _Eps(float):
    """Zero in arithmetic and comparisons, but stored like any other value, and true as a condition."""

    def __bool__(self) -> bool:
        return True

    def __neg__(self) -> float:
        return self

    def __add__(self, other: float) -> float:
        return other or self

    def __sub__(self, other: float) -> float:
        return -other or self

    def __mul__(self, other: float) -> float:
        return other if other != other or not other else self

    def __truediv__(self, other: float) -> float:
        return 0.0 / float(other) or self

    __radd__ = __rsub__ = __add__
    __rmul__ = __mul__


EPS: float = _Eps()
CONSTANTS = {"inf": math.inf, "eps": EPS, "na": math.nan, "undf": math.nan, "yes": 1.0, "no": 0.0}


def _equal(left: float, right: float) -> bool:
    return left == right or (left != left and right != right)


def _different(left: float, right: float) -> bool:
    return not _equal(left, right)


OPERATORS: dict[str, Callable[[float, float], float]] = {
    **dict.fromkeys(("=", "==", ":=", "eq"), _equal),
    **dict.fromkeys(("<>", "ne"), _different),
    **dict.fromkeys(("<", "lt"), operator.lt),
    **dict.fromkeys(("<=", "le"), operator.le),
    **dict.fromkeys((">", "gt"), operator.gt),
    **dict.fromkeys((">=", "ge"), operator.ge),
    **dict.fromkeys(("imp", "->"), lambda left, right: not left or bool(right)),
    **dict.fromkeys(("eqv", "<=>"), lambda left, right: bool(left) == bool(right)),
    "xor": lambda left, right: bool(left) != bool(right),
    "or": lambda left, right: bool(left or right),
    "and": lambda left, right: bool(left and right),
    "**": math.pow,
}


def round_half_away(x: float, places: float = 0) -> float:
    scale = 10.0 ** abs(int(places))
    scaled = abs(x) * scale if places >= 0 else abs(x) / scale
    if not scaled < 2**52:
        return x
    whole = math.floor(scaled) + (scaled % 1 >= 0.5)
    return math.copysign(whole / scale if places >= 0 else whole * scale, x)


def _whole(rounding: Callable[[float], int]) -> Callable[[float], float]:
    return lambda x: float(rounding(x)) if math.isfinite(x) else x


def _special_code(x: float) -> float:
    return 8 if x is EPS else 5 if x != x else {math.inf: 6, -math.inf: 7}.get(x, 0)


def _log_beta(x: float, y: float) -> float:
    return math.lgamma(x) + math.lgamma(y) - math.lgamma(x + y)


def _incomplete(name: str) -> Callable[..., float]:
    """A regularized incomplete beta or gamma function, of x and then its shapes."""

    def value(x: float, *shapes: float) -> float:
        import scipy.special

        if min(shapes) <= 0:
            raise ValueError(name)
        return float(getattr(scipy.special, name)(*shapes, min(max(x, 0.0), 1.0 if name == "betainc" else math.inf)))

    return value


def _binomial(n: float, k: float) -> float:
    if n % 1 == k % 1 == 0 and 0 <= n <= 1000:
        return math.comb(int(n), int(k))
    return math.exp(-_log_beta(k + 1, n - k + 1)) / (n + 1)


# name -> the least and the most arguments, and the function
NUMERIC: dict[str, tuple[int, int, Callable[..., float]]] = {
    **{name: (1, 1, FUNCTIONS[op]) for name, op in GRAPH_NAMES.items()},
    **dict.fromkeys(("power", "rpower", "vcpower", "cvpower"), (2, 2, math.pow)),
    **{f"rel_{name}": (2, 2, OPERATORS[name]) for name in ("eq", "ne", "lt", "le", "gt", "ge")},
    **{f"bool_{name}": (2, 2, OPERATORS[name]) for name in ("and", "or", "xor", "imp", "eqv")},
    "bool_not": (1, 1, operator.not_),
    "pi": (0, 0, lambda: math.pi),
    "sqr": (1, 1, lambda x: x * x),
    "sqrt": (1, 1, math.sqrt),
    "signpower": (2, 2, signpower),
    "min": (1, MANY, lambda *args: min(args)),
    "max": (1, MANY, lambda *args: max(args)),
    "div": (2, 2, operator.truediv),
    "div0": (2, 2, lambda x, y: x / y if y != 0 else 1e299),
    "sigmoid": (1, 1, lambda x: 0.5 + 0.5 * math.tanh(x / 2) if x > 0 else math.exp(x) / (1 + math.exp(x))),
    "logit": (1, 1, lambda x: math.log(x / (1 - x))),
    "centropy": (2, 3, lambda x, y, z=1e-20: x * math.log((x + z) / (y + z))),
    "edist": (1, MANY, math.hypot),
    "poly": (2, MANY, lambda x, *factors: sum([factor * x**n for n, factor in enumerate(factors)])),
    "arctan2": (2, 2, math.atan2),
    "ceil": (1, 1, _whole(math.ceil)),
    "floor": (1, 1, _whole(math.floor)),
    "trunc": (1, 1, _whole(math.trunc)),
    "frac": (1, 1, lambda x: math.modf(x)[0]),
    "round": (1, 2, round_half_away),
    "mod": (2, 2, math.fmod),
    "sign": (1, 1, lambda x: (x > 0) - (x < 0)),
    "mapval": (1, 1, _special_code),
    "fact": (1, 1, lambda n: math.gamma(n + 1)),
    "gamma": (1, 1, math.gamma),
    "loggamma": (1, 1, math.lgamma),
    "beta": (2, 2, lambda x, y: math.exp(_log_beta(x, y))),
    "logbeta": (2, 2, _log_beta),
    "betareg": (3, 3, _incomplete("betainc")),
    "gammareg": (2, 2, _incomplete("gammainc")),
    "binomial": (2, 2, _binomial),
}


def format_value(value: float) -> str:
    return "EPS" if value is EPS else "NA" if value != value else f"{value + 0.0:.10g}"
