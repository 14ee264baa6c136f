import io

import pytest
import xlwt

from calcdoc.project.catalogue.reader import read_catalogue
from calcdoc.project.models.tables import Tables
from calcdoc.project.schedule import read_schedule
from calcdoc.project.tabular import worksheets
from calcdoc.support.errors import InputError
from calcdoc.units.kinds import FORCE, SPAN
from calcdoc.units.parse import parse_quantity
from tests.project.forces.tables import ETABS, forces, load, stations
from tests.project.forces.test_reading import cells
from tests.project.schedule.test_schedule import alone
from tests.project.tabular.books import all_rows, book, row

# In a list of runs, the first character gives a run its own font: raised, lowered, struck out or plain.
FONTS = {"^": '<vertAlign val="superscript"/>', "_": '<vertAlign val="subscript"/>', "~": "<strike/>", "=": "<b/>"}
OLD_FONTS = {"^": "escapement superscript", "_": "escapement subscript", "~": "struck_out on", "=": "bold on"}
STRUCK, RAISED = "has struck-out text", "may be a footnote mark"


class Struck(tuple):
    """A cell whose style strikes it out. It has a number, or runs."""


def runs_xml(runs):
    return "".join(
        f"<r><rPr>{FONTS[run[0]]}</rPr><t>{run[1:]}</t></r>" if run[0] in FONTS else f"<r><t>{run}</t></r>"
        for run in runs
    )


def inline(*rows, strings=None):
    def xml(cell):
        if not isinstance(cell, list | Struck):
            return "" if cell is None else cell
        style = int(isinstance(cell, Struck))
        if not isinstance(cell[0], str):
            return f'<c s="{style}"><v>{cell[0]}</v></c>'
        if strings is None:
            return f'<c s="{style}" t="inlineStr"><is>{runs_xml(cell)}</is></c>'
        strings.append(f"<si>{runs_xml(cell)}</si>")
        return f'<c s="{style}" t="s"><v>{len(strings) - 1}</v></c>'

    sheet = "".join(row(line, *map(xml, values)) for line, values in enumerate(rows, 1))
    return book(sheet, "".join(strings or ()))


def shared(*rows):
    return inline(*rows, strings=[])


def old(*rows):
    sheet = (workbook := xlwt.Workbook()).add_sheet("Sheet")
    for line, values in enumerate(rows):
        for column, cell in enumerate(values):
            style = xlwt.easyxf("font: struck_out on" if isinstance(cell, Struck) else "")
            if not isinstance(cell, list | Struck):
                sheet.write(line, column, cell)
            elif not isinstance(cell[0], str):
                sheet.write(line, column, cell[0], style)
            else:
                runs = [(run[1:], xlwt.easyfont(OLD_FONTS[run[0]])) if run[0] in FONTS else run for run in cell]
                sheet.write_rich_text(line, column, runs, style)
    workbook.save(data := io.BytesIO())
    return data.getvalue()


any_workbook = pytest.mark.parametrize("save", [inline, shared, old])
MARKED = [
    (["250", "^1"], RAISED),
    (["^1", "=250"], RAISED),
    (["250", "_1"], RAISED),
    (["250", "^k"], RAISED),
    (["250", "^1", "= kip"], RAISED),
    (["250 kip", "^1"], RAISED),
    (["210", "^2"], RAISED),
    ("250¹", RAISED),
    ("250₁ kip", RAISED),
    ("250① kip", RAISED),
    (["~250", "=300"], STRUCK),
    (["~-", "=250"], STRUCK),
    (["~250"], STRUCK),
    (Struck([250]), STRUCK),
    (Struck([0]), STRUCK),
    (Struck(["250"]), STRUCK),
    (Struck(["250", "=300"]), STRUCK),  # the first run has the cell's font
]


@any_workbook
def test_a_schedule_refuses_a_marked_load(save):
    for cell, words in MARKED:
        with pytest.raises(InputError, match=f"row 2, column B.*{words}"):
            read_schedule(save(["Mark", "D (kip)"], ["C1", cell]), "s")


@any_workbook
@pytest.mark.parametrize("cell", [["W14x34", "^2"], "W14x34²", ["W12x10", "^6"], ["~W14x82", "=W14x90"]])
def test_a_mark_never_makes_another_shape(save, cell):
    with pytest.raises(InputError, match=f"row 2, column B.*({RAISED}|{STRUCK})"):
        read_schedule(save(["Mark", "Shape"], ["C1", cell]), "s")


@any_workbook
def test_powers_fractions_headings_and_notes_are_read(save):
    headings = ["Mark", ["F", "_y", "~ (ksi)", "= (N/mm", "^2", "=)"], "L", "D", "base_plate.t", "Notes"]
    pressure, power, fraction = ["2 kN/m", "^2"], ["2.5×10", "^3", "= kN"], ["1", "^1", "=/", "_2", "= in"]
    data = save(
        headings,
        [["C", "_1"], ["3", "=45"], pressure, power, fraction, ["φ in ", "~two", "=one, 2", "^nd", "= try", "^1"]],
        [["C1", "^1"], Struck(["=345"]), ["2 kN/m", "^2", "~ "], "2.5×10³ kN", "1¹/₂ in", Struck(["250"])],
    )
    first, second = read_schedule(data, "s")
    assert (first["id"], first["notes"]) == ("C1", "φ in one, 2nd try¹")
    assert (second["id"], second["notes"]) == ("C1¹", "250")
    for column in (first, second):
        assert (column["Fy"], column["loads"]["L"]) == ("345 N/mm2", {"pressure": "2 kN/m²"})
        assert parse_quantity(column["loads"]["D"]["P"], FORCE) == 2.5e6
        assert parse_quantity(column["base_plate"]["t"], SPAN) == 0.0381


