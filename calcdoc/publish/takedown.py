"""The takedown table of each stack, and of each chain of columns that stand on one another."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import isclose

from calcdoc.calc.record.enclosures import Chapter
from calcdoc.calc.record.items import Item, Note, Table, literal
from calcdoc.calc.record.results import MemberResult
from calcdoc.calc.record.tags import Tag
from calcdoc.inputs.carried import AxialLoad, own_loads, weight_per_length
from calcdoc.inputs.column import Column
from calcdoc.project.model import Project
from calcdoc.project.takedown.carrying import Takedown, above_of
from calcdoc.sections.project_catalogue import Family
from calcdoc.units.display import number_text, text_in, trade_unit, unit_text, usual_unit
from calcdoc.units.kinds import FLOOR_AREA, FORCE, PRESSURE, SPAN, SPAN_LOAD, Kind, System

_HOW_TO_READ = (
    "Each line is an unfactored axial load on one column. The sum is that of its case at the column's foot, with all "
    "the columns above. A case that a column adds nothing to passes through it unchanged."
)
_REDUCED = " The reduced sum is worked out on the column's own sheets, always from the loads before reduction."
_STACKS = (
    "Each story of a stack is checked as one member, held at both its levels. It takes the whole moment of the "
    "eccentric beams at its top. Its own sheets try the live load on each side alone; the sums here have all of it."
)


def takedown_chapters(project: Project, results: Sequence[MemberResult]) -> tuple[Chapter, ...]:
    by_id, units = {each.id: each for each in results}, project.settings.units
    tables = [_table(project, chain, by_id, units) for chain in _chains(project, by_id)]
    if not tables:
        return ()
    reduces = any(len(table.headers) > 5 for table in tables)
    notes: list[Item] = [Note(_HOW_TO_READ + _REDUCED if reduces else _HOW_TO_READ)]
    notes += [Note(_STACKS)] if project.places else []
    return (Chapter("Load takedown", (*notes, *tables), role="takedown"),)


def _chains(project: Project, results: Mapping[str, MemberResult]) -> Iterator[list[Column]]:
    """Yield the columns over each foundation from the top down, with the sections that they were checked with."""

    def as_checked(column: Column) -> Column:
        if not isinstance(family := column.section, Family):
            return column
        section = next(each for each in family.sections if each.name == results[column.id].section)
        return column.model_copy(update={"section": section})

    takedown = Takedown(project.columns, project.design_code.load_cases)
    carried = set(map(above_of, project.columns))
    for column in project.columns:
        if column.id not in carried and ((over := takedown.over(column)) or column.id in project.places):
            yield [as_checked(each) for each in (*reversed(over), column)]


def _table(project: Project, chain: Sequence[Column], results: Mapping[str, MemberResult], units: System) -> Table:
    force = usual_unit(FORCE, units)
    rows: list[list[str]] = []
    sums: dict[str, float] = {}
    factors: dict[str, float] = {}
    for column in chain:
        loads, first = list(own_loads(column)), len(rows)
        for case, taken in ((each.name, each.P) for each in results[column.id].reactions if each.is_case):
            own = _joined(each for each in loads if each.case == case)
            sums[case] = sums.get(case, 0.0) + sum(each.P for each in own)
            factor, before = taken / sums[case] if sums[case] else 1.0, factors.get(case, 1.0)
            factors[case] = factor
            lines = [[_origin(each, column, units), number_text(each.P / force.size)] for each in own]
            lines = lines or ([] if isclose(factor, before) else [["Nothing is added", "–"]])
            totals = [
                number_text(sums[case] / force.size),
                "" if isclose(factor, 1) else number_text(taken / force.size),
            ]
            rows += [["", case, *line, *(totals if line is lines[-1] else ("", ""))] for line in lines]
        if len(rows) == first:
            rows.append(["", "–", "Nothing is added", "–", "", ""])
        rows[first][0] = literal(column.id)
    unit = unit_text(force)
    headers = ["Column", "Case", "Load", f"Added ({unit})", f"Sum ({unit})", f"Reduced ({unit})"]
    width = len(headers) if any(row[-1] for row in rows) else len(headers) - 1
    place = project.places.get(chain[-1].id)
    caption = f"Stack {place.stack}" if place else f"Loads on {chain[-1].id}"
    return Table(literal(caption), tuple(headers[:width]), tuple(tuple(row[:width]) for row in rows), tag=Tag.TAKEDOWN)


def _joined(loads: Iterable[AxialLoad]) -> list[AxialLoad]:
    """Return the loads, with one for all the areas that have the same pressure, such as those of the beams."""
    joined: dict[object, AxialLoad] = {}
    for number, load in enumerate(loads):
        key = (load.pressure, load.use, load.reducible) if load.area else number
        earlier = joined.get(key)
        joined[key] = load._replace(P=earlier.P + load.P, area=earlier.area + load.area) if earlier else load
    return list(joined.values())


def _origin(load: AxialLoad, column: Column, units: System) -> str:
    def shown(value: float, kind: Kind) -> str:
        return text_in(value, trade_unit(kind, units))

    if load.length:
        weight = shown(weight_per_length(column.section), SPAN_LOAD)
        return literal(f"{column.section.name}, {weight} × {shown(load.length, SPAN)}")
    text = f"{shown(load.pressure, PRESSURE)} × {shown(load.area, FLOOR_AREA)}" if load.area else "Given as a force"
    remark = load.use or ("" if load.reducible else "not reducible")
    return f"{text}, {remark}" if remark else text
