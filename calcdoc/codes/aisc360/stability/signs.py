"""The signs of moment, for sections whose strength depends on them.

A positive moment compresses the +y or the +x side. One that is given as one value, or comes from a force table, does
not say which side it compresses. Each combination is therefore tried again with those moments reversed.
"""

from collections.abc import Iterator
from typing import TypeVar

from calcdoc.codes.aisc360.keys.column import Column
from calcdoc.codes.aisc360.sway import split
from calcdoc.codes.common.loads.given import Given
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.inputs.loads.actions import EndActions, OneValue
from calcdoc.inputs.loads.combinations import Combination, Forces
from calcdoc.sections.section import Section

Load = TypeVar("Load", bound=EndActions)
_SIDED = {"tee": "x", "double angle": "x", "unequal I": "x", "angle": "xywz"}
_MOMENTS = ("Mx_bottom", "Mx_top", "My_bottom", "My_top")


def has_sides(section: Section, axis: str) -> bool:
    """Return whether the sign of a moment about this axis changes the section's strength."""
    return axis in _SIDED.get(section.shape, "")


def reversals(section: Section) -> tuple[str, ...]:
    """Return each set of axes about which moments without a sign are to be reversed together."""
    return tuple(axes for axes in ("x", "y", "xy") if all(has_sides(section, axis) for axis in axes))


def reversed_loading(column: Column, loading: Loading, axes: str) -> Loading:
    """Return the loads with those moments reversed about these axes, in each combination that this changes."""
    twin = loading.with_given([_reversed_given(column, each, axes) for each in loading.given])
    combined = dict(zip(map(id, loading.given), twin.given, strict=True))

    def changed() -> Iterator[tuple[Combination, Combination]]:
        for each in loading.combinations:
            if each.terms:
                (other,) = twin.sums((("", each.terms, ""),), absent=each.absent)
            else:
                # Loads that differ only in having a sign have the same forces, and the one without it decides.
                others = [combined[id(given)].whole for given in loading.parts_of(each)]
                other = max(others, key=lambda found: _changed_axes(each, found).count(True))
            if _changed_axes(each, other) == ["x" in axes, "y" in axes]:
                name = f"{each.name}, reversed about {' and '.join(axes)}"
                yield each, _with_moments(each, other.no_sway, other.sway)._replace(name=name)

    twin.replace_combinations(changed())
    return twin


def _changed_axes(one: Combination, other: Combination) -> list[bool]:
    return [
        (one.no_sway.end_moments(axis), one.sway.end_moments(axis))
        != (other.no_sway.end_moments(axis), other.sway.end_moments(axis))
        for axis in "xy"
    ]


def _with_moments(combination: Combination, no_sway: Forces, sway: Forces) -> Combination:
    held, swayed = ({name: getattr(each, name) for name in _MOMENTS} for each in (no_sway, sway))
    return combination._replace(
        forces=combination.forces._replace(**{name: held[name] + swayed[name] for name in _MOMENTS}),
        no_sway=combination.no_sway._replace(**held),
        sway=combination.sway._replace(**swayed),
    )


def _reversed_given(column: Column, given: Given, axes: str) -> Given:
    loads = [_reversed_load(each, axes, given.source is not None) for each in given.loads]
    splits = [split(column, each, 0.0, given.case) for each in loads]
    no_sway, sway = (Forces(*map(sum, zip(*each, strict=True))) for each in zip(*splits, strict=True))
    parts = [_with_moments(part, *forces) for part, forces in zip(given.parts, splits, strict=False)]
    least = given.least and _with_moments(given.least, no_sway, sway)
    return given._replace(whole=_with_moments(given.whole, no_sway, sway), least=least, parts=parts)


def _reversed_load(load: Load, axes: str, is_from_table: bool) -> Load:
    moments = {f"M{axis}": getattr(load, f"M{axis}") for axis in axes}
    update: dict[str, object] = {
        key: (0.0 - M[0], 0.0 - M[1]) for key, M in moments.items() if is_from_table or isinstance(M, OneValue)
    }
    if isinstance(sway := getattr(load, "sway", None), EndActions):
        update["sway"] = _reversed_load(sway, axes, is_from_table)
    return load.model_copy(update=update)
