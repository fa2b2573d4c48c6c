"""`nlsolver.minimize`: a global solve with the arguments and the result of `scipy.optimize.minimize`."""

import inspect
import math
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence, Sized
from dataclasses import fields
from typing import NamedTuple, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, NonlinearConstraint, OptimizeResult, OptimizeWarning

from nlsolver import api
from nlsolver.core.types import FloatArray
from nlsolver.errors import InputError, nearest_hint
from nlsolver.interfaces.tracing import Domain, UserFunction
from nlsolver.model.builder import Model
from nlsolver.model.expression import Expression, Relation, Term
from nlsolver.options import Options
from nlsolver.result import Result, Solution, Status

Constraint: TypeAlias = LinearConstraint | NonlinearConstraint | Mapping[str, object]

# SciPy's methods all return, but a global search over variables without bounds need not.
DEFAULT_TIME_LIMIT = 60.0
_LOCAL_PATIENCE = 0.05  # about three starts
_METHODS = ("global", "lago", "local")
# The codes of scipy.optimize.milp.
_OUTCOMES = {
    Status.OPTIMAL: (0, "The global optimum is found and proven."),
    Status.LOCALLY_OPTIMAL: (0, "A point is found, but it is not proven to be the global optimum."),
    Status.TIME_LIMIT: (1, "The time limit is reached. Tighter bounds on the variables shorten a proof."),
    Status.NODE_LIMIT: (1, "The node limit is reached."),
    Status.MEMORY_LIMIT: (1, "The memory limit is reached."),
    Status.INFEASIBLE: (2, "The problem is infeasible."),
    Status.UNBOUNDED: (3, "The problem is unbounded."),
    Status.INTERRUPTED: (4, "The search was interrupted."),
    Status.NO_SOLUTION_FOUND: (4, "No feasible point is found, which does not prove that there is none."),
    Status.NUMERICAL_TROUBLE: (4, "Numerical trouble has stopped the search."),
}


class _Rows(NamedTuple):
    """lower <= function(x) <= upper"""

    function: UserFunction
    lower: ArrayLike
    upper: ArrayLike


def minimize(
    fun: Callable[..., object],
    x0: ArrayLike,
    args: object = (),
    method: object = None,
    jac: object = None,
    hess: object = None,
    hessp: object = None,
    bounds: Bounds | Iterable[Sequence[float | None]] | None = None,
    constraints: Constraint | Iterable[Constraint] | None = (),
    tol: float | None = None,
    callback: Callable[..., object] | None = None,
    options: Mapping[str, object] | None = None,
    *,
    integrality: ArrayLike | None = None,
) -> OptimizeResult:
    """Minimises `fun(x, *args)` globally. The result also has the proven `bound` and the `gap` to it.

    The functions are called once with variables in place of numbers, which records their algebra. One that cannot be
    traced in this way is searched as a black box, with a warning, and then nothing is proven. `options` takes the
    solver's options and `disp`. `hess`, `hessp`, `tol` and the names of SciPy's methods are accepted and not used.
    """
    model = Model(getattr(fun, "__name__", "minimize"))
    domain = _domain(model, x0, bounds, integrality)
    objective = _objective(fun, args if isinstance(args, tuple) else (args,), jac, domain)
    nonlinear = []
    for index, constraint in enumerate(_listed(constraints)):
        if isinstance(constraint, LinearConstraint):
            bodies = sparse.csr_array(constraint.A) @ domain.variables
            model.constrain(_relations(bodies, constraint.lb, constraint.ub, domain), f"linear{index}")
        else:
            nonlinear.append(_nonlinear_rows(f"constraints[{index}]", constraint, domain))
    settings = _settings(options or {}, method)
    listener = None if callback is None else _listener(callback, domain)
    is_verbose = bool(options and options.get("disp"))

    def solve(settings: Mapping[str, object], start: Result | None) -> Result:
        return api.solve(model, callback=listener, log=is_verbose, start=start, report=None, **settings)

    functions = [objective, *(rows.function for rows in nonlinear)]
    while True:  # again only if the answer shows that a trace was wrong, which each function can do once
        if obstacles := [f"{each.name} cannot be traced ({each.obstacle})" for each in functions if each.obstacle]:
            advice = "For a proof, write it with numpy's functions, and without tests on the values of x."
            warnings.warn(f"{obstacles[0]}. As a black box, nothing is proven of it. {advice}", OptimizeWarning, 2)
        _set_functions(model, objective, nonlinear, domain)
        if obstacles and settings.get("method") != "local":
            result = _search_black_boxes(solve, settings, domain)
        else:
            result = solve(settings, None)
        if not result.variables or all(each.check(result[domain.variables]) for each in functions):
            return _as_scipy_result(result, domain, objective.evaluations, bool(obstacles))


