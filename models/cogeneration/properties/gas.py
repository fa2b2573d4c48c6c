"""Exhaust gas as a mixture of ideal gases, (1.14) to (1.16). Enthalpy counts from 25 °C."""

from collections.abc import Mapping
from typing import NamedTuple

from nlsolver.models.cogeneration.properties import Quantity

REFERENCE_TEMPERATURE = 298.15


class Species(NamedTuple):
    """The molar mass, and the constants of (1.14) after Knacke, Kubaschewski and Hesselmann."""

    molar_mass: float
    reference: float
    a: float
    b: float
    c: float
    d: float

    def total_enthalpy(self, temperature: Quantity) -> Quantity:
        """(1.14) in MJ/kmol, formation included."""
        return self.reference + self._thermal(temperature)

    def enthalpy(self, temperature: Quantity) -> Quantity:
        return self._thermal(temperature) - self._thermal(REFERENCE_TEMPERATURE)

    def _thermal(self, temperature: Quantity) -> Quantity:
        y = temperature / 1000
        return self.a * y + self.b / 2 * y**2 - self.c * y**-1 + self.d / 3 * y**3


SPECIES = {
    "N2": Species(28.0144, -7.069, 24.229, 10.521, 0.18, -2.315),
    "O2": Species(31.9988, -9.589, 29.154, 6.477, -0.184, -1.017),
    "H2O": Species(18.0152, -253.871, 34.376, 7.841, -0.423, 0.0),
    "CO2": Species(44.0098, -413.886, 51.128, 4.368, -1.469, 0.0),
}

# The fuel is methane: CH4 + 2 O2 -> CO2 + 2 H2O.
COMBUSTION = {"N2": 0.0, "O2": -2.0, "H2O": 2.0, "CO2": 1.0}
FUEL_MOLAR_MASS = 16.04722
FUEL_FORMATION_ENTHALPY = -74.8772275008101  # MJ/kmol
HEAT_OF_COMBUSTION = FUEL_FORMATION_ENTHALPY - sum(
    made * SPECIES[name].total_enthalpy(REFERENCE_TEMPERATURE) for name, made in COMBUSTION.items()
)
BILLED_HEATING_VALUE = 50.015 * 16  # MJ/kmol in (1.27): the published model bills 16 kg for each kmol


def enthalpy_flow(flows: Mapping[str, Quantity], temperature: Quantity) -> Quantity:
    """(1.15) in MW."""
    return sum(flow * SPECIES[name].enthalpy(temperature) for name, flow in flows.items())


def mass_flow(flows: Mapping[str, Quantity]) -> Quantity:
    """(1.16) in kg/s."""
    return sum(flow * SPECIES[name].molar_mass for name, flow in flows.items())


def temperature_of(flows: Mapping[str, float], heat: float) -> float:
    """The temperature at which the gas carries this enthalpy flow."""
    temperature = 700.0
    for _ in range(6):  # Newton's method on a nearly straight line
        here = enthalpy_flow(flows, temperature)
        temperature += (heat - here) / (enthalpy_flow(flows, temperature + 1) - here)
        temperature = max(temperature, 250.0)
    return temperature
