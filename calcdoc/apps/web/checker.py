"""Checking a draft member by member, so that a fault in one spares the rest and an edit recomputes only its own."""

import logging
import time
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from calcdoc.apps.web.editing import table_at
from calcdoc.apps.web.watching import Watch
from calcdoc.calc.printed_sheet import PrintedSheet
from calcdoc.calc.record.results import MemberResult
from calcdoc.design.check import calculate_sized, check_sized
from calcdoc.design.sizing import Choice
from calcdoc.inputs.table import Place
from calcdoc.project.earthquake import has_open_loads, mentions_earthquake
from calcdoc.project.issue import Issue
from calcdoc.project.model import MAX_COLUMNS, Project
from calcdoc.project.models.analysis_model import AnalysisModel
from calcdoc.project.models.joining import ModelRow, unclaimed
from calcdoc.project.reader import from_document, named_schedule
from calcdoc.project.schedule import Schedule
from calcdoc.project.takedown.stories import story_entries, story_of
from calcdoc.project.toml.inheritance import Shared
from calcdoc.project.toml.origins import Entry
from calcdoc.project.user_calculations.joining import with_named_calculations
from calcdoc.project.user_calculations.not_run import with_calculations_not_run
from calcdoc.support.errors import InputError, Problem
from calcdoc.support.linking import linked
from calcdoc.support.progress import may_stop

Keys = dict[str, Any]
Remembered = TypeVar("Remembered")
Printed = list[tuple[MemberResult, PrintedSheet]]
_MEMBERS = ("column", "calculation")
_LINKS = ("group", "same_size", "above")
_BATCH = 8  # members that are read together while some are left pending


@dataclass(frozen=True)
class Outcome:
    """A result, and a project that holds just enough to print it; or why there is none."""

    result: MemberResult | None = None
    project: Project | None = None
    problems: tuple[Problem, ...] = ()
    pending: bool = False  # it has not been checked yet
    choices: Mapping[str, Choice] = field(default_factory=dict)  # of the sections that its sheet needs
    printed: Printed = field(default_factory=list)  # its lines until they are drawn, if it was checked while shown
    mentions_earthquake: bool = False
    holds_if: bool | None = None  # where it matters, whether the project was taken to mention an earthquake
    drawn: Keys = field(default_factory=dict)  # its sheet and its drawings, once they have been asked for
    listed: Keys = field(default_factory=dict)  # its row in the list of members, likewise


_UNCHECKED, _PENDING = Outcome(), Outcome(pending=True)


@dataclass
class Member:
    place: Place  # ("column", 0), ("calculation", 0), ("row", 0) of the schedule, or ("story", 0) of the stacks
    entry: Entry
    outcome: Outcome = _UNCHECKED

    def __post_init__(self) -> None:
        self.id = self.entry.id

    def refuse(self, *problems: Problem) -> None:
        self.outcome = Outcome(problems=(*self.outcome.problems, *problems))


@dataclass(frozen=True)
class Checked:
    members: list[Member]
    problems: list[Problem]  # those of no one member
    warnings: list[str]
    changes: int = 0  # of the files that the project names, when they were read
    model: AnalysisModel | None = None


Unit = list[Member]  # columns that share a section or a load are checked together, and any other member alone


class Hurry(NamedTuple):
    """Check the member that `shown` picks, and others only for so many seconds."""

    shown: Callable[[list[Member]], Member | None]
    seconds: float = 0


