"""A review of a member's supports and loads. What statics cannot solve is refused or flagged, and what the input leaves
in doubt is checked both ways. V is a given shear and L the member's length.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import pairwise

from calcdoc.calc.record.results import Check
from calcdoc.calc.sheet import Doubt, Sheet, holds
from calcdoc.codes.common.loads.given import Given
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.statics.member import has_loads
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.frame import Frame
from calcdoc.inputs.loads.actions import Actions, OneValue
from calcdoc.inputs.loads.combinations import ACROSS
from calcdoc.inputs.loads.combined import makeup_of_load
from calcdoc.inputs.loads.imported import source_of
from calcdoc.inputs.restraint import EndCondition
from calcdoc.inputs.structure import Plane
from calcdoc.sections.section import Section
from calcdoc.support.advice import Advised, advised
from calcdoc.support.errors import Refusal
from calcdoc.support.wording import joined
from calcdoc.units.kinds import MM, SPAN

_SHEAR_SLACK = 1.1  # for rounding, and for an analysis whose shears differ by the axial load times the drift
_NEGLIGIBLE = 0.005  # of the yield moment
_PLAIN_CHECKS = {"slenderness", "compression", "tension", "interaction", "flexure_x", "flexure_y", "shear_x", "shear_y"}
_MOST_SWAY = 1.5  # the greatest amplifier with which a design code lets effective lengths stand for a frame's sway
_EXAMPLE = 'supports = [{ at = "0 ft" }, { at = "14 ft" }, { at = "28 ft" }]'


def refuse_contradictions(sheet: Sheet, column: DesignColumn) -> None:
    for axis in "xy":
        framing, restraint = column.framing(axis), column.restraint(axis)
        key = f"frame_{axis}" if f"frame_{axis}" in column.model_fields_set else "frame"
        if (plane := column.plane(axis)).is_solved:
            _refuse_supports(sheet, column, plane)
            _refuse_with_supports(column, axis, plane, key)
            continue
        sways = (
            restraint.sways if isinstance(restraint, EndCondition) else isinstance(restraint, Frame) and restraint.sway
        )
        if framing == "braced" and sways:
            raise Refusal(
                key, f'is "braced", but K{axis} is for a top that sways; change one, or give frame_x and frame_y'
            )
        held = isinstance(restraint, EndCondition) and restraint != EndCondition.FIXED_FREE
        if framing == "cantilever" and (held or (isinstance(restraint, Frame) and not sways)):
            raise Refusal(
                key, f'is "cantilever", but K{axis} is for a top that is held; change one, or give frame_x and frame_y'
            )
    for flange in ("outer", "inner") if column.braces else ():
        if column.braces and holds(highest := max(column.braces.of_flange(flange) or [0.0]), ">", column.length + MM):
            raise Refusal("braces", f"{_above_top(sheet, highest, column)}; give each brace's height above the base")


def _above_top(sheet: Sheet, height: float, column: DesignColumn) -> str:
    return f"{sheet.show(height, SPAN)} is above the top of the member, which is {sheet.show(column.length, SPAN)} long"


def _refuse_supports(sheet: Sheet, column: DesignColumn, plane: Plane) -> None:
    key, levels = plane.source, plane.levels
    if plane.holds[-1].height > column.length:
        mend = "give each support's height above the base"
        raise Refusal(key, f"{_above_top(sheet, plane.holds[-1].height, column)}; {mend}")
    for lower, upper in pairwise(plane.holds):
        if upper.height - lower.height < MM:
            raise Refusal(key, f"two are at {sheet.show(upper.height, SPAN)}; remove one of them")
    if not levels:
        raise Refusal(key, "the member is a mechanism, as every support lets it slide; pin or fix the base")
    if len(levels) == 1 and not any(hold.turn for hold in plane.holds):
        reason = "the member is a mechanism, as it can turn about its one pin"
        raise Refusal(key, f'{reason}; list the supports at its ends too, or give the base type = "fixed"')
    if levels[0]:
        raise Refusal(key, 'nothing holds the base in place; add a pinned or fixed support, like { at = "0 ft" }')


def _refuse_with_supports(column: DesignColumn, axis: str, plane: Plane, frame_key: str) -> None:
    """The supports give the whole structure in their plane, and so its end forces too."""
    framing, along, source = column.framing(axis), ACROSS[axis], plane.source
    if framing == "moment" or column.needs_sway_apart(axis):
        key = frame_key if framing == "moment" else f"story_{axis}"
        raise Refusal(key, f"is for a column of a frame, and {source} describes a member on its own; remove one")
    if framing == "cantilever" and not plane.has_free_top:
        raise Refusal(frame_key, f'is "cantilever", but {source} has a support at the top; remove one of them')
    if isinstance(ends := column.restraint(axis), EndCondition) and ends not in (plane.named, "pinned-pinned"):
        key = f"K{axis}" if f"K{axis}" in column.model_fields_set else "K"
        raise Refusal(key, f'is "{ends}", but {source} gives other ends; remove it, or give supports for one axis only')
    base, top = plane.holds[0], plane.holds[-1]
    for load in column.every_load:
        if source_of(load):
            raise Refusal(source, "is for a member that calcdoc analyzes, and this one has a table's forces; remove it")
        if getattr(load, f"V{along}"):
            raise Refusal(source, f"gives the shear, so V{along} cannot; give the load as H{along}, with its height")
        for moments in filter(any, load.moments(axis)):
            is_placed = len(plane.holds) == 2 or not isinstance(moments, OneValue)
            if (moments[0] and base.turn) or (moments[1] and top.turn) or not is_placed:
                mend = f"give the loads that cause it, or M{axis} as [bottom, top] with 0 at an end that is restrained"
                raise Refusal(source, f"gives the moment at each support, so M{axis} cannot; {mend}")


def review_loads(sheet: Sheet, column: DesignColumn, loading: Loading, ref: str, is_linear: bool = False) -> None:
    """`is_linear` says that the code's interaction is a plain sum of the moments' ratios."""
    for axis in "xy":
        plane = column.plane(axis)
        loaded = [given for given in loading.given if has_loads(given.whole, axis)] if loading.needs_statics else []
        if loaded:
            sheet.state("Assumptions", "Loads act through the shear center, and braces do not carry them.")
            _advise_supports(sheet, column, loading, axis, loaded)
        if loaded and not plane.is_solved:
            _review_span(sheet, column, loading, axis, loaded, ref)
        if not plane.source and (loaded or any(each.forces.has_moment(axis) for each in loading.pieces)):
            name = _named(loading, axis)
            text = f"Where no frame is given, the top is taken as braced against sway in bending about {name}."
            sheet.state("Assumptions", text)
            _doubt_moment_frame(sheet, column, loading, axis, is_linear)
        if not plane.is_solved:
            _doubt_one_value(sheet, column, loading, axis)


def _advise_supports(sheet: Sheet, column: DesignColumn, loading: Loading, axis: str, loaded: list[Given]) -> None:
    span = max(top - bottom for bottom, top in column.plane(axis).spans)
    is_shortened = f"L{axis}" in column.model_fields_set and column.unbraced_length(axis) < span - MM
    if is_shortened and any(_is_lateral(given, axis) for given in loaded):
        finding = f"The braces against buckling about {_named(loading, axis)} are taken to carry none of the load."
        sheet.warn(advised(finding, f"If they carry it, give them in place of L{axis}, like {_EXAMPLE}."))


def _is_lateral(given: Given, axis: str) -> bool:
    return any(
        load.axis == axis and load.kind != "M_e" and (load.height or load.kind != "H")
        for _, load in given.whole.applied
    )


def _review_span(
    sheet: Sheet, column: DesignColumn, loading: Loading, axis: str, loaded: list[Given], ref: str
) -> None:
    """Review the loads on a member of one span."""
    plane, L, along, name = column.plane(axis), column.length, ACROSS[axis], _named(loading, axis)
    if len(plane.ways) > 1:
        text = (
            f"Where the ends are not known, the loads that bend the member about {name} are tried on each kind of end."
        )
    else:
        text = f"For the loads that bend it about {name}, the member is {plane.ways[0]}, from the base up."
    sheet.state("Assumptions", text)
    if plane.ways[0].sways:
        return

    def flag(reason: str) -> None:
        sheet.flag(f"moment_{axis}", f"Moment about {name}", "incomplete", reason, ref)

    if holds(column.unbraced_length(axis), ">", L + MM):
        flag(
            Advised(
                f"L{axis} is longer than the member, so its ends do not support its loads. Give the whole "
                "span as length.",
                f"The unbraced length about {name} is longer than the member, so its ends do not support its loads.",
            )
        )
    for given in loaded:
        points = [(load.kind, load.height) for _, load in given.whole.applied if load.axis == axis]
        at_top, unresisted = ("H", L) in points, plane.sways and not given.has_end_moments(axis)
        if at_top and unresisted:
            raise Refusal(
                f"loads.{given.case}" if given.case else "factored",
                f"H{along} acts on a top that can sway, and nothing resists it, so the member is a mechanism; "
                f'give the end moments from the frame as M{axis}, or write frame_{axis} = "cantilever"',
            )
        # A couple at the top is all taken by the member. One below it sways the frame, as a lateral load does.
        if unresisted and (_is_lateral(given, axis) or any(kind == "M_e" and 0 < a < L for kind, a in points)):
            finding = f"The load of {given.whole.name} sways the frame, which causes end moments."
            flag(advised(finding, f"Give them as M{axis} in the same load."))
        elif at_top:
            _review_load_on_held_top(sheet, plane, given, axis, name)


def _review_load_on_held_top(sheet: Sheet, plane: Plane, given: Given, axis: str, name: str) -> None:
    load, advice = given.whole.name, f'Give its height as at, or write frame_{axis} = "cantilever".'
    sheet.warn(
        Advised(
            f"H{ACROSS[axis]} of {load} acts at the top, which is held, so it does not bend the member. {advice}",
            f"The lateral load of {load} acts at the top, which is held, so it does not bend the member.",
        )
    )
    if not plane.source:
        finding = f"Nothing is given that holds the top against the load of {load}, so the member may be a cantilever."
        advice = f'Write frame_{axis} = "braced" or "cantilever".'
        other = {f"frame_{axis}": "cantilever", f"K{axis}": EndCondition.FIXED_FREE}
        sheet.doubt(Doubt(f"frame_{axis}", f"Support of the top, {name}", finding, advice, other))


def _doubt_moment_frame(sheet: Sheet, column: DesignColumn, loading: Loading, axis: str, is_linear: bool) -> None:
    """Wind or earthquake gives a column unequal end moments where its frame sways. A table's reader judges its own."""
    framed = [
        given
        for given in loading.given
        if len(set(given.whole.forces.end_moments(axis))) > 1 and not given.source and _has_lateral_load(loading, given)
    ]
    if framed and column.is_first_order:
        name, loads = _named(loading, axis), joined([given.whole.name for given in framed])
        finding = (
            f"The moment about {name} under {loads} is like that of a moment frame, whose sway could raise it "
            f"to {_MOST_SWAY} times as much."
        )
        advice = f'Write frame_{axis} = "moment" with its story, or frame_{axis} = "braced" if it is.'
        other = _with_moments(column, framed, axis, lambda M: (_MOST_SWAY * M[0], _MOST_SWAY * M[1]))
        is_bounded = is_linear and all(given.loads[0].reversible for given in framed) and not loading.is_own
        may_govern = partial(_sway_may_govern, axis) if is_bounded else None
        sheet.doubt(Doubt(f"frame_{axis}", f"Sway, {name}", finding, advice, other, may_govern))


