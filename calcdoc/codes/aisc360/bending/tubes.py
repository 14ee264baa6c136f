"""Flexure of rectangular HSS and welded boxes (F7), and of round HSS and pipe (F8).

M_p is the plastic moment and S the elastic section modulus. M_n_FLB, M_n_WLB and M_n_LB are the nominal strengths in
local buckling of a flange, a web and a round wall, and M_n_LTB is that in lateral-torsional buckling. lambda is a
wall's b/t, h/t or D/t, with the limits lambda_p and lambda_r of Table B4.1b. b_e is the effective width of the
compression flange, and S_e the section modulus with it. L_b is the unbraced length, with the limits L_p and L_r.
R_pg is the reduction for slender webs, and a_w the ratio of their area to that of a flange.
"""

from functools import cache
from math import sqrt
from typing import NamedTuple

from calcdoc.calc.sheet import holds
from calcdoc.calc.step import step
from calcdoc.codes.aisc360.bending import compactness
from calcdoc.codes.aisc360.bending.compactness import is_compact, is_noncompact
from calcdoc.codes.aisc360.bending.limit_states import (
    Flexure,
    Lateral,
    OfLength,
    buckles_laterally,
    buckling_moment,
    inelastic_lateral,
    is_inelastic,
    plastic_moment,
    slender_web_factor,
)
from calcdoc.codes.aisc360.member import Member, NotCovered
from calcdoc.units.kinds import Area, Inertia, Length, Modulus, Moment, Number, Span, Stress

_FLANGE, _WEB, _ROUND, _BOX_FLANGE = 17, 19, 20, 21  # cases of Table B4.1b
_SLENDEREST_WEB = 260
_WHY_NONCOMPACT = (
    "The wall yields but wrinkles before the section is fully plastic, so the strength lies between the two moments."
)


@step("Flange local buckling", ref="Eq. F7-2", why=_WHY_NONCOMPACT)
def noncompact_flange(
    M_p: Moment, F_y: Stress, S: Modulus, lambda_: Number, lambda_pf: Number, lambda_rf: Number
) -> Moment:
    M_n_FLB = M_p - (M_p - F_y * S) * ((lambda_ - lambda_pf) / (lambda_rf - lambda_pf))
    return M_n_FLB


@step("Flange local buckling", ref="Eq. F7-2", why=_WHY_NONCOMPACT)
def noncompact_flange_before_2022(M_p: Moment, F_y: Stress, S: Modulus, lambda_: Number, E: Stress) -> Moment:
    M_n_FLB = M_p - (M_p - F_y * S) * (3.57 * lambda_ * sqrt(F_y / E) - 4)
    return M_n_FLB


@step("Flat width of the wall", ref="B4.1b")
def flat_width(lambda_: Number, t: Length) -> Length:
    b = lambda_ * t
    return b


@step(
    "Effective width of the compression flange",
    ref="Eq. F7-4",
    why="The middle of a slender compression flange wrinkles, and only the strips beside the corners are counted.",
)
def effective_width(t: Length, E: Stress, F_y: Stress, lambda_: Number, b: Length) -> Length:
    b_ef = min(1.92 * t * sqrt(E / F_y) * (1 - 0.38 / lambda_ * sqrt(E / F_y)), b)
    return b_ef


@step("Effective width of the compression flange", ref="Eq. F7-5")
def box_effective_width(t: Length, E: Stress, F_y: Stress, lambda_: Number, b: Length) -> Length:
    b_ef = min(1.92 * t * sqrt(E / F_y) * (1 - 0.34 / lambda_ * sqrt(E / F_y)), b)
    return b_ef


@step("Ratio of the webs to a flange", ref="F7.3")
def web_ratio(lambda_w: Number, t_w: Length, lambda_f: Number, t_f: Length) -> Number:
    a_w = min(2 * lambda_w * t_w**2 / (lambda_f * t_f**2), 10)
    return a_w


