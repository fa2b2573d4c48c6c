import math

import pytest

import nlsolver
from nlsolver.errors import InputError

MARKET = """Set i / a, b /; Parameter cost(i) / a 1, b 20 /;
Positive Variable q(i), p; Equation profit(i), clear;
profit(i).. cost(i) + q(i) =g= p;
clear.. sum(i, q(i)) =g= 11 - p;
"""


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("ifThen(x > 2, y, log(y))", -1),
        ("ifThen(x lt 2 or not y, 1, 5)", 5),
        ("(x >= 2.5) + 2*(x <> y) + 4*(x = y) + 8*(x and y) + 16*(x xor y) + 32*(y > 0 imp x > 9)", 43),
        ("rel_le(x, y) + 2*bool_eqv(x, y)", 2),
        ("floor(x) + 10*ceil(x) + 100*round(-x) + 1000*trunc(-x)", 2 + 30 - 300 - 2000),
        ("round(x/4, 1) + frac(-x) + 10*sign(y)", 0.6 - 0.5 - 10),
        ("mod(-x, 2)", -0.5),
        ("arctan2(y, -x)", math.atan2(-1, -2.5)),
        ("gamma(x) + logGamma(x + 1) + beta(x, 1)", math.gamma(2.5) + math.lgamma(3.5) + 0.4),
    ],
)
def test_value(read, slacks, formula, expected):
    problem = read(f"Variable x, y; Equation e; e.. {formula} =e= 0; Model m / e /; Solve m using dnlp minimizing x;")
    assert slacks(problem, {"x": 2.5, "y": -1})["e"] == pytest.approx(expected)


def test_an_mcp_gives_levels_and_marginals(run):
    checks = "abort$(abs(p.l - 6) + abs(q.l('a') - 5) + abs(q.m('b') - 14) + abs(clear.m - 6) > 1e-5) 'wrong';"
    host = run(f"{MARKET} Model m / profit.q, clear.p /; Solve m using mcp; {checks}", nlsolver.solve)
    assert host.problems[0].objective is None


def test_a_flipped_equation_and_an_upper_bound(read):
    text = "Variable x; x.lo = 0; x.up = 2; Equation e; e.. 5 =n= x; Model m / -e.x /; Solve m using mcp;"
    assert nlsolver.solve(read(text)).variables == {"x": pytest.approx(2)}


def test_a_cns_ignores_the_pairs(read):
    text = "Positive Variable x; Equation e; e.. x =e= -1; Model m / e.x /; Solve m using %s;"
    assert [nlsolver.solve(read(text % kind)).status for kind in ("mcp", "cns")] == ["optimal", "infeasible"]


def test_an_mpec_optimises_over_the_equilibria(read):
    problem = read(
        """Positive Variable y; Variable x, z; Equation cost, follow;
        cost.. z =e= sqr(x - 1) + sqr(y - 3); follow.. y =g= x; x.up = 1.5;
        Model m / cost, follow.y /; Solve m using mpec minimizing z;"""
    )
    result = nlsolver.solve(problem)
    assert (result.status, result.objective) == ("optimal", pytest.approx(2.5, rel=1e-4))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Model m / profit.q, clear /; Solve m using mcp;", "clear needs a variable"),
        ("Model m / profit.q /; Solve m using mcp;", "not square"),
        ("Model m / profit.p /; Solve m using mcp;", "different numbers of indices"),
        ("Model m / profit.q, -clear.p /; Solve m using mcp;", "only a lower bound"),
        ("Model m / profit.q, clear.p /; Solve m using nlp minimizing p;", "using mcp or mpec"),
        ("Model m / all /; Solve m using emp;", "emp is not supported"),
    ],
)
def test_refusals(read, text, message):
    with pytest.raises(InputError, match=message):
        read(MARKET + text)
