"""Heuristics whose single steps cost a solve of the whole model stand back on a very large one."""

import numpy as np
import pytest
from searches import new_search

import nlsolver
from nlsolver.heuristics import suitability
from nlsolver.heuristics.construction import nlp_tree
from nlsolver.heuristics.heuristic import Turn
from nlsolver.heuristics.registry import HEURISTICS


def two_units():
    model = nlsolver.Model()
    runs = [model.binary(f"runs{k}") for k in range(2)]
    loads = [model.variable(f"load{k}", 0, 4) for k in range(2)]
    for run, load in zip(runs, loads, strict=True):
        model.constrain(load <= 4 * run)
    model.constrain(loads[0] * loads[1] + sum(loads) >= 3)
    model.minimize(runs[0] + 2 * runs[1] + sum(loads))
    return new_search(model, probing=False, symmetry=False).context


@pytest.mark.parametrize(("limit", "suits"), [(2, True), (1, False)])
def test_flips_suit_only_so_many_integers(monkeypatch, limit, suits):
    monkeypatch.setattr(suitability, "MAX_FLIPPED_INTEGERS", limit)
    (flips,) = (plugin.action for plugin in HEURISTICS if plugin.name == "flip_and_swap")
    assert flips.suits(two_units()) == suits


@pytest.mark.parametrize("has_point", [False, True])
def test_a_large_model_gets_an_nlp_tree_only_for_its_first_point(monkeypatch, has_point):
    monkeypatch.setattr(nlp_tree, "MAX_VARIABLES", 1)
    context = two_units()
    if has_point:
        assert context.incumbent.offer_original([1, 1, 4, 4], "start")
    with np.errstate(all="ignore"):
        turn = nlp_tree.NlpTree(context).run(context.formulation.box, np.zeros(context.formulation.size))
    assert (turn is Turn.IDLE) == has_point
