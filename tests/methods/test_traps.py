"""Small models, each aimed at a kind of fault that solvers have had. Each file derives its answer."""

import csv
from pathlib import Path

import pytest

import nlsolver

FOLDER = Path(__file__).with_name("traps")
CASES = list(csv.DictReader((FOLDER / "expected.csv").read_text().splitlines()))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_trap_is_solved(case):
    result = nlsolver.solve(nlsolver.read(FOLDER / case["file"]), threads=1, node_limit=20000)
    assert result.status == case["status"]
    if case["objective"]:
        optimum, sign = float(case["objective"]), 1 if result.sense == "minimize" else -1
        assert result.objective == pytest.approx(optimum, rel=1.1e-4, abs=1e-5)
        assert result.bound_is_proven
        assert sign * (result.bound - optimum) <= 1e-7
