"""Other processes that lay out members while this one lays out its own share."""

import ctypes
import os
import signal
import sys
import tempfile
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from shutil import rmtree
from threading import Thread
from typing import Any, NamedTuple, TypeVar

from calcdoc.render.pdf import engine_process
from calcdoc.render.pdf.engine import STOPPED
from calcdoc.render.pdf.font_folder import new_folder
from calcdoc.support.errors import OutputError
from calcdoc.support.gc_pause import collector_paused
from calcdoc.support.process import cores_allowed, interrupts_held, one_command
from calcdoc.support.progress import tracked

Job = TypeVar("Job")
Done = TypeVar("Done")

# Starting a process takes about as long as laying out five members, so fewer than this do not repay it.
MEMBERS_PER_PROCESS = 8
MOST_PROCESSES = 8  # each holds its own WeasyPrint
_LARGE_BLOCK = 4 * 2**20  # bytes
_M_MMAP_THRESHOLD, _M_ARENA_MAX = -3, -8  # glibc's numbers for those settings


class Workers(NamedTuple):
    number: int
    submit: Callable[..., Future[Any]]
    dismiss: Callable[[], object]


@contextmanager
def workers_for(members: int) -> Iterator[Workers | None]:
    """Start them early: they load their libraries while the caller calculates."""
    number = min(cores_allowed(), members // MEMBERS_PER_PROCESS, MOST_PROCESSES) - 1
    if one_command.get():
        engine_process.start()
    if number < 1:
        yield None
        return
    if one_command.get():
        _spare_memory()
    with ExitStack() as stack:
        try:
            workers = _started(number, stack)
        except (OSError, NotImplementedError):  # the system allows no more processes, or has no semaphores
            stack.close()
            workers = None
        try:
            with collector_paused():  # a search for garbage after calculating would keep them waiting
                yield workers
        except BrokenExecutor as error:
            raise OutputError(STOPPED) from error


def _started(number: int, stack: ExitStack) -> Workers:
    """They end, and their files are removed, when the stack closes."""
    # Unlike multiprocessing, loky does not run the caller's main script again in each worker.
    from loky import ProcessPoolExecutor
    from loky.backend.context import get_context

    if one_command.get() and signal.getsignal(signal.SIGTERM) == signal.SIG_DFL:
        signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))  # or loky would report a leak
        stack.callback(signal.signal, signal.SIGTERM, signal.SIG_DFL)
    folder = str(new_folder())  # for the workers' files, since they end without clearing up
    stack.callback(rmtree, folder, ignore_errors=True)
    lifeline, _ = map(stack.enter_context, get_context().Pipe(duplex=False))
    pool = ProcessPoolExecutor(number, initializer=_end_with, initargs=(lifeline, folder))
    dismiss = stack.callback(partial(pool.shutdown, kill_workers=True))
    if sys.platform != "win32":
        from multiprocessing import resource_tracker

        resource_tracker.ensure_running()  # loky would start it with the first worker, which lets Ctrl-C through
    with interrupts_held():
        for _ in range(number):
            pool.submit(os.getpid)
    return Workers(number, pool.submit, dismiss)


@contextmanager
def shared(
    elsewhere: Callable[[Job], Done], jobs: Sequence[Job], workers: Workers | None
) -> Iterator[Callable[[Callable[[Job], Done]], Iterator[Done]]]:
    """Start the workers on the jobs, each taking the next when it is free.

    What this gives yields the results in order. It is passed the way to do a job here, which it does sooner than wait.
    """
    results: list[Future[Done]] = [Future() for _ in jobs]
    waiting = deque(enumerate(jobs))

    def taken(leaving: int = 0) -> Iterator[tuple[int, Job]]:
        with suppress(IndexError):  # another thread took the last
            while len(waiting) > leaving:
                yield waiting.popleft()

    def feed(workers: Workers, leaving: int) -> None:
        for index, job in taken(leaving):
            try:
                results[index].set_result(workers.submit(elsewhere, job).result())
            except BaseException as error:  # the caller gets it with that result
                results[index].set_exception(error)
                return

    def in_order(here: Callable[[Job], Done]) -> Iterator[Done]:
        for result in tracked(results, "Laying out sheets"):
            while not result.done() and (next_job := next(taken(), None)):
                results[next_job[0]].set_result(here(next_job[1]))
            yield result.result()

    # A second feeder keeps a job ready for each worker, but not near the end, where it would leave another idle.
    for leaving in (0, workers.number + 2) * workers.number if workers else ():
        Thread(target=feed, args=(workers, leaving), daemon=True).start()
    try:
        yield in_order
    finally:
        waiting.clear()


def _spare_memory() -> None:
    """Left to itself, glibc keeps the large blocks that Typst frees, and a heap for each thread: 80 MB a process."""
    if sys.platform == "linux":
        os.environ.setdefault("MALLOC_MMAP_THRESHOLD_", str(_LARGE_BLOCK))  # for the workers
        os.environ.setdefault("MALLOC_ARENA_MAX", "1")
        with suppress(AttributeError, OSError):  # another C library
            mallopt = ctypes.CDLL(None).mallopt
            mallopt(_M_MMAP_THRESHOLD, _LARGE_BLOCK)
            mallopt(_M_ARENA_MAX, 1)


def _end_with(lifeline: Any, folder: str) -> None:
    """End this worker when the pipe's other end closes, as it does however the parent ends."""

    def watch() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv_bytes()
        rmtree(folder, ignore_errors=True)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Windows cannot hold it off from the start
    tempfile.tempdir = folder
    Thread(target=watch, daemon=True).start()
