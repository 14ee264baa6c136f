"""What a member's page says of the forces that came from an analysis program's table, and what they leave in doubt."""

from itertools import product
from math import copysign, inf

from calcdoc.calc.references import OWN_RULE
from calcdoc.calc.sheet import Doubt, Sheet
from calcdoc.codes.common.loads.torsion import weigh_torsion
from calcdoc.inputs.column import Column
from calcdoc.inputs.load_cases import LoadCases
from calcdoc.inputs.loads.actions import Actions
from calcdoc.inputs.loads.combined import makeup_of_load
from calcdoc.inputs.loads.imported import Reading, source_of
from calcdoc.inputs.table_reading import (
    AXES,
    DRAGGED,
    SLIGHT,
    LateralMoment,
    TableReading,
    is_sway_given,
    section_modulus,
)
from calcdoc.support.advice import advised

_GROWTH = 0.5  # of a moment from sway, at an amplifier of 1.5
# Weights on the stresses: for tension, and for a member that buckles little or much in compression or in bending.
_ON_AXIAL, _ON_MAJOR = (-1, 0.5, 1.5, 5), (1, 3)
_ADVICE = (
    'Write {0} = "braced" if it is braced. Otherwise write {0} = "moment", or give second-order forces with '
    'analysis = "second-order".'
)


def report_reading(sheet: Sheet, reading: Reading, column: Column, kinds: LoadCases, checks_torsion: bool) -> None:
    for text in reading.notes:
        sheet.note(text)
    for text in reading.statements:
        sheet.state("Load combinations", text)
    for text in reading.warnings:
        sheet.warn(text)
    if reading.gap:
        sheet.flag("forces", "Forces along the member", "incomplete", reading.gap, "Force table")
    if reading.torsion and not checks_torsion:
        if reading.torsion_note:
            sheet.note(reading.torsion_note)
        weigh_torsion(sheet, reading.torsion, column.section)
    if isinstance(reading, TableReading):
        moments = reading.lateral_moments.items()
        _weigh_sway(
            sheet, column, kinds, {axis: M for axis, M in moments if M.likely and not is_sway_given(column, axis)}
        )
        for doubt in reading.doubts:
            sheet.doubt(doubt)


def _weigh_sway(sheet: Sheet, column: Column, kinds: LoadCases, moments: dict[str, LateralMoment]) -> None:
    slight = {}
    for axis, moment in moments.items():
        S = section_modulus(column.section, axis)
        if moment.likely > DRAGGED * S:
            finding = f"The {AXES[axis]}-axis moments from wind or earthquake are like those of a frame that sways."
            reason = advised(finding, _ADVICE.format(f"frame_{axis}"))
            sheet.flag(f"sway_{axis}", f"Sway, {AXES[axis]} axis", "incomplete", reason, OWN_RULE)
        elif moment.seen > SLIGHT * S:
            slight[axis] = moment.seen
    if not slight:
        return
    loads, factored = dict(column.loads), list(column.factored) if column.has_base else _most_stressed(column)
    for case, load in loads.items():
        if kinds.is_lateral(case) and isinstance(load, Actions):
            loads[case] = _amplified(load, slight)
    for index, load in enumerate(factored):
        if source_of(load) and makeup_of_load(load).is_lateral is not False:
            factored[index] = _amplified(load, slight)
    finding = "The frame may sway, and so add half again to the moments from wind or earthquake."
    advice = _ADVICE.format("frame" if len(slight) > 1 else f"frame_{next(iter(slight))}")
    sheet.doubt(Doubt("bracing", "Sway", finding, advice, {"loads": loads, "factored": tuple(factored)}))


def _most_stressed(column: Column) -> list[Actions]:
    """Return the combinations with wind or earthquake that may govern, as a table has too many to check again."""
    loads = [load for load in column.factored if makeup_of_load(load).is_lateral is not False]
    A, S_x, S_y = column.section["A_g"], *(section_modulus(column.section, axis) or inf for axis in "xy")
    stresses = [(load.P / A, max(map(abs, load.Mx)) / S_x, max(map(abs, load.My)) / S_y) for load in loads]
    kept = set()
    for on_P, on_Mx in product(_ON_AXIAL, _ON_MAJOR) if loads else ():
        sizes = [on_P * P + on_Mx * Mx + My for P, Mx, My in stresses]
        kept.add(sizes.index(max(sizes)))
    return [loads[index] for index in sorted(kept)]


def _amplified(load: Actions, from_sway: dict[str, float]) -> Actions:
    """Each end moment is taken to hold as much of the greatest moment from sway as it can."""
    update = {}
    for axis, most in from_sway.items():
        ends = getattr(load, f"M{axis}")
        update[f"M{axis}"] = type(ends)(M + _GROWTH * copysign(min(abs(M), most), M) for M in ends)
    return load.model_copy(update=update)
