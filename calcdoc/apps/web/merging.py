"""Two edited versions of a project file, combined with the comments and the layout of both.

The keys are merged first, and decide whether there is a result. The texts are then merged as outlines: members, their
tables, and the lines of each. That text is offered only if it reads back as the merged keys.
"""

import re
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

import tomlkit
from tomlkit.exceptions import TOMLKitError

from calcdoc.apps.web.editing import Keys, document_of, with_table
from calcdoc.apps.web.merged_keys import NAMED_BY, Doubt, merged_keys, merged_order, name_of, renamed_column
from calcdoc.apps.web.toml_values import plain, same, update
from calcdoc.project.toml.syntax import read_toml
from calcdoc.support.errors import InputError

_STRING = r'''"""(?:[^"\\]|\\.|"(?!""))*+"{3,5}|''' r"""'{3}.*?'{3,5}|"(?:[^"\\]|\\.)*+"|'[^']*+'"""
_TOKEN = re.compile(rf"{_STRING}|#[^\n]*|[\[\]{{}}\n]", re.DOTALL)
_KEY = re.compile(rf"""(?:{_STRING}|[^="'])*""")
_NOT_OF_A_NAME = re.compile(r"""[\s"']""")


class _Line(NamedTuple):
    """A heading, a comment, or a key with all the lines of its value."""

    space: str  # the blank lines above it, and its indent
    code: str
    remark: str  # with the spaces before it and the line's end


_NO_LINE = _Line("", "", "")


def merged(base: str, mine: str, theirs: str) -> str | None:
    """Return the text with both sets of changes, or None if that is in doubt."""
    texts = [base, mine, theirs]
    try:
        documents = [document_of(text) for text in texts]
        for edited, other in ((1, 2), (2, 1)):
            if renamed := renamed_column(documents[0], documents[edited], documents[other]):
                place, id = renamed  # it takes its new id in every version, so that the other's edits follow it
                in_base = [table["id"] for table in documents[edited]["column"]].index(id)
                for side, index in ((0, in_base), (other, place)):
                    table = plain(documents[side]["column"][index]) | {"id": id}
                    texts[side] = with_table(texts[side], ("column", index), table)
                    documents[side] = document_of(texts[side])
        wanted = merged_keys(*documents)
        both = _text(_merged(*map(_outline, texts, documents))).removesuffix("\n")
        return both if same(document_of(both), wanted) else None
    except (Doubt, InputError, TOMLKitError):
        return None


def _lines(text: str) -> Iterator[_Line]:
    """Split valid TOML that ends with a line feed. The last line has only the blank lines at the end."""
    start, line_start, depth = 0, 0, 0
    remark = None
    for token in _TOKEN.finditer(text):
        sign = token[0][0]
        if sign in "[{":
            depth += 1
        elif sign in "]}":
            depth -= 1
        elif sign == "#" and not depth:
            remark = token.start()
        elif sign == "\n" and not depth:
            if typed := text[line_start : token.start()].lstrip():
                first = token.start() - len(typed)
                code = text[first : token.start() if remark is None else remark].rstrip()
                yield _Line(text[start:first], code, text[first + len(code) : token.end()])
                start = token.end()
            line_start, remark = token.end(), None
    yield _Line(text[start:], "", "")


def _outline(text: str, document: Keys) -> Keys:
    """Return the lines by member or outer table, then by heading, and then by key or comment."""
    *lines, end = _lines(text + "\n")
    tables: list[tuple[str, list[_Line]]] = [("", [])]
    for line in lines:
        if line.code.startswith("["):
            above, own = tables[-1][1], [line]
            while above and not above[-1].code and "\n" not in own[-1].space:  # the comments just above a heading
                own.append(above.pop())
            tables.append((_NOT_OF_A_NAME.sub("", line.code), own[::-1]))
        else:
            tables[-1][1].append(line)
    blocks: list[tuple[str, list[tuple[str, Any]]]] = []
    counts, member = Counter[str](), ""
    for heading, own in tables:
        word = heading.strip("[]").partition(".")[0]
        if word in NAMED_BY and heading == f"[[{word}]]" and counts[word] < len(document.get(word, ())):
            blocks.append((heading + name_of(word, document[word][counts[word]]), []))
            counts[word] += 1
            member = word
        elif not member or word != member:
            blocks.append((heading, []))
            member = ""
        blocks[-1][1].append((heading, _numbered([(_name(line), line) for line in own])))
    return _numbered([(name, _numbered(parts)) for name, parts in blocks]) | {"end": end}


def _name(line: _Line) -> str:
    key = _KEY.match(line.code)
    return _NOT_OF_A_NAME.sub("", key[0]) if key and line.code else line.remark.strip()


def _numbered(parts: list[tuple[str, Any]]) -> Keys:
    seen: dict[str, int] = {}
    numbered = {}
    for name, part in parts:
        seen[name] = seen.get(name, 0) + 1
        numbered[f"{name} {seen[name]}"] = part
    return numbered


def _text(part: Any) -> str:
    return "".join(map(_text, part.values()) if isinstance(part, dict) else part or ())


def _merged(base: Any, mine: Any, theirs: Any) -> Any:
    """Merge a part of three outlines. It is None where a version lacks it."""
    if mine is None or theirs is None:
        kept = theirs if mine is None else mine
        if base is None:
            return kept
        if _text(kept).split() != _text(base).split():
            raise Doubt
        return None
    if isinstance(mine, dict):
        base = base or {}
        return {key: _merged(base.get(key), mine.get(key), theirs.get(key)) for key in merged_order(base, mine, theirs)}
    if base == theirs:
        return mine
    base = base or _NO_LINE
    code = _merged_code(base.code, mine.code, theirs.code)
    if (remark := _changed(base.remark, mine.remark, theirs.remark)) is None:
        if (words := _changed(base.remark.strip(), mine.remark.strip(), theirs.remark.strip())) is None:
            raise Doubt
        remark = mine.remark if words == mine.remark.strip() else theirs.remark
    return _Line(theirs.space if mine.space == base.space else mine.space, code, remark)


def _changed(base: str, mine: str, theirs: str) -> str | None:
    """Return the version that has changed, or None if both have, in different ways."""
    if theirs in (base, mine):
        return mine
    return theirs if mine == base else None


def _merged_code(base: str, mine: str, theirs: str) -> str:
    """Both sides may have changed different parts of one value, such as two load cases in one pair of braces."""
    if (code := _changed(base, mine, theirs)) is not None:
        return code
    versions = (base, mine, theirs)
    if base.count("\n") == mine.count("\n") == theirs.count("\n"):
        lines = list(map(_changed, *(version.split("\n") for version in versions)))
        if None not in lines:
            return "\n".join(map(str, lines))
    if any(token[0].startswith("#") for version in versions for token in _TOKEN.finditer(version)):
        raise Doubt  # a comment within the value might be lost, or left beside another entry
    old, own, other = (read_toml(version, "") for version in versions)
    document = tomlkit.parse(mine)
    update(document, plain(own), plain(merged_keys(old, own, other)))
    return document.as_string().rstrip("\n")
