"""The order of a built-up member's checks under moment and shear (7.6.6.2, 7.7.1.2, 9.3).

About an open axis the components are chords. About the other axis of a pair, each is a beam with half the moment. The
member as a whole then meets 9.3, with the linear sum and the slenderness that 7.6.1.5 or 7.7.1.4 increases.
"""

from calcdoc.codes.common.member import NotCovered
from calcdoc.codes.is800.bending.classification import section_class
from calcdoc.codes.is800.bending.interaction import check_interaction
from calcdoc.codes.is800.bending.procedure import check_major_axis, review_analysis, review_supports
from calcdoc.codes.is800.bending.shear import check_shear
from calcdoc.codes.is800.bending.strength import BendingStrengths, strength_about_y
from calcdoc.codes.is800.buckling_curve import strut_slenderness
from calcdoc.codes.is800.built_up.battened_frame import check_battened_frame
from calcdoc.codes.is800.built_up.chords import Chords
from calcdoc.codes.is800.built_up.procedure import slenderness_factor
from calcdoc.codes.is800.built_up.stiffness import shear_stiffness
from calcdoc.codes.is800.compression import AxialStrength, buckling
from calcdoc.codes.is800.effective_length import Bracing
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import AXES, axis_name, cite
from calcdoc.codes.is800.required_forces import RequiredForces
from calcdoc.units.kinds import MOMENT


def check_built_up_bending(
    member: Member,
    required: RequiredForces,
    bracing: dict[str, Bracing],
    ratios: dict[str, float],
    axial: AxialStrength | None,
    T_d: float | None,
) -> None:
    sheet, column, parts = member.sheet, member.column, member.section.built_up
    assert parts is not None
    try:
        _refuse_what_is_not_covered(member, required)
        if axial is None:
            raise NotCovered("The compressive strength is not known.", "9.3.2.2")
        loaded_axes = review_supports(member, required.loading, bracing)
        check_shear(member, required, [axis for axis in "xy" if not (column.lacing and axis in parts.sheared_axes)])
        bending = None
        if required.with_moment:
            review_analysis(member, bracing)
            bending = _check_moments(member, required, bracing, loaded_axes, axial)
        if column.battens:
            check_battened_frame(member, required, bracing, axial.P_d, T_d, bending)
        if bending:
            check_interaction(member, required, bracing, loaded_axes, _by_axis(member, axial, ratios), T_d, bending)
    except NotCovered as gap:
        sheet.flag("interaction", "Axial force and moment", "incomplete", gap.reason, cite(gap.clause))


def _refuse_what_is_not_covered(member: Member, required: RequiredForces) -> None:
    column, parts = member.column, member.section.built_up
    assert parts is not None
    if parts.planes < 2:
        raise NotCovered("Moment and shear are not checked for two angles or two tees.", "9.3")
    if not (column.lacing or column.battens or (column.connectors and parts.count == 2)):
        raise NotCovered("Moment and shear need the lacing, battens or connections that join the components.", "9.3")
    across = any(required.peak_moment(each, "y") or required.peak_shear(each, "y") for each in required.combinations)
    if column.connectors and across and (parts.gap or parts.arrangement == "channels back to back"):
        raise NotCovered("Components back to back may not be loaded across their joined faces.", "7.8.4.1")


def _check_moments(
    member: Member, required: RequiredForces, bracing: dict[str, Bracing], loaded_axes: set[str], axial: AxialStrength
) -> BendingStrengths:
    sheet = member.sheet
    sheet.heading(
        "Forces in the components",
        tag="forces in the components",
        why="Across an open axis the moment is a push on one side and a pull on the other, as in a truss.",
    )
    chords = Chords(member, required, axial.A_e)
    N_c = chords.check_compression()
    chords.check_tension()
    of_section, of_member, lateral, twisting = {}, {}, None, None
    if chords.parts.count == 2 and chords.is_bent("x"):
        sheet.heading("Class of the section in bending", tag="class of the section in bending")
        P = None  # the limits of a channel's web do not depend on it
        if N_c and chords.parts.component.shape == "I":
            P = sheet.total("P_c", "Twice the compression in one component", [(2.0, N_c)])
        plastic = section_class(member, ["x"], P) != "semi-compact"
        factor = slenderness_factor(member.column)
        of_section["x"], lateral, twisting = check_major_axis(member, required, bracing, loaded_axes, plastic, factor)
        of_member["x"] = lateral.M_d
        chords.check_flange_holes(of_section["x"])
        chords.check_with_moment(of_section["x"])
    for axis in chords.axes:
        sheet.heading(f"Bending about {axis_name(axis)}", tag=f"bending about {axis_name(axis)}")
        worst, _ = chords.worst(lambda each: required.peak_moment(each, axis))  # noqa: B023
        M, M_d = required.moments(worst, axis).greatest, chords.bending_strength(axis)
        of_section[axis] = M_d
        if chords.parts.count == 2 and not member.column.connectors and member.section.major_axis != "x":
            M_d = strength_about_y(member, M_d, False, bracing["x"], shear_stiffness(member, axis))
        of_member[axis], clause = M_d, cite("8.2.1.2" if M_d == of_section[axis] else "8.2.2")
        sheet.check(f"flexure_{axis}", f"Bending, {axis_name(axis)}", M, M_d, MOMENT, clause, worst.name)
    return BendingStrengths(False, of_section, of_member, lateral, twisting)


def _by_axis(member: Member, axial: AxialStrength, ratios: dict[str, float]) -> AxialStrength:
    """Return the strength with a mode for each axis. That of the more slender axis is the member's own."""
    if not (increase := slenderness_factor(member.column)):
        return axial
    sheet, modes = member.sheet, dict.fromkeys(ratios, axial.worst)
    for axis in (axis for axis, ratio in ratios.items() if ratio < max(ratios.values())):
        letter = AXES[axis]
        sheet.heading(f"Buckling about {axis_name(axis)}", tag="buckling about the stronger axis")
        effective = sheet.run(increase, ratios[axis], symbol=f"(KL/r)_e{letter}")
        lambda_ = strut_slenderness(sheet, member.E, member.f_y, effective, letter)
        modes[axis] = buckling(member, axial.worst.letter, lambda_, letter, f"f_cd{letter}")
    return axial._replace(modes=modes)
