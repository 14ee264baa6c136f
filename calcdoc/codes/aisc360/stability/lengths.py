"""Each combination's effective lengths, where they depend on its load (Commentary to Appendix 7).

K_0 is the length factor as given, or from an alignment chart. P_r is the required compression and P_e the elastic
buckling load with K = 1. P_story is the load on the story, with that of its leaning columns, and P_e_story its
buckling load. H_col is this column's share of the story shear that causes the drift Delta_H in the height L_s.
"""

from math import sqrt

from calcdoc.calc.step import step
from calcdoc.codes.aisc360.alignment import frame_factor
from calcdoc.codes.aisc360.effective_length import Bracing, depends_on_load, factor_symbol, given_bracing
from calcdoc.codes.aisc360.frames import has_stiffness
from calcdoc.codes.aisc360.keys.buckling import Frame
from calcdoc.codes.aisc360.member import Member
from calcdoc.codes.aisc360.memory import once
from calcdoc.codes.aisc360.method import ALPHA
from calcdoc.codes.aisc360.stability.analysis import Analysis
from calcdoc.codes.aisc360.stability.forces import RequiredStrengths
from calcdoc.codes.aisc360.stability.notional import sway_shears
from calcdoc.codes.aisc360.stability.story import Stories
from calcdoc.codes.aisc360.stiffness import euler_load
from calcdoc.units.kinds import Force, Length, Number, Span

MOST_WITH_UNIT_K = 1.1  # the B_2 up to which Appendix 7.2.3 asks for no sway K
_EQUATION = "Eq. C-A-7-5"
_WHY = "A story buckles as a whole. A column that resists sway must also steady the columns that lean on it."


@step("Length factor from the story", ref=_EQUATION, why=_WHY)
def story_factor(P_story: Force, P_r: Force, P_e: Force, P_e_story: Force) -> Number:
    K_s = sqrt(P_story / P_r * (P_e / P_e_story))
    return K_s


@step("Length factor from the story, by its amplifier", ref="Eq. C-A-7-5, A-8-6", why=_WHY)
def story_factor_from_amplifier(P_e: Force, alpha: Number, P_r: Force, B_2: Number) -> Number:
    K_s = sqrt(P_e / (alpha * P_r) * (1 - 1 / B_2))
    return K_s


@step(
    "Lower limit on the length factor",
    ref=_EQUATION,
    why="A weak column in a stiff story can buckle by itself before the story does.",
)
def least_story_factor(P_e: Force, Delta_H: Length, H_col: Force, L_s: Span) -> Number:
    K_min = sqrt(P_e * Delta_H / (1.7 * H_col * L_s))
    return K_min


class EffectiveLengths:
    """`given` holds the lengths that all combinations share, and `under` gives those of one."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis, column = analysis, analysis.member.column
        self.in_story = [axis for axis in "xy" if self._takes_story_factor(axis)]
        self._by_load = [axis for axis in "xy" if depends_on_load(column, axis, analysis.frames[axis].sways)]
        self.varies = bool(self.in_story or self._by_load)
        self.memory: dict[object, object] = {}
        self.given = given_bracing(analysis.member, analysis.frames, self.in_story)

    def _takes_story_factor(self, axis: str) -> bool:
        column, framing = self.analysis.member.column, self.analysis.frames[axis]
        if not (framing.sways and framing.is_amplified and column.analysis == "first-order"):
            return False
        if framing.is_lone:
            return bool(column.leaning_load)
        return has_stiffness(column, axis) and self.analysis.greatest_amplifier(axis) > MOST_WITH_UNIT_K

    def is_bounded(self, axis: str) -> bool:
        """Return whether K allows for this column's buckling by itself, as well as for the story's."""
        return self.analysis.frames[axis].plane.K_allows_sway or (
            axis in self.in_story and bool(self._column_shear(axis))
        )

    def under(self, forces: RequiredStrengths, repeated: bool = False) -> dict[str, Bracing]:
        """Print and return one combination's lengths. `repeated` says that another's were printed before."""
        if not self.varies or (P_r := forces.axial()) <= 0:
            return self._unloaded(forces.member, repeated)
        bracing = dict(self.given)
        for axis in self._by_load:
            bracing[axis] = self._from_chart(forces.member, axis, P_r, repeated)
        for axis in self.in_story:
            factors = [bracing[axis].K, *self._from_story(forces, axis)]
            K = forces.member.sheet.greatest(f"K_{axis}", f"Length factor, {axis}-axis", factors, "App. 7.2.3")
            bracing[axis] = bracing[axis]._replace(K=K)
        return bracing

    def unloaded(self) -> dict[str, Bracing]:
        """Print and return the lengths of a member that no combination compresses."""
        return self._unloaded(self.analysis.member, False)

    def _unloaded(self, member: Member, repeated: bool) -> dict[str, Bracing]:
        return self.given | {axis: self._from_chart(member, axis, None, repeated) for axis in self._by_load}

    def _from_chart(self, member: Member, axis: str, P_r: float | None, repeated: bool) -> Bracing:
        frame, given = member.column.restraint(axis), self.given[axis]
        assert isinstance(frame, Frame)
        symbol = factor_symbol(axis, axis in self.in_story)
        return given._replace(K=frame_factor(member.aside() if repeated else member, axis, frame, given.L, P_r, symbol))

    def _from_story(self, forces: RequiredStrengths, axis: str) -> list[float]:
        """Return the story's K, and its lower limit where that is known."""
        sheet, P_r, symbol, factors = forces.member.sheet, forces.axial(), f"K_s{axis}", []
        P_e = self._euler_load(sheet.prints, axis)
        if B_2 := forces.stories.given_amplifier(axis):
            alpha = sheet.constant("alpha", ALPHA[forces.member.method])
            factors.append(sheet.run(story_factor_from_amplifier, P_e, alpha, P_r, B_2, symbol=symbol))
        elif (story := forces.story(axis)) and story.P > 0:
            factors.append(sheet.run(story_factor, story.P, P_r, P_e, story.P_e, symbol=symbol))
        return [*factors, self._lower_limit(forces.stories, axis)] if self._column_shear(axis) else factors

    @once
    def _euler_load(self, prints: bool, axis: str) -> float:
        member, L = self.analysis.member if prints else self.analysis.scratch, self.given[axis].L
        return member.sheet.run(euler_load, member.E, member.p[f"I_{axis}"], L, symbol=f"P_e{axis}", ref=_EQUATION)

    @once
    def _lower_limit(self, stories: Stories, axis: str) -> float:
        member, (_, Delta_H, L_s) = stories.member, stories.drift(axis)
        H_col = stories.column_shear(axis, self._column_shear(axis))
        P_e = self._euler_load(member.sheet.prints, axis)
        return member.sheet.run(least_story_factor, P_e, Delta_H, H_col, L_s, symbol=f"K_{axis}_min")

    @once
    def _column_shear(self, axis: str) -> float:
        """Return H_col, or zero if it is not known. A K that was given for sway already does the limit's work."""
        framing, L = self.analysis.frames[axis], self.analysis.member.column.length
        if not (framing.story and framing.story.H):
            return 0.0
        if framing.story.H_column or framing.plane.K_allows_sway:
            return framing.story.H_column or 0.0
        shears = [V for V, _ in sway_shears(self.analysis.loading, axis, L)] or [0.0]
        # H may be that of any main lateral load, so the least of their shears is taken. Slight ones are passed over.
        return min([framing.story.H, *(V for V in shears if V >= max(shears) / 2)])
