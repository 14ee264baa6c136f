"""Rows as CSV or XLSX, in which no text becomes a formula."""

import csv
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from io import BytesIO, StringIO
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from calcdoc.calc.record.results import REACTION_KINDS, Results
from calcdoc.units.display import usual_unit

Row = Sequence[str | float | None]

_LIKE_A_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_DATES = re.compile(rb"<dcterms:(created|modified)\b.*?</dcterms:\1>")
_WIDEST = 60  # characters


def is_like_a_formula(cell: str | float | None) -> bool:
    return isinstance(cell, str) and bool(_LIKE_A_FORMULA.match(cell))


def guarded(text: str) -> str:
    """Return the text for a CSV file, with an apostrophe if it looks like a formula."""
    return f"'{text}" if is_like_a_formula(text) else text


def csv_bytes(rows: Iterable[Row]) -> bytes:
    """With the byte-order mark by which Excel knows UTF-8."""
    text = StringIO()
    csv.writer(text).writerows([guarded(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def xlsx_bytes(sheets: Mapping[str, Sequence[Row]]) -> bytes:
    """The first row of each sheet is its header."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.freeze_panes = "A2"
        for number, column in enumerate(zip(*rows, strict=True), 1):
            longest = max(len(cell) if isinstance(cell, str) else 8 for cell in column)
            sheet.column_dimensions[get_column_letter(number)].width = min(longest + 2, _WIDEST)
        for index, row in enumerate(rows):
            cells = [WriteOnlyCell(sheet, value) for value in row]
            for cell in cells:
                if isinstance(cell.value, str):
                    cell.data_type = "s"
                if not index:
                    cell.font = Font(bold=True)
            sheet.append(cells)
    return workbook_bytes(book)


def workbook_bytes(book: Any) -> bytes:
    """Save an openpyxl workbook without the clock, so that the same cells give the same bytes."""
    book.save(dated := BytesIO())
    with ZipFile(dated) as parts, ZipFile(output := BytesIO(), "w") as archive:
        for name in parts.namelist():
            data = parts.read(name)
            data = _DATES.sub(b"", data) if name == "docProps/core.xml" else data
            archive.writestr(ZipInfo(name), data, ZIP_DEFLATED)
    return output.getvalue()


def results_file(results: Results, ending: str, further: Mapping[str, Sequence[Row]]) -> bytes:
    """Unrounded. A CSV has a row for each check; a workbook also has the members, reactions and `further` sheets."""
    checks = list(_check_rows(results))
    if ending == ".csv":
        return csv_bytes(checks)
    members, reactions = list(_member_rows(results)), list(_reaction_rows(results))
    return xlsx_bytes({"Members": members, "Checks": checks, "Reactions": reactions, **further})


def _member_rows(results: Results) -> Iterator[Row]:
    yield "id", "section", "status", "ratio", "governing", "combination", "warnings"
    for member in results.members:
        check = member.governing
        governing = (check.id, check.combination) if check else (None, None)
        yield member.id, member.section, member.status, member.ratio, *governing, " ".join(member.warnings) or None


def _check_rows(results: Results) -> Iterator[Row]:
    keys = ("status", "ratio", "demand", "capacity", "unit", "combination", "reference", "reason")
    yield "id", "section", "member_status", "check", *keys, "warnings"
    for member in results.members:
        for check in member.checks:
            cells = check.to_dict(results.units)
            cells["unit"] = (cells["capacity"] or {}).get("unit")
            cells |= {key: (cells[key] or {}).get("value") for key in ("demand", "capacity")}
            warnings = " ".join(member.warnings) or None
            yield member.id, member.section, member.status, check.id, *(cells[key] for key in keys), warnings


def _reaction_rows(results: Results) -> Iterator[Row]:
    kinds = REACTION_KINDS
    yield "id", "case", "combination", *(f"{key} ({usual_unit(kinds[key], results.units).label})" for key in kinds)
    for member in results.members:
        for cells in (each.to_dict(results.units) for each in member.reactions):
            yield member.id, cells.get("case"), cells.get("combination"), *(cells[key]["value"] for key in kinds)
