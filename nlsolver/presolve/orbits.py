"""Variables that symmetries exchange, and the image of a point in which each leader is the largest of its orbit."""

from typing import NamedTuple, TypeVar

Value = TypeVar("Value", float, float | None)


class Orbit(NamedTuple):
    """Variables go by their numbers. The moves fix the leaders of all earlier orbits."""

    leader: int
    moves: dict[int, dict[int, int]]  # for each other member, a symmetry that brings its value to the leader


def put_in_order(values: dict[int, Value], orbits: list[Orbit]) -> None:
    """None counts as 0. Where an orbit lacks a member, a later move can undo its order, so passes repeat."""
    has_moved = True
    while has_moved:
        has_moved = False
        for leader, moves in orbits:
            largest = max(leader, *moves, key=lambda x: values[x] or 0.0)
            if largest != leader:
                values.update({to: values[source] for to, source in moves[largest].items()})
                has_moved = True
