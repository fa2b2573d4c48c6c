"""Plug-ins: the named and switchable entries in the lists of reductions, handlers, separators and heuristics."""

from collections.abc import Iterable
from typing import Generic, NamedTuple, TypeVar

from nlsolver.options import Options

Action = TypeVar("Action")


class Plugin(NamedTuple, Generic[Action]):
    name: str  # in `--statistics` and in the option `disable`; unique among all lists
    action: Action
    option: str = ""  # a switch of its own in `Options`, beside `disable`

    def is_on(self, options: Options) -> bool:
        return self.name not in options.disabled and (not self.option or getattr(options, self.option))


def switched_on(plugins: Iterable[Plugin[Action]], options: Options) -> list[Plugin[Action]]:
    return [plugin for plugin in plugins if plugin.is_on(options)]
