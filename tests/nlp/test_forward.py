import numpy as np
import pytest

from nlsolver import Model
from nlsolver.clock import Clock
from nlsolver.nlp.forward import ForwardSolver
from nlsolver.nlp.local_solver import variable_bounds
from nlsolver.nlp.tangents import Tangents
from nlsolver.options import Options


def test_the_states_follow_from_the_inputs_whatever_the_order_of_the_rows():
    model = Model()
    rate = model.variable("rate", 0, 5)
    states = [1.0] + [model.variable(f"x{k}") for k in range(200)]
    for k in reversed(range(200)):
        model.constrain(states[k + 1] == states[k] - 0.01 * rate * states[k + 1] ** 2)
    model.minimize(states[-1])
    problem = model.problem()
    tangents = Tangents(problem)
    x = ForwardSolver(tangents, *variable_bounds(problem), Clock(Options())).solve(np.full(201, 2.0))
    assert x[0] == 2.0
    assert tangents.objective_if_feasible(x) == pytest.approx(1 / (1 + 2 * 2), rel=0.01)  # x' = -2 x^2 at time 2
