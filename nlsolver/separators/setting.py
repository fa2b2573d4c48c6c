"""What a separator is built from, and when it runs."""

import math
from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple

from nlsolver.formulation.enforcement import Enforcement
from nlsolver.formulation.formulation import Formulation
from nlsolver.relaxation.linear import Relaxation, Separator
from nlsolver.separators.envelopes import Envelopes
from nlsolver.separators.pool import Pool


class Setting(NamedTuple):
    formulation: Formulation
    enforcement: Enforcement
    relaxation: Relaxation
    envelopes: Envelopes
    pool: Pool


class When(Enum):
    ALWAYS = auto()  # in every round of every node
    # In the root's last rounds, whose cuts stay only if they raise the bound, and in the tree as far as that pays.
    LATE = auto()


class Recipe(NamedTuple):
    build: Callable[[Setting], Separator | None]  # None where the model has nothing for it
    when: When
    max_cuts: int | None = None  # in a round, chosen by `selection`; None takes all that it finds
    max_share: float = math.inf  # of all work; beyond it, the separator sits out rounds
    min_products: int = 0  # in a model with fewer products and squares, it is not even loaded
