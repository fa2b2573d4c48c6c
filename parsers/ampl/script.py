"""Runs AMPL files, statement by statement."""

import os
import re
from collections import deque
from collections.abc import Callable
from functools import partial
from typing import Any

from nlsolver.errors import InputError
from nlsolver.options import parse_option
from nlsolver.parsers.ampl.compiler import expressions, functions, references, sets
from nlsolver.parsers.ampl.compiler.scope import Scope
from nlsolver.parsers.ampl.data.statements import DataStatement, names_are_declared
from nlsolver.parsers.ampl.output.commands import compile_output
from nlsolver.parsers.ampl.state.builtin import declare_builtins
from nlsolver.parsers.ampl.state.code import Frame, Run, new_frame
from nlsolver.parsers.ampl.state.instance import Instance
from nlsolver.parsers.ampl.state.model import Model
from nlsolver.parsers.ampl.state.values import plain_text
from nlsolver.parsers.ampl.statements.commands import COMMANDS
from nlsolver.parsers.ampl.statements.constraints import declare_check, declare_row
from nlsolver.parsers.ampl.statements.declarations import declare
from nlsolver.parsers.ampl.statements.flow import FLOW, Jump
from nlsolver.parsers.ampl.statements.problems import NamedProblem, compile_choice, compile_problem, declare_initial
from nlsolver.parsers.ampl.syntax.nodes import FAULTS, Node
from nlsolver.parsers.ampl.syntax.parser import parse
from nlsolver.parsers.host import Host
from nlsolver.parsers.indexing.limits import MAX_LOOP_STEPS, Budget
from nlsolver.parsers.source import Source, split_extension

MAX_INCLUDE_DEPTH = 20
MAX_INCLUDES = 10_000  # that one statement makes outside loops; a few files can include each other exponentially often
_COMPILERS = expressions.COMPILERS | sets.COMPILERS | references.COMPILERS | functions.COMPILERS
_DECLARATIONS = {"declaration": declare, "row": declare_row, "check": declare_check}
_NEEDS_NO_DATA = {*_DECLARATIONS, "DATA_TEXT", "SKIPPED", "nothing", "option", "include", "suffix", "problem"}
_DUAL_WORDS = {"dual", "ldual", "udual", "rc", "lrc", "urc", "_con"}
_MAX_LINE_PIECES = 10_000  # a line that printf never ends is broken here, so that it cannot fill the memory
_SCRIPTS = (".mod", ".run", ".ampl")
_SOLVER_OPTIONS = "nlsolve_options"
_PROTOCOL_OPTIONS = ("outlev", "wantsol")  # these matter only when AMPL itself calls the solver


