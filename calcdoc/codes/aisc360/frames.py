"""How the stability of a member is found, in each plane of bending (chapter C, Appendix 7)."""

from math import isclose
from typing import NamedTuple

from calcdoc.codes.aisc360.keys.bending import Story
from calcdoc.codes.aisc360.keys.column import Column
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.statics.member import has_loads
from calcdoc.inputs.structure import Plane


class Framing(NamedTuple):
    plane: Plane
    story: Story | None = None  # as given, where it amplifies the forces
    is_lone: bool = False  # a post that is its own story, and is amplified by hand
    bends: bool = False
    takes_notional_load: bool = False
    is_reduced: bool = False  # whether its stiffness is that of the direct analysis method

    @property
    def sways(self) -> bool:
        return self.plane.sways

    @property
    def is_amplified(self) -> bool:
        return self.is_lone or self.story is not None


Frames = dict[str, Framing]


def frames_of(column: Column, loading: Loading | None = None) -> Frames:
    return {axis: _framing(column, axis, loading) for axis in "xy"}


def _framing(column: Column, axis: str, loading: Loading | None) -> Framing:
    plane, given = column.plane(axis), loading.pieces if loading else []
    loaded = bool(loading and loading.needs_statics) and any(has_loads(each, axis) for each in given)
    bends = loaded or any(any(each.forces.end_moments(axis)) or any(each.sway.end_moments(axis)) for each in given)
    if plane.is_solved:
        lower = (load for each in given for _, load in each.axial_loads(above=False))
        leans = any(each.forces.P for each in given) or any(load.height > plane.levels[-1] for load in lower)
        takes_notional_load = plane.sways and bool(given) and (leans or bool(column.leaning_load))
        return Framing(plane, None, False, bends, takes_notional_load, is_reduced=True)

    if column.is_first_order:
        story, is_reduced = column.story(axis), column.analysis == "direct"
        # Under axial load alone, a column that only has a K for sway is the textbook's, whose K is the whole answer.
        is_analyzed = bends or is_reduced or bool(column.leaning_load) or plane.source.startswith("frame")
    else:
        # The given forces have their sway effect already. Without a K for sway, they come from the direct method.
        story, is_analyzed, K = None, loaded, column.restraint(axis)
        is_reduced = plane.sways and (not plane.K_allows_sway or (isinstance(K, float) and K <= 1))
    is_lone = bool(given) and is_analyzed and plane.sway == "alone" and _is_one_solid_length(column, axis)
    takes_notional_load = is_lone or bool(given and story and plane.sways)
    return Framing(plane, story, is_lone, bends, takes_notional_load, is_reduced)


def _is_one_solid_length(column: Column, axis: str) -> bool:
    return isclose(column.unbraced_length(axis), column.length, rel_tol=1e-3) and has_stiffness(column, axis)


def has_stiffness(column: Column, axis: str) -> bool:
    """Return whether E I is known for this axis. The x and y of a single angle are not principal axes."""
    return f"I_{axis}" in column.section and column.section.shape != "angle"
