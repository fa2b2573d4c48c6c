"""The integer separators on single rows, where every cut can be set against all points of the row."""

import itertools
import math
from types import SimpleNamespace

import numpy as np
import pytest

from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.separators.integer import cliques
from nlsolver.separators.integer.mir import MirSeparator
from nlsolver.separators.selection import select


def rows_of(*limits):
    rows = Rows()
    for weights, upper in limits:
        rows.add({column: float(weight) for column, weight in enumerate(weights) if weight}, -math.inf, upper)
    return rows


def cuts_of(build, rows, box, point):
    formulation = SimpleNamespace(size=len(point), rows=rows, box=box, implied_cuts=Rows())
    setting = SimpleNamespace(formulation=formulation, relaxation=SimpleNamespace(rows=rows, lp_rows=rows.count))
    cuts = Rows()
    build(setting).separate(np.array(point, dtype=float), box, cuts)
    return cuts


def normalised(cuts):
    """Each cut with a largest weight of 1."""
    for row in range(cuts.count):
        terms, _, upper = cuts.row(row)
        largest = max(map(abs, terms.values()))
        yield {column: round(weight / largest, 9) for column, weight in terms.items()}, round(upper / largest, 9)


def binaries(count):
    return Box(np.zeros(count), np.ones(count), np.ones(count))


@pytest.mark.parametrize("kind", ["binary", "general", "mixed"])
def test_no_cut_of_a_row_loses_one_of_its_points(kind):
    random = np.random.default_rng(0)
    found = 0
    for _ in range(300):
        widths = random.integers(1, 4, 6) if kind == "general" else np.ones(6, dtype=int)
        weights = random.integers(1, 30, 6) * random.choice([1, 1, 1, -1], 6) * random.choice([1, 0.37])
        point = widths * random.choice([0, 1, 1, random.random(), random.random()], 6)
        side = float(weights @ point)
        slack_weight = -1 if kind == "mixed" else 0
        box = Box(np.zeros(7), [*widths, 1000], [True] * 6 + [False])
        cuts = cuts_of(MirSeparator, rows_of(([*weights, slack_weight], side)), box, [*point, 0])
        grid = np.indices(widths + 1).reshape(6, -1).T
        points = np.column_stack([grid, np.maximum(grid @ weights - side, 0)])
        if kind != "mixed":
            points = points[points[:, 6] == 0]
        for row in range(cuts.count):
            terms, _, upper = cuts.row(row)
            assert (points[:, list(terms)] @ list(terms.values())).max() <= upper + 1e-12
        found += cuts.count
    assert found > 100


def test_a_cover_is_lifted():
    cuts = cuts_of(MirSeparator, rows_of(([5, 5, 5, 12], 14)), binaries(4), [1, 0.9, 0.9, 0])
    assert ({0: 0.5, 1: 0.5, 2: 0.5, 3: 1}, 1) in normalised(cuts)


def test_variable_bounds_give_a_flow_cover():
    rows = rows_of(([1, 1, 0, 0], 8), ([1, 0, -6, 0], 0), ([0, 1, 0, -6], 0))
    box = Box(np.zeros(4), [6, 6, 1, 1], [False, False, True, True])
    cuts = cuts_of(MirSeparator, rows, box, [6, 2, 1, 1 / 3])
    assert ({0: 0.5, 1: 0.5, 2: -1, 3: -1}, 2) in normalised(cuts)


def test_pairwise_conflicts_give_their_clique():
    pairs = [([3 * (k in pair) for k in range(4)], 5) for pair in itertools.combinations(range(4), 2)]
    cuts = cuts_of(cliques.build, rows_of(*pairs), binaries(4), [0.5, 0.5, 0.5, 0])
    assert next(normalised(cuts)) == (dict.fromkeys(range(4), 1), 1)


def test_selection_keeps_the_deeper_of_two_parallel_cuts():
    chosen = Rows()
    select(rows_of(([1, 1], 1.5), ([1, 1.01], 1), ([1, -1], -0.1), ([-1, 0], -1.01)), np.ones(2), 2, chosen)
    assert [chosen.row(row)[2] for row in range(chosen.count)] == [1, -0.1]
