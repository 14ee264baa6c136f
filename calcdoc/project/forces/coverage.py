"""Whether a table's combinations cover its loads: by their factors where those are known, and else by their forces.

The way that forces are compared is calcdoc's own.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import reduce
from itertools import product
from typing import NamedTuple

from calcdoc.codes.design_code import LoadLevel
from calcdoc.inputs.column import Column
from calcdoc.project.forces.diagrams import Diagram
from calcdoc.project.forces.fitting import shares
from calcdoc.project.forces.force_ranges import Demand, ForceRange, case_ranges, demand_of
from calcdoc.project.forces.makeups import Defined, Factors, Makeups
from calcdoc.project.forces.needs import Need, Needs, Ranges, exactly
from calcdoc.project.forces.reading import Member
from calcdoc.project.forces.selection import Selection, listed
from calcdoc.support.advice import advised, joined_messages

# A moment counts as the axial force M / arm: not at all, as in a deep section, or as in a shallow one.
_PER_ARM = tuple(product((0.0, 1 / 0.15, 1 / 0.03), repeat=2))  # per meter, about x and about y
_SAME = 1.001
_ROUNDING = 50  # newtons

Cases = Mapping[str, Sequence[ForceRange]]  # the steps of each
Further = list[tuple[str, Factors, Diagram]]  # combinations that were formed here, each with what it stands for


class Findings(NamedTuple):
    gap: str  # why the member cannot pass
    reversed_wind: Further
    unchecked: Further


class Coverage:
    def __init__(
        self, makeups: Makeups, selection: Selection, defined: Defined, level: LoadLevel, own: Factors
    ) -> None:
        """`own` has the leading factors of the project's load standard."""
        self._makeups, self._combinations = makeups, set(selection.combinations)
        self._may_be_service = level == "factored" and all(
            makeups[name].level != "strength" for name in self._combinations
        )
        self._unchecked = [(name, factors) for name in defined.unchecked for factors in makeups.sums.get(name, [{}])]
        names = [
            name
            for name in (*selection.combinations, *defined.excused, *defined.unchecked)
            if name not in makeups.cases
        ]
        sums = [factors for name in names for factors in makeups.sums.get(name, [{}])] or [{}]
        # Without combinations, the design code combines the cases itself.
        loads = list(makeups.kinds) if selection.combinations else []
        self._sources = {case: found for case in loads if (found := self._source(case))}
        cases = [case for case in loads if case not in (*selection.left_out, *defined.left_out)]
        needs = Needs(makeups, cases, sums, level, own)
        self.warnings = needs.warnings
        dead = [case for case in cases if makeups.kinds[case] == "D"]
        self._has_dead = bool(dead) and self._sources.keys() >= set(dead)
        self._needs, self._unseen = list[Need](), list[Need]()
        excused = {
            case for name in defined.excused for each in makeups.sums.get(name, ()) for case in each if each[case]
        }
        for need in needs.unmet:
            if not need.case or (need.case in self._sources and (self._has_dead or not need.light_dead)):
                self._needs.append(need)
            elif need.is_essential and need.case not in excused:
                self._unseen.append(need)

    def _source(self, case: str) -> Factors | None:
        """Return the results that add up to a case. One that was not exported may follow from the combinations."""
        makeups = self._makeups
        if case in makeups.cases:
            return {case: 1.0}
        known: dict[str, Factors] = {name: {name: 1.0} for name in makeups.cases}
        known |= {name: makeups[name].factors for name in makeups.types if makeups[name].source == "model"}
        vectors = {
            name: [factors.get(other, 0.0) for other in makeups.kinds]
            for name, factors in known.items()
            if name not in makeups.ranged
        }
        return shares(vectors, [float(other == case) for other in makeups.kinds])

    def of(self, member: Member, column: Column) -> Findings:
        if not (self._needs or self._unseen or self._unchecked):
            return Findings("", [], [])
        if not (combined := [_severities(demand) for demand in self._combined(member, column.length)]):
            return Findings("", [], [])
        covered = list(map(max, zip(*combined, strict=True)))
        stations, cases = self._cases(member)
        scale = column.length if member.nodes else 1
        short: dict[str, Need] = {}
        reversed_wind, unchecked, unknown = Further(), Further(), []
        for need in self._needs if cases else ():
            if need.case in short or not self._exceeds(need, cases, covered, column):
                continue
            if need.sign > 0 or self._makeups.kinds[need.case] == "E":
                short[need.case] = need
                continue
            factors: Factors = {**need.usual, need.case: -need.usual[need.case]}
            for step in cases[need.case]:
                forces = _summed(exactly(factors), {**cases, need.case: [step]})
                reversed_wind.append((need.case, factors, forces.diagram(stations, scale)))
        for name, factors in self._unchecked:
            acting = {case: factor for case, factor in factors.items() if factor}
            if not acting or not acting.keys() <= cases.keys():
                unknown.append(name)
                continue
            signless = {
                case: [cases[case][0], cases[case][0].reversed()] for case in self._makeups.spectra & acting.keys()
            }
            forces = _summed(exactly(acting), {**cases, **signless})
            if self._is_beyond(forces.possible(column.length), covered, covered, column):
                unchecked.append((name, acting, forces.diagram(stations, scale)))
        may_lift = column.has_base or covered[len(_PER_ARM)] > 0
        unseen = [need.case for need in self._unseen if may_lift or not need.light_dead]
        return Findings(joined_messages(*self._gaps(short.values(), unseen, unknown)), reversed_wind, unchecked)

    def _cases(self, member: Member) -> tuple[Sequence[float], Cases]:
        stations, results = case_ranges(member, {name for source in self._sources.values() for name in source})
        cases = {}
        for case, source in self._sources.items():
            if source.keys() <= results.keys():
                cases[case] = results[case] if case in source else [_summed(exactly(source), results)]
        return stations, cases

    def _combined(self, member: Member, length: float) -> Iterator[Demand]:
        """Max and Min rows are checked together, so they count as one."""
        rows: dict[tuple[str, str], list[float]] = defaultdict(list)
        for result, numbers in member.results.items():
            if result.case in self._combinations:
                rows[result.case, result.step] += numbers
        return (demand_of(numbers, length) for numbers in rows.values())

    def _exceeds(self, need: Need, cases: Cases, covered: list[float], column: Column) -> bool:
        """Whether a step of the principal load makes the others more severe than they are alone, and than the set."""
        others = _summed(need.ranges, cases, without=need.case)
        if not need.case:
            return self._is_beyond(others.assured(column.length), covered, covered, column)
        alone, (least, most) = _severities(others.assured(column.length)), need.ranges[need.case]
        steps = (
            step.times(least, most) if need.sign > 0 else step.times(-most, -least) for step in cases.get(need.case, ())
        )
        return any(self._is_beyond(others.plus(step).assured(column.length), covered, alone, column) for step in steps)

    def _is_beyond(self, demand: Demand, covered: list[float], alone: list[float], column: Column) -> bool:
        # Less compression harms only a base, until there is tension.
        count = len(covered) if self._has_dead and (column.has_base or demand.tension > 0) else len(_PER_ARM)
        sizes = zip(_severities(demand)[:count], covered, alone, strict=False)
        return any(size > _SAME * max(greatest, without, 0) + _ROUNDING for size, greatest, without in sizes)

    def _gaps(self, short: Collection[Need], unseen: Sequence[str], unknown: Sequence[str]) -> Iterator[str]:
        method = ' If these are for service loads, leave them out, or write method = "ASD".' * self._may_be_service
        by_dead_load: dict[float, list[str]] = defaultdict(list)
        for need in short:
            if need.case:
                by_dead_load[need.light_dead].append(need.case)
            else:
                finding = "The factored dead load is more severe than any of the combinations."
                yield advised(finding, f"Export the combinations for gravity load.{method}")
        for light, names in by_dead_load.items():
            dead = f"{light} times the dead load" if light else "the gravity loads"
            yield advised(
                f"The combinations do not cover {listed(names)}, which with {dead} is more severe than any of them.",
                f"Export the combinations {'for uplift' if light else 'in which it is the principal load'}, in each "
                f"direction, or name it in leave_out.{'' if light else method}",
            )
        if unseen:
            yield advised(
                f"The model has {listed(dict.fromkeys(unseen))}, but the combinations do not cover it.",
                "Export the forces of the load cases too, or name it in leave_out.",
            )
        if unknown:
            yield advised(
                f"The model has the factored combinations {listed(dict.fromkeys(unknown))}, which are not checked.",
                "Export the forces of the load cases too, or name these in combinations or in leave_out.",
            )


def _summed(ranges: Ranges, cases: Cases, without: str = "") -> ForceRange:
    names = [name for name in ranges if name in cases and name != without]
    parts = (ForceRange.enclosing(cases[name]).times(*ranges[name]) for name in names)
    return reduce(ForceRange.plus, parts, next(iter(cases.values()))[0].times(0, 0))


def _severities(demand: Demand) -> list[float]:
    """Return a size for each pair of arms, first with the compression and then with the tension."""
    return [P + x * demand.Mx + y * demand.My for P in (demand.compression, demand.tension) for x, y in _PER_ARM]
