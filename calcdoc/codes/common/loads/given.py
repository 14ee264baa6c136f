"""A member's loads as they were given: each case or combined load as one set of forces, and their table."""

from collections.abc import Callable, Collection, Sequence
from operator import add
from typing import Any, NamedTuple

from calcdoc.calc.record.items import literal
from calcdoc.calc.record.tags import Tag
from calcdoc.calc.sheet import Cell, Header, Inputs, Sheet
from calcdoc.calc.step import step
from calcdoc.codes.common.loads.applied import applied_loads
from calcdoc.codes.common.loads.notation import LoadName, components
from calcdoc.codes.common.loads.takedown import Factors, from_above, own_weight
from calcdoc.inputs.carried import Carried, OwnWeight, carried_loads, own_loads, spread_load
from calcdoc.inputs.column import Column
from calcdoc.inputs.load_cases import LoadCases
from calcdoc.inputs.loads.actions import Actions, OneValue
from calcdoc.inputs.loads.combinations import Absent, Applied, Combination, Forces
from calcdoc.inputs.loads.imported import Source, least_axial, source_of
from calcdoc.support.errors import Refusal
from calcdoc.units.kinds import FLOOR_AREA, FORCE, PRESSURE, FloorArea, Force, Number, Pressure

Split = Callable[[Any, float, str], tuple[Forces, Forces]]  # a load, its P and its case, to no-sway and sway forces
_CARRIED = {None: "above", True: "above_lt", False: "above_nt"}  # by whether it was typed as coming from sway


class Given(NamedTuple):
    """A load case, or a load that was given already combined."""

    whole: Combination  # its axial force is that at the top
    case: str  # empty if it is combined
    loads: Sequence[Actions]
    least: Combination | None = None  # with the least axial force, where that varies along the member
    parts: Sequence[Combination] = ()  # each load's own forces, under its subscript, where there are several

    def without(self, absent: Absent) -> "Given":
        """Return what a pattern leaves of it."""
        kept = [index for index in range(len(self.parts)) if (self.case, index) not in absent]
        if len(kept) == len(self.parts):
            return self
        parts = [self.parts[index] for index in kept]
        return Given(_added(self.case, parts), self.case, [self.loads[index] for index in kept], None, parts)

    @property
    def source(self) -> Source | None:
        return source_of(self.loads[0])

    def has_one_value(self, axis: str) -> bool:
        """Return whether a moment about this axis was given as one value."""
        return any(isinstance(M := load.Mx if axis == "x" else load.My, OneValue) and any(M) for load in self.loads)

    def has_end_moments(self, axis: str) -> bool:
        """Return whether moments about this axis were given end by end."""
        pairs = (M for load in self.loads for M in load.moments(axis))
        return any(any(M) and not isinstance(M, OneValue) for M in pairs)


@step("Load on the tributary area")
def tributary_load(q: Pressure, A_T: FloorArea) -> Force:
    P = q * A_T
    return P


@step("Reduced load on the tributary area")
def reduced_tributary_load(R: Number, q: Pressure, A_T: FloorArea) -> Force:
    P = R * q * A_T
    return P


