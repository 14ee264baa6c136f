"""Hands a base to ACI 318, which checks the anchorage of its rods and its lug in the concrete."""

from collections.abc import Sequence
from functools import partial

from calcdoc.calc.record.items import literal
from calcdoc.calc.record.tags import Tag
from calcdoc.calc.sheet import Header, Sheet
from calcdoc.codes.aci318 import procedure
from calcdoc.codes.aci318.anchorage import SLACK, Anchorage, Load
from calcdoc.codes.aci318.edition import cite
from calcdoc.codes.aisc360.base_forces import BaseForces
from calcdoc.codes.aisc360.base_plate.anchorage_inputs import (
    refuse_contradictions,
    refuse_unknown_stretch,
    warn_of_unused_keys,
)
from calcdoc.codes.aisc360.base_plate.anchorage_loads import AnchorageLoads
from calcdoc.codes.aisc360.base_plate.anchorage_parts import USUAL_BAR_STRENGTH, anchorage_of, edition_of
from calcdoc.codes.aisc360.base_plate.assembly import Assembly
from calcdoc.codes.aisc360.base_plate.base import Base
from calcdoc.codes.aisc360.base_plate.neutral_axis import STRETCHED
from calcdoc.codes.aisc360.base_plate.rod_forces import RodForces
from calcdoc.codes.aisc360.base_plate.solver import BaseSolver, print_rod_forces, print_stretched_rods
from calcdoc.support.advice import advised
from calcdoc.units.kinds import FORCE, STRESS

_NO_EDGES = advised(
    "The edge distances are unknown, and an area does not give them.", "Give the pedestal's size in plan."
)
_NOT_FACTORED = advised(
    "ACI 318 designs anchors for factored loads only, and no one factor converts service-level totals.",
    "Give the load cases, with the standard's combinations.",
)
_OPTIONS = {
    "overstrength": "the anchorage is designed for the combinations with overstrength",
    "ductile rods": "the rods yield before the concrete fails in tension, and shear is taken with overstrength",
    "amplified forces": "the forces as given already include overstrength, or the most that the structure can deliver",
}


def _loads(base: Base, factored: BaseForces, solved: Sequence[RodForces] = ()) -> AnchorageLoads:
    return AnchorageLoads(base.member, base.plate, BaseSolver(base.member, base.plate, base.design), factored, solved)


def anchorage_passes(trial: Assembly, forces: BaseForces) -> bool:
    """Whether the anchorage of a trial design passes. It does where it is not checked."""
    base, plate = trial.base, trial.base.plate
    if not (plate.checks_anchorage and plate.pedestal and trial.steel and (factored := forces.at_strength_level())):
        return True
    anchorage = anchorage_of(trial.steel, forces)
    refuse_unknown_stretch(plate, anchorage)
    return procedure.passes(base.sheet.scratch(), anchorage, _loads(base, factored).loads)


def check_anchorage(assembly: Assembly, forces: BaseForces, solved: Sequence[RodForces]) -> float | None:
    """Check the anchorage, and return the rods' embedment. `solved` has the rod forces by the project's method."""
    base, plate, sheet = assembly.base, assembly.base.plate, assembly.base.sheet
    edition, h_ef = edition_of(base), None
    factored = forces.at_strength_level() if forces.combinations else forces
    sheet.heading(
        "Anchorage",
        tag="anchorage",
        why="A rod is no stronger than its hold in the concrete, which can fail in several ways.",
    )
    if plate.shear_lug and not assembly.rods:
        reason = "A plate with a shear lug needs at least four rods."
        sheet.flag("anchor_geometry", "Fit of the anchorage", "fail", reason, cite(edition, "17.11.1"))
        return None
    if not factored or (assembly.rods and not plate.pedestal):
        sheet.flag(
            "anchorage", "Anchorage", "incomplete", _NO_EDGES if factored else _NOT_FACTORED, cite(edition, "17.5.2")
        )
        return None

    demands = _loads(base, factored, solved if factored is forces else ())
    if assembly.steel:
        anchorage = anchorage_of(assembly.steel, forces)
        refuse_contradictions(sheet, plate, anchorage)
        warn_of_unused_keys(sheet, plate, demands.loads, demands.has_earthquake)
        _state_assumptions(base, demands)
        h_ef = procedure.check_anchorage(
            sheet, anchorage, demands.loads, partial(_explain, assembly, anchorage, demands)
        )
    for id, title, clause, gaps in (
        ("anchorage", "Anchorage", "17.5.2", demands.unsolved),
        ("anchor_seismic", "Anchorage under earthquake", "17.10", demands.seismic_gaps if assembly.rods else []),
    ):
        if gaps:
            sheet.heading("What is not checked", 2)
            sheet.flag(id, title, "incomplete", gaps[0].reason, cite(edition, clause), gaps[0].combination)
    return h_ef


