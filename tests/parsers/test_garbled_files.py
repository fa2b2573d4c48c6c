"""Garbled .nl, OSiL and AMPL files give a sound problem or an error that names the file, and nothing else."""

import math
import re

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from nlsolver import parsers
from nlsolver.errors import InputError
from nlsolver.parsers.ampl import script
from nlsolver.parsers.ampl.state import model
from nlsolver.result import Result, Status

AMPL = """set I ordered; set L within I cross I; set T circular = 1..4 by 1; set K{i in I} = setof {(i,j) in L} j;
param n integer > 0 default 2; param c{L} >= 0; param a{I, T} default 0; param who symbolic in I;
check {i in I}: card(K[i]) <= n + 9;
var x{(i,j) in L} >= 0, <= c[i,j], := 1; var y{T} binary; var z in {0} union interval[1, 2]; var s = z^2 + exp(y[1]);
minimize cost: sum {(i,j) in L} <<1; 1, c[i,j]>> x[i,j] + max(s, 2) / 3 + to_come;
s.t. row{t in T: t > first(T)}: -1 <= sum {i in I} a[i,t] * y[next(t)] - (if who in I diff {'b'} then z) <= 5;
node hub: net_in = 1; arc f{i in I} >= 0 to hub obj cost ord(i);
data; set I := a b c; param who a; param: L: c := a b 1 [b,*] c 2; param a (tr): a b := 1 1 . 2 3 4; model;
problem P: {t in T} y[t], z, cost, row; option nlsolve_options 'gap=0.1'; suffix tag default 1;
for {k in 1..n} {fix y[k] := k mod 2; let z.tag := k; if k = 1 then solve; else drop row[2];}
repeat {let n := n - 1; printf "%s %5.2f\\n", who & n, round(row[2].slack, 1);} until n < 2; display x, K, _nvars;
"""
ODD_PIECES = [
    *["0", "-1", "2", "1e400", "1e308", "nan", "Infinity", "99999999999", "0.5", "'a'", "²", "é", "\0", "\n", ""],
    *["{}", "*", "/", "less", "and", "not", "<", "&", ".", ".dual", ".body", "Reals", "Initial", "reset;", "exists"],
]
EDITS = st.lists(
    st.tuples(st.sampled_from("drrricc"), st.integers(0, 9999), st.integers(0, 9999)), min_size=1, max_size=3
)


class Checker:
    """A host that checks each problem, and gives every variable the value 1."""

    def solve(self, problem, wants_marginals):
        assert all(all(map(math.isfinite, (node.value, *node.weights))) for node in problem.graph.nodes)
        assert all(one.lower < math.inf and one.upper > -math.inf for one in problem.variables + problem.constraints)
        assert all(0 <= at < len(problem.variables) for at in problem.graph.variables_in(problem.roots()))
        return Result(Status.OPTIMAL, "minimize", variables={variable.name: 1.0 for variable in problem.variables})

    def display(self, text):
        pass

    def warn(self, text):
        pass


def garbled(text, edits):
    pieces = re.findall(r"(?:\w+|\S)\s*", text)
    for action, at, other in edits:
        at %= len(pieces)
        if action == "d":
            pieces[at] = ""
        elif action == "r":
            pieces[at] = pieces[other % len(pieces)]
        elif action == "i":
            pieces.insert(at, pieces[other % len(pieces)])
        else:
            pieces[at] = re.sub(r"\S+", ODD_PIECES[other % len(ODD_PIECES)], pieces[at])
    return "".join(pieces)


def check(path, content):
    path.write_bytes(content)
    try:
        parsers.run(path, host=Checker())
    except InputError as error:
        assert error.file == str(path)
        assert error.line or "at byte" in error.message or "no variables" in error.message


@pytest.fixture(scope="module")
def samples(tmp_path_factory):
    folder = tmp_path_factory.mktemp("samples")
    (folder / "m.mod").write_text(AMPL)
    parsers.run(folder / "m.mod", host=Checker())
    (folder / "whole.mod").write_text(AMPL[: AMPL.index("problem P")] + "let {t in T} y[t].sosno := -1;")
    for extension in ("nl", "osil"):
        parsers.write(parsers.read(folder / "whole.mod"), folder / f"m.{extension}")
    return {extension: (folder / f"m.{extension}").read_text() for extension in ("mod", "nl", "osil")}


@pytest.mark.parametrize("extension", ["mod", "nl", "osil"])
@settings(max_examples=120, deadline=None, derandomize=True, database=None, suppress_health_check=list(HealthCheck))
@given(edits=EDITS)
def test_garbled_text(tmp_path, monkeypatch, samples, extension, edits):
    monkeypatch.setattr(script, "MAX_LOOP_STEPS", 100)
    monkeypatch.setattr(model, "MAX_COMBINATIONS", 10_000)
    check(tmp_path / f"m.{extension}", garbled(samples[extension], edits).encode())
