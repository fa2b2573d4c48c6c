"""The same model with its variables and rows measured in other units."""

from dataclasses import replace

MAX_DECADES = 12


def in_other_units(problem, random, decades=MAX_DECADES):
    """The new problem, and each variable's unit: an old value is the new value times the unit."""
    share = random.choice([0.1, 0.5, 1])
    palette = [10.0 ** random.randint(-decades, decades) for _ in range(random.choice([1, 3, 30]))]

    def draw():
        return random.choice(palette) if random.random() < share else 1.0

    units = [1.0 if variable.integer else draw() for variable in problem.variables]
    graph = problem.graph.copy()
    new = {}
    for at in problem.graph.reachable(problem.roots()):
        node = problem.graph[at]
        if node.op == "variable":
            new[at] = graph.scale(at, units[int(node.value)])
        else:
            new[at] = graph.rebuild(node, [new[argument] for argument in node.args])
    variables = [
        replace(old, lower=old.lower / unit, upper=old.upper / unit, start=old.start and old.start / unit)
        for old, unit in zip(problem.variables, units, strict=True)
    ]
    rows = []
    for row in problem.constraints:
        factor = draw()
        terms, constant = graph.flatten(new[row.body])
        body = graph.sum_of({at: factor * weight for at, weight in terms.items()}, factor * constant)
        rows.append(replace(row, body=body, lower=factor * row.lower, upper=factor * row.upper))
    objective = new.get(problem.objective)
    return replace(problem, graph=graph, variables=variables, constraints=rows, objective=objective), units
