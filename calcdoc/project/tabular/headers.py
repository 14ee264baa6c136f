"""Headings and their units: `length (ft)`, `D [kip]`, `A_cm2`, `Ix (10^6 mm4)`, or a row of units."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, islice
from typing import NamedTuple

from calcdoc.project.tabular.rows import Cell, Row, Worded, text_of
from calcdoc.support.wording import described
from calcdoc.units.kinds import Kind
from calcdoc.units.parse import is_same_unit, is_unit, resembles_unit, unit_size

_TITLE_ROWS = 50
_LONGEST_HEADING = 200
_BRACKETED = re.compile(r"(.*?)[\s_,]*[(\[]([^()\[\]]*)[)\]]")
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_MASSES = re.compile(r"kg ?[/_] ?m|kg", re.IGNORECASE)
_POWER = r"[x×*·] ?(?:10 ?(?:\^ ?-?\d+|⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+|[2-9]|0+)|1[eE][+-]?\d+)|10 ?(?:\^ ?-?\d+|⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)"
# A power of ten that stands outside the brackets of its unit, before or after them.
_POWER_BEFORE = re.compile(rf"(.+?) ?[(\[]?((?:(?<= )|(?!x))(?:{_POWER}))[)\]]? ?[(\[]([^()\[\]]+)[)\]]")
_POWER_AFTER = re.compile(rf"(.+?) ?[(\[]([^()\[\]]+)[)\]] ?[(\[]?({_POWER})[)\]]?")
_OVER_UNIT = re.compile(r"(.+?) ?/ ?([mcd]m(?:\^?\d|[²³⁴⁶])?)")  # as in "h / mm"
# Units that are more likely symbols, unless they are in brackets.
_SYMBOL = re.compile(r"(?:k|tf|sf|n(?!_m))(?:[ _]|$)", re.IGNORECASE)
_NO_UNITS = ("", "-", "–", "—", "text", "unitless", "none", "yes/no", "%")


class Heading(NamedTuple):
    column: int
    text: str  # as typed
    name: str
    unit: str  # as typed, or empty

    def scale(self, kind: Kind) -> float:
        """Return the factor to newtons and meters. The caller puts the place before a `ValueError`'s message."""
        if not self.unit:
            raise ValueError(f"{described(self.text)} has no unit; add it in brackets, or in a row of units below")
        try:
            return unit_size(self.unit.replace("_", "/" if kind.length < 0 else "-"), kind)
        except ValueError as error:
            raise ValueError(f"the unit of {described(self.text)} {error}") from None


class Header(NamedTuple):
    row: Row
    headings: Sequence[Heading]  # without the empty ones
    rows: Iterator[Row]  # those below, less any repeat of the header
    above: Row | None = None  # the row just over it, which may be a title or an upper tier


@lru_cache(maxsize=16384)
def split_heading(text: str) -> tuple[str, str]:
    """Split a heading into its name and its unit."""
    text = " ".join(text[:_LONGEST_HEADING].translate(_WIDE_BRACKETS).split())
    if before := _POWER_BEFORE.fullmatch(text):
        return before[1], f"{before[2]} {before[3].strip()}"
    if after := _POWER_AFTER.fullmatch(text):
        return after[1], f"{after[3]} {after[2].strip()}"
    if (bracketed := _BRACKETED.fullmatch(text)) and bracketed[1]:
        return bracketed[1], bracketed[2].strip()
    for gap in re.finditer(r"(?<=[^\s_,])[\s_,]+", text):
        unit = text[gap.end() :]
        if not _SYMBOL.match(unit) and _is_unit(unit):
            return text[: gap.start()].removesuffix(" /"), unit
    if (power := re.fullmatch(rf"(.+?) ({_POWER})", text)) and not text[0].isdigit():
        return power[1], power[2]  # its unit is in the row below
    return (over[1], over[2]) if (over := _OVER_UNIT.fullmatch(text)) else (text, "")


