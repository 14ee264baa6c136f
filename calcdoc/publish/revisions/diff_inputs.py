"""The inputs that differ between two projects. Values are compared as they were read, not as they were typed."""

import dataclasses
import hashlib
import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache
from itertools import zip_longest
from typing import NamedTuple, get_args

from pydantic import BaseModel

from calcdoc.calc.record.enclosures import Image
from calcdoc.inputs.bending import DeflectionLimit
from calcdoc.inputs.column import Column
from calcdoc.inputs.fields import Measure, Typed
from calcdoc.inputs.loads.actions import Actions, FromArea, FromWall, OneValue
from calcdoc.inputs.loads.combinations import name_of
from calcdoc.project.labels import Name, labels_along
from calcdoc.project.model import Project
from calcdoc.sections.properties import PROPERTIES
from calcdoc.sections.section import Section
from calcdoc.units import kinds
from calcdoc.units.display import number_text, text_in, trade_unit
from calcdoc.units.kinds import Kind, System

LONGEST = 120  # characters of a changed text
_SHORTHANDS = ("K", "Cm", "supports")  # a column copies these to the keys that they stand for
_BASE_UNITS = {kinds.NUMBER: "", kinds.LENGTH: "m", kinds.AREA: "m2", kinds.FORCE: "N", kinds.MOMENT: "N-m"}
_BASE_UNITS |= {kinds.STRESS: "Pa", kinds.ANGLE: "rad", kinds.SPAN_LOAD: "N/m"}
_LINE_LOADS = ("wx", "wy", "wz")
_HEIGHTS = ("at", "from", "to", "both", "outer", "inner")  # quoted as a member's length is


class Key(str):
    """A dotted key, which keeps its steps, since a user's names may have dots of their own."""

    path: tuple[str | int, ...] = ()

    def child(self, name: str) -> "Key":
        return self._longer(f"{self}.{name}".removeprefix("."), name)

    def item(self, label: str | int) -> "Key":
        """An item of a list, by its name or by its number from 1."""
        return self._longer(f"{self}[{label}]", Name(label) if isinstance(label, str) else label - 1)

    def _longer(self, text: str, step: str | int) -> "Key":
        key = Key(text)
        key.path = (*self.path, step)
        return key

    @property
    def words(self) -> str:
        """As a sheet prints it."""
        is_phrase = len(self.path) < 2 and " " in self  # such as "order of members"
        return self[:1].upper() + self[1:] if is_phrase else " · ".join(labels_along(self.path))


class InputChange(NamedTuple):
    member: str | None  # None for the project as a whole
    key: Key
    old: str | None  # None where it was not given
    new: str | None


class _Leaf(NamedTuple):
    value: str | tuple[float, ...]
    readers: tuple[Typed, ...] = ()
    typed: bool = True
    kind: Kind | None = None
    per: str = ""  # the rest of its unit

    @property
    def is_one_value(self) -> bool:
        return isinstance(self.value, OneValue) and any(self.value)

    def same(self, other: "_Leaf") -> bool:
        if self.is_one_value != other.is_one_value:
            return False
        if isinstance(self.value, str) or isinstance(other.value, str) or len(self.value) != len(other.value):
            return self.value == other.value
        return all(math.isclose(a, b, rel_tol=1e-11) for a, b in zip(self.value, other.value, strict=True))

    def text(self, units: System, figures: int) -> str:
        if isinstance(self.value, str):
            return self.value
        unit = trade_unit(self.kind or _kind(self.readers, max(self.value, key=abs)), units)
        return ", ".join(text_in(x, unit, figures) if math.isfinite(x) else str(x) for x in self.value) + self.per


def changed_inputs(old: Project, new: Project, pictures: bool) -> Iterator[InputChange]:
    """Yield the changes to settings, files and members in both. With `pictures`, compare images' content."""
    units = new.settings.units

    def changes(member: str | None, before: object, after: object, *, differ: bool = False) -> Iterator[InputChange]:
        if differ or before != after:
            was, now = (dict(_leaves(each, Key(), (), True, pictures)) for each in (before, after))
            yield from (InputChange(member, *change) for change in _changes(was, now, units))

    yield from changes(None, old.settings, new.settings)
    own = ({"calculation": {Name(each.id): each for each in project.calculations}} for project in (old, new))
    yield from changes(None, *own)
    for name in sorted(old.folder.inputs.keys() | new.folder.inputs.keys()):
        was, now = (project.folder.inputs.get(name) for project in (old, new))
        if was != now:
            digests = (None if data is None else _digest(data) for data in (was, now))
            yield InputChange(None, Key(f"file {name}"), *digests)
    earlier, later = ({column.id: column for column in project.columns} for project in (old, new))
    kept = [id for id in later if id in earlier]
    orders = ({"order of members": ", ".join(ids)} for ids in ([id for id in earlier if id in later], kept))
    yield from changes(None, *orders)
    for id in kept:
        yield from changes(id, earlier[id], later[id], differ=_one_values(earlier[id]) != _one_values(later[id]))


def _one_values(column: Column) -> list[bool]:
    """Return which moments are one value. That equals a pair of equal end moments, but may be checked otherwise."""
    return [isinstance(M, OneValue) for load in column.every_load for M in (load.Mx, load.My)]


