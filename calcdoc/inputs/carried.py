"""The loads that a takedown adds to a column: those of the columns above it, and its own weight. None can be typed."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Self

from pydantic import PrivateAttr

from calcdoc.inputs.column import Column
from calcdoc.inputs.loads.actions import Actions
from calcdoc.inputs.table import blank
from calcdoc.sections.project_catalogue import Family, mass
from calcdoc.sections.section import Section

GRAVITY = 9.80665


class AxialLoad(NamedTuple):
    """One axial load, as it was put on a column and before any reduction."""

    member: str
    case: str
    P: float
    pressure: float = 0.0  # with its area, where it is spread over one
    area: float = 0.0
    tributary_area: float = 0.0  # of its column, where that is known
    use: str | None = None
    reducible: bool = True
    slope: float | None = None
    sway: bool | None = None
    stories_up: int = 0  # from the column that carries it to the one that it was put on
    length: float = 0.0  # of its column, where it is that column's weight


class ColumnsAbove(NamedTuple):
    """What the columns above may hand down besides their axial loads. A design code checks each of these both ways."""

    bent: Column | None = None  # the nearest, with only its loads that may bend its foot, if it has any
    also_on: tuple[str, ...] = ()  # the other columns that the nearest stands on
    has_overstrength: bool = False
    amplified: tuple[Column, ...] = ()  # those whose stories amplify the forces from sway, without their loads


_NO_COLUMNS = ColumnsAbove()


class OwnWeight(Actions):
    """Stands for the member's weight, which follows its section."""


class Carried(Actions):
    """The axial loads of one case that come down from the column above. P is their sum, before any reduction."""

    sway: bool | None = None
    _parts: tuple[AxialLoad, ...] = PrivateAttr(())
    _like_length: float = PrivateAttr(0.0)
    _unsized: str = PrivateAttr("")
    _above: ColumnsAbove = PrivateAttr(_NO_COLUMNS)

    @classmethod
    def from_parts(
        cls,
        parts: Sequence[AxialLoad],
        reversible: bool,
        like_length: float,
        unsized: str,
        above: ColumnsAbove = _NO_COLUMNS,
    ) -> Self:
        keys = {"P": sum(each.P for each in parts), "reversible": reversible, "sway": parts[0].sway}
        load = blank(cls).model_copy(update=keys)
        load._parts, load._like_length, load._unsized, load._above = tuple(parts), like_length, unsized, above
        return load

    @property
    def parts(self) -> tuple[AxialLoad, ...]:
        """From the top down."""
        return self._parts

    @property
    def like_length(self) -> float:
        """The length of the columns above that are being sized with this one. Their weight is not in the parts."""
        return self._like_length

    @property
    def unsized(self) -> str:
        """The id of another column above whose weight is unknown, as its section is yet to be chosen."""
        return self._unsized

    @property
    def above(self) -> ColumnsAbove:
        return self._above

    @property
    def is_from_sway(self) -> bool:
        return bool(self.sway)

    def scaled(self, factor: float) -> Self:
        load = super().scaled(factor)
        load._parts = tuple(each._replace(P=factor * each.P, pressure=factor * each.pressure) for each in self._parts)
        return load


def weight_per_length(section: Section) -> float:
    return GRAVITY * mass(section)


def spread_load(column: Column, case: str, load: Actions) -> AxialLoad | None:
    """Return the part of a load that is a pressure, or None if it has no pressure or no area."""
    area, (_, sway) = load.area or column.tributary_area, load.direct_forces()[0]
    if not (load.pressure and area):
        return None
    spread = (load.pressure * area, load.pressure, area, column.tributary_area or 0.0)
    return AxialLoad(column.id, case, *spread, load.use, load.reducible, load.slope, sway)


def own_loads(column: Column) -> Iterator[AxialLoad]:
    """Yield the axial loads that are put on this column. Its weight is zero while it names a family."""
    for case, loads in column.case_loads.items():
        for load in loads:
            if isinstance(load, OwnWeight):
                w = 0.0 if isinstance(column.section, Family) else weight_per_length(column.section)
                yield AxialLoad(column.id, case, w * column.length, length=column.length)
            elif not isinstance(load, Carried):
                if spread := spread_load(column, case, load):
                    yield spread
                for P, sway in load.direct_forces():
                    if P:
                        yield AxialLoad(column.id, case, P, use=load.use, reducible=load.reducible, sway=sway)


def from_columns_above(column: Column) -> ColumnsAbove:
    return next((load.above for load in column.every_load if isinstance(load, Carried)), _NO_COLUMNS)


def carried_loads(column: Column) -> list[AxialLoad]:
    return [part for load in column.every_load if isinstance(load, Carried) for part in load.parts]
