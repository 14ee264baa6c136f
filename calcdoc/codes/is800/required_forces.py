"""The required forces for the clauses on bending and shear. This module holds statics, and no strength.

P is the axial force, with compression positive. M is the greatest moment in the member and V the greatest shear. The
subscript g marks a moment that was given at an end.

`axis` is always the axis of bending, "x" or "y" as in the project's keys. Its shear acts along the other axis.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from calcdoc.calc.record.items import literal
from calcdoc.calc.record.results import Reaction
from calcdoc.codes.common.forces import resultant_shear
from calcdoc.codes.common.length import brace_heights
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.member import Unstable
from calcdoc.codes.common.statics.diagram import STATICS, Diagram, greatest_moment
from calcdoc.codes.common.statics.drawing import draw_end_moments, draw_statics
from calcdoc.codes.common.statics.member import Statics, at_base, has_loads, total, values_of
from calcdoc.codes.common.statics.on_supports import Stability
from calcdoc.codes.common.statics.reactions import reaction
from calcdoc.codes.common.statics.shear import (
    Shears,
    base_shear,
    member_shear,
    shear_size,
    unstated_shear,
    with_unstated,
)
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import AXES, axis_name
from calcdoc.codes.is800.supports import notional_force
from calcdoc.inputs.loads.combinations import ACROSS, Combination


class Moments(NamedTuple):
    """One combination's moments about one axis, and the size of the greatest."""

    greatest: float
    diagram: Diagram


