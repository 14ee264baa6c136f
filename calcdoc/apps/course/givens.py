"""Splitting a calculation into what the student is given and what is to be worked out.

A row or a figure is given only if the lecturer chooses its kind and a rule here says that it holds no result.
Whatever is not recognised stays in the solution.
"""

import re
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import replace
from math import isclose

from pydantic import BaseModel

from calcdoc.apps.course.brevity import as_sentences, compact
from calcdoc.apps.course.disclosure import Disclosure, topic_of
from calcdoc.apps.course.sketch import sketches
from calcdoc.apps.course.solution import mentions_of
from calcdoc.apps.course.worked import Worked
from calcdoc.calc.record.items import Figures, Given, Givens, Heading, Item, Note, Table, literal
from calcdoc.calc.record.tags import Tag
from calcdoc.inputs.carried import own_loads
from calcdoc.inputs.column import Column
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.loads.actions import FromArea
from calcdoc.inputs.loads.combinations import name_of
from calcdoc.inputs.structure import Support
from calcdoc.sections.project_catalogue import Family
from calcdoc.sections.properties import PROPERTIES
from calcdoc.sections.section import Section
from calcdoc.units.display import quantity_text, text_in, trade_unit
from calcdoc.units.kinds import FLOOR_AREA, FORCE, PRESSURE, SPAN, Kind

_WIDEST_BESIDE = 280  # points of figures; wider ones take a row of their own
_SHORT_NAME = 24
_MATERIAL = r"E|G|[Ff]_[yu]\w*"


def split_givens_from_working(worked: Worked, items: Sequence[Item]) -> tuple[list[Item], list[Item]]:
    if not items:
        return [], []
    rules = _GivenRules(worked)
    given: list[Item] = []
    rest: list[Item] = []
    used = {id(each.origin) for item in items for each in mentions_of(item)}
    used |= {id(answer.quantity) for answer in worked.answers}
    heading, first = Heading(""), True
    drawn: list[Item] = []  # a part's figures show its results, so they follow its steps
    for item in items:
        if isinstance(item, Heading):
            heading = item
            rest, drawn = rest + drawn, []
        if isinstance(item, Table) and item.tag == Tag.LOADS:
            unknown = worked.exercise.typed.case if worked.exercise.typed.asks == "largest load" else None
            if is_given := rules.gives_all_loads:
                given.append(replace(item, rows=tuple(row for row in item.rows if row[0] != unknown), quantities=()))
            if unknown or not is_given:
                rest.append(item)
        elif isinstance(item, Givens):
            shown, withheld = rules.part(item, first)
            if first:
                given += _first_givens(worked, shown, rules)
            elif shown.rows:
                is_named = heading.text and not heading.answer and len(shown.rows) > 1
                given += (
                    [Heading(heading.text, 2), compact(shown.rows)] if is_named else as_sentences(compact(shown.rows))
                )
            if withheld.figures and not first:
                drawn.append(Figures(withheld.figures))
            rest.append(Givens(tuple(_to_restate(withheld.rows, used)) if first else withheld.rows))
            first = False
        else:
            rest.append(item)
    return given, rest + drawn


def _to_restate(rows: Sequence[Given], used: Container[int]) -> Iterator[Given]:
    """Yield those that the solution needs, of the rows that the student was not given."""
    names_section = any(row.group == "Section" and id(row.quantity) in used for row in rows)
    for row in rows:
        if id(row.quantity) in used or row.tag == Tag.ENDS or (row.tag == Tag.SECTION and names_section):
            yield row


def _first_givens(worked: Worked, table: Givens, rules: "_GivenRules") -> Iterator[Item]:
    """Yield the first table of givens, with the design basis and the sketches."""
    choices, column = rules.disclosure, worked.column
    rows = [*(_basis(worked, column) if column and choices.gives("basis") else ()), *table.rows, *choices.results()]
    source = next((row.source for row in rows if row.tag == Tag.SECTION), "")
    rows = [replace(row, source="") if row.tag == Tag.SECTION else row for row in rows]
    for name, P in _factored_loads(worked).items() if choices.gives("loads") and not rules.has_table else ():
        rows.append(Given("Combined axial load", "P", quantity_text(P, FORCE, worked.settings.units), name))
    figures = (*table.figures, *(sketches(worked, choices.tells) if choices.gives("sketch") else ()))
    is_beside = bool(rows) and sum(each.width for each in figures) <= _WIDEST_BESIDE
    if figures and not is_beside:
        yield Figures(figures)
    if rows:
        yield replace(compact(rows), figures=figures if is_beside else ())
    if source and column and not isinstance(column.section, Family) and column.section.mass:  # it is from a table
        yield Note(f"Section properties: {source}.")
    if worked.stories and choices.gives("loads"):
        yield _levels(worked)


def _levels(worked: Worked) -> Table:
    def shown(value: float, kind: Kind) -> str:
        return text_in(value, trade_unit(kind, worked.settings.units))

    rows = []
    for level, column in worked.stories:
        loads = [
            f"${each.case}$ = "
            + (
                f"{shown(each.pressure, PRESSURE)} on {shown(each.area, FLOOR_AREA)}"
                if each.area
                else shown(each.P, FORCE)
            )
            + (f" ({each.use})" if each.use else "" if each.reducible else " (not reducible)")
            for each in own_loads(column)
            if not each.length
        ]
        section = "to be chosen" if isinstance(column.section, Family) else literal(column.section.name)
        rows.append((literal(level), section, shown(column.length, SPAN), "; ".join(loads) or "–"))
    return Table("", ("Level", "Column below", "Height", "Loads"), tuple(rows), widths=(9, 9, 7, 34), whole=True)


