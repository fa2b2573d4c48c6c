"""The %group.name% constants that GAMS itself defines."""

import os
import re
import time

from nlsolver.parsers.gams.preprocessor.lines import Line

SOLVER_NAME = "NLSOLVER"
GAMS_VERSION = 480  # what a model that asks is told: release 48.0


def _numbered(names: str, first: int) -> dict[str, str]:
    """Names that share a number are joined by a slash."""
    return {name: str(number) for number, word in enumerate(names.split(), first) for name in word.split("/")}


_CONSTANTS = {
    "modelstat": _numbered(
        """optimal locallyoptimal unbounded infeasible locallyinfeasible intermediateinfeasible
        feasiblesolution/intermediatenonoptimal integersolution intermediatenoninteger integerinfeasible
        licensingproblem errorunknown errornosolution nosolutionreturned solvedunique solved solvedsingular
        unboundednosolution infeasiblenosolution""",
        1,
    ),
    "solvestat": _numbered(
        """normalcompletion iterationinterrupt resourceinterrupt terminatedbysolver
        evaluationinterrupt/evaluationerrorlimit capabilityproblems licensingproblems userinterrupt
        setupfailure/errorsetupfailure solverfailure/errorsolverfailure internalsolverfailure/internalsolvererror
        solveprocessingskipped systemfailure/errorsystemfailure""",
        1,
    ),
    "solprint": _numbered("off/summary on/report silent/quiet", 0),
    "solveopt": _numbered("replace merge clear", 0),
    "solvelink": _numbered(
        "chainscript callscript callmodule asyncgrid asyncsimulate loadlibrary asyncthreads threadssimulate", 0
    ),
    "handlestatus": _numbered("unknown running ready failure", 0),
    "platformcode": _numbered("unknown deg/dex leg/lex wex/wei dac", 0),
    "system": {
        "gamsversion": str(GAMS_VERSION),
        "gamsrelease": f"{GAMS_VERSION / 10}.0",
        "version": "nlsolver",
        "gstring": "nlsolver",
        "filesys": "UNIX",
        "platform": "LEX",
        "hostplatform": "LEX",
        "buildcode": "LEG",
        "dirsep": "/",
        "nullfile": "/dev/null",
        "tab": "\t",
        "errorlevel": "0",
        **dict.fromkeys(("lp", "mip", "rmip", "nlp", "dnlp", "minlp", "rminlp", "qcp", "miqcp"), SOLVER_NAME),
        **dict.fromkeys(("rmiqcp", "cns", "mcp", "mpec", "rmpec"), SOLVER_NAME),
    },
    "gams": {"scrext": "dat", "lo": "3", "logoption": "3", "ide": "0"},
}


def constant(name: str, line: Line, model: str) -> str | None:
    """The text of %name% on that line of the model. There is no GAMS command line, so most of %gams.*% is empty."""
    group, _, member = re.sub(r"[ -]", "", name.lower()).partition(".")
    if member in _CONSTANTS.get(group, ()):
        return _CONSTANTS[group][member]
    if group == "gams" and member:
        return model if member in ("input", "i") else ""
    if group != "system":
        return None
    folder, file = os.path.split(os.path.abspath(line.file))
    stem, ending = os.path.splitext(file)
    return {
        "fp": folder + "/",
        "fn": stem,
        "fe": ending,
        "incname": os.path.join(folder, file),
        "ifile": model,
        "incline": str(line.number),
        "line": str(line.number),
        "date": time.strftime("%m/%d/%y"),
        "time": time.strftime("%H:%M:%S"),
    }.get(member)
