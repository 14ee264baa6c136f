"""The order of a member's checks under moment and shear: 8.4, Table 2, 8.2 and 9.3.

Every force comes from `RequiredForces`. P is the axial force, M a moment and M_d a design bending strength.
"""

from calcdoc.calc.step import Step
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.member import NotCovered
from calcdoc.codes.common.statics.diagram import greatest_moment
from calcdoc.codes.common.statics.member import has_loads
from calcdoc.codes.common.statics.review import review_loads, shears_beyond_moments
from calcdoc.codes.common.statics.segments import Unbraced, between_braces
from calcdoc.codes.is800.bending.classification import axes_that_count, section_class
from calcdoc.codes.is800.bending.interaction import check_interaction
from calcdoc.codes.is800.bending.shear import check_shear
from calcdoc.codes.is800.bending.strength import (
    BendingStrengths,
    Lateral,
    LateralBuckling,
    section_strength,
    strength_about_y,
)
from calcdoc.codes.is800.compression import AxialStrength
from calcdoc.codes.is800.effective_length import Bracing
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import cite
from calcdoc.codes.is800.required_forces import RequiredForces
from calcdoc.inputs.loads.combinations import Combination
from calcdoc.units.kinds import MOMENT

_SHAPES = ("I", "plated I", "channel", "box", "round", "welded box")
_LEVER = 1 / 2  # a load at the tip of a guided column, or spread along a cantilever, gives V L / 2 at an end


def check_bending(
    member: Member,
    required: RequiredForces,
    bracing: dict[str, Bracing],
    axial: AxialStrength | None,
    T_d: float | None,
) -> None:
    sheet = member.sheet
    if member.section.shape not in _SHAPES:
        reason = "Moment and shear are checked only for I-sections with equal flanges, channels, tubes and boxes."
        sheet.flag("interaction", "Moment and shear", "incomplete", reason, cite("9.3"))
        return
    loaded_axes = review_supports(member, required.loading, bracing)
    check_shear(member, required)
    if not required.with_moment:
        return
    review_analysis(member, bracing)
    if member.section.shape == "channel" and any(has_loads(each, "x") for each in required.with_moment):
        sheet.warn("The loads on the channel are taken to pass through its shear center, or their twist to be held.")
    try:
        bending = _check_moments(member, required, bracing, loaded_axes)
        if axial is None:
            raise NotCovered("The compressive strength is not known.", "9.3.2.2")
        check_interaction(member, required, bracing, loaded_axes, axial, T_d, bending)
    except NotCovered as gap:
        sheet.flag("interaction", "Axial force and moment", "incomplete", gap.reason, cite(gap.clause))


def review_supports(member: Member, loading: Loading, bracing: dict[str, Bracing]) -> set[str]:
    """Review the loads and their supports, and return the axes about which a load between the ends was not given."""
    sheet, column = member.sheet, member.column
    swaying = [axis for axis, each in bracing.items() if each.sway]
    review_loads(sheet, column, loading, cite("9.3"))
    if any(
        each.forces.has_moment(axis) for each in loading.pieces for axis in "xy" if not column.plane(axis).is_solved
    ):
        sheet.state("Assumptions", "Given end moments vary linearly along the member.")
    return shears_beyond_moments(sheet, column, loading, dict.fromkeys(swaying, _LEVER), member.f_y, cite("9.3"))


def review_analysis(member: Member, bracing: dict[str, Bracing]) -> None:
    """State how the moments are used, and flag the holes that they may act on."""
    if (net := member.column.net_section) and net.An and net.An < member.section["A_g"] * (1 - 1e-3):
        reason = "The loss of bending strength to holes is not checked."
        member.sheet.flag("flange_rupture", "Holes in bending", "incomplete", reason, cite("8.2.1.4"))
    text = "The moments are used as given; the factors of 9.3.2.2 allow for the member's own bowing."
    member.sheet.state("Codes and method", text)
    if all(member.column.plane(axis).is_solved for axis in "xy"):
        return
    if member.column.analysis == "first-order" and not any(each.sway for each in bracing.values()):
        member.sheet.state("Assumptions", "The moments are first-order, and the frame does not sway.")
    elif member.column.analysis == "first-order":
        member.sheet.state("Assumptions", "The moments are first-order, and the effective length allows for sway.")


