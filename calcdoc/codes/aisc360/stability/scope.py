"""What the checks assume of the analysis (chapter C, Appendix 7), and flags where that does not hold.

B_2 is the sway amplifier and K the effective length factor.
"""

from calcdoc.calc.sheet import Doubt
from calcdoc.codes.aisc360.keys.bending import Story
from calcdoc.codes.aisc360.member import Member
from calcdoc.codes.aisc360.stability.analysis import MOST_AMPLIFIER, Analysis
from calcdoc.codes.aisc360.stability.lengths import MOST_WITH_UNIT_K, EffectiveLengths
from calcdoc.codes.aisc360.stability.notional import ALWAYS_ABOVE
from calcdoc.codes.common.statics.member import has_loads
from calcdoc.codes.common.statics.review import review_loads, shears_beyond_moments
from calcdoc.inputs.loads.combinations import ACROSS
from calcdoc.support.advice import Advised, advised

_DIRECT = 'use the direct analysis method, with analysis = "direct"'
_METHODS = {
    "first-order": "Stability is by the effective length method (Appendix 7), with first-order forces amplified by "
    "Appendix 8.",
    "direct": "Stability is by the direct analysis method (chapter C), with $K$ = 1. First-order forces are amplified "
    r"by Appendix 8, with the stiffness reduced by $0.8\tau_b$; a column's $\tau_b$ serves for its whole story.",
    "second-order": r"Forces given as second-order must include $P$-$\Delta$ and $P$-$\delta$ effects, by the direct "
    "analysis method (chapter C), or by the effective length method (Appendix 7) with its $K$. One moment is taken as "
    "the greatest in the member. A pair of end moments is amplified by $B_1$ for the moment between the ends.",
}
_GIVEN_FORCES = {
    "first-order": "The frame's analysis must use nominal stiffness (App. 7.2.2).",
    "direct": "A $B_2$ that is given must come from reduced stiffness (C2.3).",
}
_ON_SUPPORTS = (
    "A member on its supports is designed by the direct analysis method (chapter C), with $K$ = 1. Each combination is "
    r"solved exactly to second order, with the member's stiffness times $0.8\tau_b$ and that of any spring times 0.8. "
    "The supports do not move. The greatest axial force is taken with the greatest moment."
)
_LONE = "A post that sways and has no story given is its own story, and its fixed ends are rigid."
_NOTIONAL = "Notional loads of 0.002 times the gravity load are a least lateral load on a member that sways (C2.2b)."
# A load spread uniformly along the member gives V L/2 at a cantilever's base, and V L/6 between fixed ends.
_CANTILEVER_LEVER, _FRAME_LEVER = 1 / 2, 1 / 6


def state_method(analysis: Analysis) -> None:
    member, frames, loading = analysis.member, analysis.frames.values(), analysis.loading
    sheet, column = member.sheet, member.column
    by_hand = [each for each in frames if not each.plane.is_solved]
    if by_hand:
        sheet.state("Codes and method", _METHODS[column.analysis])
    if len(by_hand) < 2:
        sheet.state("Codes and method", _ON_SUPPORTS)
    if any(each.is_lone for each in frames):
        sheet.state("Codes and method", _LONE)
    if any(each.takes_notional_load for each in frames):
        sheet.state("Codes and method", _NOTIONAL)
    if any(each.takes_notional_load and each.is_reduced for each in frames):
        sheet.state("Codes and method", "By the direct method, notional loads add to the others if $B_2$ exceeds 1.7.")
    framed = (each.bends or each.sways or column.analysis == "direct" for each in by_hand if not each.is_lone)
    if column.is_first_order and any(framed):
        sheet.state("Codes and method", _GIVEN_FORCES[column.analysis])
    if not column.is_first_order:
        if member.method == "ASD":
            text = "Second-order forces in ASD are those under 1.6 times the loads, divided by 1.6 (C2.1)."
            sheet.state("Codes and method", text)
        if loading.cases and any(each.forces.has_moment() for each in loading.pieces):
            sheet.warn(
                Advised(
                    "Second-order moments do not add case by case. Each case's must already be amplified for "
                    "the combined load; otherwise give the combinations as factored.",
                    "Second-order moments do not add case by case, so each case's is taken as already "
                    "amplified for the combined load.",
                )
            )
    if by_hand and any(each.forces.has_moment() for each in loading.pieces):
        sheet.state("Assumptions", "Given end moments vary linearly along the member.")
    if any(each.takes_notional_load and each.story and each.story.B2 for each in frames):
        text = "Where only $B_2$ is given, the notional load has no leaning load beyond the share that is given."
        sheet.state("Assumptions", text)
    if any(each.story for each in frames):
        sheet.state(
            "Assumptions",
            "Unless stated otherwise, sway comes from horizontal and bracket loads, and from any moment on a "
            "cantilever. Its axial force takes the greater $B_2$ of the two directions.",
        )


def review_supports(analysis: Analysis) -> set[str]:
    """Review the loads and their supports, and return the axes about which a load between the ends was not given."""
    member, loading, frames = analysis.member, analysis.loading, analysis.frames
    sheet, column, ref = member.sheet, member.column, member.edition.cite("C1")
    review_loads(sheet, column, loading, ref, is_linear=True)
    swaying = {axis: each.plane for axis, each in frames.items() if each.sways}
    levers = {axis: _CANTILEVER_LEVER if plane.may_be_free else _FRAME_LEVER for axis, plane in swaying.items()}
    return shears_beyond_moments(sheet, column, loading, levers, member.F_y, ref)


