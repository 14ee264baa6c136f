"""The check of a member's deflection under service loads.

delta is the greatest first-order deflection. L is the member's length, and n the divisor in a limit such as L/240.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from calcdoc.calc.record.items import literal
from calcdoc.calc.sheet import Inputs, Sheet
from calcdoc.calc.step import step
from calcdoc.codes.common.loads.given import Given
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.statics.deflection import (
    greatest_deflection,
    sway_with_both_ends_fixed,
    sway_with_one_end_fixed,
)
from calcdoc.codes.common.statics.diagram import STATICS, Diagram, moment_at
from calcdoc.codes.common.statics.end_moments import moment_sum
from calcdoc.codes.common.statics.member import Statics, has_loads
from calcdoc.inputs.bending import DeflectionLimit
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.loads.combinations import ACROSS, Combination, Rule, Term, Terms, name_of
from calcdoc.inputs.restraint import EndCondition
from calcdoc.sections.section import Properties
from calcdoc.support.advice import Advised, advised, to_confirm
from calcdoc.units.display import without_noise
from calcdoc.units.kinds import LENGTH, MOMENT, NUMBER, SPAN, Force, Length, Moment, Number, Span

_TITLE = "Deflection"
_EXTREMES = (("M_high", 1), ("M_low", -1))


class Stiffness(NamedTuple):
    E: float
    p: Properties
    S_v: Mapping[str, float] = {}  # the stiffness in shear of a built-up member's joining, by axis of bending


class _Deflection(NamedTuple):
    delta: float
    L: float  # the length of which the limit is a share

    def size(self, limit: DeflectionLimit) -> float:
        return abs(self.delta) / (self.L if limit.divisor else 1)


@step("Length for the limit of an overhang", ref="IBC Table 1604.3")
def twice_overhang(L_o: Span) -> Span:
    L_d = 2 * L_o
    return L_d


@step("Limit of deflection")
def deflection_limit(L: Span, n: Number) -> Length:
    delta_lim = L / n
    return delta_lim


@step(
    "Deflection, with the most that racking can add",
    ref=STATICS,
    why="The joining of a built-up member deforms in shear. Over any length, that adds the change in moment that the "
    "shear causes, over the shear stiffness.",
)
def with_racking(delta: Length, M_high: Moment, M_low: Moment, S_v: Force) -> Length:
    delta_t = abs(delta) + (M_high - M_low) / S_v
    return delta_t


@step("Greatest deflection")
def deflection_size(delta: Length) -> Length:
    delta_max = abs(delta)
    return delta_max


def check_deflection(
    sheet: Sheet,
    inputs: Inputs,
    column: DesignColumn,
    loading: Loading,
    stiffness: Stiffness,
    rules: tuple[Rule, ...],
    ref: str,
) -> None:
    """Check the deflection in each plane under the standard's service combinations, or under those that were typed."""
    limit, own = column.deflection_limit, tuple(_each_way(column.service_combinations or (), loading))
    assert limit
    combinations = loading.in_service(rules, own)
    sheet.heading(_TITLE, tag="deflection")
    if own:
        _warn_of_cases_left_out(sheet, loading, combinations)
    if reason := _obstacle(column, loading):
        sheet.flag("deflection", _TITLE, "incomplete", reason, ref)
        return
    bent = [
        (each, axis) for each in combinations for axis in "xy" if each.forces.has_moment(axis) or has_loads(each, axis)
    ]
    if not bent:
        sheet.warn(
            Advised(
                "deflection_limit is not used, as no service load bends the member.",
                "Deflection is not checked, as no service load bends the member.",
            )
        )
        return
    _state_basis(sheet, column, loading, rules, bool(stiffness.S_v))
    scratch = sheet.scratch()
    quiet = stiffness._replace(p=Properties(stiffness.p.section, scratch, scratch.inputs()))
    statics = Statics(sheet, column, loading.major, stiffness.E, stiffness.p.section)
    trial = statics.on(scratch), loading.on(scratch), quiet
    combination, axis = max(bent, key=lambda each: _deflection(*trial, *each).size(limit))
    sheet.heading(f"Along {statics.names[ACROSS[axis]]}, under", 2, answer=literal(combination.name))
    found = _deflection(statics, loading, stiffness, combination, axis)
    delta = sheet.run(deflection_size, found.delta)
    if limit.divisor:
        most = sheet.run(
            deflection_limit, found.L, inputs.add("Divisor of the deflection limit", "n_delta", limit.divisor, NUMBER)
        )
    else:
        most = inputs.add("Limit of deflection", "delta_lim", limit.length, LENGTH)
    reason = "The deflection is above its limit."
    sheet.check("deflection", _TITLE, delta, most, LENGTH, ref, combination.name, "limit", reason)


def _each_way(combinations: Sequence[Terms], loading: Loading) -> Iterator[Terms]:
    """Yield each combination with its wind or earthquake each way. W stands for every wind case that none names."""
    kinds, named = loading.kinds, {case for terms in combinations for _, case in terms}

    def choices(factor: float, name: str) -> list[Term]:
        cases = [case for case in loading.cases if case == name or (case not in named and kinds.kind_of(case) == name)]
        if not (cases and kinds.is_lateral(name)):
            return [(factor, name)]
        reversing = (case for case in cases if loading.cases[case].loads[0].reversible)
        return [*((factor, case) for case in cases), *((-factor, case) for case in reversing)]

    for terms in combinations:
        yield from product(*(choices(*term) for term in terms))


