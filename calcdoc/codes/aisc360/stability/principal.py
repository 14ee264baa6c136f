"""A single angle's moments about its principal axes, w (major) and z (minor), from those about x and y.

alpha is the angle from x to w. A positive M_w compresses the +z side, and a positive M_z the +w side. Loads along the
member are resolved in the same way, so that the principal moments follow at every height.
"""

from math import sqrt

from calcdoc.calc.step import retyped, step
from calcdoc.codes.aisc360.member import Member
from calcdoc.codes.common.statics.diagram import STATICS, Diagram
from calcdoc.codes.common.statics.loads import LineLoad, PointLoad, SpanLoads
from calcdoc.units.kinds import FORCE, MOMENT, SPAN_LOAD, Kind, Moment, Number


@step("About the major principal axis", ref=STATICS, why="An angle bends freely only about its principal axes.")
def about_major(M_x: Moment, M_y: Moment, tan_alpha: Number) -> Moment:
    M_w = (M_x - M_y * tan_alpha) / sqrt(1 + tan_alpha**2)
    return M_w


@step("About the minor principal axis", ref=STATICS)
def about_minor(M_x: Moment, M_y: Moment, tan_alpha: Number) -> Moment:
    M_z = (M_x * tan_alpha + M_y) / sqrt(1 + tan_alpha**2)
    return M_z


def resolved(member: Member, axis: str, diagrams: dict[str, Diagram], mark: str = "") -> Diagram:
    """Return the diagram about w or z, from those about x and y."""
    sheet, x, y, slope = member.sheet, diagrams["x"], diagrams["y"], member.p["tan_alpha"]
    equation, along = (about_major, "z") if axis == "w" else (about_minor, "w")

    def resolve(of_x: float, of_y: float, kind: Kind, symbol: str, title: str) -> float:
        # Parts that cancel give exactly zero, lest the noise of rounding count as a moment.
        if abs(equation(of_x, of_y, slope)) <= 1e-9 * max(abs(of_x), abs(of_y)):
            return sheet.constant(symbol, 0.0, kind)
        parts = (each or sheet.constant("", 0.0, kind) for each in (of_x, of_y))
        return sheet.run(retyped(equation, MOMENT, kind), *parts, slope, symbol=symbol, title=title)

    def pair(of_x: tuple[float, float], of_y: tuple[float, float], kind: Kind, symbol: str, title: str) -> list[float]:
        if of_x[0] == of_x[1] and of_y[0] == of_y[1]:
            return [resolve(of_x[0], of_y[0], kind, symbol, title)] * 2
        ends = zip(of_x, of_y, ("bottom", "top"), strict=True)
        return [resolve(a, b, kind, f"{symbol}_{end[:3]}", f"{title}, {end}") for a, b, end in ends]

    def points(
        of_x: tuple[PointLoad, ...], of_y: tuple[PointLoad, ...], kind: Kind, symbol: str, title: str
    ) -> tuple[PointLoad, ...]:
        at_x, at_y = ({each.height: each.value for each in loads} for loads in (of_x, of_y))
        found = (
            PointLoad(resolve(at_x.get(a, 0.0), at_y.get(a, 0.0), kind, f"{symbol}_{number}", title), a)
            for number, a in enumerate(sorted(at_x | at_y), 1)
        )
        return tuple(each for each in found if each.value)

    title = f"{'No-sway moment' if mark else 'Moment'} about {axis}"
    M_bot, M_top = pair((x.M_bot, x.M_top), (y.M_bot, y.M_top), MOMENT, f"M_{mark}{axis}_p", title)
    w_bot, w_top = pair(x.loads[:2], y.loads[:2], SPAN_LOAD, f"w_{along}", f"Line load along {along}")
    forces = points(x.loads.forces, y.loads.forces, FORCE, f"H_{along}", f"Point load along {along}")
    couples = points(x.loads.couples, y.loads.couples, MOMENT, f"M_e{axis}", f"Moment of eccentric loads about {axis}")
    of_x, of_y = ({(part.a, part.b): part for part in each.loads.parts} for each in (x, y))
    parts = []
    for number, (a, b) in enumerate(sorted(of_x | of_y), 1):
        one, other = (each.get((a, b), LineLoad(0.0, 0.0, a, b)) for each in (of_x, of_y))
        w_a, w_b = pair(one[:2], other[:2], SPAN_LOAD, f"w_{along}{number}", f"Line load along {along}")
        Q = resolve(one.Q, other.Q, MOMENT, f"Q_{axis}{number}", "Its moment about the base")
        parts += [LineLoad(w_a, w_b, a, b, Q)] if w_a or w_b else []
    return Diagram(x.L, M_bot, M_top, SpanLoads(w_bot, w_top, forces, couples, tuple(parts)))
