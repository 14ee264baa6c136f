"""Workbooks written as XML, for what no library will write."""

import io
import zipfile
from xml.sax.saxutils import escape

from calcdoc.project.tabular import worksheets

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
# Style 1 is struck out, 2 is raised, and 3 says that it is neither.
STYLES = (
    '<fonts><font/><font><strike/></font><font><vertAlign val="superscript"/></font>'
    '<font><strike val="0"/><vertAlign val="baseline"/></font></fonts>'
    '<cellXfs><xf fontId="0"/><xf fontId="1"/><xf fontId="2"/><xf fontId="3"/></cellXfs>'
)


def packed(sheet, strings, styles, sheets=("Sheet",), names="", method=zipfile.ZIP_DEFLATED):
    """A workbook of these whole parts. Every sheet is the same part."""
    kinds = {"worksheets/sheet1.xml": "worksheet", "sharedStrings.xml": "sharedStrings", "styles.xml": "styles"}
    types = "".join(
        f'<Override PartName="/xl/{part}" ContentType="{TYPE}.{kind}+xml"/>'
        for part, kind in {"workbook.xml": "sheet.main", **kinds}.items()
    )
    listed = "".join(f'<sheet name="{name}" sheetId="{n}" r:id="worksheet"/>' for n, name in enumerate(sheets, 1))
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{PACKAGE}/content-types">{types}</Types>',
        "_rels/.rels": links({"xl/workbook.xml": "officeDocument"}),
        "xl/_rels/workbook.xml.rels": links(kinds),
        "xl/workbook.xml": f'<workbook xmlns="{MAIN}" xmlns:r="{OFFICE}"><sheets>{listed}</sheets>{names}</workbook>',
        "xl/worksheets/sheet1.xml": sheet,
        "xl/sharedStrings.xml": strings,
        "xl/styles.xml": styles,
    }
    with zipfile.ZipFile(data := io.BytesIO(), "w", method) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return data.getvalue()


def links(kinds):
    listed = "".join(f'<Relationship Id="{k}" Type="{OFFICE}/{k}" Target="{part}"/>' for part, k in kinds.items())
    return f'<Relationships xmlns="{PACKAGE}/relationships">{listed}</Relationships>'


def book(rows, strings="", styles=STYLES, merged=(), prolog="", **options):
    merges = "".join(f'<mergeCell ref="{cells}"/>' for cells in merged)
    return packed(
        f'{prolog}<worksheet xmlns="{MAIN}"><sheetData>{rows}</sheetData><mergeCells>{merges}</mergeCells></worksheet>',
        f'<sst xmlns="{MAIN}">{strings}</sst>',
        f'<styleSheet xmlns="{MAIN}">{styles}</styleSheet>',
        **options,
    )


def row(line, *values):
    """A value is a number, text, or the XML of a cell."""
    cells = ""
    for value in values:
        if not isinstance(value, str):
            cells += f"<c><v>{value}</v></c>"
        elif value.startswith("<c"):
            cells += value
        else:
            cells += f'<c t="inlineStr"><is><t>{escape(value)}</t></is></c>'
    return f'<row r="{line}">{cells}</row>'


def all_rows(data):
    return [list(found.cells) for sheet in worksheets(data, "t.xlsx") for found in sheet.rows]