def _between_braces(member: Member, required: RequiredForces) -> float | None:
    """Return the longest unbraced length of a flange that some combination compresses, if braces were given."""
    if not member.column.braces:
        return None
    diagrams = [required.trial.moments(each, "x").diagram for each in required.with_moment]

    def is_compressed(unbraced: Unbraced) -> bool:
        return any(
            greatest_moment(required.trial.sheet, each, "", "", unbraced.segment, unbraced.sign) for each in diagrams
        )

    return max((each.length for each in between_braces(member.column) if is_compressed(each)), default=0.0)


def _check_moments(
    member: Member, required: RequiredForces, bracing: dict[str, Bracing], loaded_axes: set[str]
) -> BendingStrengths:
    """Classify the section, check the greatest moment about each axis, and return the strengths."""
    sheet, combinations = member.sheet, required.with_moment
    axes = [axis for axis in "xy" if any(required.peak_moment(each, axis) for each in combinations)]
    sheet.heading("Class of the section in bending", tag="class of the section in bending")
    heaviest = max(combinations, key=lambda each: each.forces.P)
    P = required.axial(heaviest, "P_c", "Greatest compression with moment") if heaviest.forces.P > 0 else None
    moments = {axis: max(required.peak_moment(each, axis) for each in combinations) for axis in axes}
    plastic = section_class(member, axes_that_count(member, moments), P) != "semi-compact"

    of_section, M_d, lateral, buckling = {}, {}, None, None
    if "x" in axes:
        of_section["x"], lateral, buckling = check_major_axis(member, required, bracing, loaded_axes, plastic)
        M_d["x"] = lateral.M_d
    if "y" in axes:
        sheet.heading("Bending about y-y", tag="bending about y-y")
        worst = max(combinations, key=lambda each: required.peak_moment(each, "y"))
        M = required.moments(worst, "y").greatest
        of_section["y"] = section_strength(member, "y", plastic)
        M_d["y"] = strength_about_y(member, of_section["y"], plastic, bracing["x"])
        clause = "8.2.1.2" if M_d["y"] == of_section["y"] else "8.2.2"
        sheet.check("flexure_y", "Bending, y-y", M, M_d["y"], MOMENT, cite(clause), worst.name)
    return BendingStrengths(plastic, of_section, M_d, lateral, buckling)


def check_major_axis(
    member: Member,
    required: RequiredForces,
    bracing: dict[str, Bracing],
    loaded_axes: set[str],
    plastic: bool,
    increase: Step | None = None,
) -> tuple[float, Lateral, LateralBuckling]:
    """Return the section's strength, and the member's. `increase` is that of a laced or battened slenderness."""
    sheet = member.sheet
    sheet.heading("Bending about z-z", tag="bending about z-z")
    required.moments(max(required.with_moment, key=lambda each: required.peak_moment(each, "x")), "x")
    M_d, braced = section_strength(member, "x", plastic), _between_braces(member, required)
    buckling = LateralBuckling(member, M_d, plastic, bracing["y"], braced, "x" in loaded_axes, increase)
    worst = _nearest_to_buckling(required, buckling)
    M, lateral = required.moments(worst, "x").greatest, buckling.under(required, worst)
    buckling.warn_if_lowered(required, worst)
    clause = "8.2.1.2" if lateral.M_d == M_d else "8.2.2"
    sheet.check("flexure_x", "Bending, z-z", M, lateral.M_d, MOMENT, cite(clause), worst.name)
    return M_d, lateral, buckling


def _nearest_to_buckling(required: RequiredForces, buckling: LateralBuckling) -> Combination:
    """With c_1, a smaller moment may govern if it is more nearly uniform."""

    def share(combination: Combination) -> float:
        M = required.peak_moment(combination, "x")
        return M and M / buckling.under(required.trial, combination).M_d

    return max(required.with_moment, key=share)
