"""One member's rows as diagrams, with what its page must say of them."""

import math
from array import array
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calcdoc.calc.record.items import literal
from calcdoc.inputs.column import Column
from calcdoc.inputs.table_reading import TableReading
from calcdoc.project.files.force_source import ForceSource
from calcdoc.project.forces.diagrams import WIDTH, Bending, Diagram, diagram, merged
from calcdoc.project.forces.programs import PROGRAMS
from calcdoc.project.forces.reading import Member, Result
from calcdoc.project.forces.selection import listed
from calcdoc.support.advice import advised, joined_messages
from calcdoc.support.wording import described
from calcdoc.units.display import quantity_text
from calcdoc.units.kinds import SPAN, System

_SAME_LENGTH = 0.02
_MOST_OF_LENGTH = 0.75  # end offsets take less than the rest
_ENVELOPE = (
    "Max and Min rows need not act together, so an envelope pairs each extreme axial force with the greatest "
    "moments and shears, in single curvature."
)
_SPECTRUM = "A response spectrum has no sign, so its axial force acts each way, with moments in single curvature."
_BOUNDED = "Where the shear changes sign between stations, the moment is bounded by the tangents at those stations."


class Step(NamedTuple):
    name: str  # nothing for a case's only step
    diagram: Diagram
    remark: str  # "envelope", "spectrum" or nothing


