"""A result's explanations in words, for the log and for the report."""

from collections.abc import Iterator, Sequence

from nlsolver.model.problem import Problem, Variable
from nlsolver.result import Conflict, Result
from nlsolver.wording import count

_MAX_LISTED = 25
_SIDES = {"lower": "no lower bound", "upper": "no upper bound", "both": "no bounds"}


def explanations(result: Result, problem: Problem) -> Iterator[tuple[str, str]]:
    """Headings and their texts."""
    if result.undefined_constraints:
        lead = "Wherever the rest of the model holds, a function is undefined in:"
        advice = "Keep a denominator or a logarithm's argument away from 0, as in (y + 1e-6) * exp(v / (y + 1e-6))."
        yield "Undefined functions", _listing(lead, result.undefined_constraints) + "\n" + advice
    if result.conflict:
        yield "Why infeasible", _conflict(result.conflict, problem)
    if result.closest_point:
        lead = "The closest point found violates:" if result.closest_violations else "This search found a feasible one."
        lines = [f"{name} by {amount:.6g}" for name, amount in result.closest_violations.items()]
        yield "Least violated point", _listing(lead, lines) + "\nIt is closest_point in the --json answer."
    if result.missing_bounds:
        lead = "These variables occur in nonlinear terms. Give them bounds, as tight as you can:"
        lines = [f"{name} has {_SIDES[side]}" for name, side in result.missing_bounds.items()]
        yield "Variables without bounds", _listing(lead, lines)
    if result.gap_sources:
        parts = {"Estimated shares by constraint:": result.gap_sources, "By variable:": result.gap_variables}
        listings = [
            _listing(lead, [f"{x:4.0%}  {name}" for name, x in part.items()]) for lead, part in parts.items() if part
        ]
        yield (
            "What holds the gap open",
            "\n".join([*listings, "Tighter bounds on continuous variables among these help."]),
        )
    if len(result.solutions) > 1:
        yield "Best distinct solutions", _solutions(result, problem)


def _conflict(conflict: Conflict, problem: Problem) -> str:
    variables = {variable.name: variable for variable in problem.variables}
    lines = [f"constraint {name}" for name in conflict.constraints]
    lines += [f"{name} >= {variables[name].lower:.10g}" for name in conflict.lower_bounds]
    lines += [f"{name} <= {variables[name].upper:.10g}" for name in conflict.upper_bounds]
    lines += [f"{name} is {_domain(variables[name])}" for name in conflict.domains]
    remark = "without any one of them, the others can" if conflict.is_minimal else "some may not be needed"
    return _listing(f"These cannot all hold ({remark}):", lines, most=100)


def _domain(variable: Variable) -> str:
    if variable.semi:
        return f"0, or {'an integer ' * variable.integer}from {variable.lower:.10g} to {variable.upper:.10g}"
    return "binary" if (variable.lower, variable.upper) == (0, 1) else "an integer"


def _solutions(result: Result, problem: Problem) -> str:
    names = [variable.name for variable in problem.variables if variable.integer] or list(result.variables)
    lines = []
    for rank, solution in enumerate(result.solutions, 1):
        values = solution.variables
        changes = [
            f"{name} = {values[name]:.6g}" for name in names if abs(values[name] - result.variables[name]) > 1e-5
        ]
        shown = ", ".join(changes[:6]) + (f" and {len(changes) - 6} more" if changes[6:] else "")
        lines.append(f"{rank:3} {solution.objective:17.10g}  {shown}".rstrip())
    proof = "all ranks" if result.ranked_solutions == len(lines) else count(result.ranked_solutions, "leading rank")
    return _listing(f"Rank, objective and changes from the first ({proof} proven):", lines, most=len(lines))


def _listing(lead: str, lines: Sequence[str], most: int = _MAX_LISTED) -> str:
    rest = [f"and {len(lines) - most} more, which the --json answer lists"] if lines[most:] else []
    return "\n  ".join([lead, *lines[:most], *rest])
