"""Saves a search now and then and when it ends, and resumes it."""

import math
import os
import time
from types import TracebackType

from nlsolver.checkpoint.file_format import Saved, SavedTree, read_checkpoint, write_checkpoint
from nlsolver.clock import Stop
from nlsolver.core.numerics import UNBOUNDED_OBJECTIVE
from nlsolver.errors import InputError
from nlsolver.formulation.fingerprints import formulation_fingerprint, model_fingerprint
from nlsolver.formulation.formulation import Formulation
from nlsolver.model.check import FeasibilityChecker
from nlsolver.parsers.source import check_writable
from nlsolver.result import Observer, Progress, Solution
from nlsolver.search.tree import Tree
from nlsolver.state.run import Run

SAVE_EVERY = 10.0  # seconds
MAX_SHARE = 0.03  # of the time goes to saving


class Checkpoint(Observer):
    """Stands between the run and its observer, and saves when it hears of progress."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._path = run.options.checkpoint
        self._observer = run.observer
        if run.options.method != "global":
            raise InputError("only the global method keeps a checkpoint", hint="Leave out one of the two options.")
        if self._path.lower().endswith(".gz") or (os.path.exists(self._path) and not os.path.isfile(self._path)):
            raise InputError("a checkpoint must be a plain, uncompressed file", file=self._path)
        self._model = model_fingerprint(run.problem)
        self._saved = read_checkpoint(self._path, self._model)
        if self._saved and self._saved.point is not None and len(self._saved.point) != len(run.problem.variables):
            raise InputError("the checkpoint's point does not fit the model", file=self._path)
        check_writable(self._path)
        self._earlier = self._saved.tree if self._saved else None  # is saved again until there is a newer tree
        self._tree: Tree | None = None
        self._due = time.perf_counter() + SAVE_EVERY

    def __enter__(self) -> "Checkpoint":
        run = self._run
        saved = self._saved
        self._saved = None
        if saved is not None and self._shows_no_bound(saved):
            self._earlier = None  # only a chain of ever better points shows that, so it is made again
        elif saved is not None:
            self.note(f"Resuming from {self._path}")
            run.reset_bound(saved.bound)
            if saved.rests_on_mip:
                run.note_mip_bound()
            if saved.point is not None:
                run.incumbent.offer_original(saved.point, "checkpoint")
        run.observer = self
        return self

    def __exit__(self, kind: type[BaseException] | None, error: object, trace: TracebackType | None) -> None:
        self._run.observer = self._observer
        if kind is None or issubclass(kind, Stop | KeyboardInterrupt):
            self._save()

    def note(self, text: str) -> None:
        self._observer.note(text)

    def incumbent(self, solution: Solution) -> bool | None:
        return self._observer.incumbent(solution)

    def progress(self, progress: Progress) -> None:
        self._observer.progress(progress)
        if (began := time.perf_counter()) >= self._due:
            self._save()
            self._due = began + max(SAVE_EVERY, (time.perf_counter() - began) / MAX_SHARE)

    def _shows_no_bound(self, saved: Saved) -> bool:
        if saved.point is None or saved.bound > -math.inf:
            return False
        return (
            self._run.incumbent.sign * FeasibilityChecker(self._run.problem).examine(saved.point).objective
            <= UNBOUNDED_OBJECTIVE
        )

    def attach(self, formulation: Formulation, tree: Tree) -> None:
        """Fills the empty tree with the saved nodes, if they fit, and saves that tree from now on."""
        self._formulation = formulation_fingerprint(formulation)
        earlier = self._earlier
        if earlier is None:
            pass
        elif earlier.formulation != self._formulation or len(earlier.box[0]) != formulation.size:
            self.note("The saved nodes are of a different presolve: only the point and the bound carry over")
        elif earlier.cutoff < self._run.incumbent.cutoff:
            self.note("The saved nodes were pruned for a wider gap: only the point and the bound carry over")
        else:
            tree.resume(*earlier.box, earlier.open, earlier.unresolved)
            self.note(f"Open nodes taken from the checkpoint: {len(tree)}")
        self._tree = tree

    def _save(self) -> None:
        run = self._run
        tree = self._tree
        saved = self._earlier
        if tree is not None and tree.root_start is not None:
            self._earlier = None
            box = tree.root.lower, tree.root.upper
            saved = SavedTree(self._formulation, run.incumbent.cutoff, tree.unresolved, box, tree.packed())
        try:
            write_checkpoint(
                self._path, Saved(self._model, run.incumbent.original_point, run.bound, saved, run.bound_rests_on_mip)
            )
        except InputError as error:  # a full disk must not cost the search as well
            self.note(f"The checkpoint is not saved: {error.message}")
