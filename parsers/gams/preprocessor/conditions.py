"""The conditions of $if, $ifThen and their relatives."""

import re
from typing import Protocol

from nlsolver.parsers.gams.preprocessor.constants import GAMS_VERSION
from nlsolver.parsers.gams.preprocessor.environment import Environment
from nlsolver.parsers.gams.preprocessor.files import Files
from nlsolver.parsers.gams.preprocessor.lines import Line

WORD = r"""(?:"[^"]*"|'[^']*'|[^\s=]+)"""
_KIND_TESTS = {
    "settype": "set",
    "partype": "parameter",
    "vartype": "variable",
    "equtype": "equation",
    "modtype": "model",
    "filtype": "file",
    "acrtype": "acronym",
}


class Compiler(Protocol):
    """What dollar lines may ask about the statements above them."""

    def calculate(self, expression: str, line: Line) -> float: ...

    def describe(self, name: str) -> tuple[str, int, bool] | None:
        """A symbol's kind, its dimension and whether it has data; None if it is not declared."""

    def move_data(self, option: str, text: str, line: Line) -> None:
        """Carries out $gdxIn, $load or one of their relatives."""

    def error_level(self, line: Line) -> float:
        """The exit code of the last $call."""


def unquote(text: str) -> str:
    return text[1:-1] if len(text) > 1 and text[0] == text[-1] and text[0] in "'\"" else text


def split_word(text: str) -> tuple[str, str]:
    """The first word or quoted string, and the rest."""
    found = re.match(r"""\s*("[^"]*"|'[^']*'|\S*)\s*""", text)
    assert found
    return unquote(found[1]), text[found.end() :]


def decide(
    variant: str, text: str, line: Line, environment: Environment, compiler: Compiler, files: Files
) -> tuple[bool, str]:
    """Whether the condition at the start of `text` holds, and the text after it.

    `variant` is "i" to compare regardless of case, "e" for a numeric expression, or "".
    """
    word, rest = split_word(text)
    negated = word.lower() == "not" and text.lstrip()[0] not in "'\""
    if negated:
        text = rest
        word, rest = split_word(text)
    test = word.lower()
    if variant == "e":
        left, equals, right = word.partition("==")
        holds = bool(compiler.calculate(f"abs(({left})-({right}))<1e-12*(1+abs({right}))" if equals else word, line))
    elif found := re.match(rf"\s*({WORD}|)\s*==\s*({WORD}|)\s*", text):
        left, right, rest = unquote(found[1]), unquote(found[2]), text[found.end() :]
        holds = left.lower() == right.lower() if variant == "i" else left == right
    elif test in ("errorfree", "warnings"):
        holds = test == "errorfree"
    else:
        name, rest = split_word(rest)
        if test == "set":
            holds = environment.get(name) is not None
        elif test in ("setglobal", "setlocal"):
            holds = environment.get(name) is not None and name.lower() in environment.table(test[3:])
        elif test == "exist":
            holds = files.exists(name)
        elif test == "dexist":
            holds = files.has_folder(name)
        elif test == "solver":  # whichever solver the model would choose, nlsolver stands in for it
            holds = True
        elif test == "setenv":  # a model sees only what it has set itself
            holds = environment.get(f"sysenv.{name}") is not None
        elif test in ("errorlevel", "gamsversion"):
            value = compiler.error_level(line) if test == "errorlevel" else GAMS_VERSION
            holds = value >= compiler.calculate(name, line)
        elif test in ("declared", "defined", *_KIND_TESTS):
            symbol = compiler.describe(name)
            holds = symbol is not None and (
                symbol[2] if test == "defined" else _KIND_TESTS.get(test) in (symbol[0], None)
            )
        elif test == "dimension":
            dimension, (name, rest) = name, split_word(rest)
            holds = (symbol := compiler.describe(name)) is not None and str(symbol[1]) == dimension
        else:
            raise line.error(
                f"the condition {word} is not supported", hint="Use a == b, set, exist, declared or defined."
            )
    return holds != negated, rest
