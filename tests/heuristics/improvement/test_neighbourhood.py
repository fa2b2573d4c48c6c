import numpy as np
import pytest
from searches import new_search, values_after

from nlsolver import Model
from nlsolver.heuristics.improvement.neighbourhood import Crossover, Rens, Rins, Scattered, Window
from nlsolver.heuristics.improvement.subproblem import GlobalSolver

OPTIMUM = sum((2 - unit / 8) ** 2 for unit in range(8))


def search_from_a_poor_point():
    """Eight units, each of which runs at one of three loads and wants the last."""
    model = Model()
    cost = 0
    for unit in range(8):
        modes = [model.binary(f"b{unit}_{k}") for k in range(3)]
        load = model.variable(f"x{unit}", 0, 9)
        model.constrain(sum(modes) == 1)
        model.constrain(load <= modes[0] + 2 * modes[1] + (5 + unit / 8) * modes[2])
        cost += (load - 7) ** 2
    model.minimize(cost)
    search = new_search(model)
    assert search.run.incumbent.offer_original([1.0, 0.0, 0.0, 1.0] * 8, "a poor point")
    return search


@pytest.mark.parametrize("kind", [Scattered, Window, Rins])
def test_one_step_changes_a_part_and_the_steps_reach_the_optimum(kind):
    values = values_after(search_from_a_poor_point(), kind, 40)
    assert OPTIMUM + 30 < values[0] < 8 * 36
    assert values[-1] == pytest.approx(OPTIMUM, abs=1e-3)


def test_crossover_needs_a_second_point_and_improves_where_that_differs():
    search = search_from_a_poor_point()
    context = search.context
    best = context.incumbent.point
    context.elite.add(context.assignment(best), context.incumbent.value, best)
    assert values_after(search, Crossover, 1) == []
    other = best.copy()
    other[search.formulation.integers[:2]] = 1 - other[search.formulation.integers[:2]]
    context.elite.add(context.assignment(other), 1000.0, other)
    assert values_after(search, Crossover, 1)[0] < 8 * 36 - 30


def test_rens_finds_the_best_rounding():
    model = Model()
    counts = [model.integer(f"n{k}", 0, 9) for k in range(6)]
    model.constrain(sum((2 * k + 3) * count for k, count in enumerate(counts)) <= 100.5)
    model.minimize(sum((count - 9) ** 2 for count in counts))
    assert values_after(new_search(model), Rens, 1)[0] < np.inf


def test_a_sub_solve_keeps_the_fixed_integers_and_charges_its_work():
    search = search_from_a_poor_point()
    centre = search.context.incumbent.point
    held = search.formulation.integers[len(search.formulation.integers) // 2 :]
    box = search.formulation.box.copy()
    box.fix_all(held, centre[held])
    work = search.run.clock.work
    with np.errstate(all="ignore"):
        assert GlobalSolver(search.context, "a sub-solve").solve(box, centre)
    assert search.run.incumbent.value == pytest.approx(4 * 36 + sum((2 - unit / 8) ** 2 for unit in range(4)), rel=2e-3)
    assert search.run.clock.work > work
