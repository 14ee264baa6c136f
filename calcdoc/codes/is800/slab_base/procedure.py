"""The order of a base's checks: bearing (7.4.1), the plate (7.4.3), its gussets (7.4.2), its bolts (10.3) and shear.

P is the factored compression and f_b the concrete's bearing strength. Every demand is tried in each check, and the one
that governs is printed.
"""

from collections.abc import Callable
from functools import partial

from calcdoc.calc.sheet import holds
from calcdoc.codes.common.member import NotCovered
from calcdoc.codes.is800.base_keys import BasePlate
from calcdoc.codes.is800.effective_length import Bracing
from calcdoc.codes.is800.fasteners import bolts
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import cite
from calcdoc.codes.is800.required_forces import RequiredForces
from calcdoc.codes.is800.slab_base.anchorage import flag_anchorage, tabulate
from calcdoc.codes.is800.slab_base.base import Base, Finding
from calcdoc.codes.is800.slab_base.bearing import bearing_strength, concrete_strength, required_area
from calcdoc.codes.is800.slab_base.demands import Demand, Forces, demands
from calcdoc.codes.is800.slab_base.footprint import footprint
from calcdoc.codes.is800.slab_base.gussets import Gussets
from calcdoc.codes.is800.slab_base.plate_size import Trials, chosen_sizes
from calcdoc.codes.is800.slab_base.pressure import Pressure
from calcdoc.codes.is800.slab_base.second_order import SecondOrder
from calcdoc.codes.is800.slab_base.shear import (
    FRICTION,
    coefficient,
    interaction_finding,
    shear_finding,
    slips,
    tension_finding,
)
from calcdoc.codes.is800.slab_base.specification import specify
from calcdoc.codes.is800.slab_base.thickness import advise_within, bends_within, slab_finding
from calcdoc.figures.gusseted_base import base_elevation
from calcdoc.figures.plate import plate_plan
from calcdoc.support.advice import to_confirm
from calcdoc.support.errors import Refusal
from calcdoc.units.display import without_noise
from calcdoc.units.kinds import FORCE, LENGTH, STRESS

Find = Callable[[Pressure], Finding | None]


class _Page:
    """The demands that reach the page. Each is worked once, and those after the first have a number."""

    def __init__(self, required: RequiredForces, every: list[Demand], P: float | None, name: str | None) -> None:
        self.required, self._P, self._name = required, P, name
        self.is_plain = not any(each.has_moment or each.P < 0 or each.earthquake for each in every)
        self._forces: dict[Demand, Forces] = {}
        self._loaded: dict[Demand, Pressure] = {}
        self._last: Demand | None = None

    def forces(self, demand: Demand, introduce: bool = True) -> Forces:
        if demand not in self._forces:
            combination, mark = demand.combination, f"_{len(self._forces) + 1}" if self._forces else ""
            is_known = combination.name == self._name and demand.P == self._P and not combination.axial_loads(False)
            self._forces[demand] = Forces(self.required, demand, mark, self._P if is_known else None)
        if introduce and not self.is_plain and demand != self._last:
            self._forces[demand].introduce()
            self._last = demand
        return self._forces[demand]

    def check(self, base: Base, id: str, title: str, trials: list[Pressure], tried: Find, printed: Find) -> bool:
        """Check the demand that governs, and return whether any has a part in this check."""
        found = [(without_noise(finding.ratio), each.demand) for each in trials if (finding := tried(each))]
        if not found:
            return False
        _, worst = max(found, key=lambda each: (each[0], each[1].P))
        finding = printed(self.loaded(base, worst))
        assert finding
        demand, capacity, kind, clause = finding
        base.sheet.check(id, title, demand, capacity, kind, cite(clause), worst.combination.name)
        return True

    def loaded(self, base: Base, demand: Demand) -> Pressure:
        forces = self.forces(demand)
        if demand not in self._loaded:
            self._loaded[demand] = Pressure(base, forces)
        return self._loaded[demand]


