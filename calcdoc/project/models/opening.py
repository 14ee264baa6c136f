"""Finding the model that a project names, or that is given with no project file."""

from contextlib import suppress
from pathlib import PurePath
from typing import Any

from pydantic import ValidationError

from calcdoc.codes.foreign_keys import vocabulary
from calcdoc.codes.registry import default_edition
from calcdoc.inputs.column import Column
from calcdoc.inputs.vocabulary import reading_with
from calcdoc.project.files.folder import Folder
from calcdoc.project.files.force_source import ForceSource
from calcdoc.project.files.model_source import ModelSource
from calcdoc.project.forces.memory import MAX_MEGABYTES
from calcdoc.project.models.analysis_model import AnalysisModel
from calcdoc.project.models.bare_tables import force_program
from calcdoc.project.models.tables import Tables
from calcdoc.project.schedule.layout import has_schedule
from calcdoc.project.settings import typed_edition
from calcdoc.support.errors import InputError, Problem
from calcdoc.support.wording import printable

_IMPORT = "for a schedule of its members to fill in, run: calcdoc import {} -o DIR"
_WORKBOOKS = (b"PK", b"\xd0\xcf")
_CHOICES = ("combinations", "cases", "leave_out")
_SETTINGS = ("model", "forces", "code", "method", "units")  # all that a model's reading depends on


def tables_of(file: str, folder: Folder) -> Tables:
    """The tables are kept between readings of a project, as the workbench reads one for each edit."""
    data = folder.read(file, MAX_MEGABYTES)
    match folder.kept.get("model tables"):
        case (origin, Tables() as tables) if origin == (file, data):
            return tables
    folder.kept["model tables"] = (file, data), (tables := Tables(data, file))
    return tables


def named_model(document: dict[str, Any], file: str, folder: Folder) -> AnalysisModel | None:
    """Return the model of a project file. None means that its keys have faults, which validation reports."""
    settings = document["project"]
    try:
        with reading_with(vocabulary(typed_edition(settings) or default_edition())):
            source = ModelSource.model_validate(settings["model"])
            typed = ForceSource.model_validate(settings["forces"]) if "forces" in settings else None
    except ValidationError:
        return None
    try:
        tables = tables_of(source.file, folder)
        if not (tables.titles or tables.describes_members):
            raise ValueError(
                f"{source.file} is not a workbook of the tables of ETABS or SAP2000. If it is a table of forces, "
                f"name it as forces; {_IMPORT.format(source.file)}"
            )
        forces = typed or ForceSource.model_validate({"file": source.file, "program": tables.program})
        forces = forces.model_copy(update={key: getattr(source, key) for key in _CHOICES if getattr(source, key)})
        origin = tables, folder.read(forces.file, MAX_MEGABYTES), repr([settings.get(key) for key in _SETTINGS])
        match folder.kept.get("model"):
            case (earlier, AnalysisModel() as model) if earlier == origin:
                return model
        folder.kept["model"] = origin, (model := AnalysisModel(tables, source, forces, settings, folder))
        return model
    except ValueError as error:
        raise InputError([model_problem(str(error), file, source.file)]) from None


def model_problem(message: str, file: str, model: str, member: str = "") -> Problem:
    """A workbook on its own has no key to point to, and its messages name it already."""
    if PurePath(file).name != model:
        return Problem(printable(message), file, printable(member), "project.model")
    return Problem(printable(message), "" if message.startswith(model) else file, printable(member))


def model_alone(data: bytes, file: str, folder: Folder) -> tuple[dict[str, Any], Folder] | None:
    """Return the project file that a model's workbook stands for, and its folder. None means that it is no model."""
    name = PurePath(file).name
    own = Folder(folder.path, {name: data})
    try:
        tables = tables_of(name, own)
    except ValueError:  # reported as a schedule's
        return None
    if not (tables.describes_members or (tables.titles and data.startswith(_WORKBOOKS))):
        return None
    if has_schedule(data, name, set(tables.untitled)):
        return None
    return {"project": {"name": project_name(file), "model": name}}, own


def refuse_bare_forces(data: bytes, file: str) -> None:
    """Say what to do with a table of forces that was given in place of a schedule."""
    with suppress(ValueError):
        if found := force_program(data, file):
            message = (
                f"is a table of forces from {found[0]}, which gives no sections or lengths; {_IMPORT.format(file)}"
            )
            raise InputError([Problem(printable(message), file)])


def project_name(file: str) -> str:
    return printable(PurePath(file).stem).strip() or "Model"


def with_model_implied(document: dict[str, Any], project_file: str, folder: Folder) -> dict[str, Any]:
    """A project that has a table of forces and no members takes its columns from the same workbook, if it has them."""
    if document.keys() & {"column", "stack", "calculation"} or document["project"].keys() & {"schedule", "model"}:
        return document
    with suppress(ValueError, LookupError, TypeError):
        file = ForceSource.model_validate({key: document["project"]["forces"][key] for key in ("file", "program")}).file
        if tables_of(file, folder).describes_members:
            return document | {"project": document["project"] | {"model": file}}
        message = f"there are no columns; add {Column.example}, or name a schedule; {_IMPORT.format(file)}"
        raise InputError([Problem(printable(message), project_file, key="column", kind="no columns")])
    return document
