import base64
import math
import struct

import pytest

from nlsolver import parsers
from nlsolver.errors import InputError

X = '<variable idx="0"/>'
MODEL = f"""<?xml version="1.0" encoding="UTF-8"?>
<osil xmlns="os.optimizationservices.org"><instanceHeader><name>test</name></instanceHeader><instanceData>
<variables numberOfVariables="4">
<var name="größe" lb="-INF" ub="1.7976931348623157e308"/><var type="B" mult="2"/><var type="J" lb="2" ub="5" init="3"/>
</variables>
<objectives><obj maxOrMin="max" constant="7" numberOfObjCoef="1"><coef idx="3">2</coef></obj></objectives>
<constraints numberOfConstraints="2"><con lb="1" constant="10"/><con ub="4"/></constraints>
<linearConstraintCoefficients numberOfValues="3">
<start><el mult="4" incr="1">0</el><el>3</el></start><rowIdx><el mult="2">0</el><el>1</el></rowIdx>
<value><el mult="3" incr="0.5">1</el></value>
</linearConstraintCoefficients>
<quadraticCoefficients><qTerm idx="1" idxOne="0" idxTwo="3" coef="3"/></quadraticCoefficients>
<nonlinearExpressions numberOfNonlinearExpressions="1"><nl idx="-1"><square>{X}</square></nl></nonlinearExpressions>
<specialOrderedSets numberOfSOS="1"><sos type="1"><var idx="2"/><var idx="0"/></sos></specialOrderedSets>
</instanceData></osil>"""


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "m.osil").write_text(text, encoding=encoding)
    return parsers.read(tmp_path / "m.osil")


def values(problem, point):
    found = problem.graph.evaluate(problem.graph.reachable(problem.roots()), point)
    return [found[root] for root in problem.roots()]


def with_objective(tree):
    return MODEL.replace(f"<square>{X}</square>", tree)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "latin-1"])
def test_every_section(tmp_path, encoding):
    problem = read(tmp_path, MODEL, encoding)
    assert values(problem, [3, 1, 1, 2]) == [14.5, 20, 20]
    assert problem.maximize
    assert [(v.name, v.lower, v.upper, v.integer, v.semi, v.start) for v in problem.variables] == [
        ("größe", -math.inf, math.inf, False, False, None),
        ("x1", 0, 1, True, False, None),
        ("x2", 0, 1, True, False, None),
        ("x3", 2, 5, True, True, 3),
    ]
    assert [(sos.order, sos.members) for sos in problem.sos_sets] == [(1, [2, 0])]


def test_a_base64_vector(tmp_path):
    packed = base64.b64encode(struct.pack("<3d", 1, 1.5, 2)).decode()
    text = MODEL.replace('<el mult="3" incr="0.5">1</el>', f'<base64BinaryData sizeOf="8">{packed}</base64BinaryData>')
    assert values(read(tmp_path, text), [3, 1, 1, 2]) == [14.5, 20, 20]


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        (f'<log><number value="2"/>{X}</log>', -1),
        (f"<erf>{X}</erf>", math.erf(0.5)),
        (f'<product>{X}<PI/><variable idx="0" coef="4"/></product>', math.pi),
        (f"<minus><sum/><squareRoot>{X}</squareRoot></minus>", -math.sqrt(0.5)),
        ('<quadratic><qpTerm idxOne="0" idxTwo="0" coef="8"/></quadratic>', 2),
        ("<negate>" * 20_001 + X + "</negate>" * 20_001, -0.5),
    ],
    ids=lambda value: str(value)[:12],
)
def test_operators(tmp_path, tree, expected):
    assert values(read(tmp_path, with_objective(tree)), [0.5, 0, 0, 0])[-1] == pytest.approx(7 + expected)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (with_objective(f"<factorial>{X}</factorial>"), "m.osil:13:69: <factorial> is not supported"),
        (with_objective(f"<plus>{X}</plus>"), "needs 2 operands"),
        (with_objective('<variable idx="4"/>'), "out of range"),
        (with_objective(f"<signpower>{X}{X}</signpower>"), "must be a constant"),
        (with_objective('<ln><number value="0"/></ln>'), "outside its domain"),
        (MODEL.replace("<constraints", "<cones/><constraints"), "<cones> is not supported"),
        (MODEL.replace('<con ub="4"', '<con up="4"'), "attribute up"),
        (MODEL.replace('<con ub="4"/>', ""), "numberOfConstraints is 2, but 1"),
        (MODEL.replace('"B" mult="2"', '"B" mult="2000000000"'), "limit"),
        (MODEL.replace('<el mult="2">', '<el mult="2000000000">'), "limit"),
        (MODEL.replace("<el>3</el>", "<el>2</el>"), "must rise"),
        (MODEL.replace("<objectives><obj", "<objectives><obj mult='2'"), "several objectives"),
        (MODEL.replace("<osil", '<!DOCTYPE osil [<!ENTITY a "b">]><osil'), ":2:1: a DOCTYPE"),
        (MODEL[:-9], ":15:.*not well-formed"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)