class MemberRows:
    """One member's rows of a force table. Its methods raise `ValueError` with a complete message."""

    def __init__(
        self,
        member: Member,
        column: Column,
        source: ForceSource,
        used: Mapping[str, Sequence[Result]],
        version: str,
        units: System,
    ) -> None:
        self.column, self.member, self._source = column, member, source
        self.reading = TableReading(f"{member.origin}, member {member.name}")
        by_case: dict[str, dict[Result, array[float]]] = {name: {} for name in used}
        for result, numbers in member.results.items():
            if result.case in by_case:
                by_case[result.case][result] = numbers
        self.steps = {name: self._steps(results) for name, results in by_case.items() if results}
        if not self.steps:
            raise ValueError(f"{self.reading.place} has no rows of {listed(used)}; export the table with them")
        if absent := [
            f"{name}, step {result.step}" if result.step and by_case[name] else name
            for name, results in used.items()
            if len(by_case[name]) < len(results)
            for result in results
            if result not in by_case[name]
        ]:
            self.lacks(
                advised(
                    f"The table has no rows of {listed(dict.fromkeys(absent))} for this member, though it has "
                    "for others.",
                    "Export it again, or use leave_out for what no column needs.",
                )
            )
        steps = [step for each in self.steps.values() for step in each]
        diagrams = [step.diagram for step in steps]
        if column.has_unlike_flanges and any(each.axes[0].peak for each in diagrams):
            raise ValueError(
                "the table's moments do not say which flange is the outer one; in braces, give only the heights at "
                "which both flanges are held"
            )
        self._upward, ends = self._direction(diagrams)
        is_placed = self._upward is not None or not column.needs_its_bottom
        self._least_span = _MOST_OF_LENGTH * column.length if is_placed else math.inf  # that shows the whole diagram
        program = f"{source.program} ({version})" if version and source.program not in version else version
        self.reading.notes.append(
            f"Forces from {literal(program or source.program)}: {literal(self.reading.place)}. "
            f"{PROGRAMS[source.program].rule} {ends}"
        )
        remarks = {step.remark for step in steps}
        if "envelope" in remarks:
            self.reading.notes.append(_ENVELOPE)
        if "spectrum" in remarks:
            self.reading.notes.append(_SPECTRUM)
        self._weigh_stations(diagrams, units)

    def gives_ends(self, diagram: Diagram, bending: Bending) -> bool:
        """Whether the moment diagram of the whole column is the line between two known end moments."""
        return bending.straight and (diagram.span >= self._least_span or bending.start == bending.end)

    def bears_most(self, diagram: Diagram) -> bool:
        """Whether the greatest compression is known to be at the bottom."""
        return self._upward is not None and self.bottom_and_top(*diagram.at_ends)[0] == diagram.most != 0

    def bottom_and_top(self, start: float, end: float) -> tuple[float, float]:
        return (end, start) if self._upward is False else (start, end)

    def lacks(self, why: str) -> None:
        """Leave the member incomplete, as its rows may not hold the greatest forces."""
        self.reading.gap = joined_messages(self.reading.gap, why)

    def _steps(self, results: dict[Result, "array[float]"]) -> list[Step]:
        steps, bounds = [], []
        for result, numbers in results.items():
            if self.member.nodes and sorted(numbers[1::WIDTH]) != [0, 1]:
                raise ValueError(
                    f"{self.reading.place} should have one row at each end for {described(result.case)}; "
                    f"see row {numbers[-WIDTH]:.0f}, and export the table again"
                )
            signed = not result.bound and result.type != "spectrum"
            found = diagram(numbers, self.column.length if self.member.nodes else 1, signed)
            if signed:
                steps.append(Step(result.step if len(results) > 1 else "", found, ""))
            else:
                bounds.append((result, found))
        if bounds and any(not step.name for step in steps):
            raise ValueError(
                f"{self.reading.place} has rows of {described(bounds[0][0].case)} that are neither Max nor Min, "
                f"such as row {steps[0].diagram.rows[0]}; correct their step type"
            )
        if bounds:
            envelope, first = merged([found for _, found in bounds]), bounds[0][0]
            if first.type == "spectrum":
                size = max(envelope.most, -envelope.least)
                steps.append(Step("", envelope._replace(most=size, least=-size), "spectrum"))
            elif len(bounds) == 2:
                steps.append(Step("", envelope, "envelope"))
            else:
                raise ValueError(
                    f"{self.reading.place} has only the {first.bound.title()} rows of {described(first.case)}; "
                    "export both Max and Min, or name it in leave_out"
                )
        return steps

    def _direction(self, diagrams: list[Diagram]) -> tuple[bool | None, str]:
        """Whether the member starts at the bottom, if that is known."""
        start = "The start node" if self.member.nodes else "The first station"
        if self._source.drawn_upward or self._source.program == "ETABS":
            return True, f"{start} is the bottom."
        heavier = {first > last for first, last in (each.at_ends for each in diagrams) if first != last}
        if len(heavier) == 1:
            upward = heavier.pop()
            return (
                upward,
                f"{start} is the {'bottom, as it has more' if upward else 'top, as it has less'} compression.",
            )
        if self.column.needs_its_bottom:
            return None, "The table does not show which end is the base, so each end takes the greater moment."
        return None, f"{start} is called the bottom, which changes no check."

    def _weigh_stations(self, diagrams: list[Diagram], units: System) -> None:
        reading, length = self.reading, self.column.length
        axes = [axis for each in diagrams for axis in each.axes]
        reading.notes += [_BOUNDED] if any(axis.bounded for axis in axes) else []
        if any(axis.unbalanced for axis in axes):
            reading.warnings.append(
                advised(
                    "The table's shear does not account for its end moments: the member has another length "
                    "in the analysis, or a moment acts between its ends.",
                    "Confirm that the greatest moment is at an end.",
                )
            )
        if any(axis.shear for each in diagrams if not each.span for axis in each.axes):
            self.lacks(
                advised(
                    "The table has one station and a shear, so the greatest moment is unknown.", "Export both ends."
                )
            )
        spans = dict.fromkeys([each.span for each in diagrams])
        if min(spans) < (least := (1 - _SAME_LENGTH) * max(spans)):
            short = [name for name, steps in self.steps.items() if any(step.diagram.span < least for step in steps)]
            self.lacks(
                advised(f"The rows of {listed(short)} cover less of this member than the others.", "Export them again.")
            )
        span = max(spans, key=lambda span: abs(span - length))
        if not span:
            reading.warnings.append(
                advised("The table has only one station.", "Confirm that its forces are the greatest.")
            )
        elif min(abs(span - length), abs(span + self.member.offsets - length)) > _SAME_LENGTH * length:
            spanned, typed = (quantity_text(each, SPAN, units) for each in (span, length))
            doubt = (
                "that end offsets explain it, and no part of the column is missing"
                if span < length
                else "which is right"
            )
            reading.warnings.append(
                advised(
                    f"The table's stations span {spanned}, and the column's length is {typed}.", f"Confirm {doubt}."
                )
            )
        if max(each.most for each in diagrams) < 0:
            reading.warnings.append(advised("The table puts this member in tension throughout.", "Confirm its signs."))
        if self.member.filled_in:
            reading.statements.append("A member's first row is taken to be its start node, as STAAD writes it.")
