"""An earthquake that nothing in a project mentions is absent. Once it is mentioned, any combined load may hide it."""

from calcdoc.inputs.column import Column
from calcdoc.inputs.load_cases import LoadCases
from calcdoc.inputs.loads.actions import Actions
from calcdoc.inputs.loads.combined import Unstated, makeup_of_load
from calcdoc.inputs.loads.imported import source_of
from calcdoc.project.model import Project


def with_earthquake_in_doubt(project: Project) -> Project:
    columns, kinds = project.columns, project.design_code.load_cases
    if not (getattr(project.settings, "seismic", None) or any(_mentions(column, kinds) for column in columns)):
        return project
    marked = (column.model_copy(update={"factored": tuple(map(_marked, column.factored))}) for column in columns)
    return project.model_copy(update={"columns": tuple(marked)})


def _mentions(column: Column, kinds: LoadCases) -> bool:
    option = getattr(getattr(column, "base_plate", None), "seismic_anchorage", None)  # keys of only some codes
    if getattr(column, "in_earthquake", None) or option not in (None, "exempt"):
        return True
    if column.factored and (source := source_of(column.factored[0])) and source.reading.has_earthquake:
        return True
    has_case = any(kinds.kind_of(case) == "E" for case in column.loads)
    return has_case or any(makeup_of_load(load).has("E") for load in column.factored)


def _marked(load: Actions) -> Actions:
    return load.model_copy(update={"of": Unstated()}) if makeup_of_load(load).has("E") is None else load
