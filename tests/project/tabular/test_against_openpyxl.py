"""Seeded random workbooks, in the many spellings that XML allows, are read as openpyxl reads them.

WORKBOOKS=3000 in the environment draws that many.
"""

import datetime
import io
import os
import random
import re
from xml.sax.saxutils import escape

import openpyxl
import pytest
from openpyxl.utils import get_column_letter

from calcdoc.project.tabular import sheet_xml, worksheets, xml_parts
from calcdoc.project.tabular.formats import DATE
from calcdoc.project.tabular.rows import NO_VALUE, Marked, error_cell
from tests.project.tabular.books import MAIN, packed

COUNT = int(os.environ.get("WORKBOOKS", "60"))
TEXTS = [
    *("C1", "W14x82", "Dead (kip)", "1.5", "0", " padded ", " ", "two\nlines", "Säule", "柱", "𝜙", "a>b", "A & B"),
    *("14'-6\"", "</row>", '<row r="3">', '<mergeCell ref="A1:B2"/>', "<!--", "-->", "]]>", "?>", "<v>1</v>", "&amp;"),
]
NUMBERS = ["0", "-0", "7", "-250.5", "1E+3", "1.25e-7", "0.30000000000000004", "123456789012", "45000.5"]
REMARKS = ["note", "</row>", '</row><row r="2"><c r="A2"><v>9</v></c></row>', '<mergeCell ref="A1:C3"/>', "<![CDATA["]
KINDS = [*["number", "shared", "inline"] * 3, "rich", "str", "true", "error", "date", "iso", "blank", "absent", "unset"]
FORMATS = [0, 2, 9, 164, 14, 22, 165]  # of the styles, where the last three are dates; one more style is struck out


class Writer:
    """It draws one program's habits. `noise` is how often it departs from them."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        chance = self.chance
        self.prefix = self.random.choice(["", "", "", "x:", "ns0:", "a-b.c:"])
        self.quote = self.random.choice('""\'')
        self.numbers_rows, self.numbers_cells, self.reverses = chance(0.85), chance(0.8), chance(0.15)
        self.gap = self.random.choice(["", "", "", "\n  ", "\r\n"])
        self.noise = self.random.choice([0, 0, 0.003, 0.02, 0.2])
        self.encoding = self.random.choice([*["utf-8"] * 5, "utf-8-sig", "utf-16", "iso-8859-1"])
        self.strings, self.unset = [], set()

    def chance(self, odds):
        return self.random.random() < odds

    def tag(self, name, inner="", **attributes):
        pairs = [(key.replace("_", ":"), value) for key, value in attributes.items() if value is not None]
        if self.reverses != self.chance(self.noise):
            pairs.reverse()
        quote = self.random.choice("\"'") if self.chance(self.noise) else self.quote
        space = " " * self.chance(self.noise)
        start = f"<{self.prefix}{name}" + "".join(f" {key}{space}={space}{quote}{value}{quote}" for key, value in pairs)
        if not inner and not self.chance(self.noise):
            return f"{start}{space}/>"
        return f"{start}{space}>{inner}</{self.prefix}{name}{space}>"

    def joined(self, elements):
        text = ""
        for element in elements:
            if self.chance(self.noise):
                text += self.random.choice(["<!--{}-->", "<?remark {}?>"]).format(self.random.choice(REMARKS))
            text += self.gap + element
        return text

    def characters(self, text):
        if not self.chance(3 * self.noise):
            return escape(text)
        if "]]>" not in text and text.isascii() and self.chance(0.4):
            return f"<![CDATA[{text}]]>"
        if self.chance(0.3):
            return f"{escape(text[:1])}<!-- -->{escape(text[1:])}"
        return "".join(self.random.choice(["&#{};", "&#x{:X};"]).format(ord(letter)) for letter in text)

    def text(self):
        text = self.random.choice(TEXTS if self.chance(0.3) else TEXTS[:5])
        return self.tag("t", self.characters(text), xml_space="preserve" if text != text.strip() else None)

    def string(self, is_rich):
        if not is_rich:
            return self.text() + self.tag("rPh", self.text(), sb=0, eb=1) * self.chance(self.noise)
        fonts = [self.tag("rPr", self.tag("b")) * self.chance(0.7) for _ in range(self.random.randint(1, 3))]
        return self.joined(self.tag("r", font + self.text()) for font in fonts)

    def cell(self, line, column, kind, style, has_formula, is_numbered):
        choice, stored, cell_type = self.random.choice, None, None
        inner = self.tag("f", escape(choice(["A1+1", "Other!B2", 'IF(A1<2,"a","b")']))) * has_formula
        if kind == "number":
            stored, cell_type = choice(NUMBERS), "n" if column % 2 else None
        elif kind == "date":
            stored, style = "45000.25", 4 + column % 3
        elif kind == "shared":
            self.strings.append(self.tag("si", self.string(style != 7 and self.chance(0.2))))
            stored, cell_type = str(len(self.strings) - 1), "s"
        elif kind in ("inline", "rich"):
            inner, cell_type = self.tag("is", self.string(kind == "rich" and style != 7)), "inlineStr"
        elif kind == "unset":
            inner = self.tag("f", "A1")
            self.unset.add((line, column))
        elif kind in ("blank", "absent"):
            inner = ""
        else:
            values = {"str": TEXTS, "true": "01", "error": ["#N/A", "#DIV/0!"], "iso": ["2024-03-04T10:30:00"]}
            stored, cell_type = choice(values[kind]), {"str": "str", "true": "b", "error": "e", "iso": "d"}[kind]
        if stored is not None:
            inner = self.joined([inner, self.tag("v", self.characters(stored))])
        place = f"{get_column_letter(column)}{line}" if is_numbered else None
        return self.tag("c", inner, r=place, s=style or None, t=cell_type)

    def column(self):
        return self.random.choice(KINDS), self.random.choice([0, 0, 0, 1, 2, 3, 7]), self.chance(0.15)

    def rows(self):
        """Most rows are like the one above, as in an export."""
        columns, line = [self.column() for _ in range(self.random.randint(1, 7))], 0
        for _ in range(self.random.choice([3, 20, 45])):
            skipped = self.random.randint(1, 3) * self.chance(0.08)
            self.last_row = line = line + 1 + skipped
            cells, last = [], 0
            for column, usual in enumerate(columns, 1):
                kind, style, has_formula = self.column() if self.chance(0.03) else usual
                if kind != "absent":
                    is_numbered = self.numbers_cells != self.chance(self.noise) or column != last + 1
                    cells.append(self.cell(line, column, kind, style, has_formula, is_numbered))
                    last = column
            number = line if skipped or self.numbers_rows != self.chance(self.noise) else None
            yield self.tag("row", self.joined(cells), r=number, spans=f"1:{len(columns)}")

    def part(self, name, inner):
        namespace = {f"xmlns_{self.prefix[:-1]}" if self.prefix else "xmlns": MAIN}
        xml = f'<?xml version="1.0" encoding="{self.encoding.removesuffix("-sig")}"?>\n'
        return (xml + self.tag(name, inner, **namespace)).encode(self.encoding, "xmlcharrefreplace")

    def workbook(self):
        tag, sheet, merges, top = self.tag, self.tag("sheetData", self.joined(self.rows())), [], 0
        for _ in range(self.random.choice([0, 0, 1, 5])):
            top, left = top + self.random.randint(1, 6), self.random.randint(1, 6)
            bottom, right = top + self.random.randint(0, 3), get_column_letter(left + self.random.randint(0, 2))
            merges.append(tag("mergeCell", ref=f"{get_column_letter(left)}{top}:{right}{bottom}"))
            top = bottom
        codes = tag("numFmt", numFmtId=164, formatCode="#,##0.000") + tag("numFmt", numFmtId=165, formatCode="d/m/yy")
        styles = [*(tag("xf", numFmtId=number, fontId=0) for number in FORMATS), tag("xf", fontId=1, numFmtId=0)]
        fonts = tag("font", tag("sz", val=11)) + tag("font", tag("strike"))
        rest = tag("fills", tag("fill", tag("patternFill"))) + tag("borders", tag("border"))
        return packed(
            self.part("worksheet", sheet + tag("mergeCells", self.joined(merges)) * bool(merges)),
            self.part("sst", self.joined(self.strings)),
            self.part(
                "styleSheet", tag("numFmts", codes) + tag("fonts", fonts) + rest + tag("cellXfs", "".join(styles))
            ),
        )


def shown(cell):
    """openpyxl's cell as calcdoc should give it. One that is struck out is a pair."""
    value = cell.value
    if cell.data_type == "e":
        return error_cell(value)
    if isinstance(value, datetime.date | datetime.time):
        return DATE
    if isinstance(value, bool):
        value = str(value).lower()
    elif not isinstance(value, int | float):
        value = (value or "").strip()
    if value != "" and cell.font.strike:
        return "struck", value if isinstance(value, str) else f"{value + 0:.15g}"
    return value


