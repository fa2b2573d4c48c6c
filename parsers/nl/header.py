"""The ten lines of counts that open an .nl file. They are text in a binary file too."""

from dataclasses import dataclass

from nlsolver.parsers.nl.records import CUT_SHORT, TextRecords
from nlsolver.parsers.rows import parse_number

_SENDS_BOUND_TOLERANCE = 3  # as the second option


@dataclass(frozen=True)
class Header:
    binary: bool = False
    options: tuple[int, ...] = ()  # a .sol file repeats these
    bound_tolerance: float | None = None
    big_endian: bool = False
    variables: int = 0
    constraints: int = 0
    objectives: int = 0
    logical_constraints: int = 0
    nonlinear_constraints: int = 0
    defined_variables: int = 0
    jacobian_entries: int = 0
    gradient_entries: int = 0
    binaries: range = range(0)
    integers: tuple[range, ...] = ()  # the binaries are among them


def read_header(lines: TextRecords, file_size: int) -> Header:
    first = lines.line()
    if first[:1] not in ("g", "b"):
        raise lines.error("this is not an .nl file: it must start with g or b")
    options, bound_tolerance = _options(lines, first[1:].split())

    variables, constraints, objectives, _, _, logical = _counts(lines, 3, 6)
    if variables + constraints + objectives + logical > file_size:
        raise lines.error("the file is too short for so many variables and constraints", CUT_SHORT)
    nonlinear_constraints = _counts(lines, 2, 2)[0]  # the r segment says which are complementarities
    _counts(lines, 2, 2)  # network constraints are read as ordinary ones
    in_constraints, in_objectives, in_both = _counts(lines, 3, 3)
    _, _, arithmetic, _ = _counts(lines, 2, 4)
    if first[0] == "b" and arithmetic > 2:
        raise lines.error("the numbers of this binary file are not in IEEE format", "Write it as text.")

    # Integrality is told by position alone: each group of variables ends with its integer ones.
    binary, general, *nonlinear_integers = _counts(lines, 2, 5)
    starts = [0, in_both, in_constraints, max(in_constraints, in_objectives)]
    ends = [*starts[1:], variables]
    integers = [range(end - n, end) for end, n in zip(ends, [*nonlinear_integers, binary + general], strict=True)]
    if any(group.start < start for group, start in zip(integers, starts, strict=True)):
        raise lines.error("the counts of nonlinear and integer variables do not fit together", CUT_SHORT)

    jacobian_entries, gradient_entries = _counts(lines, 2, 2)
    _counts(lines, 2, 2)  # the longest names
    return Header(
        binary=first[0] == "b",
        options=options,
        bound_tolerance=bound_tolerance,
        big_endian=arithmetic == 2,
        variables=variables,
        constraints=constraints,
        objectives=objectives,
        logical_constraints=logical,
        nonlinear_constraints=nonlinear_constraints,
        defined_variables=sum(_counts(lines, 5, 5)),
        jacobian_entries=jacobian_entries,
        gradient_entries=gradient_entries,
        binaries=range(variables - general - binary, variables - general),
        integers=tuple(integers),
    )


def _options(lines: TextRecords, words: list[str]) -> tuple[tuple[int, ...], float | None]:
    try:
        count = max(0, int(words[0])) if words else 0
        options = tuple(int(word) for word in words[1 : count + 1])
        rest = words[count + 1 :]
        if options[1:2] == (_SENDS_BOUND_TOLERANCE,):
            return options, parse_number(rest[0]) if rest else 0.0
    except ValueError:
        raise lines.error("this is not an .nl file: numbers must follow its first letter") from None
    return options, None


def _counts(lines: TextRecords, least: int, most: int) -> list[int]:
    """One line of counts; those that older writers leave out are zero."""
    words = lines.line().split()[:most]
    if len(words) < least or not all(word.isdecimal() and len(word) < 19 for word in words):
        raise lines.error(f"expected at least {least} counts on this line of the header", CUT_SHORT)
    return [int(word) for word in words] + [0] * (most - len(words))
