"""The sway amplifier B_2 (Appendix 8).

P_story is the vertical load on the story, and P_e_story its elastic buckling load. H is a story shear, Delta_H the
drift that it causes and L the story's height. R_M allows for member curvature, from the share P_mf/P_story of the load
that is on moment frames. alpha is the force level adjustment factor. A lone post is its own story, with the load
P_lean of any columns that lean on it.
"""

from collections.abc import Iterable
from typing import NamedTuple

from calcdoc.calc.record.tags import Tag
from calcdoc.calc.step import step
from calcdoc.codes.aisc360.built_up.joining import softened
from calcdoc.codes.aisc360.frames import Frames
from calcdoc.codes.aisc360.keys.column import Column
from calcdoc.codes.aisc360.member import Member
from calcdoc.codes.aisc360.memory import Unstable, once
from calcdoc.codes.aisc360.method import ALPHA
from calcdoc.codes.aisc360.stiffness import reduced_buckling_load
from calcdoc.codes.asce7.cases import LOAD_CASES
from calcdoc.inputs.loads.combinations import Combination
from calcdoc.inputs.restraint import EndCondition
from calcdoc.support.errors import Refusal
from calcdoc.units.kinds import FORCE, LENGTH, NUMBER, SPAN, Force, Inertia, Length, Number, Span, Stress


@step(
    "Effect of member curvature on the story",
    ref="Eq. A-8-8",
    why="The columns of a moment frame bend between the floors, which softens the story a little more than its drift "
    "shows.",
)
def curvature_factor(share: Number) -> Number:
    R_M = 1 - 0.15 * share
    return R_M


@step(
    "Elastic buckling load of the story",
    ref="Eq. A-8-7",
    why="A story's stiffness against sway, from any lateral load and its drift, gives the gravity load at which it "
    "would buckle.",
)
def story_buckling_load(R_M: Number, H: Force, L: Span, Delta_H: Length) -> Force:
    P_e_story = R_M * (H * L / Delta_H)
    return P_e_story


@step("Share of the load that is on the post", ref="Eq. A-8-8")
def own_share(P: Force, P_story: Force) -> Number:
    share = min(max(P / P_story, 0), 1)
    return share


@step(
    "Elastic buckling load of the post, with one end free to turn",
    ref="Eq. A-8-7",
    why="A load $H$ at a cantilever's top moves it by $HL^3/3EI$, which gives its stiffness as a story.",
)
def cantilever_buckling_load(R_M: Number, E: Stress, I: Inertia, L: Span) -> Force:
    P_e_story = R_M * (3 * E * I / L**2)
    return P_e_story


@step("Elastic buckling load of the post, with neither end turning", ref="Eq. A-8-7")
def guided_buckling_load(R_M: Number, E: Stress, I: Inertia, L: Span) -> Force:
    P_e_story = R_M * (12 * E * I / L**2)
    return P_e_story


@step(
    "Load at the level of strength",
    ref="App. 8",
    why="Second-order effects are not in proportion to the load, so service loads are raised before they are judged.",
)
def at_strength_level(alpha: Number, P: Force) -> Force:
    return alpha * P


@step(
    "Sway amplifier",
    ref="Eq. A-8-6",
    why="All the gravity load on the story, that of leaning columns included, acts on the drift and adds to it.",
)
def sway_amplifier(alpha: Number, P_story: Force, P_e_story: Force) -> Number:
    B_2 = max(1 / (1 - alpha * P_story / P_e_story), 1)
    return B_2


def require_stable(member: Member, P: float, P_e: float, what: str, clause: str) -> None:
    """Raise `Unstable` unless alpha P is below the elastic buckling load P_e of the member or story."""
    sheet, alpha = member.sheet, ALPHA[member.method]
    load = P if alpha == 1 else sheet.run(at_strength_level, sheet.constant("alpha", alpha), P)
    if not sheet.decide(load, "<", P_e, f"the {what} is stable", f"the {what} is unstable", clause):
        raised = "The load" if alpha == 1 else f"{alpha} times the load"
        limit = f"its elastic buckling load {'Pe1' if what == 'member' else 'Pe,story'}"
        raise Unstable(f"The {what} is unstable. {raised} is at or past {limit}, {sheet.show(P_e, FORCE)}.", clause)


