import math

import numpy as np
import pytest
from scipy import optimize, sparse

import nlsolver

pytestmark = pytest.mark.filterwarnings("error::scipy.optimize.OptimizeWarning")
# Styblinski and Tang's function has a local minimum at 2.7468 in each variable.
BEST_X, BEST = -2.903534, -39.166166


def tang(x):
    return np.sum(x**4 - 16 * x**2 + 5 * x) / 2


def test_the_global_optimum_is_proven_where_scipy_stays_in_a_local_one():
    arguments = {"x0": [3, 3], "bounds": [(-5, 5), (-5, None)], "method": "SLSQP", "tol": 1e-12}
    found = nlsolver.minimize(tang, **arguments)
    assert isinstance(found, optimize.OptimizeResult)
    assert found.success
    assert found.x == pytest.approx([BEST_X] * 2, abs=1e-4)
    assert found.bound <= 2 * BEST + 1e-5
    assert found.gap <= 1e-4
    assert found.fun < optimize.minimize(tang, **arguments).fun - 20


def test_scipys_own_test_function_is_traced():
    found = nlsolver.minimize(optimize.rosen, [-1.2, 1, 0], jac=optimize.rosen_der, bounds=optimize.Bounds(-2, 2))
    assert found.x == pytest.approx([1, 1, 1], abs=1e-2)
    assert -1e-5 < found.bound <= found.fun


@pytest.mark.parametrize(
    "constraints",
    [
        optimize.LinearConstraint([[1, 2], [0, 0]], ub=7.5),
        [optimize.LinearConstraint(sparse.csr_matrix([[1, 2]]), 7.5, 7.5)],
        optimize.NonlinearConstraint(lambda x: [x[0] + 2 * x[1], 1], [0, 0], [7.5, 2]),
        {"type": "ineq", "fun": lambda x, room: room - x[0] - 2 * x[1], "args": (7.5,)},
        ({"type": "eq", "fun": lambda x: x @ [1, 2] - 7.5},),
    ],
)
def test_each_form_of_constraint(constraints):
    found = nlsolver.minimize(
        lambda x, sign: sign * x.prod(), [0, 0], -1, bounds=[(0, 10)] * 2, constraints=constraints, integrality=[0, 1]
    )
    assert found.x == pytest.approx([3.5, 2], abs=1e-4)


def test_a_choice_made_with_numpy_is_traced():
    found = nlsolver.minimize(lambda x: np.where(x > 1, (x - 3) ** 2 - 1, x**2).sum(), [0], bounds=[(-5, 5)])
    assert (*found.x, found.fun, found.bound) == pytest.approx((3, -1, -1), abs=1e-3)


def test_a_function_may_return_its_gradient_too():
    found = nlsolver.minimize(lambda x: ((x - 1) ** 2, 2 * (x - 1)), 5, jac=True, bounds=[(3, 9)], integrality=2)
    assert (*found.x, found.fun) == pytest.approx((0, 1), abs=1e-6)


def test_infeasible_and_unbounded_problems_are_no_success():
    never = {"type": "ineq", "fun": lambda x: -1}
    infeasible = nlsolver.minimize(tang, [0], constraints=never)
    assert (infeasible.status, infeasible.success, infeasible.x) == (2, False, None)
    assert nlsolver.minimize(np.sum, [0]).status == 3


def branching(x):
    assert -5 <= x[0] <= 5
    return tang(x) if x[0] < 4 else tang(x) + (x[0] - 4) ** 2


def swallowing(x):
    try:
        return tang(x) + math.cos(0 * x[0]) - 1
    except TypeError:
        return 1e9


def wrong_only_near_the_answer(x):
    return tang(x) - 100 * isinstance(x[0], nlsolver.Var) * nlsolver.maximum(0, x[0] - 4.99) * 1e3


@pytest.mark.parametrize("function", [branching, swallowing, wrong_only_near_the_answer])
def test_what_cannot_be_traced_is_a_black_box_of_which_nothing_is_proven(function):
    with pytest.warns(optimize.OptimizeWarning, match="fun cannot be traced.*nothing is proven") as warned:
        found = nlsolver.minimize(function, [3], bounds=[(-5, 5)])
    assert warned[0].filename == __file__
    assert (found.x[0], found.fun) == pytest.approx((BEST_X, BEST), abs=1e-3)
    assert (found.success, found.bound, found.gap) == (True, -math.inf, math.inf)
    assert "nothing is proven" in found.message


def test_a_black_box_without_bounds_gets_a_local_solve():
    with pytest.warns(optimize.OptimizeWarning):
        found = nlsolver.minimize(lambda x: optimize.rosen(x.astype(float)), np.zeros(8))
    assert found.success
    assert found.x == pytest.approx(np.ones(8), abs=1e-3)


def test_a_constraint_can_be_a_black_box():
    disc = optimize.NonlinearConstraint(lambda x: [math.hypot(*x), x[0]], -np.inf, [5, -4])
    with pytest.warns(optimize.OptimizeWarning, match=r"constraints\[0\] cannot be traced"):
        found = nlsolver.minimize(np.sum, [1, 1], bounds=[(-9, 9)] * 2, constraints=disc)
    assert found.x == pytest.approx([-4, -3], abs=1e-3)


def test_callbacks_in_both_forms():
    seen = []

    def stop(intermediate_result):
        raise StopIteration

    assert nlsolver.minimize(tang, [3], bounds=[(-5, 5)], callback=seen.append).x == pytest.approx(seen[-1])
    assert "interrupted" in nlsolver.minimize(tang, [3], bounds=[(-5, 5)], callback=stop).message


def test_options_reach_the_solver_and_scipys_own_are_passed_over(capsys):
    with pytest.warns(optimize.OptimizeWarning, match="Unknown solver options: maxiter"):
        found = nlsolver.minimize(tang, [3, 3], bounds=[(-5, 5)], options={"maxiter": 9, "disp": 1, "time_limit": 0})
    assert found.status == 1
    assert "tang: minimize" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"x0": [[1, 2]]}, "one dimension"),
        ({"bounds": [(0, 1)] * 3}, "bounds must have one entry or 2"),
        ({"bounds": (0, 1)}, "a pair"),
        ({"bounds": [(1, 0)] * 2}, "no number lies|lower bound|upper bound"),
        ({"integrality": [0, 7]}, "integrality"),
        ({"fun": lambda x: x}, "one number"),
        ({"constraints": {"type": "<=", "fun": sum}}, "eq or ineq"),
        ({"constraints": {"type": "eq"}}, "needs a function"),
    ],
)
def test_mistakes_are_named(arguments, words):
    with pytest.raises(ValueError, match=words):
        nlsolver.minimize(**{"fun": tang, "x0": [1, 2]} | arguments)


def test_a_fault_in_the_function_reaches_the_caller():
    with pytest.raises(IndexError):
        nlsolver.minimize(lambda x: x[5], [0, 0])
