"""The amplifier B_1, for the axial force's action on the member's own deflection (Appendix 8).

C_m is the equivalent uniform moment factor, and its ratio is M_1/M_2, the smaller end moment over the larger. P_r is
the required compression, P_e1 the elastic buckling load without sway, and alpha the force level adjustment factor.
"""

from collections.abc import Collection
from math import isclose

from calcdoc.calc.record.tags import Tag
from calcdoc.calc.sheet import Sheet
from calcdoc.calc.step import step
from calcdoc.codes.aisc360.built_up.joining import softened
from calcdoc.codes.aisc360.effective_length import Bracing, effective_length
from calcdoc.codes.aisc360.member import Member
from calcdoc.codes.aisc360.memory import once
from calcdoc.codes.aisc360.method import ALPHA
from calcdoc.codes.aisc360.stability.forces import RequiredStrengths
from calcdoc.codes.aisc360.stability.story import require_stable
from calcdoc.codes.aisc360.stiffness import euler_load, reduced_buckling_load
from calcdoc.codes.common.statics.diagram import Diagram, Worked, greatest_moment
from calcdoc.codes.common.statics.gradient import factor_with_loads
from calcdoc.units.kinds import NUMBER, Force, Moment, Number

UNKNOWN_LOAD = "a shear above that of the end moments shows a load between the ends"


@step(
    "Ratio of the end moments",
    why="The ratio describes the shape of the moment diagram. It is negative in single curvature.",
)
def end_ratio(M_1: Moment, M_2: Moment) -> Number:
    ratio = -M_1 / M_2
    return ratio


@step(
    "Equivalent uniform moment factor",
    ref="Eq. A-8-4",
    why="The amplifier is derived for uniform moment. Unequal end moments bend the member less, and this factor "
    "credits that.",
)
def equivalent_moment_factor(ratio: Number) -> Number:
    C_m = 0.6 - 0.4 * ratio
    return C_m


@step(
    "No-sway amplifier",
    ref="Eq. A-8-3",
    why="The axial force acts on the member's own deflection and adds to the moment, the more so as it nears the "
    "Euler load.",
)
def curvature_amplifier(C_m: Number, alpha: Number, P_r: Force, P_e1: Force) -> Number:
    B_1 = max(C_m / (1 - alpha * P_r / P_e1), 1)
    return B_1


def moment_ratio(sheet: Sheet, diagram: Diagram, symbol: str, ref: str = "App. 8.1.2") -> float:
    """Return M_1/M_2, which is negative in single curvature."""
    bottom, top = diagram.M_bot, diagram.M_top
    smaller, larger = (bottom, top) if abs(bottom) < abs(top) else (top, bottom)
    return sheet.run(end_ratio, smaller, larger, symbol=symbol, ref=ref)


