"""Parses a file into statements, by feeding the lexer's tokens to the LALR parser of ampl.lark."""

import os
from functools import cache
from typing import Any

from lark import Lark, Token, Tree
from lark.exceptions import UnexpectedToken
from lark.parsers.lalr_analysis import Shift

from nlsolver.errors import InputError, nearest_hint
from nlsolver.parsers.ampl.syntax.lexer import Lexer
from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.grammar import load_grammar
from nlsolver.parsers.indexing.limits import MAX_NESTING
from nlsolver.parsers.source import Source

_LEAVES = {"NAME", "NUMBER", "STRING", "WORD", "DATA_TEXT", "SKIPPED"}


class _TreeBuilder:
    """Lark's transformer. Each token carries its leaf as its value."""

    def __default__(self, rule: str, children: list[Any], _meta: Any) -> Any:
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


def parse(source: Source, in_data: bool = False) -> list[Node]:
    return _Parse(source).statements(in_data)


class _Parse:
    def __init__(self, source: Source) -> None:
        self._source = source
        grammar, self._terminals = _grammar()
        self._state = grammar.parse_interactive("").parser_state

    def statements(self, in_data: bool) -> list[Node]:
        previous = None
        for leaf in Lexer(self._source, self._terminals.keys() - _LEAVES, self._accepts).tokens(in_data):
            if not self._accepts(leaf.kind):
                raise self._unexpected(leaf, previous)
            token = Token(self._terminals[leaf.kind], "")
            token.value = leaf
            self._state.feed_token(token)
            previous = leaf
        try:
            tree = self._state.feed_token(Token("$END", ""), True)
        except UnexpectedToken:
            end = previous.end if previous else 0
            raise self._source.error("the file ends inside a statement", end, self._expected()) from None
        return tree.args if tree else []

    def _accepts(self, kind: str) -> bool:
        """Tries the reductions without making them: an LALR state alone allows more than may really follow."""
        terminal, table = self._terminals.get(kind), self._state.parse_conf.states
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
        return False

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
