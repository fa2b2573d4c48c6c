import pytest

from nlsolver import Model
from nlsolver.methods.outer_approximation import OuterApproximation
from nlsolver.options import Options
from nlsolver.result import Observer
from nlsolver.search.preparation import prepare
from nlsolver.search.setup import make_search
from nlsolver.state.run import Run


@pytest.mark.parametrize(("reach", "is_trusted"), [(100, True), (1e8, False)])
def test_a_big_m_hidden_in_a_product_keeps_the_mip_solver_out(reach, is_trusted):
    model = Model()
    b, x, y = model.binary("b"), model.variable("x", -reach, reach), model.variable("y", -reach, reach)
    model.constrain(b * x + y >= 1)
    model.constrain(x + 2 * y + b <= 5)
    model.minimize(b + y * y + x * x)
    run = Run(model.problem(), Options(), Observer())
    assert OuterApproximation(make_search(run, prepare(run)), None).is_well_scaled() == is_trusted
