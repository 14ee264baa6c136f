"""A column's place in a frame: the restraint at its two joints, from which K follows."""

import math
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field, StrictBool, StrictInt, model_validator

from calcdoc.inputs.fields import ONE_OR_MORE, Measure, MemberLength, Typed, choice, squeezed
from calcdoc.inputs.sections.key import OneSection
from calcdoc.inputs.table import Fault, Table, incomplete, missing, not_both
from calcdoc.support.wording import described
from calcdoc.units.kinds import INERTIA, MM, NUMBER

_read_ratio = Measure(NUMBER, 0, 10_000)


class JointMember(Table):
    other_names = {"l": "length", "span": "length", "height": "length", "ix": "I", "number": "count"}  # noqa: RUF012

    section: OneSection | None = Field(None, description="Its shape.")
    I: Annotated[float, Typed(Measure(INERTIA, MM**4, 100))] | None = Field(
        None, description="Its moment of inertia in the plane of the frame, in place of a shape."
    )
    axis: Annotated[Literal["x", "y"], choice(["x", "y"])] | None = Field(
        None, description="The axis its shape bends about: by default x for a girder, and this column's for a column."
    )
    length: MemberLength = Field(description="Its length between joints.", examples=["30 ft"])
    count: StrictInt = Field(1, ge=1, le=8, description="Give how many are alike, from 1 to 8.")

    @classmethod
    def conflicts(cls, typed: Mapping[str, Any]) -> Iterator[Fault]:
        yield from not_both(typed, "section", "I", "a section has its own moment of inertia")
        yield from not_both(typed, "I", "axis", "I is already about the axis of bending")
        if typed.get("section") is None and typed.get("I") is None:
            yield ("section",), missing(', like section = "W18x50", or give I')


class OtherColumn(JointMember):
    example = '{ section = "W14x82", length = "14 ft" }'


class Girder(JointMember):
    example = '{ section = "W24x55", length = "35 ft", count = 2 }'

    far_end: Annotated[Literal["rigid", "pinned", "fixed"], choice(["rigid", "pinned", "fixed"])] = Field(
        "rigid", description="How its other end is held: rigid is a like joint of the frame."
    )


class Joint(Table):
    """The members rigidly joined to one end of the column, which is itself counted without being listed."""

    example = f"{{ girders = {Girder.example} }}"
    other_names = {"beams": "girders", "beam": "girders"}  # noqa: RUF012

    columns: Annotated[tuple[OtherColumn, ...], ONE_OR_MORE] = Field((), description="The other columns at the joint.")
    girders: Annotated[tuple[Girder, ...], ONE_OR_MORE] = Field((), description="The rigidly joined girders.")

    @classmethod
    def conflicts(cls, typed: Mapping[str, Any]) -> Iterator[Fault]:
        if not typed.get("girders"):
            yield (
                ("girders",),
                incomplete("missing; add them, or write inf for a joint that nothing holds against rotation"),
            )


def _read_end(joint: type[Joint], typed: object) -> float | str | Joint:
    if isinstance(typed, dict | Joint):
        return joint.model_validate(typed)
    if typed == math.inf or (isinstance(typed, str) and typed.strip().casefold() in ("inf", "infinity", "∞")):
        return math.inf
    if isinstance(typed, str) and not any(map(str.isdigit, typed)):
        if squeezed(typed) in ("pinned", "fixed"):
            return squeezed(typed)
        raise ValueError(f'cannot be {described(typed)}; give a number, inf, "pinned", "fixed" or a table of members')
    return _read_ratio(typed)


def _inlined(node: Any, definitions: Mapping[str, Any]) -> Any:
    """A schema without references, which would not resolve once it is set inside another."""
    if isinstance(node, list):
        return [_inlined(each, definitions) for each in node]
    if not isinstance(node, dict):
        return node
    if "$ref" in node:
        return _inlined(definitions[node["$ref"].rpartition("/")[2]], definitions)
    return {key: _inlined(each, definitions) for key, each in node.items() if key != "$defs"}


def end_key(joint: type[Joint]) -> Typed:
    """Read the restraint at one end: a ratio, a word, or the members in this kind of table."""

    def schema() -> dict[str, Any]:
        table = joint.model_json_schema()
        return {"anyOf": [{"type": "number"}, {"enum": ["pinned", "fixed", "inf"]}, _inlined(table, table["$defs"])]}

    return Typed(partial(_read_end, joint), schema)


End = Annotated[float | Literal["pinned", "fixed"] | Joint, end_key(Joint)]


def _turn(end: float | str | Joint) -> float | None:
    """G = 10 is the usual value for a pinned base."""
    if end in ("fixed", 0):
        return math.inf
    return 0.0 if end == "pinned" or (isinstance(end, float) and end >= 10) else None


class Frame(Table):
    example = "{ GA = 1.4, GB = 10, sway = true }"
    other_names = {"top": "GA", "bottom": "GB", "braced": "sway", "sidesway": "sway"}  # noqa: RUF012
    stand_ins: ClassVar[Mapping[str, str]] = {}  # a design code's keys that may be typed in place of GA and GB

    # The default serves only where a stand-in is typed.
    GA: End = Field(default_factory=float, description="The stiffness ratio at the top, or the other members there.")
    GB: End = Field(default_factory=float, description="The stiffness ratio at the bottom, or the other members there.")
    sway: StrictBool = Field(description="Write true if the frame can sway, or false if it is braced.")

    @classmethod
    def conflicts(cls, typed: Mapping[str, Any]) -> Iterator[Fault]:
        for end in ("GA", "GB"):
            stand_in = cls.stand_ins.get(end, "")
            yield from not_both(typed, end, stand_in, "each fixes the other")
            if end not in typed and stand_in not in typed:
                yield (end,), missing(f', like {end} = "pinned"')

    @property
    def turns(self) -> tuple[float | None, float | None]:
        """The restraint against rotation at the bottom and the top: none, infinite, or not known."""
        return _turn(self.GB), _turn(self.GA)

    @property
    def both_ends_rotate_freely(self) -> bool:
        return math.inf == self.GA == self.GB

    @model_validator(mode="after")
    def _stands(self) -> Self:
        if self.sway and self.both_ends_rotate_freely:
            raise ValueError(
                "is a mechanism, as the column can sway and neither end resists rotation; restrain an end, "
                "or write sway = false for a leaning column that the rest of the frame holds"
            )
        return self
