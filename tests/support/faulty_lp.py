"""A search whose LPs give a wrong answer."""

from nlsolver.relaxation.linear import LpResult, Relaxation
from nlsolver.search import branch_and_cut


def answer_every_lp(monkeypatch, bound):
    """With this bound, and no point."""

    class Faulty(Relaxation):
        def solve(self, *_args, **_settings):
            return LpResult(bound)

    monkeypatch.setattr(branch_and_cut, "Relaxation", Faulty)
