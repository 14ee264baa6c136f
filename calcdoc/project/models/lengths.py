"""The unbraced lengths of a model's columns, where they are not the lengths between joints."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from calcdoc.inputs.restraint import EndCondition
from calcdoc.project.forces.selection import listed
from calcdoc.project.models.ends import Ends
from calcdoc.project.models.frames import Frame
from calcdoc.project.models.given import Given, Remark, Unsure, typed
from calcdoc.project.models.joints import Joints
from calcdoc.support.advice import advised
from calcdoc.units.kinds import SPAN, System

_UNFELT = 10.0  # newtons: more than a table's rounding, and less than the weight of any strut
_AXES = {"x": "the major axis", "y": "the minor axis"}


class Lengths:
    """Columns that stand on one another with nothing at the joint buckle as one. Each such chain is a run."""

    def __init__(
        self, columns: Sequence[Frame], ends: Mapping[Frame, Ends], joints: Joints, is_etabs: bool, units: System
    ) -> None:
        self._ends, self._joints, self._is_etabs, self._units = ends, joints, is_etabs, units
        self._runs = {axis: {each: [each] for each in columns} for axis in "xy"}
        self._bottoms = {each.joint(top=False) for each in columns}
        for lower, upper in stacked(columns):
            for axis in self._free_axes(lower, upper):
                runs = self._runs[axis]
                if runs[lower] is not runs[upper]:
                    runs |= dict.fromkeys(run := runs[lower] + runs[upper], run)

    def _free_axes(self, lower: Frame, upper: Frame) -> str:
        joint, joints = lower.joint(top=True), self._joints
        if joints.is_met(joint):
            return "".join(sorted({*joints.free_axes(joint, lower), *joints.free_axes(joint, upper)}))
        if joints.lists_beams and joints.shows_floors and lower.points:
            return "xy"
        # The tables may leave out what meets it, but that would bring load to the joint.
        below, above = self._ends.get(lower, {}), self._ends.get(upper, {})
        has_weight = any(bottom.P != top.P for bottom, top in below.values())
        return "xy" if _passes_straight_on(below, above) and (has_weight or not self._is_etabs) else ""

    def given(self, frame: Frame) -> Given:
        given = Given()
        if frame not in self._runs["x"]:
            return given
        runs = {axis: each[frame] for axis, each in self._runs.items() if len(each[frame]) > 1}
        for axis, run in runs.items():
            given.keys[f"L{axis}"] = typed(sum(each.length for each in run), SPAN, self._units)
            about = "either axis" if runs.get("x") == runs.get("y") else _AXES[axis]
            others = listed(each.id for each in run if each is not frame)
            text = f"Nothing is seen to hold its joint with {others} against buckling about {about}"
            given.remarks.append(Remark(f"L{axis}", f"{text}, so their lengths are added.", is_warning=True))
        if "Ly" in given.keys:
            given.keys["Lz"] = given.keys["Ly"]
        for axis in "xy":
            self._add_free_top(frame, axis, given)
        return given

    def _add_free_top(self, frame: Frame, axis: str, given: Given) -> None:
        joints, run = self._joints, self._runs[axis][frame]
        top, base = run[-1].joint(top=True), run[0].joint(top=False)
        if not run[-1].points or top in self._bottoms:
            return
        is_met = joints.is_met(top)
        if is_met and axis not in joints.free_axes(top, run[-1]):
            return
        is_fixed = axis in joints.fixed_axes(base, run[0])
        finding = f"Nothing in the model is seen to hold its top about {_AXES[axis]}"
        if axis in joints.fixed_axes(top, run[-1]):
            given.keys[f"K{axis}"] = ends = "fixed-guided" if is_fixed else "pinned-guided"
            given.remarks.append(Remark(f"K{axis}", f"{finding}, but a support keeps it from turning: it is {ends}."))
        elif not (is_fixed or joints.resists_turning(base)):
            # As it stands the column would topple, so the analysis has something that the tables do not show.
            if joints.lists_beams and not is_met:
                doubt = advised("Nothing in the workbook's tables meets its top.", "Confirm that the top is held.")
                given.remarks.append(Remark(f"frame_{axis}", doubt, is_warning=True))
        elif is_met or (joints.lists_beams and joints.shows_floors):
            given.keys[f"frame_{axis}"] = "cantilever"
            text = "Nothing in the model meets its top, so it is taken as a cantilever."
            if is_met:
                text = f"{finding}, so it is taken as a cantilever that way."
            given.remarks.append(Remark(f"frame_{axis}", text, is_warning=True))
        else:
            finding += ", so it may be a cantilever."
            given.unsure.append(Unsure(axis, "cantilever", finding, EndCondition.FIXED_FREE))


def overwritten(frame: Frame, units: System) -> Given:
    """Return the lengths and factors that the engineer set for the member's design. Zero leaves one to the program."""
    if not (record := frame.overwrites):
        return Given()
    keys: dict[str, object] = {}
    for key in ("Lx", "Ly", "Lb"):
        if ratio := record.number(key):
            keys[key] = typed(ratio * frame.length, SPAN, units)
    if record.number("Lb") > 1:
        keys["Lz"] = keys["Lb"]
    for key in ("Kx", "Ky", "Kz"):
        K, braced = record.number(key), record.number(f"braced {key}")
        if K or braced > 1:
            keys[key] = max(K, braced)
    return Given(keys, [Remark(key, f"{key} is from the model's design overwrites.") for key in keys])


def stacked(columns: Sequence[Frame]) -> Iterator[tuple[Frame, Frame]]:
    """Yield each column with one that stands on it, or that may: without joints, any of the same label."""
    standing_on: dict[str, list[Frame]] = defaultdict(list)
    lines: dict[str, list[Frame]] = defaultdict(list)
    for column in columns:
        bottom = column.joint(top=False)
        (standing_on[bottom] if bottom else lines[column.label]).append(column)
    for column in columns:
        if len(above := standing_on.get(column.joint(top=True), [])) == 1:
            yield column, above[0]
    for line in lines.values():
        yield from ((lower, upper) for lower in line for upper in line if lower is not upper)


def _passes_straight_on(below: Ends, above: Ends) -> bool:
    """Whether the top of one member has the forces of the bottom of another, under every load."""
    carries = False
    for result, (_, top) in below.items():
        if result in above:
            bottom = above[result][0]
            shears = math.hypot(top.Vx, top.Vy), math.hypot(bottom.Vx, bottom.Vy)
            if abs(top.P - bottom.P) > _UNFELT or not math.isclose(*shears, rel_tol=0.01, abs_tol=_UNFELT):
                return False
            carries = carries or abs(top.P) > _UNFELT
    return carries
