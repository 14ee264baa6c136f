"""Lower bounds on a section's ratio, so that sizing can reject the section without its whole calculation.

A bound leaves out only what lowers a strength or raises a demand: twist, local and lateral-torsional buckling, the
slenderness added by connectors, rupture, B1, the story's K, a post's B2, notional loads, solved moments,
deflection, and all but one of the combinations.
"""

from collections.abc import Callable
from contextlib import suppress
from math import hypot
from typing import NamedTuple

from calcdoc.calc.sheet import Sheet
from calcdoc.codes.aisc360.bending.interaction import KNEE, Strengths, interaction
from calcdoc.codes.aisc360.bending.limit_states import plastic_moment
from calcdoc.codes.aisc360.effective_length import effective_length, given_bracing
from calcdoc.codes.aisc360.flexural_buckling import (
    COMPRESSION,
    critical_stress,
    elastic_buckling_stress,
    nominal_strength,
)
from calcdoc.codes.aisc360.frames import Frames, frames_of
from calcdoc.codes.aisc360.keys.basis import Basis
from calcdoc.codes.aisc360.keys.buckling import Frame, Joint
from calcdoc.codes.aisc360.keys.column import Column
from calcdoc.codes.aisc360.member import Member, open_member
from calcdoc.codes.aisc360.memory import Unstable
from calcdoc.codes.aisc360.method import BENDING, YIELDING, available_strength
from calcdoc.codes.aisc360.required_strength import member_loading
from calcdoc.codes.aisc360.slenderness import slenderness_ratio
from calcdoc.codes.aisc360.stability.analysis import Analysis
from calcdoc.codes.aisc360.stability.story import refuse_unmatched_loads
from calcdoc.codes.aisc360.tension import tensile_yielding
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.statics.diagram import greatest_moment
from calcdoc.codes.common.statics.member import Statics
from calcdoc.inputs.loads.combinations import Combination
from calcdoc.sections.section import Section
from calcdoc.units.kinds import FORCE, MOMENT

# The column curve steps by 0.04% where its branches meet, so a lower stress can give slightly more strength.
_MARGIN = 0.999
# The catalogs' shapes that bend about x and y, with at most their plastic moments. H2 never gives less than H1.
_BENT = ("I", "channel", "box", "round", "tee", "double angle")


class Demand(NamedTuple):
    P: float
    M_x: float = 0.0  # the greatest in the member
    M_y: float = 0.0


class Bounds:
    """The bounds for the columns of one project, which share each section's properties and steel."""

    def __init__(self, basis: Basis) -> None:
        self._basis, self._sheet = basis, Sheet(basis.units)
        self._members: dict[object, Member] = {}
        self._strengths: dict[object, float] = {}
        self._of_P_n, self._of_T_n, self._of_M_n = (
            available_strength(self._sheet, basis.method, 1.0, kind, factors, "")
            for kind, factors in ((FORCE, COMPRESSION), (FORCE, YIELDING), (MOMENT, BENDING))
        )

    def of(self, column: Column) -> Callable[[Section], tuple[float, str]]:
        """Return a function that gives a section's least possible ratio in this column, and the id of that check.

        Both this method and that function may raise `Refusal`.
        """
        sheet, first = self._sheet, open_member(Sheet(self._basis.units), column, self._basis)
        loading = member_loading(first)
        frames = frames_of(column, loading)
        L_cx, L_cy = _least_lengths(first, frames)
        demands = _demands(first, loading, frames)
        axial = [0.0, *(each.P for each in demands)]
        # A heavier section than this one would have less tension below the columns that it shares.
        P_r, T_r = max(axial), 0.0 if column.above else -min(axial)
        bent = _undominated([each._replace(P=max(each.P, 0.0)) for each in demands if each.M_x or each.M_y])

        def bound(section: Section) -> tuple[float, str]:
            member = self._member(column, section)
            p, A_g, P_c = member.p, member.p["A_g"], self._compressive_strength(member, L_cx, L_cy)
            least = [(P_r / P_c, "compression")]
            if T_r:
                least.append((T_r / (self._of_T_n * tensile_yielding(member.F_y, A_g)), "tension"))
            if bent and section.shape in _BENT and "Z_x" in section and "Z_y" in section:
                M_cx = self._of_M_n * plastic_moment(member.F_y, p["Z_x"])
                M_cy = self._of_M_n * plastic_moment(member.F_y, p["Z_y"])
                _, worst = max([(each.P / P_c + each.M_x / M_cx + each.M_y / M_cy, each) for each in bent])
                flexure = [Strengths(worst.M_x, M_cx), Strengths(worst.M_y, M_cy)]
                if section.shape == "round":
                    flexure = [Strengths(hypot(worst.M_x, worst.M_y), M_cx)]
                ratio = interaction(sheet, worst.P, P_c, flexure).ratio
                if worst.P < KNEE * P_c:  # the true share may lie past the knee, where the other equation can give less
                    ratio = min(ratio, interaction(sheet, KNEE * P_c, P_c, flexure).ratio)
                least.append((ratio, "interaction"))
            ratio, id = max(least)
            return _MARGIN * ratio, id

        return bound

    def _compressive_strength(self, member: Member, L_cx: float, L_cy: float) -> float:
        """A building's columns have few lengths, so each is worked out once."""
        if (key := (id(member), L_cx, L_cy)) not in self._strengths:
            p, F_cr = member.p, member.F_y
            if member.section.shape != "angle":  # whose slenderness E5 may lower
                ratio = max(slenderness_ratio(L_cx, p["r_x"]), slenderness_ratio(L_cy, p["r_y"]))
                F_cr = critical_stress(self._sheet, member, elastic_buckling_stress(member.E, ratio), ratio)
            self._strengths[key] = self._of_P_n * nominal_strength(F_cr, p["A_g"])
        return self._strengths[key]

    def _member(self, column: Column, section: Section) -> Member:
        """Return the section as a member. Use only its steel and properties, as its column may be another."""
        key = (id(section), column.material, column.Fy, column.E)
        if key not in self._members:
            self._members[key] = open_member(self._sheet, column.model_copy(update={"section": section}), self._basis)
        return self._members[key]


