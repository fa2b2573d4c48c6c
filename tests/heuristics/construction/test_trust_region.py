import itertools

import pytest
from searches import new_search, values_after

import nlsolver
from nlsolver.heuristics.construction.trust_region import TrustRegion

SIZES = [0.5 * k for k in range(1, 21)]
LOADS = (3.0, 8.0, 20.0)


def test_sizes_from_a_catalogue_are_rounded_from_the_relaxation():
    model = nlsolver.Model()
    areas = []
    strains = []
    for bar, load in enumerate(LOADS):
        choices = [model.binary(f"b{bar}_{k}") for k in range(len(SIZES))]
        area = model.variable(f"area{bar}", SIZES[0], SIZES[-1])
        strain = model.variable(f"strain{bar}", 0, 50)
        model.constrain(sum(choices) == 1)
        model.constrain(area == sum(size * choice for size, choice in zip(SIZES, choices, strict=True)))
        model.constrain(area * strain == load)
        areas.append(area)
        strains.append(strain)
    model.constrain(sum(strains) <= 6.1)
    model.minimize(sum(areas))
    designs = itertools.product(SIZES, repeat=len(LOADS))
    best = min(sum(sizes) for sizes in designs if sum(f / a for f, a in zip(LOADS, sizes, strict=True)) <= 6.1)
    assert values_after(new_search(model), TrustRegion, 25)[-1] == pytest.approx(best)
