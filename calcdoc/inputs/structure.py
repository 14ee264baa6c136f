"""What holds a member in one plane of bending. It is found here once, and no design code works it out again."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise, product
from math import inf, isclose
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import Field

from calcdoc.inputs.fields import Measure, Typed, choice
from calcdoc.inputs.loads.actions import Height
from calcdoc.inputs.restraint import EndCondition
from calcdoc.inputs.table import Fault, Table
from calcdoc.support.wording import described
from calcdoc.units.kinds import DEGREE, MM, MOMENT

Sway = Literal["held", "alone", "story", "unknown"]  # what resists the sway of the top, if it is not held
Turn = float | None  # the stiffness against rotation: 0 for a pin, infinite for a fixed end, None if it is unknown
MAX_SUPPORTS = 20


def _read_stiffness(typed: object) -> float:
    found = isinstance(typed, str) and re.fullmatch(r"(.+?)\s*(?:/|\bper\b)\s*(rad|radian|deg|degree)", typed.strip())
    if not found:
        raise ValueError(f'cannot be {described(typed)}; give a moment for each radian, like "20000 kip-ft/rad"')
    return Measure(MOMENT, 1, 1e15)(found[1]) / (DEGREE if found[2].startswith("deg") else 1)


class Support(Table):
    """A point at which the member is held. A height alone stands for a pin."""

    example = '{ at = "14 ft" }, or { at = "0 ft", type = "fixed" }'
    other_names = {"height": "at", "z": "at", "kind": "type", "k": "stiffness", "spring": "stiffness"}  # noqa: RUF012

    at: Height = Field(description="Its height above the base.", examples=["14 ft"])
    type: Annotated[
        Literal["pinned", "fixed", "guided"],
        choice(["pinned", "fixed", "guided"], {"pin": "pinned", "roller": "pinned", "hinged": "pinned"}),
    ] = Field("pinned", description="A pin holds it in place. A guide lets it slide, and stops it from turning.")
    stiffness: Annotated[float, Typed(_read_stiffness)] | None = Field(
        None, description="The stiffness of a spring against rotation.", examples=["20000 kip-ft/rad"]
    )

    @classmethod
    def expand(cls, typed: object) -> object:
        return {"at": typed} if type(typed) in (str, int, float) else typed

    @classmethod
    def conflicts(cls, typed: Mapping[str, Any]) -> Iterator[Fault]:
        if "stiffness" in typed and str(typed.get("type")).strip().lower() == "fixed":
            yield ("stiffness",), 'is that of a spring, and a "fixed" support does not turn; remove one of the two'


class Hold(NamedTuple):
    height: float
    is_held: bool  # against moving sideways
    turn: Turn

    @property
    def kind(self) -> str:
        """Its name in words. An end whose restraint is not known is "unknown"."""
        if self.turn is None:
            return "unknown"
        if not self.is_held:
            return "guided" if self.turn else "free"
        return "fixed" if self.turn == inf else "spring" if self.turn else "pinned"


class Plane(NamedTuple):
    """The supports for bending about one axis, from the base up. The first is at the base and the last at the top."""

    holds: tuple[Hold, ...]
    sway: Sway
    source: str  # the key that gave it; empty where nothing did, and the member is taken as pinned and held
    ways: tuple[EndCondition, ...]  # the ends on which one span may carry its loads; none if it is left to the solver
    K_allows_sway: bool = False
    may_be_free: bool = False  # whether the top may be neither held in place nor kept from turning

    @property
    def is_solved(self) -> bool:
        return not self.ways

    @property
    def sways(self) -> bool:
        return self.sway != "held"

    @property
    def has_free_top(self) -> bool:
        return not self.holds[-1].is_held and self.holds[-1].turn == 0

    @property
    def is_post(self) -> bool:
        """Whether it sways with no beams to share its shear."""
        return self.sway == "alone" or self.has_free_top

    @property
    def fixes_base(self) -> bool:
        """Whether the base is known to resist rotation."""
        return bool(self.holds[0].turn)

    @property
    def named(self) -> EndCondition | None:
        """Its end conditions, if it is one span whose ends are known and have a name."""
        name = "-".join(hold.kind for hold in self.holds)
        is_exact = all(hold.turn in (0, inf) for hold in self.holds)
        return EndCondition(name) if is_exact and name in tuple(EndCondition) else None

    @property
    def levels(self) -> list[float]:
        """The heights at which it is held in place."""
        return [hold.height for hold in self.holds if hold.is_held]

    @property
    def spans(self) -> list[tuple[float, float]]:
        """The bottom and top of each length between those heights, and of any overhang."""
        return list(pairwise(sorted({*self.levels, self.holds[-1].height})))


def holds_of(ends: EndCondition, length: float) -> tuple[Hold, Hold]:
    return Hold(0.0, True, inf if ends.fixes_base else 0.0), Hold(
        length, not ends.sways, inf if ends.fixes_top else 0.0
    )


@lru_cache(maxsize=64)
def held_ends(base: Turn, top: Turn) -> tuple[EndCondition, ...]:
    """Return the ends that a member which cannot sway may have. One that is not known may be pinned or fixed."""
    names = (("pinned", "fixed") if turn is None else ("fixed" if turn else "pinned",) for turn in (base, top))
    return tuple(EndCondition("-".join(pair)) for pair in product(*names))


def on_supports(supports: Sequence[Support], length: float, source: str) -> Plane:
    """A support within a millimeter of an end is at that end, which allows for a height typed in other units."""
    holds = []
    for support in sorted(supports, key=lambda support: support.at):
        height = next((end for end in (0.0, length) if isclose(support.at, end, abs_tol=MM)), support.at)
        turn = support.stiffness or (0.0 if support.type == "pinned" else inf)
        holds.append(Hold(height, support.type != "guided", turn))
    if holds[-1].height < length:
        holds.append(Hold(length, False, 0.0))
    top = holds[-1]
    return Plane(tuple(holds), "held" if top.is_held else "alone", source, (), may_be_free=top.kind == "free")
