"""From a project file to a `Project`, or to an `InputError` that lists every fault."""

import os
from collections.abc import Container, Iterator
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from pydantic import ValidationError

from calcdoc.codes.foreign_keys import vocabulary, with_foreign_keys_named
from calcdoc.codes.registry import CODES, design_code
from calcdoc.inputs.sections.lookup import sections_from
from calcdoc.inputs.table import Fault, Place, faults_of
from calcdoc.inputs.vocabulary import reading_with
from calcdoc.project.building import carried_down, with_floors
from calcdoc.project.earthquake import with_earthquake_in_doubt
from calcdoc.project.files.decoding import decode, read_bytes
from calcdoc.project.files.folder import Folder
from calcdoc.project.files.kinds import is_table
from calcdoc.project.model import Project, ProjectFile, project_file
from calcdoc.project.settings import typed_edition
from calcdoc.project.sources import ScheduleSource
from calcdoc.project.takedown.stories import story_entries, story_keys
from calcdoc.project.toml.inheritance import Shared, is_switch
from calcdoc.project.toml.origins import Entry, Origins
from calcdoc.project.toml.respelling import clashes, respelled_column, respelled_document
from calcdoc.project.toml.syntax import read_toml
from calcdoc.project.user_calculations.not_run import with_calculations_not_run
from calcdoc.sections.project_catalogue import Catalogue
from calcdoc.support.errors import InputError, Problem, kind_of_fault
from calcdoc.support.wording import printable, shortened

if TYPE_CHECKING:
    from calcdoc.project.models.joining import Joining
    from calcdoc.project.schedule import Schedule

__all__ = ["from_bytes", "from_document", "load", "named_schedule", "parse", "with_python_run"]

MAX_FILE_MEGABYTES, MAX_MODEL_MEGABYTES = 10, 100
_INCOMPLETE = ("missing", "incomplete")  # these ask for another key, which may yet come from elsewhere


def load(path: str | os.PathLike[str], *, allow_python: bool = False) -> Project:
    """Read a project file, and the files that it names; or a column schedule or a model's workbook on its own.

    The Python that it names is run only if that is allowed. Otherwise those parts are incomplete.
    """
    file = os.fspath(path)
    try:
        data = read_bytes(
            Path(file), MAX_MODEL_MEGABYTES if ".xls" in Path(file).suffix.lower() else MAX_FILE_MEGABYTES
        )
    except ValueError as error:
        raise InputError([Problem(str(error), file)]) from None
    project = from_bytes(data, file, Folder(Path(file).parent))
    return with_python_run(project) if allow_python else project


def with_python_run(project: Project) -> Project:
    if not project.calculations:
        return project
    from calcdoc.project.user_calculations.joining import with_named_calculations  # it loads handcalcs

    return with_named_calculations(project)


def from_bytes(data: bytes, file: str, folder: Folder) -> Project:
    """Read a project file or a schedule."""
    if is_table(file, data):
        return _schedule_alone(data, file, folder)
    try:
        text = decode(data, "a project file, or a column schedule as .xlsx or CSV,")
    except ValueError as error:
        raise InputError([Problem(str(error), file)]) from None
    return _project(text, data, file, folder)


def parse(text: str, file: str = "project.toml", folder: Path | Folder | None = None) -> Project:
    """Read the text of a project file. The files that it names come from the folder; without one, no file is opened."""
    data = text.encode(errors="surrogatepass")
    if len(data) > MAX_FILE_MEGABYTES * 10**6:
        raise InputError([Problem(f"is larger than the limit of {MAX_FILE_MEGABYTES} MB; make it smaller", file)])
    return _project(text, data, file, folder if isinstance(folder, Folder) else Folder(folder))


def _project(text: str, data: bytes, file: str, folder: Folder) -> Project:
    text = text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    document = read_toml(text, file)
    if isinstance(settings := document.get("project"), dict) and "forces" in settings:
        from calcdoc.project.models.opening import with_model_implied  # an input format that `check` seldom needs

        document = with_model_implied(document, file, folder)
    return from_document(document, named_schedule(document, file, folder), file, text, data, folder)


