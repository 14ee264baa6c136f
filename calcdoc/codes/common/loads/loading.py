"""A member's load combinations, and the sum behind any force."""

import re
from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from typing import Literal

from calcdoc.calc.record.items import literal
from calcdoc.calc.record.tags import Tag
from calcdoc.calc.references import OWN_RULE
from calcdoc.calc.sheet import Inputs, Sheet
from calcdoc.codes.common.loads.force_table import report_reading
from calcdoc.codes.common.loads.given import Given, GivenLoads, Split
from calcdoc.codes.common.loads.notation import components
from calcdoc.codes.common.loads.patterns import Patterns
from calcdoc.codes.common.loads.takedown import Reduction
from calcdoc.codes.common.loads.torsion import check_torque
from calcdoc.codes.common.loads.uplift import doubt_uplift
from calcdoc.codes.common.loads.ways import on_each_support
from calcdoc.inputs.carried import carried_loads, own_loads
from calcdoc.inputs.column import Column
from calcdoc.inputs.load_cases import LoadCases
from calcdoc.inputs.loads.actions import Actions
from calcdoc.inputs.loads.combinations import Absent, Combination, Forces, Rule, Terms, expand, own_recipes
from calcdoc.inputs.loads.imported import source_of
from calcdoc.support.advice import advised
from calcdoc.support.errors import Refusal
from calcdoc.units.kinds import SPAN

Part = Literal["forces", "no_sway", "sway"]
Recipes = tuple[tuple[str, Terms, str], ...]  # each combination's name, terms and clause
_PATTERNS = (
    "Imposed loads that could relieve other loads are also left out, by side and by case. A side that is left out "
    "changes neither the live load reduction nor the load on the story."
)


def _without_sway(load: Actions, P: float, case: str) -> tuple[Forces, Forces]:
    return load.forces(P), Forces()


def member_loads(
    sheet: Sheet,
    inputs: Inputs,
    column: Column,
    kinds: LoadCases,
    rules: tuple[Rule, ...],
    own: Sequence[Terms] = (),
    major: str = "x",
    split: Split = _without_sway,
    checks_torsion: bool = False,
    reduction: Reduction | None = None,
) -> "Loading":
    """Print the member's loads and combine them. `rules` are a standard's; `own` replaces them with the user's.

    `major` is the page's name for the axis that the keys call x. Unless the code `checks_torsion` of this section, any
    torque is weighed here. `reduction` is the load standard's, where live loads are to be reduced.
    """
    if source := next(filter(None, map(source_of, column.every_load)), None):
        report_reading(sheet, source.reading, column, kinds, checks_torsion)
    _flag_two_spellings(sheet, column, kinds)
    if column.loads and not own:
        doubt_uplift(sheet, column, kinds)
    factors = reduction(sheet, inputs, [*carried_loads(column), *own_loads(column)]) if reduction else {}
    given = GivenLoads(sheet, inputs, column, kinds, major, split, factors)
    loading = Loading(sheet, inputs, column, kinds, given.all, major)
    loading.combine(rules, own)
    if loading.takes_least:
        given.list_least()
    given.tabulate(loading.patterned)
    if column.factored:
        sheet.state("Load combinations", "Forces that are given already combined are used as they are.")
    if loading.needs_statics and not checks_torsion:
        check_torque(sheet, loading.combinations, column.section)
    return loading


def _flag_two_spellings(sheet: Sheet, column: Column, kinds: LoadCases) -> None:
    """Lateral cases act one at a time, so the parts of one that is spelled in two ways would never meet."""
    spellings: dict[str, str] = {}
    for case in filter(kinds.is_lateral, column.loads):
        if (other := spellings.setdefault(re.sub("^(w)l|^(e)[ql]", r"\1\2", case.casefold()), case)) != case:
            reason = advised(
                f"{other} and {case} seem to be one load case, but they would act one at a time.",
                "Spell them alike, or give them names that differ more, like W1 and W2.",
            )
            sheet.flag("load_cases", "Load cases", "incomplete", reason, OWN_RULE)
            return