def _least_lengths(member: Member, frames: Frames) -> list[float]:
    """Return L_cx and L_cy. A K that depends on the section is taken at the least that its frame allows."""
    column = member.column
    least = {
        key: 1.0 if frame.sway else 0.5
        for key, frame in (("Kx", column.Kx), ("Ky", column.Ky))
        if isinstance(frame, Frame) and (frame.tau_b or isinstance(frame.GA, Joint) or isinstance(frame.GB, Joint))
    }
    if least:
        member = open_member(member.sheet, column.model_copy(update=least), member.basis)
    bracing = given_bracing(member, frames)
    return [effective_length(least.get(f"K{axis}", bracing[axis].K), bracing[axis].L) for axis in "xy"]


def _demands(member: Member, loading: Loading, frames: Frames) -> list[Demand]:
    """Return each stable combination's forces. Those that depend on the section, by B2 or by sign, are left out."""
    column = member.column
    if not (loading.bends or loading.sways or loading.needs_statics):
        return [Demand(each.forces.P) for each in loading.combinations]
    refuse_unmatched_loads(column)
    softened = [axis for axis, each in frames.items() if each.story and column.analysis == "direct"]
    unknown = [
        axis for axis in "xy" if axis in softened or frames[axis].plane.is_solved or frames[axis].plane.ways[0].sways
    ]
    lone = [axis for axis, each in frames.items() if each.is_lone and each.plane.has_free_top and column.is_first_order]
    sheet, demands = member.sheet, []
    statics = Statics(sheet, column, loading.major, member.E, member.section)
    for each in Analysis(member, loading, frames).trials:
        with suppress(Unstable):
            if not (each.reverses or (softened and each.combination.sway.P)):
                M = dict.fromkeys([*unknown, each.notional.axis] if each.notional else unknown, 0.0)
                M |= {axis: _cantilever_moment(statics, each.combination, axis) for axis in lone}
                M |= {axis: greatest_moment(sheet, each.moments(axis).diagram, "") for axis in "xy" if axis not in M}
                demands.append(Demand(each.axial(), M["x"], M["y"]))
    return demands


def _cantilever_moment(statics: Statics, combination: Combination, axis: str) -> float:
    """Return the greatest first-order moment if the diagram has one sign, as the sway then only adds to it."""
    diagram = statics.whole(combination, axis)
    most, least = (diagram.moment(diagram.peak(diagram.whole, sign)) for sign in (1, -1))
    size = max(most, -least)
    return size if min(most, -least) <= 1e-9 * size else 0.0


def _undominated(demands: list[Demand]) -> list[Demand]:
    """Drop each demand that another equals or exceeds in all three forces."""
    kept: list[Demand] = []
    for each in sorted(demands, reverse=True):
        if not any(other.M_x >= each.M_x and other.M_y >= each.M_y for other in kept):
            kept.append(each)
    return kept
