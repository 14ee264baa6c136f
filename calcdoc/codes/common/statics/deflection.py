"""A member's first-order deflection in bending: that of its chord, plus its bow from the chord.

delta is a deflection at the height z, and Delta that of the top. E I is the flexural stiffness and L the length. The
loads and the end moments are those of `diagram.py`, and H_lt is the force that sways the top.
"""

from collections.abc import Iterator
from functools import lru_cache
from math import copysign

from calcdoc.calc.sheet import Sheet
from calcdoc.calc.step import step
from calcdoc.codes.common.statics.diagram import Diagram, add_terms, on_sheet, place
from calcdoc.codes.common.statics.free_body import Term
from calcdoc.codes.common.statics.loads import SpanLoads, Station
from calcdoc.codes.common.statics.solver import Model, Solution, solve
from calcdoc.inputs.restraint import EndCondition
from calcdoc.inputs.structure import holds_of
from calcdoc.support.bisection import bracket
from calcdoc.units.kinds import LENGTH, Force, Inertia, Length, Moment, Span, SpanLoad, Stress

BEAM_THEORY = "Beam theory"
_TRIALS = 24  # equal parts of the length, in each of which a peak is looked for


@step("Sway of the top", ref=BEAM_THEORY)
def sway_with_one_end_fixed(H_lt: Force, L: Span, E: Stress, I: Inertia) -> Length:
    Delta = H_lt * L**3 / (3 * E * I)
    return Delta


@step("Sway of the top", ref=BEAM_THEORY)
def sway_with_both_ends_fixed(H_lt: Force, L: Span, E: Stress, I: Inertia) -> Length:
    Delta = H_lt * L**3 / (12 * E * I)
    return Delta


@step("From the sway", ref=BEAM_THEORY)
def on_the_chord(Delta: Length, z: Span, L: Span) -> Length:
    delta = Delta * z / L
    return delta


@step("From the end moments", ref=BEAM_THEORY)
def of_end_moments(M_bot: Moment, M_top: Moment, z: Span, L: Span, E: Stress, I: Inertia) -> Length:
    delta = -z * (L - z) * (M_bot * (2 * L - z) + M_top * (L + z)) / (6 * E * I * L)
    return delta


@step("From the line load", ref=BEAM_THEORY, why="At mid-height of a simple span this is $5wL^4/384EI$.")
def of_uniform_load(w: SpanLoad, z: Span, L: Span, E: Stress, I: Inertia) -> Length:
    delta = w * z * (L**3 - 2 * L * z**2 + z**3) / (24 * E * I)
    return delta


@step("From the line load's increase toward the top", ref=BEAM_THEORY)
def of_rising_load(w_bot: SpanLoad, w_top: SpanLoad, z: Span, L: Span, E: Stress, I: Inertia) -> Length:
    delta = (w_top - w_bot) * z * (7 * L**4 - 10 * L**2 * z**2 + 3 * z**4) / (360 * E * I * L)
    return delta


@step("From the point load above", ref=BEAM_THEORY)
def below_force(H: Force, a: Span, z: Span, L: Span, E: Stress, I: Inertia) -> Length:
    delta = H * (L - a) * z * (2 * L * a - a**2 - z**2) / (6 * E * I * L)
    return delta


@step("From the point load below", ref=BEAM_THEORY)
def above_force(H: Force, a: Span, z: Span, L: Span, E: Stress, I: Inertia) -> Length:
    delta = H * a * (L - z) * (2 * L * z - z**2 - a**2) / (6 * E * I * L)
    return delta


@step("From the eccentric load above", ref=BEAM_THEORY)
def below_couple(M_e: Moment, a: Span, z: Span, L: Span, E: Stress, I: Inertia) -> Length:
    delta = M_e * z * (3 * (L - a) ** 2 - L**2 + z**2) / (6 * E * I * L)
    return delta


@step("From the eccentric load below", ref=BEAM_THEORY)
def above_couple(M_e: Moment, a: Span, z: Span, L: Span, E: Stress, I: Inertia) -> Length:
    delta = M_e * (L - z) * (2 * L * z - z**2 - 3 * a**2) / (6 * E * I * L)
    return delta


@step("From the line loads over part of the length", ref=BEAM_THEORY)
def of_parts(delta_p: Length) -> Length:
    delta = delta_p
    return delta


@lru_cache(maxsize=16)
def _simple_span(loads: SpanLoads, L: float, EI: float) -> Solution:
    solution = solve(Model(holds_of(EndCondition.PINNED_PINNED, L), EI, loads))
    assert solution
    return solution


def greatest_deflection(sheet: Sheet, diagram: Diagram, Delta: float, E: float, I: float, symbol: str) -> float:
    """Print the greatest deflection, with its sign. Delta is the sway of the top."""
    station = Station(_height_of_peak(diagram, Delta, E, I))
    if station.z == diagram.L:
        return Delta
    terms = list(_terms(diagram, Delta, E, I, on_sheet(sheet, station), sheet))
    return add_terms(sheet, terms, symbol, f"Deflection {place(sheet, diagram, station)}")


def deflection(diagram: Diagram, Delta: float, E: float, I: float, z: float) -> float:
    return sum(each(*arguments) for each, arguments in _terms(diagram, Delta, E, I, Station(z)))


def _terms(
    diagram: Diagram, Delta: float, E: float, I: float, station: Station, sheet: Sheet | None = None
) -> Iterator[Term]:
    L, z, loads = diagram.L, station.z, diagram.loads
    if Delta:
        yield on_the_chord, (Delta, z, L)
    if diagram.M_bot or diagram.M_top:
        yield of_end_moments, (diagram.M_bot, diagram.M_top, z, L, E, I)
    if loads.w_bot:
        yield of_uniform_load, (loads.w_bot, z, L, E, I)
    if not loads.is_uniform:
        yield of_rising_load, (loads.w_bot, loads.w_top, z, L, E, I)
    for H, a in loads.forces:
        yield below_force if station.is_below(a) else above_force, (H, a, z, L, E, I)
    for M_e, a in loads.couples:
        yield below_couple if station.is_below(a) else above_couple, (M_e, a, z, L, E, I)
    if loads.parts:
        bow = _simple_span(SpanLoads(parts=loads.parts), L, E * I).deflection(z)
        yield of_parts, (sheet.solved("delta_p", bow, LENGTH, "Their deflection on a simple span") if sheet else bow,)


def _height_of_peak(diagram: Diagram, Delta: float, E: float, I: float) -> float:
    L, step_ = float(diagram.L), diagram.L / _TRIALS

    def size(z: float) -> float:
        return abs(deflection(diagram, Delta, E, I, z))

    def refined(z: float) -> float:
        sense, nudge = copysign(1, deflection(diagram, Delta, E, I, z)), 1e-6 * L

        def is_rising(trial: float) -> bool:
            below, above = (deflection(diagram, Delta, E, I, trial + each) for each in (-nudge, nudge))
            return sense * (above - below) > 0

        # To a millionth of the length, so that a symmetric load's peak is printed at mid-height.
        return L * round(bracket(is_rising, z - step_, z + step_, 24)[0] / L, 6)

    sizes = [size(step_ * index) for index in range(_TRIALS + 1)]
    crests = (index for index in range(1, _TRIALS) if sizes[index - 1] <= sizes[index] >= sizes[index + 1])
    return max([L, *(refined(step_ * index) for index in crests if sizes[index]), refined(L - step_)], key=size)
