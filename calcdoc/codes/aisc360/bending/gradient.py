"""The moment gradient factor C_b (F1), and its increase under tension (H1.2).

M_max is the greatest moment in the unbraced length, and M_A, M_B and M_C are those at its quarter point, middle and
three-quarter point. They may be relative moments m, to any one scale. M_1 and M_2 are the smaller and larger end
moments. T is the required tension, P_ey the elastic buckling load about the y-axis, and alpha the force level
adjustment factor.
"""

from collections.abc import Collection, Sequence
from math import isclose, sqrt

from calcdoc.calc.record.tags import Tag
from calcdoc.calc.sheet import Doubt, Sheet, holds
from calcdoc.calc.step import retyped, step
from calcdoc.codes.aisc360.keys.bending import MomentDiagram
from calcdoc.codes.aisc360.keys.column import Column
from calcdoc.codes.aisc360.member import Member
from calcdoc.codes.aisc360.stability.curvature import UNKNOWN_LOAD, moment_ratio
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.statics.diagram import (
    STATICS,
    Diagram,
    Worked,
    at_height,
    greatest_moment,
    moment_at,
    tabulate_moments,
)
from calcdoc.codes.common.statics.segments import Unbraced
from calcdoc.support.advice import Advised
from calcdoc.units.kinds import MOMENT, NUMBER, SPAN, Force, Moment, Number

_CANTILEVER = "the member is a cantilever"
_MAY_BE_CANTILEVER = "the member may be a cantilever"
_FREE_TOP = 0.05  # of the greatest moment at the base


@step(
    "Moment gradient factor",
    ref="Eq. F1-1",
    why="The buckling formulas are for uniform moment, the worst case. A moment that falls away along the member lets "
    "it carry more.",
)
def gradient_factor(M_max: Number, M_A: Number, M_B: Number, M_C: Number) -> Number:
    C_b = 12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C)
    return C_b


@step("Relative moment, ¼ point", ref=STATICS)
def quarter_point_moment(ratio: Number) -> Number:
    m_A = abs(0.75 - 0.25 * ratio)
    return m_A


@step("Relative moment, middle", ref=STATICS)
def middle_moment(ratio: Number) -> Number:
    m_B = abs(0.5 - 0.5 * ratio)
    return m_B


@step("Relative moment, ¾ point", ref=STATICS)
def three_quarter_point_moment(ratio: Number) -> Number:
    m_C = abs(0.25 - 0.75 * ratio)
    return m_C


@step("Moment that counts for one flange", why="Moment of the other sense is not taken as worse than a uniform one.")
def counted_moment(M: Moment, M_max: Moment) -> Moment:
    M_c = min(M, M_max)
    return M_c


@step(
    "Moment gradient factor, raised by tension",
    ref="H1.2",
    why="Tension pulls the member straight, and so delays lateral-torsional buckling.",
)
def gradient_in_tension(C_b: Number, alpha: Number, T: Force, P_ey: Force) -> Number:
    C_bt = C_b * sqrt(1 + alpha * T / P_ey)
    return C_bt


def given_gradient(member: Member, doubt: str) -> float:
    """Return C_b as given, or 1.0. `doubt` says why it cannot be found from the moment diagram."""
    sheet, typed, meaning = member.sheet, member.column.Cb, "Moment gradient factor"
    if typed not in (None, 1) and _has_free_tip(member.column):
        sheet.warn(Advised("Cb is not used, as F1 gives 1.0 to a cantilever with an unbraced free end."))
        typed, doubt = None, _CANTILEVER
    if isinstance(typed, MomentDiagram):
        m_max = member.inputs.add("Moment diagram, greatest", "m_max", abs(typed.Mmax), NUMBER)
        m_A = member.inputs.add("Moment diagram, quarter point", "m_A", abs(typed.MA), NUMBER)
        m_B = member.inputs.add("Moment diagram, middle", "m_B", abs(typed.MB), NUMBER)
        m_C = member.inputs.add("Moment diagram, three-quarter point", "m_C", abs(typed.MC), NUMBER)
        return within_limit(member, sheet.run(gradient_factor, m_max, m_A, m_B, m_C))
    if typed:
        return within_limit(member, member.inputs.add(meaning, "C_b", typed, NUMBER))
    sheet.state("Assumptions", f"$C_b$ = 1, the safe value, where {doubt}.")
    return member.inputs.add(meaning, "C_b", 1.0, NUMBER, tag=Tag.ASSUMED)


def _has_free_tip(column: Column) -> bool:
    held = (column.braces.of_flange(each) for each in ("outer", "inner") if column.braces)
    is_tip_held = any(heights is None or max(heights, default=0) >= column.length * (1 - 1e-3) for heights in held)
    return column.plane("y").has_free_top and not is_tip_held


