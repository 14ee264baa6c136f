"""Further keys of a [[column]] table, for a design code that checks bending, tension, built-up members and bases."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise
from math import inf
from typing import Annotated, Any, Self

from pydantic import Field, PrivateAttr, StrictBool, ValidationInfo, field_validator

from calcdoc.inputs.base_plate import BasePlate
from calcdoc.inputs.basis import ListedCombinations
from calcdoc.inputs.bending import Analysis, Braces, EquivalentMomentFactor, Framing, NetSection, TypedDeflectionLimit
from calcdoc.inputs.built_up import Battens, Connectors, Lacing, built_up_conflicts
from calcdoc.inputs.column import Column
from calcdoc.inputs.fields import ONE_OR_MORE, TensileStrength, UnbracedLength
from calcdoc.inputs.frame import Frame
from calcdoc.inputs.loads.actions import Actions
from calcdoc.inputs.restraint import THEORETICAL_K, EndCondition
from calcdoc.inputs.structure import MAX_SUPPORTS, Hold, Plane, Support, Sway, held_ends, holds_of, on_supports
from calcdoc.inputs.table import Fault, blank, incomplete, not_both
from calcdoc.inputs.text import Name

_FIXED_ENDS, _CANTILEVER = 0.65, 2.1  # the least and the greatest K that a design code gives to named ends
_SWAYING = (EndCondition.FIXED_FREE, EndCondition.FIXED_GUIDED, EndCondition.PINNED_GUIDED)
Supports = Annotated[tuple[Support, ...], ONE_OR_MORE]


class DesignColumn(Column):
    shorthands = ("K", "Cm", "frame_", "supports_")
    _taken: Mapping[str, EndCondition] = PrivateAttr({})

    above: Name | None = Field(None, description="The id of the column whose axial loads this one carries down.")
    self_weight: StrictBool = Field(False, description="Whether to add its weight to the dead load; true in a stack.")
    Fu: TensileStrength | None = Field(None, description="Tensile strength.")
    Lb: UnbracedLength | None = Field(None, description="Unbraced length for lateral-torsional buckling; may be zero.")
    connectors: Connectors | None = Field(None, description="The stitches of a built-up member.")
    lacing: Lacing | None = Field(None, description="The lacing and tie plates of a built-up member.")
    battens: Battens | None = Field(None, description="The battens of a built-up member.")
    braces: Braces | None = Field(None, description="The heights of the braces, for both flanges or for each.")
    frame: Framing | None = Field(None, description="Stands for frame_x and frame_y, where they are not given.")
    frame_x: Framing | None = Field(None, description="What holds the top against sway, in major-axis bending.")
    frame_y: Framing | None = Field(None, description="What holds the top against sway, in minor-axis bending.")
    supports: Supports | None = Field(None, description="The points at which it is held, for bending about both axes.")
    supports_x: Supports | None = Field(None, description="Its supports for major-axis bending, in place of supports.")
    supports_y: Supports | None = Field(None, description="Its supports for minor-axis bending, in place of supports.")
    analysis: Analysis = Field("first-order", description="The analysis that gave the moments.")
    deflection_limit: TypedDeflectionLimit | None = Field(
        None,
        description="The greatest deflection under service loads, as a share of the length or as a length.",
        examples=["L/240"],
    )
    service_combinations: ListedCombinations | None = Field(
        None, description='The combinations for deflection, like ["D + 0.42W"]; by default those of the standard.'
    )
    Cm: EquivalentMomentFactor | None = Field(None, description="Stands for Cmx and Cmy, where they are not given.")
    Cmx: EquivalentMomentFactor | None = Field(None, description="Equivalent uniform moment factor, major axis.")
    Cmy: EquivalentMomentFactor | None = Field(None, description="Equivalent uniform moment factor, minor axis.")
    net_section: NetSection | None = Field(None, description="The net section, for rupture in tension.")
    base_plate: BasePlate | None = Field(None, description="The plate under the column.")

    @classmethod
    def conflicts(cls, typed: Mapping[str, Any]) -> Iterator[Fault]:
        yield from super().conflicts(typed)
        yield from built_up_conflicts(typed)
        yield from not_both(typed, "Lb", "braces", "the braces give the unbraced lengths")
        for key in ("above", "self_weight") if typed.get("factored") else ():
            if typed.get(key):
                mend = "give this column's loads by case, or put that load in the factored ones and write"
                yield (key,), f"adds to load cases, and factored loads are already combined; {mend} {key} = false"
        for key in ("supports", "supports_x", "supports_y"):
            if isinstance(typed.get(key), list) and not 0 < len(typed[key]) <= MAX_SUPPORTS:
                yield (key,), f"should list 1 to {MAX_SUPPORTS} supports; write each like {Support.example}"
        if "service_combinations" in typed and "deflection_limit" not in typed:
            yield ("service_combinations",), incomplete('serve only for deflection; add deflection_limit = "L/240"')

    def model_post_init(self, context: object, /) -> None:
        super().model_post_init(context)
        for axis in "xy":
            if self.framing(axis) == "cantilever":
                self._fill(f"K{axis}", EndCondition.FIXED_FREE)
        if self.braces and self.braces.full:
            self._fill("Ly", max(top - bottom for bottom, top in pairwise(self.levels("y"))))
        for axis in "xy" if self.supports_x or self.supports_y else ():
            if self.plane(axis).is_solved:
                self._fill(f"L{axis}", max(top - bottom for bottom, top in pairwise(self.levels(axis))))
        if self.floors and self.Lb is None:
            braces = self.braces or blank(Braces)
            object.__setattr__(self, "braces", braces.model_copy(update={"both": (*braces.both, *self.floors)}))

    def levels(self, axis: str) -> list[float]:
        """Return the heights of its ends, and of the supports and braces that hold it in place about this axis."""
        supports = self.supports_x if axis == "x" else self.supports_y
        held = on_supports(supports, self.length, "").levels if supports else []
        braced = self.braces.full if self.braces and axis == "y" else ()
        return sorted({0.0, *held, *(min(height, self.length) for height in braced), self.length})

    @property
    def floors(self) -> list[float]:
        """The heights between its ends at which supports hold it in both planes, and so against twist."""
        if not (self.supports_x and self.supports_y):
            return []
        return [z for z in self.plane("x").levels if 0 < z < self.length and z in self.plane("y").levels]

    @field_validator("Fu")
    @classmethod
    def _not_below_yield(cls, Fu: float | None, info: ValidationInfo) -> float | None:
        if Fu and Fu < (info.data.get("Fy") or 0):
            raise ValueError("is below Fy; check both values")
        return Fu

    @property
    def lengths_between_braces(self) -> list[float]:
        """The lengths between the ends and the braces that hold both flanges, from the bottom up."""
        heights = (min(each, self.length) for each in self.braces.full) if self.braces else ()
        return [top - bottom for bottom, top in pairwise([0.0, *heights, self.length])]

    @property
    def longest_between_braces(self) -> float:
        return max(self.lengths_between_braces)

    @property
    def relies_on_one_flange(self) -> bool:
        """Whether Ly or Ky counts on braces of only one flange of an open section, which may twist about them."""
        if not self.braces or self.section.shape in ("box", "round", "welded box"):
            return False
        holds_one = self.braces.of_flange("outer") != self.braces.of_flange("inner")
        # A factor that fixed ends cannot give is another way to type a shorter length.
        K = min(self.Ky / _FIXED_ENDS, 1) if isinstance(self.Ky, float) else 1
        return holds_one and K * self.unbraced_length("y") < self.longest_between_braces * (1 - 1e-3)

    def framing(self, axis: str) -> str | None:
        return self.frame_x if axis == "x" else self.frame_y

    def plane(self, axis: str) -> Plane:
        """Return what holds the member in bending about this axis. Nothing else reads the keys for that."""
        if supports := self.supports_x if axis == "x" else self.supports_y:
            return on_supports(supports, self.length, self._typed_as("supports_", axis))
        K, frame = self.restraint(axis), self.framing(axis)
        source = self._typed_as("frame_", axis) if frame else "" if K in (None, 1) else self._typed_as("K", axis)
        if frame == "cantilever" or isinstance(K, EndCondition):
            ends = K if isinstance(K, EndCondition) and frame != "cantilever" else EndCondition.FIXED_FREE
            return self._named_plane(axis, ends, source)
        K_allows_sway = K.sway if isinstance(K, Frame) else frame != "braced" and (K or 1) > 1
        in_story = frame == "moment" or (not frame and self.sways_with_story(axis, isinstance(K, Frame)))
        if in_story or K_allows_sway:
            return self._swaying_plane(axis, in_story, K_allows_sway, source or f"story_{axis}")
        if isinstance(K, Frame):
            base, top = K.turns
        elif K == _FIXED_ENDS and self.unbraced_length(axis) == self.length:
            base = top = inf
        else:
            base = top = None if (K or 1) < 1 else 0.0
        ways = held_ends(base, top)
        if len(ways) > 1:
            ways = self._ends_to_try(axis, ways)
        return Plane((Hold(0.0, True, base), Hold(self.length, True, top)), "held", source, ways)

    def _named_plane(self, axis: str, ends: EndCondition, source: str) -> Plane:
        frame, is_free = self.framing(axis), ends == EndCondition.FIXED_FREE
        sway: Sway = "held"
        if ends.sways:
            # End moments on a guided column come from the analysis of a frame, whose other columns sway with it.
            in_frame = not is_free and (frame == "moment" or self._has_end_moments(axis, self.every_load))
            sway = "story" if in_frame or self.needs_sway_apart(axis) else "alone"
        elif frame == "moment" or (not frame and self.sways_with_story(axis, ends == EndCondition.PINNED_PINNED)):
            sway = "story"
        K = self.restraint(axis)
        K_allows_sway = K.sway if isinstance(K, Frame) else ends.sways
        return Plane(holds_of(ends, self.length), sway, source, (ends,), K_allows_sway, is_free)

    def _swaying_plane(self, axis: str, in_story: bool, K_allows_sway: bool, source: str) -> Plane:
        """The frame's analysis gives its end moments, so loads along it are taken on a simple span."""
        K, ways = self.restraint(axis), (EndCondition.PINNED_PINNED,)
        base, top = K.turns if isinstance(K, Frame) else (None, None)
        holds = Hold(0.0, True, base), Hold(self.length, False, top or None)
        may_be_free = isinstance(K, float) and K >= THEORETICAL_K[EndCondition.FIXED_FREE] and not self.framing(axis)
        if in_story or not isinstance(K, float):
            return Plane(holds, "story", source, ways, K_allows_sway, may_be_free)
        loads = self.every_load
        if (
            K <= _CANTILEVER
            and any(load.bends_along(axis) for load in loads)
            and not self._has_end_moments(axis, loads)
        ):
            return Plane(holds, "alone", source, self._ends_to_try(axis, _SWAYING), K_allows_sway, may_be_free)
        return Plane(holds, "unknown", source, ways, K_allows_sway, may_be_free)

    def _ends_to_try(self, axis: str, ways: tuple[EndCondition, ...]) -> tuple[EndCondition, ...]:
        """Ends that are not known matter only to a load on the member whose end moments are not given with it."""
        cases = (*self.case_loads.values(), *((load,) for load in self.factored))
        loaded = (loads for loads in cases if any(load.bends_along(axis) for load in loads))
        if all(self._has_end_moments(axis, loads) for loads in loaded):
            return ways[:1]
        return (self._taken[axis],) if axis in self._taken else ways

    @staticmethod
    def _has_end_moments(axis: str, loads: Iterable[Actions]) -> bool:
        return any(any(pair) for load in loads for pair in load.moments(axis))

    def _typed_as(self, shorthand: str, axis: str) -> str:
        return f"{shorthand}{axis}" if f"{shorthand}{axis}" in self.model_fields_set else shorthand.rstrip("_")

    def sways_with_story(self, axis: str, may_lean: bool) -> bool:
        """Whether a story that is given makes it sway. `may_lean` says that its K claims a top that is held."""
        return False

    def on_ends(self, ends: Mapping[str, EndCondition]) -> Self:
        """Return the same member with these ends, by axis, where several are possible."""
        column = self.model_copy()
        column._taken = ends
        return column

    def unloaded(self) -> Self:
        without = {"base_plate": None, "deflection_limit": None, "above": None, "self_weight": False}
        return super().unloaded().model_copy(update=without)

    @property
    def has_base(self) -> bool:
        return self.base_plate is not None

    @property
    def needs_its_bottom(self) -> bool:
        is_lone = any(self.amplifies_sway(axis) and not self.needs_sway_apart(axis) for axis in "xy")
        has_span_loads = any(load.needs_statics for each in self.case_loads.values() for load in each)
        is_solved = self.supports_x or self.supports_y
        return bool(is_solved or self.has_base or self.braces or self.deflection_limit or is_lone or has_span_loads)

    @property
    def has_unlike_flanges(self) -> bool:
        return self.braces is not None and self.braces.of_flange("outer") != self.braces.of_flange("inner")

    @property
    def may_rely_on_friction(self) -> bool:
        return self.base_plate is not None and self.base_plate.friction != 0

    @property
    def is_first_order(self) -> bool:
        return self.analysis != "second-order"
