"""The log as a file. Only the cells that have news are written, and all the others stay as they are."""

import os
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from calcdoc.project.comment_log import HEADINGS, MAX_LOG_MEGABYTES
from calcdoc.project.comment_table import LogTable, csv_parts, read_table
from calcdoc.project.files.decoding import read_bytes
from calcdoc.project.tabular import Row
from calcdoc.publish.comments.locating import located_markups
from calcdoc.publish.comments.merging import Entry, merged
from calcdoc.publish.outputs import SPREADSHEETS, PathName, output_paths
from calcdoc.render.spreadsheet import csv_bytes, guarded, workbook_bytes
from calcdoc.support.errors import InputError, Problem
from calcdoc.support.safe_writing import write_files

_LONGEST_CELL = 32_767  # a spreadsheet's own limit
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")  # which a workbook cannot hold
_WIDTHS = {
    "step": 28,
    "author": 16,
    "marked text": 24,
    "comment": 48,
    "discussion": 36,
    "review state": 24,
    "reply": 48,
}

_Edits = dict[tuple[int, int], str]  # by row and column, each from 1


def update_log(packages: Sequence[PathName], out: PathName) -> list[Entry]:
    """Enter the markups of these PDFs in a log, which is begun if there is none. Return all its entries."""
    (path,) = output_paths(out, None, SPREADSHEETS)
    copies = []
    problems: list[Problem] = []
    for package in packages:
        try:
            copies.append(located_markups(package))
        except InputError as error:
            problems += error.problems
    try:
        data = _existing(path)
        table = read_table(data, str(path)) if data else None
        comments = table.comments() if table else ()
    except ValueError as error:
        problems.append(Problem(str(error)))
    if problems:
        raise InputError(problems)
    entries = merged(comments, copies)
    write_entries(path, data, table, entries)
    return entries


def write_entries(path: Path, data: bytes, table: LogTable | None, entries: Sequence[Entry]) -> None:
    """Write what has changed in these entries. `table` was read from `data`, which is the file as it stands."""
    if table and not any(entry.changed for entry in entries):
        return
    try:
        if not table:
            data = _new_workbook() if path.suffix.lower() == ".xlsx" else csv_bytes([HEADINGS])
            table = read_table(data, str(path))
        if entries:
            data, edits = _workbook(data, table, entries) if table.origin.sheet else _delimited(data, table, entries)
            _confirm(data, table.origin.file, edits)
    except ValueError as error:
        raise InputError([Problem(f"{error}. The log was not changed.")]) from None
    write_files({path: data})


def _existing(path: Path) -> bytes:
    try:
        data = read_bytes(path, MAX_LOG_MEGABYTES) if os.path.lexists(path) else b""
    except ValueError as error:
        raise ValueError(f"{path} {error}") from None
    return data if data.strip() else b""


def _edits(table: LogTable, entries: Sequence[Entry], taken: Iterable[tuple[int, int, int]] = ()) -> _Edits:
    """`taken` has the last row, and the first and last column, of what may look blank but must not be written over."""
    taken = [*taken, *((row.line, 1, len(row.cells)) for row in table.rows)]
    missing = [name for name in HEADINGS if name not in table.columns]
    columns = {name: at + 1 for name, at in table.columns.items()}
    last = max(line for line, left, right in taken if any(left <= at <= right for at in columns.values()))
    columns |= {name: at for at, name in enumerate(missing, max(right for _, _, right in taken) + 1)}
    edits = {(table.header.line, columns[name]): name for name in missing}
    for entry in entries:
        line = entry.line or (last := last + 1)
        for name in entry.changed if entry.line else HEADINGS:
            text = _CONTROL.sub(" ", entry.cells[name].replace("\r\n", "\n").replace("\r", "\n"))
            edits[line, columns[name]] = text if len(text) <= _LONGEST_CELL else f"{text[: _LONGEST_CELL - 1]}…"
    return edits


