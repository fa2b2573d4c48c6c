"""What the schedule expects of a heuristic."""

from abc import ABC, abstractmethod
from enum import Enum, auto

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import Context


class Turn(Enum):
    """How a call of a heuristic has ended."""

    IDLE = auto()  # it had nothing to work on, so its share is free for the others
    DONE = auto()  # it has nothing more to try at this node
    AGAIN = auto()  # another call at this node would try something new


class Heuristic(ABC):
    """One way to look for points. It offers them to the incumbent, and charges its work to the clock."""

    def __init__(self, context: Context) -> None:
        self.context = context

    @abstractmethod
    def run(self, box: Box, point: FloatArray) -> Turn:
        """One short attempt, from a node's box and LP point. It must leave those and the LP as they were."""
