"""Compiles put statements. Their items have a syntax of their own, in which a slash ends a line."""

import math
import time
from collections.abc import Callable, Sequence

from nlsolver.parsers.files.workspace import NO_OUTPUT, Workspace
from nlsolver.parsers.gams.compiler.expressions import Expressions
from nlsolver.parsers.gams.compiler.indices import MISSING, Scope
from nlsolver.parsers.gams.output.put_file import JUSTIFICATIONS, MAX_WIDTH, Field, PutFile
from nlsolver.parsers.gams.preprocessor.constants import constant
from nlsolver.parsers.gams.state.symbols import Symbol
from nlsolver.parsers.gams.syntax.parser import Syntax, parse
from nlsolver.parsers.gams.syntax.scanner import Word
from nlsolver.parsers.indexing.limits import LimitError

Step = Callable[[PutFile], None]
_SCREENS = ("", "con", "con:", "screen", "/dev/tty", "/dev/stdout")
_STATUS_TEXTS = {
    "modelstat": {
        1: "Optimal", 2: "Locally Optimal", 3: "Unbounded", 4: "Infeasible", 5: "Locally Infeasible",
        6: "Intermediate Infeasible", 7: "Feasible Solution", 8: "Integer Solution", 10: "Integer Infeasible",
        14: "No Solution Returned", 15: "Solved Unique", 16: "Solved", 19: "Infeasible - No Solution",
    },
    "solvestat": {
        1: "Normal Completion", 2: "Iteration Interrupt", 3: "Resource Interrupt", 4: "Terminated By Solver",
        8: "User Interrupt",
    },
}  # fmt: skip


def operand_end(words: Sequence[Word], start: int, takes_conditions: bool = True) -> int:
    """Where the number, text, reference or bracket at `start` ends, with the dollar conditions after it."""
    at = start
    if at == len(words):
        raise words[-1].error("the statement ends too soon")
    if words[at].type == "SIGN":
        return operand_end(words, at + 1, takes_conditions)
    if words[at].type != "_OPEN":
        at += 1
        if words[start].type == "NAME" and at < len(words) and words[at].type == "ATTRIBUTE":
            at += 1
    if words[start].type in ("NAME", "_OPEN") and at < len(words) and words[at].type == "_OPEN":
        depth = 0
        while at < len(words):
            depth += {"_OPEN": 1, "_CLOSE": -1}.get(words[at].type, 0)
            at += 1
            if not depth:
                break
    while takes_conditions and at < len(words) and words[at].type == "_DOLLAR":
        at = operand_end(words, at + 1, takes_conditions=False)
    return at


