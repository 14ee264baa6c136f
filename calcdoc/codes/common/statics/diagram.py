"""The moment and the shear along a member: those of its end moments, plus those of its loads on a simple span.

L is the member's length and z a height. w is a line load, which may vary from w_bot to w_top. H is a point load and
M_e the moment of an eccentric load, each at the height a. M_bot and M_top are the end moments. A line load over part of
the length is taken as on a cantilever, and its moment Q about the base is then released.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise
from math import copysign, isclose, sqrt
from typing import NamedTuple

from calcdoc.calc.record.tags import Tag
from calcdoc.calc.references import STATICS as STATICS
from calcdoc.calc.sheet import Cell, Header, Sheet
from calcdoc.calc.step import step
from calcdoc.calc.symbols import symbol_latex
from calcdoc.codes.common.statics.curve import Curve
from calcdoc.codes.common.statics.free_body import Term, line_moment, line_shear
from calcdoc.codes.common.statics.loads import NO_LOADS, LineLoad, SpanLoads, Station
from calcdoc.units.kinds import FORCE, MOMENT, SPAN, Force, Moment, Span, SpanLoad


@step("From the end moments", ref=STATICS)
def between_ends(M_bot: Moment, M_top: Moment, z: Span, L: Span) -> Moment:
    M = M_bot + (M_top - M_bot) * z / L
    return M


@step(
    "From the line load", ref=STATICS, why="On a simple span a uniform load gives a parabola, greatest at mid-height."
)
def uniform_load_moment(w: SpanLoad, z: Span, L: Span) -> Moment:
    M = -w * z * (L - z) / 2
    return M


@step("From the line load", ref=STATICS)
def varying_load_moment(w_bot: SpanLoad, w_top: SpanLoad, z: Span, L: Span) -> Moment:
    M = -z * (L - z) * (w_bot * (2 * L - z) + w_top * (L + z)) / (6 * L)
    return M


@step("From the point load above", ref=STATICS)
def moment_below_force(H: Force, a: Span, z: Span, L: Span) -> Moment:
    M = -H * (L - a) * z / L
    return M


@step("From the point load below", ref=STATICS)
def moment_above_force(H: Force, a: Span, z: Span, L: Span) -> Moment:
    M = -H * a * (L - z) / L
    return M


@step("From the eccentric load above", ref=STATICS)
def moment_below_couple(M_e: Moment, z: Span, L: Span) -> Moment:
    M = M_e * z / L
    return M


@step("From the eccentric load below", ref=STATICS)
def moment_above_couple(M_e: Moment, z: Span, L: Span) -> Moment:
    M = -M_e * (L - z) / L
    return M


@step("From the end moments", ref=STATICS, why="End moments that differ can be balanced only by a shear.")
def shear_of_ends(M_bot: Moment, M_top: Moment, L: Span) -> Force:
    V = (M_bot - M_top) / L
    return V


@step("From the line load", ref=STATICS)
def uniform_load_shear(w: SpanLoad, z: Span, L: Span) -> Force:
    V = w * (L / 2 - z)
    return V


@step("From the line load", ref=STATICS)
def varying_load_shear(w_bot: SpanLoad, w_top: SpanLoad, z: Span, L: Span) -> Force:
    V = (2 * w_bot + w_top) * L / 6 - w_bot * z - (w_top - w_bot) * z**2 / (2 * L)
    return V


@step("From the point load above", ref=STATICS)
def shear_below_force(H: Force, a: Span, L: Span) -> Force:
    V = H * (L - a) / L
    return V


@step("From the point load below", ref=STATICS)
def shear_above_force(H: Force, a: Span, L: Span) -> Force:
    V = -H * a / L
    return V


@step("From the eccentric load", ref=STATICS)
def couple_shear(M_e: Moment, L: Span) -> Force:
    V = -M_e / L
    return V


@step("From releasing the base", ref=STATICS)
def released_moment(Q: Moment, z: Span, L: Span) -> Moment:
    M = -Q * (L - z) / L
    return M


@step("From releasing the base", ref=STATICS)
def released_shear(Q: Moment, L: Span) -> Force:
    V = -Q / L
    return V


@step("Greatest moment")
def moment_size(M: Moment) -> Moment:
    M_max = abs(M)
    return M_max


@step("Greater end moment", ref=STATICS)
def greater_end(M_bot: Moment, M_top: Moment) -> Moment:
    M_max = max(abs(M_bot), abs(M_top))
    return M_max


class Segment(NamedTuple):
    """A length of the member between two braces or ends."""

    bottom: float
    top: float

    @property
    def length(self) -> float:
        return self.top - self.bottom

    def holds(self, station: Station) -> bool:
        return self.bottom <= station.z <= self.top


class Diagram(NamedTuple):
    """The moments in one plane under one combination. On a printed sheet its values are those on the page."""

    L: float
    M_bot: float
    M_top: float
    loads: SpanLoads = NO_LOADS
    curve: Curve | None = None  # of a member that was solved on its supports, whose forces are among the loads

    @property
    def is_zero(self) -> bool:
        return not (self.M_bot or self.M_top or self.loads)

    @property
    def whole(self) -> Segment:
        return Segment(0.0, self.L)

    def moment(self, station: Station) -> float:
        return sum(each(*arguments) for each, arguments in self.moment_terms(station))

    def shear(self, station: Station) -> float:
        terms = [each(*arguments) for each, arguments in self.shear_terms(station)]
        # Terms that cancel give exactly zero, lest the noise of rounding count as a shear to be carried.
        return V if abs(V := sum(terms)) > 1e-12 * sum(map(abs, terms)) else 0.0

    def moment_terms(self, station: Station, sheet: Sheet | None = None) -> Iterator[Term]:
        """With a sheet, any value that the terms take from an analysis is printed."""
        L, z, loads = self.L, station.z, self.loads
        if self.curve:
            yield from self.curve.moment_terms(station, sheet)
            return
        if self.M_bot or self.M_top:
            yield between_ends, (self.M_bot, self.M_top, z, L)
        if loads.w_bot or loads.w_top:
            if loads.is_uniform:
                yield uniform_load_moment, (loads.w_bot, z, L)
            else:
                yield varying_load_moment, (loads.w_bot, loads.w_top, z, L)
        for H, a in loads.forces:
            yield moment_below_force if station.is_below(a) else moment_above_force, (H, a, z, L)
        for M_e, a in loads.couples:
            yield moment_below_couple if station.is_below(a) else moment_above_couple, (M_e, z, L)
        for part in loads.parts:
            yield from _part_terms(part, z, L)

    def moment_parts(self, station: Station) -> list[tuple[str, float]]:
        """Return the moment's parts with their titles, which are the same at every station."""
        if self.curve:
            first_order = sum(term(*values) for term, values in replace(self.curve, axial=()).moment_terms(station))
            return [
                ("From the loads and supports", first_order),
                ("From the axial load", self.moment(station) - first_order),
            ]
        terms = self._replace(loads=self.loads._replace(parts=())).moment_terms(station)
        parts = [(term.title.removesuffix(" above").removesuffix(" below"), term(*values)) for term, values in terms]
        for part in self.loads.parts:
            parts.append(
                ("From the line load", sum(term(*values) for term, values in _part_terms(part, station.z, self.L)))
            )
        return parts

    def shear_terms(self, station: Station) -> Iterator[Term]:
        L, z, loads = self.L, station.z, self.loads
        if self.curve:
            yield from self.curve.shear_terms(station)
            return
        if self.M_bot != self.M_top:
            yield shear_of_ends, (self.M_bot, self.M_top, L)
        if loads.w_bot or loads.w_top:
            if loads.is_uniform:
                yield uniform_load_shear, (loads.w_bot, z, L)
            else:
                yield varying_load_shear, (loads.w_bot, loads.w_top, z, L)
        for H, a in loads.forces:
            yield shear_below_force if station.is_below(a) else shear_above_force, (H, a, L)
        for M_e, _ in loads.couples:
            yield couple_shear, (M_e, L)
        for part in loads.parts:
            yield from line_shear(part, z)
            yield released_shear, (part.Q, L)

    def stretches(self, segment: Segment) -> Iterator[Segment]:
        """Yield the parts of a segment that have no point load, and no end of a line load, within them."""
        inside = {a for a in self.loads.heights if segment.bottom < a < segment.top}
        return (Segment(*ends) for ends in pairwise([segment.bottom, *sorted(inside), segment.top]))

    def peak(self, segment: Segment, sign: int = 0) -> Station:
        """Return where the moment is greatest: in size, or else of this sign."""
        stations = [Station(self.L, above=True)] if segment.top >= self.L else []
        for bottom, top in self.stretches(segment):
            start = Station(bottom, above=True)
            stations += [start, Station(top), *map(Station, self._turning_points(start, top))]
        moments = [self.moment(each) for each in stations]
        sizes = [sign * each if sign else abs(each) for each in moments]
        # Of equal peaks the first is taken, whatever the noise of rounding.
        return next(each for each, size in zip(stations, sizes, strict=True) if size >= max(sizes) - 1e-12 * abs(size))

    def greater_side(self, z: float) -> Station:
        """Return the station at this height. At an eccentric load, it is on the side with the greater moment."""
        z = next((a for _, a in (*self.loads.forces, *self.loads.couples) if isclose(a, z, rel_tol=1e-9)), z)
        return max(Station(z), Station(z, above=True), key=lambda each: abs(self.moment(each)))

    def greatest_shear(self) -> Station:
        stations = []
        for bottom, top in self.stretches(self.whole):
            w, rise = self.loads.line_load(bottom, self.L)
            if w * (w + rise * (top - bottom)) < 0:  # the line load changes sign
                stations.append(Station(bottom - w / rise))
            stations += [Station(bottom, above=True), Station(top)]
        return max(stations, key=lambda each: round(abs(self.shear(each)), 6))

    def _turning_points(self, start: Station, top: float) -> list[float]:
        """Return the heights within a stretch at which the moment may peak. To first order, the shear is zero there."""
        if self.curve:
            return [
                z
                for z in (*self.curve.solution.moment_peaks, *(a for (_, a), _ in self.curve.axial))
                if start.z < z < top
            ]
        (w, slope), V = self.loads.line_load(start.z, self.L), self.shear(start)
        if (discriminant := w**2 + 2 * slope * V) < 0:
            return []
        # In this form neither root is lost where the shear or the slope is zero.
        q = w + copysign(sqrt(discriminant), w)
        rises = [above / below for above, below in ((2 * V, q), (-q, slope)) if below]
        return [start.z + rise for rise in rises if 0 < rise < top - start.z]