class Loading:
    """A member's loads and their combinations. `member_loads` makes it."""

    def __init__(
        self, sheet: Sheet, inputs: Inputs, column: Column, kinds: LoadCases, given: list[Given], major: str
    ) -> None:
        self._sheet, self._inputs, self._column, self._components = sheet, inputs, column, components(major)
        self.kinds, self.given, self.major = kinds, given, major
        self.cases = {each.case: each for each in given if each.case}
        self.bends = any(load.bends for each in given for load in each.loads)
        self.needs_statics = any(each.whole.applied for each in given)
        self.table_torques = {each.whole.name: T for each in given if (of := each.source) and (T := of.torsion)}
        self.pieces = [piece for each in given for piece in self._pieces(each)]
        self.sways = any(any(each.sway) for each in self.pieces)
        self._lateral = frozenset(filter(kinds.is_lateral, self.cases))
        self.combinations: list[Combination] = []
        self.is_own = False  # whether the combinations are the project's
        self.patterned: set[str] = set()  # the cases that a combination takes only a part of
        self._takes_least: dict[str, set[str]] = {}  # by combination, the cases
        self._axial: dict[str, tuple[Combination, float]] = {}  # on the page, by symbol

    def _pieces(self, given: Given) -> Sequence[Combination]:
        """Return what may act alone. The loads of an imposed case may cancel in its sum, and still act in a pattern."""
        return given.parts if given.parts and self.kinds.is_imposed(given.case) else (given.whole,)

    def combine(self, rules: tuple[Rule, ...], own: Sequence[Terms]) -> None:
        recipes, self.is_own = self.recipes(rules, own), bool(own)
        for case in sorted(self.cases.keys() - {case for _, terms, _ in recipes for _, case in terms}) if own else ():
            raise Refusal(f"loads.{case}", "is in none of the project's combinations; add it to one, or remove it")
        varies = any(each.least for each in self.given)
        add_up = self._extremes if varies else self.sums
        found = [each for alike, absent in self._with_patterns(recipes, own) for each in add_up(alike, absent=absent)]
        found += [each.whole for each in self.given if not each.case]
        if self.needs_statics:
            found = [each for one in found for each in self._by_level(one)]
            found = self._renamed(on_each_support(self._column, found, self.major))
        self.combinations = found

    def recipes(self, rules: tuple[Rule, ...], own: Sequence[Terms]) -> Recipes:
        if own:
            return own_recipes(own, self.cases, self.kinds)
        cases = ((case, self.kinds.is_lateral(case) and each.loads[0].reversible) for case, each in self.cases.items())
        return expand(rules, tuple(cases), self.kinds)

    def in_service(self, rules: tuple[Rule, ...], own: Sequence[Terms]) -> list[Combination]:
        """Return other combinations of the cases, with their patterns, where the axial force does not matter."""
        patterned = self._with_patterns(self.recipes(rules, own), own)
        return [each for alike, absent in patterned for each in self.sums(alike, absent=absent)]

    def _with_patterns(self, recipes: Recipes, own: Sequence[Terms]) -> list[tuple[Recipes, Absent]]:
        """Return the recipes, each followed by its patterns, with the loads that they lack."""
        kinds = [self.kinds.kind_of(case) for case in self.cases if self.kinds.is_imposed(case)]
        has_lists = any(each.parts and self.kinds.is_imposed(case) for case, each in self.cases.items())
        if not (has_lists or len(kinds) > (1 if own else len(set(kinds)))):
            return [(recipes, ())]
        patterns = Patterns(self._column, self.cases, self.kinds, self.major)
        found: list[tuple[Recipes, Absent]] = []
        names = {name for name, _, _ in recipes}
        for recipe in recipes:
            found.append(((recipe,), ()))
            for name, terms, absent in patterns.of(recipe[1], bool(own)):
                if name not in names:
                    names.add(name)
                    found.append((((name, terms, recipe[2]),), absent))
                    self.patterned.update(case for case, _ in absent)
        if len(found) == len(recipes):
            return [(recipes, ())]
        self._sheet.state("Load combinations", _PATTERNS)
        return found

    def has_lateral_case(self, combination: Combination) -> bool:
        """Return whether it includes a case of wind or earthquake."""
        return not self._lateral.isdisjoint([case for _, case in combination.terms])

    def on(self, sheet: Sheet) -> "Loading":
        """Return the same loads, for trials on a scratch sheet."""
        twin = copy(self)
        twin._sheet, twin._inputs, twin._axial = sheet, sheet.inputs(), {}
        return twin

    def with_given(self, given: list[Given]) -> "Loading":
        """Return a copy whose loads are these, one for one. It has no combinations until they are replaced."""
        twin = copy(self)
        twin.given, twin.cases, twin.combinations = given, {each.case: each for each in given if each.case}, []
        return twin

    def replace_combinations(self, pairs: Iterable[tuple[Combination, Combination]]) -> None:
        """Take the second of each pair, which has the axial force of the first."""
        self.combinations = self._renamed(pairs)

    def _renamed(self, pairs: Iterable[tuple[Combination, Combination]]) -> list[Combination]:
        found = list(pairs)
        self._takes_least = {new.name: self._takes_least.get(old.name, set()) for old, new in found}
        return [new for _, new in found]

    def under(self, rules: tuple[Rule, ...]) -> "Loading":
        """Return the load cases alone, combined by other rules."""
        twin = Loading(self._sheet, self._inputs, self._column, self.kinds, list(self.cases.values()), self.major)
        twin.combine(rules, ())
        return twin

    def parts_of(self, combination: Combination) -> list[Given]:
        """Return the cases in a combination, as its pattern leaves them, or the load that was given as it."""
        if combination.terms:
            return [self.cases[case].without(combination.absent) for _, case in combination.terms]
        return [self.given[len(self.cases) + combination.number - 1]]

    @property
    def takes_least(self) -> bool:
        """Whether a combination has the least axial force of a case in which that varies."""
        return any(self._takes_least.values())

    @property
    def twists(self) -> bool:
        typed = self.needs_statics and any(load.T for each in self.given for load in each.loads)
        return typed or bool(self.table_torques)

    def twisting(self, combination: Combination) -> list[tuple[float, str]]:
        """Return the factor and the name of each of a combination's loads that has a torque in a force table."""
        return [term for term in combination.terms or ((1.0, combination.name),) if term[1] in self.table_torques]

    def combined(self, combination: Combination, component: str, symbol: str, title: str) -> float:
        """Return one of the combination's forces, and print the sum that gives it."""
        return self.part(combination, "forces", component, symbol, title)

    def axial(self, combination: Combination, symbol: str, title: str) -> float:
        """Return a combination's axial force. If the page has it already, it keeps the symbol that it has there."""
        if not self._sheet.prints:
            return combination.forces.P
        for worked, P in self._axial.values():
            if worked == combination:
                return P
        self._axial[symbol] = combination, self.combined(combination, "P", symbol, title)
        return self._axial[symbol][1]

    def part(self, combination: Combination, part: Part, component: str, symbol: str, title: str) -> float:
        """Do the same for its no-sway or its sway part."""
        sheet, (letter, _, kind) = self._sheet, self._components[component]
        value: float = getattr(getattr(combination, part), component)
        if not sheet.prints:
            return value
        whole = part == "forces"
        if not combination.terms and (value or whole):
            return self._inputs.add(title, symbol, value, kind, literal(combination.name), Tag.COMBINED_LOAD)
        least = self._takes_least.get(combination.name, ()) if component == "P" else ()
        loads = []
        for (factor, case), given in zip(combination.terms, self.parts_of(combination), strict=False):
            if case in least:
                loads.append((factor, f"{case}_least", getattr(given.least, part).P))
            elif given is self.cases[case]:
                loads.append((factor, case, getattr(getattr(given.whole, part), component)))
            else:
                loads += [(factor, f"{case}_{one.name}", getattr(getattr(one, part), component)) for one in given.parts]
        lower = combination.axial_loads(above=True) if component == "P" else []
        lower_terms = [(factor, each.value) for factor, each in lower if whole or each.sway == (part == "sway")]
        acting = [each for each in loads if each[2]] or (
            loads if whole and component == "P" and not lower_terms else []
        )
        if acting or lower_terms:
            terms = [(factor, sheet.constant(f"{letter}_{case}", load, kind)) for factor, case, load in acting]
            sheet.combine(symbol, title, terms + lower_terms, combination.clause, whole)
        return sheet.constant(symbol, value, kind)

    def _by_level(self, combination: Combination) -> Iterator[Combination]:
        """Yield a combination with the greatest axial force in the member, and with the least where that matters."""
        heights = {each.height for _, each in combination.axial_loads(above=False)}
        if not heights:
            yield combination
            return
        levels = [_at_level(combination, level) for level in sorted({0.0, *heights})]
        greatest, least = (extreme(levels, key=lambda each: each.forces.P) for extreme in (max, min))
        yield greatest
        if least.forces.P < greatest.forces.P and self._may_govern(least):
            above = f"above {self._sheet.show(least.level, SPAN)}" if least.level else "at the foot"
            yield least._replace(name=f"{least.name}, {above}", for_base=False)

    def _may_govern(self, least: Combination) -> bool:
        """The least axial force matters in tension, and where it leaves a chord of a bent member more to pull."""
        return least.forces.P < 0 or (self.bends and self._column.section.built_up is not None)

    def _extremes(self, recipes: Recipes, absent: Absent) -> list[Combination]:
        """Return each combination with the greatest axial force, and with the least where that matters.

        A table does not say where its least is. The least without the member's weight is at the top.
        """
        combinations = []
        is_tabled = any(each.source for each in self.given)
        needs_least = self._column.has_base if is_tabled else self.needs_statics
        for name, terms, clause in recipes:
            varying = {case for _, case in terms if self.cases[case].least}
            reversed_ = {case for factor, case in terms if factor < 0} & varying
            trials = {name: reversed_, f"{name}, least P": varying - reversed_} if varying else {name: reversed_}
            for label, least in trials.items():
                (found,) = self.sums(((label, terms, clause),), least, absent)
                if label == name or needs_least or self._may_govern(found):
                    self._takes_least[label] = least
                    combinations.append(found if is_tabled or label == name else found._replace(for_base=False))
        if len(combinations) > len(recipes):
            self._sheet.state(
                "Load combinations",
                'A combination marked "least P" uses the least axial force along the member.',
            )
        return combinations

    def sums(self, recipes: Recipes, least: Iterable[str] = (), absent: Absent = ()) -> list[Combination]:
        """Add up the cases. Those in `least` are taken with their least axial force, and `absent` loads not at all."""
        count = len(Forces._fields)
        taken = {case: each.least if each.least and case in least else each.whole for case, each in self.cases.items()}
        if absent:
            taken |= {case: self.cases[case].without(absent).whole for case in dict(absent)}
        acting = {
            case: [
                (index, force)
                for index, force in enumerate((*each.forces, *each.no_sway, *each.sway) if self.sways else each.forces)
                if force
            ]
            for case, each in taken.items()
        }
        combinations = []
        for name, terms, clause in recipes:
            totals = [0.0] * (3 * count)
            for factor, case in terms:
                for index, force in acting[case]:
                    total = totals[index] + factor * force
                    # Loads that cancel give exactly zero, lest the noise of conversion count as uplift.
                    totals[index] = total if abs(total) > 1e-12 * abs(force) else 0.0
            whole = Forces(*totals[:count])
            no_sway, sway = (Forces(*totals[count:-count]), Forces(*totals[-count:])) if self.sways else (whole, _NONE)
            applied = (
                tuple((factor, each) for factor, case in terms for _, each in taken[case].applied)
                if self.needs_statics
                else ()
            )
            combinations.append(Combination(name, terms, whole, clause, no_sway, sway, applied, absent=absent))
        return combinations


_NONE = Forces()


def _at_level(combination: Combination, level: float) -> Combination:
    """Return the combination with the axial force just above this height."""
    found = combination._replace(level=level)
    lower = found.axial_loads(above=True)

    def with_loads(forces: Forces, *sway: bool) -> Forces:
        loads = [forces.P, *(factor * each.value for factor, each in lower if each.sway in sway)]
        return forces._replace(P=sum(loads) if abs(sum(loads)) > 1e-12 * max(map(abs, loads)) else 0.0)

    return found._replace(
        forces=with_loads(found.forces, True, False),
        no_sway=with_loads(found.no_sway, False),
        sway=with_loads(found.sway, True),
    )
