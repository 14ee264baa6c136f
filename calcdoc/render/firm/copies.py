"""A firm's edits to a copy of a released template, carried over to today's by a three-way merge."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from calcdoc.render.assets import TEMPLATES

RELEASED = TEMPLATES / "released"  # a folder for each release, with the templates that it added or changed

_LEAST_KEPT = 0.5  # of a template's words, in a file that is a copy of it
_LEAST_ALIKE = 0.6  # lines that we changed more than this are rewritten, and an edit has no sure place in them
_MOST_TOKENS, _MOST_LINES = 5000, 10  # more would take long to compare
_TOKEN = re.compile(r"\{\{.*?\}\}|\{%.*?%\}|\{#.*?#\}|\w+|\s+|.", re.DOTALL)
_CODE = re.compile(r"\{[{%]")

Pieces = Sequence[str]  # lines, or the tokens of a few lines


class _Edit(NamedTuple):
    start: int
    end: int
    is_ours: bool
    new: Pieces


class _Conflict(Exception):
    """Both changed the same words."""


def has_code(source: str) -> bool:
    return bool(_CODE.search(source))


@lru_cache(maxsize=128)
def original(name: str, source: str) -> str | None:
    """Return the version of our template that this is a copy of, or None if the firm wrote it."""
    paths = [TEMPLATES / name, *(release / name for release in sorted(RELEASED.iterdir()))]
    words, found = re.findall(r"\w+", source), []
    for text in (path.read_text("utf-8") for path in paths if path.is_file()):
        ours = re.findall(r"\w+", text)
        matcher = SequenceMatcher(None, ours, words, autojunk=len(words) > _MOST_TOKENS)
        if sum(block.size for block in matcher.get_matching_blocks()) >= _LEAST_KEPT * len(ours):
            found.append((matcher.ratio(), text))
    return max(found, key=lambda each: each[0])[1] if found else None


@lru_cache(maxsize=128)
def brought_up_to_date(name: str, source: str) -> str | None:
    """Return today's template with the firm's edits. None if this is no copy, or an edit has no sure place."""
    if (base := original(name, source)) is None:
        return None
    today = (TEMPLATES / name).read_text("utf-8")
    resolve = _both_rules if name.endswith(".css") else _word_by_word
    lines = _lines(base)
    edits = list(_edits(lines, _lines(source), False))
    for edit in _edits(lines, _lines(today), True):
        edits += _line_by_line(lines, edit)
    try:
        merged = _merged(lines, edits, resolve)
    except _Conflict:
        return None
    if has_code(merged) and not has_code(source):
        return today + source  # `verify` uses a plain style sheet, so none of it may land inside our code
    return merged


def _lines(text: str) -> list[str]:
    return [line + "\n" for line in text.removesuffix("\n").split("\n")]


def _both_rules(base: str, ours: str, theirs: str) -> str:
    """Of two rules the later wins, and a rule that the firm removed stays removed."""
    return ours + theirs if theirs else ""


def _word_by_word(base: str, ours: str, theirs: str) -> str:
    """If that fails for a single line, the firm's line stands."""
    old, new, edited = map(_TOKEN.findall, (base, ours, theirs))
    if len(edited) <= _MOST_TOKENS and SequenceMatcher(None, old, new, autojunk=False).ratio() >= _LEAST_ALIKE:
        with suppress(_Conflict):
            return _merged(old, [*_edits(old, edited, False), *_edits(old, new, True)], _refuse)
    if base.count("\n") == ours.count("\n") == 1:
        return theirs
    raise _Conflict


def _refuse(base: str, ours: str, theirs: str) -> str:
    raise _Conflict


def _edits(base: Pieces, side: Pieces, is_ours: bool) -> Iterator[_Edit]:
    """A change of spacing alone is none."""
    matcher = SequenceMatcher(None, [*map(str.strip, base)], [*map(str.strip, side)], autojunk=False)
    for change, start, end, first, last in matcher.get_opcodes():
        if change != "equal":
            yield _Edit(start, end, is_ours, side[first:last])


def _line_by_line(base: Pieces, edit: _Edit) -> Iterator[_Edit]:
    """Split our change to a few lines, so that the firm's edit to one of them does not hold back the others."""
    old, new = base[edit.start : edit.end], edit.new
    if not 1 < len(old) <= len(new) <= min(2 * len(old), _MOST_LINES):
        yield edit
        return
    likeness = [[SequenceMatcher(None, line, other).ratio() for other in new] for line in old]
    choices = combinations(range(len(new)), len(old))
    partners = max(choices, key=lambda choice: sum(row[at] for row, at in zip(likeness, choice, strict=True)))
    done = 0
    for line, partner in enumerate(partners, edit.start):
        yield _Edit(line, line, True, new[done:partner])
        yield _Edit(line, line + 1, True, new[partner : partner + 1])
        done = partner + 1
    yield _Edit(edit.end, edit.end, True, new[done:])


def _merged(base: Pieces, edits: list[_Edit], resolve: Callable[[str, str, str], str]) -> str:
    """Apply the edits of both. Where they overlap, `resolve` is given the three versions of that stretch."""
    edits = sorted(edits)
    merged, done = list[str](), 0
    while edits:
        group = [edits.pop(0)]
        start, end = group[0].start, group[0].end
        while edits and edits[0].start < end:
            group.append(edits.pop(0))
            end = max(end, group[-1].end)
        old = "".join(base[start:end])
        new, edited = (_applied(base, start, end, [e for e in group if e.is_ours == side]) for side in (True, False))
        merged += base[done:start]
        if edited in (old, new):
            merged.append(new)
        elif new == old:
            merged.append(edited)
        else:
            merged.append(resolve(old, new, edited))
        done = end
    return "".join([*merged, *base[done:]])


def _applied(base: Pieces, start: int, end: int, edits: Sequence[_Edit]) -> str:
    pieces: list[str] = []
    for edit in edits:
        pieces += [*base[start : edit.start], *edit.new]
        start = edit.end
    return "".join([*pieces, *base[start:end]])
