"""The available strength in tension (D2, D3).

F_y is the yield stress and F_u the tensile strength. A_g is the gross area, A_n the net area, A_e the effective net
area and U the shear lag factor. T_ny is the nominal strength in yielding, and T_nr that in rupture.
"""

from calcdoc.calc.step import step
from calcdoc.codes.aisc360.member import Member
from calcdoc.codes.aisc360.method import RUPTURE, YIELDING, available_strength, required
from calcdoc.codes.common.forces import pull
from calcdoc.codes.common.tension import assume_whole_section, flag_rupture, missing_tensile_strength
from calcdoc.units.kinds import FORCE, KSI, Area, Force, Number, Stress

# Up to this yield stress, structural steels have Fu above 1.2 Fy, so a whole section yields before it ruptures.
_MILD = 50.1 * KSI
_WHY = "A tie does not buckle. It fails by yielding along its length, or by tearing at its connection."


@step("Tensile yielding", ref="Eq. D2-1", why=_WHY)
def tensile_yielding(F_y: Stress, A_g: Area) -> Force:
    T_ny = F_y * A_g
    return T_ny


@step("Tensile rupture", ref="Eq. D2-2", why=_WHY)
def tensile_rupture(F_u: Stress, A_e: Area) -> Force:
    T_nr = F_u * A_e
    return T_nr


@step(
    "Effective net area",
    ref="Eq. D3-1",
    why="Holes remove steel, and the parts that are not connected lag behind in taking up the load.",
)
def effective_net_area(A_n: Area, U: Number) -> Area:
    A_e = A_n * U
    return A_e


def required_tension(member: Member, P_r: float) -> float:
    return member.sheet.run(pull, P_r, symbol=required("P", member.method) + "t")


def available_tension(member: Member) -> float:
    """Return the lesser of the strengths in yielding and rupture. Flag the member if rupture cannot be checked."""
    sheet, net, A_g = member.sheet, member.column.net_section, member.p["A_g"]
    rupture_clause = member.edition.cite("D2(b)")
    T_ny = sheet.run(tensile_yielding, member.F_y, A_g)
    yielding = available_strength(sheet, member.method, T_ny, FORCE, YIELDING, "yielding")
    if not net and assume_whole_section(sheet, member.section, member.F_u, 1.2 * member.F_y, rupture_clause):
        text = "With no net section given, a member in tension has no holes and is connected by all its elements"
        sheet.state("Assumptions", f"{text}: $A_e = A_g$.")
    if member.F_u is None:
        if net:
            raise missing_tensile_strength()
        if member.F_y > _MILD:
            flag_rupture(sheet, "Rupture needs the tensile strength", "give Fu or a material.", rupture_clause)
        else:
            text = "With no $F_u$ given, it is taken as at least 1.2$F_y$, so that yielding governs over rupture."
            sheet.note(text, "D2")
            sheet.state("Assumptions", text)
        return yielding
    A_e = A_g
    if net:
        A_n, U = member.net_section
        A_e = sheet.run(effective_net_area, A_n, U, symbol="A_et")
    T_nr = sheet.run(tensile_rupture, member.F_u, A_e)
    rupture = available_strength(sheet, member.method, T_nr, FORCE, RUPTURE, "rupture")
    return sheet.least("P_ct", "Available tensile strength", [yielding, rupture], "D2")
