"""The loads on a member, as they are typed."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, ConfigDict, Field, StrictBool

from calcdoc.inputs.fields import Force, Measure, Typed, bounded, choice
from calcdoc.inputs.loads.combinations import Forces
from calcdoc.inputs.loads.names import checked_of
from calcdoc.inputs.table import Fault, Place, Table, incomplete
from calcdoc.inputs.text import Text
from calcdoc.inputs.vocabulary import in_use
from calcdoc.support.wording import described
from calcdoc.units.kinds import FLOOR_AREA, FORCE, LENGTH, MM, MOMENT, PRESSURE, SPAN, SPAN_LOAD

MAX_CASES = 40
MAX_LOADS = 40  # in one case
MAX_COMBINATIONS = 2000
_read_force = Measure(FORCE, -1e12, 1e12)
_read_moment = Measure(MOMENT, -1e12, 1e12)
_read_line_load = Measure(SPAN_LOAD, -1e9, 1e9)


class OneValue(tuple[float, float]):
    """A moment that was given as one value. It is the greatest in the member, and is taken at both ends."""

    __slots__ = ()


def _as_pair(typed: object) -> object:
    """Return a table of the bottom and the top as the list that it stands for."""
    if isinstance(typed, dict) and typed.keys() == {"bottom", "top"}:
        return [typed["bottom"], typed["top"]]
    return typed


def _read_end_moments(typed: object) -> tuple[float, float]:
    typed = _as_pair(typed)
    ends = typed if isinstance(typed, list) else [typed, typed]
    if len(ends) != 2 or isinstance(typed, dict):
        raise ValueError('should be one moment, or those at the bottom and the top, like ["20 kip-ft", "-10 kip-ft"]')
    bottom, top = (0.0 if type(end) is int and end == 0 else _read_moment(end) for end in ends)
    return (bottom, top) if isinstance(typed, list) else OneValue((bottom, top))


Pressure = Annotated[float, Typed(Measure(PRESSURE, -1e6, 1e6))]
TributaryArea = Annotated[float, Typed(Measure(FLOOR_AREA, 1e-3, 1e6))]


class WallPressure(Table):
    """A uniform line load, as the pressure on a wall times the width that the member carries."""

    example = '{ pressure = "25 psf", width = "20 ft" }'
    other_names = {"tributary_width": "width", "spacing": "width"}  # noqa: RUF012

    pressure: Pressure = Field(description="On the face of the wall; suction is negative.", examples=["25 psf"])
    width: Annotated[float, Typed(Measure(SPAN, 0.01, 100))] = Field(
        description="The width of wall that the member carries.", examples=["20 ft"]
    )


class FromWall(tuple[float, float]):
    """A line load that was given as the pressure on a wall."""

    wall: WallPressure


class AreaPressure(Table):
    """A point load, as a pressure times the area on which it acts."""

    example = '{ pressure = "30 psf", area = "60 ft2" }'

    pressure: Pressure = Field(description="On the face of a sign or a panel.", examples=["30 psf"])
    area: TributaryArea = Field(description="The area of that face.", examples=["60 ft2"])


class FromArea(float):
    """A point load that was given as a pressure on an area."""

    face: AreaPressure


def _read_point_load(typed: object) -> float:
    if not isinstance(typed, dict):
        return _read_force(typed)
    face = AreaPressure.model_validate(typed)
    load = FromArea(face.pressure * face.area)
    load.face = face
    return load


@cache
def _point_load_schema() -> dict[str, Any]:
    return {"anyOf": [Typed(_read_force).json_schema(), AreaPressure.model_json_schema()]}


def _read_line_loads(typed: object) -> tuple[float, float]:
    if isinstance(typed, dict) and not typed.keys() & {"bottom", "top"}:
        wall = WallPressure.model_validate(typed)
        load = FromWall((wall.pressure * wall.width,) * 2)
        load.wall = wall
        return load
    typed = _as_pair(typed)
    ends = typed if isinstance(typed, list) else [typed, typed]
    if len(ends) != 2 or isinstance(typed, dict):
        raise ValueError('should be one line load, or those at the bottom and the top, like ["0.6 klf", "0 klf"]')
    bottom, top = (0.0 if type(end) is int and end == 0 else _read_line_load(end) for end in ends)
    return bottom, top


def _read_height(typed: object) -> float:
    if type(typed) is int and typed == 0:
        return 0.0
    if (height := Measure(SPAN, -1000, 1000)(typed)) < 0:
        raise ValueError(f"{described(typed)} is below the base, so it is outside the member; measure up from the base")
    return height


def _by_end_schema(read: Measure, title: str, word: str) -> dict[str, Any]:
    one = {"anyOf": [Typed(read).json_schema(), {"const": 0}]}
    table = {
        "title": title,
        "type": "object",
        "properties": {end: one | {"description": f"The {word} at the {end}."} for end in ("bottom", "top")},
        "required": ["bottom", "top"],
        "additionalProperties": False,
    }
    return {"anyOf": [one, {"type": "array", "items": one, "minItems": 2, "maxItems": 2}, table]}


@cache
def _line_loads_schema() -> dict[str, Any]:
    forms = _by_end_schema(_read_line_load, "LineLoads", "line load")["anyOf"]
    return {"anyOf": [*forms, WallPressure.model_json_schema()]}


EndMoments = Annotated[
    tuple[float, float], Typed(_read_end_moments, _by_end_schema(_read_moment, "EndMoments", "moment"))
]
LineLoads = Annotated[tuple[float, float], Typed(_read_line_loads, _line_loads_schema)]
PointLoad = Annotated[float, Typed(_read_point_load, _point_load_schema)]
Height = Annotated[float, Typed(_read_height, {"anyOf": [Typed(Measure(SPAN, 0, 1000)).json_schema(), {"const": 0}]})]
Eccentricity = Annotated[float, Typed(Measure(LENGTH, -20, 20))]
Use = Annotated[
    Literal["assembly", "garage", "storage"],
    choice(["assembly", "garage", "storage"], {"parking": "garage", "warehouse": "storage"}),
]
Slope = Annotated[float, bounded(0, 120)]


class EndActions(Table):
    """Forces at a member's ends."""

    example = '{ P = "250 kip", Mx = "20 kip-ft" }'
    other_names = {"pu": "P", "pa": "P", "pr": "P", "n": "P", "axial": "P", "m": "Mx", "mz": "Mx", "v": "Vy"}  # noqa: RUF012

    P: Force = Field(0.0, description="Axial force; compression is positive.")
    Mx: EndMoments = Field((0.0, 0.0), description="Major-axis moment: at both ends, or [bottom, top].")
    My: EndMoments = Field((0.0, 0.0), description="Minor-axis moment: at both ends, or [bottom, top].")
    Vx: Force = Field(0.0, description="Shear along the x axis, which goes with My.")
    Vy: Force = Field(0.0, description="Shear along the y axis, which goes with Mx.")

    @property
    def bends(self) -> bool:
        return any((*self.Mx, *self.My, self.Vx, self.Vy))

    def forces(self, P: float) -> Forces:
        """Return the forces, with this axial force."""
        return Forces(P, *self.Mx, *self.My, self.Vx, self.Vy)

    def scaled(self, factor: float) -> Self:
        update: dict[str, object] = {name: factor * getattr(self, name) for name in ("P", "Vx", "Vy")}
        for name, M in (("Mx", self.Mx), ("My", self.My)):
            ends = (factor * M[0], factor * M[1])
            update[name] = OneValue(ends) if isinstance(M, OneValue) else ends
        return self.model_copy(update=update)