@step("Web local buckling", ref="Eq. F7-7")
def slender_web(R_pg: Number, F_y: Stress, S: Modulus) -> Moment:
    M_n_WLB = R_pg * F_y * S
    return M_n_WLB


@step("Flange local buckling, with slender webs", ref="Eq. F7-8, F7-9")
def flange_with_slender_web(R_pg: Number, E: Stress, lambda_: Number, S: Modulus) -> Moment:
    M_n_FWB = R_pg * (0.9 * E * 4 / lambda_**2) * S
    return M_n_FWB


@step(
    "Effective section modulus, about the shifted neutral axis",
    ref="F7.2",
    why="Taking steel from the compression side moves the neutral axis, so the modulus is worked out afresh.",
)
def effective_modulus(b: Length, b_e: Length, t: Length, d: Length, A_g: Area, I: Inertia) -> Modulus:
    A_lost = (b - b_e) * t
    e_NA = A_lost * (d - t) / (2 * (A_g - A_lost))
    I_e = I - A_lost * (t**2 / 12 + (d - t) ** 2 / 4) - (A_g - A_lost) * e_NA**2
    S_e = I_e / (d / 2 + e_NA)
    return S_e


@step("Web local buckling", ref="Eq. F7-6", why=_WHY_NONCOMPACT)
def noncompact_web(
    M_p: Moment, F_y: Stress, S: Modulus, lambda_: Number, lambda_pw: Number, lambda_rw: Number
) -> Moment:
    M_n_WLB = M_p - (M_p - F_y * S) * ((lambda_ - lambda_pw) / (lambda_rw - lambda_pw))
    return M_n_WLB


@step("Web local buckling", ref="Eq. F7-6", why=_WHY_NONCOMPACT)
def noncompact_web_before_2022(M_p: Moment, F_y: Stress, S: Modulus, lambda_: Number, E: Stress) -> Moment:
    M_n_WLB = M_p - (M_p - F_y * S) * (0.305 * lambda_ * sqrt(F_y / E) - 0.738)
    return M_n_WLB


@step(
    "Limiting length for yielding",
    ref="F7.4",
    why="A closed section is very stiff in twist, so it reaches its plastic moment over a long unbraced length.",
)
def plastic_length(E: Stress, r_y: Length, J: Inertia, A_g: Area, M_p: Moment) -> Span:
    L_p = 0.13 * E * r_y * sqrt(J * A_g) / M_p
    return L_p


@step(
    "Limiting length for inelastic buckling",
    ref="F7.4",
    why="Beyond this length the tube would tip before any of it yields.",
)
def inelastic_length(E: Stress, r_y: Length, J: Inertia, A_g: Area, F_y: Stress, S_x: Modulus) -> Span:
    L_r = 2 * E * r_y * sqrt(J * A_g) / (0.7 * F_y * S_x)
    return L_r


@step("Lateral-torsional buckling", ref="F7.4", why="A closed section resists tipping by uniform torsion alone.")
def elastic_lateral(E: Stress, C_b: Number, J: Inertia, A_g: Area, L_b: Span, r_y: Length) -> Moment:
    M_n_LTB = 2 * E * C_b * sqrt(J * A_g) / (L_b / r_y)
    return M_n_LTB


@step("Greatest ratio covered", ref="F8", why=compactness.WHY_ROUND)
def round_range(E: Stress, F_y: Stress) -> Number:
    lambda_max = 0.45 * E / F_y
    return lambda_max


@step(
    "Local buckling",
    ref="Eq. F8-2",
    why="The wall ripples after it has yielded, but before the section is fully plastic.",
)
def noncompact_round(E: Stress, lambda_: Number, F_y: Stress, S: Modulus) -> Moment:
    M_n_LB = (0.021 * E / lambda_ + F_y) * S
    return M_n_LB


