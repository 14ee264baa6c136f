"""Patterns of imposed load. A load that may be absent is left out wherever it could relieve another.

An imposed load is any that is neither dead load, wind nor earthquake. The loads of one case that act in the same way,
such as those on one side of the column, form a side, and are present or absent together. Only the signs of the loads
and the spans that they stand on are read here, so the patterns hold however the ends are held.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import chain, combinations, product
from typing import NamedTuple

from calcdoc.codes.common.loads.given import Given
from calcdoc.inputs.column import Column
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.load_cases import LoadCases
from calcdoc.inputs.loads.combinations import ACROSS, Absent, Applied, Combination, Terms, name_of
from calcdoc.support.wording import joined

_MOST_SIDES = 6  # with more, the patterns go by sign and by case, since each further side would double their number


class Effect(NamedTuple):
    """One part of a load's bending in one plane."""

    source: str  # "top", "bottom", "span", "bracket" or "shear"
    is_positive: bool
    place: Hashable = None  # the spans that a lateral load stands on, or the height of a bracket


class Way(NamedTuple):
    """How a load bends the member in one plane. Two loads that bend it in the same way cannot relieve each other."""

    effects: frozenset[Effect]
    proportions: Hashable = None  # where the signs alone do not settle that


class Side(NamedTuple):
    loads: Absent
    is_compression: bool | None
    x: Way | None
    y: Way | None


class Pattern(NamedTuple):
    name: str
    terms: Terms
    absent: Absent


