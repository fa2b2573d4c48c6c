import csv
import math
from pathlib import Path

import pytest

import nlsolver
from nlsolver import BlackBox, InputError, Model, call, exp, sin
from nlsolver.methods.solve import solve_problem
from nlsolver.options import Options
from nlsolver.result import Observer

TRAPS = Path(__file__).with_name("traps")
CASES = list(csv.DictReader((TRAPS / "expected.csv").read_text().splitlines()))


class Notes(Observer):
    text = ""

    def note(self, text):
        self.text += text + "\n"


def solve(model, method="lago", **options):
    notes = Notes()
    return solve_problem(model.problem(), Options.of({"method": method, "threads": 1, **options}), notes), notes.text


def bilinear():
    """The optimum is -20/3, at x = 6 and y = 2/3."""
    model = Model()
    x, y = model.variable("x", 0, 6), model.variable("y", 0, 4)
    model.constrain(x * y <= 4)
    model.constrain(y - x * x <= 4)
    model.minimize(-x - y)
    return model


def wavy():
    """Many local minima. WAVY is the least on a fine grid, with y as large as it may be."""
    model = Model()
    x, y, n = model.variable("x", 0, 6), model.variable("y", 0, 3), model.integer("n", 0, 5)
    model.constrain(x * y + 0.5 * n * n <= 8)
    model.minimize(y * sin(3 * x) + 0.1 * exp(0.3 * x * y) - 0.4 * n)
    return model


POINTLESS = ("small_prices_a.gms",)  # ten nodes find no point
WAVY = min(
    y * math.sin(3 * x) + 0.1 * math.exp(0.3 * x * y) - 0.4 * n
    for n in range(5)
    for x in (k / 2000 for k in range(1, 12001))
    for y in [min(3, (8 - 0.5 * n * n) / x)]
)


@pytest.mark.parametrize("method", ["lago", "local"])
@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_no_trap_gets_a_false_claim(case, method):
    result = nlsolver.solve(nlsolver.read(TRAPS / case["file"]), method=method, threads=1, node_limit=10, patience=0.05)
    if result.status in ("optimal", "infeasible", "unbounded"):
        assert result.status == case["status"]
    if case["objective"]:
        assert result.objective is not None or case["file"] in POINTLESS
        optimum, sign = float(case["objective"]), 1 if result.sense == "minimize" else -1
        assert result.objective is None or sign * (result.objective - optimum) > -2e-4 * (1 + abs(optimum))
        assert not result.bound_is_proven or sign * (result.bound - optimum) <= 1e-7


def test_exact_blocks_give_a_proof():
    result, notes = solve(bilinear())
    assert (result.status, result.bound_is_proven) == ("optimal", True)
    assert result.objective == pytest.approx(-20 / 3, rel=1e-4)
    assert "not a proof" not in notes


def test_a_perspective_is_convex_without_sampling():
    model = Model()
    x, y, on = model.variable("x", 0, 5), model.variable("y", 0, 5), model.binary("on")
    model.constrain(y <= (on + 1e-3) * nlsolver.log(1 + x / (on + 1e-3)))
    model.minimize(x + on - 4 * y)
    assert solve(model)[0].status == "optimal"


def test_sampling_is_no_proof_and_the_log_says_so():
    result, notes = solve(wavy())
    assert (result.status, result.bound_is_proven) == ("locally_optimal", False)
    assert result.objective == pytest.approx(WAVY, rel=2e-4)
    assert "sampled underestimators: it is not a proof" in notes


def test_interval_hessians_make_it_a_proof():
    result, _ = solve(wavy(), lago_underestimators="interval")
    assert result.status == "optimal"
    assert result.objective == pytest.approx(WAVY, rel=2e-4)


def test_a_guessed_bound_is_reported_and_is_no_proof():
    model = Model()
    x, y = model.variable("x"), model.variable("y")
    model.constrain(x * y == 4)
    model.minimize(x * x + y * y - x * y)
    result, notes = solve(model)
    assert (result.status, result.bound_is_proven) == ("locally_optimal", False)
    assert result.objective == pytest.approx(4, rel=1e-4)
    assert "Guessed bounds for unbounded nonconvex variables: x, y" in notes


