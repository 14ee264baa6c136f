"""Which columns of a model resist the sway of their story, by its supports, its bracing and their end moments."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from calcdoc.inputs.table_reading import AXES, DRAGGED, SLIGHT
from calcdoc.project.forces.diagrams import WIDTH
from calcdoc.project.forces.makeups import Makeups
from calcdoc.project.forces.reading import Member
from calcdoc.project.forces.sway import lateral_moments
from calcdoc.project.models.ends import ends_of
from calcdoc.project.models.frames import Frame
from calcdoc.project.models.given import Given, Remark, Unsure
from calcdoc.project.models.joints import Joints

_PORTAL = 2.5  # K of a column on a pinned base whose beams are a quarter as stiff, before any column leans on it
_MOST_K = 100


class Sway:
    def __init__(
        self,
        frames: Sequence[Frame],
        joints: Joints,
        members: Mapping[Frame, Member],
        moduli: Mapping[Frame, Mapping[str, float]],
        makeups: Makeups,
    ) -> None:
        self._given: dict[Frame, Given] = defaultdict(Given)
        has_bracing = joints.has_walls or any(frame.role == "brace" for frame in frames)
        is_lateral, cases = {name: makeups.is_lateral(name) for name in makeups.types}, set(makeups.cases)
        stories: dict[str | float, list[Frame]] = defaultdict(list)
        for frame in filter(members.__contains__, moduli):
            stories[frame.story or round(max(point[2] for point in frame.points), 1)].append(frame)
        for story in stories.values():
            swaying, bending = list[tuple[Frame, str]](), list[tuple[Frame, str]]()
            tops = {frame: joints.restrained_axes(frame.joint(top=True), frame) for frame in story}
            for frame in story:
                lateral, ends = lateral_moments(members[frame], is_lateral, cases), ends_of(members[frame], False)
                for axis, S in moduli[frame].items():
                    if axis in tops[frame] and axis in joints.restrained_axes(frame.joint(top=False), frame):
                        self._set(frame, axis, "braced", "The model's supports hold both its ends in {}-axis bending.")
                    elif lateral[axis].likely > (DRAGGED if has_bracing else SLIGHT) * S:
                        swaying.append((frame, axis))
                    elif any(abs(getattr(end, f"M{axis}")) > SLIGHT * S for pair in ends.values() for end in pair):
                        bending.append((frame, axis))
            if swaying and not has_bracing:  # then it sways as a whole, with every column that is rigidly joined to it
                swaying += bending
            elif bending and not has_bracing and "xy" not in tops.values():
                self._doubt(bending, {frame: _compression(members[frame]) for frame in story})
            for frame, axis in swaying:
                text = "Its end moments show that it resists sway in {}-axis bending, as in a moment frame."
                self._set(frame, axis, "moment", text)

    def given(self, frame: Frame) -> Given:
        return self._given.get(frame, Given())

    def _set(self, frame: Frame, axis: str, value: str, remark: str) -> None:
        self._given[frame].keys[f"frame_{axis}"] = value
        self._given[frame].remarks.append(Remark(f"frame_{axis}", remark.format(AXES[axis])))

    def _doubt(self, bending: Sequence[tuple[Frame, str]], loads: Mapping[Frame, float]) -> None:
        """Gravity load alone does not show sway. If the story sways, the columns that bend hold up the others."""
        on_frames = sum(loads[frame] for frame in dict(bending))
        K = round(min(_PORTAL * (sum(loads.values()) / on_frames if on_frames else 1) ** 0.5, _MOST_K), 1)
        for frame, axis in bending:
            finding = (
                f"The model shows nothing that holds the frame against sway, and the column bends, so K may be "
                f"{K} about its {AXES[axis]} axis."
            )
            self._given[frame].unsure.append(Unsure(axis, "moment", finding, K))


def _compression(member: Member) -> float:
    return max(0.0, *(max(rows[2::WIDTH]) for rows in member.results.values()))
