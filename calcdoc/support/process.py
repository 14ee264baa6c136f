"""Whose process this is, and how it may start others."""

import math
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

# True where it runs one command and ends. A worker process, or a thread of the server, starts without it.
one_command: ContextVar[bool] = ContextVar("one command", default=False)

CPU_QUOTA = Path("/sys/fs/cgroup/cpu.max")  # a container's microseconds of CPU time, and the period that they are for


def own_process() -> None:
    """Take this process for one command, whatever state the program that started it left it in."""
    one_command.set(True)
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # it was closed
            os.set_inheritable(nowhere := os.open(os.devnull, os.O_WRONLY), True)  # workers need it too
            setattr(sys, name, os.fdopen(nowhere, "w", encoding="utf-8"))
    if sys.platform != "win32" and signal.getsignal(signal.SIGCHLD) == signal.SIG_IGN:
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)


def cores_allowed() -> int:
    """Return the number of processes, with this one, that may work at once."""
    if sys.platform != "win32" and signal.getsignal(signal.SIGCHLD) == signal.SIG_IGN:
        return 1  # no other could be waited for
    if sys.platform != "linux":
        return os.cpu_count() or 1
    cores = len(os.sched_getaffinity(0))
    try:
        quota, period = map(int, CPU_QUOTA.read_text("ascii").split())
    except (OSError, ValueError):  # there is no quota
        return cores
    return min(cores, math.ceil(quota / period))


@contextmanager
def interrupts_held() -> Iterator[None]:
    """Put off Ctrl-C until this ends. A process that is started meanwhile never gets it, so only this one answers."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
