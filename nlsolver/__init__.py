"""A global solver for nonconvex mixed-integer nonlinear programs. Each name is imported when it is first used."""

from importlib import import_module
from typing import TYPE_CHECKING

_MODULES = {
    "api": "solve write",
    "errors": "InputError",
    "interfaces.scipy_minimize": "minimize",
    "logic.modelling": "if_then_else all_of any_of implies complements piecewise",
    "model.builder": "Model Var",
    "model.expression": "Expression Relation",
    "model.black_box": "BlackBox",
    "model.problem": "Problem",
    "parsers": "read",
    "result": "Conflict Result Solution Status",
    "version": "__version__",
    "model.maths": (
        "exp log log2 log10 sqrt sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh errorf entropy "
        "log1p hypot clip signpower minimum maximum between call gamma loggamma floor ceil trunc sign atan2"
    ),
}
_HOMES = {name: module for module, names in _MODULES.items() for name in names.split()}

if TYPE_CHECKING:
    from nlsolver.api import solve as solve
    from nlsolver.api import write as write
    from nlsolver.errors import InputError as InputError
    from nlsolver.interfaces.scipy_minimize import minimize as minimize
    from nlsolver.logic.modelling import all_of as all_of
    from nlsolver.logic.modelling import any_of as any_of
    from nlsolver.logic.modelling import complements as complements
    from nlsolver.logic.modelling import if_then_else as if_then_else
    from nlsolver.logic.modelling import implies as implies
    from nlsolver.logic.modelling import piecewise as piecewise
    from nlsolver.model.black_box import BlackBox as BlackBox
    from nlsolver.model.builder import Model as Model
    from nlsolver.model.builder import Var as Var
    from nlsolver.model.expression import Expression as Expression
    from nlsolver.model.expression import Relation as Relation
    from nlsolver.model.maths import acos as acos
    from nlsolver.model.maths import acosh as acosh
    from nlsolver.model.maths import asin as asin
    from nlsolver.model.maths import asinh as asinh
    from nlsolver.model.maths import atan as atan
    from nlsolver.model.maths import atan2 as atan2
    from nlsolver.model.maths import atanh as atanh
    from nlsolver.model.maths import between as between
    from nlsolver.model.maths import call as call
    from nlsolver.model.maths import ceil as ceil
    from nlsolver.model.maths import clip as clip
    from nlsolver.model.maths import cos as cos
    from nlsolver.model.maths import cosh as cosh
    from nlsolver.model.maths import entropy as entropy
    from nlsolver.model.maths import errorf as errorf
    from nlsolver.model.maths import exp as exp
    from nlsolver.model.maths import floor as floor
    from nlsolver.model.maths import gamma as gamma
    from nlsolver.model.maths import hypot as hypot
    from nlsolver.model.maths import log as log
    from nlsolver.model.maths import log1p as log1p
    from nlsolver.model.maths import log2 as log2
    from nlsolver.model.maths import log10 as log10
    from nlsolver.model.maths import loggamma as loggamma
    from nlsolver.model.maths import maximum as maximum
    from nlsolver.model.maths import minimum as minimum
    from nlsolver.model.maths import sign as sign
    from nlsolver.model.maths import signpower as signpower
    from nlsolver.model.maths import sin as sin
    from nlsolver.model.maths import sinh as sinh
    from nlsolver.model.maths import sqrt as sqrt
    from nlsolver.model.maths import tan as tan
    from nlsolver.model.maths import tanh as tanh
    from nlsolver.model.maths import trunc as trunc
    from nlsolver.model.problem import Problem as Problem
    from nlsolver.parsers import read as read
    from nlsolver.result import Conflict as Conflict
    from nlsolver.result import Result as Result
    from nlsolver.result import Solution as Solution
    from nlsolver.result import Status as Status
    from nlsolver.version import __version__ as __version__
else:
    __all__ = sorted(_HOMES.keys() - {"__version__"})

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'nlsolver' has no attribute {name!r}")
        globals()[name] = getattr(import_module(f"nlsolver.{_HOMES[name]}"), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
