"""A built-up member with moment, shear or sway: its chords, and the shear on what joins them.

P_r, M_r and V_r are required strengths. V_2 is the shear across the joining with its second-order part, and P_e1 the
elastic buckling load without sway. n chords are joined at the spacing a, and h is the distance between their centroids.
g is the distance between the lines of the lacing's fasteners. u is the share used of the chords' axial strength.
"""

from contextlib import suppress

from calcdoc.calc.step import step
from calcdoc.codes.aisc360.bending.beam_column import BeamColumn
from calcdoc.codes.aisc360.bending.interaction import Interaction, Share, linear_sum
from calcdoc.codes.aisc360.bending.limit_states import OWN_RULE
from calcdoc.codes.aisc360.bending.member_flexure import MemberFlexure
from calcdoc.codes.aisc360.bending.shear import ShearStrength, shear_strength
from calcdoc.codes.aisc360.built_up.joining import check_joining, spacing
from calcdoc.codes.aisc360.built_up.lacing import geometry
from calcdoc.codes.aisc360.built_up.parts import RealShear
from calcdoc.codes.aisc360.chords import holes
from calcdoc.codes.aisc360.chords.flexure import (
    ChordFlexure,
    component_of,
    of_all,
    parts_of,
    strength_in_a_bay,
)
from calcdoc.codes.aisc360.flexural_buckling import AxialStrength
from calcdoc.codes.aisc360.member import NotCovered
from calcdoc.codes.aisc360.memory import Unstable, once
from calcdoc.codes.aisc360.method import ALPHA
from calcdoc.codes.aisc360.stability.analysis import Analysis
from calcdoc.codes.aisc360.stability.forces import RequiredStrengths
from calcdoc.codes.common.chords import axial_part, moment_part
from calcdoc.codes.common.statics.diagram import STATICS, greatest_moment
from calcdoc.inputs.loads.combinations import ACROSS
from calcdoc.units.kinds import FORCE, NUMBER, Force, Length, Moment, Number, Span

_METHOD = (
    "AISC 360 has no rule for a built-up member in flexure, so it is checked by the chord force method, after EN "
    "1993-1-1 6.4, with AISC strengths. A moment about an axis between the components is a couple of forces in them, "
    "and one about an axis through them is shared equally. The buckling loads in $B_1$, and in $B_2$ of a lone "
    "cantilever, are lowered for the shear flexibility of the joining (Engesser). The joining carries the second-order "
    "shear from the loads together with the force that steadies the member."
)
_ASSUMED = (
    "Loads and end moments reach the components of a built-up member where they are joined, and do not twist it. Any "
    "drift, length factor or second-order force that is given allows for its shear flexibility. The moments at a fixed "
    "end are those of a solid member."
)


@step(
    "Second-order shear across the joining",
    ref=OWN_RULE,
    why="The axial force acts along the deflected member, so the slope turns part of it into shear. A moment $M$ gives "
    "a slope of at most $ML/2EI$, which leads to the term $5M/L$.",
)
def second_order_shear(V_r: Force, M: Moment, L: Span, alpha: Number, P_r: Force, P_e1: Force) -> Force:
    V_2 = V_r + max(V_r, 5 * M / L) * (alpha * P_r / (P_e1 - alpha * P_r))
    return V_2


@step(second_order_shear.title, ref=STATICS)
def shear_on_slope(V_r: Force, P_r: Force, theta: Number) -> Force:
    V_2 = V_r + P_r * theta
    return V_2


@step(
    "Moment in a chord between its connections",
    ref=STATICS,
    why="With no diagonals, the chords carry the shear by bending from one connection to the next.",
)
def bay_moment(V_2: Force, a: Span, n: Number) -> Moment:
    M_l = V_2 * a / (2 * n)
    return M_l


@step(
    "Moment in a chord from the offset of the lacing",
    ref=STATICS,
    why="The bars meet off the chord's centroid, so their force along the member bends the chord.",
)
def offset_moment(V_2: Force, a: Span, n: Number, h: Length, g: Length) -> Moment:
    M_l = V_2 * a / (2 * n) * (abs(h - g) / h)
    return M_l


@step(
    "Axial strength that the chord interaction allows",
    ref=OWN_RULE,
    why="That interaction grows faster than the load, so scaling it down to a lesser load is on the safe side.",
)
def battened_strength(P_r: Force, U: Number) -> Force:
    P_cU = P_r / U
    return P_cU


@step(
    "Interaction, by the greater of the two lines",
    ref="Eq. H1-1a, H1-1b",
    why="The share that the chord forces use stands for the axial share of each component.",
)
def with_shared_moment(u: Number, M_r: Moment, M_c: Moment) -> Number:
    ratio = max(u + 8 / 9 * (M_r / M_c), u / 2 + M_r / M_c)
    return ratio


