import re
import subprocess
import sys
from pathlib import Path

import pytest

import nlsolver

PAGE = (Path(__file__).parents[1] / "docs/python.md").read_text()


def test_the_examples_in_the_docs_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)
    assert examples
    exec("\n".join(examples), {})


def test_the_docs_list_the_whole_public_surface():
    rows = PAGE.partition("## The public surface")[2].split("\n|")[3:]
    listed = {name for row in rows for name in re.findall(r"`(\w+)", row.partition("|")[0])}
    assert listed == {*nlsolver.__all__, "__version__"}
    assert all(getattr(nlsolver, name) for name in listed)


def test_importing_the_package_loads_nothing_else():
    code = "import sys, nlsolver; print([name for name in sys.modules if name.startswith(('nlsolver.', 'numpy'))])"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "[]\n"


def wavy():
    model = nlsolver.Model()
    xs = model.array("x", 6, -5, 5)
    model.minimize(sum(nlsolver.sin(3 * xs[:-1] * xs[1:]) + 0.1 * xs[1:]))
    return model


def test_a_callback_can_stop_the_run():
    seen = []
    result = nlsolver.solve(wavy(), callback=lambda solution: seen.append(solution) or True, time_limit=60)
    assert result.status == "interrupted"
    assert result.objective == seen[-1].objective


def test_an_error_in_the_callback_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        nlsolver.solve(wavy(), callback=lambda solution: 1 / 0, time_limit=60)


def test_a_start_leaves_the_problem_alone_and_warns_of_unknown_names():
    problem = wavy().problem()
    with pytest.warns(UserWarning, match="no variable y") as warned:
        nlsolver.solve(problem, start={"x(0)": 1, "y": 2}, node_limit=1)
    assert warned[0].filename == __file__
    assert all(variable.start is None for variable in problem.variables)


def test_a_path_is_not_a_problem():
    with pytest.raises(nlsolver.InputError, match=r"nlsolver\.read"):
        nlsolver.solve("model.gms")


def test_the_log_is_printed_only_when_asked_for(capsys):
    nlsolver.solve(wavy(), node_limit=1, callback=lambda solution: False)
    assert capsys.readouterr().out == ""
    result = nlsolver.solve(wavy(), node_limit=1, log=True)
    printed = capsys.readouterr().out
    assert "6 variables" in printed
    assert str(result) in printed


def test_a_report_is_written_and_a_bad_path_is_refused_before_the_solve(tmp_path):
    result = nlsolver.solve(wavy(), node_limit=1, report=tmp_path / "run.html")
    assert f"{result['x(5)']:.10g}" in (tmp_path / "run.html").read_text(encoding="utf-8")
    with pytest.raises(nlsolver.InputError):
        nlsolver.solve(wavy(), report=tmp_path / "absent/run.html", callback=lambda solution: 1 / 0)
