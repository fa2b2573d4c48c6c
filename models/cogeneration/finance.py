"""The levelised total revenue requirement, (1.17), in million euros a year. It is linear in both costs."""

from nlsolver.models.cogeneration.config import Config
from nlsolver.models.cogeneration.properties import Quantity

LAND = 1.0
OTHER_FIXED_CAPITAL = 0.4145
FIRST_YEAR = 4  # of operation, counted from the date of the prices


def fuel_cost(price: float, hours: float, heat: Quantity) -> Quantity:
    """(1.27), from euros per GJ and MW."""
    return price * hours * 3.6e-6 * heat


def _facilities(config: Config, equipment: Quantity, fuel: Quantity) -> tuple[Quantity, Quantity, Quantity]:
    """The investment in facilities at today's prices and as paid, and the cost of starting up."""
    inflation = 1 + config.finance.inflation / 100
    facilities = config.finance.installation_factor * equipment + OTHER_FIXED_CAPITAL
    escalated = (0.4 * inflation**2 + 0.6 * inflation**3) * facilities  # paid in the two years before operation
    return facilities, escalated, inflation**3 * (0.02 * facilities + fuel / 52) + 0.336049200014149


def depreciable_investment(config: Config, equipment: Quantity, fuel: Quantity) -> Quantity:
    facilities, escalated, start_up = _facilities(config, equipment, fuel)
    loan_interest = 0.0331806266782095 * facilities + 0.0182570453959363 * start_up + 0.0746343315440019
    return escalated + start_up + loan_interest


def first_year_fuel_factor(config: Config) -> float:
    """The fuel price in the first year of operation, over the price in the plant file."""
    return _fuel_growth(config) ** FIRST_YEAR


def levelised_fuel_factor(config: Config) -> float:
    """The levelised fuel price, over the price in the plant file."""
    return _levelised(config, [_fuel_growth(config) ** (FIRST_YEAR + year) for year in range(config.finance.years)])


def _fuel_growth(config: Config) -> float:
    return (1 + config.finance.inflation / 100) * (1 + config.fuel.escalation / 100)


def _levelised(config: Config, values: list[float]) -> float:
    """The constant yearly amount that has the same present value."""
    discounts = [(1 + config.finance.interest / 100) ** -year for year in range(len(values))]
    return sum(value * discount for value, discount in zip(values, discounts, strict=True)) / sum(discounts)


def revenue_requirement(config: Config, equipment: Quantity, fuel: Quantity) -> dict[str, Quantity]:
    """The levelised parts, from the purchased equipment cost and a year's fuel cost at today's prices."""
    finance = config.finance
    inflation = 1 + finance.inflation / 100
    years = range(finance.years)

    facilities, escalated, start_up = _facilities(config, equipment, fuel)
    # The return on equity during construction is recovered, but not depreciated.
    equity_interest = 0.0475186616846548 * facilities + 0.0258981700744751 * start_up + 0.108165697889858
    working_capital = 0.223284904929778 * fuel + 0.585185078839962
    depreciable = depreciable_investment(config, equipment, fuel)
    recovered_at_the_end = working_capital + 1.03014950371293 * LAND
    investment = depreciable + equity_interest + recovered_at_the_end

    repaid = _levelised(config, [min(year / finance.book_life, 1) for year in years])
    repayment = _levelised(config, [(year < finance.book_life) / finance.book_life for year in years])
    returns = finance.capital_return * (1 - repaid) * investment + finance.equity_return * repaid * recovered_at_the_end
    return {
        "fuel": levelised_fuel_factor(config) * fuel,
        "operation and maintenance": _levelised(config, [inflation**year for year in years]) * finance.maintenance,
        "capital recovery": repayment * (depreciable + equity_interest),
        "returns and income tax": returns / 100,
        "other taxes and insurance": finance.insurance / 100 * escalated,
    }
