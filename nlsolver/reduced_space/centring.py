"""Centres the exponentials of a fit, as one does by hand for an Arrhenius law.

In a exp(g_1), ..., a exp(g_m), the factor a and the parameters in g lie in a curved valley, which may have no end.
With p = a exp(g_r) for a middle r as the input in place of a, the terms are p exp(g_i - g_r), and the data fix p.
"""

from typing import NamedTuple

from nlsolver.expressions.algebra import Algebra
from nlsolver.model.graph import Node

MIN_TERMS = 3


class Centring(NamedTuple):
    input: int  # the node for p
    definitions: dict[int, int]  # of a, and of the other products


def centred(algebra: Algebra, nodes: list[int], factor: int) -> Centring | None:
    """For a variable that multiplies exponentials whose arguments are combinations of the same terms, among `nodes`."""
    graph = algebra.graph
    exponentials = {}  # of each product
    for at in nodes:
        if graph[at].op == "monomial" and (factors := algebra.factors(at)).get(factor) == 1:
            for base, exponent in factors.items():
                if graph[base].op == "exp" and exponent == 1:
                    exponentials[at] = base
    forms = {base: algebra.terms(graph[base].args[0]) for base in exponentials.values()}
    shapes = {tuple(weights) for weights, _ in forms.values()}
    if len(forms) < MIN_TERMS or len(shapes) > 1 or factor in graph.variables_in(forms):
        return None
    middle = sorted(forms, key=lambda base: list(forms[base][0].values()))[len(forms) // 2]
    reference = graph[middle].args[0]
    centre = algebra.monomial({factor: 1.0, middle: 1.0})

    def times_centre(argument: int, others: dict[int, float]) -> int:
        exponential = algebra.function("exp", algebra.sum([(argument, 1), (reference, -1)]))
        return graph.intern(Node("monomial", (centre, exponential, *others), (1.0, 1.0, *others.values())))

    definitions = {factor: times_centre(graph.constant(0), {})}
    for at, base in exponentials.items():
        if at != centre:
            others = {other: times for other, times in algebra.factors(at).items() if other not in (factor, base)}
            definitions[at] = times_centre(graph[base].args[0], others)
    return Centring(centre, definitions)