class Stitched(BeamColumn):
    """A double angle, which bends as one section. Its connectors carry the shear across them."""

    def __init__(self, analysis: Analysis) -> None:
        super().__init__(analysis)
        self.parts = parts_of(self.member)

    def _flexure_of(self, forces: RequiredStrengths) -> MemberFlexure:
        return self.flexure if forces.member is self.member else self.flexure.trial

    @once
    def _real_shear(self, forces: RequiredStrengths, axis: str) -> float:
        member, along = forces.member, ACROSS[axis]
        sheet, V_r, diagram = member.sheet, forces.shear(along), forces.moments(axis).diagram
        if (P_r := forces.axial()) <= 0 or (diagram.is_zero and not V_r):
            return V_r
        if diagram.curve:
            theta = sheet.solved("theta", diagram.curve.solution.greatest_slope, NUMBER, "Greatest slope, in radians")
            return sheet.run(shear_on_slope, V_r, P_r, theta, symbol=f"V_2{along}")
        curvature = self._flexure_of(forces).curvature
        P_e1, alpha = curvature.buckling_load(forces, axis, P_r), sheet.constant("alpha", ALPHA[member.method])
        M = greatest_moment(sheet, diagram, f"M_{axis}_0", "Greatest moment, before $B_1$")
        return sheet.run(second_order_shear, V_r, M, curvature.bracing[axis].L, alpha, P_r, P_e1, symbol=f"V_2{along}")

    def _greatest_shear(self, axis: str) -> RealShear | None:
        """Print the greatest shear across the joining in bending about this axis, if there is any."""
        forces, along = self.analysis.worst(lambda trial: self._real_shear(trial, axis)), ACROSS[axis]
        with suppress(Unstable):
            if not self._real_shear(forces.trial, axis):
                return None
        self.sheet.heading(f"Shear across the joining, along {along}", tag=f"shear across the joining, along {along}")
        with self._flagging(f"joining_{along}", f"Shear across the joining, along {along}", forces.name):
            shear = RealShear(axis, self._real_shear(self._open(forces), axis), forces.name)
            self._check_across(shear)
            return shear
        return None

    def _check_across(self, shear: RealShear) -> None:
        """Check the components for the shear across the joining, unless that has been done for the whole section."""

    def _check_joining(self) -> None:
        if self.axial.strength:
            shears = [each for axis in self.parts.sheared_axes if (each := self._greatest_shear(axis))]
            self._join(*self.axial.under_heaviest(), shears)

    def _join(self, strength: AxialStrength, P_r: float | None, name: str | None, shears: list[RealShear]) -> None:
        check_joining(self.member, strength, P_r, name, shears=shears)


