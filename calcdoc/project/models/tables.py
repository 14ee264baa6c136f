"""The tables of a model's workbook, as records. Each has its own units, and a cell is read only if it is used."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import chain, islice
from typing import NamedTuple

from calcdoc.inputs.fields import squeezed
from calcdoc.inputs.text import read_name
from calcdoc.project.models.layouts import LAYOUTS, Layout
from calcdoc.project.tabular import Heading, Row, split_heading, worksheets
from calcdoc.project.tabular.titles import title_of
from calcdoc.support.wording import described, joined
from calcdoc.units.kinds import Kind

_TITLE_ROWS = 10
_NOTHING = ("na", "default", "programdetermined")
_NO_UNIT = ("", "text", "unitless", "yesno")
_EXPORTING = {
    "ETABS": "In ETABS, run the analysis and clear any selection. Then tick it under File > Export > ETABS Database "
    "Tables to Excel, with the other tables",
    "SAP2000": "In SAP2000, run the analysis and clear any selection. Then tick it under File > Export > SAP2000 MS "
    "Excel Spreadsheet, with the other tables",
}


class Record(NamedTuple):
    """A row, by the roles of its headings. A `ValueError` has a complete message."""

    row: Row
    headings: Mapping[str, Heading]
    title: str

    def name(self, role: str) -> str:
        if role not in self.headings or not (text := self.row.unmarked_text(column := self.headings[role].column)):
            return ""
        try:
            return re.sub(r"^(\d+)\.0+$", r"\1", read_name(text))
        except ValueError as error:
            raise ValueError(f"{self.row.place(column)} {error}") from None

    def choice(self, role: str) -> str:
        """Return the cell's text, or nothing where the program writes that no choice was made."""
        return "" if squeezed(text := self.name(role)) in _NOTHING else text

    def word(self, role: str) -> str:
        return squeezed(self.choice(role))

    def number(self, role: str, kind: Kind | None = None) -> float:
        """Return the value in newtons and meters. An empty cell, like an absent column, is zero."""
        if not self.choice(role) or not (number := self.row.number((heading := self.headings[role]).column)):
            return 0.0
        try:
            return number * heading.scale(kind) if kind else number
        except ValueError as error:
            raise ValueError(f"{self.row.origin}: {error}") from None


class Tables:
    def __init__(self, data: bytes, file: str) -> None:
        self.file = file
        self.used: dict[str, set[int]] = {}  # the columns of each sheet that has been asked for
        self.titles: list[str] = []
        self.untitled: list[str] = []  # the names of other sheets
        self._records: dict[str, list[Record]] = defaultdict(list)
        self._columns: dict[str, dict[str, set[int]]] = defaultdict(dict)
        self._faults: dict[str, str] = {}
        for sheet in worksheets(data, file):
            if (first := next(sheet.rows, None)) is None:
                continue
            title, name = title_of(first), sheet.origin.sheet
            (self.titles if title else self.untitled).append(title or name)
            for key, layout in LAYOUTS.items():
                if re.fullmatch(layout.pattern, squeezed(title or name)):
                    self._read(key, chain([first], sheet.rows), title or name, first)
                    break

    def _read(self, key: str, rows: Iterator[Row], title: str, first: Row) -> None:
        layout = LAYOUTS[key]
        needed = list(layout.headings)[: layout.needed]
        for row in islice(rows, _TITLE_ROWS):
            if (headings := _headings(row, layout)) and headings.keys() >= set(needed):
                break
        else:
            if needed:
                wanted = joined(described(layout.headings[role].split("|")[0]) for role in needed)
                self._faults[key] = f"{first.origin} lacks one of the headings {wanted}; export that table again"
            return
        self._columns[key][row.origin.sheet] = {each.column for each in headings.values()}
        # The row of units has no name in it. ETABS leaves it blank where no column has a unit.
        naming = next(iter(headings.values())).column
        for index, below in enumerate(rows):
            if not index and squeezed(str(below.cell(naming))) in _NO_UNIT:
                headings = {role: _with_unit(each, below) for role, each in headings.items()}
            elif below.cells != row.cells:
                self._records[key].append(Record(below, headings, title))

    def __getitem__(self, key: str) -> list[Record]:
        if key in self._faults:
            raise ValueError(self._faults[key])
        self.used |= self._columns[key]
        return self._records[key]

    def by_name(self, key: str) -> dict[str, Record]:
        """Return each record by its name in small letters, as the programs ignore case."""
        return {each.name("name").casefold(): each for each in self[key]}

    @property
    def describes_members(self) -> bool:
        keys = ("summary", "assignments", "connectivity")
        return any(self._records[key] or key in self._faults for key in keys)

    @property
    def program(self) -> str:
        for key in ("summary", "assignments", "connectivity"):
            for record in self._records[key][:1]:
                return "ETABS" if "story" in record.headings else "SAP2000"
        named = (each.word("program") for each in self["control"])
        is_sap = "sap2000" in named or "elementforcesframes" in map(squeezed, self.titles)
        return "SAP2000" if is_sap else "ETABS"

    def title(self, key: str) -> str:
        return LAYOUTS[key].titles[self.program != "ETABS"]

    @property
    def how_to_export(self) -> str:
        return _EXPORTING[self.program]

    def lacks(self, key: str, purpose: str) -> str:
        """Say that a table is absent or has no row for this purpose, and how to export it."""
        fault = "has no row in the table" if self[key] else "lacks the table"
        return f'{self.file} {fault} "{self.title(key)}" for {purpose}. {self.how_to_export}'


def _headings(row: Row, layout: Layout) -> dict[str, Heading]:
    named: dict[str, Heading] = {}
    for column in range(len(row.cells)):
        with suppress(ValueError):
            text = row.text(column)
            name, unit = split_heading(text)
            named.setdefault(squeezed(text), Heading(column, text, text, ""))
            named.setdefault(squeezed(name), Heading(column, text, name, unit))
    found = {role: [named.get(squeezed(each)) for each in names.split("|")] for role, names in layout.headings.items()}
    return {role: heading for role, each in found.items() if (heading := next(filter(None, each), None))}


def _with_unit(heading: Heading, units: Row) -> Heading:
    unit = units.cell(heading.column)
    return heading._replace(unit=unit) if isinstance(unit, str) and squeezed(unit) not in _NO_UNIT else heading
