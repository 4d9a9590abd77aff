"""Do independent jobs on several cores.

On Linux the command forks copies of itself, which start with all that it has read and compiled.
Forking is not safe in another's program, or beside other threads, so elsewhere the workers are
threads. Those gain less, as NumPy holds Python's lock for about half of the time.
"""

import mmap
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, suppress
from typing import Any, BinaryIO, TypeVar

T = TypeVar("T")

owns_process = False
"""The command sets this."""

_MOST_COPIES = 3
"""Each holds a job's arrays in memory."""


def side_by_side(
    jobs: Sequence[Callable[[], T]], shared: Iterable[object] = (), threads: bool = False
) -> Iterable[T]:
    """Each job's result, in order. What else a job changes may be lost.

    The results are pickled, except for the `shared` objects that they refer to. Only jobs that
    spend their time in NumPy gain from `threads`.
    """
    can_fork = sys.platform == "linux" and owns_process and threading.active_count() == 1
    if can_fork and len(jobs) > 1:
        done = _in_copies(jobs, {id(each): each for each in shared})
        # What a copy failed to do is done here, so that its error is raised here.
        return [done[number] if number in done else job() for number, job in enumerate(jobs)]
    if not threads or len(jobs) < 2:
        return (job() for job in jobs)
    from concurrent.futures import ThreadPoolExecutor

    pool = ThreadPoolExecutor(min(2, os.cpu_count() or 1))
    try:
        return list(pool.map(lambda job: job(), jobs))
    finally:
        pool.shutdown(cancel_futures=True)


def _in_copies(jobs: Sequence[Callable[[], T]], shared: dict[int, object]) -> dict[int, T]:
    assert sys.platform == "linux"
    parent, taken = os.getpid(), mmap.mmap(-1, len(jobs))

    def results() -> Iterator[tuple[int, T]]:
        """Two workers may take one job at the same instant, which costs only time."""
        for number, job in enumerate(jobs):
            if not taken[number] and parent in (os.getpid(), os.getppid()):
                taken[number] = 1
                yield number, job()

    def work(file: BinaryIO) -> None:
        for result in results():
            _Sender(file, shared).dump(result)
            file.flush()

    running: dict[int, BinaryIO] = {}
    with ExitStack() as files:
        try:
            for _ in range(min(_MOST_COPIES, len(os.sched_getaffinity(0)) - 1, len(jobs) - 1)):
                with suppress(OSError):
                    file = files.enter_context(os.fdopen(os.memfd_create("results"), "w+b"))
                    running[_forked(work, file)] = file
            done = dict(results())
            for copy in list(running):
                _wait(copy)
                done.update(_received(running.pop(copy), shared))
        finally:
            for copy in running:
                with suppress(ProcessLookupError):
                    os.kill(copy, signal.SIGKILL)
                _wait(copy)
    return done


def _forked(work: Callable[[BinaryIO], None], file: BinaryIO) -> int:
    """However the copy ends, it prints nothing and tidies nothing of its parent's."""
    assert sys.platform == "linux"
    parent = os.getpid()
    try:
        if not (copy := os.fork()):
            work(file)
        return copy
    finally:
        if os.getpid() != parent:
            os._exit(0)


def _wait(copy: int) -> None:
    with suppress(ChildProcessError):
        os.waitpid(copy, 0)


class _Sender(pickle.Pickler):
    def __init__(self, file: BinaryIO, shared: dict[int, object]) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self.shared = shared

    def persistent_id(self, obj: Any) -> int | None:
        return id(obj) if id(obj) in self.shared else None

    def reducer_override(self, obj: Any) -> Any:
        """A value that is repeated along an axis is sent, and then held, only once."""
        import numpy as np

        if type(obj) is np.ndarray:
            once = obj[(*(slice(None if step else 1) for step in obj.strides), ...)]
            if once.size < obj.size:
                return np.broadcast_to, (once, obj.shape)
        return NotImplemented


def _received(file: BinaryIO, shared: dict[int, object]) -> Iterator[Any]:
    """A copy that was killed may have left part of a result, which is dropped."""

    class Receiver(pickle.Unpickler):
        def persistent_load(self, pid: int) -> object:
            return shared[pid]

    file.seek(0)
    with suppress(EOFError, pickle.UnpicklingError):
        while True:
            yield Receiver(file).load()
