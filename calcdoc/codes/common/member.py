"""The opening of a member's calculation, and the exception for a member that a clause does not cover."""

from calcdoc.calc.record.items import literal
from calcdoc.calc.record.tags import Tag
from calcdoc.calc.sheet import Inputs, Sheet
from calcdoc.inputs.column import Column
from calcdoc.sections.section import Section


class NotCovered(Exception):
    """The member lies outside a clause's range, so the check that met it is incomplete."""

    def __init__(self, reason: str, clause: str, advice: str = "") -> None:
        super().__init__(reason, clause, advice)
        self.advice = advice  # what the user can give to complete the check
        self.reason = reason
        self.clause = clause


class Unstable(Exception):
    """The load is at or past an elastic buckling load, so second-order forces have no value."""

    def __init__(self, reason: str, clause: str) -> None:
        super().__init__(reason, clause)
        self.reason = reason
        self.clause = clause


def open_givens(sheet: Sheet, column: Column, section: Section) -> Inputs:
    """Print the member's notes, then start its table of givens with the section."""
    if column.notes:
        sheet.prose(column.notes)
    sheet.heading("Given", tag=Tag.GIVEN)
    inputs = sheet.inputs(grouped=True)
    metric = f" ({section.metric_name})" if section.metric_name and sheet.units == "SI" else ""
    inputs.under("Section").fact("Section", section.name + metric, literal(section.source), Tag.SECTION)
    return inputs
