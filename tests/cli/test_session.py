"""The command's own part of a run, with a scripted reader and solver in place of the real ones."""

import contextlib
import json
import os
import signal
import time

import pytest

import nlsolver
from nlsolver import Result, Solution, Status, api, parsers
from nlsolver.cli.main import run
from nlsolver.result import Progress

BEST = Solution(3.0, {"x": 3.0, "flow(a,b)": 0.0})


def small_problem():
    model = nlsolver.Model("small")
    model.maximize(model.variable("x", 0, 3) + model.variable("flow(a,b)", 0, 0))
    return model.problem()


@pytest.fixture
def solves(monkeypatch, tmp_path):
    """The (problem, options) of each solve."""
    calls = []

    def solve(problem, options, observer, watched):
        calls.append((problem, options))
        os.write(1, b"a library's banner\n")
        return Result(Status.OPTIMAL, "maximize", 3.0, 3.0, True, BEST.variables)

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(api, "solve_observed", solve)
    monkeypatch.setattr(parsers, "run", lambda *files, host, invocation: host.solve(small_problem(), False))
    return calls


def answer_of(capfd, *flags, code=0):
    assert run(["m.gms", "--json", "-", *flags]) == code
    return json.loads(capfd.readouterr().out)


def wait(*_, **__):
    time.sleep(30)
    raise AssertionError("the run was not stopped")


def test_standard_output_holds_the_json_answer_alone(solves, capfd):
    assert answer_of(capfd)["variables"] == BEST.variables


def test_flags_beat_the_option_file_which_beats_the_model(solves, capfd, monkeypatch, tmp_path):
    problem = small_problem()
    problem.options.update(gap=0.5, seed=1, node_limit=7)
    monkeypatch.setattr(parsers, "run", lambda *files, host, invocation: host.solve(problem, False))
    (tmp_path / "o.opt").write_text("* comment\ngap 0.25\nSeed = 2 # why\n")
    answer_of(capfd, "--seed", "3", "--options", "o.opt", "--option", "abs-gap=2")
    options = solves[0][1]
    assert (options.gap, options.seed, options.node_limit, options.abs_gap) == (0.25, 3, 7, 2)


def test_time_spent_before_the_solve_comes_off_the_limit(solves):
    run(["m.gms", "--time-limit", "100"], started=time.perf_counter() - 40)
    assert solves[0][1].time_limit <= 60


@pytest.mark.parametrize(("flag", "status"), [("--time-limit=0", "time_limit"), ("--memory-limit=1", "memory_limit")])
def test_limits_hold_while_reading(solves, capfd, monkeypatch, flag, status):
    monkeypatch.setattr(parsers, "run", wait)
    assert answer_of(capfd, flag)["status"] == status


@pytest.mark.parametrize(
    ("number", "status", "code"),
    [(signal.SIGINT, "interrupted", 130), (signal.SIGTERM, "interrupted", 130), (None, "time_limit", 0)],
)
def test_a_solver_that_is_cut_off_leaves_its_best_point(solves, capfd, monkeypatch, number, status, code):
    def solve(problem, options, observer, watched):
        observer.incumbent(BEST)
        observer.progress(Progress(0.1, 5, 2, 3.0, 4.0))
        if number:
            signal.raise_signal(number)
        wait()

    monkeypatch.setattr(api, "solve_observed", solve)
    answer = answer_of(capfd, "--time-limit", "20" if number else "0.05", code=code)
    assert (answer["status"], answer["variables"], answer["bound"]) == (status, BEST.variables, 4.0)
    assert not answer["bound_is_proven"]


def test_a_script_that_is_cut_short_does_not_pass_for_solved(solves, capfd, monkeypatch):
    def script(*files, host, invocation):
        host.solve(small_problem(), False)
        signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(parsers, "run", script)
    answer = answer_of(capfd, code=130)
    assert answer["status"] == "interrupted"
    assert answer["solves"][0]["status"] == "optimal"


def test_time_spent_on_explanations_does_not_cut_a_script_short(solves, capfd, monkeypatch):
    def explain(result, *_):
        time.sleep(1.5)
        result.stage_seconds["explanations"] = 1.5

    def script(*files, host, invocation):
        host.solve(small_problem(), False)
        time.sleep(0.1)

    monkeypatch.setattr(api, "explain_result", explain)
    monkeypatch.setattr(parsers, "run", script)
    assert answer_of(capfd, "--explain", "--time-limit", "0.5")["status"] == "optimal"


def test_an_interrupt_that_a_library_swallows_is_raised_again(solves, capfd, monkeypatch):
    def solve(problem, options, observer, watched):
        observer.incumbent(BEST)
        with contextlib.suppress(KeyboardInterrupt):
            signal.raise_signal(signal.SIGINT)
        wait()

    monkeypatch.setattr(api, "solve_observed", solve)
    assert answer_of(capfd, code=130)["variables"] == BEST.variables


def test_an_interrupt_that_breaks_an_import_is_still_an_interrupt(solves, capfd, monkeypatch):
    def solve(*_):
        with contextlib.suppress(KeyboardInterrupt):
            signal.raise_signal(signal.SIGINT)
        raise ImportError

    monkeypatch.setattr(api, "solve_observed", solve)
    assert answer_of(capfd, code=130)["status"] == "interrupted"


def test_the_answer_stands_when_its_explanation_is_interrupted(solves, capfd, monkeypatch):
    monkeypatch.setattr(api, "explain_result", lambda *_: signal.raise_signal(signal.SIGINT))
    assert answer_of(capfd, "--explain", code=130)["status"] == "optimal"


def test_a_start_file_is_matched_by_name(solves, capfd, tmp_path):
    (tmp_path / "s.json").write_text('{"X": 2, "Flow[\'a\', \'b\']": 1, "other": 5}')
    assert run(["m.gms", "--start", "s.json"]) == 0
    assert [variable.start for variable in solves[0][0].variables] == [2, 1]
    assert "no variable other" in capfd.readouterr().err


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--json", "absent/a.json"], "folder does not exist"),
        (["--json", ""], "is empty"),
        (["--time-limt", "3"], "Did you mean --time-limit?"),
        (["--option", "gaps=1"], "Did you mean gap?"),
        (["--option", "gap"], "has no value"),
        (["--gap", "-1"], "must be a number from 0 to 1"),
        (["--start", "absent.json"], "no such file"),
    ],
)
def test_bad_usage_is_refused_before_the_solve(solves, capfd, flags, message):
    assert run(["m.gms", *flags]) == 2
    assert message in capfd.readouterr().err
    assert not solves


def test_an_output_never_replaces_an_input(solves, tmp_path):
    (tmp_path / "m.gms").write_text("model")
    assert run(["m.gms", "--json", "./m.gms"]) == 2
    assert (tmp_path / "m.gms").read_text() == "model"
