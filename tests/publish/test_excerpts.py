"""A package carries only the sheets of a schedule or a catalog that were read."""

import io

import pytest
from openpyxl import Workbook, load_workbook

import calcdoc
from calcdoc.project.files.folder import Folder
from calcdoc.project.reader import from_bytes, parse
from calcdoc.publish.excerpts import with_excerpts
from tests.support import project_text

COLUMNS = [["Mark", "Section", "Length (ft)", "D (kip)"], ["C1", "W10x49", 13, 100]]
SECTIONS = [["name", "D (mm)", "B (mm)", "t (mm)"], ["RHS 200x100x8", 200, 100, 8]]
FEES = [["Client", "Fee"], ["Example client", 1000]]
OWN_COLUMN = """
[[column]]
id = "C1"
section = "RHS 200x100x8"
material = "A500 Gr. C"
length = "10 ft"
loads.D = "20 kip"
"""


def book(**sheets):
    made = Workbook(write_only=True)
    for name, rows in sheets.items():
        sheet = made.create_sheet(name)
        for row in rows:
            sheet.append(row)
    made.save(data := io.BytesIO())
    return data.getvalue()


def read(data, use):
    if use == "alone":
        return from_bytes(data, "job.xlsx", Folder())
    text = project_text(**{use: "job.xlsx"}) + (OWN_COLUMN if use == "catalogues" else "")
    return parse(text, folder=Folder(stored={"job.xlsx": data}))


def carried(data, use):
    project = with_excerpts(read(data, use))
    return project.data if use == "alone" else project.folder.inputs["job.xlsx"]


@pytest.mark.parametrize(("use", "rows"), [("alone", COLUMNS), ("schedule", COLUMNS), ("catalogues", SECTIONS)])
def test_other_sheets_are_left_out_and_the_results_are_the_same(use, rows):
    whole = book(Fees=FEES, Used=rows)
    excerpt = carried(whole, use)
    assert load_workbook(io.BytesIO(excerpt)).sheetnames == ["Used"]
    assert calcdoc.check(read(excerpt, use)) == calcdoc.check(read(whole, use))
    assert carried(excerpt, use) == excerpt


def test_a_schedule_that_fills_its_workbook_is_carried_as_it_is():
    whole = book(Columns=COLUMNS)
    assert carried(whole, "schedule") == whole


def test_text_that_looks_like_an_escape_is_carried_as_it_reads():
    whole = book(Fees=FEES, Used=[[*COLUMNS[0], "Notes"], [*COLUMNS[1], "a_x005F_x0041_b"]])
    assert read(carried(whole, "schedule"), "schedule").columns[0].notes == "a_x0041_b"
