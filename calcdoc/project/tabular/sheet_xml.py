"""The rows of an XLSX worksheet, read as its XML is unpacked.

An XML parser reads a row, and gives its layout: the row's own text, with its values left open. The rows of an export
have few layouts, and matching one is several times faster than parsing the row.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from operator import call
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from calcdoc.project.tabular.allowance import ELEMENT, ROW, STYLE, UNPACKED_CHARACTERS, Allowance
from calcdoc.project.tabular.formats import DATE
from calcdoc.project.tabular.merging import Merge, Rows
from calcdoc.project.tabular.rich_text import Runs, Style
from calcdoc.project.tabular.rows import MAX_COLUMNS, NO_VALUE, Cell, error_cell
from calcdoc.project.tabular.styles import Styles
from calcdoc.project.tabular.xml_parts import Parser, string_of, unescaped

_LEARNING = 8  # to learn a layout takes about as long as to parse this many such rows
_MOST_LAYOUTS = 24
_MOST_BLANKS = 100
_LONGEST_LAYOUT = 20_000  # characters
_PATIENCE = 32  # after so many rows that fit no layout, rows are parsed together, and only some are tried alone
_PARSED_TOGETHER = 2000  # characters
_MOST_REMEMBERED = 4096
_LONGEST_REMEMBERED = 100  # longer text is paid for in every cell that has it
_ROW_END = re.compile(r"</(?:[\w.-]+:)?row\s*>")
# A row's start tag, as far as its number, or whole if it has none.
_ROW_START = re.compile(r"""(\s*<(?:\w+:)?row(?:\s+(?!r\b)[\w:]+=(?:"[^"]*"|'[^']*'))*(?:\s+r=["']|\s*>))(\d*)""")
_VARYING = re.compile(
    r"""(?P<cell><(?:\w+:)?c(?: [st]=["']\w+["'])* r=["'][A-Z]+)\d+|(?P<bare><(?:\w+:)?c[ >])"""
    r"""|(?P<value><(?:\w+:)?[vt](?: xml:space="preserve")?>)[^<]+"""
    r"|(?P<formula><(?:\w+:)?f(?: [^<>]*)?(?<!/)>)[^<]+"
)
_OPEN = {"cell": r"\d+", "bare": "", "value": r"([^<&\r]+)", "formula": "[^<]+"}
_RANGE = re.compile(r"\$?([A-Z]{1,3})\$?(\d{1,7}):\$?([A-Z]{1,3})\$?(\d{1,7})")

Reader = Callable[[Any], Any]


class Book(NamedTuple):
    """What all the worksheets share."""

    strings: Sequence[str | Runs]
    styles: Styles
    uncalculated: bool  # its program stored zero for every formula, and asks the spreadsheet to calculate on opening
    allowance: Allowance


class _Layout(NamedTuple):
    match: Callable[[str, int], re.Match[str] | None]
    readers: Sequence[Reader]  # for the row's number, and then for each column


class _Texts(dict[str | Runs, Cell]):
    """The text cells of one style, by what is stored: the string itself, or its number among the shared ones."""

    def __init__(self, book: Book, style: Style, is_shared: bool) -> None:
        self._book, self._style, self._is_shared = book, style, is_shared

    def __missing__(self, stored: Any) -> Cell:
        string = self._book.strings[int(stored)] if self._is_shared else stored
        string = unescaped(string) if isinstance(string, str) else [(unescaped(text), font) for text, font in string]
        cell = self._style.text(string, self._book.allowance)
        if not isinstance(cell, str) or len(cell) <= _LONGEST_REMEMBERED:
            if len(self) == _MOST_REMEMBERED:
                self.clear()
            self[stored] = cell
        return cell


def bounds(reference: str) -> Merge | None:
    if not (found := _RANGE.fullmatch(reference)):
        return None
    return _column(found[1]) + 1, int(found[2]), min(_column(found[3]) + 1, MAX_COLUMNS), int(found[4])


@lru_cache(maxsize=26**3)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters))) - 1


