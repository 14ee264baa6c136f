"""The slenderness about each axis, and the limits on it (3.8, Table 3).

The slenderness is the effective length KL over the radius of gyration r.
"""

from dataclasses import replace

from calcdoc.calc.sheet import holds
from calcdoc.codes.common import length
from calcdoc.codes.common.statics.member import has_loads
from calcdoc.codes.is800.combinations import LOAD_CASES
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import axis_name, cite
from calcdoc.inputs.loads.combinations import Combination
from calcdoc.inputs.loads.combined import makeup_of
from calcdoc.inputs.loads.makeup import KINDS
from calcdoc.units.kinds import NUMBER

# The greatest KL/r, by the loading of the member.
TABLE_3 = {"dead and imposed": 180, "wind or earthquake": 250, "bending": 300, "tension": 400}

slenderness_ratio = replace(length.slenderness_ratio, reference="7.1.2.1")


def slenderness_ratios(member: Member, KL: dict[str, float]) -> dict[str, float]:
    """Return KL/r about each principal axis, with the major axis first."""
    sheet = member.sheet
    if member.section.shape == "angle":
        # A brace about a geometric axis alone does not hold a principal one.
        KL = dict.fromkeys("wz", sheet.greatest("KL", "Effective length, principal axes", list(KL.values()), "7.2.1"))
    return {
        axis: sheet.run(slenderness_ratio, each, member.p[f"r_{axis}"], title=f"Slenderness, {axis_name(axis)}")
        for axis, each in KL.items()
    }


def check_slenderness(member: Member, ratio: float, combinations: list[Combination]) -> None:
    sheet = member.sheet
    limit, reason = _limit(member, combinations)
    is_between = holds(ratio, ">", limit) and holds(ratio, "<=", TABLE_3["wind or earthquake"])
    if is_between and _only_lateral_compresses(member, combinations) is None:
        finding = "The member is within the limit only if nothing but wind or earthquake compresses it."
        advice = 'Say what each combination is made of, like of = "0.9DL + 1.5WL", or give the loads by case.'
        sheet.flag("slenderness", "Slenderness", "incomplete", finding, cite("Table 3"), advice=advice)
        return
    sheet.note(f"The limit is that for a member {reason}.", "Table 3")
    sheet.check("slenderness", "Slenderness", ratio, sheet.constant("", limit), NUMBER, cite("Table 3"), role="limit")


def _is_bent(combination: Combination) -> bool:
    return combination.forces.has_moment() or any(has_loads(combination, axis) for axis in "xy")


def is_tie(combinations: list[Combination]) -> bool:
    """Return whether the member is in tension, and no combination compresses or bends it."""
    is_pulled = any(each.forces.P < 0 for each in combinations)
    return is_pulled and not any(each.forces.P > 0 or _is_bent(each) for each in combinations)


def _limit(member: Member, combinations: list[Combination]) -> tuple[float, str]:
    compressed = [each for each in combinations if each.forces.P > 0]
    if not compressed and any(map(_is_bent, combinations)):
        return TABLE_3["bending"], "whose flange is compressed by bending alone"
    if is_tie(combinations):
        return TABLE_3["tension"], "that is always in tension"
    if compressed and _only_lateral_compresses(member, combinations):
        return TABLE_3["wind or earthquake"], "that only wind or earthquake compresses, and whose bowing harms nothing"
    return TABLE_3["dead and imposed"], "that may be compressed by dead and imposed load"


def _only_lateral_compresses(member: Member, combinations: list[Combination]) -> bool | None:
    """None means that it is unknown, in a member that its gravity loads may well pull on."""
    column = member.column
    # The project's own combinations may all hold wind, so the cases are looked at too.
    gravity = (load for case, loads in column.case_loads.items() if not LOAD_CASES.is_lateral(case) for load in loads)
    if any(load.P > 0 or (load.pressure or 0) > 0 for load in gravity):
        return False
    harmless = set(map(LOAD_CASES.kind_of, column.loads)) | {"W", "E"}  # the kinds that are shown not to compress it
    compressing, may_be_tie = [], False
    for combination in combinations:
        makeup, P = makeup_of(combination, column.factored, LOAD_CASES), combination.forces.P
        if P > 0:
            compressing.append(makeup)
        elif makeup.is_lateral is False:
            harmless.update(filter(makeup.has, KINDS))
        may_be_tie |= P < 0 and not makeup.is_lateral
    if any(makeup.is_lateral is False for makeup in compressing):
        return False
    acting = {kind for makeup in compressing for kind in KINDS if makeup.kinds.get(kind, kind == "D")}
    if acting <= harmless and all(makeup.is_lateral for makeup in compressing):
        return True
    return None if may_be_tie else False
