"""The built-in shapes: those of AISC v16, by US or metric name, those of IS 808, and tubes by their size."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from calcdoc.sections import indian, names, program_names, rolled, tube_names
from calcdoc.sections.built_up import tabulated_double_angle
from calcdoc.sections.listing import family_of
from calcdoc.sections.names import POUND_PER_FOOT
from calcdoc.sections.properties import PROPERTIES
from calcdoc.sections.section import Section, Shape
from calcdoc.support.advice import advised
from calcdoc.units.kinds import INCH

__all__ = ["POUND_PER_FOOT", "all_sections", "component", "family", "find", "has", "name_warning", "namesake", "search"]

_SOURCE = "AISC Shapes Database v16.0"
_FAMILIES: dict[Shape, tuple[str, ...]] = {
    "I": ("W", "M", "S", "HP"),
    "channel": ("C", "MC"),
    "tee": ("WT", "MT", "ST"),
    "angle": ("L",),
    "double angle": ("2L",),
    "box": ("HSS",),
    "round": ("HSS", "PIPE"),
}


class _Row(NamedTuple):
    """A line of a table, whose numbers (in inches and lb/ft) stay text until they are wanted."""

    name: str
    metric_name: str
    numbers: str
    symbols: list[str]
    shape: Shape

    def section(self) -> Section:
        weight, *values = map(float, self.numbers.split(","))
        properties = {
            symbol: value * INCH ** PROPERTIES[symbol][1].length
            for symbol, value in zip(self.symbols, values, strict=True)
        }
        family = next(self.name[:n] for n in range(1, len(self.name)) if self.name[n].isdigit())
        thickest = max(properties.get(symbol, 0) for symbol in ("t", "t_nom", "t_f", "t_w"))
        mass = weight * POUND_PER_FOOT
        table = Section(self.name, family, self.shape, properties, _SOURCE, self.metric_name, mass, thickest=thickest)
        if self.shape == "double angle":
            return tabulated_double_angle(table, component(table))
        symmetry, plates = rolled.form(self.shape, properties)
        return replace(table, rules=rolled.rules(self.shape), symmetry=symmetry, plates=plates)


def find(name: str) -> Section:
    """The shape with this US name or, if there is none, this metric or Indian name, or a program's name for it."""
    typed = program_names.type_name(name)
    us, metric = _readings(typed)
    rows = us or metric
    if len(rows) > 1:
        raise ValueError(f"{name!r} fits both {' and '.join(row.name for row in rows)}; use one of those names")
    if rows and not us and name_warning(rows[0].name):  # its US name would bring back the doubt that this name settles
        return replace(rows[0].section(), name=rows[0].metric_name)
    if rows:
        return rows[0].section()
    if entry := indian.find(typed):
        return indian.listing().section(entry)
    if tube_names.is_tube_name(typed):
        return tube_names.named_tube(typed)
    meant = program_names.meant(typed) or program_names.Meant(typed)
    us, metric = _readings(meant.name)
    rows = us or metric or _rounded(meant.name)
    if len(rows) == 1 and not meant.doubt:
        return rows[0].section()
    mend = f"write {rows[0].name} if it serves: {meant.doubt}" if len(rows) == 1 else _mend(typed, meant.name)
    raise ValueError(f"no section is named {name[: names.LONGEST_NAME]!r}; {mend}")


def _rounded(text: str) -> list[_Row]:
    """The rows whose metric names give this one when they are rounded, as Canadian tables and Revit have them."""
    typed = names.parse(text)
    if not (typed and len(typed.sizes) > 1 and typed.sizes[0] > names.LARGEST_IN_INCHES):
        return []
    return [row for row in _rows(typed.family) if (name := names.parse(row.metric_name)) and typed.rounds(name)]


def _mend(typed: str, meant: str) -> str:
    """What to write in place of a name that is no shape's."""
    nearest = indian.listing().nearest(typed)
    if not indian.listing().search(family_of(typed) or "?") and re.match(r"IS[A-Z]|J[BC]|NPB|U[BC]", typed, re.I):
        return f"of IS 808, only {', '.join(indian.FAMILIES)} are built in; add a catalogue, or give its dimensions"
    if re.match(r"2[ -]?IS[ML]C", typed, re.IGNORECASE):
        return 'write a pair like { type = "double-channel", shape = "ISMC 300", gap = "180 mm" }'
    if re.match(r"2[ -]?ISA", typed, re.IGNORECASE):
        return 'write a pair like { type = "double-angle", shape = "ISA 75x75x8", gap = "10 mm" }'
    legs = re.fullmatch(r"ISA ?(\d+)\D+(\d+)\D+(\d+)", names.plain(typed))
    if legs and has(turned := f"ISA {legs[2]}x{legs[1]}x{legs[3]}"):
        return f"the long leg comes first, so write {turned}"
    if nearest := nearest or names.nearest(meant, [row.name for row in _rows()], [row.metric_name for row in _rows()]):
        return f"the nearest are {', '.join(nearest)}; larger ones are not listed"
    return "names look like W14x82, HSS6x6x1/4, Pipe8STD or ISMB 300, and calcdoc sections lists them"


