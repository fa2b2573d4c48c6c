"""dask.distributed: child processes on the cluster's workers, and plain tasks. No other module imports Dask."""

import threading
import uuid
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

from nlsolver.backends.processes import Spawned
from nlsolver.errors import InputError

CONNECT_SECONDS = 10
Place = tuple[str, int]  # a Dask worker's address, and one of its threads
Item = TypeVar("Item")
Answer = TypeVar("Answer")
_CHILDREN: dict[str, Spawned] = {}  # on a Dask worker


class Cluster:
    def __init__(self, address: str) -> None:
        """`address` may also be the path of a scheduler file, ending in .json."""
        try:
            import distributed
        except ImportError:
            raise InputError(
                "a scheduler needs Dask", hint="Install it with pip install 'nlsolver[cluster]'."
            ) from None
        try:
            where = {"scheduler_file" if address.endswith(".json") else "address": address}
            if "scheduler_file" in where:
                open(address, "rb").close()  # Dask would wait for it for ever
            self.client = distributed.Client(**where, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, RuntimeError, KeyError) as error:
            hint = "Give the address that `dask scheduler` prints, such as tcp://HOST:8786."
            raise InputError(f"cannot reach the scheduler {address}: {error}", hint=hint) from None
        self.threads: dict[str, int] = {}  # of each Dask worker that is alive
        self._taken: set[Place] = set()
        self._closed = threading.Event()
        self._count_threads()
        threading.Thread(target=self._keep_counting, daemon=True).start()

    def free_places(self) -> list[Place]:
        """Each is handed out once, so a machine that cannot run the child is not tried for ever."""
        places = [(address, k) for address, threads in self.threads.items() for k in range(threads)]
        return sorted(set(places) - self._taken, key=lambda place: place[::-1])

    def spawn(self, place: Place, module: str, number: int) -> "Remote":
        self._taken.add(place)
        return Remote(self, place[0], module, number)

    def each(self, function: Callable[[Item], Answer], items: Sequence[Item]) -> Iterator[tuple[Item, Answer]]:
        """Each item and its result, as they finish. Dask repeats the tasks of a worker that dies."""
        from distributed import as_completed

        futures = {self.client.submit(function, item, pure=False): item for item in items}
        for future in as_completed(futures, loop=self.client.loop):
            error = future.exception() if future.status == "error" else None
            if error is not None or future.cancelled():
                raise InputError(f"a task on the cluster has failed: {error or 'the scheduler has gone'}")
            yield futures[future], future.result()

    def close(self) -> None:
        self._closed.set()
        with suppress(OSError):
            self.client.close(timeout=2)

    def _keep_counting(self) -> None:
        while not self._closed.wait(0.5):
            self._count_threads()

    def _count_threads(self) -> None:
        try:
            self.threads = self.client.nthreads()
        except (OSError, RuntimeError, AttributeError):  # the scheduler has gone, and the client with it
            self.threads = {}


class Remote:
    """A child process of one Dask worker. Each message is a short task there, which passes it on.

    The child keeps its state between tasks, and does not compete with Dask for Python's lock.
    """

    def __init__(self, cluster: Cluster, address: str, module: str, number: int) -> None:
        self._cluster, self._address, self._name = cluster, address, uuid.uuid4().hex
        self._command: tuple[str, int] | None = module, number
        self._is_closed = False

    def ask(self, message: bytes) -> bytes:
        command, self._command = self._command, None
        try:
            future = self._submit(_pass_on, self._name, command, message)
            while not self._is_closed and self._address in self._cluster.threads:
                with suppress(TimeoutError):
                    return bytes(future.result(timeout=0.5))
        except Exception as error:  # whatever has gone wrong there, the caller carries on without this child
            raise ConnectionError(str(error)) from error
        raise ConnectionError("the Dask worker has gone")

    def close(self) -> None:
        from distributed import fire_and_forget

        self._is_closed = True
        if self._address in self._cluster.threads and self._cluster.client.status == "running":
            with suppress(OSError, RuntimeError):
                fire_and_forget(self._submit(_end, self._name))

    def _submit(self, *task: object) -> Any:
        return self._cluster.client.submit(*task, workers=[self._address], pure=False)


def _pass_on(name: str, command: tuple[str, int] | None, message: bytes) -> bytes:
    if command is not None:
        for other, child in list(_CHILDREN.items()):
            if child.has_ended:
                _CHILDREN.pop(other, None)
        _CHILDREN[name] = Spawned(*command)
    return _CHILDREN[name].ask(message)


def _end(name: str) -> None:
    if child := _CHILDREN.pop(name, None):
        child.close()


@contextmanager
def cancellation() -> Iterator[threading.Event]:
    """For use within a task: an event that is set once no client waits for it. Dask cannot stop a task itself."""
    from distributed import get_worker

    worker, ended = get_worker(), threading.Event()
    task = worker.state.tasks[worker.get_current_task()]

    def watch() -> None:
        while not ended.wait(0.2):
            if task.state == "cancelled":
                ended.set()

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield ended
    finally:
        ended.set()
