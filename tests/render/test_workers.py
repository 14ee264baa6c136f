import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from calcdoc import OutputError
from calcdoc.project.reader import parse
from calcdoc.publish.assemble import assemble
from calcdoc.render import pdf
from calcdoc.render.pdf.font_folder import clear_abandoned
from calcdoc.render.pdf.workers import Workers, shared
from tests.publish.issued import PASSING, built, job
from tests.support import ROOT, project_text

PLATE = {"N": "22 in", "B": "20 in", "t": "2 in", "fc": "4 ksi"}


@pytest.fixture(autouse=True)
def _two_cores(monkeypatch):
    monkeypatch.setattr("calcdoc.render.pdf.workers.cores_allowed", lambda: 2)


def test_a_worker_changes_no_byte(monkeypatch):
    monkeypatch.setattr(pdf, "MEMBERS_PER_SECTION", 2)
    columns = [
        {"section": "W14x82", "length": f"{feet} ft", "Ly": "7 ft", "loads": {"D": "90 kip"}, "base_plate": PLATE}
        for feet in range(10, 12 + pdf.MEMBERS_PER_SECTION)
    ]
    package = assemble(parse(project_text(*columns)))
    with pdf.workers_for(100) as workers:
        assert workers.number == 1
        shares = []
        watched = workers._replace(submit=lambda *work: shares.append(work) or workers.submit(*work))
        assert pdf.render(package, watched) == pdf.render(package)
    assert len(shares) == 1


def test_a_small_job_starts_none():
    with pdf.workers_for(15) as workers:
        assert workers is None


@pytest.mark.parametrize("refusal", [BlockingIOError, NotImplementedError])
def test_a_system_that_refuses_workers_gets_none(monkeypatch, refusal):
    def refuse(*_, **__):
        raise refusal

    monkeypatch.setattr("loky.ProcessPoolExecutor", refuse)
    with pdf.workers_for(100) as workers:
        assert workers is None


WITH_A_WORKER = """
import os, signal, time
from calcdoc.render.pdf import workers
signal.signal(signal.SIGINT, signal.default_int_handler)
workers.cores_allowed = lambda: 2
workers.one_command.set(True)
with workers.workers_for(100) as pool:
"""


def with_a_worker(code):
    line = [sys.executable, "-c", WITH_A_WORKER + code]
    done = subprocess.run(line, cwd=ROOT, capture_output=True, text=True, start_new_session=True, timeout=120)
    return done.returncode, done.stdout, done.stderr


@pytest.mark.skipif(sys.platform == "win32", reason="it signals a process group")
def test_ctrl_c_reaches_only_the_command_while_a_worker_loads():
    code = """
    heard, answer = [], pool.submit(str, "alive")
    signal.signal(signal.SIGINT, lambda *_: heard.append(1))
    while not (heard and answer.done()):
        os.killpg(0, signal.SIGINT)
        time.sleep(0.01)
    print(answer.result())
"""
    assert with_a_worker(code) == (0, "alive\n", "")


@pytest.mark.skipif(sys.platform == "win32", reason="Windows ends a process at once")
def test_a_terminated_command_clears_up_in_silence():
    assert with_a_worker("    os.kill(os.getpid(), signal.SIGTERM); time.sleep(60)") == (143, "", "")


def test_a_killed_worker_is_reported():
    with pytest.raises(OutputError, match="was stopped"), pdf.workers_for(100) as workers:
        workers.submit(os._exit, 1).result()


@pytest.mark.skipif(sys.platform == "win32", reason="it tells that they have ended by a pipe that they inherit")
def test_workers_end_when_their_parent_is_killed():
    code = """
import os, time
from calcdoc.render.pdf import workers
workers.cores_allowed = lambda: 2
workers.one_command.set(True)  # so that WeasyPrint has a process of its own too
with workers.workers_for(100) as pool:
    print(pool.submit(os.getpid).result(), flush=True)
    pool.submit(time.sleep, 600).result()
"""
    parent = subprocess.Popen([sys.executable, "-c", code], cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    worker = int(parent.stdout.readline())
    parent.kill()
    try:
        parent.communicate(timeout=60)  # the output ends only when the worker and loky's own processes have
    except subprocess.TimeoutExpired:
        os.kill(worker, signal.SIGKILL)
        raise


def test_jobs_are_shared_and_come_back_in_order():
    def slowly(job):
        time.sleep(0.01)
        return "elsewhere", job

    with ThreadPoolExecutor(2) as pool, shared(slowly, range(30), Workers(2, pool.submit, pool.shutdown)) as in_order:
        places, jobs = zip(*in_order(lambda job: ("here", slowly(job)[1])), strict=True)
    assert (set(places), jobs) == ({"here", "elsewhere"}, tuple(range(30)))


def test_a_workers_fault_reaches_the_caller():
    submitted = threading.Event()

    def failing(job):
        submitted.set()
        raise OutputError("no room")

    with ThreadPoolExecutor(1) as pool, shared(failing, range(3), Workers(1, pool.submit, pool.shutdown)) as in_order:
        submitted.wait()
        with pytest.raises(OutputError, match="no room"):
            list(in_order(str))


def test_the_command_gives_the_librarys_bytes_and_leaves_nothing_behind(tmp_path):
    """On Linux the command has WeasyPrint in a second process, whose end closes the output."""
    path, temporary = job(tmp_path, {**PASSING, "notes": "A [link](https://example.com) \U0010fffc."}), tmp_path / "tmp"
    temporary.mkdir()
    command = [sys.executable, "-m", "calcdoc", "build", path, "-o", tmp_path / "command.pdf"]
    done = subprocess.run(
        command, cwd=ROOT, env=os.environ | {"TMPDIR": str(temporary)}, capture_output=True, check=True
    )
    assert b"No installed font has U+10FFFC" in done.stderr
    assert (tmp_path / "command.pdf").read_bytes() == built(path).read_bytes()
    if os.name == "nt":
        clear_abandoned(temporary)  # as the next run does
    assert [each.name for each in temporary.iterdir() if "jinja" not in each.name] == []