class Script:
    def __init__(self, host: Host, name: str) -> None:
        self._host, self._name = host, name
        self.steps = Budget(MAX_LOOP_STEPS, "steps of a loop")
        self._includes = Budget(MAX_INCLUDES, "included files")
        self._parsed: dict[tuple[str, bool], list[Node]] = {}
        self._depth = 0
        self._waiting: deque[Node] = deque()  # statements of the data files named after the running file
        self._names_in_commands: set[str] = set()
        self._unshown: list[str] = []  # the start of a line that printf has not ended
        self._warned: set[str] = set()
        self._has_solved = self._has_shown = False
        self._reset({})

    def _reset(self, options: dict[str, str]) -> None:
        self._model = Model(options, self._warn)
        declare_initial(self._model)
        declare_builtins(self._model)
        self._scope = Scope(self._model, _COMPILERS)

    def run(self, path: str, *others: str) -> None:
        """If the files hold no solve command, they end with one."""
        files = [(name, name != path and split_extension(name)[1] not in _SCRIPTS) for name in (path, *others)]
        loaded = deque((self._load(name, is_data), is_data) for name, is_data in files)
        try:
            while loaded:
                statements, _ = loaded.popleft()
                while loaded and loaded[0][1]:
                    self._waiting += loaded.popleft()[0]
                for node in statements:
                    self._run_at_top(node)
                self._read_waiting_data(everything=True)
        except Jump as jump:
            if jump.word in ("break", "continue"):
                raise jump.node.error(f"{jump.node.written()[:-1]} is not inside such a loop") from None
        finally:
            self._flush()
        if any(symbol.noun == "variable" for symbol in self._model.symbols.values()) and not self._has_solved:
            self._solve(wants_marginals=False)
        elif not self._has_solved and not self._has_shown:
            raise InputError("the model declares no variables", file=path)

    def _load(self, path: str, is_data: bool) -> list[Node]:
        if (path, is_data) not in self._parsed:
            self._parsed[path, is_data] = statements = parse(Source.read(path), is_data)
            for node in statements:
                if node.kind == "declaration":
                    self._names_in_commands |= node.names() & _DUAL_WORDS
                elif node.kind not in ("row", "problem"):
                    self._names_in_commands |= node.names()
                    # A file that is not read yet may ask for anything.
                    if any(part.kind == "include" and part.words[0] in ("include", "commands") for part in node.walk()):
                        self._names_in_commands.add("dual")
        return self._parsed[path, is_data]

    def _run_at_top(self, node: Node) -> None:
        self.steps.spent = self._includes.spent = 0
        self.statement(node, self._scope)(new_frame())

    def _read_waiting_data(self, everything: bool) -> None:
        """Data files on the command line are read as soon as a command could need them."""
        waiting, self._waiting = self._waiting, deque()
        while waiting and (everything or waiting[0].kind != "DATA_TEXT" or names_are_declared(waiting[0], self._model)):
            self.statement(waiting.popleft(), self._scope)(new_frame())
        self._waiting = waiting

    def statement(self, node: Node, scope: Scope) -> Run:
        """Code that compiles the statement when it first runs, since an earlier one may declare its names."""
        compiled: list[Any] = [None, None]

        def run(frame: Frame) -> None:
            if self._waiting and node.kind not in _NEEDS_NO_DATA:
                self._read_waiting_data(everything=node.kind == "solve")
            self._model.budget.spent = 0
            try:
                if compiled[0] is not self._model:  # a reset makes a new one
                    compiled[:] = self._model, self._compile(node, scope.but(model=self._model))
                compiled[1](frame)
            except FAULTS as fault:
                raise node.explain(fault) from None
            except RecursionError:
                raise node.error("this statement and what it uses are nested too deeply") from None

        return run

    def _compile(self, node: Node, scope: Scope) -> Run:
        if node.kind in _DECLARATIONS:
            return lambda frame: _DECLARATIONS[node.kind](node, scope)
        if node.kind in FLOW:
            return FLOW[node.kind](node, scope, self)
        if node.kind == "reset" and "data" not in node.words:
            return lambda frame: self._reset_command(node)
        if node.kind in COMMANDS:
            return COMMANDS[node.kind](node, scope)
        if node.kind == "problem":
            return compile_problem(node, scope)
        if node.kind == "output" and node.args[2] is None:
            text = compile_output(node, scope)
            return lambda frame: self._show(text(frame))
        actions: dict[str, Callable[[Node, Scope, Frame], Any]] = {
            "DATA_TEXT": lambda node, scope, frame: DataStatement(node, scope.model).read(),
            "check_all": lambda node, scope, frame: [check() for check in scope.model.checks],
            "nothing": lambda node, scope, frame: None,
            "SKIPPED": self._skip,
            "output": self._skip,
            "include": self._include,
            "option": self._option,
            "solve": self._solve_command,
        }
        return partial(actions[node.kind], node, scope)

    def _reset_command(self, node: Node) -> None:
        if "options" in node.words:
            self._model.selection.options.clear()
        else:
            self._reset(self._model.selection.options)

    def _skip(self, node: Node, scope: Scope, frame: Frame) -> None:
        what = node.text if node.kind == "SKIPPED" and node.text != "close" else "output to files"
        self._warn(node, f"{what} is skipped, here and from here on")

    def _warn(self, node: Node, text: str) -> None:
        if text not in self._warned:
            self._warned.add(text)
            place = node.error("")
            self._host.warn(f"{place.file}:{place.line}: {text}")

    def _show(self, text: str) -> None:
        self._has_shown = True
        lines, newline, rest = text.rpartition("\n")
        if newline:
            self._host.display("".join(self._unshown) + lines)
            self._unshown.clear()
        if rest:
            self._unshown.append(rest)
        if len(self._unshown) >= _MAX_LINE_PIECES:
            self._flush()

    def _flush(self) -> None:
        if self._unshown:
            self._show("\n")

    def _word(self, node: Node, scope: Scope, frame: Frame) -> str:
        if node.kind == "WORD" and node.text.startswith("$"):
            return self._model.selection.options.get(node.text[1:], "")
        return node.text if node.kind == "WORD" else plain_text(scope.label(node)(frame))

    def _include(self, node: Node, scope: Scope, frame: Frame) -> None:
        name = self._word(node.args[0], scope, frame).replace("\\", "/")
        beside = os.path.join(os.path.dirname(node.source.name), name)
        path = next((path for path in (beside, name) if os.path.isfile(path)), None)
        if path is None:
            raise node.args[0].error(f"there is no file {name}", "It is looked for beside this file, then here.")
        if self._depth >= MAX_INCLUDE_DEPTH:
            raise node.error(f"files are included deeper than the limit of {MAX_INCLUDE_DEPTH} levels")
        (self.steps if self.steps.spent else self._includes).spend(1)
        self._depth += 1
        try:
            for statement in self._load(path, node.words[0] == "data"):
                self.statement(statement, scope)(frame)
        finally:
            self._depth -= 1

    def _option(self, node: Node, scope: Scope, frame: Frame) -> None:
        options = self._model.selection.options
        for setting in filter(None, node.args):
            name, *words = (self._word(word, scope, frame) for word in setting.args)
            if not words:
                self._show(f"option {name} '{options.get(name, '')}';\n")
                continue
            owner, _, name = name.rpartition(".")
            problem = self._model.symbols.get(owner)
            if owner and not (isinstance(problem, NamedProblem) and not problem.dimension):
                raise setting.error(f"{owner} is not a declared problem without subscripts")
            value = expressions.checked_string("".join(words))
            (problem.selection(()).options if isinstance(problem, NamedProblem) else options)[name] = value
            self._model.version += 1
            if name == "randseed":
                self._model.random = None
            elif name == _SOLVER_OPTIONS:
                setting.guarded(_solver_options, value)

    def _solve_command(self, node: Node, scope: Scope, frame: Frame) -> None:
        if node.args[0]:
            compile_choice(node.args[0], scope)(frame)
        duals = {name for name, symbol in self._model.symbols.items() if symbol.noun in ("constraint", "node")}
        self._solve(not self._names_in_commands.isdisjoint(_DUAL_WORDS | duals))

    def _solve(self, wants_marginals: bool) -> None:
        self._flush()
        self._has_solved = True
        instance = Instance(self._model, self._name)
        instance.problem.options = _solver_options(self._model.selection.options.get(_SOLVER_OPTIONS, ""))
        instance.take(self._host.solve(instance.problem, wants_marginals))


def _solver_options(text: str) -> dict[str, Any]:
    """From `name=value` or `name value` pairs."""
    words = re.findall(r"[^\s=]+", text)
    if len(words) % 2:
        raise InputError(f"{_SOLVER_OPTIONS} must hold pairs of a name and a value")
    pairs = zip(words[::2], words[1::2], strict=True)
    return dict(parse_option(name, value) for name, value in pairs if name not in _PROTOCOL_OPTIONS)
