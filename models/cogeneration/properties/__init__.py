"""Thermodynamic properties of exhaust gas, water and steam."""

from typing import TypeVar

from nlsolver.model.expression import Term

Quantity = TypeVar("Quantity", float, Term)  # a formula gives a number if it is given only numbers
