import pytest

import nlsolver
from nlsolver.presolve.chain import open_workspace
from nlsolver.presolve.reductions.monotone_variables import bind_monotone_variables


def link(change=None, least_total=0):
    model = nlsolver.Model()
    x, y, delay = (model.variable(name, 0, 5) for name in ("x", "y", "delay"))
    total = model.variable("total", least_total, 20)
    model.constrain(total >= x + y, "sum")
    model.constrain(total * delay + total - 4 * delay <= 0)
    model.minimize(delay - x - y + (change(model, total, x) if change else 0))
    return open_workspace(model.problem())


def test_a_total_that_nothing_wants_larger_equals_its_parts():
    workspace = link()
    assert bind_monotone_variables(workspace) == 1
    assert [row.name for row in workspace.rows if row.lower == row.upper] == ["sum"]


def also(relation):
    def change(model, total, x):
        model.constrain(relation(total, x))
        return 0

    return change


@pytest.mark.parametrize(
    "change",
    [
        lambda model, total, x: -total,
        lambda model, total, x: -total * x,
        lambda model, total, x: nlsolver.sin(total),
        also(lambda total, x: total >= 2 * x),
        also(lambda total, x: total * x >= 1),
        also(lambda total, x: total * (x - 1) <= 1),
        also(lambda total, x: total * total - total <= 9),
    ],
)
def test_a_total_with_another_reason_to_be_large_keeps_its_slack(change):
    assert bind_monotone_variables(link(change)) == 0


def test_a_total_whose_own_bound_may_stop_it_keeps_its_slack():
    assert bind_monotone_variables(link(least_total=1)) == 0
