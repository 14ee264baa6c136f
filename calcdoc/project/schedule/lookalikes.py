"""Load headings that look alike. Ex is a seismic case and ex an eccentricity; H is soil, a height or a shear."""

import re
from collections.abc import Collection

from calcdoc.inputs.table import Place
from calcdoc.units import kinds
from calcdoc.units.parse import is_unit, unit_size

_KINDS = {
    **dict.fromkeys(("wx", "wy"), kinds.SPAN_LOAD),
    **dict.fromkeys(("ex", "ey", "at", "from", "to"), kinds.LENGTH),
    "T": kinds.MOMENT,
}
ON_THE_MEMBER = ("wx", "wy", "ex", "ey", "at", "T", "Hx", "Hy")
_FURTHER = re.compile(r"[DLH](?=[\d_])\d*(?:_(.*))?")
_NOT_AXIAL = re.compile(
    r"[vmhfwe][xyz]?|[vm][23]|at|t|shear|moment|torsion|torque|hor|horiz|horizontal|lat|lateral|uplift|tension|ecc",
    re.IGNORECASE,
)
_FORCE_ENDING = re.compile(r"_(H[xy]|Vz)$", re.IGNORECASE)
_NO_CASE = "needs its load case; write it like W.wy, D.ey or L.Hx, or like factored.wy if it is already combined"


def fits(unit: str, kind: kinds.Kind) -> bool:
    try:
        return bool(unit_size(unit, kind))
    except ValueError:
        return False


def is_key_of_load(key: str, typed: str, units: Collection[str]) -> bool:
    """Whether a word that spells this key of a load is meant as it. Its unit tells, or else its exact spelling."""
    if key not in _KINDS:
        return True
    return any(fits(unit, _KINDS[key]) for unit in units) if units else typed == key


def without_case(name: str) -> str:
    """Return what is wrong with a heading that is only a key of a load, or nothing."""
    return _NO_CASE if name.lower() in map(str.lower, ON_THE_MEMBER) else ""


def as_own_case(name: str, key: Place) -> Place:
    """W_Hx is the name of a wind case, although it also spells the point load of case W."""
    if key[0] == "loads" and len(key) == 3 and (ending := _FORCE_ENDING.search(name)):
        case = str(key[1])
        return ("loads", case + ending[0]) if case[0] in "WE" and "_" not in case else key
    return key


def case_warning(heading: str, key: Place) -> str:
    """Return a warning for a case whose name may have been meant as one force of another, or nothing."""
    if key[0] != "loads" or ".P" in heading or not (ending := _FORCE_ENDING.search(str(key[1]))):
        return ""
    force = f"{str(key[1]).removesuffix(ending[0])}.{ending[1]}"
    return f'"{heading}" is read as the axial load of a case {key[1]}. For a lateral force, write {force}.'


def doubt(name: str, key: Place, units: Collection[str]) -> str:
    """Return why this heading cannot be taken for this key, or nothing. The message is written to follow it."""
    if key[0] != "loads":
        return ""
    case = str(key[1])
    if len(key) > 2:
        return ""
    if case[0] == "H" and not name.lower().startswith(("soil", "loads")):
        return (
            "is ambiguous, as it may be a height, a horizontal force or the soil load; "
            f"write Height, a point load with its case like W.Hy, or {case}.P for an axial soil load"
        )
    is_axial = not units or any(
        not is_unit(unit) or fits(unit, kinds.FORCE) or fits(unit, kinds.PRESSURE) for unit in units
    )
    if not is_axial and re.match(r"[we][xy]", name, re.IGNORECASE):
        return _NO_CASE
    if not (further := _FURTHER.fullmatch(case)):
        return ""
    if not is_axial:
        return (
            "names a load case, but its unit is not a force's; write a length as Length, Lx, Ly or Lb, and another "
            f"key of the load like {case}.Mx, or put # before it to leave the column out"
        )
    if further[1] and (is_unit(further[1]) or _NOT_AXIAL.fullmatch(further[1])):
        return (
            f"is ambiguous, as it may not be an axial load; name the force, like {case.partition('_')[0]}.Vy, "
            f"or write {case}.P for a case of its own"
        )
    return ""
