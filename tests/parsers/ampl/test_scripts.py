import os

import pytest

PLAN = """set P; param gain{P}; param hours default 10;
var Make{P} >= 0, <= 6;
maximize Profit: sum {p in P} gain[p] * Make[p];
s.t. Time: 1 + sum {p in P} Make[p] <= hours + 1;
"""
PLAN_DATA = "param: P: gain := bolts 3 nuts 2 pins 1;"


def test_a_run_file_solves_changes_and_solves_again(run):
    done = run(
        """reset; model plan.mod; data "plan.dat"; option solver highs, nlsolve_options 'gap=0.001 time_limit 9';
        solve; display solve_result, Profit, Time.dual, Time.body, Time.ub; display Make, Make.rc;
        print Make['bolts'].urc, Make['bolts'].lrc, Make['pins'].slack, _nvars, _varname[1];
        let hours := 20; fix Make['pins'] := 1; solve; printf "%g %g\\n", Profit, Time.slack;
        unfix Make; let hours := 1; drop Time; solve; display Profit; restore Time; solve; display Profit;""",
        files={"plan.mod": PLAN, "plan.dat": PLAN_DATA},
        solves=True,
    )
    lines = [line for line in done.lines if line]
    assert lines[:10] == [
        "solve_result = solved",
        "Profit = 26",
        "Time.dual = 2",
        "Time.body = 10",
        "Time.ub = 10",
        ":       Make   Make.rc :=",
        "bolts    6         1",
        "nuts     4         0",
        "pins     0        -1",
        ";",
    ]
    assert lines[10:] == ["1 0 0 3 Make['bolts']", "31 7", "Profit = 36", "Profit = 3"]
    assert done.problems[0].options == {"gap": 0.001, "time_limit": 9}
    assert done.problems[1].variables[0].start == 6


def test_column_generation_with_named_problems(run):
    done = run(
        """set W = {3, 5}; param need{w in W} = if w = 3 then 8 else 4; param n default 0;
        param cut{W, 1..n} default 0; param price{W} default 0;
        var Use{1..n} integer >= 0; minimize Rolls: sum {j in 1..n} Use[j];
        s.t. Fill{w in W}: sum {j in 1..n} cut[w,j] * Use[j] >= need[w];
        var Take{W} integer >= 0; minimize Gain: 1 - sum {w in W} price[w] * Take[w];
        s.t. Width: sum {w in W} w * Take[w] <= 11;
        problem Master: Use, Rolls, Fill; option relax_integrality 1;
        problem Pricing: {w in W} Take[w], Gain, Width; option relax_integrality 0;
        for {w in W} {let n := n + 1; let cut[w,n] := 11 div w}
        repeat {
            solve Master; let {w in W} price[w] := Fill[w].dual; solve Pricing;
            if Gain > -1e-6 then break; else {let n := n + 1; let {w in W} cut[w,n] := Take[w];}
        };
        option Master.relax_integrality 0; solve Master; print n, Rolls;""",
        solves=True,
    )
    assert done.printed == "3 4"


