"""The loads along a member in one plane, and the places at which they act."""

from math import isclose
from typing import NamedTuple


class PointLoad(NamedTuple):
    """A force, or the moment of an eccentric load."""

    value: float
    height: float


class LineLoad(NamedTuple):
    """A line load that varies from w_a at the height a to w_b at b. Q is its moment about the base."""

    w_a: float
    w_b: float
    a: float
    b: float
    Q: float = 0.0


class SpanLoads(NamedTuple):
    """The loads between a member's ends. `parts` are the line loads that cover only part of its length."""

    w_bot: float = 0.0
    w_top: float = 0.0
    forces: tuple[PointLoad, ...] = ()
    couples: tuple[PointLoad, ...] = ()
    parts: tuple[LineLoad, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.w_bot or self.w_top or self.forces or self.couples or self.parts)

    @property
    def is_uniform(self) -> bool:
        return self.w_bot == self.w_top

    @property
    def heights(self) -> list[float]:
        """Where a point load acts, or a line load starts or stops."""
        return [a for _, a in (*self.forces, *self.couples)] + [z for part in self.parts for z in (part.a, part.b)]

    def line_load(self, z: float, L: float) -> tuple[float, float]:
        """Return the whole line load just above a height, and its rise for each unit of length."""
        rise = (self.w_top - self.w_bot) / L
        w = self.w_bot + rise * z
        for w_a, w_b, a, b, _ in self.parts:
            if a <= z < b:
                w += w_a + (w_b - w_a) * (z - a) / (b - a)
                rise += (w_b - w_a) / (b - a)
        return w, rise


NO_LOADS = SpanLoads()


class Station(NamedTuple):
    """A section of the member. At a point load's own height it lies just below the load, unless `above`."""

    z: float
    above: bool = False

    def is_below(self, height: float) -> bool:
        return self.z < height or (self.z == height and not self.above)

    def is_near(self, other: "Station") -> bool:
        return self.above == other.above and isclose(self.z, other.z, rel_tol=1e-12)
