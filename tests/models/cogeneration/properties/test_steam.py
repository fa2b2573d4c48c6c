"""The fits against IAPWS-IF97. The errors allowed here are those that docs/plant-model.md states."""

import pytest
from iapws import IAPWS97
from numpy import linspace

from nlsolver.models.cogeneration.components import limits
from nlsolver.models.cogeneration.properties import steam

COLD = [*linspace(*limits.CONDENSER_TEMPERATURE, 11), *linspace(*limits.EXTRACTION_TEMPERATURE, 4)]
DRUM = linspace(30, 106, 9)


def live(most_pressure):
    return [
        IAPWS97(T=t, P=p / 10) for t in linspace(*limits.STEAM_TEMPERATURE, 7) for p in linspace(30, most_pressure, 5)
    ]


def boiling(quality):
    return [IAPWS97(P=p / 10, x=quality) for p in DRUM]


def cold(quality):
    return [IAPWS97(T=t, x=quality) for t in COLD]


def subcooled():
    return [IAPWS97(T=water.T - below, P=water.P) for water in boiling(0) for below in (0.01, 15, 30)]


@pytest.mark.parametrize(
    ("states", "error", "stated"),
    [
        (lambda: boiling(0), lambda w: steam.boiling_temperature(10 * w.P) - w.T, 0.51),
        (lambda: boiling(1), lambda w: 1000 * steam.vapour_enthalpy(w.T) - w.h, 51),
        (subcooled, lambda w: 1000 * steam.hot_water_enthalpy(w.T, 10 * w.P) - w.h, 6.8),
        (lambda: live(60), lambda w: 1000 * steam.superheated_enthalpy(w.T, 10 * w.P) - w.h, 19),
        (lambda: live(104), lambda w: 1000 * steam.superheated_enthalpy(w.T, 10 * w.P) - w.h, 38),
        (lambda: live(60), lambda w: steam.superheated_entropy(w.T, 10 * w.P) - w.s, 0.087),
        (lambda: live(104), lambda w: steam.superheated_entropy(w.T, 10 * w.P) - w.s, 0.30),
        (lambda: cold(0), lambda w: steam.vapour_pressure(w.T) / (10 * w.P) - 1, 0.055),
        (lambda: cold(0), lambda w: 1000 * steam.liquid_enthalpy(w.T) - w.h, 7.7),
        (lambda: cold(1), lambda w: 1000 * steam.vapour_enthalpy(w.T) - w.h, 3.9),
        (lambda: cold(0), lambda w: steam.liquid_entropy(w.T) - w.s, 0.007),
        (lambda: cold(1), lambda w: steam.vapour_entropy(w.T) - w.s, 0.012),
        (lambda: cold(0)[:11], lambda w: steam.condensate_volume(w.T, 10 * w.P) / w.v - 1, 0.017),
    ],
)
def test_the_largest_error_is_as_stated(states, error, stated):
    assert 0.9 * stated < max(abs(error(state)) for state in states()) <= stated
