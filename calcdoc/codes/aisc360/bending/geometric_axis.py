"""Flexure of an angle with equal legs about an axis parallel to a leg, where F10 permits it.

A positive moment compresses the toe of the leg that lies in the plane of bending. b and t are a leg's width and
thickness, and S is the elastic modulus to that toe. M_y is the yield moment, and M_cr the elastic lateral-torsional
buckling moment. The angle is restrained if it is held against lateral-torsional buckling at its greatest moment.
"""

from math import sqrt

from calcdoc.calc.step import step
from calcdoc.codes.aisc360.bending import angles
from calcdoc.codes.aisc360.bending.limit_states import Flexure, Lateral, is_unbraced, yield_moment
from calcdoc.codes.aisc360.frames import Frames
from calcdoc.codes.aisc360.member import Member
from calcdoc.codes.aisc360.memory import once
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.units.kinds import Inertia, Length, Modulus, Moment, Number, Span, Stress

_CRITICAL = "Elastic lateral-torsional buckling moment"
_RESTRAINED = (
    "An angle that is bent about a geometric axis with restraint is held against moving sideways and twisting at its "
    "supports, and between them at the point of greatest moment in every combination."
)


@step(
    "Section modulus, with no restraint",
    ref="F10.2, F10.3",
    why="An angle that is free to deflect sideways has a quarter more stress at its toe than this axis alone gives.",
)
def unrestrained_modulus(S: Modulus) -> Modulus:
    S_c = 0.80 * S
    return S_c


@step("Section modulus to the leg in compression", ref="F10.3")
def modulus_to_heel(I: Inertia, c: Length) -> Modulus:
    S_ch = I / c
    return S_ch


@step(_CRITICAL + ", toe in compression", ref="Eq. F10-5a")
def toe_in_compression(E: Stress, b: Length, t: Length, C_b: Number, L_b: Span) -> Moment:
    M_cr = 0.58 * E * b**4 * t * min(C_b, 1.5) / L_b**2 * (sqrt(1 + 0.88 * (L_b * t / b**2) ** 2) - 1)
    return M_cr


@step(_CRITICAL + ", toe in tension", ref="Eq. F10-5b")
def toe_in_tension(E: Stress, b: Length, t: Length, C_b: Number, L_b: Span) -> Moment:
    M_cr = 0.58 * E * b**4 * t * min(C_b, 1.5) / L_b**2 * (sqrt(1 + 0.88 * (L_b * t / b**2) ** 2) + 1)
    return M_cr


@step(toe_in_compression.title, ref="Eq. F10-6a")
def toe_in_compression_2010(E: Stress, b: Length, t: Length, C_b: Number, L_b: Span) -> Moment:
    M_cr = 0.66 * E * b**4 * t * min(C_b, 1.5) / L_b**2 * (sqrt(1 + 0.78 * (L_b * t / b**2) ** 2) - 1)
    return M_cr


@step(toe_in_tension.title, ref="Eq. F10-6b")
def toe_in_tension_2010(E: Stress, b: Length, t: Length, C_b: Number, L_b: Span) -> Moment:
    M_cr = 0.66 * E * b**4 * t * min(C_b, 1.5) / L_b**2 * (sqrt(1 + 0.78 * (L_b * t / b**2) ** 2) + 1)
    return M_cr


@step("Buckling moment, with restraint at the greatest moment", ref="F10.2")
def with_restraint(M_cr: Moment) -> Moment:
    M_crr = 1.25 * M_cr
    return M_crr


def obstacle(member: Member, loading: Loading, frames: Frames) -> str:
    """Return why the member cannot be checked about a geometric axis, or nothing."""
    if member.section.shape != "angle" or not angles.has_equal_legs(member.section):
        return "the section is not a single angle with equal legs"
    if any(each.forces.P > 0 or each.sway.P > 0 for each in loading.combinations):
        return "a combination has axial compression"
    column = member.column
    if (
        column.geometric_axis == "restrained"
        and column.Lb != 0
        and any(each.plane.may_be_free for each in frames.values())
    ):
        return "restraint at the base of a cantilever does not keep it from deflecting sideways"
    if all(each.bends for each in frames.values()):
        return "there is moment about both x and y"
    return "there is no moment" if loading.combinations and not any(each.bends for each in frames.values()) else ""


def bending_axes(member: Member, loading: Loading, frames: Frames) -> str:
    """Return the axes of the flexural strengths: an angle's principal axes, unless a geometric one serves."""
    is_geometric = member.column.geometric_axis and not obstacle(member, loading, frames)
    return "wz" if member.section.shape == "angle" and not is_geometric else "xy"


@once
def toe_modulus(member: Member, axis: str) -> float:
    """Return the modulus that gives the stress at the toe of the leg in the plane of bending."""
    S = member.p[f"S_{axis}"]
    return S if member.column.geometric_axis == "restrained" else member.sheet.run(unrestrained_modulus, S)


def limit_states(member: Member, axis: str, side: int) -> Flexure:
    """Return the limit states about x or y, under a moment of this sign."""
    angles.require_whole_braces(member)
    sheet, p, is_restrained = member.sheet, member.p, member.column.geometric_axis == "restrained"
    M_y = sheet.run(yield_moment, member.F_y, p[f"S_{axis}"], symbol=f"M_y{axis}")
    strengths, S = [sheet.run(angles.full_yielding, M_y, symbol=f"M_p{axis}")], toe_modulus(member, axis)
    if is_restrained:
        sheet.state("Assumptions", _RESTRAINED)
    else:
        M_y = sheet.run(yield_moment, member.F_y, S, symbol=f"M_y{axis}_L", title="Yield moment, with no restraint")
    if side > 0:
        strengths += angles.leg_buckling(member, "leg", p["b_l/t"], S)
    elif is_restrained:  # without restraint, both toes have the same sense of stress
        S_c = sheet.run(modulus_to_heel, p[f"I_{axis}"], p["y_bar" if axis == "x" else "x_bar"])
        strengths += angles.leg_buckling(member, "leg", p["b_l/t"], S_c)

    def lateral(L_b: float, sign: int = side) -> Lateral | None:
        if not is_unbraced(member, L_b, "F10.2"):
            return None
        if member.edition.year < 2016:
            critical = toe_in_compression_2010 if sign > 0 else toe_in_tension_2010
        else:
            critical = toe_in_compression if sign > 0 else toe_in_tension

        def strength(C_b: float) -> float:
            M_cr = sheet.run(critical, member.E, p["b_l"], p["t"], C_b, L_b)
            return angles.lateral_strength(member, M_y, sheet.run(with_restraint, M_cr) if is_restrained else M_cr)

        return strength

    return Flexure("F10", strengths, lateral, None if side > 0 else lambda L_b: lateral(L_b, 1))
