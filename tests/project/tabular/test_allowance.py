"""No part of a small workbook asks for work that is out of proportion to it."""

import io
import zipfile

import pytest
import xlwt

from calcdoc.project.schedule import layout
from calcdoc.project.tabular import allowance, worksheets, xml_parts
from tests.project.tabular.books import all_rows, book, row

TOP = row(1, "Mark", "Shape", "Length (ft)", "D (kip)") + row(2, "C1", "W14x82", 14, 101)
READ = [["Mark", "Shape", "Length (ft)", "D (kip)"], ["C1", "W14x82", 14, 101]]
LAST = '<row r="1048576"><c r="A1048576" s="0"/></row>'
FIRST_STRING = '<c t="s"><v>0</v></c>'


@pytest.fixture(autouse=True)
def small_allowance(monkeypatch):
    """A fortieth of the real one, so that small cases reach it."""
    monkeypatch.setattr(allowance, "LEAST", 100_000)


def repeated(xml, count):
    return "".join(xml.replace("#", str(line)) for line in range(3, count + 3))


def old_with_far_cells():
    workbook = xlwt.Workbook()
    workbook.add_sheet("Sheet").write(65535, 255, 1)
    workbook.save(data := io.BytesIO())
    return data.getvalue()


TOO_MUCH = {
    "a merged value": lambda: book(TOP + LAST, merged=["A2:XFD1048576"]),
    "merged ranges": lambda: book(repeated('<row r="#"/>', 300), merged=[f"E{n}:F999" for n in range(3, 300)]),
    "far columns": lambda: book(repeated('<row r="#"><c r="ALL#"><v>1</v></c></row>', 300)),
    "array formulas": lambda: book(repeated('<row r="#"><c><f t="array" ref="A#:XFD99">1</f></c></row>', 9)),
    "empty rows": lambda: book("<row/>" * 20_000),
    "like rows": lambda: book("<row><c><v>1</v></c></row>" * 20_000),
    "empty cells": lambda: book(f"<row>{'<c/>' * 20_000}</row>"),
    "styles": lambda: book(TOP, styles=f"<cellXfs>{'<xf/>' * 50_000}</cellXfs>"),
    "styles in use": lambda: book(repeated('<row><c s="#"><v>1</v></c></row>', 1000)),
    "a number format": lambda: book(
        TOP, styles=f'<numFmts><numFmt numFmtId="0" formatCode="{"0;" * 20_000}"/></numFmts><cellXfs><xf/></cellXfs>'
    ),
    "shared strings": lambda: book(TOP, "<si><t>a</t></si>" * 20_000),
    "runs": lambda: book(repeated(row("#", FIRST_STRING), 50), f"<si>{'<r><t>a</t></r>' * 500}</si>"),
    "long text": lambda: book(repeated(row("#", FIRST_STRING), 50), f"<si><t>{'a' * 30_000}</t></si>"),
    "sheets": lambda: book(TOP, sheets=[f"S{n}" for n in range(50)]),
    "headings": lambda: book(repeated(row("#", *[1] * 150), 10)),
    "defined names": lambda: book(TOP, names=f"<definedNames>{'<definedName/>' * 50_000}</definedNames>"),
    "a comment": lambda: book(f"<!--{'</row>' * 100_000}-->"),
    "spaces": lambda: book(" " * 3_000_000),
    "an old workbook's far rows": old_with_far_cells,
}


@pytest.mark.parametrize("part", TOO_MUCH)
def test_too_much_is_refused(part):
    with pytest.raises(ValueError, match=r"t\.xlsx has far more .* save it as CSV"):
        all_rows(TOO_MUCH[part]())


def test_what_holds_no_value_costs_little():
    assert all_rows(book(TOP + '<row r="5"/>' + LAST, merged=["A5:XFD1048576"])) == READ
    assert all_rows(book(TOP + repeated('<row r="#"><c r="XFD#" t="str"><v> </v></c></row>', 1000))) == READ


def test_an_export_of_many_small_tables_is_read(monkeypatch):
    monkeypatch.setattr(allowance, "LEAST", 1_000_000)  # a quarter of the real one, for a quarter of 200 tables
    rows = repeated(row("#", *['<c t="s"><v>0</v></c>'] * 15), 50)
    assert len(all_rows(book(rows, "<si><t>a</t></si>", sheets=[f"S{n}" for n in range(50)]))) == 50 * 50


def test_a_title_may_be_merged_across_the_sheet():
    title, values = all_rows(book(row(1, "Job") + row(2, *range(40)), merged=["A1:XFD1"]))
    assert title == ["Job"] * len(values)


def test_a_far_value_is_refused_with_its_row():
    with pytest.raises(ValueError, match="row 3 is past the limit of 1,000 columns"):
        all_rows(book(TOP + row(3, '<c r="XFD3"><v>1</v></c>')))


@pytest.mark.parametrize(
    "xml",
    [
        '<row r="#"><c r="A#" t="n"><v>#</v></c><c r="B#" t="s"><v>0</v></c></row>',
        '<row spans="1:2" r="#"><c t="n" r="A#"><v>#</v></c><c t="s" r="B#"><v>0</v></c></row>',
        '<row><c><v>#</v></c><c t="inlineStr"><is><t>a</t></is></c></row>',
    ],
)
def test_a_long_table_pays_for_itself_and_few_of_its_rows_are_parsed(xml, monkeypatch):
    fed, feed = [], xml_parts.Parser.feed
    monkeypatch.setattr(xml_parts.Parser, "feed", lambda parser, text: fed.append(text) or feed(parser, text))
    assert all_rows(book(repeated(xml, 8000), "<si><t>a</t></si>")) == [[line, "a"] for line in range(3, 8003)]
    assert len(fed) < 30


@pytest.mark.parametrize(
    "options",
    [
        {"prolog": '<!-- <a> --><!DOCTYPE a [<!ENTITY a "many times over">]>'},
        {"method": zipfile.ZIP_BZIP2},
        {"names": f'<a xmlns="{"a" * 300}"/>'},
        {"strings": f'<a xmlns="{"a" * 300}"/>'},
    ],
    ids=["entities", "bzip2", "namespace of a whole part", "namespace of a streamed part"],
)
def test_what_multiplies_unseen_is_refused(options):
    with pytest.raises(ValueError, match="damaged"):
        all_rows(book(TOP, **options))


def test_a_spreadsheets_own_limits_hold_for_text_and_formats():
    styles = f'<numFmts><numFmt numFmtId="0" formatCode="{"0" * 256}"/></numFmts><cellXfs><xf/></cellXfs>'
    ((number, longest, too_long),) = all_rows(book(row(1, 1, "a" * 32_767, "a" * 32_768), styles=styles))
    assert "too long a number format" in number.reason
    assert len(longest) == 32_767
    assert "32,767 characters" in too_long.reason


def test_one_pass_finds_a_schedule_among_many_sheets(monkeypatch):
    opened = []
    monkeypatch.setattr(layout, "worksheets", lambda *file: opened.append(file) or worksheets(*file))
    assert not layout.has_schedule(book(row(1, "Mark", "Shape"), sheets="ABC"), "s", "ABC")
    assert layout.has_schedule(book(TOP, sheets="ABC"), "s", "C")
    assert len(opened) == 2
