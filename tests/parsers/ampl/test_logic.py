import math

import pytest

from nlsolver.errors import InputError
from nlsolver.model.check import FeasibilityChecker

DECLARATIONS = "var x; var y; var z {i in 1..3};\n"
POINT = (2.5, -1, 1, 2, 2)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("if x > 2 then y else 7", -1),
        ("if x < 2 then y", 0),
        ("if y then 3 else log(y)", 3),
        ("if 0 <= x <= 2.5 and not y >= 0 then 1 else 2", 1),
        ("if x <= Infinity then 1 else 2", 1),
        ("sum {i in 1..3} if i > 1 and z[i-1] < z[i] then i", 2),
        ("floor(x) + 10 * ceil(x) + 100 * round(-x) + 1000 * trunc(-x)", 2 + 30 - 300 - 2000),
        ("round(x / 4, 1) + trunc(x * 11, -1)", 20.6),
        ("(-x) mod 2 + 10 * ((-x) div 2)", -10.5),
        ("atan2(y, -x)", math.atan2(-1, -2.5)),
        ("count {i in 1..3} (z[i] >= 2)", 2),
        ("numberof 2 in ({i in 1..3} z[i], x)", 2),
    ],
)
def test_value(run, formula, expected):
    host = run(f"{DECLARATIONS} minimize f: {formula}; solve;")
    assert host.objective_at(*POINT) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("constraint", "holds"),
    [
        ("x < 2.5", False),
        ("x != y", True),
        ("x <= 1 or y <= 0 and z[1] = 1", True),
        ("x >= 2 ==> y >= 0", False),
        ("x >= 3 ==> y >= 0", True),
        ("x >= 3 ==> y >= 0 else y = 0", False),
        ("y >= 0 <== x >= 2", False),
        ("x >= 3 <==> y >= 0", True),
        ("exists {i in 1..3} z[i] = 1", True),
        ("forall {i in 1..3} (i > 1 ==> z[i] > z[i-1])", False),
        ("alldiff {i in 1..3} z[i]", False),
        ("alldiff (x, y, z[1])", True),
        ("atleast 2 {i in 1..3} (z[i] = 2)", True),
        ("atmost 1 {i in 1..3} (z[i] = 2)", False),
        ("exactly 1 {i in 1..3} (z[i] = 1)", True),
        ("x >= 0 complements y >= -1", True),
        ("x >= 0 complements y <= -1", True),
        ("x <= 0 complements y >= -1", False),
        ("x >= 0 complements y >= -2", False),
        ("-1 <= y <= 4 complements x", True),
        ("-x complements -1 <= y <= 4", False),
        ("-x complements -3 <= y <= -1", True),
        ("y = -1 complements x", True),
    ],
)
def test_constraint(run, constraint, holds):
    (problem,) = run(f"{DECLARATIONS} subject to c: {constraint}; solve;").problems
    assert FeasibilityChecker(problem).examine(POINT).feasible == holds


def test_counting_words_are_still_names(run):
    assert run("param count := 2; var atmost; minimize f: count * atmost; solve;").objective_at(4) == 8


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("c: sum {i in 1..3: z[i] > 0} z[i] >= 1;", "must not depend on variables"),
        ("c: x complements y;", "two single inequalities"),
        ("c: 0 <= x <= 1 complements y >= 0;", "two single inequalities"),
        ("c: round(x, y) >= 1;", "decimal places"),
        ("c: precision(x, 2) >= 1;", "precision of variables"),
        ("c: x + y;", "must compare"),
    ],
)
def test_refusals(run, text, message):
    with pytest.raises(InputError, match=message):
        run(f"{DECLARATIONS} {text} solve;")
