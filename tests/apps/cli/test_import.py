"""A model's workbook on the command line: `import`, and what its package carries."""

import csv
import datetime
import hashlib
import io
import json
import zipfile

import pytest
from openpyxl import Workbook

import calcdoc
from calcdoc.apps.cli import main
from calcdoc.project.tabular import worksheets
from calcdoc.publish.attached import open_package
from calcdoc.publish.excerpts import excerpt
from calcdoc.publish.issue import Options, issue
from calcdoc.publish.verify.verify import verify
from tests.project.forces.tables import STAAD
from tests.project.models.workbooks import C1, C2, FORCES, STEELS, W10X49, case, etabs, workbook
from tests.support import project_text

PRIVATE = {
    "Program Control": "ProgramName,Version,LicenseNum,StlFrmCode\n\nETABS,22.1.0,SECRET-LICENSE,AISC 360-16",
    "Project Information": "Item,Data\n\nClient,SECRET-CLIENT",
}


def model(story="L1", **others):
    forces = case(C1, "G", 400) + case(C1, "X", 5, M3=(20, -20)) + case(C2, "G", 300) + case(C2, "X", 0)
    frames = f"{C1},Column,4,W10X49,N/A\n{C2},Column,4,PG 420,N/A"
    patterns = {"Load Pattern Definitions": "Name,Type\n\nG,Super Dead\nX,Wind"}
    shapes = f"{W10X49}PG 420,Frame steel,No,420,200,16,10,0"
    return etabs(forces.replace("L1", story), frames.replace("L1", story), shapes, **patterns | PRIVATE | others)


def saved(folder, tables, name="model.xlsx"):
    (folder / name).write_bytes(workbook(tables))
    return folder / name


def imported(path, folder):
    return main(["import", str(path), "-o", str(folder)])


@pytest.mark.parametrize(("story", "schedule"), [("L1", "columns.csv"), ("+3.00 m", "columns.xlsx")])
def test_an_imported_project_gives_the_models_results(tmp_path, story, schedule):
    path = saved(tmp_path, model(story))
    assert imported(path, tmp_path / "job") == 0
    assert {each.name for each in (tmp_path / "job").iterdir()} == {"project.toml", schedule, "model.xlsx"}
    direct, edited = (calcdoc.check(calcdoc.load(each)).members for each in (path, tmp_path / "job/project.toml"))
    assert [(each.id, each.status) for each in edited] == [(f"{story}/C1", "incomplete"), (f"{story}/C2", "pass")]
    assert [(each.section, each.checks) for each in edited] == [(each.section, each.checks) for each in direct]


@pytest.mark.parametrize("name", ["project.toml", "columns.csv", "model.xlsx"])
def test_import_overwrites_nothing(tmp_path, capsys, name):
    (job := tmp_path / "job").mkdir()
    (job / name).write_text("mine")
    assert imported(saved(tmp_path, model()), job) == 2
    assert [(each.name, each.read_text()) for each in job.iterdir()] == [(name, "mine")]
    assert "already there" in capsys.readouterr().err


@pytest.mark.parametrize(
    "change", [{STEELS: None}, {"Load Pattern Definitions": "Name,Type\n\nG,Dead\nX,Wind\nQ,Live"}]
)
def test_what_the_model_lacks_must_be_mended_before_the_imported_project_is_checked(tmp_path, capsys, change):
    assert imported(saved(tmp_path, model() | change), tmp_path) == 0
    assert "To mend" in capsys.readouterr().out
    assert main(["check", str(tmp_path / "project.toml")]) == 2


