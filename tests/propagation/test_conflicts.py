import math

import numpy as np

from nlsolver.clock import Clock
from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.options import Options
from nlsolver.propagation.conflicts import Conflicts
from nlsolver.propagation.fbbt import Propagator
from nlsolver.propagation.roundable import RoundingTest


def propagator_of(columns, *limits):
    rows = Rows()
    for weights, upper in limits:
        rows.add(weights, -math.inf, upper)
    return Propagator(rows, [], columns, Clock(Options()))


def conflicts_of(*limits):
    """Over six binaries."""
    root = Box(np.zeros(6), np.ones(6), np.ones(6))
    return Conflicts(propagator_of(6, *limits), root, np.arange(6, dtype=np.intc)), root


def with_ones(root, *columns):
    box = root.copy()
    box.lower[list(columns)] = 1
    return box


def ups(*columns):
    return [(column, 1.0, math.inf) for column in columns]


def test_a_nogood_holds_only_the_branchings_that_matter():
    # Together, 0 and 3 ask for both 4 and not 4. FBBT sees nothing while one of them is open.
    conflicts, root = conflicts_of(({0: 1, 3: 1, 4: 1}, 2), ({0: 1, 3: 1, 4: -1}, 1))
    assert conflicts.learn(ups(3, 2, 1, 0), with_ones(root, 0, 1, 2, 3))
    assert conflicts.nogoods.row(0)[0] == {0: 1, 6: 1}
    assert np.flatnonzero(conflicts.scores).tolist() == [0, 3]
    box = with_ones(root, 0)
    assert conflicts.propagate(box)
    assert box.upper.tolist() == [1, 1, 1, 0, 1, 1]
    assert not conflicts.propagate(with_ones(root, 0, 3))


def test_nothing_is_learnt_that_the_replay_cannot_prove():
    conflicts, root = conflicts_of(({0: 1, 1: 1, 2: 1}, 2))
    assert not conflicts.learn(ups(1, 0), with_ones(root, 0, 1))
    assert conflicts.nogoods.count == 0


def test_a_dual_proof_fixes_integers_and_explains_a_nogood():
    conflicts, root = conflicts_of()
    conflicts.proofs.add({0: 3, 1: 1, 2: 3}, -math.inf, 5)
    conflicts.note_new_proof()
    assert conflicts.learn(ups(2, 1, 0), with_ones(root, 0, 1, 2))
    assert conflicts.nogoods.row(0)[0] == {0: 1, 4: 1}
    conflicts.nogoods.truncate(0)
    box = with_ones(root, 2)
    assert conflicts.propagate(box)
    assert box.upper[0] == 0


def test_only_the_binary_of_a_violated_disjunction_is_stuck():
    # Either x + 1 <= y or y + 1 <= x, by the binary 2.
    propagator = propagator_of(3, ({0: 1, 1: -1, 2: 10}, 9), ({0: -1, 1: 1, 2: -10}, -1))
    box = Box([0, 0, 0], [5, 5, 1], [False, False, True])
    test = RoundingTest(propagator, np.zeros(3), box)
    binary = np.array([2], dtype=np.intc)
    assert test.stuck(binary, np.array([1.0, 3.0, 0.3]), box).tolist() == []
    assert test.stuck(binary, np.array([1.0, 1.5, 0.15]), box).tolist() == [2]
