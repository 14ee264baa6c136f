"""Chooses the sizes that are not given: the plate, the rods' diameter, the weld and the washers' thickness."""

from collections.abc import Callable, Container, Iterator, Sequence
from itertools import product
from math import ceil, floor, inf
from typing import NamedTuple

from calcdoc.calc.sheet import holds
from calcdoc.codes.aisc360.base_plate.assembly import Assembly
from calcdoc.codes.aisc360.base_plate.base import Design, checks_washers, checks_welds
from calcdoc.codes.aisc360.base_plate.footprint import Footprint
from calcdoc.codes.aisc360.base_plate.geometry import edge_distance, fits
from calcdoc.codes.aisc360.base_plate.lug import LugDemands
from calcdoc.codes.aisc360.base_plate.overstrength import Overstrength
from calcdoc.codes.aisc360.base_plate.rods import hardware, layout, least_gauge
from calcdoc.codes.aisc360.base_plate.sweep import Outcome, critical, sweep
from calcdoc.codes.aisc360.base_plate.verdicts import TITLES
from calcdoc.codes.aisc360.fillets import least_fillet
from calcdoc.codes.aisc360.keys.base_plate import BasePlate
from calcdoc.inputs.loads.combinations import Combination
from calcdoc.support.errors import Refusal
from calcdoc.units.kinds import INCH, MM, System

TrialOf = Callable[[Design], Assembly]  # builds a base of those sizes on a scratch sheet
Plan = tuple[float, float]

ROD_CHECKS = ("anchor_tension", "anchor_shear", "anchor_interaction", "anchor_bending")
_BY_THICKNESS = ("base_thickness", "base_holes")
_SIZED_LAST = ("base_weld", "base_washer")  # their own sizes are chosen for the plate and the rods, if left out


class _Stock(NamedTuple):
    """The sizes that are tried in one system of units."""

    step: float  # of N and B
    margin: float  # the least projection beyond the column
    reach: float  # the greatest projection
    thicknesses: list[float]
    rods: list[float]
    fillets: list[float]
    washers: list[float]


_STOCK = {
    "US": _Stock(
        INCH,
        2 * INCH,
        24 * INCH,
        [eighths * INCH / 8 for eighths in (*range(4, 10), *range(10, 65, 2))],
        [eighths * INCH / 8 for eighths in (6, 7, 8, 10, 12, 14, 16, 18, 20)],
        [sixteenths * INCH / 16 for sixteenths in (3, 4, 5, 6, 8, 10, 12)],
        [sixteenths * INCH / 16 for sixteenths in (4, 5, *range(6, 33, 2))],
    ),
    "SI": _Stock(
        25 * MM,
        50 * MM,
        600 * MM,
        [mm * MM for mm in (12, 16, 20, 22, 25, 28, 32, 36, *range(40, 60, 5), *range(60, 201, 10))],
        [mm * MM for mm in (20, 24, 30, 36, 42, 48, 56)],
        [mm * MM for mm in (5, 6, 8, 10, 12, 16, 20)],
        [mm * MM for mm in (8, 10, 12, 16, 20, 25, 32, 40, 50)],
    ),
}
# A plate that grew further only to lengthen the rods' lever would not be rigid enough to give that lever.
_STEPS_OF_GROWTH = 6
_RODS_BEFORE_A_LONGER_PLATE = 3  # sizes, where only the anchorage fails
_BLOCK_HALFWAY_TO_RODS = 0.75  # as a ratio of bearing; beyond it, the rods' tension climbs steeply


def left_out(plate: BasePlate) -> list[str]:
    """Return the fields of a design that are to be chosen."""
    anchors = plate.anchors
    missing = {"N": not plate.N, "B": not plate.B, "t": not plate.t, "d_r": anchors and not anchors.diameter}
    missing["weld"] = checks_welds(plate) and not plate.weld
    missing["washer"] = anchors and checks_washers(plate) and not (anchors.welded_washers or anchors.washer_thickness)
    return [field for field, is_missing in missing.items() if is_missing]


