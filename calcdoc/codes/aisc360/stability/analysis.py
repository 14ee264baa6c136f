"""The second-order analysis of one member: its forces under every combination, with their notional loads."""

from collections.abc import Callable, Iterator
from math import hypot, inf

from calcdoc.codes.aisc360.frames import Frames
from calcdoc.codes.aisc360.member import Member, NotCovered
from calcdoc.codes.aisc360.memory import Unstable
from calcdoc.codes.aisc360.stability.forces import RequiredStrengths, Structure
from calcdoc.codes.aisc360.stability.notional import ALWAYS_ABOVE, Notional, notional_load
from calcdoc.codes.aisc360.stability.signs import has_sides, reversals
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.statics.member import at_base, total
from calcdoc.codes.common.statics.reactions import reaction
from calcdoc.inputs.loads.combinations import ACROSS, Combination
from calcdoc.inputs.loads.combined import makeup_of_load
from calcdoc.inputs.restraint import EndCondition

MOST_AMPLIFIER = 1.5  # the B_2 at which the effective length method ends


class Analysis:
    """`trials` work on a scratch sheet, to find what governs. `forces` do the same work on the member's sheet."""

    def __init__(self, member: Member, loading: Loading, frames: Frames) -> None:
        self.member, self.loading, self.frames = member, loading, frames
        self.scratch = member.scratch()
        quiet = Structure(self.scratch, loading.on(self.scratch.sheet), frames)
        self.trials = [RequiredStrengths(quiet, each) for each in loading.combinations]
        for axes in reversals(member.section) if loading.bends else ():
            self.trials += [RequiredStrengths(quiet, each, reverses=axes) for each in quiet.reversed(axes).combinations]
        if leaning := [axis for axis, each in frames.items() if each.takes_notional_load]:
            self.trials = list(self._with_notional_loads(leaning))
        self.forces = self.trials
        if member.sheet.prints:
            printed = Structure(member, loading, frames)
            self.forces = [
                RequiredStrengths(printed, each.combination, each.notional, each.name, each.reverses)
                for each in self.trials
            ]
            for forces, trial in zip(self.forces, self.trials, strict=True):
                forces.unprinted = trial

    def worst(self, measure: Callable[[RequiredStrengths], float]) -> RequiredStrengths:
        """Return the printed forces of the trial with the greatest measure, or of the first that is unstable."""
        worst, greatest = 0, -inf
        for index, trial in enumerate(self.trials):
            try:
                value = measure(trial)
            except Unstable:
                return self.forces[index]
            if value > greatest:
                worst, greatest = index, value
        return self.forces[worst]

    def greatest_amplifier(self, axis: str) -> float:
        try:
            return max(each.amplifier(axis) for each in self.trials)
        except (NotCovered, Unstable):
            return inf

    def _with_notional_loads(self, axes: list[str]) -> Iterator[RequiredStrengths]:
        """Yield each combination with a notional load in each direction in turn, or as it is if it needs none."""
        # The effective length method has them only for gravity load, and ends below that B_2.
        direct = [axis for axis in axes if self.frames[axis].is_reduced]
        always = [axis for axis in direct if self.greatest_amplifier(axis) > ALWAYS_ABOVE]
        # Wind or earthquake loads the whole story, whatever part of that reaches this column.
        with_wind = [axis for axis in axes if self.frames[axis].plane.is_post or axis in always]
        for plain in self.trials:
            if not (wanted := with_wind if self.loading.has_lateral_case(plain.combination) else axes):
                yield plain
                continue
            lateral = _lateral_load(plain, axes)
            counted = {axis: 0.0 if axis in always else lateral for axis in wanted}
            try:
                needed = [axis for axis in wanted if counted[axis] < notional_load(plain.gravity_load(axis))]
            except Unstable:  # its checks fail, with the reason
                needed = []
            if not needed:
                yield plain
            for axis in needed:
                for sign, sense in zip("+−", senses := _senses(plain, axis), strict=False):
                    notional = Notional(axis, sense, counted[axis])
                    name = f"{plain.name} {sign} N{ACROSS[axis]}" if needed[1:] or senses[1:] else ""
                    trial = RequiredStrengths(plain.structure, plain.combination, notional, name, plain.reverses)
                    trial.memory |= plain.memory  # so far only its vertical loads and their amplifiers
                    yield trial


def _senses(trial: RequiredStrengths, axis: str) -> list[float]:
    """Return each direction in which a notional load adds to a moment of the member."""
    statics, combination = trial.structure.statics, trial.combination
    if has_sides(trial.member.section, axis):  # it may be weaker against the direction that lessens a moment
        return [1, -1]
    if not (trial.has_loads(axis) or combination.forces.has_moment(axis)):
        return [1]
    if not (statics.planes[axis].is_post or statics.planes[axis].is_solved or trial.has_loads(axis)):
        pairs = [part.end_moments(axis) for part in (combination.no_sway, combination.sway)]
        return [sense for sense in (1, -1) if any(sense * bottom > 0 or sense * top < 0 for bottom, top in pairs)]
    if statics.planes[axis].is_solved or statics.ends(combination, axis) != EndCondition.FIXED_FREE:
        return [1, -1]  # its own moments have both signs
    diagram = statics.whole(combination, axis)
    peaks = {sense: sense * diagram.moment(diagram.peak(diagram.whole, sense)) for sense in (1, -1)}
    return [sense for sense, M in peaks.items() if M > 1e-9 * max(peaks.values())] or [1]


def _lateral_load(trial: RequiredStrengths, axes: list[str]) -> float:
    """Return the resultant of the lateral loads that sway the member."""
    statics, shears = trial.structure.statics, []
    for axis in axes:
        plane = statics.planes[axis]
        combination = trial.combination if plane.is_post else _pushing_part(trial, axis)
        if not combination:
            continue
        if plane.is_solved:
            shears.append(statics.swaying_shear(combination, axis) if trial.has_loads(axis) else 0.0)
        elif statics.ends(combination, axis).sways:
            on_base = reaction(statics, combination)
            shears.append((on_base.Vy if axis == "x" else on_base.Vx) - total(at_base(combination, axis).forces))
        else:
            bottom, top = combination.sway.end_moments(axis)
            M = max(abs(top - bottom), abs(top), abs(bottom))
            shears.append(max(M / statics.L, abs(combination.sway.shear(ACROSS[axis]))))
    return lateral if (lateral := hypot(*shears)) > 1e-9 * abs(trial.combination.forces.P) else 0.0


def _pushing_part(trial: RequiredStrengths, axis: str) -> Combination | None:
    """Return the horizontal loads. In a frame, the other columns balance the shear that gravity gives this one."""
    column, combination = trial.member.column, trial.combination
    if not combination.terms:
        makeup = makeup_of_load(load := column.factored[combination.number - 1])
        is_gravity = makeup.is_lateral is False and not (makeup.has("H") or load.pushes(axis))
        return None if is_gravity else combination._replace(forces=combination.sway)
    pushing = trial.structure.pushing_cases(axis)
    if terms := tuple(term for term in combination.terms if term[1] in pushing):
        return trial.loading.sums((("", terms, ""),), absent=combination.absent)[0]._replace(ends=combination.ends)
    return None
