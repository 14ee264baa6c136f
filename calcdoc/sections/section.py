"""A cross-section, whichever table or dimensions it came from, and its properties as they reach the page."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from math import isclose
from typing import Literal, NamedTuple

from calcdoc.calc.record.displayed import Displayed
from calcdoc.calc.record.tags import Tag
from calcdoc.calc.sheet import Inputs, Sheet
from calcdoc.calc.step import Step
from calcdoc.sections.properties import CUSTOMARY, PROPERTIES

Shape = Literal[
    "I", "channel", "tee", "angle", "double angle", "box", "round",
    "unequal I", "welded box", "plated I", "cruciform", "solid round", "solid rectangle", "built-up", "general",
]  # fmt: skip
Symmetry = Literal["double", "x", "y", "none", "unknown"]
Role = Literal[
    "rolled flange", "welded flange", "leg", "leg in contact", "stem",
    "web", "tube wall", "box wall", "cover plate", "round wall",
]  # fmt: skip
Arrangement = Literal[
    "angles back to back", "channels back to back", "channels toe to toe", "tees", "I-shapes", "four angles"
]
Axis = Literal["x", "y"]
Rule = Callable[["Properties", str], float]
STEEL_DENSITY = 7850  # kg/m3


class Plate(NamedTuple):
    """An element that can buckle locally."""

    name: str
    number: int  # how many the section has
    role: Role
    ratio: str  # the properties that are its width-to-thickness ratio and its thickness
    thickness: str
    width: str  # the symbol of its width on the page


class BuiltUp(NamedTuple):
    """Like components, joined at intervals."""

    component: "Section"
    count: int  # type: ignore[assignment]
    arrangement: Arrangement
    sheared_axes: tuple[Axis, ...]  # buckling about these shears the connectors
    gap: float  # clear, between components; of four angles, the wider
    planes: int  # of lacing, across each sheared axis
    symbols: Mapping[str, str] = {}  # what the whole calls its component's properties


@dataclass(frozen=True)
class Section(Displayed):
    """Properties are in metres, keyed by their symbols ("A_g", "r_x", "h/t_w").

    Tees, cover-plated shapes and built-up sections may be stiffer about y, so a clause asks for `major_axis`.
    """

    name: str
    family: str  # such as "W", "HSS", "Pipe" or "plate"
    shape: Shape
    properties: Mapping[str, float]
    source: str  # where the properties come from, as the page cites it
    metric_name: str = ""
    mass: float = 0.0  # kg/m, where it is tabulated
    rules: Mapping[str, Rule] = field(default_factory=dict)  # on the page, a rule outranks a tabulated value
    symmetry: Symmetry = "unknown"
    plates: tuple[Plate, ...] | None = None  # None where they are unknown
    built_up: BuiltUp | None = None
    welded: bool = False
    thickest: float = 0.0  # zero where it is unknown
    notes: tuple[str, ...] = ()  # what the properties assume, for the page

    def __getitem__(self, symbol: str) -> float:
        return self.properties[symbol] if symbol in self.properties else self._derived[symbol]

    def __contains__(self, symbol: str) -> bool:
        return symbol in self.properties or symbol in self.rules

    @cached_property
    def major_axis(self) -> Axis | None:
        """The stiffer of x and y, or None if they are alike."""
        # A square tube's tabulated moments of inertia may differ by their rounding.
        about_x, about_y = (self["d"], self["B"]) if self.shape == "box" else (self["I_x"], self["I_y"])
        if isclose(about_x, about_y):
            return None
        return "x" if about_x > about_y else "y"

    @cached_property
    def _derived(self) -> "Properties":
        return Properties(self, Sheet("SI"), Inputs())


class Properties:
    """A section's properties on a sheet. Each is listed or derived when first used, so the page shows no others."""

    def __init__(
        self, section: Section, sheet: Sheet, inputs: Inputs, symbols: Mapping[str, str] | None = None
    ) -> None:
        self.section = section
        self.sheet = sheet
        self._inputs = inputs.under("Section")
        self._symbols = symbols or {}
        self._used: dict[str, float] = {}
        for note in section.notes:
            sheet.note(note)

    def __getitem__(self, symbol: str) -> float:
        if symbol not in self._used:
            if symbol in self.section.rules:
                self._used[symbol] = self.section.rules[symbol](self, symbol)
            else:
                value = self.section.properties[symbol]
                shown, meaning = self.label(symbol)
                tag = Tag.CUSTOMARY if symbol in CUSTOMARY and symbol not in self._symbols else ""
                self._used[symbol] = self._inputs.add(meaning, shown, value, PROPERTIES[symbol][1], tag=tag)
        return self._used[symbol]

    def label(self, symbol: str, title: str = "") -> tuple[str, str]:
        """A property's symbol and meaning on this page."""
        meaning = title or PROPERTIES.get(symbol, ("",))[0]
        if symbol not in self._symbols:
            return symbol, meaning
        # A component may be turned, so its new symbol alone names the axis.
        plain = "Least radius of gyration" if self._symbols[symbol] == "r_i" else meaning.partition(", ")[0]
        return self._symbols[symbol], f"{plain}, one component"

    @cached_property
    def component(self) -> "Properties":
        """Those of one component of a built-up section, on the same sheet."""
        if (built_up := self.section.built_up) is None:
            raise ValueError(f"{self.section.name} is not built up")
        return Properties(built_up.component, self.sheet, self._inputs, built_up.symbols)


def rule(step: Step, *operands: str | int, title: str = "") -> Rule:
    """Derive a property by a step whose arguments are other properties, or counts."""

    def derive(p: Properties, symbol: str) -> float:
        arguments = [p[each] if isinstance(each, str) else p.sheet.constant("", each) for each in operands]
        shown, meaning = p.label(symbol, title)
        return p.sheet.run(step, *arguments, symbol=shown, title=meaning)

    return derive


def same_as(other: str) -> Rule:
    return lambda p, _: p[other]
