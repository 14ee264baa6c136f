"""A member's checks under IS 800, in the order of a calculation by hand.

P is the greatest factored compression, KL/r the slenderness and T_d the design tensile strength.
"""

from functools import partial
from typing import NamedTuple

from calcdoc.calc.sheet import Sheet
from calcdoc.codes.common.both_ways import check_both_ways
from calcdoc.codes.common.ledger import facts_of, state_what_is_left
from calcdoc.codes.common.loads.doubts import review_combined_loads
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.member import NotCovered
from calcdoc.codes.common.statics.member import Statics
from calcdoc.codes.common.statics.reactions import report_reactions
from calcdoc.codes.common.statics.review import flag_twist_about_braces, flag_unknown_base, refuse_contradictions
from calcdoc.codes.common.statics.serviceability import Stiffness, check_deflection
from calcdoc.codes.is800 import supports
from calcdoc.codes.is800.actions import axial, design_compression, member_loading
from calcdoc.codes.is800.angles import concentric_bracing, one_leg_slenderness
from calcdoc.codes.is800.bending.first_order import needs_second_order
from calcdoc.codes.is800.bending.procedure import check_bending
from calcdoc.codes.is800.braces import check_brace
from calcdoc.codes.is800.built_up.bending import check_built_up_bending
from calcdoc.codes.is800.built_up.procedure import check_joining, effective_slenderness
from calcdoc.codes.is800.built_up.stiffness import racking
from calcdoc.codes.is800.built_up.transverse import Loads
from calcdoc.codes.is800.combinations import LOAD_CASES, service_rules
from calcdoc.codes.is800.compression import AxialStrength, axial_strength
from calcdoc.codes.is800.earthquake import check_column, role_of
from calcdoc.codes.is800.effective_length import Bracing, effective_lengths, given_bracing
from calcdoc.codes.is800.keys import Basis, Column
from calcdoc.codes.is800.ledger import LEDGER
from calcdoc.codes.is800.member import Member, open_member
from calcdoc.codes.is800.notation import STANDARD, cite
from calcdoc.codes.is800.required_forces import RequiredForces
from calcdoc.codes.is800.slab_base.procedure import check_slab_base
from calcdoc.codes.is800.slenderness import check_slenderness, is_tie, slenderness_ratios
from calcdoc.codes.is800.tension import Tension, check_tension
from calcdoc.codes.is800.twisting import check_twisting
from calcdoc.inputs.built_up import JOININGS
from calcdoc.support.errors import Refusal
from calcdoc.units.kinds import FORCE

_ANGLES = ("angle", "double angle")


class _Slenderness(NamedTuple):
    ratios: dict[str, float]  # by axis
    greatest: float
    effective: float | None  # of a laced or battened member


_IN_WORDS = {"Lb": "$L_{LT}$", "Cb": "the moment gradient factor", "Cm": "$C_m$", "Cmx": "$C_{mz}$", "Cmy": "$C_{my}$"}
_IN_WORDS |= {"net_section": "the net section", "analysis": "the order of the analysis"}


def check_member(sheet: Sheet, column: Column, basis: Basis) -> None:
    check_both_ways(sheet, column, partial(_check, basis=basis))


def _check(sheet: Sheet, column: Column, basis: Basis) -> None:
    _refuse_unsuited_keys(column)
    refuse_contradictions(sheet, column)
    member = open_member(sheet, column, basis)
    _state_scope(member)
    loading = member_loading(member)
    review_combined_loads(sheet, column, 1.5)
    P, combination = design_compression(member, loading)
    bracing = given_bracing(member, sheet.show(P, FORCE) if P and sheet.prints else "")
    slenderness = _check_slenderness(member, loading, bracing)
    strength = _check_compression(member, slenderness, P, combination)
    if column.relies_on_one_flange:
        flag_twist_about_braces(sheet, cite("7.1"))
    tension, pulled = Tension(member), min(loading.combinations, key=axial, default=None)
    T_d = check_tension(tension, loading, pulled) if pulled and axial(pulled) < 0 else None
    statics = Statics(sheet.scratch(), column, loading.major, member.E, member.section)
    required = _required_forces(member, loading, statics, P, strength)
    if found := required.unstable():
        sheet.flag("stability", "Stability", "fail", found[1].reason, cite(found[1].clause), found[0].name)
        return
    if strength:
        amplified = check_column(member, loading, P, strength.P_d, tension)
        heaviest = amplified if amplified and amplified.force > (P or 0) else (P, combination)
        check_twisting(member, bracing["y"], slenderness.ratios, strength, heaviest[0])
        if role_of(column) == "ordinary brace":
            check_brace(member, slenderness.effective or slenderness.greatest, strength, tension, P, combination)
        if member.section.built_up:
            loads = Loads(required, *heaviest, is_tie(loading.combinations))
            with sheet.part("connection"):
                check_joining(member, slenderness.ratios, slenderness.greatest, loads)
    if required.has_moment_or_shear and member.section.built_up:
        check_built_up_bending(member, required, bracing, slenderness.ratios, strength, T_d)
    elif required.has_moment_or_shear:
        check_bending(member, required, bracing, strength, T_d)
    if column.deflection_limit:
        rules = service_rules(frozenset(map(LOAD_CASES.kind_of, column.loads)))
        stiffness = Stiffness(member.E, member.p, racking(member, required))
        check_deflection(sheet, member.inputs, column, loading, stiffness, rules, cite("5.6.1"))
    report_reactions(sheet, statics, loading)
    _note_idle_keys(member, required, tension)
    if column.base_plate:
        with sheet.part("base"):
            if not flag_unknown_base(sheet, column, loading, cite("7.4")):
                check_slab_base(member, column.base_plate, required.with_bow(), bracing, P, combination)
    if sheet.prints:
        state_what_is_left(sheet, LEDGER, facts_of(sheet, column, loading))


