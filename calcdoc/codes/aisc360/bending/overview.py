"""The table of a beam-column's required strengths under all combinations, and the figures of its forces."""

from collections.abc import Callable
from functools import partial

from calcdoc.calc.record.items import literal
from calcdoc.calc.record.tags import Tag
from calcdoc.calc.sheet import Cell, Header
from calcdoc.codes.aisc360.bending.axial_strengths import AxialStrengths
from calcdoc.codes.aisc360.bending.interaction import Interaction
from calcdoc.codes.aisc360.bending.member_flexure import MemberFlexure
from calcdoc.codes.aisc360.effective_length import Bracing, draw_elevation
from calcdoc.codes.aisc360.member import Member, NotCovered
from calcdoc.codes.aisc360.memory import Unstable
from calcdoc.codes.aisc360.stability.analysis import Analysis
from calcdoc.codes.aisc360.stability.forces import RequiredStrengths
from calcdoc.codes.common.statics.drawing import draw_end_moments, draw_statics
from calcdoc.units.kinds import FORCE, MOMENT, RATIO

Reading = Callable[[RequiredStrengths], Cell]


def tabulate(
    analysis: Analysis,
    flexure: MemberFlexure,
    axial: AxialStrengths,
    axes: list[str],
    shears: list[str],
    interaction: Callable[[RequiredStrengths], Interaction],
    governing: RequiredStrengths | None,
) -> None:
    member, trials = analysis.member, analysis.trials
    if len(trials) == 1:
        return
    level = "u" if member.method == "LRFD" else "a"

    def moment(axis: str, trial: RequiredStrengths) -> float:
        return flexure.strengths(trial, axis).M_r

    def strength(axis: str, trial: RequiredStrengths) -> Cell:
        return flexure.strengths(trial, axis).M_c if moment(axis, trial) else None

    columns: list[tuple[Header, Reading]] = [("Combination", lambda trial: literal(trial.name))]
    columns += [(f"$B_{{2{axis}}}$", partial(_amplifier, axis)) for axis in trials[0].stories.axes]
    columns.append(((f"$P_{level}$", FORCE), RequiredStrengths.axial))
    columns += [((f"$M_{{{level}{axis}}}$", MOMENT), partial(moment, axis)) for axis in axes]
    columns += [((f"$V_{{{level}{along}}}$", FORCE), partial(_shear, along)) for along in shears]
    if is_twisted := member.is_hss and analysis.loading.twists:
        columns.append(((f"$T_{level}$", MOMENT), RequiredStrengths.torque))
    if axial.lengths.varies:
        columns.append((("$P_c$", FORCE), lambda trial: axial.available(trial) if trial.axial() else None))
    columns += [((f"$M_{{c{axis}}}$", MOMENT), partial(strength, axis)) for axis in axes if axis != "y"]
    if axes or is_twisted:
        is_h1 = not (is_twisted or flexure.sided or member.section.shape == "built-up")
        columns.append((("H1-1" if is_h1 else "Interaction", RATIO), lambda trial: interaction(trial).ratio))
    elif not shears:  # under axial force alone, a lesser compression at another level says nothing
        trials = [trial for trial in trials if trial.combination.for_base or trial.axial() < 0]
    member.sheet.heading(
        "All combinations",
        tag="all combinations",
        why="The greatest force and the greatest moment seldom come together, so every combination is tried.",
    )
    rows = ([_cell(read, trial) for _, read in columns] for trial in trials)
    member.sheet.table(
        "Second-order forces",
        [header for header, _ in columns],
        rows,
        trials.index(governing.trial) if governing else None,
        tag=Tag.NAMED_ROWS,
    )


def _amplifier(axis: str, trial: RequiredStrengths) -> float:
    return trial.amplifier(axis)


def _shear(along: str, trial: RequiredStrengths) -> float:
    return trial.shear(along)


def _cell(read: Reading, trial: RequiredStrengths) -> Cell:
    try:
        return read(trial)
    except NotCovered:
        return None
    except Unstable:
        return "unstable"


def _end_moments(trial: RequiredStrengths, axis: str) -> tuple[float, float]:
    diagram = trial.moments(axis).diagram
    return diagram.M_bot, diagram.M_top


def draw_diagram(forces: RequiredStrengths, axis: str, is_known: bool) -> None:
    """Draw the moment, with any loads on the member and their shear. Without such loads it `is_known` if linear."""
    sheet, trial = forces.member.sheet, forces.trial
    if not (sheet.prints and (trial.has_loads(axis) or is_known)):
        return
    diagram, under = trial.moments(axis).diagram, f"under {literal(trial.name)}"
    sway = ", with the effect of sway" if trial.moments(axis).sways else ""
    if trial.has_loads(axis):
        statics, order = trial.structure.statics, "second-order" if diagram.curve else "first-order"
        caption = f"Loads, moment about {axis} and shear {under}{sway or f', {order}'}"
        sheet.figures(lambda: draw_statics(statics, trial.with_notional_load(axis), axis, diagram, caption))
        forces.moments(axis)  # the lines that give it follow the figure
    else:
        draw_end_moments(sheet, forces.moments(axis).diagram, f"Moment about {axis} {under}{sway}")


def draw_forces(member: Member, bracing: dict[str, Bracing], trial: RequiredStrengths) -> None:
    try:
        P_r, moments = trial.axial(), {axis: _end_moments(trial, axis) for axis in "xy"}
    except (NotCovered, Unstable):
        draw_elevation(member, bracing, None)
    else:
        draw_elevation(member, bracing, P_r, moments, trial.name)
