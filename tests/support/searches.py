"""A search that has not begun, on which one heuristic can be called alone."""

import numpy as np

from nlsolver.heuristics.heuristic import Turn
from nlsolver.heuristics.registry import HEURISTICS
from nlsolver.methods.solve import new_run
from nlsolver.options import Options
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.preparation import prepare


def new_search(model, **options):
    run = new_run(model.problem(), Options(threads=1, **options))
    with np.errstate(all="ignore"):
        return BranchAndCut(run, prepare(run))


def values_after(search, kind, calls):
    """The incumbent's value after each call of a heuristic at the root's first LP point, until it is idle."""
    box = search.formulation.box
    heuristic = kind(search.context)
    suitable = [plugin.action for plugin in HEURISTICS if plugin.action.suits(search.context)]
    assert kind in [type(entry.make(search.context)) for entry in suitable]
    values = []
    with np.errstate(all="ignore"):
        with search.relaxation.adding_rows() as rows:
            search.envelopes.add_initial_cuts(box, rows, 3)
        point = search.relaxation.solve(box).point
        for _ in range(calls):
            if heuristic.run(box, point) is Turn.IDLE:
                break
            values.append(search.run.incumbent.value)
    return values
