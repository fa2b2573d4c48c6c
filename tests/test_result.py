import math

import pytest

import nlsolver
from nlsolver import Result, Solution, Status

VALUES = {"x(0,0)": 1.0, "x(0,1)": 2.0, "ship(a,1)": 3.0, "ship(<b>,1)": 4.0}


@pytest.fixture(params=[Result(Status.OPTIMAL, "minimize", 7.0, variables=VALUES), Solution(7.0, VALUES)])
def result(request):
    return request.param


@pytest.fixture
def terms():
    model = nlsolver.Model()
    return model.array("x", (1, 2)), model.indexed("ship", ["a", "<b>"], [1])


def test_values_keep_the_shape_of_what_is_asked_for(result, terms):
    x, ship = terms
    assert result[x[0, 1]] == result["x(0,1)"] == 2
    assert result[x * ship["a", 1]].tolist() == [[3, 6]]
    assert result[[x.sum(), 5]].tolist() == [3, 5]
    assert result[ship] == {("a", 1): 3, ("<b>", 1): 4}
    assert math.isnan(result[nlsolver.log(x[0, 0] - 1)])


def test_a_series_is_indexed_by_labels_positions_or_names(result, terms):
    pytest.importorskip("pandas")
    x, ship = terms
    assert result.series(ship).unstack().loc["<b>", 1] == 4
    assert result.series(x)[0, 1] == result.series(x[0])[1] == 2
    assert result.series().to_dict() == VALUES


def test_a_notebook_gets_a_table_in_which_names_stay_text(result):
    html = result._repr_html_()
    assert "<th>Objective</th><td>7" in html
    assert "<th>ship(&lt;b&gt;,1)</th><td>4</td>" in html


def test_what_a_result_lacks_is_named(result):
    with pytest.raises(nlsolver.InputError, match=r"Did you mean x\(0,1\)"):
        result["x(0;1)"]
    with pytest.raises(nlsolver.InputError, match="no point: its status is infeasible"):
        Result(Status.INFEASIBLE, "minimize")["x"]
    with pytest.raises(TypeError):
        iter(result)
