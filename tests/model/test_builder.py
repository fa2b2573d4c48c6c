import math
import re
from pathlib import Path

import numpy as np
import pytest
from scipy import special

import nlsolver
from nlsolver.errors import InputError
from nlsolver.model import maths
from nlsolver.model.black_box import BlackBox
from nlsolver.model.builder import Model
from nlsolver.model.check import FeasibilityChecker
from nlsolver.model.functions import FUNCTIONS


@pytest.fixture
def model():
    model = Model()
    model.variable("x")
    model.variable("y")
    return model


def test_the_examples_in_the_docs_run():
    pytest.importorskip("pandas")
    page = (Path(__file__).parents[2] / "docs/modelling.md").read_text()
    examples = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    assert examples
    exec("\n".join(examples), {})


@pytest.mark.parametrize(
    "formula",
    [
        lambda x, y: 3 - x * y / (2 + y) - -x,
        lambda x, y: 2**x + x**y + y**-2 + 1 / x - (x - y) / 4,
        lambda x, y: abs(x - y) + maths.sqrt(y) + maths.signpower(x - y, 1.5),
        lambda x, y: maths.minimum(x, y, 1) - maths.maximum(x, 2 * y),
        lambda x, y: np.float64(2) * x + y * np.int64(3) + np.exp(x) - np.float32(0.5),
        lambda x, y: maths.log1p(x) + maths.hypot(x, y, 2) + maths.clip(y, 0, 1) + maths.clip(x, y, math.inf),
        lambda x, y: np.log1p(x) + np.expm1(y) + np.hypot(x, 3) + np.clip(y, None, 1) + np.cbrt(-y) + np.exp2(x),
        lambda x, y: special.erf(x) + 2 * special.expit(y) + 3 * special.ndtr(x) + special.entr(y),
        lambda x, y: np.exp(np.array([x, y])).sum() + np.linalg.norm([x, y]) + np.var(np.hstack([x, y, 1])),
        lambda x, y: np.sum(x) + np.max(np.hstack([x, y])) + np.clip(np.hstack([x, y]), 0.5, 1).prod(),
        lambda x, y: np.polyval([1, 0, -3, 1], x) + np.dot(x, y) + np.copy(y) + np.where(x > y, x, 2 * y),
        lambda x, y: maths.call(BlackBox("box", lambda v: v[0] - v[1] * v[2], list), x, y, 2),
    ],
)
def test_an_expression_means_what_it_means_on_numbers(model, formula):
    assert model.value(formula(model["x"], model["y"]), {"x": 0.3, "y": 1.7}) == pytest.approx(formula(0.3, 1.7))


@pytest.mark.parametrize("name", sorted(set(FUNCTIONS) - {"abs"}))
def test_every_function_of_the_graph_is_offered(model, name):
    at = 1.5 if name == "acosh" else 0.5
    assert model.value(getattr(maths, name)(model["x"]), {"x": at}) == FUNCTIONS[name](at)


def test_sums_that_share_a_beginning_stay_apart(model):
    x, y = model["x"], model["y"]
    shared = x + y
    terms = [shared + 1, shared + x, shared - y, shared + shared, shared, x]
    assert [model.value(term, {"x": 1, "y": 10}) for term in terms] == [12, 12, 1, 22, 11, 1]


def test_a_long_sum_is_one_node():
    model = Model()
    model.minimize(sum(2 * model.variable(f"x{k}") for k in range(20_000)))
    problem = model.problem()
    assert problem.graph[problem.objective].weights == (2,) * 20_000
    assert sum(len(node.args) for node in problem.graph.nodes) <= 40_000


def test_constraints_and_kinds_reach_the_problem():
    model = Model()
    x, n = model.variable("x", 2, 5, semi=True), model.integer("n", 0, 9)
    model.constrain(np.float64(1) <= x + n, "least")
    model.constrain(maths.between(-1, x - n, 1), "near")
    model.constrain([x <= math.inf, x >= n, sum([]) <= 1], "list")
    model.sos(1, [x, n], "one")
    model.maximize(x)
    examiner = FeasibilityChecker(model.problem())
    for point, broken in [
        ([0, 0], {"least"}),
        ([4, 0], {"near"}),
        ([0, 1], {"list(1)"}),
        ([1, 0.5], {"x", "n", "one"}),
    ]:
        assert {violation.name for violation in examiner.examine(point).violations} == broken
    assert model.problem().maximize


def test_a_problem_is_a_snapshot(model):
    before = model.problem()
    model["x"].fix(2)
    assert (before.variables[0].lower, model.problem().variables[0].lower) == (-math.inf, 2)


