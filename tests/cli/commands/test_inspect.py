import json

import pytest

from nlsolver.cli.main import run

MODEL = """
Variables x, y, u, v, turn, z; Binary variable b;
Equations cost, area, decay, cap, loose;
cost.. z =e= sqr(x) + x*y + sqr(y) + 5000*b + u*log(v);
area.. u*v =e= 2;
decay.. log(x + y) =g= 0.001*b;
cap.. x + 2*y =l= 4;
loose.. arctan(turn) + x =e= y;
x.lo = 0; x.up = 100; y.lo = 0; u.lo = 1; u.up = 3; v.lo = 1; v.up = 4;
Model m /all/; Solve m using minlp minimizing z;
"""


@pytest.fixture
def model(tmp_path):
    (path := tmp_path / "m.gms").write_text(MODEL)
    return str(path)


def test_json(model, capsys):
    assert run(["inspect", model, "--no-presolve", "--json", "-"]) == 0
    report = json.loads(capsys.readouterr().out)
    blocks = {(block["kind"], *block["variables"]): block for block in report["blocks"]}
    shapes = {key: (block["curvature"], block["curvature_is_proven"]) for key, block in blocks.items()}
    assert report["sizes"]["binary"] == 1
    assert shapes["quadratic", "u", "v"] == ("indefinite", True)
    assert shapes["nonquadratic", "u", "v"] == ("indefinite", False)
    assert blocks["quadratic", "x", "y"]["curvature"] in ("convex", "concave")
    assert blocks["nonquadratic", "x", "y"]["constraints"] == ["decay"]
    assert report["underestimators"]["quadratic"] >= 3
    assert not report["underestimators"]["are_exact"]
    assert report["bounds"]["y"]["before"] == [0, None]
    assert report["bounds"]["y"]["after"][1] <= 2
    assert report["unbounded_nonconvex"] == [{"name": "turn", "guess": [-1e4, 1e4]}]
    assert report["ranges"]["constraints"] == {
        "least": 0.001,
        "least_in": "decay",
        "greatest": 5000,
        "greatest_in": "cost",
    }


def test_text_and_json_file(model, tmp_path, capsys):
    assert run(["inspect", model, "--json", str(tmp_path / "out.json"), "--option", "lago_guess=50"]) == 0
    lines = [line.split() for line in capsys.readouterr().out.splitlines()]
    assert ["area", "quadratic", "indefinite", "u,", "v"] in lines
    assert ["turn", "[-50,", "50]"] in lines
    assert json.loads((tmp_path / "out.json").read_text())["format_version"] == 1


def test_infeasible_model(tmp_path, capsys):
    (path := tmp_path / "m.gms").write_text(MODEL.replace("=e= 2;", "=e= 20;"))
    assert run(["inspect", str(path)]) == 0
    assert "The model is infeasible" in capsys.readouterr().out


def test_the_model_is_never_overwritten(model):
    assert run(["inspect", model, "--json", model]) == 2
