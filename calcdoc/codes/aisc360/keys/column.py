"""A [[column]] table under AISC 360."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated, Self

from pydantic import Field, StrictBool

from calcdoc.codes.aisc360.keys.base_plate import BasePlate
from calcdoc.codes.aisc360.keys.bending import Actions, GeometricAxis, GradientFactor, LeaningLoad, Story
from calcdoc.codes.aisc360.keys.bracing import BraceRequirements
from calcdoc.codes.aisc360.keys.buckling import BraceOffset, OneLeg, Restraint, WallStress
from calcdoc.codes.aisc360.keys.built_up import Battens, Connectors, Lacing
from calcdoc.codes.asce7.cases import is_horizontal
from calcdoc.inputs.basis import KValues
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.fields import ONE_OR_LIST, ONE_OR_MORE, Measure, MemberLength, Typed, bounded
from calcdoc.inputs.loads import actions
from calcdoc.inputs.loads.actions import Case
from calcdoc.inputs.table import same_as
from calcdoc.units.kinds import AREA, MM


class Column(DesignColumn):
    K: Restraint | None = same_as(DesignColumn, "K")
    Kx: Restraint | None = same_as(DesignColumn, "Kx")
    Ky: Restraint | None = same_as(DesignColumn, "Ky")
    loads: dict[Case, Annotated[Actions | tuple[Actions, ...], ONE_OR_LIST]] = same_as(DesignColumn, "loads")  # type: ignore[assignment]
    factored: Annotated[tuple[Actions, ...], ONE_OR_MORE] = same_as(DesignColumn, "factored")
    connectors: Connectors | None = same_as(DesignColumn, "connectors")
    lacing: Lacing | None = same_as(DesignColumn, "lacing")
    battens: Battens | None = same_as(DesignColumn, "battens")
    base_plate: BasePlate | None = same_as(DesignColumn, "base_plate")
    Lz: MemberLength | None = Field(None, description="Length between restraints against twist.")
    Kz: Restraint | None = Field(None, description="Effective length factor or end conditions, twist.")
    K_values: KValues | None = Field(None, description="Which K named end conditions give; by default the project's.")
    one_leg: OneLeg | None = Field(None, description="How a single angle is loaded through one leg.")
    brace_offset: BraceOffset | None = Field(None, description="Where an I-shape's braces act, off its shear center.")
    brace_requirements: BraceRequirements | None = Field(
        None, description="Reports the strength and stiffness that point or panel braces need.", examples=["point"]
    )
    wall_stress: WallStress | None = Field(None, description="AISC 360-10: the stress for a tube's effective widths.")
    overstrength: StrictBool = Field(False, description="Whether to add the seismic combinations with overstrength.")
    KLL: Annotated[float, bounded(1, 4)] | None = Field(
        None,
        description="Live load element factor: 4 by default; with cantilever slabs, 3 at an edge and 2 at a corner.",
    )
    Cb: GradientFactor | None = Field(None, description="Moment gradient factor; by default from the moment diagram.")
    geometric_axis: GeometricAxis | None = Field(
        None, description="Bends an equal-leg angle about x or y, with or without restraint at its greatest moment."
    )
    Afn: Annotated[float, Typed(Measure(AREA, MM**2, 10))] | None = Field(
        None, description="Net area of a flange at its holes; by default, one flange has all the holes of net_section."
    )
    story_x: Story | None = Field(None, description="The sway amplifier for major-axis bending, or the story's data.")
    story_y: Story | None = Field(None, description="The sway amplifier for minor-axis bending, or the story's data.")
    leaning_load: LeaningLoad | None = Field(
        None, description="The load on other columns that lean on a cantilever: by case, or one combined force."
    )

    def model_post_init(self, context: object, /) -> None:
        super().model_post_init(context)
        if self.braces and self.braces.full:
            self._fill("Lz", self.longest_between_braces)
        elif self.floors:
            self._fill("Lz", max(top - bottom for bottom, top in pairwise([0.0, *self.floors, self.length])))

    def story(self, axis: str) -> Story | None:
        return self.story_x if axis == "x" else self.story_y

    def amplifies_sway(self, axis: str) -> bool:
        plane = self.plane(axis)
        is_lone = plane.sway == "alone" and (plane.has_free_top or bool(self.loads or self.factored))
        return self.is_first_order and (is_lone or self.story(axis) is not None)

    def sways_with_story(self, axis: str, may_lean: bool) -> bool:
        if not (story := self.story(axis)) or story.moment_frames == 0:
            return False
        if not may_lean:
            return True
        # End moments from sway give the column a shear, so it resists that sway, whatever its K claims.
        loads = [(load, self.case_sways(case, axis)) for case, typed in self.case_loads.items() for load in typed]
        loads += [(load, False) for load in self.factored]
        return any(_has_sway_shear(load, axis, sways) for load, sways in loads)

    def case_sways(self, case: str, axis: str) -> bool:
        """Whether a case sways the frame: it is of a horizontal kind, or it has a lateral or a bracket load."""
        brackets = (load.bends_along(axis) and load.is_below_top(self.length) for load in self.case_loads[case])
        return self.case_pushes(case, axis) or any(brackets)

    def case_pushes(self, case: str, axis: str) -> bool:
        """Whether a case has a horizontal force. Gravity load may sway a frame, but gives its story no shear."""
        return is_horizontal(case) or any(load.pushes(axis) for load in self.case_loads[case])

    def needs_sway_apart(self, axis: str) -> bool:
        return self.is_first_order and self.story(axis) is not None

    def unloaded(self) -> Self:
        return super().unloaded().model_copy(update={"overstrength": False, "brace_requirements": None})

    def uses_case(self, case: str) -> bool:
        leans = isinstance(self.leaning_load, dict) and case in self.leaning_load
        return leans or any(case in each.loads for each in (self, self.story_x, self.story_y) if each)

    def with_case(self, case: str, loads: Sequence[actions.Actions], factor: float) -> Self:
        """The story's load of that case, and the leaning load, grow with the column's."""
        grown: dict[str, object] = {
            f"story_{axis}": story.model_copy(update={"loads": {**story.loads, case: factor * story.loads[case]}})
            for axis in "xy"
            if (story := self.story(axis)) and case in story.loads
        }
        if isinstance(leaning := self.leaning_load, dict) and case in leaning:
            grown["leaning_load"] = {**leaning, case: factor * leaning[case]}
        return super().with_case(case, loads, factor).model_copy(update=grown)


def _has_sway_shear(load: actions.Actions, axis: str, by_default: bool) -> bool:
    sway = getattr(load, "sway", None)
    if not (by_default if sway is None else sway):
        return False
    bottom, top = load.moments(axis)[-1]
    return bottom != top