def _required_forces(
    member: Member, loading: Loading, statics: Statics, P: float | None, strength: AxialStrength | None
) -> RequiredForces:
    if not any(plane.is_solved for plane in statics.planes.values()):
        return RequiredForces(member, loading)
    member.sheet.state("Codes and method", supports.METHOD)
    supports.add_notional_loads(loading, statics)
    return RequiredForces(member, loading, bool(P and strength and needs_second_order(strength, P)))


def _refuse_unsuited_keys(column: Column) -> None:
    section = column.section
    if column.analysis == "direct":
        raise Refusal(
            "analysis", 'cannot be "direct", which is a method of AISC 360; write "first-order" or "second-order"'
        )
    for key in JOININGS:
        if getattr(column, key) and not section.built_up:
            raise Refusal(key, f"is for built-up members, and {section.name} is a single shape; remove it")
    if column.one_leg and section.shape not in _ANGLES:
        raise Refusal("one_leg", f"is for single and double angles, and {section.name} is neither; remove it")
    if column.net_section and not (column.net_section.U or column.one_leg):
        raise Refusal(
            "net_section.U",
            "missing; add the shear lag factor of 6.3.3 or 6.3.4, which is 1 only if every element is connected. "
            "For an angle, give one_leg instead, and 6.3.3's α is taken: 0.6 for one or two bolts, 0.7 for three, "
            "and 0.8 for more or for a weld",
        )
    if column.concentric and (column.one_leg or section.shape != "angle"):
        raise Refusal("concentric", "is for a single angle that has no one_leg; remove it")
    if column.forming and section.shape not in ("box", "round"):
        raise Refusal("forming", f"is for tubes, and {section.name} is not one; remove it")


def _note_idle_keys(member: Member, required: RequiredForces, tension: Tension) -> None:
    x, y = (any(required.peak_moment(each, axis) for each in required.with_moment) for axis in "xy")
    column, twists = member.column, x and member.section.shape == "I"
    needed = {"Lb": twists, "Cb": twists, "Cmx": x, "Cmy": y, "Cm": x or y, "net_section": tension.was_needed}
    lacks_sway_factor = any(plane.sway == "story" and not plane.K_allows_sway for plane in map(column.plane, "xy"))
    needed["analysis"] = x or y or lacks_sway_factor
    idle = [_IN_WORDS.get(key, key) for key in sorted(column.model_fields_set & needed.keys()) if not needed[key]]
    if column.one_leg and column.one_leg.length and not tension.was_needed:
        idle.append("the length of the end connection")
    if idle:
        member.sheet.note(f"Given, but not needed under these loads: {', '.join(idle)}.")


def _state_scope(member: Member) -> None:
    sheet = member.sheet
    sheet.enter("Codes and method", STANDARD, "General Construction in Steel", "Steel, by the limit state method")
    sheet.state("Codes and method", "Table 2 of IS 800 is taken as in Amendment 1. The major axis is z-z.")


def _check_slenderness(member: Member, loading: Loading, bracing: dict[str, Bracing]) -> _Slenderness:
    sheet, section = member.sheet, member.section
    sheet.heading(
        "Slenderness",
        tag="slenderness",
        why="Slenderness sets the buckling stress. It is also capped, as a very slender member sags, shakes and is "
        "easily bent.",
    )
    if member.column.one_leg:
        ratios = one_leg_slenderness(member, bracing)
    else:
        if section.shape in _ANGLES:
            bracing = concentric_bracing(member, bracing)
        ratios = slenderness_ratios(member, effective_lengths(member, bracing))
    greatest = sheet.greatest("KL/r", "Greatest slenderness", list(ratios.values()), "3.8")
    effective = None
    if member.column.lacing or member.column.battens:
        effective = effective_slenderness(member, greatest)
    check_slenderness(member, effective or greatest, loading.combinations)
    return _Slenderness(ratios, greatest, effective)


def _check_compression(
    member: Member, slenderness: _Slenderness, P: float | None, combination: str | None
) -> AxialStrength | None:
    sheet = member.sheet
    try:
        strength = axial_strength(member, slenderness.ratios, slenderness.effective)
    except NotCovered as gap:
        sheet.flag("compression", "Compression", "incomplete", gap.reason, cite(gap.clause), combination)
        return None
    sheet.check("compression", "Compression", P, strength.P_d, FORCE, cite(strength.clause), combination)
    return strength
