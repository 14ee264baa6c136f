"""What a member's load cases leave open, so that it is checked both ways."""

from collections.abc import Callable, Iterator, Sequence

from calcdoc.calc.sheet import Doubt, Sheet
from calcdoc.inputs.carried import Carried, from_columns_above
from calcdoc.inputs.column import Column
from calcdoc.inputs.load_cases import LoadCases
from calcdoc.inputs.loads.actions import Actions
from calcdoc.inputs.loads.imported import source_of
from calcdoc.inputs.table import blank
from calcdoc.support.advice import advised
from calcdoc.support.wording import joined


def doubt_columns_above(sheet: Sheet, column: Column) -> None:
    above = from_columns_above(column)
    if above.moments:
        loads = column.case_loads
        for case, moment in above.moments:
            loads = loads | {case: (moment, *loads.get(case, ()))}
        cases = joined(dict.fromkeys(case for case, _ in above.moments))
        finding = f"The moment at the foot of the column above, under {cases}, may come down to this column."
        advice = f"Give this column its own moment at the top under {cases}, as [0, 0] if the beams take it all."
        sheet.doubt(Doubt("moment_from_above", "Moment from above", finding, advice, {"loads": loads}))
    if above.also_on:
        finding = f"The column above stands on {joined(above.also_on)} too, whose own loads this column does not carry."
        sheet.warn(advised(finding, "Confirm which column stands on this one."))
        finding = "The column above stands on another column too, so its load may not come down to this one."
        advice = "Remove above, and give this column its share of that load."
        relieved = with_carried(column, lambda load: load.scaled(0.0))
        sheet.doubt(Doubt("load_from_above", "Load from above", finding, advice, relieved))


def with_carried(column: Column, change: Callable[[Carried], Carried]) -> dict[str, object]:
    """Return the column's keys with the loads from above changed."""
    changed = {
        case: tuple(change(load) if isinstance(load, Carried) else load for load in loads)
        for case, loads in column.case_loads.items()
    }
    return {"loads": changed}


def doubt_uplift(sheet: Sheet, column: Column, kinds: LoadCases) -> None:
    """A standard's wind cases act one at a time, so a roof's uplift in its own case never meets the wind beside it."""
    winds = {case: loads for case, loads in column.case_loads.items() if kinds.kind_of(case) == "W"}
    one_way = {case: loads for case, loads in winds.items() if not loads[0].reversible}
    if not one_way:
        return
    reversing = [case for case, loads in winds.items() if case not in one_way and not any(_uplift(loads, False))]
    # Forces that only pull are an uplift too, unless they are one direction of a wind that has others.
    only_lifts = all(
        load.axial_force(column.tributary_area) <= 0 and not (load.bends or source_of(load))
        for loads in one_way.values()
        for load in loads
    )
    for case, loads in one_way.items() if reversing else ():
        if not (uplift := tuple(_uplift(loads, only_lifts))):
            continue
        together = dict(column.case_loads)
        for wind in reversing:
            together[wind] = (*uplift, *winds[wind])
            together[f"{wind}_reversed"] = (*uplift, *(load.scaled(-1.0) for load in winds[wind]))
        finding = f"Wind cases act one at a time, but the uplift of {case} may act with {joined(reversing, 'or')}."
        advice = "Give each direction of the wind a case that does not reverse, with its uplift in it."
        sheet.doubt(Doubt(f"uplift_{case}", "Uplift with wind", finding, advice, {"loads": together}))


def _uplift(loads: Sequence[Actions], with_forces: bool) -> Iterator[Actions]:
    """Yield the suction among the loads, without their other forces."""
    for load in loads:
        if isinstance(load, Carried):
            if parts := [part for part in load.parts if part.pressure < 0 or (with_forces and part.P < 0)]:
                yield Carried.from_parts(parts, False, 0.0, "")
        elif (load.pressure or 0) < 0 or (with_forces and load.P < 0):
            keys = {key: getattr(load, key) for key in ("pressure", "area", "ex", "ey", "at")}
            yield blank(Actions).model_copy(update=keys | {"P": load.P if with_forces else 0.0, "reversible": False})
