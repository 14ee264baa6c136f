"""Sharing work between copies of the process. Each test has a process of its own, as a command does."""

import json
import subprocess
import sys

import pytest

from tests.support import project_text

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")

EAGER = """
import os, select, sys
from calcdoc.support import forking
from calcdoc.support.process import one_command
forking.TRIAL, forking.WORTHWHILE = 0, 1e-12
forking.cores_allowed = lambda: 3
one_command.set(True)
parent = os.getpid()
heard, said = os.pipe()
def with_another(work):  # after its two trial jobs, this process waits until another has taken one
    def waiting(job):
        if os.getpid() != parent:
            os.write(said, b"!")
        elif job >= 2:
            select.select([heard], [], [])
        return work(job)
    return waiting
"""


def run(program, *arguments):
    return subprocess.run([sys.executable, "-c", program, *arguments], capture_output=True, text=True, check=False)


def shared(work, setting=""):
    return run(f"{EAGER}{setting}\nprint(forking.shared_out({work}, range(450), ''))")


def test_the_results_keep_their_order_and_come_from_several_processes():
    numbers, processes = zip(*json.loads(shared("with_another(lambda n: [n, os.getpid()])").stdout), strict=True)
    assert numbers == tuple(range(450))
    assert len(set(processes)) > 1


@pytest.mark.parametrize("setting", ["one_command.set(False)", "forking.WORTHWHILE = 60"])
def test_a_library_or_a_short_job_starts_no_process(setting):
    assert json.loads(shared("lambda n: n", f"{setting}\ndel os.fork").stdout) == list(range(450))


def test_the_jobs_of_a_process_that_dies_are_done_again():
    done = shared("with_another(lambda n: n if os.getpid() == parent else os._exit(9))")
    assert json.loads(done.stdout) == list(range(450))


def test_a_refused_fork_leaves_the_work_here():
    refused = "def refuse(): raise BlockingIOError\nos.fork = refuse"
    assert json.loads(shared("lambda n: n", refused).stdout) == list(range(450))


def test_a_command_that_starts_with_its_children_ignored_still_waits_for_them():
    setting = (
        "import signal, calcdoc.support.process as p\nsignal.signal(signal.SIGCHLD, signal.SIG_IGN)\np.own_process()"
    )
    assert json.loads(shared("with_another(lambda n: n)", setting).stdout) == list(range(450))


def test_an_error_in_any_process_is_raised_once():
    done = shared("with_another(lambda n: 1 / (n < 2))")
    assert (done.returncode, done.stderr.count("ZeroDivisionError")) == (1, 1)


@pytest.mark.parametrize("command", [["check", "--json"], ["check"]])
def test_a_check_gives_the_same_in_several_processes(tmp_path, command):
    plate = {"fc": "4 ksi", "Fy": "36 ksi"}
    columns = (
        {
            "id": f"C{n}",
            "section": "W10x49",
            "length": f"{10 + 4 * n} ft",
            "loads": {"D": {"P": "150 kip"}},
            "base_plate": plate,
        }
        for n in range(7)
    )
    path = tmp_path / "project.toml"
    path.write_text(project_text(*columns), encoding="utf-8")
    main = "\nfrom calcdoc.apps.cli import main\nsys.exit(main(sys.argv[1:]))"
    several, one = (run(start + main, *command, str(path)) for start in (EAGER, "import sys"))
    assert (several.returncode, several.stdout, several.stderr) == (1, one.stdout, "")
