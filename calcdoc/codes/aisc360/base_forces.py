"""The second-order forces that a member hands on to its base.

They are those at the member's foot, with the loads that act on the base itself. B_1b amplifies M_s, the moment that
loads between the ends cause at a fixed base.
"""

from dataclasses import replace
from math import copysign

from calcdoc.calc.step import step
from calcdoc.calc.symbols import Value
from calcdoc.codes.aisc360.effective_length import Bracing
from calcdoc.codes.aisc360.frames import frames_of
from calcdoc.codes.aisc360.keys.column import Column
from calcdoc.codes.aisc360.member import NotCovered
from calcdoc.codes.aisc360.memory import Unstable, once
from calcdoc.codes.aisc360.method import ALPHA, required
from calcdoc.codes.aisc360.required_strength import combination_rules
from calcdoc.codes.aisc360.stability.analysis import Analysis
from calcdoc.codes.aisc360.stability.curvature import Curvature
from calcdoc.codes.aisc360.stability.forces import RequiredStrengths
from calcdoc.codes.asce7.cases import LOAD_CASES
from calcdoc.codes.common.statics.diagram import STATICS
from calcdoc.codes.common.statics.end_moments import moment_sum
from calcdoc.codes.common.statics.member import at_base, values_of
from calcdoc.codes.common.statics.reactions import reaction
from calcdoc.codes.common.statics.shear import base_shear, unstated_shear, with_unstated
from calcdoc.inputs.loads.combinations import ACROSS, Absent, Combination, Forces, Terms
from calcdoc.units.kinds import FORCE, Force, Moment, Number


@step("Second-order moment at the fixed base", ref="Eq. A-8-1")
def bowed_base_moment(M_bot: Moment, B_1b: Number, M_s: Moment) -> Moment:
    M = M_bot + (B_1b - 1) * M_s
    return M


@step("Second-order axial load from sway", ref="Eq. A-8-2")
def swayed_load(B_2: Number, P_lt: Force) -> Force:
    return B_2 * P_lt


def forces_on_base(analysis: Analysis, bracing: dict[str, Bracing]) -> "BaseForces | None":
    """Return the forces on the base, or None if the member or its story is unstable."""
    try:
        return BaseForces(analysis, bracing)
    except (NotCovered, Unstable):
        return None


def _at_strength_level(column: Column) -> Column:
    """Return an ASD column with its story's combined load raised by alpha, so that B_2 is as it was."""
    raised: dict[str, object] = {
        f"story_{axis}": story.model_copy(update={"P": ALPHA["ASD"] * story.P})
        for axis in "xy"
        if (story := column.story(axis)) and story.P
    }
    if isinstance(column.leaning_load, float):
        raised["leaning_load"] = ALPHA["ASD"] * column.leaning_load
    return column.model_copy(update=raised)


def _without_vertical(on_dead: float) -> float:
    """Return the factor on the dead load in a seismic strength combination, less that of the vertical effect."""
    return 1.2 if on_dead > 1 else 0.9


