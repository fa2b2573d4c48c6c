"""Shows a model's structure without solving it: sizes, blocks and their curvature, bounds and coefficient ranges."""

import json
import math
from collections import Counter
from collections.abc import Iterator, Sequence

from nlsolver import parsers
from nlsolver.cli.arguments import Parser, check_output, given_settings
from nlsolver.explain.inspection import Report, inspect_problem
from nlsolver.options import Options
from nlsolver.output.log import printable
from nlsolver.parsers.source import write_whole, writing_later
from nlsolver.wording import count

_MAX_LISTED = 15
_MAX_NAMES = 6
_RANGES = {"constraints": "constraints", "objective": "objective", "sides": "right-hand sides", "bounds": "bounds"}


def main(arguments: list[str]) -> int:
    parser = Parser("inspect", __doc__)
    parser.add_argument("model", metavar="MODEL", help="the model")
    parser.add_argument("data", metavar="DATA", nargs="*", default=[], help="its AMPL data files")
    parser.add_argument("--json", metavar="FILE", help="write everything as JSON; - is standard output")
    parser.add_argument("--all", action="store_true", help=f"list every block and bound, not only {_MAX_LISTED}")
    parser.add_argument("--no-presolve", action="store_true", help="keep every variable and constraint as read")
    parser.add_argument("--option", dest="settings", action="append", metavar="NAME=VALUE", help="any lago option")
    parser.add_argument("--options", metavar="FILE", help="read options from a file, one a line")
    parser.add_definition_flag()
    given = parser.read(arguments)
    options = Options.of(given_settings(given) | {"time_limit": math.inf, "memory_limit": math.inf})
    if given.json not in (None, "-"):
        check_output(given.json, [given.model, *given.data, given.options])
    with writing_later(given.json):
        report = inspect_problem(
            parsers.read(given.model, *given.data, definitions=given.definitions), options, not given.no_presolve
        )
    if given.json == "-":
        print(json.dumps(report, allow_nan=False))
        return 0
    if given.json:
        with write_whole(given.json) as file:
            file.write(json.dumps(report, indent=1, allow_nan=False) + "\n")
    print(printable("\n\n".join(_sections(report, None if given.all else _MAX_LISTED))))
    return 0


def _sections(report: Report, most: int | None) -> Iterator[str]:
    sizes = [report[key] for key in ("sizes", "presolved_sizes") if key in report]
    rows = [
        (key.replace("_", " "), *(str(one[key]) for one in sizes)) for key in sizes[0] if any(s[key] for s in sizes)
    ]
    yield _table((report["model"] or "Model", "as read", "presolved")[: 1 + len(sizes)], rows)
    ranges = [
        (label, f"{found['least']:.3g} in {found['least_in']}", f"{found['greatest']:.3g} in {found['greatest_in']}")
        for key, label in _RANGES.items()
        if (found := report["ranges"][key])
    ]
    yield _table(("Coefficients", "least", "greatest"), ranges)
    if report["infeasible"]:
        yield f"The model is infeasible: {report['infeasible']}. To see why, solve it with --explain."
        return
    if report["decomposition"]:
        yield _decomposition(report["decomposition"], most)
    yield from _blocks(report, most) if report["blocks"] else ["The model has no nonlinear blocks."]
    yield _bounds(report["bounds"], most)
    if unbounded := report["unbounded_nonconvex"]:
        rows = [(one["name"], _interval(one["guess"])) for one in unbounded]
        advice = "Give these bounds: without them --method lago has to guess, and a proof may be out of reach."
        yield _table(("Unbounded nonconvex variable", "guess"), rows, most) + "\n" + advice


def _decomposition(found: Report, most: int | None) -> str:
    rows = [
        (
            str(number),
            str(len(block["constraints"])),
            str(len(block["variables"])),
            _names(block["variables"], most and 2),
        )
        for number, block in enumerate(found["blocks"], 1)
    ]
    links = _names(found["linking_variables"], most and _MAX_NAMES) or "none"
    master = count(len(found["master_constraints"]), "constraint")
    table = _table(("Decomposition block", "constraints", "variables", "such as"), rows, most)
    return f"{table}\nLinking variables: {links}. The master problem has {master}."


def _blocks(report: Report, most: int | None) -> Iterator[str]:
    blocks, found = report["blocks"], report["underestimators"]
    kinds = Counter((block["kind"], _curvature(block)) for block in blocks)
    yield _table(("Blocks", "curvature", "count"), [(*key, str(number)) for key, number in sorted(kinds.items())])
    rows = [
        (
            _names(block["constraints"], 2 if most else None),
            block["kind"],
            _curvature(block),
            _names(block["variables"], most and _MAX_NAMES),
        )
        for block in sorted(blocks, key=lambda block: -len(block["variables"]))
    ]
    yield _table(("Block in", "kind", "curvature", "variables"), rows, most)
    verdict = "a proof" if found["are_exact"] else "no proof"
    yield (
        _table(("Sides of blocks", "count"), [(how, str(number)) for how, number in found["sides"].items()])
        + f"\n{found['quadratic']} quadratic and {found['alpha']} alpha-underestimators. "
        + f"The bound of --method lago would be {verdict}."
    )


def _bounds(bounds: Report, most: int | None) -> str:
    kept = {name: one for name, one in bounds.items() if one["after"]}
    changed = [name for name, one in kept.items() if one["after"] != one["before"]]
    changed.sort(key=lambda name: _width(kept[name]["after"]) / (_width(kept[name]["before"]) or 1))
    summary = f"Box reduction tightens {len(changed)} of {count(len(kept), 'variable')}."
    if len(kept) < len(bounds):
        summary += f" Presolve removes {len(bounds) - len(kept)} more."
    rows = [(name, _interval(kept[name]["before"]), _interval(kept[name]["after"])) for name in changed]
    return _table(("Bounds", "before", "after"), rows, most) + "\n" + summary if rows else summary


def _curvature(block: Report) -> str:
    return str(block["curvature"]) + ("" if block["curvature_is_proven"] or block["curvature"] == "unknown" else "?")


def _names(names: list[str], most: int | None) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if most and len(names) > most else "")


def _width(ends: list[float | None]) -> float:
    return (1e20 if ends[1] is None else ends[1]) - (-1e20 if ends[0] is None else ends[0])


def _interval(ends: list[float | None]) -> str:
    lower, upper = (text if end is None else f"{end:.6g}" for end, text in zip(ends, ("-inf", "inf"), strict=True))
    return f"[{lower}, {upper}]"


def _table(heading: Sequence[str], rows: Sequence[Sequence[str]], most: int | None = None) -> str:
    shown = [heading, *((f"  {row[0]}", *row[1:]) for row in rows[:most])]
    widths = [min(max(map(len, cells)), 40) for cells in zip(*shown, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in shown]
    rest = len(rows) + 1 - len(shown)
    return "\n".join([*lines, f"  and {rest} more; --all lists them"] if rest else lines)