def test_arrays_broadcast(model):
    z = model.array("z", (2, 2), upper=[1, 2], start=0)
    model.constrain(np.eye(2) <= z * model["x"], "cell")
    model.constrain(maths.between(0, z[0], np.array([3, 4])), "range")
    model.constrain(model["y"] == np.array([5, 6]), "both")
    rows = {row.name: (row.lower, row.upper) for row in model.problem().constraints}
    assert (rows["cell(1,1)"], rows["range(1)"], rows["both(1)"]) == ((1, math.inf), (0, 4), (6, 6))
    assert z[1, 1].upper == 2
    values = np.array([[1.0, 2], [3, 4]])
    point = {variable.name: value for variable, value in zip(z.flat, values.flat, strict=True)}
    assert model.value(maths.log(z @ z) + z.max(), point) == pytest.approx(np.log(values @ values) + 4)


@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        (lambda model, x: 0 <= x <= 1, "between"),
        (lambda model, x: model.constrain(x < 1), "not constraints"),
        (lambda model, x: model.constrain(x != 1), "not constraints"),
        (lambda model, x: max(x, 1), "maximum"),
        (lambda model, x: model.variable("x"), "already taken"),
        (lambda model, x: [model.constrain(x <= 1, "c") for _ in range(2)], "already taken"),
        (lambda model, x: x + Model().variable("x"), "another model"),
        (lambda model, x: Model().constrain(x <= 1), "another model"),
        (lambda model, x: Model().sos(1, [x]), "this model"),
        (lambda model, x: x * math.nan, "nan"),
        (lambda model, x: model.constrain(x <= math.nan), "nan"),
        (lambda model, x: model.variable("z", 2, 1), "no number lies"),
        (lambda model, x: x / 0, "undefined"),
        (lambda model, x: maths.log(0), "undefined"),
        (lambda model, x: model.constrain(x + 1), "not a comparison"),
        (lambda model, x: model.constrain(sum([]) >= 1), "is false"),
        (lambda model, x: model.minimize(x <= 1), "expected an expression"),
        (lambda model, x: model.remove("nothing"), "no constraint nothing"),
        (lambda model, x: model.family("x"), "no indexed variable x"),
        (lambda model, x: model.indexed("z", "ab"), "collections of labels"),
        (lambda model, x: model.indexed("z", ["a"], 0, 1), "collections of labels"),
        (lambda model, x: model.indexed("z", ["a", "b"], upper={"a": 1}), "no entry for 'b'"),
        (lambda model, x: Model.from_problem("model.gms"), "nlsolver.read"),
        (lambda model, x: np.array([x, x]) <= 1, "np.hstack"),
    ],
)
def test_mistakes_are_named(model, mistake, words):
    with pytest.raises(InputError, match=words):
        mistake(model, model["x"])


def test_joined_arrays_can_be_compared(model):
    z = model.array("z", 2)
    model.constrain(np.concatenate([z, [model["x"], 0]]) <= 1, "long")
    model.constrain(np.vstack([z, 2 * z]) >= np.array([3, 4]), "tall")
    model.constrain(np.stack([model["x"], model["y"]]) == z, "pair")
    rows = {name: str(relation) for name, relation in model.constraints.items()}
    assert (rows["long(2)"], rows["tall(1,1)"], rows["pair(1)"]) == ("x <= 1", "2*z(1) >= 4", "y - z(1) == 0")
    assert len(rows) == 9


def test_labels_name_variables_and_come_back_as_a_family(model):
    arcs = [("a,b", "c"), ("a", "b,c")]
    flow = model.indexed("flow", arcs, [1, 2], upper={(*arc, t): 10 * t for arc in arcs for t in (1, 2)})
    assert (flow["a", "b,c", 2].name, flow["a", "b,c", 2].upper) == ("flow(a,'b,c',2)", 20)
    assert model.family("flow")["a,b", "c", "1"] is flow["a,b", "c", 1]


def test_a_model_from_a_file_can_be_changed_and_leaves_the_problem_alone(tmp_path):
    (tmp_path / "m.mod").write_text(
        "set I := {'a', 'b'}; var x{I} >= 0, <= 4; maximize area: x['a'] * x['b'];"
        "s.t. fence: x['a'] + x['b'] <= 6; s.t. cap{i in I}: x[i] <= 2;"
    )
    problem = nlsolver.read(tmp_path / "m.mod")
    model = Model.from_problem(problem)
    x = model.family("x")
    optima = [nlsolver.solve(model).objective]
    model.remove("cap")
    optima.append(nlsolver.solve(model).objective)
    x["a"].upper = 1
    optima.append(nlsolver.solve(model).objective)
    model.constrain(x["b"] <= model.variable("extra", 0, 2.5), "cap")
    optima.append(nlsolver.solve(model).objective)
    model.minimize(-model.constraints["fence"].body)
    optima += [nlsolver.solve(model).objective, nlsolver.solve(problem).objective]
    assert optima == pytest.approx([4, 9, 4, 2.5, -3.5, 4], rel=1e-4)
