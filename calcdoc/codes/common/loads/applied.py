"""The loads that act on a member, as opposed to forces at its ends: they are listed, and taken apart for statics.

P is an axial load and e its eccentricity. H is a point load, w a line load, T a torque and a the height of a load.
"""

from collections.abc import Iterator

from calcdoc.calc.sheet import Inputs, Sheet, holds
from calcdoc.calc.step import step
from calcdoc.codes.common.loads.notation import LoadName
from calcdoc.inputs.loads.actions import Actions, FromArea, FromWall
from calcdoc.inputs.loads.combinations import ACROSS, Applied
from calcdoc.support.errors import Refusal
from calcdoc.units.kinds import (
    FLOOR_AREA,
    FORCE,
    LENGTH,
    MM,
    MOMENT,
    PRESSURE,
    SPAN,
    SPAN_LOAD,
    FloorArea,
    Force,
    Length,
    Moment,
    Pressure,
    Span,
    SpanLoad,
)


@step("Moment of the eccentric load", ref="Statics", why="A load off the axis acts as one on the axis, plus a moment.")
def eccentric_moment(P: Force, e: Length) -> Moment:
    M_e = P * e
    return M_e


@step("Line load from the wall", ref="Statics")
def wall_load(q: Pressure, b_T: Span) -> SpanLoad:
    w = q * b_T
    return w


@step("Point load from the pressure", ref="Statics")
def area_load(q: Pressure, A: FloorArea) -> Force:
    H = q * A
    return H


def applied_loads(
    sheet: Sheet, inputs: Inputs, load: Actions, name: LoadName, P: float, L: float, major: str, sway: bool
) -> Iterator[Applied]:
    """List one typed load, and yield its parts. `P` is its axial force, and `major` the page's name for x."""
    for key, height in (("at", load.at), ("from", load.from_), ("to", load.to)):
        if height is not None and holds(height, ">", L + MM):
            raise Refusal(
                f"{name.key}.{key}",
                f"{sheet.show(height, SPAN)} is above the top of the member, which is {sheet.show(L, SPAN)} long; "
                "lower it, or lengthen the member. For a parapet, give the whole length and its supports",
            )
    below_top, a, tag, of = load.is_below_top(L), L, name.subscript, name.words
    if below_top:
        a = inputs.add(f"Height of the load, {of}", f"a_{tag}", load.at or 0.0, SPAN)
    if below_top and P:
        yield Applied("P", "", P, a, sway)
    start, end = _extent(sheet, inputs, load, name, L)
    for axis, key, w, H, e in (("x", "y", load.wy, load.Hy, load.ey), ("y", "x", load.wx, load.Hx, load.ex)):
        along, about = (major if each == "x" else each for each in (key, ACROSS[key]))
        w_bot, w_top = w
        if isinstance(w, FromWall) and w_bot:
            q = inputs.add(f"Wall pressure along {along}, {of}", f"q_{along}_{tag}", w.wall.pressure, PRESSURE)
            b_T = inputs.add(f"Tributary width, {of}", f"b_T{along}_{tag}", w.wall.width, SPAN)
            w_bot = w_top = sheet.run(wall_load, q, b_T, symbol=f"w_{along}_{tag}")
        elif w_bot == w_top != 0:
            w_bot = w_top = inputs.add(f"Line load along {along}, {of}", f"w_{along}_{tag}", w_bot, SPAN_LOAD)
        elif w_bot or w_top:
            w_bot = inputs.add(f"Line load along {along}, bottom, {of}", f"w_{along}_bot_{tag}", w_bot, SPAN_LOAD)
            w_top = inputs.add(f"Line load along {along}, top, {of}", f"w_{along}_top_{tag}", w_top, SPAN_LOAD)
        if w_bot:
            yield Applied("w_bot", axis, w_bot, start, top=end)
        if w_top:
            yield Applied("w_top", axis, w_top, start, top=end)
        if isinstance(H, FromArea) and H:
            q = inputs.add(f"Pressure along {along}, {of}", f"q_H{along}_{tag}", H.face.pressure, PRESSURE)
            A = inputs.add(f"Area under that pressure, {of}", f"A_H{along}_{tag}", H.face.area, FLOOR_AREA)
            yield Applied("H", axis, sheet.run(area_load, q, A, symbol=f"H_{along}_{tag}"), a, sway)
        elif H:
            H = inputs.add(f"Point load along {along}, {of}", f"H_{along}_{tag}", H, FORCE)
            yield Applied("H", axis, H, a, sway)
        if e and P:
            e = inputs.add(f"Eccentricity along {along}, {of}", f"e_{along}_{tag}", e, LENGTH)
            yield Applied("M_e", axis, sheet.run(eccentric_moment, P, e, symbol=f"M_e{about}_{tag}"), a, sway)
    if load.T:
        yield Applied("T", "", inputs.add(f"Torque, {of}", f"T_{tag}", load.T, MOMENT))


def _extent(sheet: Sheet, inputs: Inputs, load: Actions, name: LoadName, L: float) -> tuple[float, float]:
    """List where a line load starts and ends. Both are zero if it covers the whole member."""
    start, end = load.from_ or 0.0, L if load.to is None or load.to > L - MM else load.to
    if start < MM and end == L:
        return 0.0, 0.0
    if end < start + MM:
        reason = f"the line load would run from {sheet.show(start, SPAN)} up to {sheet.show(end, SPAN)}"
        raise Refusal(f"{name.key}.{'from' if load.to is None else 'to'}", f"{reason}; give from below to")
    return (
        inputs.add(f"Start of the line load, {name.words}", f"a_w_{name.subscript}", start, SPAN),
        inputs.add(f"End of the line load, {name.words}", f"b_w_{name.subscript}", end, SPAN),
    )
