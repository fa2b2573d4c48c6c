import pytest
from faulty_lp import answer_every_lp

from nlsolver.cli.main import run
from nlsolver.plugins import Plugin
from nlsolver.presolve import chain
from nlsolver.presolve.reduction import Keeps, Reduction
from nlsolver.search import preparation


def point_file(folder, x=3, n=2):
    path = folder / "point.gms"
    path.write_text(f"x.l = {x}; n.l = {n}; z.l = {x * n + 0.5};\n")
    return path


def test_sound_solve_says_so(nlsolve, small, tmp_path):
    assert "No step has wrongly cut off the watched point" in nlsolve(small, "--watch", point_file(tmp_path)).stdout


def test_infeasible_point_is_refused(nlsolve, small, tmp_path):
    assert "not feasible: see room" in nlsolve(small, "--watch", point_file(tmp_path, n=3), code=2).stderr


def test_faulty_reduction_is_named(small, tmp_path, monkeypatch, capsys):
    def guess_bounds(work):
        for variable in work.variables.values():
            variable.upper = min(variable.upper, 2.0)
        return 1

    monkeypatch.setattr(
        preparation,
        "REDUCTIONS",
        [Plugin("guess_bounds", Reduction(guess_bounds, Keeps.EVERY_POINT)), *chain.REDUCTIONS],
    )
    assert run([str(small), "--watch", str(point_file(tmp_path))]) == 1
    assert "presolve (guess_bounds) cuts off the watched point: it misses z by 4.5" in capsys.readouterr().err


@pytest.mark.parametrize("method", ["global", "lago"])
def test_faulty_bound_is_named(method, small, tmp_path, monkeypatch, capsys):
    answer_every_lp(monkeypatch, -1.0)
    assert run([str(small), "--watch", str(point_file(tmp_path)), "--method", method, "--no-obbt"]) == 1
    assert "the LP or a cut gives the bound 1 to a region that holds the watched point" in capsys.readouterr().err


def test_point_that_presolve_improves_on_is_no_fault(tmp_path):
    model, point = tmp_path / "slack.gms", tmp_path / "point.gms"
    model.write_text(
        "Variables x, z; Equations e; e.. z =G= sqr(x - 1); Model m / all /; Solve m using NLP minimizing z;\n"
    )
    point.write_text("x.l = 1; z.l = 5;\n")
    assert run([str(model), "--watch", str(point)]) == 0
