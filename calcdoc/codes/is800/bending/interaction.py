"""Combined axial force and moment (9.3). Every combination is tried, and the one that governs is printed.

P is the axial force and M a moment. P_d and T_d are the member's design strengths in compression and in tension, N_d is
the section's axial strength, and n is the axial force over one of these. U is the left side of an interaction equation.
"""

from typing import NamedTuple

from calcdoc.calc.record.drawing import Figure
from calcdoc.calc.record.items import literal
from calcdoc.calc.record.tags import Tag
from calcdoc.codes.is800.bending.first_order import check_first_order
from calcdoc.codes.is800.bending.member_interaction import MemberStrengths, member_ratios
from calcdoc.codes.is800.bending.moment_factors import given_moment_factors
from calcdoc.codes.is800.bending.section_interaction import axial_share, linear_sum, section_ratio, squash_load
from calcdoc.codes.is800.bending.strength import BendingStrengths, LateralBuckling
from calcdoc.codes.is800.compression import AxialStrength, compressive_strength
from calcdoc.codes.is800.effective_length import Bracing
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import AXES, cite
from calcdoc.codes.is800.required_forces import RequiredForces
from calcdoc.figures.interaction import interaction_diagram
from calcdoc.inputs.loads.combinations import Combination
from calcdoc.units.kinds import FORCE, MOMENT, NUMBER, RATIO


class _Strengths(NamedTuple):
    """The strengths that are the same in every combination. `buckling` gives the one that may not be."""

    P_d: float
    T_d: float | None
    N_d: float
    plastic: bool  # whether the plastic interaction applies
    section_M_d: dict[str, float]
    member: MemberStrengths
    buckling: LateralBuckling | None


def check_interaction(
    member: Member,
    required: RequiredForces,
    bracing: dict[str, Bracing],
    loaded_axes: set[str],
    axial: AxialStrength,
    T_d: float | None,
    bending: BendingStrengths,
) -> None:
    """`loaded_axes` are the axes about which the member is bent by load between its ends."""
    sheet = member.sheet
    sheet.heading("Axial force and moment", tag="axial force and moment")
    of_member = MemberStrengths(
        P_d={
            axis: sheet.run(compressive_strength, axial.A_e, mode.f_cd, symbol=f"P_d{AXES[axis]}")
            for axis, mode in axial.modes.items()
        },
        lambda_={axis: mode.lambda_ for axis, mode in axial.modes.items()},
        M_d=bending.of_member,
        lambda_LT=bending.lateral.lambda_LT if bending.lateral else None,
        C_m=given_moment_factors(member, list(bending.of_member), bracing, loaded_axes, bending.lateral),
        major=member.section.major_axis,
    )
    N_d = sheet.run(squash_load, axial.A_e, member.f_y, member.gamma_m0)
    # A section that loses area in compression cannot be counted on to yield through.
    plastic = bending.plastic and axial.A_e == member.p["A_g"]
    strengths = _Strengths(axial.P_d, T_d, N_d, plastic, bending.of_section, of_member, bending.buckling)

    combinations, trial = required.with_moment, required.trial
    ratios = [_left_side(member, trial, each, strengths) for each in combinations]
    worst = ratios.index(max(ratios))
    if len(combinations) > 1:
        _tabulate(required, ratios, worst)
    U = _left_side(member, required, combinations[worst], strengths)
    sheet.figures(lambda: _diagram(combinations, ratios, worst, strengths))
    limit = sheet.constant("", 1)
    sheet.check("interaction", "Axial force and moment", U, limit, NUMBER, cite("9.3"), combinations[worst].name)
    if bending.buckling and required.peak_moment(combinations[worst], "x"):
        bending.buckling.warn_if_lowered(required, combinations[worst])
    check_first_order(member, required, of_member, combinations[worst])


def _left_side(member: Member, required: RequiredForces, combination: Combination, strengths: _Strengths) -> float:
    """Return the greatest left side among the equations for the section (9.3.1) and for the member (9.3.2)."""
    sheet, of_member = required.sheet, strengths.member
    P = required.axial(combination, "P_i", "Axial force with the moments")
    moments = {
        axis: required.moments(combination, axis) for axis in of_member.M_d if required.peak_moment(combination, axis)
    }
    if strengths.buckling and "x" in moments:
        lateral = strengths.buckling.under(required, combination)
        of_member = of_member._replace(M_d={**of_member.M_d, "x": lateral.M_d}, lambda_LT=lateral.lambda_LT)
    M_d = of_member.M_d
    M = {axis: each.greatest for axis, each in moments.items()}
    if P < 0:
        assert strengths.T_d
        sheet.note("The linear sum is taken in tension, which is not counted on against lateral buckling.", "9.3.2.1")
        n = sheet.run(axial_share, P, strengths.T_d, symbol="n_t")
        ratios = [
            linear_sum(sheet, n, M, strengths.section_M_d, "section", "9.3.1.1"),
            linear_sum(sheet, None, M, M_d, "member", "9.3.2.1"),
        ]
    else:
        n = sheet.run(axial_share, P, strengths.N_d)
        ratios = [section_ratio(sheet, member, n, M, strengths.section_M_d, strengths.plastic)]
        if strengths.P_d > P:
            ratios += member_ratios(sheet, of_member, P, moments)
        else:
            sheet.note("The compression alone uses up the member, so the factors do not apply.", "9.3.2.2")
            n = sheet.run(axial_share, P, strengths.P_d, symbol="n_m")
            ratios.append(linear_sum(sheet, n, M, M_d, "member", "9.3.2.2"))
    return sheet.greatest("U_max", "Greatest left side", ratios, "9.3")


def _tabulate(required: RequiredForces, ratios: list[float], worst: int) -> None:
    headers = ("Combination", ("$P$", FORCE), ("$M_z$", MOMENT), ("$M_y$", MOMENT), ("Left side", RATIO))
    rows = (
        (literal(each.name), each.forces.P, required.peak_moment(each, "x"), required.peak_moment(each, "y"), ratio)
        for each, ratio in zip(required.with_moment, ratios, strict=True)
    )
    required.sheet.table("Interaction in each combination with moment", headers, rows, worst, "9.3", Tag.NAMED_ROWS)


def _diagram(combinations: list[Combination], ratios: list[float], worst: int, strengths: _Strengths) -> Figure:
    shares = [each.forces.P / (strengths.P_d if each.forces.P >= 0 else strengths.T_d or 1) for each in combinations]
    points = [(ratio - abs(share), share) for ratio, share in zip(ratios, shares, strict=True)]
    boundary = [(0.0, 1.0), (1.0, 0.0)]
    if min(shares) < 0:
        boundary.append((0.0, -1.0))
    titles = ("What the moments add to the left side", "$P/P_d$")
    return interaction_diagram(boundary, points, worst, literal(combinations[worst].name), titles)