class Curvature:
    """B_1 under any combination. `loaded` holds the axes about which a load between the ends was not given."""

    def __init__(self, member: Member, bracing: dict[str, Bracing], loaded: Collection[str]) -> None:
        self.member, self.bracing, self.loaded = member, bracing, loaded
        self.memory: dict[object, object] = {}
        self.worked: Worked = {}
        self._alpha = member.sheet.constant("alpha", ALPHA[member.method])
        self._is_first_order, self._typed = (
            member.column.is_first_order,
            {"x": member.column.Cmx, "y": member.column.Cmy},
        )
        self._doubts = {axis: self._doubt(axis) for axis in "xy"}
        if member.section.shape == "angle":
            self._serve_principal_axes()

    def _serve_principal_axes(self) -> None:
        """An angle bends about w and z. Each takes the less favorable of what was given about x and y."""
        longer = max((self.bracing[axis] for axis in "xy"), key=lambda each: each.L * min(each.K, 1))
        typed = max(each or 1.0 for each in self._typed.values()) if any(self._typed.values()) else None
        self.bracing = self.bracing | dict.fromkeys("wz", longer)
        self._typed |= dict.fromkeys("wz", typed)
        self._doubts |= dict.fromkeys("wz", self._doubts["x"] or self._doubts["y"])

    def _doubt(self, axis: str) -> str:
        """Return why the moment diagram does not give C_m, or nothing."""
        if not isclose(self.bracing[axis].L, self.member.column.length, rel_tol=1e-3):
            return "the unbraced length is not the member's length"
        return UNKNOWN_LOAD if axis in self.loaded else ""

    def acts(self, forces: RequiredStrengths, axis: str) -> bool:
        """Return whether B_1 applies. One second-order moment is the greatest in the member, and already has it."""
        if axis in "wz":
            return self.acts(forces, "x") or self.acts(forces, "y")
        if forces.axial() <= 0 or forces.structure.frames[axis].plane.is_solved:
            return False
        if self._is_first_order or forces.solved(axis):
            return True
        return any(each.has_end_moments(axis) for each in forces.loading.parts_of(forces.combination))

    def amplifier(self, forces: RequiredStrengths, axis: str, diagram: Diagram) -> float:
        """Return B_1 for the moments of this diagram."""
        P_r = forces.axial()
        P_e1, C_m = self.buckling_load(forces, axis, P_r), self._equivalent_factor(forces, diagram, axis)
        return self.member.sheet.run(curvature_amplifier, C_m, self._alpha, P_r, P_e1, symbol=f"B_1{axis}")

    def at_fixed_end(self, forces: RequiredStrengths, axis: str) -> float:
        """Return B_1 for the moment that loads between the ends cause at a fixed end."""
        sheet, P_r = self.member.sheet, forces.axial()
        P_e1 = self.buckling_load(forces, axis, P_r)
        return sheet.run(curvature_amplifier, sheet.constant("", 1.0), self._alpha, P_r, P_e1, symbol=f"B_1b{axis}")

    def buckling_load(self, forces: RequiredStrengths, axis: str, P_r: float) -> float:
        """Return P_e1, or raise `Unstable` if the combination reaches it."""
        frames = forces.structure.frames
        is_reduced = frames[axis].is_reduced if axis in frames else any(each.is_reduced for each in frames.values())
        P_e1 = self._nominal_load(axis, is_reduced)
        if is_reduced:
            P_e1 = self._reduced_load(axis, forces.stiffness_reduction(), P_e1)
        require_stable(self.member, P_r, P_e1, "member", "Eq. A-8-3")
        return P_e1

    @once
    def _reduced_load(self, axis: str, tau_b: float, P_e1: float) -> float:
        return self.member.sheet.run(reduced_buckling_load, tau_b, P_e1, symbol=f"P_e1{axis}_red")

    @once
    def _nominal_load(self, axis: str, is_reduced: bool) -> float:
        member, (L, K, *_) = self.member, self.bracing[axis]
        if not is_reduced:
            text = "$P_{e1}$ is based on the unreduced stiffness $EI$ and the effective length without sway."
            member.sheet.state("Assumptions", text)
        # Second-order end moments already hold all that the ends' restraint does.
        if K < 1 and self._is_first_order:
            L = member.sheet.run(effective_length, K, L, symbol=f"L_c1{axis}", title="Effective length without sway")
        P_e1 = member.sheet.run(euler_load, member.E, member.p[f"I_{axis}"], L, symbol=f"P_e1{axis}", ref="Eq. A-8-5")
        return softened(member, axis, P_e1, f"P_e1{axis}_v")

    def _equivalent_factor(self, forces: RequiredStrengths, diagram: Diagram, axis: str) -> float:
        sheet, symbol = self.member.sheet, f"C_m{axis}"
        if self._doubts[axis] or self._typed[axis]:
            return self._given_factor(axis)
        if not diagram.loads:
            return _of_end_moments(sheet, diagram, axis, symbol)
        ends = forces.structure.statics.ends(forces.combination, axis if axis in "xy" else "x")
        if ends.fixes_base or ends.fixes_top:
            # The moment at a fixed end grows with the deflection, which superposition on a simple span does not see.
            sheet.note(f"There is load between the ends, and a fixed end, so $C_{{m{axis}}}$ = 1.", "App. 8.1.2")
            return sheet.constant(symbol, 1.0)

        def of_ends(on: Sheet) -> float:
            return _of_end_moments(on, diagram, axis, f"C_me{axis}")

        def greatest() -> float:
            return greatest_moment(sheet, diagram, f"M_m{axis}", "Greatest moment in the member", worked=self.worked)

        return factor_with_loads(sheet, diagram, of_ends, greatest, symbol, "App. 8.1.2")

    @once
    def _given_factor(self, axis: str) -> float:
        member, typed = self.member, self._typed[axis]
        if not typed:
            member.sheet.state("Assumptions", f"$C_m$ = 1, the safe value, where {self._doubts[axis]}.")
        meaning = f"Equivalent moment factor, {axis}-axis"
        return member.inputs.add(meaning, f"C_m{axis}", typed or 1.0, NUMBER, tag="" if typed else Tag.ASSUMED)


def _of_end_moments(sheet: Sheet, diagram: Diagram, axis: str, symbol: str) -> float:
    if diagram.M_bot == diagram.M_top:
        sheet.note(f"The moment is uniform, so $C_{{m{axis}}}$ = 1.", "Eq. A-8-4")
        return sheet.constant(symbol, 1.0)
    return sheet.run(equivalent_moment_factor, moment_ratio(sheet, diagram, f"(M_1/M_2)_m{axis}"), symbol=symbol)
