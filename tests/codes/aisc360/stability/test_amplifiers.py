"""B1, B2 and the forces that they amplify, by Appendix 8, in kips and feet."""

from math import pi, sqrt

import pytest

from tests.support import UNITS, checked

W10 = {"section": "W10x49", "length": "20 ft"}
L, EI = 20, 29000 * 272 / 144
P_E = pi**2 * EI / L**2


def moment(column, axis="x"):
    return checked({**W10, **column}).check(f"flexure_{axis}").demand / UNITS["kip-ft"]


@pytest.mark.parametrize(
    ("keys", "P_e"),
    [({"Lx": "16 ft"}, P_E / 0.8**2), ({"Lx": "19.9 ft"}, P_E * (20 / 19.9) ** 2)],
)
def test_Cm_is_1_where_the_unbraced_length_is_not_that_of_the_moment_diagram(keys, P_e):
    load = {"P": "200 kip", "Mx": [0, "50 kip-ft"]}
    assert moment({"factored": load, **keys}) == pytest.approx(50 / (1 - 200 / P_e))


def test_Cm_is_1_under_a_load_between_the_ends():
    load = {"P": "200 kip", "wy": "0.5 klf"}
    assert moment({"factored": load}) == pytest.approx(25 / (1 - 200 / P_E))
    assert moment({"factored": load, "Kx": "fixed-pinned"}) == pytest.approx(25 / (1 - 200 * 0.8**2 / P_E))


def test_a_load_on_the_member_and_a_given_moment_add_before_they_are_amplified():
    """The top takes 10 kip-ft and the wind's 40 kip-ft from sway, in tension so that B1 is 1."""
    load = {"P": "-10 kip", "ey": "-12 in", "sway": {"Mx": [0, "40 kip-ft"]}}
    assert moment({"factored": load, "story_x": {"B2": 1.08}}) == pytest.approx(10 + 1.08 * 40)


def test_a_story_is_all_moment_frames_unless_it_says_otherwise():
    load, story = {"sway": {"Mx": [0, "40 kip-ft"]}}, {"P": "2000 kip", "H": "100 kip", "drift": "1 in"}
    assert moment({"factored": load, "story_x": story}) == pytest.approx(40 / (1 - 2000 / (0.85 * 100 * 240)))


def test_a_cantilever_in_tension_is_not_amplified():
    assert moment({"frame": "cantilever", "factored": {"P": "-20 kip", "Hy": "2 kip"}}) == pytest.approx(2 * L)


def test_a_cantilever_in_tension_keeps_its_whole_tau_b_under_a_leaning_load():
    """None of the story's 80 kip is on a moment frame, so R_M is 1."""
    column = {"frame": "cantilever", "analysis": "direct", "leaning_load": "100 kip"}
    found = moment({**column, "factored": {"P": "-20 kip", "Hy": "2 kip"}})
    assert found == pytest.approx(2 * L / (1 - 80 / (0.8 * 3 * EI / L**2)))


def test_uplift_on_the_leaning_columns_takes_R_M_no_lower_than_0_85():
    loads = {"D": "50 kip", "W": {"Hy": "2 kip", "reversible": False}}
    column = {"frame": "cantilever", "loads": loads, "leaning_load": {"W": "-20 kip"}}
    assert moment(column) == pytest.approx(2 * L / (1 - (1.2 * 50 - 20) / (0.85 * 3 * EI / L**2)))


@pytest.mark.parametrize(("M", "is_complete"), [(17.3, True), (17, False)])
def test_the_shear_on_a_cantilever_needs_half_its_moment_at_the_base(M, is_complete):
    """V L/2 is 20 kip-ft. A tenth of M is allowed for rounding, and 0.5% of the yield moment, or 1.14 kip-ft."""
    result = checked({**W10, "frame": "cantilever", "factored": {"Vy": "2 kip", "Mx": [f"{M} kip-ft", 0]}})
    assert (result.status == "pass") == is_complete


ANGLE = {"section": "L6x6x1/2", "length": "10 ft"}  # its principal axes are at 45 degrees


def test_an_angles_moments_are_resolved_about_its_principal_axes():
    column = {**ANGLE, "factored": {"P": "-5 kip", "Mx": ["3 kip-ft"] * 2, "My": ["1 kip-ft"] * 2}}
    assert (moment(column, "x"), moment(column, "y")) == pytest.approx(((3 - 1) / sqrt(2), (3 + 1) / sqrt(2)))


def test_an_angle_with_one_Cm_given_takes_1_for_the_other():
    """An L6x6x1/2 has Iz = 8.06."""
    column = {**ANGLE, "Cmx": 0.6, "factored": {"P": "40 kip", "Mx": [0, "3 kip-ft"]}}
    assert moment(column, "y") == pytest.approx(3 / sqrt(2) / (1 - 40 / (pi**2 * 29000 * 8.06 / 120**2)), rel=2e-3)
