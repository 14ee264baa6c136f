"""A combination's forces along the member, with the effect of sway (Appendix 8).

P is the axial force, M a moment and V a shear. The subscript nt marks the part without sway (no translation), and lt
the part from sway (lateral translation), which B_2 amplifies. The subscript g marks a moment that was given at an end,
and s one that statics finds from the loads on the member. a is a load's height and L the member's length.
"""

from contextlib import suppress
from math import copysign
from typing import NamedTuple

from calcdoc.calc.record.items import literal
from calcdoc.calc.step import step
from calcdoc.codes.aisc360.effective_area import effective_area
from calcdoc.codes.aisc360.elements import slender_elements
from calcdoc.codes.aisc360.frames import Frames, has_stiffness
from calcdoc.codes.aisc360.member import Member, NotCovered
from calcdoc.codes.aisc360.memory import Unstable, once
from calcdoc.codes.aisc360.method import ALPHA, required
from calcdoc.codes.aisc360.stability.notional import (
    Notional,
    SwayShear,
    base_share,
    by_share_of_shear,
    by_stiffness,
    notional_force,
    notional_moment,
    sway_shears,
    with_leaning_share,
)
from calcdoc.codes.aisc360.stability.principal import resolved
from calcdoc.codes.aisc360.stability.signs import reversed_loading
from calcdoc.codes.aisc360.stability.story import Stories, StoryLoads
from calcdoc.codes.aisc360.stability.supports import direct_analysis
from calcdoc.codes.aisc360.stiffness import inelastic_reduction
from calcdoc.codes.aisc360.tension import required_tension
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.statics.diagram import STATICS, Diagram
from calcdoc.codes.common.statics.end_moments import SWAY_SHARES, Solved, moment_sum
from calcdoc.codes.common.statics.loads import NO_LOADS, PointLoad
from calcdoc.codes.common.statics.member import Statics
from calcdoc.codes.common.statics.on_supports import Stability, drift_ratio
from calcdoc.codes.common.statics.shear import Shears, member_shear, unstated_shear, with_unstated
from calcdoc.inputs.loads.combinations import ACROSS, Applied, Combination
from calcdoc.units.kinds import MOMENT, Force, Moment, Number, Span


@step(
    "Second-order force",
    ref="Eq. A-8-2",
    why="Gravity load on a swaying story adds to the sway, so the part of the force that comes from sway is amplified.",
)
def swayed_force(P_nt: Force, B_2: Number, P_lt: Force) -> Force:
    P_r = P_nt + B_2 * P_lt
    return P_r


@step(
    "Second-order end moment",
    ref="Eq. A-8-1",
    why="Only the part of the moment that comes from sway grows with the story's drift.",
)
def swayed_moment(M_nt: Moment, B_2: Number, M_lt: Moment) -> Moment:
    M = M_nt + B_2 * M_lt
    return M


@step("Moment of an eccentric load from sway", ref="Eq. A-8-2", why="It grows with the axial force that causes it.")
def swayed_couple(B_2: Number, M_e: Moment) -> Moment:
    return B_2 * M_e


@step("Part of the height that the load does not reach", ref=STATICS)
def share_above_load(P: Force, a: Span, L: Span) -> Force:
    return P * (L - a) / L


@step("Part of the height that the load reaches", ref=STATICS)
def share_below_load(P: Force, a: Span, L: Span) -> Force:
    return P * a / L


Ends = tuple[float, float]  # at the bottom, and at the top
_ENDS = ("bottom", "top")


class _Parts(NamedTuple):
    no_sway: Ends
    sway: Ends | None = None  # where B_2 acts


class Moments(NamedTuple):
    """One combination's moments about one axis."""

    diagram: Diagram  # with the effect of sway
    no_sway: Diagram  # the part that B_2 does not amplify
    solved: Solved | None  # the statics of the loads on the member, if it needs any

    @property
    def sways(self) -> bool:
        return self.diagram is not self.no_sway


