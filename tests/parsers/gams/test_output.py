"""display, put, and the rule that output never costs the answer."""

import pytest

from nlsolver.errors import InputError

DATA = """Set i 'plants' / seattle 'on the coast', san-diego /, j / ny, chicago /;
Parameter a(i) capacity in cases / seattle 350, san-diego 600.5 /, none(i), d(i,j) 'distance';
Scalar f 'freight' / 90 /, tiny / 1e-5 /; d(i,j) = ord(i) + ord(j)/4; d('seattle','chicago') = 0;
"""
MODEL = "Variable z; Equation e; e.. z =e= 0; Model m / e /; Solve m using lp minimizing z;\n"


@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        ("display a", "PARAMETER a  capacity in cases\n\nseattle   350.000,    san-diego 600.500"),
        ("display i", "SET i  plants\n\nseattle  ,    san-diego"),
        ("none(i) = 0; display none", "PARAMETER none\n\n                      ( ALL       0.000 )"),
        (
            "display f, tiny",
            "PARAMETER f                    =       90.000  freight\n"
            "            PARAMETER tiny                 =  1.000000E-5",
        ),
        (
            "display d",
            "PARAMETER d  distance\n\n                   ny     chicago\n\n"
            "seattle         1.250\nsan-diego       2.250       2.500",
        ),
        (
            "option d:1:0:1; display d",
            "PARAMETER d  distance\n\nseattle  .ny      1.2\nsan-diego.ny      2.2\nsan-diego.chicago 2.5",
        ),
        ("Variable x(j) flow; x.l('ny') = eps; option decimals = 0; display x.l", "VARIABLE x.L  flow\n\nny EPS"),
    ],
)
def test_display_has_the_layout_of_the_listing(run_and_solve, statement, expected):
    host = run_and_solve(f"{DATA}{statement};", as_listing=True)
    assert "\n".join(host.shown).strip() == f"----      4 {expected}"


def test_a_wide_table_goes_on_below_and_a_fourth_index_makes_planes(run_and_solve):
    text = "Set s / a, b /, t / t1*t12 /; Alias (s, u, v); Parameter p(s,u,v,t); p(s,u,v,t) = ord(t); display p;"
    lines = run_and_solve(text, as_listing=True).shown
    assert [line for line in lines if line.startswith("INDEX")] == ["INDEX 1 = a", "INDEX 1 = b"]
    assert [line.split() for line in lines if "+" in line] == [["+", "t10", "t11", "t12"]] * 2


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("loop(i, put i.tl, a(i) /)", "seattle           350.00\nsan-diego         600.50\n"),
        ("loop(i, put i.te(i):<14 a(i):>8:0 /)", "on the coast       350\nsan-diego          600\n"),
        ("o.pc = 5; o.nd = 1; loop(i, put i.tl, a(i), 'x' /)", '"seattle",350.0,"x"\n"san-diego",600.5,"x"\n'),
        ("put a.ts // @4 (f/4):0:1 '|' i('seattle'):4", "capacity in cases\n\n   22.5| YES\n"),
        ("put$(f > 100) 'no'; put$(f > 1) 'yes' 'never'$(f < 0)", "yes\n"),
        ("put 12345.678:6:2, 1e30:3, inf:5", " 12346*** +INF\n"),
        ("put 'a'; putclose; put 'b'; putclose; o.ap = 1; put 'c'", "b\nc\n"),
        ('\n$onPut\nit\'s "so"; * ok\n$offPut\n', 'it\'s "so"; * ok\n'),
    ],
)
def test_put_files(run_and_solve, tmp_path, statements, expected):
    host = run_and_solve(f"{DATA}File o / 'out.txt' /; put o; {statements};", writes=True)
    assert (host.warnings, (tmp_path / "out/out.txt").read_text()) == ([], expected)


def test_put_utility_renames_a_file_and_the_screen_needs_no_folder(run_and_solve, tmp_path):
    text = f"{DATA}File o; put o; loop(j, put_utility 'ren' / 'to_' j.tl:0 '.txt'; put ord(j):1:0);"
    run_and_solve(text, writes=True)
    assert {path.name: path.read_text() for path in (tmp_path / "out").iterdir()} == {
        "to_ny.txt": "1\n",
        "to_chicago.txt": "2\n",
    }
    assert run_and_solve(f"{DATA}File log / '' /; put log 'f is ' f:0:0 /;").shown == ["f is 90"]


@pytest.mark.parametrize(
    "statement",
    ["display nothing", "display z.wrong", "display f + 1", "put (1/z.l)", "put nothing.tl", "execute_unload 'a', b"],
)
def test_output_that_fails_after_a_solve_is_a_warning(run, statement):
    host = run(f"{DATA}{MODEL}File o; put o; {statement}; display f;", writes=True)
    assert len(host.warnings) == 1
    assert "model.gms:5:" in host.warnings[0]
    assert host.shown[-1] == "f = 90"


def test_a_fault_in_the_text_after_a_solve_comes_after_that_solve(run, read):
    solved = []

    def answer(problem):
        solved.append(problem)
        raise InputError("stop")

    with pytest.raises(InputError):
        run(f"{MODEL}$libInclude rank x", answer)
    assert len(solved) == 1
    with pytest.raises(InputError, match="rank"):
        read(f"{MODEL}$libInclude rank x")


def test_statements_that_only_write_give_one_warning_and_no_file(run, tmp_path):
    host = run(
        f"{DATA}{MODEL}File o; put o 'a'; execute_unload 'a.gdx', d; put_utility 'gdxOut' / 'b'; execute_unload;"
    )
    assert len(host.warnings) == 1
    assert "--output-dir" in host.warnings[0]
    assert [path.name for path in tmp_path.iterdir()] == ["model.gms"]
