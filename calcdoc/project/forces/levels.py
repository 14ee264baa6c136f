"""Whether a table's combinations are factored, for a design that needs that."""

from collections.abc import Collection

from calcdoc.inputs.loads.names import kind_of_word
from calcdoc.project.files.force_source import ForceSource
from calcdoc.project.forces.force_ranges import axial_ranges
from calcdoc.project.forces.makeups import LATERAL, Makeups
from calcdoc.project.forces.reading import Member
from calcdoc.project.forces.selection import as_typed_value, listed

_SAME = 1.005


def unfactored(makeups: Makeups, combinations: Collection[str], source: ForceSource) -> list[str]:
    """Return the service combinations, if no other exceeds them in any member. A `ValueError` refuses the table."""
    service = [name for name in combinations if makeups[name].level == "service" or name in makeups.cases]
    others = [name for name in combinations if name not in service and _may_factor_gravity(makeups, name)]
    has_strength = any(makeups[name].level == "strength" for name in others)
    if has_strength:  # some standards for strength design factor nothing in an earthquake
        service = [name for name in service if not makeups[name].has("E")]
    if not service or any(_size(each, others) > _SAME * _size(each, service) for each in makeups.members):
        return []
    if source.combinations or has_strength or (others and makeups.cases):  # load cases can show what the others lack
        return service
    by_name = all(makeups[name].source == "name" for name in service if name not in makeups.cases)
    raise ValueError(
        f"{source.file} has no combination that exceeds those whose {'names' if by_name else 'forces'} show service "
        f"loads, and the design needs factored ones: {listed(combinations)}. Export those, or name these in leave_out "
        "to have the load cases combined."
        + f" If they are factored, write combinations = {as_typed_value(list(combinations))}"
        * by_name
    )


def _may_factor_gravity(makeups: Makeups, name: str) -> bool:
    factors = makeups[name].factors.items()
    gravity = [factor for case, factor in factors if (makeups.kinds.get(case) or kind_of_word(case)) not in LATERAL]
    return not gravity or max(gravity) > 1


def _size(member: Member, names: Collection[str]) -> float:
    return max((max(-least, most) for least, most in axial_ranges(member, names).values()), default=0.0)