def doubt_moment_on_free_end(member: Member, loading: Loading, diagrams: Sequence[Diagram]) -> None:
    """C_b = 1 is safe for lateral loads on a cantilever. A moment on its free end buckles it over twice its length."""
    column = member.column
    if column.Lb is not None or any(given.has_one_value("x") for given in loading.given):
        return
    *spans, L_o = column.lengths_between_braces
    root = column.length - L_o

    def on_free_length(diagram: Diagram) -> float:
        return abs(diagram.M_top) + sum(abs(M) * (a - root) / L_o for M, a in diagram.loads.couples if a > root)

    if not (L_o and (M_e := max(map(on_free_length, diagrams), default=0.0))):
        return
    # The other check has the member's greatest moment, so the length grows with the share that is on the free end.
    share = min(M_e / max(abs(diagram.moment(diagram.peak(diagram.whole))) for diagram in diagrams), 1)
    L_b = max(L_o * (1 + share), sqrt(share) * (2 * L_o + 0.75 * max(spans, default=0.0)))
    length = member.sheet.show(L_b, SPAN)
    finding = f"A moment acts on the free end, which may buckle laterally over a length of {length}."
    advice = "Brace the free end against twist, or give the unbraced length as Lb."
    member.sheet.doubt(Doubt("free_end", "Buckling of the free end", finding, advice, {"Lb": L_b, "braces": None}))


def within_limit(member: Member, C_b: float) -> float:
    if (most := member.edition.most_gradient) is None or C_b <= most:
        return C_b
    return member.sheet.least(
        "C_b", "Moment gradient factor, at its limit", [C_b, member.sheet.constant("", most)], "F1"
    )


def gradient_doubt(member: Member, loading: Loading, loaded: Collection[str]) -> str:
    """Return why the moment diagram does not give C_b, or nothing. `loaded` is as for `Curvature`."""
    column = member.column
    planes = "xy" if member.section.shape == "angle" else "x"  # whose moments bend it about its major axis
    ends = [each.forces.end_moments(axis) for each in loading.pieces for axis in planes]
    at_base, at_top = (max(map(abs, moments)) for moments in zip((0.0, 0.0), *ends, strict=True))
    major, minor = column.plane("x"), column.plane("y")
    if major.has_free_top or minor.has_free_top:
        if not (column.floors and column.braces):  # otherwise only the overhang is one
            return _CANTILEVER
    elif minor.may_be_free or (major.may_be_free and (at_base or len(major.ways) > 1)):
        return _MAY_BE_CANTILEVER
    # Only the effective length method needs a K that would show a cantilever.
    if column.analysis != "first-order" and not major.source and at_top < _FREE_TOP * at_base:
        if not column.Cb:
            member.sheet.warn(
                Advised(
                    "Cb is taken as 1, as the moments are those of a cantilever. If it is none, give frame_x.",
                    "The moment gradient factor is taken as 1, as the moments are those of a cantilever.",
                )
            )
        return _MAY_BE_CANTILEVER
    L_b = max(column.length, column.Ly or 0, column.Lz or 0) if column.Lb is None else column.Lb
    if not (column.braces or isclose(L_b, column.length, rel_tol=1e-3)):
        return "the unbraced length is not the member's length"
    return UNKNOWN_LOAD if any(axis in loaded for axis in planes) else ""


def diagram_gradient(sheet: Sheet, diagram: Diagram, unbraced: Unbraced, worked: Worked) -> float:
    """Return C_b from the moments in one unbraced length."""
    if not (diagram.loads or unbraced.segment or unbraced.sign):
        return _linear_gradient(sheet, diagram)
    segment = unbraced.segment or diagram.whole
    title = "Greatest moment in the unbraced length"
    M_max = greatest_moment(sheet, diagram, "M_max", title, segment, unbraced.sign, worked)
    if not M_max:
        return sheet.constant("C_b", 1.0)
    shares = {"M_A": 0.25, "M_B": 0.5, "M_C": 0.75}
    points = {name: diagram.greater_side(segment.bottom + share * segment.length) for name, share in shares.items()}
    if sheet.prints and not any(each is diagram and 0 < station.z < diagram.L for each, station in worked):
        moment_at(sheet, diagram, points["M_B"], at_height("M_B"))  # shows the equations behind the table
    sizes = tabulate_moments(sheet, diagram, points, "Moments at the quarter points, by the same equations")
    moments = [
        sheet.run(counted_moment, M, M_max, symbol=f"{name}_prime") if holds(M, ">", M_max) else M
        for name, M in zip(points, sizes, strict=True)
    ]
    return sheet.run(retyped(gradient_factor, NUMBER, MOMENT, keeps_result=True), M_max, *moments)


def _linear_gradient(sheet: Sheet, diagram: Diagram) -> float:
    """Return C_b for a moment that varies linearly over the whole member."""
    if diagram.M_bot == diagram.M_top:
        sheet.note("The moment is uniform, so $C_b$ = 1.", "Eq. F1-1")
        return sheet.constant("C_b", 1.0)
    ratio = moment_ratio(sheet, diagram, "M_1/M_2", STATICS)
    m_A = sheet.run(quarter_point_moment, ratio)
    m_B = sheet.run(middle_moment, ratio)
    m_C = sheet.run(three_quarter_point_moment, ratio)
    return sheet.run(gradient_factor, sheet.constant("m_max", 1.0), m_A, m_B, m_C)
