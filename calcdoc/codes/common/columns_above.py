"""What the columns above may hand down besides their axial loads. The member is checked both ways."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress

from calcdoc.calc.sheet import Doubt, Inputs, Sheet
from calcdoc.codes.common.loads.applied import applied_loads
from calcdoc.codes.common.loads.notation import LoadName
from calcdoc.codes.common.statics.member import Statics
from calcdoc.codes.common.statics.reactions import reaction
from calcdoc.inputs.carried import Carried, from_columns_above
from calcdoc.inputs.column import Column
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.loads.actions import Actions
from calcdoc.inputs.loads.combinations import Combination, Forces
from calcdoc.inputs.table import blank
from calcdoc.sections.project_catalogue import Family
from calcdoc.support.advice import advised
from calcdoc.support.errors import Refusal
from calcdoc.support.wording import joined
from calcdoc.units.kinds import MPA

_E = 200_000 * MPA  # it bears only on the moment at a spring


def doubt_columns_above(sheet: Sheet, column: Column) -> None:
    above = from_columns_above(column)
    if moments := list(_uncarried_moments(above.bent, column)) if above.bent else []:
        loads = column.case_loads
        for case, moment in moments:
            loads = loads | {case: (moment, *loads.get(case, ()))}
        cases = joined(dict.fromkeys(case for case, _ in moments))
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


def _uncarried_moments(upper: Column, column: Column) -> Iterator[tuple[str, Actions]]:
    """Yield each moment at the foot of the column above, with its case, as a load on the top of this column.

    Where this column gives its own moment in that case, even as zero, the user has said what comes down.
    """
    if not isinstance(upper, DesignColumn):
        return
    for case, loads in upper.case_loads.items():
        own = column.case_loads.get(case, ())
        for load in loads:
            at_foot = _at_foot(upper, load)
            moments = {f"M{axis}": (0.0, M) for axis, M in at_foot.items() if M and not _gives_moment(own, axis)}
            if moments:
                yield case, blank(Actions).model_copy(update=moments | {"reversible": (own or loads)[0].reversible})


def _at_foot(column: DesignColumn, load: Actions) -> dict[str, float]:
    """Return one load's first-order moments at the column's foot, by axis."""
    moments = {axis: sum(bottom for bottom, _ in load.moments(axis)) for axis in "xy"}
    if not load.needs_statics:
        return moments
    if isinstance(column.section, Family) and column.section.sections:
        column = column.model_copy(update={"section": column.section.sections[0]})
    sheet, P = Sheet("SI"), load.axial_force(column.tributary_area)
    with suppress(Refusal):  # the column's own check reports it
        parts = applied_loads(sheet, Inputs(), load, LoadName("", "", ""), P, column.length, "x", False)
        alone = Combination("", (), Forces(), applied=tuple((1.0, part) for part in parts))
        found = reaction(Statics(sheet, column, "x", column.E or _E, column.section), alone)
        return {"x": moments["x"] + found.Mx, "y": moments["y"] + found.My}
    return moments


def _gives_moment(loads: Sequence[Actions], axis: str) -> bool:
    return any(f"M{axis}" in load.model_fields_set or any(top for _, top in load.moments(axis)) for load in loads)
