import nlsolver
from nlsolver.decomposition.blocks.regions.twins import unordered_fingerprint


def fingerprint(order="abc", weight=2.0, most=3.0, divides="ab"):
    model = nlsolver.Model()
    x = {name: model.variable(name, 1, most if name == "c" else 2) for name in order}
    rows = [x["a"] * x["c"] + weight * x["b"] <= 5, x[divides[0]] / x[divides[1]] >= 0.7]
    for row in rows if order == "abc" else rows[::-1]:
        model.constrain(row)
    model.minimize(x["a"] - x["c"])
    return unordered_fingerprint(model.problem())


def test_the_order_of_variables_and_rows_does_not_count():
    assert fingerprint() == fingerprint("cba") == fingerprint("bca")


def test_any_other_difference_does():
    assert len({fingerprint(), fingerprint(weight=2 + 1e-15), fingerprint(most=4), fingerprint(divides="ba")}) == 4
