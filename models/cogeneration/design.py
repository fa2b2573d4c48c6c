"""A design: what is built and how large. It is saved as JSON, to be evaluated under other loads and costs."""

import json
import math
from dataclasses import asdict, dataclass, fields, replace
from typing import Any

from nlsolver.errors import InputError
from nlsolver.models.cogeneration import costs
from nlsolver.models.cogeneration.config import Config, Point, Turbine
from nlsolver.models.cogeneration.plant import build
from nlsolver.models.cogeneration.quantities import checked
from nlsolver.parsers.source import PathLike, Source, write_whole

VERSION = 1


@dataclass(frozen=True)
class Design:
    turbines: tuple[Turbine, ...]
    burners: tuple[int, ...]  # the steam generators that have one
    nominal: dict[str, float]
    known: list[dict[str, float]]  # the solution at each point it was designed for, with "power": start values

    def within(self, config: Config) -> Config:
        """The configuration with only this design's turbines, at the configuration's price where it names one."""
        prices = {(offer.key, offer.type): offer.price for offer in config.turbines if offer.price is not None}
        turbines = tuple(replace(own, price=prices.get((own.key, own.type), own.price)) for own in self.turbines)
        plant = replace(config.plant, duct_burners=bool(self.burners))
        return replace(config, turbines=turbines, plant=plant, has_pinch_rows=False)

    @property
    def units(self) -> list[str]:
        hrsgs = sorted({f"hrsg{turbine.hrsg}" for turbine in self.turbines})
        return [turbine.key for turbine in self.turbines] + [f"burner{number}" for number in self.burners] + hrsgs

    def equipment_costs(self, config: Config) -> dict[str, float]:
        return costs.equipment_costs(self.within(config), dict.fromkeys(self.units, 1.0), self.nominal)


def write_design(design: Design, path: PathLike) -> None:
    with write_whole(path) as stream:
        json.dump({"plant_design_version": VERSION, **asdict(design)}, stream, indent=1)
        stream.write("\n")


def read_design(path: PathLike) -> Design:
    source = Source.read(path)
    hint = "A design is written by nlsolve plant solve --design FILE.json."
    try:
        document = json.loads(source.text)
        if document["plant_design_version"] != VERSION:
            raise ValueError(f"this nlsolver reads version {VERSION}, not {document['plant_design_version']}")
        return _checked_design(document)
    except json.JSONDecodeError as error:
        raise source.error(f"this is not JSON: {error.msg.lower()}", error.pos, hint) from None
    except KeyError as error:
        raise InputError(f"this is not a plant design: it has no {error}", file=source.name, hint=hint) from None
    except (ValueError, TypeError, AttributeError, OverflowError, RecursionError) as error:
        raise InputError(f"this is not a plant design: {error}", file=source.name, hint=hint) from None


def _checked_design(document: dict[str, Any]) -> Design:
    turbines = tuple(
        Turbine(**{key.name: checked(key, entry[key.name]) for key in fields(Turbine) if entry[key.name] is not None})
        for entry in document["turbines"]
    )
    if not turbines:
        raise ValueError("it has no turbine")
    config = Config(points=(Point("any", 1, 100),), turbines=turbines, has_pinch_rows=False)
    plant = build(config)
    nominal = {name: float(document["nominal"][name]) for name in plant.nominal}
    for name, size in nominal.items():
        if not 0 < size < 1e4:
            raise ValueError(f"{name} cannot be {size}")
    known = [{name: float(value) for name, value in each.items()} for each in document["known"]]
    burners = tuple(number for number in config.hrsgs if number in document["burners"])
    absent = tuple(f"burner{number}_" for number in config.hrsgs if number not in burners)
    names = [x.name.removeprefix("op1_") for x in plant.model.problem().variables if x.name.startswith("op1_")]
    complete = known and all(name in known[0] or name.startswith(absent) for name in names)
    if not (complete and all("power" in each and all(map(math.isfinite, each.values())) for each in known)):
        raise ValueError("its known points are damaged")
    return Design(turbines, burners, nominal, known)
