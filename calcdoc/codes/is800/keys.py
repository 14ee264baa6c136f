"""The keys that IS 800 adds to those of every design code."""

import math
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, ClassVar, Literal

from pydantic import ConfigDict, Field, StrictBool

from calcdoc.codes.is800.base_keys import BasePlate
from calcdoc.codes.is800.bolt_grades import BoltGrade
from calcdoc.inputs import bending, built_up, frame
from calcdoc.inputs.basis import BasisWithReduction
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.fields import Measure, Typed, bounded, choice, squeezed
from calcdoc.inputs.restraint import EndCondition, restraint_key
from calcdoc.inputs.table import Fault, Table, incomplete, same_as
from calcdoc.units.kinds import FORCE, NUMBER

Basis = BasisWithReduction
BucklingClass = Annotated[Literal["a", "b", "c", "d"], choice("abcd")]
Forming = Annotated[
    Literal["hot rolled", "cold formed"],
    choice(["hot rolled", "cold formed"], {"hot": "hot rolled", "hot finished": "hot rolled", "cold": "cold formed"}),
]
_FIXITIES = {"fixed": 1.0, "hinged": 0.0, "pinned": 0.0}


def _read_bolts(typed: object) -> int | str:
    if type(typed) is int and 1 <= typed <= 100:
        return typed
    if isinstance(typed, str) and squeezed(typed) in ("welded", "weld"):
        return "welded"
    raise ValueError('should be the number of bolts at each end, without quotes, or "welded"')


def _read_fixity(typed: object) -> float:
    if isinstance(typed, str) and not any(map(str.isdigit, typed)):
        if squeezed(typed) in _FIXITIES:
            return _FIXITIES[squeezed(typed)]
        raise ValueError('should be "fixed", "hinged", or a number from 0 (hinged) to 1 (fixed)')
    return Measure(NUMBER, 0, 1)(typed)


Bolts = Annotated[
    int | Literal["welded"], Typed(_read_bolts, {"anyOf": [{"type": "integer", "minimum": 1}, {"const": "welded"}]})
]
Fixity = Annotated[
    float,
    Typed(_read_fixity, {"anyOf": [{"type": "number", "minimum": 0, "maximum": 1}, {"enum": ["fixed", "hinged"]}]}),
]


Share = Annotated[float, bounded(0, 1)]


def _read_gradient(typed: object) -> float:
    if isinstance(typed, dict):
        raise ValueError("cannot be a table under IS 800; give Cb as a number, the c1 of Annex E")
    return bending.read_gradient_factor(typed)


GradientFactor = Annotated[float, Typed(_read_gradient, {"type": "number"})]


class OneLeg(Table):
    """An angle that is loaded through the same leg at both ends."""

    example = '{ bolts = 2, gusset = "fixed" }'
    other_names = {"gauge": "gage", "connected": "leg"}  # noqa: RUF012

    bolts: Bolts = Field(description='IS 800: the number of bolts at each end, or "welded".', examples=["welded"])
    gusset: Fixity | None = Field(
        None, description="IS 800: fixed, hinged, or a fixity from 0 to 1; by default the worse of fixed and hinged."
    )
    length: built_up.Size | None = Field(
        None, description="IS 800: the length of an end connection, between its outermost bolts or along its weld."
    )
    gage: built_up.Size | None = Field(None, description="IS 800: from the heel to the nearest line of bolts.")
    leg: bending.Leg | None = Field(
        None, description="The connected leg; needed where the legs differ.", examples=["long"]
    )

    @classmethod
    def conflicts(cls, typed: Mapping[str, Any]) -> Iterator[Fault]:
        is_welded = isinstance(typed.get("bolts"), str)
        if "length" not in typed:
            for key in sorted(typed.keys() & {"gage", "leg"}):
                yield (
                    (key,),
                    'serves only rupture with the length of the connection; add length = "150 mm", or remove it',
                )
        elif typed.get("bolts") == 1:
            yield ("length",), "a connection of one bolt has no length; remove it"
        elif is_welded and "gage" in typed:
            yield ("gage",), "is for bolts, and the connection is welded; remove it"
        elif not is_welded and "gage" not in typed:
            yield (
                ("gage",),
                incomplete('missing, and length needs it where there are bolts; add it, like gage = "40 mm"'),
            )


class NetSection(bending.NetSection):
    U: Annotated[float, bounded(0.05, 1)] | None = Field(  # type: ignore[assignment]
        None, description=bending.NetSection.model_fields["U"].description
    )


_ROLES = choice(
    ["column", "ordinary brace", "gravity"], {"brace": "ordinary brace", "gravity only": "gravity", "none": "gravity"}
)
AxialForce = Annotated[float, Typed(Measure(FORCE, 0, 1e12))]


class Earthquake(Table):
    """A member's part in a frame that resists earthquake. A bare word stands for the role."""

    model_config = ConfigDict(json_schema_extra={"type": ["object", "string"]})
    example = '{ role = "column", compression = "1100 kN" }'

    role: Annotated[Literal["column", "ordinary brace", "gravity"], _ROLES] = Field(
        "column", description="IS 800: column, ordinary brace, or gravity for a member that does not resist it."
    )
    compression: AxialForce | None = Field(
        None, description="IS 800: the most that can reach a column (12.5.1.2); with factored loads, that of 12.2.3."
    )
    tension: AxialForce | None = Field(None, description="IS 800: the same in tension, as a positive force.")

    @classmethod
    def expand(cls, typed: object) -> object:
        return {"role": typed} if isinstance(typed, str) else typed

    @classmethod
    def conflicts(cls, typed: Mapping[str, Any]) -> Iterator[Fault]:
        if squeezed(str(typed.get("role", "column"))) != "column":
            for key in sorted(typed.keys() & {"compression", "tension"}):
                yield (key,), 'is a force on a column that resists earthquake; remove it, or write role = "column"'


