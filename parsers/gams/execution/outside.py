"""Compiles the statements that reach outside the program: put, put_utility, execute, and GDX loads and unloads."""

from collections.abc import Callable, Sequence
from functools import partial

from nlsolver.errors import InputError
from nlsolver.parsers.files.commands import located
from nlsolver.parsers.files.workspace import NO_OUTPUT
from nlsolver.parsers.gams.compiler.expressions import Expressions
from nlsolver.parsers.gams.compiler.indices import Scope
from nlsolver.parsers.gams.data.transfer import Item, Loader, Manner, read_items, unloaded, whole
from nlsolver.parsers.gams.exchange.desk import Desk
from nlsolver.parsers.gams.output.put import Puts, operand_end
from nlsolver.parsers.gams.state.symbols import Symbol
from nlsolver.parsers.gams.syntax.parser import parse
from nlsolver.parsers.gams.syntax.scanner import Word
from nlsolver.parsers.gams.syntax.words import WRITING
from nlsolver.parsers.indexing.limits import LimitError

Action = Callable[[], None]
_LOADS = {
    "execute_load": Manner(is_running=True),
    "execute_loaddc": Manner(is_running=True, checks_domain=True),
    "execute_loadpoint": Manner(is_running=True, merges=True, is_point=True),
}
_COMMAND_UTILITIES = ("exec", "shell", "exec.checkerrorlevel", "shell.checkerrorlevel", "exec.async", "exec.asyncnc")
_MESSAGE_UTILITIES = ("log", "msg", "msglog", "stdout", "stderr")
_IDLE_UTILITIES = ("title", "click", "inc", "incmsg", "inclog", "incmsglog", "solver", "save", "dropenv", "winmsg")


