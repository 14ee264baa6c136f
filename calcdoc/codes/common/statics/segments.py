"""The lengths over which a flange can buckle sideways, between the braces that were given by height."""

from collections.abc import Mapping
from itertools import pairwise
from math import inf
from typing import NamedTuple

from calcdoc.calc.record.tags import Tag
from calcdoc.calc.sheet import Inputs, Sheet
from calcdoc.codes.common.statics.diagram import Segment
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.structure import Plane
from calcdoc.units.kinds import MOMENT, SPAN

_FLANGES = {"outer": -1, "inner": 1}  # the sign of the moment that compresses each
_FRAMES = {"braced": "braced", "moment": "moment frame", "cantilever": "cantilever"}


class Unbraced(NamedTuple):
    """An unbraced length. Its place is not known if it has no segment."""

    length: float
    segment: Segment | None
    flange: str = ""  # where it is one flange's alone

    @property
    def sign(self) -> int:
        """The sign of the moments that can buckle it, or 0 for either."""
        return _FLANGES.get(self.flange, 0)


WHOLE = Unbraced(0.0, None)  # stands for the one length of a member whose braces were not given by height


def described(sheet: Sheet, unbraced: Unbraced) -> str:
    assert unbraced.segment
    flange = f", {unbraced.flange} flange" if unbraced.flange else ""
    if not unbraced.length:
        return f"held throughout{flange}"
    bottom, top = (sheet.show(each, SPAN) for each in unbraced.segment)
    return f"{bottom if unbraced.segment.bottom else 'base'} to {top}{flange}"


def between_braces(column: DesignColumn) -> list[Unbraced]:
    """Return each flange's unbraced lengths. A flange that is held throughout has one of zero."""
    assert column.braces
    L, found = column.length, {}
    for flange in _FLANGES:
        heights = column.braces.of_flange(flange)
        if heights is None:
            found[flange] = [Unbraced(0.0, Segment(0.0, L))]
        else:
            levels = [0.0, *(each for each in heights if each < L * (1 - 1e-3)), L]
            found[flange] = [Unbraced(top - bottom, Segment(bottom, top)) for bottom, top in pairwise(levels)]
    shared = [each for each in found["outer"] if each in found["inner"]]
    return shared + [
        each._replace(flange=flange) for flange in _FLANGES for each in found[flange] if each not in shared
    ]


def _in_words(sheet: Sheet, plane: Plane) -> str:
    words = []
    for hold in plane.holds:
        spring = f" ({sheet.show(hold.turn, MOMENT)} per radian)" if hold.turn and hold.turn < inf else ""
        words.append(f"{hold.kind} at {sheet.show(hold.height, SPAN) if hold.height else 'the base'}{spring}")
    return ", ".join(words)


def list_supports(sheet: Sheet, inputs: Inputs, column: DesignColumn, names: Mapping[str, str]) -> None:
    """List the frame, the supports and the braces among the givens. `names` holds the page's name for each axis."""
    frames = {axis: _FRAMES[framing] for axis in "xy" if (framing := column.framing(axis))}
    if len(frames) == 2 and frames["x"] == frames["y"]:
        inputs.fact("Frame", frames["x"])
    else:
        for axis, words in frames.items():
            inputs.fact(f"Frame, {names[axis]}", words)
    held = {axis: _in_words(sheet, plane) for axis in "xy" if sheet.prints and (plane := column.plane(axis)).is_solved}
    for label, words in {"": held["x"]}.items() if len(held) == 2 and held["x"] == held["y"] else held.items():
        inputs.fact(f"Supports, {names[label]}" if label else "Supports", words, tag=Tag.SUPPORTS)
    if column.floors:
        sheet.state("Assumptions", "A support that holds the member in both planes also keeps it from twisting.")
    for flange in _FLANGES if column.braces and sheet.prints and "braces" in column.model_fields_set else ():
        heights = column.braces.of_flange(flange) if column.braces else ()
        listed = "continuous" if heights is None else ", ".join(sheet.show(each, SPAN) for each in heights)
        inputs.fact(f"Braces, {flange} flange", listed or "none")
