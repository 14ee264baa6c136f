"""Reports the rod forces for the design of the anchorage and the welds, which are not checked here."""

from collections.abc import Callable, Sequence
from math import hypot
from operator import attrgetter

from calcdoc.calc.record.items import literal
from calcdoc.calc.record.results import Status
from calcdoc.calc.sheet import Sheet
from calcdoc.codes.aisc360.base_forces import BaseForces
from calcdoc.codes.aisc360.base_plate.anchorage_parts import edition_of
from calcdoc.codes.aisc360.base_plate.assembly import Assembly
from calcdoc.codes.aisc360.base_plate.base import Base
from calcdoc.codes.aisc360.base_plate.references import OWN_RULE
from calcdoc.codes.aisc360.base_plate.rod_forces import RodForces
from calcdoc.codes.aisc360.base_plate.solver import BaseSolver
from calcdoc.codes.asce7.cases import LOAD_CASES
from calcdoc.inputs.loads.combinations import Forces
from calcdoc.inputs.loads.makeup import of_terms
from calcdoc.support.advice import advised
from calcdoc.units.display import without_noise
from calcdoc.units.kinds import FORCE

_NOTABLY_MORE = 1.02
_tension: Callable[[RodForces], float] = attrgetter("tension")


def flag_anchorage(assembly: Assembly, forces: BaseForces, found: Sequence[RodForces]) -> None:
    base = assembly.base
    worst, unknown = _largest_forces(found), [each for each in found if each.rods is None]
    lifted = None if unknown or any(map(_tension, found)) else _lifted_at_strength_level(base, forces)
    if worst and lifted and not lifted.tension and _shear(lifted):
        lifted = None  # the rods are already said to take shear
    if not (worst or unknown or lifted):
        return
    sheet, by_others = base.sheet, bool(base.plate.anchorage)
    scope = "Anchorage in the concrete, rod bending in the grout, washers and welds are"
    if base.checks_welds:
        scope = "Anchorage in the concrete is"
    sentences = [f"{scope} {'designed by others' if by_others else 'not checked'}."]
    if worst:
        sentences.append(f"Rod forces ({base.method}): {'; '.join(_described(sheet, each) for each in worst)}.")
    if lifted:
        sentences.append(f"At strength level, which ACI 318 uses, {_finding(base, lifted)}.")
    if unknown:
        sentences.append(f"The rod forces under {unknown[0].combination.name} are not known.")
    reason = " ".join(sentences)
    if not (unknown or by_others):
        keys = f"{'' if base.plate.anchors else 'anchors, '}pedestal and pedestal_depth"
        reason = advised(reason, f'Give {keys} to check it, or else anchorage = "by others".')
    status: Status = "advisory" if by_others and not unknown else "incomplete"
    name = [*worst, *unknown, *filter(None, [lifted])][0].combination.name
    edition = f"20{edition_of(base)[-2:]} ed."
    sheet.flag("anchorage", "Anchorage and welds", status, reason, "ACI 318 Ch. 17", name, place=edition)
    if sheet.prints and _stretched(group := max(found, key=_stretched)) > _NOTABLY_MORE * max(map(_tension, found)):
        T, name = sheet.show(_stretched(group), FORCE), literal(group.combination.name)
        sheet.note(f"With every rod beyond the neutral axis stretched, the group pulls {T} under {name}.", OWN_RULE)


def _lifted_at_strength_level(base: Base, forces: BaseForces) -> RodForces | None:
    """Return the worst need of rods under what only the anchorage is designed for: LRFD under ASD, and overstrength."""
    by_case = (each.terms for each in forces.combinations if each.terms)
    may_differ = any(base.method == "ASD" or of_terms(terms, LOAD_CASES).has("E") for terms in by_case)
    if not (may_differ and (factored := forces.at_strength_level())):
        return None
    combinations = [] if factored is forces else [*factored.combinations]
    if base.plate.seismic_anchorage in (None, "overstrength") and (amplified := factored.with_overstrength()):
        combinations += amplified.combinations
    solved = BaseSolver(base.member, base.plate, base.design).solve(combinations)
    unbalanced = (each for each in solved if each.rods is None or _overturns(base, each.combination.forces))
    pulled = max(filter(_tension, solved), key=_tension, default=None)
    sliding = max(filter(_shear, solved), key=_shear, default=None)
    return pulled or min(unbalanced, key=lambda each: each.combination.forces.P, default=None) or sliding


def _finding(base: Base, forces: RodForces) -> str:
    name = forces.combination.name
    if forces.tension:
        return f"the rods have {_described(base.sheet, forces)}"
    if _overturns(base, forces.combination.forces):
        return f"only rods can hold the plate down under {name}"
    if forces.rods is None:
        may_slide = forces.combination.forces.has_shear and not base.plate.anchors
        return f"the plate {'slides or ' * may_slide}has no equilibrium under {name}"
    return f"friction cannot take the shear of {base.sheet.show(_shear(forces), FORCE)} under {name}"


def _overturns(base: Base, forces: Forces) -> bool:
    """Whether the load is an uplift or acts beyond an edge. Rods must then pull, even if their forces are unknown."""
    return forces.P < 2 * max(abs(forces.Mx_bottom) / base.N, abs(forces.My_bottom) / base.B)


def _stretched(forces: RodForces) -> float:
    return without_noise(sum(forces.stretched))


def _in_one_rod(forces: RodForces) -> float:
    return max((rod.tension for rod in forces.rods or ()), default=0.0)


def _shear(forces: RodForces) -> float:
    return (
        hypot(forces.combination.forces.Vx, forces.combination.forces.Vy) if forces.shear_by in ("rods", "lug") else 0.0
    )


def _largest_forces(found: Sequence[RodForces]) -> list[RodForces]:
    """Return the forces with the most tension in all rods, the most in one rod, and the most shear in the rods."""

    def largest(force: Callable[[RodForces], float]) -> RodForces | None:
        def rank(each: RodForces) -> tuple[float, float]:
            return without_noise(force(each)), without_noise(each.tension)

        return max(filter(force, found), key=rank, default=None)

    return [each for each in dict.fromkeys(map(largest, (_tension, _in_one_rod, _shear))) if each]


def _described(sheet: Sheet, forces: RodForces) -> str:
    T, T_rod, V = (sheet.show(force(forces), FORCE) for force in (_tension, _in_one_rod, _shear))
    tension = f"tension {T} in all and {T_rod} in one rod" if forces.tension else "no tension"
    shear = f"shear {V} {'on the lug' if forces.shear_by == 'lug' else 'in all'}" if _shear(forces) else "no shear"
    return f"{tension}, with {shear}, under {forces.combination.name}"
