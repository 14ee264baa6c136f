"""The end moments that a member's supports give to the loads along it.

L is the member's length. w is a line load, H a point load and M_e the moment of an eccentric load, each at the height
a. A fixed-end moment, M_F, is one with both ends held and fixed. H_lt is the force that would stop the top from
swaying; applied the other way, it gives the part of the moments that comes from sway. A line load over part of the
length runs from w_a at a to w_b at b, and is split into its mean and its tilt about its middle.
"""

from collections.abc import Iterator
from typing import NamedTuple

from calcdoc.calc.sheet import Sheet
from calcdoc.calc.step import Step, step
from calcdoc.codes.common.statics.diagram import (
    STATICS,
    Diagram,
    add_terms,
    shear_at,
)
from calcdoc.codes.common.statics.free_body import Term
from calcdoc.codes.common.statics.loads import SpanLoads, Station
from calcdoc.inputs.restraint import EndCondition
from calcdoc.units.kinds import MOMENT, Force, Moment, Span, SpanLoad


@step("From the line load", ref=STATICS, why="A cantilever's base takes each load times its height.")
def cantilever_uniform(w: SpanLoad, L: Span) -> Moment:
    M = w * L**2 / 2
    return M


@step("From the line load", ref=STATICS)
def cantilever_varying(w_bot: SpanLoad, w_top: SpanLoad, L: Span) -> Moment:
    M = (w_bot + 2 * w_top) * L**2 / 6
    return M


@step("From the point load", ref=STATICS)
def cantilever_force(H: Force, a: Span) -> Moment:
    M = H * a
    return M


@step("From the line load", ref=STATICS)
def holding_uniform(w: SpanLoad, L: Span) -> Force:
    H_lt = 3 * w * L / 8
    return H_lt


@step("From the line load", ref=STATICS)
def holding_varying(w_bot: SpanLoad, w_top: SpanLoad, L: Span) -> Force:
    H_lt = (4 * w_bot + 11 * w_top) * L / 40
    return H_lt


@step("From the point load", ref=STATICS)
def holding_force(H: Force, a: Span, L: Span) -> Force:
    H_lt = H * a**2 * (3 * L - a) / (2 * L**3)
    return H_lt


@step("From the eccentric load", ref=STATICS)
def holding_couple(M_e: Moment, a: Span, L: Span) -> Force:
    H_lt = 3 * M_e * a * (2 * L - a) / (2 * L**3)
    return H_lt


@step("From the given end moments", ref=STATICS)
def holding_end_moments(M_bot: Moment, M_top: Moment, L: Span) -> Force:
    H_lt = (M_bot + M_top / 2) / L
    return H_lt


@step("Moment from sway", ref=STATICS)
def sway_moment(H_lt: Force, L: Span) -> Moment:
    M_lt = H_lt * L
    return M_lt


@step("From the line load", ref=STATICS)
def fixed_uniform(w: SpanLoad, L: Span) -> Moment:
    M_F = w * L**2 / 12
    return M_F


@step("From the line load", ref=STATICS)
def fixed_varying(w_near: SpanLoad, w_far: SpanLoad, L: Span) -> Moment:
    M_F = (3 * w_near + 2 * w_far) * L**2 / 60
    return M_F


@step("From the point load", ref=STATICS)
def fixed_force_bottom(H: Force, a: Span, L: Span) -> Moment:
    M_F = H * a * (L - a) ** 2 / L**2
    return M_F


@step("From the point load", ref=STATICS)
def fixed_force_top(H: Force, a: Span, L: Span) -> Moment:
    M_F = H * a**2 * (L - a) / L**2
    return M_F


@step("From the eccentric load", ref=STATICS)
def fixed_couple_bottom(M_e: Moment, a: Span, L: Span) -> Moment:
    M_F = M_e * (L - a) * (L - 3 * a) / L**2
    return M_F


@step("From the eccentric load", ref=STATICS)
def fixed_couple_top(M_e: Moment, a: Span, L: Span) -> Moment:
    M_F = M_e * a * (2 * L - 3 * a) / L**2
    return M_F


@step("From the line load", ref=STATICS)
def holding_part(w_a: SpanLoad, w_b: SpanLoad, a: Span, b: Span, L: Span) -> Force:
    H_lt = (w_a + w_b) / 2 * (b**3 * (4 * L - b) - a**3 * (4 * L - a)) / (8 * L**3)
    return H_lt


@step("From the line load's tilt", ref=STATICS)
def holding_tilt(w_a: SpanLoad, w_b: SpanLoad, a: Span, b: Span, L: Span) -> Force:
    H_lt = (w_b - w_a) * (b - a) ** 2 * (5 * (a + b) * (4 * L - a - b) - (b - a) ** 2) / (160 * L**3)
    return H_lt


