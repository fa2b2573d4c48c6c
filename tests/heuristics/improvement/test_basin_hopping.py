from searches import new_search, values_after

import nlsolver
from nlsolver.heuristics.improvement.basin_hopping import BasinHopping
from nlsolver.nlp.local_solver import LocalPoint


def test_hops_lead_from_a_poor_valley_of_rastrigins_function_to_the_best():
    model = nlsolver.Model()
    xs = [model.variable(f"x{k}", -4 - k / 10, 5) for k in range(3)]
    model.minimize(sum(x**2 + 10 - 10 * nlsolver.cos(6.283185307179586 * x) for x in xs))
    search = new_search(model)
    assert search.run.incumbent.offer_original([4.0, -3.0, 3.0], "a poor valley")
    assert values_after(search, BasinHopping, 150)[-1] < 1e-4


def test_a_swap_exchanges_the_places_of_two_unlike_circles():
    model = nlsolver.Model()
    radii = [1, 2, 3]
    length = model.variable("length", 0, 20)
    xs = [model.variable(f"x{k}", radius, 20) for k, radius in enumerate(radii)]
    ys = [model.variable(f"y{k}", radius, 7 - radius) for k, radius in enumerate(radii)]
    for i, radius in enumerate(radii):
        model.constrain(xs[i] + radius <= length)
        for j in range(i):
            model.constrain((xs[i] - xs[j]) ** 2 + (ys[i] - ys[j]) ** 2 >= (radius + radii[j]) ** 2)
    model.minimize(length)
    search = new_search(model, symmetry=False)
    assert search.run.incumbent.offer_original([12.0, 1.0, 4.0, 9.0, 3.5, 3.5, 3.5], "a row")
    hopping = BasinHopping(search.context)
    centre = search.run.incumbent.point
    hopping._move_to(LocalPoint(centre, 12.0))
    swaps = [swapped for _ in range(20) if (swapped := hopping._swapped()) is not None]
    # The two small circles can change places as they are, which is no move.
    assert {tuple(swapped[1:4].argsort()) for swapped in swaps} == {(2, 1, 0), (0, 2, 1)}
