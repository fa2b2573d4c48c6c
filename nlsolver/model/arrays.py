"""numpy arrays of expressions. Imported only once a model uses an array."""

import operator
from collections.abc import Callable, Iterable, Mapping, Sequence

import numpy as np

from nlsolver.model.operations import OPERATIONS, UFUNCS, Symbolic

# numpy's own loops over objects would turn a comparison into a bool, and know few of the functions.
_MEANINGS: dict[str, Callable[..., object]] = {
    "less_equal": operator.le,
    "greater_equal": operator.ge,
    "equal": operator.eq,
    "less": operator.lt,
    "greater": operator.gt,
    "not_equal": operator.ne,
    "logical_and": operator.and_,
    "logical_or": operator.or_,
    "float_power": operator.pow,
    "exp2": lambda x: 2.0**x,
    "radians": lambda x: x * (np.pi / 180),
    "deg2rad": lambda x: x * (np.pi / 180),
    **UFUNCS,
}


class ExpressionArray(np.ndarray):
    """An array of objects whose comparisons give arrays of relations."""

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: object, **keywords: object) -> object:
        return apply_ufunc(ufunc, method, inputs, keywords)

    def __array_function__(
        self,
        function: Callable[..., object],
        types: Iterable[type],
        arguments: Iterable[object],
        keywords: Mapping[str, object],
        /,
    ) -> object:
        """Functions such as np.concatenate would return a plain array, which cannot be compared."""
        if function is np.where and len(operands := list(arguments)) == 3:
            return elementwise(OPERATIONS["if_then_else"], *operands)
        return _kept_symbolic(super().__array_function__(function, types, arguments, keywords))


def apply_ufunc(ufunc: np.ufunc, method: str, inputs: Sequence[object], keywords: dict[str, object]) -> object:
    if ufunc.__name__ in _MEANINGS:
        # Naming an identity, even None, lets it reduce over several axes.
        ufunc = np.frompyfunc(_MEANINGS[ufunc.__name__], ufunc.nin, 1, identity=None)
    if isinstance(outputs := keywords.get("out"), tuple):
        keywords["out"] = tuple(np.asarray(array) for array in outputs)
    return _kept_symbolic(getattr(ufunc, method)(*(np.asarray(value).astype(object) for value in inputs), **keywords))


def apply_function(
    function: Callable[..., object], arguments: Iterable[object], keywords: Mapping[str, object]
) -> object:
    """A numpy function, such as np.hstack, of which some arguments are single expressions."""

    def as_array(value: object) -> object:
        if isinstance(value, list | tuple):
            return [as_array(item) for item in value]
        return np.array(value, dtype=object).view(ExpressionArray) if isinstance(value, Symbolic) else value

    result = function(*map(as_array, arguments), **{name: as_array(value) for name, value in keywords.items()})
    return result.item() if isinstance(result, ExpressionArray) and not result.ndim else result


def elementwise(function: Callable[..., object], *arguments: object) -> object:
    """The function over its broadcast arguments."""
    return apply_ufunc(np.frompyfunc(function, len(arguments), 1), "__call__", arguments, {})


def _kept_symbolic(result: object) -> object:
    return result.view(ExpressionArray) if isinstance(result, np.ndarray) and result.dtype == object else result
