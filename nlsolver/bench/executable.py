"""Any solver that speaks the AMPL protocol: it gets model.nl, and leaves model.sol."""

import math
from dataclasses import asdict, replace
from pathlib import Path

from nlsolver import parsers
from nlsolver.bench.fair import FairModel
from nlsolver.bench.records import Answer
from nlsolver.bench.solvers import Limits, Solver
from nlsolver.model.problem import Problem
from nlsolver.parsers.sol import read_sol
from nlsolver.parsers.source import read_text

# By the hundreds of solve_result_num. A limit counts as the time limit, which is the one that the harness sets.
_STATUSES = {0: "optimal", 1: "locally_optimal", 2: "infeasible", 3: "unbounded", 4: "time_limit"}
_WITHOUT_PROOF = {"optimal": "locally_optimal", "infeasible": "no_solution_found", "unbounded": "no_solution_found"}


class Executable:
    def __init__(self, solver: Solver, problem: Problem, folder: Path) -> None:
        """Writes the model, so that the solver's time does not include the conversion."""
        self._solver, self._folder, self._fair = solver, folder, FairModel(problem)
        self._names = [variable.name for variable in problem.variables]
        numbered = [replace(variable, name=f"x{at}") for at, variable in enumerate(self._fair.problem.variables)]
        parsers.write(replace(self._fair.problem, variables=numbered), folder / "model.nl")

    def command(self, limits: Limits) -> list[str]:
        settings = list(self._solver.settings)
        for name, value in asdict(limits).items():
            settings = [setting.replace(f"{{{name}}}", f"{min(value, 1e9):.10g}") for setting in settings]
        return [self._solver.executable, "model.nl", "-AMPL", *settings]

    def answer(self) -> Answer:
        """In the form of `nlsolve --json`."""
        sol = read_sol(self._folder / "model.sol")
        if sol.code // 100 not in _STATUSES:
            return {"status": "failed", "reason": f"result code {sol.code}: {' '.join(sol.message.split())}"[:200]}
        status, is_global = _STATUSES[sol.code // 100], self._solver.kind == "ampl"
        answer: Answer = {"status": status if is_global else _WITHOUT_PROOF.get(status, status)}
        bounds = [*sol.suffixes.get(("objective", "bestbound"), {}).values()]
        answer |= {"bound": next(filter(math.isfinite, bounds), None), "bound_is_proven": is_global}
        if not sol.values or status in ("infeasible", "unbounded"):
            return answer
        by_name = dict(zip(read_text(self._folder / "model.col").split(), sol.values, strict=True))
        point = self._fair.restore([by_name[f"x{at}"] for at in range(len(self._names))])
        # At a limit, many solvers return their last iterate without calling it feasible.
        answer["is_tentative"] = status == "time_limit"
        return answer | {"variables": dict(zip(self._names, point, strict=True))}
