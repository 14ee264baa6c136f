"""A project and a schedule to edit, from a model's workbook or from a bare table of forces."""

import textwrap
from collections import defaultdict
from pathlib import Path
from typing import Any, NamedTuple

import tomlkit

from calcdoc.design.check import check
from calcdoc.project.files.decoding import read_bytes
from calcdoc.project.files.folder import Folder
from calcdoc.project.files.force_source import ForceSource
from calcdoc.project.forces.diagrams import WIDTH
from calcdoc.project.forces.memory import MAX_MEGABYTES
from calcdoc.project.forces.reading import Member, id_key, read_table
from calcdoc.project.forces.selection import listed
from calcdoc.project.models.analysis_model import AnalysisModel
from calcdoc.project.models.bare_tables import force_program
from calcdoc.project.models.frames import missing_tables
from calcdoc.project.models.given import Remark
from calcdoc.project.models.opening import named_model, project_name, tables_of
from calcdoc.publish.opening import load
from calcdoc.render.spreadsheet import Row, csv_bytes, is_like_a_formula, xlsx_bytes
from calcdoc.support.errors import InputError, Problem
from calcdoc.support.wording import counted, printable
from calcdoc.units.kinds import FOOT, KIP, System

PROJECT = "project.toml"
_UNKNOWN = "fill in"  # which no key takes, so that a gap cannot pass for a default
_FIRST = ("id", "section", "group", "length", "Fy", "Fu")


class Imported(NamedTuple):
    files: dict[str, bytes]  # by name, with the export itself
    remarks: list[str]
    is_whole: bool  # whether it can be checked as it is


def imported(file: str) -> Imported:
    name = Path(file).name
    try:
        data = read_bytes(Path(file), MAX_MEGABYTES)
    except ValueError as error:
        raise InputError([Problem(str(error), file)]) from None
    folder = Folder(None, {name: data})
    try:
        if missing := missing_tables(tables := tables_of(name, folder)):
            return _from_forces(name, data, missing if len(tables.titles) > 1 or tables.describes_members else "")
    except ValueError as error:
        raise InputError([Problem(printable(str(error)))]) from None
    model = named_model({"project": {"model": name}}, file, folder)
    assert model is not None
    return _from_model(model, file, data)


def _from_model(model: AnalysisModel, file: str, data: bytes) -> Imported:
    name = Path(file).name
    if not model.columns:
        raise InputError([Problem(printable(model.why_no_columns))])
    groups: dict[str, dict[str, Any]] = {}
    rows, doubts, gaps = [], defaultdict(list), defaultdict(list)
    givens = {frame: model.given(frame) for frame in model.columns}
    passing = _passing(file) if any(given.unsure for given in givens.values()) else set()
    for frame, given in givens.items():
        row: dict[str, Any] = {"id": frame.id, **given.keys}
        # A schedule is not checked both ways, so where the two ways differ it takes the one that needs an answer.
        row |= {f"frame_{each.axis}": each.frame for each in given.unsure if frame.id not in passing}
        given.remarks += (Remark(f"frame_{each.axis}", each.finding, is_warning=True) for each in given.unsure)
        if isinstance(row.get("section"), dict):
            row["group"] = _group(frame.section, row.pop("section"), groups)
        for key, why in given.gaps.items():
            row[key or "section"] = _UNKNOWN
            gaps[why].append(frame.id)
        if frame in model.without_forces:
            gaps[f"{name} has no forces; export them, or remove the row"].append(frame.id)
        for doubt in dict.fromkeys(each.text for each in given.remarks if each.is_warning):
            doubts[doubt].append(frame.id)
        remarks = dict.fromkeys(each.text for each in given.remarks if each.key)
        rows.append(row | {"# Remarks": " ".join([*remarks, *given.gaps.values()])})
    settings, faults = model.settings, [*model.faults]
    if unmarked := [each for each in model.loading.unchecked if each in model.makeups.types]:
        settings["forces"] |= {"combinations": [*settings["forces"]["combinations"], *unmarked]}
    if absent := model.loading.absent:
        settings["forces"] = _asking_for(absent, settings["forces"], model)
        faults.append(f"{name} has no forces of {listed(absent)}; export them, or remove them from {PROJECT}")
    faults += [f"{why} (for {listed(ids)})" for why, ids in gaps.items()]
    assumptions = model.assumptions
    warnings = [*model.warnings(set(model.columns)), *(f"{listed(ids)}: {text}" for text, ids in doubts.items())]
    keys = [*(key for key in _FIRST if key == "section" or any(key in row for row in rows))]
    keys += [*sorted({key for row in rows for key in row} - {*_FIRST, "# Remarks"}), "# Remarks"]
    schedule = _schedule(name, [keys, *([row.get(key) for key in keys] for row in rows)])
    text = _project_text(name, schedule[0], settings, [*assumptions, *warnings], groups)
    said = [
        *assumptions,
        *(f"Warning: {each}" for each in warnings),
        *(f"To mend: {each}" for each in faults),
    ]
    said.append(f"The schedule has {counted(len(rows), 'column', ',')}.")
    return Imported({PROJECT: text, schedule[0]: schedule[1], name: data}, [*map(printable, said)], not faults)


