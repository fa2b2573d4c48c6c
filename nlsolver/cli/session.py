"""One run of the command: the host of a model file, which may ask for several solves."""

import math
import time
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from nlsolver import api, parsers
from nlsolver.cli.watchdog import Watchdog
from nlsolver.errors import InputError
from nlsolver.model.problem import Problem
from nlsolver.options import Options, OptionValue
from nlsolver.output.log import Log
from nlsolver.parsers.host import PLAIN, Invocation
from nlsolver.result import Result, Status

# The solver keeps to its limits by itself. The watchdog steps in only when it is past them by this much.
_GRACE_SECONDS = 0.6
_GRACE_SHARE = 0.04


class Session:
    def __init__(
        self, settings: Mapping[str, OptionValue], started: float, log: Log, start_file: str | None = None
    ) -> None:
        self.watchdog = Watchdog()
        self.results: list[Result] = []
        self.problem: Problem | None = None
        self.script_error: BaseException | None = None  # what ended the script after a solve
        self.watch_file: str | None = None
        self.lists_variables = self.prints_answers = True
        self._settings, self._started, self._log, self._start_file = settings, started, log, start_file
        self._options = Options.of(settings)
        self._deadline = started + self._options.time_limit
        self._resumed = started  # when the work for the coming solve began

    @property
    def exit_code(self) -> int:
        return 130 if self.watchdog.signalled else 0

    def run(self, model: str, *data: str, invocation: Invocation = PLAIN) -> None:
        """Reads the files and does what they say, all within the limits."""
        try:
            with self.watchdog.guarding(lambda: self._deadline + _GRACE_SECONDS, self._options.memory_limit):
                parsers.run(model, *data, host=self, invocation=invocation)
        except KeyboardInterrupt:
            self._stop(self.watchdog.reason or Status.INTERRUPTED)
        except MemoryError:
            self._stop(Status.MEMORY_LIMIT)
        except _Spent:
            self._stop(self.watchdog.reason or Status.TIME_LIMIT)

    def last_result(self) -> Result:
        if not self.results:
            raise InputError("the model was never solved, so there is no answer", hint="Add a solve statement.")
        return self.results[-1]

    def answer(self) -> dict[str, object]:
        """The JSON answer: that of the last solve, with those of all solves under `solves` if there were several."""
        answer = self.last_result().to_json() | {"seconds": time.perf_counter() - self._started}
        if len(self.results) > 1:
            answer["solves"] = [result.to_json() for result in self.results]
        if self.script_error:
            answer["script_error"] = str(self.script_error)
        return answer

    def solve(self, problem: Problem, wants_marginals: bool = False) -> Result:
        """After a signal or the time limit, the script has a moment to show what it has, but cannot solve again."""
        with self.watchdog.pausing():
            if self.results and (self.watchdog.reason or time.perf_counter() > self._deadline):
                raise _Spent
            return self.solve_once(problem, wants_marginals)

    def solve_once(self, problem: Problem, wants_marginals: bool = False) -> Result:
        """A solve outside a script."""
        self.problem = problem
        self._log.model(problem)
        result = self._solve(self._with_start(problem), self._options_for(problem, wants_marginals))
        now = time.perf_counter()
        result.seconds, self._resumed = now - self._resumed, now
        self._record(result)
        return result

    def display(self, text: str) -> None:
        self._log.write(text)

    def warn(self, text: str) -> None:
        self._log.warn(text)

    def _options_for(self, problem: Problem, wants_marginals: bool) -> Options:
        """The file's own time limit is for each solve; the user's is for the whole run."""
        options = Options.of({**problem.options, **self._settings})
        if options.checkpoint and self.results:  # each solve of a script has its own
            options = replace(options, checkpoint=f"{options.checkpoint}.{len(self.results) + 1}")
        if wants_marginals:
            options = replace(options, marginals=True)
        if self._deadline < math.inf:
            return replace(options, time_limit=max(0.0, self._deadline - time.perf_counter()))
        return options

    def _with_start(self, problem: Problem) -> Problem:
        if self._start_file is None or self.results:
            return problem
        return api.with_start(problem, self._start_file, self.warn)

    def _watched(self, problem: Problem) -> list[float] | None:
        if self.watch_file is None or self.results:
            return None
        return api.whole_point(problem, self.watch_file, self.warn)

    def _solve(self, problem: Problem, options: Options) -> Result:
        began = time.perf_counter()
        self._log.begin(began - self._resumed)
        deadline = began + options.time_limit + max(_GRACE_SECONDS, _GRACE_SHARE * options.time_limit)
        has_returned = False
        try:
            with self.watchdog.guarding(lambda: deadline, (1 + _GRACE_SHARE) * options.memory_limit):
                result = api.solve_observed(problem, options, self._log, self._watched(problem))
            has_returned = True
        except KeyboardInterrupt:
            result = self._log.best_so_far(Status.INTERRUPTED, problem)
        except MemoryError:
            result = self._log.best_so_far(Status.MEMORY_LIMIT, problem)
        finally:
            self._log.end()
        if result.status is Status.INTERRUPTED and self.watchdog.reason:
            result.status = self.watchdog.reason
        if has_returned:
            self._explain(result, problem, options, deadline)
        if not self.watchdog.signalled:
            self.watchdog.reason = None  # the rest of the script is watched afresh
        result.stage_seconds = {"start and read": began - self._resumed, **result.stage_seconds}
        result.history = [replace(step, seconds=step.seconds + began - self._resumed) for step in result.history]
        return result

    def _explain(self, result: Result, problem: Problem, options: Options, deadline: float) -> None:
        """If this is cut short, the answer stands without it."""
        if self.watchdog.signalled:  # then nothing is solved, and so nothing needs guarding
            no_time = replace(options, time_limit=0, explain_time=0, marginals=False)
            api.explain_result(result, problem, no_time, self._log)
            return
        self.watchdog.reason = None
        deadline += options.explain_time if options.explain else 0.0
        with (
            suppress(KeyboardInterrupt, MemoryError),
            self.watchdog.guarding(lambda: deadline, (1 + _GRACE_SHARE) * options.memory_limit),
        ):
            api.explain_result(result, problem, options, self._log)
        if options.explain:
            self._deadline += min(options.explain_time, result.stage_seconds.get("explanations", 0.0))

    def _stop(self, status: Status) -> None:
        """The run has ended outside a solve. A script that was cut short must not pass for one that finished."""
        if self.results and self.results[-1].status is status:
            return
        self.warn(f"stopped ({status}) " + ("before the end of the script" if self.results else "while reading"))
        sense = self.results[-1].sense if self.results else "minimize"
        self._record(Result(status, sense, seconds=time.perf_counter() - self._resumed))

    def _record(self, result: Result) -> None:
        self.results.append(result)
        if self.prints_answers:
            self._log.answer(result, self.problem, self.lists_variables)


class _Spent(BaseException):
    """Ends a script whose time is up."""
