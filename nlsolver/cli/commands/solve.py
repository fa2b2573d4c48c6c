"""`nlsolve MODEL`: reads, solves and reports."""

import argparse
import os
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, nullcontext
from typing import TYPE_CHECKING, TextIO

from nlsolver.cli.arguments import Parser, add_option_flags, check_output, given_settings
from nlsolver.cli.session import Session
from nlsolver.errors import InputError, nearest_hint
from nlsolver.options import OptionValue
from nlsolver.output.log import Log
from nlsolver.parsers.host import Invocation
from nlsolver.parsers.source import split_extension, write_whole, writing_later
from nlsolver.version import __version__

if TYPE_CHECKING:
    from nlsolver.parsers.files.output_folder import OutputFolder


def main(arguments: list[str], started: float, commands: Mapping[str, str]) -> int:
    parser = _parser(commands)
    if not arguments:
        parser.print_help(sys.stderr)
        return 2
    given = parser.read(arguments)
    if not os.path.exists(given.model) and (hint := nearest_hint(given.model, list(commands))):
        raise InputError(f"{given.model} is neither a file nor a command", hint=hint)
    settings = given_settings(given)
    checkpoint = str(settings.get("checkpoint", "")) or None
    piped = given.json in ("-", "/dev/stdout")
    outputs = _checked_outputs(given, None if piped else given.json, checkpoint)
    invocation = Invocation(given.definitions, _output_folder(given, checkpoint), given.solver_flags)

    with _standard_output_set_aside() if piped else nullcontext(sys.stdout) as output:
        log = Log(sys.stderr if piped else sys.stdout, quiet=given.quiet)
        session = Session(settings, started, log, start_file=given.start)
        session.watch_file = given.watch
        session.lists_variables = not (given.json or given.report)
        session.prints_answers = not (piped and given.quiet)
        with session.watchdog, writing_later(*outputs):
            try:
                session.run(given.model, *given.data, invocation=invocation)
            finally:  # whatever follows a solve, its answer is written
                session.script_error = sys.exception()
                if session.results or not session.script_error:
                    _write_answer(session, given, settings, output if piped else None)
    return session.exit_code


def _write_answer(
    session: Session, given: argparse.Namespace, settings: dict[str, OptionValue], pipe: TextIO | None
) -> None:
    if given.json:
        import json

        with nullcontext(pipe) if pipe else write_whole(given.json) as file:
            file.write(json.dumps(session.answer(), indent=None if pipe else 1, allow_nan=False) + "\n")
    if given.report:
        from nlsolver.output.report import solve_page

        with write_whole(given.report) as file:
            file.write(solve_page(given.model, session.problem, session.last_result(), settings))


def _output_folder(given: argparse.Namespace, checkpoint: str | None) -> "OutputFolder | None":
    if given.output_dir is None:
        return None
    from nlsolver.parsers.files.output_folder import OutputFolder

    named = [given.model, *given.data, given.options, given.start, given.watch, given.json, given.report, checkpoint]
    return OutputFolder(given.output_dir, protected=filter(None, named))


def _checked_outputs(given: argparse.Namespace, answer: str | None, checkpoint: str | None) -> list[str]:
    """Those that must not be read. A checkpoint is, and so is a JSON answer that the next one is to replace."""
    named = [path for path in (answer, given.report, checkpoint) if path]
    if len({os.path.realpath(path) for path in named}) < len(named):
        raise InputError("--json, --report and --checkpoint must name different files")
    is_restart = answer and given.start and os.path.realpath(answer) == os.path.realpath(given.start)
    renewed = answer if is_restart and split_extension(given.start)[1] == ".json" else None
    for path in named:
        check_output(
            path, [given.model, *given.data, given.options, given.watch, None if path == renewed else given.start]
        )
    return [path for path in named if path not in (renewed, checkpoint)]


def _parser(commands: Mapping[str, str]) -> Parser:
    listing = "".join(f"\n  {name:22}{summary}" for name, summary in commands.items())
    parser = Parser(
        "",
        "Finds the global optimum of a MINLP in a .gms, .mod, .nl or .osil file.",
        usage="nlsolve MODEL [DATA...] [flags]\n       nlsolve COMMAND ...\n       nlsolve STUB -AMPL",
        epilog=f"commands, each with its own --help:{listing}",
        add_help=False,
    )
    hidden = argparse.SUPPRESS
    parser.add_argument("model", metavar="MODEL", help=hidden)
    parser.add_argument("data", nargs="*", default=[], help=hidden)
    parser.add_argument("-h", "--help", action="help", help=hidden)
    add_option_flags(parser)
    parser.add_argument("--start", metavar="FILE", help="start from a JSON answer or x.l = ... lines")
    parser.add_argument("--watch", metavar="FILE", help="name any step that cuts off this feasible point")
    parser.add_argument("--json", metavar="FILE", help="write the answer as JSON; - is standard output")
    parser.add_argument("--report", metavar="FILE.html", help="write a page on the run and its solution")
    parser.add_argument("--output-dir", metavar="DIR", help="write the model's own output files in this folder")
    parser.add_definition_flag()
    parser.add_argument("-q", "--quiet", action="store_true", help="print the answer without the log")
    parser.add_argument(
        "-v", "--version", action="version", version=f"nlsolver {__version__}", help="print the version"
    )
    return parser


@contextmanager
def _standard_output_set_aside() -> Iterator[TextIO]:
    """Gives the real standard output. Meanwhile whatever else prints there, C libraries too, goes to standard error."""
    sys.stdout.flush()
    real = os.dup(1)
    os.dup2(2, 1)
    with open(real, "w", encoding="utf-8") as stream:
        try:
            yield stream
        finally:
            sys.stdout.flush()
            os.dup2(real, 1)
