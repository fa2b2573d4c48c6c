import itertools
import math

import pytest
from searches import new_search, values_after

import nlsolver
from nlsolver.heuristics import context as contexts
from nlsolver.heuristics.construction.fix_and_propagate import FixAndPropagate
from nlsolver.heuristics.construction.multistart import Multistart
from nlsolver.heuristics.construction.pump import FeasibilityPump
from nlsolver.heuristics.construction.relax_and_fix import RelaxAndFix
from nlsolver.heuristics.construction.tangent_cuts import TangentCuts
from nlsolver.heuristics.construction.undercover import Undercover


def blending():
    """Two of four streams must deliver a given amount of a component."""
    model = nlsolver.Model()
    on = [model.binary(f"on{k}") for k in range(4)]
    flows = [model.variable(f"flow{k}", 0, 10) for k in range(4)]
    purity = model.variable("purity", 0.2, 0.9)
    for k in range(4):
        model.constrain(flows[k] <= (4 + 2 * k) * on[k])
    model.constrain(sum(on) <= 2)
    model.constrain(sum(purity * (1 + k / 10) * flows[k] for k in range(4)) >= 13)
    model.minimize(sum((3 + k**2) * on[k] + flows[k] for k in range(4)) + 5 * purity)
    return model


@pytest.mark.parametrize("kind", [FixAndPropagate, FeasibilityPump, Undercover])
def test_each_finds_a_first_point(kind):
    assert values_after(new_search(blending()), kind, 10)[-1] < math.inf


def test_an_lp_gives_a_large_model_with_linear_constraints_its_first_point(monkeypatch):
    model = nlsolver.Model()
    on = [model.binary(f"on{k}") for k in range(3)]
    output = [model.variable(f"p{k}", 0, 9) for k in range(3)]
    for k in range(3):
        model.constrain(output[k] <= (4 + k) * on[k])
    model.constrain(sum(output) == 7)
    model.minimize(sum(on) + sum((1 + k) * output[k] ** 2 for k in range(3)))
    monkeypatch.setattr(contexts, "MIN_VERTEX_FIRST_SIZE", 0)
    monkeypatch.setattr(contexts.Context, "solve_if_promising", lambda *_: None)
    assert values_after(new_search(model), FixAndPropagate, 1)[-1] < math.inf


def test_relax_and_fix_follows_time_in_a_model_that_is_written_unit_by_unit():
    model = nlsolver.Model()
    on = [[model.binary(f"on{unit}_{hour}") for hour in range(150)] for unit in range(2)]
    output = [[model.variable(f"p{unit}_{hour}", 0, 5) for hour in range(150)] for unit in range(2)]
    cost = 0
    for hour in range(150):
        model.constrain(output[0][hour] + output[1][hour] >= 3)
        for unit in range(2):
            model.constrain(output[unit][hour] <= 5 * on[unit][hour])
            cost += (10 + 5 * ((unit + hour // 10) % 2)) * on[unit][hour] + 0.01 * output[unit][hour] ** 2
            if hour:
                start = model.variable(f"start{unit}_{hour}", 0, 1)
                model.constrain(start >= on[unit][hour] - on[unit][hour - 1])
                cost += 7 * start
    model.minimize(cost)
    values = values_after(new_search(model), RelaxAndFix, 5)
    optimum = 150 * 10.09 + 14 * 7  # the cheaper unit changes every ten hours
    assert values[0] == math.inf  # one window is no point yet
    assert values[-1] == pytest.approx(optimum, rel=0.01)  # staying with one unit costs 15% more


def test_tangent_cuts_find_a_point_where_the_relaxation_sees_no_row():
    """Each route has a queue whose delay is convex only while its spare capacity is positive."""
    model = nlsolver.Model()
    routes = [model.binary(f"route{k}") for k in range(4)]
    loads = [model.variable(f"load{k}", 0, 12) for k in range(4)]
    for k, (route, load) in enumerate(zip(routes, loads, strict=True)):
        model.constrain(load <= 12 * route)
        model.constrain(route**2 / (8 + k - load + 0.5 * route) <= 0.5 * route)
    model.constrain(sum(loads) >= 20)
    model.minimize(sum((2 + k) * route for k, route in enumerate(routes)))
    assert values_after(new_search(model), TangentCuts, 20)


def test_the_centre_of_the_linear_rows_spreads_ordered_variables():
    model = nlsolver.Model()
    angles = [model.variable(f"angle{k}", 0, 3) for k in range(9)]
    for first, second in itertools.pairwise(angles):
        model.constrain(first <= second)
    model.maximize(sum(nlsolver.sin((k + 1) * angle) for k, angle in enumerate(angles)))
    centre = new_search(model).context.linear_centre
    assert min(centre[1:] - centre[:-1]) > 0.1


def test_multistart_moves_integers_with_many_values_by_a_relaxed_descent():
    model = nlsolver.Model()
    n = [model.integer(f"n{k}", 0, 200) for k in range(3)]
    x = model.variable("x", 0, 2)
    model.minimize(x**2 - nlsolver.exp(-sum((count - 60 - 30 * k) ** 2 for k, count in enumerate(n)) / 9000 - x))
    search = new_search(model)
    assert search.run.incumbent.offer_original([0, 0, 0, 0], "start")
    assert values_after(search, Multistart, 10)[-1] == pytest.approx(-1.0, abs=0.01)
