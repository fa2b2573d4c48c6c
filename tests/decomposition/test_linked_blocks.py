"""The decomposition agrees with the one tree, alone and with workers, and is watched."""

import os
from random import Random

import psutil
import pytest
from families import linked_blocks
from tree_models import Notes, solved

from nlsolver.decomposition import linked_blocks as turns
from nlsolver.decomposition.blocks import crew
from nlsolver.decomposition.blocks.points.finder import PointFinder
from nlsolver.decomposition.blocks.regions.solver import RegionSolver
from nlsolver.errors import CutOff
from nlsolver.methods.solve import solve_problem
from nlsolver.options import Options
from nlsolver.parallel import sharing
from nlsolver.search.root import Root
from nlsolver.state.debug_solution import DebugSolution
from nlsolver.state.incumbent import Incumbent

GAP = 2e-3


def model(seed):
    return linked_blocks.build(Random(seed), periods=8).problem


def by_blocks(problem, **options):
    with linked_blocks.patched():
        result, notes = solved(problem, **{"threads": 1, "gap": GAP, "node_limit": 3000, **options})
    assert "The model has 8 blocks" in notes
    return result, notes


def assert_agrees(result, problem):
    reference, _ = solved(problem, threads=1, gap=GAP, decomposition=False, node_limit=1000)
    assert result.status == "optimal"
    assert result.bound <= reference.objective + 1e-7
    assert reference.bound <= result.objective + 1e-7


@pytest.mark.parametrize("seed", [2, 3, 4, 5])
def test_agrees_with_one_tree(seed):
    result, notes = by_blocks(model(seed))
    assert_agrees(result, model(seed))
    assert "The blocks have brought the bound to" in notes


def test_the_blocks_of_a_large_model_go_before_the_root_s_cuts(monkeypatch):
    problem = model(3)
    solve = Root.solve
    solved_roots = []
    monkeypatch.setattr(turns, "MIN_SLOW_ROOT_SIZE", 0)
    monkeypatch.setattr(Root, "solve", lambda root, work: solved_roots.append(root._run.problem) or solve(root, work))
    result, notes = solved(problem, threads=1, gap=GAP, node_limit=3000)
    assert "The blocks have brought the bound to" in notes
    assert solved_roots
    assert not any(one is problem for one in solved_roots)
    assert_agrees(result, model(3))


def test_unfinished_sub_solves_leave_a_valid_bound():
    result, _ = by_blocks(model(4), node_limit=8)
    assert result.status == "node_limit"
    assert result.bound <= by_blocks(model(4))[0].objective


def test_a_checkpoint_keeps_the_bound_of_the_blocks(tmp_path):
    first, _ = by_blocks(model(4), node_limit=8, checkpoint=tmp_path / "saved")
    second, _ = solved(model(4), threads=1, node_limit=0, checkpoint=tmp_path / "saved")
    assert second.bound >= first.bound


def test_the_watch_sees_a_false_bound_of_a_block(monkeypatch):
    problem = model(4)
    best = list(by_blocks(problem)[0].variables.values())
    answer = RegionSolver.answer

    def too_high(self, task):
        true = answer(self, task)
        return true._replace(bound=true.bound + 0.3)

    monkeypatch.setattr(RegionSolver, "answer", too_high)
    offer = Incumbent.offer  # the whole model gets no point, or the watched one would be no better
    monkeypatch.setattr(Incumbent, "offer", lambda self, *point: self._original is not problem and offer(self, *point))
    with linked_blocks.patched(), pytest.raises(CutOff, match="blocks"):
        solve_problem(problem, Options(threads=1, node_limit=50), Notes(), DebugSolution(problem, best))


@pytest.mark.skipif(os.name != "posix", reason="workers need a POSIX system")
def test_workers_solve_the_blocks_and_one_may_be_lost(monkeypatch):
    before, hand_out, jobs = set(psutil.Process().children()), crew.Crew._hand_out, []

    def killing(self, job):
        hand_out(self, job)
        is_taken = job.region.is_busy
        jobs.extend([job] * is_taken)
        if is_taken and len(jobs) == 2:
            self._owners[job.task.key].link.close()

    monkeypatch.setattr(crew.Crew, "_hand_out", killing)
    result, notes = by_blocks(model(4), threads=2)
    assert_agrees(result, model(4))
    assert "Solving the blocks in 2 processes" in notes
    assert "its blocks are solved again" in notes
    assert len(jobs) > 2
    assert set(psutil.Process().children()) <= before


@pytest.mark.skipif(os.name != "posix", reason="workers need a POSIX system")
def test_the_workers_go_on_while_a_heuristic_runs(monkeypatch):
    follow, hand_out, jobs = PointFinder.follow, crew.Crew._hand_out, []
    enough = 2 * crew.MAX_QUEUED + 1  # more than the queues hold
    works = []

    def counting(self, job):
        hand_out(self, job)
        jobs.extend([job] * job.region.is_busy)

    def until_enough_jobs(self, lead):
        clock = self._search.run.clock
        if not works:
            works.append(clock.work)
            while len(jobs) < enough:
                clock.check()
            works.append(clock.work)
        follow(self, lead)

    monkeypatch.setattr(turns, "MIN_SHARED_TRIAL_VARIABLES", 0)
    monkeypatch.setattr(crew.Crew, "_hand_out", counting)
    monkeypatch.setattr(PointFinder, "follow", until_enough_jobs)
    result, _ = by_blocks(model(2), threads=2, time_limit=200)
    assert_agrees(result, model(2))
    assert works[0] == works[1]


@pytest.mark.skipif(os.name != "posix", reason="workers need a POSIX system")
def test_the_tree_gets_its_workers_back_from_blocks_that_do_not_pay(monkeypatch):
    settings = {"FIRST_WORK": 0, "FIRST_WORK_PER_SIZE": 0, "MAX_WAIT": 0, "MIN_SHARED_TRIAL_VARIABLES": 0}
    for name, value in (settings | {"MAX_IDLE_TURNS": 0}).items():
        monkeypatch.setattr(turns, name, value)
    monkeypatch.setattr(sharing, "FIRST_WORK", 0)
    _, notes = solved(model(4), threads=2, gap=0, node_limit=500)
    assert notes.index("Solving the blocks in 2 processes") < notes.index("Searching in 2 processes")


def test_a_cluster_solves_the_blocks():
    distributed = pytest.importorskip("distributed")
    settings = {"n_workers": 1, "threads_per_worker": 2, "processes": False, "protocol": "tcp://"}
    with distributed.LocalCluster(host="127.0.0.1", dashboard_address=None, **settings) as cluster:
        result, notes = by_blocks(model(4), threads=0, scheduler=cluster.scheduler_address)
    assert_agrees(result, model(4))
    assert "Solving the blocks in 2 processes" in notes
    assert "A worker has ended" not in notes