def _search_black_boxes(
    solve: Callable[[Mapping[str, object], Result | None], Result], settings: dict[str, object], domain: Domain
) -> Result:
    """A few local solves, and then LaGO within the bounds.

    LaGO alone could spend all the time on sampling, and without bounds it has nowhere to sample.
    """
    local = solve({"patience": _LOCAL_PATIENCE} | settings | {"method": "local"}, None)
    if local.status not in (Status.LOCALLY_OPTIMAL, Status.NO_SOLUTION_FOUND):
        return local
    if not np.isfinite(domain.upper - domain.lower).all():
        return local
    seconds_left = max(0.0, Options.of(settings).time_limit - local.seconds)
    wider = solve(settings | {"method": "lago", "time_limit": seconds_left}, local if local.variables else None)
    wider.nodes += local.nodes
    if wider.status is Status.TIME_LIMIT and local.status is Status.LOCALLY_OPTIMAL:
        wider.status = local.status  # no length of search would have proven more
    return wider


def _domain(
    model: Model, x0: ArrayLike, bounds: Bounds | Iterable[Sequence[float | None]] | None, integrality: ArrayLike | None
) -> Domain:
    """Adds the variables. The codes of `integrality` are milp's: 1 integer, 2 semicontinuous, 3 semi-integer."""
    start = np.atleast_1d(np.array(x0, dtype=float))
    if start.ndim != 1 or not start.size:
        raise InputError(f"x0 must have one dimension and at least one entry, not the shape {start.shape}")
    lower, upper = (_broadcast("bounds", side, len(start)) for side in _sides(bounds))
    kinds = _broadcast("integrality", 0 if integrality is None else integrality, len(start))
    if not np.isin(kinds, (0, 1, 2, 3)).all():
        raise InputError("each entry of integrality must be false, true, or one of 0, 1, 2 and 3")
    is_integer = kinds % 2 == 1
    is_semi = kinds >= 2
    start = np.clip(np.where(is_integer, np.round(start), start), lower, upper)
    variables = model.array("x", len(start), lower, upper, start=start, integer=is_integer, semi=is_semi)
    lower = np.where(is_semi, np.minimum(lower, 0), lower)
    upper = np.where(is_semi, np.maximum(upper, 0), upper)
    return Domain(variables, start, lower, upper, is_integer)


def _sides(bounds: Bounds | Iterable[Sequence[float | None]] | None) -> tuple[ArrayLike, ArrayLike]:
    if bounds is None:
        return -math.inf, math.inf
    if not isinstance(bounds, Iterable):
        return bounds.lb, bounds.ub
    pairs = list(bounds)
    if not all(isinstance(pair, Sized) and len(pair) == 2 for pair in pairs):
        raise InputError("bounds must be a Bounds, or a pair (min, max) for each variable")
    lower = [-math.inf if least is None else least for least, _ in pairs]
    upper = [math.inf if most is None else most for _, most in pairs]
    return lower, upper


def _broadcast(name: str, values: ArrayLike, size: int) -> FloatArray:
    flat = np.array(values, dtype=float).ravel()
    if len(flat) not in (1, size):
        raise InputError(f"{name} must have one entry or {size}, not {len(flat)}")
    return np.broadcast_to(flat, size)


def _objective(fun: Callable[..., object], args: tuple[object, ...], jac: object, domain: Domain) -> UserFunction:
    if jac is True:
        both = cast(Callable[..., Sequence[object]], fun)
        function = UserFunction("fun", lambda x: both(x, *args)[0], lambda x: both(x, *args)[1], domain)
    else:
        function = _user_function("fun", fun, jac, args, domain)
    if len(function.terms) != 1:
        raise InputError(f"fun must return one number, not {len(function.terms)}")
    return function


