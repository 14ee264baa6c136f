import io
import zipfile

import openpyxl
import pytest
import xlwt

import calcdoc
from calcdoc.project.schedule import read_schedule
from calcdoc.project.tabular import sheet_xml, worksheets, xml_parts
from calcdoc.project.tabular.formats import DATE, read_format
from calcdoc.project.tabular.rows import NO_VALUE, Unreadable, text_of
from calcdoc.support.errors import InputError
from tests.project.forces.tables import ETABS, forces, load, stations
from tests.project.forces.test_reading import cells
from tests.project.schedule.test_schedule import alone

HEADINGS = ["Mark", "Shape", "Height (ft)", "Dead (kip)", "Live (kip)"]
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"


def new(*rows):
    """A cell that is a pair has a number format."""
    book = openpyxl.Workbook()
    for line, row in enumerate(rows, 1):
        for column, cell in enumerate(row, 1):
            value, code = cell if isinstance(cell, tuple) else (cell, "General")
            book.active.cell(line, column, value).number_format = code
    book.save(data := io.BytesIO())
    return data.getvalue()


def old(*rows, merged=None):
    sheet = (book := xlwt.Workbook()).add_sheet("Sheet", cell_overwrite_ok=True)
    for line, row in enumerate(rows):
        for column, cell in enumerate(row):
            value, code = cell if isinstance(cell, tuple) else (cell, "General")
            value = xlwt.Formula(value[1:]) if str(value).startswith("=") else value
            sheet.write(line, column, value, xlwt.easyxf(num_format_str=code))
    if merged:
        sheet.merge(*merged)
    book.save(data := io.BytesIO())
    return data.getvalue()


BLANK = new([(1, '0" m"')])


def read(rows, calculated=True, tail="", prefix=""):
    """The cells of a worksheet with this XML, by row. Style 1 shows meters."""
    xml = f'<worksheet xmlns="{MAIN}"><sheetData>{rows}</sheetData>{tail}</worksheet>'
    if prefix:
        xml = (
            xml.replace("<", f"<{prefix}:").replace(f"<{prefix}:/", f"</{prefix}:").replace("xmlns", f"xmlns:{prefix}")
        )
    with zipfile.ZipFile(io.BytesIO(BLANK)) as blank, zipfile.ZipFile(data := io.BytesIO(), "w") as book:
        for name in blank.namelist():
            part = blank.read(name).replace(b'fullCalcOnLoad="1"', b"") if calculated else blank.read(name)
            book.writestr(name, xml if name.endswith("sheet1.xml") else part)
    return {row.line: row.cells for row in next(worksheets(data.getvalue(), "t")).rows}


@pytest.mark.parametrize(
    ("cell", "calculated", "value"),
    [
        ('t="str"><f>A1</f>', True, NO_VALUE),
        ("><f>A1</f><v/>", True, NO_VALUE),
        ('t="inlineStr"><f>A1</f>', True, NO_VALUE),
        ('t="b"><f>A1</f>', True, NO_VALUE),
        ('><f t="shared" si="0"/>', True, NO_VALUE),
        ("><f>A1</f><v>0</v>", False, NO_VALUE),
        ('t="str"><f>A1</f><v></v>', False, NO_VALUE),
        ('t="str"><f>A1</f><v></v>', True, ""),
        ("><f>A1</f><v>0</v>", True, 0),
        ("><f>A1</f><v>0.5</v>", False, 0.5),
    ],
)
def test_a_formula_needs_its_stored_value(cell, calculated, value):
    assert read(f'<row r="1"><c r="A1" {cell}</c><c r="B1"><v>1</v></c></row>', calculated) == {1: [value, 1]}


def test_an_array_formula_with_no_value_leaves_none_of_its_cells_blank():
    rows = '<row><c><v>1</v></c><c><f t="array" ref="B1:B2">A1:A2</f></c></row>' + "<row><c><v>2</v></c></row>" * 2
    assert read(rows) == {1: [1, NO_VALUE], 2: [2, NO_VALUE], 3: [2]}


def test_a_merged_range_covers_a_row_that_the_file_leaves_out():
    rows = '<row r="1"><c r="A1"><v>1</v></c></row><row r="4"><c r="B4"><v>2</v></c></row>'
    assert read(rows, tail='<mergeCells><mergeCell ref="A1:A2"/></mergeCells>') == {1: [1], 2: [1], 4: ["", 2]}


