"""The cores that a command may use, and the state in which another program may start it."""

import os
import signal
import subprocess
import sys

import pytest

from calcdoc.render import pdf
from calcdoc.support import process
from tests.publish.issued import job
from tests.support import ROOT

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="these limits are Linux's")


@pytest.fixture(autouse=True)
def _four_cores(monkeypatch, tmp_path):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(4))
    monkeypatch.setattr(process, "CPU_QUOTA", tmp_path / "cpu.max")


@pytest.mark.parametrize(
    ("quota", "cores"), [("max 100000", 4), ("50000 100000", 1), ("150000 100000", 2), ("800000 100000", 4)]
)
def test_a_containers_quota_limits_the_cores(quota, cores):
    process.CPU_QUOTA.write_text(quota + "\n", encoding="ascii")
    assert process.cores_allowed() == cores


def test_one_allowed_core_starts_no_worker(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0})
    with pdf.workers_for(100) as workers:
        assert workers is None


def test_a_program_that_ignores_its_children_starts_none():
    assert process.cores_allowed() == 4
    before = signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    try:
        assert process.cores_allowed() == 1
    finally:
        signal.signal(signal.SIGCHLD, before)


def test_a_closed_output_does_not_change_the_exit_status(tmp_path):
    line = [sys.executable, "-m", "calcdoc", "check", job(tmp_path)]
    assert subprocess.run(line, cwd=ROOT, preexec_fn=lambda: os.closerange(1, 3)).returncode == 0
