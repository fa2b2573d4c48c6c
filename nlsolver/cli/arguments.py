"""Flags that several commands share."""

import argparse
import os
import re
from collections.abc import Iterable
from dataclasses import fields
from functools import partial
from typing import NoReturn

from nlsolver.errors import InputError, nearest_hint
from nlsolver.options import Options, OptionValue, parse_option
from nlsolver.parsers.source import check_writable, split_extension

# The options that `--help` lists. Every other one is a flag too.
_LISTED = {
    "time_limit": "SECONDS",
    "gap": "GAP",
    "abs_gap": "GAP",
    "node_limit": "N",
    "memory_limit": "MB",
    "method": "NAME",
    "threads": "N",
    "scheduler": "ADDRESS",
    "checkpoint": "FILE",
    "seed": "N",
    "explain": "",
    "marginals": "",
    "solutions": "K",
}
HELP_WIDTH = 78  # to ask the terminal, argparse would load shutil and three compression modules at every start
_DEFINITION = re.compile(r"([A-Za-z]\w*)=(.*)", re.ASCII)


class Parser(argparse.ArgumentParser):
    """Reports bad usage as an InputError, and takes flags and file names in any order."""

    def __init__(
        self,
        command: str,
        description: str | None,
        *,
        usage: str | None = None,
        epilog: str | None = None,
        add_help: bool = True,
    ) -> None:
        super().__init__(
            f"nlsolve {command}".strip(),
            usage,
            description,
            epilog,
            formatter_class=partial(argparse.RawDescriptionHelpFormatter, width=HELP_WIDTH),
            add_help=add_help,
            allow_abbrev=False,
        )

    def error(self, message: str) -> NoReturn:
        raise InputError(message, hint=f"See {self.prog} --help.")

    def add_definition_flag(self) -> None:
        """For a command that reads a `model`. Any --NAME=value that is not a flag then counts as --define."""
        text = "set %%NAME%% in a GAMS model; so does --NAME=VALUE"
        self.add_argument("--define", action="append", default=[], metavar="NAME=VALUE", help=text)

    def read(self, arguments: list[str]) -> argparse.Namespace:
        """With `add_definition_flag`, the result has `definitions`, and `solver_flags` for those that are flags."""
        takes_definitions = "--define" in self._option_string_actions
        end = arguments.index("--") if "--" in arguments else len(arguments)
        words: list[str] = []
        unknown: list[str] = []
        for word in arguments[:end]:
            if not word:
                raise InputError("an argument is empty", hint="Is a shell variable not set?")
            if word.startswith("--") and (flag := word.partition("=")[0]) not in self._option_string_actions:
                if not (takes_definitions and _DEFINITION.match(word[2:])):
                    raise self._unknown(flag)
                unknown.append(flag)
                word = f"--define={word[2:]}"
            words.append(word)
        given = self.parse_intermixed_args(words + arguments[end:])
        if takes_definitions:
            if unknown and split_extension(given.model)[1] != ".gms":
                raise self._unknown(unknown[0])
            given.definitions = dict(map(_definition, given.define))
            given.solver_flags = frozenset(word[2:].partition("=")[0] for word in words if re.match(r"--\w+=", word))
        return given

    def _unknown(self, flag: str) -> InputError:
        hint = nearest_hint(flag, list(self._option_string_actions))
        return InputError(f"unknown flag {flag}", hint=hint or f"See {self.prog} --help.")


def _definition(text: str) -> tuple[str, str]:
    found = _DEFINITION.fullmatch(text)
    if not found:
        raise InputError(f"cannot read --define {text!r}", hint="Write --define NAME=VALUE, on one line.")
    return found[1], found[2]


def add_option_flags(parser: Parser) -> None:
    for option in fields(Options):
        text = option.metadata["help"].rstrip(".")
        text = text[0].lower() + text[1:]
        if choices := option.metadata["choices"]:
            text += ": " + ", ".join(choices)
        flag = option.name.replace("_", "-")
        text = text.replace("%", "%%") if option.name in _LISTED else argparse.SUPPRESS
        if option.type is bool:
            switch = partial(parser.add_argument, dest="settings", action="append_const")
            switch(f"--{flag}", const=f"{option.name}=true", help=text)
            switch(f"--no-{flag}", const=f"{option.name}=false", help=argparse.SUPPRESS)
        else:
            as_setting, metavar = f"{option.name}={{}}".format, _LISTED.get(option.name, "VALUE")
            flags = ["-t", f"--{flag}"] if option.name == "time_limit" else [f"--{flag}"]
            parser.add_argument(*flags, dest="settings", action="append", type=as_setting, metavar=metavar, help=text)
    parser.add_argument(
        "--option", dest="settings", action="append", metavar="NAME=VALUE", help="any option; nlsolve -= lists them"
    )
    parser.add_argument("--options", metavar="FILE", help="read options from a file, one a line")


def given_settings(given: argparse.Namespace) -> dict[str, OptionValue]:
    """The options that the user has set. Flags win over the option file."""
    settings = {}
    if given.options:
        from nlsolver.parsers.option_file import read_options

        settings = read_options(given.options)
    return settings | parse_assignments(given.settings or [])


def parse_assignments(assignments: Iterable[str]) -> dict[str, OptionValue]:
    settings = {}
    for assignment in assignments:
        name, equals, text = assignment.partition("=")
        if not equals:
            raise InputError(f"option {name} has no value", hint=f"Write {name}=VALUE.")
        name, value = parse_option(name, text)
        settings[name] = value
    return settings


def check_output(path: str, inputs: Iterable[str | None]) -> None:
    """Refuses, before any work is done, a path that cannot be written or that is one of the inputs."""
    if os.path.isfile(path) and any(os.path.samefile(path, item) for item in inputs if item and os.path.exists(item)):
        raise InputError("this is also an input, and would be lost", file=path, hint="Name another file to write.")
    check_writable(path)
