"""The combinations that a set must have, and which of them its factors do not show.

Every load standard takes the dead load alone, then with each other load, then with some live load too, and takes wind
and earthquake with a light dead load. The factors here are the least of the standards that calcdoc knows of.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import combinations
from math import inf
from typing import NamedTuple

from calcdoc.codes.design_code import LoadLevel
from calcdoc.project.forces.fitting import dot, end_forces
from calcdoc.project.forces.force_ranges import axial_ranges
from calcdoc.project.forces.makeups import FOR_SERVICE, LATERAL, SIDEWAYS, Factors, Makeups
from calcdoc.project.forces.names import is_for_service, is_soil
from calcdoc.project.forces.selection import listed
from calcdoc.support.advice import advised

LEADING: dict[LoadLevel, dict[str, float]] = {
    "factored": {"D": 1.2, "L": 1.5, "Lr": 1.5, "R": 1.5, "S": 1.0, "W": 1.0, "E": 1.0},
    "service": {"D": 1.0, "L": 1.0, "Lr": 1.0, "R": 1.0, "S": 0.7, "W": 0.6, "E": 0.7},
}
_ALLOWANCE = 0.95  # for rounding, and for second-order results
_SPECTRUM_SHARE = 0.7  # a response spectrum overturns a building less than the static case to which it is scaled
_ELASTIC = 0.34  # a factor on an earthquake that is no more than this divides an elastic one by R
_SOME_LIVE = 0.25  # the least that any standard keeps beside another load
_SAME = 0.005
_OPPOSED = -0.2  # of the greater, for the part of one wind case that acts against another


class _Level(NamedTuple):
    dead_alone: float
    light_dead: float
    least_live: float  # beside another load
    usual_live: float
    beside_live: float  # what that live load leaves of the principal load's factor
    greatest_companion: float
    greatest: float  # on any load


_LEVELS: dict[LoadLevel, _Level] = {
    "factored": _Level(1.35, 0.9, least_live=0.5, usual_live=1, beside_live=1, greatest_companion=1.2, greatest=1.6),
    "service": _Level(
        1, 0.6, least_live=0.75, usual_live=0.75, beside_live=0.75, greatest_companion=0.75, greatest=1.3
    ),
}
Ranges = Mapping[str, tuple[float, float]]  # the least and the greatest factor on each case


class Need(NamedTuple):
    """A combination that may be missing."""

    case: str  # its principal load, or nothing for the dead load alone
    sign: int
    usual: Factors
    ranges: Ranges  # the usual factors if it is known to be missing, or else those that any standard may give it
    is_essential: bool  # it is known to be missing, and must be made up for even if its forces are not known
    light_dead: float = 0.0  # its factor on the dead load, if that is to resist uplift


class Needs:
    def __init__(
        self, makeups: Makeups, cases: Collection[str], sums: Sequence[Factors], level: LoadLevel, own: Factors
    ) -> None:
        """`sums` are those of the combinations in the set. `own` has the leading factors of the project's standard."""
        self._makeups, self._sums, self._level, self._least = makeups, sums, _LEVELS[level], LEADING[level]
        self._leading = {**LEADING[level], **own, "D": LEADING[level]["D"]}
        self._with_one_load = own.get("D", self._leading["D"])  # on the dead load, beside a principal load alone
        self._kinds = {case: makeups.kinds[case] for case in cases if makeups.kinds[case] != FOR_SERVICE}
        self._dead, self._live = self._of_kind("D"), self._of_kind("L")
        self._weights = self._unnamed_weights()
        weights = self._weights  # one of them may be wind, which no plain sum of gravity loads holds
        fewer = combinations(weights, len(weights) - 1) if len(weights) > 2 else ()
        self._summed = next((list(each) for each in (weights, *fewer) if self._is_summed(each)), [])
        self._remarks: dict[str, None] = {}
        self.unmet = list(self._unmet())

    @property
    def warnings(self) -> list[str]:
        return [advised(text, "Confirm that this suits its load standard.") for text in self._remarks]

    def _unmet(self) -> Iterator[Need]:
        level, dead = self._level, self._dead
        if (dead or self._summed) and not any(
            _least(each, dead) >= _ALLOWANCE * level.dead_alone for each in self._sums
        ):
            usual = dict.fromkeys(dead, level.dead_alone) | dict.fromkeys(self._summed, self._leading["D"])
            yield self._need("", 1, usual, {case: self._range(factor) for case, factor in usual.items()}, dead)
        for case, kind in self._kinds.items():
            if kind == "D" and all(each.get(case, inf) < _ALLOWANCE * self._leading["D"] for each in self._sums):
                usual = dict.fromkeys(dead, self._leading["D"])
                yield self._need(case, 1, usual, dict.fromkeys(dead, self._range(self._leading["D"])), dead)
            elif kind != "D" and case not in self._summed and not is_for_service(case):
                for sign in (1, -1) if self._reverses(case) else (1,):
                    yield from self._unmet_of(case, sign)

    def _unmet_of(self, case: str, sign: int) -> Iterator[Need]:
        level, kind = self._level, self._kinds[case]
        # A load of no known kind is asked for no more than wind is.
        leading, least = (factors.get(kind, factors["W"]) for factors in (self._leading, self._least))
        share = _SPECTRUM_SHARE if kind == "E" and self._may_stand_for_spectrum(case) else 1
        # Where it is missing, it would have the factor that the set gives to others of its kind.
        alike = [abs(each.get(other, 0)) for each in self._sums for other in self._of_kind(kind) if kind in self._least]
        usual = share * max(leading, min(max(alike, default=0), level.greatest))
        heavy = dict.fromkeys([*self._dead, *self._summed], self._leading["D"])
        ranges = {**self._companions(case), **{name: self._range(factor) for name, factor in heavy.items()}}
        principal = {case: self._range(share * leading)}

        led = [each for each in self._sums if self._leads(each, case, sign, leading)]
        if not any(kind not in self._least or self._is_heavy(each, case, self._with_one_load) for each in led):
            dead = dict.fromkeys(self._dead, self._with_one_load)
            of_dead = dict.fromkeys(dead, self._range(self._with_one_load))
            yield self._need(case, sign, heavy | dead | {case: usual}, ranges | of_dead | principal, self._dead)
        if kind not in (*self._least, SIDEWAYS) and led:
            return
        if not led:
            for factors in self._like_the_others(case, usual):
                yield self._need(case, sign, factors, {}, None)._replace(ranges=exactly(factors))

        beside = [each for each in self._sums if self._leads(each, case, sign, level.beside_live * least)]
        has_some = any(each.get(live, 0) >= _SOME_LIVE for each in beside for live in self._live)
        for live in self._live if kind != "L" else ():  # one at a time, as several may be patterns
            if not any(each.get(live, 0) >= _SOME_LIVE and self._is_heavy(each, case) for each in beside):
                factor = level.beside_live * usual * least / leading
                both = {live: self._range(level.least_live, level.greatest_companion)}
                both[case] = self._range(share * level.beside_live * least)
                factors = heavy | {live: level.usual_live, case: factor}
                deciding = None if has_some or kind not in LATERAL else [*self._dead, live]
                yield self._need(case, sign, factors, ranges | both, deciding)._replace(is_essential=False)

        if kind in LATERAL and self._dead and not any(self._is_light(each, case, leading) for each in led):
            light = dict.fromkeys(self._dead, self._range(level.light_dead / 2, level.light_dead))
            light |= dict.fromkeys(self._weights, (0.0, level.greatest))
            factors = dict.fromkeys([*self._dead, *self._weights], level.light_dead) | {case: usual}
            yield self._need(case, sign, factors, light | principal, self._dead)._replace(light_dead=level.light_dead)

    def _like_the_others(self, case: str, usual: float) -> list[Factors]:
        """Return the set's own combinations, with a load that is missing put in them as it would be."""
        kind, lateral = self._kinds[case], self._of_kind(*LATERAL)
        if not all(each.keys() >= self._kinds.keys() for each in self._sums):
            return []
        sums = [{name: factor for name, factor in each.items() if factor} for each in self._sums]
        found = []
        if kind in ("L", "Lr", "S", "R"):
            if not any(name in each for each in sums for name in self._of_kind(kind)):
                sums = [each for each in sums if each.keys() - self._dead]
                fullest = max(map(len, sums), default=0)
                companion = self._level.beside_live * usual / 2 if kind != "L" else self._level.usual_live
                found = [each | {case: companion} for each in sums if len(each) == fullest or not each.keys() & lateral]
        else:
            alike = [name for name in self._of_kind(kind) if name in lateral and any(name in each for each in sums)]
            for other in alike or lateral:
                greatest = max(abs(each.get(other, 0)) for each in sums)
                for each in (each for each in sums if other in each):
                    gravity = {name: factor for name, factor in each.items() if name not in lateral}
                    found.append(gravity | {case: usual * abs(each[other]) / greatest})
        return list({frozenset(each.items()): each for each in found}.values())

    def _need(self, case: str, sign: int, usual: Factors, ranges: Ranges, deciding: Sequence[str] | None) -> Need:
        """It is known to be missing if every sum gives its factors on the principal case and the `deciding` ones."""
        cases = {*(deciding or ()), case} - {""}
        is_missing = deciding is not None and bool(cases) and all(cases <= each.keys() for each in self._sums)
        if is_missing:
            ranges = exactly(usual)
        kind, spectra = self._kinds.get(case), self._makeups.spectra
        only_scales = kind == "E" and bool(spectra) and case not in spectra
        return Need(case, sign, usual, ranges, is_missing and kind in self._least and not only_scales)

    def _range(self, least: float, most: float = 0.0) -> tuple[float, float]:
        return _ALLOWANCE * least, (most or self._level.greatest) / _ALLOWANCE

    def _companions(self, principal: str) -> Ranges:
        """Return the loads that may or may not act beside it."""
        ranges = dict.fromkeys([*self._weights, *filter(is_soil, self._kinds)], (0.0, self._level.greatest))
        for case in self._of_kind("L", "Lr", "S", "R"):
            ranges[case] = (0.0, self._level.greatest_companion)
        return {case: each for case, each in ranges.items() if case != principal}

    def _leads(self, factors: Factors, case: str, sign: int, leading: float) -> bool:
        factor = abs(factors.get(case, 0)) if case in self._makeups.spectra else sign * factors.get(case, 0)
        if factor >= _ALLOWANCE * leading:
            return True
        if self._kinds[case] not in self._least:
            return factor > 0
        if self._kinds[case] != "E" or factor <= 0 or not (case in self._makeups.spectra or factor <= _ELASTIC):
            return False
        if any(abs(factors.get(other, 0)) > factor for other in self._of_kind(*LATERAL)):
            return False  # it only accompanies that one
        if not any(abs(each.get(case, 0)) >= _ALLOWANCE * self._leading["E"] for each in self._sums):
            greatest = max(abs(each.get(case, 0)) for each in self._sums)
            self._remarks[f"The combinations take {listed([case])} at no more than {greatest:g} times its forces."] = (
                None
            )
        return True

    def _is_heavy(self, factors: Factors, case: str, wanted: float = 0.0) -> bool:
        dead = _least(factors, self._dead) if self._dead else inf
        return dead >= _ALLOWANCE * (wanted or self._leading["D"]) or self._has_whole_dead_load(factors, case)

    def _is_light(self, factors: Factors, case: str, leading: float) -> bool:
        dead = max(factors.get(name, self._level.greatest) for name in self._dead)
        # A greater factor on wind makes up for one on the dead load.
        most = self._level.light_dead * min(max(abs(factors[case]) / leading, 1), 1 / _LEVELS["factored"].light_dead)
        if dead <= most + _SAME:
            return True
        return self._has_whole_dead_load(factors, case)

    def _has_whole_dead_load(self, factors: Factors, case: str) -> bool:
        """Some standards for strength design leave the dead load unfactored in an earthquake, both ways."""
        if (
            self._kinds[case] not in ("E", SIDEWAYS)
            or self._leading["D"] == 1
            or any(factors.get(name) != 1 for name in self._dead)
        ):
            return False
        if all(_least(each, self._dead) <= 1 for each in self._sums if each.get(case)):
            self._remarks[f"The combinations take {listed([case])} with 1.0 times the dead load."] = None
            return True
        return False

    def _of_kind(self, *kinds: str) -> list[str]:
        return [case for case, kind in self._kinds.items() if kind in kinds]

    def _reverses(self, case: str) -> bool:
        """An earthquake does. So may wind, unless its directions are cases of their own."""
        kind, winds = self._kinds[case], self._of_kind("W", SIDEWAYS)
        if self._makeups.types.get(case) == "nonlinear" or kind not in LATERAL:
            return False
        if kind == "E" or len(winds) == 1 or any(each.get(wind, 0) < 0 for each in self._sums for wind in winds):
            return True
        if not self._makeups.types.keys() >= set(winds):
            return len(winds) <= 2  # a building has two axes
        pairs = combinations(end_forces(self._makeups.members, winds).values(), 2)
        return not any(dot(a, b) < _OPPOSED * max(dot(a, a), dot(b, b)) for a, b in pairs)

    def _may_stand_for_spectrum(self, case: str) -> bool:
        """Whether the combinations may have a spectrum in place of this static case, or the other way round."""
        makeups = self._makeups
        if len({name in makeups.spectra for name in self._of_kind("E")}) > 1:
            return True
        # One that was not exported still gives Max and Min rows, as only a case with steps does otherwise.
        has_steps = any(name in makeups.ranged for name in makeups.cases)
        return case not in makeups.spectra and not has_steps and any(makeups.ranged.values())

    def _unnamed_weights(self) -> list[str]:
        """Return the cases of unknown kind that bear down, and so may be dead or live load."""
        forces: dict[str, list[float]] = {case: [] for case in self._of_kind("")}
        for member in self._makeups.members if forces else ():
            for case, (_, most) in axial_ranges(member, forces).items():
                forces[case].append(most)
        return [case for case, each in forces.items() if sum(each) > sum(map(abs, each)) / 2]

    def _is_summed(self, weights: Sequence[str]) -> bool:
        """Whether a combination of unknown factors is the plain sum of these and the named gravity cases."""
        unknown = [name for name in self._makeups.types if not self._makeups.is_known(name)]
        for kinds in (("D", "L"), ("D", "L", "Lr", "S")) if weights and unknown else ():
            cases, members = [*weights, *self._of_kind(*kinds)], self._makeups.members
            totals = [sum(most for _, most in axial_ranges(member, cases).values()) for member in members]
            whole = max(totals)
            found = axial_ranges(members[totals.index(whole)], unknown).values()
            if len(cases) > 1 and any(abs(most - whole) < _SAME / 5 * whole for _, most in found):
                return True
        return False


def exactly(factors: Factors) -> Ranges:
    return {case: (factor, factor) for case, factor in factors.items()}


def _least(factors: Factors, cases: Sequence[str]) -> float:
    return min((factors.get(case, 0.0) for case in cases), default=0.0)
