"""Blocks are found from the structure alone."""

from dataclasses import replace
from importlib.resources import files
from random import Random

import pytest
from families import linked_blocks

import nlsolver
from nlsolver.decomposition.blocks.structure import find_blocks
from nlsolver.explain.inspection import inspect_problem
from nlsolver.methods.solve import new_run
from nlsolver.options import Options
from nlsolver.search.preparation import prepare


def blocks_of(problem):
    run = new_run(problem, Options())
    reduced = prepare(run).problem
    return reduced, find_blocks(reduced, run.clock)


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_the_plant_falls_into_its_operating_points_in_any_order_of_its_rows():
    plant = nlsolver.read(str(files("nlsolver.models.instances") / "cogeneration.gms"))
    rows = Random(1).sample(plant.constraints, len(plant.constraints))
    reduced, structure = blocks_of(replace(plant, constraints=rows))
    names = [[reduced.constraints[row].name for row in block.rows] for block in structure.blocks]
    points = [{name[:3] for name in own if name.startswith("op")} for own in names]
    assert sorted(points, key=min) == [{"op1"}, {"op2"}, {"op3"}, {"op4"}]
    assert len(structure.links) < 30


@pytest.mark.parametrize("seed", range(4))
def test_inspect_shows_one_block_a_period(seed):
    found = inspect_problem(linked_blocks.build(Random(seed), periods=12).problem, Options())["decomposition"]
    assert len(found["blocks"]) == 12
    assert 1 <= len(found["linking_variables"]) <= 3


def test_a_dense_model_has_no_blocks():
    model, random = nlsolver.Model(), Random(0)
    xs = [model.variable(f"x{k}", 0, 1) for k in range(30)]
    for _ in range(30):
        a, b, c, d, e = random.sample(xs, 5)
        model.constrain(a * b + c * d + e >= 0.3)
    model.minimize(sum(xs))
    assert blocks_of(model.problem())[1] is None
