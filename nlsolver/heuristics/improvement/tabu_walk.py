"""One-flip tabu search on a polynomial in binaries under linear rows (Glover, Kochenberger and Alidaee, 1998).

The change that each flip would make to the objective and to the rows' violation is kept up to date, so a move costs
only what the flipped variable touches. The walk may leave the feasible set: the price of a violation rises while it is
outside and falls while it is inside (strategic oscillation).

A *choice*, a row that asks for exactly one of its binaries, always holds: switching one on switches the other off.
"""

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, fabs
from cython.cimports.nlsolver.core.interval import Doubles, Ints
from cython.cimports.nlsolver.core.rows import Rows

from nlsolver.core.types import FloatArray, IndexArray

MIN_VIOLATION = cython.declare(cython.double, 1e-7)
PRICE_RISE = cython.declare(cython.double, 1.03)  # for each move that ends outside
PRICE_FALL = cython.declare(cython.double, 0.9)
PRICE_RANGE = cython.declare(cython.double, 1e4)  # either way from the first price
STUCK_MOVES = cython.declare(cython.int, 30)  # outside, after which each violated row counts once more
MIN_TENURE = cython.declare(cython.int, 2)


def _transposed(rows: Rows, columns: int) -> Rows:
    """For each column, the rows that hold it, with its weights there."""
    entries: list[dict[int, float]] = [{} for _ in range(columns)]
    for row in range(rows.count):
        for k in range(rows.starts[row], rows.starts[row + 1]):
            entries[rows.columns[k]][row] = rows.weights[k]
    transposed = Rows()
    for column_entries in entries:
        transposed.add(column_entries, 0.0, 0.0)
    return transposed


