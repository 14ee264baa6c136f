"""The whole check of a member, in the order of a hand calculation.

The checks of bending and of a base plate are imported only when a member needs them, to shorten start-up.
"""

from functools import partial
from typing import TYPE_CHECKING

from calcdoc.calc.sheet import Sheet
from calcdoc.codes.aci318 import ledger as aci318
from calcdoc.codes.aisc360.axial import check_compression, check_tension
from calcdoc.codes.aisc360.built_up.joining import check_joining, shear_stiffness
from calcdoc.codes.aisc360.effective_length import Bracing, depends_on_load, draw_elevation, given_bracing
from calcdoc.codes.aisc360.frames import Frames, frames_of
from calcdoc.codes.aisc360.keys.basis import Basis
from calcdoc.codes.aisc360.keys.column import Column
from calcdoc.codes.aisc360.ledger import LEDGER, is_anchored
from calcdoc.codes.aisc360.member import Member, open_member
from calcdoc.codes.aisc360.method import required
from calcdoc.codes.aisc360.required_strength import member_loading, service_rules, tabulate_axial
from calcdoc.codes.aisc360.seismic_factors import settle_seismic_factors
from calcdoc.codes.aisc360.tension import required_tension
from calcdoc.codes.aisc360.unused_keys import warn_of_unused_keys
from calcdoc.codes.common.both_ways import check_both_ways, passes
from calcdoc.codes.common.ledger import facts_of, state_what_is_left
from calcdoc.codes.common.loads.doubts import review_combined_loads
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.loads.torsion import weigh_torque_on_base
from calcdoc.codes.common.statics.member import Statics
from calcdoc.codes.common.statics.reactions import report_reactions
from calcdoc.codes.common.statics.review import flag_unknown_base, refuse_contradictions
from calcdoc.codes.common.statics.serviceability import Stiffness, check_deflection
from calcdoc.inputs.built_up import JOININGS
from calcdoc.inputs.loads.combinations import Combination
from calcdoc.support.advice import Advised
from calcdoc.support.errors import Refusal

if TYPE_CHECKING:
    from calcdoc.codes.aisc360.stability.analysis import Analysis

_METHODS = {"LRFD": "load and resistance factor design", "ASD": "allowable strength design"}


def check_member(sheet: Sheet, column: Column, basis: Basis) -> None:
    check_both_ways(sheet, column, partial(_check, basis=basis))
    settle_seismic_factors(sheet, column, basis, _check)


def _check(sheet: Sheet, column: Column, basis: Basis) -> None:
    for key in JOININGS:
        if getattr(column, key) and not column.section.built_up:
            raise Refusal(key, f"is for built-up members, and {column.section.name} is a single shape; remove it")
    refuse_contradictions(sheet, column)
    member = open_member(sheet, column, basis)
    _state_scope(member)
    loading = member_loading(member)
    review_combined_loads(sheet, column, 1.6 if member.method == "LRFD" else None)
    frames = frames_of(column, loading)
    if loading.combinations and (_needs_analysis(column, loading, frames) or (member.is_hss and loading.twists)):
        analysis, bracing = _check_beam_column(member, loading, frames)
    else:
        analysis, bracing = None, _check_axial(member, loading, frames)
    if not loading.combinations:
        from calcdoc.codes.aisc360.bending.flexure import report_strengths
        from calcdoc.codes.aisc360.bending.geometric_axis import bending_axes

        report_strengths(member, bending_axes(member, loading, frames))
    if column.deflection_limit:
        S_v = {axis: each for axis in "xy" if (each := shear_stiffness(member, axis))}
        stiffness, ref = Stiffness(member.E, member.p, S_v), member.edition.cite("L2")
        check_deflection(sheet, member.inputs, column, loading, stiffness, service_rules(member), ref)
    report_reactions(sheet, Statics(sheet.scratch(), column, loading.major, member.E, member.section), loading)
    warn_of_unused_keys(member, loading, frames)
    if not passes(sheet) and any(doubt.other == {"analysis": "direct"} for doubt in sheet.doubts):
        sheet.warn(Advised('B2 is above 1.5, where the effective length method ends. Try analysis = "direct".'))
    if column.base_plate:
        with sheet.part("base"):
            _check_base(member, loading, frames, analysis, bracing)
    if sheet.prints:
        _state_what_is_left(member, loading)