@step("From the line load", ref=STATICS)
def fixed_part_bottom(w_a: SpanLoad, w_b: SpanLoad, a: Span, b: Span, L: Span) -> Moment:
    M_F = (w_a + w_b) / 2 * ((L - a) ** 3 * (L + 3 * a) - (L - b) ** 3 * (L + 3 * b)) / (12 * L**2)
    return M_F


@step("From the line load's tilt", ref=STATICS)
def fixed_tilt_bottom(w_a: SpanLoad, w_b: SpanLoad, a: Span, b: Span, L: Span) -> Moment:
    M_F = (w_b - w_a) * (b - a) ** 2 * (5 * (2 * L - a - b) * (2 * L - 3 * (a + b)) + 3 * (b - a) ** 2) / (240 * L**2)
    return M_F


@step("From the line load", ref=STATICS)
def fixed_part_top(w_a: SpanLoad, w_b: SpanLoad, a: Span, b: Span, L: Span) -> Moment:
    M_F = (w_a + w_b) / 2 * (b**3 * (4 * L - 3 * b) - a**3 * (4 * L - 3 * a)) / (12 * L**2)
    return M_F


@step("From the line load's tilt", ref=STATICS)
def fixed_tilt_top(w_a: SpanLoad, w_b: SpanLoad, a: Span, b: Span, L: Span) -> Moment:
    M_F = (w_b - w_a) * (b - a) ** 2 * (5 * (a + b) * (4 * L - 3 * (a + b)) - 3 * (b - a) ** 2) / (240 * L**2)
    return M_F


class PlaneLoads(NamedTuple):
    """A combination's loads in one plane. Those at the very top stand apart from those between the ends."""

    span: SpanLoads
    top_force: float = 0.0
    top_couple: float = 0.0  # only where the top is free to rotate


class Solved(NamedTuple):
    """A member's first-order moments in one plane."""

    diagram: Diagram
    H_lt: float = 0.0
    M_lt: float = 0.0  # H_lt times the length; the supports share it between the ends


Sum = list[tuple[float, float]]  # factors, and values on the sheet
# The share of M_lt that each end takes, at the bottom and at the top.
SWAY_SHARES = {
    EndCondition.FIXED_FREE: (1.0, 0.0),
    EndCondition.FIXED_GUIDED: (0.5, -0.5),
    EndCondition.PINNED_GUIDED: (0.0, -1.0),
}


def moment_sum(sheet: Sheet, terms: Sum, symbol: str, title: str, ref: str = STATICS) -> float:
    """Print the sum of the terms that are not zero. One value alone needs no line, nor does a value less itself."""
    terms = [(factor, value) for factor, value in terms if factor and value]
    if not terms or (len(terms) == 2 and terms[0][1] is terms[1][1] and terms[0][0] == -terms[1][0]):
        return sheet.constant(symbol, 0.0, MOMENT)
    return terms[0][1] if len(terms) == 1 and terms[0][0] == 1 else sheet.total(symbol, title, terms, ref)


def solve(
    sheet: Sheet, ends: EndCondition, L: float, loads: PlaneLoads, axis: str, given: tuple[float, float] | None = None
) -> Solved:
    """Print the end moments. `axis` is the page's name; `given` are typed end moments that sway a cantilever too."""
    if ends == EndCondition.FIXED_FREE:
        return _cantilever(sheet, L, loads, axis, given)
    held = _held(sheet, ends, L, loads, f"M_{'h' if ends in SWAY_SHARES else 's'}{axis}")
    if ends not in SWAY_SHARES:
        return Solved(held)
    V_top = shear_at(sheet, held, Station(L), f"V_h{axis}")
    terms = [(factor, each) for factor, each in ((1.0, loads.top_force), (-1.0, V_top)) if each]
    if not terms:
        return Solved(held)
    H_lt = sheet.total(f"H_lt{axis}", "Force that sways the top", terms, STATICS)
    M_lt = sheet.run(sway_moment, H_lt, L, symbol=f"M_lt{axis}")
    bottom, top = SWAY_SHARES[ends]
    M_bot = moment_sum(sheet, [(1.0, held.M_bot), (bottom, M_lt)], f"M_s{axis}_bot", "Moment at the base")
    M_top = moment_sum(sheet, [(1.0, held.M_top), (top, M_lt)], f"M_s{axis}_top", "Moment at the top")
    return Solved(Diagram(L, M_bot, M_top, loads.span), H_lt, M_lt)


def _line_load(span: SpanLoads, L: float, uniform: Step, varying: Step) -> Iterator[Term]:
    if span.w_bot or span.w_top:
        yield (uniform, (span.w_bot, L)) if span.is_uniform else (varying, (span.w_bot, span.w_top, L))


