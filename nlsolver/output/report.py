"""The page of `--report`."""

import math
import os
from collections.abc import Mapping

from nlsolver.model.problem import Problem
from nlsolver.output.chart import Axis, step_chart
from nlsolver.output.explanations import explanations
from nlsolver.output.log import describe
from nlsolver.output.page import Html, figures, note, number, page, section, table, tag
from nlsolver.result import Result


def solve_page(file: str, problem: Problem | None, result: Result, settings: Mapping[str, object]) -> str:
    """`problem` is None if the run was stopped while reading."""
    parts = [note(describe(problem))] if problem else []
    parts.append(_figures(result))
    if settings:
        parts.append(note("Options: " + ", ".join(f"{name} = {value}" for name, value in settings.items())))
    if chart := _convergence(result):
        parts.append(section("Convergence", chart))
    if problem:
        parts += [section(heading, tag("pre", text)) for heading, text in explanations(result, problem)]
    if problem and result.variables:
        parts.append(section("Solution", _variables(problem, result)))
        if problem.constraints:
            parts.append(section("Constraints", _constraints(problem, result)))
    if total := sum(result.stage_seconds.values()):
        stages = sorted(result.stage_seconds.items(), key=lambda stage: -stage[1])
        rows = [(name, tag("meter", value=f"{x / total:.3f}"), f"{x:.2f}", f"{x / total:.0%}") for name, x in stages]
        parts.append(section("Time by stage", table(["stage", "", "seconds", "share"], rows, words=2)))
    return page(os.path.basename(file), *parts)


def _figures(result: Result) -> Html:
    values = {
        "Status": tag("span", result.status.replace("_", " "), class_=result.status),
        f"Objective ({result.sense})": number(result.objective),
        "Bound" if result.bound is None or result.bound_is_proven else "Bound (not proven)": number(result.bound),
        "Gap": "-" if result.gap is None else f"{100 * result.gap:.3g}%",
        "Seconds": f"{result.seconds:.2f}",
        "Nodes": result.nodes,
    }
    return figures(values)


def _convergence(result: Result) -> Html | None:
    steps = [(step.seconds, step.objective, step.bound) for step in result.history]
    steps.append((max([result.seconds, *(step[0] for step in steps)]), result.objective, result.bound))
    series = {
        name: [(step[0], value) for step in steps if (value := step[at]) is not None and abs(value) < 1e100]
        for at, name in ((1, "best objective"), (2, "bound"))
    }
    ends = [points[-1][1] for points in series.values() if points]
    if not ends or not steps[-1][0]:
        return None
    # Early values can be vast: the scale keeps to those near the final ones.
    reach = max(4 * (max(ends) - min(ends)), 2 * max(map(abs, ends)), 1.0)
    shown = [value for points in series.values() for _, value in points if abs(value - ends[0]) <= reach]
    margin = max(0.06 * (max(shown) - min(shown)), 1e-4 * abs(ends[0]), 1e-6)
    up = Axis("objective", min(shown) - margin, max(shown) + margin)
    return step_chart(series, Axis("seconds", 0, 1.02 * steps[-1][0]), up)


def _variables(problem: Problem, result: Result) -> Html:
    heading = ["variable", "kind", "value", "lower", "upper"]
    rows = [
        [
            variable.name,
            "semi-" * variable.semi + ("integer" if variable.integer else "continuous"),
            *map(_side, (result.variables[variable.name], variable.lower, variable.upper)),
        ]
        for variable in problem.variables
    ]
    return table(*_with_marginals(heading, rows, result.reduced_costs), words=2, search="Search the variables")


def _constraints(problem: Problem, result: Result) -> Html:
    point = [result.variables[variable.name] for variable in problem.variables]
    levels = problem.graph.evaluate(problem.graph.reachable(problem.roots()), point)
    rows = [[row.name, *map(_side, (levels[row.body], row.lower, row.upper))] for row in problem.constraints]
    heading = ["constraint", "value", "lower", "upper"]
    return table(*_with_marginals(heading, rows, result.marginals), search="Search the constraints")


def _with_marginals(
    heading: list[str], rows: list[list[str]], marginals: Mapping[str, float]
) -> tuple[list[str], list[list[str]]]:
    if not marginals:
        return heading, rows
    return [*heading, "marginal"], [[*row, number(marginals[row[0]], 6)] for row in rows]


def _side(value: float) -> str:
    return number(None if math.isinf(value) else value)
