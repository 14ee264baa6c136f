"""One pass over a force table. Only the rows of the members that the project names are kept."""

import math
import re
from array import array
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import groupby, islice
from operator import itemgetter
from typing import Any, Literal, NamedTuple

from calcdoc.inputs.fields import squeezed
from calcdoc.inputs.text import read_name
from calcdoc.project.files.force_source import ForceSource
from calcdoc.project.forces.diagrams import WIDTH
from calcdoc.project.forces.names import clear_kind
from calcdoc.project.forces.offsets import end_offsets
from calcdoc.project.forces.programs import FORCES, MOST_MISSING, PROGRAMS, Program, is_of_design
from calcdoc.project.tabular import Header, Heading, Row, Worksheet, find_header, worksheets
from calcdoc.project.tabular.rows import Marked, Origin, Unreadable
from calcdoc.support.wording import described, either, shortened
from calcdoc.units.kinds import SPAN, Kind

_NOISE = 0.1  # newtons, or newton-metres
_LARGEST = 1e12
_BATCH = 150  # rows, few enough to stay in the processor's cache
_CELLS = itemgetter(Row._fields.index("cells"))
_MODAL = re.compile(r"(lin)?(modal|modeigen|modritz|buckling|buckle|eigen|ritz)")
_MODE = re.compile(r"(?:modal|mode|buckling)(?:[ -](?:eigen|ritz))?(?: ?\d+)?", re.IGNORECASE)
_BOUND = re.compile(r"(.+) (Max|Min)", re.IGNORECASE)
_SUMMARY = re.compile(r"(Max|Min) [FM][xyz]", re.IGNORECASE)
DATE = "(a date)"

CaseType = Literal["combination", "case", "nonlinear", "spectrum", "modal", "unknown"]


class Result(NamedTuple):
    """The load case or combination, and the step, that a row belongs to."""

    case: str
    type: CaseType
    step: str
    bound: str  # "max", "min" or nothing


@dataclass(eq=False)
class Member:
    origin: Origin
    name: str
    label: str  # the name without the unique name, such as "Story1/C1"
    ids: set[str]
    wanted: bool
    rows: int = 0
    # For each row in turn: its number, its station and the FORCES. STAAD's stations are 0 and 1.
    results: dict[Result, "array[float]"] = field(default_factory=dict)
    nodes: list[str] = field(default_factory=list)
    filled_in: bool = False
    offsets: float = 0.0  # at both ends together, where the workbook gives them


@dataclass
class ForceTable:
    members: list[Member] = field(default_factory=list)
    counts: Counter[Result] = field(default_factory=Counter)
    version: str = ""
    # The sheets that were used, which a package carries: each with the columns that were read, or None for all.
    sheets: dict[str, set[int] | None] = field(default_factory=dict)
    fits: dict[object, Any] = field(default_factory=dict)  # kept for the workbench, which reads a project at each edit


_Run = tuple[Member, Result, int, int]  # rows that follow one another: whose they are, at which end, and how many


def id_key(text: str) -> str:
    return re.sub(r"\s*/\s*", "/", " ".join(text.casefold().split()))


def read_table(data: bytes, source: ForceSource, ids: Collection[str], *, of_design: bool = False) -> ForceTable:
    """Read the rows of these members, or raise `ValueError` with a complete message."""
    program, table, sheets, hint, found = PROGRAMS[source.program], ForceTable(), [], "", False
    damaged, offsets, has_design = "", dict[str, float](), False
    for sheet in worksheets(data, source.file):
        sheets.append(name := sheet.origin.sheet)
        if squeezed(name) == "programcontrol":
            table.version, table.sheets[name] = _version(sheet)
        elif re.fullmatch(r"frame.*(offset|endlen).*", squeezed(name)) and not offsets:
            offsets, table.sheets[name] = end_offsets(sheet)
        elif not source.sheet or id_key(source.sheet) == id_key(name):
            header = find_header(sheet.rows, _resembles_forces, program.reads)
            if header and (fault := _unsuited(header, program)):
                hint = hint or f" {fault}"
                if not damaged and program.is_damaged(header.headings):
                    damaged = fault
            elif header and is_of_design(header.headings) and not of_design:
                has_design = True
            elif header:
                found, table.sheets[name] = True, None
                _Reader(header, program, table, ids).read()
    if has_design and not found:  # the design forces repeat those of the analysis, so they serve only without them
        return read_table(data, source, ids, of_design=True)
    if not found:
        wanted = f"sheet {described(source.sheet)} with a table" if source.sheet else "table"
        listed = f" Its sheets are {', '.join(map(described, sheets))}." if any(sheets) else ""
        headings = ", ".join(program.missing(()))
        raise ValueError(
            f"{source.file} has no {wanted} of member forces from {source.program}.{listed}{hint} "
            f'Export "{program.table}", with the headings {headings}'
        )
    if damaged:  # its rows may be the worst ones of a member that is on another sheet too
        raise ValueError(f"{damaged} Export that sheet again, remove it, or name the one to read as sheet")
    offsets = {id_key(label): each for label, each in offsets.items()}
    for member in table.members:
        member.offsets = offsets.get(id_key(member.label), 0.0)
    return table


