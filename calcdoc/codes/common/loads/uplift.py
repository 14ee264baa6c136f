"""A roof's uplift beside a wind that reverses. The member is checked both ways: with them apart, and together."""

from collections.abc import Iterator, Sequence

from calcdoc.calc.sheet import Doubt, Sheet
from calcdoc.inputs.carried import Carried
from calcdoc.inputs.column import Column
from calcdoc.inputs.load_cases import LoadCases
from calcdoc.inputs.loads.actions import Actions
from calcdoc.inputs.loads.imported import source_of
from calcdoc.inputs.table import blank
from calcdoc.support.wording import joined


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
