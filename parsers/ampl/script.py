"""Runs AMPL files, statement by statement."""

import re
from collections import deque
from collections.abc import Callable
from functools import partial
from typing import Any

from nlsolver.errors import InputError
from nlsolver.options import parse_option
from nlsolver.parsers.ampl.compiler import expressions, functions, logic, references, sets
from nlsolver.parsers.ampl.compiler.scope import Scope
from nlsolver.parsers.ampl.data.reading import compile_read
from nlsolver.parsers.ampl.data.statements import DataStatement, names_are_declared
from nlsolver.parsers.ampl.data.tables import compile_transfer
from nlsolver.parsers.ampl.input_output import InputOutput, only_writes
from nlsolver.parsers.ampl.state.builtin import declare_builtins
from nlsolver.parsers.ampl.state.code import Frame, Run, new_frame
from nlsolver.parsers.ampl.state.instance import Instance
from nlsolver.parsers.ampl.state.model import Model
from nlsolver.parsers.ampl.statements.commands import COMMANDS, remove_row
from nlsolver.parsers.ampl.statements.constraints import declare_check, declare_row
from nlsolver.parsers.ampl.statements.declarations import declare
from nlsolver.parsers.ampl.statements.flow import FLOW, Jump
from nlsolver.parsers.ampl.statements.problems import NamedProblem, compile_choice, compile_problem, declare_initial
from nlsolver.parsers.ampl.syntax.nodes import FAULTS, Node
from nlsolver.parsers.ampl.syntax.parser import Parsed, parse
from nlsolver.parsers.files.workspace import Workspace
from nlsolver.parsers.host import Host
from nlsolver.parsers.indexing.limits import MAX_LOOP_STEPS, Budget
from nlsolver.parsers.source import Source, split_extension

MAX_INCLUDE_DEPTH = 20
MAX_INCLUDES = 10_000  # that one statement makes outside loops; a few files can include each other exponentially often
_COMPILERS = expressions.COMPILERS | sets.COMPILERS | references.COMPILERS | functions.COMPILERS | logic.COMPILERS
_DECLARATIONS = {"declaration": declare, "row": declare_row, "check": declare_check}
_NEEDS_NO_DATA = {*_DECLARATIONS, "DATA_TEXT", "SKIPPED", "nothing", "option", "include", "suffix", "problem", "cd"}
_DUAL_WORDS = {"dual", "ldual", "udual", "rc", "lrc", "urc", "_con"}
_MAX_LINE_PIECES = 10_000  # a line that printf never ends is broken here, so that it cannot fill the memory
_SCRIPTS = (".mod", ".run", ".ampl")
_SOLVER_OPTIONS = "nlsolve_options"
_PROTOCOL_OPTIONS = ("outlev", "wantsol")  # these matter only when AMPL itself calls the solver