class RequiredForces:
    """A member's factored forces in each combination.

    The `peak_` methods give plain numbers, to find the combination that governs. `axial`, `moments` and `shear` give
    the same forces with their working on the sheet.
    """

    def __init__(self, member: Member, loading: Loading, wants_bow: bool = False) -> None:
        """`wants_bow` has a member on its supports solved with its bow between them."""
        self.sheet, self.loading, self._member, self._wants_bow = member.sheet, loading, member, wants_bow
        self._statics = Statics(member.sheet, member.column, loading.major, member.E, member.section)
        self.solved_axes = [axis for axis, plane in self._statics.planes.items() if plane.is_solved]
        self.combinations = loading.combinations
        self._printed: dict[str, dict[Combination, Moments]] = {"x": {}, "y": {}}
        self._worked: dict[str, dict[Combination, tuple[Diagram, Diagram | None]]] = {"x": {}, "y": {}}

    @cached_property
    def with_moment(self) -> list[Combination]:
        return [each for each in self.combinations if self.peak_moment(each, "x") or self.peak_moment(each, "y")]

    @property
    def has_moment_or_shear(self) -> bool:
        return any(
            each.forces.has_moment() or each.forces.has_shear or has_loads(each, "x") or has_loads(each, "y")
            for each in self.combinations
        )

    @cached_property
    def trial(self) -> "RequiredForces":
        """The same forces on a sheet for trials."""
        member = self._member.on_trial
        return RequiredForces(member, self.loading.on(member.sheet), self._wants_bow)

    def with_bow(self) -> "RequiredForces":
        """Return the whole second-order forces of a member on its supports. Those of any other are unchanged."""
        return RequiredForces(self._member, self.loading, True) if self.solved_axes and not self._wants_bow else self

    def unstable(self) -> tuple[Combination, Unstable] | None:
        """Return the first combination under which a member on its supports buckles, with the reason."""
        exact = self.with_bow()
        for combination in self.combinations:
            try:
                for axis in self.solved_axes:
                    exact.peak_moment(combination, axis)
            except Unstable as reason:
                return combination, reason
        return None

    def peak_moment(self, combination: Combination, axis: str) -> float:
        if self._statics.is_needed(combination, axis):
            return self.trial.moments(combination, axis).greatest
        return max(map(abs, combination.forces.end_moments(axis)))

    def peak_shear(self, combination: Combination, axis: str, on_base: bool = False) -> float:
        return self.trial._shear(combination, axis, "", on_base)

    def peak_resultant_shear(self, combination: Combination, on_base: bool = False) -> float:
        return resultant_shear(*(self.peak_shear(combination, axis, on_base) for axis in "xy"))

    def sheared_axes(self, combination: Combination, on_base: bool = False) -> list[str]:
        return [axis for axis in "xy" if self.peak_shear(combination, axis, on_base)]

    def on_base(self, combination: Combination) -> Reaction:
        forces = reaction(self.trial._statics, combination)
        for axis in (axis for axis in self.solved_axes if self._statics.is_needed(combination, axis)):
            M = self.trial.moments(combination, axis).diagram.M_bot + total(at_base(combination, axis).couples)
            forces = forces._replace(Mx=M) if axis == "x" else forces._replace(My=M)
        return forces

    def axial(self, combination: Combination, symbol: str, title: str) -> float:
        return self.loading.axial(combination, symbol, title)

    def axial_on_base(self, combination: Combination, symbol: str, title: str) -> float:
        if not (lower := values_of(combination.axial_loads(above=False))):
            return self.axial(combination, symbol, title)
        above = self.axial(combination, f"{symbol}_0", "Axial force in the member")
        return self.sheet.total(symbol, title, [(1.0, above), *lower], STATICS)

    def moment_on_base(self, combination: Combination, axis: str, symbol: str) -> float:
        title, terms = f"Moment on the base, {axis_name(axis)}", values_of(at_base(combination, axis).couples)
        if found := self._printed[axis].get(combination):
            M = found.diagram.M_bot
        elif self._statics.is_needed(combination, axis):
            M = self._diagrams(combination, axis, symbol, f"Moment, {axis_name(axis)}")[0].M_bot
        elif M := combination.forces.end_moments(axis)[0]:
            M = self.loading.combined(combination, f"M{axis}_bottom", f"{symbol}_bot" if terms else symbol, title)
        return self.sheet.total(symbol, title, [(1.0, M), *terms] if M else terms, STATICS) if terms else M

    def moments(self, combination: Combination, axis: str) -> Moments:
        """Return the moments about one axis. They are printed only the first time that they are asked for."""
        printed = self._printed[axis]
        if found := printed.get(combination):
            return found
        # A second combination about the same axis is the one that governs the interaction.
        symbol = f"M_{AXES[axis]}_i" if printed else f"M_{AXES[axis]}"
        diagram, of_loads = self._diagrams(combination, axis, symbol, f"Moment, {axis_name(axis)}")
        if of_loads and not printed:
            self._draw(combination, axis, diagram)
        elif not printed:
            draw_end_moments(self.sheet, diagram, f"Moment about {axis_name(axis)} under {literal(combination.name)}")
        printed[combination] = found = Moments(greatest_moment(self.sheet, diagram, symbol), diagram)
        return found

    def shear(self, combination: Combination, axes: Sequence[str], on_base: bool = False) -> float:
        """Return the shear for one axis, or the resultant for both."""
        shears = [self._shear(combination, axis, "b" if on_base else "", on_base) for axis in axes]
        return self.sheet.run(resultant_shear, *shears) if len(shears) > 1 else shears[0]

    def _shear(self, combination: Combination, axis: str, prefix: str, on_base: bool) -> float:
        V = self._given_or_implied(combination, axis, prefix, on_base)
        unstated = unstated_shear(self.loading, combination, ACROSS[axis], self._statics.L)
        return with_unstated(self.sheet, V, unstated, f"V_{prefix}{AXES[ACROSS[axis]]}")

    def _given_or_implied(self, combination: Combination, axis: str, prefix: str, on_base: bool) -> float:
        sheet, along = self.sheet, AXES[ACROSS[axis]]
        symbol, V = f"V_{prefix}{along}", combination.forces.shear(ACROSS[axis])
        direct = values_of(at_base(combination, axis).forces) if on_base else []
        needs_statics = bool(direct) or self._statics.is_needed(combination, axis)
        M_bot, M_top = combination.forces.end_moments(axis)
        if not needs_statics and abs(V) >= abs(M_top - M_bot) / self._statics.L:
            V = self.loading.combined(combination, f"V{ACROSS[axis]}", symbol, f"Factored shear along {along}")
            return V if V > 0 else sheet.run(shear_size, V, symbol=f"{symbol}_max")
        given = None
        if V and needs_statics:
            given = self.loading.combined(combination, f"V{ACROSS[axis]}", f"{symbol}_g", f"Given shear along {along}")
        shears = Shears(given, *self._diagrams(combination, axis, f"M_{prefix}v{along}", "Moment with that shear"))
        if on_base and needs_statics:
            return base_shear(sheet, shears, direct, symbol, along)
        return member_shear(sheet, shears, symbol, along)

    def _diagrams(self, combination: Combination, axis: str, symbol: str, title: str) -> tuple[Diagram, Diagram | None]:
        """Return the whole moment diagram, and its part from the loads on the member, if there are any.

        Each is worked once. The first about an axis has the plain symbol, and a later one that of its purpose.
        """
        worked, plain = self._worked[axis], f"M_{AXES[axis]}"
        if combination not in worked:
            if not worked:
                symbol, title = plain, f"Moment, {axis_name(axis)}"
            elif symbol == plain:
                symbol = f"{plain}_m"
            worked[combination] = self._work(combination, axis, symbol, title)
        return worked[combination]

    def _work(self, combination: Combination, axis: str, symbol: str, title: str) -> tuple[Diagram, Diagram | None]:
        statics, loaded = self._statics, self._statics.is_needed(combination, axis)
        M_bot, M_top = (
            self.loading.combined(
                combination, f"M{axis}_{end}", f"{symbol}{'_g' if loaded else ''}_{end[:3]}", f"{title}, {end}"
            )
            if M or not loaded
            else 0.0
            for end, M in zip(("bottom", "top"), combination.forces.end_moments(axis), strict=True)
        )
        if not loaded:
            return Diagram(statics.L, M_bot, M_top), None
        if axis in self.solved_axes:
            diagram = self._on_supports(combination, axis, (M_bot, M_top))
            return diagram, diagram
        of_loads = statics.solve(combination, axis).diagram
        return statics.with_end_moments(of_loads, (M_bot, M_top), axis), of_loads

    def _on_supports(self, combination: Combination, axis: str, given: tuple[float, float]) -> Diagram:
        statics, member = self._statics, self._member
        P = self.axial(combination, "P_s", "Axial force in the analysis")
        axial = statics.axial_loads(combination, P)
        for sense, mark in combination.applied:
            if (mark.kind, mark.axis) == ("N", axis):
                at_top = mark._replace(kind="H", value=notional_force(statics, combination, axis, P))
                combination = combination._replace(applied=(*combination.applied, (sense, at_top)))
        I, braces = member.p[f"I_{axis}"], brace_heights(member.column, axis)
        stability = Stability(member.E, I, axial, braces=braces, wants_bow=self._wants_bow, clause="4.6")
        return statics.on_supports(combination, axis, given, stability)

    def _draw(self, combination: Combination, axis: str, diagram: Diagram) -> None:
        if self.sheet.prints:
            caption = f"Loads, moment about {axis_name(axis)} and shear under {literal(combination.name)}"
            self.sheet.figures(lambda: draw_statics(self.trial._statics, combination, axis, diagram, caption))
