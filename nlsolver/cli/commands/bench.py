"""Runs solvers on models under the same limits, checks every answer, and compares them."""

import argparse
import math
import re
import sys
from collections.abc import Sequence
from pathlib import Path

from nlsolver import api, parsers
from nlsolver.bench import tables
from nlsolver.bench.instances import Instance, gather, start_file
from nlsolver.bench.job import Job
from nlsolver.bench.library import Library, make_folder
from nlsolver.bench.records import Journal, Run
from nlsolver.bench.references import Reference, read_references
from nlsolver.bench.report import comparison_page
from nlsolver.bench.runner import run_jobs, run_jobs_on_cluster
from nlsolver.bench.solvers import Limits, parse_solver
from nlsolver.bench.verdicts import Judge, Judged
from nlsolver.cli.arguments import Parser
from nlsolver.cli.commands.fetch import add_library_flags
from nlsolver.errors import InputError
from nlsolver.options import Options
from nlsolver.output.live import StatusLine
from nlsolver.output.log import printable
from nlsolver.parsers.source import check_writable, write_whole
from nlsolver.wording import count

_SOLVERS = """a SOLVER is '[LABEL=]KIND [NAME=VALUE ...]', where KIND is nlsolve, scip, bonmin,
ampl:PROGRAM (a global solver) or ampl-local:PROGRAM (a local one)"""


def main(arguments: list[str]) -> int:
    given = _parser().read(arguments)
    options = Options.of({name: getattr(given, name) for name in Limits.__dataclass_fields__})
    limits = Limits(options.time_limit, options.memory_limit, options.gap, options.abs_gap)
    if not 0 < limits.time_limit < math.inf or given.jobs < 1 or not given.tolerance >= 0 or not given.slowdown >= 1:
        raise InputError("needed: a finite --time-limit above 0, --jobs and --slowdown from 1, --tolerance from 0")
    instances, references = _instances(given)
    jobs = _jobs(instances, given.solver or ["nlsolve"], limits, given.start)
    baseline = given.baseline and tables.Baseline(given.baseline)
    if baseline and not any(baseline.has(job.instance.name, job.label) for job in jobs):
        raise InputError("the saved results share no model and solver with this run", file=str(given.baseline))
    make_folder(given.out / "logs")
    for name in ("runs.jsonl", "results.csv", "results.trc", "summary.md", "report.html"):
        check_writable(given.out / name)

    judge, journal = Judge(limits, given.tolerance, references), Journal(given.out / "runs.jsonl")
    waiting = [job for job in jobs if given.fresh or job.key not in journal.runs]
    kept = [] if given.fresh else [journal.runs[job.key] for job in jobs if job.key in journal.runs]
    if kept:
        print(f"Keeping {count(len(kept), 'finished run')} from {given.out}; --fresh repeats them.")
    try:
        _run(waiting, kept, given, journal, judge)
    except KeyboardInterrupt:
        print("Interrupted. The same command resumes.", file=sys.stderr)
        return 130
    results = judge.all(journal.runs[job.key] for job in jobs)
    _report(results, jobs, judge, given.out)
    if not baseline:
        return 0
    setbacks = baseline.setbacks(results, limits.time_limit, given.slowdown)
    print(printable("\n  ".join([f"{'Worse' if setbacks else 'No worse'} than {given.baseline}", *setbacks])))
    return 1 if setbacks else 0


def _parser() -> Parser:
    parser = Parser("bench", __doc__, usage="nlsolve bench FILE|FOLDER|NAME... [flags]", epilog=_SOLVERS)
    add = parser.add_argument
    add("models", nargs="*", default=[], help=argparse.SUPPRESS)
    add("-s", "--solver", action="append", help="a solver to run; give one flag for each (nlsolve)")
    add("-t", "--time-limit", metavar="S", default=60, help="seconds for each run (60)")
    add("--memory-limit", metavar="MB", default=math.inf, help="memory for each run")
    add("--gap", default=Options.gap, help=f"relative gap for all solvers ({Options.gap:g})")
    add("--abs-gap", metavar="GAP", default=Options.abs_gap, help=f"absolute gap for all solvers ({Options.abs_gap:g})")
    add("-j", "--jobs", metavar="N", type=int, default=1, help="runs at once (1)")
    add("--scheduler", metavar="ADDRESS", help="run on the workers of this Dask scheduler")
    add("--start", metavar="PATH", type=Path, help="also run from this start file, or folder of them")
    add("--solu", metavar="FILE", type=Path, action="append", default=[], help="known optima, as .solu or .csv")
    add("--tolerance", metavar="X", type=float, default=1e-5, help="violation allowed in a point (1e-05)")
    add("--only", metavar="REGEX", default="", help="keep the models whose names match")
    add_library_flags(parser)
    add("--out", metavar="FOLDER", type=Path, default=Path("bench-results"), help="for the results (bench-results)")
    add("--fresh", action="store_true", help="repeat the runs that the folder already holds")
    add("--baseline", metavar="CSV", type=Path, help="exit with 1 if worse than these saved results")
    add("--slowdown", metavar="X", type=float, default=1.25, help="factor in mean time that counts as worse (1.25)")
    return parser


