import math

import pytest

from nlsolver.bench.measures import performance_ratios, primal_integral, shifted_geometric_mean
from nlsolver.bench.records import Run
from nlsolver.bench.references import Reference, read_references
from nlsolver.bench.solvers import Limits
from nlsolver.bench.verdicts import Judge
from nlsolver.errors import InputError

LIMITS = Limits(10, math.inf, 1e-4, 1e-6)


def judged(known, status, objective, bound, sign=1, **facts):
    def signed(value):
        return None if value is None else sign * value

    known = Reference(signed(known.objective), signed(known.bound), known.status)
    facts = {"bound_is_proven": True, "sense": "minimize" if sign > 0 else "maximize", "solver": "s"} | facts
    run = Run("", "m", status=status, objective=signed(objective), bound=signed(bound), **facts)
    return Judge(LIMITS, 1e-5, {"m": known}).one(run)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("known", "status", "objective", "bound", "facts", "verdict"),
    [
        (Reference(5, 5), "optimal", 5.0001, 4.9999, {}, "solved"),
        (Reference(5, 5), "optimal", 5, 5, {"seconds": 12}, "found"),
        (Reference(5, 5), "optimal", 5, 5, {"violation": 1e-3}, "wrong"),
        (Reference(5, 5), "optimal", 5, 5, {"bound_is_proven": False}, "wrong"),
        (Reference(5, 5), "optimal", 5, 4, {}, "wrong"),
        (Reference(5, 5), "optimal", 6, 6, {}, "wrong"),
        (Reference(5, 5), "time_limit", 5, 4, {}, "found"),
        (Reference(5, 5), "time_limit", 6, 4, {}, "open"),
        (Reference(5, 5), "time_limit", 6, 5.1, {}, "wrong"),
        (Reference(5, 5), "time_limit", 6, 5.1, {"bound_is_proven": False}, "open"),
        (Reference(5, 5), "time_limit", 4, None, {}, "wrong"),
        (Reference(5, 5), "infeasible", None, None, {}, "wrong"),
        (Reference(5, 5), "unbounded", None, None, {}, "wrong"),
        (Reference(5, 3), "optimal", 4, 4, {}, "solved"),
        (Reference(status="infeasible"), "infeasible", None, None, {}, "solved"),
        (Reference(status="infeasible"), "time_limit", 1, None, {}, "wrong"),
        (Reference(status="unbounded"), "optimal", 1, 1, {}, "wrong"),
        (Reference(), "time_limit", None, 3, {}, "open"),
    ],
)
def test_verdict(known, status, objective, bound, facts, verdict, sign):
    assert judged(known, status, objective, bound, sign, **facts).verdict == verdict


@pytest.mark.parametrize(("objective", "verdict"), [(100, "open"), (99.9, "found")])
def test_a_point_is_not_found_if_another_run_has_proven_a_better_one(objective, verdict):
    proof = Run("", "m", "a", "optimal", objective=99.9, bound=99.9, bound_is_proven=True)
    point = Run("", "m", "b", "time_limit", objective=objective)
    results = Judge(LIMITS, 1e-5, {"m": Reference(100)}).all([proof, point])
    assert [result.verdict for result in results] == ["solved", verdict]


def test_primal_integral():
    result = judged(Reference(5, 5), "time_limit", 5, 4, seconds=10, incumbents=[[2, 10], [6, 5]])
    assert primal_integral(result, 10) == pytest.approx(2 * 1 + 4 * 0.5)


def test_means_and_profiles():
    assert shifted_geometric_mean([0, 3], 1) == pytest.approx(1)
    times = {"a": ("optimal", 2), "b": ("optimal", 6), "c": ("time_limit", 1)}
    results = [judged(Reference(), status, 5, 5, solver=name, seconds=time) for name, (status, time) in times.items()]
    assert performance_ratios(results) == {"a": [1], "b": [3], "c": []}


def test_reading_references(tmp_path):
    (tmp_path / "a.solu").write_text("=opt= a 1\n=best= b 5\n=bestdual= b 3\n\n=inf= c\n=unkn= d\n")
    (tmp_path / "a.csv").write_text("file;status;objective\na.gms;optimal;1\nc.nl;infeasible;\n")
    both = {"a": Reference(1, 1), "c": Reference(status="infeasible")}
    assert read_references(tmp_path / "a.solu") == both | {"b": Reference(5, 3), "d": Reference()}
    assert read_references(tmp_path / "a.csv") == {"a.gms": both["a"], "c.nl": both["c"]}
    (tmp_path / "a.solu").write_text("=opt= a 1\n=opt= b 1,5\n")
    with pytest.raises(InputError, match=r"a\.solu:2:"):
        read_references(tmp_path / "a.solu")