def _schedule_alone(data: bytes, file: str, folder: Folder) -> Project:
    # These are input formats that a plain `check` does not need.
    from calcdoc.project.models.opening import model_alone, refuse_bare_forces
    from calcdoc.project.schedule.alone import open_alone

    if found := model_alone(data, file, folder):
        document, folder = found
        project = from_document(document, named_schedule(document, file, folder), file, "", data, folder)
        folder.inputs.clear()  # the workbook is the project's own file
        return project
    if len(data) > MAX_FILE_MEGABYTES * 10**6:
        raise InputError([Problem(f"is larger than the limit of {MAX_FILE_MEGABYTES} MB; make it smaller", file)])
    schedule, settings = open_alone(data, file)
    if schedule.problems:
        refuse_bare_forces(data, file)
    return from_document({"project": settings}, schedule, file, "", data, folder)


def named_schedule(document: dict[str, Any], file: str, folder: Folder) -> "Schedule | None":
    """Return the rows of the project's schedule, and one for each column of its model."""
    schedule = _typed_schedule(document, file, folder)
    if not _names_model(document):
        return schedule
    from calcdoc.project.models.joining import with_model_rows  # an input format that a plain `check` does not need

    return with_model_rows(schedule, document, file, folder)


def _names_model(document: dict[str, Any]) -> bool:
    return isinstance(settings := document.get("project"), dict) and "model" in settings


def _joining(document: dict[str, Any], file: str, folder: Folder) -> "Joining | None":
    if not _names_model(document):
        return None
    from calcdoc.project.models.joining import joining  # an input format that a plain `check` does not need

    return joining(document, file, folder)


def _typed_schedule(document: dict[str, Any], file: str, folder: Folder) -> "Schedule | None":
    if not isinstance(settings := document.get("project"), dict) or "schedule" not in settings:
        return None
    from calcdoc.project.schedule import Schedule, open_schedule  # an input format that a plain `check` does not need

    try:
        source = ScheduleSource.model_validate(settings["schedule"])
        data = folder.read(source.file, MAX_FILE_MEGABYTES)
    except ValidationError:  # reported with the rest of [project]
        return Schedule()
    except ValueError as error:
        return Schedule(problems=[Problem(printable(str(error)), file, key="project.schedule")])
    return open_schedule(data, source.file, source.sheet, source.ignore)


def from_document(
    document: dict[str, Any],
    schedule: "Schedule | None",
    file: str,
    text: str,
    data: bytes,
    folder: Folder,
    stacks: Container[int] | None = None,
    mentions_earthquake: bool | None = None,
) -> Project:
    """For part of a project, `stacks` holds the indexes of those wanted, and `mentions_earthquake` is of the whole."""
    tables = document.get("column", [])
    if model := _joining(document, file, folder):
        document = model.document(document)
    entries = [*map(Entry, tables), *(schedule.entries if schedule else ())] if isinstance(tables, list) else []
    if edition := typed_edition(document.get("project")):
        document = respelled_document(document, code := design_code(edition))
        entries = [each._replace(typed=respelled_column(each.typed, code)) for each in entries]
    stories = list(story_entries(document, stacks))
    shared, first_story = Shared(document), len(entries)
    columns = [shared.effective(each.typed) if isinstance(each.typed, dict) else each.typed for each in entries]
    columns = list(map(model.column, columns)) if model else columns
    columns += [story_keys(each, shared) for each in stories]
    # A story's area is read with its floor, as the column alone may have no load on it.
    areas = {index: columns[index].pop("tributary_area", None) for index in range(first_story, len(columns))}
    entries += stories
    origins = Origins(file, document, shared, entries)
    typed, faults, in_shared, catalogue = _validated(document | {"column": columns or tables}, shared, folder)
    ungrouped = {
        index: (("column", index, *key), message)
        for index, entry in enumerate(entries)
        if isinstance(entry.typed, dict)
        for key, message in shared.unknown_group(entry.typed)
    }
    causes = [fault for fault in faults if not _follows_from_another(fault, entries, ungrouped, schedule)]
    lost = [
        ((*(table or ("column", index)), *key), message)
        for index, entry in enumerate(entries if shared.tables or stories else ())
        if isinstance(entry.typed, dict)
        for table, key, message in shared.lost_loads(*entry.tables)
    ]
    typed_tables = shared.tables | {("column", index): entry.typed for index, entry in enumerate(entries)}
    twice = [((*place, *key), message) for place, table in typed_tables.items() for key, message in clashes(table)]
    problems = origins.problems([*in_shared, *ungrouped.values(), *lost, *twice, *causes, *origins.repeated_ids()])
    if schedule:
        problems = [*schedule.problems, *problems, *schedule.unsuited_to(document["project"].get("method"))]
    if model:
        problems = [*model.problems(bool(columns or document.get("calculation"))), *problems]
    if problems:
        raise InputError(problems)
    assert typed is not None
    project = Project.model_construct(
        **dict(typed),
        file=file,
        text=text,
        data=data,
        folder=folder,
        catalogue=catalogue,
        origins=origins,
        warnings_on_reading=tuple(schedule.warnings if schedule else ()),
    )
    project = with_calculations_not_run(with_floors(project, areas) if areas else project)
    if project.settings.forces:
        from calcdoc.project.forces import with_forces  # an input format that a plain `check` does not need

        project = carried_down(model.project(project) if model else with_forces(project))
    else:
        project = _with_unloaded_rows_named(carried_down(project), entries[:first_story])
    return with_earthquake_in_doubt(project, mentions_earthquake)


