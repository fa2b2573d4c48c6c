"""Models that are infeasible only because a function is undefined."""

import nlsolver
from nlsolver import Model, exp, log, sqrt
from nlsolver.cli.main import run


def perspective(budget):
    model = Model()
    y, v, z = model.binary("y"), model.variable("v", 0, 2), model.variable("z", 0, 9)
    model.constrain(y * exp(v / y) <= z, "cost")
    model.constrain(sqrt(z) <= 5, "harmless")
    model.constrain(5 * y <= budget, "budget")
    model.minimize(z)
    return model


def test_the_log_and_the_explanation_name_the_constraint(tmp_path, capsys):
    nlsolver.write(perspective(3), tmp_path / "m.gms")
    run([str(tmp_path / "m.gms"), "--threads", "1"])
    assert "infeasible only because a function is undefined, in cost." in capsys.readouterr().out
    run([str(tmp_path / "m.gms"), "--threads", "1", "--explain"])
    assert "a function is undefined in:\n  cost\n" in capsys.readouterr().out


def test_the_objective_can_be_what_is_undefined():
    model = Model()
    x = model.variable("x", -5, 5)
    model.constrain(x <= -1)
    model.minimize(log(x))
    assert nlsolver.solve(model, threads=1).to_json()["undefined_constraints"] == ["the objective"]


def test_an_ordinary_contradiction_is_not_blamed_on_a_domain():
    too_costly = perspective(6)
    too_costly.constrain(too_costly["z"] <= 0.5)
    for model in (perspective(-1), too_costly):
        result = nlsolver.solve(model, threads=1)
        assert (result.status, result.undefined_constraints) == ("infeasible", [])