def by_openpyxl(data, writer):
    sheet = openpyxl.load_workbook(io.BytesIO(data), data_only=True).active
    cells = {(cell.row, cell.column): shown(cell) for row in sheet.iter_rows() for cell in row}
    cells |= dict.fromkeys(writer.unset, NO_VALUE)
    for merged in sheet.merged_cells.ranges:
        cells |= dict.fromkeys(merged.cells, cells.get((merged.min_row, merged.min_col), ""))
    # A merged range adds no rows after the file's last.
    return {place: cell for place, cell in cells.items() if cell != "" and place[0] <= writer.last_row}


def by_calcdoc(data):
    cells = {}
    for row in next(worksheets(data, "t")).rows:
        for column, cell in enumerate(row.cells, 1):
            if isinstance(cell, Marked):
                cells[row.line, column] = "struck", re.sub("^-0$", "0", cell)
            elif cell != "":
                cells[row.line, column] = float(cell) if isinstance(cell, float) else cell
    return cells


@pytest.mark.filterwarnings("ignore:Workbook contains no default style")
def test_random_workbooks_are_read_as_openpyxl_reads_them(monkeypatch):
    learned, learn = [], sheet_xml._layout
    monkeypatch.setattr(sheet_xml, "_layout", lambda *row: learned.append(bool(new := learn(*row))) or new)
    for seed in range(COUNT):
        writer = Writer(seed)
        data = writer.workbook()
        monkeypatch.setattr(xml_parts, "_CHUNK", writer.random.choice([150, 1001, 1 << 17]))
        monkeypatch.setattr(sheet_xml, "_LEARNING", writer.random.choice([0.5, 8]))
        monkeypatch.setattr(sheet_xml, "_PATIENCE", writer.random.choice([4, 32]))
        assert by_calcdoc(data) == by_openpyxl(data, writer), f"seed {seed}"
    assert sum(learned) > COUNT / 2  # so the rows that are matched, and not parsed, are tried too
