"""The page of `nlsolve bench`."""

from collections.abc import Sequence

from nlsolver.bench.measures import (
    SHIFT_NODES,
    SHIFT_SECONDS,
    by_solver,
    final_gap,
    performance_ratios,
    primal_integral,
)
from nlsolver.bench.tables import start_table, summary_table
from nlsolver.bench.verdicts import Judged
from nlsolver.output.chart import Axis, step_chart
from nlsolver.output.page import Html, note, number, page, section, table, tag

_MEANINGS = (
    "Solved: proven, and consistent with all that is known. Found: the best known objective without a proof. "
    f"Means of time and nodes are geometric, shifted by {SHIFT_SECONDS:g} s and {SHIFT_NODES:g} nodes. "
    "A model that is not solved counts as the time limit, and not at all in the nodes. "
    "The primal integral adds up the relative distance to the best known objective over the time limit."
)


def comparison_page(results: Sequence[Judged], time_limit: float, setting: str) -> str:
    heading, *rows = summary_table(results, time_limit)
    parts = [note(setting), table(heading, rows), note(_MEANINGS)]
    heading, *rows = start_table(results)
    if rows:
        parts.append(section("Without and with a start point", table(heading, rows, words=2)))
    if faults := [result for result in results if result.verdict in ("wrong", "failed", "unsupported")]:
        listing = [(result.run.model, result.run.solver, _verdict(result), result.reason) for result in faults]
        parts.append(section("Faults", table(["model", "solver", "verdict", "reason"], listing, words=4)))
    if any(result.verdict == "solved" for result in results):
        parts += _profiles(results, time_limit)
    parts.append(section("Runs", _runs(results, time_limit)))
    return page("Solver comparison", *parts)


def _profiles(results: Sequence[Judged], time_limit: float) -> list[Html]:
    groups, ratios = by_solver(results), performance_ratios(results)
    times = {
        solver: sorted(result.run.seconds for result in group if result.verdict == "solved")
        for solver, group in groups.items()
    }

    def profile(values: dict[str, list[float]], across: Axis) -> Html:
        series = {
            solver: [(across.least, 0.0), *((x, 100 * at / len(groups[solver])) for at, x in enumerate(listed, 1))]
            for solver, listed in values.items()
        }
        return step_chart(series, across, Axis("models solved (%)", 0, 100))

    all_times = [seconds for listed in times.values() for seconds in listed]
    by_time = Axis("seconds", min(all_times) / 1.5, max(time_limit, *all_times), is_logarithmic=True)
    worst = max(ratio for listed in ratios.values() for ratio in listed)
    by_ratio = Axis("time as a multiple of the fastest solver's", 1, max(2.0, 1.2 * worst), is_logarithmic=True)
    sections = [section("Solved within a time", profile(times, by_time))]
    return [section("Performance profile", profile(ratios, by_ratio)), *sections] if len(groups) > 1 else sections


def _runs(results: Sequence[Judged], time_limit: float) -> Html:
    heading = ["model", "solver", "verdict", "status", "objective", "bound", "gap", "seconds", "nodes", "integral"]
    rows = [
        [
            *(result.run.model, result.run.solver, _verdict(result), result.run.status),
            *(number(result.run.objective, 8), number(result.run.bound, 8), f"{final_gap(result):.2%}"),
            *(f"{result.run.seconds:.2f}", result.run.nodes, f"{primal_integral(result, time_limit):.2f}"),
        ]
        for result in results
    ]
    return table(heading, rows, words=4, search="Search by model, solver or verdict")


def _verdict(result: Judged) -> Html:
    return tag("span", result.verdict, class_=result.verdict)
