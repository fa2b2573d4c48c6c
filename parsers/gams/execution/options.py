"""The option statement. Options that only steer GAMS's listing or its choice of solver are passed over."""

import re
from collections import Counter
from collections.abc import Callable
from functools import partial

from nlsolver.parsers.files.workspace import Workspace
from nlsolver.parsers.gams.compiler.expressions import Expressions
from nlsolver.parsers.gams.data.transfer import projected_positions
from nlsolver.parsers.gams.output.display import Display
from nlsolver.parsers.gams.output.listing import Layout
from nlsolver.parsers.gams.state.symbols import Symbol
from nlsolver.parsers.gams.syntax.scanner import Word
from nlsolver.parsers.gams.syntax.words import OPTIONS

MAX_DISPLAY_DECIMALS = 8
_CHANGE_THE_MODEL = ("shuffle", "intvarup", "pf4", "zerores")
_NUMERIC = (*OPTIONS, "seed", "decimals", "savepoint", "solvelink")
_WITHOUT_VALUE = ("eject", "dmpsym", "dmpopt", "dmpusersym", "memorystat", "measure", "subsystems")
_SETTING = re.compile(r"(\w+)(?: = ((?:[-+] )?[^ ,]+)| (<=?|>=?) (\w+)|((?: : \d{1,3}){1,3}))?[ ,]*")
# Solvers that do not solve the model as it is written.
_OTHER_MEANINGS = {
    **dict.fromkeys(("decis", "decisc", "decism", "de", "oslse", "spconvert"), "solves a stochastic program"),
    **dict.fromkeys(
        ("jams", "logmip", "lmbigm", "lmchull", "lmlboa", "reshop", "selkie"), "adds structure to the model"
    ),
    **dict.fromkeys(("convert", "convertd", "examiner", "gamschk", "scenred"), "does not solve the model"),
}


class OptionStatements:
    """`values` holds the numeric options that are in force."""

    def __init__(self, expressions: Expressions, display: Display, workspace: Workspace) -> None:
        self._expressions = expressions
        self._symbols = expressions.symbols
        self._display = display
        self._workspace = workspace
        self.values: dict[str, float] = {}

    def compile(self, keyword: Word) -> Callable[[], None]:
        text = " ".join(word.value.lower() for word in keyword.parts).lstrip(", ")
        actions = []
        at = 0
        while at < len(text):
            found = _SETTING.match(text, at)
            if not found or not (any(found.groups()[1:]) or found[1] in _WITHOUT_VALUE):
                raise keyword.error("cannot read this option statement", "Write: option optcr = 0.01, reslim = 60;")
            actions.append(self._setting(keyword, *found.groups("")))
            at = found.end()

        def run() -> None:
            for action in filter(None, actions):
                action()

        return run

    def _setting(
        self, place: Word, name: str, value: str, operator: str, source: str, layout: str
    ) -> Callable[[], None] | None:
        if name in ("intvarup", "pf4") and value == "0":  # no default upper bound, as it is here
            return None
        if operator.startswith(">") or name in _CHANGE_THE_MODEL:
            raise place.error(f"option {name}{operator} is not supported", "Use an assignment instead.")
        if operator:
            target, origin = (
                self._symbols.find(place._replace(value=one), "set", "parameter") for one in (name, source)
            )
            return self._projection(target, origin, operator == "<", place)
        if layout:
            return self._layout(name, [int(size) for size in layout.split(":")[1:]])
        if name in ("clear", "kill"):
            symbol = self._symbols.find(place._replace(value=value))
            symbol.is_assigned = True
            return symbol.clear
        if name in _NUMERIC:
            if not re.fullmatch(r"(\+ )?(([0-9]+(\.[0-9]*)?|\.[0-9]+)(e[-+]?[0-9]+)?|inf)", value):
                raise place.error(f"option {name} needs a number that is not negative")
            return partial(self._set, name, float(value.removeprefix("+ ")))
        if meaning := _OTHER_MEANINGS.get(value):
            message = f"in GAMS the solver {value.upper()} {meaning}; here the model is solved as it is written"
            self._workspace.warn(message, place)
        return None

    def _set(self, name: str, value: float) -> None:
        self.values[name] = value
        if name == "seed":
            self._expressions.randomness.seed(int(min(value, 2**31)))
        elif name == "decimals":
            self._display.decimals = int(min(value, MAX_DISPLAY_DECIMALS))

    def _layout(self, name: str, sizes: list[int]) -> Callable[[], None] | None:
        symbol = self._symbols.by_name.get(name)
        if symbol is None:
            return None
        layout = Layout(min(sizes[0], MAX_DISPLAY_DECIMALS), *sizes[1:])
        return lambda: self._display.layouts.update({symbol: layout})

    def _projection(self, target: Symbol, source: Symbol, from_right: bool, place: Word) -> Callable[[], None]:
        """Indices are matched by their domains. A parameter counts the entries, unless it only permutes the indices."""
        positions = projected_positions(_domain_names(target), _domain_names(source), from_right)
        if positions is None:
            hint = "Declare both over the same sets, or use an assignment."
            raise place.error(f"the domain of {target.name} is not part of that of {source.name}", hint)
        target.is_assigned = True
        self._expressions.references.read.setdefault(source, place)
        keeps_values = target.kind == "parameter" and len(positions) == len(source.domain or ())

        def run() -> None:
            entries = [(tuple([key[at] for at in positions]), value) for key, value in source.data.entries.items()]
            values = dict(entries) if keeps_values else Counter(key for key, _ in entries)
            if target.variety == "singleton" and len(values) > 1:
                raise place.error(f"the singleton set {target.name} gets more than one member")
            target.data.clear()
            for key, value in values.items():
                target.data.put(key, 1.0 if target.kind == "set" else value * 1.0)

        return run


def _domain_names(symbol: Symbol) -> list[str]:
    return [domain.name if domain else "*" for domain in symbol.domain or ()]
