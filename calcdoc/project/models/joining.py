"""A model's columns in a project. What the project types, in any table, overrides what the model gives."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from calcdoc.calc.record.items import literal
from calcdoc.inputs.column import Column
from calcdoc.inputs.loads.combinations import Forces
from calcdoc.inputs.loads.imported import Reading, Source, imported, source_of
from calcdoc.inputs.table import Place
from calcdoc.inputs.table_reading import TableReading, is_sway_given
from calcdoc.project.files.folder import Folder
from calcdoc.project.forces import with_forces
from calcdoc.project.forces.selection import listed
from calcdoc.project.model import Project
from calcdoc.project.models.analysis_model import AnalysisModel
from calcdoc.project.models.frames import Frame
from calcdoc.project.models.given import Remark, Unsure
from calcdoc.project.models.lengths import stacked
from calcdoc.project.models.opening import model_problem, named_model
from calcdoc.project.schedule import Schedule
from calcdoc.project.toml.inheritance import merged
from calcdoc.project.toml.origins import Entry
from calcdoc.support.advice import advised, joined_messages, printable_message
from calcdoc.support.errors import InputError, Problem
from calcdoc.support.wording import printable

_IN_A_PROJECT = "To choose, name the workbook in a project file, or write one with: calcdoc import {} -o DIR"


@dataclass(frozen=True)
class ModelRow:
    """Where the model lists a column that the project does not."""

    model: AnalysisModel
    frame: Frame

    def located(self, key: Place, problem: Problem) -> Problem:
        return replace(problem, file=self.model.tables.file, place=printable(self.frame.row.place_in_file()))

    def is_unread(self, key: Place) -> bool:
        return key in (("section",), ("length",))  # the model says why it does not give these

    def __str__(self) -> str:
        return f"row {self.frame.row.line} of {self.model.tables.file}"


def with_model_rows(schedule: Schedule | None, document: dict[str, Any], file: str, folder: Folder) -> Schedule:
    """Add a row for each of the model's columns that the project does not list itself."""
    schedule = schedule or Schedule()
    with suppress(InputError):  # it is raised again when the project is read
        if model := named_model(document, file, folder):
            tables = document.get("column")
            typed = [*map(Entry, tables if isinstance(tables, list) else ()), *schedule.entries]
            rows = [Entry({"id": frame.id}, ModelRow(model, frame)) for frame in model.columns]
            schedule.entries += unclaimed(rows, typed)
    return schedule


def unclaimed(rows: Sequence[Entry], others: Sequence[Entry]) -> list[Entry]:
    """Return the rows without those of the model's columns that the other entries name."""
    model = next((each.row.model for each in rows if isinstance(each.row, ModelRow)), None)
    claimed = {model.frame(each.id) for each in others} if model else set()
    return [each for each in rows if not (isinstance(each.row, ModelRow) and each.row.frame in claimed)]


def joining(document: dict[str, Any], file: str, folder: Folder) -> "Joining | None":
    model = named_model(document, file, folder)
    return Joining(model, file) if model else None


