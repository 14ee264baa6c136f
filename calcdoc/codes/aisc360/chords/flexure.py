"""The flexural strengths of a built-up member.

About an axis that lies between the components, the moment is a couple of chord forces, h apart. About an axis that
passes through them, the n components share it. a is the spacing of their connections, and r_i the least radius of
gyration of one. L_o is the length over which a chord can buckle out of the plane of bending, and L_b that for
lateral-torsional buckling. A subscript 1 marks a property of one component.
"""

from collections.abc import Collection
from dataclasses import replace
from functools import partial
from math import isclose, pi, sqrt

from calcdoc.calc.step import retyped, step
from calcdoc.codes.aisc360.bending import flexure, tubes
from calcdoc.codes.aisc360.bending.limit_states import OWN_RULE, Flexure, Lateral, OfLength
from calcdoc.codes.aisc360.bending.member_flexure import MemberFlexure
from calcdoc.codes.aisc360.built_up.battens import flexible_slenderness
from calcdoc.codes.aisc360.built_up.connectors import component_slenderness, require_no_slip
from calcdoc.codes.aisc360.built_up.joining import modified_slenderness, shear_stiffness, spacing
from calcdoc.codes.aisc360.built_up.parts import buckling_strength
from calcdoc.codes.aisc360.chords.closed import closed_constant
from calcdoc.codes.aisc360.effective_length import Bracing, effective_length
from calcdoc.codes.aisc360.elements import UNSTIFFENED, slender_elements
from calcdoc.codes.aisc360.member import Member, NotCovered
from calcdoc.codes.aisc360.memory import once
from calcdoc.codes.aisc360.method import BENDING, available_strength
from calcdoc.codes.common.length import slenderness_ratio
from calcdoc.codes.common.statics.diagram import STATICS
from calcdoc.codes.common.statics.segments import between_braces
from calcdoc.inputs.loads.combinations import ACROSS
from calcdoc.sections.section import BuiltUp
from calcdoc.units.kinds import FORCE, MOMENT, NUMBER, SPAN, Force, Inertia, Length, Modulus, Moment, Number, Stress

_LATERAL = "Lateral-torsional buckling of the whole member"
# Multiples of the yield stress that F6 allows at the tip of a flange, at the limits of Table B4.1a and B4.1b.
_NONSLENDER_TIP, _SLENDER_TIP = 1.3, 0.7


@step("Strength of all the components", ref=STATICS)
def of_all(n: Number, R_1: Force) -> Force:
    R = n * R_1
    return R


@step(
    "Moment at which the chords in compression buckle",
    ref=STATICS,
    why="Half of the section pushes and half pulls. The half in compression is the weaker.",
)
def chord_couple(P_nch: Force, h: Length) -> Moment:
    M_nch = P_nch / 2 * h
    return M_nch


@step(
    "Limit on the stress at the outer fiber",
    ref=OWN_RULE,
    why="Where the chords are close together, their outer edges are strained much more than their centroids.",
)
def outer_fiber(k_t: Number, F_y: Stress, I: Inertia, B: Length) -> Moment:
    M_nf = k_t * F_y * I / (B / 2)
    return M_nf


@step("Strength of a chord in bending between its connections", ref=OWN_RULE)
def local_strength(k_t: Number, F_y: Stress, S_1: Modulus) -> Moment:
    M_nl = min(k_t, 1) * F_y * S_1
    return M_nl


@step("Limiting slenderness for yielding", ref="Eq. F2-5")
def plastic_slenderness(E: Stress, F_y: Stress) -> Number:
    lambda_pb = 1.76 * sqrt(E / F_y)
    return lambda_pb


@step("Limiting slenderness for inelastic buckling", ref="Eq. F2-6, $J$ = 0")
def inelastic_slenderness(E: Stress, F_y: Stress) -> Number:
    lambda_rb = pi * sqrt(E / (0.7 * F_y))
    return lambda_rb


