import math
import struct

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from nlsolver import parsers
from nlsolver.errors import InputError

HEADER = """{kind}3 1 1 0 # a test
 3 2 1 1 0
 1 1
 0 0
 2 1 1
 0 0 {arithmetic} 1
 1 0 0 1 0
 4 2
 0 0
 1 0 0 0 0
"""
# (key, layout, values) a record. v3 = 2 v0 + exp(v1); C0 = v3 * v0; C1 = v0 - v2; maximise 7 + v0^2 + 5 v2.
RECORDS = [
    *[("S", "iis", 0, 3, "sosno"), ("", "ii", 0, -1), ("", "ii", 1, -1), ("", "ii", 2, -1)],
    *[("S", "iis", 4, 2, "ref"), ("", "id", 0, 2.5), ("", "id", 2, 1.5)],
    *[("V", "iii", 3, 1, 0), ("", "id", 0, 2.0), ("o", "i", 44), ("v", "i", 1)],
    *[("C", "i", 0), ("o", "i", 2), ("v", "i", 3), ("v", "i", 0), ("C", "i", 1), ("n", "d", 0.0)],
    *[("O", "ii", 0, 1), ("o", "i", 0), ("s", "h", 7), ("o", "i", 5), ("v", "i", 0), ("l", "i", 2)],
    *[("d", "i", 1), ("", "id", 0, 1.0), ("x", "i", 1), ("", "id", 1, 0.25)],
    *[("r", ""), ("0", "dd", -1.0, 9.0), ("2", "d", 0.5), ("b", ""), ("3", ""), ("1", "d", 4.0), ("2", "d", 0.0)],
    *[("k", "i", 2), ("", "i", 2), ("", "i", 3)],
    *[("J", "ii", 0, 2), ("", "id", 0, 0.0), ("", "id", 1, 0.0)],
    *[("J", "ii", 1, 2), ("", "id", 0, 1.0), ("", "id", 2, -1.0)],
    *[("G", "ii", 0, 2), ("", "id", 0, 0.0), ("", "id", 2, 5.0)],
]
TEXT = HEADER.format(kind="g", arithmetic=0) + "".join(
    key + " " * key.isdigit() + " ".join(map(str, values)) + "\n" for key, _, *values in RECORDS
)


def binary(order):
    content = HEADER.format(kind="b", arithmetic="<>".index(order) + 1).encode()
    for key, layout, *values in RECORDS:
        content += key.encode()
        for kind, value in zip(layout, values, strict=True):
            text = value.encode() if kind == "s" else b""
            content += struct.pack(order + "i", len(text)) + text if text else struct.pack(order + kind, value)
    return content


def read(tmp_path, content):
    (tmp_path / "m.nl").write_bytes(content if isinstance(content, bytes) else content.encode())
    return parsers.read(tmp_path / "m.nl")


def values(problem, point):
    found = problem.graph.evaluate(problem.graph.reachable(problem.roots()), point)
    return [found[root] for root in problem.roots()]


def with_objective(tokens):
    return TEXT.replace("o0\ns7\no5\nv0\nl2\n", tokens.replace(" ", "\n") + "\n")


@pytest.mark.parametrize("content", [TEXT, TEXT.replace("\n", "\r\n").encode("utf-16"), binary("<"), binary(">")])
def test_every_segment(tmp_path, content):
    problem = read(tmp_path, content)
    assert values(problem, [3, 0, 1]) == [21, 2, 21]
    assert problem.maximize
    assert [(v.lower, v.upper, v.integer, v.start) for v in problem.variables] == [
        (-math.inf, math.inf, False, None),
        (-math.inf, 4, True, 0.25),
        (0, 1, True, None),
    ]
    assert [(c.lower, c.upper) for c in problem.constraints] == [(-1, 9), (0.5, math.inf)]
    assert [(sos.order, sos.members) for sos in problem.sos_sets] == [(2, [1, 2, 0])]
    assert problem.header.options == (1, 1, 0)
    assert problem.suffixes["variable", "ref"] == {0: 2.5, 2: 1.5}


