"""Flexure of solid rectangular and round bars (F11).

M_p is the plastic moment and M_y the yield moment. lambda_b stands for L_b d/t^2, where d is the bar's depth and t its
width; it has the limits lambda_pb and lambda_rb.
"""

from calcdoc.calc.step import step
from calcdoc.codes.aisc360.bending.limit_states import (
    Flexure,
    Lateral,
    buckles_laterally,
    buckling_moment,
    is_inelastic,
    plastic_moment,
)
from calcdoc.codes.aisc360.bending.open_shapes import minor_plastic_moment
from calcdoc.codes.aisc360.member import Member
from calcdoc.units.kinds import Length, Modulus, Moment, Number, Span, Stress

_LATERAL = "Lateral-torsional buckling"


@step("Slenderness in flexure", ref="F11.2")
def slenderness(L_b: Span, d: Length, t: Length) -> Number:
    lambda_b = L_b * d / t**2
    return lambda_b


@step("Limit for yielding", ref="F11.2")
def plastic_limit(E: Stress, F_y: Stress) -> Number:
    lambda_pb = 0.08 * E / F_y
    return lambda_pb


@step("Limit for inelastic buckling", ref="F11.2")
def inelastic_limit(E: Stress, F_y: Stress) -> Number:
    lambda_rb = 1.9 * E / F_y
    return lambda_rb


@step(_LATERAL, why="A deep, narrow bar tips sideways before it is fully plastic.")
def inelastic_lateral(C_b: Number, lambda_b: Number, F_y: Stress, E: Stress, S_x: Modulus) -> Moment:
    M_n_LTB = C_b * (1.52 - 0.274 * lambda_b * (F_y / E)) * F_y * S_x
    return M_n_LTB


@step("Elastic lateral-torsional buckling stress")
def lateral_stress(C_b: Number, E: Stress, lambda_b: Number) -> Stress:
    F_cr_LTB = 1.9 * E * C_b / lambda_b
    return F_cr_LTB


def limit_states(member: Member, axis: str) -> Flexure:
    sheet, p, section, E, F_y = member.sheet, member.p, member.section, member.E, member.F_y
    Z, symbol = p[f"Z_{axis}"], f"M_p{axis}"

    def equation(number: int) -> str:
        """360-22 gives rounds an equation of their own, which moves the later ones down."""
        return f"Eq. F11-{number if member.edition.year >= 2022 else number - 1}"

    if section.shape == "solid round":
        return Flexure("F11", [sheet.run(minor_plastic_moment, F_y, Z, p[f"S_{axis}"], symbol=symbol, ref=equation(2))])
    # A rectangle's Z is 1.5 S, so no edition's cap on the plastic moment can govern.
    strengths = [sheet.run(plastic_moment, F_y, Z, symbol=symbol, ref="Eq. F11-1")]
    if axis != section.major_axis:
        return Flexure("F11", strengths)

    def lateral(L_b: float) -> Lateral | None:
        lambda_b = sheet.run(slenderness, L_b, p["d"], p["B"])
        if not buckles_laterally(member, lambda_b, sheet.run(plastic_limit, E, F_y), "F11.2"):
            return None

        def inelastic(C_b: float) -> float:
            return sheet.run(inelastic_lateral, C_b, lambda_b, F_y, E, p["S_x"], ref=equation(3))

        def elastic(C_b: float) -> float:
            F_cr = sheet.run(lateral_stress, C_b, E, lambda_b, ref=equation(5))
            return sheet.run(buckling_moment, F_cr, p["S_x"], symbol="M_n_LTB", title=_LATERAL, ref=equation(4))

        return inelastic if is_inelastic(member, lambda_b, sheet.run(inelastic_limit, E, F_y), "F11.2") else elastic

    return Flexure("F11", strengths, lateral)