@step(_LATERAL, ref="Eq. F2-2")
def inelastic_lateral(
    C_b: Number, n: Number, M_p: Moment, F_y: Stress, S_1: Modulus, lambda_: Number, lambda_p: Number, lambda_r: Number
) -> Moment:
    M_nw = C_b * n * (M_p - (M_p - 0.7 * F_y * S_1) * ((lambda_ - lambda_p) / (lambda_r - lambda_p)))
    return M_nw


@step(_LATERAL, ref="Eq. F2-4, $J$ = 0")
def elastic_lateral(C_b: Number, n: Number, E: Stress, S_1: Modulus, lambda_: Number) -> Moment:
    M_nw = C_b * pi**2 * E / lambda_**2 * n * S_1
    return M_nw


def parts_of(member: Member) -> BuiltUp:
    assert member.section.built_up is not None
    return member.section.built_up


def component_of(member: Member) -> Member:
    return replace(member, section=parts_of(member).component, p=member.p.component)


def require_joining(member: Member) -> None:
    """Raise `NotCovered` unless the components are joined in a way that is covered."""
    column = member.column
    if not (column.connectors or column.lacing or column.battens):
        raise NotCovered("Nothing joins the components", "E6", "give connectors, lacing or battens.")
    modified_slenderness(member.scratch(), {"x": 1.0, "y": 1.0})


class ChordFlexure(MemberFlexure):
    def __init__(self, member: Member, bracing: dict[str, Bracing], loaded: Collection[str], doubt: str) -> None:
        super().__init__(member, bracing, loaded, doubt)
        self.holes = None  # those of the chords have their own check

    @once
    def limit_states(self, axis: str, side: int = 0) -> Flexure:
        require_joining(self.member)
        return (
            _as_couple(self.member, axis) if axis in parts_of(self.member).sheared_axes else _shared(self.member, axis)
        )


@once
def _tip_factor(member: Member) -> float:
    is_slender = any(each.case in UNSTIFFENED for each in slender_elements(member.scratch()))
    source = "an outstand is slender" if is_slender else "no outstand is slender"
    k_t = _SLENDER_TIP if is_slender else _NONSLENDER_TIP
    return member.inputs.add("Stress allowed at a tip, over the yield stress", "k_t", k_t, NUMBER, source)


@once
def strength_in_a_bay(member: Member, axis: str) -> float:
    """Return the available strength of one chord in bending about its own axis, between its connections."""
    sheet = member.sheet
    M_n = sheet.run(local_strength, _tip_factor(member), member.F_y, member.p[f"S_1{axis}"], symbol=f"M_nl{axis}")
    return available_strength(sheet, member.method, M_n, MOMENT, BENDING, "flexural")


def _as_couple(member: Member, axis: str) -> Flexure:
    sheet, p, other = member.sheet, member.p, ACROSS[axis]
    require_no_slip(member)
    sheet.note(
        "The moment is carried as a couple of forces in the chords. Those in compression can buckle between their "
        "connections, or out of the plane of bending, where no help is taken from the chords in tension."
    )
    title = "Slenderness of a chord, out of the plane"
    sideways = sheet.run(slenderness_ratio, _sideways_length(member, axis), p[f"r_{other}"], title=title, ref="E2")
    if S_v := shear_stiffness(member, other):
        sideways = sheet.run(flexible_slenderness, sideways, member.E, p["A_g"], S_v, symbol=f"lambda_v{other}")
    between = component_slenderness(member, spacing(member))
    ratio = sheet.greatest(f"lambda_ch{axis}", "Governing slenderness of a chord", [between, sideways])
    sheet.note("The strength of all the chords together at this slenderness follows.")
    M_nch = sheet.run(
        chord_couple, buckling_strength(member, ratio, f"ch{axis}"), p[f"h_{axis}"], symbol=f"M_nch{axis}"
    )
    overall = "B" if axis == "y" else "d_o" if "d_o" in member.section else "d"
    M_nf = sheet.run(outer_fiber, _tip_factor(member), member.F_y, p[f"I_{axis}"], p[overall], symbol=f"M_nf{axis}")
    return Flexure("E3, by chord forces", [M_nch, M_nf])


