"""The hull of a unit's modes holds at every feasible point, and is exact for a linear cost."""

import numpy as np
import pytest

import nlsolver
from nlsolver.clock import Clock
from nlsolver.formulation.enforcement import Enforcement
from nlsolver.formulation.formulation import Formulation
from nlsolver.options import Options
from nlsolver.relaxation.linear import Relaxation
from nlsolver.separators.envelopes import Envelopes
from nlsolver.tightening.modes import mode_hulls

MODES = [(0.6, 0.0, 10, 1.0), (0.8, 0.5, 6, 2.0), (0.9, 0.2, 4, 0.5)]  # yield, loss, capacity and fixed cost
BEST = -11.0  # the first mode, at its capacity


def unit(has_equations=True, is_choice=True):
    model = nlsolver.Model()
    feed = model.variable("feed", 0, 10)
    product = model.variable("product", -1, 10)
    switches = [model.binary(f"mode{k}") for k in range(len(MODES))]
    model.constrain(sum(switches) == (1 if is_choice else 2))
    for (gain, loss, capacity, _), switch in zip(MODES, switches, strict=True):
        model.constrain(product <= gain * feed - loss + 12 * (1 - switch))
        if has_equations:
            model.constrain(product >= gain * feed - loss - 12 * (1 - switch))
        model.constrain(feed <= capacity + 12 * (1 - switch))
    model.minimize(sum(mode[3] * switch for mode, switch in zip(MODES, switches, strict=True)) - 2 * product)
    return Formulation(model.problem())


def lp_bound(formulation):
    enforcement = Enforcement(formulation, formulation.box)
    relaxation = Relaxation(formulation, enforcement.rows, Clock(Options()))
    with relaxation.adding_rows() as rows:
        Envelopes(enforcement.terms, formulation.size).add_initial_cuts(formulation.box, rows, 1)
    return relaxation.solve(formulation.box).bound


def test_the_hull_closes_the_gap_that_the_big_m_rows_leave():
    formulation = unit()
    assert lp_bound(formulation) < BEST - 5
    formulation.add_implied_rows("hull", mode_hulls(formulation))
    assert lp_bound(formulation) == pytest.approx(BEST)


@pytest.mark.parametrize("chosen", range(len(MODES)))
@pytest.mark.parametrize("load", [0.0, 0.3, 1.0])
def test_its_rows_hold_in_each_mode(chosen, load):
    formulation = unit()
    rows = mode_hulls(formulation)
    formulation.add_implied_rows("hull", rows)
    gain, loss, capacity, _ = MODES[chosen]
    feed = load * capacity
    columns = formulation.extend(np.array([feed, gain * feed - loss, *np.eye(len(MODES))[chosen]]))
    assert len(rows) == 2 + 3 * len(MODES)
    for weights, lower, upper in rows:
        assert lower - 1e-12 <= sum(weight * columns[x] for x, weight in weights.items()) <= upper + 1e-12


def test_modes_without_equations_and_binaries_that_are_no_choice_get_none():
    assert mode_hulls(unit(has_equations=False)) == []
    assert mode_hulls(unit(is_choice=False)) == []
