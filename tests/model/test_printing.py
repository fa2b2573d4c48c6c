import pytest

from nlsolver.model import maths
from nlsolver.model.builder import Model
from nlsolver.model.printing import MAX_CHARACTERS


@pytest.mark.parametrize(
    "text",
    [
        "2*x - y + 3",
        "-x + 0.5*(x - y)",
        "x/(x*y)",
        "x/(2*y) - y*(x + 1)",
        "(x**2)**y",
        "(-x)**2 - x**-1",
        "(2*x)**3",
        "2**(-y)",
        "y*x/y",
        "sqrt(x + y) + signpower(-y, 1.5) + minimum(x, y, 1) + abs(log(x))",
    ],
)
def test_printed_algebra_means_what_was_written(text):
    model = Model()
    expression = eval(text, vars(maths) | {"x": model.variable("x"), "y": model.variable("y")})
    numbers = vars(maths) | {"x": 0.3, "y": 1.7}
    assert eval(str(expression), numbers) == pytest.approx(eval(text, numbers))
    assert len(str(expression)) == len(text)


def test_a_model_prints_all_its_parts():
    model = Model()
    x, n, on = model.variable("x", 1, 4, semi=True), model.integer("n", lower=0), model.binary("on")
    model.constrain(maths.between(1, x * n, 3), "range")
    model.sos(1, [x, on], "one")
    model.maximize(x - model.variable("z"))
    assert [line.strip() for line in str(model).splitlines()] == [
        *("maximize", "x - z", "subject to", "range: 1 <= x*n <= 3", "special ordered sets", "one: SOS1 of x, on"),
        *("variables", "1 <= x <= 4 or 0", "n >= 0, integer", "on binary", "z free"),
    ]


def test_a_console_shows_only_the_beginning_of_a_large_model():
    model = Model()
    model.indexed("x", range(100))
    assert repr(model).endswith("... and 70 more")
    assert str(model).endswith("x(99) free")


def test_a_deep_shared_expression_is_cut_short():
    x = Model().variable("x")
    for _ in range(2000):
        x = x * maths.sin(x)
    assert len(str(x)) < 2 * MAX_CHARACTERS