def _sideways_length(member: Member, axis: str) -> float:
    """Return the length between points at which the member is held both sideways and against twist."""
    sheet, column, other = member.sheet, member.column, ACROSS[axis]
    if axis == "x" and column.braces:
        L, source = max(each.length for each in between_braces(column)), "the longest between braces"
    elif axis == "x" and column.Lb is not None:
        L, source = column.Lb, "$L_b$"
    else:
        L, source = (
            max(column.unbraced_length(other), column.Lz or column.length),
            f"the greater of $L_{other}$ and $L_z$",
        )
    L_s = member.inputs.add(f"Unbraced length of a chord, bending about {axis}", f"L_o{axis}", L, SPAN, source)
    if not (column.plane(other).may_be_free and isclose(L, column.length, rel_tol=1e-3)):
        return L_s
    title = "Effective length of a chord whose top is free"
    return sheet.run(effective_length, sheet.constant("", 2), L_s, symbol=f"L_co{axis}", title=title)


def _shared(member: Member, axis: str) -> Flexure:
    sheet, n = member.sheet, member.sheet.constant("", parts_of(member).count)
    sheet.note("The components share the moment equally. The limit states below are those of one component.", "F13.4")
    own = flexure.limit_states(component_of(member), axis)

    def of_both(M_n: float, symbol: str) -> float:
        return sheet.run(retyped(of_all, FORCE, MOMENT), n, M_n, symbol=symbol)

    def alone(L_b: float) -> Lateral | None:
        assert own.lateral
        lateral = own.lateral(L_b)
        return lateral and (lambda C_b: of_both(lateral(C_b), "M_nw"))

    strengths, clause = list(own.strengths), own.clause
    whole: OfLength | None = alone if own.lateral else None
    if own.lateral and (J_c := closed_constant(member)):
        whole, clause = tubes.lateral_buckling(member, of_both(own.strengths[0], "M_pw"), J_c), f"{clause}, F7.4"
    elif own.lateral and member.column.connectors:
        sheet.note("In lateral-torsional buckling each component is taken to act alone, which is on the safe side.")
    elif own.lateral:
        sheet.note("Each component is braced where it is joined to the other.")
        between = own.lateral(spacing(member))
        strengths += [between(sheet.constant("", 1.0))] if between else []
        whole = partial(_whole_lateral, member, own.strengths[0])
    least = sheet.least(f"M_n1{axis}", "Nominal strength of one component", strengths, own.clause)
    return Flexure(clause, [of_both(least, f"M_ns{axis}")], whole)


def _whole_lateral(member: Member, M_p: float, L_b: float) -> Lateral | None:
    """The lacing or battens close the section, but its stiffness in twist is not counted on."""
    sheet, p, E, F_y, S_v = member.sheet, member.p, member.E, member.F_y, shear_stiffness(member, "y")
    assert S_v
    if not L_b:
        return None
    sheet.note(
        "The whole member is checked as an I-shape with no stiffness in twist, and with its own radius of gyration "
        "for that of the flange. Both are on the safe side.",
        OWN_RULE,
    )
    plain = sheet.run(slenderness_ratio, L_b, p["r_y"], title="Slenderness between braces", ref="F2.2")
    ratio, n = sheet.run(flexible_slenderness, plain, E, p["A_g"], S_v, symbol="lambda_vb"), sheet.constant("", 2)
    lambda_p = sheet.run(plastic_slenderness, E, F_y)
    if not sheet.decide(
        ratio, ">", lambda_p, "the member can buckle laterally", "it does not buckle laterally", "F2.2"
    ):
        return None
    lambda_r = sheet.run(inelastic_slenderness, E, F_y)
    if sheet.decide(ratio, "<=", lambda_r, "that buckling is inelastic", "that buckling is elastic", "F2.2"):
        return lambda C_b: sheet.run(inelastic_lateral, C_b, n, M_p, F_y, p["S_1x"], ratio, lambda_p, lambda_r)
    return lambda C_b: sheet.run(elastic_lateral, C_b, n, E, p["S_1x"], ratio)
