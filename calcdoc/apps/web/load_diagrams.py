"""A member's loads, drawn case by case beside the form in which they are typed."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from calcdoc.calc.record.drawing import Point
from calcdoc.codes.design_code import DesignCode
from calcdoc.figures.load_case import AxialForce, Plane, load_case_figure
from calcdoc.figures.statics import Loads
from calcdoc.inputs.carried import Carried, OwnWeight
from calcdoc.inputs.column import Column
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.loads.actions import Actions, EndActions, FromArea, FromWall
from calcdoc.inputs.loads.combinations import ACROSS
from calcdoc.inputs.restraint import EndCondition
from calcdoc.render import svg
from calcdoc.units.display import quantity_text, text_in, trade_unit
from calcdoc.units.kinds import FLOOR_AREA, MM, MOMENT, PRESSURE, SPAN, Kind, System

MOST_DRAWN = 12  # a model may have hundreds of combinations
_AXES = {"x": "Major axis", "y": "Minor axis"}


def load_diagrams(column: Column, code: DesignCode, units: System, is_reduced: bool = False) -> dict[str, Any]:
    """`is_reduced` says that the project reduces live loads, which are drawn whole."""
    kinds = code.load_cases

    def title_of(case: str) -> str:
        is_whole = is_reduced and kinds.kind_of(case) in (kinds.floor_live, kinds.roof_live)
        return f"{case}, {kinds.word_for(case)}" + ", unreduced" * is_whole

    cases = [(case, title_of(case), each) for case, each in column.case_loads.items()]
    cases += [("", name, (load,)) for name, load in column.named_factored]
    drawn = [
        {
            "case": case,
            "title": title,
            "svg": svg.render(load_case_figure(column.length, planes(column, loads, units), units, title)),
        }
        for case, title, loads in cases[:MOST_DRAWN] or [("", "No loads yet", ())]
    ]
    return {"cases": drawn, "more": max(len(cases) - MOST_DRAWN, 0)}


def planes(column: Column, loads: Sequence[Actions], units: System) -> list[Plane]:
    """The plane of the major axis, and that of the minor one if anything acts in it. Each has every axial force.

    Both are drawn where each has supports of its own.
    """
    major, minor = (_plane(column, loads, axis, units) for axis in "xy")
    if isinstance(column, DesignColumn) and column.supports_x != column.supports_y:
        return [major, minor]
    if not _bends(minor):
        return [major]
    return [major, minor] if _bends(major) else [minor]


def _bends(plane: Plane) -> bool:
    loads = plane.loads
    is_eccentric = any(each.eccentricity for each in plane.axial)
    return bool(any(loads.line) or loads.parts or loads.forces or loads.couples or is_eccentric or plane.shear)


def _plane(column: Column, loads: Sequence[Actions], axis: str, units: System) -> Plane:
    L, along = column.length, ACROSS[axis]
    ends: list[EndActions] = [
        *loads,
        *(each for load in loads if isinstance(each := getattr(load, "sway", None), EndActions)),
    ]

    def height(load: EndActions) -> float:
        at: float | None = getattr(load, "at", None)
        return L if at is None or at > L - MM else at

    axial: dict[Point, float] = defaultdict(float)
    for load in ends:
        P = load.axial_force(column.tributary_area) if isinstance(load, Actions) else load.P
        axial[getattr(load, f"e{along}", 0.0), height(load)] += P
    bottom, top = (sum(getattr(load, f"M{axis}")[end] for load in ends) for end in (0, 1))
    lines = _line_loads(loads, along, L)
    supports, between = _supports(column, axis)
    drawn = Loads(
        supports,
        lines.pop((0.0, L), (0.0, 0.0)),
        _by_height((getattr(load, f"H{along}"), height(load)) for load in loads),
        _by_height([(-bottom, 0.0), (top, L)]),  # moments of one sign turn the two ends opposite ways
        *_braces(column, axis),
        parts=[(*w, *extent) for extent, w in lines.items() if any(w)],
        between=between,
    )
    torque = sum(load.T for load in loads)
    walls = [each.wall for load in loads if isinstance(each := getattr(load, f"w{along}"), FromWall)]
    faces = [each.face for load in loads if isinstance(each := getattr(load, f"H{along}"), FromArea)]
    remarks = {
        **{_product(wall.pressure, wall.width, SPAN, units): True for wall in walls},
        **{_product(face.pressure, face.area, FLOOR_AREA, units): True for face in faces},
        f"Torque {quantity_text(abs(torque), MOMENT, units)}": torque,
        "with the load from above": any(isinstance(load, Carried) for load in loads),
        "plus its own weight": any(isinstance(load, OwnWeight) for load in loads),
    }
    return Plane(
        _AXES[axis],
        drawn,
        [AxialForce(P, *place) for place, P in axial.items() if P],
        sum(getattr(load, f"V{along}") for load in ends),
        [words for words, holds in remarks.items() if holds],
    )


def _product(pressure: float, size: float, kind: Kind, units: System) -> str:
    return f"{text_in(pressure, trade_unit(PRESSURE, units))} × {quantity_text(size, kind, units)}"


def _line_loads(loads: Sequence[Actions], along: str, L: float) -> dict[Point, Point]:
    """Return the two ordinates of the load between each pair of heights."""
    sums: dict[Point, Point] = {}
    for load in loads:
        extent = load.from_ or 0.0, L if load.to is None or abs(load.to - L) < MM else load.to
        (w_a, w_b), (sum_a, sum_b) = getattr(load, f"w{along}"), sums.get(extent, (0.0, 0.0))
        sums[extent] = sum_a + w_a, sum_b + w_b
    return {(start, end): w for (start, end), w in sums.items() if start < end <= L}  # the check refuses any other


def _by_height(loads: Iterable[Point]) -> list[Point]:
    sums: dict[float, float] = defaultdict(float)
    for value, height in loads:
        sums[height] += value
    return [(value, height) for height, value in sums.items() if value]


def _supports(column: Column, axis: str) -> tuple[str, list[tuple[str, float]]]:
    """Return the names of the two ends, and the kind and the height of each support between them."""
    if isinstance(column, DesignColumn):
        L, kinds = column.length, {hold.height: hold.kind for hold in column.plane(axis).holds}
        between = [(kind, height) for height, kind in kinds.items() if 0 < height < L]
        return f"{kinds.get(0, 'unknown')}-{kinds.get(L, 'free')}", between
    if isinstance(restraint := column.restraint(axis), EndCondition):
        return restraint, []
    return EndCondition.PINNED_PINNED if restraint in (None, 1) else "unknown-unknown", []


def _braces(column: Column, axis: str) -> tuple[Sequence[float], Sequence[float]]:
    is_drawn = axis == "x" and "braces" in column.model_fields_set  # those that supports imply are drawn as supports
    braces = column.braces if isinstance(column, DesignColumn) and is_drawn else None
    return (braces.of_flange("outer") or (), braces.of_flange("inner") or ()) if braces else ((), ())
