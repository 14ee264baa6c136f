"""What a force table shows of a column's sway, and what it leaves in doubt.

The two limits on the bending stress from wind or earthquake are calcdoc's own.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from calcdoc.calc.sheet import Doubt
from calcdoc.inputs.column import Column
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.frame import Frame
from calcdoc.inputs.loads.imported import Reading
from calcdoc.sections.section import Section
from calcdoc.units.kinds import MPA

SLIGHT = 3 * MPA
DRAGGED = 30 * MPA  # what a continuous column may take from the drift of a braced frame
AXES = {"x": "major", "y": "minor"}


class LateralMoment(NamedTuple):
    """The greatest end moment from wind or earthquake."""

    likely: float  # with any that reverses among combinations of unknown loads
    seen: float


@dataclass(eq=False)
class TableReading(Reading):
    lateral_moments: dict[str, LateralMoment] = field(default_factory=dict)  # by axis
    doubts: list[Doubt] = field(default_factory=list)


def is_sway_given(column: Column, axis: str) -> bool:
    """Whether the keys say how the column's sway is allowed for. A K for a top that is held only assumes it."""
    if not (isinstance(column, DesignColumn) and column.is_first_order):
        return True
    if column.framing(axis) or column.amplifies_sway(axis):
        return True
    return isinstance(column.restraint(axis), Frame) or column.plane(axis).sways


def section_modulus(section: Section, axis: str) -> float:
    """Where S is not known, as for a built-up member, A r / 2 is near enough to weigh a moment."""
    if f"S_{axis}" in section:
        return section[f"S_{axis}"]
    return section["A_g"] * section[f"r_{axis}"] / 2 if f"r_{axis}" in section else 0.0
