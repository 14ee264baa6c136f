"""What the engineer has put in a log is the same after an update."""

import io
import re
import zipfile

import openpyxl
import pytest
from openpyxl.styles import Font, PatternFill

from calcdoc.apps.cli import main
from calcdoc.project.comment_log import HEADINGS
from calcdoc.project.comment_table import read_table
from calcdoc.publish.comments.log_file import write_entries
from calcdoc.publish.comments.merging import Entry
from calcdoc.support.errors import InputError

HERE = (4, (100, 300, 120, 320))
SHEET = "xl/worksheets/sheet2.xml"


def parts_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def comments_of(path):
    return [comment.cells for comment in read_table(path.read_bytes(), path.name).comments()]


def workbook(path, respelled=lambda xml: xml.encode()):
    """A log with formulas and their stored values, as a spreadsheet leaves it."""
    book = openpyxl.Workbook()
    book.calculation.fullCalcOnLoad = False
    book.active["A1"] = "=1+2"
    sheet = book.create_sheet("Log")
    sheet.append(["no", "comment", "reply", "status", "days"])
    sheet.append([1, "By letter", "Noted", "open", -3])
    sheet.append([2, "By phone", "=C2", "open", "=1+2"])
    sheet.append(['=IF(B4="","",3)', None, None, None, None, '=IF(B4="","",3)'])
    sheet["C2"].font = Font(bold=True)
    sheet["B5"].fill = PatternFill("solid", fgColor="FFFF00")
    sheet["D9"].font = Font(italic=True)
    book.save(saved := io.BytesIO())
    parts = parts_of(saved) | {"xl/calcChain.xml": b"<calcChain/>", "customXml/item1.xml": b"<firm/>"}
    link = b'<Relationship Id="chain" Type="x/calcChain" Target="calcChain.xml"/></Relationships>'
    parts["xl/_rels/workbook.xml.rels"] = parts["xl/_rels/workbook.xml.rels"].replace(b"</Relationships>", link)
    stored = {"C2": ("str", "Noted"), "1+2": ("n", "3"), 'IF(B4="","",3)': ("str", "")}
    for name in (SHEET, "xl/worksheets/sheet1.xml"):
        parts[name] = re.sub(
            r"><f>(.*?)</f><v ?(?:/>|></v>)",
            lambda found: ' t="{1}"><f>{0}</f><v>{2}</v>'.format(found[1], *stored[found[1]]),
            parts[name].decode(),
        ).encode()
    parts[SHEET] = respelled(parts[SHEET].decode())
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return path


def update(copy, log):
    return main(["comments", str(copy.save(log.with_name("marked.pdf"))), "-o", str(log)])


def write(log, line, heading, text):
    table = read_table(data := log.read_bytes(), log.name)
    entry = Entry(line, dict.fromkeys(HEADINGS, "old"))
    entry.write(heading, text)
    write_entries(log, data, table, [entry])


@pytest.mark.parametrize(
    "respelled",
    [
        lambda xml: xml.encode(),
        lambda xml: re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x=").encode(),
        lambda xml: re.sub(r' r="[A-E]?[123]"', "", xml).encode(),
        lambda xml: ('<?xml version="1.0" encoding="UTF-16"?>' + xml.replace("<c ", "\n  <c ")).encode("utf-16"),
    ],
    ids=["plain", "with a prefix", "without places", "indented, in UTF-16"],
)
def test_a_workbook_keeps_formulas_values_formats_and_parts(respelled, reviewer, tmp_path):
    log, copy = workbook(tmp_path / "log.xlsx", respelled), reviewer()

    def cells():
        books = [openpyxl.load_workbook(log, data_only=stored) for stored in (False, True)]
        areas = [area for book in books for area in (book["Log"]["A1:F4"], book["Sheet"]["A1:A1"])]
        return [(cell.value, cell.number_format, cell.font.b) for area in areas for row in area for cell in row]

    before, parts, texts = cells(), parts_of(log), ["=1+1 <b> & _x0041_x0042_", "Later"]
    assert {"=C2", "=1+2", 3} <= {value for value, *_ in before}
    for text in texts:
        copy.mark(HERE, text)
        assert update(copy, log) == 0
    assert cells() == before
    assert {name for name, data in parts_of(log).items() if data != parts.pop(name)} == {SHEET, "xl/styles.xml"}
    assert not parts
    found = [(cells["comment"], cells["reply"]) for cells in comments_of(log)]
    assert found == [("By letter", "Noted"), ("By phone", "Noted"), *((text, "") for text in texts)]
    cell = openpyxl.load_workbook(log)["Log"]["B5"]
    assert (cell.data_type, cell.number_format, cell.fill.fgColor.rgb) == ("s", "@", "00FFFF00")
    assert list(openpyxl.load_workbook(log, read_only=True)["Log"].values)[5][1] == "Later"


