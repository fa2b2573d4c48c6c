"""The smallest model for each kind of fault in the search's answers."""

import math

import pytest
from faulty_lp import answer_every_lp

import nlsolver
from nlsolver import Model, exp, log, sqrt

CASES = []


def case(function):
    """The function fills in a model, and returns its optimum or its status."""
    CASES.append(function)
    return function


@case
def tiny_value_of_a_function_of_a_binary(m):
    b, x = m.binary("b"), m.variable("x", 1, 2)
    m.minimize(x * log(1e-30 + exp(-45 * b)))
    return 2 * math.log(1e-30 + math.exp(-45))


@case
def nearly_linear_hyperbola(m):
    x = m.variable("x", 0, 4)
    m.minimize((x - 1) ** 2 + x / (1e-15 * x + 1))
    return 0.75


@case
def exponentials_that_merge_into_another_factor(m):
    b, x = m.binary("b"), m.variable("x", 0, 1)
    m.maximize(exp(b) * exp(b + x) * exp(-x))
    return math.exp(2)


@case
def power_whose_exponent_is_fixed_takes_a_negative_base(m):
    x, y = m.variable("x", -2, 2), m.variable("y", 2, 2)
    m.minimize((x**y) + 3 * x)
    return -2.25


@case
def cancelled_denominator(m):
    n = m.integer("n", -3, 3)
    m.minimize(n / n * (1 + n * n))
    return 2


@case
def cancelled_logarithm(m):
    n = m.integer("n", 0, 3)
    m.minimize(n * log(n) + n)
    return 1


@case
def cancelled_term_keeps_its_domain(m):
    x, y = m.variable("x", -2, 2), m.variable("y", 0, 1)
    m.minimize(3 * (sqrt(x) + y) - 3 * sqrt(x) + x)
    return 0


@case
def integer_denominator(m):
    n, x = m.integer("n", -5, 5), m.variable("x", 1, 2)
    m.maximize(x / n)
    return 2


@case
def branch_that_is_lost_by_rounding(m):
    x, n = m.variable("x", 99, 101), m.integer("n", -1, 1)
    m.constrain(x**2.5 == 1e5)
    m.constrain(1 / n - 2.5 * x <= -249)
    m.maximize(n)
    return 1


@case
def row_on_a_function_without_an_inverse(m):
    x = m.variable("x", -5, 5)
    m.constrain(nlsolver.atan(x) <= 0)
    m.maximize(x)
    return 0


@case
def optimum_on_the_edge_of_a_domain(m):
    x, y = m.variable("x", -2, 1), m.variable("y", -2, 1)
    m.minimize((x + 1.5) ** 0.1 + sqrt(0.7 + 3 * y) + x * y / 100)
    return 1.5 * 0.7 / 300


@case
def row_on_a_function_with_two_infinite_ends(m):
    x = m.variable("x", 0, 3)
    m.constrain(log(x + 0.5) <= 0)
    m.maximize(x * x)
    return 0.25


@case
def pole_of_a_sum_of_integers(m):
    x, y = m.integer("x", 0, 6), m.integer("y", 0, 2)
    m.maximize((x - 3 * y - 1) ** -3)
    return 1


@case
def weight_that_cancels_in_stages(m):
    x, y, z, b = m.variable("x", -1, 1.5), m.variable("y", -2.97, 0.03), m.variable("z"), m.variable("b", 0, 0)
    first, second = x / (b - 501) + 0.0787 * z, 10 * x + 0.5 * y
    m.constrain([first == 0, second == 10.015, 5.32 * second - 0.5 * first == 5.32 * 10.015])
    m.maximize(100 * y)
    return 3


@case
def terms_below_the_rounding_of_a_side(m):
    x, b, c = m.variable("x", 1000, 1000), m.binary("b"), m.variable("c", 0, 0)
    m.constrain(2 * x - 2 * (b + 1) * nlsolver.asin(((29.5 * b + 1999) ** 2 + 1) ** -2 / (b + 1)) == 2000 - 2e-13)
    m.minimize(b + c)
    return 0


