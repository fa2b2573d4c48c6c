"""Writes an OSiL file."""

import math
from collections.abc import Iterable, Iterator
from functools import partial
from html import escape
from itertools import accumulate
from typing import TextIO

from nlsolver.errors import InputError
from nlsolver.model.problem import Constraint, Problem, Variable
from nlsolver.parsers.arithmetic import SQRT_HALF
from nlsolver.parsers.osil.expressions import FUNCTIONS
from nlsolver.parsers.osil.reader import VARIABLE_TYPES
from nlsolver.parsers.rows import (
    Pieces,
    Row,
    is_positive,
    number_text,
    one_line,
    refuse_black_boxes,
    spell_out,
    split_row,
    without_operations,
)

MAX_TREE_NODES = 10_000_000  # OSiL cannot share an expression, so each use is written out
_TAGS = {name: tag for tag, name in FUNCTIONS.items()}
_TAGS |= {"product": "times", "quotient": "divide", "pow": "power", "min": "min", "max": "max"}
_TAGS |= {op: op for op in ("if", "not", "floor")}
_TYPE_LETTERS = {meaning: letter for letter, meaning in VARIABLE_TYPES.items() if letter != "B"}


def write_osil(problem: Problem, stream: TextIO) -> None:
    refuse_black_boxes(problem)
    stream.writelines(line + "\n" for line in _lines(without_operations(problem, "piecewise", "atan2")))


def _lines(problem: Problem) -> Iterator[str]:
    rows = [split_row(problem.graph, constraint.body) for constraint in problem.constraints]
    objective = split_row(problem.graph, problem.objective)
    trees = [(at, row.nonlinear) for at, row in enumerate([objective, *rows], -1) if row.nonlinear]
    _check_tree_size(problem, [term for _, terms in trees for term, _ in terms])

    yield '<?xml version="1.0" encoding="UTF-8"?>\n<osil xmlns="os.optimizationservices.org">'
    yield f"<instanceHeader><name>{escape(one_line(problem.name))}</name></instanceHeader>\n<instanceData>"
    yield from _section("variables", "numberOfVariables", list(map(_variable, problem.variables)))
    if problem.objective is not None:
        yield from _section("objectives", "numberOfObjectives", [_objective(objective, problem.maximize)])
    yield from _section("constraints", "numberOfConstraints", list(map(_constraint, problem.constraints, rows)))
    yield from _matrix(rows)
    spell = partial(_pieces, problem)
    texts = [f'<nl idx="{at}">{"".join(spell_out(_sum(terms, 0.0), spell))}</nl>' for at, terms in trees]
    yield from _section("nonlinearExpressions", "numberOfNonlinearExpressions", texts)
    sets = [
        f'<sos{_name(sos.name)} type="{sos.order}" numberOfVar="{len(sos.members)}">'
        + "".join(f'<var idx="{member}"/>' for member in sos.members)
        + "</sos>"
        for sos in problem.sos_sets
    ]
    yield from _section("specialOrderedSets", "numberOfSOS", sets)
    yield "</instanceData>\n</osil>"


def _check_tree_size(problem: Problem, roots: list[int]) -> None:
    sizes: dict[int, float] = {}
    for at in problem.graph.reachable(roots):
        node = problem.graph[at]
        sizes[at] = 1.0 + (3 if node.op == "entropy" else 1) * sum(sizes[argument] for argument in node.args)
    if sum(sizes[root] for root in roots) > MAX_TREE_NODES:
        message = f"written out for OSiL, the expressions exceed the limit of {MAX_TREE_NODES:,} nodes"
        raise InputError(message, hint="Write an .nl file, which stores a shared expression once.")


def _section(tag: str, count_attribute: str, items: list[str]) -> Iterator[str]:
    if items:
        yield f'<{tag} {count_attribute}="{len(items)}">'
        yield from items
        yield f"</{tag}>"


def _name(name: str) -> str:
    return f' name="{escape(one_line(name))}"'


