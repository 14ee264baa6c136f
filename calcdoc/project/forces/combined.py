"""A member's combinations as its factored loads."""

from calcdoc.inputs.loads.actions import MAX_COMBINATIONS
from calcdoc.inputs.loads.combinations import Forces
from calcdoc.inputs.loads.combined import Unstated, makeup_of_load
from calcdoc.inputs.loads.imported import Imported, Source, imported, source_of
from calcdoc.inputs.loads.makeup import Makeup
from calcdoc.project.forces.makeups import Makeups
from calcdoc.project.forces.member_rows import MemberRows, Step

_METHOD = (
    "A table's combinations are used as they are, and must be those of the design method. Each takes the greatest "
    "compression, tension and shear along the member."
)
_NO_SWAY = "A table's combinations do not set the forces from sway apart, so none is amplified for sway."
_CANTILEVER = (
    "A table's combinations do not set the forces from sway apart, so only the moments of a lone cantilever are "
    "amplified for sway."
)
_PEAKED = "peak"
_PEAK = (
    "Where a row is marked “peak”, the end moments do not give the moment diagram, so its greatest moment is taken "
    "as uniform, down to the base."
)


def factored_loads(rows: MemberRows, makeups: Makeups) -> list[Imported]:
    column, reading = rows.column, rows.reading
    steps = [(name, step) for name, each in rows.steps.items() for step in each]
    if len(steps) > MAX_COMBINATIONS:
        raise ValueError(f"{reading.place} has over {MAX_COMBINATIONS:,} combinations and steps; export envelopes")
    if any(map(column.needs_sway_apart, "xy")):
        raise ValueError(
            "story_x and story_y amplify only the forces from sway, which a table's combinations do not set apart; "
            'export the load cases, or second-order forces with analysis = "second-order"'
        )
    loads = [load for name, step in steps for load in loads_of(rows, name, step, makeups[name])]
    if makeups.may_shake(rows.member):
        for index, load in enumerate(loads):
            if makeup_of_load(load).has("E") is None:
                loads[index] = load.model_copy(update={"of": Unstated()})
    reading.torsion = max(step.diagram.torsion for _, step in steps)
    reading.statements.append(_METHOD)
    if column.is_first_order:
        reading.statements.append(_CANTILEVER if any(map(column.amplifies_sway, "xy")) else _NO_SWAY)
    if any(source and source.remark == _PEAKED for source in map(source_of, loads)):
        reading.notes.append(_PEAK)
    return loads


def loads_of(rows: MemberRows, name: str, step: Step, makeup: Makeup) -> list[Imported]:
    diagram = step.diagram
    if step.name:
        name += f", step {step.name}"
    x, y = diagram.axes
    x_ends, y_ends = rows.gives_ends(diagram, x), rows.gives_ends(diagram, y)
    Mx = rows.bottom_and_top(x.start, x.end) if x_ends else (x.peak, x.peak)
    My = rows.bottom_and_top(y.start, y.end) if y_ends else (y.peak, y.peak)
    others = (*Mx, *My, abs(y.shear), abs(x.shear))
    remark = step.remark or ("" if x_ends and y_ends else _PEAKED)
    source = Source(rows.reading, diagram.rows, remark, None, diagram.torsion, makeup)
    # Less compression is worse for a base's anchors, so it matters there even without tension.
    lighter_base = rows.column.has_base and not rows.bears_most(diagram)
    if diagram.most < 0:
        axial = {name: diagram.least}
    elif diagram.least < diagram.most and (diagram.least < 0 or lighter_base):
        axial = {name: diagram.most, f"{name}, least P": diagram.least}
    else:
        axial = {name: diagram.most}
    at_ends = x.may_bow_further, y.may_bow_further
    return [imported(Forces(P, *others), source, at_ends, label) for label, P in axial.items()]
