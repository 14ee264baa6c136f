"""One sheet for each member: its sketch, givens, verdicts, and as many of the governing steps as the sheet holds.

The steps are found by following each symbol back from a verdict to the line that gave it. Those nearest to a governing
verdict are kept first. A line shows all its numbers, so it can be checked though the lines before it are left out.
Only the layout knows what fits, so a member gets a row of versions, each with one step fewer than the one before.
"""

import heapq
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, groupby, islice, takewhile

from calcdoc.calc.record.items import (
    Calculation,
    Decision,
    Givens,
    Heading,
    Item,
    Member,
    Mention,
    Note,
    Prose,
    Table,
    Verdict,
    is_printed,
    literal,
)
from calcdoc.calc.record.package import Package
from calcdoc.calc.record.results import Check, MemberResult
from calcdoc.calc.record.tags import Tag
from calcdoc.support.wording import unbroken
from calcdoc.units.display import ratio_text

_ABRIDGED = "This sheet is abridged: every check was calculated in full, but only the main givens and steps are shown."
_MOST_TABULATED = 6  # checks; of more, the lesser ones that pass are listed in a sentence
_MOST_ADDED = 28  # steps, groups of givens and the like, which is more than a sheet holds
_MOST_ROWS, _LETTERS_IN_A_ROW = 18, 55  # more rows of givens, loads or notes would keep out the steps
_MOST_ASSUMED = 600  # letters of assumptions on the sheet itself
_PARAGRAPH = 300  # letters, after which no further remark is added
# Distances from a governing verdict, in steps.
_LOADS, _GIVENS = 1.4, 1.5  # after the step that gives the verdict's numbers
_NOTES = 2.5  # of the user's
_REPEATED = 3  # added for a verdict itself, as the table has it too
_NOT_GOVERNING = 5  # added for another check, or for a term that min or max passes over
_SCALING = 0.5  # in place of 1, through a step that only applies a factor

_Place = tuple[int, int]  # the index of an item, and of a given within it
_Places = tuple[_Place, ...]


def brief(package: Package, columns: int) -> Package:
    """The members after the first `columns` are users' own calculations, which nothing else records."""
    parted = [_without_long_assumptions(each) for each in package.members[:columns]]
    members = (*(_abridged(member) for member, _ in parted), *package.members[columns:])
    basis = package.basis
    at = next(
        (at for at, each in enumerate(basis) if isinstance(each, Heading) and each.tag == Tag.SOFTWARE), len(basis)
    )
    basis = (*basis[:at], *(item for _, moved in parted for item in moved), *basis[at:])
    cover = replace(package.cover, subject=" · ".join(filter(None, (package.cover.subject, "Abridged"))))
    return replace(package, cover=cover, basis=basis, members=members)


def _without_long_assumptions(member: Member) -> tuple[Member, tuple[Item, ...]]:
    """Return the member, and its assumptions for the design basis if they would crowd the givens off its sheet."""
    items = member.items
    for start, heading in enumerate(items, 1):
        if isinstance(heading, Heading) and heading.tag == Tag.ASSUMPTIONS:
            notes = [
                each for each in takewhile(lambda each: isinstance(each, Note), items[start:]) if isinstance(each, Note)
            ]
            if sum(len(each.text) for each in notes) > _MOST_ASSUMED:
                title = literal(f"Assumptions for {member.result.id}")
                pointer = Note(f"See “{title}” in the design basis.", revised=any(each.revised for each in notes))
                kept = (*items[:start], pointer, *items[start + len(notes) :])
                return replace(member, items=kept), (replace(heading, text=title, tag=Tag.BASIS), *notes)
    return member, ()


def _abridged(member: Member) -> Member:
    items, lesser = _in_paragraphs(map(_standing_alone, member.items)), _lesser(member.result)
    untabulated = frozenset(check.id for check in lesser)
    notes = [Note(_ABRIDGED, wide=True)]
    if lesser:
        text = literal(f"The other checks are OK, at these ratios: {'; '.join(map(_entry, lesser))}.")
        notes.insert(0, Note(text, wide=True, revised=bool(untabulated & member.revised_checks)))
    added = islice(_nearest_first(items, member.result), _MOST_ADDED)
    *shorter, longest = (
        (*notes, *_kept(items, set(places))) for places in accumulate(added, initial=tuple(_essentials(items)))
    )
    return replace(member, items=longest, shorter=tuple(reversed(shorter)), untabulated=untabulated)


