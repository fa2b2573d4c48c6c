"""The one list of separators, in the order in which a round of cuts calls them."""

import math
import time
from collections.abc import Callable
from importlib import import_module

from nlsolver.clock import Clock
from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.options import Options
from nlsolver.plugins import Plugin, switched_on
from nlsolver.relaxation.linear import Separator
from nlsolver.result import PluginKind
from nlsolver.separators.setting import Recipe, Setting, When


def late(path: str) -> Callable[[Setting], Separator | None]:
    """The builder at this path in the package, imported when it is called. Most small solves end before that."""
    module, _, name = path.rpartition(".")
    return lambda setting: getattr(import_module(f"nlsolver.separators.{module}"), name)(setting)


SEPARATORS: list[Plugin[Recipe]] = [
    Plugin("envelopes", Recipe(lambda setting: setting.envelopes, When.ALWAYS)),
    Plugin("pool", Recipe(lambda setting: setting.pool, When.ALWAYS)),
    Plugin("rlt", Recipe(late("quadratic.rlt.build"), When.ALWAYS, min_products=1), option="rlt_cuts"),
    Plugin(
        "odd_cycles",
        Recipe(late("quadratic.odd_cycles.build"), When.ALWAYS, max_share=0.2, min_products=3),
        option="cycle_cuts",
    ),
    Plugin(
        "hypermetric",
        Recipe(late("quadratic.hypermetric.build"), When.ALWAYS, max_cuts=200, max_share=0.1, min_products=3),
    ),
    Plugin("power_flow", Recipe(late("quadratic.power_flow.build"), When.ALWAYS, min_products=3)),
    Plugin(
        "eigenvectors",
        Recipe(late("quadratic.eigenvectors.build"), When.ALWAYS, max_cuts=100, max_share=0.05, min_products=3),
    ),
    Plugin("cliques", Recipe(late("integer.cliques.build"), When.LATE, max_cuts=200)),
    Plugin("mir", Recipe(late("integer.mir.MirSeparator"), When.LATE, max_cuts=200), option="mir_cuts"),
    Plugin("gomory", Recipe(late("integer.gomory.GomorySeparator"), When.LATE, max_cuts=30), option="mir_cuts"),
]

WORK_PER_STEP = 4e-9
HEAD_START_WORK = 0.02  # that a separator may spend beyond its share


class Selective:
    """A separator of whose cuts only the best go to the LP."""

    def __init__(self, separator: Separator, max_cuts: int) -> None:
        self._separator = separator
        self._max_cuts = max_cuts
        self._candidates = Rows()

    def separate(self, at: FloatArray, box: Box, cuts: Rows, /) -> int:
        self._candidates.truncate(0)
        steps = self._separator.separate(at, box, self._candidates) or 0
        if self._candidates.count:
            from nlsolver.separators.selection import select  # late: few small models get this far

            steps += select(self._candidates, at, self._max_cuts, cuts)
        return steps


class Measured:
    """A separator whose work is charged to the clock, and whose calls and cuts are booked under its name."""

    def __init__(self, name: str, separator: Separator, clock: Clock, max_share: float = math.inf) -> None:
        self._max_share = max_share
        self._separator = separator
        self._clock = clock
        self._tally = clock.tally(PluginKind.SEPARATOR, name)

    def separate(self, at: FloatArray, box: Box, cuts: Rows, /) -> None:
        tally = self._tally
        if tally.work - HEAD_START_WORK > self._max_share * self._clock.work:
            return
        first = cuts.count
        began = time.perf_counter()
        work = WORK_PER_STEP * (self._separator.separate(at, box, cuts) or 0)
        self._clock.work += work
        tally.calls += 1
        tally.work += work
        tally.seconds += time.perf_counter() - began
        tally.found += cuts.count - first


def build_separators(setting: Setting, when: When, options: Options, clock: Clock) -> list[Separator]:
    """Those that run at this stage, are switched on, and find their structure in the model."""
    separators: list[Separator] = []
    products = len(setting.formulation.lifting.products)
    for plugin in switched_on(SEPARATORS, options):
        is_due = plugin.action.when is when and products >= plugin.action.min_products
        if is_due and (separator := plugin.action.build(setting)) is not None:
            if plugin.action.max_cuts is not None:
                separator = Selective(separator, plugin.action.max_cuts)
            separators.append(Measured(plugin.name, separator, clock, plugin.action.max_share))
    return separators
