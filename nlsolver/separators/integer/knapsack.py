"""Cuts for one mixed knapsack: sum of a_j y_j - s <= b, with integers 0 <= y_j <= u_j and a continuous s >= 0.

Three are tried, and the deepest wins: the complemented mixed-integer rounding (c-MIR; Marchand and Wolsey, 2001), the
lifted cover (Letchford and Souli, 2019), and the lifted mixed cover (Marchand and Wolsey, 1999). Where variable bounds
have been substituted for flows, the last is the lifted flow cover.
"""

import cython
import numpy as np
from cython.cimports.libc.math import fabs, floor, sqrt

MIN_EFFICACY = cython.declare(cython.double, 1e-4)  # a cut's violation over its norm
MIN_DISTANCE = cython.declare(cython.double, 1e-6)  # of a value from its bound, to count as inside
MIN_DIVISOR = cython.declare(cython.double, 1e-6)
MAX_DIVISORS = cython.declare(cython.int, 8)
MAX_HALVINGS = cython.declare(cython.int, 3)
MAX_FLIPS = cython.declare(cython.int, 12)
# Rounding divides by 1 - f, where f is the fraction of the scaled side. These keep its errors small.
MIN_FRACTION = cython.declare(cython.double, 0.02)
MAX_SCALED_LIMIT = cython.declare(cython.double, 1e6)
MAX_WIDTH = cython.declare(cython.double, 1e6)  # a wider item is not flipped, and pays for rounding only this far
MAX_COVER_ITEMS = cython.declare(cython.int, 200)
MIN_COVER_EXCESS = cython.declare(cython.double, 1e-5)  # relative to the side
FLIP_ROUNDING = cython.declare(cython.double, 4.5e-16)
# Each lifting function has a slope of at most 1 / MIN_FRACTION, and sums at most MAX_COVER_ITEMS weights.
LIFTING_ROUNDING = cython.declare(cython.double, 1e-13)


