"""Shows a model to be unbounded, by a chain of checked points along which the objective falls without limit.

Either the objective passes -1e20 on the chain, or, where it falls as slowly as a logarithm, its leading term diverges
and no row's leading term heads for a side. Each link is checked, since far out the tolerance alone could hide a
constraint that a nearer point violates.
"""

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from nlsolver.backends.highs import LinearProgram, Outcome
from nlsolver.clock import Stop
from nlsolver.core.box import Box
from nlsolver.core.numerics import FEASIBILITY_TOL, UNBOUNDED_OBJECTIVE
from nlsolver.core.types import FloatArray
from nlsolver.expressions.tape import Tape
from nlsolver.heuristics.asymptotics import Growth, leading_terms, power_of_t
from nlsolver.heuristics.context import Context
from nlsolver.result import Status

MAX_LINKS = 240
SLOW_LINKS = 50  # after so many, the leading terms are asked
MAX_AXES = 8
OUTWARD_FACTOR = 4.0  # from one link to the next
INWARD_FACTOR = 16.0  # towards a pole
FIRST_STEP_BELOW = 5  # links below the start's own size
RAY_DUST = 1e-11  # of the ray's largest entry
WHOLE_STEP = 720720  # lcm(1, ..., 16): its multiples keep integers whole where a ray's entries are simple fractions
MIN_TREND = 1.5  # the factor by which a variable must have grown or shrunk between two points
MAX_DENOMINATOR = 12  # of the exponents of a curve
EXPONENT_TOL = 1e-3
WORK_PER_LINK = 2e-5
SCREEN_WORK_PER_COLUMN = 2e-8
CHECK_WORK_PER_COLUMN = 1e-5
# What rounding may make a point miss a row by. Beyond FAR that is left to the check.
ABSOLUTE_ROUNDING = 1e-7
RELATIVE_ROUNDING = 1e-12
FAR = 1e9
# Local solves in boxes of these sizes.
BOX_SIZES = (1e2, 1e4, 1e6, 1e8, 1e10, 1e12, 1e14, 1e16, 1e18)
MAX_EMPTY_BOX = 1e4  # a larger one without a point ends the search
LOCAL_ITERATIONS = 60


class Path(NamedTuple):
    links: Iterator[FloatArray]
    variables: list[Growth]  # each one's leading term along it
    is_far: bool = True  # it leads far out, and not into a pole


def detect_unbounded(context: Context, box: Box, point: FloatArray) -> None:
    """Raises Stop if it succeeds."""
    incumbent = context.incumbent
    ray = context.relaxation.ray
    if ray is None or context.formulation.least_cost(box) > UNBOUNDED_OBJECTIVE:
        return
    if not incumbent.offer(point, "relaxation") and incumbent.point is None:
        incumbent.offer(context.random_point(box), "sampling")  # the LP's point often lies on a pole
    if (start := incumbent.point) is not None:
        for path in _paths(context, start, ray[: len(start)]):
            _follow(context, start, path)
    if context.formulation.terms and not len(context.fractional(point)):
        _widen_bounds(context, point)


def _paths(context: Context, start: FloatArray, ray: FloatArray) -> Iterator[Path]:
    box = context.formulation.box
    count = len(start)
    lower, upper = box.lower[:count], box.upper[:count]
    yield _along(context, start, ray)
    if not context.formulation.terms:
        return
    yield _along(context, start, start * np.isinf(np.where(start > 0, upper, lower)))
    yield from _steepest_curve(context, start)
    for k in context.random.sample(range(count), min(count, MAX_AXES)):
        axis = np.eye(1, count, k)[0]
        for sign, end in ((-1, lower[k]), (1, upper[k])):
            if math.isinf(end):
                yield _along(context, start, sign * axis)
        for target in sorted({lower[k], upper[k], 0.0}):
            if not box.integer[k] and math.isfinite(target) and lower[k] <= target <= upper[k]:
                yield _towards(start, k, target)


def _along(context: Context, start: FloatArray, ray: FloatArray) -> Path:
    """A straight line."""
    integers = context.formulation.integers
    step = np.where(np.abs(ray) > RAY_DUST * np.abs(ray).max(initial=0.0), ray, 0.0)
    smallest = np.abs(step[integers][step[integers] != 0]).min(initial=math.inf)
    if smallest < math.inf:
        step *= (WHOLE_STEP if np.count_nonzero(step) > 1 else 1) / smallest
    size = np.abs(start[step != 0]).max(initial=1.0)
    first = int(max(0.0, math.log(size, OUTWARD_FACTOR) - FIRST_STEP_BELOW))

    def links() -> Iterator[FloatArray]:
        for power in range(first, MAX_LINKS):
            x = start + OUTWARD_FACTOR**power * step
            x[integers] = x[integers].round()
            yield x

    pairs = zip(start.tolist(), step.tolist(), strict=True)
    return Path(links(), [power_of_t(slope, 1) if slope else power_of_t(value) for value, slope in pairs])


