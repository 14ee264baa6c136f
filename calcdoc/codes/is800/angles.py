"""Angle struts (7.5).

b_1 and b_2 are the widths of the legs and t is their thickness. For an angle loaded through one leg, lambda_vv is the
non-dimensional slenderness in flexure about v-v, and lambda_phi is that in torsion. The constants k_1, k_2 and k_3 of
Table 12 combine them into the equivalent slenderness lambda_e. The gusset's fixity runs from 0, hinged, to 1, fixed.
"""

from math import pi, sqrt

from calcdoc.calc.sheet import Doubt, holds
from calcdoc.calc.step import step
from calcdoc.codes.is800.effective_length import Bracing
from calcdoc.codes.is800.keys import OneLeg
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import AXES, axis_name
from calcdoc.codes.is800.slenderness import slenderness_ratio
from calcdoc.support.errors import Refusal
from calcdoc.units.kinds import NUMBER, Length, Number, Stress

_CLAUSE = "7.5.1.2"
_LEAST_FACTORS = {"x": 0.7, "y": 1.0}  # K of a double angle, in the plane of its gussets and out of it
# k_1, k_2 and k_3, by the bolts at each end and the gusset's fixity.
TABLE_12 = {
    ("two or more", "fixed"): (0.20, 0.35, 20),
    ("two or more", "hinged"): (0.70, 0.60, 5),
    ("one", "fixed"): (0.75, 0.35, 20),
    ("one", "hinged"): (1.25, 0.50, 60),
}


@step("Slenderness at which the Euler stress is the yield stress", ref=_CLAUSE)
def yield_slenderness(E: Stress, f_y: Stress) -> Number:
    lambda_1 = pi * sqrt(E / f_y)
    return lambda_1


@step(
    "Flexural slenderness",
    ref=_CLAUSE,
    why="An angle bends most easily about v-v, the diagonal axis that is parallel to neither leg.",
)
def flexural_slenderness(slenderness: Number, lambda_1: Number) -> Number:
    lambda_vv = slenderness / lambda_1
    return lambda_vv


@step(
    "Torsional slenderness",
    ref=_CLAUSE,
    why="Wide, thin legs twist easily, and a load through one leg makes the angle twist as it bends.",
)
def torsional_slenderness(b_1: Length, b_2: Length, t: Length, lambda_1: Number) -> Number:
    lambda_phi = (b_1 + b_2) / (2 * t * lambda_1)
    return lambda_phi


@step(
    "Equivalent slenderness",
    ref=_CLAUSE,
    why="The gusset loads the angle off its centroid, but also restrains its ends. The constants fold both "
    "effects into one slenderness, so no moment need be worked out.",
)
def combined_slenderness(k_1: Number, k_2: Number, k_3: Number, lambda_vv: Number, lambda_phi: Number) -> Number:
    lambda_e = sqrt(k_1 + k_2 * lambda_vv**2 + k_3 * lambda_phi**2)
    return lambda_e


@step(
    "Equivalent slenderness, partial fixity",
    ref="Table 12",
    why="A real gusset is neither rigid nor a hinge, so the slenderness is taken between the two.",
)
def interpolated(hinged: Number, fixed: Number, fixity: Number) -> Number:
    lambda_e = hinged + fixity * (fixed - hinged)
    return lambda_e


