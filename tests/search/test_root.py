import numpy as np
import pytest
from searches import new_search

import nlsolver
from nlsolver.search.root import Root


@pytest.mark.parametrize(("closed_share", "restarts"), [(0.5, True), (0.95, False)])
def test_fixed_integers_restart_only_a_tree_that_has_far_to_go(closed_share, restarts):
    model = nlsolver.Model()
    switch = model.binary("switch")
    x = [model.variable(f"x{k}", -3, 3) for k in range(6)]
    model.constrain(sum(x) <= 1 + switch)
    model.minimize(0.1 * switch + sum(nlsolver.sin(3 * x[k] * x[k - 1]) + 0.3 * x[k] ** 2 for k in range(6)))
    search = new_search(model)
    run = search.run
    box = search.formulation.box
    with np.errstate(all="ignore"):
        root = Root(search)
        root.solve(0.0)
        run.raise_bound(root.bound + closed_share * (run.incumbent.cutoff - root.bound))
        box.upper[search.formulation.integers] = box.lower[search.formulation.integers]
        assert root.refresh() == restarts