def find_header(
    rows: Iterator[Row],
    fits: Callable[[Sequence[Heading]], bool],
    is_read: Callable[[Heading], bool] = lambda _: True,
) -> Header | None:
    """The first row whose headings fit, after any titles. None if there is none near the top.

    Only the cells under headings that are read decide whether the next row is one of units.
    """
    above = None
    for row in islice(rows, _TITLE_ROWS):
        if fits(headings := _headings(row)):
            break
        above = row
    else:
        return None
    repeats = [row.cells]
    # Under a heading that spans several columns, the next row tells them apart.
    below = next(rows, None)
    is_tier = below and _shares_headings(row, below) and _units(headings, below, is_read) is None
    if below and is_tier and fits(_headings(below)):
        above, row, headings, below = row, below, _headings(below), next(rows, None)
        repeats.append(row.cells)
    powers: dict[int, str] = {}  # a row of them may stand over the units, or under them
    if below and (powers := _powers(below)):
        repeats.append(below.cells)
        below = next(rows, None)
    if below and (units := _units(headings, below, is_read)) is not None:
        headings = [_with_unit(heading, units.get(heading.column, ""), below) for heading in headings]
        repeats.append(below.cells)
        if (below := next(rows, None)) and not powers and (powers := _powers(below)):
            repeats.append(below.cells)
            below = None
    headings = [_with_power(heading, powers.get(heading.column, "")) for heading in headings]
    body = _body(chain([below], rows) if below else rows, repeats, {each.column: each.unit for each in headings})
    return Header(row, headings, body, above if above and above.line == row.line - 1 else None)


def _body(rows: Iterator[Row], repeats: Sequence[Sequence[object]], units: dict[int, str]) -> Iterator[Row]:
    width = max(map(len, repeats))
    for row in rows:
        origin, _, cells = row
        if cells in repeats:
            continue
        if origin.sheet:
            if Worded in map(type, cells):
                row = row._replace(cells=[_plain(cell, units.get(column, "")) for column, cell in enumerate(cells)])
        elif len(cells) > width and any(cells[width:]):
            raise ValueError(f"{row.place()} has more cells than the header; put text that has commas in quotes")
        yield row


def _plain(cell: Cell, unit: str) -> Cell:
    """Return a number alone if its format only repeats the heading's unit."""
    return cell.number if isinstance(cell, Worded) and is_same_unit(cell.unit, unit.replace("_", "-")) else cell


def _headings(row: Row) -> list[Heading]:
    headings = []
    for column, cell in enumerate(row.cells):
        if isinstance(cell, float):
            headings.append(Heading(column, text := text_of(cell), text, ""))
        elif isinstance(cell, str) and cell:
            headings.append(Heading(column, cell, *split_heading(cell)))
    return headings


def _shares_headings(row: Row, below: Row) -> bool:
    return any(cell != "" and cell == other for cell, other in zip(row.cells, below.cells, strict=False))


def _is_unit(text: str) -> bool:
    return bool(_MASSES.fullmatch(text)) or is_unit(text.replace("_", "-"))


def _powers(row: Row) -> dict[int, str]:
    """Return the power of ten of each column, if the row has nothing else."""
    cells = {column: str(cell).strip("()[] ") for column, cell in enumerate(row.cells) if cell not in _NO_UNITS}
    return cells if all(re.fullmatch(_POWER, text) for text in cells.values()) else {}


def _with_power(heading: Heading, power: str) -> Heading:
    return heading._replace(unit=f"{power} {heading.unit}") if power else heading


def _units(headings: Sequence[Heading], row: Row, is_read: Callable[[Heading], bool]) -> dict[int, str] | None:
    """Return the unit of each column if this is a row of units, in which they outweigh other words and figures."""
    units, others = {}, 0
    for heading in filter(is_read, headings):
        cell = row.cell(heading.column)
        text = cell.strip("()[] ") if isinstance(cell, str) else "0"
        if text.lower() in (*_NO_UNITS, "unit", "units") or cell == heading.text:
            continue
        if _is_unit(text) or resembles_unit(text):
            units[heading.column] = text
        else:
            others += 2 if re.search(r"\d", text) else 1
    return units if len(units) > others else None


def _with_unit(heading: Heading, unit: str, row: Row) -> Heading:
    if not unit:
        return heading
    if _is_unit(heading.unit) and heading.unit.lower() != unit.lower() and not is_same_unit(heading.unit, unit):
        raise ValueError(f"{row.place(heading.column)} has another unit than {described(heading.text)}; keep one")
    return _with_power(heading._replace(unit=unit), heading.unit if re.fullmatch(_POWER, heading.unit) else "")
