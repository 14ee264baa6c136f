"""From a combination's loads on a member to its moments, and to the forces on its base."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from calcdoc.calc.sheet import Sheet
from calcdoc.calc.step import step
from calcdoc.codes.common.loads.ways import has_loads as has_loads
from calcdoc.codes.common.statics.diagram import STATICS, Diagram
from calcdoc.codes.common.statics.end_moments import PlaneLoads, Solved, Sum, moment_sum, solve
from calcdoc.codes.common.statics.free_body import line_moment
from calcdoc.codes.common.statics.loads import LineLoad, PointLoad, SpanLoads, Station
from calcdoc.codes.common.statics.on_supports import Stability, solved_diagram
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.loads.combinations import ACROSS, Applied, Combination
from calcdoc.inputs.restraint import EndCondition
from calcdoc.sections.section import Section
from calcdoc.units.kinds import SPAN, SPAN_LOAD, Force, Span

FOOT = Station(0.0, above=True)  # just above the base, and so above any load that acts on the base itself


@step("Part of the swaying length that the load reaches", ref=STATICS)
def swaying_share(P: Force, a: Span, z_s: Span, L: Span) -> Force:
    return P * (a - z_s) / (L - z_s)


class AtBase(NamedTuple):
    """The loads that go straight to the base in one plane, each with its factor."""

    forces: list[tuple[float, Applied]]
    couples: list[tuple[float, Applied]]


def at_base(combination: Combination, axis: str) -> AtBase:
    terms = [term for term in combination.applied if term[1].axis == axis and not term[1].height]
    return AtBase(*([term for term in terms if term[1].kind == kind] for kind in ("H", "M_e")))


def values_of(terms: list[tuple[float, Applied]]) -> Sum:
    return [(factor, each.value) for factor, each in terms]


def total(terms: list[tuple[float, Applied]]) -> float:
    return sum(factor * each.value for factor, each in terms)


class Statics:
    """The statics of one member on one sheet. `major` is the page's name for the axis that the keys call x."""

    def __init__(self, sheet: Sheet, column: DesignColumn, major: str, E: float, section: Section) -> None:
        self.sheet, self.column, self.E, self.section = sheet, column, E, section
        self.names = {"x": major, "y": "y"}
        self.planes = {"x": column.plane("x"), "y": column.plane("y")}
        self.L = sheet.constant("L", column.length, SPAN)
        self._proved: set[str] = set()

    def on(self, sheet: Sheet) -> "Statics":
        return Statics(sheet, self.column, self.names["x"], self.E, self.section)

    def ends(self, combination: Combination, axis: str) -> EndCondition:
        """Return the ends that carry the combination's loads, on a member of one span."""
        return combination.ends[axis == "y"] or self.planes[axis].ways[0]

    def is_needed(self, combination: Combination, axis: str) -> bool:
        """Whether the moments about this axis are more than a straight line between those given at the ends."""
        return has_loads(combination, axis) or (self.planes[axis].is_solved and combination.forces.has_moment(axis))

    def solve(self, combination: Combination, axis: str, given: tuple[float, float] | None = None) -> Solved:
        """Print the combination's loads in this plane, and their end moments. `given` sway a cantilever too."""
        ends, loads = self.ends(combination, axis), self.loads(combination, axis)
        return solve(self.sheet, ends, self.L, loads, self.names[axis], given)

    def whole(self, combination: Combination, axis: str, given: tuple[float, float] | None = None) -> Diagram:
        """Print the first-order moments of the loads on the member, together with the given end moments."""
        given = given or combination.forces.end_moments(axis)
        if not self.planes[axis].is_solved:
            return self.with_end_moments(self.solve(combination, axis).diagram, given, axis)
        # Only a spring makes first-order forces depend on the stiffness.
        I = self.section[f"I_{axis}"] if f"I_{axis}" in self.section else self.section["A_g"] ** 2
        return self.on_supports(combination, axis, given, Stability(self.E, I), shows_proof=False)

    def on_supports(
        self,
        combination: Combination,
        axis: str,
        given: tuple[float, float],
        stability: Stability,
        shows_proof: bool = True,
    ) -> Diagram:
        """Print the solution of a member on its supports. The first in each plane shows that it is in balance."""
        loads, is_first = self.loads(combination, axis), shows_proof and axis not in self._proved
        diagram = solved_diagram(
            self.sheet, self.planes[axis].holds, loads, given, stability, self.names[axis], is_first
        )
        if is_first:
            self._proved.add(axis)
        return diagram

    def axial_loads(self, combination: Combination, P: float) -> list[PointLoad]:
        """Return the axial loads with their heights, from the top down. P is the combination's axial force."""
        if included := values_of(combination.axial_loads(above=True)):
            terms = [(1.0, P), *((-factor, load) for factor, load in included)]
            top = self.sheet.total("P_top", "Axial load at the top", terms, STATICS)
            P = top if abs(top) > 1e-12 * abs(P) else 0.0
        by_height: dict[float, Sum] = {}
        for factor, load in combination.applied:
            if load.kind == "P" and load.height:
                by_height.setdefault(load.height, []).append((factor, load.value))
        loads = [PointLoad(P, self.L)]
        for number, (a, terms) in enumerate(sorted(by_height.items(), reverse=True), 1):
            loads.append(PointLoad(self.sheet.total(f"P_z{number}", "Axial load below the top", terms, STATICS), a))
        return [load for load in loads if load.value]

    def swaying_load(self, axial: Sequence[PointLoad], axis: str) -> float:
        """Return the axial force averaged over the length above the highest support, which is what acts on its sway."""
        sheet, highest = self.sheet, self.planes[axis].levels[-1]
        z_s = sheet.constant("z_s", highest, SPAN, "Height of the highest support")
        terms = [
            (1.0, P if a == self.L else sheet.run(swaying_share, P, a, z_s, self.L)) for P, a in axial if a > highest
        ]
        if len(terms) > 1:
            return sheet.total("P_mean", "Axial force, averaged over the length that sways", terms, STATICS)
        return terms[0][1] if terms else 0.0

    def swaying_shear(self, combination: Combination, axis: str) -> float:
        """Return the lateral load on the length above the highest support."""
        return self.whole(combination, axis).shear(Station(self.planes[axis].levels[-1], above=True))

    def with_end_moments(self, diagram: Diagram, given: tuple[float, float], axis: str, symbol: str = "M_") -> Diagram:
        """Print the sums of the diagram's end moments and those that were given."""
        M_bot, M_top = (
            moment_sum(
                self.sheet,
                [(1.0, found), (1.0, typed)],
                f"{symbol}{self.names[axis]}_{end[:3]}",
                f"Moment at the {end}",
            )
            for end, found, typed in (("bottom", diagram.M_bot, given[0]), ("top", diagram.M_top, given[1]))
        )
        return Diagram(self.L, M_bot, M_top, diagram.loads)

    def loads(self, combination: Combination, axis: str) -> PlaneLoads:
        groups: dict[tuple[str, float], Sum] = {}
        partial: dict[tuple[float, float], dict[str, Sum]] = {}  # by where the line load starts and ends
        for factor, each in combination.applied:
            if each.axis == axis and each.top:
                partial.setdefault((each.height, each.top), {}).setdefault(each.kind, []).append((factor, each.value))
            elif each.axis == axis:
                groups.setdefault((each.kind, each.height), []).append((factor, each.value))
        about, along, L = self.names[axis], self.names[ACROSS[axis]], self.column.length

        def combined(terms: Sum, symbol: str, title: str) -> float:
            if len(terms) == 1 and terms[0][0] == 1:
                return terms[0][1]
            value = self.sheet.total(symbol, title, terms, combination.clause or STATICS)
            return value if abs(value) > 1e-12 * abs(terms[0][1]) else 0.0

        def at_heights(kind: str, symbol: str, title: str) -> list[PointLoad]:
            if not (heights := sorted([height for each, height in groups if each == kind and height])):
                return []
            numbers = [f"_{number}" for number, _ in enumerate(heights, 1)] if len(heights) > 1 else [""] * len(heights)
            loads = (
                PointLoad(combined(groups[kind, a], symbol + number, title), self.L if a == L else a)
                for a, number in zip(heights, numbers, strict=True)
            )
            return [each for each in loads if each.value]

        w_bot, w_top = self._line_load(groups.get(("w_bot", 0.0), []), groups.get(("w_top", 0.0), []), along, combined)
        forces = at_heights("H", f"H_{along}", "Point load")
        couples = at_heights("M_e", f"M_e{about}", "Moment of the eccentric loads")
        top_force = forces.pop().value if forces and forces[-1].height == L else 0.0
        is_solved = self.planes[axis].is_solved
        rotates = is_solved or not self.ends(combination, axis).fixes_top
        top_couple = couples.pop().value if rotates and couples and couples[-1].height == L else 0.0
        parts = []
        for number, ((a, b), ordinates) in enumerate(sorted(partial.items()), 1):
            bottom, top = ordinates.get("w_bot", []), ordinates.get("w_top", [])
            part = LineLoad(*self._line_load(bottom, top, f"{along}{number}", combined), a, b)
            if part.w_a or part.w_b:
                parts.append(part if is_solved else self._with_moment(part, f"Q_{about}{number}"))
        return PlaneLoads(SpanLoads(w_bot, w_top, tuple(forces), tuple(couples), tuple(parts)), top_force, top_couple)

    def _with_moment(self, part: LineLoad, symbol: str) -> LineLoad:
        ((moment, arguments),) = line_moment(part, self.sheet.constant("", 0.0, SPAN))
        return part._replace(Q=self.sheet.run(moment, *arguments, symbol=symbol, title="Its moment about the base"))

    def _line_load(
        self, bottom: Sum, top: Sum, along: str, combined: Callable[[Sum, str, str], float]
    ) -> tuple[float, float]:
        if bottom == top:
            w = combined(bottom, f"w_{along}", "Line load") if bottom else 0.0
            return w, w
        w_bot, w_top = (
            (combined(terms, f"w_{along}_{end[:3]}", f"Line load at the {end}") if terms else 0.0)
            or self.sheet.constant(f"w_{along}_{end[:3]}", 0.0, SPAN_LOAD)
            for end, terms in (("bottom", bottom), ("top", top))
        )
        return w_bot, w_top
