"""The effective length (7.2). L is the unbraced length, K the effective length factor and KL the effective length."""

from typing import NamedTuple

from calcdoc.calc.record.tags import Tag
from calcdoc.calc.sheet import Doubt, holds
from calcdoc.codes.common.length import doubt_length_between_braces, effective_length, with_overhang
from calcdoc.codes.common.statics.drawing import placed
from calcdoc.codes.common.statics.segments import list_supports
from calcdoc.codes.is800.end_conditions import TABLE_11
from calcdoc.codes.is800.frames import frame_factor
from calcdoc.codes.is800.keys import Frame
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import AXES, axis_name, cite
from calcdoc.codes.is800.supports import sway_factor
from calcdoc.figures.elevation import View, elevation
from calcdoc.inputs.loads.combinations import ACROSS
from calcdoc.inputs.restraint import EndCondition
from calcdoc.support.advice import Advised, to_confirm
from calcdoc.support.wording import joined
from calcdoc.units.kinds import NUMBER, SPAN


class Bracing(NamedTuple):
    """How the member is held against buckling about one axis."""

    L: float
    K: float
    ends: EndCondition | None
    sway: bool


def given_bracing(member: Member, load: str) -> dict[str, Bracing]:
    """List the length and its factor about each axis, and draw the elevation with `load` as its label."""
    sheet, column = member.sheet, member.column
    L = member.inputs.add("Member length", "L", column.length, SPAN)
    list_supports(sheet, member.inputs, column, {axis: axis_name(axis) for axis in "xy"})
    if free := [axis_name(axis) for axis, unbraced in (("x", column.Lx), ("y", column.Ly)) if not unbraced]:
        sheet.state("Assumptions", f"There are no braces against buckling about {joined(free, 'or')}.")
    bracing = {}
    for axis, unbraced, restraint in (("x", column.Lx, column.Kx), ("y", column.Ly, column.Ky)):
        name, L_axis = axis_name(axis), L
        if unbraced:
            L_axis = member.inputs.add(f"Unbraced length, {name}", f"L_{AXES[axis]}", unbraced, SPAN)
        if holds(L_axis, ">", L):
            sheet.warn(
                to_confirm(
                    f"The unbraced length about {name} is longer than the member.",
                    f"L{axis} is longer than the member.",
                )
            )
        if column.plane(axis).is_solved:
            bracing[axis] = _on_supports(member, axis, L_axis)
            continue
        found = _in_frame(member, axis, L_axis) or _restrained(member, axis, L_axis, restraint)
        if holds(L_axis, "<", L) and isinstance(restraint, Frame | EndCondition):
            doubt_length_between_braces(sheet, column, axis, found.K, L_axis, f"buckling about {name}")
        bracing[axis] = found._replace(K=with_overhang(sheet, column, axis, found.K, L_axis, f"K_c{AXES[axis]}"))
    views = [
        placed(View(f"about {axis_name(axis)}", each.L, each.ends, each.K, each.sway), column, axis)
        for axis, each in bracing.items()
    ]
    member.inputs.figure(lambda: elevation(column.length, views, load, sheet.units))
    return bracing


def _on_supports(member: Member, axis: str, L: float) -> Bracing:
    column, plane = member.column, member.column.plane(axis)
    if column.restraint(axis) not in (None, 1, plane.named):
        member.sheet.warn(Advised(f"K{axis} is not used, as {plane.source} gives the effective length."))
    if plane.named and not holds(L, "<", column.length):
        return _restrained(member, axis, L, plane.named)
    return Bracing(L, sway_factor(member, axis, L), None, True) if plane.sways else _restrained(member, axis, L, None)


def _in_frame(member: Member, axis: str, L: float) -> Bracing | None:
    """Return the bracing of a column whose frame sways, where the K that was given does not allow for that."""
    sheet, column, K = member.sheet, member.column, member.column.restraint(axis)
    meaning, symbol = f"Length factor, {axis_name(axis)}", f"K_{AXES[axis]}"
    plane = column.plane(axis)
    if plane.has_free_top and isinstance(K, float) and K < TABLE_11[EndCondition.FIXED_FREE]:
        sheet.warn(
            Advised(
                f"K{axis} is raised to that of Table 11 for a cantilever.",
                f"The length factor about {axis_name(axis)} is raised to that of Table 11 for a cantilever.",
            )
        )
        return _restrained(member, axis, L, EndCondition.FIXED_FREE)
    if not plane.sways or plane.K_allows_sway:
        return None
    if column.is_first_order and plane.source == "frame" and column.plane(ACROSS[axis]).K_allows_sway:
        finding = f"No length factor for sway is given about {axis_name(axis)}, where it may be as great as 2."
        advice = f'Write frame_{axis} = "braced" if it is, or give K{axis} with sway.'
        other = {f"K{axis}": TABLE_11[EndCondition.PINNED_GUIDED]}
        sheet.doubt(Doubt(f"frame_{axis}", f"Sway, {axis_name(axis)}", finding, advice, other))
    elif column.is_first_order:
        reason = Advised(
            f"With first-order forces, a moment frame's column needs its sway K{axis}. Give that.",
            "With first-order forces, a moment frame's column needs its length factor for sway, which is not known.",
        )
        sheet.flag(f"sway_{axis}", f"Sway, {axis_name(axis)}", "incomplete", reason, cite("7.2.2"))
    if K not in (None, 1.0, EndCondition.PINNED_PINNED):
        sheet.warn(
            Advised(
                f"K{axis} is for a top that is held, but the column sways, so K is not taken below 1.",
                f"The length factor about {axis_name(axis)} is for a top that is held, but the column "
                "sways, so it is not taken below 1.",
            )
        )
    return Bracing(L, member.inputs.add(meaning, symbol, 1.0, NUMBER, "the least with sway"), None, True)


def _restrained(member: Member, axis: str, L: float, restraint: float | EndCondition | Frame | None) -> Bracing:
    if isinstance(restraint, Frame):
        return Bracing(L, frame_factor(member, axis, restraint, L), None, restraint.sway)
    symbol, name = f"K_{AXES[axis]}", axis_name(axis)
    if isinstance(restraint, EndCondition):
        K = member.inputs.add_length_factor(symbol, TABLE_11[restraint.tabulated], name, restraint, cite("Table 11"))
        return Bracing(L, K, restraint, K > 1)
    if restraint is None:
        member.sheet.state("Assumptions", f"Ends and braces are held in place and free to rotate, so ${symbol}$ = 1.")
    K = member.inputs.add(
        f"Length factor, {name}", symbol, restraint or 1.0, NUMBER, tag="" if restraint else Tag.ASSUMED
    )
    return Bracing(L, K, None, member.column.plane(axis).sways)


def effective_lengths(member: Member, bracing: dict[str, Bracing]) -> dict[str, float]:
    return {
        axis: member.sheet.run(
            effective_length,
            each.K,
            each.L,
            symbol=f"KL_{AXES[axis]}",
            title=f"Effective length, {axis_name(axis)}",
            ref="7.2.1",
        )
        for axis, each in bracing.items()
    }
