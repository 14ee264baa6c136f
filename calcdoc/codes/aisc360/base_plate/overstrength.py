"""The steel that carries forces with overstrength from the column to its anchorage.

ACI 318 rates the rods under those forces. The plate, its washers and its welds must deliver them, at strength level
whatever the project's method.
"""

from collections.abc import Container, Iterator
from copy import copy
from typing import TypeVar

from calcdoc.codes.aisc360.base_forces import BaseForces
from calcdoc.codes.aisc360.base_plate.anchorage_loads import (
    AnchorageLoads,
    Role,
    Source,
    has_seismic_case,
    takes_overstrength,
)
from calcdoc.codes.aisc360.base_plate.assembly import Assembly
from calcdoc.codes.aisc360.base_plate.base_metal import BaseMetal
from calcdoc.codes.aisc360.base_plate.solver import BaseSolver
from calcdoc.codes.aisc360.base_plate.sweep import Outcome, sweep
from calcdoc.codes.aisc360.base_plate.verdicts import TITLES
from calcdoc.codes.aisc360.keys.base_plate import BasePlate
from calcdoc.inputs.loads.combinations import Combination

STATEMENT = (
    "Where the anchorage of a base is designed for overstrength, its plate, washers and welds are checked under the "
    "same combinations, at strength level."
)
_IN_SHEAR = ("base_holes", "base_washer_weld", "base_weld", "base_web")
_CHECKS: dict[Role, tuple[str, ...]] = {
    "tension": ("base_bearing", "base_thickness", "base_washer", *_IN_SHEAR),
    "shear": _IN_SHEAR,
    "unsolved": ("base_bearing",),
}
_Part = TypeVar("_Part")


class Overstrength:
    """The combinations with overstrength that load the anchorage. Which ones do depends on the plate's plan."""

    def __init__(self, plate: BasePlate, forces: BaseForces) -> None:
        self._own = forces
        self._factored = forces.at_strength_level() if plate.anchors and takes_overstrength(plate) else None
        combinations = self._factored.combinations if self._factored else []
        self._seismic = [each for each in combinations if has_seismic_case(each)]
        self._roles: dict[object, dict[Source, Role]] = {}
        self.forces: dict[Combination, BaseForces] = {}  # that can print each combination that has been swept

    def _sources(self, trial: Assembly) -> dict[Source, Role]:
        if not (self._seismic and self._factored and trial.rods and self._factored.with_overstrength()):
            return {}
        base = trial.base
        if (plan := (base.N, base.B, trial.rods.positions)) not in self._roles:
            solver = BaseSolver(base.member, base.plate, base.design)
            self._roles[plan] = AnchorageLoads(base.member, base.plate, solver, self._factored, (), self._seismic).roles
        return self._roles[plan]

    def sweep(self, trial: Assembly, wanted: Container[str] = TITLES) -> Iterator[Outcome]:
        """Check the parts of a trial that each of those combinations loads."""
        if not (sources := self._sources(trial)):
            return
        trial = at_strength_level(trial)
        for (forces, combination), role in sources.items():
            if combination not in self._own.combinations and (ids := [id for id in _CHECKS[role] if id in wanted]):
                self.forces[combination] = forces
                yield from sweep(trial, [combination], ids)


def at_strength_level(assembly: Assembly) -> Assembly:
    """Return the same parts, with the givens that are on the sheet already, and with design strengths."""
    if (base := assembly.base.by_lrfd()) is assembly.base:
        return assembly
    rods = _twin(assembly.rods, base=base)
    steel = _twin(assembly.steel, base=base, rods=rods, method="LRFD")
    paths = _twin(assembly.paths, base=base, rods=rods)
    return assembly._replace(
        base=base,
        walls=BaseMetal(base, paths),
        welds=_twin(assembly.welds, base=base, paths=paths),
        rods=rods,
        steel=steel,
        paths=paths,
        washers=_twin(assembly.washers, base=base, rods=rods, steel=steel),
    )


def _twin(part: _Part, **changes: object) -> _Part:
    """Copy a part without the available strengths that it has worked out, as those are allowable ones."""
    if part is None:
        return part
    twin = copy(part)
    for name in [name for name in vars(twin) if name.lstrip("_").startswith("available")]:
        delattr(twin, name)
    vars(twin).update(changes)
    return twin