def _towards(start: FloatArray, k: int, target: float) -> Path:
    """One variable nears a value, which may be a pole."""

    def links() -> Iterator[FloatArray]:
        for power in range(1, MAX_LINKS):
            x = start.copy()
            x[k] = target + (start[k] - target) / INWARD_FACTOR**power
            yield x

    variables = [power_of_t(value) for value in start.tolist()]
    variables[k] = power_of_t(target) if target else power_of_t(start.item(k), -1)
    return Path(links(), variables, is_far=False)


def _trends(context: Context, before: FloatArray, last: FloatArray) -> FloatArray:
    """The factor by which each variable has grown or shrunk, or 1 where it has hardly changed."""
    factors = np.where(last * before > 0, last / before, 1.0)
    factors[context.formulation.integers] = 1
    return np.where((factors > MIN_TREND) | (factors < 1 / MIN_TREND), factors, 1.0)


def _curves(last: FloatArray, factors: FloatArray) -> Iterator[Path]:
    """Curves x_j = last_j t^p_j that go on with these factors, such as x y = 1.

    What shrinks may only be settling on a bound, so one curve lets it be.
    """
    pace = factors.max()
    if pace <= 1:
        return
    exponents = np.array([_simple_fraction(exponent) for exponent in np.log(factors) / math.log(pace)])
    yield _curve(last, np.maximum(exponents, 0.0))
    if exponents.min() < 0:
        yield _curve(last, exponents)


def _steepest_curve(context: Context, start: FloatArray) -> Iterator[Path]:
    """The curve on which the objective falls fastest while, to first order, the active rows hold.

    An LP finds the exponents. It is exact for rows that are products of powers.
    """
    problem = context.formulation.problem
    box = context.formulation.box
    count = len(start)
    tape = Tape(problem.graph, problem.roots(), count)
    roots, columns = tape.jacobian_pattern()
    slopes = np.nan_to_num(tape.jacobian(start) * start[columns], posinf=0.0, neginf=0.0)
    values = tape.evaluate(start)[:-1]
    is_movable = ~box.integer[:count] & (start != 0)
    may_grow = is_movable & np.isinf(np.where(start > 0, box.upper[:count], box.lower[:count]))
    may_shrink = is_movable & (box.lower[:count] <= 0) & (box.upper[:count] >= 0)
    at_lower = values <= np.array([row.lower for row in problem.constraints]) + FEASIBILITY_TOL
    at_upper = values >= np.array([row.upper for row in problem.constraints]) - FEASIBILITY_TOL
    in_rows = roots < len(values)
    program = LinearProgram(count, context.clock)
    program.set_cost(np.bincount(columns[~in_rows], slopes[~in_rows], count).astype(float))
    program.set_bounds(np.where(may_shrink, -1.0, 0.0), np.where(may_grow, 1.0, 0.0))
    starts = np.searchsorted(roots, np.arange(len(values))).astype(np.intc)
    sides = np.where(at_lower, 0.0, -math.inf), np.where(at_upper, 0.0, math.inf)
    program.add_rows(*sides, starts, columns[in_rows].astype(np.intc), slopes[in_rows])
    if program.solve() is Outcome.OPTIMAL:
        exponents = program.solution()[0]
        if np.isfinite(exponents).all() and exponents.max(initial=0.0) > EXPONENT_TOL:
            yield _curve(start, np.array([_simple_fraction(exponent) for exponent in exponents]))


def _curve(last: FloatArray, exponents: FloatArray) -> Path:
    links = (last * OUTWARD_FACTOR ** (power * exponents) for power in range(1, MAX_LINKS))
    return Path(links, list(map(power_of_t, last.tolist(), exponents.tolist())))


def _simple_fraction(number: float) -> float:
    nearest = float(Fraction(number).limit_denominator(MAX_DENOMINATOR))
    return nearest if abs(nearest - number) < EXPONENT_TOL else number


