"""[defaults] and [groups]: what a column takes from them. Everything here is a table as typed."""

from collections.abc import Iterator, Mapping
from typing import Any

from calcdoc.inputs.built_up import JOININGS
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.table import Fault, Place
from calcdoc.inputs.text import read_name
from calcdoc.support.wording import described, either, nearest

__all__ = ["REPLACED_WHOLE", "TYPED_AS", "Shared", "depth_within", "is_switch", "merged"]

Keys = dict[str, Any]

_FLAGS = frozenset(
    ("overstrength", "same_size", "sway", "reversible", "reduced", "self_weight", "reducible")
)  # for which false is a value
# Parts of two of these would not go together.
REPLACED_WHOLE = frozenset(("factored", "Cb", "GA", "GB", "Mx", "My", "wx", "wy", "Hx", "Hy", "braces"))
REPLACED_WHOLE |= {"supports", "supports_x", "supports_y"}
# For these, false means none, whether or not one is inherited.
_OPTIONAL = ("base_plate", "braces", "deflection_limit", "service_combinations", "leaning_load", "above")
_STIFFNESS = ("H", "drift", "height", "H_column")
# Two ways of giving one thing. No table has both sides in another sense, so one list serves at every depth.
_RIVALS = (
    *((key, (other,)) for key in JOININGS for other in JOININGS if key != other),
    ("material", ("Fy",)),
    ("pedestal", ("A2",)),
    ("positions", ("count", "offset", "gauge", "pattern", "circle")),
    ("circle", ("offset", "gauge", "pattern")),
    ("welded_washers", ("washer_thickness", "setting_plate")),
    ("fc", ("fck",)),
    ("braces", ("Lb",)),
    ("supports_x", ("Kx", "frame_x", "story_x")),
    ("supports_y", ("Ky", "frame_y", "story_y")),
    ("ya", ("xa",)),
    ("GA", ("beta1",)),
    ("GB", ("beta2",)),
    ("B2", ("P", "loads", "Pe", "reduced", *_STIFFNESS)),
    ("P", ("loads",)),
    ("Pe", _STIFFNESS),
)
_BY_AXIS = {key.rstrip("_"): (f"{key}x", f"{key}y") for key in DesignColumn.shorthands}
_DISPLACES: dict[str, set[str]] = {}
for _key, _others in _RIVALS:
    for _other in _others:
        _DISPLACES.setdefault(_key, set()).add(_other)
        _DISPLACES.setdefault(_other, set()).add(_key)
for _key, _others in _BY_AXIS.items():
    _DISPLACES[_key] = set(_others).union(*(_DISPLACES.get(_other, ()) for _other in _others))
_STEEL = {"material", "Fy"}
_ONE_FOR_A_LIST = (
    "is one load, and the case that it inherits is a list of them; put it in brackets to replace that list, "
    "or give the list and this load different case names, like D and D_beam"
)
TYPED_AS = {key: both for both, keys in _BY_AXIS.items() for key in keys} | {"fc": "fck"}


