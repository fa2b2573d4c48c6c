"""Where a method departs from the plain branch and cut."""

from collections.abc import Sequence

from nlsolver.core.box import Box
from nlsolver.formulation.formulation import Formulation
from nlsolver.heuristics.context import Context
from nlsolver.relaxation.linear import LpResult, Separator
from nlsolver.search.branching import Branching, StrongBranch
from nlsolver.search.nodes import Node


class Preset:
    """The global method's choices. Another method overrides those that it makes differently."""

    plunges = True  # or else the node with the best bound is always next
    learns = True  # from pruned nodes, which needs estimators that hold on the whole box they are made for
    source: Formulation | None = None  # the one that holds the hidden products, if the search runs on another

    def attach(self, context: Context) -> None:
        """Called first, as the search is built."""

    def separators(self, usual: list[Separator]) -> list[Separator]:
        return usual

    def branching(self, context: Context, strong_branch: StrongBranch) -> Branching:
        if not context.is_disjunctive:
            return Branching(context, strong_branch)
        from nlsolver.search.disjunctive.branching import DisjunctiveBranching  # late: few models need it

        return DisjunctiveBranching(context, strong_branch)

    def before_node(self) -> None:
        """May end the search by raising Stop."""

    def before_cuts(self, node: Node, box: Box, separators: Sequence[Separator]) -> Sequence[Separator]:
        """The separators of one cut loop."""
        return separators

    def after_cuts(self, node: Node, box: Box, lp: LpResult) -> LpResult:
        """May raise the node's bound, and give another point to branch on."""
        return lp

    def after_node(self, children: Sequence[Node]) -> None:
        """May look for points."""