@step("Local buckling stress", ref="Eq. F8-4", why="A very thin wall ripples while it is still elastic.")
def slender_round_stress(E: Stress, lambda_: Number) -> Stress:
    F_cr_LB = 0.33 * E / lambda_
    return F_cr_LB


class _Wall(NamedTuple):
    """The properties that are a wall's width-to-thickness ratio and its thickness."""

    ratio: str
    thickness: str


_WALLS = {
    "box": (_Wall("b/t", "t"), _Wall("h/t", "t")),
    "welded box": (_Wall("b/t_f", "t_f"), _Wall("h/t_w", "t_w")),
}


def rectangular(member: Member, axis: str) -> Flexure:
    """Return the limit states of F7."""
    sheet, p, section, E, F_y = member.sheet, member.p, member.section, member.E, member.F_y
    flange, web = _WALLS[section.shape][:: 1 if axis == "x" else -1]
    lambda_f, lambda_w = p[flange.ratio], p[web.ratio]
    M_p = sheet.run(plastic_moment, F_y, p[f"Z_{axis}"], symbol=f"M_p{axis}", ref="Eq. F7-1")
    strengths, is_slender = [M_p], False
    case = _BOX_FLANGE if section.shape == "welded box" and member.edition.year >= 2016 else _FLANGE
    lambda_pf = sheet.run(compactness.tube_flange_compact_limit, E, F_y, ref=f"Table B4.1b, case {case}")
    if not is_compact(member, "flange", lambda_f, lambda_pf, case):
        limit = compactness.tube_flange_noncompact_limit if case == _FLANGE else compactness.box_flange_noncompact_limit
        lambda_rf = sheet.run(limit, E, F_y)
        if is_slender := not is_noncompact(member, "flange", lambda_f, lambda_rf, case):
            strengths.append(_slender_flange(member, axis, flange, case))
        elif member.edition.year >= 2022:
            strengths.append(sheet.run(noncompact_flange, M_p, F_y, p[f"S_{axis}"], lambda_f, lambda_pf, lambda_rf))
        else:
            strengths.append(sheet.run(noncompact_flange_before_2022, M_p, F_y, p[f"S_{axis}"], lambda_f, E))
    lambda_pw = sheet.run(compactness.tube_web_compact_limit, E, F_y)
    if not is_compact(member, "web", lambda_w, lambda_pw, _WEB):
        lambda_rw, S = sheet.run(compactness.tube_web_noncompact_limit, E, F_y), p[f"S_{axis}"]
        if not is_noncompact(member, "web", lambda_w, lambda_rw, _WEB):
            strengths += _slender_webs(member, S, flange, web, is_slender)
        elif member.edition.year >= 2022:
            strengths.append(sheet.run(noncompact_web, M_p, F_y, S, lambda_w, lambda_pw, lambda_rw))
        else:
            ref = member.edition.equation("F7-6")
            strengths.append(sheet.run(noncompact_web_before_2022, M_p, F_y, S, lambda_w, E, ref=ref))

    flexure = Flexure("F7", strengths)
    if axis != section.major_axis:
        return flexure
    if member.edition.year < 2016:
        sheet.state("Not checked", "Lateral-torsional buckling of tubes and boxes, for which AISC 360-10 has no rule.")
        return flexure
    return flexure._replace(lateral=lateral_buckling(member, M_p, p["J"]))


def _slender_flange(member: Member, axis: str, flange: _Wall, case: int) -> float:
    """Return the strength with the flange's effective width (F7.2)."""
    sheet, p, F_y = member.sheet, member.p, member.F_y
    lambda_, t = p[flange.ratio], p[flange.thickness]
    b = sheet.run(flat_width, lambda_, t, symbol="b_f")
    b_e = sheet.run(effective_width if case == _FLANGE else box_effective_width, t, member.E, F_y, lambda_, b)
    depth = p["d"] if axis == "x" else member.tube_width if member.section.shape == "box" else p["B"]
    S_e = sheet.run(effective_modulus, b, b_e, t, depth, p["A_g"], p[f"I_{axis}"])
    return sheet.run(buckling_moment, F_y, S_e, symbol="M_n_FLB", title=noncompact_flange.title, ref="Eq. F7-3")


