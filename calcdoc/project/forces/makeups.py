"""What each combination of a table is made of: by the model's definitions, else by its forces, else by its name."""

from collections.abc import Collection, Mapping, Sequence
from typing import Literal, NamedTuple

from calcdoc.inputs.loads.makeup import KINDS, Makeup
from calcdoc.inputs.loads.names import read_name
from calcdoc.project.forces.fitting import Fit, end_forces, fitted, pushes_sideways
from calcdoc.project.forces.names import is_combined, is_spectrum, is_sum, likely_kind
from calcdoc.project.forces.reading import ForceTable, Member

# Beside the kinds of load, a case may be of these. With none, nothing is known of it.
SIDEWAYS = "sideways"  # wind or earthquake, as it shears the columns, or acts both ways or with a light dead load
OTHER = "other"  # by its model, such as temperature
FOR_SERVICE = "for service"  # by its model, such as an earthquake for drift
LATERAL = ("W", "E", SIDEWAYS)
_MOST_ON_GRAVITY = 2  # a fit with more has taken one case for another, which was not exported
_FEWEST_SUMS = 3  # that a case must act in, to show that it is always there

Factors = Mapping[str, float]  # by case, with the zeros. One that is not listed is unknown


class Defined(NamedTuple):
    """What a model's definitions give."""

    kinds: Mapping[str, str] = {}  # of every load
    spectra: Collection[str] = ()
    sums: Mapping[str, Sequence[Factors]] = {}  # of each combination whose loads are known; an envelope has several
    excused: Sequence[str] = ()  # the combinations that are left out, or are already known to be missing
    left_out: Collection[str] = ()  # the loads that the project leaves out
    unchecked: Sequence[str] = ()  # other factored combinations: those that are not marked, or were not exported


