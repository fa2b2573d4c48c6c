import itertools

import pytest
from searches import new_search

import nlsolver
from nlsolver.heuristics import suitability
from nlsolver.heuristics.improvement.rearrangement import Rearrangement

ROOMS = 6


def floor(side_row=None):
    """Six rooms of area 1 fill a floor of 3 x 2. In the best plan, the tour through them has the length 6."""
    model = nlsolver.Model()
    centres = [[model.variable(f"{axis}{k}", 0, size) for k in range(ROOMS)] for axis, size in (("x", 3), ("y", 2))]
    sizes = [[model.variable(f"{axis}{k}", 1, 1.5) for k in range(ROOMS)] for axis in "wh"]
    costs = []
    firsts = []
    for k in range(ROOMS):
        model.constrain(sizes[0][k] >= 1 / sizes[1][k])
        for axis, room in enumerate((3, 2)):
            model.constrain(centres[axis][k] >= sizes[axis][k] / 2)
            model.constrain(centres[axis][k] + sizes[axis][k] / 2 <= room)
            distance = model.variable(f"distance{axis}_{k}", 0, 3)
            model.constrain(distance >= centres[axis][k] - centres[axis][k - 1])
            model.constrain(distance >= centres[axis][k - 1] - centres[axis][k])
            costs.append(distance)
    for pair in itertools.combinations(range(ROOMS), 2):
        options = []
        for axis, (i, j) in itertools.product((0, 1), (pair, pair[::-1])):
            options.append(model.binary(f"before{axis}_{i}_{j}"))
            spacing = (sizes[axis][i] + sizes[axis][j]) / 2
            model.constrain(centres[axis][i] + spacing <= centres[axis][j] + 5 * (1 - options[-1]))
        model.constrain(sum(options) == 1)
        firsts.append(options[0])
    if side_row:
        model.constrain(side_row(firsts))
    model.minimize(sum(costs) + 0.01 * sum(width**2 for width in sizes[0]))
    return new_search(model, symmetry=False)


def test_each_pair_of_rooms_is_a_disjunction_and_each_room_an_object():
    layout = floor().context.layout
    assert len(layout.disjunctions.members) == 15
    assert [len(positions) for positions in layout.objects] == [2] * ROOMS


def test_binaries_that_a_long_row_ties_together_are_no_layout():
    assert not suitability.is_layout(floor(lambda firsts: sum(firsts) <= 5).context)


def test_annealing_finds_the_best_plan_of_a_full_floor():
    search = floor()
    assert suitability.is_layout(search.context)
    heuristic = Rearrangement(search.context)
    for _ in range(60):
        heuristic.run(search.formulation.box, search.formulation.box.lower)
    assert search.run.incumbent.value == pytest.approx(6.06, rel=1e-4)