class Puts:
    """`show` takes the lines of a file that stands for the screen."""

    def __init__(self, expressions: Expressions, workspace: Workspace, show: Callable[[str], None]) -> None:
        self._expressions = expressions
        self._symbols = expressions.symbols
        self._workspace = workspace
        self._show = show
        self._files: dict[Symbol, PutFile] = {}
        self._current: PutFile | None = None
        self._last_place: Word | None = None
        self.is_read_back = False  # the program may use a put file as the arguments or the input of a converter

    def has_effect(self) -> bool:
        files = self._symbols.of_kind("file")
        return bool(self._workspace.folder) or any(file.path.lower() in _SCREENS for file in files)

    def statement(self, keyword: Word, words: Sequence[Word], scope: Scope) -> Callable[[], None]:
        """Of put, putClose, putPage, putTl, putHd, putClear, and putVerbatim, which stands for a block of $onPut."""
        name = keyword.value.lower()
        steps = [_verbatim(word) for word in words] if name == "putverbatim" else self.steps(words, scope)

        def run() -> None:
            self._last_place = keyword
            for step in steps:
                if isinstance(step, PutFile):
                    self._current = step
                elif self._is_kept(file := self._chosen(keyword)):
                    step(file)
                    self._hand_over(file, keyword)
                else:
                    self._workspace.warn(NO_OUTPUT, keyword)
            if name == "putclose" and self._current:
                self._close(self._current, keyword)
            elif name == "putpage" and self._current and self._current.line:
                self._current.new_line()

        return run

    def _chosen(self, place: Word) -> PutFile:
        if self._current is None:
            raise place.error("no put file is chosen")
        return self._current

    def _is_kept(self, file: PutFile) -> bool:
        return bool(self._workspace.folder) or self.is_read_back or file.name.lower() in _SCREENS

    def _hand_over(self, file: PutFile, place: Word) -> None:
        lines, file.lines = file.lines, []
        if not lines:
            return
        if file.name.lower() in _SCREENS:
            self._show("\n".join(lines))
        else:
            appends = file.is_open or bool(file.setting("ap"))
            self._workspace.write(file.name, "".join(line + "\n" for line in lines), appends, place)
        file.is_open = True

    def _close(self, file: PutFile, place: Word) -> None:
        if file.line:
            file.new_line()
        self._hand_over(file, place)
        file.is_open = False
        file.row = 1

    def close_all(self) -> None:
        for file in self._files.values():
            if self._last_place:
                self._close(file, self._last_place)

    def rename(self, name: str, place: Word) -> None:
        """What is put from now on goes to another file."""
        self._close(self._chosen(place), place)
        self._chosen(place).name = name

    def text(self, words: Sequence[Word], scope: Scope, place: Word) -> Callable[[], str]:
        """Code for the items as one text, as put_utility needs them."""
        steps = self.steps(words, scope)

        def run() -> str:
            draft = PutFile(Symbol("put_utility", "file", place))
            for step in steps:
                if isinstance(step, PutFile):
                    self._current = step
                    continue
                if self._current:
                    settings = self._current.symbol.attributes
                    draft.symbol.attributes.update({name: settings[name] for name in settings if name != "pc"})
                step(draft)
            return draft.line.strip()

        return run

    def steps(self, words: Sequence[Word], scope: Scope) -> list[Step | PutFile]:
        """A file among them is chosen for what follows."""
        steps: list[Step | PutFile] = []
        at = 0
        while at < len(words):
            word = words[at]
            if word.type == "_COMMA":
                at += 1
            elif word.value == "/":
                steps.append(PutFile.new_line)
                at += 1
            elif word.value in ("@", "#"):
                end = operand_end(words, at + 1, takes_conditions=False)
                steps.append(_move(word.value, self._size(words[at + 1 : end], scope)))
                at = end
            elif file := self._file_named(words, at):
                steps.append(file)
                at += 1
            else:
                end = self._item_end(words, at)
                item = parse(list(words[at:end]), "expression")
                field, at = self._field(words, end, scope)
                steps.append(self._item(item, field, scope))
        return steps

    def _item_end(self, words: Sequence[Word], at: int) -> int:
        """A bracket after `i.tl` or a scalar starts the next item."""
        end = operand_end(words, at)
        symbol = self._symbols.by_name.get(words[at].value.lower()) if words[at].type == "NAME" else None
        bare = at + 2 if at + 1 < end and words[at + 1].type == "ATTRIBUTE" else at + 1
        if symbol and bare < end and words[bare].type == "_OPEN":
            is_label = words[bare - 1].value.lower() in (".tl", ".ts")
            return bare if is_label or symbol.domain == () else end
        return end

    def _file_named(self, words: Sequence[Word], at: int) -> PutFile | None:
        symbol = self._symbols.by_name.get(words[at].value.lower()) if words[at].type == "NAME" else None
        if symbol is None or symbol.kind != "file" or (at + 1 < len(words) and words[at + 1].type == "ATTRIBUTE"):
            return None
        return self._files.setdefault(symbol, PutFile(symbol))

    def _size(self, words: Sequence[Word], scope: Scope) -> Callable[[], int]:
        get = self._expressions.value(parse(list(words), "expression"), scope).get

        def size() -> int:
            if not 0 <= (value := get()) <= MAX_WIDTH:
                raise LimitError(f"a width or a position must be between 0 and {MAX_WIDTH:,}")
            return round(value)

        return size

    def _field(self, words: Sequence[Word], at: int, scope: Scope) -> tuple[Callable[[], Field], int]:
        """Reads `:<width:decimals`, of which each part may be missing. Returns its code, and where it ends."""
        justification = None
        sizes: list[Callable[[], int | None]] = []
        while at + 1 < len(words) and words[at].value == ":" and len(sizes) < 2:
            at += 1
            is_justified = words[at].value in JUSTIFICATIONS
            if is_justified:
                justification = JUSTIFICATIONS[words[at].value]
                at += 1
            if at < len(words) and words[at].type in ("NUMBER", "_OPEN", *(() if is_justified else ("NAME",))):
                end = operand_end(words, at, takes_conditions=False)
                sizes.append(self._size(words[at:end], scope))
                at = end
            else:
                sizes.append(lambda: None)
        return lambda: Field(justification, *[size() for size in sizes]), at

    def _item(self, node: Syntax, field: Callable[[], Field], scope: Scope) -> Step:
        if node.kind == "conditional":
            holds = self._expressions.all_of(node.children[1:], scope).get
            inner = node.children[0]
            if self._text_item(inner, scope):
                step = self._item(inner, field, scope)
                return lambda file: step(file) if holds() else None
        elif found := self._text_item(node, scope):
            kind, text = found
            return lambda file: file.text(text(), kind, field())
        value = self._expressions.truth(node, scope)
        get = value.get
        if value.is_set:
            return lambda file: file.text("YES" if get() else "NO", "s", field())

        def number(file: PutFile) -> None:
            result = get()
            if name := self._symbols.acronyms.get(result):
                file.text(name, "n", field())
            else:
                file.number(result, field())

        return number

    def _text_item(self, node: Syntax, scope: Scope) -> tuple[str, Callable[[], str]] | None:
        """Of an item that is no number: which settings apply to it, and its code."""
        if node.kind == "string":
            return "t", lambda: node.start.value[1:-1]
        if node.kind != "reference" or not node.attribute:
            return None
        attribute, texts = node.attribute, self._symbols.texts
        if node.name == "system" and node.name not in self._symbols.by_name:
            return "t", lambda: self._system_text(node)
        symbol = self._symbols.find(node.start)
        if attribute == "ts":
            return "t", lambda: symbol.text
        if symbol.kind == "model" and attribute in ("tmodstat", "tsolstat"):
            which = "modelstat" if attribute == "tmodstat" else "solvestat"
            return "t", lambda: _status_text(which, symbol.get(which, ()))
        if attribute not in ("tl", "te", "tn"):
            return None
        named = node.children or [node._replace(words=node.words[:1])]
        getters = [index.get for index in self._expressions.indexer.indices(named, scope)]

        def text() -> str:
            key = tuple([get() for get in getters])
            if MISSING in key:
                return ""
            if attribute == "tn":
                return f"{symbol.name}({','.join(repr(texts[label]) for label in key)})"
            labels = ".".join([texts[label] for label in key])
            return symbol.element_texts.get(key, labels) if attribute == "te" else labels

        return "l" if attribute == "tl" else "t", text

    def _system_text(self, node: Syntax) -> str:
        if node.attribute in ("rdate", "rtime"):
            return time.strftime("%m/%d/%y" if node.attribute == "rdate" else "%H:%M:%S")
        model = self._symbols.universe.declared_at.line.file
        return constant(f"system.{node.attribute}", node.start.line, model) or ""


def _status_text(which: str, code: float) -> str:
    return f"{code:g} {_STATUS_TEXTS[which].get(int(code), '')}".strip() if math.isfinite(code) else "NA"


def _verbatim(word: Word) -> Step:
    return PutFile.new_line if word.value == "/" else lambda file: file.raw(word.value[1:-1])


def _move(sign: str, position: Callable[[], int]) -> Step:
    """@ goes to a column, and # forward to a row."""

    def move(file: PutFile) -> None:
        if sign == "@":
            file.column = max(position() - 1, 0)
        else:
            for _ in range(position() - file.row):
                file.new_line()

    return move
