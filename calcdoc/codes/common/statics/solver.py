"""The exact second-order solution of a member on any supports, by the stiffness method."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from math import ceil, inf, pi, sqrt
from operator import add
from typing import NamedTuple

from calcdoc.codes.common.statics.bar import LONGEST, Bar, Piece, State, along
from calcdoc.codes.common.statics.loads import NO_LOADS, PointLoad, SpanLoads, Station
from calcdoc.inputs.structure import Hold
from calcdoc.support.bisection import bracket

_SAMPLES = 6  # parts of a piece, in each of which a peak is looked for
_MOST_BARS = 400  # in one span. A tie that would need more is solved with less tension, which is on the safe side


class Model(NamedTuple):
    """A member in one plane. `loads` include those at its ends, and `axial` loads are positive down."""

    holds: Sequence[Hold]
    EI: float
    loads: SpanLoads = NO_LOADS
    axial: Sequence[PointLoad] = ()
    leaning: float = 0.0  # the load that leans on its top, over the height of the columns that carry that load
    braces: Sequence[float] = ()  # heights. A brace carries no load: it holds the member where first-order loads put it

    @property
    def L(self) -> float:
        return self.holds[-1].height

    def compression(self, z: float) -> float:
        """Return the axial force just above a height."""
        return sum(P for P, a in self.axial if a > z)


class SupportForces(NamedTuple):
    """What a support does to the member, with the signs of a load."""

    force: float
    couple: float


class Solution:
    def __init__(self, pieces: list[Piece], states: list[State], reactions: list[SupportForces]) -> None:
        self._pieces, self._states, self._starts = pieces, states, [piece.start for piece in pieces]
        self.reactions = reactions  # one for each of the model's holds, and then for each brace

    def state(self, station: Station) -> State:
        """A station at an end is within the member."""
        index = max((bisect_right if station.above else bisect_left)(self._starts, station.z) - 1, 0)
        piece = self._pieces[index]
        return piece.state(self._states[index], station.z - piece.start)

    def deflection(self, z: float) -> float:
        return self.state(Station(z)).deflection

    @cached_property
    def moment_peaks(self) -> list[float]:
        """The heights between point loads at which the moment stops rising or falling."""
        return list(self._zeros(of_slope=False))

    @cached_property
    def deflection_peaks(self) -> list[float]:
        return list(self._zeros(of_slope=True))

    @property
    def greatest_slope(self) -> float:
        return max(
            abs(piece.state(first, piece.length * step / (4 * _SAMPLES)).slope)
            for piece, first in zip(self._pieces, self._states, strict=True)
            for step in range(4 * _SAMPLES + 1)
        )

    def _zeros(self, of_slope: bool) -> Iterator[float]:
        for piece, first in zip(self._pieces, self._states, strict=True):

            def is_positive(x: float, piece: Piece = piece, first: State = first) -> bool:
                state = piece.state(first, x)
                return (state.slope if of_slope else state.V + piece.P * state.slope) > 0

            points = [piece.length * step / _SAMPLES for step in range(_SAMPLES + 1)]
            for (low, sign), (high, other) in pairwise((x, is_positive(x)) for x in points):
                if sign != other:
                    x, _ = bracket(lambda x, sign=sign: is_positive(x) == sign, low, high, 26)  # type: ignore[misc]
                    yield piece.start + piece.length * round(x / piece.length, 7)


def solve(model: Model) -> Solution | None:
    """Return None if the load is at or above the buckling load, where the stiffness is not positive definite."""
    if not (nodes := _nodes(model)):
        return None
    holds = [*model.holds, *(Hold(z, True, None) for z in model.braces)]
    settled = [0.0] * (2 * len(nodes))
    if model.braces and (first_order := solve(model._replace(axial=(), leaning=0.0, braces=()))):
        for z in model.braces:
            settled[2 * nodes.index(z)] = first_order.deflection(z)
    bars = [Bar(list(_pieces(model, bottom, top))) for bottom, top in pairwise(nodes)]
    applied = [0.0] * (2 * len(nodes))  # a force and a couple at each node
    for offset, loads in enumerate((model.loads.forces, model.loads.couples)):
        for value, height in loads:
            if height in nodes:
                applied[2 * nodes.index(height) + offset] += value
    springs = [0.0] * len(applied)
    for hold in holds:
        index = 2 * nodes.index(hold.height)
        springs[index] += inf if hold.is_held else 0.0
        springs[index + 1] += hold.turn or 0.0
    springs[-2] -= model.leaning

    stiffness = [{index: spring} for index, spring in enumerate(springs)]
    unbalanced = list(applied)
    for number, bar in enumerate(bars):
        held = bar.end_forces(settled[2 * number : 2 * number + 4])
        for row, (terms, fixed) in enumerate(zip(bar.stiffness(), held, strict=True), 2 * number):
            unbalanced[row] -= fixed
            for column, term in enumerate(terms, 2 * number):
                stiffness[row][column] = stiffness[row].get(column, 0.0) + term
    if (moved := movements(stiffness, unbalanced)) is None:
        return None
    moved = list(map(add, moved, settled))

    pieces: list[Piece] = []
    states, needed = [], [-load for load in applied]
    for number, bar in enumerate(bars):
        ends = moved[2 * number : 2 * number + 4]
        pieces += bar.pieces
        states += along(bar.pieces, bar.first_state(ends))[:-1]
        for row, force in enumerate(bar.end_forces(ends), 2 * number):
            needed[row] += force
    needed[-2] -= model.leaning * moved[-2]
    reactions = []
    for hold in holds:
        force, couple = needed[2 * nodes.index(hold.height) :][:2]
        reactions.append(SupportForces(force if hold.is_held else 0.0, couple if hold.turn else 0.0))
    return Solution(pieces, states, reactions)


def movements(stiffness: list[dict[int, float]], loads: list[float]) -> list[float] | None:
    """Solve symmetric equations in place, or return None unless every pivot is positive. An infinite one is held."""
    diagonal = [row[index] for index, row in enumerate(stiffness)]
    for index, row in enumerate(stiffness):
        if (pivot := row[index]) == inf:
            continue
        if pivot <= 1e-13 * abs(diagonal[index]):
            return None
        later = [(column, term) for column, term in row.items() if column > index]
        for other, term in later:
            share, target = term / pivot, stiffness[other]
            loads[other] -= share * loads[index]
            for column, each in later:
                if column >= other:
                    target[column] = target.get(column, 0.0) - share * each
    moved = [0.0] * len(loads)
    for index, row in reversed(list(enumerate(stiffness))):
        known = sum(term * moved[column] for column, term in row.items() if column > index)
        moved[index] = (loads[index] - known) / row[index]
    return moved


def buckling_length(model: Model) -> float:
    """Return the length of the pin-ended member that buckles under the same greatest compression."""
    P = max(model.compression(z) for z in (0.0, *(a for _, a in model.axial)))

    def is_stable(length: float) -> bool:
        factor = pi**2 * model.EI / length**2 / P
        axial = [PointLoad(factor * load, a) for load, a in model.axial]
        return solve(model._replace(loads=NO_LOADS, axial=axial, leaning=factor * model.leaning)) is not None

    longest = model.L
    while not is_stable(longest) and longest < 1e6 * model.L:
        longest *= 2
    return bracket(lambda length: not is_stable(length), 0.0, longest, 30)[1]


def _nodes(model: Model) -> list[float]:
    """Return the heights of the supports and braces, with more between them where the axial force is great.

    There are none if a length with one axial force would buckle even between fixed ends.
    """
    nodes = [0.0]
    for bottom, top in pairwise(sorted({*(hold.height for hold in model.holds), *model.braces})):
        steps = sorted({bottom, top, *(a for _, a in model.axial if bottom < a < top)})
        forces = [(model.compression(low), high - low) for low, high in pairwise(steps)]
        if any(P * length**2 >= 4 * pi**2 * model.EI for P, length in forces):
            return []
        count = min(ceil((top - bottom) * sqrt(max(abs(P) for P, _ in forces) / model.EI) / LONGEST), _MOST_BARS)
        nodes += [bottom + (top - bottom) * step / count for step in range(1, count)]
        nodes.append(top)
    return nodes


def _pieces(model: Model, bottom: float, top: float) -> Iterator[Piece]:
    loads, most_tension = model.loads, model.EI * (LONGEST / (top - bottom)) ** 2
    heights = {a for a in (*loads.heights, *(a for _, a in model.axial)) if bottom < a < top}
    for low, high in pairwise([bottom, *sorted(heights), top]):
        force, couple = (
            sum(value for value, a in points if a == high != top) for points in (loads.forces, loads.couples)
        )
        P = max(model.compression(low), -most_tension)
        yield Piece(low, high - low, model.EI, P, *loads.line_load(low, model.L), force, couple)
