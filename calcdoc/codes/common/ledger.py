"""A ledger: every section of a standard that can bear on a column, strut or base, and what calcdoc does about it."""

from collections.abc import Callable
from enum import StrEnum
from typing import NamedTuple

from calcdoc.calc.sheet import Sheet
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.loads.combined import makeup_of_load, may_hide_earthquake


class Treatment(StrEnum):
    CHECKED = "checked"
    REFUSED = "refused"  # a member that needs it is refused, or is incomplete
    NOT_APPLICABLE = "not applicable"
    LEFT = "left to the engineer"


class Facts(NamedTuple):
    """What is known of a member once it has been checked, which decides the entries that bear on it."""

    column: DesignColumn
    checks: frozenset[str]  # their ids
    kinds: frozenset[str]  # of its load cases
    has_point_loads: bool  # eccentric loads included
    is_seismic: bool
    outcomes: frozenset[str]  # the tags of its decisions

    @property
    def bends(self) -> bool:
        return not self.checks.isdisjoint(("interaction", "shear_x", "shear_y"))

    @property
    def is_pulled(self) -> bool:
        return "tension" in self.checks


def _always(_: Facts) -> bool:
    return True


class Entry(NamedTuple):
    """`subject` is in the words of a heading. One that is left is printed as not checked wherever it `bears`."""

    clause: str
    subject: str
    treatment: Treatment
    remark: str = ""  # for the manual
    bears: Callable[[Facts], bool] = _always


class Ledger(NamedTuple):
    standard: str
    introduction: str  # for the manual: which sections are listed
    entries: tuple[Entry, ...]


def checked(clause: str, subject: str, remark: str = "") -> Entry:
    return Entry(clause, subject, Treatment.CHECKED, remark)


def refused(clause: str, subject: str, remark: str) -> Entry:
    return Entry(clause, subject, Treatment.REFUSED, remark)


def not_applicable(clause: str, subject: str, remark: str) -> Entry:
    return Entry(clause, subject, Treatment.NOT_APPLICABLE, remark)


def left(clause: str, subject: str, bears: Callable[[Facts], bool] = _always, remark: str = "") -> Entry:
    return Entry(clause, subject, Treatment.LEFT, remark, bears)


def facts_of(sheet: Sheet, column: DesignColumn, loading: Loading, in_seismic_project: bool = False) -> Facts:
    kinds = frozenset(map(loading.kinds.kind_of, loading.cases))
    has_point_loads = any(load.kind in ("P", "H", "M_e") for each in loading.given for _, load in each.whole.applied)
    checks = frozenset(check.id for check in sheet.checks)
    is_combined = any(makeup_of_load(load).has("E") or may_hide_earthquake(load) for load in column.factored)
    is_seismic = "E" in kinds or is_combined or in_seismic_project
    return Facts(column, checks, kinds, has_point_loads, is_seismic, frozenset(sheet.outcomes))


def state_what_is_left(sheet: Sheet, ledger: Ledger, facts: Facts, cite: Callable[[str], str] = str) -> None:
    """Add to the design basis each entry that is left to the engineer and bears on this member."""
    entries = [each for each in ledger.entries if each.treatment == Treatment.LEFT and each.bears(facts)]
    sentences = {each: f"{each.subject} ({cite(each.clause)})." for each in entries}
    sheet.state("Not checked", " ".join(text for each, text in sentences.items() if each.bears is _always))
    for each, text in sentences.items():
        if each.bears is not _always:
            sheet.state("Not checked", text)
