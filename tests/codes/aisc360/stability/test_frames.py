"""Columns in frames: what sways, the story's K, and second-order end moments."""

from math import pi, sqrt

import pytest

from tests.support import UNITS, checked, printed

W10 = {"section": "W10x49", "length": "20 ft"}
P_E = pi**2 * 29000 * 272 / 240**2
PORTAL = {
    **W10,
    **dict.fromkeys(("Ly", "Lz", "Lb"), "5 ft"),
    "loads": {"D": "130 kip", "S": "100 kip", "W": {"Mx": ["0 kip-ft", "90 kip-ft"]}},
}
HELD = ["fixed-pinned", "fixed-fixed", 0.65, {"GA": 1, "GB": 1, "sway": False}]


def ratio(result):
    return result.check("interaction").ratio


@pytest.mark.parametrize("K", HELD)
def test_a_K_below_1_never_stands_on_a_column_that_sways(K):
    slight = printed({**PORTAL, "Kx": K, "story_x": {"B2": 1.1}})
    assert (slight.value("K_x"), slight.result.status) == (1, "pass")
    assert "not taken below 1" in slight.result.warnings[0]
    assert checked({**PORTAL, "Kx": K, "story_x": {"B2": 1.4}}).check("sway_x").status == "incomplete"
    framed = {**W10, "Kx": K, "frame_x": "moment", "analysis": "second-order", "factored": "99 kip"}
    assert printed(framed).value("K_x") == 1


@pytest.mark.parametrize(
    "braced", [{"frame": "braced", "story_x": {"B2": 1.4}}, {"story_x": {"B2": 1.4, "moment_frames": 0}}]
)
def test_it_stands_in_a_braced_story(braced):
    assert printed({**PORTAL, "Kx": 0.65, **braced}).value("K_x") == 0.65


def test_the_right_K_fails_that_portal():
    assert ratio(checked({**PORTAL, "Kx": "pinned-guided", "story_x": {"B2": 1.4}})) == pytest.approx(1.210, abs=5e-4)


@pytest.mark.parametrize(
    "story", [{"P": "288 kip", "H": "0.576 kip", "drift": "0.145 in", "moment_frames": 0.5}, {"B2": 1.48}]
)
def test_leaning_columns_raise_the_charts_K(story):
    # The frame of Design Example C.1B, where K = 3.45 and the strength is 175 kip.
    frame = {"sway": True, "GA": {"girders": {"section": "W18x40", "length": "30 ft"}}, "GB": "pinned"}
    load = {"P": "72.5 kip", "Mx": [0, "240 kip-ft"], "sway": {"Mx": [0, "5.8 kip-ft"]}}
    page = printed({"section": "W12x65", "length": "20 ft", "Kx": frame, "factored": load, "story_x": story})
    assert page.value("K_x") == pytest.approx(3.45, rel=0.005)
    assert page.value("compression.capacity", "kip") == pytest.approx(175, rel=0.01)
    assert ratio(page.result) == pytest.approx(1.03, abs=0.006)


@pytest.mark.parametrize(("own", "H_col"), [({"H_column": "2 kip"}, 2), ({}, 4.5)])
def test_a_weak_column_in_a_stiff_story_takes_the_lower_limit(own, H_col):
    story = {"P": "5000 kip", "H": "200 kip", "drift": "1.5 in", **own}
    load = {"P": "250 kip", "sway": {"Mx": [0, "90 kip-ft"]}}
    page = printed({**W10, "frame_x": "moment", "factored": load, "story_x": story})
    assert page.value("K_sx") == pytest.approx(sqrt(20 * P_E / (0.85 * 200 * 240 / 1.5)))
    assert page.value("K_x") == pytest.approx(sqrt(P_E * 1.5 / (1.7 * H_col * 240)))
    assert "incomplete" not in {check.status for check in page.result.checks}


def test_each_combination_has_its_own_tau_b():
    joint = {"columns": {"section": "W14x90", "length": "10 ft"}, "girders": {"section": "W18x46", "length": "30 ft"}}
    frame = {"sway": True, "tau_b": "load", "GA": joint, "GB": joint}
    column = {"section": "W14x90", "length": "10 ft", "story_x": {"B2": 1.2}, "Kx": frame}
    wind = {"name": "wind", "P": "660 kip", "sway": {"Mx": ["-180 kip-ft", "180 kip-ft"]}}
    both = printed({**column, "factored": [{"name": "gravity", "P": "1000 kip"}, wind]}).result
    assert ratio(both) == ratio(checked({**column, "factored": wind})) == pytest.approx(1.022, abs=5e-4)
    assert both.check("compression").capacity / UNITS["kip"] == pytest.approx(1009, abs=0.5)


