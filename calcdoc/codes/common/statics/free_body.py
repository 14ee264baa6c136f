"""The moment and the shear at the height z, from the loads on the part of the member above it.

A line load varies from w_a at the height a to w_b at b. H is a point load or the force of a support, M_e a couple and P
an axial load, each at the height a. delta_a and delta_z are the deflections at those two heights.
"""

from calcdoc.calc.references import STATICS
from calcdoc.calc.step import Step, step
from calcdoc.codes.common.statics.loads import LineLoad
from calcdoc.units.kinds import Force, Length, Moment, Span, SpanLoad

Term = tuple[Step, tuple[float, ...]]  # a step, and its arguments
_LINE = "From the line load above"


@step(_LINE, ref=STATICS)
def uniform_moment_below(w: SpanLoad, a: Span, b: Span, z: Span) -> Moment:
    M = w * (b - a) * ((a + b) / 2 - z)
    return M


@step(_LINE, ref=STATICS)
def uniform_moment_within(w: SpanLoad, b: Span, z: Span) -> Moment:
    M = w * (b - z) ** 2 / 2
    return M


@step(_LINE, ref=STATICS)
def varying_moment_below(w_a: SpanLoad, w_b: SpanLoad, a: Span, b: Span, z: Span) -> Moment:
    M = (b - a) * (w_a * (2 * a + b - 3 * z) + w_b * (a + 2 * b - 3 * z)) / 6
    return M


@step(_LINE, ref=STATICS)
def varying_moment_within(w_a: SpanLoad, w_b: SpanLoad, a: Span, b: Span, z: Span) -> Moment:
    M = (b - z) ** 2 * (3 * w_b - (w_b - w_a) * (b - z) / (b - a)) / 6
    return M


@step(_LINE, ref=STATICS)
def uniform_shear(w: SpanLoad, a: Span, b: Span) -> Force:
    V = w * (b - a)
    return V


@step(_LINE, ref=STATICS)
def varying_shear_below(w_a: SpanLoad, w_b: SpanLoad, a: Span, b: Span) -> Force:
    V = (w_a + w_b) * (b - a) / 2
    return V


@step(_LINE, ref=STATICS)
def varying_shear_within(w_a: SpanLoad, w_b: SpanLoad, a: Span, b: Span, z: Span) -> Force:
    V = (b - z) * (w_b - (w_b - w_a) * (b - z) / (2 * (b - a)))
    return V


@step("From the force above", ref=STATICS)
def force_moment(H: Force, a: Span, z: Span) -> Moment:
    M = H * (a - z)
    return M


@step(
    "From the axial load above",
    ref=STATICS,
    why="The member has deflected, so the axial load no longer passes through this section.",
)
def axial_moment(P: Force, delta_a: Length, delta_z: Length) -> Moment:
    M = P * (delta_a - delta_z)
    return M


def line_moment(load: LineLoad, z: float) -> list[Term]:
    """Return the term for the part of a line load that is above z, if any is."""
    w_a, w_b, a, b, _ = load
    if z >= b:
        return []
    if w_a == w_b:
        return [(uniform_moment_below, (w_a, a, b, z)) if z < a else (uniform_moment_within, (w_a, b, z))]
    return [(varying_moment_below if z < a else varying_moment_within, (w_a, w_b, a, b, z))]


def line_shear(load: LineLoad, z: float) -> list[Term]:
    w_a, w_b, a, b, _ = load
    if z >= b:
        return []
    if w_a == w_b:
        return [(uniform_shear, (w_a, a if z <= a else z, b))]
    return [(varying_shear_below, (w_a, w_b, a, b)) if z <= a else (varying_shear_within, (w_a, w_b, a, b, z))]
