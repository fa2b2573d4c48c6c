import numpy as np
import pytest
from searches import new_search

import nlsolver


def test_the_binary_of_the_heavier_customer_has_the_larger_potential():
    model = nlsolver.Model()
    costs = []
    for name, weight in (("light", 1), ("heavy", 20)):
        served = model.binary(name)
        distance = model.variable(f"{name}_distance", 0, 1)
        cost = model.variable(f"{name}_cost", 0, 30)
        model.constrain(cost >= weight * served * distance)
        model.constrain(cost >= 1 - served - distance / weight)
        costs.append(cost)
    model.minimize(sum(costs))
    search = new_search(model)
    formulation = search.formulation
    point = np.zeros(formulation.size)
    point[: formulation.variables] = 0.5  # and each product at 0, as McCormick's envelope allows
    potentials = search.branching.potentials.at(point)
    light, heavy = potentials[formulation.integers]
    assert heavy == pytest.approx(20 * light)
    assert light > 0
