"""Each folder here holds the public names of a release, and files that it wrote. All must go on working."""

import json
import shutil
from pathlib import Path

import pytest

import nlsolver
from nlsolver.cli.main import run
from nlsolver.options import Options

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/surface.json"))
OPTIMUM = 0.5  # of circles.gms


@pytest.fixture(autouse=True, params=RELEASES, ids=lambda folder: folder.name)
def release(request, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(request.param, tmp_path / "release"))


def load(name):
    return json.loads(Path(name).read_text(encoding="utf-8"))


def solve_circles(*flags):
    assert run(["circles.gms", "--threads", "1", "--json", "new.json", *flags]) == 0
    return load("new.json")


def test_names_and_options_remain():
    surface = load("surface.json")
    assert set(surface["names"]) <= set(nlsolver.__all__)
    assert set(surface["options"]) <= set(vars(Options()))


def test_flags_remain(capsys):
    for command, flags in load("surface.json")["flags"].items():
        assert run([*command.split(), "--help"]) == 0
        text = capsys.readouterr().out
        assert [flag for flag in flags if flag not in text] == [], command


def test_an_answer_and_an_option_file_still_open():
    old = load("answer.json")
    new = solve_circles("--start", "answer.json", "--options", "nlsolve.opt", "--node-limit", "0")
    assert old.keys() <= new.keys()
    assert new["incumbents"][0][1] == old["objective"]


def test_a_checkpoint_gives_back_its_point_and_bound():
    old = load("answer.json")  # of the run that wrote the checkpoint
    new = solve_circles("--checkpoint", "circles.ckpt", "--node-limit", "0")
    assert old["objective"] <= new["objective"]
    assert OPTIMUM <= new["bound"] <= old["bound"] + 1e-9


def test_a_checkpoint_resumes_to_the_optimum():
    new = solve_circles("--checkpoint", "circles.ckpt")
    assert (new["status"], new["objective"]) == ("optimal", pytest.approx(OPTIMUM, rel=1e-4))


def test_a_design_keeps_its_cost_under_its_plant_file(capsys):
    assert run(["plant", "evaluate", "design.json", "plant.toml", "--threads", "1", "--node-limit", "1"]) == 0
    assert "requirement: 85.3" in capsys.readouterr().out


def test_harness_results_serve_as_a_baseline(capsys):
    assert run(["bench", "circles.gms", "--baseline", "results.csv", "--slowdown", "1000"]) == 0
    assert "No worse than results.csv" in capsys.readouterr().out


def test_a_checkpoint_of_a_plant_resumes(capsys):
    flags = ["--threads", "1", "--node-limit", "0", "--checkpoint", "plant.ckpt"]
    assert run(["plant", "solve", "plant.toml", *flags]) == 0
    text = capsys.readouterr().out
    assert "Resuming from plant.ckpt" in text
    assert "requirement: 85.3" in text
