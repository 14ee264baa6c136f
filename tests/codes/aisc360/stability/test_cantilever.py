"""A cantilever that is its own story, its notional loads, and the direct analysis method."""

from math import cos, pi, sqrt, tan

import pytest

from tests.support import UNITS, checked, printed

POST = {"section": "HSS6x6x1/4", "length": "12 ft", "frame": "cantilever"}
EI, L, YIELD = 29000 * 28.6 / 144, 12, 50 * 5.24  # in kips and feet
P_E = 0.85 * 3 * EI / L**2


def moment(column, axis="x", **settings):
    return printed({**POST, **column}, **settings).value(f"flexure_{axis}.demand", "kip-ft")


@pytest.mark.parametrize(("method", "alpha"), [("LRFD", 1), ("ASD", 1.6)])
@pytest.mark.parametrize(("analysis", "stiffness"), [("first-order", 1), ("direct", 0.8)])
def test_a_tip_load_is_amplified_with_no_story_data(analysis, stiffness, method, alpha):
    found = moment({"factored": {"P": "15 kip", "Hy": "1 kip"}, "analysis": analysis}, method=method)
    assert found == pytest.approx(L / (1 - alpha * 15 / (stiffness * P_E)))
    k = sqrt(alpha * 15 / (stiffness * EI))
    assert 1 < found / (tan(k * L) / k) < 1.05


def test_an_eccentric_load_is_amplified_beyond_the_secant_formula():
    found = moment({"factored": {"P": "20 kip", "ey": "12 in"}})
    B_2 = 1 / (1 - 20 / P_E)
    assert found == pytest.approx(20 + (B_2 - 1) * 1.5 * 20 + B_2 * 0.002 * 20 * L)
    assert found > 20 / cos(L * sqrt(20 / EI))


def test_a_typed_moment_is_amplified_as_its_load_would_be():
    typed = moment({"factored": {"P": "15 kip", "Mx": ["12 kip-ft", 0], "Vy": "1 kip"}})
    assert typed == pytest.approx(moment({"factored": {"P": "15 kip", "Hy": "1 kip"}}))


@pytest.mark.parametrize(("H", "lateral"), [(0, 0.06), (0.02, 0.06), (-0.02, 0.06), (0.1, 0.1)])
def test_the_notional_load_makes_up_a_least_lateral_load(H, lateral):
    column = {"factored": {"P": "30 kip", "Hy": f"{H} kip"}, "analysis": "direct", "frame_y": "braced"}
    assert moment(column) == pytest.approx(lateral * L / (1 - 30 / (0.8 * P_E)))


@pytest.mark.parametrize(("P", "lateral"), [(33.5, 1), (33.7, 1 + 0.002 * 33.7)])
def test_it_adds_to_the_lateral_load_above_an_amplifier_of_1_7(P, lateral):
    column = {"factored": {"P": f"{P} kip", "Hy": "1 kip"}, "analysis": "direct"}
    assert moment(column) == pytest.approx(lateral * L / (1 - P / (0.8 * P_E)))


def test_notional_loads_act_in_one_plane_at_a_time():
    result = checked({**POST, "factored": "30 kip", "analysis": "direct"})
    assert [result.check(f"flexure_{axis}").combination for axis in "xy"] == ["factored + Ny", "factored + Nx"]
    x = result.check("flexure_x")
    assert result.check("interaction").ratio == pytest.approx(result.check("compression").ratio / 2 + x.ratio)


@pytest.mark.parametrize(("share", "Y"), [(1, 30), (0.5, 60)])
def test_a_story_does_not_take_the_notional_load_away(share, Y):
    story = {"B2": 1.4, "moment_frames": share}
    column = {"factored": "30 kip", "analysis": "direct", "story_x": story, "story_y": story}
    assert moment(column) == pytest.approx(1.4 * 0.002 * Y * L)


