"""Records the tree of a one-process solve, and replays it on ideal processes: python scaling.py MODEL..."""

import heapq
import sys
import time

import nlsolver
from nlsolver.search.branch_and_cut import BranchAndCut

PROCESSES = (2, 4, 16, 64, 256)
MAX_NODES = 8000


def record(path):
    """The processor seconds outside the tree, and for each node its parent's number and its seconds."""
    nodes, parents, process = [], {}, BranchAndCut.process

    def timed(self, node, box):
        began = time.process_time()
        children = process(self, node, box)
        parents.update((id(child), len(nodes)) for child in children or ())
        nodes.append((parents[id(node)] if node.depth else None, time.process_time() - began))
        return children

    BranchAndCut.process, began = timed, time.process_time()
    try:
        nlsolver.solve(nlsolver.read(path), threads=1, node_limit=MAX_NODES, outer_approximation=False)
    finally:
        BranchAndCut.process = process
    return time.process_time() - began - sum(seconds for _, seconds in nodes), nodes


def replay(nodes, processes):
    """Each free process takes the earliest recorded node whose parent is done. Moving a node costs nothing."""
    children = {}
    for number, (parent, _) in enumerate(nodes):
        children.setdefault(parent, []).append(number)
    now, running, ready = 0.0, [], children.get(None, [])
    while ready or running:
        while ready and len(running) < processes:
            number = heapq.heappop(ready)
            heapq.heappush(running, (now + nodes[number][1], number))
        now, number = heapq.heappop(running)
        for child in children.get(number, ()):
            heapq.heappush(ready, child)
    return now


if __name__ == "__main__":
    for path in sys.argv[1:]:
        serial, nodes = record(path)
        whole = serial + replay(nodes, 1)
        gains = [f"{whole / (serial + replay(nodes, count)):.1f}" for count in (*PROCESSES, len(nodes))]
        cells = [path.rpartition("/")[2], str(len(nodes)), f"{whole:.1f}", f"{serial:.2f}", *gains]
        sys.stdout.write(f"| {' | '.join(cells)} |\n")
