"""The required and available flexural strengths between a member's ends (Appendix 8, chapter F).

B_1 amplifies M_nt, the moment without sway, for the member's own curvature. M_r is the required flexural strength and
M_c the available strength. L_b is an unbraced length, and C_b its moment gradient factor. A side is the
sign of the moment, or 0 for a section that is as strong under either.
"""

from collections.abc import Collection, Iterable
from contextlib import suppress

from calcdoc.calc.record.tags import Tag
from calcdoc.calc.sheet import Cell, Header
from calcdoc.calc.step import step
from calcdoc.codes.aisc360.bending import flexure
from calcdoc.codes.aisc360.bending.gradient import diagram_gradient, given_gradient, gradient_in_tension, within_limit
from calcdoc.codes.aisc360.bending.holes import Holes, has_holes
from calcdoc.codes.aisc360.bending.interaction import Strengths
from calcdoc.codes.aisc360.bending.limit_states import Flexure, Lateral, OfLength, unbraced_length
from calcdoc.codes.aisc360.effective_length import Bracing
from calcdoc.codes.aisc360.member import Member, NotCovered
from calcdoc.codes.aisc360.memory import once
from calcdoc.codes.aisc360.method import ALPHA, required
from calcdoc.codes.aisc360.stability.curvature import Curvature
from calcdoc.codes.aisc360.stability.forces import RequiredStrengths
from calcdoc.codes.aisc360.stability.signs import has_sides
from calcdoc.codes.aisc360.stiffness import euler_load
from calcdoc.codes.aisc360.sway import bowing_cases
from calcdoc.codes.common.statics.diagram import Diagram, Segment, greatest_moment
from calcdoc.codes.common.statics.segments import WHOLE, Unbraced, between_braces, described
from calcdoc.units.kinds import MOMENT, RATIO, SPAN, Moment, Number

_BOWED = (
    "A lateral load's moment that is given as one value may come from sway or from a load between the ends, so both "
    "$B_2$ and $B_1$ act on it."
)
_REVERSING = (
    "The moment changes sign within the unbraced length, so the less favorable sign decides lateral-torsional buckling."
)


@step("Required flexural strength", ref="Eq. A-8-1", why="The member is checked for the moment in its deflected shape.")
def amplified_moment(B_1: Number, M_nt: Moment) -> Moment:
    M_r = B_1 * M_nt
    return M_r


@step(
    "Required flexural strength, with both peaks at one place",
    ref="Eq. A-8-1",
    why="The moment from the member's own deflection may peak at another height. Adding it is on the safe side.",
)
def amplified_with_sway(M_end: Moment, B_1: Number, M_nt: Moment) -> Moment:
    M_r = M_end + (B_1 - 1) * M_nt
    return M_r


def signs_in(diagram: Diagram, segment: Segment | None = None) -> set[int]:
    """Return the signs that the moment has in a segment, or in the whole member."""
    peaks = {sign: sign * diagram.moment(diagram.peak(segment or diagram.whole, sign)) for sign in (1, -1)}
    return {sign for sign, M in peaks.items() if M > 1e-9 * max(map(abs, peaks.values()))}


