"""Jobs whose structure was once guessed wrongly. The right values are by exact direct analysis, or by statics."""

import pytest

from tests.support import UNITS, checked, printed

FRAME = {"section": "W10x49", "frame_x": "moment", "frame_y": "braced", "analysis": "direct"}


def ends(bottom, top):
    return [f"{bottom} kip-ft", f"{top} kip-ft"]


def moment(result):
    return result.check("flexure_x").demand / UNITS["kip-ft"]


def test_a_crane_load_sways_the_frame():
    """The exact ratio is 1.054. Here B2 acts on all of the crane's end moments, which is on the safe side."""
    crane = {"P": "19 kip", "ey": "-18 in", "Hy": "6 kip", "at": "18 ft", "Mx": ends(108.1, -60.6)}
    loads = {"D": {"P": "6 kip", "Mx": ends(6.9, -13.8)}, "S": {"P": "9 kip", "Mx": ends(10.3, -20.7)}}
    loads |= {"L": ["4.5 kip", crane], "W": {"P": "1.9 kip", "Mx": ends(32, -28)}}
    story = {"loads": {"D": "72 kip", "S": "108 kip", "L": "95 kip"}, "H": "5 kip", "drift": "0.758 in"}
    result = printed(FRAME | {"length": "24 ft", "loads": loads, "story_x": story}).result
    B_2 = 1 / (1 - (1.2 * 72 + 1.6 * 95 + 0.3 * 108) / (0.8 * 0.85 * 5 * 288 / 0.758))
    assert 1.2 * 6.9 + 0.3 * 10.3 + B_2 * 1.6 * 108.1 == pytest.approx(moment(result), rel=0.005)
    assert 1.054 < result.ratio < 1.12


@pytest.mark.parametrize(
    ("case", "load", "sways"),
    [
        ("H", {}, True),
        ("L_crane", {}, True),
        ("L", {"Hy": "0.001 kip", "at": "7 ft"}, True),
        ("L", {"P": "0.001 kip", "ey": "1 in", "at": "7 ft"}, True),
        ("L", {"P": "0.001 kip", "ey": "1 in"}, False),
        ("L", {"Hx": "0.001 kip", "at": "7 ft"}, False),
        ("L", {}, False),
        ("H", {"sway": False}, False),
    ],
)
def test_which_cases_sway(case, load, sways):
    column = FRAME | {"length": "14 ft", "story_x": {"B2": 1.3}, "loads": {case: load | {"Mx": ends(50, -50)}}}
    assert moment(checked(column)) == pytest.approx(1.6 * 50 * (1.3 if sways else 1), rel=1e-3)


MEZZANINE = FRAME | {"length": "14 ft", "loads": {"D": "80 kip", "L": "228 kip"}}
STORY = {"loads": {"D": "290 kip", "L": "826 kip"}, "H": "10 kip", "drift": "0.287 in"}
WIND = {"W": {"P": "3.3 kip", "Mx": ends(36.5, -33.2)}}
P_STORY, P_E_STORY = 1.2 * 290 + 1.6 * 826, 0.85 * 10 * 168 / 0.287
SHARE = 460.8 / (50 * 14.4)
B_2 = 1 / (1 - P_STORY / (0.8 * 4 * SHARE * (1 - SHARE) * P_E_STORY))


def test_a_frames_column_takes_its_share_of_the_storys_notional_load():
    """The exact ratio is 1.062. The wind shows that the column takes 4.98 kip of each 10 kip on the story."""
    page = printed(MEZZANINE | {"loads": MEZZANINE["loads"] | WIND, "story_x": STORY})
    assert page.value("M_Nx_bot#2", "kip-ft") == pytest.approx(36.5 * 0.002 * P_STORY / 10)
    assert page.result.check("interaction").ratio == pytest.approx(1.065, abs=0.003)


