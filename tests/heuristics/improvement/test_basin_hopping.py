from searches import new_search, values_after

import nlsolver
from nlsolver.heuristics.improvement.basin_hopping import BasinHopping


def test_hops_lead_from_a_poor_valley_of_rastrigins_function_to_the_best():
    model = nlsolver.Model()
    xs = [model.variable(f"x{k}", -4 - k / 10, 5) for k in range(3)]
    model.minimize(sum(x**2 + 10 - 10 * nlsolver.cos(6.283185307179586 * x) for x in xs))
    search = new_search(model)
    assert search.run.incumbent.offer_original([4.0, -3.0, 3.0], "a poor valley")
    assert values_after(search, BasinHopping, 150)[-1] < 1e-4
