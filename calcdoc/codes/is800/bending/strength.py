"""The design bending strength, of the section (8.2.1.2) and against lateral-torsional buckling (8.2.2).

M_d is the design bending strength, and Z_p and Z_e are the plastic and elastic section moduli. M_cr is the elastic
critical moment over the length L_LT, and c_1 is the factor for the moment's gradient. I_t and I_w are the torsion and
warping constants. lambda_LT, alpha_LT and chi_LT are the slenderness, the imperfection factor and the reduction factor.

`plastic` is true for a plastic or compact section, and false for a semi-compact one.
"""

from math import pi, sqrt
from typing import NamedTuple

from calcdoc.calc.record.tags import Tag
from calcdoc.calc.references import OWN_RULE
from calcdoc.calc.sheet import Sheet, holds
from calcdoc.calc.step import Step, step
from calcdoc.codes.is800.bending.gradient import greatest_factor, shows_a_diagram
from calcdoc.codes.is800.buckling_curve import reduction
from calcdoc.codes.is800.effective_length import Bracing
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import AXES, axis_name
from calcdoc.codes.is800.required_forces import RequiredForces
from calcdoc.inputs.loads.combinations import Combination
from calcdoc.units.kinds import NUMBER, SPAN, Force, Inertia, Length, Modulus, Moment, Number, Span, Stress, Warping

_ALPHA_LT = {"rolled": 0.21, "welded": 0.49}  # 8.2.2
_HOLLOW = ("box", "round", "welded box")


class Lateral(NamedTuple):
    """The major-axis strength of the member."""

    M_d: float
    lambda_LT: float | None  # None where the member cannot buckle laterally
    L_LT: float


class BendingStrengths(NamedTuple):
    """The design bending strengths, by the axes about which the member is bent, under the moments that govern."""

    plastic: bool
    of_section: dict[str, float]
    of_member: dict[str, float]
    lateral: Lateral | None  # None where there is no major-axis moment
    buckling: "LateralBuckling | None" = None  # gives `lateral` in any combination


@step("Bending strength of the section", ref="8.2.1.2")
def plastic_strength(Z_p: Modulus, Z_e: Modulus, f_y: Stress, gamma_m0: Number) -> Moment:
    M_d = min(Z_p, 1.2 * Z_e) * f_y / gamma_m0
    return M_d


@step("Bending strength of the section", ref="8.2.1.2")
def elastic_strength(Z_e: Modulus, f_y: Stress, gamma_m0: Number) -> Moment:
    M_d = Z_e * f_y / gamma_m0
    return M_d


@step("Shear modulus", ref="2.2.4.1")
def shear_modulus(E: Stress) -> Stress:
    G = E / (2 * (1 + 0.3))
    return G


@step("Second moment of area, less the effect of shear on the slenderness")
def softened_inertia(I_y: Inertia, factor: Number) -> Inertia:
    I_ye = I_y / factor**2
    return I_ye


@step(
    "Torsion constant of the joined pair",
    ref=OWN_RULE,
    why="The two webs and the two planes of lacing or battens form a box, whose walls all deform in shear.",
)
def joined_torsion_constant(d: Length, G: Stress, S_v: Force, h: Length, t_w: Length) -> Inertia:
    I_tj = d**2 / (G / S_v + d / (2 * h**2 * t_w))
    return I_tj


@step("Warping constant of the pair", ref="E-1.2")
def pair_warping_constant(I_z: Inertia, h: Length) -> Warping:
    I_wy = I_z * h**2 / 4
    return I_wy


@step("Elastic critical moment", ref="8.2.2.1")
def critical_moment(E: Stress, G: Stress, I_y: Inertia, I_t: Inertia, I_w: Warping, L_LT: Span) -> Moment:
    M_cr = sqrt(pi**2 * E * I_y / L_LT**2 * (G * I_t + pi**2 * E * I_w / L_LT**2))
    return M_cr


@step("Elastic critical moment, with the moment's gradient", ref="E-1.2")
def graded_moment(c_1: Number, M_cr: Moment) -> Moment:
    M_cr1 = c_1 * M_cr
    return M_cr1


@step("Non-dimensional slenderness", ref="8.2.2")
def plastic_slenderness(Z_p: Modulus, Z_e: Modulus, f_y: Stress, M_cr: Moment) -> Number:
    lambda_LT = sqrt(min(Z_p, 1.2 * Z_e) * f_y / M_cr)
    return lambda_LT


@step("Non-dimensional slenderness", ref="8.2.2")
def elastic_slenderness(Z_e: Modulus, f_y: Stress, M_cr: Moment) -> Number:
    lambda_LT = sqrt(Z_e * f_y / M_cr)
    return lambda_LT


