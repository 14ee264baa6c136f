"""Loads and supports that statics cannot solve, or that look like a slip."""

import pytest

from calcdoc import InputError
from tests.codes.common.statics.members import MEMBER, page_of
from tests.support import checked

SWAYING = {"frame_x": "moment", "Kx": 1.5, "story_x": {"B2": 1.05}}


@pytest.mark.parametrize("code", ["AISC 360-22", "IS 800:2007"])
@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"loads": {"L": {"Hx": "3 kip", "at": "21 ft"}}}, r"loads\.L\.at: .* is above the top of the member"),
        ({"loads": {"L": ["1 kip", {"P": "3 kip", "at": "21 ft"}]}}, r"loads\.L\[2\]\.at: .* is above the top"),
        ({"loads": {"L": {"Hx": "3 kip", "at": "-1 ft"}}}, "is below the base"),
        ({"loads": {"L": {"ex": "3 in"}}}, "there is none; add P"),
        ({"braces": ["25 ft"]}, "braces: .* is above the top"),
        ({"loads": {"W": {"Hy": "3 kip"}}, "frame_x": "moment", "Kx": 2}, "mechanism"),
        ({"frame": "braced", "Kx": "fixed-free"}, 'frame: is "braced", but Kx is for a top that sways'),
        ({"frame_y": "cantilever", "Ky": "fixed-pinned"}, 'frame_y: is "cantilever", but Ky is for a top that is held'),
    ],
)
def test_what_has_no_solution_is_refused(keys, said, code):
    with pytest.raises(InputError, match=said):
        checked({**MEMBER, **keys}, code=code)


@pytest.mark.parametrize(
    ("keys", "id"),
    [
        ({"loads": {"W": {"wy": "1 klf"}}, **SWAYING}, "moment_x"),
        ({"loads": {"W": {"wy": "1 klf"}}, "Lx": "30 ft"}, "moment_x"),
        ({"loads": {"W": {"Vy": "2 kip"}}, "frame": "cantilever"}, "moment_x"),
        ({"loads": {"W": {"T": "9 kip-ft"}}}, "torsion"),
        ({"loads": {"W": {"Hy": "2 kip"}}, "Kx": "fixed-guided", "frame_x": "moment"}, "sway_x"),
    ],
)
def test_what_is_not_known_is_incomplete(keys, id):
    assert [check.id for check in page_of(**keys).result.checks if check.status == "incomplete"] == [id]


def test_a_span_load_with_its_frames_end_moments_is_complete():
    assert page_of(loads={"W": {"wy": "1 klf", "Mx": [0, "-90 kip-ft"]}}, **SWAYING).result.status == "pass"


@pytest.mark.parametrize(("M", "status"), [(15.6, "pass"), (15.3, "incomplete")])
def test_a_shear_may_outrun_its_moment_by_a_tenth_and_by_a_little_of_the_yield_moment(M, status):
    """V L/2 is 20 kip-ft, and 0.5% of Fy Sx is 2.98 kip-ft, so M must be (20 - 2.98)/1.1 = 15.47 kip-ft."""
    assert page_of({"Vy": "2 kip", "Mx": [f"{M} kip-ft", 0]}, frame="cantilever").result.status == status


def test_a_slight_torque_is_neglected_openly():
    result = page_of({"P": "9 kip", "T": "0.1 kip-in"}).result
    assert (result.status, result.check("torsion").status) == ("pass", "advisory")


@pytest.mark.parametrize(
    ("loads", "said"),
    [
        ({"W": {"Hy": "3 kip"}}, "acts at the top, which is held"),
    ],
)
def test_a_likely_slip_gets_a_warning(loads, said):
    (warning,) = page_of(loads=loads).result.warnings
    assert said in warning


def test_is_800_has_no_direct_analysis():
    with pytest.raises(InputError, match='analysis: cannot be "direct"'):
        checked({**MEMBER, "analysis": "direct"}, code="IS 800:2007")
