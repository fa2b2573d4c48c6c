"""Shows a model to be unbounded, by a chain of checked points whose objective passes -1e20.

Each link is checked, since far out the tolerance alone could hide a constraint that a nearer point violates.
"""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.numerics import UNBOUNDED_OBJECTIVE
from nlsolver.heuristics.context import Context
from nlsolver.model.check import TOLERANCE

MAX_LINKS = 240
MAX_AXES = 8

Path = Iterator[Any]


def detect_unbounded(context: Context, box: Box, point: Any) -> None:
    formulation, incumbent = context.formulation, context.incumbent
    if context.relaxation.ray is None or formulation.least_cost(box) > UNBOUNDED_OBJECTIVE:
        return
    if not incumbent.offer(point, "relaxation") and incumbent.point is None:
        incumbent.offer(context.random_point(box), "sampling")  # the LP's point often lies on a pole
    if (start := incumbent.point) is not None:
        for path, is_far in _paths(context, start):
            _follow(context, start, path, is_far)
    if formulation.terms and not len(context.fractional(point)):
        _widen_bounds(context, point)


def _paths(context: Context, start: Any) -> Iterator[tuple[Path, bool]]:
    """Each with whether it leads far out, and not into a pole."""
    formulation, count = context.formulation, len(start)
    lower, upper = formulation.box.lower[:count], formulation.box.upper[:count]
    assert context.relaxation.ray is not None
    yield _along(context, start, context.relaxation.ray[:count]), True
    if not formulation.terms:
        return
    yield _along(context, start, start * np.isinf(np.where(start > 0, upper, lower))), True
    for k in context.random.sample(range(count), min(count, MAX_AXES)):
        axis = np.eye(1, count, k)[0]
        for sign, end in ((-1, lower[k]), (1, upper[k])):
            if math.isinf(end):
                yield _along(context, start, sign * axis), True
        if not formulation.box.integer[k]:
            for target in sorted({end for end in (lower[k], upper[k], 0.0) if lower[k] <= end <= upper[k]}):
                if math.isfinite(target):
                    yield _towards(start, k, target), False


def _along(context: Context, start: Any, ray: Any) -> Path:
    integers = context.formulation.integers
    ray = np.where(np.abs(ray) > 1e-11 * np.abs(ray).max(initial=0.0), ray, 0.0)
    smallest = np.abs(ray[integers][ray[integers] != 0]).min(initial=np.inf)
    # Multiples of 720720 = lcm(1, ..., 16) keep integers whole where the ray's entries are simple fractions.
    step = (720720 if np.count_nonzero(ray) > 1 else 1) / smallest * ray if smallest < np.inf else ray
    first = int(max(0.0, math.log(1e-300 + np.abs(start[step != 0]).max(initial=0.0), 4) - 5))
    for power in range(first, MAX_LINKS):
        x = start + 4.0**power * step
        x[integers] = x[integers].round()
        yield x


def _towards(start: Any, k: int, target: float) -> Path:
    for power in range(1, MAX_LINKS):
        x = start.copy()
        x[k] = target + (start[k] - target) / 16.0**power
        yield x


def _onwards(context: Context, before: Any, last: Any) -> Path:
    """Each variable that has grown between two points goes on growing by the same factor."""
    factors = np.where((last * before > 0) & (np.abs(last) > 1.5 * np.abs(before)), last / before, 1.0)
    factors[context.formulation.integers] = 1
    return (last * factors**power for power in range(1, MAX_LINKS))


def _follow(context: Context, start: Any, path: Path, is_far: bool) -> None:
    """Offers the path's end, if the objective falls all the way past the mark."""
    incumbent, links = context.incumbent, []
    value, start_misses = incumbent.screen(start)
    if not (start_misses <= TOLERANCE).all():  # feasible only by the allowance for large terms
        return
    for x in path:
        context.clock.work += 2e-5 + 2e-8 * context.formulation.size
        last, (value, misses) = value, incumbent.screen(x)
        # Close to a pole, the tolerance would hide any row that keeps a variable just away from it.
        allowed = np.maximum(start_misses, 0.0) + (_rounding(x) if is_far else 0.0)
        if not -math.inf < value < last or not (misses <= allowed).all():
            return
        links.append(x)
        if value <= 2 * UNBOUNDED_OBJECTIVE:
            context.clock.work += 1e-5 * len(links) * context.formulation.size
            if all(incumbent.checked_value(link) < math.inf for link in links):
                incumbent.offer_unscreened(x, "ray")
            return


def _rounding(x: Any) -> float:
    """How far rounding may make a point miss a row. Very far out, that is left to the check."""
    size = float(np.abs(x).max())
    return 1e-7 + 1e-12 * size if size < 1e9 else math.inf


def _widen_bounds(context: Context, point: Any) -> None:
    """Local solves in ever larger boxes, for as long as they end at the edge of the box."""
    local, integers, incumbent = context.local, context.formulation.integers, context.incumbent
    count, root = len(local.lower), context.formulation.box
    is_open = np.isinf(root.upper[:count] - root.lower[:count])
    is_open[integers] = False
    if not is_open.any():
        return
    # Near the origin there is often a local minimum, so start far from it.
    far = 100 * np.array([context.random.uniform(-1, 1) for _ in range(count)])
    x, before = np.where(is_open, point[:count] + far, point[:count]), None
    for power in range(2, 19, 2):
        lower = np.where(is_open, np.maximum(local.lower, -(10.0**power)), local.lower)
        upper = np.where(is_open, np.minimum(local.upper, 10.0**power), local.upper)
        lower[integers] = upper[integers] = point[integers].round()
        if (lower > upper).any():
            continue
        found = local.solve(lower, upper, x, iterations=60)
        context.clock.check()
        if found is None:
            return
        holds = (incumbent.screen(found.point)[1] <= _rounding(found.point)).all()
        if not (holds and incumbent.checked_value(found.point) < math.inf):
            if power > 4:
                return
            continue
        x = found.point
        incumbent.offer_unscreened(x, "widening")
        if np.abs(x[is_open]).max() < 0.5 * 10.0**power:
            return
        if before is not None:
            _follow(context, x, _onwards(context, before, x), True)
            x, before = next(_onwards(context, before, x)), x
        else:
            before = x
