"""The moment that the axial force adds to a base as the column deflects, where the analysis was first-order (4.4.2).

The factors of 9.3.2.2 are terms of the member's interaction and give no moment, so the base's follows from elastic
stability. P is the member's compression and P_cr its elastic buckling load. M_1 is the first-order moment at its foot,
and M_c is the sum of the sizes of the couples that act above that.
"""

from collections import defaultdict
from dataclasses import dataclass, field

from calcdoc.calc.references import OWN_RULE
from calcdoc.calc.step import step
from calcdoc.codes.common.chords import with_shear_flexibility
from calcdoc.codes.common.member import NotCovered
from calcdoc.codes.common.statics.diagram import STATICS
from calcdoc.codes.common.statics.member import at_base, has_loads, total
from calcdoc.codes.is800.built_up.stiffness import euler_load, shear_stiffness
from calcdoc.codes.is800.effective_length import Bracing
from calcdoc.codes.is800.keys import Column
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import AXES, axis_name
from calcdoc.codes.is800.required_forces import RequiredForces
from calcdoc.inputs.loads.combinations import Combination
from calcdoc.inputs.restraint import EndCondition
from calcdoc.units.kinds import MOMENT, Force, Moment

CLAUSE = "4.4.2"
_RULE = f"{OWN_RULE} for 4.4.2"
_WHY = "The axial force acts on the deflection. With this, the first-order moment grows by $1/(1 - P/P_{cr})$."


@step("Moment that the deflection adds", ref=_RULE, why=_WHY)
def added_moment(M_1: Moment, P: Force, P_cr: Force) -> Moment:
    M_P = M_1 * P / (P_cr - P)
    return M_P


@step(
    "Moment that the deflection adds",
    ref=_RULE,
    why="A couple bends a cantilever over its whole height, so it sways the top more than a lateral load does.",
)
def added_with_couples(M_1: Moment, M_c: Moment, P: Force, P_cr: Force) -> Moment:
    M_P = (M_1 + M_c / 2) * P / (P_cr - P)
    return M_P


@dataclass(frozen=True, eq=False)
class SecondOrder:
    member: Member
    bracing: dict[str, Bracing]
    _P_cr: dict[tuple[bool, str], float] = field(default_factory=dict)

    def added(
        self, required: RequiredForces, combination: Combination, axis: str, M_b: float, mark: str = ""
    ) -> float | None:
        """Return what is added to M_b, the size of the first-order moment on the base, or None if nothing is."""
        if combination.forces.P <= 0 or not self._grows(combination, axis):
            return None
        sheet, column, letter, M_1 = required.sheet, self.member.column, AXES[axis], M_b
        M_c = _couples(combination, axis, column.length) if _may_be_free(column, combination, axis) else 0.0
        if direct := at_base(combination, axis).couples:
            M_1 = abs(getattr(required.on_base(combination), f"M{axis}") - total(direct))
        if not (M_1 or M_c):
            return None
        P_cr = self._critical_load(sheet.prints, axis)
        if P_cr <= combination.forces.P:
            reason = f"Under {combination.name} the column buckles about {axis_name(axis)}, so its moment has no bound."
            raise NotCovered(reason, CLAUSE)
        P = required.axial(combination, f"P_m{letter}{mark}", "Compression in the member")
        if direct or not M_1:
            M_1 = sheet.inputs().add("Moment at the member's foot", f"M_1{letter}{mark}_f", M_1, MOMENT, STATICS)
        if not M_c:
            return sheet.run(added_moment, M_1, P, P_cr, symbol=f"M_P{letter}{mark}")
        M_c = sheet.inputs().add("Couples above the base", f"M_c{letter}{mark}", M_c, MOMENT, STATICS)
        return sheet.run(added_with_couples, M_1, M_c, P, P_cr, symbol=f"M_P{letter}{mark}")

    def _grows(self, combination: Combination, axis: str) -> bool:
        column, plane = self.member.column, self.member.column.plane(axis)
        if plane.is_solved or not (column.is_first_order or has_loads(combination, axis)):
            return False
        return self.bracing[axis].sway or (combination.ends[axis == "y"] or plane.ways[0]).fixes_base

    def _critical_load(self, prints: bool, axis: str) -> float:
        if (prints, axis) not in self._P_cr:
            member, length, letter = self.member if prints else self.member.on_trial, self.bracing[axis], AXES[axis]
            sheet, column, parts = member.sheet, member.column, member.section.built_up
            I = member.p[f"I_{axis}"]
            P_cr = sheet.run(euler_load, member.E, I, length.K, length.L, symbol=f"P_e{letter}_b", ref=_RULE)
            if parts and axis in parts.sheared_axes and (column.lacing or column.battens):
                P_cr = sheet.run(with_shear_flexibility, P_cr, shear_stiffness(member, axis), symbol=f"P_cr{letter}_b")
            self._P_cr[prints, axis] = P_cr
        return self._P_cr[prints, axis]


def _may_be_free(column: Column, combination: Combination, axis: str) -> bool:
    return column.plane(axis).may_be_free or combination.ends[axis == "y"] == EndCondition.FIXED_FREE


def _couples(combination: Combination, axis: str, L: float) -> float:
    by_height = defaultdict(float, {L: combination.forces.end_moments(axis)[1]})
    for factor, load in combination.applied:
        if (load.kind, load.axis) == ("M_e", axis) and load.height:
            by_height[load.height] += factor * load.value
    return float(sum(map(abs, by_height.values())))
