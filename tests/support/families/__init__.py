"""Seeded families of models with 20 to 200 variables, each aimed at a step that only some structure reaches.

To add a family, add one module here; it is found by its file name. The module has

    def build(random: Random) -> Planted    # see `planting.Planter`, and `convex_units.py` for an example

and may have

    OPTIONS = {...}            # options for every solve, such as one that switches the technique on
    MAX_DECADES = 1            # a limit on the change of units
    REACHES = ("name", ...)    # plug-ins that must find something in the family's first models
    def patched(): ...         # a context manager around every solve, such as one that starts the technique early

Write the model in tame units: `family_check.py` changes them. A model should solve in about 0.1 s of CPU time.
Plant the optimum where you can (`is_optimal`): the watch then guards the one point that matters, and one solve is
enough.
"""

import importlib
import pkgutil

FAMILIES = {
    module.name: importlib.import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__)
}
