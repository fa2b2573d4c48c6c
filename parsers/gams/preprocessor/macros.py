"""$macro: definitions, and their expansion in the text that follows."""

import re
from collections.abc import Callable

from nlsolver.parsers.gams.preprocessor.lines import Line
from nlsolver.wording import count

MAX_DEPTH = 50
MAX_GROWTH = 500_000  # characters that the macros of one line may produce
_WORD = re.compile(r"""'[^'\n]*'|"[^"\n]*"|\w+""")
_PUNCTUATION = re.compile(r"""'[^'\n]*'|"[^"\n]*"|[][(){},]""")


class Macros:
    def __init__(self) -> None:
        self._known: dict[str, tuple[list[str], str]] = {}
        self._grown = 0

    def define(self, definition: str, line: Line) -> None:
        found = re.fullmatch(r"([A-Za-z]\w*)(?:\(([\w\s,]*)\))?\s*(.*)", definition, re.DOTALL)
        if not found:
            raise line.error("$macro needs a name", hint="Write $macro name(arguments) text.")
        self._known[found[1].lower()] = (re.findall(r"\w+", (found[2] or "").lower()), found[3])

    def expand(self, line: Line, next_line: Callable[[], str | None]) -> str:
        """The line's text without macro calls. A call's arguments may run on over the next lines."""
        self._grown = 0
        return self._expand(line.text, line, next_line, 0)

    def _expand(self, text: str, line: Line, next_line: Callable[[], str | None], depth: int) -> str:
        pieces, done, at = [], 0, 0
        while word := _WORD.search(text, at):
            at = word.end()
            if word[0].lower() not in self._known:
                continue
            names, body = self._known[word[0].lower()]
            if names:
                if not text[at : at + 80].lstrip().startswith(("(", "[", "{")):
                    continue
                text, at, arguments = _arguments(text, at, line, next_line)
                if len(arguments) != len(names):
                    raise line.error(f"macro {word[0]} takes {count(len(names), 'argument')}, not {len(arguments)}")
                body = _substitute(body, dict(zip(names, arguments, strict=True)))
            self._grown += len(body) + 1
            if depth >= MAX_DEPTH or self._grown > MAX_GROWTH:
                raise line.error(
                    f"macro {word[0]} expands without end",
                    hint=f"Macros may nest {MAX_DEPTH} deep and add {MAX_GROWTH:,} characters to a line.",
                )
            pieces += [text[done : word.start()], self._expand(body, line, lambda: None, depth + 1)]
            done = at
        return "".join(pieces) + text[done:]


def _arguments(text: str, at: int, line: Line, next_line: Callable[[], str | None]) -> tuple[str, int, list[str]]:
    """The text, longer if the call runs on; where the call ends in it; and the arguments."""
    arguments, depth, start = [], 0, at
    while True:
        for mark in _PUNCTUATION.finditer(text, at):
            if mark[0] in "([{":
                depth += 1
                start = mark.end() if depth == 1 else start
            elif mark[0] in ")]},":
                if depth == 1:
                    arguments.append(text[start : mark.start()].strip())
                    start = mark.end()
                depth -= mark[0] != ","
                if not depth:
                    return text, mark.end(), arguments
        if len(text) > MAX_GROWTH or (more := next_line()) is None:
            raise line.error("the arguments of a macro are never closed", hint="Add the missing bracket.")
        at, text = len(text), f"{text} {more}"


def _substitute(body: str, arguments: dict[str, str]) -> str:
    """`&` joins an argument to its neighbours; `&&name` also drops the argument's quotes."""

    def replace(found: re.Match[str]) -> str:
        argument = arguments.get((found[2] or "").lower())
        if argument is None:
            return found[0].strip("&")
        return argument.strip("'\"") if found[1] == "&&" else argument

    return re.sub(r"""'[^']*'|"[^"]*"|(&{0,2})(\w+)(?:&(?!&))?""", replace, body)