def _passing(file: str) -> set[str]:
    try:
        return {member.id for member in check(load(file)).members if member.status == "pass"}
    except InputError:
        return set()


def _asking_for(absent: list[str], forces: dict[str, Any], model: AnalysisModel) -> dict[str, Any]:
    """Name the loads that the table lacks among those to use, so that the project cannot pass without them."""
    kinds = {each: model.definitions.kind(each) for each in absent}
    if "combinations" not in forces and all(kinds.values()):
        return forces | {"cases": forces.get("cases", {}) | kinds}
    return forces | {"combinations": [*forces.get("combinations", ()), *absent]}


def _group(name: str, section: dict[str, Any], groups: dict[str, dict[str, Any]]) -> str:
    """A section with no name in the tables is typed once, in a group that has the model's name for it."""
    known = next((each for each in groups if each.casefold() == name.casefold()), name)
    groups.setdefault(known, {"section": section})
    return known


def members_of_forces(name: str, data: bytes, missing: str = "") -> tuple[str, System, list[tuple[str, Member]]]:
    """Return a table's program and units, and each of its members with an id. `missing` is why it may have none."""
    if not (found := force_program(data, name)):
        raise ValueError(
            missing
            or f"{name} has no table of members or of member forces from ETABS, SAP2000 or STAAD; export the model's "
            'tables to Excel, or copy the All tab of STAAD\'s "Beam End Forces"'
        )
    program, units = found
    source = ForceSource.model_validate({"file": name, "program": program})
    ids = {id for member in read_table(data, source, ()).members for id in member.ids}
    members = [each for each in read_table(data, source, ids).members if each.results]
    if not members:
        raise ValueError(f"{name} has no rows of forces; export the table again")
    labels, named = [id_key(each.label) for each in members], []
    for member in members:
        is_clear = id_key(member.label) in member.ids and labels.count(id_key(member.label)) == 1
        id = member.label if is_clear else member.name.rpartition("unique name ")[2].removesuffix(")")
        named.append((id, member))
    return program, units, named


def _from_forces(name: str, data: bytes, missing: str) -> Imported:
    """`missing` says which tables a model's workbook lacks."""
    program, units, members = members_of_forces(name, data, missing)
    force, length = ("kip", "ft") if units == "US" else ("kN", "m")
    headings = ["id", "section", f"length ({length})", "material", f"# Greatest compression ({force})"]
    rows: list[Row] = [[*headings, "# Nodes" if members[0][1].nodes else f"# Span of the stations ({length})"]]
    rows += [[id, None, None, None, *_clues(member, units)] for id, member in members]
    schedule = _schedule(name, rows)
    settings = {"units": units, "forces": {"file": name, "program": program}}
    advice = (
        f"{name} is a table of forces from {program}, which gives no sections or lengths. In {schedule[0]}, remove "
        "the members that are not columns, and give each of the others its section, its length between joints and "
        "its steel."
    )
    text = _project_text(name, schedule[0], settings, [advice], {})
    remarks = [
        *([printable(f"{missing}.")] if missing else []),
        printable(advice),
        f"The schedule has {counted(len(members), 'member', ',')}.",
    ]
    return Imported({PROJECT: text, schedule[0]: schedule[1], name: data}, remarks, False)


def _clues(member: Member, units: System) -> tuple[float, float | str]:
    """Return what helps to tell a column from a beam. End offsets shorten the stations, so they give no length."""
    force, length = (KIP, FOOT) if units == "US" else (1e3, 1.0)
    P = max(max(numbers[2::WIDTH]) for numbers in member.results.values())
    span = max(max(numbers[1::WIDTH]) - min(numbers[1::WIDTH]) for numbers in member.results.values())
    return round(max(P, 0) / force, 1), " to ".join(member.nodes) if member.nodes else round(span / length, 3)


def _schedule(export: str, rows: list[Row]) -> tuple[str, bytes]:
    """In CSV, an id like "+3.00/C1" would need an apostrophe to keep a spreadsheet from taking it for a formula."""
    stem = "schedule" if Path(export).stem.lower() == "columns" else "columns"
    if any(is_like_a_formula(cell) for row in rows for cell in row):
        return f"{stem}.xlsx", xlsx_bytes({"Columns": rows})
    return f"{stem}.csv", csv_bytes(rows)


def _project_text(
    export: str, schedule: str, settings: dict[str, Any], comments: list[str], groups: dict[str, dict[str, Any]]
) -> bytes:
    lines = [f"# {line}" for each in comments for line in textwrap.wrap(printable(each), 110)]
    forces = settings["forces"]
    project = {
        "name": project_name(export),
        **{k: v for k, v in settings.items() if k != "forces"},
        "schedule": schedule,
    }
    lines += ["", tomlkit.dumps({"project": project | {"forces": forces}})]
    lines += ["# Keys for every column go here, such as frame or analysis. A cell of the schedule overrides them."]
    lines += ["[defaults]", "", tomlkit.dumps({"groups": groups}) if groups else ""]
    return "\n".join(lines).rstrip().encode() + b"\n"