@pytest.mark.parametrize(
    ("keys", "Y", "lever"),
    [
        ({"story_x": STORY | {"H_column": "4 kip"}, "Kx": 1}, 0.4 * P_STORY, 14),
        ({"story_x": STORY}, P_STORY * 12 * 29000 * 272 / (168**2 * P_E_STORY), 7),
        ({"story_x": STORY | {"H_column": "4 kip"}}, 0.4 * P_STORY, 7),
        ({"story_x": STORY | {"H_column": "1 kip"}}, 460.8, 7),
        ({"story_x": STORY | {"H_column": "4 kip"}, "Kx": {"GA": 1, "GB": "pinned", "sway": True}}, 0.4 * P_STORY, 14),
    ],
)
def test_with_no_lateral_load_its_share_is_given_or_is_the_most_that_its_stiffness_allows(keys, Y, lever):
    assert moment(printed(MEZZANINE | {"Kx": "fixed-guided"} | keys).result) == pytest.approx(B_2 * 0.002 * Y * lever)


def test_a_declared_cantilever_takes_notional_loads_under_axial_load_alone():
    """The exact ratio is 1.04. A K alone is the textbook's problem, and keeps the textbook's answer."""
    column = {"section": "W14x82", "length": "16 ft", "loads": {"D": "200 kip", "L": "270 kip"}}
    assert printed(column | {"frame_x": "cantilever", "frame_y": "braced"}).result.status == "fail"
    direct = column | {"frame_x": "cantilever", "frame_y": "braced", "analysis": "direct"}
    assert checked(direct).ratio == pytest.approx(1.04, abs=0.006)
    textbook = checked(column | {"Kx": "fixed-free"})
    assert [check.id for check in textbook.checks] == ["slenderness", "compression"]


def test_a_story_is_compared_with_its_column_under_each_combination():
    loads = {"D": {"P": "20 kip", "Mx": ends(-20, 30)}, "L": {"P": "0.2 kip", "Mx": ends(-25, 8)}}
    column = FRAME | {"length": "13 ft", "loads": loads | {"W": {"Mx": ends(-20, 30)}}}
    story = {"loads": {"D": "200 kip", "L": "0 kip"}, "H": "10 kip", "drift": "0.3 in"}
    result = checked(column | {"story_x": story})
    assert (result.status, result.warnings) == ("pass", ())
    slip = checked(column | {"story_x": story | {"loads": {"D": "2 kip", "L": "0 kip"}}})
    assert slip.check("story_x").status == "incomplete"


@pytest.mark.parametrize(
    ("keys", "M"),
    [({"Kx": {"sway": False, "GA": "pinned", "GB": "fixed"}}, 6 * 6**2 / 8), ({"K": 0.65}, 6 * 6**2 / 12)],
)
def test_a_base_that_is_fixed_for_buckling_takes_its_moment(keys, M):
    column = {"section": "ISHB 250", "length": "6 m", "loads": {"DL": "150 kN", "WL": {"wy": "6 kN/m"}}}
    plate = {"fck": "M25", "N": "350 mm", "B": "350 mm", "t": "10 mm"}
    result = printed(column | keys | {"base_plate": plate}, code="IS 800:2007").result
    assert (result.status, result.reactions[1].Mx / 1e3) == ("fail", pytest.approx(M))


@pytest.mark.parametrize(("w", "status"), [(0.5, "pass"), (2.6, "incomplete"), (4.5, "fail")])
def test_ends_that_are_not_known_are_tried_each_way(w, status):
    """The strength is 42 kip-ft. The moment is 18 w on a simple span and with one end fixed, and 12 w with both."""
    result = printed({"section": "HSS6x6x1/4", "length": "12 ft", "Kx": 0.8, "factored": {"wy": f"{w} klf"}}).result
    assert result.status == status
    assert moment(result) == pytest.approx((12 if status == "incomplete" else 18) * w)


