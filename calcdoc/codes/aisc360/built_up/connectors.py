"""Modified slenderness (E6.1), and the components between their connectors (E6.2).

lambda_o is the slenderness of the member acting as a unit, and lambda_m its modified slenderness. a is the spacing of
the connectors, r_i the least radius of gyration of a component, lambda_i = a/r_i, and K_i the factor for the
arrangement. S_v is the shear stiffness that lowers the buckling load as much as the modification does.
"""

from collections.abc import Callable
from math import pi, sqrt

from calcdoc.calc.step import step
from calcdoc.codes.aisc360.built_up.parts import strut_strength
from calcdoc.codes.aisc360.flexural_buckling import AxialStrength
from calcdoc.codes.aisc360.member import Member, NotCovered
from calcdoc.codes.aisc360.memory import once
from calcdoc.codes.common.chords import axial_part
from calcdoc.codes.common.length import slenderness_ratio
from calcdoc.sections.section import BuiltUp
from calcdoc.units.kinds import FORCE, LENGTH, NUMBER, SPAN, Area, Force, Inertia, Length, Number, Span, Stress

_K_I = {"angles back to back": 0.50, "channels back to back": 0.75}
_K_I_OTHERS = 0.86
_RIGID_UP_TO = 40  # of a/r_i (Eq. E6-2a)
ChordForce = Callable[[], tuple[float | None, str | None]]  # prints the greatest force in a chord; with its combination


@step(
    "Modified slenderness",
    ref="Eq. E6-1",
    why="Snug-tight bolts let the components slip, so the member is less stiff than its whole section suggests.",
)
def snug_tight(lambda_o: Number, lambda_i: Number) -> Number:
    lambda_m = sqrt(lambda_o**2 + lambda_i**2)
    return lambda_m


@step(
    "Modified slenderness",
    ref="Eq. E6-2b",
    why="Welds and pretensioned bolts do not slip, but each component still bends between them, which costs "
    "some stiffness.",
)
def slip_free(lambda_o: Number, K_i: Number, a: Span, r_i: Length) -> Number:
    lambda_m = sqrt(lambda_o**2 + (K_i * a / r_i) ** 2)
    return lambda_m


@step("Separation ratio, $h/2r_{ib}$", ref="AISC 360-05 E6.1")
def separation_ratio(h: Length, I_1: Inertia, A_1: Area) -> Number:
    alpha_s = h / (2 * sqrt(I_1 / A_1))
    return alpha_s


@step("Modified slenderness, by the older rule", ref="AISC 360-05 Eq. E6-2")
def slip_free_2005(lambda_o: Number, alpha_s: Number, a: Span, h: Length) -> Number:
    lambda_m = sqrt(lambda_o**2 + 0.82 * alpha_s**2 / (1 + alpha_s**2) * (2 * alpha_s * a / h) ** 2)
    return lambda_m


@step(
    "Largest spacing, by the three-quarters rule",
    ref="E6.2",
    why="The margin keeps a component's buckling apart from the member's, as the two together are worse than either.",
)
def largest_spacing(r_i: Length, lambda_o: Number) -> Length:
    a_max = 0.75 * r_i * lambda_o
    return a_max


@step(
    "Shear stiffness that the modified slenderness implies",
    ref="From E6.1",
    why="With this stiffness in shear, the member has the elastic buckling load of its modified slenderness.",
)
def implied_stiffness(E: Stress, A_g: Area, K_i: Number, a: Span, r_i: Length) -> Force:
    S_v = pi**2 * E * A_g / (K_i * a / r_i) ** 2
    return S_v


def require_no_slip(member: Member) -> None:
    """Raise `NotCovered` if the components can slip, and so cannot carry a moment across their joining together."""
    if (keys := member.column.connectors) and keys.type == "snug-tight":
        reason = "Snug-tight connectors can slip, so the components do not carry this moment as one section"
        raise NotCovered(reason, "E6", "weld them, or pretension their bolts.")


@once
def given_spacing(member: Member) -> float:
    keys = member.column.connectors
    assert keys is not None
    return member.inputs.add("Connector spacing", "a", keys.spacing, SPAN, keys.type)


@once
def _connector_factor(member: Member, arrangement: str) -> float:
    return member.inputs.add("Connector factor", "K_i", _K_I.get(arrangement, _K_I_OTHERS), NUMBER, "E6.1")


def stiffness(member: Member, parts: BuiltUp, fastening: str) -> float:
    K_i = member.sheet.constant("", 1) if fastening == "snug-tight" else _connector_factor(member, parts.arrangement)
    return member.sheet.run(implied_stiffness, member.E, member.p["A_g"], K_i, given_spacing(member), member.p["r_i"])


@once
def component_slenderness(member: Member, a: float) -> float:
    return member.sheet.run(slenderness_ratio, a, member.p["r_i"], title="Slenderness of a component", ref="E6.1")


def modified_slenderness(
    member: Member, parts: BuiltUp, ratios: dict[str, float], a: float, fastening: str
) -> dict[str, float]:
    """Return the modified slenderness about each of the axes in `ratios`."""
    sheet, p, component = member.sheet, member.p, component_slenderness(member, a)
    symbols = {axis: f"({member.edition.length}/r)_m{axis}" for axis in ratios}
    if fastening == "snug-tight":
        return {axis: sheet.run(snug_tight, ratios[axis], component, symbol=symbols[axis]) for axis in ratios}
    limit, modified = sheet.constant("", _RIGID_UP_TO), dict(ratios)
    if not sheet.decide(
        component, "<=", limit, "the slenderness is not modified", "the slenderness is modified", "E6.1"
    ):
        K_i = _connector_factor(member, parts.arrangement)
        for axis, ratio in ratios.items():
            modified[axis] = sheet.run(slip_free, ratio, K_i, a, p["r_i"], symbol=symbols[axis])
    if member.edition.may_keep_2005_slenderness:
        sheet.note("This clause may keep the rule of AISC 360-05, so the greater is taken.", "NSCP 2015 505.6")
        for axis, ratio in ratios.items():
            alpha = sheet.run(separation_ratio, p[f"h_{axis}"], p[f"I_1{axis}"], p["A_1"], symbol=f"alpha_s{axis}")
            older = sheet.run(slip_free_2005, ratio, alpha, a, p[f"h_{axis}"], symbol=f"lambda_05{axis}")
            modified[axis] = sheet.greatest(f"lambda_g{axis}", "Governing slenderness", [modified[axis], older])
    return modified


def check_components(
    member: Member,
    strength: AxialStrength,
    a: float,
    P_r: float | None,
    combination: str | None,
    bent: ChordForce | None,
) -> float:
    """Check the spacing and one component between its connectors. Return that component's available strength."""
    sheet, cite, parts = member.sheet, member.edition.cite, member.section.built_up
    assert parts is not None
    whole = sheet.greatest("lambda_o", "Governing slenderness, unmodified", list(strength.slenderness.values()), "E6.2")
    a_max = sheet.run(largest_spacing, member.p["r_i"], whole)
    sheet.check("connector_spacing", "Connector spacing", a, a_max, LENGTH, cite("E6.2"), role="limit")
    if "E7" in strength.clauses:
        sheet.note("This is flexural buckling alone; local buckling is in the check of the whole member.")
    P_c1 = strut_strength(member, component_slenderness(member, a), member.p["A_1"], "1")
    if bent:
        P_1, combination = bent()
    else:
        P_1 = None if P_r is None else sheet.run(axial_part, P_r, sheet.constant("", parts.count))
    sheet.check("component", "One component", P_1, P_c1, FORCE, cite("E3"), combination)
    return P_c1
