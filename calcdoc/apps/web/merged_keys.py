"""Two edited versions of a project's keys, merged by member and key. `base` is the version that both began with."""

import json
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from calcdoc.apps.web.editing import Keys
from calcdoc.apps.web.toml_values import same
from calcdoc.project.toml.origins import Entry

NAMED_BY = {"column": "id", "stack": "id", "calculation": "id", "level": "name"}  # other lists go by position
_COLLECTIONS = ("groups", "group", "levels")  # which leave the file with their last entry
_REFERENCES = ("above", "group", "top", "bottom", "splices", "levels")


class Doubt(Exception):
    """The two sets of changes have no one sure result."""


def merged_keys(base: Keys, mine: Keys, theirs: Keys) -> Keys:
    both = _table(base, mine, theirs, "")
    if _unknown_names(both) - _unknown_names(mine) - _unknown_names(theirs):
        raise Doubt  # one side refers to what the other has renamed or deleted
    return both


def renamed_column(base: Keys, edited: Keys, other: Keys) -> tuple[int, str] | None:
    """Return the place in `other` of the one column that `edited` has only renamed, and its new id.

    With any further change to the columns, or with a twin, the new id might be that of another member.
    """
    old, new = (_by_name("column", side.get("column")) for side in (base, edited))
    changed = [
        pair for pair in zip(old, new, strict=False) if pair[0] != pair[1] or not same(old[pair[0]], new[pair[1]])
    ]
    if len(old) != len(new) or len(changed) != 1:
        return None
    (was, now), others = changed[0], list(_by_name("column", other.get("column")))
    alike = [name for name, table in old.items() if same(table | {"id": ""}, new[now] | {"id": ""})]
    if alike != [was] or was not in others or was in _unknown_names(other | {"column": _but(other, was)}):
        return None
    return others.index(was), new[now]["id"]


def _but(document: Keys, name: str) -> list[Keys]:
    return [table for table in document["column"] if name_of("column", table) != name]


def name_of(word: str, table: Any) -> str:
    """Return what tells a member from the others of its list."""
    return _folded(table.get(NAMED_BY[word])) if isinstance(table, dict) else ""


def merged_order(base: Keys, mine: Keys, theirs: Keys) -> list[str]:
    """Return the keys of both sides. A new key follows the one that it follows on its own side."""
    if base.keys() - mine.keys() - theirs.keys() and mine.keys() - base.keys() != theirs.keys() - base.keys():
        raise Doubt  # what both have removed, one may have renamed
    leading, other = (theirs, mine) if _is_reordered(base, theirs) else (mine, theirs)
    if _is_reordered(base, other) and _is_reordered(leading, other):
        raise Doubt
    following: dict[str | None, list[str]] = defaultdict(list)
    previous = None
    for key in other:
        if key in leading:
            previous = key
        else:
            following[previous].append(key)
    return following[None] + [key for first in leading for key in (first, *following.get(first, ()))]


def _is_reordered(old: Keys, new: Keys) -> bool:
    return [key for key in old if key in new] != [key for key in new if key in old]


def _table(base: Keys, mine: Keys, theirs: Keys, word: str) -> Keys:
    # The order of a table's keys means nothing here.
    keys = merged_order(*(dict.fromkeys(sorted(table)) for table in (base, mine, theirs)))
    values = {key: _value(base.get(key), mine.get(key), theirs.get(key), key, word) for key in keys}
    return {key: value for key, value in values.items() if value is not None}


def _value(base: Any, mine: Any, theirs: Any, key: str, within: str) -> Any:
    """None stands for a key that is absent."""
    if same(base, theirs) or same(mine, theirs):
        return mine
    if same(base, mine):
        return theirs
    versions = (base, mine, theirs)
    if key in NAMED_BY and not within:
        return _members(key, *(_by_name(key, tables) for tables in versions)) or None
    if not all(isinstance(version, dict | None) for version in versions):
        raise Doubt
    if key in _COLLECTIONS:
        return _table(base or {}, mine or {}, theirs or {}, key) or None
    if base is None and (key in ("defaults", "loads") or within == "levels"):
        base = {}
    if None in (base, mine, theirs) or not same(mine.get("type"), theirs.get("type")):
        raise Doubt  # deleted and edited, added twice, or made into another type of thing and edited
    return _table(base, mine, theirs, key)


def _by_name(word: str, tables: Any) -> Keys:
    if not isinstance(tables, list | None):
        raise Doubt
    named = {name_of(word, table): table for table in tables or ()}
    if "" in named or len(named) != len(tables or ()):
        raise Doubt
    return named


def _members(word: str, base: Keys, mine: Keys, theirs: Keys) -> list[Keys]:
    """Merge a list that both sides have changed."""
    if word == "level" and list(mine) != list(theirs):
        raise Doubt  # a level's height is measured to the next one
    if _is_reordered(base, mine) or _is_reordered(base, theirs) or _is_reordered(mine, theirs):
        raise Doubt  # members that changed places cannot be told from members that exchanged names
    for one, other in ((mine, theirs), (theirs, mine)):
        for name in _renumbered(word, base, one):
            if not same(other.get(name), base[name]) and not same(other.get(name), one[name]):
                raise Doubt
    names = merged_order(base, mine, theirs)
    members = (_value(base.get(name), mine.get(name), theirs.get(name), "", word) for name in names)
    return [member for member in members if member is not None]


def _renumbered(word: str, base: Keys, edited: Keys) -> Iterator[str]:
    """Yield each name that may have passed to another member: it has another's old keys, or another has its own."""
    old, new = (
        {name: json.dumps(table | {NAMED_BY[word]: ""}, sort_keys=True, default=str) for name, table in side.items()}
        for side in (base, edited)
    )
    left = {keys for name, keys in old.items() if new.get(name) != keys}
    stayed = {keys for name, keys in old.items() if new.get(name) == keys}
    moved = set(new.values()) - stayed  # the twin of a member that stayed is taken for its copy
    for name in old.keys() & new.keys():
        if old[name] != new[name] and (new[name] in left or old[name] in moved):
            yield name


def _unknown_names(document: Keys) -> set[str]:
    """Return the members, levels and groups that are referred to, but are not in the file."""
    known: set[str] = set()
    tables = [document.get("defaults")]
    for word in NAMED_BY:
        if isinstance(members := document.get(word), list):
            known.update(name_of(word, member) for member in members)
            tables += members
    for word in ("groups", "group"):
        if isinstance(groups := document.get(word), dict):
            known.update(map(_folded, groups))
            tables += groups.values()
    used: set[str] = set()
    for typed in (table[key] for table in tables if isinstance(table, dict) for key in _REFERENCES if key in table):
        used.update(map(_folded, typed if isinstance(typed, list | dict) else [typed]))
    return {part for name in used - known for part in name.split("/")} - known  # a story is named "level/stack"


def _folded(name: object) -> str:
    return Entry({"id": name}).id.casefold()