def test_a_base_is_chosen_for_every_end_that_it_may_be():
    column = {"section": "W10x49", "length": "16 ft", "loads": {"D": "150 kip", "W": {"wy": "1.6 klf"}}}
    column["base_plate"] = {"fc": "4 ksi", "N": "20 in", "B": "16 in"}
    unknown, fixed, pinned = (checked(column | {"Kx": K}) for K in (0.8, "fixed-pinned", "pinned-fixed"))
    assert unknown.specification.base.t == fixed.specification.base.t > pinned.specification.base.t


def test_a_K_for_sway_with_no_frame_is_tried_on_each_end_that_sways():
    column = {"section": "HSS6x6x1/4", "length": "12 ft", "loads": {"D": "4 kip", "W": {"Hy": "1.2 kip"}}}
    assert moment(printed(column | {"Kx": 2.1}).result) == pytest.approx(moment(checked(column | {"Kx": "fixed-free"})))
    assert checked(column | {"Kx": 2.6, "loads": {"W": {"wy": "0.1 klf"}}}).status == "incomplete"


@pytest.mark.parametrize(("H", "status"), [(1, "pass"), (5, "incomplete")])
def test_a_load_on_a_top_that_nothing_is_said_to_hold_is_tried_on_a_cantilever(H, status):
    column = {"section": "HSS6x6x1/4", "length": "12 ft", "loads": {"D": "4 kip", "W": {"Hy": f"{H} kip"}}}
    assert checked(column).status == status
    assert checked(column | {"frame": "braced"}).status == "pass"


PORTAL = FRAME | {"length": "14 ft", "Ly": "5 ft"}
PORTAL["story_x"] = {"loads": {"D": "800 kip", "L": "800 kip"}, "H": "40 kip", "drift": "0.75 in"}
PORTAL["story_x"]["moment_frames"] = 0.25


@pytest.mark.parametrize(
    ("keys", "live", "held", "swayed"),
    [
        ({}, {}, 0, 0),
        ({}, {"Mx": ends(0, 25)}, 40, 0),
        ({"Kx": "pinned-guided"}, {"Mx": ends(0, 25)}, 40, 0),
        ({}, {"sway": {"Mx": ends(0, 25)}}, 0, 40),
    ],
)
def test_gravity_load_never_counts_toward_the_notional_load(keys, live, held, swayed):
    """Nothing shows that the base resists turning, so the top takes all of the moment."""
    B_2 = 1 / (1 - 2240 / (0.8 * (1 - 0.15 * 0.25) * 40 * 168 / 0.75))
    result = printed(PORTAL | keys | {"loads": {"D": "120 kip", "L": {"P": "120 kip"} | live}}).result
    assert moment(result) == pytest.approx(held + B_2 * (swayed + 0.002 * 336 / 0.25 * 14))


def test_a_top_that_is_only_tried_as_guided_is_no_free_end_with_a_moment():
    column = {"section": "W8x31", "length": "14 ft", "loads": {"D": "20 kip", "W": {"Hy": "4 kip"}}, "K": 2.1}
    assert checked(column).status == "pass"


@pytest.mark.parametrize(("H", "advised"), [(2, True), (0.5, False)])
def test_a_post_that_fails_beyond_the_effective_length_method_is_advised_of_the_direct_one(H, advised):
    column = {"section": "HSS6x6x1/4", "length": "14 ft", "frame": "cantilever"}
    result = checked(column | {"loads": {"D": "18 kip", "W": {"Hy": f"{H} kip"}}})
    assert any('analysis = "direct"' in each for each in result.warnings) == advised


@pytest.mark.parametrize(("key", "M_p"), [("Mx", 145.5), ("My", 52.5)])
def test_live_end_moments_that_cancel_still_act_one_side_at_a_time(key, M_p):
    """A W10x33 has 252.5 kip in compression over 14 ft. 1.2D + 1.6L with one side loaded is 120 kip."""
    live = [{"P": "30 kip", key: ends(0, M)} for M in (65, -65)]
    result = printed({"section": "W10x33", "length": "14 ft", "loads": {"D": "60 kip", "L": live}}).result
    assert result.ratio == pytest.approx(120 / 252.5 + 8 / 9 * 104 / M_p, rel=0.003)
