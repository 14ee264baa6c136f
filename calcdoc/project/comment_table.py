"""A log of comments read from its file, however a spreadsheet has saved it."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice, product
from typing import NamedTuple

from calcdoc.project.comment_log import HEADINGS, Comment
from calcdoc.project.files.decoding import decode
from calcdoc.project.tabular import Row, Worksheet, worksheets
from calcdoc.project.tabular.rows import Cell, Origin

_OTHER_HEADINGS = {
    **dict.fromkeys(("number", "item", "comment no"), "no"),
    **dict.fromkeys(("comments", "reviewer s comment"), "comment"),
    **dict.fromkeys(("replies", "response", "responses", "answer", "engineer s reply", "our reply"), "reply"),
    **{"rev": "revision", "page": "sheet", "reviewer": "author"},
}
_TITLE_ROWS = 20
_DECLARATION = re.compile(r'(?:"?sep=[^\w"\r\n]"?[^\w\r\n]*(?:\r*\n|\r))?', re.IGNORECASE)
_GUARDED = re.compile(r"^'(?=\s*[=+\-@＝＋－＠])")  # the apostrophe that keeps text from being a formula


class LogTable(NamedTuple):
    """A log as it stands in its file, with whatever the engineer has added around it."""

    origin: Origin
    rows: list[Row]
    header: Row
    columns: dict[str, int]  # of those `HEADINGS` that it has

    def comments(self) -> tuple[Comment, ...]:
        found = []
        for row in self.rows:
            if row.line <= self.header.line or row.cells == self.header.cells:
                continue
            if not self.origin.sheet and any(row.cells[len(self.header.cells) :]):
                raise ValueError(f"{row.place()} has more cells than the header; put text that has commas in quotes")
            typed = {name: _GUARDED.sub("", row.text(at)) for name, at in self.columns.items() if name != "date"}
            if any(text for name, text in typed.items() if name != "no"):
                found.append(Comment(row.line, {name: typed.get(name, "") for name in HEADINGS if name != "date"}))
        return tuple(found)


def read_table(data: bytes, file: str) -> LogTable:
    """Find the log in a CSV file or a workbook. A `ValueError` has a complete message."""
    for origin, rows in _readings(data, file):
        top = list(islice(rows, _TITLE_ROWS))
        for row in top:
            if _is_header(row.cells):
                names = [_heading(cell) if isinstance(cell, str) else "" for cell in row.cells]
                for name in (name for name in HEADINGS if names.count(name) > 1):
                    raise ValueError(f'{row.place()} has two columns for "{name}"; give one of them another heading')
                return LogTable(
                    origin, [*top, *rows], row, {name: names.index(name) for name in HEADINGS if name in names}
                )
    raise ValueError(
        f'{file} is not a log of comments, which has the headings "comment", "reply" and "status"; '
        "restore those, or name another file"
    )


def csv_parts(data: bytes) -> tuple[str, str]:
    """Return the line that names a CSV file's delimiter, if it has one, and the text of its rows."""
    text = decode(data).lstrip("\ufeff").removesuffix("\x1a")
    rows = _DECLARATION.sub("", text, count=1)
    return text[: len(text) - len(rows)], rows


def _readings(data: bytes, file: str) -> Iterator[Worksheet]:
    """Yield each worksheet. In a CSV file the header decides the delimiter, as long comments can mislead a guess."""
    for sheet in worksheets(data, file):
        if sheet.origin.sheet:
            yield sheet
            continue
        declaration, text = csv_parts(data)
        for line, delimiter in product(text.splitlines()[:_TITLE_ROWS], "" if declaration else ",;\t|"):
            if _is_header(line.split(delimiter)):
                yield from worksheets(f"sep={delimiter}\n{text}".encode(), file)
        yield sheet


def _is_header(cells: Sequence[Cell]) -> bool:
    names = {_heading(cell) for cell in cells if isinstance(cell, str)}
    return "comment" in names and ("reply" in names or "status" in names)


def _heading(text: str) -> str:
    words = " ".join(re.findall(r"[^\W_]+", text.replace("#", " no ").casefold()))
    return _OTHER_HEADINGS.get(words, words)
