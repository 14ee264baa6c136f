"""The sheet that keeps every line, for the calculation record."""

import math
from collections.abc import Iterable, Iterator, Sequence

from calcdoc.calc.branches import scope_of
from calcdoc.calc.comparisons import comparison, ratio_comparison
from calcdoc.calc.economy import copied, in_terms_of, with_repeats_marked, without_empty_headings
from calcdoc.calc.joined_tables import joined
from calcdoc.calc.lines import step_lines
from calcdoc.calc.printed_inputs import PrintedInputs
from calcdoc.calc.record import items as record
from calcdoc.calc.record.results import Check, Role, Status
from calcdoc.calc.references import BY_ANALYSIS, STATICS, in_full
from calcdoc.calc.sheet import Cell, Drawer, Header, Inputs, Relation, Sheet, Topic
from calcdoc.calc.step import Step, StepError, step_of
from calcdoc.calc.symbols import Value
from calcdoc.units.display import number_text, ratio_text, unit_text, usual_unit
from calcdoc.units.kinds import NUMBER, RATIO, Kind, System


def _on_sheet(*numbers: float) -> list[Value]:
    values = [number for number in numbers if isinstance(number, Value)]
    if len(values) < len(numbers):
        raise StepError("a number is not on the sheet; pass a given, a constant or a step's result")
    if len({value.kind.dimension for value in values}) > 1:
        raise StepError(f"{' and '.join(value.name for value in values)} differ in dimension")
    return values


def _step_in(expression: str, values: Sequence[float]) -> Step:
    kinds = tuple(value.kind for value in _on_sheet(*values))
    return step_of(expression, kinds, kinds[0])


def _sum_of(terms: Sequence[tuple[float, float]]) -> Step:
    products = (f"{float(factor)!r} * x{index}" for index, (factor, _) in enumerate(terms))
    expression = " " + " + ".join(products)
    expression = expression.replace("+ -", "- ").replace(" 1.0 * ", " ").replace(" -1.0 * ", " -").strip()
    return _step_in(expression, [value for _, value in terms])


