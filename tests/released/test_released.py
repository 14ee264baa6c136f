"""Each folder here was written by a release, and is never changed."""

from pathlib import Path

import pytest

import calcdoc
from calcdoc.cli import main
from calcdoc.publish.attached import open_package

HERE = Path(__file__).parent
FOLDERS = [*sorted(HERE.glob("format-*")), HERE / "0.2.0/revised"]


def verdicts(results):
    return {each["id"]: (each["section"], each["status"]) for each in results["members"]}


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_a_released_project_and_package_open_whole(folder):
    carried = open_package(folder / "package.pdf")
    sources = {path.name: path.read_bytes() for path in folder.glob("*.*") if path.suffix != ".pdf"}
    found = carried.sources(carried.manifest.issue)
    assert found.keys() == sources.keys()
    # A package carries only the sheets of a workbook that were read.
    assert [name for name in sources if found[name] != sources[name] and not name.endswith(".xlsx")] == []
    issued = carried.issued()
    for project in (issued.project, calcdoc.load(folder / "project.toml", allow_python=True)):
        assert verdicts(calcdoc.check(project).to_dict()) == verdicts(issued.results)


def test_the_entry_point_of_0_1_0_still_runs():
    assert main(["check", str(FOLDERS[0] / "project.toml"), "--allow-python"]) == 0