def check_slab_base(
    member: Member,
    plate: BasePlate,
    required: RequiredForces,
    bracing: dict[str, Bracing],
    P: float | None,
    name: str | None,
) -> None:
    sheet, title = member.sheet, "Gusseted base" if plate.gusset else "Slab base"
    sheet.heading(
        title,
        tag=title.lower(),
        why="Concrete bears far less stress than steel. The plate spreads the load, and must be thick enough to do "
        "so in bending.",
    )
    if not (column := footprint(member)):
        reason = (
            "A base is checked only under an I-section with equal flanges, a channel, a box, a tube, "
            "two channels or I-sections, or four angles."
        )
        sheet.flag("base_bearing", title, "incomplete", reason, cite("7.4.3"))
        return
    _refuse_unsuited_gussets(member, plate)
    _refuse_unsuited_gauge(plate)
    inputs = sheet.inputs()
    f_b = concrete_strength(member, inputs, plate)
    try:
        every = demands(member, required, SecondOrder(member, bracing))
    except NotCovered as gap:
        sheet.flag("base_forces", title, "incomplete", gap.reason, cite(gap.clause))
        return
    page = _Page(required, every, P, name)
    _state_model(member, plate, page.is_plain)
    heaviest = max((each for each in every if each.P > 0), key=lambda each: each.P, default=None)
    area = 0.0
    if heaviest and page.is_plain:
        area = sheet.run(required_area, page.forces(heaviest).P, f_b)
    elif heaviest:
        area = required_area(heaviest.P, f_b)
    trials = Trials(member, plate, column, f_b, required, every)
    sizes = chosen_sizes(member, trials, area)
    base, (tried, loads) = Base(member, inputs, plate, column, f_b, sizes), trials.of(sizes)
    gussets = plate.gusset and (Gussets(tried, plate.gusset), Gussets(base, plate.gusset))
    if plate.anchors:
        _ = base.bolts  # they join the givens here, and are refused if they cannot stand where they were put
    if loads and not page.is_plain:
        tabulate(base, loads)

    _check_bearing(page, base, loads)
    if not page.is_plain or gussets:
        sheet.heading("Bending of the plate", 2)
    finds = (gussets[0].plate, gussets[1].plate) if gussets else (slab_finding, slab_finding)
    if not page.check(base, "base_thickness", "Base, thickness", loads, *finds):
        t_req = column.t_f if holds(base.t, "<", column.t_f) else None
        sheet.check("base_thickness", "Base, thickness", t_req, base.t, LENGTH, cite("7.4.3.1"))
    pressed = max(
        (each for each in loads if each.plane.greatest > 0), key=lambda each: each.plane.greatest, default=None
    )
    if gussets:
        sheet.heading("Gussets", 2, why="They carry the plate's overhang back to the column, so it can be thinner.")
        for (id, name_of_check, on_trial), (*_, on_page) in zip(gussets[0].topics, gussets[1].topics, strict=True):
            page.check(base, id, name_of_check, loads, on_trial, on_page)
        gussets[1].check_limits()
    elif pressed and (member.section.built_up or bends_within(base, pressed.plane.greatest)):
        advise_within(base, page.loaded(base, pressed.demand))
    _draw(base, pressed)
    _flag_overturning(base, every, loads)
    _check_bolts_and_shear(page, base, tried, every, loads)
    flag_anchorage(base, loads)
    specify(base, gussets[1] if gussets else None)


def _refuse_unsuited_gussets(member: Member, plate: BasePlate) -> None:
    section, gusset = member.section, plate.gusset
    if not gusset:
        return
    is_closed = section.shape in ("box", "welded box")
    if not (is_closed or section.shape in ("I", "plated I") or (section.built_up and section.built_up.count == 2)):
        text = "is for an I-section, a box, or two channels or I-sections; remove it to get a slab base"
        raise Refusal("base_plate.gusset", text)
    if gusset.bolt and is_closed:
        raise Refusal("base_plate.gusset.bolt", "cannot be tightened inside a closed section; give a weld")
    if gusset.cleat and holds(gusset.cleat.leg, "<=", gusset.cleat.t):
        raise Refusal("base_plate.gusset.cleat", "has a leg that is no longer than its thickness; check both")
    if gusset.height and holds(gusset.height, "<", 6 * (gusset.weld or min(gusset.t, 0.01))):
        raise Refusal("base_plate.gusset.height", "is too small to hold a weld or a bolt; check it")


def _refuse_unsuited_gauge(plate: BasePlate) -> None:
    anchors, key = plate.anchors, "base_plate.anchors.gauge"
    if anchors and anchors.gauge and not anchors.spaces:
        text = 'a row of one bolt has no gauge; remove it, or write offset = "0 mm" for a bolt on each side of the web'
        raise Refusal(key, text)
    if anchors and not (anchors.offset or anchors.gauge):
        raise Refusal(key, 'missing; with no offset the bolts stand in one row, so add its length, like "100 mm"')


def _state_model(member: Member, plate: BasePlate, is_plain: bool) -> None:
    def assume(text: str) -> None:
        member.sheet.state("Assumptions", text)

    if is_plain and not plate.gusset:
        assume("A slab base is centered on its column's centroid, and evenly pressed; the column's end bears on it.")
    else:
        assume("A base is centered on its column and is rigid, so the pressure under it varies linearly (7.4.1).")
    if plate.anchors:
        assume("Anchor bolts are elastic and not pretensioned. The plate is designed for their pull without prying.")
        assume("Anchor bolts share the shear equally, through standard holes or washers that are welded to the plate.")
    if plate.gusset and plate.gusset.machined:
        assume("The column and its gussets are machined to bear on the plate, and take half of the compression each.")
    if plate.gusset and plate.gusset.cleat:
        assume("A cleat is of the plate's steel, and is fastened to the plate so that the two bend as one thickness.")