def _with_unloaded_rows_named(project: Project, entries: list[Entry]) -> Project:
    """Warn of schedule rows that have no loads while others do, since cells may have been missed."""
    rows = [column for column, entry in zip(project.columns, entries, strict=False) if entry.row]
    unloaded = [column.id for column in rows if not (column.loads or column.factored)]
    if len(unloaded) in (0, len(rows)):
        return project
    warning = f"The schedule gives no loads for {shortened(', '.join(unloaded))}, so only strengths are reported."
    return project.model_copy(update={"warnings_on_reading": (*project.warnings_on_reading, warning)})


class _Validated(NamedTuple):
    typed: ProjectFile | None
    faults: list[Fault]
    in_shared: list[Fault]
    catalogue: Catalogue


def _validated(merged: dict[str, Any], shared: Shared, folder: Folder) -> _Validated:
    if edition := typed_edition(merged.get("project")):
        return _validated_under(edition, merged, shared, folder)
    # While the code cannot be read, the other faults are those under the code that suits the file best.
    trials = (_validated_under(code.editions[0], merged, shared, folder) for code in CODES)
    best = min(trials, key=lambda trial: len(trial.faults))
    return best._replace(faults=[fault for fault in best.faults if kind_of_fault(fault[1]) != "foreign"])


def _validated_under(edition: str, merged: dict[str, Any], shared: Shared, folder: Folder) -> _Validated:
    typed, faults = None, []
    with sections_from(Catalogue()) as catalogue, reading_with(vocabulary(edition)):
        try:
            typed = project_file(design_code(edition)).model_validate(merged, context={"folder": folder})
        except ValidationError as error:
            faults = list(_with_owners_named(faults_of(error), edition))
        return _Validated(typed, faults, [*shared.misplaced(), *_shared_faults(shared, edition)], catalogue)


def _with_owners_named(faults: list[Fault], edition: str) -> Iterator[Fault]:
    def table_of(fault: Fault) -> Place:
        return fault[0][: 2 if fault[0][:1] == ("column",) else 1]

    for table, alike in groupby(faults, table_of):
        within = [(place[len(table) :], message) for place, message in alike]
        if table[:1] in (("project",), ("column",)):
            within = with_foreign_keys_named(within, "project_keys" if len(table) == 1 else "column_keys", edition)
        yield from (((*table, *place), message) for place, message in within)


def _shared_faults(shared: Shared, edition: str) -> Iterator[Fault]:
    """Check each table on its own, so that a key is checked even if no column comes to use it."""
    for place, table in shared.tables.items():
        try:
            design_code(edition).column_keys.model_validate({key: each for key, each in table.items() if key != "id"})
        except ValidationError as error:
            for key, message in with_foreign_keys_named(faults_of(error), "column_keys", edition):
                # Another code's key is refused only in the columns that take it.
                if kind_of_fault(message) not in (*_INCOMPLETE, "foreign") and not is_switch(table, key):
                    yield (*place, *key), message


def _follows_from_another(
    fault: Fault, entries: list[Entry], ungrouped: Container[int], schedule: "Schedule | None"
) -> bool:
    match fault:
        case ("column",), _:
            return schedule is not None and kind_of_fault(fault[1]) == "no columns"
        case ("column", int(index), *key), message if kind_of_fault(message) in _INCOMPLETE:
            row = entries[index].row
            unread = row and schedule and (schedule.has_faulty_headings or row.is_unread(tuple(key)))
            return index in ungrouped or bool(unread)
    return False
