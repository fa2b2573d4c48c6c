"""Ipopt, through cyipopt: local solves with exact sparse derivatives."""

import importlib
import importlib.util
import math
import sys
from dataclasses import dataclass
from functools import cache
from typing import Protocol, TypedDict, Unpack

import numpy as np

from nlsolver.backends.signals import signals_held
from nlsolver.clock import Clock, Stop
from nlsolver.core.types import FloatArray, IndexArray

DEFAULTS: dict[str, object] = {
    "print_level": 0,
    "sb": "yes",
    "option_file_name": "",
    "tol": 1e-8,
    "constr_viol_tol": 1e-8,
    "acceptable_constr_viol_tol": 2e-7,
    "acceptable_tol": 1e-5,
    "acceptable_iter": 5,
    "bound_relax_factor": 1e-10,
    "honor_original_bounds": "yes",
    "mu_strategy": "adaptive",
    "expect_infeasible_problem": "yes",
    "mumps_pivot_order": 0,
    "mumps_permuting_scaling": 0,
    "mumps_mem_percent": 100,
    "min_refinement_steps": 0,  # a step is still refined where its residual is large
    "diverging_iterates_tol": 1e25,
}
CONVERGED = (0, 1, 6)  # to the tolerance, to the acceptable tolerance, or a square system solved
NOT_INSTALLED = -1000  # as a status, which is none of Ipopt's
LOCALLY_INFEASIBLE = 2
OUT_OF_ITERATIONS = -1
UNDEFINED_START = -13
MAX_ITERATIONS = 300
# With a vanishing objective and barrier, Ipopt takes Newton steps towards the nearest feasible point.
REPAIR: dict[str, object] = {
    "obj_scaling_factor": 1e-9,
    "mu_strategy": "monotone",
    "mu_init": 1e-6,
    "bound_push": 1e-7,
    "bound_frac": 1e-7,
    "tol": 1e3,
    "dual_inf_tol": 1e30,
    "compl_inf_tol": 1e30,
}
DENSE_HESSIAN = 100  # entries for each variable and row
LIMITED_MEMORY: dict[str, object] = {"hessian_approximation": "limited-memory"}
LARGEST_DERIVATIVE = 1e12  # stands in for an infinite one

# The work of one iteration: fixed, for each variable and row, and for each entry of the Jacobian and the Hessian.
ITERATION_WORK = 3e-4
WORK_PER_DIMENSION = 2e-6
WORK_PER_ENTRY = 2.5e-7
WORK_PER_OPERATION = 2e-8  # of the functions, which an iteration evaluates and differentiates
SETUP_ITERATIONS = 4  # what starting a solve costs
LINE_SEARCH_SHARE = 0.1  # of an iteration, for each trial point

Pattern = tuple[IndexArray, IndexArray]  # the row and the column of each entry of a sparse matrix


class Settings(TypedDict, total=False):
    """What callers change. All but the first three are Ipopt's options, under its names."""

    iterations: int
    repair_iterations: int  # when those run out, for a second solve that seeks only feasibility
    shuns_dense_hessian: bool  # where factorising it would take far longer than the rest, use L-BFGS
    tol: float
    constr_viol_tol: float
    bound_relax_factor: float
    bound_push: float
    bound_frac: float
    mu_init: float
    mu_target: float
    mu_strategy: str
    expect_infeasible_problem: str


class Functions(Protocol):
    """The objective, then the constraints, with their derivatives."""

    size: int

    def evaluate(self, x: FloatArray) -> FloatArray: ...
    def jacobian_pattern(self) -> Pattern: ...
    def jacobian(self, x: FloatArray) -> FloatArray: ...
    def hessian_pattern(self) -> Pattern | None: ...
    def hessian(self, x: FloatArray, multipliers: FloatArray) -> FloatArray: ...


@dataclass(eq=False, repr=False)
class LocalAnswer:
    """Where a local solve has ended."""

    status: int  # Ipopt's
    point: FloatArray
    objective: float

    @property
    def converged(self) -> bool:
        return self.status in CONVERGED


@cache
def is_installed() -> bool:
    """Ipopt is optional, since some platforms have no wheel of it."""
    return importlib.util.find_spec("cyipopt") is not None


@cache
def _cyipopt() -> tuple[type, type[Exception]]:
    """cyipopt's Problem and its evaluation error, without the half second that its SciPy interface takes to load."""
    package = importlib.util.find_spec("cyipopt") if "cyipopt" not in sys.modules else None
    if package is None or importlib.util.find_spec("ipopt_wrapper") is None:
        module = importlib.import_module("cyipopt")
        return module.Problem, module.CyIpoptEvaluationError
    sys.modules["cyipopt"] = importlib.util.module_from_spec(package)
    try:
        problem = importlib.import_module("ipopt_wrapper").Problem
        return problem, sys.modules["cyipopt.exceptions"].CyIpoptEvaluationError
    finally:
        del sys.modules["cyipopt"]


