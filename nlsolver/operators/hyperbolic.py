"""The hyperbolic functions, their inverses, and the normal distribution, which is shaped like tanh."""

import math
from collections.abc import Callable

import cython
from cython.cimports.libc.math import INFINITY, M_PI, acosh, asinh, atanh, cosh, erfc, exp, hypot, sinh, sqrt, tanh
from cython.cimports.nlsolver.core.interval import Interval, between, hull, magnitude, meet
from cython.cimports.nlsolver.operators.limits import TINY
from cython.cimports.nlsolver.operators.operator import Operator

TAIL_ERROR = cython.declare(cython.double, 1e-12)  # relative: in the left tail, erfc magnifies its argument's rounding
MAX_SMOOTH_ARGUMENT = cython.declare(cython.double, 1e30)  # beyond it, a power within a derivative may overflow


@cython.cclass
class Smooth(Operator):
    """A function whose second derivative is monotone, but for turns at `bend_turn` and its negative."""

    bend_turn: float

    @cython.ccall
    def second_derivative_range(self, x: Interval) -> Interval:
        x = meet(x, self.domain)
        found: Interval = between(self.second_derivative(x.lo), self.second_derivative(x.hi))
        at: float
        for at in (-self.bend_turn, self.bend_turn):
            if x.lo < at < x.hi:
                found = hull(found, between(self.second_derivative(at), self.second_derivative(at)))
        error: float = TAIL_ERROR * magnitude(found) + TINY
        if not error < INFINITY or magnitude(x) > MAX_SMOOTH_ARGUMENT:
            return Operator.second_derivative_range(self, x)
        return meet(Operator.second_derivative_range(self, x), Interval(found.lo - error, found.hi + error))


@cython.cclass
class Sinh(Smooth):
    def __init__(self) -> None:
        super().__init__((-1, 1))

    @cython.ccall
    def value(self, x: float) -> float:
        return sinh(x)

    @cython.ccall
    def derivative(self, x: float) -> float:
        return cosh(x)

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return sinh(x)


@cython.cclass
class Cosh(Smooth):
    def __init__(self) -> None:
        super().__init__((1, 1), turn=0.0)

    @cython.ccall
    def value(self, x: float) -> float:
        return cosh(x)

    @cython.ccall
    def derivative(self, x: float) -> float:
        return sinh(x)

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return cosh(x)


@cython.cclass
class Tanh(Smooth):
    def __init__(self) -> None:
        super().__init__((1, -1))
        self.bend_turn = math.atanh(3**-0.5)

    @cython.ccall
    def value(self, x: float) -> float:
        return tanh(x)

    @cython.ccall
    def derivative(self, x: float) -> float:
        return 1 / cosh(x) ** 2

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return -2 * tanh(x) / cosh(x) ** 2


@cython.cclass
class Asinh(Smooth):
    def __init__(self) -> None:
        super().__init__((1, -1))
        self.bend_turn = 0.5**0.5

    @cython.ccall
    def value(self, x: float) -> float:
        return asinh(x)

    @cython.ccall
    def derivative(self, x: float) -> float:
        return 1 / hypot(1, x)

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return -x / hypot(1, x) ** 3


@cython.cclass
class Acosh(Smooth):
    def __init__(self) -> None:
        super().__init__((-1, -1), domain=(1.0, math.inf))

    @cython.ccall
    def value(self, x: float) -> float:
        return acosh(x)

    @cython.ccall
    def derivative(self, x: float) -> float:
        return 1 / sqrt((x - 1) * (x + 1))

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return -x * self.derivative(x) ** 3


@cython.cclass
class Atanh(Smooth):
    def __init__(self) -> None:
        super().__init__((-1, 1), domain=(-1.0, 1.0))

    @cython.ccall
    def value(self, x: float) -> float:
        return atanh(x)

    @cython.ccall
    def derivative(self, x: float) -> float:
        return 1 / ((1 - x) * (1 + x))

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return 2 * x * self.derivative(x) ** 2


@cython.cclass
class Errorf(Smooth):
    def __init__(self) -> None:
        super().__init__((1, -1))
        self.bend_turn = 1

    @cython.ccall
    def value(self, x: float) -> float:
        return 0.5 * erfc(-x / sqrt(2))

    @cython.ccall
    def derivative(self, x: float) -> float:
        return exp(-0.5 * x * x) / sqrt(2 * M_PI)

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return -x * self.derivative(x)

    @cython.ccall
    def image(self, x: Interval) -> Interval:
        found: Interval = Operator.image(self, x)
        return Interval(found.lo * (1 - TAIL_ERROR), found.hi * (1 + TAIL_ERROR) + TINY)


OPERATORS: dict[str, Callable[[float], Operator]] = {
    "sinh": lambda _: Sinh(),
    "cosh": lambda _: Cosh(),
    "tanh": lambda _: Tanh(),
    "asinh": lambda _: Asinh(),
    "acosh": lambda _: Acosh(),
    "atanh": lambda _: Atanh(),
    "errorf": lambda _: Errorf(),
}