def _resembles_forces(headings: Sequence[Heading]) -> bool:
    return any(len(program.missing(headings)) <= MOST_MISSING for program in PROGRAMS.values())


def _unsuited(header: Header, program: Program) -> str:
    if not (missing := program.missing(header.headings)):
        return ""
    others = [name for name, other in PROGRAMS.items() if not other.missing(header.headings)]
    fault = f"has the headings of {either(others)}" if others else f"lacks {', '.join(missing)}"
    return f"{header.row.place()} {fault}."


def _version(sheet: Worksheet) -> tuple[str, set[int]]:
    """Return the program's version, and the columns that give it."""
    header = find_header(sheet.rows, lambda headings: "version" in (squeezed(each.name) for each in headings))
    if not header:
        return "", set()
    columns = {squeezed(each.name): each.column for each in header.headings}
    read = {columns[name] for name in ("version", "programname") if name in columns}
    for row in islice(header.rows, 2):  # the first may be for units
        if any(map(str.isdigit, version := _label(row, columns["version"]))) and version != DATE:
            return shortened(f"{_label(row, columns.get('programname'))} {version}".strip()), read
    return "", read


def _label(row: Row, column: int | None) -> str:
    if column is None or column >= len(row.cells):
        return ""
    if isinstance(cell := row.cells[column], Unreadable) and cell.is_date:
        return DATE
    # A struck-out row is refused for its forces, and only if its member is wanted.
    has_footnote = isinstance(cell, Marked) and not cell.is_struck
    if not (text := row.unmarked_text(column) if has_footnote else row.text(column)):
        return ""
    try:
        return read_name(text)
    except ValueError as error:
        raise ValueError(f"{row.place(column)} {error}") from None


def _case_type(text: str) -> CaseType:
    word = squeezed(text)
    if _MODAL.fullmatch(word):
        return "modal"
    if "comb" in word:
        return "combination"
    if "spec" in word:
        return "spectrum"
    return "nonlinear" if word.startswith("non") else "case" if word.startswith(("lin", "static")) else "unknown"


def _scale(row: Row, heading: Heading, kind: Kind) -> float:
    try:
        return heading.scale(kind)
    except ValueError as error:
        raise ValueError(f"{row.place(heading.column)}: {error}") from None


