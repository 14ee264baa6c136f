"""Flexure of cruciforms, of sections that are given by their properties, and of wide cover plates about y (F12).

F12 limits the moment to first yield, and leaves the buckling stresses to analysis. M_cr is the classical elastic
lateral-torsional buckling moment. calcdoc lowers it by the curve of F10.2, for residual stress and crookedness.
"""

from functools import partial
from math import pi, sqrt

from calcdoc.calc.step import step
from calcdoc.codes.aisc360.bending import open_shapes
from calcdoc.codes.aisc360.bending.angles import lateral_strength
from calcdoc.codes.aisc360.bending.limit_states import OWN_RULE, Flexure, Lateral, is_unbraced, yield_moment
from calcdoc.codes.aisc360.member import Member, NotCovered
from calcdoc.inputs.loads.combinations import ACROSS
from calcdoc.units.kinds import SPAN, WARPING, Inertia, Moment, Number, Span, Stress, Warping

_CRITICAL = "Elastic lateral-torsional buckling moment"


@step(_CRITICAL, ref="F12.2, by elastic theory")
def critical_moment(C_b: Number, L_b: Span, E: Stress, G: Stress, I: Inertia, J: Inertia, C_w: Warping) -> Moment:
    M_cr = C_b * (pi / L_b) * sqrt(E * I * (G * J + (pi / L_b) ** 2 * E * C_w))
    return M_cr


def limit_states(member: Member, axis: str) -> Flexure:
    sheet, p, section = member.sheet, member.p, member.section
    if section.shape == "general":
        _require_declarations(member, axis)
    M_y = sheet.run(yield_moment, member.F_y, p[f"S_{axis}"], symbol=f"M_y{axis}", ref="Eq. F12-1, F12-2")
    strengths = [M_y]
    if section.shape == "cruciform":
        sheet.note("A plate that is bent in its own plane buckles as does an I-shape's flange about y (F6).", OWN_RULE)
        strengths += open_shapes.minor_axis(member, axis).strengths[1:]
    else:
        sheet.note("No element is slender in compression, so none buckles before first yield.", "F12.3")

    if axis == "x":
        return Flexure("F12", strengths, partial(_lateral, member, "x", M_y))
    if section.major_axis != "x":
        strengths += _lateral_about_y(member, M_y)
    return Flexure("F12", strengths)


def plated_about_y(member: Member) -> Flexure:
    """Wide cover plates can make y the major axis, about which the member then buckles laterally."""
    flexure = open_shapes.minor_axis(member)
    if member.section.major_axis == "x":
        return flexure
    member.sheet.note("The plates make y the major axis, for which F6 has no lateral-torsional buckling.", OWN_RULE)
    M_y = member.sheet.run(yield_moment, member.F_y, member.p["S_y"], symbol="M_yy")
    return Flexure("F6, F12.2", [*flexure.strengths, *_lateral_about_y(member, M_y)])


def _lateral_about_y(member: Member, M_y: float) -> list[float]:
    """The braces that L_b counts on do not hold the member along y."""
    sheet, column = member.sheet, member.column
    L = sheet.constant("L_by", max(column.length, column.Lx or 0), SPAN, "Unbraced length about y")
    lateral = _lateral(member, "y", M_y, L)
    return [lateral(sheet.constant("", 1.0))] if lateral else []


def _lateral(member: Member, axis: str, M_y: float, L_b: float) -> Lateral | None:
    sheet, p, section = member.sheet, member.p, member.section
    if not is_unbraced(member, L_b, "F12.2"):
        return None
    if section.symmetry not in ("double", axis):
        reason = f"Lateral-torsional buckling about {axis} depends on an asymmetry that the properties do not give."
        raise NotCovered(reason, "F12.2")
    sheet.note("The elastic moment is lowered by the curve of F10.2, for residual stress.", OWN_RULE)
    C_w = p["C_w"] if "C_w" in section else sheet.constant("C_w", 0.0, WARPING)
    stiffness = (member.E, member.G, p[f"I_{ACROSS[axis]}"], p["J"], C_w)
    return lambda C_b: lateral_strength(member, M_y, sheet.run(critical_moment, C_b, L_b, *stiffness))


def _require_declarations(member: Member, axis: str) -> None:
    section = member.section
    if f"S_{axis}" not in section:
        raise NotCovered("Flexure needs the least elastic section modulus", "F12", f"give S{axis} in the section.")
    if section.plates is None or section.symmetry == "unknown":
        reason = "Flexure needs the section's symmetry, and that no element is slender"
        raise NotCovered(reason, "F12", "declare symmetry and elements.")
