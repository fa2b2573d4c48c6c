"""The files that a script has open, to write by redirection or to read with the read command."""

import os
from collections.abc import Iterator

from nlsolver.errors import InputError
from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.files.commands import Commands
from nlsolver.parsers.files.workspace import Workspace
from nlsolver.parsers.source import Source

Word = tuple[str, int]  # a token of a file, and where it starts


class Channels:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self.commands = Commands(workspace)
        self.inputs: dict[str, tuple[Source, Iterator[Word]]] = {}
        self.failures: dict[str, InputError] = {}  # of output that is missing from a file, which must not be read
        self.folder: str | None = None  # as cd has set it
        self._outputs: set[str] = set()
        self._removed: set[str] = set()

    def write(self, name: str, text: str, appends: bool, node: Node) -> None:
        """As in AMPL, `>` empties a file only when it opens it."""
        name = self.workspace.normal_name(name)
        appends = name in self._outputs or (appends and name not in self._removed)
        self.workspace.write(name, text, appends, node)
        self.commands.note_made(name)
        self._outputs.add(name)
        self._removed.discard(name)

    def close(self, name: str | None, removes: bool = False) -> None:
        """Without a name, all. A removed file stays on the disk, but is written afresh."""
        names = {*self._outputs, *self.inputs} if name is None else {self.workspace.normal_name(name)}
        self._outputs -= names
        self.inputs = {known: state for known, state in self.inputs.items() if known not in names}
        if removes:
            self._removed |= names

    def path(self, name: str, node: Node) -> str:
        """Of a file on disk, looked for where cd says, beside the file that names it, and in the current folder."""
        folders = [os.path.dirname(node.source.name), "", self.workspace.home]
        if self.folder is not None:
            folders.insert(0, self.folder)
        path = self.commands.find(name, folders, (), node)
        if path is None:
            raise node.error(f"there is no file {name}", "It is looked for beside this file, then here.")
        return path

    def written(self, name: str, node: Node) -> Source | None:
        """A file that the script itself has written."""
        text = self.commands.written(name, (), node)
        if failure := self.failures.get(self.workspace.normal_name(name)):
            raise failure
        return None if text is None else Source(os.path.join(self.workspace.home, name), text)

    def source(self, name: str, node: Node) -> Source:
        return self.written(name, node) or Source.read(self.path(name, node))
