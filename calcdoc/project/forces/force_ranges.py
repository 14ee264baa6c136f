"""A member's forces at its stations, where each is known only to lie in a range."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from operator import add
from typing import NamedTuple

from calcdoc.project.forces.diagrams import WIDTH, Diagram, diagram, merged
from calcdoc.project.forces.reading import Member

_FIRST, _COUNT = 2, 5  # a row's P, Mx, My, Vy and Vx


class Demand(NamedTuple):
    """The greatest forces along a member. The tension is negative where there is none, and so is the compression."""

    compression: float
    tension: float
    Mx: float
    My: float


def _demand(compression: float, tension: float, sizes: Sequence[float], length: float) -> Demand:
    """A table may have only the ends, so a shear stands for the moment that a uniform load gives between them."""
    Mx, My, Vy, Vx = sizes
    return Demand(compression, tension, max(Mx, Vy * length / 4), max(My, Vx * length / 4))


def demand_of(rows: Sequence[float], length: float) -> Demand:
    P, *others = (rows[at::WIDTH] for at in range(_FIRST, _FIRST + _COUNT))
    return _demand(max(P), -min(P), [max(map(abs, each)) for each in others], length)


class ForceRange(NamedTuple):
    """The least and the greatest of each force, at each station in turn."""

    low: Sequence[float]
    high: Sequence[float]

    @staticmethod
    def enclosing(ranges: Sequence["ForceRange"]) -> "ForceRange":
        if len(ranges) == 1:
            return ranges[0]
        lows, highs = zip(*ranges, strict=True)
        return ForceRange([*map(min, zip(*lows, strict=True))], [*map(max, zip(*highs, strict=True))])

    def times(self, least: float, most: float) -> "ForceRange":
        """Return the range under any factor between these two, which have the same sign."""
        if least < 0:
            return self.reversed().times(-most, -least)
        return ForceRange(
            [each * (least if each > 0 else most) for each in self.low],
            [each * (most if each > 0 else least) for each in self.high],
        )

    def plus(self, other: "ForceRange") -> "ForceRange":
        return ForceRange([*map(add, self.low, other.low)], [*map(add, self.high, other.high)])

    def reversed(self) -> "ForceRange":
        return ForceRange([-each for each in self.high], [-each for each in self.low])

    def assured(self, length: float) -> Demand:
        """Return the demand that is reached wherever in their ranges the forces lie."""
        (P, *ahead), (tension, *behind) = (
            [max(self.low[at::_COUNT]) for at in range(_COUNT)],
            [-min(self.high[at::_COUNT]) for at in range(_COUNT)],
        )
        return _demand(P, tension, [max(*pair, 0.0) for pair in zip(ahead, behind, strict=True)], length)

    def possible(self, length: float) -> Demand:
        return ForceRange(self.high, self.low).assured(length)

    def diagram(self, stations: Sequence[float], scale: float) -> Diagram:
        bounds = []
        for forces in (self.low, self.high):
            rows = ((0, x, *forces[_COUNT * at : _COUNT * (at + 1)], 0) for at, x in enumerate(stations))
            bounds.append(diagram([number for row in rows for number in row], scale, signed=self.low == self.high))
        return (bounds[0] if self.low == self.high else merged(bounds))._replace(rows=())


def case_ranges(member: Member, names: Collection[str]) -> tuple[list[float], dict[str, list[ForceRange]]]:
    """Return the stations that these cases all have, and each step of each case there."""
    steps: list[tuple[str, dict[float, Sequence[float]]]] = []
    for result, rows in member.results.items():
        if result.case in names:
            starts = range(0, len(rows), WIDTH)
            steps.append((result.case, {rows[at + 1]: rows[at + _FIRST : at + _FIRST + _COUNT] for at in starts}))
    stations = [each for each in steps[0][1] if all(each in forces for _, forces in steps)] if steps else []
    cases = defaultdict(list)
    for name, forces in steps if stations else ():
        values = [each for station in stations for each in forces[station]]
        cases[name].append(ForceRange(values, values))
    return stations, dict(cases)


def axial_ranges(member: Member, names: Collection[str]) -> dict[str, tuple[float, float]]:
    """Return the least and the greatest axial force in each of these cases or combinations."""
    found: dict[str, tuple[float, float]] = {}
    for result, numbers in member.results.items():
        if result.case in names:
            P = [*numbers[_FIRST::WIDTH], *found.get(result.case, ())]
            found[result.case] = min(P), max(P)
    return found