class Actions(EndActions):
    """One load of a case, or the forces of one factored combination. A bare force stands for P."""

    model_config = ConfigDict(json_schema_extra={"type": ["object", "string"]})

    name: Text = Field("", description="The name of a factored combination.")
    of: Annotated[Text, AfterValidator(checked_of)] = Field(
        "", description='What a factored combination is made of, like "0.9D + E".'
    )
    pressure: Pressure | None = Field(None, description="A load case's uniform load, which adds to P over the area.")
    area: TributaryArea | None = Field(None, description="The pressure's area; by default the tributary_area.")
    reversible: StrictBool = Field(True, description="Whether a wind or seismic case also acts the other way.")
    use: Use | None = Field(None, description="A floor's use, where that limits the reduction of its live load.")
    reducible: StrictBool = Field(True, description="False keeps a live load whole, as for partitions or equipment.")
    slope: Slope | None = Field(None, description="ASCE 7: a roof's rise in 12, for the reduction of its live load.")

    wx: LineLoads = Field((0.0, 0.0), description="Line load along x, which goes with My: uniform, or [bottom, top].")
    wy: LineLoads = Field((0.0, 0.0), description="Line load along y, which goes with Mx: uniform, or [bottom, top].")
    from_: Height | None = Field(None, alias="from", description="Where wx and wy start; by default at the base.")
    to: Height | None = Field(None, description="Where wx and wy end; by default at the top.")
    Hx: PointLoad = Field(0.0, description="Point load along x, which goes with My.")
    Hy: PointLoad = Field(0.0, description="Point load along y, which goes with Mx.")
    at: Height | None = Field(None, description="The height of P, Hx and Hy above the base; by default the top.")
    ex: Eccentricity = Field(0.0, description="Eccentricity of P along x, which goes with My.")
    ey: Eccentricity = Field(0.0, description="Eccentricity of P along y, which goes with Mx.")
    T: Annotated[float, Typed(_read_moment)] = Field(0.0, description="Torsion.")

    @property
    def needs_statics(self) -> bool:
        """Whether it is more than forces at the ends."""
        return any((*self.wx, *self.wy, self.Hx, self.Hy, self.ex, self.ey, self.T)) or self.at is not None

    def is_below_top(self, length: float) -> bool:
        """A height within a millimeter of the top is the top, which allows for one typed in other units."""
        return self.at is not None and self.at < (length - MM) * (1 - 1e-9)

    def pushes(self, axis: str) -> bool:
        """Whether it has a line load or a point load that bends the member about this axis."""
        return any((*self.wy, self.Hy) if axis == "x" else (*self.wx, self.Hx))

    def bends_along(self, axis: str) -> bool:
        """Whether it bends the member about this axis otherwise than by end moments."""
        w, H, e = (self.wy, self.Hy, self.ey) if axis == "x" else (self.wx, self.Hx, self.ex)
        return any(w) or bool((H or e) and self.at != 0)

    def moments(self, axis: str) -> list[tuple[float, float]]:
        """Return each pair of end moments about this axis that it holds."""
        return [self.Mx if axis == "x" else self.My]

    @property
    def is_from_sway(self) -> bool:
        """Whether some of it is typed as coming from the frame's sway."""
        return False

    def scaled(self, factor: float) -> Self:
        update: dict[str, object] = {name: factor * getattr(self, name) for name in ("Hx", "Hy", "T")}
        update |= {name: (factor * w[0], factor * w[1]) for name, w in (("wx", self.wx), ("wy", self.wy))}
        update["pressure"] = self.pressure and factor * self.pressure
        return super().scaled(factor).model_copy(update=update)

    def axial_force(self, tributary_area: float | None) -> float:
        """Return the whole axial force, with that of the pressure."""
        return self.P + (self.pressure or 0) * (self.area or tributary_area or 0)

    def direct_forces(self) -> list[tuple[float, bool | None]]:
        """Return the axial forces apart from the pressure's, each with whether it is typed as coming from sway."""
        return [(self.P, None)]

    @classmethod
    def expand(cls, typed: object) -> object:
        return {"P": typed} if isinstance(typed, str | int | float) else typed

    @classmethod
    def gives_force(cls, typed: Mapping[str, Any]) -> bool:
        return bool(
            typed.keys() - {"name", "of", "reversible", "at", "from", "to", "ex", "ey", "use", "reducible", "slope"}
        )

    @classmethod
    def conflicts(cls, typed: Mapping[str, Any]) -> Iterator[Fault]:
        if not cls.gives_force(typed):
            yield (), incomplete(f"gives no force; write it like {cls.example}, or remove it")
        if "area" in typed and "pressure" not in typed:
            yield ("area",), incomplete('has no pressure to go with it; add one, like pressure = "80 psf"')
        axial = typed.keys() & {"P", "pressure"}
        for key in sorted(typed.keys() & {"ex", "ey"}) if not axial else ():
            yield (
                (key,),
                incomplete('is the eccentricity of an axial load, and there is none; add P, like P = "20 kip"'),
            )
        if "at" in typed and not (axial or typed.keys() & {"Hx", "Hy"}):
            yield ("at",), incomplete("is the height of P, Hx or Hy, and none is given; add one, or remove at")
        for key in sorted(typed.keys() & {"from", "to"}) if not typed.keys() & {"wx", "wy"} else ():
            yield (
                (key,),
                incomplete(f"is an end of the line load wx or wy, and none is given; add one, or remove {key}"),
            )


