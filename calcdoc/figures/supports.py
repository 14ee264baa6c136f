"""Symbols for the restraints of an upright member."""

import math

from calcdoc.calc.record.drawing import Point
from calcdoc.figures.canvas import MEDIUM, OPEN, Canvas
from calcdoc.figures.geometry import DOWN, LEFT, RIGHT, UP, Box, along, circle


def ground(canvas: Canvas, at: Point, into: Point, half_width: float) -> None:
    """A hatched surface, with the solid lying in the direction `into`."""
    canvas.path((along(at, into, 0, -half_width), along(at, into, 0, half_width)), MEDIUM)
    strokes = round(half_width / 1.4)
    for i in range(strokes):
        across = half_width * (1 - 2 * i / strokes)
        canvas.path((along(at, into, 0, across), along(at, into, 3, across - 3)))


def _pin(canvas: Canvas, at: Point, towards: Point, gap: float = 0.0) -> None:
    canvas.path((at, along(at, towards, 7, -4), along(at, towards, 7, 4)), OPEN)
    canvas.path(circle(at, 1.7, 12), OPEN)
    ground(canvas, along(at, towards, 7 + gap), towards, 7)


def brace(canvas: Canvas, at: Point) -> None:
    """Stops sideways movement only."""
    canvas.path((at, along(at, RIGHT, 5, -2.5), along(at, RIGHT, 5, 2.5)), OPEN)
    ground(canvas, along(at, RIGHT, 7), RIGHT, 3.5)


def between(canvas: Canvas, at: Point, kind: str) -> None:
    """A support between the ends: "pinned", "spring", "fixed" or "guided"."""
    if kind in ("pinned", "spring"):
        brace(canvas, at)
    else:
        canvas.path([(at[0] + x, at[1] + y) for x, y in Box.centred(5, 8).corners], OPEN)
        ground(
            canvas,
            along(at, RIGHT, 4) if kind == "fixed" else along(at, DOWN, 5.5),
            RIGHT if kind == "fixed" else DOWN,
            5,
        )
    if kind == "spring":
        _coil(canvas, at)


def _coil(canvas: Canvas, at: Point) -> None:
    turns = [step * math.pi / 8 for step in range(33)]
    canvas.path(
        [(at[0] + (1.5 + 0.4 * turn) * math.cos(turn), at[1] + (1.5 + 0.4 * turn) * math.sin(turn)) for turn in turns]
    )


def base(canvas: Canvas, at: Point, kind: str) -> None:
    """The kind is "fixed", "pinned", "spring" or "unknown"."""
    if kind == "spring":
        _coil(canvas, at)
    if kind == "fixed":
        ground(canvas, at, DOWN, 10)
    elif kind in ("pinned", "spring"):
        _pin(canvas, at, DOWN)
    else:
        canvas.path([(at[0] + x, at[1] + y) for x, y in Box.centred(5, 5).corners], OPEN)


def head(canvas: Canvas, at: Point, kind: str) -> float:
    """A top that can move down: "fixed", "pinned", "guided", "free" or "unknown". Returns where a load meets it."""
    x, y = at
    if kind == "fixed":
        canvas.path(Box(x - 4, y, x + 4, y + 5).corners, OPEN)
        for side in (LEFT, RIGHT):
            ground(canvas, along((x, y + 2.5), side, 5.5), side, 5.5)
        return y + 5
    if kind == "guided":
        canvas.path(Box(x - 12, y, x + 8, y + 2).corners, OPEN)
        for roller in (-8, 4):
            canvas.path(circle((x + roller, y + 3.8), 1.8, 12), OPEN)
        ground(canvas, (x - 2, y + 5.6), UP, 11)
        return y + 9
    if kind == "spring":
        _coil(canvas, at)
    if kind in ("pinned", "spring"):
        _pin(canvas, at, RIGHT, gap=2)
    elif kind == "unknown":
        base(canvas, at, kind)
    return y if kind == "free" else y + 2.5