def _needs_analysis(column: Column, loading: Loading, frames: Frames) -> bool:
    """Return whether there is more to it than one axial force and one effective length about each axis."""
    if loading.bends or loading.sways or loading.needs_statics or column.analysis == "direct":
        return True
    if column.story_x or column.story_y or column.leaning_load:
        return True
    return any(
        each.takes_notional_load
        or (each.sways and not each.plane.K_allows_sway)
        or depends_on_load(column, axis, each.sways)
        for axis, each in frames.items()
    )


def _check_base(
    member: Member, loading: Loading, frames: Frames, analysis: "Analysis | None", bracing: dict[str, Bracing]
) -> None:
    from calcdoc.codes.aisc360.base_forces import forces_on_base
    from calcdoc.codes.aisc360.base_plate import check_base_plate
    from calcdoc.codes.aisc360.stability.analysis import Analysis

    sheet, column = member.sheet, member.column
    assert column.base_plate
    if analysis and member.is_hss and loading.twists:
        weigh_torque_on_base(sheet, max(each.torque() for each in analysis.trials), member.section)
    if flag_unknown_base(sheet, column, loading, member.edition.cite("J8")):
        return
    if forces := forces_on_base(analysis or Analysis(member, loading, frames), bracing):
        check_base_plate(member, column.base_plate, forces)
    else:
        reason = "The member has no stable solution, so the forces on the base are unknown."
        sheet.flag("base_forces", "Base plate", "incomplete", reason, member.edition.cite("Appendix 8"))


def _state_scope(member: Member) -> None:
    sheet, method = member.sheet, f"{_METHODS[member.method]} ({member.method})"
    sheet.enter(
        "Codes and method", member.edition.name, "Specification for Structural Steel Buildings", f"Steel, by {method}"
    )


def _state_what_is_left(member: Member, loading: Loading) -> None:
    facts = facts_of(member.sheet, member.column, loading, member.basis.seismic is not None)
    state_what_is_left(member.sheet, LEDGER, facts)
    if is_anchored(facts):
        state_what_is_left(member.sheet, aci318.LEDGER, facts, lambda _: "ACI 318")  # its editions differ in number


def _check_axial(member: Member, loading: Loading, frames: Frames) -> dict[str, Bracing]:
    def demand(combination: Combination) -> float:
        return loading.combined(combination, "P", required("P", member.method), "Required axial strength")

    heaviest = max(loading.combinations, key=_axial, default=None)
    lightest = min(loading.combinations, key=_axial, default=None)
    P_r = name = None
    if heaviest and _axial(heaviest) >= 0:
        tabulate_axial(member, loading.combinations, heaviest)
        P_r, name = demand(heaviest), heaviest.name
    elif lightest:
        tabulate_axial(member, loading.combinations, lightest)
    bracing = given_bracing(member, frames)
    draw_elevation(member, bracing, _axial(lightest) if lightest and P_r is None else P_r)
    strength = check_compression(member, bracing, P_r, name)
    if strength and member.section.built_up:
        check_joining(member, strength, P_r, name)
    if lightest and _axial(lightest) < 0:
        check_tension(member, lambda: required_tension(member, demand(lightest)), lightest.name)
    if member.column.brace_requirements:
        from calcdoc.codes.aisc360.bracing import report_column_bracing

        report_column_bracing(member, bracing, P_r, name)
    return bracing


def _check_beam_column(member: Member, loading: Loading, frames: Frames) -> tuple["Analysis", dict[str, Bracing]]:
    """Return the analysis, with the effective lengths that all its combinations share."""
    from calcdoc.codes.aisc360.bending.beam_column import BeamColumn, check_beam_column

    kind = BeamColumn
    if member.section.built_up:
        from calcdoc.codes.aisc360.chords.beam_column import Chorded, Stitched

        kind = Chorded if member.section.shape == "built-up" else Stitched
    checked = check_beam_column(member, loading, frames, kind)
    if member.column.brace_requirements:
        from calcdoc.codes.aisc360.bracing import report_beam_column_bracing

        report_beam_column_bracing(checked)
    return checked.analysis, checked.axial.lengths.given


def _axial(combination: Combination) -> float:
    return combination.forces.P
