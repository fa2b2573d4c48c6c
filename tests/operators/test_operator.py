"""Every function of one argument, against the plain meaning that the examiner uses."""

import math
from random import Random

import pytest
from sampling import points_in, random_interval

from nlsolver.expressions.algebra import Algebra
from nlsolver.handlers.curves import composite_for
from nlsolver.model.functions import FUNCTIONS
from nlsolver.model.graph import Graph, Node
from nlsolver.model.problem import Variable
from nlsolver.operators.affine import Affine
from nlsolver.operators.table import OPERATORS, operator_for

ROUNDS = 80
SHAPES = [
    *((name, 0.0) for name in FUNCTIONS),
    ("loggamma", 0.0),
    *(("power", exponent) for exponent in (2, 3, 4, 7, -1, -2, -3, 0.5, 0.1, 1.5, 2.5, -0.5, -1.7)),
    *(("signpower", exponent) for exponent in (0.5, 1.5, 2, 3)),
]


class Case:
    """An operator and its meaning, which is NaN where undefined. `noise` is how far rounding may move the meaning."""

    def __init__(self, operator, graph, root, span=(-math.inf, math.inf), noise=0.0):
        self.operator, self.span, self.noise = operator, span, noise
        self._graph, self._root, self._order = graph, root, graph.reachable([root])

    def meaning(self, x):
        return self._graph.evaluate(self._order, [x])[self._root]

    def draw(self, random):
        """An interval, and its points at which the function is defined, with their values."""
        lower, upper = random_interval(random)
        if self.span[1] < math.inf:
            lower, upper = sorted(random.choices(points_in(random, *self.span), k=2))
        pairs = [(x, self.meaning(x)) for x in points_in(random, lower, upper)]
        return {"lo": lower, "hi": upper}, [(x, y) for x, y in pairs if abs(y) < 1e290]


def plain(op, value):
    graph = Graph()
    return Case(operator_for(op, value), graph, graph.intern(Node(op, (graph.variable(0),), (), value)))


def affine(op, value):
    random, graph = Random(f"{op} {value}"), Graph()
    factor, shift = random.choice([-2.0, -1.0, 0.25, 1.0]), random.choice([-1.0, 0.5, 3.0])
    argument = graph.sum([(graph.variable(0), factor)], shift)
    return Case(Affine(operator_for(op, value), factor, shift), graph, graph.intern(Node(op, (argument,), (), value)))


def composite(op, value):
    """The function times, plus or inside another one, on a range where that has a usable shape."""
    random = Random(f"{op} {value}")
    while True:
        graph, span = Graph(), sorted(random.sample([-3.0, -1.0, -0.5, 0.0, 0.2, 0.9, 1.0, 2.0, 7.0], 2))
        x, (other_op, other_value) = graph.variable(0), random.choice(SHAPES)
        first = graph.intern(Node(op, (x,), (), value))
        second = graph.intern(Node(other_op, (x,), (), other_value))
        nested = graph.intern(Node(other_op, (graph.sum([(first, 1), (x, -0.5)]),), (), other_value))
        root = random.choice([graph.product(first, second), graph.sum([(first, 1), (second, -1.5), (x, 1)]), nested])
        algebra = Algebra([Variable("x", *span)])
        if operator := composite_for(algebra, algebra.translate(graph, [root])[0], *span):
            return Case(operator, graph, root, span, 1e-13)


@pytest.fixture(
    scope="module",
    params=[(make, *shape) for make in (plain, affine, composite) for shape in SHAPES],
    ids=lambda param: f"{param[0].__name__}-{param[1]}-{param[2]}",
)
def case(request):
    return request.param[0](*request.param[1:])


def draws(case):
    random = Random(0)
    return [(random, *drawn) for _ in range(ROUNDS) if (drawn := case.draw(random))[1]]


def test_every_operator_is_covered():
    assert {op for op, _ in SHAPES} == OPERATORS.keys() - {"log_of_base"}


