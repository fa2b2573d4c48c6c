"""Parses a file into statements, by feeding the lexer's tokens to the LALR parser of ampl.lark."""

import os
import re
from collections.abc import Collection
from functools import cache
from typing import Any, NamedTuple

from lark import Lark, Token, Tree
from lark.exceptions import UnexpectedToken
from lark.parsers.lalr_analysis import Shift

from nlsolver.errors import InputError, nearest_hint
from nlsolver.parsers.ampl.syntax.lexer import Lexer, statement_text
from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.grammar import load_grammar
from nlsolver.parsers.indexing.limits import MAX_NESTING
from nlsolver.parsers.source import Source

_LEAVES = {"NAME", "NUMBER", "STRING", "WORD", "DATA_TEXT", "SKIPPED", "FAULTY"}
MAX_FAULTY_OUTPUTS = 20  # in one file; each costs a new parse
_OUTPUTS = ("display", "print", "printf")
_STATEMENT_ENDS = (";", "}", "DATA_TEXT", "SKIPPED", "FAULTY")
_COMMAND = re.compile(r":=|\b(solve|let|fix|unfix|drop|restore|objective|problem|option|data|model|include|reset)\b")


class Parsed(NamedTuple):
    statements: list[Node]
    faults: dict[int, InputError]  # of each FAULTY statement, by where it starts
    fatal: InputError | None = None  # of the statement after the last, at which reading had to stop


class _TreeBuilder:
    """Lark's transformer. Each token carries its leaf as its value."""

    def __default__(self, rule: str, children: list[Any], _meta: object) -> "Tree[Token] | Node | None":
        if rule.startswith("_"):
            return Tree(rule, children)  # lark splices these into their parent
        parts = [child.value if isinstance(child, Token) else child for child in children]
        present = [part for part in parts if part is not None]
        if not present:
            return None
        node = Node(str(rule), present[0].source, present[0].at, present[-1].end)
        for child, part in zip(children, parts, strict=True):
            if isinstance(child, Token) and part.kind not in _LEAVES:
                node.words.append(part.kind)
            else:
                node.args.append(part)
        node.depth = 1 + max(part.depth for part in present)
        if node.depth > MAX_NESTING:
            raise node.error(f"this is nested deeper than the limit of {MAX_NESTING} levels")
        return node


@cache
def _grammar() -> tuple[Lark, dict[str, str]]:
    """The parser, and its terminal for each kind of leaf."""
    path = os.path.join(os.path.dirname(__file__), "ampl.lark")
    parser = load_grammar(path, lexer="basic", keep_all_tokens=True, transformer=_TreeBuilder())
    return parser, {terminal.pattern.value: terminal.name for terminal in parser.terminals} | {x: x for x in _LEAVES}


def parse(source: Source, in_data: bool = False) -> Parsed:
    """A fault must not cost the answer of a solve before it. So it is kept, with the statements that could be read."""
    faults: dict[int, InputError] = {}
    while True:
        attempt = _Parse(source)
        try:
            return Parsed(attempt.statements(in_data, faults), faults)
        except InputError as fault:
            start = attempt.output_start
            if start is not None and start not in faults and len(faults) < MAX_FAULTY_OUTPUTS:
                text = statement_text(source.text, start)
                if not _COMMAND.search(text) and text.count("{") == text.count("}"):  # no semicolon is missing
                    faults[start] = fault
                    continue
            before = source.text[: attempt.sound_end]
            has_data_after = re.search(r"\bdata\s*;", source.text[attempt.sound_end :])
            if has_data_after or not re.search(r"\b(solve|display|printf?)\b", before):
                raise
            return Parsed(_Parse(Source(source.name, before)).statements(in_data, faults), faults, fault)


class _Parse:
    def __init__(self, source: Source) -> None:
        self._source = source
        grammar, self._terminals = _grammar()
        self._state = grammar.parse_interactive("").parser_state
        self.output_start: int | None = None  # of the display, print or printf that is being read
        self.sound_end = 0  # of the last whole statement outside all blocks

    def statements(self, in_data: bool, faulty: Collection[int]) -> list[Node]:
        previous = None
        lexer = Lexer(self._source, self._terminals.keys() - _LEAVES, self._accepts)
        lexer.faulty = faulty
        for leaf in lexer.tokens(in_data):
            if not self._accepts(leaf.kind):
                raise self._unexpected(leaf, previous)
            token = Token(self._terminals[leaf.kind], "")
            token.value = leaf
            self._state.feed_token(token)
            previous = leaf
            if leaf.kind in _OUTPUTS:
                self.output_start = leaf.at
            elif leaf.kind in _STATEMENT_ENDS and self._accepts("let"):
                self.output_start = None
                if self._accepts("$END"):
                    self.sound_end = leaf.end + int(leaf.kind not in (";", "}"))
        try:
            tree = self._state.feed_token(Token("$END", ""), True)
        except UnexpectedToken:
            end = previous.end if previous else 0
            raise self._source.error("the file ends inside a statement", end, self._expected()) from None
        return tree.args if tree else []

    def _accepts(self, kind: str) -> bool:
        """Tries the reductions without making them: an LALR state alone allows more than may really follow."""
        terminal, table = self._terminals.get(kind, kind), self._state.parse_conf.states
        stack = self._state.state_stack
        height, pushed = len(stack) - 1, stack[-1:]  # the stack would be stack[:height] + pushed
        while terminal in table[pushed[-1]]:
            action, rule = table[pushed[-1]][terminal]
            if action is Shift:
                return True
            size = len(rule.expansion)
            height -= max(0, size - len(pushed))
            del pushed[max(0, len(pushed) - size) :]
            pushed.append(table[pushed[-1] if pushed else stack[height - 1]][rule.origin.name][1])
        return kind == "$END" and pushed[-1] == self._state.parse_conf.end_state

    def _unexpected(self, leaf: Node, previous: Node | None) -> InputError:
        hint = self._expected()
        if previous and previous.kind == "NAME" and self._accepts(":") and self._accepts("STRING"):
            # The statement began with an unknown word, which was taken for the name of a constraint.
            hint = nearest_hint(previous.text, [word for word in self._terminals if word.islower()]) or hint
        return leaf.error(f"syntax error at {leaf.written()[:40] or 'the end of the block'}", hint)

    def _expected(self) -> str:
        if self._accepts("NUMBER") and not self._accepts(";"):
            return "An expression must come here."
        closers = [word for word in (")", "]", "}", ">>", "then", ";", ":=", ":") if self._accepts(word)]
        if closers:
            return f"Is {closers[0]} missing here?"
        return "A name must come here." if self._accepts("NAME") else ""
