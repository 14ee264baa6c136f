"""The checks of a member with moment, shear or sway (chapters C to H, Appendices 7 and 8).

Each check is tried for every combination, and the worst is printed. P_r, M_r and V_r are required strengths. P_c, M_c
and V_c are the available strengths in axial force, flexure and shear.
"""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import NamedTuple

from calcdoc.calc.record.items import literal
from calcdoc.codes.aisc360.bending.axial_strengths import AxialStrengths
from calcdoc.codes.aisc360.bending.flexure import IDS, TITLES, compressed_part
from calcdoc.codes.aisc360.bending.geometric_axis import bending_axes
from calcdoc.codes.aisc360.bending.gradient import doubt_moment_on_free_end, gradient_doubt
from calcdoc.codes.aisc360.bending.interaction import (
    Interaction,
    Share,
    Strengths,
    by_stresses,
    diagram,
    interaction,
    linear_sum,
    with_torsion,
)
from calcdoc.codes.aisc360.bending.member_flexure import MemberFlexure
from calcdoc.codes.aisc360.bending.overview import draw_diagram, draw_forces, tabulate
from calcdoc.codes.aisc360.bending.shear import ShearStrength, shear_strength
from calcdoc.codes.aisc360.bending.stress_points import angle_interaction
from calcdoc.codes.aisc360.bending.torsion import torsional_strength
from calcdoc.codes.aisc360.frames import Frames
from calcdoc.codes.aisc360.member import Member, NotCovered
from calcdoc.codes.aisc360.memory import Unstable, once
from calcdoc.codes.aisc360.method import required
from calcdoc.codes.aisc360.stability import scope
from calcdoc.codes.aisc360.stability.analysis import Analysis
from calcdoc.codes.aisc360.stability.forces import RequiredStrengths
from calcdoc.codes.aisc360.stability.lengths import EffectiveLengths
from calcdoc.codes.aisc360.stability.story import refuse_unmatched_loads
from calcdoc.codes.common.forces import resultant_moment, resultant_shear
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.inputs.loads.combinations import ACROSS
from calcdoc.support.advice import advised
from calcdoc.units.kinds import FORCE, MOMENT, NUMBER

_SLIGHT_TORSION = 0.2  # the T_r/T_c up to which H1 serves
_WITHOUT_OWN_WEIGHT = 0.9  # of a column's load: the least that a story of that one column may be given
_SIGNS = "A positive moment compresses the +y or the +x side of the section as it is drawn."
_UNSIGNED = (
    "Where its sign matters, a moment that is given as one value, or by a force table, is tried with the other sign "
    "too. Such combinations are marked as reversed."
)


class _Amplifier(NamedTuple):
    B_2: float
    combination: str


def check_beam_column(member: Member, loading: Loading, frames: Frames, kind: type["BeamColumn"]) -> "BeamColumn":
    """Make the checks of this kind of member, and return it with its analysis."""
    refuse_unmatched_loads(member.column)
    analysis = Analysis(member, loading, frames)
    scope.state_method(analysis)
    lengths = EffectiveLengths(analysis)
    (checked := kind(analysis)).check(lengths)
    return checked


def _outweighs_story(trial: RequiredStrengths, axis: str) -> bool:
    """Whether the column's gravity load is more than its whole story's. Overturning adds nothing to a story."""
    story = trial.story(axis)
    is_heavier = (story.P if story else 0.0) < _WITHOUT_OWN_WEIGHT * trial.combination.no_sway.P
    return is_heavier and not trial.loading.has_lateral_case(trial.combination)


