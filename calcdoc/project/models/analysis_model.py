"""An analysis model, from its workbook and its table of forces."""

from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from calcdoc.inputs.fields import squeezed
from calcdoc.inputs.sections.key import read_section
from calcdoc.inputs.table_reading import section_modulus
from calcdoc.project.files.folder import Folder
from calcdoc.project.files.force_source import ForceSource
from calcdoc.project.files.model_source import ModelSource
from calcdoc.project.forces.makeups import Makeups
from calcdoc.project.forces.memory import table_for
from calcdoc.project.forces.programs import PROGRAMS
from calcdoc.project.forces.reading import ForceTable, Member, id_key
from calcdoc.project.forces.selection import listed, matches
from calcdoc.project.models.basis import basis_of
from calcdoc.project.models.definitions import Definitions
from calcdoc.project.models.ends import ends_of
from calcdoc.project.models.frames import Frame, frames_of, joints_of
from calcdoc.project.models.given import Given, Remark, typed
from calcdoc.project.models.joints import Joints
from calcdoc.project.models.lengths import Lengths, overwritten
from calcdoc.project.models.loading import Chooser, Loading
from calcdoc.project.models.sections import Definition, Sections, is_turned
from calcdoc.project.models.steels import Steels
from calcdoc.project.models.sway import Sway
from calcdoc.project.models.tables import Tables
from calcdoc.sections import catalogue
from calcdoc.support.advice import advised
from calcdoc.support.wording import described
from calcdoc.units.kinds import SPAN

_BRACED = (
    "Unless its sheet shows otherwise, each column of the model is taken as braced about both axes at each story, "
    "and against sway, with K = 1. Its length between joints is not its unbraced length where no beam or slab holds it."
)
_FIRST_ORDER = "Unless a column's sheet shows otherwise, the model's forces are taken as first-order ones."
_TURNED = (
    "{} is defined with its major axis as axis 2, so its M2 and M3 would be exchanged; in the model, define it with "
    "the greater depth, and turn the members"
)
_P_DELTA = (
    "The model's analysis includes P-Delta effects, but the workbook does not show the stiffness and notional loads "
    "that go with them. "
)


