"""The program of a worker that is no copy of the main process: `python -m` this module, here or on a cluster."""

import pickle
import sys
from contextlib import suppress
from multiprocessing.connection import Connection

import numpy as np

from nlsolver.formulation.fingerprints import formulation_fingerprint
from nlsolver.methods.solve import new_run
from nlsolver.parallel.messages import Setup
from nlsolver.parallel.worker import Worker
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.preparation import prepare
from nlsolver.search.setup import make_search


def _rebuilt(setup: Setup) -> BranchAndCut | None:
    """None if presolve has a different outcome here, as in another release."""
    run = new_run(setup.problem, setup.options)
    formulation = prepare(run)
    if formulation_fingerprint(formulation) != setup.fingerprint:
        return None
    search = make_search(run, formulation)
    search.pool.rows.truncate(0)
    search.pool.rows.unpack(setup.pool)
    return search


def main(descriptor: int, number: int) -> None:
    """The first message is a Setup."""
    with Connection(descriptor) as connection, np.errstate(all="ignore"), suppress(EOFError, ConnectionError):
        if (search := _rebuilt(pickle.loads(connection.recv_bytes()))) is not None:
            connection.send_bytes(b"ready")
            Worker(search, number).serve(connection)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
