"""The schema as the form reads it: each key with a line of help in plain words, and each quantity with its unit."""

from typing import Any

from calcdoc.apps.web.plain_words import plain_words
from calcdoc.project.labels import LABELS, label_of
from calcdoc.units.display import usual_unit
from calcdoc.units.kinds import ANGLE, FORCE, LENGTH, PRESSURE, SPAN, STRESS

Schema = dict[str, Any]
_UNUSED = ("Partial", "SharedKeys", "InheritingColumn", "StackAtLevel")  # the form works out inheritance itself
# Where the words for a file would puzzle someone at a form.
_HELP = {
    "Column.id": "What the drawings call it, unique in the project.",
    "Column.section": "A shape, such as W14x82; or a family, such as W14, to have the lightest chosen.",
    "Column.length": "From its base to its top.",
    "Column.K": "How the bottom and the top are held, or K as a number, for both axes.",
    "Column.Lx": "For buckling about the major axis; by default the whole length.",
    "Column.Ly": "For buckling about the minor axis; by default the whole length.",
    "Column.frame": "What holds the top against sway: bracing, a moment frame, or only its own fixed base.",
    "Column.supports": "Where it is held, about both axes, in place of its ends. It overhangs above the highest.",
    "Column.supports_x": "For bending about the major axis alone.",
    "Column.supports_y": "For bending about the minor axis alone.",
    "Support.stiffness": "Of a spring against rotation, with its unit, like 20000 kip-ft/rad or 27000 kN-m/rad.",
    "Column.Cm": "Equivalent uniform moment factor, for both axes.",
    "Column.loads": "Unfactored loads, by load case.",
    "Column.factored": "Forces that are already combined, for each combination.",
    "Column.notes": "Remarks to print on its sheet. Markdown and $...$ mathematics may be used.",
    "Column.claimed": "Someone else's results, for a review to compare with these.",
    "Column.self_weight": "Whether to add its weight to the dead load. In a stack it is added by default.",
    "Column.deflection_limit": "Under service loads: a share of the length, like L/240, or a length with its unit.",
    "Actions.P": "Along the column; downward is positive, and uplift is negative.",
    "Actions.pressure": "On a floor or a roof, which makes axial load. It is not for wind on a wall.",
    "Actions.area": "The area under this pressure; by default the column's tributary area.",
    "Actions.Mx": "About the major axis. At the two ends, equal signs mean single curvature.",
    "Actions.My": "About the minor axis. At the two ends, equal signs mean single curvature.",
    "Actions.wx": "Sideways along the column, bending it about its minor axis.",
    "Actions.wy": "Sideways along the column, bending it about its major axis.",
    "Actions.from": "The height above the base at which the line load starts; by default the base.",
    "Actions.to": "The height above the base at which the line load ends; by default the top.",
    "Actions.Hx": "Sideways at one height, bending it about its minor axis.",
    "Actions.Hy": "Sideways at one height, bending it about its major axis.",
    "Actions.at": "Where its axial force and its point loads act; by default at the top.",
    "Actions.reducible": "No keeps a live load whole, as for partitions or equipment.",
    "FloorLoad.reducible": "No keeps a live load whole, as for partitions or equipment.",
    "Level.name": "The marks of the columns beneath it begin with this name.",
    "Level.loads": "The pressures on the floor or the roof, by load case.",
    "Stack.levels": "Where it has no floor, the column above runs on through that story.",
    "Stack.splices": "The levels just above which it is spliced, like L3, L5; or the number of stories in a piece.",
    "Story.loads": "The story's whole vertical load, by load case.",
    "ForceSource.cases": "The kind of each of the table's load cases, such as D for Dead.",
    "ModelSource.cases": "The kind of each of the model's load cases, such as D for Dead.",
    "BasePlate.fc": "The specified compressive strength, or a grade such as M25.",
    "BasePlate.N": "Along the column's depth. It is chosen if left empty.",
    "BasePlate.B": "Along the column's flanges. It is chosen if left empty.",
    "BasePlate.t": "Of the plate. It is chosen if left empty.",
    "BasePlate.cracked": "No only where analysis shows no cracking at service load.",
    "Seismic.vertical_effect": "No leaves out Ev, where ASCE 7 allows that.",
    "Frame.sway": "Yes if the frame can sway, or no if it is braced.",
    "Settings.comments": "The log of reviewers' comments, to print as a response sheet.",
}
# The published schema has no unit for a key that also takes words, or for a table for which one quantity may stand.
_KINDS = {
    **{"fc": STRESS, "fck": STRESS, "grout": LENGTH, "flange_slope": ANGLE},
    **{"Actions": FORCE, "FloorLoad": PRESSURE, "Braces": SPAN, "Gusset": LENGTH},
}


def form_tables(schema: Schema) -> Schema:
    """Return the schema's tables. A stack has only its own keys, beside which the form offers a column's."""
    return {
        name: _with_unit(name, table) | {"properties": dict(_keys(name, table["properties"]))}
        for name, table in schema["$defs"].items()
        if not name.startswith(_UNUSED)
    }


def _keys(table: str, keys: Schema) -> list[tuple[str, Schema]]:
    return [
        (key, _with_unit(key, each) | {"description": _HELP.get(f"{table}.{key}") or plain_words(each["description"])})
        for key, each in keys.items()
        if "SharedKeys" not in each.get("$ref", "")
    ]


def _with_unit(key: str, schema: Schema) -> Schema:
    if key not in _KINDS:
        return schema
    return schema | {"x-units": {system: usual_unit(_KINDS[key], system).label for system in ("US", "SI")}}


def form_labels(tables: Schema) -> dict[str, str]:
    return {key: label_of(key) for table in tables.values() for key in table["properties"]} | LABELS
