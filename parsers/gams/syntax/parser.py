"""Parses the words of one statement into a small tree, which is compiled and then dropped."""

import os
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any, NamedTuple, cast

from lark import Lark, Token
from lark.exceptions import UnexpectedToken
from lark.lexer import Lexer

from nlsolver.parsers.gams.preprocessor.lines import Line
from nlsolver.parsers.gams.syntax.scanner import Word
from nlsolver.parsers.grammar import load_grammar
from nlsolver.parsers.indexing.limits import MAX_NESTING


class Syntax(NamedTuple):
    kind: str  # the rule in gams.lark
    words: tuple[Word, ...]  # its own terminals: names, operators and keywords
    children: tuple["Syntax", ...]
    start: Word  # for messages
    depth: int

    @property
    def name(self) -> str:
        return self.words[0].value.lower()

    @property
    def attribute(self) -> str:
        """The `lo` of `x.lo`."""
        return self.words[1].value[1:].strip().lower() if len(self.words) > 1 else ""


_NOWHERE = Word(
    "", "", Line("", "", 0), 0
)  # the start of an empty block or guard, about which there is never a message


def _build(kind: str, parts: list[Word | Syntax]) -> Syntax:
    words = tuple([part for part in parts if type(part) is Word])
    if len(words) == len(parts):
        return Syntax(kind, words, (), words[0] if words else _NOWHERE, 0)
    children = tuple([part for part in parts if type(part) is Syntax])
    start = parts[0] if isinstance(parts[0], Word) else parts[0].start
    depth = 1 + max([child.depth for child in children])
    if depth > MAX_NESTING:
        raise start.error(f"this nests deeper than the limit of {MAX_NESTING} levels")
    return Syntax(kind, words, children, start, depth)


class _Builder:
    """Lark looks for a method named after each rule, and leaves terminals and inlined rules alone without one."""

    def __getattr__(self, rule: str) -> Callable[[list[Word | Syntax]], Syntax]:
        if rule.startswith("_") or rule.isupper():
            raise AttributeError(rule)
        return partial(_build, str(rule))


class _NoLexer(Lexer):
    """The words are fed to the parser one by one."""

    def __init__(self, configuration: object) -> None:
        pass

    def lex(self, *state: object) -> Iterator[Token]:
        return iter(())


@cache
def _parser() -> Lark:
    path = os.path.join(os.path.dirname(__file__), "gams.lark")
    return load_grammar(path, lexer=_NoLexer, transformer=_Builder(), start=["block", "expression"])


def parse(words: list[Word], rule: str) -> Syntax:
    """`rule` is "block" or "expression"."""
    parser: Any = _parser().parse_interactive(start=rule)
    try:
        for word in words:
            parser.feed_token(word)
        return parser.feed_token(words[-1]._replace(type="$END"))
    except UnexpectedToken as error:
        word = cast(Word, error.token)
        if word.type == "UNCLOSED":
            raise word.error(f"this '{word.value}' is never closed") from None
        if word.type == "$END":
            hint = "An equation needs =e=, =l= or =g=." if any(part.type == "DOTS" for part in words) else ""
            raise word.error("the statement ends too soon", hint) from None
        raise word.error(f"unexpected {word.value[:30]!r}", _hint(word, words)) from None


def _hint(word: Word, words: list[Word]) -> str:
    if word.type == "_END":
        return "Check that each bracket before it is closed, and that no operand is missing."
    if word.type == "NAME" and word.line is not words[words.index(word) - 1].line:
        return "Is a semicolon missing at the end of the line before?"
    if word.type == "RELATION":
        return "An equation is defined as name.. left =e= right;"
    return "Check for a missing operator, comma or semicolon."