@cython.cclass
class Knapsack:
    """The caller adds the items, and sets `limit` (b), `slack_value` (s at the point) and `slack_norm`.

    That is the sum of the squared weights of the columns that make up s. The cut found is
    sum of cut_weights_j y_j - cut_slack_weight s <= cut_limit.
    """

    def __init__(self, capacity: int) -> None:
        self.sources, self.order = np.zeros((2, capacity), dtype=np.intc)
        self.weights, self.values, self.widths, self.keys = np.zeros((4, capacity))
        self.trial, self.partial_sums, self.cut_weights = np.zeros((3, capacity + 1))
        self.flipped = np.zeros(capacity, dtype=np.uint8)

    def clear(self) -> cython.void:
        self.count = 0
        self.limit = self.slack_value = self.slack_norm = 0.0

    def add(self, source: cython.int, weight: float, value: float, width: float) -> cython.void:
        """`source` is the caller's name for the item."""
        self.sources[self.count] = source
        self.weights[self.count] = weight
        self.values[self.count] = value
        self.widths[self.count] = width
        self.flipped[self.count] = False
        self.count += 1

    def find_cut(self, tries_unit: cython.bint) -> cython.bint:
        """`tries_unit` adds the divisor 1, which makes Gomory's cut of a tableau row."""
        self.efficacy = MIN_EFFICACY
        self._try_rounding(tries_unit)
        self._try_covers()
        return self.efficacy > MIN_EFFICACY

    def _flip(self, item: cython.int) -> cython.void:
        """Complements the item: y becomes u - y."""
        shift: float = self.weights[item] * self.widths[item]
        self.limit += FLIP_ROUNDING * (fabs(shift) + fabs(self.limit)) - shift
        self.weights[item] = -self.weights[item]
        self.values[item] = self.widths[item] - self.values[item]
        self.flipped[item] = not self.flipped[item]

    def _try_rounding(self, tries_unit: cython.bint) -> cython.void:
        """Takes the best divisor among the weights of the inner items, then halves it, then flips inner items."""
        best: float = 1.0
        most: float = self._rounding_efficacy(1.0) if tries_unit else 0.0
        tried: cython.int = 0
        for k in range(self.count):
            divisor: float = fabs(self.weights[k])
            if self.values[k] > MIN_DISTANCE and divisor > MIN_DIVISOR and _is_new(self.trial, tried, divisor):
                efficacy: float = self._rounding_efficacy(divisor)
                if efficacy > most:
                    best = divisor
                    most = efficacy
                self.trial[tried] = divisor
                tried += 1
                if tried == MAX_DIVISORS:
                    break
        if most <= 0:
            return
        divisor = best
        for _ in range(MAX_HALVINGS):
            divisor /= 2
            efficacy = self._rounding_efficacy(divisor)
            if efficacy > most:
                best = divisor
                most = efficacy
        tried = 0
        for k in range(self.count):
            if self.values[k] > MIN_DISTANCE and self.widths[k] < MAX_WIDTH and tried < MAX_FLIPS:
                tried += 1
                self._flip(k)
                efficacy = self._rounding_efficacy(best)
                if efficacy > most:
                    most = efficacy
                else:
                    self._flip(k)
        if self._rounding_efficacy(best) <= 0:
            return
        side: float = self.limit / best
        fraction: float = side - floor(side)
        size: float = 1 + fabs(side)
        for k in range(self.count):
            self.trial[k] = _rounded(self.weights[k] / best, fraction)
            size += (1 + fabs(self.trial[k])) * min(self.widths[k], MAX_WIDTH)
        self._offer(floor(side) + LIFTING_ROUNDING * size, 1 / (best * (1 - fraction)))

    def _rounding_efficacy(self, divisor: float) -> float:
        side: float = self.limit / divisor
        fraction: float = side - floor(side)
        if not MIN_FRACTION < fraction < 1 - MIN_FRACTION or fabs(side) > MAX_SCALED_LIMIT:
            return 0
        slack_weight: float = 1 / (divisor * (1 - fraction))
        violation: float = -floor(side) - slack_weight * self.slack_value
        norm: float = slack_weight * slack_weight * self.slack_norm
        for k in range(self.count):
            weight: float = _rounded(self.weights[k] / divisor, fraction)
            violation += weight * self.values[k]
            norm += weight * weight
        return violation / sqrt(norm) if norm > 0 else 0.0

    def _try_covers(self) -> cython.void:
        """For binary items only, each flipped so that its weight is positive."""
        if self.count > MAX_COVER_ITEMS:
            return
        for k in range(self.count):
            if self.widths[k] != 1:
                return
        for k in range(self.count):
            if self.weights[k] < 0:
                self._flip(k)
        size: cython.int = self._choose_cover()
        if not size:
            return
        excess: float = -self.limit
        for k in range(size):
            self.keys[self.order[k]] = self.weights[self.order[k]]
            excess += self.weights[self.order[k]]
        self._sort(size)
        self._lift_mixed_cover(size, excess)
        if self.slack_norm == 0:
            self._lift_cover(size)

    def _choose_cover(self) -> cython.int:
        """Puts items that together exceed the side first in `order`, and returns their number; 0 if there are none.

        Items at 1 come first, and then those that fill most of the knapsack at the point.
        """
        if self.limit <= 0:
            return 0
        candidates: cython.int = 0
        for k in range(self.count):
            if self.values[k] > MIN_DISTANCE:
                self.keys[k] = self.values[k] * self.weights[k]
                if self.values[k] > 1 - MIN_DISTANCE:
                    self.keys[k] += 2 * self.limit + self.slack_value
                self.order[candidates] = k
                candidates += 1
        self._sort(candidates)
        total: float = 0
        for k in range(candidates):
            total += self.weights[self.order[k]]
            if total - self.limit > MIN_COVER_EXCESS * max(self.limit, 1.0):
                return k + 1
        return 0

    def _lift_cover(self, size: cython.int) -> cython.void:
        """Caps the cover's weights so that they sum to b. An item that outweighs the h largest of them counts as h."""
        rest: float = 0  # the weight of the items below the cap
        cap: float = 0
        for k in range(size - 1, -1, -1):
            cap = (self.limit - rest) / (k + 1)
            if cap <= self.weights[self.order[k]]:
                break
            rest += self.weights[self.order[k]]
        margin: float = LIFTING_ROUNDING * self.limit
        total: float = margin
        for k in range(size):
            total += min(self.weights[self.order[k]], cap)
            self.partial_sums[k] = total
        for k in range(self.count):
            outweighed: cython.int = 0
            while outweighed < size and self.weights[k] > self.partial_sums[outweighed]:
                outweighed += 1
            self.trial[k] = outweighed
        for k in range(size):
            self.trial[self.order[k]] = max(self.trial[self.order[k]], 1.0)
        self._offer(size - 1, 0.0)

    def _lift_mixed_cover(self, size: cython.int, excess: float) -> cython.void:
        """With the cover's excess e: sum over the cover of min(a_j, e) (1 - y_j) + s >= e, lifted by phi.

        Let A_i sum the i largest weights, of the r that exceed e. Then phi(a) = i e between A_i and A_(i+1) - e. It
        has slope 1 between those steps, and after A_r - e.
        """
        large: cython.int = 0
        total: float = 0
        while large < size and self.weights[self.order[large]] > excess:
            total += self.weights[self.order[large]]
            self.partial_sums[large] = total
            large += 1
        if not large:
            return
        error: float = self.limit + excess
        for k in range(self.count):
            weight: float = self.weights[k]
            step: cython.int = 0
            while step < large - 1 and weight > self.partial_sums[step]:
                step += 1
            self.trial[k] = step * excess + max(0.0, weight - self.partial_sums[step] + excess)
            error += self.limit + excess + weight
        limit: float = -excess
        for k in range(size):
            self.trial[self.order[k]] = min(self.weights[self.order[k]], excess)
            limit += self.trial[self.order[k]]
        self._offer(limit + LIFTING_ROUNDING * size * error, 1.0)

    def _offer(self, limit: float, slack_weight: float) -> cython.void:
        """Keeps the cut with the weights in `trial`, stated for the items as they were added, if it is the deepest."""
        violation: float = -limit - slack_weight * self.slack_value
        norm: float = slack_weight * slack_weight * self.slack_norm
        for k in range(self.count):
            violation += self.trial[k] * self.values[k]
            norm += self.trial[k] * self.trial[k]
        if not (norm > 0 and violation > self.efficacy * sqrt(norm)):
            return
        self.efficacy = violation / sqrt(norm)
        self.cut_slack_weight = slack_weight
        self.cut_limit = limit
        for k in range(self.count):
            self.cut_weights[k] = -self.trial[k] if self.flipped[k] else self.trial[k]
            if self.flipped[k]:
                shift: float = self.trial[k] * self.widths[k]
                self.cut_limit += FLIP_ROUNDING * (fabs(shift) + fabs(self.cut_limit)) - shift

    def _sort(self, size: cython.int) -> cython.void:
        """Sorts the first entries of `order` by falling key. They are few, so by insertion."""
        for k in range(1, size):
            item: cython.int = self.order[k]
            place: cython.int = k
            while place and self.keys[self.order[place - 1]] < self.keys[item]:
                self.order[place] = self.order[place - 1]
                place -= 1
            self.order[place] = item


@cython.cfunc
def _rounded(weight: float, fraction: float) -> float:
    """The MIR function, for a side with that fraction."""
    return floor(weight) + max(0.0, weight - floor(weight) - fraction) / (1 - fraction)


@cython.cfunc
def _is_new(seen: cython.double[::1], count: cython.int, value: float) -> cython.bint:
    for k in range(count):  # noqa: SIM110 (a generator would not compile to C)
        if seen[k] == value:
            return False
    return True