_STAND_INS = {"GA": "beta1", "GB": "beta2"}


class Frame(frame.Frame):
    model_config = ConfigDict(
        json_schema_extra={"allOf": [{"oneOf": [{"required": [key]} for key in keys]} for keys in _STAND_INS.items()]}
    )
    stand_ins = _STAND_INS

    beta1: Share | None = Field(None, description="IS 800: the columns' share of the top joint's stiffness, for GA.")
    beta2: Share | None = Field(None, description="IS 800: the columns' share of the bottom joint's stiffness, for GB.")

    @property
    def turns(self) -> tuple[float | None, float | None]:
        base, top = (
            turn if share is None else {0.0: math.inf, 1.0: 0.0}.get(share)
            for turn, share in zip(super().turns, (self.beta2, self.beta1), strict=True)
        )
        return base, top

    @property
    def both_ends_rotate_freely(self) -> bool:
        return (math.inf == self.GA or self.beta1 == 1) and (math.inf == self.GB or self.beta2 == 1)


Restraint = Annotated[float | EndCondition | Frame, restraint_key(Frame)]


class Connectors(built_up.Connectors):
    bolt: built_up.Size | None = Field(None, description="IS 800: the diameter of the bolts, like 16 mm.")


class Webbing(built_up.Webbing):
    bolt_keys: ClassVar[tuple[str, ...]] = ("bolt", "edge", "bolt_count", "bolt_grade")
    weld_keys: ClassVar[tuple[str, ...]] = ("weld", "lap", "site_weld")

    bolt: built_up.Size | None = same_as(built_up.Fasteners, "bolt")
    bolt_count: built_up.Count | None = same_as(built_up.Fasteners, "bolt_count")
    bolt_grade: BoltGrade | None = Field(None, description="IS 800: the property class of the bolts; by default 4.6.")
    edge: built_up.Size | None = same_as(built_up.Fasteners, "edge")
    weld: built_up.Thickness | None = same_as(built_up.Fasteners, "weld")
    lap: built_up.Size | None = Field(None, description="How far a bar or batten laps onto a component.")
    site_weld: StrictBool = Field(False, description="IS 800: whether the welds are made on site.")
    stay_length: built_up.Size | None = Field(
        None, description="IS 800: the depth of the plates where the member is stayed; by default the inner plates'."
    )

    @classmethod
    def conflicts(cls, typed: Mapping[str, Any]) -> Iterator[Fault]:
        yield from super().conflicts(typed)
        for needed, example, keys in (("bolt", "16 mm", cls.bolt_keys[2:4]), ("weld", "5 mm", cls.weld_keys[1:])):
            if needed not in typed and (found := [key for key in keys if key in typed]):
                yield (needed,), incomplete(f'missing, and {found[0]} needs it; add it, like {needed} = "{example}"')


class Lacing(built_up.Lacing, Webbing):
    bolt_keys = (*Webbing.bolt_keys, "hole", "tie_bolt_count")

    tie_bolt_count: built_up.Count | None = Field(
        None, ge=2, description="IS 800: the bolts at each end of a tie plate, 2 or more; chosen if left out."
    )

    @property
    def gives_fasteners(self) -> bool:
        """The diameter alone does not ask for the bolts' strength, as the bars' width and holes need it too."""
        return bool(self.weld or self.bolt_grade or self.bolt_count or self.tie_bolt_count)


class Battens(built_up.Battens, Webbing):
    other_names = {**built_up.Battens.other_names, "gauge": "gage", "end_depth": "end_length"}  # noqa: RUF012

    end_length: built_up.Size | None = Field(
        None, description="IS 800: of the end battens; by default that of the others."
    )
    gage: built_up.Size | None = Field(None, description="IS 800: between the centroids of a batten's two connections.")

    @classmethod
    def conflicts(cls, typed: Mapping[str, Any]) -> Iterator[Fault]:
        yield from super().conflicts(typed)
        if typed.get("bolt_count") == 1:
            yield ("bolt_count",), "one bolt cannot carry a batten's moment; give 2 or more"

    @property
    def gives_fasteners(self) -> bool:
        return bool(self.weld or self.bolt)


class Column(DesignColumn):
    K: Restraint | None = same_as(DesignColumn, "K")
    Kx: Restraint | None = same_as(DesignColumn, "Kx")
    Ky: Restraint | None = same_as(DesignColumn, "Ky")
    connectors: Connectors | None = same_as(DesignColumn, "connectors")
    lacing: Lacing | None = same_as(DesignColumn, "lacing")
    battens: Battens | None = same_as(DesignColumn, "battens")
    base_plate: BasePlate | None = same_as(DesignColumn, "base_plate")
    net_section: NetSection | None = same_as(DesignColumn, "net_section")
    one_leg: OneLeg | None = Field(None, description="How a single angle is loaded through one leg.")
    concentric: StrictBool = Field(False, description="IS 800: whether a single angle is loaded at its centroid.")
    buckling_class: BucklingClass | None = Field(None, description="IS 800: overrides Table 10, about both axes.")
    forming: Forming | None = Field(None, description="IS 800: how a tube was made; by default cold formed.")
    in_earthquake: Earthquake | None = Field(
        None, description="IS 800: its part in resisting earthquake; with earthquake load, by default a column's."
    )
    Cb: GradientFactor | None = Field(None, description="Moment gradient factor; by default from the end moments.")
