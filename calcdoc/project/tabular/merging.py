"""A workbook's rows as a worksheet. A merged cell's value stands in every cell that it covers."""

from collections.abc import Callable, Collection, Iterator
from itertools import chain, islice

from calcdoc.project.tabular.allowance import ELEMENT, FILLED, HEADING, ROW, SHEET, TEXT_CHARACTERS, Allowance
from calcdoc.project.tabular.rows import SAMPLED_ROWS, Cell, Origin, Row, Worksheet, decimal_marks, numbered

Merge = tuple[int, int, int, int]  # left, top, right and bottom, from one
Rows = Iterator[tuple[int, list[Cell]]]  # each with its number; blank ones may be left out

_TOP_ROWS = 50
_USUAL_HEADINGS = 50
_LEAST_WIDTH = 26  # a title may be merged across the whole sheet, and is repeated only this far or over the table


def worksheet(
    file: str, name: str, rows: Rows, merges: Callable[[], Collection[Merge]], allowance: Allowance
) -> Worksheet:
    """`merges` is called only if the rows are wanted."""
    allowance.spend(SHEET)
    sample = list(islice(rows, SAMPLED_ROWS))
    origin = Origin(file, name, decimal_marks([cells for _, cells in sample]))

    def read() -> Iterator[Iterator[Row]]:
        trimmed, ranges = _trimmed(chain(sample, rows)), merges()
        width = max([_LEAST_WIDTH, *(len(cells) for _, cells in sample)])
        found = numbered(origin, _unmerged(trimmed, ranges, width, allowance) if ranges else trimmed)
        yield _paid_as_headings(islice(found, _TOP_ROWS), allowance)
        yield found

    return Worksheet(origin, chain.from_iterable(read()))


def _paid_as_headings(rows: Iterator[Row], allowance: Allowance) -> Iterator[Row]:
    for row in rows:
        allowance.spend(HEADING * max(0, len(row.cells) - row.cells.count("") - _USUAL_HEADINGS))
        yield row


def _trimmed(rows: Rows) -> Rows:
    for row in rows:
        cells = row[1]
        while cells and cells[-1] == "":  # formatting can reach the last column
            cells.pop()
        yield row


def _unmerged(rows: Rows, merges: Collection[Merge], width: int, allowance: Allowance) -> Rows:
    waiting = sorted(merges, key=lambda merge: (merge[1], merge), reverse=True)
    begun: list[tuple[Merge, Cell]] = []
    last = 0
    for line, cells in rows:
        if begun or (waiting and waiting[-1][1] <= line):
            width = max(width, len(cells))
            # A row that the file leaves out may lie within a merged range.
            reach = max((merge[3] for merge, value in begun if value != ""), default=0)
            for absent in range(last + 1, min(line, reach + 1)):
                yield absent, _covered([], absent, begun, width, allowance)
            while waiting and waiting[-1][1] <= line:
                left, top, _, _ = merge = waiting.pop()
                begun.append((merge, cells[left - 1] if top == line and left <= len(cells) else ""))
            begun = [(merge, value) for merge, value in begun if merge[3] >= line]
            cells = _covered(cells, line, begun, width, allowance)
        last = line
        yield line, cells


def _covered(
    cells: list[Cell], line: int, begun: list[tuple[Merge, Cell]], width: int, allowance: Allowance
) -> list[Cell]:
    work = ROW + ELEMENT * len(begun)
    for (left, _, right, bottom), value in begun:
        right = min(right, len(cells) if value == "" else width)
        if bottom < line or right < left:
            continue
        cells += [""] * (right - len(cells))
        cells[left - 1 : right] = [value] * (right + 1 - left)
        if value != "":
            work += (right + 1 - left) * (FILLED + len(str(value)) // TEXT_CHARACTERS)
    allowance.spend(work + len(cells))
    while cells and cells[-1] == "":
        cells.pop()
    return cells