class Joining:
    def __init__(self, model: AnalysisModel, file: str) -> None:
        self._model, self._file = model, file
        self._remarks: dict[Frame, list[Remark]] = {}
        self._doubts: dict[Frame, list[Unsure]] = {}
        self._gaps: dict[str, list[str]] = defaultdict(list)

    def document(self, document: dict[str, Any]) -> dict[str, Any]:
        return document | {"project": document["project"] | self._model.settings}

    def column(self, typed: Any) -> Any:
        """Lay a column's keys, with those that it inherits, over the model's."""
        if not (frame := self._model.frame(id := Entry(typed).id)):
            return typed
        given = self._model.given(frame, typed.get("section"))
        if given.stands_for:
            typed = {key: value for key, value in typed.items() if key != "section"}
        if "material" in typed or "Fy" in typed:
            given.gaps.pop("Fy", None)
        for key, why in given.gaps.items():
            if key not in typed:
                self._gaps[why].append(id)
        keys = merged(given.keys, typed)
        overridden = typed.keys() | (given.keys.keys() - keys.keys())
        self._remarks[frame] = [each for each in given.remarks if each.key not in overridden]
        self._doubts[frame] = given.unsure
        return keys

    def problems(self, has_members: bool) -> Iterator[Problem]:
        model, file = self._model, self._model.tables.file
        messages = [*model.faults, *(f"{why} (for {listed(ids)})" for why, ids in self._gaps.items())]
        yield from (model_problem(each, self._file, file) for each in messages)
        if not has_members:
            problem = model_problem(model.why_no_columns, self._file, file)
            yield replace(problem, kind="no columns")

    def project(self, project: Project) -> Project:
        """Return the project with the model's forces, remarks and assumptions, and its columns in the model's order."""
        model = self._model
        frames = {column.id: model.frame(column.id) for column in project.columns}
        absent = [each for each in project.columns if frames[each.id] in model.without_forces and not each.every_load]
        ids = {each.id for each in absent}
        loaded = self._with_forces(project, [each for each in project.columns if each.id not in ids])
        columns = [*loaded.columns, *(_without_forces(each, model.forces.file) for each in absent)]
        for column in columns:
            if frame := frames[column.id]:
                self._remark(column, frame)
        order: dict[Frame | None, int] = {frame: index for index, frame in enumerate(model.frames)}
        columns.sort(key=lambda each: order.get(frames[each.id], len(order)))
        named = {frame: id for id, frame in frames.items() if frame}
        project.folder.use(model.tables.file, model.tables.used)
        warnings = map(printable_message, model.warnings(set(self._remarks)))
        return loaded.model_copy(
            update={
                "columns": tuple(columns),
                "warnings_on_reading": (*warnings, *loaded.warnings_on_reading),
                "stands_on": {
                    named[upper]: named[lower]
                    for lower, upper in stacked(list(named))
                    if upper.joint(top=False) and upper.joint(top=False) == lower.joint(top=True)
                },
                "assumptions": tuple(map(printable, model.assumptions)),
            }
        )

    def _with_forces(self, project: Project, columns: list[Column]) -> Project:
        try:
            return with_forces(project.model_copy(update={"columns": tuple(columns)}), self._model.loading.defined)
        except InputError as error:
            file = self._model.tables.file
            problems = [model_problem(each.message, self._file, file, each.member) for each in error.problems]
            advice = (
                [] if any(each.key for each in problems) else [Problem(_IN_A_PROJECT.format(printable(self._file)))]
            )
            raise InputError([*problems, *advice]) from None

    def _remark(self, column: Column, frame: Frame) -> None:
        source = next(filter(None, map(source_of, column.every_load)), None)
        if source is None:
            return
        reading, remarks = source.reading, self._remarks[frame]
        if notes := " ".join(each.text for each in remarks if not each.is_warning):
            reading.notes.insert(0, literal(printable(notes)))
        reading.warnings += dict.fromkeys(printable_message(each.text) for each in remarks if each.is_warning)
        if isinstance(reading, TableReading):
            reading.doubts += (each.doubt() for each in self._doubts[frame] if not is_sway_given(column, each.axis))
        if absent := self._model.loading.absent:
            gap = f"The table has no forces of {printable(listed(absent))}, which the model has for its design."
            reading.gap = joined_messages(reading.gap, advised(gap, "Export them, or name them in leave_out."))


def _without_forces(column: Column, file: str) -> Column:
    """The member is incomplete, and does not pass for want of loads."""
    reading = Reading(
        file, gap=advised(f"{printable(file)} has no forces for this column.", "Export them with nothing selected.")
    )
    nothing = imported(Forces(*[0.0] * 7), Source(reading, ()), (True, True), "no forces")
    return column.model_copy(update={"factored": (nothing,)})
