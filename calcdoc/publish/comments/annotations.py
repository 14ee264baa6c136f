"""A PDF's annotations as comments. A group of annotations is one comment, and replies and states join their comment."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from heapq import heappop, heappush
from typing import NamedTuple

from pikepdf import Array, Dictionary, Name, Object, Pdf, String

from calcdoc.publish.comments.rich_text import plain_words

_KINDS = {
    **{"Text": "note", "FreeText": "text box", "Highlight": "highlight", "Underline": "underline"},
    **{"Squiggly": "underline", "StrikeOut": "strikeout", "Caret": "insertion", "Ink": "pen", "Stamp": "stamp"},
    **{"Square": "rectangle", "Circle": "ellipse", "Polygon": "polygon", "PolyLine": "line", "Line": "line"},
    **{"FileAttachment": "attached file", "Sound": "recording", "Redact": "redaction"},
}
_ON_TEXT = ("Highlight", "Underline", "Squiggly", "StrikeOut", "Redact")
_LONGEST = 30_000  # characters; a spreadsheet's cell holds little more
_DATE = re.compile(r"(?:D:)?(\d{4})(?![-/])(\d\d)?(\d\d)?(\d\d)?(\d\d)?(\d\d)?(?:([+-])(\d\d)[':]?(\d\d)?)?")
# ISO 32000, 7.9.2.2: the codes of a language and perhaps a country. In UTF-16, each two letters read as one character.
_LANGUAGE = re.compile(r"\x1b(?:[A-Za-z]{2}|[\u4141-\u7a7a]){1,2}\x1b")
_FIRST_STATES = {"Review": "None", "Marked": "Unmarked"}  # of an annotation that gives only its model


class Area(NamedTuple):
    """In the page's own coordinates, which rotating and cropping do not change."""

    left: float
    bottom: float
    right: float
    top: float


class Remark(NamedTuple):
    author: str
    date: str  # by its author's clock, such as "2026-03-02 14:30:00", or as much of that as is known
    text: str
    moment: datetime  # in universal time, which gives the order
    about: str = ""  # for a state that was set on a reply, the words that name the reply


class _Follower(NamedTuple):
    """An annotation that answers another, or is grouped with it."""

    annotation: Object
    reply: Object | None  # the reply that it is, or that it belongs to; None if it belongs to the comment itself
    moment: datetime


@dataclass(frozen=True)
class Markup:
    page: int  # from 0
    name: str  # the program's own name for it, if any
    kind: str
    remark: Remark
    area: Area | None  # what it points at
    marked: tuple[Area, ...]  # the runs of text that it marks
    replies: tuple[Remark, ...]
    states: tuple[Remark, ...]  # the text of each is a state, such as "Accepted"


def read_markups(document: Pdf) -> Iterator[Markup]:
    found = [(page, each) for page, leaf in enumerate(document.pages) for each in annotations_of(leaf.obj)]
    found = [(page, each) for page, each in found if _word(each, "Subtype") in _KINDS]
    by_object = {each.objgen: index for index, (_, each) in enumerate(found) if each.is_indirect}
    by_name = {(page, _text(each, "NM")): index for index, (page, each) in enumerate(found) if _text(each, "NM")}

    def parent(index: int) -> int | None:
        page, each = found[index]
        target = each.get("/IRT")
        if isinstance(target, Dictionary):
            return by_object.get(target.objgen) if target.is_indirect else by_name.get((page, _text(target, "NM")))
        return by_name.get((page, _text(each, "IRT")))

    roots: dict[int, int] = {}
    families: dict[int, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))  # by root, and then by parent
    for index, (_, each) in enumerate(found):
        if each.is_indirect and by_object[each.objgen] != index:  # it is listed twice
            continue
        path, at = {index}, index
        while at not in roots and (above := parent(at)) is not None and above not in path:
            path.add(at := above)
        roots |= dict.fromkeys(path, root := roots.get(at, at))
        family = families[root]
        if index != root and (above := parent(index)) is not None:
            family[above].append(index)
    annotations = [annotation for _, annotation in found]
    for root, family in families.items():
        (page, first), others = found[root], _followers(annotations, root, family)
        if not _state(first):  # the state of a comment that has been deleted
            yield _markup(page, first, others)
        else:
            yield from (_markup(page, other.annotation, ()) for other in others if not _state(other.annotation))


