"""The commands of `nlsolve plant`."""

import argparse
import os
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import replace

from nlsolver import parsers
from nlsolver.checkpoint.file_format import read_checkpoint
from nlsolver.cli.arguments import Parser, add_option_flags, check_output, given_settings
from nlsolver.cli.commands.plant import tables, wording
from nlsolver.cli.commands.plant.report import cost_study_report, report
from nlsolver.cli.session import Session
from nlsolver.errors import InputError
from nlsolver.formulation.fingerprints import model_fingerprint
from nlsolver.model.problem import Problem
from nlsolver.models.cogeneration import studies
from nlsolver.models.cogeneration.config import Config
from nlsolver.models.cogeneration.config_file import points_text, read_config
from nlsolver.models.cogeneration.design import read_design, write_design
from nlsolver.models.cogeneration.outcome import Outcome
from nlsolver.models.cogeneration.plant import build
from nlsolver.output.log import Log, printable
from nlsolver.parsers.source import write_whole
from nlsolver.result import Result, Status
from nlsolver.wording import count

_MOST_POINTS = 100


def generate(parser: Parser, arguments: list[str]) -> int:
    """Writes the plant model in the format that FILE's extension names: .gms, .nl or .osil."""
    _add_config(parser)
    parser.add_argument("-o", "--output", metavar="FILE", required=True, help="the file to write")
    given = parser.read(arguments)
    check_output(given.output, [given.config])
    config = read_config(given.config)
    parsers.write(build(config).model.problem(), given.output)
    if reasons := _beyond_reach(config):
        Log(sys.stdout).warn(reasons)
    return 0


def solve(parser: Parser, arguments: list[str]) -> int:
    """Finds the design of least cost. The search stops after 120 seconds, unless --time-limit says otherwise."""
    _add_config(parser)
    parser.add_argument("--design", metavar="FILE.json", help="save the design, for nlsolve plant evaluate")
    _add_solving_flags(parser)
    given = parser.read(arguments)
    _check_outputs([given.report, given.design], [given.config, given.options])
    config, solver = read_config(given.config), _Solver(given, time_limit=120.0)
    if reasons := _beyond_reach(config):
        _say(reasons)
        return 0
    result, outcome = studies.optimise(_as_checkpointed(config, given), solver)
    if outcome is None:
        _say(wording.why_no_design(result))
        return solver.exit_code
    if given.design:
        write_design(outcome.design, given.design)
    _present(outcome, "Plant design", result, given.report)
    return solver.exit_code


def evaluate(parser: Parser, arguments: list[str]) -> int:
    """Runs a saved design at the points and costs of a plant file. Each point gets up to 30 seconds."""
    parser.add_argument("design", metavar="DESIGN.json", help="as saved by nlsolve plant solve --design")
    _add_config(parser)
    _add_solving_flags(parser)
    given = parser.read(arguments)
    _check_outputs([given.report], [given.design, given.config, given.options])
    design, config, solver = read_design(given.design), read_config(given.config), _Solver(given, time_limit=30.0)
    outcome = studies.evaluate(design, config, solver)
    _present(outcome, "Plant evaluation", None, given.report)
    return solver.exit_code


def costs(parser: Parser, arguments: list[str]) -> int:
    """Designs the plant under each cost model (A and B, unless the file lists several) and under their average.

    Then costs every design with every model. Each design gets up to 60 seconds.
    """
    _add_config(parser)
    _add_solving_flags(parser)
    given = parser.read(arguments)
    _check_outputs([given.report], [given.config, given.options])
    config, solver = read_config(given.config), _Solver(given, time_limit=60.0)
    if reasons := _beyond_reach(config):
        _say(reasons)
        return 0
    study = studies.compare_cost_models(config, solver)
    if study.outcomes:
        if given.report:
            with write_whole(given.report) as stream:
                stream.write(cost_study_report(study))
        _say("\n" + tables.cost_study(study).text())
    for name in study.results.keys() - study.outcomes.keys():
        _say(wording.why_no_design(study.results[name]))
    return solver.exit_code