class Patterns:
    """The patterns of one member's combinations. `major` is the page's name for the axis that the keys call x."""

    def __init__(self, column: Column, cases: Mapping[str, Given], kinds: LoadCases, major: str) -> None:
        self._column, self._cases, self._kinds, self._major = column, cases, kinds, major
        self._imposed = {case for case in cases if kinds.is_imposed(case)}
        self._sides: dict[tuple[str, bool], list[Side]] = {}

    def of(self, terms: Terms, is_own: bool) -> Iterator[Pattern]:
        """Yield each pattern of a combination but the whole of it. `is_own` says that it is one of the project's."""
        sides = self._imposed_sides(terms)
        if len(sides) < 2:
            return
        steady = [self._of_case(case, factor)[0] for factor, case in terms if factor and case not in self._imposed]
        every = [*sides, *steady]
        axial = {True} if any(side.is_compression for side in every) else set()
        if self._may_lift(terms):
            axial.add(False)
        x, y = ({way for side in every if (way := getattr(side, axis))} for axis in "xy")
        find = _by_way if len(sides) <= _MOST_SIDES else _by_sign_and_case
        for left_out in sorted(set(find(sides, axial, x, y)), key=lambda found: (len(found), sorted(found))):
            gone = [sides[index] for index in sorted(left_out)]
            if gone and self._is_wanted(gone, [side for side in sides if side not in gone], is_own):
                yield self._pattern(terms, [load for side in gone for load in side.loads])

    def _imposed_sides(self, terms: Terms) -> list[Side]:
        """Loads that are only axial differ in size alone, so those of one sign are one side, whatever their cases."""
        sides = [
            side for factor, case in terms if factor and case in self._imposed for side in self._of_case(case, factor)
        ]
        found = [side for side in sides if side.x or side.y]
        for sense in (True, False):
            if loads := [load for side in sides if side[1:] == (sense, None, None) for load in side.loads]:
                found.append(Side(tuple(loads), sense, None, None))
        return found

    def _of_case(self, case: str, factor: float) -> list[Side]:
        """Return the sides of an imposed case, or the whole of any other."""
        if (key := (case, factor > 0)) not in self._sides:
            given, sign = self._cases[case], 1.0 if factor > 0 else -1.0
            alike: dict[tuple[bool | None, Way | None, Way | None], list[tuple[str, int]]] = {}
            for index, load in enumerate(given.parts if given.parts and case in self._imposed else [given.whole]):
                P = sign * _axial(load)
                x, y = (self._way(load, axis, sign, (case, index)) for axis in "xy")
                alike.setdefault((P > 0 if P else None, x, y), []).append((case, index))
            self._sides[key] = [Side(tuple(loads), *ways) for ways, loads in alike.items()]
        return self._sides[key]

    def _way(self, load: Combination, axis: str, sign: float, identity: Hashable) -> Way | None:
        (bottom, top), V = load.no_sway.end_moments(axis), load.forces.shear(ACROSS[axis])
        bottom_lt, top_lt = load.sway.end_moments(axis)
        values: list[tuple[str, float, Hashable]] = [("bottom", bottom_lt, None), ("top", top_lt, None)]
        for _, part in load.applied:
            if part.axis != axis:
                continue
            if part.kind != "M_e":
                values.append(("span", part.value, self._spans(part)))
            elif part.height < self._column.length:
                values.append(("bracket", part.value, part.height))
            else:
                top = top + part.value if abs(top + part.value) > 1e-12 * abs(top) else 0.0
        values += [("bottom", bottom, None), ("top", top, None), ("shear", V, None)]
        effects = frozenset(Effect(source, sign * value > 0, place) for source, value, place in values if value)
        bending = [effect for effect in effects if effect.source != "shear"]
        if len(bending) < 2:
            return Way(effects) if effects else None
        if sorted(effect.source for effect in bending) != ["bottom", "top"]:
            return Way(effects, identity)
        if bending[0].is_positive == bending[1].is_positive:
            return Way(effects)
        # In double curvature, two loads add to each other if the greater moment of each is at the same end.
        return Way(effects, abs(bottom + bottom_lt) > abs(top + top_lt))

    def _spans(self, load: Applied) -> range:
        """Return the spans that a lateral load stands on, counted from the base. An overhang is one of them."""
        column = self._column
        holds = column.plane(load.axis).holds if isinstance(column, DesignColumn) else ()
        between = [hold.height for hold in holds[1:-1]]
        first = bisect_right(between, load.height)
        if load.kind == "H":
            return range(first, first + 1)
        return range(first, bisect_left(between, load.top or column.length) + 1)

    def _may_lift(self, terms: Terms) -> bool:
        """Return whether compression can be a relief: on a base, in the chords of a built-up member, or in tension."""
        if self._column.has_base or self._column.section.built_up:
            return True
        least = 0.0
        for factor, case in terms:
            given = self._cases[case]
            if factor * given.whole.sway.P < 0:
                return True  # its pull grows with the sway, which is not known here
            at_top = [factor * load.forces.P for load in (given.whole, given.least) if load]
            if case in self._imposed:
                at_top.append(sum(min(factor * load.forces.P, 0.0) for load in given.parts))
            lower = (factor * load.value for _, load in given.whole.axial_loads(above=False))
            least += min(at_top) + sum(P for P in lower if P < 0)
        return least < 0

    def _is_wanted(self, gone: list[Side], kept: list[Side], is_own: bool) -> bool:
        """A standard's combinations already leave out each whole kind of load.

        The project's own are its choice, so they lose a whole kind only where it opposes another imposed load.
        """
        lost = self._kinds_of(gone) - self._kinds_of(kept)
        if not (lost and is_own):
            return not lost
        return lost <= self._kinds_of(side for side in gone if any(_oppose(side, other) for other in kept))

    def _kinds_of(self, sides: Iterable[Side]) -> set[str]:
        return {self._kinds.kind_of(case) for side in sides for case, _ in side.loads}

    def _pattern(self, terms: Terms, loads: list[tuple[str, int]]) -> Pattern:
        """A case with no load left goes from the terms. The name says what each other case lacks."""
        acting, absent, lacking = [], [], []
        for factor, case in terms:
            indexes = sorted(index for of, index in loads if of == case)
            if len(indexes) < len(self._cases[case].loads):
                acting.append((factor, case))
                absent += [(case, index) for index in indexes]
                lacking += [self._described(case, indexes)] if indexes else []
        name = name_of(tuple(acting)) + (f", without {joined(lacking)}" if lacking else "")
        return Pattern(name, tuple(acting), tuple(absent))

    def _described(self, case: str, indexes: list[int]) -> str:
        """Name some loads of a case by where they stand, or else by their numbers on the page."""
        given = self._cases[case]
        places = [self._place(load) for load in given.parts]
        chosen = dict.fromkeys(places[index] for index in indexes)
        if "" not in chosen and sum(place in chosen for place in places) == len(indexes):
            return f"{case} {joined(chosen)}"
        numbers = [str(index + 1) for index in indexes if given.parts[index].name.isdigit()]
        named = [f"load{'s' if numbers[1:] else ''} {joined(numbers)} of {case}"] if numbers else []
        if above := [given.parts[index] for index in indexes[len(numbers) :]]:
            senses = dict.fromkeys("uplift" if load.forces.P < 0 else "load" for load in above)
            named.append(f"the {joined(senses)} of {case} from above")
        return " and ".join(named)

    def _place(self, load: Combination) -> str:
        P, sides = _axial(load), []
        for _, part in load.applied:
            if part.kind == "M_e":
                sides.append(("+" if part.value * P > 0 else "−") + ("y" if part.axis == "x" else self._major))
        if sides:
            return f"on the {', '.join(reversed(sides))} {'corner' if sides[1:] else 'side'}"
        is_bent = any(load.forces[1:]) or any(part.axis for _, part in load.applied)
        return "" if is_bent else "on the axis"


