import csv
import json
import signal
import sys
import time
from pathlib import Path

import psutil
import pytest

ANSWER = """
names = open("model.col").read().split()
point = dict(x0={x}, x1=0, x2={n})
lines = ["done", "", "Options", 3, 1, 1, 0, 1, 0, 3, 3, *(point[name] for name in names), "objno 0 {code}"]
open("model.sol", "w").write("".join(f"{{line}}\\n" for line in lines))
"""


def program(name, source):
    """A stand-in for a solver that speaks the AMPL protocol."""
    Path(name).write_text(f"#!{sys.executable}\n{source}")
    Path(name).chmod(0o755)
    return f"--solver=ampl:./{name}"


def results(folder="bench-results"):
    with open(f"{folder}/results.csv", newline="") as file:
        return {row["solver"]: row for row in csv.DictReader(file)}


def verdicts():
    return {solver: row["verdict"] for solver, row in results().items()}


def test_every_kind_of_solver_without_and_with_a_start(nlsolve, small, tmp_path):
    (tmp_path / "known.solu").write_text("=opt= small 6.5\n")
    (tmp_path / "start.inc").write_text("x.l = 1; n.l = 3; z.l = 3.5;\n")
    solvers = ["nlsolve", "scip", "bonmin", f"asl=ampl:{nlsolve.path} time_limit={{time_limit}}"]
    done = nlsolve("bench", tmp_path, *(f"--solver={text}" for text in solvers), "--start", "start.inc", "-j", 2)
    expected = {"nlsolve": "solved", "scip": "solved", "bonmin": "found", "asl": "solved"}
    assert verdicts() == expected | {f"{solver} + start": verdict for solver, verdict in expected.items()}
    assert all(float(row["objective"]) == pytest.approx(6.5, abs=1e-4) for row in results().values())
    assert "with start point" in done.stdout
    assert "small,MINLP,scip,1,2,3,1,1,1,6.5" in Path("bench-results/results.trc").read_text()
    assert "Performance profile" in Path("bench-results/report.html").read_text()


def test_library_names_from_a_local_copy(nlsolve, small, tmp_path):
    (tmp_path / "instancedata.csv").write_text("name;nvars\nsmall;3\nbig;900\n")
    (tmp_path / "minlplib.solu").write_text("=opt= small 7.5\n")
    nlsolve("bench", "--where", "nvars<10", "--library", tmp_path, "--solver", "scip")
    assert results()["scip"]["reason"] == "optimal, though 7.5 is known"


def test_wrong_answers_and_crashes_never_count(nlsolve, small):
    nlsolve(
        *("bench", small),
        program("right", ANSWER.format(x=3, n=2, code=0)),
        program("outside", ANSWER.format(x=3, n=3, code=0)),
        program("early", ANSWER.format(x=1, n=3, code=0)),
        program("denies", ANSWER.format(x=0, n=0, code=200)),
        program("limited", ANSWER.format(x=3, n=3, code=400)),
        program("crashes", "import os; os.kill(os.getpid(), 9)"),
        program("garbles", "open('model.sol', 'w').write('Options\\n3\\n1')"),
    )
    assert verdicts() == {
        "right": "solved",
        "limited": "open",
        "crashes": "failed",
        "garbles": "failed",
        **dict.fromkeys(("outside", "early", "denies"), "wrong"),
    }


def test_limits_hold_and_no_process_is_left(nlsolve, small, tmp_path):
    stays = (
        "import subprocess, sys, time\n"
        "child = subprocess.Popen([sys.executable, '-c', 'import time; time.sleep(60)'])\n"
        f"open({str(tmp_path / 'pid')!r}, 'w').write(str(child.pid))\n"
        "time.sleep(60)"
    )
    eats = "import time; held = b'x' * 120_000_000; time.sleep(60)"
    nlsolve("bench", small, program("stays", stays), program("eats", eats), "-t", 1.5, "--memory-limit", 80, "-j", 2)
    assert [row["status"] for row in results().values()] == ["time_limit", "memory_limit"]
    child = int(Path("pid").read_text())
    assert not psutil.pid_exists(child) or psutil.Process(child).status() == psutil.STATUS_ZOMBIE


