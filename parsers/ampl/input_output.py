"""The statements of a script that show something, name a file, or give a command."""

import os
from collections.abc import Callable
from functools import cache, partial

from nlsolver.errors import InputError
from nlsolver.parsers.ampl.compiler.indexing import spread
from nlsolver.parsers.ampl.compiler.scope import Scope
from nlsolver.parsers.ampl.data.table_files import TableFiles
from nlsolver.parsers.ampl.data.tables import Table
from nlsolver.parsers.ampl.output.commands import compile_output
from nlsolver.parsers.ampl.state.channels import Channels
from nlsolver.parsers.ampl.state.code import Code, Frame, Run
from nlsolver.parsers.ampl.state.symbols import Parameter
from nlsolver.parsers.ampl.state.values import plain_text
from nlsolver.parsers.ampl.syntax.nodes import FAULTS, Node
from nlsolver.parsers.files.commands import split_command
from nlsolver.parsers.files.workspace import Workspace

_SCREENS = ("/dev/stdout", "/dev/stderr", "con", "-")


def only_writes(node: Node) -> bool:
    if node.kind == "table":
        return bool(node.args[2]) and node.args[2].words == ["OUT"]
    return node.kind in ("output", "FAULTY") or (node.kind == "transfer" and node.words[0] == "write")


def _raise(error: InputError) -> None:
    raise error


class InputOutput:
    def __init__(self, workspace: Workspace, show: Callable[[str], None]) -> None:
        self._workspace = workspace
        self._show = show
        self.channels = Channels(workspace)
        self.table_files = TableFiles(self.channels)
        self.transferred: set[str] = set()  # the tables that read table or write table names
        self.has_solved = False
        self._last_shell: Node | None = None

    def output_failed(self, node: Node, error: InputError) -> None:
        """After a solve this is a warning. So it is for output to a file that nothing is going to see."""
        is_unseen = node.kind == "output" and node.args[2] and self._workspace.folder is None
        if not (self.has_solved or is_unseen):
            raise error from None
        self._workspace.warn_of_failure("this output", error, node)

    def compile_output(self, node: Node, scope: Scope) -> Run:
        redirection = node.args[2]
        on_fault = _raise if redirection else partial(self.output_failed, node)
        compiled = cache(lambda: compile_output(node, scope, on_fault))

        def run(frame: Frame) -> None:
            name = self.file_name(redirection.args[0], scope, frame) if redirection else _SCREENS[0]
            if name.lower() in _SCREENS:
                self._show(compiled()(frame))
                return
            try:
                self.channels.write(name, compiled()(frame), redirection.words == [">>"], node)
            except FAULTS as fault:
                self.channels.failures[self._workspace.normal_name(name)] = node.explain(fault)
                raise

        return run

    def change_folder(self, node: Node, scope: Scope, frame: Frame) -> None:
        """cd decides only where files are looked for. A folder of another machine is passed over."""
        if node.args[0]:
            name = self.file_name(node.args[0], scope, frame).replace("\\", "/")
            folder = os.path.join(self.channels.folder or self._workspace.home, name)
            if os.path.isdir(folder):
                self.channels.folder = folder
            else:
                self._workspace.warn(f"cd is skipped: there is no folder {name}", node)

    def close(self, node: Node, scope: Scope, frame: Frame) -> None:
        names: list[str | None] = [self.file_name(file, scope, frame) for file in node.args]
        for name in names or [None]:
            self.channels.close(name, removes=node.words[0] == "remove")

    def shell(self, node: Node, scope: Scope, frame: Frame) -> None:
        arguments, redirection = node.args
        words = spread(arguments, scope, lambda word, inner: Code(inner.label(word))).run(frame) if arguments else []
        target = [self.file_name(redirection.args[0], scope, frame)] if redirection else []
        self._last_shell = node
        self.channels.commands.skip(*split_command(" ".join([*map(plain_text, words), *target])), node)

    def shell_exit_code(self) -> float:
        return self.channels.commands.exit_code("shell_exitcode", self._last_shell) if self._last_shell else -1.0

    def table(self, node: Node, scope: Scope, frame: Frame) -> None:
        """A table of GNU MathProg is read or written where it is declared."""
        table = Table(node, scope)
        if table.runs_at_once and table.name not in self.transferred:
            (table.read if table.direction == "IN" else table.write)(self.table_files, ())

    def word(self, node: Node, scope: Scope, frame: Frame) -> str:
        if node.kind == "WORD" and node.text.startswith("$"):
            return scope.model.selection.options.get(node.text[1:], "")
        return node.text if node.kind == "WORD" else plain_text(scope.label(node)(frame))

    def file_name(self, node: Node, scope: Scope, frame: Frame) -> str:
        """A bare word is the name itself, unless it is a dummy index or a symbolic parameter."""
        if node.kind == "joined":
            parts = [plain_text(scope.label(part)(frame)) for part in node.args[1:]]
            return "".join([self.file_name(node.args[0], scope, frame), *parts])
        if node.kind == "WORD" and node.text in scope.dummies:
            return plain_text(frame[scope.dummies[node.text].slot])
        symbol = scope.model.symbols.get(node.text) if node.kind == "WORD" else None
        if isinstance(symbol, Parameter) and symbol.symbolic and not symbol.dimension:
            return plain_text(symbol.value(()))
        return self.word(node, scope, frame)
