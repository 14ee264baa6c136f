"""A column schedule in CSV or XLSX: one row for each column, as the table that a project file would hold."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any

from calcdoc.codes.design_code import LoadLevel
from calcdoc.inputs.table import Place
from calcdoc.project.schedule.cells import units_in, value_of, with_marks
from calcdoc.project.schedule.layout import Layout, problem_at, read_layout
from calcdoc.project.schedule.lookalikes import case_warning
from calcdoc.project.settings import load_level, method_for
from calcdoc.project.tabular import Row
from calcdoc.project.tabular.rows import Origin, is_blank
from calcdoc.project.toml.inheritance import TYPED_AS
from calcdoc.project.toml.origins import Entry
from calcdoc.support.errors import InputError, Problem
from calcdoc.support.wording import described, printable

__all__ = ["Schedule", "open_schedule", "read_schedule"]

_TOTAL = re.compile(r"(?:grand |sub[ -]?)?totals?:?(?: ?\d+)?|sum:?", re.IGNORECASE)
_PROSE = re.compile(r"#.*|\W+|.*:.*|.*\w\s+\w.*", re.DOTALL)
_NO_UNIT = "has numbers with no unit; add it in brackets, in a row of units below, or in each cell"


@dataclass(frozen=True)
class _Cells:
    """Where one column's keys stand."""

    row: Row
    filled: dict[Place, int]
    header: Row
    headed: dict[Place, int]
    unitless: set[int]  # the columns whose headings have no unit
    unread: set[int]

    def located(self, key: Place, problem: Problem) -> Problem:
        column = self._column(key)
        if column is not None and column in self.unitless and problem.kind == "no unit":
            return problem_at(self.header, column, f"{described(self.header.text(column))} {_NO_UNIT}")
        message = problem.message
        if problem.kind == "missing":
            message = "missing; " + ("add a heading for it, and fill it in" if column is None else "fill it in")
            if column is None and len(key) == 1:
                return problem_at(self.header, None, message, key=problem.key)
        if problem.kind == "not a table" and len(key) == 1:
            typed = "" if column is None else f", not {described(self.row.text(column))}"
            example = "base_plate.N, base_plate.B and base_plate.t" if key == ("base_plate",) else f"{key[0]}.KEY"
            message = f"should be a table{typed}; give each key its own heading, like {example}"
        return problem_at(self.row, column, message, problem.member, problem.key)

    def is_unread(self, key: Place) -> bool:
        return self._column(key) in self.unread

    def _column(self, key: Place) -> int | None:
        if key[:2] == ("factored", 0) and not any(each[:2] == key[:2] for each in self.filled):
            key = key[:1] + key[2:]
        for columns in (self.filled, self.headed) if key else ():
            for wanted in (key, (TYPED_AS.get(str(key[0]), key[0]), *key[1:])):
                for each, column in columns.items():
                    if each[: len(wanted)] == wanted[: len(each)]:
                        return column
        return None

    def __str__(self) -> str:
        return f"row {self.row.line}"


@dataclass
class Schedule:
    entries: list[Entry] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    # For each level of load that a heading implies, the fault if the project's method takes the other.
    levels: dict[LoadLevel, Problem] = field(default_factory=dict)

    def unsuited_to(self, method: object) -> list[Problem]:
        """Return the faults of headings, such as Pu, that name forces for another design method than this."""
        return [problem for level, problem in self.levels.items() if level != load_level(method)]

    has_faulty_headings: bool = False


def read_schedule(data: bytes, file: str, sheet: str | None = None) -> list[dict[str, Any]]:
    """Return the columns as typed, with their units. `InputError` lists errors of layout, but not of values."""
    schedule = open_schedule(data, file, sheet)
    if schedule.problems:
        raise InputError(schedule.problems)
    return [entry.typed for entry in schedule.entries]


