"""Separation of a load's forces into those without sway and those from the sway of the frame (Appendix 8)."""

from calcdoc.codes.aisc360.keys.bending import Actions
from calcdoc.codes.aisc360.keys.column import Column
from calcdoc.codes.asce7.cases import LOAD_CASES
from calcdoc.inputs.carried import Carried
from calcdoc.inputs.loads import actions
from calcdoc.inputs.loads.actions import EndActions
from calcdoc.inputs.loads.combinations import Forces
from calcdoc.support.errors import Refusal

_WITH_SWAY_KEY = (Actions, Carried)


def split(column: Column, load: actions.Actions, P: float, case: str = "") -> tuple[Forces, Forces]:
    """Return the no-sway and sway forces of a load case, or of a factored load. `P` includes any pressure."""
    typed, sway = load.forces(P), _typed_sway(load)
    if isinstance(sway, EndActions):
        return typed, sway.forces(sway.P)
    x, y = _sways(column, sway, load, case, "x"), _sways(column, sway, load, case, "y")
    if not (x or y):
        return typed, Forces()
    axial = bool(sway) or (bool(case) and LOAD_CASES.kind_of(case) in ("W", "E", "H"))  # from overturning
    return _part(typed, axial=not axial, x=not x, y=not y), _part(typed, axial=axial, x=x, y=y)


def _part(forces: Forces, *, axial: bool, x: bool, y: bool) -> Forces:
    """Keep the axial force, the bending about x and the bending about y as asked. A shear goes with its moment."""
    return Forces(
        P=forces.P if axial else 0.0,
        Mx_bottom=forces.Mx_bottom if x else 0.0,
        Mx_top=forces.Mx_top if x else 0.0,
        Vy=forces.Vy if x else 0.0,
        My_bottom=forces.My_bottom if y else 0.0,
        My_top=forces.My_top if y else 0.0,
        Vx=forces.Vx if y else 0.0,
    )


def bowing_cases(column: Column, axis: str) -> set[str]:
    """Return the cases that sway the frame, and whose moment is given as one value.

    Such a moment is taken as sway, but it may equally come from a load between the ends.
    """
    if column.plane(axis).has_free_top:
        return set()
    cases = column.case_loads.items()
    lateral = ((case, load) for case, loads in cases if column.case_sways(case, axis) for load in loads)
    moments = ((case, getattr(load, f"M{axis}")) for case, load in lateral if _typed_sway(load) is None)
    return {case for case, (bottom, top) in moments if bottom == top != 0}


def _typed_sway(load: actions.Actions) -> bool | EndActions | None:
    """Return the load's `sway` key. Loads from a force table have none."""
    return load.sway if isinstance(load, _WITH_SWAY_KEY) else None


def _sways(column: Column, sway: bool | EndActions | None, load: EndActions, case: str, axis: str) -> bool:
    if sway is not None:
        return bool(sway)
    if not (column.story(axis) and column.is_first_order):
        return False
    if (case and column.case_sways(case, axis)) or column.plane(axis).has_free_top:
        return True
    if not case and any(getattr(load, f"M{axis}")):
        advice = 'sway = true, sway = false, or its sway forces apart, like sway = { Mx = "80 kip-ft" }'
        raise Refusal("factored.sway", f"missing, and story_{axis} amplifies only the forces from sway; add {advice}")
    return False