class Structure:
    """What the combinations of one member share on one sheet."""

    def __init__(self, member: Member, loading: Loading, frames: Frames) -> None:
        self.member, self.loading, self.frames = member, loading, frames
        self.statics = Statics(member.sheet, member.column, loading.major, member.E, member.section)
        self.stories = Stories(member, frames)
        self.symbols = {letter: required(letter, member.method) for letter in "PV"}
        self.memory: dict[object, object] = {}

    @once
    def reversed(self, axes: str) -> Loading:
        return reversed_loading(self.member.column, self.loading, axes)

    @once
    def sway_shear(self, axis: str) -> SwayShear:
        """Return the column's greatest shear from the sway of its frame, which is zero if none is given."""
        shears = sway_shears(self.loading, axis, self.member.column.length)
        return SwayShear(
            max(shears).V if shears else 0.0, base_share(self.frames[axis].plane, self.loading, axis, shears)
        )

    @once
    def pushing_cases(self, axis: str) -> set[str]:
        return {case for case in self.loading.cases if self.member.column.case_pushes(case, axis)}

    @once
    def table_torque(self, name: str) -> float:
        """List the greatest torque that a force table has for a case or a combination."""
        symbol, T = f"T_{name}" if name in self.loading.cases else "T_f", self.loading.table_torques[name]
        return self.member.inputs.add("Greatest torque in the table", symbol, T, MOMENT, literal(name))

    @once
    def squash_area(self) -> float:
        """Return the area in the yield load. From 360-16 on, it is effective at F_y where an element is slender."""
        member = self.member
        if member.edition.year >= 2016 and slender_elements(member.scratch()):
            with suppress(NotCovered):
                aside = member.aside()
                return effective_area(aside, slender_elements(aside), member.F_y)
        return member.p["A_g"]


