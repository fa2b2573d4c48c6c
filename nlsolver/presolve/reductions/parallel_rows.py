"""Merges rows that are multiples of each other. Two big-M rows become one equation once their binary is fixed."""

from nlsolver.model.check import ROUNDING_ALLOWANCE
from nlsolver.presolve.workspace import Infeasible, Row, Workspace


def merge_parallel_rows(work: Workspace) -> int:
    kept: list[Row] = []
    by_support: dict[frozenset[int], list[Row]] = {}
    for row in work.rows:
        alike = by_support.setdefault(frozenset(row.terms), [])
        if not row.terms or not any(_absorb(other, row) for other in alike[-8:]):
            alike.append(row)
            kept.append(row)
    merged = len(work.rows) - len(kept)
    work.rows = kept
    return merged


def _absorb(into: Row, row: Row) -> bool:
    first = next(iter(row.terms))
    ratio = into.terms[first] / row.terms[first]
    if any(abs(into.terms[at] - ratio * weight) > 4e-16 * abs(ratio * weight) for at, weight in row.terms.items()):
        return False
    lower, upper = sorted((ratio * row.lower, ratio * row.upper))
    lower, upper = max(lower, into.lower), min(upper, into.upper)
    if lower - upper > into.tolerance + row.tolerance * abs(ratio) + ROUNDING_ALLOWANCE * abs(upper):
        raise Infeasible(f"{into.name} and {row.name} contradict each other")
    if upper - lower < 1e-14 * min(abs(lower), abs(upper)):
        own, other = (lower, upper) if lower == into.lower else (upper, lower)
        lower = upper = own + (other - own) / (1 + abs(ratio))  # both rows then miss by the same amount
    into.lower, into.upper = lower, upper
    return True
