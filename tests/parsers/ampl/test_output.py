"""display, redirection, and the rule that output never costs the answer."""

import pytest

from nlsolver.errors import InputError
from nlsolver.result import Result, Status

DATA = """set P; set W ordered; param rate {P}; param cost {p in P, w in W} := rate[p] * ord(w);
data; set P := coils bands; set W := wed mon tue; param rate := coils 140.5 bands 2; model;
"""
MODEL = "var x >= 0, <= 2; var y >= 0; minimize z: 2*x + 3*y; s.t. need: x + y >= 3; solve;\n"


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        ("display rate", "rate [*] :=\nbands    2\ncoils  140.5\n;\n"),
        ("display {w in W} ord(w)", "ord(w) [*] :=\nwed  1\nmon  2\ntue  3\n;\n"),
        ("display rate, {p in P} 1", ":        rate   1 :=\nbands     2     1\ncoils   140.5   1\n;\n"),
        (
            "option display_1col 0; display cost",
            "cost [*,*] (tr)\n:     bands   coils :=\nwed     2     140.5\nmon     4     281\ntue     6     421.5\n;\n",
        ),
        ("option display_1col 2, display_width 12; display {i in 1..4} i", "i [*] :=\n1  1   3  3\n2  2   4  4\n;\n"),
        ("display P, card(P)", "set P := coils bands;\n\ncard(P) = 2\n"),
    ],
)
def test_display_has_the_layouts_of_ampl(run, command, expected):
    assert "\n".join(run(f"{DATA}{command};").lines) == expected


def test_three_subscripts_are_shown_in_slices(run):
    lines = run("param p {i in 1..2, j in 1..4, k in 1..3} := i*j*k; display p;").lines
    assert [line for line in lines if "*" in line] == ["p [1,*,*]", " [2,*,*]"]


def test_suffixes_and_built_in_parameters(run):
    host = run(
        MODEL + "print x.sstatus, y.sstatus, need.sstatus, x.ub2, y.no, z.result, z.sense, _var[1].ub, _snvars;"
        "fix x; print x.astatus, _snvars, _ampl_system_time + _total_shell_time, round(z.bestbound);",
        solves=True,
    )
    assert host.warnings == []
    assert host.lines == ["upp bas low 2 2 solved minimize 2 2", "fix 1 0 7"]


@pytest.mark.parametrize(
    "command",
    ["display nothing", "display need.up", "print 1/0", "printf '%d %d', 1", "display x y (", "print 1/0 > f.txt"],
)
def test_output_that_fails_after_a_solve_is_a_warning(run, command):
    host = run(f"{MODEL}for {{1..2}} {{ {command}; }} print 'end';")
    assert len(host.warnings) == 1
    assert "m.mod:2:" in host.warnings[0]
    assert host.lines[-1] == "end"


def test_a_syntax_error_after_a_solve_comes_after_that_solve(run, monkeypatch):
    solved = []
    unsolved = Result(Status.INFEASIBLE, "minimize")
    monkeypatch.setattr("nlsolver.solve", lambda problem, **_: solved.append(problem) or unsolved)
    for rest in ("let x := ;", "display x y\nlet x := 1;"):
        with pytest.raises(InputError):
            run(MODEL + rest, solves=True)
    assert len(solved) == 2


def test_redirection(run, tmp_path):
    run(
        """param name symbolic := 'named.txt';
        for {i in 1..2} { printf '%d;', i > all.txt; print i >> "level_" & i & ".txt"; }
        print 'old' > name; close; print 'new' > (name); print 'up' > ../up.txt; print 'shown';""",
        writes=True,
    )
    written = {path.name: path.read_text() for path in (tmp_path / "out").iterdir()}
    assert written == {
        "all.txt": "1;2;",
        "level_1.txt": "1\n",
        "level_2.txt": "2\n",
        "named.txt": "new\n",
        "up.txt": "up\n",
    }


def test_a_script_reads_back_what_it_wrote_and_not_the_old_file(run, tmp_path):
    host = run(
        "param p; print 'param p := 2;' > p.dat; close p.dat; data p.dat; print p;", files={"p.dat": "param p := 1;"}
    )
    assert (host.lines, (tmp_path / "p.dat").read_text()) == (["2"], "param p := 1;")


def test_shell_never_runs_and_is_an_error_only_if_its_result_is_needed(run, tmp_path):
    assert "touch is skipped" in run(f"shell 'touch {tmp_path}/made'; print 1;").warnings[0]
    assert not (tmp_path / "made").exists()
    for rest in ("data p.dat;", "if shell_exitcode = 0 then let p := 1;"):
        with pytest.raises(InputError, match="which is not run"):
            run(f"param p; shell 'make p.dat'; {rest}", files={"p.dat": "param p := 1;"})


def test_an_option_value_in_parentheses(run):
    assert run("option a('b=1 c'), d(1+1); print $a, $d;").lines == ["b=1 c 2"]


def test_the_layout_of_gnu_mathprog(run):
    host = run(
        """param cap, default 1; var x, <= cap; maximize z: x; solve;
        param scale; param twice := scale * x; printf "%g\\n", twice;
        data; param scale := 2; param cap := 4; end;""",
        solves=True,
    )
    assert host.lines == ["8"]


def test_sums_on_arrays_equal_sums_term_by_term(run, monkeypatch):
    text = """param p {i in 1..20, k in 1..20} default sin(i*k);
        param d {i in 1..20, j in 1..20} := sum {k in 1..20} (abs(p[i,k] - p[j,k]) / 3 + p[j,k]^2 * p[i,k]);
        print {i in 1..20, j in 1..20} d[i,j]; let p[20,1] := 5; print d[20,19];"""
    fast = run(text).lines
    monkeypatch.setattr("nlsolver.parsers.ampl.compiler.dense_sums.WARM_UP", 10**9)
    assert fast == run(text).lines