def typed_design(plate: BasePlate) -> Design:
    """Return the sizes that are given, with zero for the others."""
    anchors, weld = plate.anchors, inf if plate.weld == "CJP" else plate.weld
    d_r, washer = (anchors.diameter, anchors.welded_washers or anchors.washer_thickness) if anchors else (0, 0)
    return Design(*(each or 0.0 for each in (plate.N, plate.B, plate.t, d_r, weld, washer)))


class Search:
    """The search for the least sizes that pass every check of the steel."""

    def __init__(
        self,
        plate: BasePlate,
        footprint: Footprint,
        units: System,
        combinations: list[Combination],
        trial_of: TrialOf,
        lug: LugDemands | None,
        overstrength: Overstrength,
    ) -> None:
        self.plate, self.footprint, self.stock, self.trial_of = plate, footprint, _STOCK[units], trial_of
        self.typed, self.free, self.lug = typed_design(plate), left_out(plate), lug
        self.thinnest = self.typed.t or self.stock.thicknesses[0]
        self.combinations, self.overstrength = list(critical(combinations)), overstrength
        self.wanted = {id for id in TITLES if id not in _SIZED_LAST}

    def choose(self, acceptable: Callable[[Design], bool]) -> Design:
        """Return the least rods on the least plate that pass, and are acceptable if any are.

        A somewhat larger rod comes before a larger plate. If nothing passes, return the trial nearest to passing.
        """
        if not {"N", "B", "t", "d_r"}.intersection(self.free):
            return self._finished(self.typed)
        diameters = self.stock.rods if "d_r" in self.free else [self.typed.d_r]
        least: list[Design] = []
        passing: list[Design] = []
        for d_r in diameters:
            least.append(design := self._least(d_r))
            if self._passes(design, self.wanted):
                if not {"N", "B", "d_r"}.intersection(self.free) or acceptable(design):
                    return self._finished(design)
                passing.append(design)
                if len(passing) == _RODS_BEFORE_A_LONGER_PLATE and (found := self._longer(passing, acceptable)):
                    return self._finished(found)
        if len(passing) < _RODS_BEFORE_A_LONGER_PLATE and (found := self._longer(passing, acceptable)):
            return self._finished(found)
        grown = (each for design in least for each in self._grown(design) if self._passes(each, self.wanted))
        if found := next(iter(passing), None) or next(grown, None):
            return self._finished(found)
        nearest = min(least, key=self._shortcomings)
        if "t" in self.free:
            return self._finished(nearest)
        # A given thickness may need any plan in the range: its ratio can rise, and then fall, as the plate grows.
        return self._finished(next(self._grown(nearest, steps=inf), nearest))

    def larger_rod(self) -> float | None:
        """Return the least rod, larger than the given one, with which the rods pass."""
        larger = (self._least(d_r) for d_r in self.stock.rods if holds(d_r, ">", self.typed.d_r))
        anchors = self.plate.anchors
        if not anchors or anchors.hole or anchors.washer or anchors.stress_area:  # they go with the given rod
            return None
        return next((each.d_r for each in larger if self._passes(each, ROD_CHECKS)), None)

    def _trial(self, design: Design) -> Assembly:
        return self.trial_of(design._replace(weld=design.weld or inf, washer=design.washer or design.t))

    def _sweep(self, trial: Assembly, wanted: Container[str]) -> Iterator[Outcome]:
        yield from sweep(trial, self.combinations, wanted)
        yield from self.overstrength.sweep(trial, wanted)

    def _passes(self, design: Design, wanted: Container[str], or_incomplete: bool = False) -> bool:
        trial = self._trial(design)
        if not fits(trial.base, trial.rods):
            return False
        refused = ("fail",) if or_incomplete else ("fail", "incomplete")
        for index, outcome in enumerate(self._sweep(trial, wanted)):
            if any(check.status in refused for check in outcome.checks.values()):
                if index < len(self.combinations):  # it is likely to stop the next trial too
                    self.combinations.insert(0, self.combinations.pop(index))
                return False
        return True

    def _shortcomings(self, design: Design) -> int:
        trial = self._trial(design)
        if not fits(trial.base, trial.rods):
            return len(TITLES)
        checks = (each for outcome in self._sweep(trial, self.wanted) for each in outcome.checks.items())
        return len({id for id, check in checks if check.status in ("fail", "incomplete")})

    def _worst_ratios(self, trial: Assembly, wanted: Sequence[str]) -> dict[str, float]:
        worst = dict.fromkeys(wanted, 0.0)
        for outcome in self._sweep(trial, wanted) if fits(trial.base, trial.rods) else ():
            for id, check in outcome.checks.items():
                worst[id] = max(worst[id], check.ratio or 0)
        return worst

    def _least(self, d_r: float) -> Design:
        """Return the least plan that the concrete can bear, with its least thickness."""
        start = self.typed._replace(t=self.thinnest, d_r=d_r)
        designs = [start._replace(N=N, B=B) for N, B in self._plans(d_r)]
        if len(designs) == 1:
            return self._thickened(designs[0])
        found = next(filter(self._is_roomy, designs), None) if "d_r" in self.free else None
        found = found or next((each for each in designs if self._passes(each, ("base_bearing",))), None)
        if not found and not self.plate.anchors:  # it needs rods, which no size of plate can replace
            found = next((each for each in designs if self._passes(each, ("base_bearing",), or_incomplete=True)), None)
        fitting = (each for each in reversed(designs) if self._passes(each, ()))
        return self._thickened(found or next(fitting, designs[0]))

    def _is_roomy(self, design: Design) -> bool:
        """Whether the concrete bears the load, and leaves the rods enough of a lever to be of a usual size."""
        if not self._passes(design, ("base_bearing",)):
            return False
        outcomes = self._sweep(self._trial(design), ("base_bearing",))
        ratios = (check.ratio or 0 for each in outcomes if each.loaded.reactions.T for check in each.checks.values())
        return all(ratio <= _BLOCK_HALFWAY_TO_RODS for ratio in ratios)

    def _grown(self, least: Design, steps: float = _STEPS_OF_GROWTH) -> Iterator[Design]:
        """Yield the other plans within so many steps of the least, in order of area, each with its least thickness."""
        step, sides = self.stock.step, []
        for side, (low, high) in zip(least[:2], self._ranges(least.d_r), strict=True):
            count = round((min(high, side + steps * step) - low) / step)
            sides.append([step * (round(low / step) + index) for index in range(count + 1)] if count else [low])
        start = least._replace(t=self.thinnest)
        unaffected = (
            self.wanted - {*_BY_THICKNESS, "anchor_interaction", "anchor_bending"} if "t" in self.free else self.wanted
        )
        for N, B in sorted(product(*sides), key=lambda plan: (round(plan[0] * plan[1], 9), -plan[0])):
            if (N, B) != least[:2] and self._passes(design := start._replace(N=N, B=B), unaffected):
                yield self._thickened(design)

    def _longer(self, designs: Sequence[Design], acceptable: Callable[[Design], bool]) -> Design | None:
        return next(filter(None, (self._lengthened(each, acceptable) for each in designs)), None)

    def _lengthened(self, least: Design, acceptable: Callable[[Design], bool]) -> Design | None:
        """Return the least longer plate that is acceptable. Its lever eases the rods' pull on the concrete."""
        bends = [any(each.forces.end_moments(axis)[0] for each in self.combinations) for axis in "xy"]
        most = [
            high if grows else side
            for side, (_, high), grows in zip(least[:2], self._ranges(least.d_r), bends, strict=True)
        ]
        plans = dict.fromkeys(
            tuple(min(side + count * self.stock.step, high) for side, high in zip(least[:2], most, strict=True))
            for count in range(_STEPS_OF_GROWTH + 1)
        )
        start = least._replace(t=self.thinnest)
        designs = [start._replace(N=N, B=B) for N, B in list(plans)[1:] if N * B <= (self.plate.A2 or inf)]
        if not (designs and acceptable(self._thickened(designs[-1]))):
            return None
        thickened = map(self._thickened, designs)
        return next((each for each in thickened if self._passes(each, self.wanted) and acceptable(each)), None)

    def _thickened(self, design: Design) -> Design:
        """Return the design with the least thickness that passes, or else the greatest in which its grade is made."""
        if "t" not in self.free:
            return design
        thicknesses, needed = self.stock.thicknesses, 0.0
        # The holes of a setting plate or a welded washer are not in the base plate.
        anchors = self.plate.anchors
        wanted = _BY_THICKNESS[:1] if anchors and (anchors.welded_washers or anchors.setting_plate) else _BY_THICKNESS
        for t in thicknesses:
            if t < needed * (1 - 1e-9) and t != thicknesses[-1]:
                continue
            try:
                trial = self._trial(design._replace(t=t))
                ratios = self._worst_ratios(trial, wanted).values()
                ratio = max(*ratios, self.lug.plate_ratio(trial.base) if self.lug else 0)
            except Refusal:  # the grade is not made so thick
                return self._thickest_made(design, [each for each in thicknesses if each < t])
            design, needed = design._replace(t=t), ratio * t
            if ratio <= 1:
                break
        return design

    def _thickest_made(self, design: Design, thicknesses: list[float]) -> Design:
        for t in reversed(thicknesses):
            try:
                return self._trial(design._replace(t=t)).base.design._replace(weld=design.weld, washer=design.washer)
            except Refusal:
                continue
        return design

    def _finished(self, design: Design) -> Design:
        """Return the design with its weld and washers. A weld too large for a fillet becomes a groove weld."""
        if not (wanted := [f"base_{field}" for field in ("washer", "weld") if field in self.free]):
            return design
        least = max(least_fillet(min(wall.t, design.t)) for wall in self.footprint.walls)
        usual = hardware(self.plate.anchors, design.d_r).least_thickness if self.plate.anchors else 0.0
        # Neither size bears on the other's check, so one trial serves for both.
        ratios = self._worst_ratios(self._trial(design._replace(weld=least, washer=usual)), wanted)
        if "washer" in self.free:
            needed, washers = usual * max(ratios["base_washer"], 1), self.stock.washers
            design = design._replace(washer=next((t for t in washers if holds(t, ">=", needed)), washers[-1]))
        if "weld" in self.free:
            needed = least * max(ratios["base_weld"], 1)
            design = design._replace(weld=next((w for w in self.stock.fillets if holds(w, ">=", needed)), inf))
        return design

    def _ranges(self, d_r: float) -> list[tuple[float, float]]:
        """Return the least and the greatest of N, and of B."""
        plate, step, column = self.plate, self.stock.step, self.footprint.size
        least = [size + 2 * self.stock.margin for size in column]
        if anchors := plate.anchors:
            hole, washer, _ = hardware(anchors, d_r)
            x, y = map(max, zip(*layout(anchors, least_gauge(anchors, washer)), strict=True))
            least = [max(side, 2 * (f + edge_distance(hole, washer))) for side, f in zip(least, (y, x), strict=True)]
        ranges = []
        for typed, low, size, support in zip(
            (plate.N, plate.B), least, column, plate.concentric_pedestal or (inf, inf), strict=True
        ):
            most = typed or step * max(
                floor(min(max(size + 2 * self.stock.reach, low + step), support) / step + 1e-9), 1
            )
            ranges.append((typed or min(step * ceil(low / step - 1e-9), most), most))
        return ranges

    def _plans(self, d_r: float) -> Iterator[Plan]:
        """Yield N and B from the least that fit. The side with the shorter cantilever grows, to keep the plate thin."""
        step, (sides, most) = self.stock.step, map(list, zip(*self._ranges(d_r), strict=True))
        start = self._trial(self.typed._replace(N=sides[0], B=sides[1], t=self.thinnest, d_r=d_r))
        inside = [side - 2 * m for side, m in zip(sides, start.base.cantilevers, strict=True)]
        while True:
            yield sides[0], sides[1]
            free = [
                index
                for index in (0, 1)
                if sides[index] + step / 2 < most[index]
                and (sides[index] + step) * sides[1 - index] <= (self.plate.A2 or inf) * (1 + 1e-12)
            ]
            if not free:
                return
            index = min(free, key=lambda index: round(sides[index] - inside[index], 9))
            sides[index] = step * (round(sides[index] / step) + 1)
