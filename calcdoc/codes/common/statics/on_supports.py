"""A member on its supports, solved to second order and set out so that it can be checked by hand.

R is the force that a support puts on the member and M_R its moment, with the signs of a load. delta is a deflection.
P_lean is the load of the columns that lean on the top, and L_lean their height. KL is the elastic buckling length.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from math import inf, pi
from typing import NamedTuple

from calcdoc.calc.references import STATICS
from calcdoc.calc.sheet import Sheet
from calcdoc.calc.step import step
from calcdoc.codes.common.member import Unstable
from calcdoc.codes.common.statics.curve import Curve
from calcdoc.codes.common.statics.diagram import Diagram, add_terms
from calcdoc.codes.common.statics.end_moments import PlaneLoads, moment_sum
from calcdoc.codes.common.statics.loads import LineLoad, PointLoad, SpanLoads, Station
from calcdoc.codes.common.statics.solver import Model, Solution, buckling_length, solve
from calcdoc.inputs.structure import Hold
from calcdoc.units.kinds import FORCE, LENGTH, MOMENT, SPAN, Force, Inertia, Length, Moment, Span, Stress

_NOISE = 1e-9  # of the greatest force of its kind
_BALANCE = 1e-5


class Stability(NamedTuple):
    """How a design code has one combination analyzed. With no axial loads, the analysis is first-order."""

    E: float
    I: float  # with any reduction
    axial: Sequence[PointLoad] = ()
    leaning: float = 0.0
    braces: tuple[float, ...] = ()
    spring_factor: float = 1.0
    wants_bow: bool = True  # otherwise the axial force acts only on a length that sways
    clause: str = ""  # under which an unstable member fails


@step("Force from the leaning load", ref=STATICS, why="Columns that lean on the top tilt with it, and push it further.")
def leaning_force(P_lean: Force, delta: Length, L_lean: Span) -> Force:
    H_lean = P_lean * delta / L_lean
    return H_lean


@step("Elastic buckling load", ref="Euler")
def buckling_load(E: Stress, I: Inertia, KL: Span) -> Force:
    P_cr = pi**2 * E * I / KL**2
    return P_cr


@step("Greatest moment by the usual amplifier, for comparison only", ref=STATICS)
def amplified_by_hand(M_1st: Moment, P: Force, P_cr: Force) -> Moment:
    M_amp = M_1st / (1 - P / P_cr)
    return M_amp


@step("Moment of inertia, less the effect of racking", ref="Engesser")
def with_racking(I: Inertia, P_ev: Force, P_e: Force) -> Inertia:
    I_v = I * P_ev / P_e
    return I_v


@lru_cache(maxsize=256)
def uniform_buckling_length(holds: tuple[Hold, ...], braces: tuple[float, ...], EI: float) -> float:
    """Return the elastic buckling length under a load at the top."""
    return buckling_length(Model(holds, EI, axial=[PointLoad(1.0, holds[-1].height)], braces=braces))


def model_of(holds: Sequence[Hold], loads: PlaneLoads, given: tuple[float, float], stability: Stability) -> Model:
    """`given` are the moments that were typed at the bottom and the top, which act there as couples."""
    L, highest = holds[-1].height, max(hold.height for hold in holds if hold.is_held)
    forces = (*loads.span.forces, PointLoad(loads.top_force, L))
    couples = (*loads.span.couples, PointLoad(loads.top_couple + given[1], L), PointLoad(-given[0], 0.0))
    axial = list(stability.axial)
    if not stability.wants_bow:
        axial = [load for load in axial if load.height > highest]
        axial.append(PointLoad(-sum(P for P, _ in axial), highest))
    return Model(
        [hold._replace(turn=(hold.turn or 0.0) * stability.spring_factor) for hold in holds],
        stability.E * stability.I,
        loads.span._replace(forces=forces, couples=couples),
        axial,
        stability.leaning / (L - highest) if highest < L else 0.0,
        stability.braces,
    )


def stable_solution(model: Model, axis: str, clause: str) -> Solution:
    if solution := solve(model):
        return solution
    reason = f"The member is unstable. Its load is at or past the elastic buckling load about {axis} on its supports."
    raise Unstable(reason, clause)


def drift_ratio(holds: Sequence[Hold], stability: Stability, axis: str) -> float:
    """Return the second-order drift of the top over its first-order drift, under a force at the top."""
    model = model_of(holds, PlaneLoads(SpanLoads(), top_force=1.0), (0.0, 0.0), stability)
    first = stable_solution(model._replace(axial=(), leaning=0.0, braces=()), axis, stability.clause).deflection(
        model.L
    )
    return stable_solution(model, axis, stability.clause).deflection(model.L) / first


def solved_diagram(
    sheet: Sheet,
    holds: Sequence[Hold],
    loads: PlaneLoads,
    given: tuple[float, float],
    stability: Stability,
    axis: str,
    shows_proof: bool,
) -> Diagram:
    """Print what the analysis gives, and return the member's moments. `axis` is the page's name."""
    model = model_of(holds, loads, given, stability)
    solution = stable_solution(model, axis, stability.clause)
    L = sheet.constant("L", model.L, SPAN)
    for hold in model.holds if shows_proof and stability.spring_factor != 1 else ():
        if hold.turn and hold.turn < inf:
            stiffness, height = sheet.show(hold.turn, MOMENT), sheet.show(hold.height, SPAN)
            sheet.note(f"In the analysis, the spring at {height} has the reduced stiffness of {stiffness} per radian.")
    reactions, restraints = _support_forces(sheet, model, solution, L)
    of_loads = _loads_on_curve(sheet, model, solution, loads, given[1], stability, L)
    if shows_proof and sheet.prints:
        _prove_balance(sheet, of_loads, given[0], reactions, restraints)
        _compare_with_amplifier(sheet, model, stability)

    forces = [*of_loads.forces, *(each for each in reactions if each.height)]
    couples = [*of_loads.couples, *(each for each in restraints if each.height)]
    at_base = [(1.0, given[0]), *((-1.0, M_R) for M_R, a in restraints if not a)]
    M_bot = moment_sum(sheet, at_base, f"M_{axis}_bot", "Moment at the base")
    M_top = moment_sum(sheet, [(1.0, M) for M, a in couples if a == L], f"M_{axis}_top", "Moment at the top")
    within = (tuple(load for load in points if load.height < L) for points in (forces, couples))
    span = SpanLoads(loads.span.w_bot, loads.span.w_top, *within, loads.span.parts)  # type: ignore[call-arg, arg-type]
    return Diagram(L, M_bot, M_top, span, replace(of_loads, forces=forces, couples=couples))


def _support_forces(
    sheet: Sheet, model: Model, solution: Solution, L: float
) -> tuple[list[PointLoad], list[PointLoad]]:
    """Print the force and the moment of each support, and return them with their heights."""
    greatest = max(max(abs(force), abs(couple) / L) for force, couple in solution.reactions)
    forces, couples = [], []
    heights = [*(hold.height for hold in model.holds), *model.braces]
    for number, (height, (force, couple)) in enumerate(zip(heights, solution.reactions, strict=True), 1):
        word = "support" if number <= len(model.holds) else "brace"
        z = L if height == L else sheet.constant(f"z_{number}", height, SPAN, f"Height of the {word}")
        place = f"the {word} at {sheet.show(z, SPAN)}" if z and sheet.prints else "the base"
        if abs(force) > _NOISE * greatest:
            forces.append(PointLoad(sheet.solved(f"R_{number}", force, FORCE, f"Force from {place}"), z))
        if abs(couple) > _NOISE * greatest * L:
            couples.append(PointLoad(sheet.solved(f"M_R{number}", couple, MOMENT, f"Moment from {place}"), z))
    return forces, couples


def _loads_on_curve(
    sheet: Sheet, model: Model, solution: Solution, loads: PlaneLoads, M_top: float, stability: Stability, L: float
) -> Curve:
    """Print the deflection at each axial load, and return the deflected member with its loads alone."""
    span, levels = loads.span, [hold.height for hold in model.holds if hold.is_held]
    straight_below = 0.0 if stability.wants_bow else levels[-1]

    def deflection(a: float, number: int) -> float:
        if a in levels:
            return sheet.constant("delta_a", 0.0, LENGTH)
        if a == L:
            return sheet.solved("delta_top", solution.deflection(a), LENGTH, "Deflection of the top")
        return sheet.solved(f"delta_{number}", solution.deflection(a), LENGTH, f"Deflection at {sheet.show(a, SPAN)}")

    acting = [load for load in stability.axial if load.height > straight_below]
    axial = [(load, deflection(load.height, number)) for number, load in enumerate(acting, 1)]
    forces = [*span.forces, *([PointLoad(loads.top_force, L)] if loads.top_force else [])]
    if model.leaning:
        delta = next((delta for load, delta in axial if load.height == L), None) or deflection(L, 0)
        height = sheet.constant("L_lean", L - levels[-1], SPAN, "Height above the highest support")
        forces.append(PointLoad(sheet.run(leaning_force, stability.leaning, delta, height), L))
    couples = [*span.couples, *(PointLoad(M, L) for M in (loads.top_couple, M_top) if M)]
    whole = [LineLoad(span.w_bot, span.w_top, sheet.constant("", 0.0, SPAN), L)] if span.w_bot or span.w_top else []
    return Curve(solution, [*whole, *span.parts], forces, couples, axial, levels, straight_below, L)


def _prove_balance(
    sheet: Sheet, of_loads: Curve, M_bot: float, reactions: list[PointLoad], restraints: list[PointLoad]
) -> None:
    """Print the sums of the loads and of the support forces. The build stops if they do not cancel."""
    base = Station(sheet.constant("z", 0.0, SPAN, "Height above the base"), above=True)
    of_supports = replace(of_loads, lines=(), forces=reactions, couples=restraints, axial=())
    if M_bot:
        applied = sheet.total("M_e_bot", "Couple applied at the base", [(-1.0, M_bot)], STATICS)
        of_loads = replace(of_loads, couples=[*of_loads.couples, PointLoad(applied, 0.0)])
    below = base._replace(above=False)  # so that what acts at the base counts
    sums = (
        (list(of_loads.shear_terms(below)), "H_sum", "Sum of the lateral loads"),
        (list(of_supports.shear_terms(below)), "R_sum", "Sum of the support forces"),
        (list(of_loads.moment_terms(below, sheet)), "M_H", "Moment of the loads about the base"),
        (list(of_supports.moment_terms(below)), "M_S", "Moment of the support forces about the base"),
    )
    H, R, M_H, M_S = (add_terms(sheet, *each) if each[0] else 0.0 for each in sums)
    sizes = [sum(abs(term(*arguments)) for term, arguments in terms) for terms, _, _ in sums]
    scale = max(*sizes[:2], *(size / of_loads.L for size in sizes[2:]))
    if max(abs(H + R), abs(M_H + M_S) / of_loads.L) > _BALANCE * scale:
        raise ArithmeticError("the support forces do not balance the loads on the deflected member")
    sheet.note("The support forces balance the loads on the deflected member, in force and in moment.", STATICS)


def _compare_with_amplifier(sheet: Sheet, model: Model, stability: Stability) -> None:
    """Balance would hold with a wrong stiffness too, so the usual amplifier is printed beside the analysis."""
    z = max((0.0, *(a for _, a in model.axial)), key=model.compression)
    first_order = solve(model._replace(axial=(), leaning=0.0, braces=()))
    if model.compression(z) <= 0 or not first_order:
        return
    heights = {*model.loads.heights, *(hold.height for hold in model.holds), *first_order.moment_peaks}
    M = max(abs(first_order.state(Station(a, above)).M) for a in heights for above in (False, True))
    if not M:
        return
    above = [(1.0, P) for P, a in stability.axial if a > z]
    P = above[0][1] if len(above) == 1 else sheet.total("P_max", "Greatest compression", above, STATICS)
    M_1st = sheet.solved("M_1st", M, MOMENT, "Greatest first-order moment")
    KL = sheet.solved("L_cr", buckling_length(model), SPAN, "Elastic buckling length, under these loads")
    sheet.run(amplified_by_hand, M_1st, P, sheet.run(buckling_load, stability.E, stability.I, KL))
