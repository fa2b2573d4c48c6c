import pytest

import nlsolver
from nlsolver.clock import Clock
from nlsolver.formulation.formulation import Formulation
from nlsolver.options import Options
from nlsolver.tightening.probing import probe


def test_probes_leave_the_box_only_what_both_values_imply():
    model = nlsolver.Model()
    a, b, c = (model.binary(name) for name in "abc")
    x, y, z = (model.variable(name, 0, 10) for name in "xyz")
    model.constrain(x <= 4 + 6 * a)
    model.constrain(x <= 10 - 4 * a)
    model.constrain(y <= 10 * b)
    model.constrain(z >= 8 * c)
    model.constrain(z <= 10 - 8 * c)
    model.minimize(x + y + z)
    formulation = Formulation(model.problem())
    probes = probe(formulation, Clock(Options()))
    assert formulation.box.lower.tolist() == [0] * 6
    assert formulation.box.upper == pytest.approx([1, 1, 0, 6, 10, 10])
    assert probes.keys() == {(0, 0), (0, 1), (1, 0), (1, 1)}
    assert probes[1, 0].columns.tolist() == [1, 4]
    assert probes[1, 0].upper == pytest.approx([0, 0], abs=1e-12)


def test_a_small_integer_loses_the_end_values_that_propagation_refutes():
    model = nlsolver.Model()
    n = model.variable("n", 0, 6, integer=True)
    x = model.variable("x", 0, 10)
    y = model.variable("y", 0, 10)
    model.constrain(x >= n)
    model.constrain(y >= n)
    model.constrain(x + y + n <= 10)
    model.minimize(x + y - n)
    formulation = Formulation(model.problem())
    assert formulation.box.upper[0] == 6
    probe(formulation, Clock(Options()))
    assert (formulation.box.lower[0], formulation.box.upper[0]) == (0, 3)
