"""Cuts one executable statement into the terminals of the grammar."""

import re
from collections.abc import Container

from nlsolver.parsers.gams.syntax.scanner import CLOSERS, UNSET_HINT, Scanner, Word
from nlsolver.parsers.gams.syntax.words import COMMANDING, DECLARING, EMBEDDING, STARTING, USING_GDX, WRITING

_TOKEN = re.compile(
    r"""\s*(?:
      (?P<NAME>[A-Za-z][A-Za-z0-9_]*)
    | (?P<NUMBER>(?:[0-9]+(?:\.(?!\.)[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
    | (?P<_OPEN>[([{]) | (?P<_CLOSE>[])}]) | (?P<_COMMA>,) | (?P<_END>;)
    | (?P<STRING>'[^']*'|"[^"]*")
    | (?P<DOTS>\.\.) | (?P<ATTRIBUTE>\.\ ?[A-Za-z][A-Za-z0-9_]*)
    | (?P<RELATION>=[eEgGlLnNxXcCbB]=) | (?P<OR><=>|->) | (?P<COMPARE><=|>=|<>|==|<|>) | (?P<EQUAL>:?=)
    | (?P<SPARSE_EQUAL>\$=) | (?P<_DOLLAR>\$)
    | (?P<SIGN>\+\+|--|[-+]) | (?P<POWER>\*\*) | (?P<TIMES>[*/])
    | (?P<OTHER>\S))""",
    re.VERBOSE,
)
_KEYWORDS = {
    **dict.fromkeys(("or", "xor", "imp", "eqv"), "OR"),
    **dict.fromkeys(("lt", "le", "eq", "ne", "ge", "gt"), "COMPARE"),
    **{word: word.upper() for word in ("and", "not", "to", "downto")},
    **{word: f"_{word.upper()}" for word in ("else", "elseif", "until", "by")},
}
_BLOCK_ENDS = ("endloop", "endif", "endwhile", "endfor")  # under $onEnd, in place of brackets
_INSIDE_BLOCKS = ("else", "elseif", "until", *_BLOCK_ENDS)
_OPERAND_ENDS = ("NAME", "ATTRIBUTE", "NUMBER", "_CLOSE")
_BLOCKS = ("LOOP", "IF", "WHILE", "FOR")
_BARE_REPEAT = "until"  # stands for the closing bracket of a repeat that has no brackets


def statement_words(scanner: Scanner, declared: Container[str]) -> list[Word]:
    """Reads up to the semicolon, or up to a keyword that starts the next statement."""
    words: list[Word] = []
    brackets: list[tuple[str, Word]] = []
    is_list = False  # the statement holds names side by side
    while word := _next(scanner):
        kind = word.type
        if kind == "NAME":
            name = word.value.lower()
            if name in STARTING and name not in declared:
                if words and not brackets:
                    scanner.at = word.column
                    break
                words += [word._replace(type="_END"), _keyword(scanner, word, name, declared)]
                is_list = name in ("solve", "display", "abort")
                if name == "repeat" and scanner.peek() not in CLOSERS:
                    words.append(word._replace(type="_OPEN"))
                    brackets.append((_BARE_REPEAT, word))
                elif words[-1].type in _BLOCKS and "end" in word.line.modes:
                    words.append(word._replace(type="_OPEN"))
                    brackets.append((f"end{name}", word))
                continue
            if brackets and "end" in word.line.modes and name in ("do", "then"):
                words.append(word._replace(type="_COMMA"))
                continue
            if brackets and name in _BLOCK_ENDS and name == brackets[-1][0]:
                words.append(brackets.pop()[1]._replace(type="_CLOSE"))
                if not brackets:
                    return words
                continue
            # A symbol may be called lt or to. Only the operator can follow an operand.
            follows_operand = words and words[-1].type in _OPERAND_ENDS and not is_list
            if name in _KEYWORDS and (name not in declared or follows_operand):
                word = word._replace(type=_KEYWORDS[name])
            if brackets and name == brackets[-1][0]:
                words.append(brackets.pop()[1]._replace(type="_CLOSE"))
        elif kind == "_OPEN":
            brackets.append((CLOSERS[word.value], word))
        elif kind == "_CLOSE":
            if not brackets:
                raise word.error(f"'{word.value}' closes no bracket")
            closer, opener = brackets.pop()
            if closer != word.value:
                raise word.error(f"'{word.value}' does not close the '{opener.value}' on line {opener.line.number}")
            if not brackets and words[0].type == "_END" and words[1].type in _BLOCKS:
                return [*words, word]
        elif kind == "_END":
            if not brackets:
                break
            is_list = False
        elif kind == "OTHER":
            if word.value in "'\"":
                raise word.error("this quote is not closed on its line")
            raise word.error(f"unexpected character {word.value!r}", UNSET_HINT * (word.value == "%"))
        words.append(word)
    if brackets:
        words.append(brackets[-1][1]._replace(type="UNCLOSED"))
    return words


def _next(scanner: Scanner) -> Word | None:
    while not (found := _TOKEN.match(scanner.line.text, scanner.at)):
        if not scanner.next_line():
            return None
    kind = found.lastgroup or ""
    scanner.at = found.end()
    return Word(kind, found[kind], scanner.line, found.start(kind))


def _keyword(scanner: Scanner, word: Word, name: str, declared: Container[str]) -> Word:
    if name in DECLARING:
        raise word.error(f"{word.value} cannot stand inside brackets", "Close them, or move the declaration up.")
    if name in EMBEDDING:
        raise word.error(f"{word.value} is refused: a model never runs a command", "Run that step yourself.")
    if name in WRITING | COMMANDING | USING_GDX:
        return word._replace(type="OUTSIDE", parts=_rest(scanner, declared))
    if name.startswith("option"):
        return word._replace(type="OPTION", parts=_rest(scanner, declared))
    return word._replace(type=name.upper())


def _rest(scanner: Scanner, declared: Container[str]) -> tuple[Word, ...]:
    """The rest of a statement that has a syntax of its own."""
    pieces, depth = [], 0
    while word := _next(scanner):
        name = word.value.lower()
        depth += (word.type == "_OPEN") - (word.type == "_CLOSE")
        if depth < 0 or name == ";" or ((name in STARTING or name in _INSIDE_BLOCKS) and name not in declared):
            scanner.at = word.column
            break
        if word.type == "DOTS":
            raise word.error("an equation starts inside another statement", "Add a semicolon before it.")
        if word.type == "NAME" and name in _KEYWORDS and name not in declared:
            word = word._replace(type=_KEYWORDS[name])
        pieces.append(word)
    return tuple(pieces)
