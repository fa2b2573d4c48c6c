"""Digests that tell whether two processes, or a process and a file, speak of the same model or the same columns."""

import hashlib

import numpy as np

from nlsolver.formulation.formulation import OBJECTIVE_ROW, Formulation
from nlsolver.model.problem import Problem

SAMPLE_RADIUS = 2  # terms are sampled this near to zero, where they are unlikely to overflow
GOLDEN_RATIO = 0.6180339887  # its multiples spread evenly over the unit interval


def model_fingerprint(problem: Problem) -> str:
    """Of what decides the feasible points and their objectives. Names, start values and options do not count."""
    digest = hashlib.sha256()
    graph = problem.graph
    numbers = {at: number for number, at in enumerate(graph.reachable(problem.roots()))}

    def add(kind: str, *values: float) -> None:
        digest.update(repr((kind, *(float(value) + 0.0 for value in values))).encode())

    for at in numbers:
        add(graph[at].op, *(numbers[argument] for argument in graph[at].args), *graph[at].weights, graph[at].value)
    for variable in problem.variables:
        add("bounds", variable.lower, variable.upper, variable.integer, variable.semi)
    for row in problem.constraints:
        add("row", numbers[row.body], row.lower, row.upper)
    for sos in problem.sos_sets:
        add("sos", sos.order, *sos.members)
    add("objective", -1 if problem.objective is None else numbers[problem.objective], problem.maximize)
    return digest.hexdigest()


def formulation_fingerprint(formulation: Formulation) -> str:
    """Of what each column means. The search does not change it."""
    digest = hashlib.sha256(model_fingerprint(formulation.problem).encode())
    lower, upper, *matrix = formulation.rows.arrays(OBJECTIVE_ROW + 1)
    shapes = [(term.result, *term.args) for term in formulation.terms]
    digest.update(repr([[int(column) for column in shape] for shape in shapes]).encode())
    # A term is known by its values. Single precision hides the last digits, in which maths libraries differ.
    low, high = np.array([(x.lower, x.upper) for x in formulation.problem.variables]).reshape(-1, 2).T
    centre = np.clip(0.0, low, high)
    low = np.maximum(low, centre - SAMPLE_RADIUS)
    high = np.minimum(high, centre + SAMPLE_RADIUS)
    shares = 0.05 + 0.9 * (GOLDEN_RATIO * np.arange(1, formulation.variables + 1) % 1)
    values = [formulation.extend(low + share * (high - low)) for share in (shares, 1 - shares)]
    for numbers in (lower, upper, matrix[2], formulation.cost, [formulation.offset], *values):
        digest.update((np.nan_to_num(np.array(numbers, "<f4"), nan=-1.0) + 0).tobytes())
    for indices in (*matrix[:2], formulation.box.integer):
        digest.update(np.array(indices, "<i4").tobytes())
    return digest.hexdigest()