@cython.final
@cython.cclass
class TabuWalk:
    """Each row of `monomials` lists the factors of one term, and has its coefficient as its lower side."""

    size: cython.int
    monomials: Rows
    monomials_of: Rows
    rows: Rows
    rows_of: Rows
    choice_of: Ints  # for each variable; -1 if it is in none
    chosen: Ints  # for each choice, the variable that is on
    x: Ints
    zeros: Ints  # among the factors of each monomial
    activities: Doubles
    row_weights: Doubles
    cost_changes: Doubles  # by flipping each variable
    violation_changes: Doubles  # the same for the weighted violation
    free_at: Ints  # the move from which each variable may be flipped again
    objective: float
    violated: cython.int
    state: cython.ulonglong
    best: Doubles
    best_objective = cython.declare(cython.double, visibility="readonly")  # of the last walk; inf if never feasible
    steps = cython.declare(cython.longlong, visibility="readonly")  # entries visited, as a measure of work

    def __init__(self, monomials: Rows, rows: Rows, choice_of: IndexArray, seed: int) -> None:
        self.size = size = len(choice_of)
        self.choice_of = choice_of
        self.chosen = np.zeros(choice_of.max(initial=-1) + 1, dtype=np.intc)
        self.monomials = monomials
        self.monomials_of = _transposed(monomials, size)
        self.rows = rows
        self.rows_of = _transposed(rows, size)
        self.x = np.zeros(size, dtype=np.intc)
        self.zeros = np.zeros(monomials.count, dtype=np.intc)
        self.activities = np.zeros(rows.count)
        self.row_weights = np.zeros(rows.count)
        self.cost_changes = np.zeros(size)
        self.violation_changes = np.zeros(size)
        self.free_at = np.zeros(size, dtype=np.intc)
        self.best = np.zeros(size)
        self.state = seed

    def walk(self, start: Doubles, tenure: cython.int, max_steps: cython.longlong) -> FloatArray:
        """The best feasible point on a walk of so many steps. A flipped variable stays for up to `tenure` moves."""
        last_step: cython.longlong = self.steps + max_steps
        self._move_to(start)
        first_price: float = float(np.abs(self.cost_changes).mean()) or 1.0
        price: float = first_price
        moves_outside: cython.int = 0
        move: cython.int = 0
        self.best_objective = INFINITY
        while True:
            if not self.violated and self.objective < self.best_objective:
                self.best_objective = self.objective
                for k in range(self.size):
                    self.best[k] = self.x[k]
            if self.steps >= last_step:
                return np.array(self.best)
            move += 1
            column: cython.int = self._best_flip(move, price)
            choice: cython.int = self.choice_of[column]
            if choice >= 0:
                self._flip(self.chosen[choice])
                self.free_at[self.chosen[choice]] = move + MIN_TENURE + self._random_below(tenure)
                self.chosen[choice] = column
            self._flip(column)
            self.free_at[column] = move + MIN_TENURE + self._random_below(tenure)
            if self.violated:
                price = min(PRICE_RISE * price, PRICE_RANGE * first_price)
                moves_outside += 1
                if moves_outside % STUCK_MOVES == 0:
                    self._weigh_violated_rows()
            else:
                price = max(PRICE_FALL * price, first_price / PRICE_RANGE)
                moves_outside = 0

    @cython.cfunc
    def _move_to(self, start: Doubles) -> cython.void:
        """Of each choice's variables, the largest is on."""
        for choice in range(len(self.chosen)):
            self.chosen[choice] = -1
        for column in range(self.size):
            choice = self.choice_of[column]
            if choice >= 0 and (self.chosen[choice] < 0 or start[column] > start[self.chosen[choice]]):
                self.chosen[choice] = column
        for column in range(self.size):
            choice = self.choice_of[column]
            self.x[column] = start[column] > 0.5 if choice < 0 else self.chosen[choice] == column
            self.cost_changes[column] = self.violation_changes[column] = 0
            self.free_at[column] = 0
        self.objective = 0
        self.violated = 0
        for monomial in range(self.monomials.count):
            self.zeros[monomial] = 0
            for k in range(self.monomials.starts[monomial], self.monomials.starts[monomial + 1]):
                self.zeros[monomial] += 1 - self.x[self.monomials.columns[k]]
            self._count_monomial(monomial, 1)
        for row in range(self.rows.count):
            self.activities[row] = 0
            self.row_weights[row] = 1
            for k in range(self.rows.starts[row], self.rows.starts[row + 1]):
                self.activities[row] += self.rows.weights[k] * self.x[self.rows.columns[k]]
            self._count_row(row, 1)

    @cython.cfunc
    def _best_flip(self, move: cython.int, price: float) -> cython.int:
        """The best that is not tabu, or that gives a new best point (aspiration). Ties are broken at random."""
        chosen: cython.int = self._random_below(self.size)
        least: float = INFINITY
        ties: cython.int = 0
        self.steps += self.size
        for column in range(self.size):
            score: float = self.cost_changes[column] + price * self.violation_changes[column]
            if self.choice_of[column] >= 0:
                # What the two variables share, in a row or a product, is ignored.
                rival: cython.int = self.chosen[self.choice_of[column]]
                if rival == column or self.free_at[column] > move:
                    continue
                score += self.cost_changes[rival] + price * self.violation_changes[rival]
            if score > least or (self.free_at[column] > move and not self._gives_new_best(column)):
                continue
            ties = ties + 1 if score == least else 1
            if ties == 1 or not self._random_below(ties):
                chosen = column
                least = score
        return chosen

    @cython.cfunc
    def _gives_new_best(self, column: cython.int) -> cython.bint:
        stays_feasible: cython.bint = not self.violated and self.violation_changes[column] < MIN_VIOLATION
        margin: float = 1e-9 * fabs(self.objective)  # or rounding could let it go round in a circle
        return stays_feasible and self.objective + self.cost_changes[column] < self.best_objective - margin

    @cython.cfunc
    def _flip(self, column: cython.int) -> cython.void:
        direction: cython.int = 1 - 2 * self.x[column]
        self._count_around(column, -1)
        self.x[column] += direction
        for k in range(self.monomials_of.starts[column], self.monomials_of.starts[column + 1]):
            self.zeros[self.monomials_of.columns[k]] -= direction
        for k in range(self.rows_of.starts[column], self.rows_of.starts[column + 1]):
            self.activities[self.rows_of.columns[k]] += direction * self.rows_of.weights[k]
        self._count_around(column, 1)

    @cython.cfunc
    def _count_around(self, column: cython.int, sign: cython.int) -> cython.void:
        for k in range(self.monomials_of.starts[column], self.monomials_of.starts[column + 1]):
            self._count_monomial(self.monomials_of.columns[k], sign)
        for k in range(self.rows_of.starts[column], self.rows_of.starts[column + 1]):
            self._count_row(self.rows_of.columns[k], sign)

    @cython.cfunc
    def _count_monomial(self, monomial: cython.int, sign: cython.int) -> cython.void:
        """Adds the monomial's part to the objective and to its factors' changes, or takes it out."""
        zeros: cython.int = self.zeros[monomial]
        self.steps += 2
        if zeros > 1:
            return
        coefficient: float = sign * self.monomials.lower[monomial]
        if not zeros:
            self.objective += coefficient
        for k in range(self.monomials.starts[monomial], self.monomials.starts[monomial + 1]):
            column: cython.int = self.monomials.columns[k]
            self.steps += 2
            if not zeros:
                self.cost_changes[column] -= coefficient
            elif not self.x[column]:
                self.cost_changes[column] += coefficient

    @cython.cfunc
    def _count_row(self, row: cython.int, sign: cython.int) -> cython.void:
        """The same for a row."""
        activity: float = self.activities[row]
        violation: float = self._violation(row, activity)
        weight: float = sign * self.row_weights[row]
        if violation > MIN_VIOLATION:
            self.violated += sign
        for k in range(self.rows.starts[row], self.rows.starts[row + 1]):
            column: cython.int = self.rows.columns[k]
            flipped: float = activity + (1 - 2 * self.x[column]) * self.rows.weights[k]
            self.violation_changes[column] += weight * (self._violation(row, flipped) - violation)
            self.steps += 4

    @cython.cfunc
    def _violation(self, row: cython.int, activity: float) -> float:
        return max(self.rows.lower[row] - activity, activity - self.rows.upper[row], 0.0)

    @cython.cfunc
    def _weigh_violated_rows(self) -> cython.void:
        self.steps += self.rows.count
        for row in range(self.rows.count):
            if self._violation(row, self.activities[row]) > MIN_VIOLATION:
                self._count_row(row, -1)
                self.row_weights[row] += 1
                self._count_row(row, 1)

    @cython.cfunc
    def _random_below(self, limit: cython.int) -> cython.int:
        """By Knuth's linear congruential generator, of which only the high bits are good."""
        multiplier: cython.ulonglong = 6364136223846793005
        self.state = self.state * multiplier + 1
        return cython.cast(cython.int, self.state >> 33) % limit
