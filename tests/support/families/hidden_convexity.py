"""Functions that only their Hessians show to be convex, beside some that are convex only near the planted point."""

from planting import Planter

from nlsolver import cos, exp, log, tanh

REACHES = ("hessian",)
STEP = 1e-5

# Convex where both arguments lie between 0.5 and 2.
CONVEX = [
    lambda x, y: x**4 + y**4 + 0.3 * x**2 * y**2,
    lambda x, y: 2 * x**2 + 2 * y**2 + cos(x - y) + x * y,
    lambda x, y: 9 * exp(x / 2) / (y + 3),
    lambda x, y: 3 * x**2 + 6 * y**2 + x * log(y) + tanh(x + y - 2),
]
# Convex at the centre and on the diagonal of that box, but not in all of it.
NEAR_MISSES = [
    lambda x, y: x**2 + y**2 - 0.4 * (x - y) ** 4,
    lambda x, y: x**2 + y**2 - 0.3 * exp(-30 * (x - y - 1) ** 2),
]


def build(random):
    plant = Planter()
    costs = []
    variables = []
    functions = random.choices(CONVEX, k=random.randint(3, 8))
    has_near_miss = random.random() < 0.4
    for function in functions + random.sample(NEAR_MISSES, has_near_miss):
        at = [random.uniform(0.5, 2) for _ in range(2)]
        x, y = (plant.variable(value, 0.5, 2) for value in at)
        by_x = (function(at[0] + STEP, at[1]) - function(at[0] - STEP, at[1])) / (2 * STEP)
        by_y = (function(at[0], at[1] + STEP) - function(at[0], at[1] - STEP)) / (2 * STEP)
        costs.append(function(x, y) - by_x * x - by_y * y)
        variables += [x, y]
    plant.equal(sum(random.uniform(0.5, 2) * x for x in variables))
    plant.model.minimize(sum(costs))
    return plant.planted(is_optimal=not has_near_miss)