class StoryLoads(NamedTuple):
    """The vertical load on a story in one combination, and its buckling load with the nominal stiffness."""

    P: float
    P_e: float


class Drift(NamedTuple):
    H: float
    Delta_H: float
    L: float


class Stories:
    """A member's story, for each axis of bending about which it has one."""

    def __init__(self, member: Member, frames: Frames) -> None:
        self.member, self.frames = member, frames
        self.given = {axis: each.story for axis, each in frames.items() if each.story}
        self.axes = [axis for axis, each in frames.items() if each.is_amplified]
        self.memory: dict[object, object] = {}

    @once
    def given_amplifier(self, axis: str) -> float | None:
        B_2 = self.given[axis].B2 if axis in self.given else None
        return B_2 and self.member.inputs.under("Loads").add(f"Sway amplifier, {axis}-axis", f"B_2{axis}", B_2, NUMBER)

    @once
    def amplifier(self, axis: str, loads: StoryLoads, tau_b: float | None) -> float:
        """Return B_2. With a tau_b, the story's stiffness is reduced."""
        member, P_e = self.member, loads.P_e
        if tau_b:
            P_e = member.sheet.run(reduced_buckling_load, tau_b, P_e, symbol=f"P_e{axis}_story_red")
        require_stable(member, loads.P, P_e, "story", "Eq. A-8-6")
        alpha = member.sheet.constant("alpha", ALPHA[member.method])
        return member.sheet.run(sway_amplifier, alpha, loads.P, P_e, symbol=f"B_2{axis}")

    def of_frame(self, axis: str, combination: Combination) -> StoryLoads | None:
        """Return the loads of a story that was given, or None if the combination has none of them."""
        if not self.given[axis].loads:
            return StoryLoads(self._combined_load(axis), self._buckling_load(axis))
        loads = self._loads(axis)
        terms = [(factor, loads[case]) for factor, case in combination.terms if case in loads]
        if not terms:
            return None
        P_story = self.member.sheet.combine("P_story", "Vertical load on the story", terms, combination.clause, True)
        return StoryLoads(P_story, self._buckling_load(axis))

    def leaning_terms(self, combination: Combination) -> list[tuple[float, float]]:
        leaning = self._leaning_loads()
        return [(factor, leaning[case]) for factor, case in ((1.0, ""), *combination.terms) if case in leaning]

    def load_on_post(self, combination: Combination, P: float) -> float:
        """Return the post's own load P, with the load that leans on it."""
        if not (terms := self.leaning_terms(combination)):
            return P
        return self.member.sheet.total(
            "P_story", "Vertical load that the post steadies", [(1.0, P), *terms] if P else terms
        )

    def of_post(self, axis: str, ends: EndCondition, P: float, P_story: float) -> StoryLoads | None:
        """Return the loads of a lone post, or None if there is no compression to make it sway."""
        if P_story <= 0:
            return None
        if P_story == P:
            return StoryLoads(P_story, self._post_load(axis, ends, self._whole_share()))
        share = self.member.sheet.run(own_share, P, P_story, symbol="P_mf/P_story")
        return StoryLoads(P_story, self._post_load(axis, ends, self.member.sheet.run(curvature_factor, share)))

    @once
    def _whole_share(self) -> float:
        return self.member.sheet.run(curvature_factor, self.member.sheet.constant("P_mf/P_story", 1.0))

    @once
    def _post_load(self, axis: str, ends: EndCondition, R_M: float) -> float:
        member, L = self.member, self.member.sheet.constant("L", self.member.column.length, SPAN)
        equation = guided_buckling_load if ends == EndCondition.FIXED_GUIDED else cantilever_buckling_load
        P_e = member.sheet.run(equation, R_M, member.E, member.p[f"I_{axis}"], L, symbol=f"P_e{axis}_story")
        return softened(member, axis, P_e, f"P_e{axis}_story_v")

    @once
    def column_shear(self, axis: str, V: float) -> float:
        """List this column's share of the story shear. V stands for it if it was not given."""
        member, typed = self.member, self.given[axis].H_column
        if not typed:
            text = "Where a column's share of the story shear is not given, it is the column's own shear from sway."
            member.sheet.state("Assumptions", text)
        meaning, tag = "This column's share of the story shear", "" if typed else Tag.ASSUMED
        return member.inputs.add(meaning, f"H_col_{axis}", typed or V, FORCE, tag=tag)

    @once
    def _leaning_loads(self) -> dict[str, float]:
        """Return them by case. One that is already combined has no case."""
        typed, add = self.member.column.leaning_load, self.member.inputs.under("Loads").add
        if not isinstance(typed, dict):
            return {"": add("Leaning load", "P_lean", typed, FORCE, "combined")} if typed else {}
        return {
            case: add(f"Leaning {LOAD_CASES.word_for(case)} load", f"P_lean_{case}", load, FORCE)
            for case, load in typed.items()
        }

    @once
    def _combined_load(self, axis: str) -> float:
        P = self.given[axis].P or 0.0
        return self.member.inputs.under("Loads").add(f"Story load, {axis}-axis", "P_story", P, FORCE, "combined")

    @once
    def _loads(self, axis: str) -> dict[str, float]:
        add = self.member.inputs.under("Loads").add
        return {
            case: add(f"Story {LOAD_CASES.word_for(case)} load, {axis}-axis", f"P_story_{case}", load, FORCE)
            for case, load in self.given[axis].loads.items()
        }

    @once
    def drift(self, axis: str) -> Drift:
        story, add = self.given[axis], self.member.inputs.under("Loads").add
        assert story.H is not None
        assert story.drift is not None
        H = add(f"Story shear, {axis}-axis", f"H_story_{axis}", story.H, FORCE)
        source = "with reduced stiffness" if story.reduced else ""
        drift = add("Drift under that shear", f"Delta_H{axis}", story.drift, LENGTH, source)
        height = story.height or self.member.column.length
        return Drift(H, drift, add("Story height", f"L_s{axis}", height, SPAN, tag="" if story.height else Tag.ASSUMED))

    @once
    def _buckling_load(self, axis: str) -> float:
        story, sheet, symbol = self.given[axis], self.member.sheet, f"P_e{axis}_story"
        add = self.member.inputs.under("Loads").add
        if story.Pe:
            return add(f"Story buckling load, {axis}-axis", symbol, story.Pe, FORCE)
        H, drift, L = self.drift(axis)
        if story.moment_frames is not None:
            share = add("Share on moment frames", "P_mf/P_story", story.moment_frames, NUMBER)
        elif not self.frames[axis].sways and self.frames[axis].plane.source.startswith("frame"):
            share = add("Share on moment frames", "P_mf/P_story", 0.0, NUMBER, "braced frame")
        else:
            sheet.state("Assumptions", "All of a story's load is on moment frames, which gives the least $R_M$, 0.85.")
            share = add("Share on moment frames", "P_mf/P_story", 1.0, NUMBER, tag=Tag.ASSUMED)
        return sheet.run(story_buckling_load, sheet.run(curvature_factor, share), H, L, drift, symbol=symbol)


