"""What the load cases leave open is checked both ways. A W10x33 at 13 ft carries 272 kips (Manual, Table 4-1a)."""

import pytest

from tests.project.takedown.building import members
from tests.support import UNITS

UPPER = {"section": "W14x211", "length": "13 ft"}
LOWER = {"section": "W10x33", "length": "13 ft", "above": "C1"}


def gaps(member):
    assert member.status != "fail"
    return [check.id for check in member.checks if check.status == "incomplete"]


def lower(upper, keys=None, **settings):
    return members({}, columns=[UPPER | upper, LOWER | (keys or {})], **settings)["C2"]


@pytest.mark.parametrize(
    ("E", "keys", "found"),
    [(100, {}, ["overstrength_above"]), (70, {}, []), (0, {}, []), (100, {"overstrength": False}, [])],
)
def test_overstrength_above_is_tried_unless_the_column_says_whether_it_has_any(E, keys, found):
    # 1.4 x 50 + 2.5 E is 320 or 245 kips.
    upper = {"overstrength": True, "loads": {"D": "50 kip", "E": f"{E} kip"}}
    assert gaps(lower(upper, keys, seismic={"SDS": 1.0, "Omega0": 2.5})) == found


def test_overstrength_reaches_past_a_column_that_says_nothing_of_it():
    top = UPPER | {"overstrength": True, "loads": {"D": "50 kip", "E": "100 kip"}}
    columns = [top, UPPER | {"above": "C1"}, LOWER | {"above": "C2"}]
    assert gaps(members({}, columns=columns, seismic={"SDS": 1.0, "Omega0": 2.5})["C3"]) == ["overstrength_above"]


@pytest.mark.parametrize("settings", [{}, {"code": "IS 800:2007"}])
@pytest.mark.parametrize(
    ("upper", "keys", "found"),
    [
        ({"loads": {"D": {"P": "9 kip", "Mx": ["150 kip-ft", 0]}}}, {}, ["moment_from_above"]),
        ({"loads": {"D": {"Mx": ["150 kip-ft", 0]}}}, {}, ["moment_from_above"]),
        ({"loads": {"D": {"P": "9 kip", "Mx": ["5 kip-ft", 0]}}}, {}, []),
        ({"loads": {"D": {"P": "9 kip", "Mx": ["150 kip-ft", 0]}}}, {"loads": {"D": {"Mx": [0, 0]}}}, []),
        # 8 x 13 x 13 / 8 = 169 kip-ft at a fixed foot, and none at a pinned one. The plastic moment is 162 kip-ft.
        ({"K": "fixed-pinned", "loads": {"D": "9 kip", "W": {"wy": "8 klf"}}}, {}, ["moment_from_above"]),
        ({"loads": {"D": "9 kip", "W": {"wy": "8 klf"}}}, {}, []),
    ],
)
def test_a_moment_at_the_foot_of_the_column_above_is_tried(upper, keys, found, settings):
    assert gaps(lower(upper, keys, **settings)) == found


def test_sizing_allows_for_a_moment_that_may_come_down():
    upper = {"loads": {"D": {"P": "9 kip", "Mx": ["150 kip-ft", 0]}}}
    chosen = lower(upper, {"section": "W10"})
    typed = lower(upper, {"section": "W10", "loads": {"D": {"Mx": [0, "150 kip-ft"]}}})
    assert (chosen.status, chosen.section) == ("pass", typed.section)


@pytest.mark.parametrize(("W", "found"), [(-500, ["load_from_above"]), (-300, [])])
def test_a_column_that_shares_the_one_above_does_not_count_on_its_weight(W, found):
    # It yields at 0.9 x 50 x 9.71 = 437 kips.
    own = {"loads": {"W": {"P": f"{W} kip", "reversible": False}}, "net_section": {"U": 1.0}}
    columns = [UPPER | {"loads": {"D": "150 kip"}}, LOWER | own, LOWER]
    assert gaps(members({}, columns=columns)["C2"]) == found
    assert gaps(members({}, columns=columns[:2])["C2"]) == []


@pytest.mark.parametrize(
    ("above", "own", "found"),
    [
        ({"B2": 1.45}, {"B2": 1.1}, ["sway_from_above"]),
        ({"B2": 1.2}, {"B2": 1.1}, []),
        ({"B2": 1.1}, {"B2": 1.2}, []),
        (
            {"loads": {"D": "1000 kip"}, "Pe": "3900 kip"},
            {"B2": 1.1},
            ["sway_from_above"],
        ),  # 1 / (1 - 1200/3900) = 1.44
        ({"loads": {"D": "1000 kip"}, "Pe": "7200 kip"}, {"B2": 1.1}, []),  # 1.2
    ],
)
def test_a_greater_sway_amplifier_above_is_tried(above, own, found):
    # 60 + 160 B2 reaches 272 kips at a B2 of 1.33.
    frame = {"frame_x": "moment", "Kx": 1.2}
    upper = frame | {"story_x": above, "loads": {"D": "50 kip", "W": "160 kip"}}
    assert gaps(lower(upper, frame | {"story_x": own})) == found


@pytest.mark.parametrize("uplift", [{"pressure": "-300 psf"}, {"P": "-270 kip"}])
@pytest.mark.parametrize(("brace", "found"), [(230, ["uplift_W"]), (-230, ["uplift_W"]), (100, [])])
@pytest.mark.parametrize("is_carried", [False, True])
def test_roof_uplift_is_tried_with_a_wind_that_reverses(uplift, brace, found, is_carried):
    # 270 + 230 - 0.9 x 18 = 484 kips, and it yields at 437.
    roof = {"tributary_area": "900 ft2", "loads": {"D": {"pressure": "20 psf"}, "W": uplift | {"reversible": False}}}
    keys = {"net_section": {"U": 1.0}, "loads": {"Wx": f"{brace} kip"}}
    if is_carried:
        member = lower(roof, keys)
    else:
        member = lower(roof, roof | keys | {"above": None, "loads": roof["loads"] | keys["loads"]})
    assert gaps(member) == found
    assert member.check("tension").demand == pytest.approx((270 - 0.9 * 18) * UNITS["kip"])


def test_uplift_in_each_direction_of_the_wind_leaves_no_doubt():
    uplift = {case: {"pressure": "-50 psf", "reversible": False} for case in ("W1", "W2")}
    bracing = {case: {"P": P, "reversible": False} for case, P in (("W1", "30 kip"), ("W2", "-30 kip"))}
    (member,) = members({"Roof": {"D": "20 psf"} | uplift}, {"loads": bracing}).values()
    assert member.check("tension").demand == pytest.approx((75 - 0.9 * 18) * UNITS["kip"])
    assert member.status == "pass"
