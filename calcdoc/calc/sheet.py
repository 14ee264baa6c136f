"""The sheet a procedure writes on.

This one keeps only verdicts and works on plain floats, so it serves `calcdoc check` and the sifting of
combinations. `PrintedSheet` runs the same procedure and keeps every line.
"""

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Literal, NamedTuple

from calcdoc.calc.record.drawing import Figure
from calcdoc.calc.record.results import BraceRequirement, Check, MemberResult, Part, Reaction, Role, Status
from calcdoc.calc.record.specification import Specification
from calcdoc.calc.step import Step
from calcdoc.support.advice import Advised, finding_of
from calcdoc.units.display import quantity_text, without_noise
from calcdoc.units.kinds import LENGTH, NUMBER, Kind, System

Relation = Literal["<=", "<", ">=", ">"]
Topic = Literal["Codes and method", "Materials", "Load combinations", "Assumptions", "Not checked"]
Group = Literal["Member", "Steel", "Loads", "Section"]
Header = str | tuple[str, Kind]
Cell = str | float | None
Drawer = Callable[[], Figure]  # called only when the figure is printed

RELATIONS = {"<=": operator.le, "<": operator.lt, ">=": operator.ge, ">": operator.gt}


def holds(left: float, relation: Relation, right: float) -> bool:
    """Compare, taking values that differ only by the noise of unit conversion as equal."""
    if math.isclose(left, right, rel_tol=1e-12):
        return "=" in relation
    return bool(RELATIONS[relation](left, right))


class Doubt(NamedTuple):
    """A fact that the input leaves open, with the column's keys as they would be if it were otherwise."""

    id: str
    title: str
    finding: str  # a sentence that names the other possibility, which "In that case" can follow
    advice: str  # what to type to settle it
    other: Mapping[str, object]
    may_govern: Callable[[Sequence[Check]], bool] | None = None  # spares a second check that is sure to pass


class Inputs:
    """A table of givens. It keeps its place on the page, so rows may join it when they are first needed."""

    def add(self, meaning: str, symbol: str, value: float, kind: Kind, source: str = "", tag: str = "") -> float:
        """List a given. One that is tagged as assumed or chosen says so, unless it has another source."""
        return value

    def add_size(self, meaning: str, symbol: str, size: float, source: str = "", tag: str = "") -> float:
        """List the size of a plate, a rod or a weld, which the trade gives as a fraction of an inch."""
        return self.add(meaning, symbol, size, LENGTH, source, tag)

    def add_length_factor(self, symbol: str, K: float, axis: str, ends: str, table: str, values: str = "") -> float:
        """List K for named end conditions, from this table or as this kind of value. `axis` names it, if it has one."""
        return K

    def fact(self, meaning: str, text: str, source: str = "", tag: str = "") -> None:
        """A given that is not a number."""

    def figure(self, draw: Drawer) -> None:
        """A figure beside the table."""

    def under(self, group: Group) -> "Inputs":
        """The same table, for rows of this group. Other rows are grouped by their kind of quantity."""
        return self


