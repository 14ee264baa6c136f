"""What a model gives for one member: a column's keys, as a project file would hold them."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calcdoc.calc.sheet import Doubt
from calcdoc.inputs.restraint import EndCondition
from calcdoc.inputs.table_reading import AXES
from calcdoc.units.kinds import FOOT, INCH, KSI, MM, MPA, SPAN, STRESS, Kind, System


class Remark(NamedTuple):
    key: str  # it is dropped where the project overrides this key
    text: str
    is_warning: bool = False


class Unsure(NamedTuple):
    """The workbook does not show that the top is held about this axis, so the column is checked both ways."""

    axis: str
    frame: str  # the value of the key `frame` if it is not held
    finding: str
    K: float | EndCondition

    def doubt(self) -> Doubt:
        key, other = f"frame_{self.axis}", dict[str, object]({f"K{self.axis}": self.K})
        # A moment frame cannot be checked without its story, so its K alone stands for it.
        other[key] = "braced" if self.frame == "moment" else self.frame
        advice = f'Write {key} = "braced" if the top is held, or else {key} = "{self.frame}".'
        return Doubt(f"bracing_{self.axis}", f"Sway, {AXES[self.axis]} axis", self.finding, advice, other)


@dataclass
class Given:
    keys: dict[str, Any] = field(default_factory=dict)
    remarks: list[Remark] = field(default_factory=list)
    # By key, why the model does not give it. Under "" is a fault that no key can mend.
    gaps: dict[str, str] = field(default_factory=dict)
    unsure: list[Unsure] = field(default_factory=list)
    stands_for: str = ""  # the name of one of the model's sections, which the project typed

    def add(self, other: "Given") -> None:
        self.keys |= other.keys
        self.remarks += other.remarks
        self.gaps |= other.gaps
        self.unsure += other.unsure


def typed(value: float, kind: Kind, units: System) -> str:
    """Return a length, a power of length or a stress as a user would type it."""
    if kind == STRESS:
        unit, size = ("ksi", KSI) if units == "US" else ("MPa", MPA)
    elif kind == SPAN:
        unit, size = ("ft", FOOT) if units == "US" else ("m", 1.0)
    else:
        unit, size = ("in", INCH) if units == "US" else ("mm", MM)
        unit, size = unit + f"{kind.length:g}".replace("1", ""), size**kind.length
    return f"{value / size:.8g} {unit}"
