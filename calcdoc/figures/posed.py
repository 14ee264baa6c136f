"""The sketch of a problem: a member with its supports, its neighbors and its loads as they were given.

It shows no result, not even a buckled shape. Every label comes ready-made, so the caller decides what is told.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from calcdoc.calc.record.drawing import Figure, Point
from calcdoc.figures import lettering, supports
from calcdoc.figures.annotations import arrow, dimension, turning_arrow
from calcdoc.figures.canvas import CONCRETE, DASHED, HEAVY, MEDIUM, OPEN, SOLID, STEEL, Canvas, Spot, side_by_side
from calcdoc.figures.geometry import DOWN, LEFT, RIGHT, UP, Box, circle

_HEIGHT = 84.0
_LINE = 9.0  # of a list of labels
_ARROW = 14.0
_GIRDER, _OTHER_COLUMN = 62.0, 30.0
_LEAST_ARM = 22.0
_MOST_BRACES = 10  # beyond this their symbols would touch
_ARROWS = 9
_STORY, _FLOOR = 25.0, 16.0
_MOST_STORIES = 8


class Load(NamedTuple):
    """A point load or a moment. A positive one acts to the right, downward or clockwise."""

    sign: float
    at: float  # a share of the member's length, from its base
    text: str


class LineLoad(NamedTuple):
    bottom: float
    top: float
    text: str
    start: float = 0.0  # shares of the member's length
    end: float = 1.0


class Bracket(NamedTuple):
    """Axial loads to one side of the member."""

    side: float
    at: float
    arm: str
    loads: Sequence[str]
    at_both_ends: bool = False


class Neighbor(NamedTuple):
    name: str
    length: str
    far_end: str = "rigid"


class End(NamedTuple):
    kind: str  # as for `supports`; or "joint", with the other members there
    text: str = ""
    girders: Sequence[Neighbor] = ()
    columns: Sequence[Neighbor] = ()


@dataclass(frozen=True)
class Plane:
    """The member as it is held and loaded for bending about one axis."""

    length: str
    bottom: End
    top: End
    captions: Sequence[str] = ()
    axial: Sequence[Load] = ()
    brackets: Sequence[Bracket] = ()
    lines: Sequence[LineLoad] = ()
    forces: Sequence[Load] = ()
    couples: Sequence[Load] = ()
    braces: Sequence[tuple[float, int]] = ()  # each height, with its side if it holds only one flange
    bay: tuple[float, float, str] | None = None  # between braces, to be dimensioned
    is_bowed: bool = False
    between: Sequence[tuple[float, End]] = ()  # the supports between its ends, each with its height


class Base(NamedTuple):
    """Sizes along the column's depth. Each is a share of the plate's length, with its label if it has one."""

    plate: str
    pedestal: tuple[float, str]
    depth: tuple[float, str]
    rods: tuple[float, str] | None = None  # between the rows
    embedment: tuple[float, str] = (0.4, "")


class Story(NamedTuple):
    level: str
    height: str


def posed_member(planes: Sequence[Plane], caption: str) -> Figure:
    return side_by_side([_plane(each) for each in planes], caption, gap=14)


def _plane(plane: Plane) -> Canvas:
    canvas = Canvas()
    canvas.path(((0, 0), (0, _HEIGHT)), HEAVY)
    if plane.is_bowed:
        canvas.path(((-6 * math.sin(math.pi * i / 16), _HEIGHT * i / 16) for i in range(17)), DASHED)
    _braces(canvas, plane.braces)
    for share, support in plane.between:
        supports.between(canvas, (0, share * _HEIGHT), support.kind)
        canvas.label(support.text, Spot((9, share * _HEIGHT), (1, -1)))
    foot, seat = _end(canvas, plane.bottom, 0, -1), _end(canvas, plane.top, _HEIGHT, 1)
    left = _across(canvas, plane)
    for bracket in plane.brackets:
        seat = max(seat, _bracket(canvas, bracket, seat))
        foot = min(foot, -20) if bracket.at_both_ends else foot
    _axial(canvas, plane.axial, seat)
    is_crowded = bool(plane.lines or plane.forces or plane.couples or any(each.side < 0 for each in plane.brackets))
    reach = max((_with_labels(each) for each in plane.brackets if each.at < 1 and each.side > 0), default=0)
    reach = max([reach, *(lettering.width(lettering.runs(support.text)) + 26 for _, support in plane.between)])
    if plane.bay:
        low, high, text = plane.bay
        dimension(canvas, (12, low * _HEIGHT), (12, high * _HEIGHT), RIGHT, 19, text)
    if is_crowded:
        level = max(34 if plane.bay else 21, reach)
        dimension(canvas, (level - 7, 0), (level - 7, _HEIGHT), RIGHT, level, plane.length)
    else:
        dimension(canvas, (left - 6, 0), (left - 6, _HEIGHT), LEFT, left - 13, plane.length)
    for number, text in enumerate(plane.captions):
        canvas.label(text, Spot((0, foot - _LINE * number), DOWN))
    return canvas


def _braces(canvas: Canvas, braces: Sequence[tuple[float, int]]) -> None:
    for share, side in braces:
        y = share * _HEIGHT
        if side:
            for rise in (-1.8, 1.8):
                canvas.path(((side * 3 - 1.8, y - rise), (side * 3 + 1.8, y + rise)), MEDIUM)
        elif len(braces) <= _MOST_BRACES:
            supports.brace(canvas, (0, y))
        else:
            canvas.path(((0, y), (5, y)))


def _end(canvas: Canvas, end: End, y: float, outward: int) -> float:
    """Draw how one end is held, and return the height at which the drawing ends."""
    canvas.label(end.text, Spot((3, y - 8 * outward), RIGHT))
    if end.kind != "joint":
        if outward > 0:
            return supports.head(canvas, (0, y), end.kind)
        supports.base(canvas, (0, y), end.kind)
        return y - 12
    for side, girder in zip((1, -1), end.girders, strict=False):
        far = side * max(_GIRDER, lettering.width(lettering.runs(girder.name)) + 12)
        canvas.path(((0, y), (far, y)), HEAVY)
        canvas.label(girder.name, Spot((far / 2 + 3 * side, y + 1), UP))
        canvas.label(girder.length, Spot((far / 2 + 8 * side, y), DOWN))
        if girder.far_end == "pinned":
            canvas.path(circle((far, y), 1.7, 12), OPEN)
        elif girder.far_end == "fixed":
            supports.ground(canvas, (far, y), (side, 0), 6)
        else:
            canvas.path(((far, y - 8), (far, y + 8)), MEDIUM)
    if not end.columns:
        return y + 10 * min(outward, 0)
    far = y + outward * (_OTHER_COLUMN + _LINE * (len(end.columns) - 1))
    canvas.path(((0, y), (0, far)), HEAVY)
    for number, column in enumerate(end.columns):
        text = ", ".join(filter(None, column[:2]))
        canvas.label(text, Spot((1, far - outward * (6 + _LINE * number)), RIGHT))
    return far


def _across(canvas: Canvas, plane: Plane) -> float:
    """Draw the loads that bend the member, on its left. Return how far they reach."""
    left = -6.0
    for bottom, top, text, start, end in plane.lines:
        greatest, count = max(abs(bottom), abs(top)), max(round(_ARROWS * (end - start)), 2)
        shares = [index / (count - 1) for index in range(count)]
        heights = [_HEIGHT * (start + (end - start) * share) for share in shares]
        ordinates = [(bottom + (top - bottom) * share) / greatest for share in shares]
        tails = [(left - 11 * abs(w), y) for w, y in zip(ordinates, heights, strict=True)]
        canvas.path(tails)
        for w, tail in zip(ordinates, tails, strict=True):
            if abs(w) > 0.3:
                _pointing(canvas, tail, (left, tail[1]), w, thin=True)
        canvas.label(text, Spot((left - 11, _HEIGHT / 2), LEFT, upward=True))
        left -= 24
    far = min(left, -20.0)
    for load in plane.forces:
        _pointing(canvas, (far, load.at * _HEIGHT), (-2, load.at * _HEIGHT), load.sign)
    for sign, at in dict.fromkeys((each.sign, each.at) for each in plane.couples):
        turning_arrow(canvas, (0, _turning_at(at)), sign)
    named = [(each.at * _HEIGHT, each.text) for each in plane.forces]
    named += [(_turning_at(each.at), each.text) for each in plane.couples]
    y = math.inf
    for height, text in sorted(named, key=lambda each: -each[0]):
        y = min(height, y - _LINE)
        canvas.label(text, Spot((far if plane.lines or plane.forces else -8, y), LEFT))
    return left


def _turning_at(share: float) -> float:
    return min(max(share * _HEIGHT, 12), _HEIGHT - 14)


def _pointing(canvas: Canvas, far: Point, near: Point, sign: float, thin: bool = False) -> None:
    ends = (far, near) if sign > 0 else (near, far)
    arrow(canvas, *ends) if thin else arrow(canvas, *ends, MEDIUM)


def _arm(bracket: Bracket) -> float:
    return max(_LEAST_ARM, lettering.width(lettering.runs(bracket.arm)) + 6)


def _with_labels(bracket: Bracket) -> float:
    return _arm(bracket) + max(8, *(lettering.width(lettering.runs(each)) + 2 for each in bracket.loads))


def _bracket(canvas: Canvas, bracket: Bracket, seat: float) -> float:
    """Draw loads on a rigid arm. Return where a load on the axis can then meet the member."""
    x, at_top = bracket.side * _arm(bracket), bracket.at >= 1
    y = _HEIGHT + 10 if at_top else bracket.at * _HEIGHT
    canvas.path([(0, _HEIGHT)] * at_top + [(0, y), (x, y)], HEAVY)
    arrow(canvas, (x, y + _ARROW + 4), (x, y + 1), MEDIUM)
    dimension(canvas, (0, y), (x, y), UP, y + 5, bracket.arm)
    for number, text in enumerate(reversed(bracket.loads)):
        canvas.label(text, Spot((x - 6 * bracket.side, y + _ARROW + 4 + _LINE * number), (bracket.side, 1)))
    if bracket.at_both_ends:
        canvas.path(((0, 0), (x, 0)), HEAVY)
        arrow(canvas, (x, -_ARROW - 4), (x, -1), MEDIUM)
    return max(seat, y) if at_top else seat


def _axial(canvas: Canvas, loads: Sequence[Load], seat: float) -> None:
    for at, group in groupby(sorted(loads, key=lambda each: each.at), lambda each: each.at):
        here = list(group)
        x, y = (0.0, seat + 0.5) if at >= 1 else (5.0, at * _HEIGHT)
        # The labels of an arm lie to its side, so these lie to the other.
        side = (1, 1) if x else (-1, 1) if seat == _HEIGHT + 10 else UP
        _pointing(canvas, (x, y + _ARROW), (x, y), max(each.sign for each in here))
        for number, load in enumerate(reversed(here)):
            canvas.label(load.text, Spot((x + 22 * bool(x), y + _ARROW * (not x) + _LINE * number), side))


def posed_base(base: Base, caption: str) -> Figure:
    canvas = Canvas(min(56, 84 / base.pedestal[0], 70 / base.depth[0]))
    plate, pedestal, depth = canvas.scale / 2, canvas.scale * base.pedestal[0] / 2, canvas.scale * base.depth[0]
    canvas.path(Box(-pedestal, -depth, pedestal, 0).corners, CONCRETE)
    canvas.path(Box(-plate, 1.5, plate, 4.5).corners, STEEL)
    for side in (-1, 1):
        canvas.path(((side * plate / 2, 4.5), (side * plate / 2, 24)), HEAVY)
    level = 30.0
    if base.rods:
        x, end = canvas.scale * base.rods[0] / 2, -canvas.scale * base.embedment[0]
        for side in (-1, 1):
            canvas.path(((side * x, 8), (side * x, end)), HEAVY)
            canvas.path(Box(side * x - 2.5, end - 2, side * x + 2.5, end).corners, SOLID)
        if base.rods[1]:
            dimension(canvas, (-x, 8), (x, 8), UP, level, base.rods[1])
            level += 13
        if base.embedment[1]:
            dimension(canvas, (x + 2, end), (pedestal, 0), RIGHT, pedestal + 7, base.embedment[1])
    if base.plate:
        dimension(canvas, (-plate, 5), (plate, 5), UP, level, base.plate)
    if base.pedestal[1]:
        dimension(canvas, (-pedestal, -depth), (pedestal, -depth), DOWN, -depth - 7, base.pedestal[1])
    if base.depth[1]:
        dimension(canvas, (-pedestal, -depth), (-pedestal, 0), LEFT, -pedestal - 7, base.depth[1])
    return canvas.figure(caption)


def posed_stack(stories: Sequence[Story], caption: str) -> Figure:
    """The stories run from the top down. The lowest, which is the one to be worked, is drawn heavy."""
    canvas, rise = Canvas(), _STORY if len(stories) <= _MOST_STORIES else _STORY * _MOST_STORIES / len(stories)
    for number, story in enumerate(reversed(stories)):
        foot, head = number * rise, (number + 1) * rise
        canvas.path(((0, foot), (0, head)), MEDIUM if number else HEAVY._replace(width=2.2))
        canvas.path(((-_FLOOR, head), (_FLOOR, head)), MEDIUM)
        if rise >= _LINE or number in (0, len(stories) - 1):
            canvas.label(story.level, Spot((_FLOOR, head), RIGHT))
            canvas.label(story.height, Spot((-2, foot + rise / 2), LEFT))
        for x in (-14, -7, 7, 14) if rise == _STORY else ():
            arrow(canvas, (x, head + 7), (x, head + 0.5))
    supports.base(canvas, (0, 0), "pinned")
    return canvas.figure(caption)
