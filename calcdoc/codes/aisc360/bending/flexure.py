"""The available flexural strength (chapter F).

M_n is the nominal strength, the least of the limit states, and M_c the available strength. C_b is the moment gradient
factor.
"""

from collections.abc import Callable
from functools import cache, partial

from calcdoc.codes.aisc360.bending import angles, bars, geometric_axis, girders, open_shapes, other_shapes, tees, tubes
from calcdoc.codes.aisc360.bending.gradient import given_gradient
from calcdoc.codes.aisc360.bending.limit_states import Flexure, unbraced_length
from calcdoc.codes.aisc360.member import Member, NotCovered
from calcdoc.codes.aisc360.method import BENDING, available_strength
from calcdoc.codes.aisc360.stability.signs import has_sides
from calcdoc.codes.common.statics.segments import between_braces
from calcdoc.sections.section import Section
from calcdoc.units.kinds import MOMENT, SPAN

TITLES = {
    "x": "Flexure, x-axis",
    "y": "Flexure, y-axis",
    "w": "Flexure, major axis w",
    "z": "Flexure, minor axis z",
}
IDS = {"x": "flexure_x", "y": "flexure_y", "w": "flexure_x", "z": "flexure_y"}
# What a positive and a negative moment compress, by shape and axis
_COMPRESSED = {
    ("tee", "x"): ("the flange", "the tip of the stem"),
    ("double angle", "x"): ("the outstanding legs", "the toes of the back-to-back legs"),
    ("unequal I", "x"): ("the top flange", "the bottom flange"),
    ("angle", "x"): ("the toe of the leg along y", "the heel"),
    ("angle", "y"): ("the toe of the leg along x", "the heel"),
    ("angle", "w"): ("the toe of the leg along y", "the toe of the leg along x"),
    ("angle", "z"): ("both toes", "the heel"),
}


def compressed_part(section: Section, axis: str, side: int) -> str:
    return _COMPRESSED[section.shape, axis][side < 0]


def limit_states(member: Member, axis: str, side: int = 0) -> Flexure:
    """Print the limit states of the clause that covers this shape, or raise `NotCovered`.

    `side` is the sign of the moment, which is needed where the section `has_sides` about this axis.
    """
    shape = member.section.shape
    if shape == "plated I" and axis == "y":
        return other_shapes.plated_about_y(member)
    if shape in ("I", "channel", "plated I"):
        return open_shapes.major_axis(member) if axis == "x" else open_shapes.minor_axis(member)
    if shape in ("box", "welded box"):
        return tubes.rectangular(member, axis)
    if shape == "round":
        return tubes.circular(member, axis)
    if has_sides(member.section, axis):
        assert side, "the strength depends on the sign of the moment"
        member.sheet.note(f"With {compressed_part(member.section, axis, side)} in compression:")
    if shape == "unequal I":
        return girders.unequal_flanges(member, side) if axis == "x" else open_shapes.minor_axis(member)
    if shape in ("tee", "double angle"):
        return tees.in_plane_of_symmetry(member, side) if axis == "x" else tees.about_axis_of_symmetry(member)
    if shape == "angle":
        return (angles.principal_axis if axis in "wz" else geometric_axis.limit_states)(member, axis, side)
    if shape in ("solid round", "solid rectangle"):
        return bars.limit_states(member, axis)
    if shape in ("cruciform", "general"):
        return other_shapes.limit_states(member, axis)
    raise NotCovered("Flexure of this built-up section is not covered.", "chapter F")


def flexural_strength(member: Member, axis: str, flexure: Flexure, M_n_LTB: float | None = None) -> float:
    """Return M_c about this axis. `M_n_LTB` is the strength in lateral-torsional buckling, where that applies."""
    sheet, strengths = member.sheet, [*flexure.strengths, M_n_LTB] if M_n_LTB else flexure.strengths
    if len(strengths) > 1:
        M_n = sheet.least(f"M_n{axis}", "Nominal flexural strength", strengths, flexure.clause)
    else:
        M_n = sheet.total(f"M_n{axis}", "Nominal flexural strength", [(1.0, strengths[0])], flexure.clause)
    return available_strength(sheet, member.method, M_n, MOMENT, BENDING, "flexural")


def _longest_unbraced(member: Member) -> float:
    if not member.column.braces:
        return unbraced_length(member)
    longest = max(each.length for each in between_braces(member.column))
    return member.inputs.add("Unbraced length, flexure", "L_b", longest, SPAN, "the longest between braces")


def _unloaded_strength(
    member: Member, axis: str, side: int, L_b: Callable[[], float], C_b: Callable[[], float]
) -> tuple[float, str]:
    flexure = limit_states(member, axis, side)
    lateral = flexure.lateral(L_b()) if flexure.lateral else None
    M_n_LTB = lateral(C_b() if flexure.takes_gradient else 1.0) if lateral else None
    return flexural_strength(member, axis, flexure, M_n_LTB), flexure.clause


def report_strengths(member: Member, axes: str) -> None:
    """Print the available flexural strengths of an unloaded member. Of the two signs of moment, the lesser counts."""

    def strengths(of: Member, axis: str) -> list[tuple[float, str]]:
        L_b, C_b = cache(partial(_longest_unbraced, of)), cache(partial(given_gradient, of, "there are no loads"))
        sides = (1, -1) if has_sides(of.section, axis) else (0,)
        return [_unloaded_strength(of, axis, side, L_b, C_b) for side in sides]

    sheet = member.sheet
    for axis in axes:
        try:
            found = strengths(member.scratch() if sheet.prints else member, axis)
        except NotCovered:
            continue
        sheet.heading(TITLES[axis], tag=f"flexure, {axis}-axis")
        M_c, clause = min(strengths(member, axis) if sheet.prints else found)
        sheet.check(IDS[axis], TITLES[axis], None, M_c, MOMENT, member.edition.cite(clause))