def _user_function(name: str, fun: object, jac: object, args: Iterable[object], domain: Domain) -> UserFunction:
    if not callable(fun):
        raise InputError(f"{name} needs a function, not {type(fun).__name__}")
    jacobian = (lambda x: jac(x, *args)) if callable(jac) else None
    return UserFunction(name, lambda x: fun(x, *args), jacobian, domain)


def _listed(constraints: Constraint | Iterable[Constraint] | None) -> list[Constraint]:
    if constraints is None:
        return []
    return (
        [constraints] if isinstance(constraints, Mapping) or not isinstance(constraints, Iterable) else [*constraints]
    )


def _nonlinear_rows(name: str, constraint: Constraint, domain: Domain) -> _Rows:
    if isinstance(constraint, NonlinearConstraint):
        return _Rows(_user_function(name, constraint.fun, constraint.jac, (), domain), constraint.lb, constraint.ub)
    kind = str(constraint.get("type")).lower() if isinstance(constraint, Mapping) else None
    if kind not in ("eq", "ineq"):
        raise InputError(f"{name} must be a LinearConstraint, a NonlinearConstraint, or a dict of type eq or ineq")
    args = cast(Iterable[object], constraint.get("args", ()))
    function = _user_function(name, constraint.get("fun"), constraint.get("jac"), args, domain)
    return _Rows(function, 0.0, 0.0 if kind == "eq" else math.inf)


def _relations(bodies: Sequence[Term], lower: ArrayLike, upper: ArrayLike, domain: Domain) -> list[Relation]:
    sides = (_broadcast("a constraint's bounds", side, len(bodies)).tolist() for side in (lower, upper))
    zero: Expression = 0 * domain.variables[0]  # so that a constant row that fails makes the problem infeasible
    return [
        Relation(body if isinstance(body, Expression) else zero + body, least, most)
        for body, least, most in zip(bodies, *sides, strict=True)
    ]


def _set_functions(model: Model, objective: UserFunction, nonlinear: list[_Rows], domain: Domain) -> None:
    """Sets the objective and the nonlinear rows, in place of those of an earlier attempt."""
    if "nonlinear(0)" in model.constraints:
        model.remove("nonlinear")
    relations = [row for rows in nonlinear for row in _relations(rows.function.terms, rows.lower, rows.upper, domain)]
    model.constrain(relations, "nonlinear")
    model.minimize(objective.terms[0])


def _settings(options: Mapping[str, object], method: object) -> dict[str, object]:
    """As SciPy does, this warns of an option that it does not know, and goes on."""
    known = [option.name for option in fields(Options)]
    if unknown := [name for name in options if name not in (*known, "disp")]:
        message = f"Unknown solver options: {', '.join(unknown)}. {nearest_hint(unknown[0], known)}"
        warnings.warn(message.strip(), OptimizeWarning, 3)
    settings: dict[str, object] = {"time_limit": DEFAULT_TIME_LIMIT}
    if method in _METHODS:
        settings["method"] = method
    return settings | {name: value for name, value in options.items() if name in known}


def _listener(callback: Callable[..., object], domain: Domain) -> Callable[[Solution], bool]:
    """SciPy's two forms of callback, either of which stops the search by raising StopIteration."""
    try:
        wants_result = list(inspect.signature(callback).parameters) == ["intermediate_result"]
    except ValueError:  # a built-in without a signature
        wants_result = False

    def listen(solution: Solution) -> bool:
        point = solution[domain.variables]
        try:
            if wants_result:
                callback(intermediate_result=OptimizeResult(x=point, fun=solution.objective))
            else:
                callback(point)
        except StopIteration:
            return True
        return False

    return listen


def _as_scipy_result(result: Result, domain: Domain, evaluations: int, has_black_box: bool) -> OptimizeResult:
    """The bound and the gap are infinite unless they are proven."""
    status = result.status
    if has_black_box and status is Status.OPTIMAL:
        status = Status.LOCALLY_OPTIMAL
    code, message = _OUTCOMES[status]
    if has_black_box:
        message += " A function is a black box, so nothing is proven."
    is_proven = result.bound_is_proven and not has_black_box
    return OptimizeResult(
        x=result[domain.variables] if result.variables else None,
        fun=result.objective,
        success=code == 0,
        status=code,
        message=message,
        bound=result.bound if is_proven and result.bound is not None else -math.inf,
        gap=result.gap if is_proven and result.gap is not None else math.inf,
        nit=result.nodes,
        nfev=evaluations,
    )