class GivenLoads:
    """Lists a column's loads among the givens. `major` is the page's name for the axis that the keys call x."""

    def __init__(
        self, sheet: Sheet, inputs: Inputs, column: Column, kinds: LoadCases, major: str, split: Split, factors: Factors
    ) -> None:
        self._sheet, self._column, self._major, self._split = sheet, column, major, split
        self._inputs, self._kinds, self._factors = inputs.under("Loads"), kinds, factors
        self._without_weight: list[tuple[float, float]] = []
        self._own_area = 0.0
        self._tabled = any(load.bends or load.is_from_sway or source_of(load) for load in column.every_load)
        self.all = [self._case(case, kinds.word_for(case), loads) for case, loads in column.case_loads.items()]
        self.all += [self._factored(number, *each) for number, each in enumerate(column.named_factored, 1)]

    def _case(self, case: str, word: str, loads: Sequence[Actions]) -> Given:
        if len(loads) > 1 or isinstance(loads[0], OwnWeight):
            return self._sum(case, word, loads)
        (load,), name = loads, LoadName(f"loads.{case}", case, word)
        whole = self._read(case, case, load, name, self._axial(load, case, name, listed=not self._tabled))
        if (least := least_axial(load)) is None:
            return Given(whole, case, loads)
        return Given(whole, case, loads, _combination(case, *self._split(load, least, case)))

    def _sum(self, case: str, word: str, loads: Sequence[Actions]) -> Given:
        parts, at_top = [], []
        for number, load in enumerate(loads, 1):
            tag = str(number)
            if isinstance(load, Carried):
                tag = _CARRIED[load.sway] + ("_up" if load.P < 0 and self._kinds.is_imposed(case) else "")
            name = LoadName(f"loads.{case}[{number}]", f"{case}_{tag}", word)
            P = self._axial(load, case, name, listed=bool(load.P))
            parts.append(self._read(tag, case, load, name, P))
            if P and not load.is_below_top(self._column.length):
                at_top.append((1.0, P))
        has_weight = isinstance(loads[-1], OwnWeight)
        if at_top:
            self._sheet.total(f"P_{case}", f"Axial {word} load" + ("" if has_weight else " at the top"), at_top)
        if not (has_weight and self._may_be_in_tension()):
            return Given(_added(case, parts), case, loads, None, parts)
        # The member's weight does not relieve the tension at its top.
        self._without_weight = at_top[:-1]
        return Given(_added(case, parts), case, loads, _added(case, parts[:-1]), parts)

    def list_least(self) -> None:
        """Print the dead load without the member's weight, once a combination is known to need it."""
        if self._without_weight:
            title = "Axial dead load without the member's weight"
            self._sheet.total(f"P_{self._kinds.permanent}_least", title, self._without_weight)

    def _may_be_in_tension(self) -> bool:
        loads = (*own_loads(self._column), *carried_loads(self._column))
        return any(each.P < 0 or self._kinds.is_lateral(each.case) for each in loads)

    def _factored(self, number: int, label: str, load: Actions) -> Given:
        several = len(self._column.factored) > 1
        name = LoadName(f"factored[{number}]" if several else "factored", f"f{number}" if several else "f", "factored")
        P = self._axial(load, "", name, listed=False) if load.needs_statics else load.P
        return Given(self._read(label, "", load, name, P)._replace(number=number), "", (load,))

    def _read(self, label: str, case: str, load: Actions, name: LoadName, P: float) -> Combination:
        if not load.needs_statics:
            return _combination(label, *self._split(load, float(P), case))
        L, sway = self._column.length, not self._split(load, 1.0, case)[0].P
        applied = list(applied_loads(self._sheet, self._inputs, load, name, P, L, self._major, sway))
        return _combination(label, *self._split(load, 0.0 if load.is_below_top(L) else float(P), case), applied)

    def _axial(self, load: Actions, case: str, name: LoadName, listed: bool) -> float:
        """Return a load's axial force. It is listed if asked, or if statics will use it."""
        sheet, inputs, tag, word = self._sheet, self._inputs, name.subscript, name.words
        if isinstance(load, OwnWeight):
            return own_weight(sheet, inputs, self._column, case)
        if isinstance(load, Carried):
            return from_above(sheet, inputs, self._column, load, name, self._factors)
        word += f" ({load.use})" if load.use else "" if load.reducible else " (not reducible)"
        if load.pressure is None:
            listed = bool(load.P) if load.needs_statics or load.use or not load.reducible else listed
            return inputs.add(f"Axial {word} load", f"P_{tag}", load.P, FORCE) if listed else load.P
        area = load.area or self._column.tributary_area
        if area is None:
            raise Refusal(f"{name.key}.area", "missing; add it, or give the column a tributary_area")
        q = inputs.add(f"Uniform {word} load", f"q_{tag}", load.pressure, PRESSURE)
        A_T = self._tributary_area(area, name, word)
        symbol, spread = f"P_q_{tag}" if load.P else f"P_{tag}", self._factors and spread_load(self._column, case, load)
        if spread and spread in self._factors:
            R = self._factors[spread]
            P = sheet.run(reduced_tributary_load, R, q, A_T, symbol=symbol, title=f"Reduced axial {word} load")
        else:
            P = sheet.run(tributary_load, q, A_T, symbol=symbol, title=f"Axial {word} load")
        if not load.P:
            return P
        direct = inputs.add(f"Other axial {word} load", f"P_0_{tag}", load.P, FORCE)
        return sheet.total(f"P_{tag}", f"Whole axial {word} load", [(1.0, P), (1.0, direct)])

    def _tributary_area(self, area: float, name: LoadName, word: str) -> float:
        """List the column's own area once, and any other with its load."""
        if area != self._column.tributary_area:
            return self._inputs.add(f"Tributary area, {word}", f"A_T_{name.subscript}", area, FLOOR_AREA)
        self._own_area = self._own_area or self._inputs.add("Tributary area", "A_trib", area, FLOOR_AREA)
        return self._own_area

    def tabulate(self, patterned: Collection[str]) -> None:
        """The cases in `patterned` are listed load by load too, as their patterns are added up from those."""
        if not (self._tabled and self._sheet.prints):
            return
        rows, named = [], components(self._major)
        for given in self.all:
            listed = [(given.whole.name, given.case, given.whole)]
            for part in given.parts if given.case in patterned else ():
                if any(part.forces[1:]) or any(part.sway):
                    words = f"load {part.name}" if part.name.isdigit() else "from above"
                    listed.append((f"{given.case}, {words}", f"{given.case}_{part.name}", part))
            for label, subscript, load in listed:
                if any(load.no_sway) or not (any(load.sway) or load.applied):
                    rows.append((literal(label), self._linked(subscript, load.no_sway), given.source))
                if any(load.sway):
                    rows.append((f"{literal(label)}, from sway", self._linked(subscript, load.sway), given.source))
        used = [name for name in named if name == "P" or any(getattr(forces, name) for _, forces, _ in rows)]
        headers: list[Header] = ["Load", *((named[name].heading, named[name].kind) for name in used)]
        cells: list[list[Cell]] = [[label, *(getattr(forces, name) for name in used)] for label, forces, _ in rows]
        if any(given.least and given.source for given in self.all):
            headers.insert(2, ("$P$, least", FORCE))
            for line, (*_, source) in zip(cells, rows, strict=True):
                line.insert(2, source.axial[1] if source and source.axial else None)
        if any(given.source for given in self.all):
            headers.append("Rows")
            for line, (*_, source) in zip(cells, rows, strict=True):
                line.append(source.citation if source else "given")
        caption = "Forces given at the ends" if any(given.whole.applied for given in self.all) else "Loads as given"
        self._sheet.table(caption, headers, cells, tag=Tag.LOADS)

    def _linked(self, subscript: str, forces: Forces) -> Forces:
        """Return a case's forces under the symbols that the sums give them, so that those can link to the table."""
        if not subscript:
            return forces
        named = zip(components(self._major).values(), forces, strict=True)
        return Forces(*(self._sheet.constant(f"{each.symbol}_{subscript}", force, each.kind) for each, force in named))


def _added(case: str, parts: Sequence[Combination]) -> Combination:
    no_sway = Forces(*map(sum, zip(*(part.no_sway for part in parts), strict=True)))
    sway = Forces(*map(sum, zip(*(part.sway for part in parts), strict=True)))
    return _combination(case, no_sway, sway, [each for part in parts for _, each in part.applied])


def _combination(name: str, no_sway: Forces, sway: Forces, applied: Sequence[Applied] = ()) -> Combination:
    acting = tuple((1.0, each) for each in applied)
    return Combination(name, (), Forces(*map(add, no_sway, sway)), "", no_sway, sway, acting)
