"""XLS, the workbook of Excel 97 to 2003, by its stored values."""

import io
import re
import struct
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import xlrd

from calcdoc.project.tabular.allowance import ROW, Allowance
from calcdoc.project.tabular.merging import Merge, Rows, worksheet
from calcdoc.project.tabular.rich_text import Font, Runs
from calcdoc.project.tabular.rows import Cell, Unreadable, Worksheet, error_cell
from calcdoc.project.tabular.styles import Styles

# A FORMULA record, with its row, column and style, whose result is empty text. A program that does not calculate
# stores that too, and xlrd tells neither from a blank.
_EMPTY_FORMULA = re.compile(rb"\x06\x00..(.{6})\x03.{5}\xff\xff", re.DOTALL)
_EMPTY = Unreadable(
    "is a formula that may have no stored value; open the workbook in a spreadsheet, recalculate and save it as .xlsx"
)


def read_old_workbook(data: bytes, file: str) -> Iterator[Worksheet]:
    allowance = Allowance(file, len(data))
    with _unless_damaged(file):
        options = {"formatting_info": True, "on_demand": True, "ragged_rows": True, "logfile": io.StringIO()}
        book = xlrd.open_workbook(file_contents=data, **options)
        empty = {struct.unpack("<3H", place) for place in _EMPTY_FORMULA.findall(book.mem)}
    codes = {number: each.format_str for number, each in book.format_map.items() if each.format_str}
    fonts = [Font(bool(font.struck_out), font.escapement == 1, font.escapement == 2) for font in book.font_list]
    styles = Styles([(style.format_key, style.font_index) for style in book.xf_list], codes, fonts, allowance)
    for index in range(book.nsheets):
        with _unless_damaged(file):
            sheet = book.sheet_by_index(index)
            book.unload_sheet(index)
        # xlrd has made every row down to the last cell or merged range, and every place in it.
        allowance.spend(2 * ROW * sheet.nrows + sum(map(sheet.row_len, range(sheet.nrows))))
        merges: list[Merge] = [(left + 1, top + 1, right, bottom) for top, bottom, left, right in sheet.merged_cells]
        yield worksheet(file, sheet.name, _rows(sheet, styles, empty, allowance), merges.copy, allowance)


@contextmanager
def _unless_damaged(file: str) -> Iterator[None]:
    try:
        yield
    except Exception:  # the library raises errors of many kinds
        raise ValueError(
            f"{file} is damaged, has a password, or is not an old .xls workbook; save it as .xlsx or CSV, with none"
        ) from None


def _rows(sheet: Any, styles: Styles, empty: Collection[tuple[int, ...]], allowance: Allowance) -> Rows:
    for index in filter(sheet.row_len, range(sheet.nrows)):
        cells: list[Cell] = [""] * sheet.row_len(index)
        for column, kind in enumerate(sheet.row_types(index)):
            if kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            value, style = sheet.cell_value(index, column), sheet.cell_xf_index(index, column)
            if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                cells[column] = styles[style].number(value)
            elif kind == xlrd.XL_CELL_ERROR:
                cells[column] = error_cell(xlrd.error_text_from_code.get(value, "#N/A"))
            elif kind == xlrd.XL_CELL_BOOLEAN:
                cells[column] = styles[style].word("true" if value else "false")
            elif value:
                runs = _runs(value, sheet.rich_text_runlist_map.get((index, column), ()), styles)
                cells[column] = styles[style].text(runs, allowance)
            elif (index, column, style) in empty:
                cells[column] = _EMPTY
        yield index + 1, cells


def _runs(text: str, changes: Sequence[tuple[int, int]], styles: Styles) -> str | Runs:
    """Split the text where its font changes. The places count units of UTF-16."""
    if not changes:
        return text
    units, changes = text.encode("utf-16-le", "surrogatepass"), sorted(changes)
    places = [0, *(2 * place for place, _ in changes), len(units)]
    fonts = [None, *(styles.font(font) for _, font in changes)]
    return [
        (units[start:end].decode("utf-16-le", "replace"), font)
        for start, end, font in zip(places, places[1:], fonts, strict=False)
    ]
