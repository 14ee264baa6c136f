"""The calculation of a base: its sizes, its fit, a table of every combination, and the governing ones in full.

The anchorage's clauses are imported only for a base that needs them, to shorten start-up.
"""

from math import hypot

from calcdoc.calc.record.items import literal
from calcdoc.calc.sheet import holds
from calcdoc.codes.aisc360.base_forces import BaseForces
from calcdoc.codes.aisc360.base_plate.anchorage_by_others import flag_anchorage
from calcdoc.codes.aisc360.base_plate.anchorage_inputs import warn_if_unchecked
from calcdoc.codes.aisc360.base_plate.assembly import Assembly, Solutions, assemble
from calcdoc.codes.aisc360.base_plate.base import Base, Design
from calcdoc.codes.aisc360.base_plate.choice import report_choice
from calcdoc.codes.aisc360.base_plate.detail import draw_detail, specify
from calcdoc.codes.aisc360.base_plate.drawings import draw_equilibrium, draw_plan
from calcdoc.codes.aisc360.base_plate.equilibrium import apply_combination, is_concentric_compression
from calcdoc.codes.aisc360.base_plate.footprint import Footprint, is_covered
from calcdoc.codes.aisc360.base_plate.geometry import check_geometry
from calcdoc.codes.aisc360.base_plate.lug import LugDemands, check_lug
from calcdoc.codes.aisc360.base_plate.overstrength import STATEMENT, Overstrength, at_strength_level
from calcdoc.codes.aisc360.base_plate.overview import tabulate
from calcdoc.codes.aisc360.base_plate.references import MANUAL, MANUAL_EDITION, enter_publications
from calcdoc.codes.aisc360.base_plate.rod_forces import RodForces, rod_forces, unknown_rod_forces
from calcdoc.codes.aisc360.base_plate.sizing import Search, left_out, typed_design
from calcdoc.codes.aisc360.base_plate.solver import BaseSolver
from calcdoc.codes.aisc360.base_plate.sweep import Outcome, check_loaded, critical, governing, sweep
from calcdoc.codes.aisc360.base_plate.verdicts import TITLES, Verdicts
from calcdoc.codes.aisc360.keys.base_plate import BasePlate
from calcdoc.codes.aisc360.member import Member
from calcdoc.codes.common.loads.doubts import doubt_earthquake
from calcdoc.inputs.loads.combinations import EndForces
from calcdoc.support.errors import Refusal
from calcdoc.units.kinds import FORCE, LENGTH


def check_base_plate(member: Member, plate: BasePlate, forces: BaseForces) -> tuple[RodForces, ...]:
    """Check the plate and its rods, and return the rod forces under each combination, in the combinations' order."""
    sheet = member.sheet
    sheet.heading(
        "Base plate",
        tag="base plate",
        why="The plate must be large enough not to crush the concrete, and thick enough to spread the load that far.",
    )
    warn_if_unchecked(sheet, plate)
    enter_publications(sheet)
    if not is_covered(member.section):
        reason = "A base plate is not covered under a single angle, a solid bar, or a section given by its properties."
        sheet.flag("base_thickness", TITLES["base_thickness"], "incomplete", reason, MANUAL, place=MANUAL_EDITION)
        return unknown_rod_forces(forces.combinations)
    matters = plate.checks_anchorage or any(combination.forces.has_shear for combination in forces.combinations)
    doubt_earthquake(sheet, member.column, "anchor_seismic", "Base under earthquake", matters)
    footprint, scratch = Footprint(member.section), member.scratch()
    solved: Solutions = {}

    def trial_of(design: Design) -> Assembly:
        return assemble(Base(scratch, plate, design, footprint), solved)

    design, search = typed_design(plate), None
    lug = LugDemands(plate, plate.shear_lug, forces) if plate.shear_lug else None
    overstrength = Overstrength(plate, forces)
    if free := left_out(plate):
        if not forces.combinations and free[0] in ("N", "B", "t", "d_r"):
            raise Refusal("base_plate", "its sizes cannot be chosen without loads; add the sizes, or the loads")
        search = Search(plate, footprint, sheet.units, forces.combinations, trial_of, lug, overstrength)
        design = search.choose(lambda each: not plate.checks_anchorage or _anchorage_passes(trial_of(each), forces))
    earlier = len(sheet.checks)
    assembly = assemble(Base(member, plate, design, footprint), {})
    trial, fits = trial_of(design), check_geometry(assembly.base, assembly.rods)
    found = _check(assembly, trial, forces, overstrength) if fits else unknown_rod_forces(forces.combinations)
    lug_fillet = check_lug(assembly.base, trial.base, lug) if fits and lug else None
    if fits and not plate.checks_anchorage:
        flag_anchorage(assembly, forces, found)
    if search:
        report_choice(assembly.base, search, sheet.checks[earlier:])
    embedment = None
    if fits and plate.checks_anchorage:
        from calcdoc.codes.aisc360.base_plate.anchorage import check_anchorage

        embedment = check_anchorage(assembly, forces, found)
    draw_detail(assembly, embedment, lug.axes if lug else (), lug_fillet)
    specify(assembly, embedment, lug.axes if lug else (), lug_fillet)
    return found


