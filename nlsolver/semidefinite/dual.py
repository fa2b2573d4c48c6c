"""The dual, by the augmented Lagrangian method with cutting planes (after Krislock, Malick and Roupin, 2014).

Any multipliers y give a bound. With M = C - A'y, the cost is at least <M, Y>, and that is at least the least eigenvalue
of M times the trace of Y. So nothing rests on convergence.
"""

import math

import numpy as np
from scipy.linalg import null_space
from scipy.optimize import Bounds, minimize

from nlsolver.clock import Clock
from nlsolver.core.numerics import FOUR_ROUNDINGS
from nlsolver.core.types import FloatArray
from nlsolver.semidefinite.moments import Forms, Moments, joined
from nlsolver.semidefinite.triangles import violated_triangles

FIRST_STEP = 5.0  # of the proximal point method, for a cost whose norm is the matrix's order
STEP_GROWTH = 1.4
MAX_STEP = 1000.0
ITERATIONS = 40  # of L-BFGS in one round
MEMORY = 20  # of L-BFGS
EQUATION_PENALTY = 1e7  # beside the norm of M: it restricts the least eigenvalue to the null space of the equations
FORM_ROUNDING = 1e-11  # of the forms' sizes: far above the error of scaling the variables and summing the forms
# The work of one evaluation, and of one separation:
EVALUATION_WORK = 3e-4
WORK_PER_ORDER_SQUARED = 1e-7
WORK_PER_FORM = 5e-7
SEPARATION_WORK_PER_ORDER_CUBED = 3e-9


class Dual:
    def __init__(self, moments: Moments, clock: Clock) -> None:
        self._moments = moments
        self._clock = clock
        order = moments.order
        varying = moments.cost.copy()
        varying[0, 0] = 0.0
        self._scale = float(np.linalg.norm(varying)) / order or 1.0
        self._cost = varying / self._scale
        self._forms = moments.forms
        self._constants = np.zeros(0)  # of the forms
        self._multipliers = np.zeros(1 + len(moments.forms.sizes))  # the first is that of Y[0, 0] = 1
        self._primal = np.eye(order)
        self._step = FIRST_STEP
        self._equations = moments.linear_equations
        self._basis = null_space(self._equations) if len(self._equations) else None

    def advance(self) -> float:
        """One round: new multipliers, a proximal step, and new cuts. Returns a proven bound."""
        self._constants = self._forms.matrix[:, [0]].toarray().ravel()
        lower = np.append(-math.inf, np.where(self._forms.is_equation, -math.inf, 0.0))
        options = {"maxiter": ITERATIONS, "maxfun": 2 * ITERATIONS, "maxcor": MEMORY, "ftol": 0.0}
        found = minimize(
            self._merit, self._multipliers, jac=True, method="L-BFGS-B", bounds=Bounds(lower, math.inf), options=options
        )
        self._multipliers = np.maximum(found.x, lower)
        self._primal = self._next_primal(self._multipliers)
        self._step = min(STEP_GROWTH * self._step, MAX_STEP)
        bound = self._proven_bound()
        self._renew_cuts()
        return bound

    def _slack(self, multipliers: FloatArray) -> FloatArray:
        """M, in the units of the scaled cost."""
        combined = (multipliers[1:] @ self._forms.matrix).reshape(self._cost.shape)
        combined[0, 0] = multipliers[0]  # the forms' constants are in `_value`, which conditions the dual far better
        return self._cost - 0.5 * (combined + combined.T)

    def _next_primal(self, multipliers: FloatArray) -> FloatArray:
        """The projection of a gradient step onto the semidefinite matrices that satisfy the linear equations."""
        self._clock.check()
        self._clock.work += EVALUATION_WORK + WORK_PER_ORDER_SQUARED * self._cost.size
        self._clock.work += WORK_PER_FORM * len(multipliers)
        matrix = self._primal - self._step * self._slack(multipliers)
        basis = self._basis
        values, vectors = np.linalg.eigh(matrix if basis is None else basis.T @ matrix @ basis)
        factor = vectors[:, values > 0] * np.sqrt(values[values > 0])
        if basis is not None:
            factor = basis @ factor
        return factor @ factor.T

    def _merit(self, multipliers: FloatArray) -> tuple[float, FloatArray]:
        """The negated augmented Lagrangian, up to a constant, and its gradient."""
        primal = self._next_primal(multipliers).ravel()
        merit = float(primal @ primal) / (2 * self._step) - self._value(multipliers)
        corner = primal[0]
        primal[0] = 1.0
        return merit, np.append(corner - 1, self._forms.matrix @ primal)

    def _value(self, multipliers: FloatArray) -> float:
        """What the multipliers prove if M is semidefinite."""
        return float(multipliers[0] - multipliers[1:] @ self._constants)

    def _proven_bound(self) -> float:
        moments = self._moments
        order = moments.order
        multipliers = self._multipliers
        slack = self._slack(multipliers)
        norm = float(np.linalg.norm(slack))
        if len(self._equations):
            slack += EQUATION_PENALTY * norm * (self._equations.T @ self._equations)
        # LAPACK's eigenvalues are those of a matrix within a few roundings of the given one, times its order.
        least = np.linalg.eigvalsh(slack)[0] - FOUR_ROUNDINGS * order * np.linalg.norm(slack)
        size = moments.cost_size + self._scale * (abs(multipliers[0]) + np.abs(multipliers[1:]) @ self._forms.sizes)
        bound = (
            moments.cost[0, 0]
            + self._scale * (self._value(multipliers) + order * min(least, 0.0))
            - FORM_ROUNDING * size
        )
        return float(bound) if math.isfinite(bound) else -math.inf

    def _renew_cuts(self) -> None:
        """Drops the cuts without a multiplier, and adds those that the primal matrix violates."""
        forms = self._forms
        is_kept = self._multipliers[1:] != 0
        is_kept[: len(self._moments.forms.sizes)] = True
        at = np.flatnonzero(is_kept)
        cuts = violated_triangles(self._primal)
        self._clock.work += SEPARATION_WORK_PER_ORDER_CUBED * self._moments.order**3
        self._forms = joined([Forms(forms.matrix[at], forms.sizes[at], forms.is_equation[at]), cuts])
        self._multipliers = np.concatenate(
            [self._multipliers[:1], self._multipliers[1 + at], np.zeros(len(cuts.sizes))]
        )