def _sway_may_govern(axis: str, checks: Sequence[Check]) -> bool:
    """A load that reverses is never offset, so half as much again cannot double the moment, even through C_m."""
    ratios = {check.id: check.ratio or 0.0 for check in checks}
    flexure, shear = ratios.get(f"flexure_{axis}", 1.0), ratios.get(f"shear_{ACROSS[axis]}", 0.0)
    return not ratios.keys() <= _PLAIN_CHECKS or max(ratios.get("interaction", flexure) + flexure, 2 * shear) > 1


def _has_lateral_load(loading: Loading, given: Given) -> bool:
    return loading.kinds.is_lateral(given.case) if given.case else bool(makeup_of_load(given.loads[0]).is_lateral)


def _doubt_one_value(sheet: Sheet, column: DesignColumn, loading: Loading, axis: str) -> None:
    """A peak between the ends, when it is added at the ends too, may cancel a moment that it does not meet."""
    cases, name = loading.cases.values(), _named(loading, axis)
    single = [given for given in cases if given.has_one_value(axis) and not given.source]
    if single and any(given.has_end_moments(axis) or has_loads(given.whole, axis) for given in cases):
        loads = joined([given.case for given in single])
        finding = (
            f"The moment about {name} of {loads} is one value, and may be absent where it would offset the others."
        )
        advice = (
            f"Give M{axis} as [bottom, top], or give the load that causes it as w{ACROSS[axis]} or H{ACROSS[axis]}."
        )
        other = _with_moments(column, single, axis, lambda M: (0.0, 0.0) if isinstance(M, OneValue) else M)
        sheet.doubt(Doubt(f"diagram_{axis}", f"Moment diagram, {name}", finding, advice, other))


