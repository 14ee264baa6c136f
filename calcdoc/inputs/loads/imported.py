"""Loads from an analysis program's table, with the rows that they came from."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from pydantic import PrivateAttr

from calcdoc.calc.record.items import literal
from calcdoc.inputs.loads.actions import Actions, OneValue
from calcdoc.inputs.loads.combinations import Forces
from calcdoc.inputs.loads.makeup import Makeup
from calcdoc.inputs.table import blank

_MOST_RANGES = 4
_GIVEN = {"P", "Mx", "My", "Vx", "Vy", "name"}  # shared by the loads, which are frozen


@dataclass(eq=False)
class Reading:
    """How one member's rows were read. Notes and statements may hold mathematics; the rest is plain text."""

    place: str
    notes: list[str] = field(default_factory=list)
    statements: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    gap: str = ""  # why the rows do not give the greatest forces
    torsion: float = 0.0  # a bound on that of any combination
    torsion_note: str = ""  # how the bound was found


class Source(NamedTuple):
    reading: Reading
    rows: Sequence[int]
    remark: str = ""
    axial: tuple[float, float] | None = None  # the greatest and least P of a load case, where they differ
    torsion: float = 0.0  # the size of the greatest torque
    makeup: Makeup | None = None  # of a combination, as far as its model, its forces or its name show it

    @property
    def citation(self) -> str:
        ranges: list[list[int]] = []
        for row in sorted(self.rows):
            if ranges and row == ranges[-1][-1] + 1:
                ranges[-1][1:] = [row]
            else:
                ranges.append([row])
        listed = ", ".join("–".join(map(str, each)) for each in ranges)
        if len(ranges) > _MOST_RANGES:
            listed = f"{len(self.rows)} from {ranges[0][0]} to {ranges[-1][-1]}"
        return f"{listed}; {literal(self.remark)}" if self.remark else listed


class Imported(Actions):
    """Its source is no key, so it cannot be typed."""

    _source: Source = PrivateAttr()

    @property
    def needs_statics(self) -> bool:
        return False


def imported(forces: Forces, source: Source, at_ends: Sequence[bool], name: str = "") -> Imported:
    """`at_ends` says, for each axis, whether the moments are those at the ends, or else the greatest in the member."""
    P, Mx_bottom, Mx_top, My_bottom, My_top, Vx, Vy = forces
    Mx = (Mx_bottom, Mx_top) if at_ends[0] else OneValue((Mx_bottom, Mx_top))
    My = (My_bottom, My_top) if at_ends[1] else OneValue((My_bottom, My_top))
    keys = {"P": P, "Mx": Mx, "My": My, "Vx": Vx, "Vy": Vy, "name": name}
    # A table has tens of thousands. This is how pickle makes one, in a fifth of the time that a copy takes.
    load = Imported.__new__(Imported)
    load.__setstate__(
        {
            "__dict__": vars(blank(Imported)) | keys,
            "__pydantic_fields_set__": _GIVEN,
            "__pydantic_extra__": None,
            "__pydantic_private__": {"_source": source},
        }
    )
    return load


def source_of(load: Actions) -> Source | None:
    return private.get("_source") if (private := load.__pydantic_private__) else None


def least_axial(load: Actions) -> float | None:
    """Return an imported load's least axial force, scaled with its case, or None if P does not vary."""
    if not (source := source_of(load)) or not source.axial:
        return None
    most, least = source.axial
    return least * (load.P / most) if most else least
