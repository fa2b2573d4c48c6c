"""What LaGO learns of a block from samples: whether it is convex, and a quadratic below it. Neither is a proof."""

import math

import numpy as np

from nlsolver.backends.highs import LinearProgram, Outcome
from nlsolver.clock import Clock
from nlsolver.core.types import FloatArray
from nlsolver.expressions.formula import Function
from nlsolver.lago.climbing import climb
from nlsolver.lago.estimators import Fit
from nlsolver.lago.functions import Quadratic

MAX_VERTICES = 64
MAX_ROUNDS = 30  # fewer for a large block, whose LP is slow; the last error is subtracted either way
MAX_CLIMBS = 24  # in a round
MAX_PAIRS = 80  # products in a fit; the strongest are kept
HESSIANS = 40
BATCH = 50
MAX_SAMPLES = 10_000  # of one block; they are the rows of a dense LP, whose loading no limit can interrupt
LARGEST_COEFFICIENT = 1e6  # with the box and the function's range scaled to about 1
MAX_MATCHED_SLOPE = 1e3  # likewise
FIT_ROUNDS_BY_SIZE = 500  # over the number of unknowns: the rounds of a fit, beyond two
SPARE_CLIMBS = 4
MAX_ERROR = 1e12  # times the function's range; beyond it a climb has found a pole
MIN_SPREAD = 1e-12  # relative to the function's value
CROWDED_EVERY = 4  # one sample in so many crowds towards the faces, and one towards 0
CROWDING_POWER = 6
NEGLIGIBLE_CURVATURE = 1e-7  # of the largest
CHORD_RELATIVE_TOL = 1e-10
CHORD_ABSOLUTE_TOL = 1e-13
WORK_PER_STEP = 3e-4
WORK_PER_SAMPLE = 3e-6
WORK_PER_CLIMB = 4e-5
WORK_PER_ENTRY = 5e-7


