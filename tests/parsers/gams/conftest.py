import pytest

from nlsolver.errors import InputError
from nlsolver.parsers.files.output_folder import OutputFolder
from nlsolver.parsers.gams import read_gams, run_gams
from nlsolver.parsers.gams.output import listing
from nlsolver.parsers.gams.state.values import format_value
from nlsolver.parsers.host import Invocation
from nlsolver.result import Result, Status


@pytest.fixture
def save(tmp_path):
    def save_text(text, name="model.gms"):
        path = tmp_path / name
        path.write_text(text, encoding="utf-8")
        return path

    return save_text


@pytest.fixture
def read(save):
    return lambda text: read_gams(save(text))


@pytest.fixture
def slacks():
    """Each row's body minus its finite bound, at a point given by name. Variables not named are 0."""

    def slacks_at(problem, point):
        graph = problem.graph
        values = graph.evaluate(graph.reachable(problem.roots()), [point.get(x.name, 0.0) for x in problem.variables])
        return {row.name: values[row.body] - min(row.lower, row.upper, key=abs) for row in problem.constraints}

    return slacks_at


SOLVE = "\nVariable zz; Equation ee; ee.. zz =e= 0; Model mm / ee /; Solve mm using lp minimizing zz;\n"


class Recorder:
    """A host that answers each solve with `answer(problem)`."""

    def __init__(self, answer):
        self.answer = answer
        self.problems, self.shown, self.warnings, self.wanted_marginals = [], [], [], False

    def solve(self, problem, wants_marginals):
        self.problems.append(problem)
        self.wanted_marginals |= wants_marginals
        return self.answer(problem)

    def display(self, text):
        self.shown += text.split("\n")

    def warn(self, text):
        self.warnings.append(text)


def _entries_in_full(line, items):
    """Stands in for GAMS's layout, which rounds: one line for each entry, with ten digits."""
    lines = []
    for item in items:
        if isinstance(item, str):
            lines.append(item)
            continue
        stem, dot, attribute = item.name.partition(".")
        name = stem + dot + attribute.lower()
        entries = {tuple(item.labels[label] for label in key): value for key, value in item.entries.items()}
        if item.kind == "set":
            lines.append(f"{name} = {', '.join(map('.'.join, entries)) or '(empty)'}")
            continue
        for labels, value in entries.items():
            indices = f"({','.join(labels)})" if labels else ""
            lines.append(f"{name}{indices} = {value if isinstance(value, str) else format_value(value)}")
        if not entries:
            lines.append(f"{name} = 0 everywhere")
    return "\n".join(lines)


@pytest.fixture
def run(save, monkeypatch, tmp_path):
    """With `writes`, the output folder is `out`. With `as_listing`, displays have their real layout."""

    def run_text(text, answer=lambda problem: Result(Status.INFEASIBLE, "minimize"), writes=False, as_listing=False):
        host = Recorder(answer)
        invocation = Invocation(output_folder=OutputFolder(str(tmp_path / "out")) if writes else None)
        with monkeypatch.context() as patch:
            if not as_listing:
                patch.setattr(listing, "display_text", _entries_in_full)
            run_gams(save(text), host, invocation)
        return host

    return run_text


@pytest.fixture
def run_and_solve(run):
    """Runs statements, with a trivial solve after them."""
    return lambda text, **details: run(text + SOLVE, **details)


@pytest.fixture
def shown(run):
    """What statements display, on one line."""
    return lambda text: "; ".join(run(text + SOLVE).shown)


@pytest.fixture
def refusal(run):
    """The error that statements give."""

    def error_of(text):
        with pytest.raises(InputError) as caught:
            run(text + SOLVE)
        assert caught.value.line > 0
        return caught.value

    return error_of