def _standing_alone(item: Item) -> Item:
    """No step can lean on an earlier one, and no heading on another."""
    match item:
        case Calculation():
            return replace(item, repeats="")
        case Heading():
            return replace(item, level=2)
        case Givens():
            sketches = (each for each in item.figures if each.tag in (Tag.SECTION_SKETCH, Tag.ELEVATION))
            return replace(item, figures=tuple(sketches), packed=True)
    return item


def _in_paragraphs(items: Iterable[Item]) -> list[Item]:
    """Neighboring remarks, such as a member's assumptions, run together to save room."""
    joined: list[Item] = []
    for item in items:
        match joined[-1:], item:
            case [Note(text) as last], Note() as note if len(text) < _PARAGRAPH and replace(note, text=text) == last:
                joined[-1] = replace(last, text=f"{text} {note.text}")
            case _:
                joined.append(item)
    return joined


def _governing(result: MemberResult) -> set[str]:
    """The ids of the worst check of the member, of its base and of its connections."""
    rated = [check for check in result.checks if check.ratio is not None]
    parts = {check.part for check in rated}
    worst = (replace(result, checks=tuple(each for each in rated if each.part == part)) for part in parts)
    return {each.governing.id for each in worst if each.governing}


def _lesser(result: MemberResult) -> list[Check]:
    """The checks that leave a long table. Each is OK, and does not govern."""
    governing = _governing(result)
    passing = [each for each in result.checks if each.verdict == "OK" and each.id not in governing]
    passing.sort(key=lambda check: (check.role != "advice", check.ratio or 0))
    left_out = {check.id for check in passing[: max(len(result.checks) - _MOST_TABULATED, 0)]}
    return [check for check in result.checks if check.id in left_out] if len(left_out) > 2 else []


def _entry(check: Check) -> str:
    ratio = "" if check.ratio is None else f"\N{NO-BREAK SPACE}{ratio_text(check.ratio)}"
    return check.title + ratio + (f" ({unbroken(check.finding.removesuffix('.'))})" if check.finding else "")


def _essentials(items: Sequence[Item]) -> Iterator[_Place]:
    """Yield the section with its sketch, the supports, and the assumptions that the design basis lacks."""
    part = ""
    for index, item in enumerate(items):
        match item:
            case Heading():
                part = item.tag
            case Note() if part == Tag.ASSUMPTIONS:
                yield index, 0
            case Givens():
                kept = Tag.SECTION, Tag.SUPPORTS
                yield from ((index, number) for number, row in enumerate(item.rows) if row.tag in kept)


def _nearest_first(items: Sequence[Item], result: MemberResult) -> Iterator[_Places]:
    """Yield what may be added to the sheet. A step comes with the givens that it uses."""
    wholes = list(_wholes(items))
    listed_whole = {place for _, places in wholes for place in places}
    sources = {key: place for key, place in _sources(items) if place not in listed_whole}
    waiting = sorted((distance, places) for distance, places in wholes if _rows(items, places) <= _MOST_ROWS)

    def follow(item: Item, distance: float) -> Iterator[_Place]:
        """Queue the steps that the item uses, and yield the givens."""
        for mention, farther in _used(item):
            if (source := sources.get(id(mention.origin))) and isinstance(items[source[0]], Givens):
                yield source
            elif source:
                heapq.heappush(waiting, (distance + farther * is_printed(item), (source,)))

    for distance, index in _ends(items, result):
        if isinstance(item := items[index], Verdict):
            for given in tuple(follow(item, distance)):
                heapq.heappush(waiting, (distance + 1, (given,)))
        heapq.heappush(waiting, (distance + _REPEATED * isinstance(item, Verdict), ((index, 0),)))
    seen: set[_Place] = set()
    while waiting:
        distance, places = heapq.heappop(waiting)
        if places[0] in seen:
            continue
        seen.add(places[0])
        item = items[index := places[0][0]]
        givens = tuple(follow(item, distance)) if isinstance(item, Calculation | Decision) else ()
        if is_printed(item):
            yield *places, *givens
        if isinstance(item, Calculation) and index and isinstance(items[index - 1], Decision):
            heapq.heappush(waiting, (distance + 2, ((index - 1, 0),)))  # which chose this equation
    yield from (places for _, places in wholes if places[0] not in seen)