def test_resumes_after_an_interruption(nlsolve, small, tmp_path):
    right = ANSWER.format(x=3, n=2, code=0)
    slow_at_first = (
        f"import os, time\nif not os.path.exists({str(tmp_path / 'began')!r}):\n"
        f"    os.mkdir({str(tmp_path / 'began')!r}); time.sleep(60)\n{right}"
    )
    command = ["bench", small, program("first", right), program("second", slow_at_first)]
    with nlsolve.start(*command) as process:
        while "1/2" not in (line := process.stdout.readline()):
            assert line
        while not Path("began").exists() and process.poll() is None:
            time.sleep(0.02)
        process.send_signal(signal.SIGTERM)
        assert process.wait(30) == 130
    with open("bench-results/runs.jsonl", "a") as journal:
        journal.write('\n{"cut short')
    assert "Keeping 1 finished run " in nlsolve(*command).stdout
    assert verdicts() == {"first": "solved", "second": "solved"}
    small.write_text(small.read_text() + "* changed\n")
    assert "Keeping" not in nlsolve(*command).stdout


def test_fails_when_worse_than_saved_results(nlsolve, small):
    solver = program("peer", ANSWER.format(x=3, n=2, code=0))
    nlsolve("bench", small, solver, "--out", "saved")
    assert "No worse" in nlsolve("bench", small, solver, "--baseline", "saved", "--slowdown", 1000).stdout
    program("peer", ANSWER.format(x=3, n=2, code=400))
    done = nlsolve("bench", small, solver, "--baseline", "saved/results.csv", "--fresh", code=1)
    assert "peer on small: was solved, is found" in done.stdout


def test_names_stay_text(nlsolve, small):
    name = "=1+<img src=x>"
    program("peer", ANSWER.format(x=3, n=2, code=0))
    nlsolve("bench", small.rename(small.with_name(f"{name}.gms")), "--solver", "@<b>=ampl:./peer")
    assert results()["'@<b>"]["model"] == f"'{name}"
    page = Path("bench-results/report.html").read_text()
    assert "&lt;img" in page
    assert "<img" not in page
    assert "<b>" not in page
    assert json.loads(Path("bench-results/runs.jsonl").read_text())["model"] == name


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--solver", "skip"], "Did you mean scip?"),
        (["--solver", "nlsolve gaps=0"], "Did you mean gap?"),
        (["--solver", "ampl:./absent"], "cannot find the program"),
        (["--out", "small.gms/below"], "cannot make the folder"),
        (["absent.gms"], "no such file"),
    ],
)
def test_bad_usage_is_refused_before_any_run(nlsolve, small, flags, message):
    assert message in nlsolve("bench", small, *flags, code=2).stderr


def test_runs_on_a_cluster(nlsolve, small):
    distributed = pytest.importorskip("distributed")
    Path("known.solu").write_text("=opt= small 6.5\n")
    with distributed.LocalCluster(n_workers=1, threads_per_worker=2, host="127.0.0.1", dashboard_address=None) as pool:
        solvers = ["--solver=nlsolve", "--solver=other=nlsolve seed=1"]
        nlsolve("bench", small.name, *solvers, "--solu=known.solu", "--scheduler", pool.scheduler_address)
    assert verdicts() == {"nlsolve": "solved", "other": "solved"}
    assert ["optimal" in log.read_text() for log in Path("bench-results/logs").iterdir()] == [True, True]


def test_a_worse_point_is_not_printed_as_found_after_a_proof(nlsolve, small):
    done = nlsolve("bench", small, "--solver=nlsolve", program("weak", ANSWER.format(x=1, n=1, code=100)))
    assert [line.split()[3] for line in done.stdout.splitlines() if "/2 small" in line] == ["solved", "open"]
