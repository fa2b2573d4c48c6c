"""SCIP, through PySCIPOpt."""

import math
from collections.abc import Callable
from functools import reduce
from typing import TypeAlias

import pyscipopt as scip

from nlsolver.bench.peers import Task, add_all, translate
from nlsolver.bench.records import Answer
from nlsolver.errors import InputError
from nlsolver.model.check import FeasibilityChecker
from nlsolver.model.problem import Problem, Variable
from nlsolver.parsers.points import start_of

_Expression: TypeAlias = "scip.Expr | scip.scip.GenExpr"
_INFINITY = 1e20
_STATUSES = {
    "optimal": "optimal",
    "gaplimit": "optimal",
    "infeasible": "infeasible",
    "unbounded": "unbounded",
    "timelimit": "time_limit",
    "nodelimit": "node_limit",
    "totalnodelimit": "node_limit",
    "memlimit": "memory_limit",
    "userinterrupt": "interrupted",
}
# In terms of the functions that SCIP has.
_RULES: dict[str, Callable[..., _Expression]] = {
    "product": lambda _, a, b: a * b,
    "quotient": lambda _, a, b: a / b,
    "power": lambda node, a: a**node.value,
    "signpower": lambda node, a: a * abs(a) ** (node.value - 1),
    "pow": lambda _, a, b: scip.exp(b * (math.log(a) if isinstance(a, float) else scip.log(a))),
    "min": lambda _, *terms: reduce(lambda a, b: (a + b - abs(a - b)) / 2, terms),
    "max": lambda _, *terms: reduce(lambda a, b: (a + b + abs(a - b)) / 2, terms),
    "abs": lambda _, a: abs(a),
    "exp": lambda _, a: scip.exp(a),
    "log": lambda _, a: scip.log(a),
    "log10": lambda _, a: scip.log(a) / math.log(10),
    "log2": lambda _, a: scip.log(a) / math.log(2),
    "sin": lambda _, a: scip.sin(a),
    "cos": lambda _, a: scip.cos(a),
    "tan": lambda _, a: scip.sin(a) / scip.cos(a),
    "sinh": lambda _, a: (scip.exp(a) - scip.exp(-a)) / 2,
    "cosh": lambda _, a: (scip.exp(a) + scip.exp(-a)) / 2,
    "tanh": lambda _, a: 1 - 2 / (scip.exp(2 * a) + 1),
    "asinh": lambda _, a: scip.log(a + (a**2 + 1) ** 0.5),
    "acosh": lambda _, a: scip.log(a + (a**2 - 1) ** 0.5),
    "atanh": lambda _, a: (scip.log(1 + a) - scip.log(1 - a)) / 2,
    "entropy": lambda _, a: -a * scip.log(a),
}


def solve(problem: Problem, task: Task) -> Answer:
    model = scip.Model()
    variables = _build(model, problem)
    if task.has_start:
        _add_start(model, problem, variables)
    incumbents = []
    model.attachEventHandlerCallback(
        lambda *_: incumbents.append([task.seconds(), model.getSolObjVal(model.getBestSol())]),
        [scip.SCIP_EVENTTYPE.BESTSOLFOUND],
    )
    model.setParams({"limits/gap": task.gap, "limits/absgap": task.abs_gap})
    model.setParam("limits/time", min(task.seconds_left(), _INFINITY))
    if task.memory_limit < math.inf:
        model.setParam("limits/memory", task.memory_limit)
    for name, text in task.settings.items():
        _set(model, name, text)
    model.optimize()

    answer: Answer = {"status": _STATUSES.get(model.getStatus(), "no_solution_found")}
    answer |= {"incumbents": incumbents, "nodes": model.getNTotalNodes(), "bound_is_proven": True}
    if abs(bound := model.getDualbound()) < _INFINITY / 10:  # its infinity can come back slightly rounded
        answer["bound"] = bound
    if model.getNSols() and answer["status"] != "unbounded":
        best = model.getBestSol()
        answer |= {"objective": model.getSolObjVal(best), "point": [model.getSolVal(best, x) for x in variables]}
    return answer


def _add_start(model: scip.Model, problem: Problem, variables: list[scip.Variable]) -> None:
    """Whole if SCIP finds it feasible, and otherwise as a hint that it tries to complete."""
    point = start_of(problem)
    values = {f"x{at}": x for at, x in enumerate(point)} | {f"on{at}": float(x != 0) for at, x in enumerate(point)}
    values["objective"] = FeasibilityChecker(problem).examine(point).objective
    start = model.createOrigSol()
    for own in model.getVars():
        model.setSolVal(start, own, values[own.name] if math.isfinite(values[own.name]) else 0.0)
    if not model.checkSol(start, original=True):
        start = model.createPartialSol()
        for variable, own in zip(problem.variables, variables, strict=True):
            if variable.start is not None:
                model.setSolVal(start, own, variable.start)
    model.addSol(start)


def _set(model: scip.Model, name: str, text: str) -> None:
    try:
        kind = type(model.getParam(name))
        model.setParam(name, text.lower() in ("true", "1") if kind is bool else kind(text))
    except (KeyError, ValueError):
        raise InputError(f"SCIP does not take {name}={text}") from None


def _build(model: scip.Model, problem: Problem) -> list[scip.Variable]:
    variables = [_add_variable(model, at, variable) for at, variable in enumerate(problem.variables)]
    graph = problem.graph
    flat = {root: graph.flatten(root) for root in problem.roots()}
    nonlinear = {root for root, (terms, _) in flat.items() if any(graph[at].op != "variable" for at in terms)}
    # General expressions stay as written, where PySCIPOpt would multiply polynomials out.
    general = [scip.scip.VarExpr(variable) for variable in variables]
    built = translate(problem, [at for root in nonlinear for at in flat[root][0]], general, _RULES, "SCIP")

    def expression(root: int) -> _Expression:
        terms, constant = flat[root]
        if root in nonlinear:
            return add_all([*(weight * built[at] for at, weight in terms.items()), constant])
        return scip.quicksum(weight * variables[int(graph[at].value)] for at, weight in terms.items()) + constant

    for row in problem.constraints:
        lower, upper = (None if math.isinf(side) else side for side in (row.lower, row.upper))
        if lower is not None or upper is not None:
            model.addCons(scip.ExprCons(expression(row.body), lower, upper))
    for sos in problem.sos_sets:
        add = model.addConsSOS1 if sos.order == 1 else model.addConsSOS2
        add([variables[member] for member in sos.members], list(range(1, len(sos.members) + 1)))
    if problem.objective is not None:
        objective = expression(problem.objective)
        if problem.objective in nonlinear:
            level = model.addVar("objective", lb=None)
            model.addCons(objective - level >= 0 if problem.maximize else objective - level <= 0)
            objective = level
        model.setObjective(objective, "maximize" if problem.maximize else "minimize")
    return variables


def _add_variable(model: scip.Model, index: int, variable: Variable) -> scip.Variable:
    lower, upper = max(variable.lower, -_INFINITY), min(variable.upper, _INFINITY)
    kind = "I" if variable.integer else "C"
    if not variable.semi:
        return model.addVar(f"x{index}", kind, lower, upper)
    if max(-lower, upper) == _INFINITY:
        raise InputError("SCIP needs finite bounds on a semicontinuous variable")
    own, is_on = model.addVar(f"x{index}", kind, min(lower, 0), max(upper, 0)), model.addVar(f"on{index}", "B")
    model.addCons(own >= lower * is_on)
    model.addCons(own <= upper * is_on)
    return own
