"""A GAMS program. As in GAMS, the whole file is compiled, data statements included, before any statement runs."""

from contextlib import suppress
from typing import NoReturn

from nlsolver.errors import InputError, nearest_hint
from nlsolver.model.problem import Problem
from nlsolver.parsers.gams.compiler.expressions import Expressions
from nlsolver.parsers.gams.data.declarations import Declarations
from nlsolver.parsers.gams.execution.statements import Action, Statements, Stop
from nlsolver.parsers.gams.preprocessor.dollar import Preprocessor
from nlsolver.parsers.gams.preprocessor.lines import Line
from nlsolver.parsers.gams.state.symbols import Symbols
from nlsolver.parsers.gams.syntax.parser import parse
from nlsolver.parsers.gams.syntax.scanner import Scanner, Word
from nlsolver.parsers.gams.syntax.tokens import statement_words
from nlsolver.parsers.gams.syntax.words import DECLARING, STARTING
from nlsolver.parsers.host import Host
from nlsolver.parsers.indexing.limits import LimitError, room_to_nest


class Program:
    def __init__(self, path: str, text: str, host: Host) -> None:
        self._host = host
        self._warned: set[str] = set()
        self._symbols = Symbols(Word("", "", Line("", path, 1), 0))
        self._expressions = Expressions(self._symbols)
        self._statements = Statements(self._expressions, host, self.warn)
        self._scanner = Scanner(Preprocessor(path, text, self), path)

    def run(self) -> None:
        with room_to_nest(), suppress(Stop):
            try:
                actions = self._compile()
            except LimitError as error:
                raise self._scanner.line.error(str(error), self._scanner.at) from None
            for action in actions:
                action()

    def _compile(self) -> list[Action]:
        scanner, declared = self._scanner, self._symbols.by_name
        declarations = Declarations(scanner, self._symbols, self.calculate)
        actions = []
        while scanner.peek():
            name = scanner.next_name()
            if name in DECLARING and name not in declared:
                declarations.read()
            elif name and name not in declared and name not in STARTING:
                known = [*(symbol.name for symbol in declared.values()), *sorted(STARTING)][-20_000:]
                word = scanner.name()
                raise word.error(f"unknown symbol {word.value}", nearest_hint(name, known) or "Declare it first.")
            elif words := statement_words(scanner, declared):
                actions.append(self._statements.outermost(parse(words, "block")))
        if not self._statements.solver.has_solve:
            raise scanner.here().error(
                "the file ends without a solve statement", "Add: Model m / all /; Solve m using minlp minimizing z;"
            )
        for symbol, word in self._expressions.references.read.items():
            if not (symbol.has_data or symbol.is_assigned):
                self.warn(f"{symbol.name} is never given values, so it counts as zero", word.line)
        return actions

    def calculate(self, expression: str, line: Line) -> float:
        """The value of an expression while compiling, when only data statements have taken effect."""
        column = max(line.text.find(expression), 0)
        scanner = Scanner([line._replace(text=" " * column + expression)], line.file)
        if not (words := statement_words(scanner, self._symbols.by_name)):
            raise line.error("expected an expression")
        return self._expressions.value(parse(words, "expression"), {}).get()

    def describe(self, name: str) -> tuple[str, int, bool] | None:
        if (symbol := self._symbols.by_name.get(name.lower())) is None:
            return None
        return symbol.kind, len(symbol.domain or ()), symbol.has_data or symbol.is_assigned

    def warn(self, message: str, line: Line) -> None:
        if message not in self._warned:
            self._warned.add(message)
            self._host.warn(f"{line.file}:{line.number}: {message}")


class _FirstSolve:
    """A host that ends the program at its first solve."""

    problem: Problem | None = None

    def solve(self, problem: Problem, wants_marginals: bool) -> NoReturn:
        self.problem = problem
        raise Stop

    def display(self, text: str) -> None:
        pass

    def warn(self, text: str) -> None:
        pass


def first_model(path: str, text: str) -> Problem:
    host = _FirstSolve()
    Program(path, text, host).run()
    if host.problem is None:
        raise InputError("no solve statement is reached", file=path, hint="Check the conditions around it.")
    return host.problem
