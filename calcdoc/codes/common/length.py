"""Effective length and slenderness, and the members at a frame's joint.

K is the effective length factor, L the unbraced length, L_c the effective length and r the radius of gyration.
"""

from collections.abc import Callable
from itertools import pairwise
from math import ceil

from calcdoc.calc.references import OWN_RULE
from calcdoc.calc.sheet import Doubt, Inputs, Sheet
from calcdoc.calc.step import step
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.frame import JointMember
from calcdoc.support.errors import Refusal
from calcdoc.units.kinds import INERTIA, MM, SPAN, Length, Number, Span

_MOST_BRACES = 30  # in one span; closer ones are taken this far apart


@step(
    "Effective length",
    why="Column curves are for pinned ends. This is the length of the pin-ended column that buckles at the same "
    "load as the real one.",
)
def effective_length(K: Number, L: Span) -> Span:
    L_c = K * L
    return L_c


@step(
    "Slenderness",
    why="The Euler stress depends on the member's size only through this ratio. Doubling it leaves a quarter of "
    "that stress.",
)
def slenderness_ratio(L_c: Span, r: Length) -> Number:
    return L_c / r


@step(
    "Length factor of a cantilever above a brace",
    ref=OWN_RULE,
    why="A brace holds the member in place but lets it rotate, so the length below it softens the overhang's root.",
)
def overhang_factor(K: Number, L_o: Span, L_s: Span, L: Span) -> Number:
    K_c = max(K, (2 * L_o + 0.75 * L_s) / L)
    return K_c


@step("Length factor, by elastic buckling")
def elastic_factor(L_cr: Span, L: Span) -> Number:
    K = max(L_cr / L, 1)
    return K


def with_overhang(sheet: Sheet, column: DesignColumn, axis: str, K: float, L: float, symbol: str) -> float:
    """Return a cantilever's K for its unbraced length L. The rule is a little above the exact one for a pinned span."""
    whole = column.length
    heights = column.braces.full if axis == "y" and column.braces and "Ly" not in column.model_fields_set else ()
    # A bare K with its own typed length is the engineer's effective length.
    plane = column.plane(axis)
    is_free = plane.may_be_free if heights else plane.has_free_top
    if not is_free or K < 2 or L >= whole * (1 - 1e-3):
        return K
    if heights:
        *spans, overhang = column.lengths_between_braces
        span = max(spans)
    else:  # the braces may be anywhere, and the longest overhang is the worst
        overhang, span = L, min(L, whole - L)
    L_o = sheet.inputs().add("Length above the highest brace", f"L_o{symbol[-1]}", overhang, SPAN)
    L_s = sheet.inputs().add("Longest length below it", f"L_s{symbol[-1]}", span, SPAN)
    return sheet.run(overhang_factor, K, L_o, L_s, L, symbol=symbol)


def brace_heights(column: DesignColumn, axis: str) -> tuple[float, ...]:
    """Return the braces between the supports. Those given by a spacing stand where they help an overhang least."""
    plane, spacing = column.plane(axis), column.unbraced_length(axis)
    heights = [min(z, column.length) for z in column.braces.full] if axis == "y" and column.braces else []
    for bottom, top in pairwise(plane.levels) if f"L{axis}" in column.model_fields_set else ():
        step_ = max(spacing, (top - bottom) / _MOST_BRACES)
        heights += [top - step_ * count for count in range(1, ceil((top - bottom) / step_))]
    found: list[float] = []
    for height in heights:
        height = next((hold.height for hold in plane.holds if abs(hold.height - height) <= MM), height)
        if all(abs(other - height) > MM for other in (*plane.levels, *found)):
            found.append(height)
    return tuple(sorted(found))


def doubt_length_between_braces(sheet: Sheet, column: DesignColumn, axis: str, K: float, L: float, name: str) -> None:
    """A K for the member's ends does not hold for a length between braces, whose ends are free to turn."""
    if K == 1 or (axis != "z" and column.plane(axis).has_free_top):  # `with_overhang` allows for the braces
        return
    finding = f"The length factor for {name} is for the member's ends, and may not hold between its braces."
    advice = f"Give K{axis} as a number, for the length L{axis}."
    longer = min(L / K, column.length) if K < 1 else column.length
    sheet.doubt(Doubt(f"length_{axis}", f"Effective length, {name}", finding, advice, {f"L{axis}": longer}))


def given_joint_member(
    inputs: Inputs, member: JointMember, name: str, tag: str, axis: str, axis_name: Callable[[str], str], key: str
) -> tuple[float, float]:
    """List and return a member's moment of inertia and length. `axis` is used unless the member names its own."""
    inertia, source = member.I or 0.0, ""
    if section := member.section:
        about = member.axis or axis
        if f"I_{about}" not in section:
            raise Refusal(key, f"{section.name} has no known moment of inertia about {about}; give I")
        inertia, source = section[f"I_{about}"], f"{section.name}, {axis_name(about)}"
    count = f"{member.count} alike" if member.count > 1 else ""
    return (
        inputs.add(f"{name}, moment of inertia", f"I_{tag}", inertia, INERTIA, source),
        inputs.add(f"{name}, length", f"L_{tag}", member.length, SPAN, count),
    )
