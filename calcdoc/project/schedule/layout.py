"""Finding the schedule in a file, and what each of its columns holds."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice
from typing import NamedTuple

from calcdoc.inputs.fields import squeezed
from calcdoc.project.model import MAX_COLUMNS
from calcdoc.project.schedule.cells import units_in
from calcdoc.project.schedule.headings import Meaning, is_remark, meaning, named_key
from calcdoc.project.schedule.revit import in_own_words, with_levels
from calcdoc.project.schedule.tiers import joined, qualified, with_lower_tier
from calcdoc.project.tabular import Header, Heading, Row, find_header, worksheets
from calcdoc.project.tabular.rows import is_blank
from calcdoc.support.errors import Problem
from calcdoc.support.wording import described, either, printable

_TOP_ROWS = 60
_MEND = "it needs a row of headings such as Mark, Shape, Length (ft), D (kip)"


class Layout(NamedTuple):
    header: Row
    meanings: dict[int, Meaning]  # by column
    rows: list[Row]
    problems: list[Problem]
    unread_sheets: list[str]  # those that may hold more columns


def problem_at(row: Row, column: int | None, message: str, member: str = "", key: str = "") -> Problem:
    place = row.place_in_file(column)
    return Problem(printable(message), row.origin.file, printable(member), key, printable(place))


def read_layout(data: bytes, file: str, sheet: str | None, ignore: Sequence[str]) -> Layout:
    """Find the schedule and the meaning of its headings, or raise `ValueError` with a complete message."""
    ignored = set(map(squeezed, ignore))

    def is_read(heading: Heading) -> bool:
        return not (is_remark(heading) or ignored & {squeezed(heading.text), squeezed(heading.name)})

    header, rows, unread_sheets = _table(data, file, sheet, is_read)
    header, rows = with_lower_tier(header, rows)
    own = iter(in_own_words(list(filter(is_read, header.headings)), rows))
    header = header._replace(headings=[next(own) if is_read(each) else each for each in header.headings])
    rows = with_levels(header, rows)
    meanings: dict[int, Meaning] = {}
    problems = []
    for heading in header.headings:
        if not is_read(heading):
            continue
        try:
            found = meaning(joined(heading, header), units_in({row.cell(heading.column) for row in rows}))
            found = qualified(found, heading, header)
            twins = [column for column, other in meanings.items() if other.key == found.key]
            if twins and found.key != ("notes",):
                raise ValueError(f"gives the same key as {described(header.row.text(twins[0]))}; remove one of them")
            meanings[heading.column] = found
        except ValueError as error:
            problems.append(problem_at(header.row, heading.column, f"{described(heading.text)} {error}"))
    if not any(each.key == ("id",) for each in meanings.values()):
        problems.append(problem_at(header.row, None, 'no heading names the columns; add one, "Mark" or "id"'))
    problems += [*_without_heading(header, rows), *_shifted(header, rows)]
    return Layout(header.row, meanings, rows, problems, unread_sheets)


def _table(
    data: bytes, file: str, wanted: str | None, is_read: Callable[[Heading], bool]
) -> tuple[Header, list[Row], list[str]]:
    names = []
    found: dict[str, tuple[Header, list[Row]]] = {}
    near: dict[str, tuple[Header, list[Row]]] = {}  # to be read only for the faults in their headings
    for sheet in worksheets(data, file):
        names.append(name := sheet.origin.sheet)
        if wanted and wanted.casefold() != name.strip().casefold():
            continue
        top = list(islice(sheet.rows, _TOP_ROWS))
        for fits, tables in ((_is_header, found), (_is_nearly_header, near)):
            if find_header(iter(top), fits, is_read) and (header := find_header(chain(top, sheet.rows), fits, is_read)):
                tables[name] = header, list(islice(header.rows, MAX_COLUMNS + 1))
                break
    if len(found) > 1:
        choice = f'schedule = {{ file = "{file}", sheet = "{next(iter(found))}" }}'
        raise ValueError(f"{file} has a schedule on several sheets; choose {either(found)} under [project]: {choice}")
    for header, rows in (found or near).values():
        if len(rows) > MAX_COLUMNS:
            raise ValueError(f"{header.row.origin} has more than the limit of {MAX_COLUMNS:,} rows; split the project")
        return header, rows, [name for name, (other, _) in near.items() if found and _may_hold_columns(other)]
    if wanted and wanted.casefold() not in (name.strip().casefold() for name in names):
        mend = f"write {either(names)}" if any(names) else "a CSV file has none, so remove the sheet"
        raise ValueError(f"{file} has no sheet {described(wanted)}; {mend}")
    where = f" on sheet {either([wanted] if wanted else names)}" if any(names) else ""
    raise ValueError(f"{file} has no column schedule{where}; {_MEND}")


def has_schedule(data: bytes, file: str, names: Collection[str]) -> bool:
    """Whether one of these sheets has something like a schedule's headings, and a row of values below them."""
    for sheet in worksheets(data, file) if names else ():
        if sheet.origin.sheet in names:
            with suppress(ValueError):  # its fault is no reason to refuse the other sheets
                header = find_header(sheet.rows, lambda headings: _is_header(headings) or _is_nearly_header(headings))
                if header and any(len(set(row.cells) - {""}) > 1 for row in header.rows):
                    return True
    return False


def _is_header(headings: Sequence[Heading]) -> bool:
    keys = set(filter(None, map(named_key, headings := in_own_words(headings))))
    return ("id",) in keys and len(keys) > 1 and 2 * len(keys) > len({each.text for each in headings[:6]})


def _is_nearly_header(headings: Sequence[Heading]) -> bool:
    keys = set(filter(None, map(named_key, headings)))
    return ("id",) in keys or len(keys) > 1


def _may_hold_columns(header: Header) -> bool:
    keys = {key[0] for key in map(named_key, header.headings) if key}
    return len(keys & {"id", "section", "length", "loads", "factored"}) > 1


def _without_heading(header: Header, rows: list[Row]) -> Iterator[Problem]:
    headed = {heading.column for heading in header.headings}
    by_column = defaultdict(list)
    for row in rows:
        if len(set(row.cells) - {""}) > 1:
            for column, cell in enumerate(row.cells):
                if cell != "" and column not in headed and not is_blank(cell):
                    by_column[column].append(row)
    for column, filled in sorted(by_column.items()):
        numbers_the_rows = column == 0 and all(re.fullmatch(r"\d+(\.0)?", str(row.cells[0])) for row in filled)
        if not numbers_the_rows:
            yield problem_at(filled[0], column, "has a value under no heading; add one, or # to leave the column out")


def _shifted(header: Header, rows: list[Row]) -> Iterator[Problem]:
    """Report the rows whose cells may have been shifted to the right by a comma inside a number."""
    width = len(header.row.cells)
    for row in rows if header.row.origin.delimiter == "," else ():
        pairs = zip(row.cells, row.cells[1:], strict=False)
        split = any(re.fullmatch(r"-?\d+,\d[\d.]*( \w+)?", f"{left},{right}") for left, right in pairs)
        if len(row.cells) > width and split and any(len(other.cells) == width for other in rows[:50]):
            yield problem_at(row, None, "has more cells than the header; put numbers that have commas in quotes")