def test_the_log_says_when_the_best_point_reaches_a_guess():
    model = Model()
    x = model.variable("x", 0)
    model.minimize(sin(x) - 2 * x)
    result, notes = solve(model, lago_guess=100)
    assert not result.bound_is_proven
    assert "reaches the guessed bound of x" in notes


def test_a_model_that_is_feasible_only_beyond_the_guess_is_not_called_infeasible():
    model = Model()
    x, y = model.variable("x", 0), model.variable("y")
    model.constrain(x * x - x * y - y * y >= 1e6)
    model.minimize(x + y * y)
    result, notes = solve(model, lago_guess=10)
    assert result.status == "locally_optimal"
    assert result.objective == pytest.approx(1000, rel=1e-3)
    assert "proves nothing" in notes


@pytest.mark.parametrize(
    "option",
    [
        *(f"lago_{name}=no" for name in ("refit", "exact_terms", "convex_start", "gradient_cuts")),
        *("lago_propagation=no", "obbt=no", "mir_cuts=no", "local_branching=no", "lago_branching=violation"),
        *("lago_node_selection=best_bound", "lago_relaxation=mip"),
    ],
)
def test_each_ingredient_can_be_changed(option):
    result, _ = solve(wavy(), **dict([option.split("=")]), patience=0.3)
    assert result.objective == pytest.approx(WAVY, rel=2e-4)


def test_refitting_closes_a_gap_that_the_first_fits_leave():
    model = Model()
    x, y = model.variable("x", 0, 3), model.variable("y", 0, 3)
    model.constrain(x + y <= 4)
    model.minimize(sin(x * y) + sin(2 * x + y))
    settings = {"lago_gradient_cuts": False, "lago_propagation": False, "node_limit": 150, "gap": 0.01}
    refitted, kept = (solve(model, lago_refit=refit, **settings)[0].gap for refit in (True, False))
    assert refitted < 0.3 * kept


@pytest.mark.parametrize("option", ["gradient_cuts", "alpha_cuts"])
def test_the_global_method_can_use_interval_cuts(option):
    result, _ = solve(wavy(), "global", **{option: True})
    assert result.status == "optimal"
    assert result.objective == pytest.approx(WAVY, rel=2e-4)


def camel(with_hessian, value=None):
    """The six-hump camel, whose least value is -1.0316, in a constraint."""

    def height(p):
        x, y = p
        return 4 * x**2 - 2.1 * x**4 + x**6 / 3 + x * y - 4 * y**2 + 4 * y**4

    def gradient(p):
        x, y = p
        return [8 * x - 8.4 * x**3 + 2 * x**5 + y, x - 8 * y + 16 * y**3]

    def hessian(p):
        return [[8 - 25.2 * p[0] ** 2 + 10 * p[0] ** 4, 1], [1, -8 + 48 * p[1] ** 2]]

    model = Model()
    x, y = model.variable("x", -3, 3, start=1.7), model.variable("y", -2, 2, start=0.6)
    top, shift = model.variable("top"), model.binary("shift")
    box = BlackBox("camel", value or height, gradient, hessian if with_hessian else None)
    model.constrain(call(box, x, y + shift) <= top)
    model.constrain(y >= -0.5)
    model.constrain(y <= 0.2)
    model.minimize(top + 0.1 * shift)
    return model


@pytest.mark.parametrize("method", ["lago", "local"])
@pytest.mark.parametrize("with_hessian", [True, False])
def test_black_box_in_a_constraint(method, with_hessian):
    result, _ = solve(camel(with_hessian), method, patience=0.5)
    assert (result.status, result.bound_is_proven) == ("locally_optimal", False)
    assert result.objective == pytest.approx(-1.0316285 + 0.1, rel=2e-4)


def test_the_global_method_says_why_it_takes_no_black_box():
    with pytest.raises(InputError, match="algebra"):
        solve(camel(True), "global")


@pytest.mark.parametrize("calls", [5, 100, 3000])
def test_what_a_callback_raises_reaches_the_caller(calls):
    left = iter(range(calls))

    def value(p):
        if next(left, None) is None:
            raise RuntimeError("the simulator is down")
        return 4 * p[0] ** 2 - 2.1 * p[0] ** 4 + p[0] ** 6 / 3 + p[0] * p[1] - 4 * p[1] ** 2 + 4 * p[1] ** 4

    with pytest.raises(RuntimeError, match="simulator"):
        solve(camel(True, value))
