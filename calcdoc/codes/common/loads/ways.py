"""Where a member's ends are not known, each combination that bends it is tried on all that it may have."""

from collections.abc import Iterable, Iterator
from itertools import product

from calcdoc.inputs.column import Column
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.loads.combinations import Combination
from calcdoc.inputs.restraint import EndCondition


def has_loads(combination: Combination, axis: str) -> bool:
    """Return whether loads on the member bend it about this axis."""
    return any(
        each.axis == axis and (each.height or each.kind in ("w_bot", "w_top")) for _, each in combination.applied
    )


def on_each_support(
    column: Column, combinations: Iterable[Combination], major: str
) -> Iterator[tuple[Combination, Combination]]:
    """Yield each combination with each of its versions. `major` is the page's name for the axis x."""
    ways = [column.plane(axis).ways if isinstance(column, DesignColumn) else () for axis in "xy"]
    for combination in combinations:
        tried: list[tuple[EndCondition | None, ...]] = [
            ends if len(ends) > 1 and has_loads(combination, axis) else (None,)
            for axis, ends in zip("xy", ways, strict=True)
        ]
        for x, y in product(*tried):
            words = [f"{ends} about {axis}" for ends, axis in ((x, major), (y, "y")) if ends]
            name = ", ".join([combination.name, *words])
            yield combination, combination._replace(name=name, ends=(x, y)) if words else combination
