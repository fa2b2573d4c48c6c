"""The one list of structure handlers, and the code that runs them and books their statistics."""

import time
from collections.abc import Iterator

from nlsolver.clock import Clock
from nlsolver.expressions.algebra import Algebra
from nlsolver.handlers import cones, curves, log_means, on_off, quadratic, rotated_cones, unwrapping
from nlsolver.handlers.convexity import (
    composition,
    entropies,
    hessians,
    log_sum_exp,
    perspectives,
    power_means,
    signomials,
)
from nlsolver.handlers.handler import Handler, Row, Site, row_by_row
from nlsolver.operators.term import Term
from nlsolver.options import Options
from nlsolver.plugins import Plugin, switched_on
from nlsolver.result import PluginKind, Tally

# Rewrites run in this order, each on the rows that the last one left.
# While the model is lifted, the first detection at a site wins. Those that need bounds build on each other.
HANDLERS: list[Plugin[Handler]] = [
    Plugin("log_mean", Handler(rewrite=log_means.with_log_means, reads_all_rows=True)),
    Plugin("unwrapping", Handler(rewrite=row_by_row(unwrapping.unwrapped))),
    Plugin("standard_form", Handler(rewrite=row_by_row(unwrapping.in_standard_form))),
    Plugin(
        "log_sum_exp",
        Handler(
            row_by_row(log_sum_exp.with_logarithms_expanded, log_sum_exp.LOG_FACTORS), log_sum_exp.detect_log_sum_exp
        ),
    ),
    Plugin("composition", Handler(rewrite=composition.with_convex_arguments)),
    Plugin("relative_entropy", Handler(rewrite=row_by_row(entropies.with_relative_entropies, ("log", "entropy")))),
    Plugin("inverted_load", Handler(rewrite=on_off.with_loads_as_arguments, reads_all_rows=True)),
    Plugin("rotated_cone", Handler(rewrite=rotated_cones.with_rotated_cones, reads_all_rows=True)),
    Plugin("convex_quadratic", Handler(rewrite=row_by_row(quadratic.as_squares))),
    Plugin("defined_factors", Handler(rewrite=quadratic.with_defined_factors, reads_all_rows=True)),
    Plugin("cone", Handler(rewrite=row_by_row(cones.as_cone))),
    Plugin("completed_square", Handler(rewrite=row_by_row(quadratic.with_squares_completed))),
    Plugin("scaled_square", Handler(rewrite=row_by_row(quadratic.with_squares_scaled))),
    Plugin("norm", Handler(detect=cones.detect_norm)),
    Plugin("power_mean", Handler(detect=power_means.detect_power_mean)),
    Plugin("perspective", Handler(detect=perspectives.detect_perspective)),
    Plugin("signomial", Handler(detect=signomials.detect_signomial)),
    # These two rewrites come last, since the others would open their brackets again.
    Plugin(
        "curve",
        Handler(row_by_row(curves.grouped_by_variable), curves.detect_curve, needs_bounds=True, is_envelope=True),
    ),
    Plugin("hessian", Handler(hessians.with_convex_groups, hessians.detect_convex_group, needs_bounds=True)),
    Plugin("on_off", Handler(detect=on_off.detect_on_off, needs_bounds=True)),
]


class Handlers:
    """The handlers that the options leave on."""

    def __init__(self, options: Options, clock: Clock) -> None:
        self._clock = clock
        self._plugins = switched_on(HANDLERS, options)
        detectors = [
            (plugin.action, clock.tally(PluginKind.HANDLER, plugin.name))
            for plugin in self._plugins
            if plugin.action.detect is not None
        ]
        self._early = [(handler, tally) for handler, tally in detectors if not handler.needs_bounds]
        self._late = [(handler, tally) for handler, tally in detectors if handler.needs_bounds]

    def rewrite(self, algebra: Algebra, rows: list[Row]) -> list[Row]:
        rows = rows.copy()
        nonlinear = algebra.nonlinear_among([row.body for row in rows])
        for name, handler in ((plugin.name, plugin.action) for plugin in self._plugins):
            if handler.rewrite is None:
                continue
            self._clock.check()
            with self._clock.measure(PluginKind.HANDLER, name) as tally:
                if handler.reads_all_rows:
                    all_rewritten = handler.rewrite(algebra, rows)
                    rewritten = [all_rewritten[k] for k in nonlinear]
                else:
                    rewritten = handler.rewrite(algebra, [rows[k] for k in nonlinear])
                for k, row in zip(nonlinear, rewritten, strict=True):
                    tally.found += row != rows[k]
                    rows[k] = row
        return rows

    def detect(self, site: Site) -> Term | None:
        """The first term that a handler finds without bounds."""
        found = _first_detection(iter(self._early), site)
        return None if found is None else found[1]

    def detect_with_bounds(self, site: Site) -> Iterator[tuple[Handler, Term]]:
        """Each term that a handler finds. Later handlers see the last one as the site's definition."""
        remaining = iter(self._late)
        while (found := _first_detection(remaining, site)) is not None:
            yield found
            site = site.with_definition(found[1])


def _first_detection(detectors: Iterator[tuple[Handler, Tally]], site: Site) -> tuple[Handler, Term] | None:
    began = time.perf_counter()  # `Clock.measure` would cost more than most detections
    for handler, tally in detectors:
        assert handler.detect is not None
        term = handler.detect(site)
        ended = time.perf_counter()
        tally.seconds += ended - began
        tally.calls += 1
        if term is not None:
            tally.found += 1
            return handler, term
        began = ended
    return None
