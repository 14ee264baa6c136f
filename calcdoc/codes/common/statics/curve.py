"""The moments of a solved member. The analysis gives its support forces and deflections, and statics gives the rest."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calcdoc.calc.references import STATICS
from calcdoc.calc.sheet import Sheet
from calcdoc.calc.step import step
from calcdoc.codes.common.statics.free_body import Term, axial_moment, force_moment, line_moment, line_shear
from calcdoc.codes.common.statics.loads import LineLoad, PointLoad, Station
from calcdoc.codes.common.statics.solver import Solution
from calcdoc.units.kinds import LENGTH, Force, Moment


@step("From the force above", ref=STATICS)
def force_shear(H: Force) -> Force:
    V = H
    return V


@step("From the moment applied above", ref=STATICS)
def couple_moment(M_e: Moment) -> Moment:
    M = M_e
    return M


@dataclass(frozen=True, eq=False)
class Curve:
    """`forces` and `couples` include those of the supports above the base. On a printed sheet, all are on the page."""

    solution: Solution
    lines: Sequence[LineLoad]
    forces: Sequence[PointLoad]
    couples: Sequence[PointLoad]
    axial: Sequence[tuple[PointLoad, float]]  # each with its deflection
    levels: Sequence[float]  # where it is held in place
    straight_below: float  # the height below which the bow is left to the design code
    L: float

    def moment_terms(self, station: Station, sheet: Sheet | None = None) -> Iterator[Term]:
        """With a sheet, the deflection at the station is printed."""
        z = station.z
        for line in self.lines:
            yield from line_moment(line, z)
        yield from ((force_moment, (H, a, z)) for H, a in self.forces if z < a)
        yield from ((couple_moment, (M_e,)) for M_e, a in self.couples if station.is_below(a) or a == self.L)
        if not (above := [(P, delta_a) for (P, a), delta_a in self.axial if z < a]):
            return
        delta_z = 0.0 if z in self.levels or z < self.straight_below else self.solution.deflection(z)
        if sheet and delta_z:
            delta_z = sheet.solved("delta_z", delta_z, LENGTH, "Deflection at this section")
        elif sheet:
            delta_z = sheet.constant("delta_z", 0.0, LENGTH)
        yield from ((axial_moment, (P, delta_a, delta_z)) for P, delta_a in above if delta_a or delta_z)

    def shear_terms(self, station: Station) -> Iterator[Term]:
        for line in self.lines:
            yield from line_shear(line, station.z)
        yield from ((force_shear, (H,)) for H, a in self.forces if station.is_below(a))
