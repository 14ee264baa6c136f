"""Warnings for the keys of bending and tension that are given but have no effect under the member's loads."""

from calcdoc.codes.aisc360.bending.geometric_axis import obstacle
from calcdoc.codes.aisc360.frames import Frames
from calcdoc.codes.aisc360.member import Member
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.sections.section import Section
from calcdoc.support.advice import Advised, to_confirm


def _buckles_laterally(section: Section) -> bool:
    if section.shape in ("box", "welded box", "solid rectangle"):
        return section.major_axis is not None
    return section.shape not in ("round", "solid round")


def warn_of_unused_keys(member: Member, loading: Loading, frames: Frames) -> None:
    column, section, combinations = member.column, member.section, loading.combinations

    def unused(keys: str, reason: str) -> None:
        for key in keys.split():
            # Cm fills in Cmx and Cmy, which were then not typed.
            if key in column.model_fields_set and getattr(column, key):
                member.sheet.warn(Advised(f"{key} is not used, as {reason}."))

    planes = "xy" if section.shape == "angle" else "x"  # whose moments bend it about its major axis
    if combinations and not any(frames[axis].bends or frames[axis].takes_notional_load for axis in planes):
        unused("Lb Cb", "there is no major-axis moment")
    elif section.shape in ("box", "welded box") and member.edition.year < 2016:
        unused("Lb Cb", f"{member.edition.name} has no lateral-torsional buckling of tubes")
    elif not _buckles_laterally(section):
        unused("Lb Cb", "this section does not buckle laterally")
    elif section.shape in ("tee", "double angle"):
        unused("Cb", "F9 has no moment gradient factor")
    elif section.shape == "built-up" and not combinations:
        unused("Lb Cb", "there are no loads")
    elif section.built_up and "x" in section.built_up.sheared_axes:
        unused("Cb", "the moment is carried by forces in the chords")
    if column.geometric_axis and (reason := obstacle(member, loading, frames)):
        unused("geometric_axis", reason)
    if not any(check.id == "flange_rupture" for check in member.sheet.checks):
        unused("Afn", "there is no moment")

    for keys, axes in (("Cm", "xy"), ("Cmx", "x"), ("Cmy", "y")):
        if not any(frames[axis].bends or frames[axis].takes_notional_load for axis in axes):
            unused(keys, "there is no moment for it to act on")
        elif not (
            column.is_first_order
            or loading.needs_statics
            or any(each.has_end_moments(axis) for each in loading.given for axis in axes)
        ):
            unused(keys, "the forces are already second-order")
        elif all(each.forces.P < 0 for each in combinations):
            unused(keys, "the member is always in tension")
    if column.analysis == "direct" and not column.Kz:
        unused("K_values", "the direct analysis method takes K = 1")
    for axis in "xy":
        story = column.story(axis)
        if story and story.reduced and column.analysis == "first-order":
            member.sheet.warn(
                Advised(f"story_{axis}.reduced is not used, as only the direct analysis method reduces stiffness.")
            )
    if not any(each.is_lone or (each.plane.is_solved and each.sways) for each in frames.values()):
        unused("leaning_load", "the sway of the cantilever is not worked out here")
    if not column.is_first_order:
        unused("story_x story_y", "the forces are already second-order")
        if loading.sways:
            member.sheet.warn("The forces from sway are added as they are, as the forces are already second-order.")
    elif not combinations:
        unused("story_x story_y", "there are no loads")
    elif not loading.sways:
        for axis, each in frames.items():
            if each.story and not each.takes_notional_load:
                member.sheet.warn(
                    to_confirm(
                        f"No force comes from sway, so none is amplified for the sway about {axis}.",
                        f"story_{axis} amplifies nothing, as no force comes from sway.",
                    )
                )
    if column.net_section and not any(
        check.id in ("tension", "flange_rupture", "chord_rupture") for check in member.sheet.checks
    ):
        unused("net_section", "there is no net tension")
