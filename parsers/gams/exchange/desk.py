"""A program's dealings with the outside: the data files that it reads and writes, and the commands that it gives.

No command ever runs. The work of csv2gdx and gdxxrw is done here, in memory. Other commands are skipped, and are an
error only where the program goes on to use what the command would have made.
"""

import os
import re
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from nlsolver.errors import InputError
from nlsolver.parsers.files.commands import Commands, located, split_command
from nlsolver.parsers.files.workspace import NO_OUTPUT, Place, Workspace
from nlsolver.parsers.source import read_text

if TYPE_CHECKING:  # every GAMS file loads this module, and few need records
    from nlsolver.parsers.gams.exchange.records import Dataset

_WORKBOOK_ENDINGS = (".xlsx", ".xls", ".xlsm")
# Patterns, left to be compiled on first use.
_ARGUMENT = r"""(?:(\w+)\s*=\s*)?((?:"[^"]*"|'[^']*'|\([^)]*\)|[^\s"'])*)"""
_REDIRECTION = r"""\s[12]?>>?\s*(?:"[^"]*"|\S+)"""
_OPTION_FILE = r"(?i)\.op[t0-9]$"
_CHANGES_THE_MODEL = r"(?im)^\s*(indic|feasopt|objnabstol|multobj)\b"


class Desk:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self._commands = Commands(workspace)
        self._datasets: dict[str, Dataset] = {}

    # Files

    def find(self, name: str, endings: Sequence[str], place: Place, folders: Sequence[str] = ()) -> str | None:
        return self._commands.find(name, [*folders, self.workspace.home], endings, place)

    def echo(self, name: str, text: str, appends: bool, place: Place) -> None:
        if re.search(_OPTION_FILE, name) and (found := re.search(_CHANGES_THE_MODEL, text)):
            self.workspace.warn(f"{found[1]} in {name} changes the model in GAMS, and has no effect here", place)
        self.workspace.write(name, text, appends, place)
        self._commands.note_made(name)

    def written(self, name: str, endings: Sequence[str], place: Place) -> str | None:
        return self._commands.written(name, endings, place)

    def has_dataset(self, name: str) -> bool:
        return self.workspace.normal_name(name).lower() in self._datasets

    def dataset(self, name: str, place: Place) -> "Dataset":
        """The content of a GDX file: one that the program has made, or else one on disk."""
        for candidate in (name, _with_ending(name)):
            if self.has_dataset(candidate):
                self._commands.check_fresh(candidate, place)
                return self._datasets[self.workspace.normal_name(candidate).lower()]
        from nlsolver.parsers.gams.exchange.gdx import GdxFile

        with located(place):
            return GdxFile(self._existing(_with_ending(name), (".gdx",), place))

    def _existing(self, name: str, endings: Sequence[str], place: Place) -> str:
        path = self.find(name, endings, place)
        if path is None:
            raise InputError(f"cannot find the file {name}", hint="Put it beside the model.")
        return path

    def _text(self, name: str, endings: Sequence[str], place: Place) -> tuple[str, str]:
        """The path and the text of a file, which the program itself may have written."""
        if (text := self.written(name, endings, place)) is not None:
            return name, text
        path = self._existing(name, endings, place)
        return path, read_text(path)

    def keep(self, name: str, dataset: "Dataset") -> None:
        self._datasets[self.workspace.normal_name(_with_ending(name)).lower()] = dataset
        self._commands.note_made(_with_ending(name))

    def unload(self, name: str, dataset: "Dataset", place: Place) -> None:
        """Keeps the data for a later load, and writes it if there is an output folder."""
        self.keep(name, dataset)
        if self.workspace.folder is None:
            self.workspace.warn(NO_OUTPUT, place)
            return
        from nlsolver.parsers.gams.exchange.gdx import gdx_bytes

        try:
            self.workspace.save(_with_ending(name), gdx_bytes(dataset, self.workspace.folder.path), place)
        except InputError as error:
            self.workspace.warn(f"{name} is not written: {error.message}. {error.hint}".strip(), place)
        except OSError as error:
            self.workspace.warn(f"{name} is not written: {error.strerror}", place)

    # Commands

    def error_level(self, place: Place) -> float:
        return self._commands.exit_code("errorLevel", place)

    def command(self, text: str, place: Place) -> None:
        text = text.strip().removesuffix(";").strip()
        if len(text) > 1 and text[0] == text[-1] and text[0] in "'\"" and not re.match(r'"[^"]*\.exe"\s', text):
            text = text[1:-1]
        program, arguments = split_command(text)
        if program in ("csv2gdx", "gdxxrw"):
            with located(place):
                if self._convert(program, re.sub(_REDIRECTION, "", f" {arguments}"), place):
                    self._commands.note_success()
                    return
        self._commands.skip(program, arguments, place)

    def _convert(self, program: str, arguments: str, place: Place) -> bool:
        """Whether the command reads data. The other use of gdxxrw is to export a GDX file."""
        if program == "gdxxrw" and re.match(r"""\s*(i(nput)?\s*=\s*)?("[^"]*\.gdx"|\S*\.gdx\b)""", arguments, re.I):
            return False
        files, settings = self._arguments(arguments, place)
        options = dict(settings)
        source = options.get("i") or options.get("input") or (files.pop(0) if files else "")
        if source.lower().endswith(".gdx") or options.get("o", "").lower().endswith(_WORKBOOK_ENDINGS):
            return False
        target = options.get("o") or options.get("output") or (files.pop(0) if files else "")
        if not source:
            raise InputError(f"{program} needs the name of a file")
        if files:
            raise InputError(f"{program} cannot use the argument {files[0]}", hint="Quote a name that holds a blank.")
        warn = partial(self.workspace.warn, place=place)
        if program == "csv2gdx":
            from nlsolver.parsers.gams.exchange.csv2gdx import convert_csv

            dataset = convert_csv(*self._text(source, (".csv",), place), settings, warn)
        else:
            from nlsolver.parsers.files.sheets import Workbook
            from nlsolver.parsers.gams.exchange.gdxxrw import convert_workbook

            book = Workbook(self._existing(source, _WORKBOOK_ENDINGS, place))
            dataset = convert_workbook(book, settings, warn)
        stem = os.path.splitext(source.replace("\\", "/"))[0]
        for name in [target] if target else [stem, os.path.basename(stem)]:
            self.keep(name if target else f"{name}.gdx", dataset)
        return True

    def _arguments(self, text: str, place: Place, is_nested: bool = False) -> tuple[list[str], list[tuple[str, str]]]:
        """The plain words, and the pairs of name=value. `@file` stands for the arguments in that file."""
        files: list[str] = []
        settings: list[tuple[str, str]] = []
        for name, written in re.findall(_ARGUMENT, text):
            value = re.sub(r""""([^"]*)"|'([^']*)'""", lambda quoted: quoted[1] or quoted[2] or "", written)
            if name:
                settings.append((name.lower(), value))
            elif value.lower() in ("checkdate", "usecom"):
                continue
            elif value.startswith("@") and not is_nested:
                lines = self._text(value[1:], (".txt",), place)[1].split("\n")
                content = " ".join(line for line in lines if not line.lstrip().startswith("*"))
                more_files, more_settings = self._arguments(content, place, is_nested=True)
                files += more_files
                settings += more_settings
            elif value:
                files.append(value)
        return files, settings


def _with_ending(name: str) -> str:
    name = name.strip()
    return name if os.path.splitext(name)[1][1:].isalpha() else f"{name}.gdx"