class _Reader:
    def __init__(self, header: Header, program: Program, table: ForceTable, ids: Collection[str]) -> None:
        self.header, self.table, self.ids = header, table, ids
        found = program.columns(header.headings)
        for _, second, *_ in (each for each in found.values() if len(each) > 1):
            raise ValueError(f"{header.row.place(second.column)}: {described(second.text)} is given twice; keep one")
        self.at = {role: each[0].column for role, each in found.items()}
        self.numeric = [self.at[role] for role in FORCES]
        self.scales = [
            sign * _scale(header.row, found[role][0], kind)
            for sign, (role, kind) in zip(program.signs, FORCES.items(), strict=True)
        ]
        if "station" in found:
            self.numeric.append(self.at["station"])
            self.scales.append(_scale(header.row, found["station"][0], SPAN))
        self.plain = "," not in header.row.origin.decimal_marks
        self.members: dict[tuple[str, ...], Member] = {}
        self.member_of = self._remembered(self._member, "story", "member", "unique")
        self.result_of = self._remembered(self._result, "case", "type", "step", "number")
        self.node_of = self._remembered(lambda row: self._required(row, "node"), "member", "node")
        self.above: tuple[Member, Result, str] | None = None  # of the last row of end forces

    def read(self) -> None:
        """The rows are taken in batches, and each column of a batch at once, as a table may have very many."""
        counts, runs_in = self.table.counts, self._end_runs if "node" in self.at else self._station_runs
        while rows := self._batch():
            wanted, runs, start = list[Row](), list[tuple[Member, Result, int, int]](), 0
            for member, result, node, count in runs_in(rows):
                counts[result] += count
                if result.type != "modal":
                    member.rows += count
                    if member.wanted:
                        wanted += rows[start : start + count]
                        runs.append((member, result, node, WIDTH * count))
                start += count
            numbers, start = self._numbers(wanted), 0
            for member, result, node, size in runs:
                run, start = numbers[start : start + size], start + size
                if node:
                    run = array("d", [run[0], 1, *(-force or 0.0 for force in run[2:])])
                if (kept := member.results.setdefault(result, run)) is not run:
                    kept += run

    def _batch(self) -> list[Row]:
        rows, width = list(islice(self.header.rows, _BATCH)), max(self.at.values()) + 1
        if min(map(len, map(_CELLS, rows)), default=width) < width:
            rows = [row._replace(cells=[*row.cells, *[""] * (width - len(row.cells))]) for row in rows]
        firsts = list(map(itemgetter(0), map(_CELLS, rows)))
        if titles := [cell for cell in set(firsts) if isinstance(cell, str) and cell[:6].upper() == "TABLE:"]:
            title = rows[min(map(firsts.index, titles))]
            raise ValueError(f"{title.place()} starts a second table; keep one table to a file or a sheet")
        return rows

    def _station_runs(self, rows: list[Row]) -> Iterator[_Run]:
        named = itemgetter(*(column for column in self.at.values() if column not in self.numeric))
        start = 0
        for _, alike in groupby(map(named, map(_CELLS, rows))):
            count = len(list(alike))
            yield self.member_of(rows[start]), self.result_of(rows[start]), 0, count
            start += count

    def _end_runs(self, rows: list[Row]) -> Iterator[_Run]:
        """Each row of end forces is a run. A blank cell repeats the one above; the first node is the start."""
        pick, first = itemgetter(self.at["member"], self.at["case"], self.at["node"]), rows[0]
        if not self.above and any(isinstance(cell, str) and _SUMMARY.fullmatch(cell) for cell in first.cells):
            raise ValueError(f"{first.place()} is from the Summary tab, whose signs differ; copy the All tab")
        member, result, node = self.above or (self.member_of(first), self.result_of(first), self.node_of(first))
        for row in rows:
            beam, case, joint = pick(row.cells)
            member = member if beam == "" else self.member_of(row)
            result = result if case == "" else self.result_of(row)
            node = node if joint == "" else self.node_of(row)
            if node not in member.nodes:
                member.nodes.append(node)
                member.filled_in = beam != ""
                if len(member.nodes) > 2:
                    raise ValueError(f"{row.place()} gives member {member.name} a third node; export the table again")
            yield member, result, member.nodes.index(node), 1
        self.above = member, result, node

    def _remembered(self, read: Callable[[Row], Any], *roles: str) -> Callable[[Row], Any]:
        """Reads these cells once for all the rows that share them."""
        pick, known = itemgetter(*(self.at[role] for role in roles if role in self.at)), dict[object, Any]()

        def recall(row: Row) -> Any:
            if (found := known.get(cells := pick(row.cells))) is None:
                found = known[cells] = read(row)
            return found

        return recall

    def _required(self, row: Row, role: str) -> str:
        if role in self.at and row.cells[self.at[role]] == "":
            raise ValueError(f"{row.place(self.at[role])} is empty; fill it in, or remove the row")
        return re.sub(r"^(\d+)\.0+$", r"\1", _label(row, self.at.get(role)))

    def _member(self, row: Row) -> Member:
        story, label = self._required(row, "story"), self._required(row, "member")
        unnamed = label and not _label(row, self.at.get("unique"))
        unique = "" if unnamed else self._required(row, "unique")
        name = "/".join(filter(None, (story, label or unique)))
        if (key := (id_key(name), id_key(unique))) not in self.members:
            ids = {id_key(each) for each in (name, label, unique) if each and DATE not in each}
            full_name = f"{name} (unique name {unique})" if label and unique else name
            self.members[key] = Member(row.origin, full_name, name, ids, any(each in self.ids for each in ids))
            self.table.members.append(self.members[key])
        return self.members[key]

    def _result(self, row: Row) -> Result:
        if (case := self._required(row, "case")) == DATE:
            row.text(self.at["case"])  # refused, as two such cases could not be told apart
        kind, step, number = (_label(row, self.at.get(role)) for role in ("type", "step", "number"))
        kind = kind or ("combination" if is_of_design(self.header.headings) else "")
        if "station" in self.at and "step" not in self.at and (suffixed := _BOUND.fullmatch(case)):
            case, step = suffixed.groups()
            if not kind and clear_kind(case) == "E":  # a spectrum has no Min rows
                kind = "spectrum"
            elif not kind and case.lower().startswith("env"):
                kind = "combination"
        if step.lower() == "mode" or (not kind and _MODE.fullmatch(case)):
            return Result(case, "modal", "", "")
        if (bound := step[:3].lower()) in ("max", "min"):
            return Result(case, _case_type(kind), "", bound)
        return Result(case, _case_type(kind), number, "")

    def _numbers(self, rows: list[Row]) -> "array[float]":
        """Return each row's number, its station and its forces."""
        numbers, cells = [0.0] * (WIDTH * len(rows)), list(map(_CELLS, rows))
        numbers[::WIDTH] = [row.line for row in rows]
        for place, column, scale in zip((*range(2, WIDTH), 1), self.numeric, self.scales, strict=False):
            typed, least = None, _NOISE / abs(scale) if place > 1 else 0.0
            with suppress(ValueError, TypeError):  # read again below, to name the cell
                typed = list(map(float, map(itemgetter(column), cells))) if self.plain else None
            if typed is None or not math.hypot(*typed) * abs(scale) < _LARGEST:
                typed = [_number(row, column, scale) for row in rows]
            numbers[place::WIDTH] = [0.0 if -least < x < least else scale * x for x in typed]
        return array("d", numbers)


def _number(row: Row, column: int, scale: float) -> float:
    if (number := row.number(column)) is None:
        raise ValueError(f"{row.place(column)} has no number; fill it in, or export the table again")
    if abs(number * scale) > _LARGEST:
        raise ValueError(f"{row.place(column)} is far outside any real size; check it and its unit")
    return number