class Makeups:
    def __init__(self, table: ForceTable, defined: Defined, named: Collection[str] = ()) -> None:
        """`named` are the results that the project itself calls combinations."""
        self.types = types = {result.case: result.type for result in table.counts if result.type != "modal"}
        self.ranged = {result.case: result.bound for result in table.counts if result.bound or result.step}
        self.members = [member for member in table.members if member.wanted]
        self.cases = [name for name in types if name not in (*named, *defined.sums) and self._is_case(name, defined)]
        self.kinds = {name: "E" if types[name] == "spectrum" else likely_kind(name) for name in self.cases}
        self.kinds |= {name: kind for name, kind in defined.kinds.items() if kind or name not in self.kinds}
        self._add_lone_loads(defined)
        self.spectra = {*defined.spectra, *(n for n in self.cases if types[n] == "spectrum" or is_spectrum(n))}
        combinations = [name for name in types if name not in self.cases]
        fits = self._fits(table, [name for name in combinations if name not in defined.sums])
        self.sums = {name: [fit.factors] for name, fit in fits.items()} | dict(defined.sums)
        self._infer_kinds([factors for name in combinations for factors in self.sums.get(name, ())])
        self._found = {name: self._makeup(name, fits.get(name)) for name in types}

    def __getitem__(self, name: str) -> Makeup:
        return self._found[name]

    def is_lateral(self, name: str) -> bool | None:
        """Whether a case or a combination has wind or earthquake, if that is known."""
        acting = [name] if name in self.cases else [case for case, factor in self[name].factors.items() if factor]
        return any(self.kinds.get(case) in LATERAL for case in acting) or self[name].is_lateral

    def is_known(self, name: str) -> bool:
        """Whether it is a case, or a combination with a known factor on every case."""
        return name in self.cases or all(each.keys() >= self.kinds.keys() for each in self.sums.get(name, [{}]))

    def may_shake(self, member: Member) -> bool:
        """Whether an earthquake case loads the member, so that a combination of unknown loads may hold it."""
        seismic = {case for case, kind in self.kinds.items() if kind == "E"}
        if not seismic <= self.types.keys():
            return True
        return bool(seismic) and any(map(any, end_forces([member], seismic).values()))

    def _is_case(self, name: str, defined: Defined) -> bool:
        if (type := self.types[name]) == "spectrum" or name in defined.kinds:
            return True
        if type == "combination" or is_combined(name):
            return False
        return type == "case" or (bool(likely_kind(name)) and not is_sum(name))

    def _add_lone_loads(self, defined: Defined) -> None:
        """A combination of one gravity load, such as "DL", stands for its cases if they were not exported."""
        for name, type in self.types.items():
            if type != "combination" or name in defined.sums or is_sum(name) or is_combined(name):
                continue
            if (kind := likely_kind(name)) in ("D", "L") and kind not in self.kinds.values():
                self.cases.append(name)
                self.kinds[name] = kind

    def _fits(self, table: ForceTable, combinations: list[str]) -> dict[str, Fit]:
        kinds = {name: self.kinds[name] for name in self.cases}
        if (key := (*kinds.items(), *combinations)) not in table.fits:
            table.fits[key] = fitted(self.members, kinds, combinations) if combinations else {}
        gravity = [name for name, kind in kinds.items() if kind in ("D", "L")]
        return {
            name: fit
            for name, fit in table.fits[key].items()
            if all(abs(fit.factors.get(case, 0)) <= _MOST_ON_GRAVITY for case in gravity)
        }

    def _infer_kinds(self, sums: list[Factors]) -> None:
        sums = [factors for factors in sums if sum(map(bool, factors.values())) > 1]
        unnamed = [case for case, kind in self.kinds.items() if not kind]
        for case in unnamed if len(sums) >= _FEWEST_SUMS else ():
            if all(factors.get(case, 0) > 0 for factors in sums):
                self.kinds[case] = "D"
        dead = [case for case, kind in self.kinds.items() if kind == "D"]
        light = [factors for factors in sums if dead and all(factors.get(case, 1) < 1 for case in dead)]
        for case in unnamed:
            signs = {factors[case] > 0 for factors in sums if factors.get(case)}
            if case not in dead and (len(signs) > 1 or any(factors.get(case) for factors in light)):
                self.kinds[case] = SIDEWAYS
        for case, ends in end_forces(self.members, [case for case in self.cases if not self.kinds[case]]).items():
            if pushes_sideways(ends, len(self.members)):
                self.kinds[case] = SIDEWAYS

    def _makeup(self, name: str, fit: Fit | None) -> Makeup:
        if name in self.cases:
            kind = self.kinds[name]
            return of_sums([{name: 1.0}], {name: kind}, "model") if kind else Makeup()
        named = read_name(name)
        if name not in self.sums:
            return named
        found = of_sums(self.sums[name], self.kinds, "forces" if fit else "model")
        kinds = {**named.kinds, **found.kinds, **{kind: True for kind in KINDS if fit and kind in fit.needs}}
        return found._replace(kinds=kinds, level=found.level or named.level, overstrength=named.overstrength)


def of_sums(sums: Sequence[Factors], kinds: Mapping[str, str], source: Literal["model", "forces"]) -> Makeup:
    """Return the makeup of a sum of cases, or of an envelope of sums. `kinds` has every case that they may hold."""
    present = {kinds.get(case, "") for factors in sums for case, factor in factors.items() if factor}
    possible = present | {kind for case, kind in kinds.items() if any(case not in factors for factors in sums)}
    if SIDEWAYS in possible or FOR_SERVICE in possible:
        possible |= {"W", "E"}
    found = {kind: kind in present for kind in KINDS if kind in present or not possible & {kind, ""}}
    levels = {read_name(_formula(factors, kinds)).level for factors in sums}
    is_whole = all(factors.keys() >= kinds.keys() for factors in sums)
    level: Literal["strength", "service"] | None = None
    if "strength" in levels:
        level = "strength"
    elif levels == {"service"} and is_whole:
        level = "service"
    factors = {case: factor for case, factor in sums[0].items() if factor} if len(sums) == 1 else {}
    return Makeup(factors, found, level, source=source)


def _formula(factors: Factors, kinds: Mapping[str, str]) -> str:
    """Write a sum by its kinds of load, so that one rule tells its level. T stands for any other load."""
    symbols = {**{kind: kind for kind in KINDS}, SIDEWAYS: "W"}
    terms = (f"{abs(factor):.3f}{symbols.get(kinds.get(case, ''), 'T')}" for case, factor in factors.items() if factor)
    return " + ".join(dict.fromkeys(terms))
