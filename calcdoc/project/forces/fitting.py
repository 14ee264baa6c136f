"""The factors on a table's load cases that give each of its combinations, by least squares over all members at once.

A close fit does not prove the factors, as cases that load every member alike can stand for one another. So a factor is
kept only if the other cases cannot imitate its own.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from math import hypot
from operator import add, mul, sub
from typing import NamedTuple

from calcdoc.project.forces.diagrams import WIDTH
from calcdoc.project.forces.reading import Member

_CLOSE = 0.002  # the share of a combination that a fit may leave unexplained
_ROUNDING = 1e-4  # the least share that is taken as rounding
_UNIQUE = 0.02  # the most by which a factor that is kept may be out
_MOST_CASES = 40  # the work grows with the fourth power of their number
_WEIGHTS = (1, 5, 5, 5, 5)  # on P, the moments and the shears, to make them count about alike in newtons and meters
_NOTHING = [0.0] * (2 * len(_WEIGHTS))

Vector = Sequence[float]


class Fit(NamedTuple):
    factors: dict[str, float]  # those that are unique, with the zeros
    needs: set[str]  # the kinds of load without which the fit fails


def fitted(members: Sequence[Member], kinds: Mapping[str, str], combinations: Collection[str]) -> dict[str, Fit]:
    """Return the fit of each combination that is a sum of the cases. `kinds` has the kind of each case."""
    if not 0 < len(kinds) <= _MOST_CASES:
        return {}
    cases = {name: vector for name, vector in end_forces(members, kinds).items() if any(vector)}
    size = len(members) * len(_NOTHING)
    # The range of a case with steps or with no sign is the same whichever way its middle acts, so it is fitted apart.
    parts = {(name, False): vector[:size] for name, vector in cases.items() if any(vector[:size])}
    parts |= {(name, True): [*[0.0] * size, *vector[size:]] for name, vector in cases.items() if vector[size:]}
    basis = _orthonormal(parts.values())
    if len(basis) >= _count_of_figures(list(parts.values())):  # then anything fits
        return {}
    small = {part: [dot(unit, vector) for unit in basis] for part, vector in parts.items()}
    own = {
        part: _remainder(small[part], _orthonormal(small[other] for other in small if other != part)) for part in small
    }
    without = {
        kind: _orthonormal(vector for (name, _), vector in small.items() if kinds[name] != kind)
        for kind in set(kinds.values())
    }
    fits = {}
    for name, vector in end_forces(members, combinations).items():
        whole, inside = hypot(*vector), [dot(unit, vector) for unit in basis]
        left = max(whole**2 - dot(inside, inside), 0.0) ** 0.5
        if left >= _CLOSE * whole:
            continue
        error = max(2 * left, _ROUNDING * whole)
        factors = dict.fromkeys(kinds.keys() - cases.keys(), 0.0)
        for (case, is_range), unlike in own.items():
            if error < _UNIQUE * hypot(*unlike) and not (is_range and (case, False) in own):
                factors[case] = round(dot(inside, unlike) / dot(unlike, unlike), 2) + 0.0
        needs = {kind for kind, others in without.items() if hypot(*_remainder(inside, others)) > _CLOSE * whole}
        fits[name] = Fit(factors, needs)
    return fits


def end_forces(members: Sequence[Member], names: Collection[str]) -> dict[str, list[float]]:
    """Return the middle of each result's range at both ends of every member, and then half of any range."""
    highs, lows = {name: list[float]() for name in names}, {name: list[float]() for name in names}
    for member in members:
        found: dict[str, list[list[float]]] = {}
        for result, rows in member.results.items():
            if result.case in highs:
                stations = rows[1::WIDTH]
                first, last = WIDTH * stations.index(min(stations)), WIDTH * stations.index(max(stations))
                forces = list(map(mul, rows[first + 2 : first + 7] + rows[last + 2 : last + 7], _WEIGHTS * 2))
                found.setdefault(result.case, []).append(forces)
                if result.type == "spectrum":
                    found[result.case].append([-force for force in forces])
        for name in names:
            steps = found.get(name, [_NOTHING])
            highs[name] += map(max, *steps) if len(steps) > 1 else steps[0]
            lows[name] += map(min, *steps) if len(steps) > 1 else steps[0]
    for name, low in lows.items():
        if (high := highs[name]) != low:
            highs[name] = [force / 2 for force in (*map(add, high, low), *map(sub, high, low))]
    return highs


def pushes_sideways(ends: Vector, members: int) -> bool:
    """Whether a case's `end_forces` add up to more shear than axial force, which no gravity load's do."""
    step = len(_NOTHING)
    P, *_, V_2, V_3 = (sum(ends[index : members * step : step]) / each for index, each in enumerate(_WEIGHTS))
    return hypot(V_2, V_3) > abs(P)


def shares(vectors: Mapping[str, Vector], target: Vector) -> dict[str, float] | None:
    """Return a multiple of each vector such that they add up to the target, if there are any."""
    size = len(target)
    # Each vector carries a record of what it is made of, which the projections leave out.
    recorded = ([*vector, *(float(other == name) for other in vectors)] for name, vector in vectors.items())
    left = _remainder([*target, *[0.0] * len(vectors)], _orthonormal(recorded, size), size)
    if hypot(*left[:size]) > _ROUNDING:
        return None
    return {name: -share for name, share in zip(vectors, left[size:], strict=True) if abs(share) > _ROUNDING}


def dot(one: Vector, other: Vector) -> float:
    """A vector that is shorter than the other ends in zeros."""
    return sum(map(mul, one, other))


def _orthonormal(vectors: Iterable[Vector], size: int | None = None) -> list[Vector]:
    basis: list[Vector] = []
    for vector in vectors:
        left = _remainder(vector, basis, size)
        if (length := hypot(*left[:size])) > _ROUNDING * hypot(*vector[:size]):
            basis.append([each / length for each in left])
    return basis


def _remainder(vector: Vector, basis: Sequence[Vector], size: int | None = None) -> Vector:
    for unit in basis:
        if share := dot(unit[:size], vector):
            vector = [*(a - share * b for a, b in zip(vector, unit, strict=False)), *vector[len(unit) :]]
    return vector


def _count_of_figures(vectors: Sequence[Vector]) -> int:
    """Count the axial forces and moments that could disprove a fit. One that is a multiple of another could not."""
    figures: set[tuple[float, ...]] = set()
    for index in range(max(map(len, vectors), default=0)):
        row = [vector[index] if index < len(vector) else 0.0 for vector in vectors]
        if index % len(_WEIGHTS) < 3 and (greatest := max(row, key=abs)):
            figures.add(tuple(round(each / greatest, 3) for each in row))
        if len(figures) > len(vectors):
            break
    return len(figures)
