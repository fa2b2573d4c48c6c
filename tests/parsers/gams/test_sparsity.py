"""Skipping the places where an expression must be zero never changes a result."""

import random

import pytest

from nlsolver.parsers.gams.compiler.indices import Indexer

DATA = """Set i / 1*4 /, s(i) / 2, 3 /, arc(i,i) / 1.2, 2.2, 4.1 /, link(i,i) / 1.3, 3.1 /; Alias (i, j, k);
Parameters p(i) / 1 2, 3 -1 /, w(i,i) / 1.1 3, 2.4 eps, 3.1 -2 /, r(i,j) / 1.3 9, 4.4 9 /;"""
LEAVES = ["p(i)", "p(j+1)", "w(i,j)", "w(j,i)", "w(i,i)", "w(j--1,'1')", "r(j,i)", "0", "2", "ord(j)", "(1$arc(i,j))"]
LEAVES += ["sum(k, w(i,k)*p(k))", "sum(arc(k,j), 1)", "sum(k$arc(i,k), w(k,j))", "smax(k, w(k,i))", "prod(s, w(s,j))"]
SHAPES = ["({} + {})", "({} - {})", "({}*{})", "({}${})", "({} and {})", "({} or {})", "({} xor {})", "({} imp {})"]
SHAPES += ["(not {})", "({} > 0)", "({} <= 0)", "({} = 2)", "({} <> 2)", "({} >= {})", "abs({})", "cos({})", "({}/2)"]


def expression(rng, depth):
    if not depth or rng.random() < 0.2:
        return rng.choice(LEAVES)
    return rng.choice(SHAPES).format(expression(rng, depth - 1), expression(rng, depth - 1))


@pytest.mark.parametrize("seed", range(10))
def test_sparse_and_dense_agree(shown, monkeypatch, seed):
    rng = random.Random(seed)
    lefts = ["r(i,j)", "r(j,i)$s(j)", "r(i+1,j)", "r(link(i,j))"]
    text = DATA + "".join(f"{rng.choice(lefts)} = {expression(rng, 3)}; display r;\n" for _ in range(30))
    sparse, expansion = shown(text), Indexer.expansion
    monkeypatch.setattr(Indexer, "expansion", lambda indexer, control, *supports: expansion(indexer, control))
    assert sparse == shown(text)
