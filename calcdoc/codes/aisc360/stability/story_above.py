"""An axial force from sway that comes down from a story with a greater B_2 than the member's own."""

from contextlib import suppress
from dataclasses import replace
from typing import cast

from calcdoc.calc.sheet import Doubt
from calcdoc.codes.aisc360.frames import frames_of
from calcdoc.codes.aisc360.keys.column import Column
from calcdoc.codes.aisc360.member import Member
from calcdoc.codes.aisc360.memory import Unstable
from calcdoc.codes.aisc360.stability.story import Stories
from calcdoc.codes.common.columns_above import with_carried
from calcdoc.inputs.carried import from_columns_above
from calcdoc.inputs.loads.combinations import Combination


def doubt_sway_above(member: Member, combinations: list[Combination]) -> None:
    """The member is checked again with that force raised by the greatest ratio of the two in any combination."""
    quiet, growth = member.scratch(), 1.0
    columns = (member.column, *cast(tuple[Column, ...], from_columns_above(member.column).amplified))
    own, *above = (Stories(replace(quiet, column=column), frames_of(column)) for column in columns)
    for combination in combinations:
        with suppress(Unstable):  # which fails the column of that story
            if combination.sway.P:
                B_2 = max(_amplifier(stories, combination) for stories in above)
                growth = max(growth, B_2 / _amplifier(own, combination))
    if growth > 1:
        finding = "A story above has a greater B2, which may act on the axial force from sway that comes down."
        advice = "Give this column's story that B2 too, or use a larger section."
        keys = with_carried(member.column, lambda load: load.scaled(growth) if load.sway else load)
        member.sheet.doubt(Doubt("sway_from_above", "Sway of the stories above", finding, advice, keys))


def _amplifier(stories: Stories, combination: Combination) -> float:
    """Return the B_2 that acts on an axial force. Where the direct method reduces the stiffness, tau_b is 1."""
    found = [1.0]
    for axis, story in stories.given.items():
        if story.B2:
            found.append(story.B2)
        elif loads := stories.of_frame(axis, combination):
            is_reduced = stories.frames[axis].is_reduced and not story.reduced
            found.append(stories.amplifier(axis, loads, 1.0 if is_reduced else None))
    return max(found)
