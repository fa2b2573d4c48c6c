"""What branching on an integer may gain in the end, by the errors of the products that it is a factor of.

Pseudocosts see only the next LP. Assigning the first heavy customer to a plant gains nothing there, and yet every later
gain rests on it.
"""

import numpy as np

from nlsolver.core.types import FloatArray
from nlsolver.formulation.enforcement import Enforcement
from nlsolver.formulation.formulation import Formulation
from nlsolver.operators.product import Product

WEIGHT = 2.0  # beside a pseudocost gain
PRICE_ROUNDS = 6  # rows between a product and the objective


class Potentials:
    def __init__(self, formulation: Formulation, products: list[tuple[int, int, int, int]]) -> None:
        """Each product is its integer factor, its other factor, its own column and its enforced side."""
        self._integers, self._others, self._results, sides = np.array(products).T
        self._weights = WEIGHT * sides * _prices(formulation)[self._results]
        self._size = formulation.size

    def at(self, point: FloatArray) -> FloatArray:
        """By column, in the objective's units."""
        errors = point[self._integers] * point[self._others] - point[self._results]
        return np.bincount(self._integers, np.maximum(self._weights * errors, 0.0), self._size).astype(float)


def find_potentials(formulation: Formulation, enforcement: Enforcement) -> Potentials | None:
    """None unless an integer multiplies a continuous column."""
    is_integer = formulation.box.integer
    products = [
        (x, y, one.term.result, one.side)
        for one in (enforcement.terms if len(formulation.integers) else ())
        if isinstance(one.term, Product) and one.enforced
        for x, y in (one.term.args, one.term.args[::-1])
        if is_integer[x] and not is_integer[y]
    ]
    return Potentials(formulation, products) if products else None


def _prices(formulation: Formulation) -> FloatArray:
    """What a unit of each column would cost if the rows between it and the objective were binding."""
    matrix = formulation.rows.arrays()
    entry_rows = matrix.entry_rows()
    sizes = np.abs(matrix.weights)
    prices = np.abs(formulation.cost)
    for _ in range(PRICE_ROUNDS):
        duals = np.zeros(formulation.rows.count)
        np.maximum.at(duals, entry_rows, prices[matrix.columns] / sizes)
        passed = np.zeros(formulation.size)
        np.maximum.at(passed, matrix.columns, duals[entry_rows] * sizes)
        prices = np.where(prices > 0, prices, passed)
    return prices
