"""What meets a model's columns at their joints, as far as the workbook's geometry shows."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from calcdoc.project.models.frames import Frame, Point
from calcdoc.project.models.tables import Tables
from calcdoc.units.kinds import DEGREE

_NEAR = 0.05  # meters, between a joint and a member that meets it
_SLAB_EDGE = 0.3  # meters by which a slab may stop short of a column's axis
_ALONG = math.cos(30 * DEGREE)  # a member within this angle of a direction holds a joint in it
Direction = tuple[float, float]
_GLOBAL: dict[str, Direction] = {"x": (1.0, 0.0), "y": (0.0, 1.0)}


class Joints:
    def __init__(self, tables: Tables, frames: Sequence[Frame], points: dict[str, Point]) -> None:
        self._points = points
        self._members = [each for each in frames if each.role != "column" and each.points]
        self._at: dict[str, list[Frame]] = defaultdict(list)
        for member in self._members:
            for joint in member.joints:
                self._at[joint].append(member)
        self._of_columns: dict[str, set[str]] = {}  # each joint of a column, with the joints of its columns
        for column in (each for each in frames if each.role == "column"):
            for joint in column.joints:
                self._of_columns.setdefault(joint, set()).update(column.joints)
        self._at_height: dict[float, list[Frame]] = {}
        self._restraints = {each.name("name"): each for each in tables["restraints"]}
        corners: dict[tuple[str, str], list[Point]] = defaultdict(list)
        name = ""
        for record in tables["areas"]:  # an area of many corners runs on over several rows
            name = record.name("name") or name
            joints = (record.name(f"joint{number}") for number in range(1, 5))
            corners[record.title, name] += [points[each] for each in joints if each in points]
        self._areas = [
            [(min(axis), max(axis)) for axis in zip(*each, strict=True)] for each in corners.values() if each
        ]
        self.has_walls = any(title.lower().startswith("wall") for title, _ in corners) or any(
            z[1] - z[0] > min(x[1] - x[0], y[1] - y[0]) + _NEAR for x, y, z in self._areas
        )
        self.lists_beams = bool(self._members)
        # A model of one plane leaves out what holds that plane.
        self._is_spatial = _spread([each for member in self._members if (each := _direction(member))])
        # ETABS has a floor at each story unless its tables show otherwise.
        self.shows_floors = tables.program != "ETABS" or any(title.lower().startswith("floor") for title, _ in corners)

    def fixed_axes(self, joint: str, column: Frame) -> str:
        """Return the axes of bending about which a support keeps the column's end from turning."""
        restraint = self._restraints.get(joint)
        # To keep it from turning about X is to resist its leaning along Y.
        held = [
            _GLOBAL[along] for about, along in ("xy", "yx") if restraint and restraint.word(f"about {about}") == "yes"
        ]
        return _axes_along(held, column)

    def restrained_axes(self, joint: str, column: Frame) -> str:
        """Return the axes of bending in whose planes a support keeps the column's end from moving."""
        return _axes_along(self._restrained(joint), column)

    def resists_turning(self, joint: str) -> bool:
        restraint = self._restraints.get(joint)
        return restraint is not None and "yes" in (restraint.word("about x"), restraint.word("about y"))

    def is_met(self, joint: str) -> bool:
        if joint not in self._points:
            return False
        return bool(self._restrained(joint)) or self._is_held(joint) or any(True for _ in self._meeting(joint))

    def free_axes(self, joint: str, column: Frame) -> str:
        """Return the axes about which the column can buckle through a joint that is held along one line only."""
        directions = self._restrained(joint)
        # A joint that a floor holds would need no support of its own in one direction.
        if not ((self.shows_floors or directions) and joint in self._points) or self._is_held(joint):
            return ""
        for member in self._meeting(joint):
            if not self._is_spatial:
                return ""
            if (direction := _direction(member)) and _spread(directions := [*directions, direction]):
                return ""
        if not directions:
            return ""
        held = _axes_along(directions[:1], column)
        return "".join(axis for axis in "xy" if axis not in held)

    def _restrained(self, joint: str) -> list[Direction]:
        restraint = self._restraints.get(joint)
        return [way for axis, way in _GLOBAL.items() if restraint and restraint.word(axis) == "yes"]

    def _is_held(self, joint: str) -> bool:
        """Whether a support, a slab or a wall holds the joint both ways."""
        if _spread(self._restrained(joint)):
            return True
        point, margins = self._points[joint], (_SLAB_EDGE, _SLAB_EDGE, _NEAR)
        return any(
            all(
                low - margin <= at <= high + margin for (low, high), at, margin in zip(box, point, margins, strict=True)
            )
            for box in self._areas
            if box[2][0] - _NEAR <= point[2] <= box[2][1] + _NEAR
        )

    def _meeting(self, joint: str) -> Iterator[Frame]:
        return (each for each in self._touching(joint) if self._leads_to_support(each, joint))

    def _leads_to_support(self, member: Frame, joint: str) -> bool:
        """Whether the member, or those beyond it, reach another column or a held joint. A free arm holds nothing."""
        members, passed, way = [member], self._line_through(joint), _direction(member)
        for each in members:  # the list grows as it is walked
            for end in [end for end in each.joints if end not in passed]:
                is_stayed = way and any(_cosine(way, other) >= _ALONG for other in self._restrained(end))
                if end in self._of_columns or is_stayed or self._is_held(end):
                    return True
                passed.add(end)
                members += [other for other in self._touching(end) if other not in members]
        others = [self._points[each] for each in self._of_columns.keys() - passed if each in self._points]
        return any(_distance(point, *each.points) <= _NEAR for each in members for point in others)

    def _line_through(self, joint: str) -> set[str]:
        """Return the joints of the columns that stand on one another through this joint."""
        line = [joint]
        for each in line:
            line += self._of_columns.get(each, set()).difference(line)
        return set(line)

    def _touching(self, joint: str) -> Iterator[Frame]:
        """Yield the beams and braces that end at the joint, and then those that pass through it."""
        yield from self._at[joint]
        point = self._points[joint]
        if (z := point[2]) not in self._at_height:
            heights = ((each, sorted(end[2] for end in each.points)) for each in self._members)
            self._at_height[z] = [each for each, (low, high) in heights if low - _NEAR <= z <= high + _NEAR]
        yield from (each for each in self._at_height[z] if _distance(point, *each.points) <= _NEAR)