def _confirm(data: bytes, file: str, edits: _Edits) -> None:
    if len(data) > MAX_LOG_MEGABYTES * 10**6:
        raise ValueError(f"{file} would be larger than the limit of {MAX_LOG_MEGABYTES} MB; begin another log")
    table = read_table(data, file)
    table.comments()
    rows = {row.line: row for row in table.rows}
    for (line, column), text in edits.items():
        row = rows.get(line, Row(table.origin, line, ()))
        if row.text(column - 1) != text.strip():
            raise ValueError(f"{row.place(column - 1)} would not show its new text; unmerge it, or clear its format")


def _delimited(data: bytes, table: LogTable, entries: Sequence[Entry]) -> tuple[bytes, _Edits]:
    edits = {place: guarded(text) for place, text in _edits(table, entries).items()}
    (declaration, text), delimiter = csv_parts(data), table.origin.delimiter
    records, ends = _typed_records(text, delimiter)
    line_end = ends[0] or "\r\n"
    width = max(len(table.header.cells), *(column for _, column in edits))
    height = max(line for line, _ in edits)
    if height > len(records):
        ends[-1] = ends[-1] or line_end
        ends += [line_end] * (height - len(records))
        records += [[] for _ in range(height - len(records))]
    for (line, column), cell in edits.items():
        record = records[line - 1]
        record += [""] * (width - len(record))
        needs_quotes = delimiter in cell or re.search(r'[",;\t\n]', cell)
        record[column - 1] = '"' + cell.replace('"', '""') + '"' if needs_quotes else cell
    if width > len(table.header.cells):
        for row in table.rows:
            records[row.line - 1] += [""] * (width - len(records[row.line - 1]))
    text = "".join(delimiter.join(record) + end for record, end in zip(records, ends, strict=True))
    return (declaration + text).encode("utf-8-sig"), edits


def _typed_records(text: str, delimiter: str) -> tuple[list[list[str]], list[str]]:
    """Return the cells of each row as they were typed, with their quotes and spaces, and the end of each row."""
    mark = re.escape(delimiter)
    field = re.compile(rf"""((?: *"(?:[^"]++|"")*+")?[^{mark}\r\n]*)({mark}|\r*\n|\r|)""")
    records, ends, cells = [], [], []
    for cell, end in field.findall(text):
        cells.append(cell)
        if end != delimiter:
            if end or cells != [""]:
                records.append(cells)
                ends.append(end)
            cells = []
    return records, ends


def _workbook(data: bytes, table: LogTable, entries: Sequence[Entry]) -> tuple[bytes, _Edits]:
    from calcdoc.publish.comments.workbook_cells import SheetCells  # slow to load

    try:
        sheet = SheetCells(data, table.origin.sheet)
        edits = _edits(table, entries, sheet.taken())
        formulas = list(sheet.formulas(edits))
        data = sheet.with_texts(edits)
    except Exception:  # the libraries raise errors of many kinds
        raise ValueError(f"{table.origin.file} cannot be updated; save it again as .xlsx or CSV") from None
    # Only the engineer writes a reply or a status, in the workbench, and may do so over a formula.
    answers = (table.columns.get("reply"), table.columns.get("status"))
    for (line, column), is_shared in formulas:
        if is_shared or column - 1 not in answers:
            place = Row(table.origin, line, ()).place(column - 1)
            raise ValueError(f"{place} has a formula, which the new text would replace; change the formula to text")
    return data, edits


def _new_workbook() -> bytes:
    from openpyxl import Workbook  # slow to load
    from openpyxl.styles import Font

    book = Workbook()
    book.calculation.fullCalcOnLoad = False
    sheet = book.active
    sheet.title, sheet.freeze_panes = "Comments", "A2"
    for column, heading in enumerate(HEADINGS, 1):
        cell = sheet.cell(1, column, heading)
        cell.font = Font(bold=True)
        sheet.column_dimensions[cell.column_letter].width = _WIDTHS.get(heading, 11)
    return workbook_bytes(book)
