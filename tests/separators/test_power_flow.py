import pytest

from nlsolver import Model, cos, sin, solve


def feeder(is_polar):
    """Three buses in a line, of which the middle one draws nothing. The first feeds the load of the last."""
    model = Model()
    if is_polar:
        parts = [(model.variable(f"v{k}", 0.9, 1.1), model.variable(f"a{k}", -3, 3)) for k in range(3)]
    else:
        parts = [(model.variable(f"e{k}", -1.1, 1.1), model.variable(f"f{k}", -1.1, 1.1)) for k in range(3)]
        for e, f in parts:
            model.constrain(e**2 + f**2 <= 1.21)

    def power(i, j):
        (a, b), (c, d) = parts[i], parts[j]
        if is_polar:
            return 2 * a * a - 2 * a * c * cos(b - d) + 5 * a * c * sin(b - d)
        return 2 * (a**2 + b**2) - 2 * (a * c + b * d) + 5 * (b * c - a * d)

    model.constrain(power(1, 0) + power(1, 2) == 0)
    model.constrain(power(2, 1) == -1)
    model.minimize(power(0, 1))
    return model


@pytest.mark.parametrize("is_polar", [True, False])
def test_the_root_knows_that_lines_create_no_energy(is_polar):
    settings = {"threads": 1, "node_limit": 1, "obbt": False}
    assert solve(feeder(is_polar), **settings).bound > 1
    assert solve(feeder(is_polar), disable="power_flow,eigenvectors,reduced_space", **settings).bound < 1
