"""Hands a member's loads and diagrams to the figure that draws them."""

from dataclasses import replace

from calcdoc.calc.record.drawing import Figure
from calcdoc.calc.sheet import Sheet
from calcdoc.codes.common.length import brace_heights
from calcdoc.codes.common.statics.diagram import Diagram
from calcdoc.codes.common.statics.loads import Station
from calcdoc.codes.common.statics.member import Statics
from calcdoc.figures.elevation import View
from calcdoc.figures.statics import Loads, moment_figure, statics_figure
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.loads.combinations import Combination
from calcdoc.inputs.structure import holds_of

_SAMPLES = 24  # over the whole length


def placed(view: View, column: DesignColumn, axis: str) -> View:
    """Return an elevation with the supports and the braces at their own heights, where those were given."""
    plane = column.plane(axis)
    if plane.is_solved:
        base, *between, top = plane.holds
        braces = sorted([*(hold.height for hold in between if hold.is_held), *brace_heights(column, axis)])
        return replace(view, ends=f"{base.kind}-{top.kind}", braces=braces, has_mode=False)
    if column.braces and axis == "y" and "Ly" not in column.model_fields_set:
        return replace(view, braces=column.braces.full)
    return view


def draw_end_moments(sheet: Sheet, diagram: Diagram, caption: str) -> None:
    """Draw the moment of a member with no loads between its ends, unless it is uniform."""
    if sheet.prints and diagram.M_bot != diagram.M_top:
        sheet.figures(lambda: moment_figure(diagram.M_bot, diagram.M_top, sheet.units, caption))


def draw_statics(statics: Statics, combination: Combination, axis: str, diagram: Diagram, caption: str) -> Figure:
    """`statics` works on a scratch sheet."""
    column, loads = statics.column, statics.loads(combination, axis)
    L, span = float(diagram.L), loads.span
    is_curved = span.w_bot or span.w_top or span.parts or diagram.curve
    stations = []
    for bottom, top in diagram.stretches(diagram.whole):
        count = max(round(_SAMPLES * (top - bottom) / L), 1) if is_curved else 1
        within = (Station(bottom + (top - bottom) * index / count) for index in range(1, count))
        stations += [Station(bottom, above=True), *within, Station(top)]
    peaks = [diagram.peak(diagram.whole, sign) for sign in (1, -1)]
    stations = sorted({*stations, *(each for each in peaks if 0 < each.z < L)})
    forces = [*span.forces, (loads.top_force, L)] if loads.top_force else span.forces
    couples = [*span.couples, (loads.top_couple, L)] if loads.top_couple else span.couples
    braces = (
        [column.braces.of_flange(each) or () for each in ("outer", "inner")]
        if column.braces and axis == "x" and "braces" in column.model_fields_set
        else [(), ()]
    )
    base, *between, top_hold = (
        statics.planes[axis].holds if diagram.curve else holds_of(statics.ends(combination, axis), L)
    )
    drawn = Loads(f"{base.kind}-{top_hold.kind}", (span.w_bot, span.w_top), forces, couples, *braces)._replace(
        parts=[part[:4] for part in span.parts], between=[(hold.kind, hold.height) for hold in between]
    )
    moments = [(diagram.moment(each), each.z) for each in stations]
    shears = [(diagram.shear(each), each.z) for each in stations]
    return statics_figure(L, drawn, moments, shears, statics.sheet.units, caption)
