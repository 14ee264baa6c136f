"""Markups entered in a log. No row is removed, and the engineer's replies and statuses are never written to.

A row's `id` is the markup's key, followed by a digest of each text, reply and state that has been entered for it. So a
second reading adds only what is new, even after the engineer has corrected the words or a spreadsheet has lost some.
"""

import hashlib
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from calcdoc.project.comment_log import Comment
from calcdoc.publish.comments.annotations import Remark
from calcdoc.publish.comments.locating import Located
from calcdoc.support.wording import printable

_UNIQUE_NAME = 16  # characters; Acrobat and Bluebeam give random names this long or longer, and others only count


@dataclass
class Entry:
    line: int | None  # None until it is written
    cells: dict[str, str]
    changed: set[str] = field(default_factory=set)  # headings
    remarks: dict[Remark, None] = field(default_factory=dict)  # the replies and states of the copies read so far

    @property
    def key(self) -> str:
        return self.cells["id"].partition(" ")[0]

    def write(self, heading: str, text: str) -> None:
        if self.cells.get(heading) != text:
            self.cells[heading] = text
            self.changed.add(heading)

    def add_line(self, heading: str, text: str) -> None:
        self.write(heading, f"{self.cells[heading]}\n{text}".strip())

    def is_new(self, *parts: str) -> bool:
        """Whether the row has not yet had this. From now on it has."""
        if new := (digest := _digest(*parts)[:6]) not in self.cells["id"].split():
            self.write("id", f"{self.cells['id']} {digest}")
        return new


def merged(comments: Sequence[Comment], copies: Sequence[Sequence[Located]]) -> list[Entry]:
    """Return the log's entries, with the markups of each reviewer's copy entered."""
    entries = [Entry(each.line, dict(each.cells)) for each in comments]
    number = max((int(found[0]) for each in entries if (found := re.search(r"\d{1,9}", each.cells["no"]))), default=0)
    for copy in copies:
        markups = dict(_keyed(copy))
        by_key = {entry.key: entry for entry in reversed(entries)}
        # A row that has lost its id, or whose markup has lost its name, is known by what it says and where.
        by_likeness = defaultdict(list)
        for entry in (entry for entry in entries if entry.key not in markups):
            if entry.cells["comment"] or not entry.key:
                by_likeness[_likeness(entry.cells)].append(entry)
        for key, each in markups.items():
            cells = _cells(each)
            if key in by_key:
                entry = by_key[key]
            elif alike := by_likeness[_likeness(cells)]:
                entry = alike.pop(0)
                entry.write("id", entry.cells["id"] or key)
            else:
                number += 1
                entries.append(entry := Entry(None, cells | {"no": str(number), "status": "open", "id": key}))
            _enter(entry, each)
    return entries


def changes(entries: Sequence[Entry]) -> Iterator[str]:
    """Yield what the engineer should know of a reading, beyond its new comments."""
    for each in entries:
        if each.line and each.changed - {"id"}:
            comment = Comment(each.line, each.cells)
            closed = " It is closed; see whether it should be open again." if comment.is_closed else ""
            yield f"Comment {printable(comment.name)} has a new reply, state or wording.{closed}"
    if not entries:
        yield "No markups were found. Those that were flattened or printed into the pages cannot be read."


def _keyed(copy: Sequence[Located]) -> Iterator[tuple[str, Located]]:
    seen: Counter[str] = Counter()
    for each in copy:
        markup = each.markup
        parts = [markup.name, markup.remark.author]
        if len(markup.name) < _UNIQUE_NAME:
            parts += [each.revision, each.sheet, markup.kind, *(str(round(side)) for side in markup.area or ())]
            parts += [] if markup.name else [markup.remark.text]
        seen[key := _digest(*parts)] += 1
        yield f"m{_digest(key, str(seen[key]))[:10]}", each  # the letter keeps a spreadsheet from reading a number


def _cells(each: Located) -> dict[str, str]:
    remark = each.markup.remark
    return {
        **{"revision": each.revision, "sheet": each.sheet, "member": each.member, "step": each.step},
        **{"author": remark.author, "date": remark.date[:10], "type": each.markup.kind},
        **{"marked text": each.marked_text, "comment": remark.text, "discussion": "", "review state": "", "reply": ""},
    }


def _likeness(cells: dict[str, str]) -> tuple[str, ...]:
    return tuple(" ".join(cells[name].split()) for name in ("revision", "sheet", "step", "author", "type", "comment"))


def _enter(entry: Entry, located: Located) -> None:
    markup, earlier = located.markup, entry.cells["comment"]
    text = markup.remark.text
    if entry.is_new(text) and text and text.split() != earlier.split():
        entry.write("comment", text)
        if earlier:
            entry.add_line("discussion", f"Earlier wording: {' '.join(earlier.split())}")
    for heading, remarks in (("discussion", markup.replies), ("review state", markup.states)):
        for remark in remarks:
            is_new = entry.is_new(heading, remark.author, remark.date, remark.text)
            if is_new and _line(remark) not in entry.cells[heading].splitlines()[-1:]:
                entry.add_line(heading, _line(remark))
        entry.remarks |= dict.fromkeys(remarks)
        _put_in_order(entry, heading)
    # 0.2.0 entered the state of a reply as that of its comment.
    misplaced = {_line(remark._replace(about="")) for remark in markup.replies if remark.about}
    misplaced -= set(map(_line, markup.states))
    if misplaced.intersection(lines := entry.cells["review state"].splitlines()):
        entry.write("review state", "\n".join(line for line in lines if line not in misplaced))


def _put_in_order(entry: Entry, heading: str) -> None:
    """A later copy may bring an earlier remark. Lines that no copy has, or that the engineer has changed, stay put."""
    lines = entry.cells[heading].splitlines()
    counts = Counter(lines)
    known = [_line(remark) for remark in sorted(entry.remarks, key=lambda remark: remark.moment)]
    whole = {line for line, count in Counter(known).items() if counts[line] == count}
    in_order = (line for line in known if line in whole)
    if (ordered := [next(in_order) if line in whole else line for line in lines]) != lines:
        entry.write(heading, "\n".join(ordered))


def _line(remark: Remark) -> str:
    who = ", ".join(filter(None, (remark.author, remark.date[:10])))
    text = f"marked {remark.about} as {remark.text}" if remark.about else remark.text
    return " ".join((f"{who}: {text}" if who else text).split())


def _digest(*parts: str) -> str:
    return hashlib.sha256("\0".join(parts).encode(errors="replace")).hexdigest()
