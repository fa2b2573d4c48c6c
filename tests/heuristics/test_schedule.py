import math

import numpy as np
import pytest
from searches import new_search

import nlsolver
from nlsolver.heuristics import demand, first_point, schedule
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.heuristics.registry import Entry
from nlsolver.plugins import Plugin


def wavy(size=1):
    model = nlsolver.Model()
    xs = [model.variable(f"x{k}", 1, 1000 + k) for k in range(size)]
    model.minimize(sum(x + 0.1 * nlsolver.sin(x) for x in xs))
    return model


class Useless(Heuristic):
    def run(self, box, point):
        self.context.clock.work += 0.01
        return Turn.AGAIN


class Useful(Useless):
    def run(self, box, point):
        incumbent = self.context.incumbent
        incumbent.offer(np.array([1000.0]) if incumbent.point is None else 0.999 * incumbent.point, "a step")
        return super().run(box, point)


@pytest.fixture
def two_heuristics(monkeypatch):
    plugins = [Plugin("useless", Entry(Useless, 0.05)), Plugin("useful", Entry(Useful, 0.05))]
    monkeypatch.setattr(schedule, "HEURISTICS", plugins)


def tallies_after_a_search(**options):
    search = new_search(wavy(), **options)
    for _ in range(50):
        search.run.clock.work += 0.01
        search.heuristics.run(search.formulation.box, np.ones(2))
    return search.run.clock.tallies


def test_the_heuristic_that_pays_gets_most_of_the_work_and_the_other_still_some(two_heuristics):
    tallies = tallies_after_a_search()
    assert tallies["useful"].found == tallies["useful"].calls
    assert 0 < 4 * tallies["useless"].work < tallies["useful"].work


def test_heuristics_that_find_nothing_leave_the_search_its_share(two_heuristics):
    tallies = tallies_after_a_search(disable="useful")
    assert "useful" not in tallies
    assert 0.3 < tallies["useless"].work < 0.5 / (1 - demand.MAX_BLIND_SHARE)


def test_a_large_model_has_a_point_before_its_first_lp(monkeypatch):
    monkeypatch.setattr(schedule, "MIN_EARLY_SIZE", 10)
    search = new_search(wavy(10))
    with np.errstate(all="ignore"):
        search.heuristics.run_before_root()
    assert search.run.incumbent.value < math.inf
    assert search.relaxation.duals is None


def test_a_very_large_model_has_a_point_before_its_formulation(monkeypatch):
    monkeypatch.setattr(first_point, "MIN_NONLINEAR_NODES", 10)
    assert new_search(wavy(10)).run.incumbent.value < math.inf
    assert new_search(wavy(10), disable="first_point").run.incumbent.value == math.inf


def test_a_step_beside_the_tree_gives_way_while_no_point_is_known(monkeypatch):
    plugins = [Plugin("with_lp", Entry(Useless, 0.05)), Plugin("without", Entry(Useful, 0.05, needs_lp=False))]
    monkeypatch.setattr(schedule, "HEURISTICS", plugins)
    search = new_search(wavy())
    search.run.clock.work += 1
    search.look_for_points()
    assert search.run.incumbent.value < math.inf
    assert "with_lp" not in search.run.clock.tallies


def test_a_costly_heuristic_with_a_small_share_waits_for_its_turn(monkeypatch):
    class Costly(Heuristic):
        def run(self, box, point):
            self.context.clock.work += 1.0
            return Turn.AGAIN

    plugins = [Plugin("large", Entry(Costly, 0.4)), Plugin("small", Entry(Costly, 0.01))]
    monkeypatch.setattr(schedule, "HEURISTICS", plugins)
    search = new_search(wavy())
    assert search.run.incumbent.offer(np.array([1000.0]), "a start")
    search.run.clock.work += 2
    search.heuristics.run(search.formulation.box, np.ones(2))
    tallies = search.run.clock.tallies
    assert "small" not in tallies
    assert tallies["large"].calls >= 2


def test_each_heuristic_runs_on_one_side_while_a_scout_lives(two_heuristics, monkeypatch):
    monkeypatch.setattr(schedule, "FOR_SCOUT", ("useful",))
    search = new_search(wavy())
    search.heuristics.divide(is_scout=False)
    search.run.clock.work += 1
    search.heuristics.run(search.formulation.box, np.ones(2))
    assert "useful" not in search.run.clock.tallies
    assert search.run.clock.tallies["useless"].calls > 0
    search.heuristics.reunite()
    search.run.clock.work += 1
    search.heuristics.run(search.formulation.box, np.ones(2))
    assert search.run.clock.tallies["useful"].calls > 0


def test_a_tree_that_prunes_half_of_its_nodes_is_closing():
    judge = new_search(wavy()).heuristics.demand
    for _ in range(300):
        judge.note_children(2)
    assert not judge.is_tree_closing
    for children in [2, 0] * 150:
        judge.note_children(children)
    assert judge.is_tree_closing