@pytest.mark.parametrize(
    ("keys", "incomplete"),
    [
        ({"frame_x": "moment"}, {"sway_x"}),
        ({"frame": "moment"}, {"sway_x", "sway_y"}),
        ({"frame_x": "moment", "Kx": 1.8}, set()),
        ({"frame_x": "moment", "Kx": 1.8, "analysis": "direct"}, {"sway_x"}),
        ({"frame_x": "moment", "story_x": {"B2": 1.8}, "analysis": "direct"}, set()),
        ({"frame_x": "moment", "story_x": {"B2": 1.05}}, set()),
        ({"frame_x": "moment", "analysis": "second-order"}, set()),
    ],
)
def test_a_moment_frame_needs_its_story_or_its_K(keys, incomplete):
    result = printed({**W10, "factored": "99 kip", **keys}).result
    assert {check.id for check in result.checks if check.status == "incomplete"} == incomplete


@pytest.mark.parametrize("code", ["AISC 360-22", "IS 800:2007"])
@pytest.mark.parametrize(("P", "status"), [(60, "pass"), (300, "incomplete")])
def test_a_frame_with_sway_about_one_axis_only_is_checked_both_ways(code, P, status):
    column = {**W10, "length": "18 ft", "Fy": "50 ksi", "factored": f"{P} kip", "Kx": 1.5}
    if "AISC" in code and P > 60:
        column["factored"] = "375 kip"  # of 382 kip about y, so that the notional load tips it over
    result = checked({**column, "frame": "moment"}, code=code)
    assert (result.status, result.warnings) == (status, ())
    assert checked({**column, "frame_x": "moment", "frame_y": "braced"}, code=code).status == "pass"


@pytest.mark.parametrize("code", ["AISC 360-22", "IS 800:2007"])
def test_wind_moments_with_no_frame_are_checked_as_if_they_swayed_too(code):
    """The moment alone uses about two thirds of the strength, so half as much again is too much."""
    M = 150 if "AISC" in code else 70
    column = {**W10, "Lb": "5 ft", "loads": {"D": "10 kip", "W": {"Mx": [f"-{M} kip-ft", f"{M} kip-ft"]}}}
    page = printed(column, code=code)
    assert "taken as braced against sway" in page.basis
    assert "like that of a moment frame" in page.result.check("frame_x").reason
    assert page.result.status == "incomplete"
    assert checked({**column, "frame": "braced"}, code=code).status == "pass"
    light = checked({**column, "section": "W12x96"}, code=code)
    assert (light.status, light.warnings) == ("pass", ())


@pytest.mark.parametrize(("keys", "stiffness"), [({}, 1), ({"Ky": 0.7}, 1), ({"frame_y": "moment"}, 0.8)])
def test_second_order_end_moments_get_the_moment_between_them(keys, stiffness):
    load = {"P": "200 kip", "My": ["35 kip-ft", "42 kip-ft"]}
    page = printed({**W10, "factored": load, "analysis": "second-order", **keys})
    B_1 = (0.6 + 0.4 * 35 / 42) / (1 - 200 / (stiffness * pi**2 * 29000 * 93.4 / 240**2))
    assert page.value("flexure_y.demand", "kip-ft") == pytest.approx(B_1 * 42)


@pytest.mark.parametrize(
    ("keys", "expected"), [({}, 1.306), ({"frame_x": "cantilever"}, 1.306), ({"frame": "braced"}, 0.793)]
)
def test_a_second_order_cantilever_has_a_Cb_of_1(keys, expected):
    load = {"P": "5 kip", "Mx": ["100 kip-ft", "0 kip-ft"]}
    column = {"section": "W12x26", "length": "16 ft", "analysis": "second-order", "factored": load, **keys}
    assert ratio(printed(column).result) == pytest.approx(expected, abs=5e-4)


@pytest.mark.parametrize(("top", "is_doubted"), [(4.9, True), (5.1, False)])
def test_a_top_moment_under_a_twentieth_of_the_bases_may_be_a_cantilevers(top, is_doubted):
    load = {"Mx": ["100 kip-ft", f"{top} kip-ft"]}
    result = checked({**W10, "analysis": "second-order", "factored": load})
    assert any("those of a cantilever" in each for each in result.warnings) == is_doubted


def test_the_base_of_a_propped_column_takes_its_second_order_moment():
    plate = {"N": "24 in", "B": "16 in", "t": "2 in", "fc": "4 ksi"}
    page = printed({**W10, "Kx": "fixed-pinned", "factored": {"P": "200 kip", "wy": "0.5 klf"}, "base_plate": plate})
    assert page.value("M_x_foot", "kip-ft") == pytest.approx(25 / (1 - 200 / (P_E / 0.8**2)))


def test_is_800_needs_the_sway_K_of_a_moment_frame():
    column = {**W10, "factored": "99 kip", "frame_x": "moment", "Kx": "fixed-pinned"}
    page = printed(column, code="IS 800:2007")
    assert (page.value("K_z"), page.result.check("sway_x").status) == (1, "incomplete")
    assert printed({**W10, "frame": "cantilever", "Kx": 1.2}, code="IS 800:2007").value("K_z") == 2
