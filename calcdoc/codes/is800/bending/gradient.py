"""The factor c_1 for the gradient of the major-axis moment (E-1.2, Table 42).

A c_1 that is given describes one moment diagram, and a member has one for each combination. So each combination takes
no more than its own diagram is known to allow. psi is the smaller end moment over the larger, and is positive in single
curvature. The subscripts a and b mark two rows of the table. With loads between the ends, by a rule of calcdoc's own,
each part of the diagram is turned into an equivalent uniform moment M_eq, and these are added.
"""

from itertools import pairwise

from calcdoc.calc.sheet import Sheet, holds
from calcdoc.calc.step import step
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.statics.diagram import Diagram, greater_end, greatest_moment
from calcdoc.codes.common.statics.loads import SpanLoads
from calcdoc.codes.common.statics.member import has_loads
from calcdoc.units.kinds import MOMENT, Moment, Number, Span

_TABLE = "Table 42"
_SUM = "Superposition"
_UNIFORM_LOAD = 1.132  # on a simple span
# psi and c_1, for end moments on a length whose ends are free to rotate about y-y.
_END_MOMENTS = (
    *((1.0, 1.0), (0.75, 1.141), (0.5, 1.323), (0.25, 1.563), (0.0, 1.879)),
    *((-0.25, 2.281), (-0.5, 2.704), (-0.75, 2.927), (-1.0, 2.752)),
)


@step("Ratio of the end moments", ref="Table 18")
def end_ratio(M_smaller: Moment, M_larger: Moment) -> Number:
    psi = M_smaller / M_larger
    return psi


@step("Factor for these end moments", ref=_TABLE)
def between_rows(c_a: Number, c_b: Number, psi_a: Number, psi_b: Number, psi: Number) -> Number:
    c_1_psi = c_a + (c_b - c_a) * (psi_a - psi) / (psi_a - psi_b)
    return c_1_psi


@step("Ratio of the moments at the ends of the unbraced length", ref=_TABLE)
def segment_ratio(psi: Number, L_LT: Span, L: Span) -> Number:
    psi_s = 1 - (1 - psi) * L_LT / L
    return psi_s


@step("Equivalent uniform moment", ref=_SUM)
def equivalent_moment(M: Moment, c_1: Number) -> Moment:
    M_eq = M / c_1
    return M_eq


@step("Factor for these moments", ref=_SUM, why="Each part of the load uses up its own share of the critical moment.")
def superposed(M_max: Moment, M_eq: Moment) -> Number:
    c_1_M = max(M_max / M_eq, 1)
    return c_1_M


def shows_a_diagram(loading: Loading) -> bool:
    """Return whether the shape of any moment diagram is known. A moment that is typed as one value shows none."""
    return any(
        each.has_end_moments("x") or has_loads(each.whole, "x") or (each.source and each.has_one_value("x"))
        for each in loading.given
    )


def greatest_factor(sheet: Sheet, diagram: Diagram, L_LT: float) -> float:
    """Return the most that c_1 can be for this diagram, wherever the unbraced length lies."""
    loads, zero = diagram.loads, sheet.constant("", 0.0, MOMENT)
    if diagram.curve:
        sheet.note("Table 42 does not cover a member that is solved on its supports, so $c_1$ = 1.", _TABLE)
        return sheet.constant("c_1_M", 1.0)
    if not loads:
        return _of_end_moments(sheet, diagram, L_LT)
    parts = []
    if diagram.M_bot or diagram.M_top:
        M_2 = sheet.run(greater_end, diagram.M_bot, diagram.M_top, symbol="M_2")
        parts.append(sheet.run(equivalent_moment, M_2, _of_end_moments(sheet, diagram, L_LT), symbol="M_eq_2"))
    if loads.w_bot and loads.is_uniform and holds(L_LT, ">=", diagram.L):
        uniform = Diagram(diagram.L, zero, zero, SpanLoads(loads.w_bot, loads.w_top))
        M_w = greatest_moment(sheet, uniform, "M_w", "Greatest moment of the uniform load")
        parts.append(sheet.run(equivalent_moment, M_w, sheet.constant("", _UNIFORM_LOAD), symbol="M_eq_w"))
        loads = loads._replace(w_bot=0.0, w_top=0.0)
    if loads:
        parts.append(greatest_moment(sheet, Diagram(diagram.L, zero, zero, loads), "M_s", "Moment of the other loads"))
    M_eq = parts[0]
    if len(parts) > 1:
        M_eq = sheet.total("M_eq", "Equivalent uniform moment", [(1.0, each) for each in parts], _SUM)
    return sheet.run(superposed, greatest_moment(sheet, diagram, "M_max"), M_eq)


def _of_end_moments(sheet: Sheet, diagram: Diagram, L_LT: float) -> float:
    M_smaller, M_larger = sorted((diagram.M_bot, diagram.M_top), key=abs)
    psi = sheet.run(end_ratio, M_smaller, M_larger, symbol="psi_LT", ref=_TABLE)
    if holds(L_LT, "<", diagram.L):
        psi = sheet.run(segment_ratio, psi, L_LT, diagram.L)
    return _tabulated(sheet, psi)


def _tabulated(sheet: Sheet, psi: float) -> float:
    for row, c_1 in _END_MOMENTS:
        if abs(psi - row) < 1e-9:
            return sheet.constant("c_1_psi", c_1, meaning="Factor for these end moments")
    (psi_a, c_a), (psi_b, c_b) = next(rows for rows in pairwise(_END_MOMENTS) if holds(psi, ">", rows[1][0]))
    return sheet.run(between_rows, *(sheet.constant("", each) for each in (c_a, c_b, psi_a, psi_b)), psi)
