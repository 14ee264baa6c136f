"""The loads that the levels put on the stories of a stack, and where each story stands."""

from collections.abc import Iterator, Sequence
from typing import Any

from calcdoc.calc.record.results import Position
from calcdoc.inputs.column import Column
from calcdoc.inputs.table import blank, tables_in
from calcdoc.project.takedown.keys import Beam, FloorLoad, Framing, Level, Stack


def floor_loads(stack: Stack, level: Level) -> dict[str, tuple[FloorLoad, ...]]:
    typed = dict(level.loads)
    for case, load in (*stack.floor_loads.items(), *_at(stack, level).floor_loads.items()):
        # A pressure alone does not change what the floor is used for.
        if (
            isinstance(load, FloorLoad)
            and isinstance(old := typed.get(case), FloorLoad)
            and len(load.model_fields_set) == 1
        ):
            typed[case] = old.model_copy(update={"pressure": load.pressure})
        else:
            typed[case] = load
    listed = {case: each if isinstance(each, tuple) else (each,) for case, each in typed.items()}
    return {
        case: acting for case, loads in listed.items() if (acting := tuple(each for each in loads if each.pressure))
    }


def with_floor(column: Column, stack: Stack, level: Level, area: float) -> Column:
    """Return the column with the level's loads on this tributary area, after those of its own."""
    own = _at(stack, level).eccentric_beams
    beams: Sequence[Beam] = (stack.eccentric_beams or ()) if own is None else own
    spread, loads = floor_loads(stack, level), dict(column.loads)
    no_load: Any = blank(tables_in(type(column).model_fields["factored"].annotation)[0])
    for case, floor in spread.items():
        added = (
            no_load.model_copy(update={**dict(load), "area": share * area, "ex": ex, "ey": ey})
            for load in floor
            for (ex, ey), share in _shares(beams).items()
        )
        loads[case] = (*column.case_loads.get(case, ()), *added)
    return column.model_copy(update={"loads": loads, "tributary_area": area})


def _at(stack: Stack, level: Level) -> Framing:
    return stack.levels.get(level.name) or blank(Framing)


def _shares(beams: Sequence[Beam]) -> dict[tuple[float, float], float]:
    """Return the share of the area at each eccentricity. What no beam takes acts on the axis."""
    shares: dict[tuple[float, float], float] = {}
    rest = 1 - sum(each.share for each in beams)
    for at, share in (*(((each.ex, each.ey), each.share) for each in beams), ((0.0, 0.0), rest)):
        if share > 1e-9:
            shares[at] = shares.get(at, 0.0) + share
    return shares


def positions(stack: Stack, stories: Sequence[tuple[Level, Column]]) -> Iterator[tuple[str, Position]]:
    """Yield each story's id and position, from the top down. A change of the typed section needs a splice."""
    for index, (level, column) in enumerate(stories):
        spliced = False
        if below := stories[index + 1 :]:
            floor, lower = below[0]
            typed = len(below) % stack.splices == 0 if isinstance(stack.splices, int) else floor.name in stack.splices
            spliced = typed or lower.section.name != column.section.name
        yield column.id, Position(stack.id, level.name, column.length, spliced)
