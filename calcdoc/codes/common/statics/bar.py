"""The exact elastic curve of a straight bar under axial force, and the bar's stiffness.

Within a piece, E I delta'''' + P delta'' = w. P is the compression, and w a line load that varies linearly. The signs
are those of this package: the shear V acts across the undeflected bar, and M = E I delta''.
"""

from collections.abc import Sequence
from math import factorial
from typing import NamedTuple

LONGEST = 3.0  # the greatest L sqrt(|P| / E I) of a bar. It cannot buckle by itself, and the series below converge
_SERIES = [(1 / factorial(2 * n + 4), 1 / factorial(2 * n + 5)) for n in reversed(range(12))]


class State(NamedTuple):
    deflection: float = 0.0
    slope: float = 0.0
    M: float = 0.0
    V: float = 0.0


class Piece(NamedTuple):
    """A length with no point load within it. `force` and `couple` act at its far end."""

    start: float
    length: float
    EI: float
    P: float
    w: float = 0.0  # at its start
    rise: float = 0.0  # of w, for each unit of length
    force: float = 0.0
    couple: float = 0.0

    def state(self, first: State, x: float) -> State:
        """Return the state at a distance from its start. Series replace sines, which lose their digits at small P."""
        _, _, EI, P, w, rise, _, _ = self
        u, s4, s5 = P / EI * x * x, 0.0, 0.0
        for fourth, fifth in _SERIES:
            s4, s5 = fourth - u * s4, fifth - u * s5
        s2, s3 = 1 / 2 - u * s4, 1 / 6 - u * s5
        c0, c1, c2, c3, c4, c5 = 1 - u * s2, (1 - u * s3) * x, s2 * x**2, s3 * x**3, s4 * x**4, s5 * x**5
        deflection, slope, M, V = first
        gradient = -V - P * slope  # of the moment
        return State(
            deflection + slope * x + (M * c2 + gradient * c3 + w * c4 + rise * c5) / EI,
            slope + (M * c1 + gradient * c2 + w * c3 + rise * c4) / EI,
            M * c0 + gradient * c1 + w * c2 + rise * c3,
            V - w * x - rise * x * x / 2,
        )


def along(pieces: Sequence[Piece], first: State) -> list[State]:
    """Return the state at the start of each piece, and at the end of the last."""
    states = [first]
    for piece in pieces:
        deflection, slope, M, V = piece.state(states[-1], piece.length)
        states.append(State(deflection, slope, M - piece.couple, V - piece.force))
    return states


class Bar:
    """Pieces in a row. Its four movements are the deflection and the slope at its start, and then at its end."""

    def __init__(self, pieces: Sequence[Piece]) -> None:
        self.pieces = pieces
        bare = [Piece(*piece[:4]) for piece in pieces]
        self._of_slope = along(bare, State(slope=1.0))[-1]
        self._of_moment = along(bare, State(M=1.0))[-1]
        self._of_shear = along(bare, State(V=1.0))[-1]
        self._of_loads = along(pieces, State())[-1]

    def first_state(self, moved: Sequence[float], is_loaded: bool = True) -> State:
        """Return the state at its start that gives its ends these movements."""
        slope, moment, shear = self._of_slope, self._of_moment, self._of_shear
        loads = self._of_loads if is_loaded else State()
        gap = moved[2] - moved[0] - moved[1] * slope.deflection - loads.deflection
        kink = moved[3] - moved[1] * slope.slope - loads.slope
        determinant = moment.deflection * shear.slope - shear.deflection * moment.slope
        M = (gap * shear.slope - kink * shear.deflection) / determinant
        V = (kink * moment.deflection - gap * moment.slope) / determinant
        return State(moved[0], moved[1], M, V)

    def end_forces(self, moved: Sequence[float], is_loaded: bool = True) -> tuple[float, float, float, float]:
        """Return the forces and moments on its ends, in the order of its movements."""
        _, slope, M, V = self.first_state(moved, is_loaded)
        loads = self._of_loads if is_loaded else State()
        M_end = slope * self._of_slope.M + M * self._of_moment.M + V * self._of_shear.M + loads.M
        return -V, -M, V + loads.V, M_end

    def stiffness(self) -> list[tuple[float, float, float, float]]:
        return [self.end_forces([float(row == column) for column in range(4)], False) for row in range(4)]
