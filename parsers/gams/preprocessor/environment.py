"""Compile-time variables: $set and its relatives, and %name% in the text."""

import re

from nlsolver.parsers.gams.preprocessor.lines import Line

MAX_LINE_GROWTH = 1_000_000

MODEL_STATUS = [
    "optimal", "locallyoptimal", "unbounded", "infeasible", "locallyinfeasible", "intermediateinfeasible",
    "feasiblesolution", "integersolution", "intermediatenoninteger", "integerinfeasible", "licensingproblem",
    "errorunknown", "errornosolution", "nosolutionreturned", "solvedunique", "solved", "solvedsingular",
    "unboundednosolution", "infeasiblenosolution",
]  # fmt: skip
SOLVE_STATUS = [
    "normalcompletion", "iterationinterrupt", "resourceinterrupt", "terminatedbysolver", "evaluationinterrupt",
    "capabilityproblems", "licensingproblems", "userinterrupt", "setupfailure", "solverfailure",
    "internalsolverfailure", "solveprocessingskipped", "systemfailure",
]  # fmt: skip
_CONSTANTS = {
    "modelstat": ["", *MODEL_STATUS],
    "solvestat": ["", *SOLVE_STATUS],
    "solprint": ["off", "on", "silent"],
    "solveopt": ["replace", "merge", "clear"],
    "solvelink": ["chainscript", "callscript", "callmodule", "asyncgrid", "asyncsimulate", "loadlibrary"],
}


class Environment:
    """Variables set by $set last until the end of their file, and are seen by the files that it includes."""

    def __init__(self) -> None:
        self.globals: dict[str, str] = {}
        self.scoped: list[dict[str, str]] = []
        self.locals: list[dict[str, str]] = []

    def enter(self, arguments: list[str]) -> None:
        self.scoped.append(dict(self.scoped[-1]) if self.scoped else {})
        self.locals.append({str(at): argument for at, argument in enumerate(arguments, 1)})

    def leave(self) -> None:
        self.scoped.pop()
        self.locals.pop()

    def table(self, scope: str) -> dict[str, str]:
        """`scope` is "global", "local" or "", as in $setGlobal, $setLocal and $set."""
        return {"global": self.globals, "local": self.locals[-1], "": self.scoped[-1]}[scope]

    def get(self, name: str) -> str | None:
        name = name.lower()
        for table in (self.locals[-1], self.scoped[-1], self.globals):
            if name in table:
                return table[name]
        group, _, member = re.sub(r"[ -]", "", name).partition(".")
        if member and member in _CONSTANTS.get(group, ()):
            return str(_CONSTANTS[group].index(member))
        return "" if group == "gams" and member else None  # there is no GAMS command line, so its parameters are empty

    def substitute(self, line: Line) -> str:
        """Unknown names stay as they are written."""
        text, pieces, done, at, grown = line.text, [], 0, 0, 0
        pattern = re.compile(r"%(?:([A-Za-z_]\w*(?:\.[\w -]+)?)%|(\d))")
        while found := pattern.search(text, at):
            value = self.get(found[1] or found[2])
            if value is None and found[2] and len(self.locals) > 1:
                value = ""
            at = found.start() + 1
            if value is not None:
                pieces += [text[done : found.start()], value]
                done = at = found.end()
                if (grown := grown + len(value)) > MAX_LINE_GROWTH:
                    raise line.error(f"%names% add more than {MAX_LINE_GROWTH:,} characters to this line")
        return "".join(pieces) + text[done:]
