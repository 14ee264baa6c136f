"""Each program's headings and sign rule."""

import re
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from calcdoc.inputs.fields import squeezed
from calcdoc.project.tabular import Heading
from calcdoc.units.kinds import FORCE, MOMENT

# In the order of a station's numbers, after its place.
FORCES = {"P": FORCE, "Mx": MOMENT, "My": MOMENT, "Vy": FORCE, "Vx": FORCE, "T": MOMENT}
MOST_MISSING = 3  # headings; with more, it is another table
_STAAD_FORCES = {"mton": "tonf", "kg": "kgf", "kgs": "kgf", "kns": "kN", "newt": "N", "dns": "daN", "mns": "MN"}


class Program(NamedTuple):
    table: str
    headings: Mapping[str, str]  # the spellings of each, the usual one first
    optional: Sequence[str]
    # They make compression positive, and each shear the slope of its moment diagram.
    signs: Sequence[int]
    rule: str

    def columns(self, headings: Sequence[Heading]) -> dict[str, list[Heading]]:
        named = [(name, each) for each in headings if (name := _plain_name(each.name, each.unit)) in _NAMES]
        found = {
            role: [_with_staad_unit(each) for name, each in named if name in _spelled(spellings)]
            for role, spellings in self.headings.items()
        }
        return {role: each for role, each in found.items() if each}

    def reads(self, heading: Heading) -> bool:
        return bool(self.columns([heading]))

    def missing(self, headings: Sequence[Heading]) -> list[str]:
        found = self.columns(headings).keys()
        optional = {*self.optional, "member"} if "unique" in found and "beam" not in found else {*self.optional}
        return [names.split("|")[0] for role, names in self.headings.items() if role not in found | optional]

    def is_damaged(self, headings: Sequence[Heading]) -> bool:
        """Whether this is the program's force table with a few numeric columns missing, and not its table of links."""
        numbers = (*FORCES, "station") if "member" in self.columns(headings) else FORCES
        names = {spellings.split("|")[0] for role, spellings in self.headings.items() if role in numbers}
        return 0 < len(missing := self.missing(headings)) <= MOST_MISSING and names.issuperset(missing)


def is_of_design(headings: Sequence[Heading]) -> bool:
    """Whether this is ETABS's table of design forces, which holds combinations alone."""
    return any(squeezed(each.name) == "combo" for each in headings)


@cache
def _spelled(spellings: str) -> frozenset[str]:
    return frozenset(map(squeezed, spellings.split("|")))


@lru_cache(maxsize=16384)  # every cell near the top of every sheet is tried
def _plain_name(name: str, unit: str) -> str:
    return squeezed(_with_staad_unit(Heading(0, name, name, unit)).name)


def _with_staad_unit(heading: Heading) -> Heading:
    """Split off a unit that STAAD wrote without brackets, and spell STAAD's own units as calcdoc does."""
    if not heading.unit and (split := re.fullmatch(r"([FM][xyz]) (.+)", heading.name, re.IGNORECASE)):
        heading = heading._replace(name=split[1], unit=split[2])
    if not (
        own := re.fullmatch(rf"({'|'.join(_STAAD_FORCES)})(?:[-. ]?(mete|mms|[cm]?m|in|ft))?", heading.unit.lower())
    ):
        return heading
    length = {"mete": "m", "mms": "mm"}.get(own[2], own[2])
    return heading._replace(unit="-".join(filter(None, (_STAAD_FORCES[own[1]], length))))


_CSI = {
    "case": "Output Case|Load Case/Combo|Combo",
    "type": "Case Type",
    "step": "Step Type",
    "number": "Step Number|Step Num",
    "station": "Station",
    **{"P": "P", "Vy": "V2", "Vx": "V3", "T": "T", "My": "M2", "Mx": "M3"},
}
_CSI_OPTIONAL = ("type", "step", "number", "story", "unique", "beam")
_CSI_SIGNS = (-1, 1, 1, -1, -1, 1)
_CSI_RULE = "P is negative in compression, so its sign is reversed. M3 is $M_x$, M2 is $M_y$, V2 is $V_y$, V3 is $V_x$."

PROGRAMS = {
    "ETABS": Program(
        "Element Forces - Columns",
        {"story": "Story|Storey", "member": "Column|Brace|Frame|Label", "unique": "Unique Name", "beam": "Beam"} | _CSI,
        _CSI_OPTIONAL,
        _CSI_SIGNS,
        _CSI_RULE,
    ),
    "SAP2000": Program("Element Forces - Frames", {"member": "Frame"} | _CSI, _CSI_OPTIONAL, _CSI_SIGNS, _CSI_RULE),
    "STAAD": Program(
        "Beam End Forces",
        {
            **{"member": "Beam|Member", "case": "L/C", "node": "Node"},
            **{"P": "Fx|Axial Force", "Vy": "Fy|Shear-Y", "Vx": "Fz|Shear-Z"},
            **{"T": "Mx|Torsion", "My": "My|Moment-Y", "Mx": "Mz|Moment-Z"},
        },
        (),
        (1, 1, 1, -1, 1, 1),
        "Fx is positive in compression at the start node; at the end node every force and moment is reversed. "
        "Mz is $M_x$, My is $M_y$, Fy is $V_y$, Fz is $V_x$.",
    ),
}
_NAMES = {name for program in PROGRAMS.values() for each in program.headings.values() for name in _spelled(each)}