def open_schedule(data: bytes, file: str, sheet: str | None = None, ignore: Sequence[str] = ()) -> Schedule:
    """Return the rows that can be read, with the errors of those that cannot."""
    try:
        layout = read_layout(data, file, sheet, ignore)
    except ValueError as error:
        return Schedule(problems=[Problem(printable(str(error)))])
    schedule = Schedule(problems=layout.problems, has_faulty_headings=bool(layout.problems))
    for name in layout.unread_sheets:
        why = "as its headings are not a schedule's; if it holds columns, move them to the sheet that is read"
        schedule.warnings.append(printable(f"{PurePath(file).name}, sheet {described(name)} is left out, {why}."))
    headed = {meaning.key: column for column, meaning in layout.meanings.items()}
    mark = headed.get(("id",), 0)
    marks = {
        _form(row.cell(mark)) for row in layout.rows if len(set(row.cells) - {""}) > 1 and not _is_count(row, headed)
    }
    rows = []
    for row in layout.rows:
        if text := _remark(row, headed, marks):
            # The package prints this, and must read alike from whichever folder it was built.
            place = row._replace(origin=row.origin._replace(file=PurePath(file).name)).place()
            schedule.warnings.append(printable(f"{place} is left out, as it is not a column: {described(text)}."))
        elif not all(is_blank(row.cell(column)) for column in layout.meanings):
            rows.append(row)
    # A list of heights, such as 8,16, says nothing of the decimal mark.
    quantities = [column for column, each in layout.meanings.items() if not (each.is_text or each.lists_heights)]
    origin = with_marks(layout.header.origin, {row.cell(column) for row in rows for column in quantities})
    schedule.entries = [_entry(row, layout, headed, origin, schedule.problems) for row in rows]
    if not rows and not schedule.problems:
        schedule.problems.append(problem_at(layout.header, None, "has no columns below it; add a row for each"))
    for column, meaning in layout.meanings.items():
        if warning := case_warning(layout.header.text(column), meaning.key):
            schedule.warnings.append(printable(f"{PurePath(file).name}: {warning}"))
        if meaning.level and meaning.level not in schedule.levels:
            message = (
                f"{described(layout.header.text(column))} is a force for {method_for(meaning.level)}, which is not the "
                f"project's method; change the method, or write {'.'.join(map(str, meaning.key))} if the forces suit it"
            )
            schedule.levels[meaning.level] = problem_at(layout.header, column, message)
    return schedule


def _remark(row: Row, headed: dict[Place, int], marks: set[str]) -> str:
    """Return the text of a row that is a subheading, a footnote or a total, and not a column's mark."""
    cells = [cell for cell in row.cells if cell != ""]
    if not isinstance(first := cells[0], str):
        return ""
    if _TOTAL.fullmatch(first):
        section = row.cell(headed[("section",)]) if ("section",) in headed else ""
        return first if is_blank(section) or section == first else ""
    if _is_count(row, headed) and _form(first) not in marks:
        return first
    alone = len(set(cells)) == 1 and len(headed) > 2 and not units_in(cells[:1])  # "900 kip" is no phrase
    return first if alone and _PROSE.fullmatch(first) and _form(first) not in marks else ""


def _is_count(row: Row, headed: dict[Place, int]) -> bool:
    """Revit ends a group of rows with its name and its count, as in "Level 2: 14", and perhaps its total length."""
    if not (("section",) in headed and isinstance(first := row.cells[0], str) and re.fullmatch(r".+: \d+", first)):
        return False
    return all(row.cell(column) in ("", first) for key, column in headed.items() if key != ("length",))


def _form(mark: object) -> str:
    return re.sub(r"\d+|\b[A-Z](?![A-Za-z])", "0", str(mark))


def _entry(row: Row, layout: Layout, headed: dict[Place, int], origin: Origin, problems: list[Problem]) -> Entry:
    filled = {column: meaning for column, meaning in layout.meanings.items() if not is_blank(row.cell(column))}
    keys = _with_combinations_counted({column: meaning.key for column, meaning in filled.items()})
    typed: dict[Any, Any] = {}
    faults = {}
    for column, key in keys.items():
        try:
            value = value_of(row.cells[column], filled[column], origin)
            _put(typed, key[:2] if value is False and key[::2] == ("loads", "P") else key, value)
        except ValueError as error:
            faults[column] = str(error)
    if 0 in typed.get("factored", ()):
        typed["factored"] = [typed["factored"][index] for index in sorted(typed["factored"])]
    columns = {key: column for column, key in keys.items()}
    unitless = {column for column, meaning in filled.items() if not meaning.unit}
    entry = Entry(typed, _Cells(row, columns, layout.header, headed, unitless, set(faults)))
    for column, message in faults.items():
        problems.append(problem_at(row, column, message, entry.id, ".".join(map(str, filled[column].key))))
    return entry


def _with_combinations_counted(keys: dict[int, Place]) -> dict[int, Place]:
    """Renumber the combinations without the ones that a row leaves blank. An unnumbered one is first."""
    numbers = {
        column: key[1] if isinstance(key[1], int) else -1 for column, key in keys.items() if key[0] == "factored"
    }
    order = sorted(set(numbers.values()))
    if order == [-1]:
        return keys
    return keys | {
        column: ("factored", order.index(number), *keys[column][1 + (number >= 0) :])
        for column, number in numbers.items()
    }


def _put(typed: dict[Any, Any], key: Place, value: object) -> None:
    clash = ValueError("contradicts another cell of its row, which gives this key in another form; clear one of them")
    for step in key[:-1]:
        if typed.get(step, True) is True:
            typed[step] = {}
        if not isinstance(typed := typed[step], dict):
            raise clash
    if key[-1] not in typed:
        typed[key[-1]] = value
    elif key == ("notes",):
        typed["notes"] += "" if value == typed["notes"] else f"\n\n{value}"
    elif value is not True:
        raise clash