def _slender_webs(member: Member, S: float, flange: _Wall, web: _Wall, has_slender_flange: bool) -> list[float]:
    """Return the strengths where the webs are slender (F7.3)."""
    sheet, p, year = member.sheet, member.p, member.edition.year
    if year < 2016:
        raise NotCovered("This edition has no rule for a tube or box with slender webs in flexure.", "F7")
    if has_slender_flange and year >= 2022:
        raise NotCovered("This edition has no rule for a box whose webs and flanges are both slender.", "F7.3")
    if holds(p[web.ratio], ">", _SLENDEREST_WEB):
        raise NotCovered(f"Flexure with webs whose h/t is above {_SLENDEREST_WEB} is not covered.", "F7.3")
    a_w = sheet.run(web_ratio, p[web.ratio], p[web.thickness], p[flange.ratio], p[flange.thickness])
    R_pg = sheet.run(slender_web_factor, a_w, p[web.ratio], member.E, member.F_y)
    strengths = [sheet.run(slender_web, R_pg, member.F_y, S)]
    if year < 2022:
        strengths.append(sheet.run(flange_with_slender_web, R_pg, member.E, p[flange.ratio], S))
    return strengths


def lateral_buckling(member: Member, M_p: float, J: float) -> OfLength:
    """Return the strength of a closed section in lateral-torsional buckling, by its unbraced length (F7.4)."""
    sheet, p, E, F_y = member.sheet, member.p, member.E, member.F_y
    r_y, A_g = p["r_y"], p["A_g"]
    L_p = sheet.run(plastic_length, E, r_y, J, A_g, M_p)

    @cache
    def limit() -> float:
        return sheet.run(inelastic_length, E, r_y, J, A_g, F_y, p["S_x"])

    def lateral(L_b: float) -> Lateral | None:
        if not buckles_laterally(member, L_b, L_p, "F7.4"):
            return None
        L_r = limit()

        def inelastic(C_b: float) -> float:
            return sheet.run(inelastic_lateral, C_b, M_p, F_y, p["S_x"], L_b, L_p, L_r, ref="F7.4")

        def elastic(C_b: float) -> float:
            return sheet.run(elastic_lateral, E, C_b, J, A_g, L_b, r_y)

        return inelastic if is_inelastic(member, L_b, L_r, "F7.4") else elastic

    return lateral


def circular(member: Member, axis: str) -> Flexure:
    """Return the limit states of F8."""
    sheet, p, E, F_y, lambda_ = member.sheet, member.p, member.E, member.F_y, member.p["D/t"]
    M_p = sheet.run(plastic_moment, F_y, p[f"Z_{axis}"], symbol=f"M_p{axis}", ref="Eq. F8-1")
    if is_compact(member, "wall", lambda_, sheet.run(compactness.round_compact_limit, E, F_y), _ROUND):
        return Flexure("F8", [M_p])
    S = p[f"S_{axis}"]
    if is_noncompact(member, "wall", lambda_, sheet.run(compactness.round_noncompact_limit, E, F_y), _ROUND):
        return Flexure("F8", [M_p, sheet.run(noncompact_round, E, lambda_, F_y, S)])
    if not sheet.decide(lambda_, "<", sheet.run(round_range, E, F_y), "F8 applies", "F8 does not apply", "F8"):
        raise NotCovered("Flexure of a round wall with D/t of 0.45 E/Fy or more is not covered.", "F8")
    F_cr = sheet.run(slender_round_stress, E, lambda_)
    return Flexure("F8", [M_p, sheet.run(buckling_moment, F_cr, S, symbol="M_n_LB", ref="Eq. F8-3")])
