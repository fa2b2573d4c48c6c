"""Checks the names in the option `disable`. It loads every list of plug-ins, so it is imported only when needed."""

from nlsolver.errors import InputError, nearest_hint
from nlsolver.handlers.registry import HANDLERS
from nlsolver.heuristics import first_point
from nlsolver.heuristics.registry import HEURISTICS
from nlsolver.options import Options
from nlsolver.presolve.chain import REDUCTIONS
from nlsolver.reduced_space import search as reduced_space
from nlsolver.search.learning import DUAL_PROOFS, NOGOODS
from nlsolver.semidefinite import search as semidefinite
from nlsolver.separators.registry import SEPARATORS


def check_disabled(options: Options) -> None:
    known = [plugin.name for plugins in (REDUCTIONS, HANDLERS, SEPARATORS, HEURISTICS) for plugin in plugins]
    known += [first_point.NAME, reduced_space.NAME, semidefinite.NAME, DUAL_PROOFS, NOGOODS]
    for name in options.disabled:
        if name not in known:
            hint = nearest_hint(name, known) or "--statistics lists the names."
            raise InputError(f"option disable names no plug-in: {name}", hint=hint)