def _part_terms(part: LineLoad, z: float, L: float) -> list[Term]:
    return [*line_moment(part, z), (released_moment, (part.Q, z, L))]


def at_height(symbol: str) -> str:
    """Return the symbol of the signed moment at z whose size has this symbol, so that no two moments share one."""
    return f"{symbol}(z)"


def add_terms(sheet: Sheet, terms: list[Term], symbol: str, title: str) -> float:
    """Print each term and their sum. A single term is the sum itself."""
    if len(terms) == 1:
        return sheet.run(terms[0][0], *terms[0][1], symbol=symbol, title=title)
    stem = symbol.removesuffix(at_height(""))
    parts = [sheet.run(each, *arguments, symbol=f"{stem}_{n}") for n, (each, arguments) in enumerate(terms, 1)]
    return sheet.total(symbol, title, [(1.0, part) for part in parts], STATICS)


def on_sheet(sheet: Sheet, station: Station, symbol: str = "z") -> Station:
    return Station(sheet.constant(symbol, float(station.z), SPAN, "Height above the base"), station.above)


def place(sheet: Sheet, diagram: Diagram, station: Station) -> str:
    """Return where a station is, in words that follow "Moment" or "Shear"."""
    if station.z in (0, diagram.L):
        return "at the top" if station.z else "at the base"
    height = f"at $z$ = {sheet.show(station.z, SPAN)}"
    if any(station.z == a for _, a in (*diagram.loads.forces, *diagram.loads.couples)):
        is_held = diagram.curve and station.z in diagram.curve.levels
        return f"{height}, just {'above' if station.above else 'below'} the {'support' if is_held else 'load'}"
    return height