def _factored_loads(worked: Worked) -> dict[str, float]:
    """Return the combined loads, where there is a choice. The calculation lists only the one that governs."""
    if not worked.column or len(worked.column.factored) + bool(worked.column.loads) < 2:
        return {}
    return {literal(name): load.P for name, load in worked.column.named_factored}


def _basis(worked: Worked, column: Column) -> Iterator[Given]:
    settings = worked.settings
    if settings.design_code.is_design:
        yield Given("Standard", "", ", ".join(filter(None, (settings.code, settings.design_method))))
    else:
        yield Given("Basis", "", settings.design_code.name, "not a design code")
    if settings.own_combinations:
        yield Given("Load combinations", "", _listed(map(name_of, settings.own_combinations)))
    elif settings.load_standard and (column.loads or worked.exercise.typed.asks == "largest load"):
        yield Given("Load combinations", "", settings.load_standard)
    if settings.seismic_factors:
        yield Given("Seismic factors", "", settings.seismic_factors)
    if isinstance(column, DesignColumn):
        if getattr(settings, "live_load_reduction", False):
            yield Given("Live load", "", "reduced where the standard allows")
        if column.self_weight:
            yield Given("Weight of the column", "", "to be included")
        if "analysis" in column.model_fields_set:
            yield Given("Analysis", "", column.analysis)
        if column.service_combinations:
            yield Given("Service combinations", "", _listed(map(name_of, column.service_combinations)))


def _listed(combinations: Iterable[str]) -> str:
    """A line may end between combinations, but not within a short one."""
    return "; ".join(
        each.replace(" ", "\N{NO-BREAK SPACE}") if len(each) <= _SHORT_NAME else each for each in combinations
    )


class _GivenRules:
    def __init__(self, worked: Worked) -> None:
        self.disclosure = Disclosure(worked)
        self.has_member = worked.column is not None
        self.is_chosen = worked.choice is not None
        self.typed = set(_numbers(worked.column))
        self.has_choice_of_loads = bool(_factored_loads(worked))
        self.is_stack = bool(worked.stories)
        self.always_stated = re.compile(f"{_MATERIAL}|{worked.member.notation.stated_constants}")

        self.has_table = any(isinstance(item, Table) and item.tag == Tag.LOADS for item in worked.member.items)
        self.tabulates_one_load = self.has_table and not self.has_choice_of_loads  # its rows would repeat the table

    @property
    def gives_all_loads(self) -> bool:
        """A story's table of loads holds those from above, which are to be found."""
        is_whole = not (self.is_stack or self.disclosure.withholds_any_of(self.typed))
        return is_whole and self.disclosure.gives("loads")

    def part(self, table: Givens, first: bool) -> tuple[Givens, Givens]:
        """Split a table of givens into what is shown and what is withheld. `first` marks the member's own table."""
        shown, withheld = [], []
        for row in table.rows:
            named = self.disclosure.decides(row)
            if named is None and row.tag == Tag.COMBINED_LOAD and self.tabulates_one_load:
                continue
            is_wanted = self.disclosure.gives(topic_of(row) if first or not self.has_member else "details")
            if row.posed and is_wanted and not named:
                shown.append(replace(row.posed, tag=Tag.ENDS))
            if is_wanted and not row.posed and self._is_known(row, first) if named is None else named:
                shown.append(replace(row, source="") if self.is_chosen and row.tag == Tag.BY_THICKNESS else row)
            else:
                withheld.append(replace(row, tag=Tag.ENDS) if row.posed else row)
        has_sketch = first and not self.is_chosen and self.disclosure.gives("section sketch")
        sketch = tuple(each for each in table.figures if has_sketch and each.tag == Tag.SECTION_SKETCH)
        return Givens(tuple(shown), sketch), Givens(tuple(withheld), () if first else table.figures)

    def _is_known(self, row: Given, first: bool) -> bool:
        """Whether the row holds no result, so that it can be given."""
        quantity = row.quantity
        if not self.has_member:  # it is one of a function's inputs
            return True
        if quantity is None:  # a fact in words, which only repeats what was typed
            return not (self.is_chosen and row.tag == Tag.SECTION)
        if row.tag == Tag.CHOSEN or (self.is_chosen and quantity.name in PROPERTIES):
            return False
        if (row.tag == Tag.COMBINED_LOAD and self.has_choice_of_loads) or (self.is_stack and row.group == "Loads"):
            return False
        if self.always_stated.fullmatch(quantity.name) or (first and row.tag == Tag.ASSUMED):
            return True
        return any(isclose(quantity.value, number, rel_tol=1e-12) for number in self.typed)


def _numbers(typed: object) -> Iterator[float]:
    """Yield every number that was typed, and the tabulated properties of the sections that were named."""
    match typed:
        case bool() | Family() | Support():  # supports are given in words, and the spans are to be found from them
            return
        case FromArea():
            yield from _numbers(typed.face)
        case int() | float():
            yield typed
        case Section():
            yield from _numbers([*typed.properties.values(), typed.built_up and typed.built_up.component])
        case BaseModel():
            yield from _numbers([getattr(typed, name) for name in typed.model_fields_set])
        case dict():
            yield from _numbers(list(typed.values()))
        case list() | tuple():
            for each in typed:
                yield from _numbers(each)
