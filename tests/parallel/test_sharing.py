import os
import pickle
import signal
import subprocess
import sys
import time

import psutil
import pytest
from tree_models import market_split, solved

import nlsolver
from nlsolver.backends import processes
from nlsolver.clock import Stop
from nlsolver.heuristics.schedule import Schedule
from nlsolver.methods import global_method
from nlsolver.parallel import sharing, team
from nlsolver.result import Status
from nlsolver.search.root import Root

pytestmark = pytest.mark.skipif(os.name != "posix", reason="workers need a POSIX system")
PROBLEM, OPTIMUM = market_split()


@pytest.fixture(autouse=True)
def reports(monkeypatch):
    """Workers start at once, and the main process waits for each answer. Only the tree finds points."""
    heard, believe, exchange = [], team.Team._believe, team.Team.exchange

    def recorded(self, member, report):
        heard.append(report)
        believe(self, member, report)

    def patient(self, is_idle):
        if sum(report.searched for report in heard) < 20:
            team.wait([member.answer for member in self.members if member.answer], 60)
        exchange(self, is_idle)

    monkeypatch.setattr(team.Team, "_believe", recorded)
    monkeypatch.setattr(team.Team, "exchange", patient)
    monkeypatch.setattr(Schedule, "run", lambda *_: None)
    monkeypatch.setattr(sharing.Workers, "visit_root", lambda *_: None)
    monkeypatch.setattr(sharing, "FIRST_WORK", 0.0)
    monkeypatch.setattr(sharing, "LOCAL_PAUSE", 0.005)
    before = set(psutil.Process().children())
    yield heard
    assert set(psutil.Process().children()) <= before


def assert_proven(result):
    assert result.status == "optimal"
    assert result.objective == pytest.approx(OPTIMUM, rel=1e-4)
    assert result.bound <= OPTIMUM + 1e-6


def when_a_worker_holds_nodes(monkeypatch, action):
    hear, done = team.Team._hear, []

    def interfering(self, member):
        hear(self, member)
        if member.count and not done:
            done.append(member)
            action(member)

    monkeypatch.setattr(team.Team, "_hear", interfering)


@pytest.mark.parametrize("forks", [True, False])
def test_workers_share_the_tree(monkeypatch, reports, forks):
    monkeypatch.setattr(processes, "can_fork", lambda: forks and sys.platform == "linux")
    result, notes = solved(PROBLEM, threads=3 if forks else 2)
    assert_proven(result)
    assert sum(report.searched for report in reports) >= 20
    assert "A worker" not in notes


@pytest.mark.parametrize("census_every", [0.0, 1e9])
def test_a_killed_worker_loses_no_node(monkeypatch, census_every):
    monkeypatch.setattr(team, "CENSUS_EVERY", census_every)
    monkeypatch.setattr(team, "CENSUS_SECONDS_A_NODE", 0.0)
    monkeypatch.setattr(team, "wanted_below", lambda *_: float("inf"))
    when_a_worker_holds_nodes(monkeypatch, lambda member: member.link.close())
    result, notes = solved(PROBLEM, threads=2)
    assert_proven(result)
    assert "will be searched again" in notes


def test_no_order_follows_one_that_an_interrupt_has_cut_in_two(monkeypatch):
    submit, orders = team.ThreadPoolExecutor.submit, []

    def interrupted(self, ask, message):
        answer = submit(self, ask, message)
        if isinstance(pickle.loads(message), team.Order):
            orders.append(message)
            if len(orders) == 1:
                raise KeyboardInterrupt
        return answer

    monkeypatch.setattr(team.ThreadPoolExecutor, "submit", interrupted)
    result, _ = solved(PROBLEM, threads=2)
    assert (result.status, len(orders)) == ("interrupted", 1)
    assert result.bound <= OPTIMUM


def test_a_point_that_fails_the_check_prunes_nothing(monkeypatch):
    believe = team.Team._believe

    def misled(self, member, report):
        report.point, report.value, report.nodes = [0.0] * len(PROBLEM.variables), 3.0, []
        report.least, report.count = float("inf"), 0
        believe(self, member, report)

    monkeypatch.setattr(team.Team, "_believe", misled)
    result, notes = solved(PROBLEM, threads=2)
    assert_proven(result)
    assert "fails the check" in notes