class BeamColumn:
    flexure_type = MemberFlexure

    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.member, self.sheet = analysis, analysis.member, analysis.member.sheet
        self.memory: dict[object, object] = {}
        section = self.member.section
        self._is_angle = section.shape == "angle"
        self._is_round = section.shape in ("round", "solid round")
        # 360-10 limits H1 to an I_yc/I_y from 0.1 to 0.9, which a section by properties does not show.
        self._is_beyond_h1 = self.member.edition.year < 2016 and (
            section.shape in ("tee", "double angle") or (section.shape == "general" and section.symmetry == "y")
        )
        self._is_twisted = self.member.is_hss and analysis.loading.twists
        self.planes = [axis for axis, each in analysis.frames.items() if each.bends or each.takes_notional_load]
        # A moment about either of an angle's legs bends it about both its principal axes.
        self._is_resolved = bending_axes(self.member, analysis.loading, analysis.frames) == "wz"
        self.axes = ["w", "z"] if self.planes and self._is_resolved else self.planes

    def check(self, lengths: EffectiveLengths) -> None:
        analysis, member = self.analysis, self.member
        amplifiers = {axis: self._amplify(axis) for axis, each in analysis.frames.items() if each.is_amplified}
        self.axial = AxialStrengths(lengths)
        self.axial.check_compression()
        self.axial.check_tension(self._open)

        self.sheet.heading("Scope of the analysis", tag="scope of the analysis")
        for axis, found in amplifiers.items():
            if found:
                scope.flag_beyond_method(lengths, axis, found.B_2, found.combination)
        scope.flag_missing_stories(analysis)
        loaded = scope.review_supports(analysis)
        can_tip = "x" in self.axes or (self._is_angle and self.axes)
        doubt = gradient_doubt(member, analysis.loading, loaded) if can_tip else ""
        self.flexure = self.flexure_type(member, lengths.given, loaded, doubt)
        if self.sheet.prints:
            self.flexure.unprinted = self.flexure_type(analysis.scratch, lengths.given, loaded, doubt)
        for axis in self.axes:
            self._check_flexure(axis)
        about_major = "x" in self.axes and member.section.major_axis != "y" and not member.is_hss
        if about_major and analysis.frames["y"].plane.may_be_free:
            with suppress(NotCovered, Unstable):
                # A top that is only tried as guided is not the free end.
                free = (each for each in analysis.trials if not ((x := each.combination.ends[0]) and x.fixes_top))
                diagrams = [trial.moments("x").diagram for trial in free]
                doubt_moment_on_free_end(member, analysis.loading, diagrams)
        shears = [along for along in "yx" if self._check_shear(along)]
        self._check_joining()
        if self._is_twisted:
            self._check_torsion()
        if self.axes and self.flexure.holes:
            self._check_holes()
        governing = self._check_interaction() if self._has_interaction() else None
        if self.sheet.prints:
            tabulate(analysis, self.flexure.trial, self.axial, self.axes, shears, self._tried, governing)
            draw_forces(member, self.axial.bracing, (governing or analysis.worst(RequiredStrengths.axial)).trial)

    def _check_joining(self) -> None:
        """A single shape has none."""

    def _has_interaction(self) -> bool:
        return bool(self.axes) or self._is_twisted

    def _open(self, forces: RequiredStrengths) -> RequiredStrengths:
        """Print the heading of this combination."""
        if len(self.analysis.forces) > 1:
            self.sheet.heading("Under", 2, answer=literal(forces.name))
        return forces

    @contextmanager
    def _flagging(self, id: str, title: str, name: str | None = None) -> Iterator[None]:
        try:
            yield
        except (NotCovered, Unstable) as stop:
            cited = self.member.edition.cite(stop.clause)
            if isinstance(stop, Unstable):
                self.sheet.flag(id, title, "fail", stop.reason, cited, name)
            else:
                self.sheet.flag(id, title, "incomplete", stop.reason, cited, name, stop.advice)

    def _amplify(self, axis: str) -> _Amplifier | None:
        """Print and return the greatest B_2 with its combination, or None if the story is unstable."""
        forces = self.analysis.worst(lambda trial: trial.amplifier(axis))
        story = self.analysis.frames[axis].story
        varies = not story or story.loads or (not story.B2 and self.analysis.frames[axis].is_reduced)
        if varies and len(self.analysis.forces) > 1:
            self.sheet.heading(f"Greatest sway amplifier, {axis}-axis: under", 2, answer=literal(forces.name))
        if story and not story.B2 and any(_outweighs_story(trial, axis) for trial in self.analysis.trials):
            finding = f"The story's load for sway about {axis} is less than this column's own."
            advice = f"Give the whole vertical load on the story in story_{axis}, for its heaviest combination."
            cited = self.member.edition.cite("Appendix 8")
            self.sheet.flag(f"story_{axis}", f"Story load, {axis}-axis", "incomplete", advised(finding, advice), cited)
        with self._flagging(f"sway_{axis}", f"Sway, {axis}-axis", forces.name):
            return _Amplifier(forces.amplifier(axis), forces.name)
        return None

    def _check_flexure(self, axis: str) -> None:
        id, title, tried = IDS[axis], TITLES[axis], self.flexure.trial.strengths
        self.sheet.heading(title, tag=f"flexure, {axis}-axis")
        with self._flagging(id, title):
            if axis in self.flexure.sided:
                self._state_signs(axis)
            else:
                self.flexure.limit_states(axis)
            forces = self._open(self.analysis.worst(lambda each: tried(each, axis).ratio))
            with self._flagging(id, title, forces.name):
                for plane in {"w": "xy", "z": ""}.get(axis, axis):
                    draw_diagram(forces, plane, is_known=plane not in self.flexure.curvature.loaded)
                M_r, M_c = self.flexure.strengths(forces, axis)
                clause = self.member.edition.cite(self.flexure.clause(forces, axis))
                self.sheet.check(id, title, M_r, M_c, MOMENT, clause, forces.name)

    def _state_signs(self, axis: str) -> None:
        positive, negative = (compressed_part(self.member.section, axis, side) for side in (1, -1))
        self.sheet.state("Assumptions", _SIGNS)
        self.sheet.state("Assumptions", _UNSIGNED)
        self.sheet.note(f"A positive $M_{axis}$ compresses {positive}, and a negative one {negative}.")

    def _shear(self, forces: RequiredStrengths, along: str) -> float:
        V = forces.shear(along)
        if V and self._is_round and (other := forces.shear(ACROSS[along])):
            symbol, title = required("V", self.member.method), "Resultant shear on the round section"
            return forces.member.sheet.run(resultant_shear, V, other, symbol=symbol, title=title)
        return V

    def _check_shear(self, along: str) -> bool:
        """Check the shear along this axis, and return whether there is any."""
        if ACROSS[along] not in self.planes and not any(
            each.forces.shear(along) or each.sway.shear(along) for each in self.analysis.loading.pieces
        ):
            return False
        try:
            forces = self.analysis.worst(lambda trial: self._shear(trial, along))
        except NotCovered:  # the check of flexure has given the reason
            return False
        with suppress(Unstable):
            if not self._shear(forces.trial, along):
                return False
        id, title = f"shear_{along}", f"Shear along {along}"
        self.sheet.heading(title, tag=f"shear along {along}")
        with self._flagging(id, title, forces.name):
            V_c, clause = self._shear_strength(along, self.sheet.prints)
            V_r = self._shear(self._open(forces), along)
            self.sheet.check(id, title, V_r, V_c, FORCE, self.member.edition.cite(clause), forces.name)
        return True

    @once
    def _shear_strength(self, along: str, prints: bool) -> ShearStrength:
        return shear_strength(self.member if prints == self.sheet.prints else self.analysis.scratch, along)

    @once
    def _torsional_strength(self) -> float:
        return torsional_strength(self.member)

    def _check_torsion(self) -> None:
        id, title = "torsion", "Torsion"
        self.sheet.heading(title, tag="torsion")
        self.sheet.state(
            "Assumptions", "The torques of a combination are added by size, and act over the whole length."
        )
        with self._flagging(id, title):
            T_c, forces = self._torsional_strength(), self._open(self.analysis.worst(RequiredStrengths.torque))
            self.sheet.check(id, title, forces.torque(), T_c, MOMENT, self.member.edition.cite("H3.1"), forces.name)

    def _shearing(self, forces: RequiredStrengths) -> list[Share]:
        """Return the shares of shear and torsion for Eq. H3-6, or nothing where the torsion is slight (H3.2)."""
        sheet, trial = forces.member.sheet, forces.trial
        if not trial.torque():
            return []
        torsion = Share(forces.torque(), self._torsional_strength())
        share = linear_sum(sheet, [torsion], "Share of the torsional strength", "H3.2", "u_T")
        if sheet.decide(share, "<=", sheet.constant("", _SLIGHT_TORSION), "H1 serves", "Eq. H3-6 applies", "H3.2"):
            return []
        shares = {
            along: V_r / self._shear_strength(along, False).V_c for along in "yx" if (V_r := self._shear(trial, along))
        }
        if not shares:
            return [torsion]
        along = max(shares, key=shares.__getitem__)
        return [Share(self._shear(forces, along), self._shear_strength(along, sheet.prints).V_c, FORCE), torsion]

    def _check_holes(self) -> None:
        sheet, id, title = self.sheet, "flange_rupture", "Holes in flexure"

        def ratio(forces: RequiredStrengths, flexure: MemberFlexure) -> float:
            assert flexure.holes
            bent = [axis for axis in self.axes if flexure.trial.strengths(forces.trial, axis).M_r]
            moments = {axis: flexure.greatest_moment(forces, axis) for axis in bent}
            return flexure.holes.interaction(forces.tension() if forces.axial() < 0 else 0.0, moments)

        sheet.heading(title, tag="holes in flexure")
        with self._flagging(id, title):
            assert self.flexure.trial.holes
            self.flexure.trial.holes.rupture()
            forces = self._open(self.analysis.worst(lambda trial: ratio(trial, self.flexure.trial)))
            sheet.note("The holes are taken at the greatest moment. Compression is not counted on to relieve them.")
            with self._flagging(id, title, forces.name):
                cited = self.member.edition.cite("Eq. H4-1")
                sheet.check(id, title, ratio(forces, self.flexure), sheet.constant("", 1), NUMBER, cited, forces.name)

    def _interaction(self, forces: RequiredStrengths, flexure: MemberFlexure) -> Interaction:
        sheet, in_tension = forces.member.sheet, forces.axial() < 0
        P_r, P_c = forces.tension() if in_tension else forces.axial(), self.axial.available(forces)
        if self._is_resolved:
            return angle_interaction(forces, flexure, Share(P_r, P_c, FORCE))
        tried = {axis: flexure.trial.strengths(forces.trial, axis) for axis in self.axes}
        moments = [
            flexure.strengths(forces, axis) if sheet.prints else each for axis, each in tried.items() if each.M_r
        ]
        if len(moments) == 2 and self._is_round:
            symbol = required("M", self.member.method)
            moments = [
                Strengths(sheet.run(resultant_moment, moments[0].M_r, moments[1].M_r, symbol=symbol), moments[0].M_c)
            ]
        if self._is_twisted and (shearing := self._shearing(forces)):
            return with_torsion(sheet, P_r, P_c, moments, shearing)
        if self._is_beyond_h1 or self._is_angle:
            kept = "H1 is not for an angle" if self._is_angle else "This edition keeps H1 from sections with one flange"
            sheet.note(f"{kept}. The stresses are added by size.", "H2")
            return by_stresses(sheet, [Share(P_r, P_c, FORCE), *(Share(*each) for each in moments)], "Interaction")
        return interaction(sheet, P_r, P_c, moments, in_tension)

    @once
    def _tried(self, trial: RequiredStrengths) -> Interaction:
        return self._interaction(trial, self.flexure.trial)

    def _check_interaction(self) -> RequiredStrengths | None:
        """Check chapter H, and return the governing combination if the check is covered."""
        sheet, id, forces = self.sheet, "interaction", None
        title = "Axial force, flexure and torsion" if self._is_twisted else "Axial force and flexure"
        sheet.heading(title, tag="axial force and flexure")
        with self._flagging(id, title):
            for axis in self.axes:
                if axis not in self.flexure.sided:
                    self.flexure.trial.limit_states(axis)
            forces = self._open(self.analysis.worst(lambda trial: self._tried(trial).ratio))
            with self._flagging(id, title, forces.name):
                result = self._interaction(forces, self.flexure)
                cited = self.member.edition.cite(f"Eq. {result.equation}")
                if sheet.prints:
                    self._draw_interaction()
                sheet.check(id, title, result.ratio, sheet.constant("", 1), NUMBER, cited, forces.name)
        return forces

    def _draw_interaction(self) -> None:
        results = list(map(self._tried, self.analysis.trials))
        if self.axes and all(each.equation.startswith("H1") for each in results):
            self.sheet.figures(lambda: diagram(results, self.axes))