class Outside:
    def __init__(self, expressions: Expressions, desk: Desk, show: Callable[[str], None]) -> None:
        self._expressions = expressions
        self._symbols = expressions.symbols
        self._desk = desk
        self._workspace = desk.workspace
        self._show = show
        self.puts = Puts(expressions, desk.workspace, show)
        self._gdx_names = {"gdxin": "", "gdxout": ""}  # as put_utility or the last statement named them
        self._has_loads = False
        self._failed_unload: InputError | None = None

    def compile(self, keyword: Word, scope: Scope) -> Action:
        """The keyword carries the rest of its statement as its parts."""
        name = keyword.value.lower()
        words: Sequence[Word] = keyword.parts
        if words and words[0].type == "ATTRIBUTE":  # as in execute.checkErrorLevel
            words = words[1:]
        if name in WRITING or name.startswith("execute_unload"):
            return self.harmless(keyword, partial(self._output, keyword, words, scope))
        holds, words = self._guard(words, scope)
        if name in _LOADS:
            action = self._load(keyword, words)
        elif name.startswith("put_utilit"):
            action = self._utility(keyword, words, scope)
        elif name in ("execute", "executetool"):
            action = self._execute(keyword, words)
        else:
            raise keyword.error(f"{keyword.value} is not supported")
        return lambda: action() if holds() else None

    def harmless(self, keyword: Word, compile_output: Callable[[], Action]) -> Action:
        """Output that fails, now or when it runs, is skipped with a warning."""

        def warn(fault: InputError | LimitError) -> None:
            error = fault if isinstance(fault, InputError) else keyword.error(str(fault))
            self._workspace.warn_of_failure(keyword.value, error, keyword)
            if keyword.value.lower().startswith("execute_unload"):
                self._failed_unload = error

        try:
            action = compile_output()
        except InputError as fault:
            return partial(warn, fault)

        def run() -> None:
            try:
                action()
            except (InputError, LimitError) as fault:
                warn(fault)

        return run

    def _guard(self, words: Sequence[Word], scope: Scope) -> tuple[Callable[[], float], Sequence[Word]]:
        """The dollar condition after the keyword, and the words after that."""
        if not words or words[0].type != "_DOLLAR":
            return lambda: 1.0, words
        end = operand_end(words, 1)
        return self._expressions.truth(parse(list(words[1:end]), "expression"), scope).get, words[end:]

    def _output(self, keyword: Word, words: Sequence[Word], scope: Scope) -> Action:
        references = self._expressions.references
        was_read = set(references.attributes_read), dict(references.read)
        holds, words = self._guard(words, scope)
        if keyword.value.lower() in WRITING:
            action = self.puts.statement(keyword, words, scope)
            if not self.puts.has_effect():  # then no solve needs to find marginals for it
                references.attributes_read, references.read = was_read
        else:
            action = self._unload(keyword, words)
        return lambda: action() if holds() else None

    # GDX

    def _file_and_items(self, keyword: Word, words: Sequence[Word], role: str) -> tuple[Callable[[], str], list[Item]]:
        name = words[0].value[1:-1] if words and words[0].type == "STRING" else None
        listed = " ".join(word.value for word in (words if name is None else words[1:]))

        def file() -> str:
            self._gdx_names[role] = name or self._gdx_names[role]
            if not self._gdx_names[role]:
                raise keyword.error(f"{keyword.value} names no file")
            return self._gdx_names[role]

        return file, read_items(listed, self._symbols, keyword)

    def _unload(self, keyword: Word, words: Sequence[Word]) -> Action:
        file, items = self._file_and_items(keyword, words, "gdxout")
        if self._workspace.folder and (
            not items or any(item.symbol.kind in ("variable", "equation") for item in items)
        ):
            self._expressions.references.attributes_read |= {("variable", "m"), ("equation", "m")}
        return lambda: self._save(file(), items, keyword, with_domains=keyword.value.lower().endswith("di"))

    def _save(self, name: str, items: list[Item], place: Word, with_domains: bool = False) -> None:
        if self._workspace.folder or self._has_loads:
            self._desk.unload(name, unloaded(self._symbols, items, with_domains), place)
        else:
            self._workspace.warn(NO_OUTPUT, place)

    def save_point(self, name: str, symbols: list[Symbol], place: Word) -> None:
        """For `option savePoint`."""
        self._save(name, [whole(symbol) for symbol in symbols], place)

    def _load(self, keyword: Word, words: Sequence[Word]) -> Action:
        file, items = self._file_and_items(keyword, words, "gdxin")
        manner = _LOADS[keyword.value.lower()]
        if not items and not manner.is_point:
            raise keyword.error(f"{keyword.value} needs the names of the symbols to load")
        self._has_loads = True
        # An unload before this one may be what it reads, with the marginals of a solve.
        if any({item.attribute, item.outer_attribute} & {"m"} or item.symbol.kind == "equation" for item in items):
            self._expressions.references.attributes_read |= {("variable", "m"), ("equation", "m")}
        for item in items:
            item.symbol.is_assigned = True

        def run() -> None:
            if self._failed_unload:  # this might read what it would have replaced
                raise self._failed_unload
            dataset = self._desk.dataset(file(), keyword)
            names = {name.lower() for name in dataset.names()}
            point = self._symbols.of_kind("variable") + self._symbols.of_kind("equation")
            loader = Loader(self._symbols, self._workspace, dataset, manner, keyword)
            with located(keyword):
                for item in items or [whole(symbol) for symbol in point if symbol.name.lower() in names]:
                    loader.load(item)

        return run

    # Commands

    def _execute(self, keyword: Word, words: Sequence[Word]) -> Action:
        if not words or words[0].type != "STRING":
            raise keyword.error(f"{keyword.value} needs a command in quotes")
        command = "".join(word.value[1:-1] if word.type == "STRING" else word.value for word in words)
        if keyword.value.lower() == "executetool" and not command.lower().startswith(("win32.", "csvwrite", "data.")):
            return partial(_refuse, keyword, f"the tool {command.split(' ')[0]} is not supported")
        self.puts.is_read_back |= "@" in command or "csv2gdx" in command.lower()
        return lambda: self._desk.command(command, keyword)

    def _utility(self, keyword: Word, words: Sequence[Word], scope: Scope) -> Action:
        """put_utility [file] 'what' / items, and further pairs after further slashes."""
        groups: list[list[Word]] = [[]]
        depth = 0
        for word in words:
            depth += {"_OPEN": 1, "_CLOSE": -1}.get(word.type, 0)
            if word.value == "/" and not depth:
                groups.append([])
            else:
                groups[-1].append(word)
        actions = []
        for head, items in zip(groups[::2], groups[1::2], strict=False):
            what = next((word.value[1:-1].strip().lower() for word in head if word.type == "STRING"), "")
            compile_one = partial(
                self._one_utility, keyword, what, [*(w for w in head if w.type == "NAME"), *items], scope
            )
            is_output = what in ("gdxout", "ren", *_MESSAGE_UTILITIES, *_IDLE_UTILITIES)
            actions.append(self.harmless(keyword, compile_one) if is_output else compile_one())

        def run() -> None:
            for action in actions:
                action()

        return run

    def _one_utility(self, keyword: Word, what: str, words: list[Word], scope: Scope) -> Action:
        if what in _IDLE_UTILITIES:
            return lambda: None
        if what not in ("gdxin", "gdxout", "ren", *_COMMAND_UTILITIES, *_MESSAGE_UTILITIES):
            return partial(_refuse, keyword, f"{keyword.value} {what!r} is not supported")
        text = self.puts.text(words, scope, keyword)
        if what in self._gdx_names:
            return lambda: self._gdx_names.update({what: text()})
        if what == "ren":
            return lambda: self.puts.rename(text(), keyword)
        if what in _MESSAGE_UTILITIES:
            return lambda: self._show(text())
        return lambda: self._desk.command(text(), keyword)


def _refuse(place: Word, message: str) -> None:
    raise place.error(message)