def _axial(load: Combination) -> float:
    return load.forces.P + sum(part.value for _, part in load.applied if part.kind == "P")


def _oppose(one: Side, other: Side) -> bool:
    return any(None not in pair and pair[0] != pair[1] for pair in zip(one[1:], other[1:], strict=True))


def _against(sides: Sequence[Side], field: str, way: object) -> frozenset[int]:
    """Return the sides that act otherwise than in this way."""
    return frozenset(index for index, side in enumerate(sides) if getattr(side, field) not in (None, way))


def _only_axial(sides: Sequence[Side], indexes: Iterable[int]) -> frozenset[int]:
    return frozenset(index for index in indexes if not (sides[index].x or sides[index].y))


def _by_way(sides: Sequence[Side], axial: set[bool], x: set[Way], y: set[Way]) -> Iterator[frozenset[int]]:
    """For each way in which the member may be loaded most, leave out any of the sides that act otherwise."""
    for sense, way_x, way_y in product(axial or [True], x or [None], y or [None]):
        relieving = _against(sides, "is_compression", sense)
        surely = _only_axial(sides, relieving)
        perhaps = (relieving | _against(sides, "x", way_x) | _against(sides, "y", way_y)) - surely
        for count in range(len(perhaps) + 1):
            yield from map(surely.union, combinations(perhaps, count))


def _by_sign_and_case(sides: Sequence[Side], axial: set[bool], x: set[Way], y: set[Way]) -> Iterator[frozenset[int]]:
    """Leave out the sides that have one sign of an effect, those on alternate spans, each case, and all other cases."""
    opposed = [axis for axis, ways in (("x", x), ("y", y)) if len(ways) > 1]
    by_axis: list[list[frozenset[int]]] = []
    for axis in opposed:
        by_sign: dict[tuple[str, bool], set[int]] = {}
        by_span: dict[int, set[int]] = {}
        for index, side in enumerate(sides):
            for effect in way.effects if (way := getattr(side, axis)) else ():
                by_sign.setdefault(effect[:2], set()).add(index)
                if isinstance(effect.place, range) and len(effect.place) == 1:
                    by_span.setdefault(effect.place[0], set()).add(index)
        by_axis.append([frozenset(), *map(frozenset, by_sign.values())])
        if len(by_span) < 2:
            continue
        for support in range(1, max(by_span) + 1):
            # The spans beside a support are loaded, and every second one beyond them.
            empty = (span for span in by_span if max(span - support, support - 1 - span) % 2)
            yield frozenset(chain(*(by_span[span] for span in empty)))
        for parity in (0, 1):
            yield frozenset(chain(*(found for span, found in by_span.items() if span % 2 == parity)))
    pulled = [_against(sides, "is_compression", sense) for sense in axial]
    yield from pulled
    for left_out in product(*by_axis, [frozenset(), *(_only_axial(sides, each) for each in pulled)]):
        yield frozenset(chain(*left_out))
    relieving = frozenset(chain(*pulled, *(_against(sides, axis, None) for axis in opposed)))
    for case in {case for index in relieving for case, _ in sides[index].loads}:
        of_case = frozenset(index for index in relieving if case in dict(sides[index].loads))
        yield from (of_case, relieving - of_case)