class NonlinearProgram:
    """Minimises. The methods without an underscore, `solve` aside, are cyipopt's callbacks."""

    def __init__(
        self, functions: Functions, variables: int, row_lower: FloatArray, row_upper: FloatArray, clock: Clock
    ) -> None:
        self._functions = functions
        self._variables = variables
        self._row_lower = row_lower
        self._row_upper = row_upper
        self._clock = clock
        rows, columns = functions.jacobian_pattern()
        self._in_objective = int(np.count_nonzero(rows == 0))
        self._gradient_columns = columns[: self._in_objective]
        self._jacobian_pattern = rows[self._in_objective :] - 1, columns[self._in_objective :]
        self._hessian_pattern = functions.hessian_pattern()
        entries = len(rows) + len(self.hessianstructure()[0])
        dimension = variables + len(row_lower)
        self._has_dense_hessian = len(self.hessianstructure()[0]) > DENSE_HESSIAN * dimension
        self._iteration_work = ITERATION_WORK + WORK_PER_DIMENSION * dimension + WORK_PER_ENTRY * entries
        self._iteration_work += WORK_PER_OPERATION * functions.size
        # Ipopt asks for the objective and the rows apart, so the last evaluation is kept with its point.
        self._values_at: bytes | None = None
        self._derivatives_at: bytes | None = None
        self._last_values = np.zeros(0)
        self._last_derivatives = np.zeros(0)
        self._raised: list[Exception] = []

    def solve(
        self, lower: FloatArray, upper: FloatArray, start: FloatArray, **settings: Unpack[Settings]
    ) -> LocalAnswer:
        """One local solve within these bounds. The answer holds the last iterate, whether or not it converged."""
        if not is_installed():
            return LocalAnswer(NOT_INSTALLED, np.clip(start, lower, upper), math.inf)
        options = {**DEFAULTS, **settings}
        options["max_iter"] = options.pop("iterations", MAX_ITERATIONS)
        repair_iterations = options.pop("repair_iterations", 0)
        if options.pop("shuns_dense_hessian", False) and self._has_dense_hessian:
            options |= LIMITED_MEMORY
        answer = self._run(lower, upper, start, options)
        if answer.status == OUT_OF_ITERATIONS and repair_iterations:
            answer.point = self._run(
                lower, upper, answer.point, options | REPAIR | {"max_iter": repair_iterations}
            ).point
        return answer

    def _run(self, lower: FloatArray, upper: FloatArray, start: FloatArray, options: dict[str, object]) -> LocalAnswer:
        if self._hessian_pattern is None:
            options |= LIMITED_MEMORY
        rows = len(self._row_lower)
        problem = _cyipopt()[0](self._variables, rows, self, lower, upper, self._row_lower, self._row_upper)
        for name, value in options.items():
            problem.add_option(name, value)
        self._clock.work += SETUP_ITERATIONS * self._iteration_work
        # After an exception in a callback, Ipopt reads the array that it left unfilled, and can crash.
        with signals_held() as self._handle_signals:
            point, info = problem.solve(np.clip(start, lower, upper))
        problem.close()
        if self._raised:
            raise self._raised.pop()
        return LocalAnswer(info["status"], point, info["obj_val"])

    def _values(self, x: FloatArray) -> FloatArray:
        if (key := x.tobytes()) != self._values_at:
            self._last_values = self._functions.evaluate(x)
            self._values_at = key
        if not np.isfinite(self._last_values).all():
            raise _cyipopt()[1]
        return self._last_values

    def _derivatives(self, x: FloatArray) -> FloatArray:
        if (key := x.tobytes()) != self._derivatives_at:
            self._last_derivatives = _finite(self._functions.jacobian(x))
            self._derivatives_at = key
        return self._last_derivatives

    def objective(self, x: FloatArray) -> float:
        return float(self._values(x)[0])

    def constraints(self, x: FloatArray) -> FloatArray:
        return self._values(x)[1:]

    def gradient(self, x: FloatArray) -> FloatArray:
        gradient = np.zeros(self._variables)
        gradient[self._gradient_columns] = self._derivatives(x)[: self._in_objective]
        return gradient

    def jacobianstructure(self) -> Pattern:
        return self._jacobian_pattern

    def jacobian(self, x: FloatArray) -> FloatArray:
        return self._derivatives(x)[self._in_objective :]

    def hessianstructure(self) -> Pattern:
        return self._hessian_pattern or (np.zeros(0, dtype=int), np.zeros(0, dtype=int))

    def hessian(self, x: FloatArray, multipliers: FloatArray, objective_factor: float) -> FloatArray:
        try:
            return _finite(self._functions.hessian(x, np.concatenate(([objective_factor], multipliers))))
        except Exception as error:  # noqa: BLE001 (a black box's own, which cyipopt would drop; `solve` raises it)
            self._raised = [error]
            return np.zeros(len(self.hessianstructure()[0]))

    def intermediate(self, *state: float) -> bool:
        """Called after each iteration: charges its work, and returns False to stop."""
        regularisation = state[7]
        line_search_trials = state[10]
        factorisations = 2 if regularisation > 0 else 1
        self._clock.work += self._iteration_work * (factorisations + LINE_SEARCH_SHARE * line_search_trials)
        self._handle_signals()
        try:
            self._clock.keep_in_touch()
        except Stop as stop:
            self._raised = [stop]
        return self._clock.remaining() > 0 and not self._raised


def _finite(entries: FloatArray) -> FloatArray:
    """A derivative can be infinite at the edge of a domain, and MUMPS may crash on that."""
    if np.isfinite(entries).all():
        return entries
    return np.nan_to_num(entries, posinf=LARGEST_DERIVATIVE, neginf=-LARGEST_DERIVATIVE)
