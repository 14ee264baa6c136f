"""Sharing long work between copies of this process, which start at once and already hold the project."""

import os
import pickle
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from math import ceil
from typing import Any, BinaryIO, TypeVar

from calcdoc.support.gc_pause import collector_paused
from calcdoc.support.process import cores_allowed, interrupts_held, one_command
from calcdoc.support.progress import tracked

Job = TypeVar("Job")
Done = TypeVar("Done")

MOST_PROCESSES = 4
TRIAL = 0.1  # seconds of work, from which the time of the rest is estimated
WORTHWHILE = 0.25  # seconds for each process
_MOST_LOTS = 200  # of jobs, as one byte numbers each


def processes_allowed() -> int:
    """Only Linux can fork safely, and only a command that has its process to itself."""
    if sys.platform != "linux" or not one_command.get() or threading.active_count() > 1:
        return 1
    return cores_allowed()


def fork(work: Callable[[], object]) -> int | None:
    """Do the work in a copy of this process, which then ends in silence. Return its id, or None if it is refused."""
    with interrupts_held():
        try:
            child = os.fork()
        except OSError:
            return None
        if child == 0:
            try:
                work()
            finally:
                os._exit(0)
    return child


def shared_out(work: Callable[[Job], Done], jobs: Sequence[Job], description: str) -> list[Done]:
    """Return the result of each job, in order. The work must change nothing, and its results must pickle."""
    first, number = _first_results(work, jobs)
    rest = jobs[len(first) :]
    if number == 1:
        return [*first, *map(work, tracked(rest, description))]
    size = ceil(len(rest) / _MOST_LOTS)
    lots = [rest[start : start + size] for start in range(0, len(rest), size)]
    parent, done = os.getpid(), dict[int, list[Done]]()
    with _tickets(len(lots)) as tickets, ExitStack() as stack:

        def elsewhere() -> dict[int, list[Done]]:
            return {at: [*map(work, lots[at])] for at in tickets if os.getppid() == parent}

        others = [stack.enter_context(_forked(elsewhere)) for _ in range(1, number)]
        mine = -1
        for at in tracked(range(len(lots)), description):
            if at > mine:
                mine = next(tickets, len(lots))
            if at == mine:
                done[at] = [*map(work, lots[at])]
        for results in others:
            done |= results() or {}
    # What stopped another process, such as an error in a job, is met and reported here.
    return [*first, *(each for at, lot in enumerate(lots) for each in done.get(at) or map(work, lot))]


def _first_results(work: Callable[[Job], Done], jobs: Sequence[Job]) -> tuple[list[Done], int]:
    """Do a few jobs, and return their results and the number of processes that the rest repay."""
    if (most := min(processes_allowed(), MOST_PROCESSES)) == 1:
        return [], 1
    done = list(map(work, jobs[:1]))  # the first also loads the modules that it needs
    start = time.process_time()
    for count, job in enumerate(jobs[1:], 1):
        done.append(work(job))
        if (spent := time.process_time() - start) >= TRIAL:
            left = len(jobs) - len(done)
            return done, max(1, min(most, left, int(spent / count * left / WORTHWHILE)))
    return done, 1


@contextmanager
def _tickets(count: int) -> Iterator[Iterator[int]]:
    """Give the numbers below `count` in order, each to whichever process asks for it first."""
    reading, writing = os.pipe()
    os.write(writing, bytes(range(count)))
    os.close(writing)
    try:
        yield (ticket[0] for ticket in iter(lambda: os.read(reading, 1), b""))
    finally:
        os.close(reading)


@contextmanager
def _forked(work: Callable[[], Done]) -> Iterator[Callable[[], Done | None]]:
    """Start the work elsewhere. What this gives waits for its result, or returns None if that did not come."""
    reading, writing = os.pipe()

    def send() -> None:
        os.close(reading)
        with os.fdopen(writing, "wb") as pipe:
            pickle.dump(work(), pipe)

    child = fork(send)
    os.close(writing)
    try:
        with os.fdopen(reading, "rb") as pipe:
            yield lambda: _received(pipe)
    finally:
        if child:
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)


@collector_paused()
def _received(pipe: BinaryIO) -> Any:
    try:
        return pickle.load(pipe)
    except (EOFError, pickle.UnpicklingError):
        return None
