# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""The model while it is being reduced. Variables keep their numbers until the end."""

import copy
import math
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

import cython
from cython.cimports.nlsolver.model.graph import Graph, Node
from cython.cimports.nlsolver.presolve.row import Row

from nlsolver.core.box import Box
from nlsolver.core.numerics import CANCELLATION_TOL, FEASIBILITY_TOL, ROUNDING_ALLOWANCE
from nlsolver.model.functions import CUSP_DOUBT, DOMAINS, UNDEFINED, doubtful_cusp
from nlsolver.model.problem import Constraint, Problem, Variable
from nlsolver.presolve.domains import is_partial
from nlsolver.presolve.orbits import Orbit

DOMAIN_ROW = "a function's domain"

# A propagated range narrower than this share of its size is outward rounding around one value.
POINT_WIDTH = 1e-13
MAX_POINT_SIZE = 1e3  # beyond it, that width grows no further
MAX_INTEGER_ALLOWANCE = 0.1
MAX_PLAIN_WEIGHT = 1e6

SIDE_NOISE = 1e-15  # of the largest constant folded into a row's sides: what their rounding can amount to
FIRM_RATIO = 1e10  # a variable whose weight is this many times the noise absorbs it
TINY_WEIGHT = 1e-11  # rounding alone may have left a weight this small
TINY_ROW_ROOM = 1e-9  # for a linear row with only such weights
MAX_WIDENING = 0.1  # of the row's tolerance
CLEAR_SIDE_RATIO = 1e4  # a side this many times the noise is not itself noise

FlatForm = tuple[dict[int, float], float]  # weights of variables and nonlinear terms, and a constant


class Infeasible(Exception):
    """Presolve has proven that no point is feasible. The message says where."""


class Elimination(NamedTuple):
    """One step of postsolve: the value of a removed variable."""

    number: int
    expression: int  # in variables that were still there
    variable: Variable  # with its bounds at the time


@cython.ccall
def copy_of(old: Variable) -> Variable:
    """Ten times faster than `dataclasses.replace`."""
    return Variable(old.name, old.lower, old.upper, old.integer, old.start, old.semi)


@cython.cfunc
def _flat_row(graph: Graph, constraint: Constraint) -> Row:
    terms, constant = graph.flatten(constraint.body)
    return Row(constraint.name, terms, constraint.lower - constant, constraint.upper - constant, abs(constant))