def _with_moments(
    column: DesignColumn, loads: list[Given], axis: str, change: Callable[[tuple[float, float]], tuple[float, float]]
) -> dict[str, object]:
    """Return the column's loads, with a change to the end moments of these."""
    chosen, key = {id(load) for given in loads for load in given.loads}, f"M{axis}"

    def changed(load: Actions) -> Actions:
        return load.model_copy(update={key: change(getattr(load, key))}) if id(load) in chosen else load

    cases = {case: tuple(map(changed, typed)) for case, typed in column.case_loads.items()}
    return {"loads": cases, "factored": tuple(map(changed, column.factored))}


def flag_unknown_base(sheet: Sheet, column: DesignColumn, loading: Loading, ref: str) -> bool:
    """Flag a moment that was given as one value on a pinned base, and return whether there is one."""
    for axis in "xy":
        plane = column.plane(axis)
        pinned = plane.source and plane.holds[0].turn == 0 and column.restraint(axis) not in (None, 1)
        if pinned and any(each.has_one_value(axis) and not each.source for each in loading.given):
            reason = Advised(
                f"M{axis} is one value, which does not say what acts on the pinned base. Give the span "
                f"load as w{ACROSS[axis]} or H{ACROSS[axis]}, or the moments as [bottom, top].",
                f"The moment about {_named(loading, axis)} is given as one value, so the forces on the "
                "pinned base are unknown.",
            )
            sheet.flag("base_forces", "Base plate", "incomplete", reason, ref)
            return True
    return False