def _followers(annotations: Sequence[Object], root: int, family: dict[int, list[int]]) -> list[_Follower]:
    """Return all that follows a comment, in the order of the file, but with nothing before what it answers."""
    followers, waiting = [], [(root, _Follower(annotations[root], None, datetime.min))]
    while waiting:
        index, above = heappop(waiting)
        followers += [above] if index != root else []
        for below in family.get(index, ()):
            annotation = annotations[below]
            # A reader's later states answer the earlier one, and are all states of what the first one answers.
            is_reply = not _state(annotation) and _word(annotation, "RT") != "Group"
            moment = max(_dated(annotation)[1], above.moment)
            heappush(waiting, (below, _Follower(annotation, annotation if is_reply else above.reply, moment)))
    return followers


def annotations_of(page: Object) -> list[Object]:
    listed = page.get("/Annots")
    return [each for each in listed.as_list() if isinstance(each, Dictionary)] if isinstance(listed, Array) else []


def area_of(annotation: Object) -> Area | None:
    return _around(_numbers(annotation, "Rect"))


def _markup(page: int, first: Object, others: Sequence[_Follower]) -> Markup:
    group, replies, states = [first], list[Remark](), list[Remark]()
    for annotation, reply, moment in others:
        if state := _state(annotation):
            # A check mark is its reader's private reminder, and not a state of review.
            if _word(annotation, "StateModel") == "Marked" or state in ("Marked", "Unmarked"):
                continue
            remark = _remark(annotation, state)._replace(moment=moment)
            if reply is None:
                states.append(remark)
            else:
                author = _text(reply, "T")
                replies.append(remark._replace(about=f"the reply by {author}" if author else "a reply"))
        elif reply is None:
            group.append(annotation)
        elif words := _words(annotation):
            replies.append(_remark(annotation, words)._replace(moment=moment))
    # Of a cloud with its callout, or a strikeout with its caret, the first shows the place.
    shown = min(group, key=lambda each: _word(each, "Subtype") in ("FreeText", "Caret", "Text"))
    marked = tuple(area for each in group for area in _marked(each))
    remark = _remark(first, "\n".join(dict.fromkeys(filter(None, map(_words, group))))[:_LONGEST])
    remark = remark._replace(author=next(filter(None, (_text(each, "T") for each in group)), ""))
    area = _around([number for each in marked for number in each]) or _pointed_at(shown)
    in_order = (tuple(sorted(each, key=lambda remark: remark.moment)) for each in (replies, states))
    return Markup(page, _text(first, "NM"), _kind(shown), remark, area, marked, *in_order)


def _kind(annotation: Object) -> str:
    subtype, border = _word(annotation, "Subtype"), annotation.get("/BE")
    if _word(annotation, "IT") == "PolygonCloud" or (isinstance(border, Dictionary) and _word(border, "S") == "C"):
        return "cloud"
    return "callout" if subtype == "FreeText" and _numbers(annotation, "CL") else _KINDS[subtype]


def _pointed_at(annotation: Object) -> Area | None:
    if leader := _numbers(annotation, "CL"):
        return _around(leader[:2])
    if len(line := _numbers(annotation, "L")) == 4:
        endings = annotation.get("/LE")
        arrows = ["Arrow" in str(each) for each in endings.as_list()] if isinstance(endings, Array) else []
        if arrows in ([True, False], [False, True]):
            return _around(line[:2] if arrows[0] else line[2:])
    return _around(_numbers(annotation, "Vertices")) or area_of(annotation)


