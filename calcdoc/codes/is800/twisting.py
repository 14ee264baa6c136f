"""Buckling by twisting, of a tee, a cruciform or an I-section with unequal flanges.

IS 800 has no rule for it. The elastic stress f_cc_T is put through the curve of 7.1.2.1 for y-y, as EN 1993-1-1 6.3.1.4
does. L_T is the length over which the member can twist. r_o is the polar radius of gyration about the shear center, and
H is the flexural constant.
"""

from math import pi, sqrt

from calcdoc.calc.references import OWN_RULE
from calcdoc.calc.sheet import holds
from calcdoc.calc.step import step
from calcdoc.codes.is800.bending.strength import shear_modulus
from calcdoc.codes.is800.buckling_curve import euler_stress, relative_slenderness
from calcdoc.codes.is800.compression import AxialStrength, buckling, compressive_strength
from calcdoc.codes.is800.effective_length import Bracing
from calcdoc.codes.is800.member import Member
from calcdoc.units.kinds import FORCE, SPAN, Area, Inertia, Length, Number, Span, Stress, Warping

_SHAPES = ("cruciform", "tee", "unequal I")
_TITLE = "Buckling by twisting"
_TORSIONAL = "Elastic stress in torsional buckling"


@step(_TORSIONAL, ref=OWN_RULE)
def about_centroid(E: Stress, G: Stress, I_t: Inertia, I_w: Warping, L_T: Span, I_z: Inertia, I_y: Inertia) -> Stress:
    f_cc_T = (G * I_t + pi**2 * E * I_w / L_T**2) / (I_z + I_y)
    return f_cc_T


@step(_TORSIONAL, ref=OWN_RULE)
def about_shear_center(E: Stress, G: Stress, I_t: Inertia, I_w: Warping, L_T: Span, A: Area, r_o: Length) -> Stress:
    f_cc_T = (G * I_t + pi**2 * E * I_w / L_T**2) / (A * r_o**2)
    return f_cc_T


@step("Elastic stress in flexural-torsional buckling", ref=OWN_RULE)
def with_flexure(f_F: Stress, f_T: Stress, H: Number) -> Stress:
    f_cc_TF = (f_F + f_T) / (2 * H) * (1 - sqrt(1 - 4 * H * f_F * f_T / (f_F + f_T) ** 2))
    return f_cc_TF


def check_twisting(
    member: Member, minor: Bracing, slenderness: dict[str, float], axial: AxialStrength, P: float | None
) -> None:
    """Flag a member that carries the compression P by 7.1.2, but may buckle by twisting under it."""
    sheet, p = member.sheet, member.p
    if member.section.shape not in _SHAPES or holds(P or 0.0, ">", axial.P_d):
        return
    sheet.heading(_TITLE, tag="buckling by twisting")
    sheet.note("The standard has no rule for this. The elastic stress is put through the curve for y-y.", OWN_RULE)
    longest = max(member.column.length, minor.K * minor.L)
    L_T = member.inputs.add("Length for twisting", "L_T", longest, SPAN, "the greater of $L$ and $KL_y$")
    stiffness = member.E, sheet.run(shear_modulus, member.E), p["J"], p["C_w"], L_T
    if member.section.symmetry == "double":
        f_cc = sheet.run(about_centroid, *stiffness, p["I_x"], p["I_y"])
    else:
        f_cc_T = sheet.run(about_shear_center, *stiffness, p["A_g"], p["r_o"])
        f_cc_y = sheet.run(euler_stress, member.E, slenderness["y"], symbol="f_cc_y")
        f_cc = sheet.run(with_flexure, f_cc_y, f_cc_T, p["H"])
    lambda_T = sheet.run(relative_slenderness, member.f_y, f_cc, symbol="lambda_T")
    f_cd = buckling(member, axial.modes["y"].letter, lambda_T, "T", "f_cdT").f_cd
    P_dT = sheet.run(compressive_strength, axial.A_e, f_cd, symbol="P_dT", title="Strength against twisting")
    if P is None:
        sheet.note("The design compressive strength above does not allow for this strength.")
    elif not sheet.decide(P, "<=", P_dT, "the member does not buckle by twisting", "it may buckle by twisting"):
        reason = f"The member may buckle by twisting at {sheet.show(P_dT, FORCE)}, for which IS 800 has no rule"
        sheet.flag("twisting", _TITLE, "incomplete", reason, OWN_RULE, advice="use a thicker or a larger section.")
