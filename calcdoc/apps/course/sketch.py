"""What a problem's sketch shows, from the member as it was typed."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from math import ceil, copysign, inf, isclose

from calcdoc.apps.course.worked import Worked
from calcdoc.calc.record.drawing import Figure
from calcdoc.calc.record.items import literal
from calcdoc.calc.record.tags import Tag
from calcdoc.codes.classical.theory import Theory
from calcdoc.figures import posed
from calcdoc.figures.posed import Bracket, End, LineLoad, Load, Neighbor, Plane
from calcdoc.inputs.column import Column
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.frame import Frame, Joint, JointMember
from calcdoc.inputs.loads.actions import Actions, FromArea
from calcdoc.inputs.restraint import EndCondition
from calcdoc.inputs.structure import Hold
from calcdoc.units.display import text_in, trade_unit
from calcdoc.units.kinds import FLOOR_AREA, FORCE, INERTIA, LENGTH, MOMENT, NUMBER, PRESSURE, SPAN, SPAN_LOAD, Kind

Tells = Callable[[str, float], bool]  # whether the student may be told this value of this kind of given

_MOST_BAYS = 40
_NEARLY_THE_TOP = 0.999  # for a height that is typed in other units than the length


def sketches(worked: Worked, tells: Tells) -> tuple[Figure, ...]:
    if worked.column is None:
        return ()
    sketcher = _Sketcher(worked, worked.column, tells)
    figures = [sketcher.stack() if worked.stories else sketcher.member(), *sketcher.base()]
    return tuple(replace(each, tag=Tag.ELEVATION) for each in figures)


class _Sketcher:
    def __init__(self, worked: Worked, column: Column, tells: Tells) -> None:
        self.worked, self.column, self.tells = worked, column, tells
        self.theory: Theory | None = getattr(column, "theory", None)
        self.loads = [(f"${case}$", load) for case, loads in column.case_loads.items() for load in loads]
        several = len(column.factored) > 1
        self.loads += [(literal(name) if several else "", load) for name, load in column.named_factored]

    def text(self, topic: str, name: str, value: float, kind: Kind, alone: str = "") -> str:
        """Return "name = value", or only a name if the student is not to be told."""
        if not self.tells(topic, value):
            return name or alone
        units = self.worked.settings.units
        shown = text_in(abs(value), trade_unit(kind, units))
        return f"{name} = {shown}" if name else shown

    def member(self) -> Figure:
        planes = {axis: self._plane(axis) for axis in "xy"}
        if self.theory and (self.theory.eccentricity or self.theory.bow):
            planes = self._imperfect(planes, self.theory)
        if all(each == planes["x"] for each in planes.values()):
            return posed.posed_member([planes["x"]], "")
        notation = self.worked.member.notation
        named = (
            replace(each, captions=(notation.name_of(axis) if axis in "xy" else axis, *each.captions))
            for axis, each in planes.items()
        )
        return posed.posed_member(list(named), "")

    def _imperfect(self, planes: dict[str, Plane], theory: Theory) -> dict[str, Plane]:
        """Which axis is the weaker is for the student to find, so that one gets a view without supports."""

        def bent(plane: Plane) -> Plane:
            if theory.bow:
                plane = replace(plane, is_bowed=True, captions=(*plane.captions, "initially bowed"))
            if not theory.eccentricity:
                return plane
            arm, loads = self.text("loads", "$e$", theory.eccentricity, LENGTH), [each.text for each in plane.axial]
            return replace(plane, axial=(), brackets=[Bracket(1, 1, arm, loads or ["$P$"], at_both_ends=True)])

        if theory.axis:
            return planes | {theory.axis: bent(planes[theory.axis])}
        if planes["x"] == planes["y"]:
            return {"x": bent(planes["x"])}
        bare = Plane(planes["x"].length, End("unknown"), End("unknown"), axial=planes["x"].axial)
        return planes | {"weaker axis": bent(bare)}

    def _plane(self, axis: str) -> Plane:
        column, restraint = self.column, self.column.restraint(axis)
        captions: list[str] = []
        between: list[tuple[float, End]] = []
        if isinstance(column, DesignColumn) and column.plane(axis).is_solved:
            base, *others, head = holds = column.plane(axis).holds
            bottom, top = End(base.kind), End(head.kind)
            between = [
                (hold.height / column.length, End(hold.kind, self.text("member", "", hold.height, SPAN)))
                for hold in others
            ]
            captions += [self._spring(hold) for hold in holds if hold.turn not in (0, inf)]
        elif isinstance(restraint, Frame):
            bottom, top = self._joint(restraint, "GB"), self._joint(restraint, "GA")
            captions.append("free to sway" if restraint.sway else "no sway")
        elif isinstance(column, DesignColumn) and column.plane(axis).has_free_top:
            bottom, top = End("fixed"), End("free")
        elif isinstance(restraint, EndCondition):
            bottom, top = map(End, restraint.split("-"))
        elif isinstance(column, DesignColumn) and column.framing(axis) == "moment":
            bottom = top = End("unknown")
            captions.append("in a moment frame")
        else:
            bottom = top = End("pinned" if restraint is None else "unknown")
        if isinstance(restraint, float):
            captions.append(self.text("member", "$K$", restraint, NUMBER))
        braces, bay = self._braces(axis)
        return Plane(
            self.text("member", "", column.length, SPAN, "$L$"),
            bottom,
            top,
            (*captions, *self._end_forces(axis)),
            list(self._axial(axis)),
            list(self._brackets(axis)),
            list(self._lines(axis)),
            list(self._forces(axis)),
            list(self._couples(axis)),
            braces,
            bay,
            between=between,
        )

    def _spring(self, hold: Hold) -> str:
        moment = self.text("member", "", hold.turn or 0, MOMENT)
        stiffness = f"$k$ = {moment}/rad" if moment else "$k$"
        height = self.text("member", "", hold.height, SPAN) if hold.height else "the base"
        return f"{stiffness} at {height}" if height else stiffness

    def _joint(self, frame: Frame, key: str) -> End:
        end = getattr(frame, key)
        if isinstance(end, Joint):
            girders = [each for each in end.girders for _ in range(each.count)]
            drawn = [self._neighbor(each)._replace(far_end=each.far_end) for each in girders[:2]]
            columns = [self._neighbor(each) for each in end.columns for _ in range(each.count)]
            return End("joint", f"{len(girders)} girders in all" if girders[2:] else "", drawn, columns)
        if isinstance(end, str):
            return End(end) if key == "GB" or not frame.sway else End("unknown", end)
        if key not in frame.model_fields_set:
            return End("unknown")
        return End("unknown", "pinned" if end == inf else self.text("details", f"$G_{key[1]}$", end, NUMBER))

    def _neighbor(self, member: JointMember) -> Neighbor:
        length = self.text("details", "", member.length, SPAN)
        if not member.section:
            return Neighbor(self.text("details", "$I$", member.I or 0, INERTIA), length)
        return Neighbor(literal(member.section.name) if self.tells("details", inf) else "", length)

    def _braces(self, axis: str) -> tuple[list[tuple[float, int]], tuple[float, float, str] | None]:
        column, L = self.column, self.column.length
        typed = column.braces if isinstance(column, DesignColumn) and "braces" in column.model_fields_set else None
        holds = column.plane(axis).holds if isinstance(column, DesignColumn) else ()
        if typed and axis == "x":
            flanges = ((side, typed.of_flange(name)) for side, name in ((-1, "outer"), (1, "inner")))
            held = [(each / L, side) for side, heights in flanges for each in heights or () if each < L]
        else:
            held = []
        unbraced = column.unbraced_length(axis)
        if typed and axis == "y" and "Ly" not in column.model_fields_set:
            heights = [each for each in typed.full if each < L]
        elif unbraced > L * (1 + 1e-9) or f"L{axis}" not in column.model_fields_set:
            return held, None
        else:
            heights = [n * unbraced for n in range(1, min(ceil(L / unbraced - 1e-3), _MOST_BAYS))]
        heights = [z for z in heights if not any(isclose(z, hold.height) for hold in holds)]
        bay = (0.0, heights[0] / L, self.text("member", "", heights[0], SPAN)) if heights else None
        return held + [(each / L, 0) for each in heights], bay

    def _share(self, load: Actions) -> float:
        share = 1.0 if load.at is None else load.at / self.column.length
        return share if share < _NEARLY_THE_TOP else 1.0

    def _with_height(self, text: str, load: Actions) -> str:
        height = self.text("loads", "", load.at or 0, SPAN) if self._share(load) < 1 else ""
        return f"{text} at {height}" if height else text

    def _on_area(self, name: str, pressure: float, area: float) -> str:
        text, shown = self.text("loads", name, pressure, PRESSURE, "$q$"), self.text("loads", "", area, FLOOR_AREA)
        return f"{text} on {shown}" if shown else text

    def _axial_texts(self, name: str, load: Actions) -> Iterator[tuple[float, str]]:
        if load.pressure:
            yield load.pressure, self._on_area(name, load.pressure, load.area or self.column.tributary_area or 0)
        for P, _ in load.direct_forces():
            if P:
                yield P, self.text("loads", name, P, FORCE, "$P$") + (", upward" if P < 0 else "")

    def _axial(self, axis: str) -> Iterator[Load]:
        for name, load in self.loads:
            for P, text in () if _arm(load, axis) else self._axial_texts(name, load):
                yield Load(copysign(1, P), self._share(load), self._with_height(text, load))
        typed = self.worked.exercise.typed
        if typed.asks == "largest load":
            yield Load(1, 1, f"${typed.case}$ = ?")
        elif not self.loads:
            yield Load(1, 1, "$P$")

    def _brackets(self, axis: str) -> Iterator[Bracket]:
        places: dict[tuple[float, float], list[tuple[float, str]]] = defaultdict(list)
        for name, load in self.loads:
            for _, text in self._axial_texts(name, load) if (e := _arm(load, axis)) else ():
                places[copysign(1, e), self._share(load)].append((e, self._with_height(text, load)))
        for (side, at), loads in places.items():
            arms = [self.text("loads", "$e$", e, LENGTH) for e, _ in loads]
            if len(set(arms)) == 1:
                yield Bracket(side, at, arms[0], [text for _, text in loads])
            else:
                yield Bracket(side, at, "$e$", [f"{text}, {arm}" for (_, text), arm in zip(loads, arms, strict=True)])

    def _lines(self, axis: str) -> Iterator[LineLoad]:
        for name, load in self.loads:
            bottom, top = load.wy if axis == "x" else load.wx
            if bottom or top:
                text = self.text("loads", name, max(bottom, top, key=abs), SPAN_LOAD, "$w$")
                least = min(bottom, top, key=abs)
                other = self.text("loads", "", least, SPAN_LOAD) if least and not isclose(bottom, top) else ""
                text, L = f"{text} to {other}" if other else text, self.column.length
                start, end = load.from_ or 0.0, L if load.to is None else min(load.to, L)
                for word, height, is_within in (("from", start, start > 0), ("up to", end, end < _NEARLY_THE_TOP * L)):
                    if is_within and (shown := self.text("loads", "", height, SPAN)):
                        text += f" {word} {shown}"
                yield LineLoad(bottom, top, text, start / L, end / L)

    def _forces(self, axis: str) -> Iterator[Load]:
        for name, load in self.loads:
            if H := load.Hy if axis == "x" else load.Hx:
                if isinstance(H, FromArea):
                    text = self._on_area(name, H.face.pressure, H.face.area)
                else:
                    text = self.text("loads", name, H, FORCE, "$H$")
                yield Load(copysign(1, H), self._share(load), self._with_height(text, load))

    def _couples(self, axis: str) -> Iterator[Load]:
        """Moments of one sign bend the member in single curvature, so their arrows turn opposite ways."""
        found = [
            (copysign(1, M) * (1 if at else -1), at, self.text("loads", name, M, MOMENT, "$M$"))
            for name, load in self.loads
            for pair in load.moments(axis)
            for at, M in enumerate(pair)
            if M
        ]
        for sign, at, text in found:
            is_mixed = any(each[:2] == (-sign, at) for each in found)
            yield Load(sign, at, text + (", clockwise" if is_mixed and sign > 0 else ", counter" * is_mixed))

    def _end_forces(self, axis: str) -> Iterator[str]:
        for name, load in self.loads:
            for word, value, kind in (
                ("shear", load.Vy if axis == "x" else load.Vx, FORCE),
                ("torque", load.T, MOMENT),
            ):
                if value and self.tells("loads", value):
                    yield f"{word} {self.text('loads', name, value, kind)}"

    def stack(self) -> Figure:
        stories: Sequence[posed.Story] = [
            posed.Story(literal(level), self.text("member", "", column.length, SPAN))
            for level, column in self.worked.stories
        ]
        return posed.posed_stack(stories, "")

    def base(self) -> Iterator[Figure]:
        """A size that is to be chosen is drawn in usual proportion, with no dimension."""
        if not (isinstance(self.column, DesignColumn) and (plate := self.column.base_plate)):
            return
        anchors = getattr(plate, "anchors", None)
        offset, embedment = getattr(anchors, "offset", None), getattr(anchors, "embedment", None)
        along = plate.pedestal[0] if plate.pedestal else None
        N = plate.N or (2.4 * offset if offset else 0.7 * along if along else 0.5)

        def size(value: float | None, usual: float, name: str = "") -> tuple[float, str]:
            return (value / N, self.text("details", name, value, LENGTH)) if value else (usual, "")

        rods = size(2 * offset if offset else None, 0.8) if anchors else None
        reach = size(embedment, 0.4, "$h_{ef}$")
        depth = size(getattr(plate, "pedestal_depth", None), reach[0] + 0.25)
        base = posed.Base(size(plate.N, 1, "$N$")[1], size(along, 1.5), depth, rods, reach)
        yield posed.posed_base(base, "")


def _arm(load: Actions, axis: str) -> float:
    return load.ey if axis == "x" else load.ex