# The published schema puts the design codes' own pattern in place of this one.
ANY_CASE = "^CASE$"
Case = Annotated[str, Typed(lambda typed: in_use().load_cases.read(typed), {"type": "string", "pattern": ANY_CASE})]


def _reverses(typed: object) -> bool:
    return not (isinstance(typed, dict) and typed.get("reversible") is False)


def _typed_tables(cases: Mapping[str, object]) -> Iterator[tuple[Place, dict[str, Any]]]:
    for case, typed in cases.items():
        if isinstance(typed, dict):
            yield ("loads", case), typed
        elif isinstance(typed, list):
            yield from ((("loads", case, index), each) for index, each in enumerate(typed) if isinstance(each, dict))


def case_conflicts(cases: Mapping[str, object]) -> Iterator[Fault]:
    """Faults among the load cases of a column or a level, as typed."""
    kinds = in_use().load_cases
    if len(cases) > MAX_CASES:
        yield ("loads",), f"has more than the limit of {MAX_CASES} cases; combine them and give them as factored"
    for place, actions in _typed_tables({case: typed for case, typed in cases.items() if kinds.is_case(case)}):
        kind = kinds.kind_of(str(place[1]))
        for key in (
            sorted(actions.keys() & {"use", "reducible"}) if kind not in (kinds.floor_live, kinds.roof_live) else ()
        ):
            yield (*place, key), "is for the reduction of a live load; remove it"
        if "slope" in actions and (kind != kinds.roof_live or "pressure" not in actions):
            yield (*place, "slope"), "is for the reduction of a roof live load that is given as a pressure; remove it"
        if "name" in actions:
            yield (*place, "name"), "only factored loads take a name; remove it"
        if "of" in actions:
            yield (*place, "of"), "is only for loads that are already combined; remove it"
        if "reversible" in actions and not kinds.is_lateral(str(place[1])):
            yield (*place, "reversible"), "only wind and seismic cases reverse; remove it"
    for case, typed in cases.items():
        if isinstance(typed, list) and not 0 < len(typed) <= MAX_LOADS:
            yield ("loads", case), f"should list 1 to {MAX_LOADS} loads; add some together, or remove the case"
        elif isinstance(typed, list) and len(set(map(_reverses, typed))) > 1:
            yield ("loads", case), "has loads that reverse and loads that do not; give each reversible = false, or none"


def load_conflicts(column: Mapping[str, Any]) -> Iterator[Fault]:
    """Faults among a column's loads, as typed."""
    loads, factored, kinds = column.get("loads"), column.get("factored"), in_use().load_cases
    cases = loads if isinstance(loads, dict) else {}
    yield from case_conflicts(cases)
    if "tributary_area" in column and not any("pressure" in actions for _, actions in _typed_tables(cases)):
        yield (
            ("tributary_area",),
            incomplete(
                f'no load acts on it; give one like {kinds.permanent} = {{ pressure = "80 psf" }}, or remove it'
            ),
        )
    names = set()
    for index, load in enumerate(factored if isinstance(factored, list) else [factored]):
        if not isinstance(load, dict):
            continue
        for key in sorted(load.keys() & {"pressure", "area", "reversible", "use", "reducible", "slope"}):
            yield ("factored", index, key), "belongs to a load case; give each factored combination's own forces"
        if isinstance(name := load.get("name"), str) and name.strip():
            if name.strip() in names:
                yield ("factored", index, "name"), f'"{name}" is repeated; give each combination its own name'
            names.add(name.strip())
