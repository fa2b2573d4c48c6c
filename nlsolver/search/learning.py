"""When the search analyses a conflict, and what it hands to the analysis."""

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import Context
from nlsolver.result import PluginKind
from nlsolver.search.nodes import Path
from nlsolver.state.budget import WorkBudget

NOGOODS = "nogoods"
DUAL_PROOFS = "dual_proofs"
ANALYSIS_SHARE = 0.04  # of all work


class Learning:
    def __init__(self, context: Context) -> None:
        from nlsolver.propagation.conflicts import Conflicts  # late: only models with integers need it

        formulation = context.formulation
        clock = context.clock
        self._context = context
        self._root = formulation.box
        self._conflicts = Conflicts(formulation.propagator, self._root, formulation.integers)
        self._budget = WorkBudget(clock, ANALYSIS_SHARE)
        self._wants_nogoods = NOGOODS not in context.run.options.disabled
        self._wants_proofs = DUAL_PROOFS not in context.run.options.disabled
        self._proof_tally = clock.tally(PluginKind.PROPAGATOR, DUAL_PROOFS)
        self.scores: FloatArray = self._conflicts.scores
        if self._wants_proofs:
            context.envelopes.root = self._root

    def propagate(self, box: Box, is_feasible: bool) -> bool:
        """Follows FBBT, which has given that verdict. False if the box holds nothing below the cutoff."""
        self._conflicts.forget_cause()
        return is_feasible and self._conflicts.propagate(box)

    def take_dual_proof(self, box: Box, cutoff: float) -> None:
        """For a box that the last LP has pruned."""
        if not self._wants_proofs or box is self._root:
            return
        self._proof_tally.calls += 1
        if self._context.relaxation.add_dual_proof(box, self._root, cutoff, self._conflicts.proofs):
            self._proof_tally.found += 1
            self._conflicts.note_new_proof()

    def analyse(self, path: Path, box: Box) -> None:
        """For a box that has just been pruned. A spatial branching is not analysed, as its point hardly recurs."""
        branchings = []
        step: Path | None = path
        is_wanted = self._wants_nogoods and self._budget.has_room and self._root.integer[path.last.column]
        if is_wanted:
            while step is not None:
                branchings += [change[:3] for change in (step.last, *step.last.others)]
                step = step.above
            with self._budget.spending(), self._context.clock.measure(PluginKind.PROPAGATOR, NOGOODS) as tally:
                tally.found += self._conflicts.learn(branchings, box)
        self._conflicts.trim()


def start_learning(context: Context) -> Learning | None:
    """None for a model without integers."""
    return Learning(context) if len(context.formulation.integers) else None
