"""A column in elevation, once for each axis of buckling."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from calcdoc.calc.record.drawing import Figure, Point
from calcdoc.calc.record.tags import Tag
from calcdoc.figures import supports
from calcdoc.figures.annotations import arrow, dimension, turning_arrow
from calcdoc.figures.canvas import DASHED, HEAVY, MEDIUM, Canvas, Spot, side_by_side
from calcdoc.figures.geometry import DOWN, LEFT, RIGHT, UP
from calcdoc.figures.lettering import stated
from calcdoc.units.display import number_text
from calcdoc.units.kinds import MOMENT, SPAN, System

__all__ = ["View", "buckled_shape", "elevation"]

_HEIGHT = 88.0
_BOW = 8.0
_MOST_BAYS = 10  # beyond this the braces' symbols would touch
_ROOT = 4.493409457909064  # of tan x = x
# The first mode of a bay, from its foot (0) to its head (1).
_MODES: dict[tuple[str, str], Callable[[float], float]] = {
    ("pinned", "pinned"): lambda s: math.sin(math.pi * s),
    ("fixed", "fixed"): lambda s: 1 - math.cos(2 * math.pi * s),
    ("fixed", "pinned"): lambda s: math.sin(_ROOT * s) / _ROOT - math.cos(_ROOT * s) + 1 - s,
    ("pinned", "fixed"): lambda s: _MODES["fixed", "pinned"](1 - s),
    ("fixed", "guided"): lambda s: 1 - math.cos(math.pi * s),
    ("fixed", "free"): lambda s: 1 - math.cos(math.pi * s / 2),
    ("pinned", "guided"): lambda s: math.sin(math.pi * s / 2),
    ("pinned", "free"): lambda s: math.sin(math.pi * s / 2),  # an overhang above the last brace
}


@dataclass(frozen=True)
class View:
    label: str
    unbraced: float
    ends: str | None  # bottom and top, such as "fixed-pinned"; None where only K is known
    K: float
    sway: bool = False
    moments: tuple[float, float] = (0.0, 0.0)  # ordinates of the moment diagram, at the bottom and the top
    braces: Sequence[float] = ()  # their heights, where they are not evenly spaced
    has_mode: bool = True  # whether its ends and braces give the buckled shape


def elevation(
    length: float, views: Sequence[View], load: str, units: System, pulled: bool = False, combination: str = ""
) -> Figure:
    scale = _HEIGHT / max(length, *(view.unbraced for view in views))
    canvases = [_view(Canvas(scale), length, view, load, units, pulled) for view in views]
    shown = f"its restraints and end forces ({combination})" if combination else "the restraints against buckling"
    return replace(side_by_side(canvases, f"Elevation, with {shown}", gap=18), tag=Tag.ELEVATION)


def buckled_shape(levels: Sequence[float], bottom: str, top: str) -> list[Point]:
    """(Deflection, height) for a member held at these levels, its ends included. The greatest deflection is 1."""
    bays = list(pairwise(levels))
    samples = max(24 // len(bays), 8)
    points = [(0.0, levels[0])]
    slope, step = 0.0, 1e-6
    for i, (low, high) in enumerate(bays):
        mode = _MODES[bottom if i == 0 else "pinned", top if i == len(bays) - 1 else "pinned"]
        size = slope * (high - low) * step / mode(step) if i else 1.0  # no kink at a brace
        slope = size * (mode(1) - mode(1 - step)) / step / (high - low)
        points += [(size * mode(j / samples), low + (high - low) * j / samples) for j in range(1, samples + 1)]
    greatest = max(abs(deflection) for deflection, _ in points)
    return [(deflection / greatest, height) for deflection, height in points]


def _view(canvas: Canvas, length: float, view: View, load: str, units: System, pulled: bool) -> Canvas:
    bottom, top = (view.ends or ("pinned-pinned" if view.K == 1 and not view.sway else "unknown-unknown")).split("-")
    member, bay = length * canvas.scale, view.unbraced * canvas.scale
    height = max(member, bay)
    canvas.path(((0, 0), (0, member)), HEAVY)
    if bay > member:
        canvas.path(((0, member), (0, bay)))

    spacing = max(bay, 1.0)  # closer braces merge into a band
    bays = math.ceil(height / spacing - 1e-3)
    braces = [i * spacing for i in range(1, bays)]
    if view.braces or not view.has_mode:
        braces = [each * canvas.scale for each in view.braces if each < length * (1 - 1e-3)]
        bays = len(braces) + 1
    foot = max(pairwise([0, *braces, height]), key=lambda ends: round(ends[1] - ends[0], 6))[0]
    # A buckled shape would claim end conditions, so none is drawn where they are unknown.
    if bays <= _MOST_BAYS and bottom != "unknown" and view.has_mode:
        shape = buckled_shape([0, *braces, height], bottom, top)
        bow = min(_BOW, bay / 5)
        canvas.path([(-bow * deflection, y) for deflection, y in shape], DASHED)
    elif view.sway and bottom == "unknown":
        canvas.path(((0, 0), (-_BOW, height)), DASHED)
    for y in braces:
        if bays <= _MOST_BAYS:
            supports.brace(canvas, (0, y))
        else:
            canvas.path(((0, y), (5, y)))
    supports.base(canvas, (0, 0), bottom)
    seat = supports.head(canvas, (0, height), top)

    if load:
        far, near = (0, seat + 14), (0, seat + 0.5)
        arrow(canvas, *((near, far) if pulled else (far, near)), MEDIUM)
        canvas.label(load, Spot((0, seat + 14), UP), tag=Tag.RESULT)
    dimension(canvas, (-12, 0), (-12, member), LEFT, -19, stated("", length, units, SPAN))
    if not math.isclose(bay, member):
        dimension(canvas, (12, foot), (12, foot + bay), RIGHT, 19, stated("", view.unbraced, units, SPAN))
    canvas.label(view.label, Spot((0, -12), DOWN))
    sway = ", sway" if view.sway and not view.ends else ""
    canvas.label(f"$K$ = {number_text(view.K)}{sway}", Spot((0, -22), DOWN), tag=Tag.RESULT)
    if any(view.moments):
        _end_moments(canvas, member, view.moments, units)
    return canvas


def _end_moments(canvas: Canvas, top: float, moments: tuple[float, float], units: System) -> None:
    """Moments of one sign bend the member in single curvature, so their arrows turn opposite ways."""
    for name, moment, y, sense, line in (("top", moments[1], top - 12, 1, -33), ("bot", moments[0], 12, -1, -43)):
        canvas.label(stated(f"M_{name}", moment, units, MOMENT), Spot((0, line), DOWN), tag=Tag.RESULT)
        if moment:
            turning_arrow(canvas, (0, y), sense * math.copysign(1, moment))
