"""The end moments that wind or earthquake gives a column, which show whether it resists the sway of its story."""

from collections.abc import Collection, Mapping

from calcdoc.inputs.table_reading import LateralMoment
from calcdoc.project.forces.diagrams import WIDTH
from calcdoc.project.forces.reading import Member


def lateral_moments(
    member: Member, is_lateral: Mapping[str, bool | None], cases: Collection[str]
) -> dict[str, LateralMoment]:
    """Return them by axis. Only the results in `is_lateral` count, and those in `cases` have no other load."""
    alone: list[list[float]] = []
    groups: dict[bool | None, list[list[float]]] = {True: [], False: [], None: []}
    for result, rows in member.results.items():
        if result.case in is_lateral:
            stations = rows[1::WIDTH]
            first, last = WIDTH * stations.index(min(stations)), WIDTH * stations.index(max(stations))
            ends = [rows[first + 3], rows[last + 3], rows[first + 4], rows[last + 4]]
            if result.case not in cases:
                groups[is_lateral[result.case]].append(ends)
            elif is_lateral[result.case]:
                alone.append(ends)
    moments = {}
    for axis, places in (("x", (0, 1)), ("y", (2, 3))):
        seen = reversing = 0.0
        for place in places:
            lateral, gravity, unknown = ([ends[place] for ends in groups[key]] for key in (True, False, None))
            low, high = min([0.0, *gravity]), max([0.0, *gravity])
            seen = max([seen, *(abs(ends[place]) for ends in alone), *(max(M - high, low - M) for M in lateral)])
            if unknown:  # then a moment that reverses shows it
                reversing = max(reversing, min(max(high, *unknown), -min(low, *unknown)))
        moments[axis] = LateralMoment(max(seen, reversing), seen)
    return moments
