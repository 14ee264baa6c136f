"""The design strength in tension (6.2, 6.3).

T is the factored tension. T_dg is the strength in yielding of the gross area A_g, and T_dn is that in rupture of the
net area A_n. U is the shear lag factor. gamma_m0 and gamma_m1 are the partial safety factors.
"""

from dataclasses import dataclass
from functools import cached_property

from calcdoc.calc.record.tags import Tag
from calcdoc.calc.sheet import Doubt, holds
from calcdoc.calc.step import step
from calcdoc.codes.common.forces import pull
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.tension import assume_whole_section, flag_rupture, given_net_area, missing_tensile_strength
from calcdoc.codes.is800.fasteners.bolts import standard_hole
from calcdoc.codes.is800.keys import NetSection
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import cite
from calcdoc.codes.is800.shear_lag import one_leg_strength
from calcdoc.inputs.loads.combinations import Combination
from calcdoc.support.errors import Refusal
from calcdoc.units.kinds import FORCE, LENGTH, MM, MPA, NUMBER, STRESS, Area, Force, Length, Number, Stress

# Up to this yield stress, the grades of IS 2062 have fu of 1.4 fy or more, so a whole section yields first.
_MILD = 350 * MPA
_LARGE_BOLT = 24 * MM  # tried where the bolts that join the components have no size


@step("Yielding of the gross section", ref="6.2")
def yield_strength(A_g: Area, f_y: Stress, gamma_m0: Number) -> Force:
    T_dg = A_g * f_y / gamma_m0
    return T_dg


@step("Rupture of the net section", ref="6.3.1")
def rupture_strength(A_n: Area, f_u: Stress, gamma_m1: Number) -> Force:
    T_dn = 0.9 * A_n * f_u / gamma_m1
    return T_dn


@step("Net area, at the bolts that join the components", ref="6.3.1")
def area_less_holes(A_g: Area, n_h: Number, d_0: Length, t: Length) -> Area:
    A_n = A_g - n_h * d_0 * t
    return A_n


@step("Net area, less shear lag", ref="6.3")
def lagged_area(U: Number, A_n: Area) -> Area:
    A_ne = U * A_n
    return A_ne


@dataclass(frozen=True)
class Tension:
    """A member's strengths in tension. Each is printed where it is first needed."""

    member: Member

    @cached_property
    def T_dg(self) -> float:
        return self.member.sheet.run(yield_strength, self.member.p["A_g"], self.member.f_y, self.member.gamma_m0)

    @cached_property
    def T_dn(self) -> float | None:
        return _rupture(self.member)

    @cached_property
    def T_d(self) -> float:
        T_dg, T_dn = self.T_dg, self.T_dn
        return T_dg if T_dn is None else self.member.sheet.least("T_d", "Design tensile strength", [T_dg, T_dn], "6.1")

    @property
    def was_needed(self) -> bool:
        return "T_dn" in vars(self)


def check_tension(tension: Tension, loading: Loading, combination: Combination) -> float:
    """Check the combination with the greatest tension, and return the design strength T_d."""
    sheet = tension.member.sheet
    sheet.heading("Tension", tag="tension")
    P = loading.axial(combination, "P_t", "Least axial force")
    T = sheet.run(pull, P, title="Factored tension")
    sheet.check("tension", "Tension", T, tension.T_d, FORCE, cite("6.1"), combination.name)
    return tension.T_d


def _rupture(member: Member) -> float | None:
    """Return T_dn, or None if the net section or the ultimate stress is not known."""
    sheet, column, net, A_g = member.sheet, member.column, member.column.net_section, member.p["A_g"]
    f_u, one_leg, typed_area = column.Fu or member.steel.f_u, column.one_leg, net.An if net else None
    if one_leg and one_leg.bolts != "welded" and not typed_area:
        reason, advice = "The angle is bolted, and its net area is not known", "give An in net_section."
        flag_rupture(sheet, reason, advice, cite("6.3.3"))
        return None
    if not (net or one_leg or assume_whole_section(sheet, member.section, f_u, 1.3 * member.f_y, cite("6.3"))):
        return None
    if not f_u:
        if net:
            raise missing_tensile_strength()
        if one_leg or holds(member.f_y, ">", _MILD):
            flag_rupture(sheet, "Rupture needs the ultimate stress", "give Fu or a material.", cite("6.3"))
        else:
            text = "With no $f_u$ given, it is taken as at least 1.3 $f_y$, so that yielding governs."
            sheet.state("Assumptions", text)
        return None
    f_u = member.inputs.add(
        "Ultimate stress", "f_u", f_u, STRESS, "" if column.Fu else member.steel.source, Tag.BY_THICKNESS
    )
    holed = None if typed_area else _area_at_bolts(member)
    if not (net or one_leg):
        return sheet.run(rupture_strength, holed or A_g, f_u, member.gamma_m1)
    A_n, strengths = holed or given_net_area(sheet, member.inputs, typed_area, A_g), []
    if net and net.U:
        A_ne = sheet.run(lagged_area, member.inputs.add("Shear lag factor", "U", net.U, NUMBER), A_n)
        strengths.append(sheet.run(rupture_strength, A_ne, f_u, member.gamma_m1, symbol="T_dn_U" if one_leg else ""))
    if one_leg:
        strengths.append(one_leg_strength(member, one_leg, A_n, f_u, "T_dn_a" if strengths else ""))
    if holds(strengths[0], ">", strengths[-1]):
        name = "β" if one_leg and one_leg.length else "α"
        sheet.warn(f"The shear lag factor as given is above what 6.3.3 allows for this connection, so {name} is taken.")
    return sheet.least("T_dn", "Rupture of the net section", strengths, "6.3.3") if strengths[1:] else strengths[0]


def _area_at_bolts(member: Member) -> float | None:
    """Return the net area at the bolts of the lacing, battens or connectors, or None if no holes are known."""
    sheet, column, section, parts = member.sheet, member.column, member.section, member.section.built_up
    webbing = column.lacing or column.battens
    joining = webbing or column.connectors
    fastening = webbing.fastening if webbing else column.connectors and column.connectors.type
    if not (parts and joining) or fastening == "welded":
        return None
    count = parts.count * (1 if section.shape == "double angle" else 2)
    t = "t" if parts.component.shape == "angle" else "t_f"
    d_0 = standard_hole(joining.bolt or _LARGE_BOLT)
    A_n = area_less_holes(section["A_g"], count, d_0, section[t])
    if not joining.bolt:
        net = NetSection.model_construct(An=max(A_n, MM**2), U=column.net_section.U if column.net_section else 1.0)
        finding = f"The bolts that join the components may be as large as {sheet.show(_LARGE_BOLT, LENGTH)}."
        advice = "Give their diameter as bolt, or give An in net_section."
        sheet.doubt(Doubt("joining_holes", "Holes in tension", finding, advice, {"net_section": net}))
        return None
    if A_n <= 0:
        key = "lacing" if column.lacing else "battens" if column.battens else "connectors"
        raise Refusal(f"{key}.bolt", "leaves nothing of the components at its holes; check it")
    n_h = sheet.constant("n_h", count, meaning="Holes in one cross-section")
    return sheet.run(area_less_holes, member.p["A_g"], n_h, sheet.constant("d_0", d_0, LENGTH), member.p[t])
