"""The list of options, for `nlsolve -=` and, run as a module, for the table in docs/options.md."""

import math
import sys
import textwrap
from dataclasses import Field, fields

from nlsolver.options import Options, OptionValue, allowed_values
from nlsolver.parsers.source import read_text, write_whole

_MARK = "<!-- `make options-page` writes the rest of this page from nlsolver/options.py. -->\n"


def as_text() -> str:
    width = max(len(option.name) for option in fields(Options)) + 2
    return "\n".join(
        textwrap.fill(
            f"{option.name:{width}}{option.metadata['help']} "
            f"{allowed_values(option).capitalize()}; default {_default(option)}.",
            79,
            subsequent_indent=" " * width,
        )
        for option in sorted(fields(Options), key=lambda option: option.name)
    )


def as_markdown() -> str:
    rows = [
        [f"`{option.name}`", _default(option), allowed_values(option), option.metadata["help"].replace("|", r"\|")]
        for option in fields(Options)
    ]
    heading = "| Option | Default | Values | Meaning |\n|---|---|---|---|\n"
    return heading + "".join(f"| {' | '.join(row)} |\n" for row in rows)


def _default(option: Field[OptionValue]) -> str:
    if option.default == math.inf:
        return "no limit"
    return f"{option.default:g}" if isinstance(option.default, float) else str(option.default).lower() or "none"


if __name__ == "__main__":
    introduction = read_text(sys.argv[1]).partition(_MARK)[0]
    with write_whole(sys.argv[1]) as page:
        page.write(f"{introduction}{_MARK}\n{as_markdown()}")
