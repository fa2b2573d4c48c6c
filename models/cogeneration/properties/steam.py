"""Fits to IAPWS-IF97 for water and steam, (1.5). K, bar, MJ/kg and kJ/(kg K); each takes numbers or expressions."""

from nlsolver.model.maths import log
from nlsolver.models.cogeneration.properties import Quantity

MOLAR_MASS = 18.0152
LIQUID_HEAT_CAPACITY = 4.186e-3  # MJ/(kg K)


def boiling_temperature(pressure: Quantity) -> Quantity:
    """At the pressure of a drum."""
    return 42.6776 + 3892.7 / (9.48654 - log(pressure / 10))


def vapour_pressure(temperature: Quantity) -> Quantity:
    """At the temperature of the condenser or the extraction."""
    t = temperature / 100
    return 119.990238 - 156.368914 * t + 76.930767 * t**2 - 16.95968 * t**3 + 1.415874 * t**4


def superheated_enthalpy(temperature: Quantity, pressure: Quantity) -> Quantity:
    t, p = temperature / 100, pressure
    fit = 170.989 * t + 2.7 * t**2 + 9.37999 * p - 1e-5 * p**2 - 0.403 * (t * p) - 58.9661864 * (p / t)
    return fit / 1000 + 36.250970182112 / MOLAR_MASS


def superheated_entropy(temperature: Quantity, pressure: Quantity) -> Quantity:
    t = temperature / 100
    return 5.61195 + 0.535 * t - 0.0153838 * t**2 - 0.46858 * log(pressure) - 0.00066 * pressure


def vapour_enthalpy(temperature: Quantity) -> Quantity:
    """Of saturated steam."""
    t = temperature / 100
    return (-172.3792 * t + 117.38 * t**2 - 13 * t**3) / 1000 + 42.5727850433536 / MOLAR_MASS


def vapour_entropy(temperature: Quantity) -> Quantity:
    t = temperature / 100
    return 23.16267681942 - 8.701195933 * t + 1.5876507 * t**2 - 0.10484 * t**3


def liquid_enthalpy(temperature: Quantity) -> Quantity:
    """Of saturated water, at the temperature of the condenser or the extraction."""
    t = temperature / 100
    return (353.69 * t + 10 * t**2) / 1000 - 18.62212848496 / MOLAR_MASS


def liquid_entropy(temperature: Quantity) -> Quantity:
    t = temperature / 100
    return -4.655586398 + 2.0460732 * t - 0.12036 * t**2


def hot_water_enthalpy(temperature: Quantity, pressure: Quantity) -> Quantity:
    """Of compressed water, as it leaves an economiser."""
    t, p = temperature / 100, pressure
    fit = 92.0571709 * t - 13.53812 * t**2 + 1.2044842403 * t**3 + 0.0049891277 * p + 1.0589532e-5 * p**2
    return fit / 100 - 31.604695892 / MOLAR_MASS


def condensate_volume(temperature: Quantity, pressure: Quantity) -> Quantity:
    """In m³/kg."""
    t, p = temperature / 100, pressure
    fit = 7.7781596e-4 * t - 2.174432e-4 * t**2 + 2.1564989e-5 * t**3 - 3.339713e-7 * p + 1.5848968e-9 * p**2
    return fit + 5.7815278e-5
