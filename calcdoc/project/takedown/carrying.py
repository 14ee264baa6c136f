"""Carrying axial loads down from column to column, case by case."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

from calcdoc.inputs.carried import AxialLoad, Carried, ColumnsAbove, OwnWeight, own_loads
from calcdoc.inputs.column import Column
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.load_cases import LoadCases
from calcdoc.inputs.loads.actions import Actions
from calcdoc.inputs.loads.imported import source_of
from calcdoc.inputs.table import blank
from calcdoc.project.takedown.keys import MAX_LEVELS
from calcdoc.sections.project_catalogue import Family
from calcdoc.sections.section import Section
from calcdoc.support.errors import Problem
from calcdoc.support.wording import described, either, nearest


def above_of(column: Column) -> str | None:
    return column.above if isinstance(column, DesignColumn) else None


def has_weight(column: Column) -> bool:
    return isinstance(column, DesignColumn) and column.self_weight


class Takedown:
    """The columns of a project, each with those that stand on it."""

    def __init__(self, columns: Sequence[Column], kinds: LoadCases) -> None:
        self._columns, self._kinds = {each.id: each for each in columns}, kinds
        self._own: dict[tuple[str, int], list[AxialLoad]] = {}
        self._under: dict[str | None, list[str]] = defaultdict(list)
        for column in columns:
            self._under[above_of(column)].append(column.id)

    def over(self, column: Column) -> list[Column]:
        """Return the columns that this one carries, the nearest first. The list ends at a loop or a missing column."""
        found: dict[str, Column] = {}
        while (id := above_of(column)) in self._columns and id not in found and len(found) <= MAX_LEVELS:
            assert id
            column = found[id] = self._columns[id]
        return list(found.values())

    def loaded(self, column: Column, sections: Mapping[str, Section], alike: Collection[str] = ()) -> Column:
        """Return the column with its weight, and with the loads from above in place of any that it had.

        `sections` are those that were chosen. The columns in `alike` are being sized with this one.
        """
        over = self.over(column)
        if above_of(over[-1] if over else column):
            return column  # the columns above are not among these, so it keeps what it was read with
        if not (over or has_weight(column)):
            return column
        added: dict[str, list[Actions]] = defaultdict(list)
        parts: dict[tuple[str, bool | None, bool], list[AxialLoad]] = defaultdict(list)
        for stories_up, upper in reversed(list(enumerate(over, 1))):
            for load in self._loads_on(upper, sections.get(upper.id, upper.section)):
                lifts = load.P < 0 and self._kinds.is_imposed(load.case)  # apart, so that either may be absent
                parts[load.case, load.sway, lifts].append(load._replace(stories_up=stories_up))
        above = self._above(column, over) if over else ColumnsAbove()
        if above.bent and not parts:
            parts[self._kinds.permanent, None, False].append(AxialLoad(over[0].id, self._kinds.permanent, 0.0))
        unsized = [
            each for each in over if has_weight(each) and isinstance(sections.get(each.id, each.section), Family)
        ]
        like_length = sum(each.length for each in unsized if each.id in alike)
        unknown = next((each.id for each in unsized if each.id not in alike), "")
        for (case, *_), loads in parts.items():
            weighs = any(each.length for each in loads)
            reversible = _reverses(over[loads[0].stories_up - 1], case)
            added[case].append(
                Carried.from_parts(loads, reversible, like_length if weighs else 0.0, unknown if weighs else "", above)
            )
        if has_weight(column):
            added[self._kinds.permanent].append(blank(OwnWeight))
        typed = {case: _typed(each) for case, each in column.case_loads.items()}
        cases = {case: (*typed.get(case, ()), *added.get(case, ())) for case in typed | added}
        order = list(self._kinds.kinds)
        ordered = sorted(cases.items(), key=lambda each: order.index(self._kinds.kind_of(each[0])))
        return column.model_copy(update={"loads": dict(ordered)})

    def _above(self, column: Column, over: Sequence[Column]) -> ColumnsAbove:
        """The nearest column that says whether it has overstrength decides that."""
        bending = _bending_its_foot(over[0])
        decides = next((upper for upper in over if "overstrength" in upper.model_fields_set), None)
        return ColumnsAbove(
            over[0].model_copy(update={"loads": bending}) if bending else None,
            tuple(id for id in self._under[over[0].id] if id != column.id),
            getattr(decides, "overstrength", False),
            tuple(upper.model_copy(update={"loads": {}}) for upper in over if any(map(upper.needs_sway_apart, "xy"))),
        )

    def _loads_on(self, column: Column, section: Section) -> list[AxialLoad]:
        if (key := (column.id, id(section))) not in self._own:
            loads: dict[str, tuple[Actions, ...]] = {case: _typed(each) for case, each in column.case_loads.items()}
            if has_weight(column):
                loads[self._kinds.permanent] = (*loads.get(self._kinds.permanent, ()), blank(OwnWeight))
            own = own_loads(column.model_copy(update={"section": section, "loads": loads}))
            # What its story amplifies stays a force from sway all the way down.
            sways = any(map(column.needs_sway_apart, "xy"))
            self._own[key] = [
                each._replace(sway=True) if sways and each.sway is None and self._kinds.is_lateral(each.case) else each
                for each in own
            ]
        return self._own[key]

    def problems(self, file: str) -> Iterator[Problem]:
        for column in self._columns.values():
            yield from (Problem(message, file, column.id, key) for key, message in self._faults(column))

    def _faults(self, column: Column) -> Iterator[tuple[str, str]]:
        id, is_tabled = above_of(column), any(map(source_of, column.every_load))
        for key in ("above", "self_weight") if is_tabled else ():
            if getattr(column, key, None):
                yield key, f"would add to the forces of a table, which already hold that load; write {key} = false"
        if not id:
            return
        if id not in self._columns:
            near = nearest(id, [each for each in self._columns if each != column.id])
            mend = f"did you mean {either(near)}?" if near else "give the id of another column"
            yield "above", f"there is no column {described(id)}; {mend}"
            return
        over = self.over(column)
        if over[-1] is column:
            yield "above", f"makes a loop, {' under '.join(each.id for each in (column, *over))}; remove one above"
        elif len(over) == MAX_LEVELS:
            yield "above", f"carries more than the limit of {MAX_LEVELS - 1} columns; split the project"
        elif over[0].factored:
            yield "above", f"{id} has loads that are already combined, which cannot be carried; give them by case"
        elif any(map(source_of, over[0].every_load)):
            yield "above", f"{id} has its forces from a table; give this column those of the table too, or type both"
        else:
            for case in filter(self._kinds.is_lateral, column.loads):
                upper = next((each for each in over if any(load.case == case for load in own_loads(each))), None)
                if upper and _reverses(upper, case) != _reverses(column, case):
                    mend = "give each direction a case that does not reverse"
                    yield f"loads.{case}", f"reverses in only one of this column and {upper.id}; {mend}"


def _typed(loads: Sequence[Actions]) -> tuple[Actions, ...]:
    return tuple(each for each in loads if not isinstance(each, Carried | OwnWeight))


def _bending_its_foot(column: Column) -> dict[str, tuple[Actions, ...]]:
    """Return the loads that may give the column a moment at its foot, by case."""
    is_pinned = not isinstance(column, DesignColumn) or all(column.plane(axis).holds[0].turn == 0 for axis in "xy")
    found = {}
    for case, loads in column.case_loads.items():
        if bending := [load for load in loads if load.bends or load.at == 0 or (not is_pinned and load.needs_statics)]:
            found[case] = tuple(bending)
    return found


def _reverses(column: Column, case: str) -> bool:
    return case not in column.loads or column.case_loads[case][0].reversible
