"""The buckling strength of the member under compression and moment (9.3.2.2).

The clause's two equations are printed term by term, and a term is left out where its moment is zero:

    U_y = n_y + K_y C_my M_y / M_dy + K_LT M_z / M_dz
    U_z = n_z + 0.6 K_y C_my M_y / M_dy + K_z C_mz M_z / M_dz

n is P over the design compressive strength about an axis, and lambda is the non-dimensional slenderness about it. K is
the moment amplification, C_m the equivalent uniform moment factor and M_d the design bending strength. The subscript LT
marks lateral-torsional buckling. A term in M is called u.

The clause's z is the major axis, so y and z change places for a section that is stiffer about y-y. If the section is
as stiff about one axis as about the other, the worse way is taken.
"""

from collections.abc import Mapping
from typing import NamedTuple

from calcdoc.calc.sheet import Sheet
from calcdoc.calc.step import step
from calcdoc.codes.is800.bending.moment_factors import factor_from_diagram
from calcdoc.codes.is800.bending.section_interaction import axial_share, moment_share
from calcdoc.codes.is800.notation import AXES
from calcdoc.codes.is800.required_forces import Moments
from calcdoc.inputs.loads.combinations import ACROSS
from calcdoc.sections.section import Axis
from calcdoc.units.display import without_noise
from calcdoc.units.kinds import Moment, Number

_CLAUSE = "9.3.2.2"


class MemberStrengths(NamedTuple):
    """A member's strengths, by the axes of the keys."""

    P_d: Mapping[str, float]
    lambda_: Mapping[str, float]
    M_d: Mapping[str, float]  # with lateral-torsional buckling
    lambda_LT: float | None
    C_m: Mapping[str, float]  # by "x", "y" and "LT"; absent where it follows from the end moments
    major: Axis | None  # None where the two axes are alike


@step("Moment amplification", ref=_CLAUSE)
def amplification(lambda_: Number, n: Number) -> Number:
    K = min(1 + (lambda_ - 0.2) * n, 1 + 0.8 * n)
    return K


@step("Factor for lateral-torsional buckling", ref=_CLAUSE)
def lateral_factor(lambda_LT: Number, n_y: Number, C_mLT: Number) -> Number:
    K_LT = 1 - 0.1 * min(lambda_LT, 1) * n_y / (C_mLT - 0.25)
    return K_LT


@step("Amplified share of the bending strength", ref=_CLAUSE)
def amplified_share(K: Number, C_m: Number, M: Moment, M_d: Moment) -> Number:
    u = K * C_m * M / M_d
    return u


@step("Share of the strength in lateral-torsional buckling", ref=_CLAUSE)
def lateral_share(K_LT: Number, M: Moment, M_d: Moment) -> Number:
    u_LT = K_LT * M / M_d
    return u_LT


def member_ratios(sheet: Sheet, strengths: MemberStrengths, P: float, moments: Mapping[str, Moments]) -> list[float]:
    """Return U_y and U_z. P must be below the design compressive strength about both axes."""
    major: str | None = strengths.major
    if major is None:
        trial = sheet.scratch()
        major = max("xy", key=lambda axis: without_noise(max(_left_sides(trial, strengths, P, moments, axis))))
    if major == "y":
        why = "is the stiffer" if strengths.major else "is as stiff as z-z, and is the worse choice of major axis"
        sheet.note(f"The axis y-y {why}, so y and z change places in the clause's equations.", _CLAUSE)
    return _left_sides(sheet, strengths, P, moments, major)


def _left_sides(
    sheet: Sheet, strengths: MemberStrengths, P: float, moments: Mapping[str, Moments], major: str
) -> list[float]:
    minor = ACROSS[major]
    n = {axis: sheet.run(axial_share, P, strengths.P_d[axis], symbol=f"n_{AXES[axis]}") for axis in "xy"}
    terms = {axis: [(1.0, n[axis])] for axis in "xy"}
    if minor in moments:
        _, u = _amplified_term(sheet, strengths, moments[minor], minor, n[minor])
        terms[minor].append((1.0, u))
        terms[major].append((0.6, u))
    if major in moments:
        C_m, u = _amplified_term(sheet, strengths, moments[major], major, n[major])
        terms[major].append((1.0, u))
        terms[minor].append((1.0, _lateral_term(sheet, strengths, moments[major], major, n[minor], C_m)))
    return [
        sheet.total("U_y", "Buckling about y-y", terms["y"], _CLAUSE),
        sheet.total("U_z", "Buckling about z-z", terms["x"], _CLAUSE),
    ]


def _amplified_term(
    sheet: Sheet, strengths: MemberStrengths, moments: Moments, axis: str, n: float
) -> tuple[float, float]:
    """Return C_m and u about this axis."""
    letter = AXES[axis]
    C_m = strengths.C_m.get(axis) or factor_from_diagram(sheet, moments, axis, f"C_m{letter}")
    # The clause's K_y and K_z are not the length factors, so they are printed with a prime.
    K = sheet.run(amplification, strengths.lambda_[axis], n, symbol=f"K_{letter}_prime")
    return C_m, sheet.run(amplified_share, K, C_m, moments.greatest, strengths.M_d[axis], symbol=f"u_{letter}")


def _lateral_term(
    sheet: Sheet, strengths: MemberStrengths, moments: Moments, major: str, n_minor: float, C_m: float
) -> float:
    """Return u_LT. K_LT has its greatest value, 1, unless the member can buckle laterally in bending about z-z."""
    M, M_d = moments.greatest, strengths.M_d[major]
    if strengths.lambda_LT is None or major == "y":
        return sheet.run(moment_share, M, M_d, symbol="u_LT", ref=_CLAUSE)
    if "LT" in strengths.C_m:
        C_m = strengths.C_m["LT"]
    elif "x" in strengths.C_m:
        C_m = factor_from_diagram(sheet, moments, "x", "C_mLT")
    K_LT = sheet.run(lateral_factor, strengths.lambda_LT, n_minor, C_m)
    return sheet.run(lateral_share, K_LT, M, M_d)