def test_the_bound_tolerance_follows_the_options(tmp_path):
    header = read(tmp_path, TEXT.replace("g3 1 1 0", "g3 1 3 0 1e-5")).header
    assert (header.options, header.bound_tolerance) == ((1, 3, 0), 1e-5)


def test_names_come_from_files_of_the_right_length(tmp_path):
    (tmp_path / "m.col").write_text("flow['a b']\ny\ny\n")
    (tmp_path / "m.row").write_text("from\nanother\nmodel\naltogether\n")
    problem = read(tmp_path, TEXT)
    assert [variable.name for variable in problem.variables] == ["flow['a b']", "y", "y#2"]
    assert [constraint.name for constraint in problem.constraints] == ["C0", "C1"]


@pytest.mark.parametrize(
    ("tokens", "x", "expected"),
    [
        ("o6 v0 n1", 0.5, 0),
        ("o6 v0 n1", 3, 2),
        ("o11 3 v0 n2 n5", 3, 2),
        ("o54 3 v0 v0 o16 n1", 3, 5),
        ("o64 3 n-1 n-2 n0.5 n1 n3 v0", 3, 6.5),
        ("o64 3 n-1 n-2 n0.5 n1 n3 v0", -4, 1),
        ("o5 n2 v0", 3, 8),
    ],
)
def test_operators(tmp_path, tokens, x, expected):
    assert values(read(tmp_path, with_objective(tokens)), [x, 0, 0])[-1] == expected


def test_a_deep_chain_of_sums_needs_no_recursion(tmp_path):
    terms = 20_000
    tokens = "o0 " * terms + " ".join(f"o5 v0 n{at + 2}" for at in range(terms)) + " n1"
    assert values(read(tmp_path, with_objective(tokens)), [1, 0, 0])[-1] == terms + 1


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (with_objective("o56 v0 n2"), r"m.nl:29:1: the operator precision \(o56\)"),
        (with_objective("o57 v0 v1"), "decimal places must not depend on a variable"),
        (with_objective("o3 v0 n0"), "division by zero"),
        (with_objective("o43 n-1"), "outside its domain"),
        (with_objective("o2 v0 nInfinity"), "not finite"),
        (with_objective("nNaN"), "expected a number"),
        (with_objective("v4"), "there is no variable 4"),
        ("F0 0 1 mine\n".join([TEXT[: TEXT.index("S0")], "O0 0\nf0 1\nv0\n"]), "function mine is not"),
        (TEXT.replace(" 3 2 1 1 0", " 3 2 1 1 0 1"), "segment L0 is missing"),
        (TEXT.replace(" 3 2 1 1 0", " 3000000000 2 1 1 0"), "too short"),
        (TEXT.replace(" 1 0 0 1 0", " 1 0 0 2 0"), "do not fit"),
        (TEXT + "C1\nn0\n", "given twice"),
    ],
)
def test_refusals(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, content)


@pytest.mark.parametrize("content", [TEXT.encode(), binary("<")])
def test_a_file_cut_at_any_byte_is_refused(tmp_path, content):
    for end in range(len(content)):
        with pytest.raises(InputError):
            read(tmp_path, content[:end])


@settings(max_examples=200, deadline=None, derandomize=True, database=None, suppress_health_check=list(HealthCheck))
@given(edits=st.dictionaries(st.integers(0, len(binary("<")) - 1), st.integers(0, 255), min_size=1, max_size=3))
def test_a_garbled_binary_file_is_read_or_refused(tmp_path, edits):
    content = bytes(edits.get(at, byte) for at, byte in enumerate(binary("<")))
    try:
        problem = read(tmp_path, content)
    except InputError as error:
        assert error.file.endswith("m.nl")
    else:
        assert all(all(map(math.isfinite, (node.value, *node.weights))) for node in problem.graph.nodes)
