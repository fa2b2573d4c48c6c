"""Spellings and built-in names that published models rely on."""

import pytest

from nlsolver.result import Result, Status

SETS = "Set i / a, b /, j / p, q, r /; Alias (i, k); Scalar x;\n"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Table t(i,j)\n    p     q    r\na    1\nb        2 ;display t;", "t(a,p) = 1; t(b,q) = 2"),
        ("Table t(i,j)\n    p      q      r\na      1   2   3 ;display t;", "t(a,p) = 1; t(a,q) = 2; t(a,r) = 3"),
        ("Table t(i,j)\n      p\na   - 2.5;display t;", "t(a,p) = -2.5"),
        ("Parameter t(i) / a - 1, b + 2 /; display t;", "t(a) = -1; t(b) = 2"),
        ("Set s / C*E, x1a*x1c /; display s;", "s = C, D, E, x1a, x1b, x1c"),
        ("Set s(i,j) / #i:#j /; display s;", "s = a.p, b.q"),
        ("Set s(i,j) / a.p, a.q /, u(i); Parameter n(i); option u < s, n < s; display u, n;", "u = a; n(a) = 2"),
        ("Parameter w(i,i) / a.b 7 /, v(i,i), o(i); option v < w, o <= w; display v, o;", "v(b,a) = 7; o(a) = 1"),
        (
            "x = 0;\n$onEnd\nloop i$(ord(i) > 0) do if x = 0 then x = 1; else x = x + 5 endif endloop; display x;",
            "x = 6",
        ),
        ("Variable v(j); v.l('q') = 1; x = card(v) + sum(i, ord(i.tl, 1)) + ord('a', 2); display x;", "x = 196"),
        ("$setEnv A 1\ndisplay '%sysEnv.A% %sysEnv.PATH%';", "1 %sysEnv.PATH%"),
        ("x = sum(i, sum(sameAs(i,k), ord(k))); display x;", "x = 3"),
        ("execError = 0; x = execError + %solPrint.Quiet% + %modelStat.IntermediateNonoptimal%; display x;", "x = 9"),
        ("$if not solver baron $exit\ndisplay '%system.fn%%system.fe% %system.incLine%';", "model.gms 3"),
        ("$setNames d/e/f.gms a b c\ndisplay '%a% %b% %c%';", "d/e/ f .gms"),
        ("x = gDow(jDate(2024, 2, 29)) + betaReg(0.5, 2, 2); display x;", "x = 4.5"),
        ("Variable v; v.l = 5; v.up = 3; v.lo = 1; display v.infeas, v.range;", "v.infeas = 2; v.range = 2"),
        (
            "x = 0;\n$onEchoV > add.gms\n$label more\nx = x + %1;\n$shift\n$if not '%1' == '' $goto more\n$offEcho\n"
            "$batInclude add 2 3 5\ndisplay x;",
            "x = 10",
        ),
    ],
)
def test_forms(shown, text, expected):
    assert shown(SETS + text) == expected


def test_a_number_far_from_the_headings_of_a_sparse_row_is_refused(refusal):
    assert "no column heading" in refusal(SETS + "Table t(i,j)\n    p      q      r\na      1          3;").message


def test_an_include_name_may_differ_in_case_unless_that_is_ambiguous(shown, refusal, save, tmp_path):
    (tmp_path / "Data").mkdir()
    save("x = 4;", "Data/Caps.GMS")
    assert shown(SETS + "$include data\\caps\ndisplay x;") == "x = 4"
    save("x = 5;", "Data/CAPS.gms")
    if len(list((tmp_path / "Data").iterdir())) == 2:
        assert "could be" in refusal(SETS + "$include data\\caps").message


@pytest.mark.parametrize(
    ("kind", "variety", "status", "code"),
    [
        ("cns", "", Status.OPTIMAL, 16),
        ("nlp minimizing z", "", Status.INFEASIBLE, 4),
        ("rmip minimizing z", "Binary", Status.INFEASIBLE, 4),
        ("mip minimizing z", "Binary", Status.INFEASIBLE, 10),
    ],
)
def test_model_status(run, kind, variety, status, code):
    text = f"Variable z; {variety} Variable y; Equation e; e.. z =e= y; Model m / e /; Solve m using {kind};"
    host = run(text + "display m.modelStat;", lambda problem: Result(status, "minimize"))
    assert host.shown == [f"m.modelstat = {code}"]


def test_a_solver_that_changes_the_meaning_gets_a_warning(run_and_solve):
    assert run_and_solve("option nlp = conopt;").warnings == []
    assert "stochastic" in run_and_solve("option lp = decisC;").warnings[0]


def test_handles_of_the_grid_keep_each_solution(run):
    text = """Set s / s1*s3 /; Parameter h(s), got(s); Variable z; Equation e; e.. z =g= 0; Model m / e /;
        m.solveLink = %solveLink.asyncGrid%;
        loop(s, z.lo = ord(s); Solve m using lp minimizing z; h(s) = m.handle);
        repeat loop(s$handleCollect(h(s)), got(s) = z.l; h(s) = handleDelete(h(s))) until card(h) = 0; display got;"""
    host = run(text, lambda problem: Result(Status.OPTIMAL, "minimize", variables={"z": problem.variables[0].lower}))
    assert host.shown == ["got(s1) = 1", "got(s2) = 2", "got(s3) = 3"]


def test_the_regularized_beta_function_of_a_variable(read, slacks):
    problem = read("Variables x, z; Equation e; e.. betaReg(x, 2, 3) =e= z; Model m / e /; Solve m using nlp min z;")
    assert [slacks(problem, {"x": x})["e"] for x in (-1, 0.5, 2)] == pytest.approx([0, 11 / 16, 1])