def has(name: str) -> bool:
    return any(_readings(name)) or indian.listing().has(name)


@lru_cache(maxsize=1024)
def name_warning(name: str) -> str:
    """What to tell a user who typed the US name of one shape and the metric name of another; otherwise ""."""
    us, metric = _readings(name)
    if not (us and metric):
        return ""
    return advised(
        f"{us[0].name} is read as a US name (metric {us[0].metric_name}). It is also the metric "
        f"name of the much smaller {metric[0].name}.",
        f"Type {us[0].metric_name} or {metric[0].name} to say which you mean.",
    )


def namesake(name: str) -> Section | None:
    """The shape whose metric name is this US name of another."""
    return _readings(name)[1][0].section() if name_warning(name) else None


def family(query: str) -> list[Section]:
    """The shapes in a family or series, such as "HSS", "W14", "HSS6x6", "ISMB" or "ISA 100"."""
    rows: list[_Row] = []
    if typed := names.parse(query):
        kin = list(_rows(typed.family))
        rows = [row for row in kin if _begins(typed, row.name)]
        rows = rows or [row for row in kin if _begins(typed, row.metric_name)]
    if rows:
        return [row.section() for row in rows]
    return [indian.listing().section(entry) for entry in indian.listing().search(query)] if query.strip() else []


def search(query: str) -> list[Section]:
    """The shapes in a family or series or, if there are none, those with this fragment."""
    if sections := family(query):
        return sections
    fragment = names.plain(query).replace(" ", "")
    rows = [row for row in _rows() if fragment in row.name.upper()]
    rows = rows or [row for row in _rows() if fragment in row.metric_name.upper()]
    entries = [entry for entry in indian.listing().search("") if fragment in entry.name.upper().replace(" ", "")]
    return [row.section() for row in rows] + [indian.listing().section(entry) for entry in entries]


def all_sections() -> list[Section]:
    """Those of AISC."""
    return [row.section() for row in _rows()]


def component(section: Section) -> Section:
    """One of the two angles of a double angle."""
    if section.shape != "double angle":
        raise ValueError(f"{section.name} is not a double angle")
    return _angle("X".join(section.name[1:].removesuffix("LLBB").removesuffix("SLBB").split("X")[:3]))


@cache
def _angle(name: str) -> Section:
    return find(name)


@cache
def _table(shape: Shape) -> list[_Row]:
    path = Path(__file__).parent / "data" / f"aisc-{shape.lower().replace(' ', '-')}.csv"
    header, *lines = path.read_text(encoding="utf-8").splitlines()
    symbols = header.split(",")[3:]
    cells = (line.split(",", 2) for line in lines)
    return [_Row(name, metric_name, numbers, symbols, shape) for name, metric_name, numbers in cells]


def _rows(family: str = "") -> Iterator[_Row]:
    """Every row, or those of the tables that hold this family."""
    for shape, families in _FAMILIES.items():
        if not family or family in families:
            yield from _table(shape)


def _begins(typed: names.Name, label: str) -> bool:
    name = names.parse(label)
    return name is not None and typed.begins(name)


@lru_cache(maxsize=1024)
def _readings(text: str) -> tuple[list[_Row], list[_Row]]:
    """The rows that have this text as their US name, and those that have it as their metric name."""
    typed = names.parse(text)
    if not typed or not typed.sizes:
        return [], []
    # Parsing every label would be most of the cost, so their first characters sift them.
    start = f"{typed.family}{int(typed.sizes[0]) or ''}"
    rows = list(_rows(typed.family))

    def fitting(labels: Iterable[str]) -> list[_Row]:
        return [
            row
            for row, label in zip(rows, labels, strict=True)
            if label.upper().startswith(start) and (name := names.parse(label)) and typed.same(name)
        ]

    return fitting(row.name for row in rows), fitting(row.metric_name for row in rows)
