"""Splits AMPL text into tokens. Most keywords are not reserved, so the lexer asks the parser what may come next."""

import re
from collections.abc import Callable, Collection, Iterator

from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.source import Source

COMMENT = r"\#[^\n]*|/\*.*?\*/"
QUOTED = "|".join(rf"{quote}(?:\\\n|{quote}{quote}|[^{quote}\n])*{quote}" for quote in "'\"")
_SPACE = re.compile(rf"(?:\s+|{COMMENT})*", re.DOTALL)
_TOKEN = re.compile(
    rf"""(?P<NUMBER>(?:[0-9]+(?:\.(?!\.)[0-9]*)?|\.[0-9]+)(?:[eEdD][+-]?[0-9]+)?)
    |(?P<such_that>s\.t\.|(?:subject|subj)\s+to\b)
    |(?P<NAME>[^\W\d]\w*)
    |(?P<STRING>{QUOTED})
    |(?P<sign><==>|==>|<==|<<|>>|<=|>=|==|!=|<>|:=|\.\.|\*\*|&&|\|\||/\*|.)""",
    re.VERBOSE | re.DOTALL,
)
_WORD = re.compile(r"""[^\s,;'"()#&](?:[^\s,;'"#(]|\((?![\s'"$]))*""")  # of an option or a file name
_OPTION_NAME = re.compile(r"[\w.]+(?=\()")
_ARROW = re.compile(r"<->|<-|->")
_TABLE = re.compile(r"table\s+\w")
_UP_TO_SEMICOLON = re.compile(rf"""(?:[^;'"#/]+|{QUOTED}|{COMMENT}|/(?!\*))*""", re.DOTALL)

_SYNONYMS = {"**": "^", "&&": "and", "||": "or", "!": "not", "<>": "!="}
_RESERVED = {"and", "else", "exists", "forall", "if", "in", "not", "or", "setof", "sum", "then", "union", "within"}
_REDUCTIONS = {"prod", "min", "max", "inter"}  # keywords only before a brace, where a name could stand too
_DATA_STATEMENTS = {"set", "param", "var", "defaultsym", "nodefaultsym"}
_SKIPPED = {"_display", "csvdisplay", "expand", "load", "show", "solexpand", "unload", "write", "xref"}
_NO_COMMANDS = "A model file never runs a command here. Remove this statement."
_REFUSED_STATEMENTS = {
    "call": _NO_COMMANDS,
    "function": "Write the function out as a formula.",
    "solution": "Give a start with let, or with --start.",
    "environ": "Each problem keeps its own options.",
}
_COUNTING = {"alldiff", "atleast", "atmost", "count", "exactly", "numberof"}  # these may be declared as names too


def unquoted(text: str) -> str:
    return text[1:-1].replace(text[0] * 2, text[0]).replace("\\\n", "")


