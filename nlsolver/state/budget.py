"""The one way in which an optional step gets a share of the work."""

from collections.abc import Iterator
from contextlib import contextmanager

from nlsolver.clock import Clock


class WorkBudget:
    """Lets a step run while it has spent less than `share` of all work so far, plus its credit.

    A positive credit lets it start at once. A negative one holds it back on models that are solved quickly.
    """

    def __init__(self, clock: Clock, share: float, credit: float = 0.0) -> None:
        self._clock = clock
        self.share = share
        self.credit = credit
        self.spent = 0.0

    @property
    def left(self) -> float:
        return self.share * self._clock.work + self.credit - self.spent

    @property
    def has_room(self) -> bool:
        return self.left > 0

    def change_share(self, share: float) -> None:
        """For the work from now on. What is left stays as it is."""
        self.credit += (self.share - share) * self._clock.work
        self.share = share

    @contextmanager
    def spending(self) -> Iterator[None]:
        """Charges the work done within the block."""
        before = self._clock.work
        try:
            yield
        finally:
            self.spent += self._clock.work - before
