"""The forces on the anchorage: at strength level, and with overstrength where ACI 318 asks for it."""

from collections.abc import Sequence
from itertools import zip_longest
from math import hypot
from typing import Literal, NamedTuple

from calcdoc.codes.aci318.anchorage import SLACK, Load, Point
from calcdoc.codes.aci318.seismic import is_seismic
from calcdoc.codes.aisc360.base_forces import BaseForces
from calcdoc.codes.aisc360.base_plate.rod_forces import RodForces
from calcdoc.codes.aisc360.base_plate.solver import BaseSolver
from calcdoc.codes.aisc360.keys.base_plate import BasePlate
from calcdoc.codes.aisc360.member import Member
from calcdoc.codes.asce7.cases import LOAD_CASES
from calcdoc.codes.asce7.standard import MOST_OVERSTRENGTH
from calcdoc.inputs.loads.combinations import Combination, Forces
from calcdoc.inputs.loads.combined import makeup_of
from calcdoc.inputs.loads.makeup import of_terms
from calcdoc.inputs.loads.names import kind_of_word
from calcdoc.support.advice import advised

Role = Literal["tension", "shear", "unsolved"]  # what a combination gives the anchorage

_NO_OVERSTRENGTH = advised(
    "Earthquake gives more than 20% of the force on the anchorage, which must then be designed for overstrength.",
    "Give the overstrength factor with the standard's combinations, or say how the anchorage "
    "meets the rules for earthquake.",
)
_UNKNOWN_EARTHQUAKE = advised(
    "The forces were given already combined, so their seismic part is unknown.",
    'If they include overstrength, write of = "0.9D + Emh" or seismic_anchorage = "amplified forces". Otherwise give '
    'the loads by case, or write seismic_anchorage = "exempt" if the rules for earthquake do not apply.',
)
_MAY_LIFT = advised(
    "The rods have no seismic tension, but may pull with an overstrength that is not known.",
    "Use the standard's combinations with Omega0, or say with seismic_anchorage how the anchorage meets those rules.",
)
_NO_FORCES = Forces()
_NO_RODS = "Under these factored forces the plate needs anchor rods, and it has none."
_NO_EQUILIBRIUM = "The plate has no equilibrium under these factored forces, so the rod forces are unknown. Enlarge it."


class Source(NamedTuple):
    """A combination, with the forces that can print it."""

    forces: BaseForces
    combination: Combination


class Gap(NamedTuple):
    """A combination under which the anchorage cannot be checked."""

    reason: str
    combination: str


class Share(NamedTuple):
    """The tension in all the rods and the shear on the base under one combination, and their seismic parts."""

    combination: str
    T: float
    T_E: float
    V: float
    V_E: float


def _twin_key(combination: Combination) -> tuple[object, ...]:
    """Return what a combination shares with its twins with overstrength: all but the sizes of the seismic effects."""
    kinds = ((factor, case, LOAD_CASES.kind_of(case)) for factor, case in combination.terms)
    return combination.absent, *(
        (factor > 0 if kind == "E" else factor > 1 if kind == "D" else factor, case) for factor, case, kind in kinds
    )


def _shear(forces: Forces) -> float:
    return hypot(forces.Vx, forces.Vy)


def _taut(tensions: Sequence[float]) -> tuple[float, ...]:
    slack = SLACK * max(tensions, default=0.0)
    return tuple([each if each > slack else 0.0 for each in tensions])


