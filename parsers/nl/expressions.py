"""Reads the prefix expressions of an .nl file, without recursion."""

from collections.abc import Callable
from functools import partial
from typing import Literal, NamedTuple

from nlsolver.model import conditions
from nlsolver.model.graph import Graph
from nlsolver.parsers.arithmetic import Arithmetic, Form, Operand, add, total
from nlsolver.parsers.nl import opcodes
from nlsolver.parsers.nl.records import CUT_SHORT, Records

_CONSTANT_LAYOUTS: dict[str, Literal["d", "i", "h"]] = {"n": "d", "l": "i", "s": "h"}


class _Pending(NamedTuple):
    """An operator that waits for its operands."""

    apply: Callable[..., Operand]
    arity: int
    operands: list[Operand]


class ExpressionReader:
    def __init__(self, records: Records, arithmetic: Arithmetic, variables: dict[int, int]) -> None:
        self._records = records
        self._arithmetic = arithmetic
        build = arithmetic.build
        self.variables = variables  # expressions by number, the defined variables so far included
        self.function_names: dict[int, str] = {}
        self._fixed_arity: dict[int, tuple[Callable[..., Operand], int]] = {
            opcodes.PLUS: (add, 2),
            opcodes.MINUS: (lambda left, right: add(left, right, -1.0), 2),
            opcodes.TIMES: (arithmetic.multiply, 2),
            opcodes.DIVIDE: (arithmetic.divide, 2),
            opcodes.POWER: (arithmetic.power, 2),
            opcodes.POWER_OF_CONSTANT_EXPONENT: (arithmetic.power, 2),
            opcodes.POWER_OF_CONSTANT_BASE: (arithmetic.power, 2),
            opcodes.SQUARE: (lambda base: arithmetic.power(base, 2.0), 1),
            opcodes.LESS: (lambda left, right: arithmetic.extremum("max", [add(left, right, -1.0), 0.0]), 2),
            opcodes.NEGATE: (partial(arithmetic.multiply, -1.0), 1),
            **{code: (partial(arithmetic.function, name), 1) for code, name in opcodes.FUNCTIONS.items()},
            **{code: (partial(arithmetic.compare, relation), 2) for code, relation in opcodes.RELATIONS.items()},
            opcodes.FLOOR: (partial(build, Graph.floor), 1),
            opcodes.CEIL: (partial(build, conditions.ceil), 1),
            opcodes.ROUND: (partial(build, conditions.round_to_places), 2),
            opcodes.TRUNC: (partial(build, conditions.trunc_to_places), 2),
            opcodes.REMAINDER: (partial(build, conditions.remainder), 2),
            opcodes.WHOLE_QUOTIENT: (partial(build, conditions.whole_quotient), 2),
            opcodes.ATAN2: (partial(build, Graph.atan2), 2),
            opcodes.IF: (arithmetic.choose, 3),
            opcodes.NOT: (partial(build, Graph.negation), 1),
            opcodes.AND: (partial(arithmetic.junction, "and"), 2),
            opcodes.OR: (partial(arithmetic.junction, "or"), 2),
            opcodes.IMPLIES_ELSE: (partial(build, conditions.implication), 3),
            opcodes.EQUIVALENT: (partial(build, conditions.equivalence), 2),
        }
        all_different = partial(arithmetic.build_from_list, conditions.all_different)
        self._counted: dict[int, Callable[..., Operand]] = {
            opcodes.SUM: lambda *terms: total(terms),
            opcodes.MIN: lambda *terms: arithmetic.extremum("min", terms),
            opcodes.MAX: lambda *terms: arithmetic.extremum("max", terms),
            opcodes.FOR_ALL: partial(arithmetic.junction, "and"),
            opcodes.EXISTS: partial(arithmetic.junction, "or"),
            opcodes.COUNT: partial(arithmetic.build_from_list, conditions.count),
            opcodes.NUMBER_OF: partial(arithmetic.build_from_list, conditions.number_of),
            opcodes.ALL_DIFFERENT: all_different,
            opcodes.NOT_ALL_DIFFERENT: lambda *terms: build(Graph.negation, all_different(*terms)),
        }

    def read(self) -> Operand:
        stack = [_Pending(lambda whole: whole, 1, [])]
        while True:
            key = self._records.key()
            if key == "o":
                stack.append(self._operator(*self._records.fields("i")))
            elif key == "f":
                stack.append(self._call(*self._records.fields("ii")))
            else:
                stack[-1].operands.append(self._leaf(key))
            while len(stack[-1].operands) == stack[-1].arity:
                apply, _, operands = stack.pop()
                if not stack:
                    return apply(*operands)
                stack[-1].operands.append(apply(*operands))

    def variable(self, number: int) -> Operand:
        if number not in self.variables:
            raise self._records.error(f"there is no variable {number}", CUT_SHORT)
        return self._arithmetic.operand(self.variables[number])

    def _leaf(self, key: str) -> Operand:
        if key == "v":
            return self.variable(*self._records.fields("i"))
        if key in _CONSTANT_LAYOUTS:
            return float(self._records.fields(_CONSTANT_LAYOUTS[key])[0])
        raise self._records.error("expected an operator, a variable or a number", CUT_SHORT)

    def _operator(self, code: int) -> _Pending:
        if code in self._fixed_arity:
            return _Pending(*self._fixed_arity[code], [])
        if code in self._counted:
            return _Pending(self._counted[code], self._count(1 if code == opcodes.NUMBER_OF else 0), [])
        if code == opcodes.PIECEWISE:
            return _Pending(self._piecewise, 2 * self._count(1), [])
        name = f"{opcodes.REFUSED[code]} (o{code})" if code in opcodes.REFUSED else f"o{code}"
        raise self._records.error(f"the operator {name} is not supported", "docs/formats.md lists the operators.")

    def _count(self, least: int) -> int:
        (count,) = self._records.record("i")
        if count < least:
            raise self._records.error(f"expected a count of at least {least}", CUT_SHORT)
        return count

    def _piecewise(self, *operands: Operand) -> Operand:
        numbers = [operand for operand in operands[:-1] if not isinstance(operand, Form)]
        if len(numbers) < len(operands) - 1:
            raise self._records.error("the slopes and breakpoints of a piecewise-linear term must be numbers")
        return self._arithmetic.piecewise(numbers[1::2], numbers[0::2], operands[-1])

    def _call(self, number: int, count: int) -> _Pending:
        name = self.function_names.get(number, str(number))
        if name not in opcodes.IMPORTED_FUNCTIONS or count != 1:
            raise self._records.error(f"the imported function {name} is not supported", "Write it out as a formula.")
        return _Pending(partial(self._arithmetic.function, opcodes.IMPORTED_FUNCTIONS[name]), 1, [])