def test_a_cells_own_style_may_raise_it_or_say_that_it_is_plain():
    data = book(row(1, '<c s="2"><v>1</v></c>', '<c s="3"><v>250</v></c>', '<c s="1" t="b"><v>1</v></c>'))
    (found,) = next(worksheets(data, "t")).rows
    assert (found.number(1), found.text(2)) == (250, "true")
    with pytest.raises(ValueError, match=f"column A.*{RAISED}"):
        found.number(0)
    with pytest.raises(ValueError, match=f"column C.*{STRUCK}"):
        found.unmarked_text(2)


def test_a_run_of_like_rows_keeps_its_fonts():
    rows = list(next(worksheets(inline(*[[["~250"]]] * 30), "t")).rows)
    with pytest.raises(ValueError, match=f"row 30.*{STRUCK}"):
        rows[-1].number(0)


@any_workbook
def test_a_force_table_refuses_a_marked_force(save):
    rows = cells(ETABS + stations("U1", -500, (20, 20)))
    for cell, words in (MARKED[0], MARKED[7], MARKED[10], MARKED[13]):
        rows[4][8] = cell
        with pytest.raises(InputError, match=f"row 5, column I.*{words}"):
            load(save(*rows))


def test_a_force_table_refuses_a_marked_label_but_not_another_members_struck_row():
    rows = cells(ETABS + stations("U1", -500, (20, 20)))
    other = [Struck([cell]) if cell else cell for cell in [rows[4][0], "C99", 999, *rows[4][3:]]]
    assert forces(load(inline(*rows, other))) == {"U1": (500, 20, 20, 0, 0)}
    rows[4][1] = [rows[4][1], "^1"]
    with pytest.raises(InputError, match=f"row 5, column B.*{RAISED}"):
        load(inline(*rows))


@any_workbook
def test_a_catalog_refuses_a_marked_size_only_in_the_row_that_is_used(save):
    headings = ["name", "OD (mm)", "t (mm)", ["I (10", "^6", "= mm", "^4", "=)"]]
    # I = π (100⁴ − 90⁴) / 64 = 1.688e6 mm⁴
    good, marked = read_catalogue(save(headings, ["CHS A", 100, 5, 1.69], ["CHS B", 100, ["5", "^1"]]), "c")
    assert good.section("A")["I_x"] == pytest.approx(1.69e-6)
    with pytest.raises(ValueError, match=f"row 3, column C.*{RAISED}"):
        marked.section("B")


@pytest.mark.parametrize(("cell", "words"), [(["4", "^1"], RAISED), (Struck([4]), STRUCK)])
def test_a_model_refuses_a_marked_number(cell, words):
    data = shared(["TABLE: Joint Coordinates"], ["Joint", "X", "Y", "Z"], ["", *"mmm"], [1, 0, 0, 4], [2, 0, 0, cell])
    plain, marked = Tables(data, "m")["joints"]
    assert plain.number("z", SPAN) == 4
    with pytest.raises(ValueError, match=f"row 5, column D.*{words}"):
        marked.number("z", SPAN)


@pytest.mark.parametrize("text", ["250₁ kip", "250① kip", "₁250 kip", "250¹ kip"])
def test_a_typed_mark_is_no_digit_of_a_quantity(text):
    with pytest.raises(ValueError, match="number"):
        parse_quantity(text, FORCE)


@pytest.mark.parametrize(
    ("stored", "text"),
    [
        ("two _x00B2__x00b2_", "two ²²"),
        ("_x005F_x0041_ _x005f__x0041_", "_x0041_ _A"),
        ("_xD835__xdf19_", "\U0001d719"),
        ("a_xD835_b_xDF19_", "a\ufffdb\ufffd"),
        ("_x41_ _X0041_ _x00G1_ _x0041", "_x41_ _X0041_ _x00G1_ _x0041"),
        ("one_x000d_\ntwo_x000D_three", "one\ntwo\nthree"),
    ],
)
def test_escapes(stored, text):
    rich = f'<c t="inlineStr"><is><r><rPr><b/></rPr><t>{stored}</t></r></is></c>'
    cells = row(1, stored, '<c t="s"><v>0</v></c>', f'<c t="str"><v>{stored}</v></c>', rich)
    assert all_rows(book(cells, f"<si><t>{stored}</t></si>")) == [[text] * 4]


def test_escapes_in_a_note_and_in_a_sheets_name():
    rows = row(1, "Mark", "Shape", "Length (ft)", "D (kip)", "Notes") + row(2, "C1", "W14x82", 14, 1, "a_x000d_\nb")
    data = book(rows, sheets=["S_x00E4_ulen"])
    assert next(worksheets(data, "s")).origin.sheet == "Säulen"
    assert alone(data, "s.xlsx").columns[0].notes == "a\nb"