class Lexer:
    """Gives leaves of the tree. A keyword or sign has its own text as its kind."""

    def __init__(self, source: Source, keywords: Collection[str], accepts: Callable[[str], bool]) -> None:
        self.faulty: Collection[int] = ()  # where statements start that are given whole, as FAULTY
        self._last_kind = ""
        self._source, self._keywords, self._accepts = source, keywords, accepts
        self._at = 0

    def tokens(self, in_data: bool) -> Iterator[Node]:
        blocks: list[bool] = []  # for each open brace, whether it holds statements
        while self._skip_space():
            token = self._next()
            at_start = token.kind == "NAME" and self._accepts("let")
            self._last_kind = "option" if at_start and token.text == "option" else token.kind
            if at_start and token.text == "end" and self._peek() in ("", ";"):
                return
            if at_start and token.text in ("data", "model") and self._peek() == ";":
                in_data = token.text == "data"
                continue
            if token.kind == "," and self._peek() in ("<", ">", "=") and not self._accepts(","):
                continue  # GNU MathProg allows one before the relation of a constraint
            if in_data and at_start and token.text in _DATA_STATEMENTS:
                yield self._whole_statement("DATA_TEXT", token)
            elif in_data and at_start and token.text == "include":
                yield self._leaf("data", token.at)
                self._skip_space()
                yield self._word() or self._next()
                yield self._leaf(";", self._at)
            else:
                in_data = in_data and token.kind == ";"  # any other statement ends the data
                if token.kind == "}" and blocks and blocks.pop():
                    yield self._leaf(";", token.at)  # the last statement of a block needs no semicolon
                yield self._classified(token, at_start)
                if token.kind == "{":
                    blocks.append(self._accepts("let"))

    def _skip_space(self) -> bool:
        """Whether anything is left."""
        space = _SPACE.match(self._source.text, self._at)
        self._at = space.end() if space else self._at
        return self._at < len(self._source.text)

    def _peek(self) -> str:
        self._skip_space()
        return self._source.text[self._at : self._at + 1]

    def _leaf(self, kind: str, start: int, text: str = "") -> Node:
        return Node(kind, self._source, start, self._at, text)

    def _word(self) -> Node | None:
        name = _OPTION_NAME.match(self._source.text, self._at) if self._last_kind in ("option", ",") else None
        if not (match := name or _WORD.match(self._source.text, self._at)):
            return None
        self._at = match.end()
        return self._leaf("WORD", match.start(), match[0])

    def _next(self) -> Node:
        if self._accepts("WORD") and (word := self._word()):
            return word
        match = _TOKEN.match(self._source.text, self._at)
        if not match:
            raise self._source.error("the file ends inside a statement", self._at)
        if match[0] in ("<", "-") and (arrow := _ARROW.match(self._source.text, self._at)) and self._accepts(arrow[0]):
            self._at = arrow.end()
            return self._leaf(arrow[0], arrow.start(), arrow[0])
        text, self._at = match[0], match.end()
        match match.lastgroup:
            case "STRING":
                return self._leaf("STRING", match.start(), unquoted(text))
            case "such_that":
                return self._leaf("s.t.", match.start())
            case "sign":
                self._check_closed(match.start())
                return self._leaf(_SYNONYMS.get(text, text), match.start(), text)
        return self._leaf(str(match.lastgroup), match.start(), text)

    def _check_closed(self, at: int) -> None:
        if self._source.text.startswith(("'", '"'), at):
            raise self._source.error("this string is not closed on its line", at)
        if self._source.text.startswith("/*", at):
            raise self._source.error("this comment is never closed", at, "End it with */.")

    def _whole_statement(self, kind: str, first: Node) -> Node:
        match = _UP_TO_SEMICOLON.match(self._source.text, self._at)
        self._at = match.end() if match else self._at
        if not self._source.text.startswith(";", self._at):
            self._check_closed(self._at)
            raise first.error("this statement is never ended", "End it with a semicolon.")
        token = self._leaf(kind, first.at, first.text)
        self._at += 1
        return token

    def _classified(self, token: Node, at_start: bool) -> Node:
        word = token.text
        if token.kind != "NAME":
            return token
        if word in _COUNTING:
            if self._accepts(word) and self._starts_operand():
                token.kind = word
            return token
        if at_start and self._peek() == ":" and word != "check":
            return token  # the name of a constraint
        if at_start and word in _REFUSED_STATEMENTS:
            raise token.error(f"{word} is not supported", _REFUSED_STATEMENTS[word])
        if token.at in self.faulty:
            return self._whole_statement("FAULTY", token)
        if at_start and word in _SKIPPED and not (word == "write" and _TABLE.match(self._source.text, self._at)):
            return self._whole_statement("SKIPPED", token)
        if word in _RESERVED or (word in self._keywords and self._is_keyword_here(word)):
            token.kind = word
        return token

    def _starts_operand(self) -> bool:
        """Whether what comes next could not follow the name of a parameter."""
        self._skip_space()
        match = _TOKEN.match(self._source.text, self._at)
        if match and match.lastgroup == "NAME":
            return match[0] not in self._keywords
        return match is not None and (match.lastgroup == "NUMBER" or match[0] in ("{", "("))

    def _is_keyword_here(self, word: str) -> bool:
        if not self._accepts(word):
            return False
        if not self._accepts("NAME"):
            return True
        return self._peek() == "{" if word in _REDUCTIONS else self._peek() != "["


def statement_text(text: str, at: int) -> str:
    """From there up to the next semicolon, without strings and comments."""
    match = _UP_TO_SEMICOLON.match(text, at)
    return re.sub(f"{QUOTED}|{COMMENT}", "", match[0] if match else "", flags=re.DOTALL)