def _warn_of_cases_left_out(sheet: Sheet, loading: Loading, combinations: list[Combination]) -> None:
    used = {case for each in combinations for _, case in each.terms}
    for case, given in loading.cases.items():
        if case not in used and any(_bends(given, axis) for axis in "xy"):
            sheet.warn(
                to_confirm(
                    f"{case} bends the member, but is in none of the combinations for deflection.",
                    f"{case} bends the member, but is in none of service_combinations.",
                )
            )


def _bends(given: Given, axis: str) -> bool:
    return given.has_one_value(axis) or given.has_end_moments(axis) or has_loads(given.whole, axis)


def _obstacle(column: DesignColumn, loading: Loading) -> str:
    """Return why the deflection cannot be found, or nothing."""
    for axis in "xy":
        bending = [each for each in loading.given if _bends(each, axis)]
        if any(not each.case for each in bending):
            return advised(
                "Deflection is under service loads, which factored loads do not give.", "Give the loads by case."
            )
        if bending and (column.section.shape == "angle" or f"I_{axis}" not in column.section):
            return "The deflection of this section is not covered."
    return ""


def _state_basis(sheet: Sheet, column: DesignColumn, loading: Loading, rules: tuple[Rule, ...], racks: bool) -> None:
    if own := column.service_combinations:
        names = "; ".join(map(name_of, own))
        listed = (
            f"the combinations that were given, with any wind in both directions unless it is given for one: {names}"
        )
    else:
        listed = f"{rules[0].clause}: {'; '.join(rule.text(loading.kinds.permanent) for rule in rules)}"
    sheet.state("Load combinations", f"Deflection is checked under {listed}.")
    racking = "and the racking of a built-up member" if racks else "alone"
    sheet.state(
        "Assumptions",
        f"Deflection is first-order, from bending {racking}, and is checked in each plane apart. It leaves out the "
        "drift of the frame and any rotation of a fixed base.",
    )


def _deflection(
    statics: Statics, loading: Loading, stiffness: Stiffness, combination: Combination, axis: str
) -> _Deflection:
    sheet, name = statics.sheet, statics.names[axis]
    M_bot, M_top = (
        loading.combined(combination, f"M{axis}_{end}", f"M_g{name}_{end[:3]}", f"Given moment at the {end}")
        if moment
        else sheet.constant("", 0.0, MOMENT)
        for end, moment in zip(("bottom", "top"), combination.forces.end_moments(axis), strict=True)
    )
    E, I = stiffness.E, stiffness.p[f"I_{axis}"]
    if statics.planes[axis].is_solved:
        diagram = statics.whole(combination, axis, (M_bot, M_top))
        delta, L = _in_worst_span(statics, diagram, axis)
    else:
        solved, Delta, L = statics.solve(combination, axis, (M_bot, M_top)), 0.0, statics.L
        diagram = statics.with_end_moments(solved.diagram, (M_bot, M_top), axis)
        if solved.H_lt:
            is_guided = statics.ends(combination, axis) == EndCondition.FIXED_GUIDED
            Delta = sheet.run(sway_with_both_ends_fixed if is_guided else sway_with_one_end_fixed, solved.H_lt, L, E, I)
        if diagram.is_zero:
            return _Deflection(sheet.constant("delta", 0.0, LENGTH), L)
        delta = greatest_deflection(sheet, diagram, Delta, E, I, "delta")
    if axis not in stiffness.S_v:
        return _Deflection(delta, L)
    sheared = diagram if diagram.curve else _of_the_shear(sheet, diagram)
    high, low = (moment_at(sheet, sheared, sheared.peak(sheared.whole, sign), name) for name, sign in _EXTREMES)
    return _Deflection(sheet.run(with_racking, delta, high, low, stiffness.S_v[axis]), L)


def _in_worst_span(statics: Statics, diagram: Diagram, axis: str) -> _Deflection:
    """Print the deflection of a member on its supports, in the span or the overhang that is nearest to its limit."""
    sheet, plane, limit = statics.sheet, statics.planes[axis], statics.column.deflection_limit
    assert diagram.curve
    assert limit
    solution, peaks = diagram.curve.solution, []
    for bottom, top in plane.spans:
        heights = (top, *(hold.height for hold in plane.holds), *solution.deflection_peaks, *diagram.loads.heights)
        z = max((z for z in heights if bottom < z <= top), key=lambda z: abs(solution.deflection(z)))
        overhangs = bool(bottom) and top == plane.holds[-1].height and plane.has_free_top
        size = _Deflection(solution.deflection(z), twice_overhang(top - bottom) if overhangs else top - bottom).size(
            limit
        )
        peaks.append((without_noise(size), z, top - bottom, overhangs))
    _, z, length, overhangs = max(peaks)
    delta = sheet.solved("delta", solution.deflection(z), LENGTH, f"Deflection at {sheet.show(z, SPAN)}")
    if len(peaks) == 1 or not limit.divisor:
        return _Deflection(delta, statics.L)
    if overhangs:
        return _Deflection(delta, sheet.run(twice_overhang, sheet.inputs().add("Overhang", "L_o", length, SPAN)))
    return _Deflection(delta, sheet.inputs().add("Length of that span", "L_d", length, SPAN))


def _of_the_shear(sheet: Sheet, diagram: Diagram) -> Diagram:
    """Return the diagram that has the same shear, without the steps at eccentric loads, which rack nothing."""
    terms = [(1.0, diagram.M_top), *((1.0, M_e) for M_e, _ in diagram.loads.couples)]
    if not terms[1:]:
        return diagram
    M_top = moment_sum(sheet, terms, "M_v_top", "Moment at the top, without the steps at eccentric loads")
    return diagram._replace(M_top=M_top, loads=diagram.loads._replace(couples=()))
