"""Rows, their places, and their cells as text or numbers."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import ClassVar, NamedTuple

from calcdoc.support.wording import described

MAX_ROWS = 2_000_000
MAX_COLUMNS = 1000
SAMPLED_ROWS = 1000  # those that decide the decimal mark

_PLAIN = re.compile(r"[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?", re.ASCII)
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)  # the mark may be decimal, or group thousands
_COMMA_GROUPS = re.compile(r"[+-]?[1-9](?:\d{0,2}(?:,\d{3})+|\d?(?:,\d\d)+,\d{3})(?:\.\d*)?", re.ASCII)
_SPACE_GROUPS = re.compile(r"[+-]?\d{1,3}(?:[\s'’][0-9]{3})+(?:[.,][0-9]*)?")
_DECIMAL_COMMA = re.compile(r"[+-]?(?:\d*,\d+(?:[eE][+-]?\d+)?|[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?)", re.ASCII)
# Numbers whose last mark cannot be grouping thousands.
_PLAINLY_DECIMAL = {
    mark: re.compile(rf"[+-]?(?:\d[\d{other}]*[{mark}](?:\d\d?|\d{{4,}})|(?:0|\d{{4,}})?[{mark}]\d+)(?:[eE][+-]?\d+)?")
    for mark, other in (".,", ",.")
}
_BLANKS = frozenset(("", "-", "–", "—", "--"))
# A raised, lowered or circled digit after a plain one, unless it begins a fraction or is the power in 2.5×10³.
_FOOTNOTE = re.compile(r"\d(?:[⁰¹²³⁴-⁹]++(?![/⁄][₀-₉])|[₀-₉①-⒛])")
_TIMES_TEN = re.compile(r"^[-+−]?[\d.,]+ ?[x×*·] ?10")


class Unreadable(NamedTuple):
    """A cell that is an error only if it is used."""

    reason: str
    is_date: bool = False


NO_VALUE = Unreadable("is a formula with no stored value; open the workbook in a spreadsheet, recalculate and save it")


def error_cell(error: str) -> Unreadable:
    return Unreadable(f"holds the error {error[:20]}; correct its formula")


class Padded(float):
    """A number that its format shows with more zeros, which matter in a mark: 1.10 is not 1.1.

    Each format has its own subclass, so that making one costs no more than a float.
    """

    __slots__ = ()
    number_format: ClassVar[str]
    least: ClassVar[tuple[int, int]]  # digits before and after the point

    @staticmethod
    def shown_with(number: float, whole: int, decimals: int) -> str:
        """A figure that the format would round is shown whole."""
        text = f"{number:0{whole + decimals + bool(decimals) + (number < 0)}.{decimals}f}"
        return text if float(text) == float(plain := f"{number:.15g}") else plain

    @property
    def shown(self) -> str:
        return self.shown_with(self, *self.least)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Padded) and (self.real, self.least) == (other.real, other.least)

    __hash__ = float.__hash__


class Worded(NamedTuple):
    """A number that its format shows with words, such as "4.2 m" or "C007"."""

    number: float
    unit: str  # if the words are one
    shown: str
    number_format: str


class Marked(str):
    """Text with a footnote mark, or with some of it struck out. It serves as a note or a heading, never as a value."""

    is_struck: bool

    def __new__(cls, text: str, is_struck: bool = False) -> "Marked":
        marked = super().__new__(cls, text)
        marked.is_struck = is_struck
        return marked

    def __float__(self) -> float:
        raise ValueError(mark_fault(self))


Cell = str | float | Worded | Unreadable


def mark_fault(cell: Cell) -> str:
    """Return why struck-out text or a footnote mark keeps this cell from giving a value, or else nothing."""
    if isinstance(cell, Marked) and cell.is_struck:
        return "has struck-out text; delete that text, or remove the line through it"
    is_typed = isinstance(cell, str) and not cell.isascii() and _FOOTNOTE.search(_TIMES_TEN.sub("", cell))
    if is_typed or isinstance(cell, Marked):
        return "has raised or lowered text, which may be a footnote mark; move the mark to a column of notes"
    return ""


def text_of(cell: str | float | Worded) -> str:
    """Return a cell as a name or a mark."""
    return cell if isinstance(cell, str) else cell.shown if isinstance(cell, Padded | Worded) else f"{cell:.15g}"


class Origin(NamedTuple):
    file: str
    sheet: str = ""
    decimal_marks: str = ""  # those that the file's numbers plainly use
    delimiter: str = ""  # of a CSV file

    def __str__(self) -> str:
        return f"{self.file}, sheet {described(self.sheet)}" if self.sheet else self.file


class Row(NamedTuple):
    origin: Origin
    line: int  # as a spreadsheet numbers it
    cells: Sequence[Cell]  # stripped; an empty one is ""

    def place(self, column: int | None = None) -> str:
        """Name the row or cell, such as "my.csv, row 12, column C". `column` counts from zero."""
        return f"{self.origin.file}, {self.place_in_file(column)}"

    def place_in_file(self, column: int | None = None) -> str:
        sheet = f"sheet {described(self.origin.sheet)}, " if self.origin.sheet else ""
        return f"{sheet}row {self.line}" + ("" if column is None else f", column {_letters(column)}")

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    def text(self, column: int) -> str:
        cell = self.cell(column)
        if isinstance(cell, Unreadable):
            raise ValueError(f"{self.place(column)} {cell.reason}")
        return text_of(cell)

    def unmarked_text(self, column: int) -> str:
        """Return the text of a cell that gives a value, in which a footnote mark or struck-out text is an error."""
        if fault := mark_fault(self.cell(column)):
            raise ValueError(f"{self.place(column)} {fault}")
        return self.text(column)

    def number(self, column: int) -> float | None:
        """Return the cell's number, or None for an empty cell or a dash."""
        cell = self.cell(column)
        if isinstance(cell, float) and math.isfinite(cell):
            return float(cell)
        if isinstance(cell, Worded):
            raise ValueError(
                f"{self.place(column)} is shown as {described(cell.shown)} by its number format, which does not give "
                "the heading's unit; enter it in that unit, and format it as General"
            )
        text = self.unmarked_text(column)
        if is_blank(text):
            return None
        try:
            return read_number(text, self.origin.decimal_marks)
        except ValueError as error:
            raise ValueError(f"{self.place(column)}: {described(text)} {error}") from None


