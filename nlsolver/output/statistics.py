"""The table that `--statistics` prints."""

from collections.abc import Sequence

from nlsolver.result import PluginKind, Tally


def statistics_table(tallies: Sequence[Tally]) -> str:
    """One line for each plug-in that was called: by kind, and the costliest first."""
    kinds = list(PluginKind)
    lines = [f"{'Kind':10} {'Plug-in':24} {'Calls':>9} {'Work':>9} {'Seconds':>9} {'Found':>9}"]
    for tally in sorted(tallies, key=lambda tally: (kinds.index(tally.kind), -tally.seconds)):
        figures = f"{tally.calls:9} {tally.work:9.3f} {tally.seconds:9.3f} {tally.found:9}"
        lines.append(f"{tally.kind:10} {tally.name:24} {figures}")
    return "\n".join(lines)
