import math

import pytest
from searches import new_search

import nlsolver


def queue(form):
    """Three flows that sum to 3 share a link of capacity 4, so the delay is at least 12."""
    model = nlsolver.Model()
    flows = [model.variable(f"x{k}", 0, 4) for k in range(3)]
    delay = model.variable("delay", 0, 100)
    on = model.binary("on")
    spare = model.variable("spare", 0, 3)
    model.constrain(sum(flows) <= 4 * on)
    model.constrain(sum(flows) + spare >= 3)
    form(model, sum(flows), delay, on)
    model.minimize(delay + on + 30 * spare + 0.001 * (flows[1] + 2 * flows[2]))
    return model


def as_hyperbola(model, flow, delay, on):
    model.constrain((4 - flow) * delay >= 4 * flow)


def as_perspective(model, flow, delay, on):
    total = model.variable("total", 0)
    model.constrain(total >= flow)
    model.constrain(4 * total * on - 4 * on * delay + total * delay <= 0)


@pytest.mark.parametrize("form", [as_hyperbola, as_perspective])
def test_the_delay_of_a_queue_is_convex(form):
    assert new_search(queue(form)).enforcement.is_convex
    result = nlsolver.solve(queue(form), threads=1)
    assert result.status == "optimal"
    assert result.objective == pytest.approx(13, rel=1e-4)


def variance(coupling):
    model = nlsolver.Model()
    x, y = (model.variable(name, 0, 1) for name in "xy")
    u, v = (model.variable(name, -9, 9) for name in "uv")
    model.constrain(u == 2 * x + coupling * y)
    model.constrain(v == coupling * x + 3 * y)
    model.constrain(x + y >= 1)
    model.minimize(x * u + y * v)
    return model


@pytest.mark.parametrize(("coupling", "is_convex", "least"), [(1, True, 5 / 3), (4, False, 2)])
def test_a_product_with_a_defined_factor_is_convex_if_its_matrix_is_definite(coupling, is_convex, least):
    assert new_search(variance(coupling)).enforcement.is_convex == is_convex
    assert nlsolver.solve(variance(coupling), threads=1).objective == pytest.approx(least, rel=1e-4)


def test_a_long_product_of_positive_factors_has_no_chain_of_bilinear_terms():
    model = nlsolver.Model()
    x, y = (model.variable(name, 0, 1) for name in "xy")
    model.constrain(x + y <= 1)
    model.maximize(math.prod(1 + x / k + y / 20 for k in range(2, 14)))
    assert not new_search(model).formulation.lifting.products
    assert nlsolver.solve(model, threads=1).objective == pytest.approx(7, rel=1e-4)
