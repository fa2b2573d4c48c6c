"""LaGO's preprocessing alone, and what it finds, as plain data."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from nlsolver.clock import Clock
from nlsolver.decomposition.blocks.structure import find_blocks
from nlsolver.formulation.formulation import RowKind
from nlsolver.handlers.quadratic import LARGEST_BLOCK as LARGEST_MATRIX
from nlsolver.lago.block_form import BlockForm, Entry, Treatment
from nlsolver.lago.blocks import Kind, coefficients
from nlsolver.lago.functions import Quadratic
from nlsolver.lago.interval_cuts import formula_of
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.presolve.chain import open_workspace
from nlsolver.presolve.reduced import Reduced
from nlsolver.presolve.workspace import Infeasible
from nlsolver.result import Observer
from nlsolver.search.preparation import prepare
from nlsolver.state.run import Run

LARGEST_SAMPLED = 40  # variables of a block whose Hessian is sampled for its curvature
SHAPES = {(True, True): "linear", (True, False): "convex", (False, True): "concave", (False, False): "indefinite"}
QUADRATIC_FITS = (Treatment.SAMPLED_QUADRATIC, Treatment.SAMPLED_ALPHA)
ALPHAS = (Treatment.ALPHA, Treatment.INTERVAL_ALPHA, Treatment.SAMPLED_ALPHA)

Report = dict[str, Any]  # as JSON has it; docs/inspect.md lists the keys


def inspect_problem(problem: Problem, options: Options, presolve: bool = True) -> Report:
    """The keys are listed in docs/inspect.md. Where the model proves infeasible, the later ones are missing."""
    report = {"format_version": 1, "model": problem.name, "sizes": _sizes(problem), "ranges": _ranges(problem)}
    try:
        with np.errstate(all="ignore"):
            return report | {"infeasible": None} | _preprocess(problem, options, presolve)
    except Infeasible as reason:
        return report | {"infeasible": str(reason)}


def _preprocess(problem: Problem, options: Options, presolve: bool) -> Report:
    # Bounds from an order, or in other units, would pass for the model's own.
    run = Run(problem, replace(options, symmetry=False, scaling=False), Observer())
    if presolve:
        prepared = prepare(run)
        form = BlockForm(prepared.problem, options, run.clock)
        form.inherit(prepared)
    else:
        form = BlockForm(Reduced(open_workspace(run.problem), run.problem).problem, options, run.clock)
    if not form.is_feasible or not form.reduce_box():
        raise Infeasible("box reduction leaves no point")
    box = form.box.copy()
    unbounded = form.unbounded_columns()
    if not form.guess_bounds():
        form.box = box.copy()  # no point lies within the guesses, so these blocks stay without underestimators
    form.underestimate()
    form.raise_errors()
    columns = {variable.name: column for column, variable in enumerate(form.problem.variables)}
    sides = Counter(how for entry in form.entries for how in entry.sides.values())
    users = _users(form)
    return {
        "presolved_sizes": _sizes(form.problem),
        "decomposition": _decomposition(form.problem, run.clock),
        "blocks": [_block(form, entry, users.get(entry.column, [])) for entry in form.entries],
        "underestimators": {
            "quadratic": sum(sides[how] for how in QUADRATIC_FITS),
            "alpha": sum(sides[how] for how in ALPHAS),
            "sides": {how.value: count for how, count in sides.most_common()},
            "are_exact": form.is_exact,
        },
        "bounds": {
            variable.name: {
                "before": _ends(variable.lower, variable.upper),
                "after": None if (k := columns.get(variable.name)) is None else _ends(box.lower[k], box.upper[k]),
            }
            for variable in problem.variables
        },
        "unbounded_nonconvex": [
            {"name": form.name_of(column), "guess": _ends(form.box.lower[column], form.box.upper[column])}
            for column in unbounded
        ],
    }


def _decomposition(problem: Problem, clock: Clock) -> Report | None:
    """The blocks by which the global method would bound the model."""
    structure = find_blocks(problem, clock)
    if structure is None:
        return None
    names = [variable.name for variable in problem.variables]
    return {
        "blocks": [
            {
                "variables": [names[x] for x in block.variables[~block.is_link]],
                "constraints": [problem.constraints[row].name for row in block.rows],
            }
            for block in structure.blocks
        ],
        "linking_variables": [names[x] for x in structure.links],
        "master_constraints": [problem.constraints[row].name for row in structure.master_rows],
    }


def _sizes(problem: Problem) -> dict[str, int]:
    graph = problem.graph
    rows = problem.constraints
    integers = [variable for variable in problem.variables if variable.integer]
    binaries = sum(variable.lower >= 0 and variable.upper <= 1 for variable in integers)
    nonlinear = [[at for at in graph.flatten(root)[0] if graph[at].op != "variable"] for root in problem.roots()]
    return {
        "variables": len(problem.variables),
        "binary": binaries,
        "integer": len(integers) - binaries,
        "nonlinear_variables": len(graph.variables_in(at for terms in nonlinear for at in terms)),
        "constraints": len(rows),
        "equations": sum(row.lower == row.upper for row in rows),
        "nonlinear_constraints": sum(map(bool, nonlinear[: len(rows)])),
        "sos_sets": len(problem.sos_sets),
    }


def _ranges(problem: Problem) -> Report:
    """Of the model as read: the least and greatest nonzero size of each kind of number, and where it stands."""
    graph = problem.graph
    rows = [(row, *problem.graph.flatten(row.body)) for row in problem.constraints]
    objective = {} if problem.objective is None else graph.flatten(problem.objective)[0]
    return {
        "constraints": _range((weight, row.name) for row, terms, _ in rows for weight in terms.values()),
        "objective": _range((weight, "the objective") for weight in objective.values()),
        "sides": _range((side - shift, row.name) for row, _, shift in rows for side in (row.lower, row.upper)),
        "bounds": _range((end, one.name) for one in problem.variables for end in (one.lower, one.upper)),
    }


def _range(numbers: Iterable[tuple[float, str]]) -> Report | None:
    sizes = [(abs(number), name) for number, name in numbers if 0 < abs(number) < math.inf]
    keys = "least", "least_in", "greatest", "greatest_in"
    return dict(zip(keys, (*min(sizes), *max(sizes)), strict=True)) if sizes else None


def _users(form: BlockForm) -> dict[int, list[tuple[str, float]]]:
    """The rows that hold each column, with its weight there."""
    users: dict[int, list[tuple[str, float]]] = {}
    for row, tag in enumerate(form.rows.tag_list()):
        if tag in (RowKind.OBJECTIVE, RowKind.CONSTRAINT):
            for column, weight in form.rows.row(row)[0].items():
                users.setdefault(column, []).append((form.row_names[row], weight))
    return users


def _block(form: BlockForm, entry: Entry, users: list[tuple[str, float]]) -> Report:
    """With the sign that the block has in its first row."""
    sign = -1 if users and users[0][1] < 0 else 1
    curvature, is_proven = _curvature(form, entry, sign)
    return {
        "kind": entry.block.kind.value,
        "variables": [form.name_of(column) for column in entry.block.args],
        "constraints": [name for name, _ in users],
        "curvature": curvature,
        "curvature_is_proven": is_proven,
        "below": entry.sides[sign].value if sign in entry.sides else None,
        "above": entry.sides[-sign].value if -sign in entry.sides else None,
    }


def _curvature(form: BlockForm, entry: Entry, sign: int) -> tuple[str, bool]:
    block = entry.block
    args = list(block.args)
    if block.kind is Kind.QUADRATIC and len(args) <= LARGEST_MATRIX:
        matrix, linear, _ = coefficients(form.algebra, block)
        convex, concave = (Quadratic(side * matrix, linear, 0.0).is_convex() for side in (sign, -sign))
        return SHAPES[convex, concave], True
    convex, concave = (entry.sides.get(side) is Treatment.CONVEX for side in (sign, -sign))
    if convex or concave:
        return SHAPES[convex, concave], True
    lower, upper = form.box.lower[args], form.box.upper[args]
    if len(args) > LARGEST_SAMPLED or not np.isfinite(upper - lower).all():
        return "unknown", False
    function = entry.term.function if entry.term else formula_of(form.algebra, block)
    convex, concave = (form.sampler.looks_convex(function, side, lower, upper) for side in (sign, -sign))
    return SHAPES[convex, concave], False


def _ends(lower: float, upper: float) -> list[float | None]:
    return [float(end) + 0.0 if math.isfinite(end) else None for end in (lower, upper)]