def moment_at(sheet: Sheet, diagram: Diagram, station: Station, symbol: str, title: str = "Moment") -> float:
    """Print the moment at a station, with its sign."""
    at_top = station.z == diagram.L and (station.above or all(a < diagram.L for _, a in diagram.loads.couples))
    if at_top or station.z == 0:
        return diagram.M_top if at_top else diagram.M_bot
    if not sheet.prints:
        return diagram.moment(station)
    if not (terms := list(diagram.moment_terms(on_sheet(sheet, station), sheet))):
        return sheet.constant(symbol, 0.0, MOMENT)
    return add_terms(sheet, terms, symbol, f"{title} {place(sheet, diagram, station)}")


def shear_at(sheet: Sheet, diagram: Diagram, station: Station, symbol: str) -> float:
    """Print the shear at a station, with its sign."""
    if not ((V := diagram.shear(station)) and sheet.prints):
        return sheet.constant(symbol, V, FORCE)
    terms = list(diagram.shear_terms(on_sheet(sheet, station)))
    return add_terms(sheet, terms, symbol, f"Shear {place(sheet, diagram, station)}")


Worked = dict[tuple[Diagram, Station], float]  # moments that are on the page already


def greatest_moment(
    sheet: Sheet,
    diagram: Diagram,
    symbol: str,
    title: str = "",
    segment: Segment | None = None,
    sign: int = 0,
    worked: Worked | None = None,
) -> float:
    """Print the size of the greatest moment, in the whole member or in a segment, and of either sign or of one."""
    if not (diagram.loads or diagram.curve or segment or sign):
        if diagram.M_bot == diagram.M_top or not (diagram.M_bot and diagram.M_top):
            return sheet.run(moment_size, diagram.M_bot or diagram.M_top, symbol=symbol, title=title)
        return sheet.run(greater_end, diagram.M_bot, diagram.M_top, symbol=symbol, title=title)
    station, worked = diagram.peak(segment or diagram.whole, sign), {} if worked is None else worked
    if sign * diagram.moment(station) < 0 or diagram.is_zero:
        return sheet.constant(symbol, 0.0, MOMENT)
    # One peak, found from the ends of two segments, differs in its last bits.
    same = (each for of, each in worked if of == diagram and each.is_near(station))
    if (key := (diagram, next(same, station))) not in worked:
        worked[key] = moment_at(sheet, diagram, station, at_height(symbol))
    return sheet.run(moment_size, worked[key], symbol=symbol, title=title)


def tabulate_moments(sheet: Sheet, diagram: Diagram, stations: Mapping[str, Station], caption: str) -> list[float]:
    """Tabulate the size of the moment at each station, with its terms, and return the sizes under their symbols."""
    sizes = [
        sheet.constant(name, abs(diagram.moment(each)), MOMENT, "Size of the moment") for name, each in stations.items()
    ]
    if sheet.prints:
        terms = [diagram.moment_parts(each) for each in stations.values()]
        sources = [title for title, _ in terms[0]]
        headers: list[Header] = ["", ("$z$", SPAN), *((each, MOMENT) for each in sources), ("Size of the sum", MOMENT)]
        rows: list[list[Cell]] = [
            [f"${symbol_latex(name)}$", station.z, *(M for _, M in parts), size]
            for (name, station), parts, size in zip(stations.items(), terms, sizes, strict=True)
        ]
        sheet.table(caption, headers, rows, ref=STATICS, tag=Tag.NAMED_ROWS)
    return sizes
