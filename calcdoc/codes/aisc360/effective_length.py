"""Effective length (E2).

L is the unbraced length, K the effective length factor and L_c = K L the effective length. The axes are x and y for
flexural buckling, and z for twist.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from calcdoc.calc.record.drawing import Figure
from calcdoc.calc.record.items import literal
from calcdoc.calc.record.tags import Tag
from calcdoc.calc.sheet import Doubt
from calcdoc.codes.aisc360.alignment import frame_factor
from calcdoc.codes.aisc360.end_conditions import length_factor
from calcdoc.codes.aisc360.frames import Frames, Framing, frames_of
from calcdoc.codes.aisc360.keys.buckling import Frame
from calcdoc.codes.aisc360.keys.column import Column
from calcdoc.codes.aisc360.member import Member
from calcdoc.codes.common import length
from calcdoc.codes.common.statics.drawing import placed
from calcdoc.codes.common.statics.on_supports import uniform_buckling_length
from calcdoc.codes.common.statics.segments import list_supports
from calcdoc.figures.elevation import View, elevation
from calcdoc.inputs.restraint import EndCondition
from calcdoc.inputs.structure import Hold
from calcdoc.support.advice import Advised, to_confirm
from calcdoc.support.errors import Refusal
from calcdoc.support.wording import joined
from calcdoc.units.kinds import FORCE, MM, NUMBER, SPAN

AXIS_NAMES = {"x": "x-axis", "y": "y-axis", "z": "twist"}
_UNBRACED = {"x": "x-axis buckling", "y": "y-axis buckling", "z": "twist"}
effective_length = replace(length.effective_length, reference="E2")


class Bracing(NamedTuple):
    """The unbraced length, length factor and named end conditions for buckling about one axis."""

    L: float
    K: float
    ends: EndCondition | None
    sways: bool = False


def given_bracing(member: Member, frames: Frames | None = None, in_story: Collection[str] = ()) -> dict[str, Bracing]:
    """List L and K for each axis. About the axes `in_story`, K is only the least that the story's K may be.

    Where a loaded member's K depends on its load, it is 1 here, and `stability/lengths.py` finds it.
    """
    sheet, column, loaded = member.sheet, member.column, bool(member.column.loads or member.column.factored)
    if isinstance(column.Kz, Frame):
        raise Refusal("Kz", "cannot come from a frame, as the alignment charts are for bending; give a number")
    frames = frames or frames_of(column)
    L = member.inputs.add("Member length", "L", column.length, SPAN)
    list_supports(sheet, member.inputs, column, AXIS_NAMES)
    if column.analysis == "direct" or any(each.plane.is_solved for each in frames.values()):
        sheet.note("By the direct analysis method, each effective length in flexure is the unbraced length.", "C3")
    typed = {"x": (column.Lx, column.Kx), "y": (column.Ly, column.Ky), "z": (column.Lz, column.Kz)}
    _state_unbraced(member, [axis for axis, (unbraced, _) in typed.items() if unbraced is None])
    bracing, pinned = {}, []
    for axis, (unbraced, restraint) in typed.items():
        L_axis = (
            member.inputs.add(f"Unbraced length, {AXIS_NAMES[axis]}", f"L_{axis}", unbraced, SPAN) if unbraced else L
        )
        if L_axis > L * (1 + 1e-9):
            sheet.warn(
                to_confirm(
                    f"The unbraced length for {AXIS_NAMES[axis]} buckling is longer than the member.",
                    f"L{axis} is longer than the member.",
                )
            )
        between_braces = L_axis < L * (1 - 1e-9)
        sways, symbol = axis != "z" and frames[axis].sways, factor_symbol(axis, axis in in_story)
        ends = restraint if isinstance(restraint, EndCondition) else None
        is_solved = axis != "z" and frames[axis].plane.is_solved
        if axis != "z" and (ruled := _ruled_factor(member, axis, frames[axis], symbol)):
            K, ends = ruled, ends if ends and ends.sways == sways and not is_solved else None
        elif isinstance(restraint, Frame):
            by_load = restraint.tau_b == "load" and loaded
            K = 1.0 if by_load else frame_factor(member, axis, restraint, L_axis, None, symbol)
        else:
            K = _factor(member, axis, restraint, symbol)
            pinned += [axis] if restraint is None and K == 1 and not sways else []
        if between_braces and isinstance(restraint, Frame | EndCondition):
            length.doubt_length_between_braces(sheet, column, axis, K, L_axis, _UNBRACED[axis])
        if axis == "z":
            K = _with_free_twist(member, K, L_axis)
        elif not is_solved:
            K = length.with_overhang(sheet, column, axis, K, L_axis, f"K_c{axis}")
        bracing[axis] = Bracing(L_axis, K, ends, sways)
    _state_pinned(member, pinned)
    if column.relies_on_one_flange and bracing["z"].L < column.longest_between_braces * (1 - 1e-3):
        finding = "The unbraced length for twist counts on braces that hold one flange, and they may not prevent twist."
        advice = "Remove Lz, or give the braces that prevent twist as holding both flanges."
        sheet.doubt(Doubt("length_z", "Length for twist", finding, advice, {"Lz": column.longest_between_braces}))
    return bracing


def _with_free_twist(member: Member, K: float, L_z: float) -> float:
    """An overhang above the highest floor lengthens the span for twist, as it does for flexural buckling."""
    column = member.column
    if not (column.floors and column.Kz is None and all(column.plane(axis).has_free_top for axis in "xy")):
        return K
    held = [z for z in column.braces.full if z < column.length - MM] if column.braces else column.floors
    pins = (*(Hold(z, True, 0.0) for z in (0.0, *held)), Hold(column.length, False, 0.0))
    L_cr = uniform_buckling_length(pins, (), 1.0)
    L_cr = member.sheet.solved("L_crz", L_cr, SPAN, "Elastic buckling length for twist, with the overhang")
    return member.sheet.run(length.elastic_factor, L_cr, L_z, symbol="K_cz")


def _state_unbraced(member: Member, axes: Sequence[str]) -> None:
    if axes:
        modes, lengths = joined(map(_UNBRACED.__getitem__, axes), "or"), " = ".join(f"$L_{axis}$" for axis in axes)
        member.sheet.state("Assumptions", f"There are no braces against {modes}, so {lengths} = $L$.")


def _state_pinned(member: Member, axes: Sequence[str]) -> None:
    held = []
    if bending := [axis for axis in axes if axis != "z"]:
        held.append(f"act as pins for buckling about {joined(bending)}")
    if "z" in axes:
        held.append("prevent twist but not warping")
    if held:
        factors = " = ".join(f"$K_{axis}$" for axis in axes)
        member.sheet.state("Assumptions", f"Ends and braces {', and '.join(held)}, so {factors} = 1.")


def factor_symbol(axis: str, in_story: bool) -> str:
    return f"K_0{axis}" if in_story else f"K_{axis}"


def depends_on_load(column: Column, axis: str, sways: bool) -> bool:
    """Return whether K comes from a frame whose tau_b is that of each combination."""
    frame = column.restraint(axis)
    if not (isinstance(frame, Frame) and frame.tau_b == "load" and frame.sway == sways):
        return False
    return column.analysis != "direct" and not column.plane(axis).is_solved


def _ruled_factor(member: Member, axis: str, framing: Framing, symbol: str) -> float | None:
    """Return K where the method or the frame overrules the one that was given."""
    sheet, column, restraint = member.sheet, member.column, member.column.restraint(axis)
    meaning = f"Length factor, {AXIS_NAMES[axis]}"
    if column.analysis == "direct" or framing.plane.is_solved:
        if restraint is not None and not isinstance(restraint, EndCondition) and restraint != 1:
            sheet.warn(Advised(f"K{axis} is not used, as the direct analysis method takes K = 1."))
        return member.inputs.add(meaning, symbol, 1.0, NUMBER, "direct analysis")
    if not framing.sways:
        return None
    if isinstance(restraint, EndCondition):
        is_held = length_factor(restraint, "design") < 1
    else:
        is_held = restraint < 1 if isinstance(restraint, float) else bool(restraint and not restraint.sway)
    # A second-order analysis may be by the direct method, in which a cantilever too has K = 1. Its notional
    # loads would then give a moment about this axis.
    may_be_direct = not column.is_first_order and framing.bends
    if framing.plane.has_free_top and not may_be_direct and isinstance(restraint, float) and restraint < 2:
        sheet.warn(
            Advised(
                f'K{axis} is raised to 2, the least for a cantilever. For K = 1, write analysis = "direct".',
                f"The length factor about {axis} is raised to 2, the least for a cantilever.",
            )
        )
        return member.inputs.add(meaning, symbol, 2.0, NUMBER, "the least for a cantilever")
    if not is_held:
        return None
    sheet.warn(
        Advised(
            f"K{axis} is for a top that is held, but the column sways, so K is not taken below 1.",
            f"The length factor about {axis} is for a top that is held, but the column sways, so it "
            "is not taken below 1.",
        )
    )
    return member.inputs.add(meaning, symbol, 1.0, NUMBER, "the least with sway, App. 7.2.3")


def _factor(member: Member, axis: str, restraint: float | EndCondition | None, symbol: str) -> float:
    sheet, column = member.sheet, member.column
    if isinstance(restraint, EndCondition):
        values = column.K_values or member.basis.K_values
        sheet.state("Assumptions", f"$K$ for named end conditions is the {values} value of Commentary Table C-A-7.1.")
        K = length_factor(restraint, values)
        return member.inputs.add_length_factor(symbol, K, AXIS_NAMES[axis], restraint, "", values)
    if restraint is not None:
        K, tag = restraint, ""
    elif axis == "z" and column.Lz is None and all(column.plane(each).has_free_top for each in "xy"):
        K, tag = 2.0, Tag.ASSUMED
        sheet.state(
            "Assumptions", "The free end of a cantilever can twist and its fixed end cannot warp, so $K_z$ = 2."
        )
    else:
        K, tag = 1.0, Tag.ASSUMED
    return member.inputs.add(f"Length factor, {AXIS_NAMES[axis]}", symbol, K, NUMBER, tag=tag)


def draw_elevation(
    member: Member,
    bracing: dict[str, Bracing],
    P_r: float | None,
    moments: Mapping[str, tuple[float, float]] | None = None,
    combination: str = "",
) -> None:
    sheet, column = member.sheet, member.column

    def draw() -> Figure:
        views = [
            View(f"{axis}-axis", each.L, each.ends, each.K, each.sways, moments[axis] if moments else (0.0, 0.0))
            for axis, each in bracing.items()
            if axis != "z"
        ]
        views = [placed(view, column, axis) for view, axis in zip(views, "xy", strict=True)]
        load = sheet.show(abs(P_r), FORCE) if P_r else ""
        return elevation(column.length, views, load, sheet.units, (P_r or 0) < 0, literal(combination))

    member.inputs.figure(draw)