def _axes_along(directions: Sequence[Direction], column: Frame) -> str:
    """Return the axes of bending whose planes are known to lie along these directions."""
    if not directions or _spread(directions):
        return "xy" if directions else ""
    if column.angle is None or not column.points:
        return ""
    if math.dist(column.points[0][:2], column.points[1][:2]) > 1e-3 * column.length:
        return ""
    # Local axis 2 of an upright member lies along global X, until it is turned about the member's own axis.
    turn = -column.angle if column.runs_down else column.angle
    ways = {"x": (math.cos(turn), math.sin(turn)), "y": (-math.sin(turn), math.cos(turn))}
    return "".join(axis for axis, way in ways.items() if _cosine(way, directions[0]) >= _ALONG)


def _direction(member: Frame) -> Direction | None:
    (x_1, y_1, _), (x_2, y_2, _) = member.points
    return ((x_2 - x_1) / run, (y_2 - y_1) / run) if (run := math.hypot(x_2 - x_1, y_2 - y_1)) else None


def _cosine(one: Direction, other: Direction) -> float:
    return abs(one[0] * other[0] + one[1] * other[1])


def _spread(directions: Sequence[Direction]) -> bool:
    return any(_cosine(directions[0], each) < _ALONG for each in directions)


def _distance(point: Point, start: Point, end: Point) -> float:
    along = [b - a for a, b in zip(start, end, strict=True)]
    projected = sum((p - a) * each for p, a, each in zip(point, start, along, strict=True))
    share = min(max(projected / (sum(each * each for each in along) or 1), 0), 1)
    return math.dist(point, [a + share * each for a, each in zip(start, along, strict=True)])
