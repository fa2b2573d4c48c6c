"""The operating envelope of the published model. It holds at every operating point."""

Range = tuple[float, float]

FEED_PRESSURE: Range = (30 / 0.98**3, 110.0)  # at least 30 bar reach the turbine
FEED_TEMPERATURE: Range = (300.0, 350.0)
BOILING_TEMPERATURE: Range = (500.0, 600.0)
ECONOMISER_OUTLET: Range = (450.0, 597.0)
STEAM_TEMPERATURE: Range = (600.0, 900.0)
STEAM_ENTHALPY: Range = (2.6, 3.8)
EXTRACTION_TEMPERATURE: Range = (381.66, 393.0)
EXTRACTION_PRESSURE: Range = (1.0, 2.0)
EXTRACTION_QUALITY: Range = (0.85, 1.0)
CONDENSER_TEMPERATURE: Range = (300.0, 350.0)
CONDENSER_PRESSURE: Range = (0.04, 0.5)
EXHAUST_QUALITY: Range = (0.85, 1.0)
ISENTROPIC_QUALITY: Range = (0.75, 1.0)

# Gas temperature after the burner, the superheater, the evaporator and the economiser.
FIRED_TEMPERATURE: Range = (634.48, 1100.0)
SUPERHEATER_EXIT: Range = (575.0, 868.0)
EVAPORATOR_EXIT: Range = (510.0, 637.0)
STACK_TEMPERATURE: Range = (350.0, 600.0)
LEAST_NOMINAL_STACK_TEMPERATURE = 390.0

# Gas minus water temperature, where the gas enters and where it leaves.
TEMPERATURE_DIFFERENCES: dict[str, tuple[Range, Range]] = {
    "superheater": ((30.0, 150.0), (75.0, 300.0)),
    "evaporator": ((75.0, 300.0), (10.0, 40.0)),
    "economiser": ((10.0, 40.0), (50.0, 250.0)),
}
TRANSFER_FACTOR: Range = (0.5, 1.1)  # FK1 and FK2 of (1.9) and (1.10)

LEAST_BOILER_FLOW = 18.0152  # kg/s
STEAM_FLOW: Range = (36.0304, 180.152)
MOST_INJECTION = 1.80152
BURNER_FUEL: Range = (0.001, 0.277083333333333)  # kmol/s