class MemberFlexure:
    """A member's required and available flexural strengths, under any of its combinations.

    `doubt` says why the moment diagram does not give C_b. `trial` is the same on a scratch sheet.
    """

    def __init__(self, member: Member, bracing: dict[str, Bracing], loaded: Collection[str], doubt: str) -> None:
        self.member, self.curvature, self._doubt = member, Curvature(member, bracing, loaded), doubt
        self.unprinted: MemberFlexure | None = None
        self._worked = self.curvature.worked
        self.memory: dict[object, object] = {}
        self._symbol, column = required("M", member.method), member.column
        self._bowing = {
            axis: bowing_cases(column, axis) for axis in "xy" if column.is_first_order and column.story(axis)
        }
        if member.section.shape == "angle":
            self._bowing |= {axis: {case for cases in self._bowing.values() for case in cases} for axis in "wz"}
        self._lengths = between_braces(column) if column.braces else [WHOLE]
        self.sided = {axis for axis in "xywz" if has_sides(member.section, axis)}
        self.holes = Holes(member) if has_holes(member) else None

    @property
    def trial(self) -> "MemberFlexure":
        return self.unprinted or self

    @once
    def limit_states(self, axis: str, side: int = 0) -> Flexure:
        found = flexure.limit_states(self.member, axis, side)
        if self.holes and axis == "x":
            with suppress(NotCovered):  # the check of the holes gives the reason
                if M_n := self.holes.rupture():
                    found = found._replace(clause=f"{found.clause}, F13.1", strengths=[*found.strengths, M_n])
        if found.lateral and not (found.reversing or self.member.column.braces):
            self._lateral(found.lateral, WHOLE)
        return found

    def _states(self, axis: str, side: int) -> Flexure:
        return self.limit_states(axis, side) if side else self.limit_states(axis)

    def clause(self, forces: RequiredStrengths, axis: str) -> str:
        side = self.trial._weaker_side(forces.trial, axis) if axis in self.sided else 0
        return self.trial._states(axis, side).clause

    @once
    def strengths(self, forces: RequiredStrengths, axis: str) -> Strengths:
        """Return M_r and M_c, in the unbraced length and on the side that govern."""
        if axis not in self.sided:
            return self._in_worst_length(forces, axis, 0)
        side = self.trial._weaker_side(forces.trial, axis)
        if self.member.sheet.prints and len(self.signs(forces.trial, axis)) > 1:
            self._tabulate_sides(forces.trial, axis, side)
        return self.on_side(forces, axis, side)

    @once
    def on_side(self, forces: RequiredStrengths, axis: str, side: int) -> Strengths:
        """Return M_r and M_c for the moments of one sign."""
        return self._in_worst_length(forces, axis, side)

    def greatest_moment(self, forces: RequiredStrengths, axis: str) -> float:
        """Return the greatest M_r along the member, which need not be in the length or on the side that governs."""
        if axis in self.sided or self.member.column.braces:
            return self._moment(forces, axis, None, 0)
        return self.strengths(forces, axis).M_r

    @once
    def signs(self, trial: RequiredStrengths, axis: str) -> list[int]:
        """Return each sign that the moment has somewhere along the member."""
        diagram, no_sway, _ = trial.moments(axis)
        return sorted(signs_in(diagram) | signs_in(no_sway), reverse=True)

    def _weaker_side(self, trial: RequiredStrengths, axis: str) -> int:
        return max(self.signs(trial, axis) or [1], key=lambda side: round(self.on_side(trial, axis, side).ratio, 12))

    def _tabulate_sides(self, trial: RequiredStrengths, axis: str, worst: int) -> None:
        sheet, sides = self.member.sheet, self.signs(trial, axis)
        headers: list[Header] = ["In compression", *self._headers(axis)]
        tried = {side: self.trial.on_side(trial, axis, side) for side in sides}
        rows: Iterable[list[Cell]] = (
            [flexure.compressed_part(self.member.section, axis, side), *each, each.ratio]
            for side, each in tried.items()
        )
        caption = "Each sign of moment; the one that governs is worked below"
        sheet.table(caption, headers, rows, sides.index(worst), tag=Tag.NAMED_ROWS)

    def _headers(self, axis: str) -> list[Header]:
        return [(f"$M_{{{self._symbol[-1]}{axis}}}$", MOMENT), (f"$M_{{c{axis}}}$", MOMENT), ("Ratio", RATIO)]

    def _in_worst_length(self, forces: RequiredStrengths, axis: str, side: int) -> Strengths:
        states = self._states(axis, side)
        lengths = [each for each in self._lengths if each.sign != -side] if side else self._lengths
        if len(lengths) == 1 or not states.lateral:
            return self._in_length(forces, axis, side, lengths[0] if states.lateral else WHOLE, states)
        unprinted = self.trial._states(axis, side)
        tried = [self.trial._in_length(forces.trial, axis, side, each, unprinted) for each in lengths]
        ratios = [round(each.ratio, 12) for each in tried]
        worst = ratios.index(max(ratios))
        if not self.member.sheet.prints:
            return tried[worst]
        self._tabulate(axis, lengths, tried, worst)
        return self._in_length(forces, axis, side, lengths[worst], states)

    def _tabulate(self, axis: str, lengths: list[Unbraced], tried: list[Strengths], worst: int) -> None:
        sheet = self.member.sheet
        headers: list[Header] = ["Between braces", ("$L_b$", SPAN), *self._headers(axis)]
        rows: Iterable[list[Cell]] = (
            [described(sheet, length), length.length, *each, each.ratio]
            for length, each in zip(lengths, tried, strict=True)
        )
        sheet.table(
            "Each unbraced length; the one that governs is worked below", headers, rows, worst, tag=Tag.NAMED_ROWS
        )

    def _in_length(
        self, forces: RequiredStrengths, axis: str, side: int, unbraced: Unbraced, states: Flexure
    ) -> Strengths:
        sign = side or unbraced.sign
        reverses = bool(side) and len(signs_in(forces.trial.moments(axis).diagram, unbraced.segment)) > 1
        M_r, of_length = self._moment(forces, axis, unbraced.segment, sign), states.lateral
        if reverses and states.reversing:
            self.member.sheet.note(_REVERSING, f"{states.clause.partition(',')[0]}.2")
            of_length = states.reversing
        lateral = self._lateral(of_length, unbraced) if of_length else None
        C_b = self._gradient(forces, axis, unbraced, reverses) if lateral and states.takes_gradient else 0.0
        return Strengths(M_r, self._strength(axis, side, lateral, C_b))

    def _moment(self, forces: RequiredStrengths, axis: str, segment: Segment | None, sign: int) -> float:
        sheet, symbol, title, worked = self.member.sheet, self._symbol + axis, amplified_moment.title, self._worked
        diagram, no_sway, _ = forces.moments(axis)
        bowing = self._bowing.get(axis)
        bowed = bowing and any(case in bowing for _, case in forces.combination.terms)
        bending = diagram if bowed else no_sway
        if (is_straight := bending.is_zero) and diagram.is_zero:
            return sheet.constant(symbol, 0.0, MOMENT)
        if is_straight or not self.curvature.acts(forces, axis):
            return greatest_moment(sheet, diagram, symbol, title, segment, sign, worked)
        if bowed:
            sheet.state("Assumptions", _BOWED)
        B_1 = self.curvature.amplifier(forces, axis, bending)
        at_one_place = bending is diagram and (not segment or segment.holds(bending.peak(bending.whole, sign)))
        if B_1 == 1 and not at_one_place:
            return greatest_moment(sheet, diagram, symbol, title, segment, sign, worked)
        name, what = (f"M_{axis}_1", "") if bowed else (f"M_nt{axis}", "Greatest no-sway moment")
        M_nt = greatest_moment(sheet, bending, name, what, None, sign, worked)
        if at_one_place:
            return sheet.run(amplified_moment, B_1, M_nt, symbol=symbol)
        name = f"M_{axis}_max" if segment or diagram.loads else f"M_{axis}_end"
        M = greatest_moment(sheet, diagram, name, "", segment, sign, worked)
        return sheet.run(amplified_with_sway, M, B_1, M_nt, symbol=symbol)

    @once
    def _length(self, unbraced: Unbraced) -> float:
        member = self.member
        if not member.column.braces:
            return unbraced_length(member)
        meaning = f"Unbraced length, {described(member.sheet, unbraced)}"
        return member.sheet.inputs().add(meaning, "L_b", unbraced.length, SPAN)

    @once
    def _lateral(self, of_length: OfLength, unbraced: Unbraced) -> Lateral | None:
        return of_length(self._length(unbraced))

    @once
    def _strength(self, axis: str, side: int, lateral: Lateral | None, C_b: float) -> float:
        return flexure.flexural_strength(self.member, axis, self._states(axis, side), lateral(C_b) if lateral else None)

    def _gradient(self, forces: RequiredStrengths, axis: str, unbraced: Unbraced, reverses: bool) -> float:
        member = self.member
        if self._is_overhang(unbraced):
            member.sheet.note("The overhang is taken as a cantilever, so $C_b$ = 1.")
            C_b = member.sheet.constant("C_b", 1.0)
        elif member.column.Cb or self._doubt:
            C_b = self._given_gradient()
        elif reverses and member.section.symmetry == "y":
            member.sheet.note("Eq. F1-1 is not for a singly symmetric member in reverse curvature, so $C_b$ = 1.", "F1")
            C_b = member.sheet.constant("C_b", 1.0)
        else:
            C_b = diagram_gradient(member.sheet, forces.moments(axis).diagram, unbraced, self._worked)
        C_b = within_limit(member, C_b)
        if forces.axial() >= 0 or member.section.symmetry != "double":
            return C_b
        alpha = member.sheet.constant("alpha", ALPHA[member.method])
        return member.sheet.run(gradient_in_tension, C_b, alpha, forces.tension(), self._lateral_load(unbraced))

    def _is_overhang(self, unbraced: Unbraced) -> bool:
        column = self.member.column
        if not (column.floors and unbraced.segment and unbraced.segment.top == column.length):
            return False
        return any(column.plane(axis).has_free_top for axis in "xy")

    @once
    def _given_gradient(self) -> float:
        return given_gradient(self.member, self._doubt)

    @once
    def _lateral_load(self, unbraced: Unbraced) -> float:
        member, L_b = self.member, self._length(unbraced)
        return member.sheet.run(euler_load, member.E, member.p["I_y"], L_b, symbol="P_ey", ref="H1.2")