def test_an_interrupt_saves_the_nodes_of_the_workers_too(monkeypatch, tmp_path):
    when_a_worker_holds_nodes(monkeypatch, lambda member: signal.raise_signal(signal.SIGINT))
    result, _ = solved(PROBLEM, threads=2, checkpoint=tmp_path / "saved")
    assert result.status == "interrupted"
    assert result.bound <= OPTIMUM
    assert_proven(solved(PROBLEM, threads=1, checkpoint=tmp_path / "saved")[0])


def test_workers_end_with_a_killed_script_that_has_no_main_guard(tmp_path):
    nlsolver.write(PROBLEM, tmp_path / "split.gms")
    (tmp_path / "script.py").write_text(
        "import time, nlsolver\n"
        "from nlsolver.parallel import sharing, team\n"
        "sharing.FIRST_WORK = 0\n"
        "team.Team.exchange = lambda *_: (print('shared', flush=True), time.sleep(100))\n"
        "nlsolver.solve(nlsolver.read('split.gms'), threads=3)\n"
    )
    with subprocess.Popen([sys.executable, "script.py"], cwd=tmp_path, stdout=subprocess.PIPE) as script:
        try:
            assert script.stdout.readline() == b"shared\n"
            workers = psutil.Process(script.pid).children()
        finally:
            script.kill()
        assert len(workers) == 2
        assert script.stdout.read() == b""  # returns once the workers, which share the pipe, have ended


def test_a_cluster_goes_on_when_one_of_its_workers_is_killed(monkeypatch, reports):
    distributed = pytest.importorskip("distributed")
    monkeypatch.setattr(sharing, "CLUSTER_PAUSE", 0.005)
    with distributed.LocalCluster(n_workers=0, host="127.0.0.1", dashboard_address=None) as cluster:
        command = [sys.executable, "-m", "distributed.cli.dask_worker", cluster.scheduler_address, "--no-nanny"]
        command += ["--nthreads=1", "--host=127.0.0.1", "--no-dashboard"]
        workers = {name: subprocess.Popen([*command, f"--name={name}"], stderr=subprocess.DEVNULL) for name in "ab"}
        try:
            cluster.wait_for_workers(2, timeout=120)
            names = {address: state.name for address, state in cluster.scheduler.workers.items()}
            when_a_worker_holds_nodes(monkeypatch, lambda member: workers[names[member.link._address]].kill())
            result, notes = solved(PROBLEM, scheduler=cluster.scheduler_address)
            assert_proven(result)
            assert "will be searched again" in notes
            assert sum(report.searched for report in reports) > 0
            (survivor,) = (psutil.Process(worker.pid) for worker in workers.values() if worker.poll() is None)
            deadline = time.monotonic() + 30
            while survivor.children() and time.monotonic() < deadline:
                time.sleep(0.05)
            assert not survivor.children()
        finally:
            for worker in workers.values():
                worker.kill()
                worker.wait()


def test_a_missing_scheduler_is_reported(tmp_path):
    pytest.importorskip("distributed")
    with pytest.raises(nlsolver.InputError, match="cannot reach the scheduler"):
        solved(PROBLEM, scheduler=tmp_path / "scheduler.json")


def test_workers_finish_the_tree_while_the_main_process_is_held_up(monkeypatch):
    def endless(self, budget):
        while self._run.clock.on_check:
            self._run.clock.check()
            time.sleep(0.001)
        assert not budget or not self._search.tree.remote.team

    monkeypatch.setattr(Root, "run_obbt", endless)
    monkeypatch.setattr(global_method, "FIRST_TURN", 0.01)
    result, notes = solved(PROBLEM, threads=3, time_limit=120)
    assert_proven(result)
    assert "3 processes" in notes


def test_nodes_lent_just_before_a_limit_still_count_for_the_bound(monkeypatch):
    order, seen = team.Team._order, []

    def stopping(self, member, now):
        order(self, member, now)
        if member.count and not seen:
            seen.append((member.least, self._tree.remote.least))
            raise Stop(Status.NODE_LIMIT)

    monkeypatch.setattr(team.Team, "_order", stopping)
    assert solved(PROBLEM, threads=2)[0].status == "node_limit"
    assert seen[0][0] == seen[0][1] < float("inf")
