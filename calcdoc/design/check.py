"""Running a project's design code over its members."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

from calcdoc.calc.record.results import MemberResult, Results
from calcdoc.calc.record.specification import Specification
from calcdoc.calc.sheet import Doubt, Sheet, holds
from calcdoc.design.load_doubts import service_warning, sign_warning
from calcdoc.design.sizing import Choice, choose_sections, report
from calcdoc.design.sizing.columns import with_weights
from calcdoc.design.sizing.trial import is_targeted
from calcdoc.inputs.column import Column
from calcdoc.project.model import Project
from calcdoc.project.settings import Settings
from calcdoc.project.takedown.carrying import above_of
from calcdoc.sections.catalogue import name_warning, namesake
from calcdoc.sections.project_catalogue import Family, depth, mass
from calcdoc.sections.section import Section
from calcdoc.support.advice import Advised
from calcdoc.support.errors import InputError, Problem, Refusal
from calcdoc.support.forking import shared_out
from calcdoc.support.progress import tracked
from calcdoc.units.kinds import LENGTH

AnySheet = TypeVar("AnySheet", bound=Sheet)
_CALCULATING = "Calculating"


def calculate(
    project: Project,
    new_sheet: Callable[..., AnySheet],
    only: str | None = None,
    choices: Mapping[str, Choice] | None = None,
) -> list[tuple[MemberResult, AnySheet]]:
    """Return each member's verdicts and its sheet. One `InputError` lists all the members that are refused.

    `only` is the id of the one column that is wanted. `choices` are those that `check_sized` has already made.
    """
    return calculate_sized(project, new_sheet, only, choices)[0]


def calculate_sized(
    project: Project, new_sheet: Callable[..., AnySheet], only: str | None, choices: Mapping[str, Choice] | None = None
) -> tuple[list[tuple[MemberResult, AnySheet]], Mapping[str, Choice]]:
    """Like `calculate`, with the choices of section that were made."""
    job = _Job(project, only, choices)
    calculated = []
    for column in tracked(job.columns, _CALCULATING):
        sheet = new_sheet(project.settings.units)
        calculated.append((job.member(column, sheet), sheet))
    job.refuse_any(outcome for outcome, _ in calculated)
    return [(outcome.result, sheet) for outcome, sheet in calculated], job.choices


def check(project: Project) -> Results:
    """Every member's verdicts, without typesetting anything."""
    return check_sized(project)[0]


def check_sized(project: Project, only: str | None = None) -> tuple[Results, Mapping[str, Choice]]:
    """Return the results, and the choice of section for each column that names a family."""
    job, units = _Job(project, only), project.settings.units
    outcomes = shared_out(lambda column: job.member(column, Sheet(units)), job.columns, _CALCULATING)
    job.refuse_any(outcomes)
    members = (*(each.result for each in outcomes), *(member.result for member in project.own))
    return Results(members, units, project.warnings, project.assumptions), job.choices


def names_families(project: Project) -> bool:
    return any(isinstance(column.section, Family) for column in project.columns)


class _Outcome(NamedTuple):
    result: MemberResult
    faults: Sequence[tuple[str, str]]  # the keys that the code refuses, each with its message


class _Job:
    """A project's columns with their sections chosen, after which each can be calculated apart."""

    def __init__(self, project: Project, only: str | None, choices: Mapping[str, Choice] | None = None) -> None:
        self._project, self.choices = project, choices or {}
        self._problems: Sequence[Problem] = ()
        columns: Sequence[Column] = project.columns
        if names_families(project):
            try:
                self.choices = self.choices or choose_sections(project, only=only)
                columns = with_weights(project, self.choices, only)
            except InputError as error:
                self._problems = error.problems
                columns = [each for each in project.columns if not above_of(each)]  # the weight above is unknown
        self.columns = [each for each in columns if only in (None, each.id)]

    def member(self, column: Column, sheet: Sheet) -> _Outcome:
        project, section, faults = self._project, column.section, []
        if choice := self.choices.get(column.id):
            section = choice.chosen.section
            report.write_member(sheet, choice, column)
        elif not isinstance(section, Family):
            faults = _check_named(sheet, column, project.settings)
        sheet.warn(sign_warning(column, project.design_code.load_cases))
        sheet.warn(service_warning(column, project.settings))
        for key, reason in column.idle_keys:
            sheet.warn(Advised(f"{key} is not used, as {reason}."))
        result = replace(
            sheet.result(column.id, section.name),
            place=project.places.get(column.id),
            stands_on=project.stands_on.get(column.id),
            specification=_specified(sheet, column, section, project.settings),
        )
        return _Outcome(result, faults)

    def refuse_any(self, outcomes: Iterable[_Outcome]) -> None:
        file = self._project.file
        refused = (Problem(message, file, result.id, key) for result, faults in outcomes for key, message in faults)
        if problems := [*self._problems, *refused]:
            raise InputError(self._project.located(problems))


def _specified(sheet: Sheet, column: Column, section: Section, settings: Settings) -> Specification:
    """Only a member that is known to be of steel is weighed. Column theory takes any material."""
    is_steel = sheet.specification.steel or section.mass
    reduces = getattr(settings, "live_load_reduction", False)  # not every design code has the key
    return sheet.specification._replace(
        length=column.length, mass=mass(section) if is_steel else None, reduces_live_load=reduces
    )


def _check_named(sheet: Sheet, column: Column, settings: Settings) -> list[tuple[str, str]]:
    """Check a column with a named section. Return the keys that the code refuses, each with its message."""
    name = column.section.name
    sheet.warn(name_warning(name))
    if settings.units == "SI" and (metric := namesake(name)):
        finding = f"{name} may be the metric name of {metric.name}."
        advice = f"Type {column.section.metric_name} or {metric.name}."
        sheet.doubt(Doubt("section_name", "Name of the section", finding, advice, {"section": metric}))
    try:
        settings.design_code.check_member(sheet, column, settings)
    except Refusal as refusal:
        return [(refusal.key, refusal.message)]
    # These keys guide a choice. A named section is checked as it is, but is not left to seem to meet them.
    if column.max_depth and holds(depth(column.section), ">", column.max_depth):
        sheet.warn(
            Advised(
                f"{column.section.name} is not within max_depth, {sheet.show(column.max_depth, LENGTH)}.",
                f"{column.section.name} is deeper than the limit of {sheet.show(column.max_depth, LENGTH)}.",
            )
        )
    target = column.target_ratio
    if target and any(is_targeted(check) and target < (check.ratio or 0) <= 1 for check in sheet.checks):
        sheet.warn(
            Advised(
                f"The ratio is above target_ratio, {sheet.show(target)}.",
                f"The ratio is above its target of {sheet.show(target)}.",
            )
        )
    return []