def flag_twist_about_braces(sheet: Sheet, ref: str) -> None:
    reason = Advised(
        "Ly or Ky counts on braces that hold one flange, and buckling by twist about them is not covered. Remove it.",
        "The unbraced length counts on braces that hold one flange, and buckling by twist about them is not covered.",
    )
    sheet.flag("torsional_buckling", "Torsional buckling", "incomplete", reason, ref)


def _named(loading: Loading, axis: str) -> str:
    """Return the page's name for the axis that the keys call x or y."""
    return loading.major if axis == "x" else axis


def _section_modulus(section: Section, axis: str) -> float:
    """Where S is not known, as for a built-up member, A r is near enough to judge a moment negligible."""
    if f"S_{axis}" in section:
        return section[f"S_{axis}"]
    return section["A_g"] * section[f"r_{axis}"] if f"r_{axis}" in section else 0.0


def shears_beyond_moments(
    sheet: Sheet, column: DesignColumn, loading: Loading, levers: Mapping[str, float], F_y: float, ref: str
) -> set[str]:
    """Return the axes of bending for which a given shear is more than its load's end moments account for.

    `levers` holds, for each axis about which the top sways, the least share of V L that is an end moment.
    """
    L, loaded = column.length, set()
    for axis, along in ACROSS.items():
        # A table's stations show what acts between the ends. Of typed forces, only the shears can.
        typed = [
            (abs(each.whole.forces.shear(along)), each.whole.forces.end_moments(axis))
            for each in loading.given
            if not each.source
        ]
        if not any(V for V, _ in typed):
            continue
        slight = _NEGLIGIBLE * F_y * _section_modulus(column.section, axis)
        if not any(_SHEAR_SLACK * abs(top - bottom) + slight < V * L for V, (bottom, top) in typed):
            continue
        loaded.add(axis)
        if any(_SHEAR_SLACK * max(map(abs, ends)) + slight < V * levers.get(axis, 0.0) * L for V, ends in typed):
            reason = Advised(
                f"V{along} on a column that can sway causes more moment than was given. Give the moment "
                f"as M{axis}, or the load itself as H{along}.",
                f"On a column that can sway, the shear along {_named(loading, along)} causes more moment "
                "than was given.",
            )
            sheet.flag(
                f"moment_{axis}", f"Moment from the shear along {_named(loading, along)}", "incomplete", reason, ref
            )
        else:
            sheet.warn(
                Advised(
                    f"V{along} is more than the end moments imply. If it comes from a span load, give that "
                    f'load as w{along} or H{along}; if it acts at the base, give it as H{along} with at = "0 '
                    'ft".',
                    f"The shear along {_named(loading, along)} is more than the end moments account for. The "
                    "moments as given are taken as the greatest in the member.",
                )
            )
    return loaded
