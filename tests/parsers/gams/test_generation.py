import pytest

from nlsolver.errors import InputError
from nlsolver.model.problem import SosSet, Variable
from nlsolver.result import Result, Status

HEAD = "Set t / t1*t3 /; Parameter c(t) / t1 2, t3 eps /; Variables x(t), z; Equations e(t), f;\n"
TAIL = "\nModel m / all /; Solve m using minlp minimizing z;"
POINT = {"x(t1)": 1, "x(t2)": 2, "x(t3)": 4}


@pytest.mark.parametrize(
    ("definition", "expected"),
    [
        ("e(t).. x(t) =g= x(t-1) + c(t)", {"e(t1)": -1, "e(t2)": 1, "e(t3)": 2}),
        ("e(t+1).. x(t+1) =e= 3*x(t)", {"e(t2)": -1, "e(t3)": -2}),
        ("e(t)$c(t).. sqr(x(t++1) - 1)/2 =l= 1", {"e(t1)": -0.5, "e(t3)": -1}),
        ("e(t).. c(t)*log(x(t)) + x(t)$(ord(t) = 3) =l= 1", {"e(t1)": -1, "e(t3)": 3}),
        ("e('t1').. prod(t, x(t) + 1) + smax(t, x(t)) =e= 2**x('t2')", {"e(t1)": 30}),
        ("e('t1').. ifThen(card(t), poly(x('t2'), 1, 2, 3), z) =e= x.lo('t1')$0", {"e(t1)": 17}),
    ],
)
def test_rows(read, slacks, definition, expected):
    assert slacks(read(f"{HEAD}{definition}; f.. z =e= 0;{TAIL}"), POINT) == {**expected, "f": 0}


def test_only_variables_in_rows_appear_and_data_is_read_at_the_solve(read):
    problem = read(
        HEAD + "e(t)$0.. x(t) =e= 0; f.. z =e= sum(t, c(t)*x(t)); c('t2') = 1; x.up(t) = 9; x.fx('t1') = 3;"
        "Integer Variable x; option optcr = 0.1, reslim = 5; Model m / all /; m.reslim = 7;"
        "SOLVE m MAXIMAZING z USING mip; c(t) = 0;"
    )
    assert problem.variables == [Variable("x(t1)", 3, 3, True, 3), Variable("x(t2)", 0, 9, True), Variable("z")]
    assert (problem.maximize, problem.options) == (True, {"gap": 0.1, "time_limit": 7})


def test_a_row_without_variables_stays_if_it_is_violated(read):
    problem = read(f"{HEAD}e(t).. 0*x(t) =g= c(t); f.. z =e= 0;{TAIL}")
    assert [(row.name, row.lower) for row in problem.constraints] == [("e(t1)", 2), ("f", 0)]


def test_kinds_of_variable(read):
    text = """Sets u / a, b /, k / 1*2 /; SOS2 Variable s(u,k); SemiInt Variable n; Binary Variable b; Variable z;
        Equation e; e.. z =e= sum((u,k), s(u,k)) + n + b; n.up = 5; Model m / e /; Solve m using %s minimizing z;"""
    problem, relaxed = read(text.replace("%s", "mip")), read(text.replace("%s", "rmip"))
    assert problem.sos_sets == [SosSet("s(a)", 2, [0, 1]), SosSet("s(b)", 2, [2, 3])]
    assert problem.variables[4:6] == [Variable("n", 1, 5, True, None, True), Variable("b", 0, 1, True)]
    assert (relaxed.sos_sets, relaxed.variables[4:6]) == ([], [Variable("n", 0, 5), Variable("b", 0, 1)])


def test_model_lists(run):
    host = run("""Variable z; Equations a, b, c; a.. z =g= 1; b.. z =g= 2; c.. z =g= 3;
        Models first / a, b /, second / first - a + c /; Equation late; late.. z =e= mod(z, 2);
        Solve first using lp minimizing z; Solve second using cns;""")
    assert [[row.name for row in problem.constraints] for problem in host.problems] == [["a", "b"], ["b", "c"]]
    assert host.problems[1].objective is None


def test_each_solve_sees_the_last(run):
    def answer(problem):
        bound = problem.constraints[0].lower
        return Result(Status.OPTIMAL, "minimize", bound, variables={"z": bound}, marginals={"e": 0.5})

    host = run(
        """Set k / 1*3 /; Scalar b / 1 /; Variable z; Equation e; e.. z - 1 =g= b; Model m / all /;
        loop(k, Solve m using lp minimizing z; b = z.l + e.m); display e.l, m.modelStat, m.objVal;""",
        answer,
    )
    assert [problem.variables[0].start for problem in host.problems] == [None, 2, 3.5]
    assert (host.wanted_marginals, host.shown) == (True, ["e.l = 5", "m.modelstat = 1", "m.objval = 5"])


def test_missing_marginals_are_not_taken_as_zero(run):
    text = "Variable z; Scalar b; Equation e; e.. z =g= 1; Model m / all /; Solve m using lp minimizing z; b = e.m;"
    with pytest.raises(InputError, match="no marginals"):
        run(text, lambda problem: Result(Status.TIME_LIMIT, "minimize", 1, variables={"z": 1}))


def test_expansion_follows_the_sparse_data(read):
    problem = read(
        """Set i / n1*n9000 /, arc(i,i); Alias (i,j); Parameter cost(i,j), back(i,j); arc(i,i++7) = yes;
        cost(i,j)$arc(i,j) = 2; back(i,j) = cost(j,i) + 1$arc(j,i); Variables x(i,j), z; Equations e(i), f;
        e(i).. sum(j$arc(j,i), x(j,i)) =e= 1; f.. z =e= sum((i,j), back(j,i)*x(i,j));"""
        + TAIL
    )  # 81 million combinations would pass the limit
    assert (len(problem.variables), len(problem.constraints)) == (9001, 9001)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("e(t).. fact(x(t)) =e= 1; f.. z =e= 0;" + TAIL, "function fact of variables is not supported"),
        ("e(t).. z$x(t) =e= 1;", "data is needed"),
        ("e(t).. x(t)/c(t) =e= 1; f.. z =e= 0;" + TAIL, "division by zero, in the equation e(t2)"),
        ("e(t).. inf*x(t) =e= 1; f.. z =e= 0;" + TAIL, "infinite or undefined"),
        ("e(t).. x(t) =l= na; f.. z =e= 0;" + TAIL, "infinite or undefined"),
        ("f.. z =e= 0;" + TAIL, "e is never defined"),
        ("f.. z =b= 0;", "=b= equations are not supported"),
        ("f.. z =e= 0;", "without a solve statement"),
    ],
)
def test_refusals(read, text, message):
    with pytest.raises(InputError) as caught:
        read(HEAD + text)
    assert message in caught.value.message
    assert caught.value.line