def test_derivatives_match_differences(case):
    random, checked, operator = Random(0), 0, case.operator
    for _ in range(300):
        x, step = random.uniform(max(case.span[0], -14), min(case.span[1], 14)) * random.choice([1, 0.2]), 1e-6
        if not case.span[0] < x < case.span[1] or not all(abs(case.meaning(x + h)) < 1e3 for h in (-0.02, 0, 0.02)):
            continue
        slope = (case.meaning(x + step) - case.meaning(x - step)) / (2 * step)
        if abs(slope) < 100:
            checked += 1
            assert operator.value(x) == pytest.approx(case.meaning(x), rel=1e-12, abs=1e-12)
            assert operator.derivative(x) == pytest.approx(slope, rel=1e-5, abs=1e-6)
            if not case.noise:  # a composite has no use for a second derivative
                bend = (operator.derivative(x + step) - operator.derivative(x - step)) / (2 * step)
                assert operator.second_derivative(x) == pytest.approx(bend, rel=1e-4, abs=1e-6)
    assert checked


def test_intervals_enclose_values_and_derivatives(case):
    operator = case.operator
    for _, interval, pairs in draws(case):
        image, slopes, bends = (
            operator.image(interval),
            operator.derivative_range(interval),
            operator.second_derivative_range(interval),
        )
        for x, y in pairs:
            noise = case.noise * (1 + abs(y))
            assert image["lo"] - noise <= y <= image["hi"] + noise, (interval, x)
            if interval["lo"] < x < interval["hi"]:
                for found, value in ((slopes, operator.derivative(x)), (bends, operator.second_derivative(x))):
                    margin = (1e-12 + 1e4 * case.noise) * abs(value) + 1e4 * case.noise + 1e-290
                    assert not abs(value) < 1e290 or found["lo"] - margin <= value <= found["hi"] + margin, (
                        interval,
                        x,
                    )


def test_inverse_propagation_loses_no_point(case):
    for random, interval, pairs in draws(case):
        for x, y in pairs:
            noise, other = case.noise * (1 + abs(y)), random.choice([y, -math.inf, math.inf, random.choice(pairs)[1]])
            found = case.operator.preimage({"lo": min(y, other) - noise, "hi": max(y, other) + noise}, interval)
            margin = 0 if math.isinf(case.span[1]) and not isinstance(case.operator, Affine) else 1e-15 * (12 + abs(x))
            assert found["lo"] - margin <= x <= found["hi"] + margin, (interval, x, y, other)


@pytest.mark.parametrize("shape", [shape for shape in SHAPES if shape[0] not in ("sin", "cos", "tan")], ids=str)
def test_inverse_is_tight_on_the_whole_line(shape):
    """A row on one monotone function is replaced by a row on its argument, which must not be weaker."""
    case, x = plain(*shape), {"acosh": 1.7, "loggamma": 3.0}.get(shape[0], 0.7)
    lowest = -math.inf if case.operator.derivative_range({"lo": -math.inf, "hi": math.inf})["lo"] >= 0 else 0.5
    found = case.operator.preimage({"lo": case.meaning(x), "hi": case.meaning(x)}, {"lo": lowest, "hi": math.inf})
    assert (found["lo"], found["hi"]) == pytest.approx((x, x), abs=1e-9)


def test_estimators_stay_on_their_side(case):
    lines = 0
    for random, interval, pairs in draws(case):
        for side in (1, -1):
            at = random.choice(pairs)[0]
            line = case.operator.estimate(side, at, interval)
            assert not math.isnan(line["slope"] + line["intercept"])
            lines += line["intercept"] > -math.inf
            for x, y in pairs:
                rounding = 1e-15 * abs(line["slope"]) * (abs(x) + 12) + case.noise * (1 + abs(y)) + 1e-290
                assert line["slope"] * x + line["intercept"] <= side * y + rounding, (interval, side, at, x)
    assert lines > 10


def test_claimed_curvature_holds(case):
    for random, interval, pairs in draws(case):
        if (curvature := case.operator.curvature(interval)) and len(pairs) > 2:
            (a, fa), (b, fb), (c, fc) = sorted(random.sample(pairs, 3))
            if c - a > 1e-9 * (1 + abs(a)):
                chord = (fa * (c - b) + fc * (b - a)) / (c - a)
                assert curvature * (chord - fb) >= -1e-6 * (abs(fa) + abs(fc)) - 1e-12, (interval, a, b, c)
