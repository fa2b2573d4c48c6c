"""Restates logic, step functions and complementarity with integers, and checks points against them as written."""

from typing import TYPE_CHECKING, TypeGuard

from nlsolver.model.problem import Problem

if TYPE_CHECKING:
    from nlsolver.logic.reformulation import Reformulation


def is_reformulation(problem: Problem) -> TypeGuard["Reformulation"]:
    """As isinstance, without loading the class for the many models that have no logic."""
    return hasattr(problem, "written")