class Script:
    def __init__(self, host: Host, name: str, workspace: Workspace) -> None:
        self._host = host
        self._name = name
        self._workspace = workspace
        self._io = InputOutput(workspace, self._show)
        self._faults: dict[str, dict[int, InputError]] = {}  # of each file's FAULTY statements
        self._trailing: list[Node] = []  # data statements that stand after the last solve, as in GNU MathProg
        self.steps = Budget(MAX_LOOP_STEPS, "steps of a loop")
        self._includes = Budget(MAX_INCLUDES, "included files")
        self._parsed: dict[tuple[str, bool], Parsed] = {}
        self._depth = 0
        self._waiting: deque[Node] = deque()  # statements of the data files named after the running file
        self._names_in_commands: set[str] = set()
        self._unshown: list[str] = []  # the start of a line that printf has not ended
        self._has_shown = False
        self._reset({})

    def _reset(self, options: dict[str, str]) -> None:
        self._model = Model(options, self._warn)
        declare_initial(self._model)
        declare_builtins(self._model, self._io.shell_exit_code)
        self._scope = Scope(self._model, _COMPILERS)

    def run(self, path: str, *others: str) -> None:
        """If the files hold no solve command, they end with one."""
        files = [(name, name != path and split_extension(name)[1] not in _SCRIPTS) for name in (path, *others)]
        loaded = deque((self._load(name, is_data), is_data) for name, is_data in files)
        try:
            while loaded:
                parsed, _ = loaded.popleft()
                while loaded and loaded[0][1]:
                    self._waiting += loaded.popleft()[0].statements
                self._run_file(parsed if loaded else self._without_trailing_data(parsed), self._run_at_top)
                self._read_waiting_data(everything=True)
        except Jump as jump:
            if jump.word in ("break", "continue"):
                raise jump.node.error(f"{jump.node.written()[:-1]} is not inside such a loop") from None
        finally:
            self._flush()
            self._workspace.flush()
        if any(symbol.noun == "variable" for symbol in self._model.symbols.values()) and not self._io.has_solved:
            self._solve(wants_marginals=False)
        elif not self._io.has_solved and not self._has_shown:
            raise InputError("the model declares no variables", file=path)

    def _without_trailing_data(self, parsed: Parsed) -> Parsed:
        """GNU MathProg puts the data section last, after solve. In AMPL, data in that place could have no effect."""
        statements = list(parsed.statements)
        trailing: list[Node] = []
        while statements and statements[-1].kind in ("DATA_TEXT", "nothing"):
            trailing.append(statements.pop())
        if not any(node.kind in ("solve", "table", "output", "for") for node in statements):
            return parsed
        self._trailing = [node for node in reversed(trailing) if node.kind == "DATA_TEXT"]
        return parsed._replace(statements=statements)

    def _run_file(self, parsed: Parsed, run: Callable[[Node], None]) -> None:
        """Up to its first syntax error. That is raised at once unless a solve comes before it."""
        solves = (
            any(part.kind == "solve" for node in parsed.statements for part in node.walk()) if parsed.fatal else True
        )
        if parsed.fatal and not (solves or self._io.has_solved):
            raise parsed.fatal
        for node in parsed.statements:
            run(node)
        if parsed.fatal:
            raise parsed.fatal

    def _load(self, path: str, is_data: bool, written: Source | None = None) -> Parsed:
        """`written` is the content, if the script itself has written the file."""
        if written or (path, is_data) not in self._parsed:
            self._parsed[path, is_data] = parsed = parse(written or Source.read(path), is_data)
            if parsed.fatal and is_data:
                raise parsed.fatal
            self._faults[path] = parsed.faults
            statements = parsed.statements
            for node in statements:
                if node.kind == "declaration":
                    self._names_in_commands |= node.names() & _DUAL_WORDS
                elif node.kind not in ("row", "problem"):
                    self._names_in_commands |= node.names()
                    self._io.transferred |= {one.args[0].args[0].text for one in node.walk() if one.kind == "transfer"}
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
        trailing, self._trailing = self._trailing, []
        while waiting and (everything or waiting[0].kind != "DATA_TEXT" or names_are_declared(waiting[0], self._model)):
            self.statement(waiting.popleft(), self._scope)(new_frame())
        later = []
        for node in trailing:
            if names_are_declared(node, self._model) or (everything and not self._is_declared_later(node)):
                self.statement(node, self._scope)(new_frame())
            else:
                later.append(node)
        self._waiting, self._trailing = waiting, later

    def _is_declared_later(self, data: Node) -> bool:
        """Whether a data statement is for a parameter or a set that only the report after the solve declares."""
        nodes = [node for parsed in self._parsed.values() for node in parsed.statements if node.kind == "declaration"]
        coming = {node.args[0].text for node in nodes} - self._model.symbols.keys()
        return not coming.isdisjoint(re.findall(r"\w+", data.written().partition(":=")[0]))

    def statement(self, node: Node, scope: Scope) -> Run:
        """Code that compiles the statement when it first runs, since an earlier one may declare its names."""
        compiled: dict[Model, Run] = {}  # for the current model alone; a reset makes a new one

        def run(frame: Frame) -> None:
            if (self._waiting or self._trailing) and node.kind not in _NEEDS_NO_DATA:
                self._read_waiting_data(everything=node.kind == "solve")
            self._model.budget.spent = 0
            try:
                if self._model not in compiled:
                    compiled.clear()
                    compiled[self._model] = self._compile(node, scope.but(model=self._model))
                compiled[self._model](frame)
            except FAULTS as fault:
                if not only_writes(node):
                    raise node.explain(fault) from None
                self._io.output_failed(node, node.explain(fault))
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
        if node.kind == "output":
            return self._io.compile_output(node, scope)
        if node.kind == "transfer":
            return compile_transfer(node, scope, self._io.table_files)
        if node.kind == "read":
            return compile_read(node, scope, self._io.channels, partial(self._io.file_name, node.args[2], scope))
        actions: dict[str, Callable[[Node, Scope, Frame], object]] = {
            "DATA_TEXT": lambda node, scope, frame: DataStatement(node, scope.model).read(),
            "check_all": lambda node, scope, frame: [check() for check in scope.model.checks],
            "nothing": lambda node, scope, frame: None,
            "SKIPPED": self._skip,
            "redeclare": _redeclare,
            "cd": self._io.change_folder,
            "FAULTY": self._faulty,
            "table": self._io.table,
            "close": self._io.close,
            "shell": self._io.shell,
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
        self._warn(node, f"{node.text} is skipped, here and from here on")

    def _warn(self, node: Node, text: str) -> None:
        self._workspace.warn(text, node)

    def _faulty(self, node: Node, scope: Scope, frame: Frame) -> None:
        raise self._faults[node.source.name][node.at]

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

    def _include(self, node: Node, scope: Scope, frame: Frame) -> None:
        if not node.args:
            raise node.error(f"{node.words[0]} needs the name of a file")
        name = self._io.file_name(node.args[0], scope, frame)
        written = self._io.channels.written(name, node)
        path = written.name if written else self._io.channels.path(name, node.args[0])
        if self._depth >= MAX_INCLUDE_DEPTH:
            raise node.error(f"files are included deeper than the limit of {MAX_INCLUDE_DEPTH} levels")
        (self.steps if self.steps.spent else self._includes).spend(1)
        self._depth += 1
        try:
            parsed = self._load(path, node.words[0] == "data", written)
            self._run_file(parsed, lambda statement: self.statement(statement, scope)(frame))
        finally:
            self._depth -= 1

    def _option(self, node: Node, scope: Scope, frame: Frame) -> None:
        options = self._model.selection.options
        for setting in filter(None, node.args):
            name, *words = (self._io.word(word, scope, frame) for word in setting.args)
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
        self._workspace.flush()
        instance = Instance(self._model, self._name)
        self._io.has_solved = True
        instance.problem.options = _solver_options(self._model.selection.options.get(_SOLVER_OPTIONS, ""))
        instance.take(self._host.solve(instance.problem, wants_marginals))


def _redeclare(node: Node, scope: Scope, frame: Frame) -> None:
    """The symbol keeps its place among the others, on which the choice of the objective depends."""
    (row,) = node.args
    symbols = scope.model.symbols
    order = list(symbols)
    remove_row(row.args[0], scope)
    declare_row(row, scope)
    for name in order:
        symbols[name] = symbols.pop(name)


def _solver_options(text: str) -> dict[str, Any]:
    """From `name=value` or `name value` pairs."""
    words = re.findall(r"[^\s=]+", text)
    if len(words) % 2:
        raise InputError(f"{_SOLVER_OPTIONS} must hold pairs of a name and a value")
    pairs = zip(words[::2], words[1::2], strict=True)
    return dict(parse_option(name, value) for name, value in pairs if name not in _PROTOCOL_OPTIONS)
