import random

import pytest

from nlsolver.parsers.ampl.compiler import indexing

SETS = """
set A ordered = {'a', 'b', 'c'}; set C circular = 1..4; set L = {(1,'a'), (2,'b'), (1,'c')};
param one = 1; param prod = 7; param diff{i in 1..2} = 10*i; param obj{i in 1..2} = i;
"""


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("-2^2, 2^3^2, 2**-1, 7 - 2 - 1, 8/2/2, 1.5D1", "-4 512 0.5 4 2 15"),
        ("7 div 2, -7 div 2, 7 mod 3, 3 less 5, 5 less 3 + 1", "3 -3 1 0 3"),
        ("sum {i in 1..3} i * 2 + 1, 2 * sum {i in 1..3} i / 2 - 1, -sum {i in 1..2} i + 5", "13 5 2"),
        ("prod {i in 1..4} i, prod, sum {i in 1..2} diff[i], sum {i in 1..2} obj[i]", "24 7 30 3"),
        ("min {i in {}} 1, max {i in 1..3} -i, max(1, {i in 1..3} i, 2), sum {1..3} 2", "Infinity -1 3 6"),
        ("1 + if 1 then 2 else 3 + 4, (if 0 then 2) + 1, if 0 then 1 else if 1 then 2 else 3", "3 1 2"),
        ("if not 1 > 2 and 0 or 1 then 'y', if 1 = '1' then 'y' else 'n', if 9 < 'a' then 1", "y n 1"),
        ("(exists {i in 1..3} i > 2 and i < 3), (forall {i in {}} 0), (1 <= 2 <= 1)", "0 1 0"),
        ("round(2.5), round(-2.5), round(1234.567, -2), trunc(-1.99, 1), precision(1234, 2)", "3 -3 1200 -1.9 1200"),
        ("floor(-0.5), ceil(0.2), abs(-3), sqrt(16), log10(1000), exp(0)", "-1 1 3 4 3 1"),
        ("'it''s' & 1 + 1, substr('abcde', 2, 3), length('abc'), num('1e2'), num0('3x')", "it's2 bcd 3 100 3"),
        ("sprintf('%05.1f|%-3s|%d|%q|%.g%%', 2.25, 'a', 2.6, 'a b', 1/4)", "002.2|a |3|'a b'|0.25%"),
        ("<<1, 3; 2, 0, -1>> (5), <<1; 2, 0>> (-1), <<1; -9, 0>> (0, 1), <<{if 0} 1; 2>> (3)", "0 -2 9 6"),
        ("first(A), last(A), member(2, A), card(L), arity(L), ord('b', A), ord0('z', A)", "a c b 3 2 2 0"),
        ("{t in C} next(t), {t in A} prevw(t), next('a', A, 2)", "2 3 4 1 c a b c"),
        ("{t in A diff {'a'}} ord(t), {t in A: ord(t) > 1} prev(t)", "1 2 a b"),
        ("{i in 10..1 by -4} i, {i in 0..1 by .5} i, card(3..2)", "10 6 2 0 0.5 1 0"),
        ("{i in {1,2} union {3} inter {2,3} diff {1}} i, {i in {1,2} symdiff {2,3}} i", "2 3 1 3"),
        ("{(one, j) in L} j, {(2, j) in L} j, {i in 1..2, (i, j) in L} i & j", "a c b 1a 1c 2b"),
        ("{j in setof {(i, k) in L} i * 10} j, {i in union {k in 1..2} k..k+1} i", "10 20 1 2 3"),
        ("card(A cross C), card({A, C, L}), card(inter {k in 1..2} k..5), card({i in C, j in C: i < j})", "12 36 4 6"),
        ("((1,'b') not in L), (A within {'a'}), (2.5 in interval[1,3]), (2.5 in Integers)", "1 0 1 0"),
        ("(1e9 in 1..Infinity), ((5e8, 'a') in 1..1e9 cross A), (4 in 1..9 by 2)", "1 1 0"),
        ("{i in if one = 1 then {7} else {8}} i, {i in {3, 1}} i, {3, 1} 5", "7 3 1 5 5"),
        ("card({" * 40 + "1" + "})" * 40 + ", sum {(1,2), (3,4)} 1", "1 2"),
        ("{i in 1..2} sum {j in {k in 1..3: k > i}} j", "5 3"),
    ],
)
def test_values(run, expression, expected):
    assert run(f"{SETS} print {expression};").printed == expected


