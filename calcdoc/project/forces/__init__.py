"""An analysis program's table of member forces, as the loads of a project's columns."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from calcdoc.inputs.column import Column
from calcdoc.inputs.load_cases import LoadCases
from calcdoc.project.files.force_source import ForceSource
from calcdoc.project.forces.cases import case_loads
from calcdoc.project.forces.combined import factored_loads
from calcdoc.project.forces.coverage import Coverage
from calcdoc.project.forces.doubts import doubt_further, doubt_level
from calcdoc.project.forces.levels import unfactored
from calcdoc.project.forces.makeups import Defined, Makeups
from calcdoc.project.forces.member_rows import MemberRows
from calcdoc.project.forces.memory import table_for
from calcdoc.project.forces.needs import LEADING
from calcdoc.project.forces.reading import DATE, ForceTable, Member, Result, id_key
from calcdoc.project.forces.selection import Selection, listed, rows, select
from calcdoc.project.forces.sway import lateral_moments
from calcdoc.project.model import Project
from calcdoc.project.settings import load_level
from calcdoc.support.advice import advised, printable_message
from calcdoc.support.errors import InputError, Problem
from calcdoc.support.gc_pause import collector_paused
from calcdoc.support.wording import either, nearest, printable

__all__ = ["with_forces"]

_MOST_SUGGESTED = 20  # columns, as each suggestion searches every member


@collector_paused()
def with_forces(project: Project, model: Defined | None = None) -> Project:
    source, defined, kinds = project.settings.forces, model or Defined(), project.design_code.load_cases
    assert source is not None
    level = load_level(project.settings.design_method)
    try:
        table = table_for({id_key(column.id) for column in project.columns}, source, project.folder)
        selection = select(table.counts, source, kinds)
        makeups = Makeups(table, defined, selection.combinations if source.combinations else ())
        service = unfactored(makeups, selection.combinations, source) if level == "factored" else []
    except ValueError as error:
        raise InputError([Problem(printable(str(error)), project.file, key="project.forces")]) from None
    project.folder.use(source.file, table.sheets)
    named: dict[str, list[Member]] = defaultdict(list)
    for member in table.members:
        for id in member.ids:
            named[id].append(member)
    used: dict[str, list[Result]] = {name: [] for name in (*selection.combinations, *selection.cases)}
    for result in table.counts:
        if result.case in used and result.type != "modal":
            used[result.case].append(result)
    coverage = Coverage(makeups, selection, defined, level, _leading_factors(project))
    is_lateral = {name: makeups.is_lateral(name) for name in makeups.types if name not in selection.left_out}
    is_lateral |= {name: kinds.is_lateral(case) for name, case in selection.cases.items()}
    cases = {*makeups.cases, *selection.cases}
    columns, problems = [], list[Problem]()
    for column in project.columns:
        try:
            match named.get(id_key(column.id), []):
                case [member]:
                    found = MemberRows(member, column, source, used, table.version, project.settings.units)
                    found.reading.lateral_moments = lateral_moments(member, is_lateral, cases)
                    findings = coverage.of(member, column)
                    if findings.gap:
                        found.lacks(findings.gap)
                    column = _loaded(found, selection, kinds, makeups)
                    doubt_further(found, column, findings, makeups)
                    doubt_level(found, column, service, makeups)
                case [] if not (column.loads or column.factored):
                    raise ValueError(_no_forces(column, source, table, len(problems) < _MOST_SUGGESTED))
                case [_, *_] as members:
                    raise ValueError(_ambiguous(members, source))
        except ValueError as error:
            problems.append(Problem(printable(str(error)), project.file, column.id, "forces"))
        columns.append(column)
    if problems:
        raise InputError(problems)
    warnings = [*selection.warnings, *coverage.warnings, *_unmatched(project, source, table, named)]
    every = (*project.warnings_on_reading, *map(printable_message, warnings))
    return project.model_copy(update={"columns": tuple(columns), "warnings_on_reading": every})


def _leading_factors(project: Project) -> dict[str, float]:
    """Return the factors on principal loads that the project's code or load standard sets above the least ones."""
    settings, factors = project.settings, dict(project.design_code.leading_factors)
    if project.columns and hasattr(settings, "loads_on"):  # only a code that has a choice of standards
        rules = settings.loads_on(project.columns[0]).rules({"S": False}, settings.design_method, "without")
        if snow := [factor for rule in rules for group in rule.groups for factor, kind in group if kind == "S"]:
            factors["S"] = min(max(snow), LEADING["factored"]["L"])
    return factors


def _loaded(found: MemberRows, selection: Selection, kinds: LoadCases, makeups: Makeups) -> Column:
    column, warnings = found.column, found.reading.warnings
    cases = case_loads(found, selection.cases, kinds) if selection.cases else {}
    factored = factored_loads(found, makeups) if selection.combinations else []
    names = Counter([*column.loads, *cases]) + Counter(load.name for load in (*column.factored, *factored) if load.name)
    if twice := [name for name, count in names.items() if count > 1]:
        raise ValueError(f"both the table and the column give {listed(twice)}; keep each load in one place")
    if cases and column.loads:
        warnings.append(f"The separate load cases {', '.join(column.loads)} are combined with the table's.")
    typed_spans = any(load.needs_statics for each in column.case_loads.values() for load in each)
    if typed_spans and any(load.bends for load in cases.values()):
        warnings.append(
            advised("The table's moments keep the model's signs.", "Confirm that the typed loads act in the same axes.")
        )
    if column.factored or (column.loads and not cases):
        warnings.append(
            "Loads that are given separately are checked apart from the table's forces, and are not added to them."
        )
    return column.model_copy(update={"loads": {**cases, **column.loads}, "factored": (*factored, *column.factored)})


def _no_forces(column: Column, source: ForceSource, table: ForceTable, suggest: bool) -> str:
    names = [member.label for member in table.members]
    near = nearest(column.id, names) if suggest else []
    mend = f"did you mean {either(near)}?" if near else f"give it the id of a member, like {listed(names[:1])}."
    if any(DATE in name for name in names):
        mend += " Some labels there have turned into dates; format them as text."
    return f"{source.file} has no forces for this id; {mend} A column that is not there needs its own loads"


def _ambiguous(members: list[Member], source: ForceSource) -> str:
    if len(sheets := list(dict.fromkeys(member.origin.sheet for member in members))) > 1:
        return f"this id is on the sheets {listed(sheets)} of {source.file}; name one as sheet, or use another id"
    names = listed(member.name for member in members)
    return f"this id is ambiguous in {source.file}, as it fits {names}; use Story/Column or the unique name"


def _unmatched(
    project: Project, source: ForceSource, table: ForceTable, named: dict[str, list[Member]]
) -> Iterator[str]:
    ids = {id_key(column.id) for column in project.columns}
    others = [member for member in table.members if member.rows and ids.isdisjoint(member.ids)]
    if others and not project.settings.model:  # a model says which of its members are left out, and why
        count = rows(sum(member.rows for member in others))
        yield f"{source.file} has {count} that no column's id matches, of {listed(each.name for each in others)}."
    if typed := [column.id for column in project.columns if id_key(column.id) not in named]:
        yield f"{source.file} has no rows for {listed(typed)}, so only the loads that are given separately are checked."
    claims = Counter(member for column in project.columns for member in named.get(id_key(column.id), ()))
    if shared := [member.name for member, count in claims.items() if count > 1]:
        yield f"More than one column takes the forces of {listed(shared)}."
