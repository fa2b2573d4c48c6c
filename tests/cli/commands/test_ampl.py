"""The AMPL protocol, with Pyomo as the client."""

import importlib
import os
import re
from pathlib import Path

import pyomo.environ as pyo
import pytest
from pyomo.gdp import Disjunction

import nlsolver
from nlsolver.cli.commands.ampl import _CODES
from nlsolver.parsers.sol import read_sol


@pytest.fixture
def solver(nlsolve, monkeypatch):
    monkeypatch.setenv("PATH", os.path.dirname(nlsolve.path), prepend=os.pathsep)
    return pyo.SolverFactory("asl:nlsolve")


def test_the_example_in_the_docs(solver):
    page = (Path(__file__).parents[3] / "docs/ampl-protocol.md").read_text()
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], {})
    assert ".".join(map(str, solver.version()[:3])) == nlsolver.__version__


@pytest.mark.parametrize("sign", [1, -1])
def test_the_plug_in_gives_pyomo_the_bound_of_an_unfinished_search(sign, monkeypatch):
    importlib.import_module("nlsolver.pyomo")
    monkeypatch.setenv("PATH", "")
    model = pyo.ConcreteModel()
    model.x = pyo.Var(range(8), bounds=(-5, 5), initialize=1)
    waves = sum(pyo.sin(3 * model.x[i] * model.x[i + 1]) + model.x[i] ** 2 / 9 for i in range(7))
    model.cost = pyo.Objective(expr=sign * waves, sense=pyo.minimize if sign > 0 else pyo.maximize)
    problem = pyo.SolverFactory("nlsolve").solve(model, options={"node_limit": 1, "gap": 0, "threads": 1}).problem
    bound, objective = sorted([sign * problem.lower_bound, sign * problem.upper_bound])
    assert problem.lower_bound < problem.upper_bound
    assert objective == pytest.approx(pyo.value(waves))
    assert -7.001 <= bound < objective


@pytest.mark.parametrize("sign", [1, -1])
def test_duals_are_the_slopes_of_the_objective(solver, sign):
    model = pyo.ConcreteModel()
    model.x, model.y, model.z = (pyo.Var(bounds=(0, 10)) for _ in range(3))
    model.least = pyo.Constraint(expr=model.x >= 2)
    model.most = pyo.Constraint(expr=model.y**2 <= 4)
    model.exactly = pyo.Constraint(expr=2 * model.z == 6)
    model.slack = pyo.Constraint(expr=model.x + model.y <= 9)
    cost = model.x**2 - 2 * model.y + model.z**2
    model.cost = pyo.Objective(expr=sign * cost, sense=pyo.minimize if sign > 0 else pyo.maximize)
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    solver.solve(model)
    duals = [sign * model.dual[row] for row in (model.least, model.most, model.exactly, model.slack)]
    assert duals == pytest.approx([4, -0.5, 3, 0], abs=1e-4)


def test_an_infeasible_model_and_its_conflict(solver):
    model = pyo.ConcreteModel()
    model.x, model.y = pyo.Var(), pyo.Var()
    model.disc = pyo.Constraint(expr=model.x**2 + model.y**2 <= 1)
    model.far = pyo.Constraint(expr=model.x + model.y >= 2)
    model.harmless = pyo.Constraint(expr=model.x - model.y <= 5)
    model.cost = pyo.Objective(expr=model.x)
    model.iis = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    results = solver.solve(model, options={"explain": 1})
    assert results.solver.termination_condition == pyo.TerminationCondition.infeasible
    assert sorted(row.name for row in model.iis) == ["disc", "far"]


def test_a_conflict_marks_the_variable_that_must_be_whole(solver):
    model = pyo.ConcreteModel()
    model.n = pyo.Var(within=pyo.Integers)
    model.odd = pyo.Constraint(expr=2 * model.n == 1)
    model.cost = pyo.Objective(expr=model.n)
    model.iis = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    solver.solve(model, options={"explain": 1})
    assert sorted(part.name for part in model.iis) == ["n", "odd"]


def test_a_limited_run_is_not_solved(solver):
    model = pyo.ConcreteModel()
    model.pick = pyo.Var(range(40), domain=pyo.Binary)
    misses = [sum((pow(7 + k, at, 101)) * model.pick[at] for at in range(40)) - 1000 for k in range(5)]
    model.cost = pyo.Objective(expr=1 + sum(map(abs, misses)))
    model.bestbound = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    results = solver.solve(model, options={"node_limit": 20, "threads": 1})
    assert (results.solver.id, results.solver.termination_condition) == (404, pyo.TerminationCondition.maxIterations)
    assert model.bestbound[model.cost] < model.cost()
    assert solver.solve(model, options={"time_limit": 0}).solver.id in (402, 472)


def test_a_disjunctive_model(solver):
    model = pyo.ConcreteModel()
    model.x, model.y = pyo.Var(bounds=(0, 8)), pyo.Var(bounds=(0, 8))
    discs = [[(model.x - a) ** 2 + (model.y - b) ** 2 <= 1] for a, b in ((1, 1), (3, 4), (7, 1))]
    model.place = Disjunction(expr=discs)
    model.reach = pyo.Objective(expr=model.x * model.y, sense=pyo.maximize)
    pyo.TransformationFactory("gdp.bigm").apply_to(model)
    assert pyo.check_optimal_termination(solver.solve(model))
    assert [disjunct.indicator_var.value for disjunct in model.place.disjuncts] == [False, True, False]
    assert model.reach() == pytest.approx(17.4863, abs=5e-3)


def test_options_as_ampl_passes_them(nlsolve, hard, monkeypatch):
    Path("my options.opt").write_text("threads 1\n")
    monkeypatch.setenv("nlsolve_options", "node_limit 3  outlev = 0 option_file='my options.opt' time_limit=0")
    assert nlsolve("hard", "-AMPL", "time_limit=60", "option_file=my options.opt").stdout == ""
    assert read_sol("hard.sol").code in (404, 474)
    assert "Did you mean gap?" in nlsolve("hard", "-AMPL", "gaps=1", code=2).stderr


def test_only_a_proof_is_solved():
    assert set(_CODES) == set(nlsolver.Status)
    assert [status for status, codes in _CODES.items() if min(codes) < 100] == ["optimal"]
