"""GAMS's random numbers, so that a model with random data is the same model here as there."""

import math

RANDOM = ("uniform", "uniformint", "normal")
_MODULUS = 10**9


class Randomness:
    """The subtractive generator of Knuth, The Art of Computer Programming, volume 2, section 3.6."""

    def __init__(self) -> None:
        self.seed(3141)

    def seed(self, seed: int) -> None:
        self._state = [0] * 55
        previous, current = seed % _MODULUS, 1
        self._state[54] = previous
        for step in range(1, 55):
            self._state[21 * step % 55 - 1] = current
            previous, current = current, (previous - current) % _MODULUS
        for _ in range(3):
            self._refill()
        self._unused: list[int] = []
        self._spare_normal: list[float] = []

    def _refill(self) -> None:
        for at in range(55):
            self._state[at] = (self._state[at] - self._state[at - 24]) % _MODULUS

    def uniform(self, low: float, high: float) -> float:
        if not self._unused:
            self._refill()
            self._unused = list(self._state)
        return low + (high - low) * (self._unused.pop() / _MODULUS)

    def uniformint(self, low: float, high: float) -> float:
        return math.floor(self.uniform(low, high + 1))

    def normal(self, mean: float, deviation: float) -> float:
        """Marsaglia's polar method, which gives two values at a time."""
        while not self._spare_normal:
            x, y = self.uniform(-1, 1), self.uniform(-1, 1)
            if 0 < (square := x * x + y * y) < 1:
                self._spare_normal = [value * math.sqrt(-2 * math.log(square) / square) for value in (y, x)]
        return mean + deviation * self._spare_normal.pop()
