"""The dollar options that move data while the program is compiled: $gdxIn, $load, $unload, $clear and the like."""

from nlsolver.parsers.gams.data.transfer import TRANSFERABLE, Item, Loader, Manner, read_items, unloaded, whole
from nlsolver.parsers.gams.exchange.desk import Desk
from nlsolver.parsers.gams.exchange.records import Dataset, MemoryDataset
from nlsolver.parsers.gams.preprocessor.conditions import split_word, unquote
from nlsolver.parsers.gams.preprocessor.lines import Line
from nlsolver.parsers.gams.state.symbols import Symbols
from nlsolver.parsers.gams.syntax.scanner import Word


class Directives:
    def __init__(self, symbols: Symbols, desk: Desk) -> None:
        self._symbols = symbols
        self._desk = desk
        self._input: Dataset | None = None
        self._output: tuple[str, MemoryDataset, Line] | None = None

    def carry_out(self, option: str, text: str, line: Line) -> None:
        """`option` is one of the preprocessor's DATA_OPTIONS."""
        place = Word("", "", line, 0)
        text = text.strip().rstrip("; ")
        if option == "gdxin":
            self._input = self._desk.dataset(unquote(text), line) if text else None
        elif option == "gdxout":
            self.close_output()
            self._output = (unquote(text), MemoryDataset(), line) if text else None
        elif option in ("clear", "kill"):
            self._clear(read_items(text, self._symbols, place), forgets_data=option == "kill")
        elif option == "unload":
            self._unload(text, place)
        elif option == "gdxunload":
            name, rest = split_word(text)
            self._desk.unload(name, unloaded(self._symbols, read_items(rest, self._symbols, place)), line)
        elif option.startswith("gdxload"):
            name, rest = split_word(text)
            dataset = self._desk.dataset(name, line)
            items = read_items(rest, self._symbols, place) or self._all_in(dataset)
            self._load(dataset, "", items, place)
        elif self._input is None:
            raise line.error(f"${option} needs an open GDX file", hint="Put $gdxIn FILE before it.")
        else:
            self._load(self._input, option.removeprefix("load"), read_items(text, self._symbols, place), place)

    def close_output(self) -> None:
        if self._output:
            self._desk.unload(*self._output)
            self._output = None

    def _all_in(self, dataset: Dataset) -> list[Item]:
        names = {name.lower() for name in dataset.names()}
        symbols = dict.fromkeys(self._symbols.by_name.values())
        return [whole(symbol) for symbol in symbols if symbol.kind in TRANSFERABLE and symbol.name.lower() in names]

    def _load(self, dataset: Dataset, variant: str, items: list[Item], place: Word) -> None:
        """`variant` holds "dc" to check the domain, and ends in "m" to merge or "r" to replace."""
        modes = place.line.modes
        replaces = variant.endswith("r") or ("multir" in modes and not variant.endswith("m"))
        merges = not replaces and (variant.endswith("m") or "multi" in modes)
        manner = Manner(merges, checks_domain="dc" in variant or "filtered" not in modes)
        for item in items:
            symbol = item.symbol
            if symbol.has_data and not (replaces or merges or item.attribute):
                raise place.error(f"{item.name} has data already", "Use $loadM to add to it, or $loadR to replace it.")
            members = set(symbol.data.entries) if symbol.kind == "set" else set()
            Loader(self._symbols, self._desk.workspace, dataset, manner, place).load(item)
            symbol.has_data = True
            if members - symbol.data.entries.keys():
                self._symbols.drop_outside_domains()

    def _unload(self, text: str, place: Word) -> None:
        if self._output is None:
            self._desk.workspace.warn("$unload is skipped: no $gdxOut is open", place)
            return
        more = unloaded(self._symbols, read_items(text, self._symbols, place))
        dataset = self._output[1]
        for label in more.labels():
            dataset.label(label)
        for records in filter(None, map(more.get, more.names())):
            dataset.add(records)

    def _clear(self, items: list[Item], forgets_data: bool) -> None:
        for item in items:
            item.symbol.clear()
            item.symbol.has_data = not forgets_data