def flag_missing_stories(analysis: Analysis) -> None:
    member, combinations = analysis.member, analysis.loading.combinations
    for axis, framing in analysis.frames.items():
        if not (framing.is_amplified or framing.plane.is_solved) and (reason := _why_a_story_is_needed(analysis, axis)):
            _flag_sway(member, axis, reason, "Appendix 8")
    amplified = any(each.is_amplified for each in analysis.frames.values())
    if member.column.is_first_order and not amplified and any(each.sway.P for each in combinations):
        reason = advised("Axial force from sway is not amplified.", "Give story_x or story_y.")
        member.sheet.flag("sway", "Sway", "incomplete", reason, member.edition.cite("Appendix 8"))


def _why_a_story_is_needed(analysis: Analysis, axis: str) -> str:
    column, loading, framing = analysis.member.column, analysis.loading, analysis.frames[axis]
    if column.leaning_load and framing.plane.sway == "alone" and (column.is_first_order or not framing.is_reduced):
        return advised(
            "The leaning load is not allowed for, as the cantilever's own sway is not worked out.",
            f"Remove it, and give story_{axis} or a K{axis} that allows for it. "
            f'If the top is held, write frame_{axis} = "braced".',
        )
    if not column.is_first_order:
        if framing.plane.ways[0].sways and any(has_loads(each.whole, axis) for each in loading.given):
            return advised(
                "The loads on the member sway it, and are not amplified for that.", f"Give their moments as M{axis}."
            )
        return ""
    swayed = (each.sway for each in loading.combinations if loading.sways)
    if (framing.bends and framing.sways) or any(each.has_moment(axis) or each.shear(ACROSS[axis]) for each in swayed):
        return advised(
            "The column can sway, and its first-order moments are not amplified for that.",
            f'Give story_{axis}, or second-order forces with analysis = "second-order". For a post, give its supports.',
        )
    if not framing.sways or (framing.plane.K_allows_sway and column.analysis != "direct"):
        return ""
    other = analysis.frames[ACROSS[axis]]
    if (
        framing.plane.source == "frame"
        and not framing.plane.K_allows_sway
        and (other.story or other.plane.K_allows_sway)
    ):
        _doubt_sway(analysis.member, axis)
        return ""
    instead = "" if column.analysis == "direct" else f", or K{axis} with sway"
    return advised("K = 1 does not allow for the sway of the frame.", f"Give story_{axis}{instead}.")


def _doubt_sway(member: Member, axis: str) -> None:
    """The frame is said to sway, but its story is given only in the other direction."""
    finding = f"No sway is given about {axis}, where the frame may sway with an amplifier as great as {ALWAYS_ABOVE}."
    advice = f'Write frame_{axis} = "braced" if it is, or give story_{axis}.'
    stories = {f"story_{each}": member.column.story(each) or Story.model_construct(B2=ALWAYS_ABOVE) for each in "xy"}
    member.sheet.doubt(Doubt(f"frame_{axis}", f"Sway, {axis}-axis", finding, advice, {**stories, "analysis": "direct"}))


def flag_beyond_method(lengths: EffectiveLengths, axis: str, B_2: float, name: str) -> None:
    """Flag a greatest B_2 that the effective length method does not allow, or not with this K."""
    member = lengths.analysis.member
    if member.column.analysis != "first-order" or lengths.analysis.frames[axis].is_reduced:
        return
    if B_2 > MOST_AMPLIFIER and lengths.analysis.frames[axis].is_lone:
        finding = (
            f"The sway amplifier is above {MOST_AMPLIFIER}, the limit of the effective length method, so the direct "
            "analysis method applies."
        )
        member.sheet.note(f"{finding} The member is OK only if it passes by both.", "App. 7.2.1")
        advice = 'Write analysis = "direct".'
        member.sheet.doubt(Doubt(f"sway_{axis}", f"Sway, {axis}-axis", finding, advice, {"analysis": "direct"}))
    elif B_2 > MOST_AMPLIFIER:
        reason = Advised(
            f"B2 is above {MOST_AMPLIFIER}, where the effective length method ends; {_DIRECT}.",
            f"The sway amplifier is above {MOST_AMPLIFIER}, the limit of the effective length method.",
        )
        _flag_sway(member, axis, reason, "Appendix 7.2.1", name)
    elif B_2 > MOST_WITH_UNIT_K and lengths.analysis.frames[axis].sways and not lengths.is_bounded(axis):
        reason = Advised(
            f"With B2 above {MOST_WITH_UNIT_K}, a moment frame's column needs its sway K{axis}. Give "
            f'that, or the story\'s H, drift and H_column; write frame_{axis} = "braced" if it does '
            f"not resist sway; or {_DIRECT}.",
            f"With a sway amplifier above {MOST_WITH_UNIT_K}, a moment frame's column needs its "
            "length factor for sway, which is not known.",
        )
        _flag_sway(member, axis, reason, "Appendix 7.2.3", name)


def _flag_sway(member: Member, axis: str, reason: str, clause: str, name: str | None = None) -> None:
    member.sheet.flag(f"sway_{axis}", f"Sway, {axis}-axis", "incomplete", reason, member.edition.cite(clause), name)