class Worksheet(NamedTuple):
    origin: Origin
    rows: Iterator[Row]  # without the blank ones; read them before asking for the next worksheet


def is_blank(cell: Cell) -> bool:
    return cell in _BLANKS


def decimal_marks(records: Sequence[Sequence[Cell]]) -> str:
    texts = {cell.strip() for record in records for cell in record if type(cell) is str}
    return "".join(mark for mark, number in _PLAINLY_DECIMAL.items() if any(map(number.fullmatch, texts)))


def numbered(origin: Origin, records: Iterable[tuple[int, Sequence[Cell]]]) -> Iterator[Row]:
    """Yield the rows that are not blank, from each row's number and cells."""
    for line, cells in records:
        if line > MAX_ROWS:
            raise ValueError(f"{origin} has more than the limit of {MAX_ROWS:,} rows; split it")
        if len(cells) > MAX_COLUMNS:
            if any(cell != "" for cell in cells[MAX_COLUMNS:]):
                raise ValueError(f"{origin}, row {line} is past the limit of {MAX_COLUMNS:,} columns; remove some")
            cells = cells[:MAX_COLUMNS]
        if any(cells) or cells.count("") < len(cells):
            yield tuple.__new__(Row, (origin, line, cells))  # without the Python call of Row()


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column > 25 else "") + chr(ord("A") + column % 26)


def read_number(text: str, marks: str) -> float:
    if "," in marks or not _PLAIN.fullmatch(text):
        text = _with_point(text.replace("−", "-"), marks)
    if not math.isfinite(value := float(text)):
        raise ValueError("is far outside any real size; check the exponent")
    return value


def _with_point(text: str, marks: str) -> str:
    if either := _EITHER.fullmatch(text):
        if len(marks) != 1 and (marks or either[1] == ","):
            raise ValueError("may have a mark for thousands or for decimals; use one decimal mark, and no other")
        return text.replace(either[1], "." if either[1] == (marks or ".") else "")
    if _SPACE_GROUPS.fullmatch(text):
        text = re.sub(r"[\s'’]", "", text).replace(",", ".")
    if _PLAIN.fullmatch(text):
        return text
    if _COMMA_GROUPS.fullmatch(text):
        return text.replace(",", "")
    if _DECIMAL_COMMA.fullmatch(text):
        return text.replace(".", "").replace(",", ".")
    raise ValueError("is not a number; correct it, and keep its unit in the heading")
