"""CSV, in the encodings and with the delimiters that spreadsheets write."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice

from calcdoc.project.files.decoding import decode
from calcdoc.project.tabular.rows import SAMPLED_ROWS, Origin, Worksheet, decimal_marks, numbered

_SAMPLE = 200_000  # characters
_DELIMITERS = "\t;|,"  # of two that fit equally well, the comma is a decimal mark
_SEP_LINE = re.compile(r'"?sep=([^\w"\r\n])"?[^\w\r\n]*(?:\r*\n|\r)', re.IGNORECASE)
# A table's title with a line of headings that only spaces part, as ETABS and SAP2000 print it; or STAAD's output.
_REPORT = re.compile(
    r"^ *Table(?: [\d.]+)?(?::| -) [^\r\n]*\s+^(?=[^\r\n]*\S  +\S)[^\t;|,\r\n]+\r?$"
    r"|^ *\*[ *]+STAAD\.?Pro\b[^\t;,\r\n]*\r?$"
    r"|^ *MEMBER +LOAD +JT +AXIAL ",
    re.IGNORECASE | re.MULTILINE,
)


def read_delimited(data: bytes, file: str) -> Worksheet:
    try:
        text = decode(data).lstrip("\ufeff").removesuffix("\x1a")
    except ValueError as error:
        raise ValueError(f"{file} {error}") from None
    if declared := _SEP_LINE.match(text):  # a spreadsheet neither shows nor numbers this line
        text = text[declared.end() :]
    sample = text[:_SAMPLE]
    if (report := _REPORT.search(sample)) and not sample.count('"', 0, report.start()) % 2:  # not within a quoted cell
        raise ValueError(
            f"{file} is a printed report, with its columns set by spaces; export the table to Excel or CSV"
        )
    delimiter = declared[1] if declared else max(_DELIMITERS, key=lambda each: _fit(_sampled(sample, each, 200)))
    # Semicolons part the cells where the comma is the decimal mark, so a point there may be for thousands.
    marks = decimal_marks(_sampled(sample, delimiter, SAMPLED_ROWS)) or (".," if delimiter == ";" else "")
    origin = Origin(file, "", marks, delimiter)
    return Worksheet(origin, numbered(origin, _records(text, delimiter, file)))


def _split(text: str, delimiter: str) -> Iterator[list[str]]:
    return csv.reader(chain.from_iterable(_lines(text)), delimiter=delimiter, skipinitialspace=True)


def _lines(text: str) -> Iterator[io.StringIO]:
    """Yield the text in blocks of whole lines, as one buffer would take four times its memory."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _SAMPLE) + 1 or len(text)
        block, start = text[start:end], end
        yield io.StringIO(re.sub(r"\r+\n", "\r\n", block) if "\r\r" in block else block, newline="")


def _sampled(text: str, delimiter: str, count: int) -> list[list[str]]:
    records: list[list[str]] = []
    with suppress(csv.Error):  # reported when its row is reached
        records.extend(islice(_split(text, delimiter), count))
    return records


def _fit(records: list[list[str]]) -> int:
    """Score a delimiter: count the rows that it splits into the most common number of cells."""
    return max(Counter(len(record) for record in records if len(record) > 1).values(), default=0)


def _records(text: str, delimiter: str, file: str) -> Iterator[tuple[int, list[str]]]:
    # A quote that is never closed would swallow the rows after it, and this last line with them.
    line, end, strip = 0, "\ufffe", str.strip
    try:
        for record in _split(f"{text}\n{end}", delimiter):
            if record and end in record[-1]:
                if record == [end]:
                    return
                break
            line += 1
            yield line, [*map(strip, record)]
    except csv.Error:
        pass
    raise ValueError(f"{file}, row {line + 1} has a quote that is never closed, or too long a cell; correct it")
