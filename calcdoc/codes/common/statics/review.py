"""A review of a member's supports and loads. What statics cannot solve is refused or flagged, and what looks like a
slip gets a warning. V is a given shear and L the member's length.
"""

from collections.abc import Collection, Mapping

from calcdoc.calc.sheet import Sheet, holds
from calcdoc.codes.common.loads.given import Given
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.statics.member import has_loads
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.frame import Frame
from calcdoc.inputs.loads.combinations import ACROSS
from calcdoc.inputs.restraint import EndCondition
from calcdoc.sections.section import Section
from calcdoc.support.advice import Advised, advised
from calcdoc.support.errors import Refusal
from calcdoc.support.wording import joined
from calcdoc.units.kinds import MM, SPAN

_SHEAR_SLACK = 1.1  # for rounding, and for an analysis whose shears differ by the axial load times the drift
_NEGLIGIBLE = 0.005  # of the yield moment


def refuse_contradictions(sheet: Sheet, column: DesignColumn) -> None:
    for axis in "xy":
        framing, restraint = column.framing(axis), column.restraint(axis)
        key = f"frame_{axis}" if f"frame_{axis}" in column.model_fields_set else "frame"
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
            raise Refusal(
                "braces",
                f"{sheet.show(highest, SPAN)} is above the top of the member, which is "
                f"{sheet.show(column.length, SPAN)} long; give each brace's height above the base",
            )


def review_loads(sheet: Sheet, column: DesignColumn, loading: Loading, swaying: Collection[str], ref: str) -> None:
    """`swaying` holds the axes of bending about which the top is not held in place."""
    for axis in "xy":
        _warn_of_one_value(sheet, loading, axis)
        if loading.needs_statics:
            _review_supports(sheet, column, loading, axis, axis in swaying, ref)


def _review_supports(sheet: Sheet, column: DesignColumn, loading: Loading, axis: str, sways: bool, ref: str) -> None:
    loaded = [each for each in loading.given if has_loads(each.whole, axis)]
    if not loaded:
        return
    supports, L, along, name = (
        column.supports(axis),
        column.length,
        ACROSS[axis],
        _named(loading, axis),
    )
    sheet.state("Assumptions", f"For the loads that bend it about {name}, the member is {supports}, from the base up.")
    sheet.state("Assumptions", "Loads act through the shear center, and braces between the ends do not carry them.")

    def flag(reason: str) -> None:
        sheet.flag(f"moment_{axis}", f"Moment about {name}", "incomplete", reason, ref)

    if holds(column.unbraced_length(axis), ">", L + MM) and not supports.sways:
        flag(
            Advised(
                f"L{axis} is longer than the member, so its ends do not support its loads. Give the whole "
                "span as length.",
                f"The unbraced length about {name} is longer than the member, so its ends do not support its loads.",
            )
        )
    for given in loaded if not supports.sways else ():
        lateral = [each for _, each in given.whole.applied if each.axis == axis and each.kind != "M_e"]
        at_top = any(each.kind == "H" and each.height == L for each in lateral)
        unresisted = sways and not given.has_end_moments(axis)
        key = f"loads.{given.case}" if given.case else "factored"
        if at_top and unresisted:
            raise Refusal(
                key,
                f"H{along} acts on a top that can sway, and nothing resists it, so the member is a mechanism; "
                f'give the end moments from the frame as M{axis}, or write frame_{axis} = "cantilever"',
            )
        # A couple at the top is all taken by the member. One below it sways the frame, as a lateral load does.
        brackets = any(
            (each.axis, each.kind) == (axis, "M_e") and 0 < each.height < L for _, each in given.whole.applied
        )
        if unresisted and (brackets or any(each.height or each.kind != "H" for each in lateral)):
            flag(
                advised(
                    f"The load of {given.whole.name} sways the frame, which causes end moments.",
                    f"Give them as M{axis} in the same load.",
                )
            )
        elif at_top:
            sheet.warn(
                Advised(
                    f"H{along} of {given.whole.name} acts at the top, which is held, so it does not bend the "
                    f'member. Give its height as at, or write frame_{axis} = "cantilever".',
                    f"The lateral load of {given.whole.name} acts at the top, which is held, so it does not "
                    "bend the member.",
                )
            )


def _warn_of_one_value(sheet: Sheet, loading: Loading, axis: str) -> None:
    """A peak between the ends, when it is added at the ends too, may cancel a moment that it does not meet."""
    cases, name = loading.cases.values(), _named(loading, axis)
    single = [each.case for each in cases if each.has_one_value(axis) and not each.source]
    if single and any(each.has_end_moments(axis) or has_loads(each.whole, axis) for each in cases):
        sheet.warn(
            Advised(
                f"M{axis} of {joined(single)} is one value, so it is added to the other moments at both "
                "ends and all along the member. If it comes from a span load, give that load as "
                f"w{ACROSS[axis]} or H{ACROSS[axis]}.",
                f"The moment about {name} of {joined(single)} is taken as uniform, and is added to the "
                "other moments at both ends and all along the member.",
            )
        )


def flag_unknown_base(sheet: Sheet, column: DesignColumn, loading: Loading, ref: str) -> bool:
    """Flag a moment that was given as one value on a pinned base, and return whether there is one."""
    for axis in "xy":
        pinned = isinstance(ends := column.restraint(axis), EndCondition) and not ends.fixes_base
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


def assume_braced(sheet: Sheet, column: DesignColumn, loading: Loading, axis: str) -> None:
    """State that the top is taken as held, and warn if the moments suggest a moment frame."""
    name = _named(loading, axis)
    sheet.state(
        "Assumptions", f"Where no frame is given, the top is taken as braced against sway in bending about {name}."
    )
    lateral = (each for case, each in loading.cases.items() if loading.kinds.is_lateral(case))
    if column.is_first_order and (framed := [each.case for each in lateral if _has_gradient(each, axis)]):
        sheet.warn(
            Advised(
                f"M{axis} of {joined(framed)} looks like the moment of a moment frame, but the column is "
                f'taken as braced. Write frame_{axis} = "moment", or frame_{axis} = "braced" if it is.',
                f"The column is taken as braced, though its moment about {name} under {joined(framed)} is "
                "like that of a moment frame.",
            )
        )


def is_taken_as_braced(sheet: Sheet, column: DesignColumn, axis: str, sways_across: bool) -> bool:
    """`frame` stands for both axes. Where only the other axis has data for sway, it was meant for that one."""
    if not sways_across or f"frame_{axis}" in column.model_fields_set:
        return False
    sheet.state("Assumptions", "A moment frame is taken as braced in a direction for which no sway is given.")
    sheet.warn(
        Advised(
            f"frame is for both axes, but nothing gives the sway about {axis}, so the column is taken "
            f'as braced there. Write frame_{axis} = "braced" if it is, or give K{axis} with sway.',
            f"Nothing gives the sway about {axis}, so the column is taken as braced in that direction.",
        )
    )
    return True


def _named(loading: Loading, axis: str) -> str:
    """Return the page's name for the axis that the keys call x or y."""
    return loading.major if axis == "x" else axis


def _has_gradient(given: Given, axis: str) -> bool:
    bottom, top = given.whole.forces.end_moments(axis)
    return bottom != top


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
