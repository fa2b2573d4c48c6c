"""The parts of a model that share no variable, and meet only as terms of the objective."""

from dataclasses import replace
from typing import NamedTuple

from nlsolver.model.problem import Problem


class Component(NamedTuple):
    variables: list[int]  # their numbers in the whole
    problem: Problem


def components(problem: Problem) -> list[Component]:
    """The smallest first, without the objective's constant. Linear programs count as one, beside two others or more."""
    graph = problem.graph
    assert problem.objective is not None
    cost, variables = graph.flatten(problem.objective)[0], [graph.variable(x) for x in range(len(problem.variables))]
    nodes = graph.reachable([*variables, *cost, *(row.body for row in problem.constraints)])
    parents = {at: at for at in nodes}

    def head(at: int) -> int:
        while parents[at] != at:
            parents[at] = parents[parents[at]]
            at = parents[at]
        return at

    for at in nodes:
        for argument in graph[at].args:
            parents[head(argument)] = head(at)
    hard = {head(at) for at in nodes if graph[at].op not in ("variable", "sum")}
    hard.update(head(at) for at, variable in zip(variables, problem.variables, strict=True) if variable.integer)
    if len(hard) < 2:
        return []
    found: dict[int | None, Component] = {}
    new, owners = dict[int, int](), dict[int, Component]()
    for at in nodes:
        node, key = graph[at], head(at) if head(at) in hard else None
        numbers, part = owners[at] = found[key] = found.get(key) or Component([], Problem(problem.name))
        if node.op == "variable":
            numbers.append(int(node.value))
            new[at] = part.add_variable(replace(problem.variables[numbers[-1]], name=f"x{len(numbers)}"))
        else:
            new[at] = part.graph.intern(node.with_args(new[argument] for argument in node.args))
    for row in problem.constraints:
        owners[row.body].problem.constraints.append(replace(row, body=new[row.body]))
    costs: dict[int, dict[int, float]] = {id(component): {} for component in found.values()}
    for at, weight in cost.items():
        costs[id(owners[at])][new[at]] = weight
    for component in found.values():
        component.problem.objective = component.problem.graph.sum_of(costs[id(component)])
    return sorted(found.values(), key=lambda component: len(component.variables))
