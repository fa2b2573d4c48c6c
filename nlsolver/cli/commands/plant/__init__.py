"""Designs a cogeneration plant for full and part load.

commands:
  generate   write the model as .gms, .nl or .osil
  solve      find the design of least cost
  evaluate   run a fixed design under other loads or costs
  costs      compare the designs that different cost models lead to
  points     turn a measured load profile into operating points

Each has its own --help. Without a CONFIG.toml, the plant is the paper's.
"""

from nlsolver.cli.arguments import Parser
from nlsolver.errors import InputError, nearest_hint


def main(arguments: list[str]) -> int:
    from nlsolver.cli.commands.plant.commands import COMMANDS

    if not arguments or arguments[0] in ("-h", "--help"):
        Parser("plant", __doc__, usage="nlsolve plant COMMAND ...").print_help()
        return 0
    name, *rest = arguments
    if name not in COMMANDS:
        hint = nearest_hint(name, list(COMMANDS)) or f"The commands are {', '.join(COMMANDS)}."
        raise InputError(f"unknown command plant {name}", hint=hint)
    return COMMANDS[name](Parser(f"plant {name}", COMMANDS[name].__doc__), rest)
