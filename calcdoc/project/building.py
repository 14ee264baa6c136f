"""A project that has been read, with its floors' loads put on the stacks and carried down."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from pydantic import TypeAdapter, ValidationError

from calcdoc.calc.record.results import Position
from calcdoc.inputs.column import Column
from calcdoc.inputs.loads.actions import TributaryArea
from calcdoc.inputs.table import Fault, faults_of, missing
from calcdoc.project.model import Project
from calcdoc.project.takedown.carrying import Takedown, above_of, has_weight
from calcdoc.project.takedown.floors import floor_loads, positions, with_floor
from calcdoc.project.takedown.keys import Level
from calcdoc.project.takedown.stories import story_of
from calcdoc.support.errors import InputError


@cache
def _area_reader() -> Callable[[object], float]:
    return TypeAdapter[float](TributaryArea).validate_python


def with_floors(project: Project, areas: Mapping[int, Any]) -> Project:
    """`areas` holds the tributary area of each story as it was typed, by the index of its column."""
    columns, faults, read_area = list(project.columns), list[Fault](), _area_reader()
    stories: dict[int, list[tuple[Level, Column]]] = defaultdict(list)
    for index, typed in areas.items():
        story, key = story_of(project.origins.entries[index]), ("column", index, "tributary_area")
        stack, level = project.stacks[story.stack_index], project.levels[story.level_index]
        stories[story.stack_index].append((level, columns[index]))
        if typed is None:
            if floor_loads(stack, level):
                faults.append((key, missing(', like tributary_area = "900 ft2", for the loads of the levels')))
            continue
        try:
            columns[index] = with_floor(columns[index], stack, level, read_area(typed))
        except ValidationError as error:
            faults += [(key, message) for _, message in faults_of(error)]
            continue
        for case, loads in columns[index].case_loads.items():
            if len({each.reversible for each in loads}) > 1:
                mend = "give each direction a case that does not reverse"
                message = f"reverses in only one of the stack and the level {level.name}; {mend}"
                faults.append((("column", index, "loads", case), message))
    if faults:
        raise InputError(project.origins.problems(faults))
    places: dict[str, Position] = {}
    for index, each in stories.items():
        places.update(positions(project.stacks[index], each))
    return project.model_copy(update={"columns": tuple(columns), "places": places})


def carried_down(project: Project) -> Project:
    if not any(above_of(each) or has_weight(each) for each in project.columns):
        return project
    takedown = Takedown(project.columns, project.design_code.load_cases)
    if problems := list(takedown.problems(project.file)):
        raise InputError(project.located(problems))
    columns = tuple(takedown.loaded(each, {}) for each in project.columns)
    stands_on = project.stands_on | {id: each.id for each in columns if (id := above_of(each))}
    return project.model_copy(update={"columns": columns, "stands_on": stands_on})