def _instances(given: argparse.Namespace) -> tuple[list[Instance], dict[str, Reference]]:
    if not given.models and not given.where:
        raise InputError("no model is named", hint="Give files, folders, MINLPLib names or --where.")
    try:
        only = re.compile(given.only)
    except re.error as error:
        raise InputError(f"--only is not a regular expression: {error}") from None
    library = Library(given.library, given.cache)
    instances, solu_files = gather(given.models, given.where, library, given.format, only)
    if not instances:
        raise InputError("no model passes the filters")
    known: dict[str, Reference] = {}
    for path in (*solu_files, *given.solu):
        known |= read_references(path)
    references = {
        instance.name: reference
        for instance in instances
        if (reference := known.get(instance.files[0].name) or known.get(instance.stem))
    }
    if unknown := len(instances) - len(references):
        print(
            f"No known optimum for {count(unknown, 'model')}: there, bounds are checked only against the runs' points."
        )
    return instances, references


def _jobs(instances: list[Instance], specifications: list[str], limits: Limits, start: Path | None) -> list[Job]:
    solvers = [parse_solver(text) for text in specifications]
    if len({solver.label for solver in solvers}) < len(solvers):
        raise InputError("two solvers have the same label", hint="Name them, as in --solver 'tight=nlsolve gap=0'.")
    jobs = []
    for instance in instances:
        jobs += [Job(instance, solver, limits) for solver in solvers]
        if start and (path := start_file(instance, start)):
            api.with_start(parsers.read(*instance.files), path, lambda text: print(printable(f"warning: {text}")))
            jobs += [Job(instance, solver, limits, path) for solver in solvers]
    if start and not any(job.start for job in jobs):
        raise InputError("the folder holds no start file for these models", file=str(start), hint="Name it MODEL.json.")
    return jobs


def _run(jobs: list[Job], kept: list[Run], given: argparse.Namespace, journal: Journal, judge: Judge) -> None:
    """Prints each run's verdict as it ends, judged against the runs that have ended before it."""
    at_once = given.jobs
    scheduler = given.scheduler
    logs = given.out / "logs"
    ended = list(kept)
    model_width = max((len(job.instance.name) for job in jobs), default=0)
    solver_width = max((len(job.label) for job in jobs), default=0)
    status = StatusLine(sys.stdout)
    done = 0

    def finished(run: Run) -> None:
        nonlocal done
        done += 1
        journal.add(run)
        result = judge.one(run, [rival for rival in ended if rival.model == run.model])
        ended.append(run)
        objective = "" if run.objective is None else f"{run.objective:.8g}"
        status.print(
            printable(
                f"{done:{len(str(len(jobs)))}}/{len(jobs)} {run.model:{model_width}}  {run.solver:{solver_width}}  "
                f"{result.verdict:7} {run.seconds:7.2f} s  {result.reason or f'{run.status} {objective}'}"
            ).rstrip()
        )
        most_left = math.ceil((len(jobs) - done) / at_once) * judge.limits.time_limit
        estimate = "" if scheduler else f", at most {math.ceil(most_left / 60)} min"
        status.show(f"{count(len(jobs) - done, 'run')} to go{estimate}")

    try:
        status.show(f"{count(len(jobs), 'run')} to go")
        if scheduler:
            run_jobs_on_cluster(jobs, scheduler, logs, finished)
        else:
            run_jobs(jobs, at_once, logs, finished)
    finally:
        status.clear()


def _report(results: Sequence[Judged], jobs: list[Job], judge: Judge, folder: Path) -> None:
    limits = judge.limits
    setting = (
        f"{count(len({job.instance for job in jobs}), 'model')}, {limits.time_limit:g} s each, "
        f"gap {limits.gap:g}, tolerance {judge.tolerance:g}; "
        + ", ".join(dict.fromkeys(job.solver.version for job in jobs))
    )
    parts = [setting, _markdown(tables.summary_table(results, limits.time_limit))]
    if any(job.start for job in jobs):
        parts.append(_markdown(tables.start_table(results)))
    if faults := [result for result in results if result.verdict in ("wrong", "failed")]:
        parts.append("\n".join(f"- {x.verdict}: {x.run.solver} on {x.run.model}: {x.reason}" for x in faults))
    summary = printable("\n\n".join(parts)) + "\n"
    with write_whole(folder / "results.csv") as stream:
        tables.write_csv(results, limits.time_limit, stream)
    with write_whole(folder / "results.trc") as stream:
        tables.write_trace(results, stream)
    with write_whole(folder / "summary.md") as stream:
        stream.write(re.sub(r"[<\[]", r"\\\g<0>", summary))  # a name must not become a tag or a link
    with write_whole(folder / "report.html") as stream:
        stream.write(comparison_page(results, limits.time_limit, setting))
    print(f"\n{summary}\nThe report is {folder / 'report.html'}")


def _markdown(table: tables.Table) -> str:
    table = [[cell.replace("|", r"\|") for cell in row] for row in table]
    widths = [max(3, *map(len, column)) for column in zip(*table, strict=True)]
    rule = ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])]
    return "\n".join(
        "| " + " | ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]) + " |"
        for row in (table[0], rule, *table[1:])
    )
