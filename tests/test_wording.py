import pytest

import nlsolver


def test_the_log_counts_one_in_the_singular(capsys):
    model = nlsolver.Model()
    model.minimize(nlsolver.sin(model.variable("x", 0, 9)))
    nlsolver.solve(model, log=True)
    printed = capsys.readouterr().out
    assert printed.count(" 1 variable (") == 2
    assert "1 nonlinear term\n" in printed


def test_a_message_has_the_right_article(tmp_path):
    (tmp_path / "m.mod").write_text("var x; minimize cost: x; problem cost; solve;")
    (tmp_path / "m.dat").write_text("param cost := 1;")
    with pytest.raises(nlsolver.InputError, match="cost is an objective"):
        nlsolver.read(tmp_path / "m.mod", tmp_path / "m.dat")