def _check_bearing(page: _Page, base: Base, loads: list[Pressure]) -> None:
    def find(loaded: Pressure) -> Finding | None:
        if not loaded.bears:
            return None
        if loaded.axes:
            return Finding(loaded.contact.w_max, base.f_b, STRESS, "7.4.1")
        return Finding(loaded.forces.P, loaded.sheet.run(bearing_strength, base.f_b, base.N, base.B), FORCE, "7.4.1")

    title = "Base, axial bearing" if page.is_plain else "Base, bearing"
    if not page.check(base, "base_bearing", title, loads, find, find):
        P_b = base.sheet.run(bearing_strength, base.f_b, base.N, base.B)
        base.sheet.check("base_bearing", title, None, P_b, FORCE, cite("7.4.1"))


def _draw(base: Base, pressed: Pressure | None) -> None:
    sheet, plate, section, column = base.sheet, base.plate, base.member.section, base.column
    if not sheet.prints:
        return
    N, B, rods = base.N, base.B, [(y, x) for x, y in base.model.bolts]
    if section.shape != "channel":  # the plan's bend lines are symmetric, and a channel's are not
        m, n = ((N - column.depth) / 2 - plate.gusset.t, (B - column.width) / 2) if plate.gusset else base.overhangs
        gussets = base.gusset_outlines
        plan = partial(plate_plan, section, N, B, m, n, sheet.units, plate.pedestal, rods)
        base.inputs.figure(lambda: plan(gussets=gussets, projections=("l_N", "l_B")))
    if pressed and (plate.gusset or pressed.axes):
        plane, gusset = pressed.plane, plate.gusset
        edges = plane.greatest - 2 * plane.along_N, plane.greatest
        plates = (gusset.t, base.sizes.height) if gusset else None
        cleat = (gusset.cleat.leg, gusset.cleat.t) if gusset and gusset.cleat else None
        offset = plate.anchors.offset if plate.anchors else None
        name = pressed.demand.combination.name
        base.inputs.figure(
            lambda: base_elevation(N, base.t, column.depth, plates, cleat, offset, edges, name, sheet.units)
        )


def _flag_overturning(base: Base, every: list[Demand], loads: list[Pressure]) -> None:
    standing = {each.demand for each in loads}
    fallen = [each for each in every if each not in standing]
    lifted, turned = [each for each in fallen if each.P < 0], [each for each in fallen if each.has_moment]
    for force, found, reason in (
        ("uplift", lifted, "Nothing holds the plate down against uplift"),
        ("moment", turned, "The load lies beyond the plate's edge, and nothing holds the plate down"),
    ):
        if found:
            ref = cite("12.12.1" if force == "moment" and found[0].earthquake and found[0].earthquake.M else "7.4.1")
            name = found[0].combination.name
            base.sheet.flag(f"base_{force}", f"Base, {force}", "incomplete", reason, ref, name, advice="give anchors.")


def _check_bolts_and_shear(page: _Page, base: Base, tried: Base, every: list[Demand], loads: list[Pressure]) -> None:
    sheet, plate = base.sheet, base.plate
    if plate.anchors:
        sheet.heading("Anchor bolts and shear", 2, why="The bolts hold down the side that lifts.")
        anchors = base.bolts
        bolts.assume_cut_edges(sheet)
        e_min, p_min = sheet.run(bolts.least_edge, anchors.bolt.d_0), sheet.run(bolts.least_pitch, anchors.bolt.d)
        sheet.check("anchor_edge", "Anchors, edge distance", e_min, anchors.e, LENGTH, cite("10.2.4.2"), role="limit")
        sheet.check("anchor_pitch", "Anchors, spacing", p_min, anchors.p, LENGTH, cite("10.2.2"), role="limit")
        page.check(base, "anchor_tension", "Anchors, tension", loads, tension_finding, tension_finding)
    elif slipping := [each for each in every if slips(plate, each)]:
        worst = min(slipping, key=lambda each: each.P / each.V)
        reason = f"Friction does not carry the shear of {sheet.show(worst.V, FORCE)}, and no shear key is checked"
        ref = cite("12.12.2" if worst.earthquake else "7.4.1")
        sheet.flag("base_shear", "Base, shear", "incomplete", reason, ref, worst.combination.name, "give anchors.")
        return
    sheared = [
        (found.ratio, each) for each in every if (found := shear_finding(tried, Forces(page.required.trial, each, "")))
    ]
    if not sheared:
        return
    if coefficient(plate) > FRICTION:
        sheet.warn(to_confirm("The coefficient of friction is above the 0.45 of 7.4.1."))
    _, worst = max(sheared, key=lambda each: without_noise(each[0]))
    if plate.anchors and holds(base.t, ">", 8 * plate.anchors.diameter) and any(slips(plate, each) for each in every):
        reason = "The plate is thicker than 8 diameters of its bolts, which is the greatest grip."
        sheet.flag("base_shear", "Base, shear", "fail", reason, cite("10.3.3.2"), worst.combination.name)
        return
    finding = shear_finding(base, page.forces(worst))
    assert finding
    sheet.check("base_shear", "Base, shear", *finding[:3], cite(finding.clause), worst.combination.name)
    page.check(
        base, "anchor_interaction", "Anchors, shear and tension", loads, interaction_finding, interaction_finding
    )
