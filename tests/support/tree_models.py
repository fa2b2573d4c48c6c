"""A model with a tree of some hundred nodes, whose optimum is known by enumeration."""

import itertools
from random import Random

import nlsolver
from nlsolver.methods.solve import solve_problem
from nlsolver.options import Options
from nlsolver.result import Observer


def market_split(size=14, seed=1):
    """Binaries that must split three sums evenly: the LP's bound is 0 until most are fixed."""
    random, model = Random(seed), nlsolver.Model("split")
    rows = [[random.randrange(100) for _ in range(size)] for _ in range(3)]
    chosen = [model.binary(f"b{k}") for k in range(size)]
    misses = [model.variable(f"miss{k}", 0, 2000) for k in range(3)]
    for row, miss in zip(rows, misses, strict=True):
        excess = sum(weight * b for weight, b in zip(row, chosen, strict=True)) - sum(row) // 2
        model.constrain(excess <= miss)
        model.constrain(-excess <= miss)
    model.minimize(sum(nlsolver.sqrt(1 + miss) for miss in misses))
    optimum = min(
        sum((1 + abs(sum(itertools.compress(row, bits)) - sum(row) // 2)) ** 0.5 for row in rows)
        for bits in itertools.product((0, 1), repeat=size)
    )
    return model.problem(), optimum


class Notes(Observer):
    def __init__(self):
        self.text = ""

    def note(self, text):
        self.text += text + "\n"


def solved(problem, **options):
    notes = Notes()
    return solve_problem(problem, Options.of(options), notes), notes.text
