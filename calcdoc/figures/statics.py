"""An upright member's loads, beside its diagrams of moment and shear. Positive values are drawn to the right."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from calcdoc.calc.record.drawing import Figure, Point, Style
from calcdoc.calc.record.tags import Tag
from calcdoc.figures import supports
from calcdoc.figures.annotations import arrow, dimension, turning_arrow
from calcdoc.figures.canvas import HEAVY, MEDIUM, Canvas, Spot, side_by_side
from calcdoc.figures.geometry import DOWN, RIGHT
from calcdoc.figures.lettering import stated
from calcdoc.units.display import number_text, quantity_text, text_in, usual_unit
from calcdoc.units.kinds import FORCE, MOMENT, SPAN, SPAN_LOAD, System, Unit

HEIGHT = 96.0
_SHORT = 44.0  # the height of a diagram that is one straight line
_REACH = 18.0  # of the greatest ordinate
_LINE_LOAD = 14.0  # the length of its longest arrow
_ARROWS = 9
_SHADED = Style(0.8, fill=0.88)


class Loads(NamedTuple):
    supports: str  # bottom and top, such as "fixed-pinned"
    line: tuple[float, float]  # at the bottom and the top
    forces: Sequence[Point]  # each with its height
    couples: Sequence[Point]
    outer_braces: Sequence[float] = ()
    inner_braces: Sequence[float] = ()
    parts: Sequence[Sequence[float]] = ()  # line loads over part of the height: two ordinates, and their heights
    between: Sequence[tuple[str, float]] = ()  # the kind and the height of each support between the ends


def statics_figure(
    length: float, loads: Loads, moments: Sequence[Point], shears: Sequence[Point], units: System, caption: str
) -> Figure:
    """`moments` and `shears` hold each ordinate with its height, from the base up."""
    scale = HEIGHT / length
    canvases = [
        _loaded(Canvas(scale), length, loads, units),
        _named_diagram(Canvas(scale), moments, "Moment", usual_unit(MOMENT, units)),
        _named_diagram(Canvas(scale), shears, "Shear", usual_unit(FORCE, units)),
    ]
    return replace(side_by_side(canvases, caption, gap=4), tag=Tag.STATICS)


def moment_figure(bottom: float, top: float, units: System, caption: str) -> Figure:
    """The moment of a member that has only end moments."""
    canvas = _diagram(Canvas(_SHORT), [(bottom, 0.0), (top, 1.0)], usual_unit(MOMENT, units), with_unit=True)
    return replace(side_by_side([canvas], caption, gap=0), tag=Tag.STATICS)


def _loaded(canvas: Canvas, length: float, loads: Loads, units: System) -> Canvas:
    draw_loads(canvas, length, loads, units)
    dimension(canvas, (14, 0), (14, HEIGHT), RIGHT, 21, stated("", length, units, SPAN))
    canvas.label("Loads", Spot((0, -14), DOWN))
    return canvas


def draw_loads(canvas: Canvas, length: float, loads: Loads, units: System) -> None:
    """Draw the member with its supports and braces, and the loads that bend it."""
    bottom, top = loads.supports.split("-")
    canvas.path(((0, 0), (0, HEIGHT)), HEAVY)
    supports.base(canvas, (0, 0), bottom)
    supports.head(canvas, (0, HEIGHT), top)
    for kind, height in loads.between:
        supports.between(canvas, (0, height * canvas.scale), kind)
    for side, heights in ((-1, loads.outer_braces), (1, loads.inner_braces)):
        for y in (each * canvas.scale for each in heights if each < length):
            for rise in (-1.8, 1.8):
                canvas.path(((side * 3 - 1.8, y - rise), (side * 3 + 1.8, y + rise)), MEDIUM)
    lines = [line for line in ((*loads.line, 0.0, length), *loads.parts) if line[0] or line[1]]
    for index, (w_a, w_b, a, b) in enumerate(lines):
        overlapped = sum(other[2] < b and a < other[3] for other in lines[:index])
        _line_load(canvas, (w_a, w_b), (a * canvas.scale, b * canvas.scale), -6 - overlapped * (_LINE_LOAD + 2), units)
    beyond = -_LINE_LOAD - 16 if lines else -22.0
    for H, height in loads.forces:
        far, near = (beyond, height * canvas.scale), (-1.0, height * canvas.scale)
        arrow(canvas, *((far, near) if H > 0 else (near, far)), MEDIUM)
        _name_load(canvas, quantity_text(abs(H), FORCE, units), far, height, length, units)
    for M, height in loads.couples:
        turning_arrow(canvas, (0, height * canvas.scale), math.copysign(1, M), radius=8)
        _name_load(
            canvas,
            quantity_text(abs(M), MOMENT, units),
            (beyond + 12, height * canvas.scale + 8),
            height,
            length,
            units,
        )


def _name_load(canvas: Canvas, text: str, at: Point, height: float, length: float, units: System) -> None:
    place = f" at {quantity_text(height, SPAN, units)}" if height < length else ""
    canvas.label(text + place, *(Spot(at, (-1, rise)) for rise in (0, 1, -1)), tag=Tag.RESULT)


def _line_load(canvas: Canvas, ends: Point, heights: Point, x: float, units: System) -> None:
    """`x` is where its arrows end."""
    greatest, (bottom, top) = max(map(abs, ends)), heights
    count = max(round(_ARROWS * (top - bottom) / HEIGHT), 2)
    shares = [index / (count - 1) for index in range(count)]
    ordinates = [(ends[0] + (ends[1] - ends[0]) * share) / greatest for share in shares]
    tails = [
        (x - _LINE_LOAD * abs(w), bottom + (top - bottom) * share) for w, share in zip(ordinates, shares, strict=True)
    ]
    canvas.path(tails)
    for w, tail in zip(ordinates, tails, strict=True):
        if abs(w) > 0.3:
            arrow(canvas, *((tail, (x, tail[1])) if w > 0 else ((x, tail[1]), tail)))
    named = (
        [(ends[0], 0.3)]
        if ends[0] == ends[1]
        else [(w, share) for w, share in zip(ends, (0.04, 0.96), strict=True) if w]
    )
    for w, share in named:
        spots = (Spot((x - _LINE_LOAD, bottom + (top - bottom) * share + rise), (-1, 0)) for rise in (0, 12, -12))
        canvas.label(quantity_text(abs(w), SPAN_LOAD, units), *spots, tag=Tag.RESULT)


def _named_diagram(canvas: Canvas, ordinates: Sequence[Point], name: str, unit: Unit) -> Canvas:
    """The unit stands with the name, so that the three parts of the figure fit one column of a sheet."""
    _diagram(canvas, ordinates, unit, with_unit=False)
    canvas.label(f"{name} ({unit.label})", Spot((0, -14), DOWN))
    return canvas


def _diagram(canvas: Canvas, ordinates: Sequence[Point], unit: Unit, with_unit: bool) -> Canvas:
    greatest = max(abs(value) for value, _ in ordinates)
    points = [(_REACH * value / greatest if greatest else 0.0, height * canvas.scale) for value, height in ordinates]
    top = (0, points[-1][1])
    canvas.path([(0, 0), *points, top], _SHADED)
    canvas.path(((0, 0), top), HEAVY)
    values, labelled = [value for value, _ in ordinates], set()
    for index in (values.index(max(values)), values.index(min(values)), 0, len(values) - 1):
        text = text_in(values[index], unit) if with_unit else number_text(values[index] / unit.size)
        if abs(values[index]) > 1e-6 * greatest and text not in labelled:
            labelled.add(text)
            side = math.copysign(1, values[index])
            canvas.label(text, *(Spot(points[index], (side, rise)) for rise in (0, 1, -1)), tag=Tag.RESULT)
    return canvas