def refuse_unmatched_loads(column: Column) -> None:
    """Refuse loads on the story that cannot be combined in the same way as the column's."""
    for axis in "xy" if column.is_first_order else "":
        if (story := column.story(axis)) and story.loads:
            key = f"story_{axis}.loads"
            _refuse_unmatched_cases(column, story.loads, key, "the story's combined load as P")
            for case in column.loads:
                if case not in story.loads and not LOAD_CASES.is_lateral(case):
                    raise Refusal(f"{key}.{case}", "missing, although the column has this case; add the story's load")
    if column.leaning_load and not any(column.plane(axis).sway == "alone" for axis in "xy"):
        raise Refusal(
            "leaning_load",
            'is for a cantilever that stands alone; write frame = "cantilever", or include it in the story\'s load',
        )
    if isinstance(column.leaning_load, dict) and column.leaning_load:
        _refuse_unmatched_cases(column, column.leaning_load, "leaning_load", 'one combined force, like "40 kip"')


def _refuse_unmatched_cases(column: Column, cases: Iterable[str], key: str, instead: str) -> None:
    if column.factored:
        raise Refusal(key, f"cannot be combined for factored loads; give {instead}")
    for case in cases:
        if case not in column.loads:
            raise Refusal(
                f"{key}.{case}", f'is in no combination; give the column this case too, like {case} = "0 kip"'
            )