def concentric_bracing(member: Member, bracing: dict[str, Bracing]) -> dict[str, Bracing]:
    """State what is assumed of the ends of a single or double angle, and return the bracing that they can give."""
    sheet = member.sheet
    if member.section.shape == "angle":
        column = member.column
        sheet.note(f"The load is {'given' if column.concentric else 'taken'} as concentric.", "7.5.1.1")
        # An angle on gussets is held at both ends.
        if (column.loads or column.factored) and not (column.concentric or any(end.sway for end in bracing.values())):
            finding = "The angle is taken as loaded at its centroid, but it may be connected by one leg."
            advice = "Give one_leg = { bolts = 2 }, or write concentric = true."
            other = {"one_leg": OneLeg.model_construct(bolts="welded"), "K": None, "Kx": None, "Ky": None}
            sheet.doubt(Doubt("one_leg", "Loading through one leg", finding, advice, other))
        return bracing
    sheet.note(
        "The angles lie on opposite sides of a gusset, with two or more bolts or a weld at each end, so the load is "
        "taken as concentric. $K$ is then 0.7 to 0.85 in the gusset's plane, about z-z, and 1 out of it.",
        "7.5.2.1",
    )
    raised = {}
    for axis, least in _LEAST_FACTORS.items():
        if holds(bracing[axis].K, "<", least):
            name, factors = axis_name(axis), [bracing[axis].K, sheet.constant("", least)]
            sheet.warn(f"The length factor about {name} is raised to {least:g}, the least of 7.5.2.1.")
            K = sheet.greatest(f"K_{AXES[axis]}_a", f"Length factor of a double angle, {name}", factors, "7.5.2.1")
            raised[axis] = bracing[axis]._replace(K=K)
    return bracing | raised


def one_leg_slenderness(member: Member, bracing: dict[str, Bracing]) -> dict[str, float]:
    """Return the slenderness about one angle's weakest axis, over the length between the centers of the supports."""
    sheet, single = member.sheet, member.section.shape == "angle"
    for axis, each in bracing.items():
        if each.K != 1:
            key = f"K{axis}" if f"K{axis}" in member.column.model_fields_set else "K"
            raise Refusal(key, "does not apply with one_leg, where Table 12 allows for the ends; remove it")
    if not single:
        sheet.note("The angles are on one side of a gusset, so each is taken as a single angle.", "7.5.2.2")
    lengths = [each.L for each in bracing.values()]
    l = lengths[0] if lengths[0] is lengths[1] else sheet.greatest("l", "Length between supports", lengths, _CLAUSE)
    r_v = member.p["r_z" if single else "r_i"]
    return {"z": sheet.run(slenderness_ratio, l, r_v, title="Slenderness, v-v", ref=_CLAUSE)}


def equivalent_slenderness(member: Member, one_leg: OneLeg, ratios: dict[str, float]) -> float:
    sheet, p = member.sheet, member.p
    sheet.note("The method and Table 12 are those of the 2007 print.", _CLAUSE)
    sheet.warn("7.5.1.2 is applied as printed in 2007. Later amendments may give a higher or a lower strength.")
    bolts = one_leg.bolts
    connection = "welded" if bolts == "welded" else "1 bolt" if bolts == 1 else f"{bolts} bolts"
    member.inputs.fact("Through one leg", connection)
    if bolts == "welded":
        sheet.note("A welded end counts as two or more bolts.", "Table 12")
    lambda_1 = sheet.run(yield_slenderness, member.E, member.f_y)
    lambda_vv = sheet.run(flexural_slenderness, ratios["z"], lambda_1)
    b_1, b_2 = (p["b_l"], p["b_s"]) if member.section.shape == "angle" else (p["d"], p["b"])
    lambda_phi = sheet.run(torsional_slenderness, b_1, b_2, p["t"], lambda_1)

    def with_gusset(fixity: str, symbol: str) -> float:
        row = TABLE_12["one" if bolts == 1 else "two or more", fixity]
        k_1, k_2, k_3 = (sheet.constant(f"k_{number}", k) for number, k in enumerate(row, 1))
        title = f"Equivalent slenderness, {fixity} gusset"
        return sheet.run(combined_slenderness, k_1, k_2, k_3, lambda_vv, lambda_phi, symbol=symbol, title=title)

    if one_leg.gusset in (0, 1):
        fixity = "fixed" if one_leg.gusset else "hinged"
        member.inputs.fact("Gusset", fixity)
        return with_gusset(fixity, "lambda_e")
    hinged, fixed = with_gusset("hinged", "lambda_eh"), with_gusset("fixed", "lambda_ef")
    if one_leg.gusset is None:
        sheet.state("Assumptions", "No fixity was given for the gusset, so the worse of fixed and hinged is taken.")
        return sheet.greatest("lambda_e", "Equivalent slenderness", [hinged, fixed], "Table 12")
    rho = member.inputs.add("Fixity of the gusset", "rho", one_leg.gusset, NUMBER)
    return sheet.run(interpolated, hinged, fixed, rho)
