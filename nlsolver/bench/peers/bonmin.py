"""Bonmin's branch and bound, through CasADi. It is exact on convex models only, so nothing it says counts as proven."""

import math
import re
from collections.abc import Callable
from contextlib import suppress
from functools import reduce
from pathlib import Path

import casadi

from nlsolver.bench.peers import Task, flush_output, translate
from nlsolver.bench.records import Answer
from nlsolver.errors import InputError
from nlsolver.model.problem import Problem
from nlsolver.parsers.points import start_of

_SAME_NAME = "exp log log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh"
_RULES: dict[str, Callable[..., casadi.SX]] = {
    **dict.fromkeys(_SAME_NAME.split(), lambda node, a: getattr(casadi, node.op)(a)),
    "product": lambda _, a, b: a * b,
    "quotient": lambda _, a, b: a / b,
    "power": lambda node, a: a**node.value,
    "signpower": lambda node, a: casadi.sign(a) * casadi.fabs(a) ** node.value,
    "pow": lambda _, a, b: a**b,
    "min": lambda _, *terms: reduce(casadi.fmin, terms),
    "max": lambda _, *terms: reduce(casadi.fmax, terms),
    "abs": lambda _, a: casadi.fabs(a),
    "log2": lambda _, a: casadi.log(a) / math.log(2),
    "errorf": lambda _, a: (1 + casadi.erf(a / math.sqrt(2))) / 2,
    "entropy": lambda _, a: -a * casadi.log(a),
}
_STATUSES = {"SUCCESS": "locally_optimal", "LIMIT_EXCEEDED": "time_limit", "USER_INTERRUPT": "interrupted"}
_NO_POINT = 1e30  # Bonmin's objective when it has found nothing
_INCUMBENT = re.compile(r"Integer solution of (\S+) found .*\(([\d.]+) seconds\)")
_NODES = re.compile(r"took \d+ iterations and (\d+) nodes")


def solve(problem: Problem, task: Task) -> Answer:
    if problem.sos_sets or any(variable.semi for variable in problem.variables):
        raise InputError("Bonmin gets no SOS sets or semicontinuous variables through CasADi")
    variables, rows, sign = problem.variables, problem.constraints, -1 if problem.maximize else 1
    x = casadi.SX.sym("x", len(variables))
    built = translate(problem, problem.roots(), casadi.vertsplit(x), _RULES, "Bonmin")
    objective = casadi.SX(0 if problem.objective is None else sign * built[problem.objective])
    bodies = casadi.densify(casadi.vertcat(casadi.SX(0, 1), *(built[row.body] for row in rows)))
    settings = {
        "time_limit": min(task.seconds_left(), 1e10),
        "allowable_fraction_gap": task.gap,
        "allowable_gap": task.abs_gap,
        "max_wall_time": min(max(task.seconds_left(), 0.01), 1e10),  # of one Ipopt solve
        **{name: _typed(text) for name, text in task.settings.items()},
    }
    options = {"discrete": [variable.integer for variable in variables], "bonmin": settings, "error_on_fail": False}
    options |= {"calc_lam_p": False, "calc_multipliers": False, "show_eval_warnings": False, "print_time": False}
    solver = casadi.nlpsol("peer", "bonmin", {"x": x, "f": objective, "g": bodies}, options)
    began = task.seconds()
    found = solver(
        x0=start_of(problem),
        lbx=[variable.lower for variable in variables],
        ubx=[variable.upper for variable in variables],
        lbg=[row.lower for row in rows],
        ubg=[row.upper for row in rows],
    )

    log = _printed(task.log)
    status = _STATUSES.get(solver.stats()["return_status"], "no_solution_found")
    answer: Answer = {"status": status, "nodes": sum(map(int, _NODES.findall(log)))}
    if status != "no_solution_found" and abs(float(found["f"])) < _NO_POINT:
        answer |= {"objective": sign * float(found["f"]), "point": found["x"].elements()}
        answer["incumbents"] = [[began + float(at), sign * float(value)] for value, at in _INCUMBENT.findall(log)]
    return answer


def _typed(text: str) -> int | float | str:
    for kind in (int, float):
        with suppress(ValueError):
            return kind(text)
    return text


def _printed(log: str) -> str:
    """Bonmin tells of its nodes and its better points only in its log."""
    flush_output()
    return Path(log).read_text(encoding="utf-8", errors="replace")