def _state_assumptions(base: Base, demands: AnchorageLoads) -> None:
    sheet, plate, assume = base.sheet, base.plate, partial(base.sheet.state, "Assumptions")
    if base.method == "ASD":
        sheet.state("Load combinations", "For its anchorage, a base is solved again under the LRFD combinations.")
    if any(any(load.tensions) for load in demands.loads):
        assume(
            f"For the anchorage, a rod with {SLACK:.0%} or less of the greatest tension is not counted as in tension."
        )
    if any(load.stretched for load in demands.loads):
        sheet.state("Codes and method", STRETCHED)
    if plate.grout is None:
        assume("Where no grout thickness is given, the rods are taken to pass through a grout pad.")
    if any(bars and not bars.fy for bars in (plate.tension_bars, plate.shear_bars)):
        assume(f"Anchor reinforcement with no grade yields at {sheet.show(USUAL_BAR_STRENGTH, STRESS)}.")
    if plate.is_off_center:
        assume("On a plate off the pedestal's center, each moment is taken in either sense for the anchorage.")
    if plate.seismic_anchorage == "exempt":
        assume("Anchorage that is given as exempt is in seismic design category A or B, or resists no earthquake.")


def _explain(
    assembly: Assembly, anchorage: Anchorage, demands: AnchorageLoads, solved: list[Load], sheared: list[Load]
) -> None:
    """Print where the governing loads come from."""
    sheet, option = assembly.base.sheet, assembly.base.plate.seismic_anchorage or "overstrength"
    if demands.has_earthquake:
        sheet.heading("Earthquake", 2)
        ref = cite(anchorage.edition, "17.10")
        sheet.note(f"Where earthquake gives more than 20% of the tension or of the shear, {_OPTIONS[option]}.", ref)
        sheet.state("Assumptions", "Anchorage under earthquake is designed as in seismic design categories C to F.")
        _tabulate_shares(sheet, demands)
    for forces, combination in (source for load in solved for source in demands.sources(load)):
        print_rod_forces(assembly, forces, combination, demands.has_friction(combination))
    for forces, combination in dict.fromkeys(demands.sources(load)[0] for load in solved if load.is_stretched):
        print_stretched_rods(assembly, forces, combination)
    for forces, combination in dict.fromkeys(demands.sources(load)[1] for load in sheared):
        if sheet.prints and combination not in assembly.worked:
            sheet.heading("Shear at strength level, combination", 2, answer=literal(combination.name))
            for axis in filter(combination.forces.shear, "xy"):
                forces.combined(combination, f"V{axis}", f"V_u{axis}", f"Shear at the base, along {axis}")


def _tabulate_shares(sheet: Sheet, demands: AnchorageLoads) -> None:
    if not demands.shares:
        return
    titles = "Rod tension", "Seismic tension", "Base shear", "Seismic shear"
    headers: list[Header] = ["Combination", *((title, FORCE) for title in titles)]
    rows = ([literal(each.combination), *(force or None for force in each[1:])] for each in demands.shares)
    sheet.table("The part of earthquake in the forces, without overstrength", headers, rows, tag=Tag.NAMED_ROWS)
