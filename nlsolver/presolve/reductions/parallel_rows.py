# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""Merges rows that are multiples of each other. Two big-M rows become one equation once their binary is fixed.

Applies: to rows with the same terms, whose weights have one ratio up to rounding.
Keeps: every point.
Postsolve: nothing.
"""

import cython
from cython.cimports.nlsolver.presolve.row import Row

from nlsolver.core.numerics import FOUR_ROUNDINGS, ROUNDING_ALLOWANCE, SAME_NUMBER_TOL
from nlsolver.presolve.workspace import Infeasible, Workspace

MAX_COMPARISONS = 8  # for each row, with the latest that have the same terms
HASH_FACTOR = cython.declare(cython.ulonglong, 0x9E3779B97F4A7C15)  # 2^64 over the golden ratio


def merge_parallel_rows(workspace: Workspace) -> int:
    kept: list[Row] = []
    # By a hash of the terms, as the terms themselves would take much memory for each row.
    by_support: dict[int, Row | list[Row]] = {}
    row: Row
    for row in workspace.rows:
        support = _support_hash(row)
        alike = by_support.setdefault(support, row)
        if alike is not row:
            alike = by_support[support] = alike if isinstance(alike, list) else [alike]
            if row.terms and _absorb_in_any(alike[-MAX_COMPARISONS:], row):
                continue
            alike.append(row)
        kept.append(row)
    merged = len(workspace.rows) - len(kept)
    workspace.rows = kept
    return merged


@cython.cfunc
def _support_hash(row: Row) -> int:
    """The same for any order of the terms."""
    total: cython.ulonglong = 0
    for at in row.terms:
        mixed: cython.ulonglong = (cython.cast(cython.ulonglong, at) + 1) * HASH_FACTOR
        total += (mixed ^ (mixed >> 32)) * HASH_FACTOR
    return total


@cython.cfunc
def _absorb_in_any(rows: list[Row], row: Row) -> cython.bint:
    for into in rows:  # noqa: SIM110 (a generator would not compile to C)
        if _absorb(into, row):
            return True
    return False


@cython.cfunc
def _absorb(into: Row, row: Row) -> cython.bint:
    """If the rows are parallel, gives the first the tighter sides and returns True."""
    if into.terms.keys() != row.terms.keys():
        return False
    first = next(iter(row.terms))
    ratio: float = into.terms[first] / row.terms[first]
    weight: float
    for at, weight in row.terms.items():
        if abs(into.terms[at] - ratio * weight) > FOUR_ROUNDINGS * abs(ratio * weight):
            return False
    lower, upper = sorted((ratio * row.lower, ratio * row.upper))
    lower = max(lower, into.lower)
    upper = min(upper, into.upper)
    if lower - upper > into.tolerance + row.tolerance * abs(ratio) + ROUNDING_ALLOWANCE * abs(upper):
        raise Infeasible(f"{into.name} and {row.name} contradict each other")
    if upper - lower < SAME_NUMBER_TOL * min(abs(lower), abs(upper)):
        own, other = (lower, upper) if lower == into.lower else (upper, lower)
        lower = upper = own + (other - own) / (1 + abs(ratio))  # both rows then miss by the same amount
    into.lower, into.upper = lower, upper
    return True