class RequiredStrengths:
    """Second-order P, M and V for one combination (Appendix 8).

    Each is worked out and printed once, when a check first needs it. `trial` is the same on a scratch sheet.
    """

    def __init__(
        self,
        structure: Structure,
        combination: Combination,
        notional: Notional | None = None,
        name: str = "",
        reverses: str = "",
    ) -> None:
        self.structure, self.member, self.stories = structure, structure.member, structure.stories
        self.loading = structure.reversed(reverses) if reverses else structure.loading
        self.combination, self.notional, self.name = combination, notional, name or combination.name
        self.reverses = reverses  # the axes, x or y, about which its moments without a sign are reversed
        self.unprinted: RequiredStrengths | None = None
        self.memory: dict[object, object] = {}

    @property
    def trial(self) -> "RequiredStrengths":
        return self.unprinted or self  # not stored, as a cycle would leave every combination to the garbage collector

    @once
    def axial(self) -> float:
        sheet, symbol, title = self.member.sheet, self.structure.symbols["P"], "Required axial strength"
        if not (self.combination.sway.P and self.stories.given):
            return self.loading.combined(self.combination, "P", symbol, title)
        P_nt, P_lt = self._parts("P", "P_{}", "Axial force")
        return sheet.run(swayed_force, P_nt, self.axial_amplifier(), P_lt, symbol=symbol, title=title)

    @once
    def axial_amplifier(self) -> float:
        amplifiers = [self.amplifier(axis) for axis in self.stories.given]
        return self.member.sheet.greatest("B_2", "Greater sway amplifier", amplifiers)

    @once
    def first_order_axial(self) -> float:
        if not (self.combination.sway.P and self.stories.given):
            return self.axial()
        return self.loading.combined(self.combination, "P", "P_1", "First-order axial force")

    @once
    def tension(self) -> float:
        return required_tension(self.member, self.axial())

    @once
    def stiffness_reduction(self) -> float:
        member, sheet, P = self.member, self.member.sheet, self.first_order_axial()
        if P <= 0:
            return sheet.constant("tau_b", 1.0, meaning="Stiffness reduction")
        alpha = sheet.constant("alpha", ALPHA[member.method])
        if tau_b := inelastic_reduction(sheet, alpha, P, member.F_y, self.structure.squash_area()):
            return tau_b
        raise Unstable("The axial force yields the whole section, which leaves it no stiffness in bending.", "C2.3")

    @once
    def story(self, axis: str) -> StoryLoads | None:
        """Return the story's loads, or None if it has none or only its B_2 was given."""
        if axis not in self.stories.given:
            ends = self.structure.statics.ends(self.combination, axis)
            return self.stories.of_post(axis, ends, self._mean_axial(), self._steadied_load())
        return None if self.stories.given[axis].B2 else self.stories.of_frame(axis, self.combination)

    @once
    def _mean_axial(self) -> float:
        """Return the first-order axial force averaged over the height, which is what acts on the sway."""
        sheet, L, terms = self.member.sheet, self.structure.statics.L, []
        for factor, load in self.combination.axial_loads(above=True):
            terms.append((-factor, sheet.run(share_above_load, load.value, load.height, L)))
        for factor, load in self.combination.axial_loads(above=False):
            if load.height:
                terms.append((factor, sheet.run(share_below_load, load.value, load.height, L)))
        P = self.first_order_axial()
        return (
            sheet.total("P_mean", "Axial force, averaged over the height", [(1.0, P), *terms], STATICS) if terms else P
        )

    @once
    def _steadied_load(self) -> float:
        """Return the vertical load that a lone post steadies."""
        return self.stories.load_on_post(self.combination, self._mean_axial())

    @once
    def gravity_load(self, axis: str) -> float:
        """Return the load whose lean this member resists. In a story, that is no less than its own."""
        if self.structure.frames[axis].plane.is_solved:
            return self.stories.load_on_post(
                self.combination, self.structure.statics.swaying_load(self._axial_loads(), axis)
            )
        if axis not in self.stories.given:
            return self._steadied_load()
        share, sheet, own = self.stories.given[axis].moment_frames, self.member.sheet, self._mean_axial()
        if share and share < 1:
            own = sheet.run(with_leaning_share, own, sheet.constant("P_mf/P_story", share))
        if not (estimates := self._shares_of_story(axis)):
            return own
        of_story = sheet.least("Y_story", "Its share of the story's gravity load", estimates, "C2.2b")
        return sheet.greatest("Y_i", "Gravity load for the notional load", [own, of_story], "C2.2b")

    def _shares_of_story(self, axis: str) -> list[float]:
        """Return the column's part of the story's gravity load: by its share of the shear, and at most."""
        if not (loads := self.story(axis)):
            return []
        member, story, shear = self.member, self.stories.given[axis], self.structure.sway_shear(axis)
        sheet, shares = member.sheet, []
        if story.H and (story.H_column or shear.V):
            H_col = self.stories.column_shear(axis, shear.V)
            shares.append(sheet.run(by_share_of_shear, loads.P, H_col, self.stories.drift(axis).H))
        if not story.H_column and has_stiffness(member.column, axis):
            has_pin = shear.base_share in (0, 1) or self.structure.frames[axis].plane.has_free_top
            k, I = sheet.constant("", 3 if has_pin else 12), member.p[f"I_{axis}"]
            shares.append(sheet.run(by_stiffness, loads.P, k, member.E, I, self.structure.statics.L, loads.P_e))
        return shares

    @once
    def amplifier(self, axis: str) -> float:
        if self.structure.frames[axis].plane.is_solved:
            return drift_ratio(self.structure.frames[axis].plane.holds, self._stability(axis), axis)
        if B_2 := self.stories.given_amplifier(axis):
            return B_2
        if not (loads := self.story(axis)):
            return self.member.sheet.constant(f"B_2{axis}", 1.0)
        given = self.stories.given.get(axis)
        is_reduced = self.structure.frames[axis].is_reduced and not (given and given.reduced)
        return self.stories.amplifier(axis, loads, self.stiffness_reduction() if is_reduced else None)

    def has_loads(self, axis: str) -> bool:
        """Return whether statics finds moments about this axis, from loads on the member that are real or notional."""
        return self._has_notional_at_top(axis) or self.structure.statics.is_needed(self.combination, axis)

    def _has_notional_at_top(self, axis: str) -> bool:
        """In a frame, the notional load reaches the column as end moments instead."""
        if not (self.notional and self.notional.axis == axis):
            return False
        statics = self.structure.statics
        return statics.planes[axis].is_solved or statics.ends(self.combination, axis).sways

    @once
    def with_notional_load(self, axis: str) -> Combination:
        if not (self.notional and self._has_notional_at_top(axis)):
            return self.combination
        N = notional_force(self.member.sheet, self.notional, self.gravity_load(axis), ACROSS[axis])
        at_top = (self.notional.sense, Applied("H", axis, N, self.member.column.length))
        return self.combination._replace(applied=(*self.combination.applied, at_top))

    def _notional_moments(self, axis: str) -> list[tuple[float, float]]:
        """Return the sign and the size of the notional load's moment at each end of a frame's column, if it has any."""
        if not self.notional or self.notional.axis != axis or self._has_notional_at_top(axis):
            return []
        sheet, share, sense = self.member.sheet, self.structure.sway_shear(axis).base_share, self.notional.sense
        N, L = notional_force(sheet, self.notional, self.gravity_load(axis), ACROSS[axis]), self.structure.statics.L
        bottom = sheet.constant("beta_bot", share, meaning="Share of the sway moment at the bottom")
        top = sheet.constant("beta_top", 1 - share, meaning="Share of the sway moment at the top")
        return [
            (sense, bottom and sheet.run(notional_moment, bottom, N, L, symbol=f"M_N{axis}_bot")),
            (-sense, top and sheet.run(notional_moment, top, N, L, symbol=f"M_N{axis}_top")),
        ]

    def solved(self, axis: str) -> Solved | None:
        """Return the statics of the loads on the member, or None if it needs none in this plane."""
        framing = self.structure.frames[axis]
        is_plain = not (self.combination.applied or self.notional or framing.is_lone) and framing.plane.ways
        return None if is_plain else self._solved(axis)

    @once
    def _solved(self, axis: str) -> Solved | None:
        framing, statics = self.structure.frames[axis], self.structure.statics
        swaying = framing.is_lone and self.member.column.is_first_order and self.combination.forces.has_moment(axis)
        if not (swaying or self.has_loads(axis)):
            return None
        loads = self.with_notional_load(axis)
        if self.stories.given:
            loads = loads._replace(applied=tuple((factor, self._swayed(each, axis)) for factor, each in loads.applied))
        if framing.plane.is_solved:
            return Solved(statics.on_supports(loads, axis, self._given(axis, "g").no_sway, self._stability(axis)))
        return statics.solve(loads, axis, self._given(axis, "g").no_sway if swaying else None)

    @once
    def _axial_loads(self) -> list[PointLoad]:
        return self.structure.statics.axial_loads(self.combination, self.axial())

    @once
    def _stability(self, axis: str) -> Stability:
        terms = self.stories.leaning_terms(self.combination) if self.structure.frames[axis].sways else []
        leaning = self.member.sheet.total("P_lean", "Leaning load", terms, self.combination.clause) if terms else 0.0
        statics, tau_b = self.structure.statics, self.stiffness_reduction()
        return direct_analysis(self.member, statics, axis, tau_b, self._axial_loads(), leaning)

    def _swayed(self, load: Applied, axis: str) -> Applied:
        if not (load.sway and (load.kind, load.axis) == ("M_e", axis)):
            return load
        M_e = self.member.sheet.run(swayed_couple, self.axial_amplifier(), load.value, symbol=f"M_e{axis}_lt")
        return load._replace(value=M_e)

    @once
    def moments(self, axis: str) -> Moments:
        if axis in "wz":
            return self._principal_moments(axis)
        solved, L = self.solved(axis), self.structure.statics.L
        if solved and solved.diagram.curve:
            return Moments(solved.diagram, solved.diagram, solved)
        no_sway, sway = self._first_order_moments(axis, solved)
        loads = solved.diagram.loads if solved else NO_LOADS
        held = Diagram(L, no_sway[0], no_sway[1], loads)
        if sway is None:
            return Moments(held, held, solved)
        B_2, run, M_bot, M_top = self.amplifier(axis), self.member.sheet.run, *no_sway
        if sway[0]:
            M_bot = run(swayed_moment, M_bot, B_2, sway[0], symbol=f"M_{axis}_bot", title="Second-order moment, bottom")
        if sway[1]:
            M_top = run(swayed_moment, M_top, B_2, sway[1], symbol=f"M_{axis}_top", title="Second-order moment, top")
        return Moments(Diagram(L, M_bot, M_top, loads), held, solved)

    def _principal_moments(self, axis: str) -> Moments:
        member, planes = self.member, {each: self.moments(each) for each in "xy"}
        if any(each.plane.is_solved for each in self.structure.frames.values()):
            raise NotCovered("An angle bends about its principal axes, so it cannot be solved on supports.", "F10")
        ends = {self.structure.statics.ends(self.combination, each) for each in "xy"}
        if len(ends) > 1 and any(map(self.has_loads, "xy")):
            reason = "Loads on an angle bend it in both planes, so its ends must be held alike about x and y."
            raise NotCovered(reason, "F10")
        diagram = resolved(member, axis, {name: each.diagram for name, each in planes.items()})
        if not any(each.sways for each in planes.values()):
            return Moments(diagram, diagram, None)
        no_sway = resolved(member, axis, {name: each.no_sway for name, each in planes.items()}, "nt")
        return Moments(diagram, no_sway, None)

    @once
    def torque(self) -> float:
        """Return the torque. Its parts are added by size, as they may act at different heights."""
        sheet, symbol = self.member.sheet, required("T", self.member.method)
        terms = [
            (copysign(factor, each.value), each.value) for factor, each in self.combination.applied if each.kind == "T"
        ]
        terms += [
            (abs(factor), self.structure.table_torque(name)) for factor, name in self.loading.twisting(self.combination)
        ]
        if not terms:
            return sheet.constant(symbol, 0.0, MOMENT)
        return sheet.total(symbol, "Required torsional strength", terms, self.combination.clause)

    @once
    def shears(self, along: str) -> Shears:
        axis, key, V = ACROSS[along], f"V{along}", None
        if axis in self.stories.given and self.combination.sway.shear(along):
            V_nt, V_lt = self._parts(key, "V_{}" + along, "Shear")
            V = self.member.sheet.run(swayed_force, V_nt, self.amplifier(axis), V_lt, symbol=f"V_{along}", ref="App. 8")
        elif self.combination.forces.shear(along):
            V = self.loading.combined(self.combination, key, f"V_{along}", "Shear as given")
        diagram, _, solved = self.moments(axis)
        return Shears(V, diagram, solved.diagram if solved else None)

    @once
    def shear(self, along: str) -> float:
        sheet, symbol = self.member.sheet, self.structure.symbols["V"] + along
        V = member_shear(sheet, shears := self.shears(along), symbol, along)
        if shears.given is None:
            return V
        unstated = unstated_shear(self.loading, self.combination, along, self.member.column.length)
        return with_unstated(sheet, V, unstated, symbol)

    def _first_order_moments(self, axis: str, solved: Solved | None) -> _Parts:
        """Return the end moments, from those that were given and from the loads on the member."""
        notional = self._notional_moments(axis) if self.notional else []
        if not (solved or notional):
            return self._given(axis, "")
        sheet, given = self.member.sheet, self._given(axis, "g")
        solved = solved or Solved(Diagram(self.structure.statics.L, 0.0, 0.0))
        is_swayed = axis in self.stories.axes and solved.M_lt
        shares = SWAY_SHARES[self.structure.statics.ends(self.combination, axis)] if is_swayed else (0.0, 0.0)
        found, no_sway, sway = (solved.diagram.M_bot, solved.diagram.M_top), [], []
        for index, end in enumerate(_ENDS):
            symbol, share = f"{axis}_{end[:3]}", shares[index]
            terms = [(1.0, given.no_sway[index]), (1.0, found[index]), (-share, solved.M_lt)]
            if not (is_swayed or given.sway or notional):
                no_sway.append(moment_sum(sheet, terms, f"M_{symbol}", f"Moment at the {end}"))
                continue
            no_sway.append(moment_sum(sheet, terms, f"M_nt{symbol}", f"{end.title()} moment, no sway"))
            terms = [
                (1.0, given.sway[index] if given.sway else 0.0),
                (share, solved.M_lt),
                *notional[index : index + 1],
            ]
            sway.append(moment_sum(sheet, terms, f"M_lt{symbol}", f"{end.title()} moment, sway"))
        return _Parts((no_sway[0], no_sway[1]), (sway[0], sway[1]) if sway else None)

    def _given(self, axis: str, mark: str) -> _Parts:
        """Return the end moments that were given."""
        combination = self.combination
        is_split = axis in self.stories.given and any(combination.sway.end_moments(axis))
        if self.member.sheet.prints:
            return self._split(axis, mark) if is_split else _Parts(self._whole(axis, mark))
        if is_split:
            return _Parts(combination.no_sway.end_moments(axis), combination.sway.end_moments(axis))
        return _Parts(combination.forces.end_moments(axis))

    def _split(self, axis: str, mark: str) -> _Parts:
        bottom, top = (
            self._parts(f"M{axis}_{end}", f"M_{mark}{{}}{axis}_{end[:3]}", f"{end.title()} moment") for end in _ENDS
        )
        return _Parts((bottom[0], top[0]), (bottom[1], top[1]))

    @once
    def _whole(self, axis: str, mark: str) -> Ends:
        sheet, combination, symbol = self.member.sheet, self.combination, f"M_{mark}{axis}"
        bottom, top = combination.forces.end_moments(axis)
        moment = "Given moment" if mark else "Moment"
        if bottom == top != 0:
            both = self.loading.combined(combination, f"M{axis}_bottom", symbol, f"{moment} at both ends")
            return both, both
        bottom, top = (
            self.loading.combined(combination, f"M{axis}_{end}", f"{symbol}_{end[:3]}", f"{moment} at the {end}")
            if M
            else sheet.constant(f"{symbol}_{end[:3]}", 0.0, MOMENT)
            for end, M in (("bottom", bottom), ("top", top))
        )
        return bottom, top

    def _parts(self, component: str, symbol: str, title: str) -> tuple[float, float]:
        """Return a given force without sway, and from sway."""
        combination, part = self.combination, self.loading.part
        if not self.member.sheet.prints:
            return getattr(combination.no_sway, component), getattr(combination.sway, component)
        return (
            part(combination, "no_sway", component, symbol.format("nt"), f"{title}, no sway"),
            part(combination, "sway", component, symbol.format("lt"), f"{title}, sway"),
        )
