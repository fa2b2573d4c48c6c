"""Importing this gives Pyomo the solver "nlsolve", whose results hold the proven bound.

It is Pyomo's own interface to AMPL solvers, which by itself leaves the bounds of `results.problem` infinite.
"""

import shutil
import sysconfig

from pyomo.opt import SolverFactory, SolverResults
from pyomo.solvers.plugins.solvers.ASL import ASL

from nlsolver.parsers.sol import read_sol

_COMMAND = "nlsolve"


@SolverFactory.register(_COMMAND, doc="nlsolver, a global solver for nonconvex MINLPs")
class _Nlsolve(ASL):
    def __init__(self, **keywords: object) -> None:
        super().__init__(**keywords)
        self.options.solver = _COMMAND

    def _default_executable(self) -> str | None:
        """The command of this Python's environment, which a notebook often lacks on its PATH."""
        return shutil.which(_COMMAND, path=sysconfig.get_path("scripts")) or super()._default_executable()

    def process_output(self, rc: int | None) -> SolverResults:
        results = super().process_output(rc)
        suffixes = read_sol(self._soln_file).suffixes
        for side in ("lower", "upper"):
            if values := suffixes.get(("problem", f"{side}_bound")):
                setattr(results.problem, f"{side}_bound", values[0])
        return results