@pytest.mark.parametrize(
    "loads",
    [{"factored": "10 kip", "leaning_load": "15 kip"}, {"loads": {"S": "10 kip"}, "leaning_load": {"S": "15 kip"}}],
)
def test_leaning_load_raises_the_amplifier_and_the_length_factor(loads):
    page, R_M = printed({**POST, **loads}), 1 - 0.15 * 10 / 25
    assert page.value("B_2x#1") == pytest.approx(1 / (1 - 25 / (R_M * 3 * EI / L**2)))
    slenderness = page.result.check("slenderness").demand
    assert slenderness == pytest.approx(sqrt(25 / 10 * pi**2 / (3 * R_M)) * 144 / 2.34)


def test_a_load_low_on_the_post_sways_it_less():
    loads = {"S": [{"P": "20 kip", "at": "3 ft"}, {"Hy": "1 kip"}]}
    assert moment({"loads": loads}) == pytest.approx(L / (1 - 5 / P_E))


@pytest.mark.parametrize(("P", "is_beyond"), [(33.9, False), (34.1, True)])
def test_where_B2_exceeds_1_5_the_direct_method_must_pass_too(P, is_beyond):
    """The story's buckling load is 102.0 kip."""
    page = printed({**POST, "factored": {"P": f"{P} kip", "Hy": "0.2 kip"}})
    assert (page.result.status, "passes in that case too" in page.basis) == ("pass", is_beyond)
    assert page.value("flexure_x.demand", "kip-ft") == pytest.approx(0.2 * L / (1 - P / 102.0), rel=1e-3)


def test_a_load_past_the_storys_buckling_load_fails():
    assert checked({**POST, "factored": {"P": "102.1 kip", "Hy": "0.2 kip"}}).check("sway_x").status == "fail"


@pytest.mark.parametrize(("share", "tau_b"), [(0.49, 1), (0.7, 4 * 0.7 * 0.3)])
def test_the_direct_method_reduces_B1s_stiffness_by_tau_b(share, tau_b):
    P, braced = share * YIELD, {"frame": "braced", "analysis": "direct"}
    found = moment({**braced, "factored": {"P": f"{P} kip", "Mx": ["2 kip-ft", "2 kip-ft"]}})
    assert found == pytest.approx(2 / (1 - P / (0.8 * tau_b * pi**2 * EI / L**2)))


def test_tau_b_of_a_slender_section_is_on_its_effective_area():
    column = {"section": "HSS12x12x3/16", "length": "8 ft", "analysis": "direct"}
    page = printed({**column, "factored": {"P": "200 kip", "Mx": ["2 kip-ft", "2 kip-ft"]}})
    root = 1.38 * 1.40 * sqrt(29000 / 50) / 66.0  # of F_el over F_y
    share = 200 / (50 * (8.15 - 4 * 66.0 * 0.174**2 * (1 - (1 - 0.2 * root) * root)))
    assert page.value("tau_b") == pytest.approx(4 * share * (1 - share), rel=1e-3)


def test_a_load_past_the_yield_load_fails_by_the_direct_method():
    column = {"frame": "braced", "analysis": "direct", "factored": {"P": f"{1.01 * YIELD} kip", "Mx": [0, "2 kip-ft"]}}
    assert "yields the whole section" in checked({**POST, **column}).check("flexure_x").reason


def test_the_direct_method_takes_a_K_of_1():
    page = printed({**POST, "factored": "9 kip", "analysis": "direct", "K": 2.5})
    assert (page.value("K_x"), page.value("K_y"), page.value("K_z")) == (1, 1, 2)
    assert [each.split()[0] for each in page.result.warnings] == ["Kx", "Ky"]


def test_the_effective_length_method_takes_no_K_below_2():
    page = printed({**POST, "factored": "9 kip", "Kx": 1.2, "Ky": 2.05})
    assert (page.value("K_x"), page.value("K_y")) == (2, 2.05)
    assert page.result.check("compression").demand == pytest.approx(9 * UNITS["kip"])


def test_a_post_that_only_the_direct_method_fails_is_incomplete():
    """The two methods are within 2% of each other here, on either side of 1."""
    column = {"section": "W14x82", "length": "16 ft", "factored": "650 kip", "frame_x": "cantilever"}
    result = checked(column)
    assert (result.status, result.check("sway_x").status) == ("incomplete", "incomplete")
    assert checked(column | {"analysis": "direct"}).status == "fail"