def _anchorage_passes(trial: Assembly, forces: BaseForces) -> bool:
    from calcdoc.codes.aisc360.base_plate.anchorage import anchorage_passes

    return anchorage_passes(trial, forces)


def _check(assembly: Assembly, trial: Assembly, forces: EndForces, overstrength: Overstrength) -> tuple[RodForces, ...]:
    base, sheet, combinations = assembly.base, assembly.base.sheet, forces.combinations
    if assembly.welds:
        assembly.welds.check_size()
    P_c = base.P_c
    draw_plan(base, assembly.rods)
    if not combinations:
        sheet.check("base_bearing", TITLES["base_bearing"], None, P_c, FORCE, base.member.edition.cite("J8"))
        sheet.check("base_thickness", TITLES["base_thickness"], None, base.t, LENGTH, MANUAL, place=MANUAL_EDITION)
        return ()

    outcomes = list(sweep(trial, critical(combinations), for_table=sheet.prints))
    amplified = list(overstrength.sweep(trial))
    worst = governing(outcomes + amplified)
    if assembly.welds and "base_weld" not in worst:
        assembly.welds.flag_unloaded()
    concentric = not amplified and all(map(is_concentric_compression, combinations))
    if not concentric:
        sheet.state(
            "Codes and method", "Under a base plate with moment, uplift or shear, the bearing pressure is uniform."
        )
        if sheet.prints and len(outcomes) > 1:
            tabulate(sheet, outcomes, list(governing(outcomes)))
    if amplified:
        sheet.state("Load combinations", STATEMENT)
        sheet.note("The anchorage is designed for overstrength, and so is the steel that carries those forces to it.")
        if sheet.prints:
            tabulate(sheet, amplified, list(governing(amplified)), " with overstrength, at strength level")

    switches = ("base_friction",) if _rods_would_serve(trial, outcomes) else ()
    parts, source = assembly, forces
    for outcome in sorted(dict.fromkeys(worst.values()), key=amplified.__contains__):
        combination = outcome.loaded.combination
        if outcome in amplified:
            parts = at_strength_level(assembly) if parts is assembly else parts
            source = overstrength.forces[combination]
        governed = {id for id, each in worst.items() if each is outcome}
        if not concentric:
            title = "Base with overstrength, combination" if outcome in amplified else "Base, combination"
            sheet.heading(title, 2, answer=literal(combination.name))
        loaded = apply_combination(parts.base, parts.rods, source, combination, "base_bearing" in governed)
        if parts.base.method == "LRFD":
            assembly.worked.append(combination)
        if ("base_thickness" if "base_thickness" in worst else "base_bearing") in governed:
            draw_equilibrium(parts.base, parts.rods, loaded)
        check_loaded(parts, source, loaded, Verdicts(sheet, combination, governed, switches))
    if len(outcomes) < len(combinations):
        return BaseSolver(base.member, base.plate, base.design).solve(combinations)
    return tuple(rod_forces(trial.rods, each.loaded, each.shear_by) for each in outcomes)


def _rods_would_serve(trial: Assembly, outcomes: list[Outcome]) -> bool:
    """Whether the rods could take every shear that friction does. Friction then only selects the shear's path."""
    held = (each.loaded.combination.forces for each in outcomes if each.shear_by == "friction")
    V = max((hypot(each.Vx, each.Vy) for each in held), default=0.0)
    return bool(V and trial.steel and holds(trial.steel.shear_in_one_rod(V), "<=", trial.steel.available_shear))
