"""The contract of a presolve reduction.

Each file in `reductions/` says in its docstring when the reduction applies, what it keeps, and how it is postsolved.
All postsolve goes through `Workspace.substitute`, which records the value of each variable that it removes.
"""

from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple

from nlsolver.presolve.workspace import Workspace


class Keeps(Enum):
    """What becomes of a feasible point, once the removed variables are left out of it."""

    EVERY_POINT = auto()  # a primal reduction: it stays feasible, with the same objective
    AN_IMAGE = auto()  # a dual reduction: it stays feasible, but postsolves to another point that is no worse
    AN_OPTIMUM = auto()  # a dual reduction: it may be cut off, if one that is no worse stays


class Reduction(NamedTuple):
    apply: Callable[[Workspace], int]  # returns how many changes it made; raises Infeasible
    keeps: Keeps