class AnchorageLoads:
    """The loads on the anchorage of one design of base. `forces` is at strength level."""

    def __init__(
        self,
        member: Member,
        plate: BasePlate,
        solver: BaseSolver,
        forces: BaseForces,
        solved: Sequence[RodForces],
        only: Sequence[Combination] = (),
    ) -> None:
        """`solved` has the rod forces that are known already, with friction wherever the plate relies on it."""
        self._plate, self._solver, self._forces = plate, solver, forces
        self._option = plate.seismic_anchorage
        self._member = member
        self._solved = {each.combination: each for each in solved if self.has_friction(each.combination)}
        self._sources: dict[Load, tuple[Source, ...]] = {}  # of each load's tensions and shear
        self.unsolved: list[Gap] = []
        self.seismic_gaps: list[Gap] = []
        self.shares: list[Share] = []
        self.roles: dict[Source, Role] = {}  # of the combinations with overstrength that load the anchorage
        for combination in only or forces.combinations:
            source = Source(forces, combination)
            if not self._may_be_seismic(combination):
                self._add(source, source)
            elif combination.terms:
                self._add_seismic(source)
            else:
                self._add_combined(source)

    @property
    def loads(self) -> list[Load]:
        return list(self._sources)

    def sources(self, load: Load) -> tuple[Source, ...]:
        """Return the sources of a load's tensions and shear, with its rods stretched or not."""
        named = (each for each in self._sources if each.name == load.name)
        return self._sources[next(each for each in named if load in (each, each.as_stretched()))]

    @property
    def has_earthquake(self) -> bool:
        return bool(self.shares) or any(load.seismic for load in self._sources)

    def _may_be_seismic(self, combination: Combination) -> bool:
        if self._option == "exempt":
            return False
        has_earthquake = makeup_of(combination, self._member.column.factored, LOAD_CASES).has("E")
        # An option for earthquake is meant for any load that may hold one.
        return self._option is not None if has_earthquake is None else has_earthquake

    def _is_amplified(self, combination: Combination) -> bool:
        """Whether forces that were given already combined include overstrength."""
        makeup, seismic = makeup_of(combination, self._member.column.factored, LOAD_CASES), self._member.basis.seismic
        if self._option == "amplified forces" or makeup.overstrength:
            return True
        if not (seismic and seismic.Omega0 and makeup.source == "typed"):  # elsewhere a factor may scale a spectrum
            return False
        return any(
            abs(factor) >= seismic.Omega0 for case, factor in makeup.factors.items() if kind_of_word(case) == "E"
        )

    def has_friction(self, combination: Combination) -> bool:
        """Whether friction may take the shear. The plate itself leaves it out where it knows of an earthquake."""
        return bool(combination.terms) or not self._may_be_seismic(combination)

    def _solve(self, combination: Combination) -> RodForces:
        if not (solved := self._solved.get(combination)):
            (solved,) = self._solver.solve([combination], self.has_friction(combination))
            self._solved[combination] = solved
        return solved

    def _add_combined(self, source: Source) -> None:
        """Add forces that were typed already combined, and may have a seismic part."""
        combination = source.combination
        is_ductile = self._option == "ductile rods" and not combination.forces.has_shear
        is_met = is_ductile or self._is_amplified(combination)
        if not is_met:  # even slack rods may pull with overstrength
            self.seismic_gaps.append(Gap(_UNKNOWN_EARTHQUAKE, combination.name))
        self._add(source, source, seismic=is_met or self._option is not None)

    def _add_seismic(self, source: Source) -> None:
        """Tension and shear are judged apart, and each takes overstrength if enough of it is from earthquake."""
        combination = source.combination
        T, T_E = self._solve(combination).tension, 0.0
        # The earthquake is credited with all that it adds to each rod, and so with the second-order effects.
        for rest in self._forces.without_earthquake(combination) if T else ():
            pairs = zip_longest(
                *(self._solve(each).rods or () for each in (combination, combination._replace(forces=rest)))
            )
            T_E = max(T_E, sum(max(rod.tension - (without.tension if without else 0), 0) for rod, without in pairs))
        V, V_E = _shear(combination.forces), _seismic_shear(source)
        in_tension, in_shear = is_seismic(T_E, T), is_seismic(V_E, V)
        if T or V:
            self.shares.append(Share(combination.name, T, T_E, V, V_E))
        twins = [source] if self._option == "amplified forces" else with_overstrength(source)
        if twins and not T and self._option != "ductile rods":
            in_tension = True  # whatever tension overstrength brings is all from earthquake
        amplify_tension = in_tension and self._option != "ductile rods"
        if not twins and (amplify_tension or in_shear):
            self.seismic_gaps.append(Gap(_NO_OVERSTRENGTH, combination.name))
        elif not (twins or T or self._option == "ductile rods") and self._may_lift(combination):
            self.seismic_gaps.append(Gap(_MAY_LIFT, combination.name))
        for twin in twins or [source]:
            self._add(twin if amplify_tension else source, twin if in_shear else source, in_tension)
            if twin != source and (role := self._role(twin.combination, amplify_tension, in_shear)):
                self.roles[twin] = role

    def _may_lift(self, combination: Combination) -> bool:
        """Whether overstrength could pull slack rods. Under the standard's combinations it is tried in full instead."""
        basis = self._member.basis
        if not basis.own_combinations:
            return False
        Omega_0 = (basis.seismic and basis.seismic.Omega0) or MOST_OVERSTRENGTH
        return bool(
            self._solve(combination._replace(forces=self._forces.with_earthquake(combination, Omega_0))).tension
        )

    def _role(self, combination: Combination, for_tension: bool, for_shear: bool) -> Role | None:
        if not (for_tension or for_shear):
            return None
        if (solved := self._solve(combination)).rods is None:
            return "unsolved"
        if for_tension and solved.tension:
            return "tension"
        return "shear" if for_shear and combination.forces.has_shear else None

    def _add(self, pulled: Source, sheared: Source, seismic: bool = False) -> None:
        tension, shear = self._solve(pulled.combination), self._solve(sheared.combination)
        name = pulled.combination.name
        if pulled != sheared and sheared.combination.forces.has_shear:
            name += f", with the shear of {sheared.combination.name}"
        if tension.rods is None or shear.rods is None:
            self.unsolved.append(Gap(_NO_EQUILIBRIUM if self._plate.anchors else _NO_RODS, name))
            return
        forces = sheared.combination.forces if shear.shear_by in ("rods", "lug") else _NO_FORCES
        pulls = [rod.tension for rod in tension.rods]
        if not (any(pulls) or forces.has_shear):
            return
        tensions, stretched = _taut(pulls), _taut(tension.stretched)
        V_rod, P = max([rod.shear for rod in shear.rods], default=0.0), pulled.combination.forces.P
        ductile = seismic and self._option == "ductile rods"
        senses = zip_longest(self._either_sense(tensions), self._either_sense(stretched) if stretched else ())
        for each, other in senses:
            load = Load(name, each, abs(forces.Vx), abs(forces.Vy), V_rod, P, seismic, ductile)
            self._sources[load._replace(stretched=other) if other and other != each else load] = pulled, sheared

    def _either_sense(self, tensions: tuple[float, ...]) -> list[tuple[float, ...]]:
        """A moment's sign does not say which edge it lifts, so off the pedestal's center both are tried."""
        found, (along_y, along_x) = [tensions], self._plate.pedestal_offset or (0, 0)
        for offset, mirror in ((along_x, (-1, 1)), (along_y, (1, -1))):
            if offset:
                images = _images(self._solver.positions, mirror)
                found += [tuple(each[rod] for rod in images) for each in found]
        return found


