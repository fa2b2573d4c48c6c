import numpy as np
import pytest
from scipy import sparse

from nlsolver.errors import InputError
from nlsolver.model.builder import Model

DENSE = np.array([[1.0, 0, -2], [0, 0, 0]])


@pytest.mark.parametrize("kind", [sparse.csr_array, sparse.csc_matrix, sparse.coo_array, sparse.lil_matrix])
def test_a_sparse_product_equals_the_dense_one(kind):
    model = Model()
    x = model.array("x", (3, 2))
    values = np.arange(1.0, 7).reshape(3, 2)
    point = {variable.name: value for variable, value in zip(x.flat, values.flat, strict=True)}
    matrix = kind(DENSE)
    assert model.value(matrix @ x[:, 0], point) == pytest.approx(DENSE @ values[:, 0])
    assert model.value(matrix.dot(x), point) == pytest.approx(DENSE @ values)
    assert model.value(x @ matrix, point) == pytest.approx(values @ DENSE)
    assert matrix @ values == pytest.approx(DENSE @ values)
    model.constrain(matrix @ x[:, 0] <= np.array([1, 2]), "row")
    assert str(model.constraints["row(0)"]) == "x(0,0) - 2*x(2,0) <= 1"


def test_shapes_that_do_not_fit_are_refused():
    with pytest.raises(InputError, match="does not fit"):
        sparse.csr_array(DENSE) @ Model().array("x", 2)