@case
def row_that_presolve_empties(m):
    x, y, z = m.variable("x"), m.variable("y", 0, 1), m.variable("z", 0, 1)
    m.constrain([x == y + z + 0.3, x - y - z <= 0.3 - 1e-16])
    m.minimize((y - 0.5) ** 2 + z * z + 1)
    return 1


@case
def high_power_of_a_flat_bracket(m):
    x, y = m.variable("x", 0, 6), m.variable("y", -1, 1)
    m.constrain(30000 * (5e-5 * x + 2) ** 5 + y**3 == 960120)
    m.minimize(x)
    return 2e4 * ((960119 / 30000) ** 0.2 - 2)


@case
def start_whose_objective_is_off_the_grid(m):
    n, k, y = m.integer("n", 0, 9, start=2), m.integer("k", 0, 9, start=1), m.variable("y", 0, 1, start=0.5)
    m.constrain(3 * n + 5 * k >= 11)
    m.minimize(n + k + y)
    return 3


@case
def edge_of_a_domain_reached_by_cancellation(m):
    x, y, z, n = m.variable("x", 0.999, 4e4), m.variable("y", 1, 2), m.variable("z", 2.01, 22), m.integer("n", 2, 13)
    m.constrain([19980 * y - 7.35 * x == 19972.65, 4.33 * y - 0.497 * z == 3.33103, n + z == 6.01])
    m.constrain(2e4 * nlsolver.acosh(x) == 0)
    m.minimize(y + n)
    return 5


@case
def contradiction_that_propagation_has_forgiven(m):
    x = m.variable("x", 10000, 10001)
    m.constrain(3 * log(x + 1) >= 27.63132110092955)
    y, z = m.variable("y", -1, -1), m.variable("z", 2, 2)
    hump = 1000 * ((-3.5 * y - 3) / (-((0.851 * x - 0.1 * y + 2) ** 2) - 1))
    m.constrain(hump - 0.1 * nlsolver.cos(y) * nlsolver.log10(x + 1) - 10000 * z**2.5 == -56568.758625093295)
    m.minimize(x)
    return 10000


@case
def shifted_integer_pole(m):
    n = m.integer("n", -5, 5)
    m.minimize(1 / (3 * n - 6) + log(n + 5) / 10)
    return -1 / 3 + math.log(6) / 10


@case
def rounding_left_by_a_repeated_equation(m):
    x = m.array("x", 12)
    factors = [0.1, 0.7, 1.3, 2.9, 0.3, 1.1, 7.7, 0.9, 1.7, 0.7, 3.1]
    m.constrain([x[k + 1] == factor * x[k] for k, factor in enumerate(factors)])
    m.constrain(x[11] == math.prod(factors) * (1 + 3e-15) * x[0])
    m.minimize((x[0] - 3) ** 2)
    return 0


@case
def integer_tied_to_a_variable_by_a_small_weight(m):
    x, n = m.variable("x", 0, 2.9995), m.integer("n", 0, 9)
    m.constrain(1e-3 * x == 1e-3 * n)
    m.maximize(n * n)
    return 4  # x = 2.9995 misses the row by only 5e-7, but that is 1.7e-4 of its size


@case
def defined_variable_with_a_small_weight(m):
    x, y = m.variable("x", 0, 1), m.variable("y", 0, 2)
    m.constrain(1e-4 * x == y * y - 1)
    m.constrain(y >= sqrt(1.00010005))
    m.minimize(y)
    return 1.00005


@case
def large_terms_that_cancel(m):
    x, y, z = m.variable("x", 1e12 + 0.1, 1e12 + 0.1), m.variable("y", 1e12, 1e12), m.variable("z", 0, 1)
    m.constrain(x - y == 0.1)
    m.minimize(z)
    return 0


@case
def narrow_range_under_a_logarithm(m):
    x, y = m.variable("x", 0, 1), m.variable("y", 1, 2)
    m.constrain(1e14 * x * y <= 1)
    m.maximize(log(x))
    return math.log(1e-14)


@case
def unbounded_along_a_curve(m):
    x, y, b = m.variable("x"), m.variable("y", 0), m.binary("b")
    m.constrain(y == x**2)
    m.minimize(y - x * y * b + 1000 * b)
    return "unbounded"