class Workspace:
    def __init__(self, problem: Problem) -> None:
        graph: Graph = problem.graph.copy()
        self.graph = graph
        # By node, as a row's terms are. An eliminated variable leaves this table.
        self.variables = {graph.variable(index): copy_of(old) for index, old in enumerate(problem.variables)}
        self.count = len(problem.variables)
        self.sos_sets = list(problem.sos_sets)
        self.rows = [_flat_row(graph, constraint) for constraint in problem.constraints]
        sign = -1 if problem.maximize else 1
        terms, constant = ({}, 0.0) if problem.objective is None else self.graph.flatten(problem.objective)
        self.cost = {at: sign * weight for at, weight in terms.items()}
        self.offset = sign * constant
        self.eliminated: list[Elimination] = []  # the postsolve stack, latest last
        self.units: dict[int, float] = {}  # by number: the original's value is the unit times the value here
        self.orbits: list[Orbit] = []  # whose leaders rows hold largest

    def copy(self) -> "Workspace":
        other = copy.copy(self)
        other.graph = self.graph.copy()
        other.variables = {at: copy_of(variable) for at, variable in self.variables.items()}
        other.rows = [row.copy() for row in self.rows]
        other.cost = dict(self.cost)
        other.eliminated = self.eliminated[:]
        return other

    def add_variable(self, variable: Variable) -> int:
        at = self.graph.variable(self.count)
        self.variables[at] = variable
        self.count += 1
        return at

    @cached_property
    def nonlinear(self) -> list[int]:
        """Every node in a nonlinear term, variables included, arguments first."""
        variables: dict[int, Variable] = self.variables
        terms = {at for row in self.rows for at in row.terms if at not in variables}
        return self.graph.reachable(terms.union(at for at in self.cost if at not in variables))

    @cached_property
    def _under_poles(self) -> set[int]:
        return set(self.graph.reachable(self._partial(self.nonlinear)))

    @cached_property
    def magnified(self) -> set[int]:
        """The nodes under a huge weight, as in 1e14 * h * oh = 1. Their smallest values and last digits count."""
        forms = [self.cost, *(row.terms for row in self.rows)]
        heavy = [at for terms in forms for at, weight in terms.items() if abs(weight) > MAX_PLAIN_WEIGHT]
        return set(self.graph.reachable(heavy))

    def forget_terms(self) -> None:
        """Call after changing which nonlinear terms the rows or the cost hold."""
        for name in ("nonlinear", "_under_poles", "magnified"):
            vars(self).pop(name, None)

    def box(self) -> Box:
        """The variables' bounds, in their order."""
        variables = self.variables.values()
        return Box([x.lower for x in variables], [x.upper for x in variables], [x.integer for x in variables])

    def tighten(self, at: int, lower: float, upper: float, allowance: float = FEASIBILITY_TOL) -> None:
        """Intersects a variable's bounds with these. A contradiction within the allowance fixes it at the nearer."""
        variable = self.variables[at]
        if variable.integer:
            lower = -_floor(-lower, allowance) + 0.0
            upper = _floor(upper, allowance)
            forgiven = 0.0
        else:
            forgiven = allowance + ROUNDING_ALLOWANCE * min(abs(lower), abs(upper))
        overlap = min(upper, variable.upper) - max(lower, variable.lower)
        if overlap < -forgiven or math.isnan(overlap):
            raise Infeasible(f"no value is left for {variable.name}")
        variable.lower = min(max(lower, variable.lower), variable.upper)
        variable.upper = max(min(upper, variable.upper), variable.lower)

    def settled(self, at: int, lower: float, upper: float) -> tuple[float, float]:
        """Propagated bounds, or one value twice where only outward rounding keeps them apart."""
        size = min(abs(lower), abs(upper), MAX_POINT_SIZE)
        # Beside zero, a narrow range can hold all that matters to a logarithm, a quotient or a huge weight.
        if lower <= 0 <= upper and at not in self._under_poles and at not in self.magnified:
            size = max(size, 1.0)
        if not upper - lower <= POINT_WIDTH * size:
            return lower, upper
        variable = self.variables[at]
        middle = 0.5 * (lower + upper)
        choices = (0.0, variable.lower, variable.upper, float(f"{middle:.12g}"), middle)
        value = next(choice for choice in choices if lower <= choice <= upper)
        return value, value

    def substitute(self, values: dict[int, int]) -> None:
        """Replaces variables by expressions that hold none of them, and records that for postsolve."""
        for at, value in values.items():
            self.eliminated.append(Elimination(int(self.graph.nodes[at].value), value, self.variables[at]))
        self.replace(values)

    def replace(self, values: dict[int, int]) -> None:
        """Replaces variables or nonlinear nodes by other expressions, wherever they stand."""
        graph: Graph = self.graph
        new = dict(values)
        replaced = new.keys()
        partial = []
        for at in self.nonlinear:
            node: Node = graph.nodes[at]
            if node.args and at not in new and not replaced.isdisjoint(node.args):
                new[at] = self._rebuilt(node, [new.get(argument, argument) for argument in node.args])
            if node.args and is_partial(node):
                partial.append(new.get(at, at))
        for at in values:
            self.variables.pop(at, None)
        flat: dict[int, FlatForm] = {}
        self.offset += sum(self._replace_terms(self.cost, {}, new, flat))
        for row in self.rows:
            if not replaced.isdisjoint(row.terms):
                row.merged = row.merged or {}
                constants = self._replace_terms(row.terms, row.merged, new, flat)
                row.shift_sides(-sum(constants))
                row.folded = max(row.folded, *map(abs, constants))
                self._allow_for_rounding(row)
        self.forget_terms()
        self.keep_domains(partial)

    def keep_domains(self, nodes: Iterable[int]) -> None:
        """A term such as 0 * log(x) vanishes, but the point must still lie in its domain: keeps it as a free row."""
        partial = set(self._partial(nodes))
        if partial and (lost := sorted(partial.difference(self.nonlinear))):
            self.rows += [Row(DOMAIN_ROW, {at: 1.0}, -math.inf, math.inf) for at in lost]
            self.forget_terms()

    def _partial(self, expressions: Iterable[int]) -> list[int]:
        nodes: list[Node] = self.graph.nodes
        return [at for at in expressions if nodes[at].args and nodes[at].op != "sum" and is_partial(nodes[at])]

    def _allow_for_rounding(self, row: Row) -> None:
        """Widens a row whose terms may be as small as the rounding in its sides, which would then decide."""
        noise = SIDE_NOISE * row.folded
        firmest = max([0.0] + [abs(weight) for at, weight in row.terms.items() if at in self.variables])
        if not row.terms or firmest > FIRM_RATIO * noise + TINY_WEIGHT:
            return
        if row.is_linear(self.variables):
            if firmest <= TINY_WEIGHT:
                noise += TINY_ROW_ROOM
            noise = min(noise, MAX_WIDENING * row.tolerance)
        elif 0 in (row.lower, row.upper) and len(row.terms) > 1:
            return  # a cone is recognised by its zero
        elif row.lower == row.upper and abs(row.lower) > CLEAR_SIDE_RATIO * noise:
            return  # local solves need an equation to stay one
        row.lower -= noise
        row.upper += noise

    def _rebuilt(self, node: Node, args: list[int]) -> int:
        """The node on new arguments. A constant that may have been on a cusp gives a variable over both values."""
        graph = self.graph
        value = graph.constant_value(args[0])
        if value is not None and (node.op in DOMAINS or (node.op == "power" and node.value % 1)):
            value = self._pulled_into_domain(node, value)
            args[0] = graph.constant(value)
        try:
            rebuilt = graph.rebuild(node, args)
        except OverflowError:  # the value exists, so no point may be lost over it
            return self.add_variable(Variable(f"{node.op} beyond the range of floats"))
        except UNDEFINED:
            raise Infeasible(f"{node.op} is undefined at the only values left") from None
        if value is None or (cusp := doubtful_cusp(node.op, node.value, value)) is None:
            return rebuilt
        ends = sorted(graph.nodes[at].value for at in (rebuilt, graph.rebuild(node, [graph.constant(cusp)])))
        return self.add_variable(Variable(f"{node.op} beside its cusp", ends[0], ends[1]))

    def _pulled_into_domain(self, node: Node, argument: float) -> float:
        """The edge of the function's domain, if only rounding has put the argument outside it."""
        lower, upper = DOMAINS.get(node.op, (0.0, math.inf))
        inside = min(max(argument, lower), upper)
        inner = self.graph.nodes[node.args[0]]
        size = abs(inner.value) if inner.op == "sum" else 0.0
        return inside if abs(argument - inside) < CUSP_DOUBT * (1 + size) else argument

    def _replace_terms(
        self, terms: dict[int, float], merged: dict[int, float], new: dict[int, int], flat: dict[int, FlatForm]
    ) -> list[float]:
        """Changes the terms in place, and returns the constants that leave them. `flat` caches the new expressions."""
        constants = []
        for at, weight in [(at, terms.pop(at)) for at in list(terms) if at in new]:
            if at not in flat:
                flat[at] = self.graph.flatten(new[at])
            inner_terms, constant = flat[at]
            constants.append(weight * constant)
            for inner, factor in inner_terms.items():
                part = weight * factor
                if inner in terms:
                    merged[inner] = max(merged.get(inner, 0.0), abs(part))
                    part += terms[inner]
                if abs(part) > CANCELLATION_TOL * merged.get(inner, 0.0):
                    terms[inner] = part
                else:
                    terms.pop(inner, None)
        return constants


@cython.cfunc
def _floor(value: float, allowance: float) -> float:
    if not math.isfinite(value):
        return value
    return float(math.floor(value + min(allowance + CANCELLATION_TOL * abs(value), MAX_INTEGER_ALLOWANCE)))