@step("Bending strength of the member", ref="8.2.2")
def buckling_strength(chi_LT: Number, Z: Modulus, f_y: Stress, gamma_m0: Number, M_d: Moment) -> Moment:
    M_dz_LT = min(chi_LT * Z * f_y / gamma_m0, M_d)
    return M_dz_LT


def section_strength(member: Member, axis: str, plastic: bool) -> float:
    sheet, p, f_y, gamma_m0 = member.sheet, member.p, member.f_y, member.gamma_m0
    symbol, title = f"M_d{AXES[axis]}", f"Bending strength of the section, {axis_name(axis)}"
    if plastic:
        Z_p, Z_e = p[f"Z_{axis}"], p[f"S_{axis}"]
        return sheet.run(plastic_strength, Z_p, Z_e, f_y, gamma_m0, symbol=symbol, title=title)
    Z_e = p[f"S_{axis}"]
    return sheet.run(elastic_strength, Z_e, f_y, gamma_m0, symbol=symbol, title=title)


class LateralBuckling:
    """The major-axis strength of the member. It differs between combinations only where c_1 is given."""

    def __init__(
        self,
        member: Member,
        M_d: float,
        plastic: bool,
        minor: Bracing,
        braced: float | None,
        has_unknown_load: bool,
        increase: Step | None = None,
    ) -> None:
        """`M_d` is the section's strength. `braced` is the length between braces, where they were given by height."""
        sheet, p, column = member.sheet, member.p, member.column
        self._member, self._M_d, self._plastic, self._has_unknown_load = member, M_d, plastic, has_unknown_load
        self._found: dict[tuple[Sheet, float], Lateral] = {}
        self._M_cr = self._given = None
        if member.section.shape in _HOLLOW:
            sheet.note("A hollow section needs no check for lateral-torsional buckling.", "8.2.2")
            self._L_LT = column.Lb or column.length
        elif column.Lb == 0 or braced == 0:
            sheet.note("The member is held throughout against lateral-torsional buckling, as given.", "8.2.1")
            self._L_LT = column.length
        else:
            self._L_LT = _unbraced_length(member, minor, braced)
            G = sheet.run(shear_modulus, member.E)
            I_y, I_t, I_w = p["I_y"], p["J"], p["C_w"]
            if member.section.built_up:
                sheet.note("$I_t$ and $I_w$ take no stiffness from the joining, which is on the safe side.")
            _state_torsion_constant(member)
            if increase:
                factor = sheet.constant("", increase(1.0))
                I_y = sheet.run(softened_inertia, I_y, factor, ref=increase.reference)
            self._M_cr = sheet.run(critical_moment, member.E, G, I_y, I_t, I_w, self._L_LT)
            if column.Cb:
                self._given = member.inputs.add("Moment gradient factor", "c_1g", column.Cb, NUMBER)
            else:
                sheet.state("Assumptions", "$M_{cr}$ is that for a uniform moment, by the exact expression of 8.2.2.1.")

    def under(self, required: RequiredForces, combination: Combination) -> Lateral:
        """Return the strength in this combination. It is printed once for each value of c_1."""
        sheet, M_cr = required.sheet, self._M_cr
        if M_cr is None:
            return Lateral(self._M_d, None, self._L_LT)
        key = sheet, self._gradient(required.trial, combination) if self._given else 1.0
        if key not in self._found:
            if self._given:
                M_cr = sheet.run(graded_moment, self._gradient(required, combination), M_cr)
            self._found[key] = Lateral(*_reduced(sheet, self._member, "x", self._M_d, self._plastic, M_cr), self._L_LT)
        return self._found[key]

    def warn_if_lowered(self, required: RequiredForces, combination: Combination) -> None:
        if self._given and (c_1 := self._gradient(required.trial, combination)) < 0.99 * self._given:
            sheet = self._member.sheet
            name, taken = combination.name, sheet.show(c_1)
            sheet.warn(f"The moment gradient factor as given does not suit {name}, where {taken} is taken.")

    def _gradient(self, required: RequiredForces, combination: Combination) -> float:
        assert self._given
        sheet = required.sheet
        if not shows_a_diagram(required.loading):
            return self._given
        if self._has_unknown_load:
            sheet.note("The load between the ends is not known, so $c_1$ = 1.", "E-1.2")
            return sheet.constant("c_1", 1.0)
        most = greatest_factor(sheet, required.moments(combination, "x").diagram, self._L_LT)
        return sheet.least("c_1", "Moment gradient factor", [self._given, most], "E-1.2")