class Shared:
    """The [defaults] and [groups] tables of a project file. Malformed ones are skipped; validation reports them."""

    def __init__(self, document: Mapping[str, Any]) -> None:
        self.tables: dict[Place, Keys] = {}  # by where each was typed
        self._groups: dict[str, Place] = {}
        if isinstance(defaults := document.get("defaults"), dict):
            self.tables["defaults",] = defaults
        for word in ("groups", "group"):
            for name, table in groups.items() if isinstance(groups := document.get(word), dict) else ():
                if isinstance(table, dict):
                    self.tables[word, name] = table
                    self._groups.setdefault(_folded(name), (word, name))

    def layers(self, column: Keys) -> list[Place]:
        """The tables from which a column inherits, the weakest first."""
        places = (("defaults",), self._groups.get(_folded(self._group_name(column))))
        return [place for place in places if place and place in self.tables]

    def effective(self, column: Keys, *overriding: Keys) -> Keys:
        table: Keys = {}
        for place in (layers := self.layers(column)):
            table = merged(table, {key: value for key, value in self.tables[place].items() if key != "id"})
        for own in (column, *overriding):
            table = merged(table, own)
        if layers and len(layers[-1]) == 2:
            table["group"] = layers[-1][1]
        return table

    def unknown_group(self, column: Keys) -> Iterator[Fault]:
        name = self._group_name(column)
        if self._groups and name and _folded(name) not in self._groups:
            names = [str(place[1]) for place in self._groups.values()]
            near = nearest(name, names)
            mend = f"did you mean {either(near)}?" if near else f"write {either(names[:20])}, or add its table"
            yield ("group",), f"there is no group {described(name)}; {mend}"

    def lost_loads(self, column: Keys, *overriding: Keys) -> Iterator[tuple[Place, Place, str]]:
        """Yield the table, the key and the fault wherever one load would replace an inherited list of them.

        One load merges with another, so whoever typed it may expect the rest of the list to stay.
        """
        lists: set[str] = set()
        own: list[tuple[Place, Keys]] = [((), each) for each in (column, *overriding)]
        for place, table in (*((place, self.tables[place]) for place in self.layers(column)), *own):
            if table.get("loads") is False:
                lists.clear()
            for case, load in loads.items() if isinstance(loads := table.get("loads"), dict) else ():
                if case in lists and load is not False and not isinstance(load, list):
                    yield place, ("loads", case), _ONE_FOR_A_LIST
                lists = lists | {case} if isinstance(load, list) else lists - {case}

    def misplaced(self) -> Iterator[Fault]:
        for place, table in self.tables.items():
            if "id" in table:
                yield (*place, "id"), "cannot be shared, as each column has its own; remove it"
            if len(place) == 2 and "group" in table:
                yield (*place, "group"), "a group cannot be in another; put what they share under [defaults]"
            if len(place) == 2 and (first := self._groups[_folded(str(place[1]))]) != place:
                yield place, f"is the same group as [{first[0]}.{first[1]}]; rename one, or join them"
            if len(place) == 1:
                yield from (((*place, *key), message) for key, message in self.unknown_group(table))

    def source(self, column: Keys, key: Place) -> Place:
        """The shared table that gave a column this key, or most of its path. Empty if the column itself did."""
        tables = {(): column} | {place: self.tables[place] for place in reversed(self.layers(column))}
        return max(tables, key=lambda place: depth_within(tables[place], key))

    def _group_name(self, column: Keys) -> str:
        try:
            return read_name(column.get("group", self.tables.get(("defaults",), {}).get("group", "")))
        except ValueError:
            return ""


def is_switch(table: Any, key: Place) -> bool:
    """Whether the key is typed as false, or is base_plate = true. These have a meaning only in merging."""
    for step in key:
        if isinstance(table, dict):
            table = table.get(step)
    return table is False or (table is True and key == ("base_plate",))


def _folded(name: str) -> str:
    return " ".join(name.casefold().split())


def merged(inherited: Keys, own: Keys, path: Place = ()) -> Keys:
    given = [key for key, value in own.items() if value is not False]
    displaced = {other for key in given for other in _DISPLACES.get(key, ())}
    if _STEEL.intersection(given) and _STEEL & inherited.keys():
        displaced.add("Fu")  # it belongs to the other steel
    for both, keys in _BY_AXIS.items() if displaced else ():
        if both in inherited and both not in own and displaced.intersection(keys):
            # What was given for both axes still holds for one that is not displaced.
            inherited = dict.fromkeys(keys, inherited[both]) | inherited
            displaced.add(both)
    table = {key: value for key, value in inherited.items() if key not in displaced}
    for key, value in own.items():
        below = table.get(key)
        if value is False and key not in _FLAGS and (key in inherited or key in _OPTIONAL or path == ("loads",)):
            table.pop(key, None)
            continue
        if key == "base_plate" and value is True:
            value = {}
        if path == ("loads",) and below is not None:
            below, value = ({"P": each} if isinstance(each, str) else each for each in (below, value))
        if not _is_whole(key, value):
            value = merged(below if isinstance(below, dict) else {}, value, (*path, key))
        table[key] = value
    return table


def _is_whole(key: str | int, value: object) -> bool:
    return not isinstance(value, dict) or key in REPLACED_WHOLE or (key == "section" and "type" in value)


def depth_within(table: Any, key: Place) -> int:
    """Return how much of the key's path the table holds."""
    for depth, step in enumerate(key):
        if step not in table and (step := TYPED_AS.get(str(step), "")) not in table:
            return depth
        table = table[step]
        if _is_whole(step, table):
            only_axial = (
                key[0] == "loads" and depth == 1 and not isinstance(table, list) and key[2:] not in ((), ("P",))
            )
            return depth + 1 if only_axial else len(key)
    return len(key)