class Chorded(Stitched):
    flexure_type = ChordFlexure

    def __init__(self, analysis: Analysis) -> None:
        super().__init__(analysis)
        self._couples = [axis for axis in self.axes if axis in self.parts.sheared_axes]
        self._shared = next((axis for axis in self.axes if axis not in self._couples), None)
        self._battened: tuple[float, float] | None = None  # an axial force, and its chord interaction
        self._is_sheared = False

    def _has_interaction(self) -> bool:
        """A shear alone bends the chords between their connections."""
        return bool(self.axes) or self._is_sheared

    def _check_shear(self, along: str) -> bool:
        if ACROSS[along] not in self.parts.sheared_axes:
            return super()._check_shear(along)
        return ACROSS[along] in self.axes  # it is checked with the joining

    @once
    def _shear_strength(self, along: str, prints: bool) -> ShearStrength:
        member = self.member if prints == self.sheet.prints else self.analysis.scratch
        member.sheet.note("The components share the shear equally. The strength of one follows.")
        V_c, clause = shear_strength(component_of(member), along)
        n = member.sheet.constant("", self.parts.count)
        return ShearStrength(member.sheet.run(of_all, n, V_c, symbol=f"V_c{along}"), clause)

    def _check_across(self, shear: RealShear) -> None:
        if not self.member.column.lacing:
            along = ACROSS[shear.axis]
            V_c, clause = self._shear_strength(along, self.sheet.prints)
            cited = self.member.edition.cite(clause)
            self.sheet.check(f"shear_{along}", f"Shear along {along}", shear.V, V_c, FORCE, cited, shear.combination)

    def _join(self, strength: AxialStrength, P_r: float | None, name: str | None, shears: list[RealShear]) -> None:
        self._is_sheared = bool(shears)
        if self._has_interaction():
            self.sheet.state("Codes and method", _METHOD)
            self.sheet.state("Assumptions", _ASSUMED)
        U = check_joining(
            self.member, strength, P_r, name, self._greatest_chord_force if self._couples else None, shears
        )
        self._battened = (P_r, U) if P_r and U else None
        if self.axes and holes.has_holes(self.member):
            self._check_rupture()

    def _moment(self, forces: RequiredStrengths, axis: str) -> float | None:
        if self.flexure.trial.greatest_moment(forces.trial, axis):
            return self._flexure_of(forces).greatest_moment(forces, axis)
        return None

    @once
    def _chord_parts(self, forces: RequiredStrengths) -> list[float]:
        """Return the force in a chord from the axial force, and then from each moment."""
        sheet, p, n = forces.member.sheet, forces.member.p, forces.member.sheet.constant("", self.parts.count)
        parts = [sheet.run(axial_part, forces.axial(), n)]
        for axis in self._couples:
            if M_r := self._moment(forces, axis):
                parts.append(sheet.run(moment_part, M_r, n, p[f"h_{axis}"], symbol=f"P_M{axis}"))
        return parts

    def _chord_force(self, forces: RequiredStrengths, sign: int = 1) -> float:
        """Return the greatest compression in a chord or, with a sign of -1, the greatest tension."""
        axial, *couples = self._chord_parts(forces)
        if sign > 0 and not couples:
            return axial
        symbol, title = (
            ("P_cmp", "Greatest compression in a chord") if sign > 0 else ("T_ch", "Greatest tension in a chord")
        )
        return forces.member.sheet.total(symbol, title, [*((1.0, each) for each in couples), (sign, axial)], STATICS)

    def _greatest_chord_force(self) -> tuple[float | None, str | None]:
        with suppress(NotCovered, Unstable):  # the check of flexure has given the reason
            forces = self.analysis.worst(self._chord_force)
            if self._chord_force(forces.trial) >= 0:
                return self._chord_force(self._open(forces)), forces.name
        return None, None

    def _is_pulled(self, trial: RequiredStrengths) -> bool:
        """Return whether any fiber of a chord is in tension."""
        section, shared = self.member.section, self._shared and self._moment(trial, self._shared)
        bending = shared * section["A_1"] / (self.parts.count * section[f"S_1{self._shared}"]) if shared else 0.0
        return self._chord_force(trial, -1) + bending > 0

    def _rupture(self, forces: RequiredStrengths) -> float:
        if not self._is_pulled(forces.trial):
            return -1.0
        T_ch, M_r = self._chord_force(forces, -1), self._shared and self._moment(forces, self._shared)
        return holes.rupture_ratio(forces.member, T_ch, (self._shared, M_r) if self._shared and M_r else None)

    def _check_rupture(self) -> None:
        sheet, id, title = self.sheet, "chord_rupture", "Rupture of a chord"
        sheet.heading(title, tag="rupture of a chord")
        with self._flagging(id, title):
            forces = self.analysis.worst(self._rupture)
            if self._is_pulled(forces.trial):
                ratio, cited = self._rupture(self._open(forces)), self.member.edition.cite("Eq. H4-1")
                sheet.check(id, title, ratio, sheet.constant("", 1), NUMBER, cited, forces.name)

    def _local_moment(self, forces: RequiredStrengths, axis: str) -> float:
        member, V_2 = forces.member, self._real_shear(forces, axis)
        sheet, section, symbol = member.sheet, member.section, f"M_l{axis}"
        arguments = V_2, spacing(member), sheet.constant("", self.parts.count)
        if not member.column.lacing:
            return sheet.run(bay_moment, *arguments, symbol=symbol)
        # The gage is that of the widest open side, whose offset serves for the others.
        is_deeper = self.parts.count == 4 and section["d"] - 2 * section["b_l"] >= section["B"] - 2 * section["b_s"]
        return sheet.run(
            offset_moment, *arguments, member.p["h_x" if is_deeper else "h_y"], geometry(member).g, symbol=symbol
        )

    def _interaction(self, forces: RequiredStrengths, flexure: MemberFlexure) -> Interaction:
        member, trial = forces.member, forces.trial
        sheet, P_r, P_c = member.sheet, forces.axial(), self.axial.available(forces)
        if P_r > 0 and self._battened:
            P_c = sheet.least("P_ce", "Available axial strength", [P_c, sheet.run(battened_strength, *self._battened)])
        shares = [Share(forces.tension() if P_r < 0 else P_r, P_c, FORCE)]
        for axis in self.parts.sheared_axes:
            if axis in self.axes and flexure.trial.strengths(trial, axis).M_r:
                shares.append(Share(*flexure.strengths(forces, axis)))
            if self._real_shear(trial, axis):
                shares.append(Share(self._local_moment(forces, axis), strength_in_a_bay(member, axis)))
        if len(shares) > 1:
            sheet.note(
                "Chords have no plastic reserve, so these shares add on a straight line, at their greatest values."
            )
        if not (self._shared and flexure.trial.strengths(trial, self._shared).M_r):
            return Interaction(linear_sum(sheet, shares, "Interaction", "Eq. H2-1"), "H2-1")
        u = linear_sum(sheet, shares, "Share of the chords' axial strength", "Eq. H2-1", "u")
        return Interaction(sheet.run(with_shared_moment, u, *flexure.strengths(forces, self._shared)), "H1-1")

    def _draw_interaction(self) -> None:
        """The diagram of H1 is not this member's."""