def _attribute(name: str, value: float | None, default: float | None) -> str:
    if value is None or value == default:
        return ""
    return f' {name}="{number_text(value).replace("inf", "INF")}"'


def _variable(variable: Variable) -> str:
    is_binary = variable.integer and not variable.semi and (variable.lower, variable.upper) == (0, 1)
    letter = "B" if is_binary else _TYPE_LETTERS[variable.integer, variable.semi]
    kind = "" if letter == "C" else f' type="{letter}"'
    bounds = _attribute("lb", variable.lower, 0) + _attribute("ub", variable.upper, math.inf)
    return f"<var{_name(variable.name)}{kind}{bounds}{_attribute('init', variable.start, None)}/>"


def _objective(row: Row, maximize: bool) -> str:
    terms = "".join(f'<coef idx="{at}">{number_text(weight)}</coef>\n' for at, weight in sorted(row.linear.items()))
    attributes = f'maxOrMin="{"max" if maximize else "min"}"{_attribute("constant", row.constant, 0)}'
    return f'<obj {attributes} numberOfObjCoef="{len(row.linear)}">\n{terms}</obj>'


def _constraint(constraint: Constraint, row: Row) -> str:
    bounds = _attribute("lb", constraint.lower, -math.inf) + _attribute("ub", constraint.upper, math.inf)
    return f"<con{_name(constraint.name)}{bounds}{_attribute('constant', row.constant, 0)}/>"


def _matrix(rows: list[Row]) -> Iterator[str]:
    starts = [0, *accumulate(len(row.linear) for row in rows)]
    if not starts[-1]:
        return
    columns = [sorted(row.linear) for row in rows]
    yield f'<linearConstraintCoefficients numberOfValues="{starts[-1]}">\n<start>'
    yield from (f"<el>{start}</el>" for start in starts)
    yield "</start>\n<colIdx>"
    yield from ("".join(f"<el>{at}</el>" for at in order) for order in columns if order)
    yield "</colIdx>\n<value>"
    for row, order in zip(rows, columns, strict=True):
        if order:
            yield "".join(f"<el>{number_text(row.linear[at])}</el>" for at in order)
    yield "</value>\n</linearConstraintCoefficients>"


def _element(tag: str, *content: str | int) -> Pieces:
    return [f"<{tag}>", *content, f"</{tag}>"]


def _number(value: float) -> str:
    return f'<number value="{number_text(value)}"/>'


def _sum(terms: Iterable[tuple[int, float]], constant: float) -> Pieces:
    parts = [[at] if weight == 1 else _element("times", _number(weight), at) for at, weight in terms]
    if constant or not parts:
        parts.append([_number(constant)])
    return parts[0] if len(parts) == 1 else _element("sum", *(piece for part in parts for piece in part))


def _pieces(problem: Problem, at: int) -> Pieces:
    op, args, weights, value = problem.graph[at].fields()
    match op:
        case "variable":
            return [f'<variable idx="{int(value)}"/>']
        case "sum":
            return _sum(zip(args, weights, strict=True), value)
        case "power" | "signpower":
            return _element(op, *args, _number(value))
        case "at_most" | "equal":
            return _element("leq" if op == "at_most" else "eq", *args, _number(0))
        case "and" | "or":  # each takes two operands
            closed = [piece for argument in args[1:] for piece in (argument, f"</{op}>")]
            return [f"<{op}>" * (len(args) - 1), args[0], *closed]
        case "log2":
            return _element("divide", *_element("ln", *args), _number(math.log(2)))
        case "errorf":
            erf = _element("erf", *_element("times", _number(SQRT_HALF), *args))
            return _element("times", _number(0.5), *_element("plus", _number(1), *erf))
        case "entropy":
            formula = _element("negate", *_element("times", *args, *_element("ln", *args)))
            if is_positive(problem, args[0]):
                return formula
            return _element("if", *_element("eq", *args, _number(0)), _number(0), *formula)
    return _element(_TAGS[op], *args)
