"""Indefinite quadratics with every product present: work for hypermetric, odd-cycle, RLT and eigenvector cuts.

Over binaries the optimum is enumerated. Over a box, the planted point is the end of a coordinate descent.
"""

import numpy as np
from planting import Planter

OPTIONS = {"elimination": False}
REACHES = ("hypermetric", "eigenvectors")


def build(random):
    is_binary = random.random() < 0.5
    count = 11 if is_binary else random.choice([4, 7, 12])
    matrix = np.array([[random.uniform(-4, 9) for _ in range(count)] for _ in range(count)])
    matrix += matrix.T
    linear = -np.array([random.uniform(0.6, 1.0) for _ in range(count)]) * matrix.sum(axis=1)
    plant = Planter()
    if is_binary:
        grid = np.indices([2] * count).reshape(count, -1).T
        best = grid[(((grid @ matrix) * grid).sum(axis=1) + grid @ linear).argmin()]
        xs = [plant.binary(value) for value in best]
    else:
        np.fill_diagonal(matrix, [random.uniform(2, 20) for _ in range(count)])
        best = np.zeros(count)
        for k in list(range(count)) * 30:
            best[k] = np.clip(best[k] - (matrix[k] @ best + linear[k] / 2) / matrix[k, k], -0.5, 1)
        xs = [plant.variable(value, -0.5, 1) for value in best]
    quadratic = sum(matrix.item(i, j) * xs[i] * xs[j] for i in range(count) for j in range(count))
    plant.model.minimize(quadratic + sum(weight * x for weight, x in zip(linear.tolist(), xs, strict=True)))
    return plant.planted(is_optimal=is_binary)