def test_an_indexed_problem_takes_other_variables_as_numbers(run):
    done = run("""var x{1..2} := 5; c{i in 1..2}: x[1] * x[2] <= i;
    problem Part{i in 1..2}: x[i], c[i]; solve Part[2]; problem Initial; solve;""")
    assert done.rows(0) == {"c[2]": ({"x[2]": 5}, -float("inf"), 2)}
    assert len(done.problems[1].variables) == 2


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("param a default 1; param b = 2*a; set S = 1..b; print card(S); let a := 3; print card(S);", "2 6"),
        ("param a default 1; param b default a; print b; let a := 2; print b; let b := 7; print b;", "1 2 7"),
        ("var x := 1; param seen = 2 * x.val; print seen; let x := 4; print seen;", "2 8"),
        ("param p{i in 1..3} default i; for {i in 2..3} let p[i] := p[i-1]; print {i in 1..3} p[i];", "1 1 1"),
        ("set S default {}; for {i in 1..3} let S := S union {i*i}; for {i in S} let S := {}; print card(S);", "0"),
        ("param k default 0; repeat while k < 3 {let k := k + 1;} repeat {let k := k * 2} until k > 0; print k;", "6"),
        ("for out {i in 1..3} for {j in 1..3} {if j = 2 then continue out; if i = 3 then break out; print i;}", "1 2"),
        (
            "if 0 then print 1; else if 1 then {print 2;} else print 3; if 1 then if 0 then print 4; else print 5;",
            "2 5",
        ),
        (
            "printf {i in 1..2}: '%d-', i; printf {i in 1..2} '%s,', i; printf '%d %d\\n', 1, 2, 3, 4;",
            "1-2-1,2,1 2 3 4",
        ),
        ("param count{1..1} = 2; param atmost = 3; print count[1] + atmost div 2;", "3"),
        ("option folder 'C:\\a\\'; print $folder, 'two \\\nlines';", "C:\\a\\ two lines"),
        ("print 1; quit; print 2;", "1"),
        ("param p; data; param p 1; print p; reset data p; data; param p 2; print p;", "1 2"),
        ("param p = 1; reset; param p = 2; print p;", "2"),
        (
            "display 1/3; option display_round 2; display 1/3; option a 'x' 'y'; print $a;",
            "1/3 = 0.333333 1/3 = 0.33 xy",
        ),
        (
            "option omit_zero_rows 1; display {i in 0..1} (i, 2*i); display {i in 0..1}: i;",
            ": i 2*i := 1 1 2 ; i [*] := 1 1 ;",
        ),
        ("param p{1..3}; let p[2] := 5; display p;", "p [*] := 2 5 ;"),
    ],
)
def test_commands(run, text, expected):
    assert run(text).printed == expected


def test_an_indexed_let_uses_the_old_values_and_says_so(run):
    done = run("""param p{i in 1..3} default i; let {i in 1..3} p[i] := p[i] * 2;
    let {i in 2..3} p[i] := p[i-1]; print {i in 1..3} p[i];""")
    assert done.printed == "2 2 4"
    assert len(done.warnings) == 1
    assert ":2: every new value of p" in done.warnings[0]


def test_files_by_computed_name_and_includes_inside_loops(run):
    files = {"1.dat": "param p 10;", "2.dat": "include 3.dat\n", "3.dat": "param p 20;", "show.run": "print i + p;"}
    text = "param p; for {i in 1..2} {reset data; data (i & '.dat'); include show.run\n}"
    assert run(text, files=files).printed == "11 22"


def test_a_line_that_printf_never_ends_is_broken(run):
    assert list(map(len, run("for {1..10001} printf 'x';").lines)) == [10_000, 1]


def test_a_script_writes_no_file(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    done = run("var x; display x > a.txt; printf 'x' >> ('b' & 1); close a.txt; write gstub; solve > c.txt;")
    assert [warning.split(": ")[1] for warning in done.warnings] == [
        "output to files is skipped",
        "write is skipped, here and from here on",
    ]
    assert (done.lines, len(done.problems), sorted(os.listdir())) == ([], 1, ["m.dat", "m.mod"])


def test_constraints_and_objectives_can_be_deleted_and_declared_anew(run):
    done = run(
        """var x; minimize a: x; maximize b: x; s.t. c: 1, <= x, <= 5; s.t. d: x <= 2; solve;
        delete d; redeclare minimize a: 2*x; redeclare s.t. c: x >= 3; solve;"""
    )
    assert list(done.rows(0)) == ["c", "d"]
    assert done.rows(1) == {"c": ({"x": 1}, 3, float("inf"))}
    assert done.terms(done.problems[1].objective, 1) == {"x": 2}


def test_cd_and_regular_expressions(run, tmp_path):
    (tmp_path / "inner").mkdir()
    files = {"inner/a.run": "print sub('abab', 'b', '[&]'), gsub('abab', 'b+', ''), match('abc', 'c');", "a.run": ""}
    done = run("cd 'C:/Users/nobody'; cd inner; include a.run;", files=files)
    assert (done.lines, len(done.warnings)) == (["a[b]ab aa 3"], 1)