@pytest.mark.parametrize("prefix", ["", "x"])
def test_rows_that_share_a_layout_are_read_as_the_parser_reads_them(prefix, monkeypatch):
    usual = '<c r="B#" t="inlineStr"><is><t>C#</t></is></c><c r="C#" s="1"/><c r="E#"><f>A#</f><v>#.5</v></c>'
    odd = {
        20: usual.replace("<v>#.5</v>", ""),
        22: usual.replace("<t>C#", "<t>A &amp; B"),
        24: usual.replace('"E#"', '"E#" s="1"'),
        26: usual.replace("<t>C#</t>", "<r><t>C</t></r><r><t>#</t></r>"),
        28: usual.replace('"E#"', '"E#" t="e"').replace("#.5", "N/A"),
        30: usual.replace("E#", "F#"),
        32: "",
    }
    rows = "".join(f'<row r="{n}">{odd.get(n - n % 2, usual)}</row>'.replace("#", str(n)) for n in range(1, 41))
    learned = []
    learn = sheet_xml._layout
    monkeypatch.setattr(xml_parts, "_CHUNK", 333)
    monkeypatch.setattr(sheet_xml, "_layout", lambda *row: learned.append(learn(*row)) or learned[-1])
    quickly = read(rows, prefix=prefix)
    assert 1 < len(list(filter(None, learned))) < 10
    assert (quickly[40], quickly[21][4], quickly[23][1]) == (["", "C40", "", "", 40.5], NO_VALUE, "A & B")
    monkeypatch.setattr(sheet_xml, "_MOST_LAYOUTS", 0)
    assert quickly == read(rows, prefix=prefix)


@pytest.mark.parametrize(
    ("code", "number", "shown", "unit"),
    [
        ('0.0" m"', 4.2, "4.2 m", "m"),
        ('0.0" m"', 4.25, "4.25 m", "m"),
        (r"0.0\ \m", 4.2, "4.2 m", "m"),
        ("0.0 m", 4.2, "4.2 m", "m"),
        (r"0\'", 14, "14'", "'"),
        ('General" kN"', 4.2, "4.2 kN", "kN"),
        ('#,##0 [$kN-409];[Red]-#,##0 "kN";"-"', 12, "12 kN", "kN"),
        ('"kN "0', 12, "kN 12", "kN"),
        ('0" t"', 12, "12 t", ""),
        ('"C"000', 7, "C007", ""),
        ('"#"0', 5, "#5", ""),
        ("0.00", 1.1, "1.10", None),
        ("0.00", 1.104, "1.104", None),
        ("000", 7, "007", None),
        ('_($* #,##0_);_($* (#,##0);_($* "-"_);_(@_)', 1200, "1200", None),
        ("0%", 0.9, "0.9", None),
        ("0.00E+00", 1200, "1200", None),
        ("# ?/?", 1.5, "1.5", None),
    ],
)
def test_what_a_number_format_shows(code, number, shown, unit):
    cell = read_format(code).number(str(number))
    assert (text_of(cell), getattr(cell, "unit", None)) == (shown, unit)


@pytest.mark.parametrize("code", ['#,##0," kN"', "#,##0,", '[<1]0" mm";0" m"', '0" C";0" T"', '0"\'-"00'])
def test_a_format_that_changes_the_figure_is_refused(code):
    assert isinstance(cell := read_format(code).number(1200), Unreadable)
    assert not cell.is_date


@pytest.mark.parametrize("code", ["d-mmm", "[$-409]m/d/yy;@", "mm:ss.0", "[h]:mm", 'yyyy"年"m"月"'])
def test_a_date(code):
    assert read_format(code).number(45000) == DATE


@pytest.mark.parametrize("save", [new, old])
def test_a_schedule_is_read_as_it_is_shown(save):
    data = save(
        HEADINGS,
        [(1.1, "0.00"), "W14x82", (14, '0" ft"'), (180, "0.00"), ("250", '@" kN"')],
        [(7, '"C"000'), (82, '"W14x"0'), (4.2, '0.0" m"'), 180, 450],
    )
    found = [
        (each["id"], each["section"], each["length"], each["loads"]["L"]["P"]) for each in read_schedule(data, "s")
    ]
    assert found == [("1.10", "W14x82", "14 ft", "250 kN"), ("C007", "W14x82", "4.2 m", "450 kip")]
    assert [each.status for each in calcdoc.check(alone(data, "s.xls")).members] == ["pass", "fail"]


@pytest.mark.parametrize("save", [new, old])
@pytest.mark.parametrize(
    ("cell", "words"),
    [("=D2+200", "no stored value"), ((45, '0" ton"'), "a ton may be"), ((45000, "d-mmm"), "is a date")],
)
def test_a_load_is_never_taken_as_blank_or_in_another_unit(save, cell, words):
    with pytest.raises(InputError, match=f"row 2, column E.*{words}"):
        alone(save(HEADINGS, ["C1", "W14x82", 14, 180, cell]), "s.xlsx")


@pytest.mark.parametrize("save", [new, old])
def test_a_force_tables_format_must_agree_with_its_heading(save):
    rows = cells(ETABS + stations("U1", -500.25, (20, 20)))
    rows[3][8], rows[4][8], rows[4][13] = (-500.25, "0.0"), (-500.25, '0" kN"'), (20, '0" kNm"')
    assert forces(load(save(*rows))) == {"U1": (500.25, 20, 20, 0, 0)}
    rows[5][8] = (-500, '0" kip"')
    with pytest.raises(InputError, match='row 6, column I is shown as "-500 kip"'):
        load(save(*rows))


def test_an_old_workbooks_merged_cells():
    data = old(HEADINGS, ["C1", "W14x82", 14, 1, 2], ["C2", "W14x90", "", 3, 4], merged=(1, 2, 2, 2))
    assert [each["length"] for each in read_schedule(data, "s")] == ["14 ft"] * 2