def test_a_bare_table_gives_a_schedule_of_its_members_to_fill_in(tmp_path, capsys):
    ends = "{0},1.4D,{1},{2},0,0,0,0,0\n,,{3},-{2},0,0,0,0,0\n"
    (path := tmp_path / "forces.csv").write_text(STAAD + ends.format(7, 1, 500, 2) + ends.format(8, 2, 3, 4))
    assert main(["check", str(path)]) == 2
    assert "calcdoc import" in capsys.readouterr().err
    job = tmp_path / "job"
    assert imported(path, job) == 0
    headings, first, second = csv.reader((job / "columns.csv").read_text("utf-8-sig").splitlines())
    assert (first, second[0]) == (["7", "", "", "", "500.0", "1 to 2"], "8")
    assert main(["check", str(job / "project.toml")]) == 2
    (job / "columns.csv").write_text(f"{','.join(headings)}\n7,W10x49,4,A992,500.0,1 to 2\n")
    (member,) = calcdoc.check(calcdoc.load(job / "project.toml")).members
    assert member.check("compression").demand == pytest.approx(500e3)


def unpacked(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return b"".join(map(archive.read, archive.namelist()))


def test_a_package_carries_only_the_tables_that_were_used_and_still_verifies(tmp_path):
    path = saved(tmp_path, etabs(**PRIVATE))
    assert main(["build", str(path), "-o", str(tmp_path / "out.pdf")]) == 0
    carried = open_package(tmp_path / "out.pdf")
    (data,) = (data for name, data in carried.files.items() if name.endswith(".xlsx"))
    assert b"SECRET" not in unpacked(data)
    assert b"Project Information" not in unpacked(data)
    assert hashlib.sha256(path.read_bytes()).hexdigest().encode() in data
    found = verify(carried)
    assert found.agrees
    assert found.verdicts == {"L1/C1": "OK"}
    assert main(["diff", str(tmp_path / "out.pdf"), str(path)]) == 0


@pytest.mark.parametrize("has_schedule", [False, True])
def test_so_does_a_package_with_a_plain_table_of_forces(tmp_path, has_schedule):
    schedule = {"Columns": "Mark,Shape,Length (m)\nL1/C1,W10x49,4"} if has_schedule else {}
    saved(tmp_path, {FORCES: etabs()[FORCES]} | PRIVATE | schedule, "forces.xlsx")
    columns = [] if has_schedule else [{"id": "L1/C1", "section": "W10x49", "length": "4 m"}]
    forces = {"file": "forces.xlsx", "program": "ETABS"}
    text = project_text(*columns, forces=forces, schedule="forces.xlsx" if has_schedule else None)
    (path := tmp_path / "project.toml").write_text(text)
    files = issue(calcdoc.load(path), Options()).attachments
    assert b"SECRET" not in unpacked(files["forces.xlsx"])
    assert b"22.1.0" in unpacked(files["forces.xlsx"])
    (tmp_path / "forces.xlsx").write_bytes(files["forces.xlsx"])
    assert calcdoc.check(calcdoc.load(path)).to_dict() == json.loads(files["results.json"])
    assert issue(calcdoc.load(path), Options()).attachments["forces.xlsx"] == files["forces.xlsx"]


def test_an_excerpt_keeps_each_cell_in_its_place():
    sheet = (book := Workbook()).active
    cells = {"B3": "<a & b>", "C3": "=1+1", "A7": 0.1 + 0.2, "B7": datetime.date(2026, 1, 2), "C7": 1.1, "D7": 4}
    for place, value in cells.items():
        sheet[place] = value
    sheet["C3"].data_type, sheet["C7"].number_format, sheet["D7"].number_format = "s", "0.00", '0.0 "m"'
    book.save(data := io.BytesIO())
    whole, cut = (
        [(row.line, list(row.cells)) for sheet in worksheets(each, "") for row in sheet.rows]
        for each in (data.getvalue(), excerpt(data.getvalue(), {"Sheet": None}))
    )
    assert cut == whole
    assert whole[0] == (3, ["", "<a & b>", "=1+1"])


@pytest.mark.parametrize(("dead", "status"), [(400, "pass"), (1100, "incomplete")])
def test_an_import_keeps_the_verdict_of_a_column_that_may_sway(tmp_path, dead, status):
    path = saved(tmp_path, etabs(case(C1, "Dead", dead, M3=(-5, 10))))
    imported(path, tmp_path / "job")
    projects = map(calcdoc.load, (path, tmp_path / "job/project.toml"))
    assert [calcdoc.check(each).members[0].status for each in projects] == [status] * 2
