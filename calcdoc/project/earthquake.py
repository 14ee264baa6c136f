"""An earthquake that nothing in a project mentions is absent. Once it is mentioned, any combined load may hide it."""

from calcdoc.inputs.column import Column
from calcdoc.inputs.load_cases import LoadCases
from calcdoc.inputs.loads.actions import Actions
from calcdoc.inputs.loads.combined import Unstated, makeup_of_load
from calcdoc.project.model import Project


def with_earthquake_in_doubt(project: Project, is_mentioned: bool | None = None) -> Project:
    """`is_mentioned` speaks for the whole project, where this is only some of its columns."""
    if not (mentions_earthquake(project) if is_mentioned is None else is_mentioned):
        return project
    marked = (each.model_copy(update={"factored": tuple(map(_marked, each.factored))}) for each in project.columns)
    return project.model_copy(update={"columns": tuple(marked)})


def mentions_earthquake(project: Project) -> bool:
    kinds = project.design_code.load_cases
    return bool(getattr(project.settings, "seismic", None)) or any(_mentions(each, kinds) for each in project.columns)


def has_open_loads(project: Project) -> bool:
    """Return whether a mention of an earthquake would bear on any of its loads."""
    return any(makeup_of_load(load).has("E") is None for column in project.columns for load in column.factored)


def _mentions(column: Column, kinds: LoadCases) -> bool:
    option = getattr(getattr(column, "base_plate", None), "seismic_anchorage", None)  # keys of only some codes
    if getattr(column, "in_earthquake", None) or option not in (None, "exempt"):
        return True
    has_case = any(kinds.kind_of(case) == "E" for case in column.loads)
    return has_case or any(makeup_of_load(load).has("E") for load in column.factored)


def _marked(load: Actions) -> Actions:
    return load.model_copy(update={"of": Unstated()}) if makeup_of_load(load).has("E") is None else load