def test_only_the_engineers_own_answer_replaces_a_formula(tmp_path):
    log = workbook(tmp_path / "log.xlsx")
    before = log.read_bytes()
    with pytest.raises(InputError, match="row 4, column A has a formula"):
        write(log, 4, "no", "3")
    assert log.read_bytes() == before
    write(log, 2, "reply", "")
    assert "xl/calcChain.xml" in parts_of(log)
    write(log, 3, "reply", "Changed")
    assert [cells["reply"] for cells in comments_of(log)] == ["", "Changed"]
    assert not any(b"calcChain" in data for data in parts_of(log).values())


def test_merged_cells_hide_no_text(reviewer, tmp_path):
    merges = '</sheetData><mergeCells><mergeCell ref="D2:D3"/><mergeCell ref="A5:C6"/></mergeCells>'
    log = workbook(tmp_path / "log.xlsx", lambda xml: xml.replace("</sheetData>", merges).encode())
    with pytest.raises(InputError, match="row 3, column D would not show its new text"):
        write(log, 3, "status", "closed")
    copy = reviewer()
    copy.mark(HERE, "New")
    assert update(copy, log) == 0
    assert openpyxl.load_workbook(log)["Log"]["B7"].value == "New"


@pytest.mark.parametrize(
    ("above", "delimiter", "end", "last"),
    [("", ",", "\r\n", "\r\n"), ("sep=;\nPlan check\n\n", ";", "\n", ""), ("", "\t", "\r", "\r")],
)
def test_a_csv_file_keeps_every_cell_as_it_was_typed(above, delimiter, end, last, reviewer, tmp_path):
    own = ["-3", "=1+2", '"007"', " 5 ", "'=kept", '"a ""b""\nc"', '2" thick']
    rows = [[*HEADINGS, *"abcdefg"], ["1", *[""] * 8, "By letter", "", "", "=J2", "open", "", *own]]
    typed = above + end.join(delimiter.join(row) for row in rows) + last
    (log := tmp_path / "log.csv").write_bytes(typed.encode())
    copy = reviewer("@peer")
    note = copy.mark(HERE, '=HYPERLINK("x"), or; not')
    assert update(copy, log) == 0
    first = log.read_bytes().decode("utf-8-sig")
    assert first.startswith(typed)
    assert f"{delimiter}'@peer{delimiter}" in first
    assert f'{delimiter}"\'=HYPERLINK(""x""), or; not"{delimiter}' in first
    copy.mark(HERE, "Again", IRT=note)
    assert update(copy, log) == 0
    write(log, len(above.splitlines()[1:]) + 2, "status", "closed")
    assert log.read_bytes().decode("utf-8-sig").startswith(typed.replace("open", "closed"))
    assert [cells["comment"] for cells in comments_of(log)] == ["By letter", '=HYPERLINK("x"), or; not']


@pytest.mark.parametrize("name", ["log.csv", "log.xlsx"])
def test_a_log_that_was_just_written_can_be_read(name, reviewer, tmp_path):
    copy, log, text = reviewer(), tmp_path / name, "Check these:\nK; and\nL; and\nP; and\nM"
    assert update(copy, log) == 0
    assert comments_of(log) == []
    note = copy.mark(HERE, text)
    for letter in "abcde":
        copy.mark(HERE, letter * 30_000, IRT=note)
    assert update(copy, log) == 0
    (cells,) = comments_of(log)
    assert (cells["comment"], len(cells["discussion"]), cells["discussion"][-1]) == (text, 32_767, "…")