def points(parser: Parser, arguments: list[str]) -> int:
    """Writes operating points, as a plant file, that keep the peak and the yearly energy of a load profile."""
    from nlsolver.models.cogeneration.loads.load_file import read_profile
    from nlsolver.models.cogeneration.loads.load_map import operating_points, rounded

    roles = ("power", "steam", "hours")
    parser.add_argument("loads", metavar="LOADS.csv", help="one row for each time step")
    parser.add_argument("-n", type=int, default=4, help="the number of points (4)")
    parser.add_argument("-o", "--output", metavar="FILE.toml", help="instead of standard output")
    for role in roles:
        parser.add_argument(f"--{role}", metavar="HEADING", help=f"the column of {role}, if it is not recognised")
    parser.add_argument("--decimal", choices=("point", "comma"), help="the decimal mark, if the file leaves it open")
    given = parser.read(arguments)
    if not 1 <= given.n <= _MOST_POINTS:
        raise InputError(f"-n must be from 1 to {_MOST_POINTS}, not {given.n}")
    _check_outputs([given.output], [given.loads])
    names = {role: name for role in roles if (name := getattr(given, role))}
    profile = read_profile(given.loads, names, {"point": ".", "comma": ","}.get(given.decimal, ""))
    text = points_text(rounded(operating_points(profile.power, profile.steam, profile.hours, given.n)))
    if given.output:
        with write_whole(given.output) as stream:
            stream.write(text)
    else:
        print(text, end="")
    columns = ", ".join(f"{role} from {heading!r}" for role, heading in profile.headings.items())
    summary = (
        f"Read {count(len(profile.power), 'row')} as {profile.hours.sum():.0f} hours of a year: {columns}. "
        f"Peak {profile.power.max():g} MW, {profile.power @ profile.hours / 1000:.1f} GWh a year."
    )
    print(printable(summary), file=sys.stderr)
    return 0


COMMANDS: dict[str, Callable[[Parser, list[str]], int]] = {
    command.__name__: command for command in (generate, solve, evaluate, costs, points)
}


class _Solver:
    """Solves with the log and the user's options. The time limit is for each solve; Ctrl-C skips those to come."""

    def __init__(self, given: argparse.Namespace, time_limit: float) -> None:
        self._settings = {"time_limit": time_limit} | given_settings(given)
        self._log = Log(sys.stdout, given.quiet)
        self.exit_code = 0

    def __call__(self, problem: Problem) -> Result:
        if self.exit_code:
            return Result(Status.INTERRUPTED, "minimize")
        session = Session(self._settings, time.perf_counter(), self._log)
        session.prints_answers = False
        with session.watchdog:
            result = session.solve_once(problem)
        self.exit_code = session.exit_code
        return result


def _as_checkpointed(config: Config, given: argparse.Namespace) -> Config:
    """Release 0.1.0 built the model without pinch rows, and its checkpoints resume only on that model."""
    path = str(given_settings(given).get("checkpoint", ""))
    if not os.path.isfile(path):
        return config
    earlier = replace(config, has_pinch_rows=False)
    try:
        saved = read_checkpoint(path, model_fingerprint(build(earlier).model.problem()))
    except InputError:  # the solve reports it, unless the file is of today's model
        return config
    return config if saved is None else earlier


def _add_config(parser: Parser) -> None:
    parser.add_argument("config", metavar="CONFIG.toml", nargs="?", help="the plant file; by default the paper's case")


def _add_solving_flags(parser: Parser) -> None:
    parser.add_argument("--report", metavar="FILE.html", help="write the results and their diagrams as a page")
    parser.add_argument("-q", "--quiet", action="store_true", help="print no log")
    add_option_flags(parser)


def _check_outputs(outputs: Sequence[str | None], inputs: Sequence[str | None]) -> None:
    paths = [path for path in outputs if path]
    if len(set(paths)) < len(paths):
        raise InputError("two outputs have this name", file=paths[0], hint="Give each its own.")
    for path in paths:
        check_output(path, inputs)


def _beyond_reach(config: Config) -> str:
    reasons = [reason for point, _ in config.loads() if (reason := studies.beyond_reach(config, point))]
    return f"{wording.NO_DESIGN}: {'; '.join(reasons)}." if reasons else ""


def _present(outcome: Outcome, title: str, result: Result | None, path: str | None) -> None:
    if path:
        with write_whole(path) as stream:
            stream.write(report(outcome, title, result))
    for table in tables.summary(outcome):
        _say("\n" + table.text())
    _say("\n".join(["", wording.description(outcome), *wording.verdict(outcome, result)]))


def _say(text: str) -> None:
    print(printable(text))