def strength_about_y(member: Member, M_d: float, plastic: bool, across: Bracing, S_v: float | None = None) -> float:
    """Return the member's strength about y-y.

    `M_d` is the section's, and `across` the bracing about z-z. `S_v` is the stiffness of a pair's lacing or battens.
    """
    sheet, p = member.sheet, member.p
    if member.section.major_axis == "x" or member.section.shape in _HOLLOW:
        return M_d
    sheet.note("y-y is the major axis, so the member can buckle laterally. The moment is taken as uniform.", "8.2.2")
    longest = max(member.column.length, across.K * across.L)
    L = member.inputs.add("Length for lateral buckling, y-y", "L_LTy", longest, SPAN, "the greater of $L$ and $KL_z$")
    G = sheet.run(shear_modulus, member.E)
    if S_v:
        I_t = sheet.run(joined_torsion_constant, p["d"], G, S_v, p["h_y"], p["t_w"])
        I_w = sheet.run(pair_warping_constant, p["I_x"], p["h_y"])
    else:
        _state_torsion_constant(member)
        I_t, I_w = p["J"], p["C_w"]
    M_cr = sheet.run(critical_moment, member.E, G, p["I_x"], I_t, I_w, L, symbol="M_cry")
    return _reduced(sheet, member, "y", M_d, plastic, M_cr)[0]


def _reduced(sheet: Sheet, member: Member, axis: str, M_d: float, plastic: bool, M_cr: float) -> tuple[float, float]:
    """Return the strength in lateral-torsional buckling, and lambda_LT."""
    p, mark = member.p, "LT" if axis == "x" else "LTy"
    if plastic:
        Z = p[f"Z_{axis}"]
        lambda_LT = sheet.run(plastic_slenderness, Z, p[f"S_{axis}"], member.f_y, M_cr, symbol=f"lambda_{mark}")
    else:
        Z = p[f"S_{axis}"]
        lambda_LT = sheet.run(elastic_slenderness, Z, member.f_y, M_cr, symbol=f"lambda_{mark}")
    stocky, slender = "the section's strength holds", "lateral-torsional buckling lowers the strength"
    if sheet.decide(lambda_LT, "<", sheet.constant("", 0.4), stocky, slender, "8.2.2"):
        return M_d, lambda_LT
    alpha_LT = sheet.constant("alpha_LT", _ALPHA_LT["welded" if member.section.welded else "rolled"])
    chi_LT = reduction(sheet, alpha_LT, lambda_LT, mark, "8.2.2")
    symbol = f"M_d{AXES[axis]}_LT"
    return sheet.run(buckling_strength, chi_LT, Z, member.f_y, member.gamma_m0, M_d, symbol=symbol), lambda_LT


def _state_torsion_constant(member: Member) -> None:
    section = member.section
    part = section.built_up.component if section.built_up else section
    if "J" not in part.rules or part.shape == "plated I":
        member.sheet.note(
            "Where the rolled shape has a tabulated $I_t$, that is used, in place of the clause's sum.", "8.2.2.1"
        )
        member.sheet.state(
            "Codes and method",
            "A departure from 8.2.2.1: $M_{cr}$ uses a rolled shape's tabulated $I_t$, where it has one. That counts "
            "the fillets and the taper, so it is usually above the clause's sum of $b t^3/3$, and gives more strength.",
        )


def _unbraced_length(member: Member, minor: Bracing, braced: float | None) -> float:
    column, meaning = member.column, "Length for lateral-torsional buckling"
    if column.Lb:
        return member.inputs.add(meaning, "L_LT", column.Lb, SPAN)
    if braced and column.floors and minor.sway:  # the overhang's length for sway stands for its length for twist
        return member.inputs.add(meaning, "L_LT", max(braced, minor.K * minor.L), SPAN, "the longest span, or $KL_y$")
    if braced and not (minor.sway or holds(minor.L, ">", column.length)):
        return member.inputs.add(meaning, "L_LT", braced, SPAN, "the longest between braces")
    if holds(minor.K * minor.L, ">", column.length):
        member.sheet.state("Assumptions", "Where $KL_y$ is above the member's length, $L_{LT}$ is taken as $KL_y$.")
        return member.inputs.add(meaning, "L_LT", minor.K * minor.L, SPAN, "as $KL_y$")
    member.sheet.state("Assumptions", "$L_{LT}$ is the member's length: its ends are held against twist.")
    return member.inputs.add(meaning, "L_LT", column.length, SPAN, tag=Tag.ASSUMED)