def _parts(span: SpanLoads, L: float, mean: Step, tilt: Step) -> Iterator[Term]:
    for w_a, w_b, a, b, _ in span.parts:
        yield mean, (w_a, w_b, a, b, L)
        if w_a != w_b:
            yield tilt, (w_a, w_b, a, b, L)


def _sum_of(sheet: Sheet, terms: list[Term], values: list[float], symbol: str, title: str) -> float | None:
    """Print the sum of these steps and of these values, which are on the sheet already."""
    if not (values := [each for each in values if each]):
        return add_terms(sheet, terms, symbol, title) if terms else None
    parts = [sheet.run(each, *arguments, symbol=f"{symbol}_{n}") for n, (each, arguments) in enumerate(terms, 1)]
    parts += values
    return sheet.total(symbol, title, [(1.0, each) for each in parts], STATICS) if parts[1:] else parts[0]


def _cantilever(sheet: Sheet, L: float, loads: PlaneLoads, axis: str, given: tuple[float, float] | None) -> Solved:
    span, zero = loads.span, sheet.constant("", 0.0, MOMENT)
    tip: list[Term] = [(cantilever_force, (loads.top_force, L))] if loads.top_force else []
    levers = [
        *_line_load(span, L, cantilever_uniform, cantilever_varying),
        *((cantilever_force, H) for H in span.forces),
    ]
    couples = [*(part.Q for part in span.parts), *(M_e for M_e, _ in span.couples), loads.top_couple]
    M_bot = _sum_of(sheet, [*levers, *tip], couples, f"M_s{axis}_bot", "Moment at the base")

    holding = list(_line_load(span, L, holding_uniform, holding_varying))
    holding += _parts(span, L, holding_part, holding_tilt)
    holding += [(holding_force, (H, a, L)) for H, a in span.forces]
    holding += [(holding_couple, (M_e, a, L)) for M_e, a in (*span.couples, (loads.top_couple, L)) if M_e]
    if given and any(given):
        holding.append((holding_end_moments, (given[0], given[1], L)))
    diagram = Diagram(L, zero if M_bot is None else M_bot, loads.top_couple or zero, span)
    if not holding:  # a load at the top alone is all sway
        return Solved(diagram, loads.top_force, diagram.M_bot)
    H_lt = _sum_of(sheet, holding, [loads.top_force], f"H_lt{axis}", "Force at the top that gives the same sway")
    assert H_lt is not None
    return Solved(diagram, H_lt, sheet.run(sway_moment, H_lt, L, symbol=f"M_lt{axis}"))


def _held(sheet: Sheet, ends: EndCondition, L: float, loads: PlaneLoads, symbol: str) -> Diagram:
    """Print the end moments with the top held against sway."""
    span, M_e = loads.span, loads.top_couple or sheet.constant("", 0.0, MOMENT)
    if not (ends.fixes_base or ends.fixes_top):
        return Diagram(L, sheet.constant("", 0.0, MOMENT), M_e, span)
    bottom = list(_line_load(span, L, fixed_uniform, fixed_varying))
    bottom += _parts(span, L, fixed_part_bottom, fixed_tilt_bottom)
    bottom += [(fixed_force_bottom, (H, a, L)) for H, a in span.forces]
    bottom += [(fixed_couple_bottom, (each, a, L)) for each, a in span.couples]
    top = list(_line_load(span._replace(w_bot=span.w_top, w_top=span.w_bot), L, fixed_uniform, fixed_varying))
    top += _parts(span, L, fixed_part_top, fixed_tilt_top)
    top += [(fixed_force_top, (H, a, L)) for H, a in span.forces]
    top += [(fixed_couple_top, (each, a, L)) for each, a in span.couples]
    M_Fb = _sum_of(sheet, bottom, [], "M_F_bot", "Fixed-end moment at the base") or 0.0
    M_Ft = _sum_of(sheet, top, [], "M_F_top", "Fixed-end moment at the top") or 0.0
    # Freeing one end to rotate carries half of the change in its moment over to the other.
    if ends.fixes_base and ends.fixes_top:
        at_base, at_top = [(1.0, M_Fb)], [(1.0, M_Ft)]
    elif ends.fixes_base:
        at_base, at_top = [(1.0, M_Fb), (0.5, M_Ft), (-0.5, M_e)], [(1.0, M_e)]
    else:
        at_base, at_top = [], [(1.0, M_Ft), (0.5, M_Fb)]
    return Diagram(
        L,
        moment_sum(sheet, at_base, f"{symbol}_bot", "Moment at the base, with the top held"),
        moment_sum(sheet, at_top, f"{symbol}_top", "Moment at the top, where it is held"),
        span,
    )