def _marked(annotation: Object) -> list[Area]:
    if _word(annotation, "Subtype") not in _ON_TEXT:
        return []
    corners = _numbers(annotation, "QuadPoints")
    runs = [_around(corners[start : start + 8]) for start in range(0, len(corners) - 7, 8)]
    return list(filter(None, runs or [area_of(annotation)]))


def _state(annotation: Object) -> str:
    return _word(annotation, "State") or _FIRST_STATES.get(_word(annotation, "StateModel"), "")


def _remark(annotation: Object, text: str) -> Remark:
    date, moment = _dated(annotation)
    return Remark(_text(annotation, "T"), date, text, moment)


def _dated(annotation: Object) -> tuple[str, datetime]:
    """ISO 32000, 7.9.4: all that follows the year may be left out, and a time with no offset is universal."""
    for key in ("CreationDate", "M"):
        if not (parts := _DATE.match(_text(annotation, key))):
            continue
        year, month, day, hour, minute, second, sign, hours, minutes = parts.groups("")
        date = f"{'-'.join(filter(None, (year, month, day)))} {':'.join(filter(None, (hour, minute, second)))}"
        time = timedelta(hours=int(hour or 0), minutes=int(minute or 0), seconds=int(second or 0))
        offset = timedelta(hours=int(sign + hours or 0), minutes=int(sign + minutes if minutes else 0))
        with suppress(ValueError, OverflowError):
            return date.strip(), datetime(int(year), int(month or 1), int(day or 1)) + time - offset
    return "", datetime.min


def _words(annotation: Object) -> str:
    if text := _text(annotation, "Contents") or _tidy(plain_words(_decoded(annotation, "RC")[: 20 * _LONGEST])):
        return text
    if _word(annotation, "Subtype") == "Stamp":  # its words are only drawn, so its subject or its name must serve
        subject, name = _text(annotation, "Subj"), re.sub(r"^(?:SB|SH|#D)(?=[A-Z])", "", _word(annotation, "Name"))
        named = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name) if re.fullmatch(r"(?:[A-Z][a-z]+)+", name) else ""
        return subject if subject not in ("", "Stamp") else named
    if isinstance(attached := annotation.get("/FS"), Dictionary):
        return _text(attached, "UF") or _text(attached, "F")
    return ""


def _text(holder: Object, key: str) -> str:
    return _tidy(_decoded(holder, key))


def _decoded(holder: Object, key: str) -> str:
    value = holder.get(f"/{key}")
    if not isinstance(value, Object) or not (isinstance(value, String) or hasattr(value, "stream_dict")):
        return ""
    data = bytes(value) if isinstance(value, String) else value.read_bytes()
    if data[:2] in (b"\xfe\xff", b"\xff\xfe"):
        return _LANGUAGE.sub("", data.decode("utf-16", errors="replace"))
    with suppress(UnicodeDecodeError):  # some programs write UTF-8 without its mark
        return _LANGUAGE.sub("", data.decode("utf-8-sig"))
    return data.decode("pdfdoc", errors="replace")


def _tidy(text: str) -> str:
    lines = (re.sub(r"[\x00-\x1f\x7f-\x9f\ufeff\ufffe\uffff]", " ", line).strip() for line in text.splitlines())
    return "\n".join(filter(None, lines))[:_LONGEST]


def _word(holder: Object, key: str) -> str:
    """Programs differ on whether such a value is a name or a string."""
    value = holder.get(f"/{key}")
    if isinstance(value, Name):
        return _tidy(bytes(value).decode(errors="replace").removeprefix("/"))
    return _text(holder, key)


def _numbers(holder: Object, key: str) -> list[float]:
    value = holder.get(f"/{key}")
    try:
        return [float(each) for each in value.as_list()] if isinstance(value, Array) else []
    except (TypeError, ValueError):
        return []


def _around(points: Sequence[float]) -> Area | None:
    xs, ys = points[::2], points[1::2]
    return Area(min(xs), min(ys), max(xs), max(ys)) if ys else None