class Sampler:
    def __init__(self, samples: int, tolerance: float, seed: int, clock: Clock) -> None:
        """`samples` is for each argument. `tolerance` is the paper's delta_tol, as a share of the function's range."""
        self._samples = samples
        self._tolerance = tolerance
        self._clock = clock
        self._random = np.random.default_rng(seed)

    def fit(
        self, function: Function, side: int, lower: FloatArray, upper: FloatArray, reference: FloatArray | None = None
    ) -> Fit | None:
        """For side * function on a bounded box; None if no quadratic was found. The reference is a local minimiser
        unless one is given."""
        points, values, hessians = self._sample(function, side, lower, upper)
        if not len(points):
            return None
        if _is_semidefinite(hessians) and self._lies_below_chords(function, side, points, values):
            return Fit(lower, upper, None)
        if reference is None or not math.isfinite(function.evaluate(reference, 0)):
            zero = Quadratic(np.zeros((len(lower), len(lower))), np.zeros(len(lower)), 0.0)
            reference = climb(zero, function, side, points[values.argmin()], lower, upper)[0]
        basis = _Basis(reference, upper - lower, hessians)
        quadratic = self._underestimator(function, side, basis, points, values, lower, upper)
        return None if quadratic is None else Fit(lower, upper, quadratic)

    def looks_convex(self, function: Function, side: int, lower: FloatArray, upper: FloatArray) -> bool:
        points, values, hessians = self._sample(function, side, lower, upper)
        return _is_semidefinite(hessians) and self._lies_below_chords(function, side, points, values)

    def _sample(
        self, function: Function, side: int, lower: FloatArray, upper: FloatArray
    ) -> tuple[FloatArray, FloatArray, FloatArray]:
        """Points in the domain, the values there, and some Hessians, scaled with the widths."""
        points = self._points(lower, upper)
        values = side * self._values(function, points)
        points, values = points[np.isfinite(values)], values[np.isfinite(values)]
        self._clock.work += WORK_PER_STEP + WORK_PER_SAMPLE * len(points)
        hessians = function.hessians(points[:: 1 + len(points) // HESSIANS])
        return points, values, side * hessians * np.outer(upper - lower, upper - lower)

    def _values(self, function: Function, points: FloatArray) -> FloatArray:
        """In batches, since a black box can be slow."""
        parts = []
        for first in range(0, max(len(points), 1), BATCH):
            self._clock.check()
            parts.append(function.values(points[first : first + BATCH]))
        return np.concatenate(parts)

    def _points(self, lower: FloatArray, upper: FloatArray) -> FloatArray:
        """Vertices, then points inside. Some crowd towards the faces and towards 0, where a shape tends to change."""
        size = len(lower)
        if 2**size <= MAX_VERTICES:
            vertices = np.arange(2**size)[:, None] >> np.arange(size) & 1
        else:
            vertices = self._random.integers(2, size=(MAX_VERTICES, size))
        inside = self._random.random((min(self._samples * size, MAX_SAMPLES), size))
        near = inside[::CROWDED_EVERY] ** CROWDING_POWER
        inside[::CROWDED_EVERY] = np.where(self._random.random(near.shape) < 0.5, near, 1 - near)
        inside = lower + inside * (upper - lower)
        smallest = np.clip(0.0, lower, upper)
        scales = (1 + upper - lower) ** -self._random.random((len(inside[1::CROWDED_EVERY]), 1))
        inside[1::CROWDED_EVERY] = smallest + scales * (inside[1::CROWDED_EVERY] - smallest)
        return np.clip(np.vstack([lower + vertices * (upper - lower), inside]), lower, upper)

    def _lies_below_chords(self, function: Function, side: int, points: FloatArray, values: FloatArray) -> bool:
        """A concave kink has no Hessian to show it."""
        others = self._random.permutation(len(points))
        middles = side * self._values(function, 0.5 * (points + points[others]))
        sizes = np.abs(values) + np.abs(values[others])
        return not (middles - 0.5 * (values + values[others]) > CHORD_RELATIVE_TOL * sizes + CHORD_ABSOLUTE_TOL).any()

    def _underestimator(
        self,
        function: Function,
        side: int,
        basis: "_Basis",
        points: FloatArray,
        values: FloatArray,
        lower: FloatArray,
        upper: FloatArray,
    ) -> Quadratic | None:
        """The LP (U), in turns with local maximisation of the error. The constant is fixed by q = g at the centre."""
        height = side * function.evaluate(basis.centre, 1)
        spread = max(np.abs(values - height).max(), MIN_SPREAD * (1 + abs(height)))
        least, most = np.full(basis.size, -LARGEST_COEFFICIENT), np.full(basis.size, LARGEST_COEFFICIENT)
        # Touching from below settles the slopes at the centre, which samples would only approach.
        slopes = side * function.gradient_at(basis.centre) * basis.widths / spread
        for k in np.flatnonzero(np.abs(slopes) < MAX_MATCHED_SLOPE):
            if basis.centre[k] > lower[k]:
                least[k] = slopes[k]
            if basis.centre[k] < upper[k]:
                most[k] = slopes[k]
        lp = LinearProgram(basis.size, self._clock)
        lp.set_bounds(least, most)
        lp.set_cost(-basis.at(points).mean(axis=0))
        loaded = 0
        for _ in range(min(MAX_ROUNDS, 2 + FIT_ROUNDS_BY_SIZE // basis.size)):
            rows = basis.at(points)
            _add_dense_rows(lp, rows[loaded:], (values[loaded:] - height) / spread)
            loaded = len(points)
            if lp.solve() is not Outcome.OPTIMAL:
                return None
            solution = spread * lp.solution()[0]
            quadratic = basis.quadratic(solution, height)
            gaps = values - height - rows @ solution
            nearest = np.argsort(gaps)[: min(basis.size + SPARE_CLIMBS, MAX_CLIMBS)]  # those that touch, and a few more
            peaks = [climb(quadratic, function, side, points[k], lower, upper) for k in nearest]
            self._clock.work += WORK_PER_STEP + WORK_PER_CLIMB * len(peaks) + WORK_PER_ENTRY * rows.size
            error = max(0.0, *(peak for _, peak in peaks))
            if not self._tolerance * spread < error < MAX_ERROR * spread:
                break
            new = np.array([point for point, peak in peaks if peak > self._tolerance * spread])
            points = np.vstack([points, new])
            values = np.concatenate([values, side * function.values(new)])
        return basis.quadratic(solution, height - error) if error < MAX_ERROR * spread else None


def _is_semidefinite(hessians: FloatArray) -> bool:
    values = np.linalg.eigvalsh(hessians)
    return bool(len(values) and (values[:, 0] >= -NEGLIGIBLE_CURVATURE * np.abs(values).max(axis=1)).all())


def _add_dense_rows(lp: LinearProgram, rows: FloatArray, upper: FloatArray) -> None:
    count, size = rows.shape
    starts = size * np.arange(count + 1, dtype=np.intc)
    columns = np.tile(np.arange(size, dtype=np.intc), count)
    lp.add_rows(np.full(count, -math.inf), upper, starts, columns, rows.ravel())


class _Basis:
    """The monomials of a fit, in t = (x - centre) / widths: each t_i, its square, and products the Hessians show."""

    def __init__(self, centre: FloatArray, widths: FloatArray, hessians: FloatArray) -> None:
        self.centre = np.array(centre)
        self.widths = widths
        self._scales = np.divide(1, widths, out=np.zeros(len(widths)), where=widths > 0)
        strength = np.abs(hessians).max(axis=0) if len(hessians) else np.outer(widths, widths)
        first, second = np.nonzero(np.tril(strength, -1) > NEGLIGIBLE_CURVATURE * strength.max())
        kept = np.argsort(-strength[first, second])[:MAX_PAIRS]
        diagonal = np.arange(len(widths))
        self._pairs = np.concatenate([diagonal, first[kept]]), np.concatenate([diagonal, second[kept]])
        self.size = len(widths) + len(self._pairs[0])

    def at(self, points: FloatArray) -> FloatArray:
        t = (points - self.centre) * self._scales
        return np.hstack([t, t[:, self._pairs[0]] * t[:, self._pairs[1]]])

    def quadratic(self, weights: FloatArray, constant: float) -> Quadratic:
        size = len(self.widths)
        matrix = np.zeros((size, size))
        matrix[self._pairs] = weights[size:]
        matrix = 0.5 * (matrix + matrix.T) * np.outer(self._scales, self._scales)
        return Quadratic(matrix, weights[:size] * self._scales, constant, self.centre)
