"""A year's energy balance of a plant, and the figures by which plants are compared."""

from dataclasses import dataclass

from nlsolver.models.cogeneration.outcome import Outcome, State
from nlsolver.models.cogeneration.properties import gas

_SECONDS_IN_AN_HOUR = 3600
# Tonnes for each MWh of fuel: a kmol of methane burns to a kmol of CO2.
_CO2_PER_FUEL = gas.SPECIES["CO2"].molar_mass / 1000 * _SECONDS_IN_AN_HOUR / gas.BILLED_HEATING_VALUE


def process_heat(state: State) -> float:
    """The MW that the process takes from its steam, which it returns as boiling water."""
    return float(
        state.streams["extraction_process_steam"].enthalpy_flow - state.streams["extraction_return"].enthalpy_flow
    )


@dataclass(frozen=True)
class Year:
    """Expected over the scenarios. Energy is in MWh, and that of the fuel by its lower heating value."""

    electricity: float
    heat: float
    fuel: float
    cost: float  # the levelised total revenue requirement, in euros

    @property
    def cost_per_mwh(self) -> float:
        """All costs over the electricity: the steam earns no credit."""
        return self.cost / self.electricity

    @property
    def fuel_utilisation(self) -> float:
        return (self.electricity + self.heat) / self.fuel

    @property
    def co2(self) -> float:
        """In tonnes, from the stacks."""
        return _CO2_PER_FUEL * self.fuel


def year_of(outcome: Outcome) -> Year | None:
    """None if a demand is not met, or if the plant never runs."""
    if outcome.unmet or not any(state.point.hours for state in outcome.states):
        return None
    return Year(
        electricity=sum(state.point.hours * state.point.power for state in outcome.states),
        heat=sum(state.point.hours * process_heat(state) for state in outcome.states),
        fuel=sum(state.point.hours * state.fuel for state in outcome.states),
        cost=1e6 * sum(outcome.revenue().values()),
    )
