"""The first-order forces that each load puts on the member's base."""

from calcdoc.calc.record.items import literal
from calcdoc.calc.record.results import Reaction
from calcdoc.calc.record.tags import Tag
from calcdoc.calc.references import BY_ANALYSIS
from calcdoc.calc.sheet import Cell, Header, Sheet
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.statics.diagram import STATICS, shear_of_ends
from calcdoc.codes.common.statics.member import FOOT, Statics, at_base, has_loads, total
from calcdoc.inputs.loads.combinations import ACROSS, Combination
from calcdoc.units.kinds import FORCE, MOMENT, SPAN


def report_reactions(sheet: Sheet, statics: Statics, loading: Loading) -> None:
    """Record the reactions, and tabulate them where they are not simply the forces that were given.

    `statics` works on a scratch sheet. A base that may be fixed is taken as fixed.
    """
    x_ends, y_ends = (next((ends for ends in plane.ways if ends.fixes_base), None) for plane in statics.planes.values())
    loads = (
        given.whole._replace(ends=(x_ends, y_ends)) if given.whole.applied else given.whole for given in loading.given
    )
    sheet.reactions += (
        reaction(statics, load, bool(given.case)) for load, given in zip(loads, loading.given, strict=True)
    )
    reversing = {case for each in loading.combinations for factor, case in each.terms if factor < 0}
    sheet.specification = sheet.specification._replace(reversing_cases=tuple(sorted(reversing)))
    if any(each.has_one_value(axis) for each in loading.given if not each.source for axis in "xy"):
        sheet.specification = sheet.specification._replace(has_unplaced_moment=True)
    if not (loading.needs_statics and sheet.prints):
        return
    sheet.heading("Reactions", tag="reactions")
    x = loading.major
    every: dict[str, Header] = {
        "P": ("$P$", FORCE),
        "Vx": (f"$V_{x}$", FORCE),
        "Vy": ("$V_y$", FORCE),
        "Mx": (f"$M_{x}$", MOMENT),
        "My": ("$M_y$", MOMENT),
    }
    used = [key for key in every if key == "P" or any(getattr(each, key) for each in sheet.reactions)]
    rows = ([literal(each.name), *(getattr(each, key) for key in used)] for each in sheet.reactions)
    caption = "First-order forces on the base, from each load as given"
    sheet.table(caption, ["Load", *(every[key] for key in used)], rows, ref=STATICS, tag=Tag.NAMED_ROWS)
    for axis, plane in statics.planes.items():
        if plane.is_solved and len(plane.levels) > 1:
            _tabulate_supports(sheet, statics, loading, axis)


def _tabulate_supports(sheet: Sheet, statics: Statics, loading: Loading, axis: str) -> None:
    upper = {index: hold for index, hold in enumerate(statics.planes[axis].holds) if hold.is_held and hold.height}
    rows: list[list[Cell]] = []
    for given in loading.given:
        if statics.is_needed(given.whole, axis) and (curve := statics.whole(given.whole, axis).curve):
            rows.append([literal(given.whole.name), *(0.0 - curve.solution.reactions[index].force for index in upper)])
    if rows:
        headers: list[Header] = ["Load", *((f"At {sheet.show(hold.height, SPAN)}", FORCE) for hold in upper.values())]
        caption = f"First-order forces along {statics.names[ACROSS[axis]]} on the other supports"
        sheet.table(caption, headers, rows, ref=BY_ANALYSIS, tag=Tag.NAMED_ROWS)


def reaction(statics: Statics, load: Combination, is_case: bool = False) -> Reaction:
    (Vy, Mx), (Vx, My) = _in_plane(statics, load, "x"), _in_plane(statics, load, "y")
    P = load.forces.P + total(load.axial_loads(above=False))
    P = P if abs(P) > 1e-12 * abs(load.forces.P) else 0.0
    return Reaction(load.name, is_case, P, Vx, Vy, Mx, My)


def _in_plane(statics: Statics, load: Combination, axis: str) -> tuple[float, float]:
    """Return the shear and the moment. A given shear stands for that of the given end moments, if it is no less."""
    direct = at_base(load, axis)
    if statics.planes[axis].is_solved and statics.is_needed(load, axis):
        diagram = statics.whole(load, axis)
        return diagram.shear(FOOT) + total(direct.forces), diagram.M_bot + total(direct.couples)
    M, M_top = load.forces.end_moments(axis)
    V, implied = load.forces.shear(ACROSS[axis]), shear_of_ends(M, M_top, statics.L)
    V = V if abs(V) >= abs(implied) * (1 - 1e-9) else implied
    if has_loads(load, axis):
        diagram = statics.solve(load, axis).diagram
        V, M = V + diagram.shear(FOOT), M + diagram.M_bot
    return V + total(direct.forces), M + total(direct.couples)
