import math
from random import Random

from nlsolver import Model, exp
from nlsolver.formulation.formulation import Formulation
from nlsolver.tightening.growth import bound_by_growth


def bounded(model, cutoff=math.inf):
    formulation = Formulation(model.problem())
    bound_by_growth(formulation, formulation.box, cutoff)
    return formulation.box


def test_no_point_below_the_cutoff_is_lost():
    random, finite = Random(0), 0
    for _ in range(60):
        model = Model()
        x, y, z = model.variable("x"), model.variable("y"), model.variable("z", -3, 2)
        objective = random.uniform(0.01, 2) * x**6 + random.uniform(0.01, 2) * y**4
        for _ in range(4):
            objective += random.uniform(-50, 50) * x ** random.randint(0, 3) * y ** random.randint(0, 2) * exp(z)
        model.minimize(objective)
        point = {name: random.choice([-1, 1]) * 10 ** random.uniform(-1, 4) for name in "xy"} | {"z": 2}
        box = bounded(model, model.value(objective, point))
        finite += box.upper[0] < math.inf
        assert all(box.lower[k] <= value <= box.upper[k] for k, value in enumerate(point.values()))
    assert finite > 20


def test_row_bounds_its_variables():
    model = Model()
    x, y = model.variable("x"), model.variable("y")
    model.constrain(5 * x * y - x**4 - y**4 >= -1)
    assert bounded(model).upper[:2].max() < 10


def test_term_of_the_same_degree_leaves_the_box_open():
    model = Model()
    x, y = model.variable("x"), model.variable("y")
    model.constrain(x**4 + y**4 - 3 * x**3 * y <= 1)
    assert bounded(model).upper[0] == math.inf