class Sheet:
    prints = False  # lets a procedure skip work that only the page needs
    specification = Specification()  # for the schedules; a procedure replaces it as it learns more

    def __init__(self, units: System) -> None:
        self.units = units
        self.checks: list[Check] = []
        self.warnings: list[str] = []
        self.doubts: list[Doubt] = []
        self.reactions: list[Reaction] = []
        self.bracing: list[BraceRequirement] = []
        self.outcomes: list[str] = []  # the tags of the decisions' outcomes, in order
        self._part: list[Part] = ["member"]  # the last is in force; places that were reserved share the list

    @contextmanager
    def part(self, part: Part) -> Iterator[None]:
        """The checks that are made within this belong to that part."""
        self._part.append(part)
        try:
            yield
        finally:
            self._part.pop()

    def values(self) -> dict[str, float]:
        """The last value that was printed under each symbol."""
        return {}

    def scratch(self) -> "Sheet":
        """A sheet for trials that are not printed and give no verdict."""
        return Sheet(self.units)

    def reserve(self) -> "Sheet":
        """Reserve this place on the page, and return a sheet that writes there later."""
        return self

    def aside(self) -> "Sheet":
        """This place on the page, for working that repeats an earlier part. It gives no verdict and has no figures."""
        return self.scratch()

    def result(self, id: str, section: str) -> MemberResult:
        reactions, bracing = tuple(self.reactions), tuple(self.bracing)
        return MemberResult(id, section, tuple(self.checks), tuple(self.warnings), self.units, reactions, bracing)

    def inputs(self, grouped: bool = False) -> Inputs:
        return Inputs()

    def follow(self, standard: str) -> None:
        """From here on, a reference that is only a clause or an equation is to this edition of a standard."""

    def constant(self, symbol: str, value: float, kind: Kind = NUMBER, meaning: str = "") -> float:
        """Return a constant of the standard, or a printed value under a new symbol. With no symbol, it is a number.

        The meaning is shown where the reader points at the symbol.
        """
        return value

    def solved(self, symbol: str, value: float, kind: Kind, meaning: str) -> float:
        """List what no formula gives: a redundant force, a deflection, a buckling length or a neutral axis."""
        return value

    def run(self, step: Step, *arguments: float, symbol: str = "", title: str = "", ref: str = "") -> float:
        return step.function(*arguments)

    def least(self, symbol: str, title: str, values: Sequence[float], ref: str = "") -> float:
        return min(values)

    def greatest(self, symbol: str, title: str, values: Sequence[float], ref: str = "") -> float:
        return max(values)

    def total(self, symbol: str, title: str, terms: Sequence[tuple[float, float]], ref: str = "") -> float:
        """The sum of (plain factor, value) terms."""
        return sum(factor * value for factor, value in terms)

    def combine(self, symbol: str, title: str, terms: Sequence[tuple[float, float]], ref: str, whole: bool) -> float:
        """The sum of a combination's loads. Unless it is the `whole` force, one unfactored load needs no line."""
        return self.total(symbol, title, terms, ref)

    def decide(
        self,
        left: float,
        relation: Relation,
        right: float,
        then: str,
        otherwise: str,
        ref: str = "",
        tags: tuple[str, str] = ("", ""),
    ) -> bool:
        """Whether the relation holds. The page gives the true comparison, then ", so" and its consequence.

        `tags` are those of the two outcomes, in the same order.
        """
        outcome = holds(left, relation, right)
        if tag := tags[not outcome]:
            self.outcomes.append(tag)
        return outcome

    def check(
        self,
        id: str,
        title: str,
        demand: float | None,
        capacity: float,
        kind: Kind,
        ref: str,
        combination: str | None = None,
        role: Role = "strength",
        reason: str = "",
        tag: str = "",
        place: str = "",
    ) -> Check:
        """Compare a demand with a capacity. The reason is kept only if the check does not pass."""
        if not (0 < capacity < math.inf and 0 <= (demand or 0) < math.inf):
            raise ArithmeticError(f"{title}: cannot compare a demand of {demand} with a capacity of {capacity}")
        ratio = None if demand is None else without_noise(demand / capacity)
        status: Status = "pass" if ratio is None or ratio <= 1 else "advisory" if role == "advice" else "fail"
        reason = "" if status == "pass" else reason
        plain = None if demand is None else float(demand)
        self.checks.append(
            Check(
                id,
                title,
                status,
                ref,
                plain,
                float(capacity),
                ratio,
                kind,
                combination,
                reason,
                role,
                self._part[-1],
                tag,
                place=place,
            )
        )
        return self.checks[-1]

    def flag(
        self,
        id: str,
        title: str,
        status: Status,
        reason: str,
        ref: str,
        combination: str | None = None,
        advice: str = "",
        place: str = "",
    ) -> Check:
        """A verdict without a ratio: what is not covered, or fails outright. Advice follows the reason."""
        if advice:
            reason = Advised(f"{reason}: {advice}", f"{finding_of(reason)}.")
        part = self._part[-1]
        self.checks.append(
            Check(id, title, status, ref, combination=combination, reason=reason, part=part, advice=advice, place=place)
        )
        return self.checks[-1]

    def warn(self, text: str) -> None:
        """Plain text that stands beside the member's verdict. One that names keys or says what to type is `Advised`."""
        if text and text not in self.warnings:
            self.warnings.append(text)

    def doubt(self, doubt: Doubt) -> None:
        """Have a member that passes checked the other way too (`codes/common/both_ways.py`)."""
        if doubt not in self.doubts:
            self.doubts.append(doubt)

    def show(self, value: float, kind: Kind = NUMBER) -> str:
        return quantity_text(value, kind, self.units)

    def state(self, topic: Topic, text: str) -> None:
        """A sentence for the design basis, where it stands once however many members state it."""

    def enter(self, topic: Topic, *cells: str) -> None:
        """A row of the design basis' table of codes, materials or combinations."""

    def heading(self, text: str, level: int = 1, why: str = "", tag: str = "", answer: str = "") -> None:
        """Start a part. `answer` ends the heading, and is hidden from a student who is to find it."""

    def note(self, text: str, ref: str = "") -> None: ...

    def prose(self, markdown: str) -> None: ...

    def figures(self, *drawers: Drawer) -> None: ...

    def table(
        self,
        caption: str,
        headers: Sequence[Header],
        rows: Iterable[Sequence[Cell]],
        governing: int | None = None,
        ref: str = "",
        tag: str = "",
        joins: bool = False,
    ) -> None:
        """Print a table. A header with a kind of quantity gets its unit, and its numbers are rounded to suit.

        One that `joins` adds its columns to an earlier table with the same rows, if there is one and it has room.
        """
