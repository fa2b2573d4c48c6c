"""`nlsolve STUB -AMPL`: the protocol by which AMPL and Pyomo call a solver."""

import math
import os
import re
import sys

from nlsolver.cli.session import Session
from nlsolver.errors import InputError
from nlsolver.options import OptionValue, parse_option
from nlsolver.output.log import Log
from nlsolver.parsers.nl import NlProblem
from nlsolver.parsers.option_file import read_options
from nlsolver.parsers.sol import Sol, write_sol
from nlsolver.parsers.source import check_writable, split_extension, write_whole
from nlsolver.result import Result, Status
from nlsolver.version import __version__
from nlsolver.wording import count

# solve_result_num with a point and without one. Only 0 to 99 is "solved"; 400 to 499 is "limit".
_CODES = {
    Status.OPTIMAL: (0, 0),
    Status.LOCALLY_OPTIMAL: (100, 100),
    Status.INFEASIBLE: (200, 200),
    Status.UNBOUNDED: (300, 300),
    Status.NO_SOLUTION_FOUND: (400, 470),
    Status.INTERRUPTED: (401, 471),
    Status.TIME_LIMIT: (402, 472),
    Status.NODE_LIMIT: (404, 474),
    Status.MEMORY_LIMIT: (408, 478),
    Status.NUMERICAL_TROUBLE: (400, 500),
}
_SETTING = re.compile(r"""([^\s=]+)\s*=?\s*(?:"([^"]*)"|'([^']*)'|(\S*))""")


def main(arguments: list[str], started: float) -> int:
    words = [word for word in arguments if word not in ("-AMPL", "-s")]
    if not words:
        raise InputError("no model is named", hint="Write nlsolve STUB -AMPL [name=value ...].")
    stem, extension = split_extension(words[0])
    model, stub = (words[0], stem) if extension == ".nl" else (words[0] + ".nl", words[0])
    settings, is_quiet = _settings(os.environ.get("nlsolve_options", ""), words[1:])  # noqa: SIM112
    check_writable(stub + ".sol")

    session = Session({"marginals": True, **settings}, started, Log(sys.stdout, quiet=is_quiet))
    session.lists_variables, session.prints_answers = False, not is_quiet
    with session.watchdog:
        session.run(model)
        result, problem = session.last_result(), session.problem
        with write_whole(stub + ".sol") as stream:
            if isinstance(problem, NlProblem):
                header = problem.header
                sizes = header.variables, header.constraints
                write_sol(_as_sol(result, problem), stream, *sizes, header.options, header.bound_tolerance)
            else:  # stopped while reading
                write_sol(Sol(_message(result), _CODES[result.status][1]), stream, 0, 0, (1, 1, 0), None)
    return 0  # even when interrupted: on any other code the caller would not read the answer


def _settings(environment: str, words: list[str]) -> tuple[dict[str, OptionValue], bool]:
    """The options, of which later ones win, and whether to keep quiet."""
    # Pyomo passes a value with spaces as one word.
    line = " ".join(re.sub(r"^([^\s=]+=)([^\"']*\s[^\"'=]*)$", r'\1"\2"', word) for word in words)
    settings: dict[str, OptionValue] = {}
    is_quiet = False
    for name, *forms in (*_SETTING.findall(environment), *_SETTING.findall(line)):
        name, text = name.lower(), "".join(forms)
        if not text:
            raise InputError(f"option {name} has no value", hint=f"Write {name}=VALUE.")
        if name == "option_file":
            settings |= read_options(text)
        elif name == "outlev":
            is_quiet = text == "0"
        elif name != "wantsol":  # a .sol file is always written
            settings.update([parse_option(name, text)])
    return settings, is_quiet


def _as_sol(result: Result, problem: NlProblem) -> Sol:
    variables = [variable.name for variable in problem.variables[: problem.header.variables]]
    rows = [row.name for row in problem.constraints[: problem.header.constraints]]
    sol = Sol(_message(result), _CODES[result.status][result.objective is None])
    if result.variables:
        sol.values = [float(result.variables[name]) for name in variables]
    if result.marginals:
        sol.duals = [float(result.marginals[name]) for name in rows]
    if result.bound is not None and result.bound_is_proven:
        figures = {"bestbound": result.bound}
        if result.objective is not None and result.gap is not None:
            figures |= {"absmipgap": abs(result.objective - result.bound), "relmipgap": result.gap}
        kinds = ("objective", "problem") if problem.header.objectives else ("problem",)
        sol.suffixes = {(kind, name): {0: float(value)} for kind in kinds for name, value in figures.items()}
    if problem.header.objectives:
        proven = result.bound if result.bound_is_proven else None
        ends = (result.objective, proven) if problem.maximize else (proven, result.objective)
        for name, end in zip(("lower_bound", "upper_bound"), ends, strict=True):
            if end is not None and math.isfinite(end):
                sol.suffixes["problem", name] = {0: float(end)}
    if result.conflict:
        conflict = result.conflict
        members = {*conflict.lower_bounds, *conflict.upper_bounds, *conflict.domains}, set(conflict.constraints)
        for kind, names, chosen in zip(("variable", "constraint"), (variables, rows), members, strict=True):
            if marks := {at: 1 for at, name in enumerate(names) if name in chosen}:
                sol.suffixes[kind, "iis"] = dict(marks)
        if ("variable", "iis") in sol.suffixes:  # Pyomo fails on a variable's suffix without its value
            own = problem.variables[: len(variables)]
            sol.values = [float(min(max(x.start or 0.0, x.lower), x.upper)) for x in own]
    return sol


def _message(result: Result) -> str:
    parts = [f"nlsolver {__version__}: {result.status.replace('_', ' ')}"]
    if result.objective is not None:
        parts.append(f"objective {result.objective:.10g}")
    if result.bound is not None:
        parts.append(f"{'bound' if result.bound_is_proven else 'unproven bound'} {result.bound:.10g}")
    if result.gap is not None:
        parts.append(f"gap {result.gap:.3g}")
    return "; ".join(parts) + f"\n{count(result.nodes, 'node')}, {result.seconds:.2f} s"
