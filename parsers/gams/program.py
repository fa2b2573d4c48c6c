"""A GAMS program. As in GAMS, the whole file is compiled, data statements included, before any statement runs."""

from contextlib import suppress
from typing import NoReturn

from nlsolver.errors import InputError, nearest_hint
from nlsolver.model.problem import Problem
from nlsolver.parsers.files.commands import located
from nlsolver.parsers.files.workspace import Workspace
from nlsolver.parsers.gams.compiler.expressions import Expressions
from nlsolver.parsers.gams.compiler.system import ASSIGNABLE, System
from nlsolver.parsers.gams.data.declarations import Declarations
from nlsolver.parsers.gams.data.directives import Directives
from nlsolver.parsers.gams.exchange.desk import Desk
from nlsolver.parsers.gams.execution.statements import Action, Statements, Stop
from nlsolver.parsers.gams.preprocessor.dollar import Preprocessor
from nlsolver.parsers.gams.preprocessor.lines import Line
from nlsolver.parsers.gams.state.symbols import Symbol, Symbols
from nlsolver.parsers.gams.syntax.parser import parse
from nlsolver.parsers.gams.syntax.scanner import Scanner, Word
from nlsolver.parsers.gams.syntax.tokens import statement_words
from nlsolver.parsers.gams.syntax.words import DECLARING, STARTING
from nlsolver.parsers.host import PLAIN, Host, Invocation
from nlsolver.parsers.indexing.limits import LimitError, room_to_nest


class Program:
    def __init__(self, path: str, text: str, host: Host, invocation: Invocation = PLAIN) -> None:
        self._workspace = Workspace(path, invocation.output_folder, host.warn)
        self._desk = Desk(self._workspace)
        self._symbols = Symbols(Word("", "", Line("", path, 1), 0))
        self._expressions = Expressions(self._symbols, System(self._desk.error_level))
        self._statements = Statements(self._expressions, host, self._desk)
        self._directives = Directives(self._symbols, self._desk)
        self._preprocessor = Preprocessor(path, text, self, self._desk, invocation)
        self._scanner = Scanner(self._preprocessor, path)
        self._actions: list[Action] = []
        self._holds_solve = False  # among the actions

    def run(self, stops_at_any_fault: bool = False) -> None:
        """A fault in the text after a solve statement is raised only when the statements before it have run."""
        with room_to_nest():
            late_fault = None
            try:
                self._compile()
            except InputError as fault:
                if stops_at_any_fault or not (self._holds_solve and fault.file) or self._unfilled():
                    raise
                late_fault = fault
                self._workspace.warn_of_failure("the rest of the file", fault, self._scanner.line)
            try:
                self._execute()
            except InputError:
                if late_fault is None or self._statements.solves:
                    raise
            if late_fault:
                raise late_fault

    def _execute(self) -> None:
        try:
            with suppress(Stop):
                for action in self._actions:
                    action()
        finally:
            with suppress(InputError):  # a limit on output, of which there has been a warning
                self._statements.outside.puts.close_all()
            self._workspace.flush()

    def _unfilled(self) -> dict[Symbol, Word]:
        """The sets and parameters that are used and never given values."""
        read = self._expressions.references.read
        return {symbol: word for symbol, word in read.items() if not (symbol.has_data or symbol.is_assigned)}

    def _compile(self) -> None:
        scanner = self._scanner
        try:
            self._compile_statements()
        except LimitError as error:
            raise scanner.line.error(str(error), scanner.at) from None
        self._directives.close_output()
        self._preprocessor.check_definitions()
        if not self._holds_solve and (line := self._preprocessor.last_exit):
            raise line.error("the file ends here, without a solve statement", hint="Check the conditions before it.")
        if not self._holds_solve:
            raise scanner.here().error(
                "the file ends without a solve statement", "Add: Model m / all /; Solve m using minlp minimizing z;"
            )
        for symbol, word in self._unfilled().items():
            self._workspace.warn(f"{symbol.name} is never given values, so it counts as zero", word)

    def _compile_statements(self) -> None:
        scanner, declared = self._scanner, self._symbols.by_name
        declarations = Declarations(scanner, self._symbols, self.calculate)
        while scanner.peek():
            name = scanner.next_name()
            if name in DECLARING and name not in declared:
                declarations.read()
            elif name and name not in declared and name not in STARTING and name not in ASSIGNABLE:
                known = [*(symbol.name for symbol in declared.values()), *sorted(STARTING)][-20_000:]
                word = scanner.name()
                raise word.error(f"unknown symbol {word.value}", nearest_hint(name, known) or "Declare it first.")
            elif words := statement_words(scanner, declared):
                self._actions.append(self._statement(words))
                self._holds_solve = self._statements.solver.has_solve

    def _statement(self, words: list[Word]) -> Action:
        def compiled() -> Action:
            return self._statements.outermost(parse(words, "block"))

        # A display that does not parse is passed over, unless it has swallowed a statement for want of a semicolon.
        is_display = len(words) > 1 and words[1].type == "DISPLAY"
        if self._holds_solve and is_display and not any(word.type in ("EQUAL", "DOTS", "UNCLOSED") for word in words):
            return self._statements.outside.harmless(words[1], compiled)
        return compiled()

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

    def move_data(self, option: str, text: str, line: Line) -> None:
        with located(line):
            self._directives.carry_out(option, text, line)

    def error_level(self, line: Line) -> float:
        return self._desk.error_level(line)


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


def first_model(path: str, text: str, invocation: Invocation = PLAIN) -> Problem:
    host = _FirstSolve()
    Program(path, text, host, invocation).run(stops_at_any_fault=True)
    if host.problem is None:
        raise InputError("no solve statement is reached", file=path, hint="Check the conditions around it.")
    return host.problem