def _wholes(items: Sequence[Item]) -> Iterator[tuple[float, _Places]]:
    """Yield what is printed whole or not at all, with its distance. Some of a member's loads would read as all."""
    for index, item in enumerate(items):
        match item:
            case Givens():
                for name, numbered in groupby(enumerate(item.rows), lambda each: each[1].group):
                    rows = dict(numbered)
                    if name and not any(row.tag in (Tag.SECTION, Tag.CUSTOMARY) for row in rows.values()):
                        yield _GIVENS, tuple((index, number) for number in rows)
            case Table(tag=Tag.LOADS):
                yield _LOADS, ((index, 0),)
            case Prose():
                yield _NOTES, ((index, 0),)


def _rows(items: Sequence[Item], places: _Places) -> int:
    match items[places[0][0]]:
        case Table(rows=rows):
            return 2 * len(rows)  # it may span both columns
        case Prose(markdown):
            return sum(2 + len(line) // _LETTERS_IN_A_ROW for line in markdown.splitlines() if line)
    return len(places)


def _sources(items: Sequence[Item]) -> Iterator[tuple[int, _Place]]:
    """Yield the identity of each quantity, and where it is first printed."""
    for index, item in enumerate(items):
        if isinstance(item, Givens):
            yield from ((id(row.quantity), (index, number)) for number, row in enumerate(item.rows) if row.quantity)
        elif isinstance(item, Calculation):
            yield from ((id(line.quantity), (index, 0)) for line in item.lines)


def _ends(items: Sequence[Item], result: MemberResult) -> list[tuple[float, int]]:
    """The verdicts from which to trace back, each as its distance and its index. Failing those, the last steps."""
    governing = _governing(result)
    verdicts = {index: each for index, each in enumerate(items) if isinstance(each, Verdict)}
    steps = [index for index, item in enumerate(items) if isinstance(item, Calculation)]
    ends: list[tuple[float, int]] = [
        (0 if each.check.id in governing else _distance_of_another(each.check), index)
        for index, each in verdicts.items()
        if each.comparison and each.check.role != "advice"
    ]
    if not governing:  # with no load to compare, what matters is how each strength is found
        strengths = [at - 1 for at, each in verdicts.items() if each.check.capacity and each.check.role == "strength"]
        ends += ((0 if at == strengths[0] else _NOT_GOVERNING, at) for at in strengths if at in steps)
    return ends or [(0, index) for index in steps[-1:]]


def _distance_of_another(check: Check) -> float:
    """One that fails comes right after the givens, and the rest in the order of their ratios."""
    ratio = check.ratio or 0
    return _GIVENS - ratio / (1 + ratio) if check.status == "fail" else _NOT_GOVERNING + 2 * (1 - ratio)


def _used(item: Item) -> Iterator[tuple[Mention, float]]:
    """Yield each symbol that the item uses, and how much farther from the verdict its source is."""
    if isinstance(item, Calculation):
        for line in item.lines:
            picked = [each for each in line.mentions if each.origin.value == line.quantity.value]
            is_choice = bool(picked) and all(each.origin.kind == line.quantity.kind for each in line.mentions)
            of_its_kind = [each for each in line.mentions if each.origin.kind == line.quantity.kind]
            step = _SCALING if is_choice or (len(line.mentions) <= 2 and len(of_its_kind) == 1) else 1
            yield from ((each, _NOT_GOVERNING if is_choice and each not in picked else step) for each in line.mentions)
    elif isinstance(item, Decision | Verdict) and item.comparison:
        yield from ((each, 1) for each in item.comparison.mentions)


def _kept(items: Sequence[Item], kept: set[_Place]) -> Iterator[Item]:
    """Yield the items in their order, each under its nearest heading. The givens have headings of their own."""
    heading, printed, indexes = None, "", {index for index, _ in kept}
    for index, item in enumerate(items):
        if isinstance(item, Heading):
            heading = None if item.tag == Tag.GIVEN else item
        elif index in indexes:
            if heading and heading.text != printed:
                printed = heading.text
                yield heading
            if isinstance(item, Givens):
                yield replace(item, rows=tuple(row for number, row in enumerate(item.rows) if (index, number) in kept))
            else:
                yield item
