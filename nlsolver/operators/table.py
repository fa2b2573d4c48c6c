"""The operator or term for each kind of node of the normal form."""

from collections.abc import Callable
from functools import lru_cache

from nlsolver.operators import exponential, gamma, hyperbolic, power, trigonometric
from nlsolver.operators.convex.log_mean import LogMean
from nlsolver.operators.convex.on_off import SquareOver
from nlsolver.operators.convex.relative_entropy import RelativeEntropy
from nlsolver.operators.maximum import Maximum
from nlsolver.operators.operator import Operator
from nlsolver.operators.term import Term

# Functions of one argument, which each family lists itself. Each takes the node's value: the exponent, if any.
OPERATORS: dict[str, Callable[[float], Operator]] = {
    **power.OPERATORS,
    **exponential.OPERATORS,
    **trigonometric.OPERATORS,
    **hyperbolic.OPERATORS,
    **gamma.OPERATORS,
}

# Functions of several arguments. Each takes the result's column and then the arguments' columns.
TERMS: dict[str, Callable[..., Term]] = {
    "max": Maximum,
    "log_mean": LogMean,
    "relative_entropy": RelativeEntropy,
    "square_over": SquareOver,
}


@lru_cache(maxsize=1024)
def operator_for(op: str, value: float = 0.0) -> Operator:
    """The operator of a node. Operators have no state, so nodes share them."""
    return OPERATORS[op](value)
