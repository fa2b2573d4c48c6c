import numpy as np
from searches import new_search

from nlsolver import Model
from nlsolver.heuristics.fixing import fix_in_order


def test_backtracking_leaves_a_dead_end_that_propagation_sees_late():
    """With a = 1, the rows forbid all four values of b and c, but each row alone forbids only one."""
    model = Model()
    a, b, c = (model.binary(name) for name in "abc")
    for first in (b, 1 - b):
        for second in (c, 1 - c):
            model.constrain(a + first + second <= 2)
    model.maximize(a + b * c + 0.5 * b)
    search = new_search(model, probing=False, symmetry=False)
    arguments = search.context, search.formulation.box, search.formulation.integers, np.ones(3)
    assert fix_in_order(*arguments) is None
    assert fix_in_order(*arguments, max_backtracks=2).lower[:3].tolist() == [0, 1, 1]
