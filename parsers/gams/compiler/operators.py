"""The operators on data: arithmetic, comparison, logic, and union, difference and intersection of sets."""

from nlsolver.errors import InputError
from nlsolver.model.functions import UNDEFINED
from nlsolver.parsers.gams.compiler.references import Value
from nlsolver.parsers.gams.state.values import OPERATORS, format_value
from nlsolver.parsers.gams.syntax.parser import Syntax
from nlsolver.parsers.gams.syntax.scanner import Word
from nlsolver.parsers.indexing.expansion import ANYWHERE, NOWHERE, both, either


def undefined(word: Word, *arguments: float) -> InputError:
    if word.value == "/":
        return word.error("division by zero", "Guard the term with a dollar condition, as in (a/b)$b.")
    return word.error(f"{word.value} is undefined for {' and '.join(map(format_value, arguments))}")


def unsure_draw(draw: Word) -> InputError:
    return draw.error(
        f"{draw.value} stands where GAMS may or may not draw a number, which would shift all later ones",
        "Assign the random numbers to a parameter first.",
    )


def as_number(value: Value) -> Value:
    """A sum of memberships is a union, but whoever uses it as a number may well expect a count."""
    if value.union:
        raise value.union.error(
            "sets are added or subtracted here where a number is needed",
            "Write 1$s(i) to count members, or use `or` for a union.",
        )
    return value


def conjunction(parts: list[Value]) -> Value:
    tests = [part.get for part in parts]

    def get() -> float:
        for test in tests:
            if not test():
                return 0.0
        return 1.0

    return Value(get, both(*[part.support for part in parts]), all(part.is_set for part in parts))


def sum_of(node: Syntax, parts: list[Value]) -> Value:
    first = parts[0].get
    rest = [(word.value == "-", part.get) for word, part in zip(node.words, parts[1:], strict=True)]
    support = either(*[part.support for part in parts])

    def total() -> float:
        result = first()
        for subtracts, get in rest:
            result = result - get() if subtracts else result + get()
        return result

    def union() -> float:
        member = bool(first())
        for subtracts, get in rest:
            member = member and not get() if subtracts else member or bool(get())
        return float(member)

    if all(part.is_set for part in parts):
        return Value(union, support, True, node.words[0])
    for part in parts:
        as_number(part)
    return Value(total, support)


def product(node: Syntax, parts: list[Value], draw: Word | None) -> Value:
    """`draw` is a random function among the parts."""
    first = parts[0].get
    rest = [(word.value == "/", part.get, word) for word, part in zip(node.words, parts[1:], strict=True)]
    factors = [parts[0], *[part for word, part in zip(node.words, parts[1:], strict=True) if word.value == "*"]]

    def get() -> float:
        result = first()
        for divides, get_operand, word in rest:
            if not result:  # whatever follows, as when a sparse expansion skips the term
                if draw:
                    raise unsure_draw(draw)
                return 0.0
            operand = get_operand()
            if not divides:
                result = result * operand if operand else 0.0
            elif operand == 0:
                raise undefined(word)
            else:
                result /= operand
        return result

    support = ANYWHERE if draw else both(*[factor.support for factor in factors])
    if all(part.is_set for part in parts):
        return Value(get, support, True, next((part.union for part in parts if part.union), None))
    for part in parts:
        as_number(part)
    return Value(get, support)


def chain(node: Syntax, parts: list[Value]) -> Value:
    """Comparisons, powers and the operators of the rank of `or`, from left to right."""
    if node.kind != "disjunction" and not (node.kind == "comparison" and parts[1].support == NOWHERE):
        parts = [as_number(part) for part in parts]  # against zero, a union and a count agree
    first = parts[0].get
    rest = [(OPERATORS[word.value.lower()], part.get, word) for word, part in zip(node.words, parts[1:], strict=True)]

    def get() -> float:
        result = first()
        for operation, get_operand, word in rest:
            if result and operation is OPERATORS["or"]:
                result = 1.0
                continue
            operand = get_operand()
            try:
                result = float(operation(result, operand))
            except UNDEFINED:
                raise undefined(word, result, operand) from None
        return result

    support = ANYWHERE
    if all(word.value.lower() in ("or", "xor") for word in node.words):
        support = either(*[part.support for part in parts])
    elif node.kind == "comparison" and len(parts) == 2 and node.children[1].kind == "number":
        support = ANYWHERE if rest[0][0](0.0, parts[1].get()) else parts[0].support
    return Value(get, support, node.kind == "disjunction" and all(part.is_set for part in parts))