class AnalysisModel:
    """Making one raises `ValueError` with a complete message. `faults` are those that still let it be imported."""

    def __init__(
        self, tables: Tables, source: ModelSource, forces: ForceSource, settings: Mapping[str, Any], folder: Folder
    ) -> None:
        self.tables, self.source, self.forces, self.faults = tables, source, forces, list[str]()
        self.basis = basis = basis_of(tables, settings)
        points = joints_of(tables)
        self.frames = frames_of(tables, points)
        self._sections, self._steels = Sections(tables, basis.units), Steels(tables, basis.units)
        columns = [each for each in self.frames if each.role == "column"]
        self._not_steel = {each for each in columns if self._steels.is_other(each, self._section_of(each))}
        self._steel_columns = [each for each in columns if each not in self._not_steel]
        self.columns = self._chosen()
        self.table = self._force_table(columns, folder)
        self._named = _by_any_name(self.frames)
        members = self._members(columns)
        ends = {frame: ends_of(member, frame.runs_down) for frame, member in members.items()}
        self._unlisted = [each for each in self.table.members if not self._has(each)] if self.table else []
        self.faults += self._unlisted_columns()
        self.without_forces = {each for each in columns if each not in ends} if self.table else set()
        joints = Joints(tables, self.frames, points)
        self.definitions = definitions = Definitions(tables)
        self._lengths = Lengths(columns, ends, joints, tables.program == "ETABS", basis.units)
        self.loading = Loading()
        if self.table:
            chooser = Chooser(definitions, self.table, forces, basis.code)
            self.loading = chooser.loading(basis.level, basis.model_level)
            self.faults += filter(None, [self.loading.fault])
        self.makeups = Makeups(self.table or ForceTable(), definitions.defined)
        self._sway = Sway(self.frames, joints, members, self._moduli(), self.makeups)
        self._has_p_delta = any(each.word("method") not in ("", "none") for each in tables["p-delta"])

    def frame(self, id: str) -> Frame | None:
        """Return the member that a column's id names, as a force table would find it."""
        return self._named.get(id_key(id))

    @property
    def settings(self) -> dict[str, Any]:
        """The keys of [project] that the model gives."""
        forces: dict[str, Any] = {"file": self.forces.file, "program": self.forces.program}
        forces |= {"sheet": self.forces.sheet} if self.forces.sheet else {}
        is_upward = self.tables.program != "ETABS" and not any(each.runs_down for each in self.frames)
        forces |= {"drawn_upward": True} if is_upward or self.forces.drawn_upward else {}
        return {**self.basis.keys, "forces": forces | self.loading.keys}

    def given(self, frame: Frame, section_name: object = None) -> Given:
        """Return a member's keys. `section_name` is one that the project types, which may be another of the model's."""
        try:
            return self._given(frame, section_name)
        except ValueError as error:  # a cell that is read only now
            return Given(gaps={"": str(error)})

    def _given(self, frame: Frame, section_name: object) -> Given:
        is_own = isinstance(section_name, str) and self._sections.defines(section_name)
        other = str(section_name) if is_own and not catalogue.has(str(section_name)) else ""
        section = self._sections.definition(other) if other else self._section_of(frame)
        given = self._member(frame, section)
        if frame.length > 0:
            given.keys = {"length": typed(frame.length, SPAN, self.basis.units)} | given.keys
            for part in (self._sway.given(frame), self._lengths.given(frame), overwritten(frame, self.basis.units)):
                given.remarks = [each for each in given.remarks if each.key not in part.keys]
                given.add(part)
        else:
            given.gaps["length"] = self.tables.lacks("connectivity", "the length")
        if frame.is_curved:
            given.gaps[""] = "the member is curved, which is not covered; name it in leave_out_columns"
        # The moments are about the axes of the section that was analyzed, whichever is checked.
        if is_turned(self._sections.definition(frame.analyzed)):
            given.gaps.pop("section", None)
            given.gaps[""] = _TURNED.format(described(frame.analyzed))
        if other and "section" in given.keys:
            given.stands_for = other
        known = self.basis.code.column_keys.model_fields
        given.keys = {key: value for key, value in given.keys.items() if key in known}
        given.unsure = [each for each in given.unsure if f"frame_{each.axis}" in known.keys() - given.keys.keys()]
        return given

    def _member(self, frame: Frame, section: Definition) -> Given:
        given = Given()
        if not section.name:
            given.gaps["section"] = self.tables.lacks("assignments", "the section")
        elif self._steels.is_other(frame, section):
            given.gaps["section"] = f"the model's section, {described(section.name)}, is not of steel alone; give one"
        else:
            place = f"{frame.row.origin}, row {frame.row.line}"
            given.remarks.append(Remark("", f"The model has this member as {described(frame.section)}: {place}."))
            if frame.analyzed not in ("", frame.section):
                doubt = advised(
                    f"The model's design chose {described(frame.section)}, but its forces are from an analysis with "
                    f"{described(frame.analyzed)}.",
                    "Run the analysis again with the chosen sections.",
                )
                given.remarks.append(Remark("section", doubt, is_warning=True))
            given.add(self._sections.given(section))
            given.add(self._steels.given(frame, section))
        return given

    def _section_of(self, frame: Frame) -> Definition:
        return self._sections.definition(frame.section, frame.shape if frame.section == frame.analyzed else "")

    def _chosen(self) -> list[Frame]:
        def named_by(patterns: tuple[str, ...], key: str) -> set[Frame]:
            found: set[Frame] = set()
            for pattern in patterns:
                fitting = {
                    each for each in self.frames if any(matches(pattern, name) for name in (each.id, each.label))
                }
                if not fitting:
                    like = listed(each.id for each in self._steel_columns[:3])
                    raise ValueError(f"{described(pattern)} in {key} matches no member; write ids like {like}")
                found |= fitting
            return found

        wanted = named_by(self.source.columns, "columns") or set(self.frames)
        wanted -= named_by(self.source.leave_out_columns, "leave_out_columns")
        return [each for each in self._steel_columns if each in wanted]

    def _force_table(self, columns: list[Frame], folder: Folder) -> ForceTable | None:
        tables, title = self.tables, PROGRAMS[self.forces.program].table
        titles = map(squeezed, (*tables.titles, *tables.untitled))
        if (
            self.forces.file == tables.file
            and not tables.untitled
            and not any("forces" in each and ("column" in each or "frames" in each) for each in titles)
        ):
            self.faults.append(f'{tables.file} lacks the table "{title}", for the forces. {tables.how_to_export}')
            return None
        ids = {id_key(name) for each in columns for name in (each.id, each.unique) if name}
        return table_for(ids, self.forces, folder)

    def _members(self, columns: list[Frame]) -> dict[Frame, Member]:
        """Find each column's rows. One that the table knows only by its unique name takes that as its id."""
        members = {id: member for member in self.table.members for id in member.ids} if self.table else {}
        found = {}
        for frame in columns:
            member = members.get(id_key(frame.id))
            if not member and (member := members.get(id_key(frame.unique))):
                if id_key(member.label).rpartition("/")[2] != id_key(frame.unique):
                    continue  # another member has that name now
                frame.id = frame.unique
            if member and member.results:
                found[frame] = member
        return found

    def _unlisted_columns(self) -> Iterator[str]:
        """ETABS has a table of forces for columns alone, so one that the other tables lack would go unchecked."""
        unlisted = [each.label for each in self._unlisted if "column" in each.origin.sheet.lower()]
        if unlisted and self.tables.program == "ETABS" and not self.source.columns:
            yield self.tables.lacks("summary", f"these columns, which have forces: {listed(unlisted)}")

    def _has(self, member: Member) -> bool:
        story = id_key(member.label).rpartition("/")[0]
        return any(id_key(self._named[id].story) == story or not story for id in member.ids if id in self._named)

    @property
    def why_no_columns(self) -> str:
        if self._steel_columns:
            return "every column of the model is left out; change columns or leave_out_columns"
        others = [each.id for each in self.frames if each in self._not_steel]
        reason = f"these are of another material: {listed(others)}" if others else "export it with nothing selected"
        return f"{self.tables.file} has no steel columns; {reason}"

    def _moduli(self) -> dict[Frame, dict[str, float]]:
        """Return each column's section modulus about each axis. Where the model gives no section, any moment counts."""
        known: dict[str, dict[str, float]] = {}
        for frame in self._steel_columns:
            if frame.section not in known:
                known[frame.section] = {"x": 0.0, "y": 0.0}
                with suppress(KeyError):
                    section = read_section(self._member(frame, self._section_of(frame)).keys["section"])
                    known[frame.section] = {axis: section_modulus(section, axis) for axis in "xy"}
        return {frame: known[frame.section] for frame in self._steel_columns}

    @property
    def assumptions(self) -> list[str]:
        origin = (
            f"Columns, lengths, sections, steel and forces are from the {self.tables.program} model {self.tables.file}."
        )
        order = (_P_DELTA if self._has_p_delta else "") + _FIRST_ORDER
        return [origin, *self.basis.statements, _BRACED, order, *filter(None, [self.loading.statement])]

    def warnings(self, checked: set[Frame]) -> Iterator[str]:
        yield from self.basis.warnings
        yield from self.loading.warnings
        left = [each for each in self.frames if each not in checked]
        for why, frames in (
            ("are not of steel alone", [each for each in left if each in self._not_steel]),
            (
                "the project leaves out",
                [each for each in left if each.role == "column" and each not in self._not_steel],
            ),
            ("are braces, or lean too far to be columns", [each for each in left if each.role == "brace"]),
        ):
            if frames:
                yield f"Members of the model that {why} are not checked: {listed(each.id for each in frames)}."
        if unlisted := listed(each.label for each in self._unlisted):
            yield f"These members have forces, but the model's tables do not describe them: {unlisted}."


def _by_any_name(frames: list[Frame]) -> dict[str, Frame]:
    labels = Counter(id_key(each.label) for each in frames)
    named = {id_key(each.label): each for each in frames if labels[id_key(each.label)] == 1}
    named |= {id_key(each.unique): each for each in frames if each.unique}
    return named | {id_key(each.id): each for each in frames}
