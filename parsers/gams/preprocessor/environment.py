"""Compile-time variables: $set and its relatives, and %name% in the text."""

import re
from collections.abc import Mapping

from nlsolver.parsers.gams.preprocessor.constants import constant
from nlsolver.parsers.gams.preprocessor.lines import Line

MAX_LINE_GROWTH = 1_000_000

_NAMES = re.compile(r"%(?:([A-Za-z_]\w*(?:\.[\w -]+)?)%|(\d))")


class Environment:
    """Variables set by $set last until the end of their file, and are seen by the files that it includes."""

    def __init__(self, model: str, definitions: Mapping[str, str]) -> None:
        self._model = model
        self.definitions = {name.lower(): value for name, value in definitions.items()}  # from the command line
        self.consulted: set[str] = set()  # the names that the model has asked for
        self.globals: dict[str, str] = {}
        self.scoped: list[dict[str, str]] = []
        self.locals: list[dict[str, str]] = []

    def enter(self, arguments: list[str]) -> None:
        self.scoped.append(dict(self.scoped[-1]) if self.scoped else dict(self.definitions))
        self.locals.append({str(at): argument for at, argument in enumerate(arguments, 1)})

    def leave(self) -> None:
        self.scoped.pop()
        self.locals.pop()

    def shift(self) -> None:
        """%2 becomes %1, and so on."""
        arguments = self.locals[-1]
        at = 1
        while str(at + 1) in arguments:
            arguments[str(at)] = arguments[str(at + 1)]
            at += 1
        arguments.pop(str(at), None)

    def table(self, scope: str) -> dict[str, str]:
        """`scope` is "global", "local" or "", as in $setGlobal, $setLocal and $set."""
        return {"global": self.globals, "local": self.locals[-1], "": self.scoped[-1]}[scope]

    def get(self, name: str) -> str | None:
        name = name.lower()
        self.consulted.add(name)
        for table in (self.locals[-1], self.scoped[-1], self.globals):
            if name in table:
                return table[name]
        return None

    def substitute(self, line: Line) -> str:
        """Unknown names stay as they are written."""
        text, pieces, done, at, grown = line.text, [], 0, 0, 0
        while found := _NAMES.search(text, at):
            value = self.get(found[1] or found[2])
            if value is None and found[1]:
                value = constant(found[1], line, self._model)
            if value is None and found[2] and len(self.locals) > 1:
                value = ""
            at = found.start() + 1
            if value is not None:
                pieces += [text[done : found.start()], value]
                done = at = found.end()
                if (grown := grown + len(value)) > MAX_LINE_GROWTH:
                    raise line.error(f"%names% add more than {MAX_LINE_GROWTH:,} characters to this line")
        return "".join(pieces) + text[done:]
