"""The tape's values and derivatives on random models, against the graph and central differences."""

from random import Random

import numpy as np
import pytest
from random_models import random_model

from nlsolver.expressions.tape import Tape

STEP = 1e-6


def dense(pattern, entries, shape):
    matrix = np.zeros(shape)
    np.add.at(matrix, pattern, entries)
    return matrix


def differences(function, x):
    """None near a kink, a pole or a domain's edge, where two step sizes disagree."""
    steps = np.eye(len(x))
    fine, coarse = (
        np.array([function(x + size * step) - function(x - size * step) for step in steps]).T / (2 * size)
        for size in (STEP, 10 * STEP)
    )
    return fine if np.abs(function(x)).max() < 1e3 and np.allclose(fine, coarse, rtol=1e-6, atol=1e-6) else None


def check(seed):
    planted, random = random_model(seed, linear_share=0.1), Random(seed)
    graph, roots, count = planted.problem.graph, planted.problem.roots(), len(planted.point)
    x = np.array([value + random.uniform(-0.05, 0.1) for value in planted.point])
    order = graph.reachable(roots)

    def values(at):
        found = graph.evaluate(order, at)
        return np.array([found[root] for root in roots])

    if not roots or (slopes := differences(values, x)) is None:
        return False
    tape, multipliers = Tape(graph, roots, count), np.array([random.uniform(-1, 1) for _ in roots])

    def jacobian(at):
        return dense(tape.jacobian_pattern(), tape.jacobian(at), slopes.shape)

    assert tape.evaluate(x) == pytest.approx(values(x), rel=1e-9, abs=1e-9), seed
    assert jacobian(x) == pytest.approx(slopes, rel=1e-4, abs=1e-4), seed
    if (bends := differences(lambda at: multipliers @ jacobian(at), x)) is None:
        return False
    hessian = dense(tape.hessian_pattern(), tape.hessian(x, multipliers), bends.shape)
    assert hessian == pytest.approx(np.tril(bends), rel=1e-4, abs=1e-4), seed
    return True


def test_values_jacobian_and_hessian():
    assert sum(map(check, range(300))) > 150