class Checker:
    """Not for several threads at once. Only the functions in `trusted` are run."""

    def __init__(self, file: Path, trusted: Iterable[str] = ()) -> None:
        self.file, self.trusted, self.watch = file.name, frozenset(trusted), Watch(file.parent)
        self._changes = 0
        self._recent: dict[str, Any] = {}
        self._older: dict[str, Any] = {}
        self._files: dict[str, bytes] = {}
        self._draft: Keys | None = None
        self._warned: list[str] = []
        self._earthquake = False  # whether any member mentions one, as far as they have been read
        self._texts: dict[int, tuple[object, str]] = {}  # by the identity of a table, which is held so that it lasts

    def check(self, document: Keys, hurry: Hurry | None = None) -> Checked:
        self._forget(document)
        if isinstance(document.get("calculation"), dict):  # one table stands for a list
            document = document | {"calculation": [document["calculation"]]}
        frame = {key: value for key, value in document.items() if key not in _MEMBERS or not isinstance(value, list)}
        # The cover's keys change no result, so neither they nor their faults reach the members.
        settings = table_at(frame, ("project",)) or {}
        kept = {key: value for key, value in settings.items() if key not in Issue.model_fields}
        basis = frame | {"project": kept | {"name": "Draft"}}
        schedule = self._remembered(
            ("schedule", kept if "model" in kept else settings.get("schedule")),
            lambda: named_schedule(frame, self.file, self.watch.folder()),
        )
        members = _members(document, schedule)
        may_stop()
        in_frame = self._frame_problems(frame)
        problems = in_frame + _refuse_faulty_rows(members, schedule)
        if len(members) > MAX_COLUMNS:
            return Checked([], [Problem(f"there are more than the limit of {MAX_COLUMNS:,} columns; split it")], [])
        _refuse_repeated_ids(members)
        if not (in_frame and self._frame_problems(basis)):
            has_rows = not (schedule and any(not each.member for each in schedule.problems))
            wanted = [each for each in members if has_rows or each.place[0] != "row"]
            first = hurry and (hurry.shown(members), hurry.seconds)
            self._check_members(basis, wanted, schedule, first)
            if self._learns_of_earthquake([each.outcome for each in wanted]):
                self._check_members(basis, wanted, schedule, first)
        if not any(each.outcome.pending for each in members):  # until then the last ones stand
            self._warned = self._warnings(frame, members, schedule)
        rows = (each.row for each in (schedule.entries if schedule else ()))
        model = next((each.model for each in rows if isinstance(each, ModelRow)), None)
        return Checked(members, problems, self._warned, self._changes, model)

    def with_python(self, project: Project) -> Project:
        own = (
            (with_named_calculations if each.function in self.trusted else with_calculations_not_run)(
                project.model_copy(update={"calculations": (each,)})
            )
            for each in project.calculations
        )
        return project.model_copy(update={"own": tuple(member for each in own for member in each.own)})

    def _learns_of_earthquake(self, outcomes: Sequence[Outcome]) -> bool:
        """One member's earthquake bears on the others' factored loads. A pending member may still mention it."""
        before = self._earthquake
        self._earthquake = any(each.mentions_earthquake or (before and each.pending) for each in outcomes)
        return self._earthquake != before

    def _forget(self, draft: Keys) -> None:
        """What neither of the last two drafts used, and everything if a named file has changed."""
        if (changes := self.watch.changes()) != self._changes:
            self._older, self._recent, self._files = {}, {}, {}
        elif draft is not self._draft:
            self._older, self._recent = self._recent, {}
        self._changes, self._draft = changes, draft

    def _known(self, key: str) -> Any:
        if key in self._older:
            self._recent[key] = self._older[key]
        return self._recent.get(key)

    def _remembered(self, key: object, find: Callable[[], Remembered]) -> Remembered:
        if self._known(text := repr(key)) is None:
            self._recent[text] = find()
        found: Remembered = self._recent[text]
        return found

    def _read(self, frame: Keys, members: Sequence[Member], schedule: Schedule | None) -> Project:
        """The project as if it had only these members."""
        tables = {word: [each.entry.typed for each in members if each.place[0] == word] for word in _MEMBERS}
        rows = [each.entry for each in members if each.place[0] == "row"]
        stacks = {story_of(each.entry).stack_index for each in members if each.place[0] == "story"}
        part = replace(schedule, entries=rows, problems=[]) if schedule and rows else None
        folder = self.watch.folder(self._files)
        return from_document(tables | frame, part, self.file, "", b"", folder, stacks, self._earthquake)

    def _frame_problems(self, frame: Keys) -> list[Problem]:
        def find() -> list[Problem]:
            try:
                self._read(frame, [], None)
            except InputError as error:
                return [each for each in error.problems if each.kind != "no columns"]
            return []

        return self._remembered(("frame", frame), find)

    def _warnings(self, frame: Keys, members: list[Member], schedule: Schedule | None) -> list[str]:
        """A force table's depend on every id. The rest can be had from any one member."""
        sound = [each for each in members if each.outcome.result]
        if not {"forces", "model"} & (table_at(frame, ("project",)) or {}).keys():
            sound = sound[:1]

        def find() -> list[str]:
            try:
                project = self._read(frame, sound, schedule)
                return [*project.warnings, *project.settings.reminders]
            except InputError:
                return []

        # While a value is half typed, its column still has its rows in the table.
        found = self._known(repr(("warnings", frame, [each.id for each in members])))
        if found is None:
            found = self._remembered(("warnings", frame, [each.id for each in sound]), find)
        return list(dict.fromkeys([*(schedule.warnings if schedule else ()), *found]))

    def _check_members(
        self, basis: Keys, members: list[Member], schedule: Schedule | None, hurry: tuple[Member | None, float] | None
    ) -> None:
        shared, start = Shared(basis), time.monotonic()
        common, levels = repr((basis["project"], list(shared.tables))), repr(basis.get("level"))
        earlier, self._texts = self._texts, {}

        def text_of(table: object) -> str:
            """An edit leaves most tables as the very objects that they were."""
            self._texts[id(table)] = earlier.get(id(table)) or (table, repr(table))
            return self._texts[id(table)][1]

        def key(unit: Unit) -> str:
            places = dict.fromkeys(place for each in unit for place in shared.layers(_typed(each)))
            stacks = dict.fromkeys(story_of(each.entry).stack_index for each in unit if each.place[0] == "story")
            layers = [*(shared.tables[place] for place in places), *(basis["stack"][index] for index in stacks)]
            typed = "".join(text_of(each.entry.typed) + repr((each.place[0], str(each.entry.row))) for each in unit)
            return common + levels * bool(stacks) + typed + "".join(map(text_of, layers))

        unknown = []
        for unit in (unit for unit in _units(members, shared) if not _is_refused(unit)):
            outcomes = self._known(text := key(unit)) or [_PENDING] * len(unit)
            outcomes = [each if each.holds_if in (None, self._earthquake) else _PENDING for each in outcomes]
            for member, outcome in zip(unit, outcomes, strict=True):
                member.outcome = outcome
            unknown += [(text, unit)] if any(each.pending for each in outcomes) else []

        def settle(batch: Sequence[tuple[str, Unit]], only: Member | None = None) -> None:
            self._check_units(basis, [unit for _, unit in batch], schedule, only)
            self._recent |= {text: [each.outcome for each in unit] for text, unit in batch}

        if not hurry:
            settle(unknown)
            return
        shown, seconds = hurry
        if shown and shown.outcome.pending:
            settle([(text, unit) for text, unit in unknown if any(each is shown for each in unit)], shown)
        left = [(text, unit) for text, unit in unknown if any(each.outcome.pending for each in unit)]
        while left and seconds:
            size = max(1, _BATCH // len(left[0][1]))
            settle(left[:size])
            left = left[size:] if time.monotonic() - start < seconds else []

    def _check_units(
        self, basis: Keys, units: list[Unit], schedule: Schedule | None, only: Member | None = None
    ) -> None:
        """All at once, as [project] may name a large table; then, if that is refused, by halves."""
        if not units:
            return
        may_stop()
        try:
            project = self.with_python(self._read(basis, [each for unit in units for each in unit], schedule))
            found, choices, printed = _calculated(project, only)
        except Exception as error:
            if len(units) == 1:
                _refuse(units[0], problems_of(error))
                return
            self._check_units(basis, units[: len(units) // 2], schedule)
            self._check_units(basis, units[len(units) // 2 :], schedule)
            return
        results = {result.id: result for result in found}
        columns, own = {each.id: each for each in project.columns}, {each.result.id: each for each in project.own}
        for unit in units:
            ids = [member.id for member in unit]
            parts = {
                "columns": tuple(columns[id] for id in ids if id in columns),
                "own": tuple(own[id] for id in ids if id in own),
            }
            alone, chosen = project.model_copy(update=parts), {id: choices[id] for id in ids if id in choices}
            shared = Outcome(
                project=alone,
                choices=chosen,
                printed=printed,
                mentions_earthquake=mentions_earthquake(alone),
                holds_if=self._earthquake if has_open_loads(alone) else None,
            )
            for member in (each for each in unit if each.outcome.pending and (only is None or each is only)):
                member.outcome = replace(shared, result=results[member.id], drawn={}, listed={})


def _calculated(project: Project, only: Member | None) -> tuple[Sequence[MemberResult], Mapping[str, Choice], Printed]:
    """The member that is shown is worked only once, on the sheet that prints it."""
    if only and only.place[0] != "calculation":
        try:
            printed, choices = calculate_sized(project, PrintedSheet, only.id)
            return [result for result, _ in printed], choices, printed
        except InputError:
            raise
        except Exception:  # a fault in printing comes again with its sheet, and so spares the rest of its unit
            pass
    found, choices = check_sized(project, only.id if only else None)
    return found.members, choices, []


def problems_of(error: Exception) -> Sequence[Problem]:
    """Even a fault of calcdoc's own must not cost the user an edit, or the other members' results."""
    if isinstance(error, InputError):
        return error.problems
    logging.getLogger(__name__).error("A member could not be calculated", exc_info=error)
    return [Problem(f"calcdoc failed on this member ({type(error).__name__}); its terminal has the details")]


def _typed(member: Member) -> Keys:
    return member.entry.typed if isinstance(member.entry.typed, dict) else {}


def _members(document: Keys, schedule: Schedule | None) -> list[Member]:
    """In the package's order."""

    def listed(word: str) -> list[Member]:
        tables = document.get(word)
        return [Member((word, at), Entry(each)) for at, each in enumerate(tables if isinstance(tables, list) else ())]

    entries = unclaimed(schedule.entries, [each.entry for each in listed("column")]) if schedule else []
    rows = [Member(("row", at), entry) for at, entry in enumerate(entries)]
    stories = [Member(("story", at), entry) for at, entry in enumerate(story_entries(document))]
    return [*listed("column"), *rows, *stories, *listed("calculation")]


def _units(members: list[Member], shared: Shared) -> list[Unit]:
    inherited = shared.effective({})

    def sharing(member: Member) -> Keys:
        own = {key: value for key, value in _typed(member).items() if key in _LINKS}
        return shared.effective(own) if own else inherited

    tables = [{} if each.place[0] == "calculation" else sharing(each) for each in members]
    groups = [_named(table, "group") for table in tables]
    together = {group for group, table in zip(groups, tables, strict=True) if group and table.get("same_size")}
    places = {each.id: each.place for each in members if each.id}
    links: list[tuple[object, object]] = []
    for member, table, group in zip(members, tables, groups, strict=True):
        links += [(member.place, group)] if group in together else []
        above = _named(table, "above")
        links += [(member.place, places[above])] if above in places else []
    return linked(members, lambda each: each.place, links)


def _named(table: Keys, key: str) -> str:
    return Entry({"id": table[key]}).id if key in table else ""


def _is_refused(unit: Unit) -> bool:
    if refused := any(each.outcome.problems for each in unit):
        _refuse(unit, ())
    return refused


def _refuse(unit: Unit, problems: Sequence[Problem]) -> None:
    ids = {each.id for each in unit}
    for member in unit:
        member.refuse(*(each for each in problems if each.member == member.id or each.member not in ids - {""}))
        if not member.outcome.problems:
            member.refuse(
                Problem("It shares its section or its load with a column that has an error; mend that one first.")
            )


def _refuse_faulty_rows(members: list[Member], schedule: Schedule | None) -> list[Problem]:
    """Returns the schedule's faults that are of no one row."""
    rows = {each.id: each for each in members if each.place[0] == "row" and each.id}
    for problem in (problems := schedule.problems if schedule else []):
        if problem.member in rows:
            rows[problem.member].refuse(problem)
    return [each for each in problems if each.member not in rows]


def _refuse_repeated_ids(members: list[Member]) -> None:
    counts = Counter(each.id for each in members)
    for member in members:
        if (id := member.id) and counts[id] > 1:
            member.refuse(Problem(f'"{id}" is repeated; give each member its own id', member=id, key="id"))
