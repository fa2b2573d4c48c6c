"""The installed command, from the model file to the answer."""

import json
import os
import signal
import subprocess
import sys
from dataclasses import fields
from pathlib import Path

import pytest

from nlsolver.options import Options


def test_the_log_ends_with_the_named_solution(nlsolve, small):
    log = nlsolve(small).stdout
    assert "maximize; 3 variables (0 binary, 1 integer), 2 constraints (1 nonlinear)" in log
    assert ["n", "2"] in [line.split() for line in log.splitlines()]
    assert "Status     optimal" in log
    assert "\x1b" not in log


def test_an_answer_can_be_checked_and_started_from(nlsolve, small):
    nlsolve(small, "--json", "answer.json")
    answer = json.loads(Path("answer.json").read_text())
    assert (answer["status"], answer["sense"], answer["bound_is_proven"]) == ("optimal", "maximize", True)
    assert answer["variables"] == pytest.approx({"x": 3, "n": 2, "z": 6.5}, abs=1e-4)
    assert nlsolve("check", small, "answer.json").stdout.startswith("Feasible")
    done = nlsolve(small, "--start", "answer.json", "--json", "-", "--quiet")
    assert json.loads(done.stdout)["incumbents"][0][1] == pytest.approx(6.5, abs=1e-4)
    assert done.stderr == ""


def test_check_names_what_is_violated(nlsolve, small):
    Path("point.inc").write_text("x.l = 3; n.l = 2.5; z.l = 8;")
    lines = [line.split() for line in nlsolve("check", small, "point.inc", code=1).stdout.splitlines()]
    assert lines[2:] == [["1", "constraint", "room"], ["0.5", "integrality", "n"]]


def test_convert_keeps_the_optimum(nlsolve, small):
    nlsolve("convert", small, "a.nl")
    nlsolve("convert", "a.nl", "b.osil.gz")
    assert json.loads(nlsolve("b.osil.gz", "--json", "-").stdout)["objective"] == pytest.approx(6.5, abs=1e-4)


def test_a_script_reads_the_marginals_of_one_solve_and_solves_again(nlsolve, small):
    small.write_text(
        "Positive Variables x; Variables z; Scalar need / 3 /; Equations cost, demand;\n"
        "cost.. z =E= sqr(x);\ndemand.. x =G= need;\nModel m / all /;\n"
        "Solve m using NLP minimizing z;\nneed = demand.m;\nSolve m using NLP minimizing z;\n"
    )
    answer = json.loads(nlsolve(small, "--json", "-").stdout)
    assert [solve["objective"] for solve in answer["solves"]] == pytest.approx([9, 36], abs=1e-3)


def test_the_time_limit_ends_a_script_that_loops(nlsolve, small):
    small.write_text("Scalar k / 0 /;\nwhile(1, k = k + 1);\n" + small.read_text())
    assert json.loads(nlsolve(small, "--json", "-", "--time-limit", 0).stdout)["status"] == "time_limit"


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
def test_a_full_disk_is_not_a_bug(nlsolve, small):
    with open("/dev/full", "w") as full:
        done = subprocess.run([nlsolve.path, small, "--json", "-", "-q"], stdout=full, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (2, b"nlsolve: cannot write: no space left on device\n")


def test_bad_input_gets_a_located_message(nlsolve, small):
    small.rename("small.osil").write_text("<osil>\n<instanceData>\n</osil>")
    done = nlsolve("small.osil", "--json", "answer.json", code=2)
    assert done.stderr.startswith("small.osil:3:")
    assert os.listdir() == ["small.osil"]
    assert "Did you mean convert?" in nlsolve("convrt", "a", "b", code=2).stderr


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_gives_the_best_point_and_a_proven_bound(nlsolve, hard, number):
    with nlsolve.start(hard, "--json", "-", "--report", "page.html", "--time-limit", 60) as process:
        rows = (line.split() for line in process.stderr)
        next(row for row in rows if len(row) > 6 and row[5].endswith("%"))  # a better point, with a bound
        process.send_signal(number)
        answer = json.loads(process.communicate()[0])
    assert (process.returncode, answer["status"], answer["bound_is_proven"]) == (130, "interrupted", True)
    assert answer["bound"] < answer["objective"]
    assert "pick59" in Path("page.html").read_text()


def test_a_terminal_gets_a_live_line(nlsolve, hard):
    screen, terminal = os.openpty()
    command = [nlsolve.path, hard, "--time-limit", "60"]
    with subprocess.Popen(command, stdout=terminal, env=os.environ | {"TERM": "xterm"}) as process:
        os.close(terminal)
        shown = b""
        while b"\x1b[2K" not in shown:  # a line is erased
            shown += os.read(screen, 4096)
        process.send_signal(signal.SIGINT)
        while b"Status" not in shown:
            shown += os.read(screen, 4096)
    os.close(screen)
    assert b"\x1b[?25h" in shown  # the cursor is back


def test_the_report_keeps_names_as_text(nlsolve, small):
    nlsolve("convert", small, "a.nl")
    Path("a.col").write_text(Path("a.col").read_text().replace("x\n", "</td><script>alert(1)</script>\x1b[2J\n"))
    assert "\x1b" not in nlsolve("a.nl").stdout
    nlsolve("a.nl", "--report", "page.html", "--marginals")
    page = Path("page.html").read_text()
    assert "&lt;script&gt;alert(1)" in page
    assert page.count("<script>") == 1
    assert all(part in page for part in ("Convergence", "Time by stage", 'type="search"', "marginal"))
    assert "http" not in page


def test_help_fits_a_screen_and_the_list_has_every_option(nlsolve):
    lines = nlsolve("--help").stdout.splitlines()
    assert len(lines) <= 40
    assert max(map(len, lines)) <= 80
    listed = {line.split()[0] for line in nlsolve("-=").stdout.splitlines()}
    assert listed >= {option.name for option in fields(Options)}


def test_a_plain_solve_loads_nothing_that_it_does_not_need(small):
    command = [sys.executable, "-X", "importtime", "-m", "nlsolver", small, "--json", "-"]
    loaded = {
        line.split()[-1] for line in subprocess.run(command, capture_output=True, text=True).stderr.split("\n") if line
    }
    assert "nlsolver.methods.solve" in loaded
    assert not loaded & {"rich", "scipy.optimize", "networkx", "psutil", "nlsolver.explain", "nlsolver.bench"}
    assert not loaded & {"nlsolver.logic.restating", "nlsolver.backends.mip", "nlsolver.heuristics.submip", "fractions"}


@pytest.mark.parametrize("command", [("top.gms", "--json"), ("convert", "top.gms"), ("inspect", "top.gms", "--json")])
def test_an_included_file_is_never_written_over(nlsolve, small, command):
    text = small.read_text()
    Path("top.gms").write_text("$include small.gms\n")
    assert "would be lost" in nlsolve(*command, "small.gms", code=2).stderr
    assert small.read_text() == text


def test_outputs_are_tested_before_reading_and_only_an_answer_may_replace_its_start(nlsolve, small):
    Path("bad.gms").write_text("not a model")
    Path("start.inc").write_text("x.l = 1;\n")
    assert "folder does not exist" in nlsolve("bad.gms", "--checkpoint", "no/such.ckpt", code=2).stderr
    assert "different files" in nlsolve(small, "--checkpoint", "one", "--json", "one", code=2).stderr
    assert "would be lost" in nlsolve(small, "--start", "start.inc", "--json", "start.inc", code=2).stderr
    nlsolve(small, "--json", "answer.json")
    nlsolve(small, "--json", "answer.json", "--start", "answer.json")
