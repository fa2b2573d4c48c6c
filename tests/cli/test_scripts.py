"""What the command line gives a model file, and what it keeps when the file fails."""

import json

import pytest

from nlsolver.cli.main import run

MODEL = """$if not set cap $set cap 1
$if not set seed $set seed 0
Variable z; Equation e; e.. z =l= %cap% + %seed%; Model m / e /; Solve m using lp maximizing z;
"""


@pytest.fixture
def solve(tmp_path, capsys):
    """Gives the exit code, the JSON answer if there is one, and standard error."""

    def solve_text(text, *flags, name="m.gms"):
        (tmp_path / name).write_text(text)
        answer = tmp_path / "answer.json"
        code = run([str(tmp_path / name), "-q", "--threads", "1", "--json", str(answer), *map(str, flags)])
        return code, json.loads(answer.read_text()) if answer.exists() else None, capsys.readouterr().err

    return solve_text


def test_double_dash_parameters(solve):
    assert solve(MODEL, "--CAP=5", "--define", "seed=2")[1]["objective"] == pytest.approx(7)


def test_a_flag_of_the_solver_is_not_a_parameter_and_says_so(solve):
    _, answer, errors = solve(MODEL, "--seed=2")
    assert answer["objective"] == pytest.approx(1)
    assert "--define seed=" in errors


@pytest.mark.parametrize(
    ("text", "flag", "message"),
    [(MODEL, "--timelimit=5", "Did you mean --time-limit?"), ("$setDDList cap\n" + MODEL, "--n=5", "takes no --n")],
)
def test_a_parameter_that_the_model_lacks_is_refused(solve, text, flag, message):
    code, answer, errors = solve(text, flag)
    assert (code, answer, message in errors) == (2, None, True)


@pytest.mark.parametrize("rest", ["abort 'no good';", "Scalar a; a = 1/(z.l - z.l);", "a = 1;"])
def test_the_answer_and_the_report_are_written_whatever_follows_the_solve(solve, tmp_path, rest):
    code, answer, errors = solve(MODEL + rest, "--report", tmp_path / "r.html")
    assert (code, answer["status"]) == (2, "optimal")
    assert "m.gms:4:" in answer["script_error"]
    assert answer["script_error"] in errors
    assert (tmp_path / "r.html").exists()


def test_the_output_folder_may_hold_the_model_but_not_replace_it(solve, tmp_path):
    text = MODEL + "File a / 'a.txt' /, b / 'm.gms' /; put a z.l:0:0 / b 'lost' /;"
    code, _, errors = solve(text, "--output-dir", tmp_path)
    assert (code, (tmp_path / "a.txt").read_text(), (tmp_path / "m.gms").read_text()) == (0, "1\n", text)
    assert "m.gms is not written" in errors


def test_the_answer_is_written_when_the_reader_of_the_output_has_gone(solve, monkeypatch):
    def gone(self, text):
        raise BrokenPipeError("gone")

    monkeypatch.setattr("nlsolver.cli.session.Session.display", gone)
    code, answer, _ = solve(MODEL + "display z.l;")
    assert (code, answer["status"]) == (141, "optimal")
