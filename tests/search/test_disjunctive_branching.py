import math

import numpy as np
import pytest
from family_check import planted_model

import nlsolver
from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.formulation.disjunctions import find_disjunctions
from nlsolver.formulation.enforcement import Enforcement
from nlsolver.formulation.formulation import Formulation
from nlsolver.search.disjunctive.branching import DisjunctiveBranching
from nlsolver.search.disjunctive.violations import OptionViolations
from nlsolver.search.nodes import BoundChange, Node, pack, unpack

RANGES = [(0, 1), (4, 5), (9, 10)]


def in_one_range(is_hull):
    """The columns are x, then the binaries, then any copies."""
    model = nlsolver.Model()
    x = model.variable("x", 0, 10)
    switches = [model.binary(f"b{k}") for k in range(3)]
    model.constrain(sum(switches) == 1)
    if is_hull:
        copies = [model.variable(f"x{k}", 0, 10) for k in range(3)]
        model.constrain(x == sum(copies))
    for k, ((least, most), switch) in enumerate(zip(RANGES, switches, strict=True)):
        model.constrain(copies[k] >= least * switch if is_hull else x >= least - 10 * (1 - switch))
        model.constrain(copies[k] <= most * switch if is_hull else x <= most + 10 * (1 - switch))
    model.minimize(x)
    formulation = Formulation(model.problem())
    rows = Rows()
    rows.extend(formulation.rows, Enforcement(formulation, formulation.box).rows)
    return formulation, rows


@pytest.mark.parametrize("is_hull", [False, True])
def test_an_options_violation_is_the_distance_to_its_range_in_either_form(is_hull):
    formulation, rows = in_one_range(is_hull)
    disjunctions = find_disjunctions(rows, formulation.box, formulation.integers)
    assert disjunctions.members[0].options == [(0, 0, 1), (0, 1, 0), (1, 0, 0)]
    point = np.array([3, 0.7, 0, 0.3, 0, 0, 3][: formulation.size], dtype=float)
    assert OptionViolations(formulation, disjunctions, rows).at(point)[0] == pytest.approx([6, 1, 2])


def test_a_packed_node_keeps_every_binary_of_its_option():
    split = BoundChange(0, 1, math.inf, others=(BoundChange(2, -math.inf, 0),))
    (node,) = unpack(pack([Node(split=split)]))
    box = Box([0] * 3, [1] * 3, [True] * 3)
    assert box.intersect(*node.changes)
    assert node.split.apply(box)
    assert (box.lower.tolist(), box.upper.tolist()) == ([1, 0, 0], [1, 1, 0])


def test_the_family_is_solved_by_branching_on_whole_disjunctions(monkeypatch):
    widths = []
    choose = DisjunctiveBranching._best_disjunction

    def counted(*arguments):
        branches = choose(*arguments)
        widths.append(len(branches))
        return branches

    monkeypatch.setattr(DisjunctiveBranching, "_best_disjunction", counted)
    result = nlsolver.solve(planted_model("disjunctions", 0).problem, threads=1, components=False)
    assert result.status == "optimal"
    assert max(widths) > 2