def _follow(context: Context, start: FloatArray, path: Path) -> None:
    """Ends the run as unbounded if the objective falls without limit along the path."""
    incumbent = context.incumbent
    value, start_misses = incumbent.screen(start)
    if not (start_misses <= FEASIBILITY_TOL).all():  # feasible only by the allowance for large terms
        return
    links = []
    for x in path.links:
        context.clock.work += WORK_PER_LINK + SCREEN_WORK_PER_COLUMN * context.formulation.size
        last_value = value
        value, misses = incumbent.screen(x)
        # Close to a pole, the tolerance would hide any row that keeps a variable just away from it.
        allowed = np.maximum(start_misses, 0.0) + (_rounding(x) if path.is_far else 0.0)
        if not -math.inf < value < last_value or not (misses <= allowed).all():
            return
        links.append(x)
        if value <= 2 * UNBOUNDED_OBJECTIVE:
            if not _is_stopped(context, path) and _all_feasible(context, links):
                incumbent.offer_unscreened(x, "ray")  # the run ends when it hears of this point
            return
        if len(links) == SLOW_LINKS and _diverges_slowly(context, path, links) and _all_feasible(context, links):
            incumbent.offer_unscreened(x, "ray")
            if context.run.bound == -math.inf and incumbent.original_point is not None:
                raise Stop(Status.UNBOUNDED)


def _all_feasible(context: Context, links: list[FloatArray]) -> bool:
    context.clock.work += CHECK_WORK_PER_COLUMN * len(links) * context.formulation.size
    return all(context.incumbent.checked_value(link) < math.inf for link in links)


def _is_stopped(context: Context, path: Path) -> bool:
    """Whether the leading terms show that the path ends at a bound or a row, or the objective at a limit."""
    problem = context.formulation.problem
    assert problem.objective is not None
    growth = leading_terms(problem.graph, problem.roots(), path.variables)
    ranges = [(x.lower, term.limit, x.upper) for x, term in zip(problem.variables, path.variables, strict=True)]
    ranges += [(row.lower, growth[row.body].limit, row.upper) for row in problem.constraints]
    leaves = any(math.isinf(limit) and not lower <= limit <= upper for lower, limit, upper in ranges)
    return leaves or growth[problem.objective].limit > -math.inf


def _diverges_slowly(context: Context, path: Path, links: list[FloatArray]) -> bool:
    """Whether, by the leading terms, the objective goes to -inf and no bound or row ever stops the path."""
    problem = context.formulation.problem
    assert problem.objective is not None
    growth = leading_terms(problem.graph, problem.roots(), path.variables)
    if growth[problem.objective].limit != -math.inf:
        return False
    for variable, term in zip(problem.variables, path.variables, strict=True):
        if not variable.lower <= term.limit <= variable.upper:
            return False
    drifts = context.incumbent.screen(links[-1])[1] - context.incumbent.screen(links[len(links) // 2])[1]
    for row, drift in zip(problem.constraints, drifts.tolist(), strict=True):
        term = growth[row.body]
        if math.isnan(term.limit):
            # Its leading terms cancel. What is left of powers would have shown on the chain; a logarithm may not.
            holds = 0 < term.order[0] < math.inf or drift <= ABSOLUTE_ROUNDING
        else:
            slack = FEASIBILITY_TOL if drift <= ABSOLUTE_ROUNDING and path.is_far else 0.0
            holds = row.lower - slack <= term.limit <= row.upper + slack
        if not holds:
            return False
    return True


def _rounding(x: FloatArray) -> float:
    size = float(np.abs(x).max())
    return ABSOLUTE_ROUNDING + RELATIVE_ROUNDING * size if size < FAR else math.inf


def _widen_bounds(context: Context, point: FloatArray) -> None:
    """Local solves in ever larger boxes, for as long as they end at the edge of the box."""
    local = context.local
    incumbent = context.incumbent
    integers = context.formulation.integers
    root = context.formulation.box
    count = len(local.lower)
    is_open = np.isinf(root.upper[:count] - root.lower[:count])
    is_open[integers] = False
    if not is_open.any():
        return
    # Near the origin there is often a local minimum, so start far from it.
    far = BOX_SIZES[0] * np.array([context.random.uniform(-1, 1) for _ in range(count)])
    x = np.where(is_open, point[:count] + far, point[:count])
    before = None
    for size in BOX_SIZES:
        lower = np.where(is_open, np.maximum(local.lower, -size), local.lower)
        upper = np.where(is_open, np.minimum(local.upper, size), local.upper)
        lower[integers] = upper[integers] = point[integers].round()
        if (lower > upper).any():
            continue
        found = local.solve(lower, upper, x, iterations=LOCAL_ITERATIONS)
        context.clock.check()
        if found is None:
            return
        holds = (incumbent.screen(found.point)[1] <= _rounding(found.point)).all()
        if not (holds and incumbent.checked_value(found.point) < math.inf):
            if size > MAX_EMPTY_BOX:
                return
            continue
        x = last = found.point
        incumbent.offer_unscreened(last, "widening")
        if np.abs(last[is_open]).max() < 0.5 * size:
            return
        if before is not None:
            factors = _trends(context, before, last)
            for path in _curves(last, factors):
                _follow(context, last, path)
            x = last * factors
        before = last