def with_overstrength(source: Source) -> list[Source]:
    """Return a seismic combination with overstrength on its horizontal effect, once for each of its notional loads."""
    amplified, key = source.forces.with_overstrength(), _twin_key(source.combination)
    return [Source(amplified, each) for each in amplified.combinations if _twin_key(each) == key] if amplified else []


def _seismic_shear(source: Source) -> float:
    forces, combination = source
    if not (own := _shear(forces.of_earthquake(combination))):
        return 0.0
    return max(own, _shear(combination.forces) - min(map(_shear, forces.without_earthquake(combination))))


def has_seismic_case(combination: Combination) -> bool:
    """Return whether its earthquake is a load case, which can be amplified."""
    return bool(of_terms(combination.terms, LOAD_CASES).has("E"))


def takes_overstrength(plate: BasePlate) -> bool:
    return plate.checks_anchorage and plate.seismic_anchorage not in ("amplified forces", "exempt")


def amplified_shears(plate: BasePlate, forces: BaseForces) -> list[Source]:
    """Return the combinations with overstrength whose shear the anchorage must resist."""
    if not (takes_overstrength(plate) and (factored := forces.at_strength_level())):
        return []
    sources = (Source(factored, each) for each in factored.combinations if has_seismic_case(each))
    seismic = (each for each in sources if is_seismic(_seismic_shear(each), _shear(each.combination.forces)))
    return [twin for each in seismic for twin in with_overstrength(each) if twin.combination.forces.has_shear]


def _images(positions: tuple[Point, ...], mirror: Point) -> list[int]:
    """Return the index of each rod's mirror image."""
    rods = range(len(positions))
    return [
        min(rods, key=lambda rod: hypot(positions[rod][0] - mirror[0] * x, positions[rod][1] - mirror[1] * y))
        for x, y in positions
    ]
