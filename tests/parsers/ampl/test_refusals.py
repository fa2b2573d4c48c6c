import pytest

from nlsolver.errors import InputError
from nlsolver.parsers.ampl import script
from nlsolver.parsers.ampl.state import model

CITIES = "set C; param p{C} >= 0; var x{C}; minimize f: sum {c in C} p[c] * x[c];\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "declares no variables"),
        ("var x\nvar y;", "m.mod:2:1: syntax error at var.*Is ; missing"),
        ("var x; minimise f: x;", "Did you mean minimize"),
        ("var x; c: x >= (1;", r"Is \) missing"),
        ("var x; c: x >= 1", "ends inside a statement"),
        ("var x; /* open", "never closed"),
        ("param p symbolic = 'a;", "not closed"),
        ("var flow; c: flw >= 1;", ":1:14: flw is not declared.*Did you mean flow"),
        ("var x; param x;", "declared already"),
        ("var x{1..2}; c: x >= 1;", "takes 1 subscript, not 0"),
        ("var x{1..2}; c: x(1) >= 1;", "square brackets"),
        ("var x{1..2}; c{i in 1..2}: x[i+1] >= 1;", r"x\[3\] is outside its index set, in c\[2\]"),
        ("var x{{'Paris'}}; c: x['Pariss'] >= 1;", "Did you mean Paris"),
        ("var x{1..2}; c{i in 1..2}: sum {i in 1..2} x[i] >= 1;", "no new dummy"),
        ("param p; var x >= p;", "parameter p has no value"),
        ("param p = 1/0; var x >= p;", ":1:11: division by zero"),
        ("param p = log(0); var x >= p;", "outside its domain"),
        ("param p = Infinity - Infinity; var x >= p;", "undefined"),
        ("var x; c: Infinity * x >= 1;", "not finite"),
        ("var x >= Infinity;", "wrong side"),
        ("print {i in {'a'}} i + i;", "not the string 'a'"),
        ("param p{i in 1..2} = p[3-i]; print p[1];", "in terms of itself"),
        ("var x; param p = x;", "cannot be used in this declaration"),
        ("var x; c: gamma(x) = 1;", "function gamma is not supported"),
        ("var x; c: x <= 1 <= x;", "must not depend on variables"),
        ("var x; c: 0 <= x >= 1;", "double inequality"),
        ("var x; minimize f: <<2, 1; 1, 2, 3>> x;", "must not decrease"),
        ("table t IN 'ODBC' 'a.mdb': [a]; read table t;", "in no CSV, Excel or .tab file"),
        ("param p = Normal01(); var x >= p;", "option randseed"),
        ("param p = 1; let p := 2;", "computed"),
        ("param p integer; let p := 2.5;", "not an integer"),
        ("var x; display x.colour;", "suffix .colour is not supported"),
        ("set A = 1..2; print next(2, A);", "no member number 3"),
        ("param n = 1; check {i in 1..2}: i <= n; var x;", "check fails for 2"),
        ("break;", "not inside such a loop"),
        ("model missing.mod;", "no file missing.mod"),
        ("option nlsolve_options 'gaap=1';", ":1:8: unknown option gaap"),
        (CITIES + "data; set C := Rome;\nparam p := Rome 1\n Roma 2;", ":4:7: .*Did you mean Rome"),
        (CITIES + "data; set C := a b; param p := a 1 b -2;", r":2:38: p\['b'\] = -2 is not >= 0"),
        (CITIES + "data; set C := a b; param p := a 1 b 1,5;", "expected a label or a number"),
        (CITIES + "data; set C := a b; param p := a 1 b x;", "not a number"),
        (CITIES + "data; set C := a b; param p := a 1 a 2;", "has a value already"),
        (CITIES + "data; set C := a a;", "given twice"),
        (CITIES + "data; set C := a b\nparam p := a 1 b 2;", ":3:9: .*semicolon is missing"),
        (CITIES + "data; set C := x\nparam p := 1;", "semicolon"),
        (CITIES + "data; set C := a b; param p := a 1 b 2", "never ended"),
        (CITIES + "data; param q := 1;", "q is not declared"),
        ("set A; set B within A; var x{B}; data; set A := apple; set B := aple;", "not in A. Did you mean apple"),
        ("param p = 1; data; param p := 2;", "takes no data"),
        ("print " + "(" * 999 + "1" + ")" * 999 + ";", "nested deeper than the limit"),
        ("print card(1..1e12);", "limit of 5,000,000 members"),
        ("var x{1..1e4, 1..1e4};", "limit of 5,000,000"),
        ("print sum {i in 1..1e4, j in 1..1e4} 1;", "limit of 50,000,000 combinations"),
        ("param s symbolic default 'x'; repeat {let s := s & s;}", "string is longer than the limit"),
        ("printf '%999999999d', 1;", "at most 1000"),
        ("include m.mod\n", "included deeper than the limit"),
    ],
    ids=lambda value: value[-30:],
)
def test_refusals(run, text, message):
    with pytest.raises(InputError, match="(?s)" + message):
        run(text)


@pytest.mark.parametrize(
    "text", ["repeat {}", "for {1..99} for {1..99} {}", "print sum {i in 1..99} sum {j in 1..i} 1;"]
)
def test_endless_work_meets_a_limit(run, monkeypatch, text):
    monkeypatch.setattr(script, "MAX_LOOP_STEPS", 1000)
    monkeypatch.setattr(model, "MAX_COMBINATIONS", 1000)
    with pytest.raises(InputError, match=r"m\.mod:1:.*limit of 1,000"):
        run(text)


def test_files_that_include_each_other_exponentially_often_meet_a_limit(run, monkeypatch):
    monkeypatch.setattr(script, "MAX_INCLUDES", 100)
    files = {f"{at}.run": f"include {at + 1}.run\n" * 9 for at in range(15)} | {"15.run": ""}
    with pytest.raises(InputError, match="limit of 100 included files"):
        run("include 0.run\n", files=files)
