"""A model's load cases and combinations, as its own tables define them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice, product

from calcdoc.inputs.loads.makeup import Level
from calcdoc.project.forces.makeups import FOR_SERVICE, LATERAL, OTHER, Defined, Factors, of_sums
from calcdoc.project.forces.names import clear_kind, likely_kind
from calcdoc.project.models.tables import Record, Tables

_KINDS = {
    **{"dead": "D", "superdead": "D", "live": "L", "reduciblelive": "L", "reducelive": "L", "rooflive": "Lr"},
    **{"snow": "S", "rain": "R", "wind": "W", "seismic": "E", "quake": "E"},
}
_SIGNLESS = ("srss", "absoluteadd", "absadd")
_LEAST_FACTORED = 1.19  # less than this, within a case, is an allowance such as for connections
_DEEPEST = 10  # combinations within one another
_MOST_SUMS = 1000  # in an envelope


@dataclass
class Combination:
    is_envelope: bool = False
    is_signless: bool = False
    terms: list[tuple[str, float]] = field(default_factory=list)


def _continued(records: list[Record]) -> Iterator[tuple[str, Record]]:
    """Yield each record with its name, which may stand on the first of its rows only."""
    name = ""
    for record in records:
        yield (name := record.name("name") or name), record


class Definitions:
    def __init__(self, tables: Tables) -> None:
        self.combinations: dict[str, Combination] = defaultdict(Combination)
        self.uses: dict[str, set[str]] = defaultdict(set)  # such as "strength" and "deflection"
        for name, record in _continued(tables["combinations"]):
            self.combinations[name].is_envelope |= record.word("type") == "envelope"
            self.combinations[name].is_signless |= record.word("type") in _SIGNLESS
            if load := record.name("load"):
                self.combinations[name].terms.append((load, record.number("factor")))
        for name, record in (*_continued(tables["combinations"]), *_continued(tables["design combinations"])):
            if record.word("use") not in ("", "none") and record.word("design") in ("", "steel", "steelframe"):
                self.uses[name].add(record.word("use"))
        self._loads: dict[str, list[tuple[str, float]]] = defaultdict(list)
        for name, record in _continued(tables["case loads"]):
            if load := record.name("load"):
                self._loads[name].append((load, record.number("factor")))
        self._types = {each.name("name"): each.word("kind") for each in tables["patterns"]}
        self._patterns = {name: _KINDS.get(type, "") for name, type in self._types.items()}
        self._cases = {each.name("name"): each for each in tables["cases"]}
        self._sums: dict[str, list[Factors] | None] = {}

    @property
    def for_strength(self) -> list[str]:
        return [name for name, uses in self.uses.items() if any("strength" in use for use in uses)]

    @property
    def cases(self) -> list[str]:
        """Without a table of cases, each load pattern has the case that the programs make for it."""
        return [name for name in self._cases or self._loads or self._patterns if not name.startswith("~")]

    @cached_property
    def defined(self) -> Defined:
        """The loads, and the factors on them in each combination and in each case that is really one."""
        sums = {name: self._sums_of(name) for name in (*self.combinations, *self.cases)}
        loads = {load: None for found in sums.values() for factors in found or () for load in factors}
        zeros = dict.fromkeys(loads, 0.0)
        return Defined(
            kinds={load: self._load_kind(load) for load in loads},
            spectra=[name for name, record in self._cases.items() if "spec" in record.word("type")],
            sums={
                name: [{**zeros, **each} for each in found]
                for name, found in sums.items()
                if found and name not in loads
            },
        )

    def level(self, name: str) -> Level | None:
        return of_sums(self.defined.sums.get(name, [{}]), self.defined.kinds, "model").level

    def is_nonlinear(self, case: str) -> bool:
        return case in self._cases and self._cases[case].word("type").startswith("non")

    def kind(self, case: str) -> str:
        """Return the kind of load, such as "D", or nothing if the model does not give the case just one."""
        record = self._cases.get(case)
        if record and "spec" in record.word("type"):
            return "E"
        kinds = {self._patterns.get(load, "") for load, _ in self._loads.get(case, [(case, 1.0)])}
        if len(kinds) > 1:
            return ""
        return (_KINDS.get(record.word("kind"), "") if record else "") or kinds.pop()

    def is_mixed(self, case: str) -> bool:
        return len({self._patterns.get(load, "") for load, _ in self._loads.get(case, ())}) > 1

    def repeating(self, cases: list[str]) -> list[str]:
        """Return the gravity cases that apply a load pattern which another of these applies too."""
        loads = {case: {load for load, _ in self._loads.get(case, ())} for case in cases}
        gravity = [case for case in cases if self.any_kind(case) not in ("", *LATERAL)]
        return [case for case in gravity if any(loads[case] & loads[other] for other in gravity if other != case)]

    def _sums_of(self, name: str, depth: int = 0) -> list[Factors] | None:
        """Return the factors on the loads, through any combinations within this one, or None if they are not known."""
        if name not in self.combinations:
            return self._sums_of_case(name)
        if name not in self._sums and depth < _DEEPEST:
            self._sums[name] = None  # if it includes itself
            combination, parts = self.combinations[name], []
            for term, outer in combination.terms:
                if (inner := self._sums_of(term, depth + 1)) is None:
                    return None
                parts.append([{load: outer * factor for load, factor in each.items()} for each in inner])
            ways = [[each] for part in parts for each in part] if combination.is_envelope else product(*parts)
            sums = [_added(list(way)) for way in islice(ways, _MOST_SUMS + 1)]
            if combination.is_signless:
                sums += [{load: -factor for load, factor in each.items()} for each in sums]
            self._sums[name] = sums if parts and len(sums) <= _MOST_SUMS else None
        return self._sums.get(name)

    def _sums_of_case(self, case: str) -> list[Factors] | None:
        """A case that factors, mixes or repeats the gravity loads of others is a sum of those."""
        if case not in self._loads:
            return None if self.is_nonlinear(case) else [{case: 1.0}]  # it may hold other cases, and their factors
        loads = self._loads[case]
        alone = {
            load: next((each for each, held in self._loads.items() if held == [(load, 1)]), "") for load, _ in loads
        }
        is_scaled = any(factor >= _LEAST_FACTORED for _, factor in loads) and self.kind(case) not in LATERAL
        if not (is_scaled or self.is_mixed(case) or all(alone.values())):
            return [{case: 1.0}]
        # A pattern that has no case of its own may share its name with one that does more.
        names = {load: alone[load] or (f"{load} (pattern)" if load in self._loads else load) for load in alone}
        return [_added([{names[load]: factor} for load, factor in loads])]

    def _load_kind(self, load: str) -> str:
        pattern = load.removesuffix(" (pattern)")
        types = [self._types.get(each, "") for each, _ in self._loads.get(load, [(pattern, 1)])]
        if all("drift" in type for type in types):
            return FOR_SERVICE
        kind = self.kind(load) or (pattern != load and self._patterns.get(pattern)) or likely_kind(pattern)
        return kind or (OTHER if all(types) else "")

    def any_kind(self, case: str) -> str:
        """Return the kind that the model gives the case, or else the one that its name shows."""
        return self.kind(case) or clear_kind(case) or ""

    def enveloped_by(self, name: str, within: tuple[str, ...] = ()) -> set[str]:
        """Return the combinations and cases whose results an envelope includes in full."""
        if name not in self.combinations or not self.combinations[name].is_envelope or name in within:
            return set()
        terms = {term for term, factor in self.combinations[name].terms if factor == 1}
        return terms.union(*(self.enveloped_by(term, (*within, name)) for term in terms))

    def are_alike(self, one: str, other: str) -> bool:
        first, second = self.combinations.get(one), self.combinations.get(other)
        if not (first and second):
            return False
        return first.is_envelope == second.is_envelope and sorted(first.terms) == sorted(second.terms)


def _added(parts: list[Factors]) -> Factors:
    total: dict[str, float] = defaultdict(float)
    for factors in parts:
        for load, factor in factors.items():
            total[load] = round(total[load] + factor, 9)
    return dict(total)