class BaseForces:
    """The forces under each combination. A shear is given by its size."""

    def __init__(self, analysis: Analysis, bracing: dict[str, Bracing]) -> None:
        self._analysis, self._bracing = analysis, bracing
        self.memory: dict[object, object] = {}
        self._forces = [each for each in analysis.forces if each.combination.for_base]
        self.combinations = [self._at_base(each.trial) for each in self._forces]

    def combined(self, combination: Combination, component: str, symbol: str, title: str) -> float:
        """Return one of the combination's forces, and print the lines that give it."""
        forces = self._forces[self.combinations.index(combination)]
        letter, axis, known = component[0], component[1:2], len(forces.memory) + len(self.memory)
        if letter == "M":
            return forces.moments(axis).diagram.M_top if component.endswith("top") else self._moment(forces, axis)
        value = self._axial(forces) if letter == "P" else self._shear(forces, axis)
        is_new = len(forces.memory) + len(self.memory) > known
        if is_new and isinstance(value, Value) and value.name == symbol:
            return value
        # It has another symbol, or was worked out pages ago, so it is restated.
        return forces.member.sheet.total(symbol, title, [(1.0, value)])

    def at_strength_level(self) -> "BaseForces | None":
        """Return the forces under strength combinations, or None if an ASD project's loads do not give them."""
        if self._analysis.member.method == "LRFD":
            return self
        return None if self._analysis.member.column.factored else self._again(False)

    def with_overstrength(self) -> "BaseForces | None":
        """Return the forces under the seismic strength combinations with overstrength, or None if there are none."""
        return self._again(True)

    def of_earthquake(self, combination: Combination) -> Forces:
        """Return the first-order forces of a combination's horizontal seismic load."""
        return self._first_order(tuple(term for term in combination.terms if LOAD_CASES.kind_of(term[1]) == "E"))

    def without_earthquake(self, combination: Combination) -> list[Forces]:
        """Return those of its other loads, with the vertical seismic effect and, where that is known, without it."""
        rest = tuple(term for term in combination.terms if LOAD_CASES.kind_of(term[1]) != "E")
        still = tuple((_without_vertical(k) if LOAD_CASES.kind_of(case) == "D" else k, case) for k, case in rest)
        is_known = still != rest and not self._analysis.member.basis.own_combinations
        return [self._first_order(terms, combination.absent) for terms in ((rest, still) if is_known else (rest,))]

    def with_earthquake(self, combination: Combination, size: float) -> Forces:
        """Return a combination's first-order forces with a factor of this size on its horizontal seismic load."""
        terms = (
            (copysign(size, factor) if LOAD_CASES.kind_of(case) == "E" else factor, case)
            for factor, case in combination.terms
        )
        return self._first_order(tuple(terms), combination.absent)

    def _first_order(self, terms: Terms, absent: Absent = ()) -> Forces:
        (part,) = self._analysis.loading.sums((("", terms, ""),), absent=absent)
        found = reaction(self._analysis.trials[0].structure.statics, part)
        return Forces(P=found.P, Mx_bottom=found.Mx, My_bottom=found.My, Vx=found.Vx, Vy=found.Vy)

    @once
    def _again(self, only_overstrength: bool) -> "BaseForces | None":
        """Solve the member again under the standard's strength combinations."""
        member, loading = self._analysis.member, self._analysis.loading
        if member.basis.own_combinations or not loading.cases:
            return None
        column = member.column if member.method == "LRFD" else _at_strength_level(member.column)
        member = replace(member, column=column, basis=member.basis.model_copy(update={"method": "LRFD"}))
        loading = loading.under(combination_rules(member, only_overstrength))
        if not loading.combinations:
            return None
        return forces_on_base(Analysis(member, loading, frames_of(column, loading)), self._bracing)

    def _at_base(self, trial: RequiredStrengths) -> Combination:
        combination = trial.combination
        if not (any(combination.forces[1:]) or combination.applied or trial.stories.axes or trial.notional):
            return combination
        forces = Forces(
            P=self._axial(trial),
            Mx_bottom=self._moment(trial, "x"),
            Mx_top=trial.moments("x").diagram.M_top,
            My_bottom=self._moment(trial, "y"),
            My_top=trial.moments("y").diagram.M_top,
            Vx=self._shear(trial, "x"),
            Vy=self._shear(trial, "y"),
        )
        return Combination(
            trial.name,
            combination.terms,
            forces,
            combination.clause,
            number=combination.number,
            absent=combination.absent,
        )

    def _axial(self, forces: RequiredStrengths) -> float:
        return self._with_lower_loads(forces) if forces.combination.axial_loads(above=False) else forces.axial()

    @once
    def _with_lower_loads(self, forces: RequiredStrengths) -> float:
        sheet, lower = forces.member.sheet, forces.combination.axial_loads(above=False)
        terms = [(1.0, forces.axial())]
        for factor, load in lower:
            if load.sway and forces.stories.given:
                terms.append((factor, sheet.run(swayed_load, forces.axial_amplifier(), load.value)))
            else:
                terms.append((factor, load.value))
        P = sheet.total(required("P", forces.member.method) + "b", "Axial force on the base", terms, STATICS)
        return P if abs(P) > 1e-12 * abs(terms[-1][1]) else sheet.constant("P", 0.0, FORCE)

    def _shear(self, forces: RequiredStrengths, along: str) -> float:
        by_statics = forces.combination.applied or forces.has_loads(ACROSS[along])
        return self._with_direct_shear(forces, along) if by_statics else forces.shear(along)

    @once
    def _with_direct_shear(self, forces: RequiredStrengths, along: str) -> float:
        direct = values_of(at_base(forces.combination, ACROSS[along]).forces)
        if not (direct or forces.has_loads(ACROSS[along])):
            return forces.shear(along)
        shears = forces.shears(along)
        if not direct and shears.given is None and shears.diagram.greatest_shear().z == 0:
            return forces.shear(along)  # the member's own, which may be on the page already
        symbol = f"{required('V', forces.member.method)}b{along}"
        V = base_shear(forces.member.sheet, shears, direct, symbol, along)
        unstated = unstated_shear(forces.loading, forces.combination, along, forces.member.column.length)
        return with_unstated(forces.member.sheet, V, unstated, symbol)

    def _moment(self, forces: RequiredStrengths, axis: str) -> float:
        return (
            self._with_direct_moment(forces, axis) if forces.combination.applied else forces.moments(axis).diagram.M_bot
        )

    @once
    def _with_direct_moment(self, forces: RequiredStrengths, axis: str) -> float:
        member, M, solved = forces.member, forces.moments(axis).diagram.M_bot, forces.solved(axis)
        by_hand = solved and not (solved.diagram.curve or forces.structure.statics.ends(forces.combination, axis).sways)
        if solved and by_hand and solved.diagram.M_bot and forces.axial() > 0:
            B_1b = self._curvature(member.sheet.prints).at_fixed_end(forces, axis)
            M = member.sheet.run(bowed_base_moment, M, B_1b, solved.diagram.M_bot, symbol=f"M_{axis}_foot")
        direct = values_of(at_base(forces.combination, axis).couples)
        return moment_sum(member.sheet, [(1.0, M), *direct], f"M_b{axis}", "Moment on the base")

    @once
    def _curvature(self, prints: bool) -> Curvature:
        return Curvature(self._analysis.member if prints else self._analysis.scratch, self._bracing, ())
