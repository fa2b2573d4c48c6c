from dataclasses import dataclass, field

import pytest

import nlsolver
from nlsolver import parsers
from nlsolver.parsers.files.output_folder import OutputFolder
from nlsolver.parsers.host import Invocation
from nlsolver.result import Result, Status


@dataclass
class Recorder:
    """A host that keeps what a script does. It solves only if asked to."""

    solves: bool
    problems: list = field(default_factory=list)
    results: list = field(default_factory=list)
    lines: list = field(default_factory=list)
    warnings: list = field(default_factory=list)

    def solve(self, problem, wants_marginals):
        self.problems.append(problem)
        unsolved = Result(Status.NO_SOLUTION_FOUND, "minimize")
        self.results.append(nlsolver.solve(problem, threads=1, marginals=wants_marginals) if self.solves else unsolved)
        return self.results[-1]

    def display(self, text):
        self.lines += text.split("\n")

    def warn(self, text):
        self.warnings.append(text)

    @property
    def printed(self):
        return " ".join(" ".join(self.lines).split())

    def rows(self, which=0):
        """Each linear constraint as ({variable: coefficient}, lower, upper)."""
        problem = self.problems[which]
        return {c.name: (self.terms(c.body, which), c.lower, c.upper) for c in problem.constraints}

    def terms(self, expression, which=0):
        problem = self.problems[which]
        weights, _ = problem.graph.flatten(expression)
        return {problem.variables[int(problem.graph[at].value)].name: weight for at, weight in weights.items()}

    def objective_at(self, *point):
        problem = self.problems[0]
        return problem.graph.evaluate(problem.graph.reachable([problem.objective]), point)[problem.objective]


@pytest.fixture
def run(tmp_path):
    """Runs the text as m.mod, with `data` as m.dat on the command line, and other files by name.

    With `writes`, the output folder is `out`.
    """

    def run(text, data=None, solves=False, files=None, writes=False):
        for name, content in {"m.mod": text, "m.dat": data or "", **(files or {})}.items():
            (tmp_path / name).write_text(content, encoding="utf-8")
        host = Recorder(solves)
        invocation = Invocation(output_folder=OutputFolder(str(tmp_path / "out")) if writes else None)
        parsers.run(tmp_path / "m.mod", *[tmp_path / "m.dat"] * (data is not None), host=host, invocation=invocation)
        return host

    return run