def _changes(
    was: Mapping[Key, _Leaf], now: Mapping[Key, _Leaf], units: System
) -> Iterator[tuple[Key, str | None, str | None]]:
    sections: list[str] = []  # another section has other properties, which goes without saying
    for key in {**now, **was}:
        before, after = was.get(key), now.get(key)
        if before.same(after) if before and after else not any(leaf and leaf.typed for leaf in (before, after)):
            continue
        if key.startswith(tuple(sections)):
            continue
        if key.rpartition(".")[2] in ("section", "component", "shape"):
            sections.append(f"{key}.")
        for figures in range(5, 14):
            texts = [leaf and leaf.text(units, figures) for leaf in (before, after)]
            if texts[0] != texts[1]:
                break
        else:
            texts = [leaf and _with_its_form(leaf, units) for leaf in (before, after)]
        start = next((at for at, (a, b) in enumerate(zip_longest(texts[0] or "", texts[1] or "")) if a != b), 0)
        yield key, _excerpt(texts[0], start), _excerpt(texts[1], start)


def _with_its_form(leaf: _Leaf, units: System) -> str:
    return leaf.text(units, 5) + (", given as one value" if leaf.is_one_value else "")


def _excerpt(text: str | None, first_difference: int) -> str | None:
    if text is None:
        return None
    start = first_difference - LONGEST // 3 if first_difference > LONGEST // 2 and len(text) > LONGEST else 0
    return ("…" if start > 0 else "") + text[start : start + LONGEST] + ("…" if len(text) > start + LONGEST else "")


def _leaves(
    value: object, key: Key, readers: tuple[Typed, ...], typed: bool, pictures: bool
) -> Iterator[tuple[Key, _Leaf]]:
    """Yield every value with its dotted key. All tables are walked alike, so a new key cannot be overlooked."""

    def within(children: Mapping[str, object]) -> Iterator[tuple[Key, _Leaf]]:
        for name, child in children.items():
            yield from _leaves(child, key.child(name), readers, typed, pictures)

    match value:
        case None | () | "":
            pass
        case BaseModel():
            for name, own in _readers(type(value)).items():
                if key or name not in _SHORTHANDS:
                    given = name in value.model_fields_set or getattr(value, name) != _default(value, name)
                    child = key.child(type(value).model_fields[name].alias or name)
                    yield from _leaves(getattr(value, name), child, own, given, pictures)
        case Section():
            yield key, _Leaf(value.name)
            for symbol, number in value.properties.items():
                yield key.child(symbol), _Leaf((number,), kind=PROPERTIES.get(symbol, ("", kinds.NUMBER))[1])
            yield from within({name: getattr(value, name) for name in ("shape", "source", "symmetry", "welded")})
            if built_up := value.built_up:
                yield from within({"component": built_up.component, "arrangement": built_up.arrangement})
        case Image():
            content = f", {_digest(value.data)}" if pictures else ""
            yield key, _Leaf(f"image, {value.width:.1f} × {value.height:.1f} pt{content}")
        case bytes():
            yield key, _Leaf(_digest(value))
        case bool():
            yield key, _Leaf(str(value).lower(), typed=typed)
        case FromArea():
            yield from _leaves(value.face, key, readers, typed, pictures)
        case float() if key.path[-1] == "stiffness" and key.startswith("supports"):
            yield key, _Leaf((value,), kind=kinds.MOMENT, per="/rad")
        case int() | float():
            yield key, _Leaf((value,), readers, typed, _kind_of_key(key))
        case DeflectionLimit(divisor, length):
            yield key, _Leaf(f"L/{number_text(divisor, 10)}") if divisor else _Leaf((length,), kind=kinds.LENGTH)
        case (Actions() as only,) if key.startswith("loads."):
            yield from _leaves(only, key, readers, typed, pictures)
        case FromWall():
            yield from _leaves(value.wall, key, readers, typed, pictures)
        case (float(bottom), float(top)) if bottom == top and key.path[-1] in _LINE_LOADS:
            yield key, _Leaf((bottom,), readers, typed)
        case Mapping():
            yield from within(value)
        case tuple() if key in ("combinations", "service_combinations"):
            yield key, _Leaf("; ".join(map(name_of, value)))
        case tuple() if all(isinstance(item, float) for item in value):
            yield key, _Leaf(value, readers, typed, _kind_of_key(key))
        case [*items]:
            # By name where they have names, so that one more does not shift the rest.
            names: list[str] = [getattr(item, "name", "") or getattr(item, "mark", "") for item in items]
            labels: Sequence[str | int] = (
                names if all(names) and len(set(names)) == len(names) else range(1, len(items) + 1)
            )
            for label, item in zip(labels, items, strict=True):
                yield from _leaves(item, key.item(label), readers, typed, pictures)
        case _ if dataclasses.is_dataclass(value):
            yield from within(
                {each.name: getattr(value, each.name) for each in dataclasses.fields(value) if each.compare}
            )
        case _:
            yield key, _Leaf(str(value), typed=typed)


def _kind_of_key(key: str) -> Kind | None:
    return kinds.SPAN if key.rpartition(".")[2] in _HEIGHTS else None


def _default(table: BaseModel, name: str) -> object:
    return type(table).model_fields[name].default


@cache
def _readers(table: type[BaseModel]) -> dict[str, tuple[Typed, ...]]:
    def found(annotation: object) -> list[Typed]:
        inner = [reader for part in get_args(annotation) for reader in found(part)]
        return [annotation] if isinstance(annotation, Typed) else inner

    return {
        name: tuple(reader for part in (field.annotation, *field.metadata) for reader in found(part))
        for name, field in table.model_fields.items()
    }


def _kind(readers: tuple[Typed, ...], number: float) -> Kind:
    """Return a number's kind of quantity: the one its reader states, or else the one that the reader accepts."""
    for reader in readers:
        if isinstance(reader.read, Measure):
            return reader.read.kind
        for kind, unit in _BASE_UNITS.items():
            with suppress(ValueError):
                reader.read(f"{number:.12e} {unit}")
                return kind
    return kinds.NUMBER


def _digest(data: bytes) -> str:
    return f"SHA-256 {hashlib.sha256(data).hexdigest()[:12]}"
