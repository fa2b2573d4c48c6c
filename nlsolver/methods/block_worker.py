"""The program of a worker that solves blocks: `python -m` this module, here or on a cluster."""

import pickle
import sys
from contextlib import suppress
from multiprocessing.connection import Connection

import numpy as np

from nlsolver.clock import Stop
from nlsolver.decomposition.blocks.crew import Setup
from nlsolver.decomposition.blocks.regions.solver import RegionSolver
from nlsolver.methods.solve import new_run


def main(descriptor: int) -> None:
    """Answers tasks until the main process has gone."""
    with Connection(descriptor) as connection, np.errstate(all="ignore"), suppress(EOFError, ConnectionError, Stop):
        setup: Setup = pickle.loads(connection.recv_bytes())
        solver = RegionSolver(new_run(setup.problem, setup.options), setup.problem)
        connection.send_bytes(b"ready")
        while True:
            connection.send_bytes(pickle.dumps(solver.answer(pickle.loads(connection.recv_bytes()))))


if __name__ == "__main__":
    main(int(sys.argv[1]))
