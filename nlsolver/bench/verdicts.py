"""Judges each run against the references, and against what the other runs have shown."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from nlsolver.bench.process import allowed_seconds
from nlsolver.bench.records import Run
from nlsolver.bench.references import Reference
from nlsolver.bench.solvers import Limits

VERDICTS = ("solved", "found", "open", "unsupported", "failed", "wrong")  # best first
_PROOFS = ("optimal", "infeasible", "unbounded")
# A point within the feasibility tolerance can beat the true optimum, by this many times a reference's own error.
_SUPEROPTIMAL = 20


@dataclass(frozen=True)
class Judged:
    run: Run
    verdict: str
    reason: str
    best: float | None  # the best objective known, from the references or from any run


@dataclass(frozen=True)
class Judge:
    limits: Limits
    tolerance: float
    references: Mapping[str, Reference]

    def all(self, runs: Iterable[Run]) -> list[Judged]:
        runs = list(runs)
        by_model: dict[str, list[Run]] = {}
        for run in runs:
            by_model.setdefault(run.model, []).append(run)
        return [self.one(run, by_model[run.model]) for run in runs]

    def one(self, run: Run, rivals: Iterable[Run] = ()) -> Judged:
        known = self.references.get(run.model, Reference())
        rivals = list(rivals)
        points = [other.objective for other in (run, *rivals) if not self._point_fault(other, known)]
        shown = min((value for value in points if value is not None), key=lambda x: run.sign * x, default=None)
        best = known.objective
        if best is None or (shown is not None and run.sign * (best - shown) > _SUPEROPTIMAL * _slack(best)):
            best = shown
        if run.status in ("failed", "unsupported"):
            return Judged(run, run.status, run.reason, best)
        if fault := self._point_fault(run, known) or self._claim_fault(run, known, shown):
            return Judged(run, "wrong", fault, best)
        if run.status in _PROOFS and run.seconds <= allowed_seconds(self.limits.time_limit):
            return Judged(run, "solved", "", best)
        is_best = best is not None and run.objective is not None and self._within_gap(run, run.objective, best)
        is_best = is_best and not any(self._proves_better(rival, run, known, shown) for rival in rivals)
        reason = "finished after the limit" if run.status in _PROOFS else run.reason
        return Judged(run, "found" if is_best else "open", reason, best)

    def _proves_better(self, rival: Run, run: Run, known: Reference, shown: float | None) -> bool:
        """Whether the rival has proven an optimum that the run's point misses by more than the gap."""
        if rival.status != "optimal" or rival.objective is None or run.objective is None:
            return False
        is_sound = not (self._point_fault(rival, known) or self._claim_fault(rival, known, shown))
        return is_sound and not self._within_gap(run, run.objective, rival.objective)

    def _point_fault(self, run: Run, known: Reference) -> str:
        if run.violation > self.tolerance:
            return f"the point violates {run.violated} by {run.violation:.2g}"
        if run.objective is None:
            return "an objective without a point" if run.claimed is not None else ""
        if known.status == "infeasible":
            return "a point, though the model is known to be infeasible"
        if run.claimed is not None and run.sign * (run.objective - run.claimed) > _slack(run.objective):
            return f"claims {run.claimed:.10g}, but the point gives {run.objective:.10g}"
        if known.bound is not None and run.sign * (known.bound - run.objective) > _SUPEROPTIMAL * _slack(known.bound):
            return f"the objective beats the known bound {known.bound:.10g}"
        return ""

    def _claim_fault(self, run: Run, known: Reference, shown: float | None) -> str:
        if run.status == "infeasible":
            has_point = known.objective is not None or shown is not None or known.status in ("feasible", "unbounded")
            return "infeasible, though a point is known" if has_point else ""
        if run.status == "unbounded":
            is_bounded = known.bound is not None or known.status == "infeasible"
            return "unbounded, though a bound is known" if is_bounded else ""
        bound = run.bound if run.bound_is_proven else None
        if run.status == "optimal":
            if run.objective is None or bound is None:
                return "optimal without a point and a proven bound"
            if not self._within_gap(run, run.objective, bound):
                return f"optimal, though the bound is only {bound:.10g}"
            if known.objective is not None and not self._within_gap(run, run.objective, known.objective):
                return f"optimal, though {known.objective:.10g} is known"
        if bound is None:
            return ""
        if known.status == "unbounded":
            return "a bound, though the model is known to be unbounded"
        for value, allowance in ((known.objective, 1), (shown, _SUPEROPTIMAL)):
            if value is not None and run.sign * (bound - value) > allowance * _slack(value):
                return f"the bound {bound:.10g} cuts off {value:.10g}"
        return ""

    def _within_gap(self, run: Run, objective: float, target: float) -> bool:
        gap = max(self.limits.gap * max(abs(objective), abs(target)), self.limits.abs_gap)
        return math.isfinite(target) and run.sign * (objective - target) <= gap + _slack(target)


def _slack(value: float) -> float:
    """How far a published value may be off."""
    return 1e-4 * abs(value) + 1e-5
