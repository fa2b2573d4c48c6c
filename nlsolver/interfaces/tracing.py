"""A user's numpy function as expressions: traced into the graph where that is faithful, and otherwise a black box."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import sparse

from nlsolver.core.types import BoolArray, FloatArray
from nlsolver.model.black_box import RELATIVE_STEP, BlackBox
from nlsolver.model.expression import Expression, Term
from nlsolver.model.maths import call
from nlsolver.model.values import value_at

# What code that is written for numbers raises when it meets an expression, or a point outside its domain.
_FAILURES = (ArithmeticError, AssertionError, AttributeError, LookupError, RuntimeError, TypeError, ValueError)
_CHECKED_POINTS = 12
_REACH = 10.0  # of those points from the start, as a multiple of its size, where a variable has no bound
_AGREEMENT = 1e-7  # relative and absolute: the graph rounds in another order than numpy


@dataclass(frozen=True)
class Domain:
    """The variables, and where a user's function may be called."""

    variables: np.ndarray
    start: FloatArray
    lower: FloatArray
    upper: FloatArray
    is_integer: BoolArray

    def samples(self) -> Iterator[FloatArray]:
        reach = _REACH * np.maximum(1.0, np.abs(self.start))
        lower = np.where(np.isfinite(self.lower), self.lower, self.start - reach)
        upper = np.where(np.isfinite(self.upper), self.upper, self.start + reach)
        yield self.start
        for point in np.random.default_rng(0).uniform(lower, upper, (_CHECKED_POINTS, len(lower))):
            yield np.clip(np.where(self.is_integer, np.round(point), point), lower, upper)


class UserFunction:
    """A function of the vector of variables, with one value or several."""

    def __init__(
        self,
        name: str,
        function: Callable[[np.ndarray], object],
        jacobian: Callable[[FloatArray], object] | None,
        domain: Domain,
    ) -> None:
        self.name = name
        self.evaluations = 0
        self.obstacle = ""  # why it is a black box, if it is one
        self._function = function
        self._jacobian = jacobian
        self._domain = domain
        self._size = len(self._values(domain.start))  # a fault in the function itself reaches the user from here
        self.terms = self._trace()
        for point in domain.samples():
            self.check(point)

    def check(self, point: FloatArray) -> bool:
        """Whether the terms give the function's values at a point. If they do not, they become black boxes.

        A trace can mislead: the function may test its argument's type, catch an exception, or hold a state.
        """
        if self.obstacle:
            return True
        try:
            with np.errstate(divide="raise", over="raise", invalid="raise", under="ignore"):
                expected = self._values(point)
        except _FAILURES:
            return True
        named = {variable.name: value for variable, value in zip(self._domain.variables, point.tolist(), strict=True)}
        traced = value_at(self.terms, named)
        if traced.shape == expected.shape and np.allclose(traced, expected, _AGREEMENT, _AGREEMENT, equal_nan=True):
            return True
        self.terms = self._black_boxes("it gives other values for numbers than for variables")
        return False

    def _trace(self) -> list[Term]:
        try:
            output = np.asarray(self._function(self._domain.variables.copy()), dtype=object)
            return [term if isinstance(term, Expression) else float(term) for term in output.flat]
        except _FAILURES as error:
            return self._black_boxes(f"{type(error).__name__}: {getattr(error, 'message', error)}")

    def _black_boxes(self, obstacle: str) -> list[Term]:
        """One for each value. They share the calls of the function, as the solver asks for all at each point."""
        self.obstacle = obstacle
        values = lru_cache(maxsize=1)(lambda point: self._values(self._inside(point)))
        slopes = lru_cache(maxsize=1)(lambda point: self._slopes(self._inside(point)))

        def box(row: int) -> BlackBox:
            return BlackBox(self.name, lambda x: float(values(tuple(x))[row]), lambda x: slopes(tuple(x))[row].tolist())

        return [call(box(row), *self._domain.variables.tolist()) for row in range(self._size)]

    def _inside(self, point: Sequence[float]) -> FloatArray:
        return np.clip(np.array(point, dtype=float), self._domain.lower, self._domain.upper)

    def _values(self, point: FloatArray) -> FloatArray:
        self.evaluations += 1
        return np.array(self._function(point.copy()), dtype=float).ravel()

    def _slopes(self, point: FloatArray) -> FloatArray:
        """The user's Jacobian, or central differences that are cut off at the bounds."""
        if self._jacobian is not None:
            given = self._jacobian(point.copy())
            dense = sparse.coo_array(given).toarray() if sparse.issparse(given) else given
            return np.array(dense, dtype=float).reshape(self._size, len(point))
        slopes = np.zeros((self._size, len(point)))
        for column, coordinate in enumerate(point):
            step = RELATIVE_STEP * max(1.0, abs(coordinate))
            above = point.copy()
            below = point.copy()
            above[column] = min(coordinate + step, self._domain.upper[column])
            below[column] = max(coordinate - step, self._domain.lower[column])
            if above[column] > below[column]:
                slopes[:, column] = (self._values(above) - self._values(below)) / (above[column] - below[column])
        return slopes