@case
def unbounded_at_a_pole(m):
    x, y = m.variable("x", -2, 2), m.variable("y", 0, 1)
    m.minimize(y - 1 / sqrt(x))
    return "unbounded"


@case
def unbounded_product_of_integers(m):
    x, y = m.integer("x", 0), m.integer("y", 0)
    m.constrain(x - y <= 3)
    m.maximize(x * y - 5 * y)
    return "unbounded"


@case
def bounded_but_huge(m):
    x = m.variable("x", 0, 60)
    m.maximize(exp(x))
    return math.exp(60)


@case
def highest_powers_bound_free_variables(m):
    x, y = m.variable("x"), m.variable("y")
    m.minimize(x**4 + y**4 - 16 * x * y)
    return -32


@case
def same_logarithmic_mean_twice_in_a_product(m):
    x, y = m.variable("x", 3, 4), m.variable("y", 1, 2)
    m.maximize((x - y) / (log(x) - log(y)) * ((3 * x - 3 * y) / log(x / y)))
    return 3 * (2 / math.log(2)) ** 2


@case
def power_written_with_exp_and_log(m):
    x = m.variable("x", 0.5, 9)
    m.minimize(exp(1.5 * log(x)) - 3 * x)
    return -4


@pytest.mark.parametrize("as_quotient", [True, False])
def test_gibbs_energy_of_an_ideal_mixture_is_seen_to_be_convex(as_quotient):
    model, costs = Model(), [0.3, -1.2, 0.8, 2.0, -0.4]
    moles = [model.variable(f"n{k}", 1e-6, 10) for k in range(5)]
    total = sum(moles)
    model.constrain(sum((1 + k % 2) * n for k, n in enumerate(moles)) == 3)
    model.minimize(
        sum(
            n * (c + (log(n / total) if as_quotient else log(n) - log(total)))
            for n, c in zip(moles, costs, strict=True)
        )
    )
    result = nlsolver.solve(model, threads=1, node_limit=1)
    assert result.status == "optimal"
    potential = result.objective / 3  # at equilibrium, the mole fractions exp(atoms * potential - cost) sum to 1
    assert sum(math.exp((1 + k % 2) * potential - c) for k, c in enumerate(costs)) == pytest.approx(1, abs=1e-3)


@pytest.mark.parametrize("build", CASES, ids=lambda build: build.__name__)
def test_answer(build):
    model = Model()
    expected = build(model)
    result = nlsolver.solve(model, threads=1, node_limit=200, elimination=False)
    if isinstance(expected, str):
        assert result.status == expected
    else:
        assert (result.status, result.objective) == ("optimal", pytest.approx(expected, rel=1.1e-4, abs=1e-5))


def test_row_that_the_tolerance_hides_far_out_does_not_make_a_model_unbounded():
    model = Model()
    x = model.variable("x", 0, start=9e4)
    model.constrain(sqrt(x * x + 1) - x >= 5e-6)
    model.maximize(x)
    assert nlsolver.solve(model, threads=1, node_limit=20).status != "unbounded"


def test_points_still_come_when_no_lp_has_one(monkeypatch):
    answer_every_lp(monkeypatch, -math.inf)
    model = Model()
    x, y = model.variable("x", 0, 9), model.variable("y", 0, 9)
    model.constrain(x * y == 6)
    model.minimize(2 * x + 3 * y)
    assert nlsolver.solve(model, threads=1, node_limit=30).objective == pytest.approx(12)


@pytest.mark.parametrize("reach", [1e10, math.inf])
def test_loose_bounds_do_not_keep_a_convex_model_from_closing_at_the_root(reach):
    model = Model()
    x = [model.variable(f"x{k}", -reach, reach) for k in range(20)]
    near = [0, *x, 0]
    model.minimize(sum(one * (2 * one - near[k] - near[k + 2]) for k, one in enumerate(x)) - x[0] ** 2 - 2 * x[0])
    result = nlsolver.solve(model, threads=1, node_limit=1)
    assert (result.status, result.objective) == ("optimal", pytest.approx(-20))