class SheetXml:
    """One worksheet. What is damaged raises errors of many kinds."""

    def __init__(self, book: Book) -> None:
        self._book = book
        self._readers: dict[tuple[str, str, bool], Reader] = {}
        self._unfilled: list[Merge] = []  # the ranges of array formulas that have no stored values

    def rows(self, chunks: Iterator[str]) -> Rows:
        """Yield the number and the cells of each row that the file has."""
        allowance = self._book.allowance
        parser, layouts = Parser(allowance), list[_Layout]()
        text, at, line, between_rows = "", 0, 0, False
        parsed = 0  # characters, since a layout was last sought
        misses = 0  # times that the parser was needed, since a layout last matched
        while True:
            for layout in layouts if between_rows and not self._unfilled else ():
                if found := layout.match(text, at):
                    (match, readers), count = layout, 0
                    while found:
                        number, *cells = map(call, readers, found.groups())
                        yield (line := number or line + 1), cells
                        found = match(text, at := found.end())
                        count += 1
                    allowance.spend(count * (ROW + len(readers)))
                    misses = 0
                    break
            else:
                misses += 1
                skipped = _PARSED_TOGETHER if misses > _PATIENCE and misses % _PATIENCE > 1 else 0
                if end := _ROW_END.search(text, at + skipped) or _ROW_END.search(text, at):
                    row, at = text[at : end.end()], end.end()
                    ended, is_last = parser.feed(row), False
                elif more := next(chunks, ""):
                    allowance.spend((len(text) - at) // UNPACKED_CHARACTERS)  # it is searched again
                    text, at = text[at:] + more, 0
                    continue
                else:
                    row, ended, is_last = "", parser.feed(text[at:]) + parser.close(), True
                between_rows = False
                for element in [each for each in ended if each.tag.endswith("/main}row")]:
                    line, between_rows = int(float(element.get("r", line + 1))), element is ended[-1]
                    cells, by_column = self._cells(element, line)
                    element.clear()
                    yield line, cells
                if is_last:
                    return
                parsed += len(row)
                is_worth = len(row) < min(parsed / _LEARNING, _LONGEST_LAYOUT) and len(layouts) < _MOST_LAYOUTS
                if between_rows and is_worth and NO_VALUE not in cells:
                    parsed = 0
                    if new := _layout(row, by_column):
                        allowance.spend(_LEARNING * len(row))
                        layouts = [new, *layouts]

    def _cells(self, row: Element, line: int) -> tuple[list[Cell], dict[int, Reader]]:
        """Return a row's cells, and the reader of each that has a value, unless one of them has fonts of its own."""
        cells, readers, has_fonts = list[Cell](), dict[int, Reader](), False
        prefix, column = row.tag.removesuffix("row"), -1
        for cell in row.findall(f"{prefix}c"):
            column = _column(place.rstrip("0123456789")) if (place := cell.get("r")) else column + 1
            kind, formula = cell.get("t", "n"), cell.find(f"{prefix}f")
            inline = cell.find(f"{prefix}is")
            stored = cell.findtext(f"{prefix}v") if inline is None else string_of(inline)
            if stored:
                has_fonts |= not isinstance(stored, str)
                readers[column] = self._reader(kind, cell.get("s", "0"), formula is not None)
                value = readers[column](stored)
            elif formula is None or (stored == "" and kind == "str" and not self._book.uncalculated):
                continue  # the formula gave empty text
            else:
                value = NO_VALUE
            if value is NO_VALUE and formula is not None and formula.get("t") in ("array", "dataTable"):
                self._unfilled += filter(None, [bounds(formula.get("ref", ""))])
            if value != "":
                _put(cells, min(column, MAX_COLUMNS), value)  # one cell past the limit is enough to refuse the row
        if self._unfilled:
            self._unfilled = [each for each in self._unfilled if each[3] >= line]
        for left, _, right, _ in self._unfilled:
            self._book.allowance.spend(ELEMENT * max(1, right + 1 - left))
            for column in range(left - 1, right):
                _put(cells, column, NO_VALUE)
        self._book.allowance.spend(ROW + len(cells) + ELEMENT * len(row))
        return cells, {} if has_fonts else readers

    def _reader(self, kind: str, index: str, is_formula: bool) -> Reader:
        if (key := (kind, index, is_formula)) not in self._readers:
            self._book.allowance.spend(STYLE)
            style = self._book.styles[int(index)]
            by_kind: dict[str, Reader] = {
                "n": style.number if any(style.font) else style.format.number,
                "b": lambda stored: style.word("false" if stored.strip() in ("0", "false") else "true"),
                "e": error_cell,
                "d": lambda _: DATE,
            }
            read = by_kind.get(kind) or _Texts(self._book, style, kind == "s").__getitem__
            is_doubtful = is_formula and self._book.uncalculated
            self._readers[key] = partial(_unless_zero, read) if is_doubtful else read
        return self._readers[key]


def _put(cells: list[Cell], column: int, value: Cell) -> None:
    cells += [""] * (column + 1 - len(cells))
    cells[column] = value


def _unless_zero(read: Reader, stored: str | Runs) -> Cell:
    return read(stored) if str(stored).strip("0. ") else NO_VALUE


def _layout(row: str, by_column: dict[int, Reader]) -> _Layout | None:
    """Return the layout of a row, unless it has more to it than one plain value in each cell that has any."""
    columns, start = list(by_column), _ROW_START.match(row)
    spots = list(_VARYING.finditer(row, start.end())) if start else []
    kinds = "".join(str(spot.lastgroup)[0] for spot in spots)
    if not (start and columns) or columns != sorted(columns) or columns[-1] >= MAX_COLUMNS:
        return None
    if columns[-1] - len(columns) > _MOST_BLANKS or start[1].endswith(">") == bool(start[2]):
        return None
    if (
        kinds.count("v") != len(columns)
        or "vv" in kinds
        or re.search(r"<(?:[!?]|(?:[\w.-]+:)?(?:row|rPh)\b)", row[start.end() :])
    ):
        return None
    pattern, at = [re.escape(start[1]), r"(\d+)" if start[2] else "()"], start.end()
    readers: list[Reader] = [int if start[2] else len]  # zero for a row that has no number
    for spot in spots:
        kind = str(spot.lastgroup)
        pattern.append(re.escape(row[at : spot.end(kind)]))
        if kind == "value":
            blanks = columns[0] + 1 - len(readers)
            pattern.append("()" * blanks)
            readers += [*[str] * blanks, by_column[columns.pop(0)]]
        pattern.append(_OPEN[kind])
        at = spot.end()
    return _Layout(re.compile("".join([*pattern, re.escape(row[at:])])).match, readers)