class PrintedSheet(Sheet):
    prints = True

    def __init__(self, units: System) -> None:
        super().__init__(units)
        self.statements: list[tuple[Topic, str]] = []
        self.entries: list[tuple[Topic, tuple[str, ...]]] = []
        self.stated_in: list[tuple[record.Phrase, Topic, str]] = []  # each after the heading of its part, if any
        self._standard = self._heading = ""
        self._items: list[record.Item | PrintedInputs | PrintedSheet] = []
        self._introduced: list[record.Quantity] = []  # by givens, lines and tables
        self._renamed: dict[int, Value] = {}  # what the page has in place of each implied quantity, by its id
        self._latest: dict[str, tuple[record.Calculation, Value]] = {}  # the last step in this place, by its symbol
        self._sums: list[record.Calculation] = []

    def items(self) -> tuple[record.Item, ...]:
        return without_empty_headings(list(with_repeats_marked(self._written(), self._sums)))

    def _written(self) -> Iterator[record.Item]:
        for item in self._items:
            if isinstance(item, PrintedSheet):
                yield from item._written()
            elif not isinstance(item, PrintedInputs):
                yield item
            elif item.rows or item.figures:
                yield item.givens()

    def reserve(self) -> Sheet:
        place = self._place(PrintedSheet(self.units))
        place.checks, place.warnings, place.outcomes, place._part = (
            self.checks,
            self.warnings,
            self.outcomes,
            self._part,
        )
        return place

    def aside(self) -> Sheet:
        return self._place(_Aside(self.units))

    def _place(self, place: "PrintedSheet") -> "PrintedSheet":
        place.statements, place.entries, place._standard = self.statements, self.entries, self._standard
        place._introduced, place._renamed, place._sums = self._introduced, self._renamed, self._sums
        place.stated_in, place._heading, place.doubts = self.stated_in, self._heading, self.doubts
        self._items.append(place)
        return place

    def values(self) -> dict[str, float]:
        return {each.name: each.value for each in self._introduced}

    def inputs(self, grouped: bool = False) -> Inputs:
        self._items.append(inputs := PrintedInputs(self.units, self._introduced, self._standard, grouped))
        return inputs

    def follow(self, standard: str) -> None:
        self._standard = standard

    def constant(self, symbol: str, value: float, kind: Kind = NUMBER, meaning: str = "") -> float:
        constant = Value(value, symbol, value.kind if isinstance(value, Value) else kind)
        constant.origin = (value.origin if isinstance(value, Value) else None) or self._printed_earlier(constant)
        if symbol and not constant.origin:
            constant.introduce(meaning)
        return self._renamed.get(id(constant.origin), constant)

    def solved(self, symbol: str, value: float, kind: Kind, meaning: str) -> float:
        last = self._items[-1] if self._items else None
        is_open = isinstance(last, PrintedInputs) and last.rows and last.rows[-1].source == BY_ANALYSIS
        table = last if isinstance(last, PrintedInputs) and is_open else self.inputs()
        return table.add(meaning, symbol, value, kind, BY_ANALYSIS)

    def _printed_earlier(self, constant: Value) -> record.Quantity | None:
        """Find the printed quantity with this symbol, kind and value. Combined loads come back as plain floats."""
        for each in reversed(self._introduced):
            same = each.name == constant.name and each.kind == constant.kind
            if same and math.isclose(each.value, constant, rel_tol=1e-12):
                return each
        return None

    def run(self, step: Step, *arguments: float, symbol: str = "", title: str = "", ref: str = "") -> float:
        reference = in_full(ref or step.reference, self._standard)
        return self._write(step, arguments, symbol, title, reference, required=reference not in ("", STATICS))

    def _write(
        self, step: Step, arguments: Sequence[float], symbol: str, title: str, reference: str, required: bool
    ) -> Value:
        """Print a step, unless it was just worked, or copies a value where no standard has `required` that line."""
        lines, result = step_lines(step, arguments, symbol, self.units, title)
        source = None if required else copied(step, arguments)
        implied, scope = source is not None, scope_of(step)
        item = record.Calculation(title or step.title, reference, lines, step.why, implied=implied, scope=scope)
        if (worked := self._latest.get(result.name)) and worked[0] == item and self._is_current(worked[1]):
            return worked[1]
        self._introduced += [line.quantity for line in lines]
        self._items.append(item)
        if source is not None:
            return self._renamed.setdefault(id(result.origin), in_terms_of(source, result))
        self._latest[result.name] = item, result
        return result

    def write(self, item: record.Calculation | record.Decision) -> None:
        """Print an item that is already worked out, just as it is."""
        self._introduced += [line.quantity for line in item.lines] if isinstance(item, record.Calculation) else []
        self._items.append(item)

    def _is_current(self, value: Value) -> bool:
        """Whether its symbol has had no other value since."""
        return next(each for each in reversed(self._introduced) if each.name == value.name) is value.origin

    def least(self, symbol: str, title: str, values: Sequence[float], ref: str = "") -> float:
        return self._extreme("min", symbol, title, values, ref)

    def greatest(self, symbol: str, title: str, values: Sequence[float], ref: str = "") -> float:
        return self._extreme("max", symbol, title, values, ref)

    def _extreme(self, function: str, symbol: str, title: str, values: Sequence[float], ref: str) -> float:
        if len(values) == 1:
            return _on_sheet(*values)[0]
        expression = f"{function}({', '.join(f'x{index}' for index in range(len(values)))})"
        return self.run(_step_in(expression, values), *values, symbol=symbol, title=title, ref=ref)

    def total(self, symbol: str, title: str, terms: Sequence[tuple[float, float]], ref: str = "") -> float:
        return self.run(_sum_of(terms), *(value for _, value in terms), symbol=symbol, title=title, ref=ref)

    def combine(self, symbol: str, title: str, terms: Sequence[tuple[float, float]], ref: str, whole: bool) -> float:
        before, reference = len(self._items), in_full(ref, self._standard)
        result = self._write(_sum_of(terms), [value for _, value in terms], symbol, title, reference, required=whole)
        self._sums += [item for item in self._items[before:] if isinstance(item, record.Calculation)]
        return result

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
        outcome = super().decide(left, relation, right, then, otherwise, ref, tags)
        a, b = _on_sheet(left, right)
        statement, ref = comparison(a, relation, b, self.units), in_full(ref, self._standard)
        taken, other = (then, otherwise) if outcome else (otherwise, then)
        self._items.append(record.Decision(statement, taken, ref, tags[not outcome], other))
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
        check = super().check(id, title, demand, capacity, kind, ref, combination, role, reason, tag, place)
        statement = None
        if demand is not None and check.ratio is not None:
            a, b, _ = _on_sheet(demand, capacity, Value(0, title, kind))
            if role == "strength":
                statement = ratio_comparison(a, b, check.ratio, usual_unit(kind, self.units))
            else:
                statement = comparison(a, "<=", b, self.units)
        self._items.append(record.Verdict(check, statement))
        return check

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
        check = super().flag(id, title, status, reason, ref, combination, advice, place)
        self._items.append(record.Verdict(check, None))
        return check

    def state(self, topic: Topic, text: str) -> None:
        if text:
            self.stated_in.append((self._heading, topic, text))
        if text and (topic, text) not in self.statements:
            self.statements.append((topic, text))

    def enter(self, topic: Topic, *cells: str) -> None:
        if (topic, cells) not in self.entries:
            self.entries.append((topic, cells))

    def heading(self, text: str, level: int = 1, why: str = "", tag: str = "", answer: str = "") -> None:
        self._items.append(heading := record.Heading(f"{text} {answer}" if answer else text, level, why, tag, answer))
        self._heading = heading.text if level == 1 else self._heading

    def note(self, text: str, ref: str = "") -> None:
        self._items.append(record.Note(text, in_full(ref, self._standard)))

    def prose(self, markdown: str) -> None:
        self._items.append(record.Prose(markdown))

    def figures(self, *drawers: Drawer) -> None:
        self._items.append(record.Figures(tuple(draw() for draw in drawers)))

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
        columns = [(header, NUMBER) if isinstance(header, str) else header for header in headers]
        units = [unit_text(usual_unit(kind, self.units)) for _, kind in columns]
        titles = tuple(f"{title} ({unit})" if unit else title for (title, _), unit in zip(columns, units, strict=True))
        rows = list(rows)
        body = (tuple(self._cell(cell, kind) for cell, (_, kind) in zip(row, columns, strict=True)) for row in rows)
        origins = [cell.origin for row in rows for cell in row if isinstance(cell, Value) and cell.origin]
        known = set(map(id, self._introduced))
        new = tuple(origin for origin in origins if id(origin) not in known)
        self._introduced += new
        table = record.Table(caption, titles, tuple(body), governing, in_full(ref, self._standard), new, tag=tag)
        for index, earlier in enumerate(self._items if joins else ()):
            if isinstance(earlier, record.Table) and (both := joined(earlier, table)):
                self._items[index] = both
                return
        self._items.append(table)

    def _cell(self, cell: Cell, kind: Kind) -> str:
        if cell is None or isinstance(cell, str):
            return "–" if cell is None else cell
        return ratio_text(cell) if kind == RATIO else number_text(cell / usual_unit(kind, self.units).size)


class _Aside(PrintedSheet):
    """Its lines stand under the heading before it, without headings of their own."""

    def _written(self) -> Iterator[record.Item]:
        left_out = record.Heading | record.Verdict | record.Figures
        return (item for item in super()._written() if not isinstance(item, left_out))


class VerbatimSheet(PrintedSheet):
    """For users' own calculations, and a course's own steps: every step prints, and in full."""

    def items(self) -> tuple[record.Item, ...]:
        return without_empty_headings(list(self._written()))

    def _write(
        self, step: Step, arguments: Sequence[float], symbol: str, title: str, reference: str, required: bool
    ) -> Value:
        self._latest.clear()
        return super()._write(step, arguments, symbol, title, reference, required=True)