def test_recursive_definitions_of_any_depth(run):
    text = """param n = 3000;
    param up{i in 0..n} = if i = 0 then 0 else up[i-1] + 1;
    param down{i in 0..n} = if i = n then 0 else down[i+1] + 2;
    set reach{k in 0..99} dimen 1 = if k = 0 then {0} else reach[k-1] union {k};
    var x; var chain{i in 0..n} = if i = 0 then x else chain[i-1] + 1;
    minimize f: chain[n]; print up[n], down[0], card(reach[99]), chain[n];"""
    done = run(text)
    assert (done.printed, done.objective_at(1)) == ("3000 6000 100 3000", 3001)


def test_sets_take_their_declared_order(run):
    text = """set A = {'c', 'a', 'b'}; set B ordered by A; set R ordered by reversed Reals;
    data; set B := b c; set R := 1 10 2; print {i in B} i, {i in R} i;"""
    assert run(text).printed == "c b 10 2 1"


def test_a_sum_of_many_written_terms_is_flat(run):
    assert run("var x; minimize f: " + " + ".join(["x"] * 2000) + ";").objective_at(1) == 2000


def test_following_sparse_data_changes_no_result(run, monkeypatch):
    rng = random.Random(1)
    pairs = rng.sample([(i, j) for i in range(7) for j in range(7)], 12)
    text = f"""set I; set L dimen 2; param p{{0..6, 0..6}} default 0; param q{{0..6, 0..6}} default 9;
    data; set I := 5 1 4 0 2; param: L: p q := {" ".join(f"{i} {j} {rng.randint(-2, 2)} {i}" for i, j in pairs)};
    print {{i in I, j in I: (j,i) in L}} i & j, {{i in I: (i,i) in L}} i, {{i in I, j in I: p[i,j] and i > 0}} i & j;
    print {{i in I, j in I: q[i,j] < 9}} i & j, {{i in I, j in I: p[i,j] >= 0}} i & j, {{(i,j) in I cross I: p[j,i]}} i;
    print {{i in I}} sum {{j in I}} j * p[i,j] / 2, {{i in I}} sum {{j in I}} q[i,j] * j;
    for {{i in I}} {{let p[i,1] := 5; print sum {{j in I, k in I}} p[j,k];}}"""
    guided = run(text).lines
    monkeypatch.setattr(indexing, "find_guides", lambda *arguments: [])
    assert guided == run(text).lines


def test_work_follows_the_data_and_not_the_product_of_the_sets(run):
    """Each product here is above the limit on combinations, so listing one would be refused."""
    done = run("""set N = 1..6000; set L within N cross N; param a{N, N} default 0;
    var x{i in N, j in N: (i,j) in L}; var y{N};
    minimize f: sum {i in N, j in N} a[i,j] * y[j] + sum {i in N, j in N: a[i,j] > 0} x[i,j];
    c {i in N}: sum {(i,j) in L} x[i,j] = sum {j in N: (j,i) in L} x[j,i];
    data; param: L: a := 1 2 5  6000 1 7;""")
    assert done.terms(done.problems[0].objective) == {"y[2]": 5, "y[1]": 7, "x[1,2]": 1, "x[6000,1]": 1}
    assert done.rows()["c[1]"] == ({"x[1,2]": 1, "x[6000,1]": -1}, 0, 0)
