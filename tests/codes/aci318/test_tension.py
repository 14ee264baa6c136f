"""Steel, breakout, pullout and blowout, against arithmetic from the clauses."""

from math import pi

import pytest
from pytest import approx  # noqa: PT013

from tests.codes.aci318.anchors import FAR, ROOT_FC, cone, inches, load, page, verdicts

UPLIFT = load(-20)
BREAKOUT, PULLOUT, BLOWOUT = "anchor_breakout_tension", "anchor_pullout", "anchor_blowout"
A_BRG = 3**0.5 / 2 * 1.625**2 - pi / 4


def burst(c_a1):
    return 160 * c_a1 * A_BRG**0.5 * ROOT_FC


# The tensile stress areas of the coarse threads, in square inches and in square millimeters.
UNIFIED = {0.5: 0.142, 0.5625: 0.182, 0.625: 0.226, 0.75: 0.334, 0.875: 0.462, 1: 0.606, 1.125: 0.763, 1.25: 0.969}
UNIFIED |= {1.375: 1.155, 1.5: 1.405, 1.75: 1.90, 2: 2.50, 2.25: 3.25, 2.5: 4.00, 3: 5.97, 4: 11.1}
METRIC = {12: 84.3, 14: 115.4, 16: 157, 18: 192, 20: 245, 22: 303, 24: 353, 27: 459, 30: 561, 33: 694, 36: 817}
METRIC |= {39: 976, 42: 1121, 45: 1306, 48: 1473, 52: 1758, 56: 2030, 60: 2362, 64: 2676, 68: 3055, 72: 3460}
METRIC |= {80: 4344, 90: 5591, 100: 6995}


@pytest.mark.parametrize(
    ("diameter", "A_se"),
    [
        *((f"{size} in", area) for size, area in UNIFIED.items()),
        *((f"{size} mm", area / 25.4**2) for size, area in METRIC.items()),
    ],
)
def test_steel_is_rated_on_the_tabulated_area_of_the_thread_and_not_the_shank(diameter, A_se):
    rods = {"diameter": diameter, "grade": "F1554-55", "hole": "5 in", "washer": "7 in"}
    found = verdicts(UPLIFT, s=(24, 24), N="40 in", B="40 in", rods=rods)
    assert found.strength("anchor_steel_tension") == approx(0.75 * A_se * 75, rel=3e-3)
    assert found.demand("anchor_steel_tension") == approx(5)


def test_a_group_far_from_edges():
    found = verdicts(UPLIFT, s=(12, 10))
    assert found.strength(BREAKOUT) == approx(0.7 * 42 * 40 / 900 * cone(10))
    assert found.demand(BREAKOUT) == approx(20)


def test_breakout_has_the_size_effect_that_punching_shear_lacks():
    shallow, deep = (verdicts(UPLIFT, s=(40, 40), h_ef=h_ef).strength(BREAKOUT) for h_ef in (5, 10))
    assert deep / shallow == approx(2**1.5)


@pytest.mark.parametrize("spacing", [17.99, 18.01, 30])
def test_rods_far_apart_are_each_as_strong_as_one_alone(spacing):
    assert verdicts(UPLIFT, s=(spacing, spacing), h_ef=6)[BREAKOUT].ratio == approx(5 / (0.7 * cone(6)), rel=1e-3)


def test_of_rods_far_apart_the_one_in_the_corner_governs():
    found = verdicts(UPLIFT, s=(30, 30), h_ef=6, pedestal=(100, 100), pedestal_offset=inches(30, -31))
    assert found.strength(BREAKOUT) == approx(0.7 * (14 * 13) / 324 * (0.7 + 0.3 * 4 / 9) * cone(6))
    assert found.demand(BREAKOUT) == approx(5)


@pytest.mark.parametrize(
    ("h_ef", "head", "N_b"),
    [
        (10.99, {}, cone(10.99)),
        (11, {}, 16 * ROOT_FC * 11 ** (5 / 3)),
        (25, {}, 16 * ROOT_FC * 25 ** (5 / 3)),
        (25.01, {}, cone(25.01)),
        (20, {"head": "hook", "hook": "4 in"}, cone(20)),
    ],
)
def test_the_deep_equation_is_for_headed_rods_from_11_to_25_in(h_ef, head, N_b):
    expected = 0.7 * (1 + 4 / h_ef) ** 2 * N_b
    assert verdicts(UPLIFT, h_ef=h_ef, rods=head).strength(BREAKOUT) == approx(expected)


def test_two_near_edges_keep_the_embedment_and_a_third_limits_it():
    wall = verdicts(UPLIFT, pedestal=(FAR, 24))
    assert wall.strength(BREAKOUT) == approx(0.7 * 24 * 42 / 900 * (0.7 + 0.3 * 6 / 15) * cone(10))
    end = verdicts(UPLIFT, pedestal=(100, 24), pedestal_offset=inches(35, 0))  # 9 in from the end, so h = 6
    assert end.strength(BREAKOUT) == approx(0.7 * 24 * (9 + 12 + 9) / 324 * (0.7 + 0.3 * 6 / 9) * cone(6))


def test_a_fourth_edge_just_beyond_the_cone_does_not_lift_that_limit():
    found = verdicts(UPLIFT, pedestal=(9 + 12 + 16, 24), pedestal_offset=inches(3.5, 0))
    assert found.strength(BREAKOUT) == approx(0.7 * 24 * (9 + 12 + 9) / 324 * (0.7 + 0.3 * 6 / 9) * cone(6))


def test_in_a_small_pier_the_spacing_sets_the_embedment_and_depth_adds_nothing():
    expected = 0.7 * 26 * 20 / 324 * (0.7 + 0.3 * 4 / 9) * cone(6)
    for h_ef in (7, 30):
        assert verdicts(UPLIFT, s=(18, 12), pedestal=(26, 20), h_ef=h_ef).strength(BREAKOUT) == approx(expected)


def test_the_lower_of_both_readings_of_the_spacing_is_kept():
    def strength(h):
        return 0.7 * 32 * 20 / (9 * h**2) * (0.7 + 0.3 * 4 / (1.5 * h)) * cone(h)

    found = verdicts(UPLIFT, s=(12, 24), pedestal=(20, 32), rods={"count": 6})
    assert strength(24 / 3) < strength(12 / 3)
    assert found.strength(BREAKOUT) == approx(strength(24 / 3))


def test_only_the_rods_in_tension_count_and_they_see_their_own_edges():
    found = verdicts(load(0, Mx=200), s=(18, 12), pedestal=(30, 24), h_ef=12)
    assert found.strength(BREAKOUT) == approx(0.7 * 12 * 24 / 144 * cone(4))
    assert found.demand(BREAKOUT) == approx(2 * found.demand(PULLOUT))


@pytest.mark.parametrize(("M_x", "M_y"), [(60, 0), (0, 60), (60, 30)])
def test_a_plate_that_lifts_clear_has_the_eccentricity_of_its_uplift(M_x, M_y):
    expected = 0.7 * 42**2 / 900 * cone(10) / (1 + M_x / 30 / 15) / (1 + M_y / 30 / 15)
    printed = page(load(-30, Mx=M_x, My=M_y))
    assert printed.value(f"{BREAKOUT}.capacity", "kip") == approx(expected)
    assert printed.value(f"{BREAKOUT}.demand", "kip") == approx(30)


def test_a_slight_pull_on_the_far_row_does_not_rescue_the_near_one():
    printed = page(load(-20, Mx=78), s=(8, 8), pedestal=(40, 40), h_ef=24)  # rows of 19.75 and 0.25 kip
    assert printed.value(f"{BREAKOUT}.demand", "kip") == approx(19.75 - 0.25)
    assert printed.value(f"{BREAKOUT}.capacity", "kip") == approx(
        0.7 * 1600 / 2304 * 0.9 * 16 * ROOT_FC * 16 ** (5 / 3)
    )


@pytest.mark.parametrize(("M", "demand"), [(78.5, 19.8125), (78.3, 19.7875 - 0.2125)])
def test_a_rod_with_a_hundredth_of_the_greatest_tension_is_slack(M, demand):
    assert verdicts(load(-20, Mx=M), s=(8, 8), pedestal=(40, 40), h_ef=24).demand(BREAKOUT) == approx(demand)


def test_three_corner_rods_project_an_l_and_not_a_rectangle():
    printed = page(load(-10, Mx=50, My=50))
    assert printed.value("A_Nc_net", "in2") == approx(42**2 - 12**2)


@pytest.mark.parametrize(
    ("keys", "breakout", "pullout", "blowout"),
    [
        ({"cracked": False}, 1.25, 1.4, 1),
        ({"supplementary_bars": True}, 0.75 / 0.7, 1, 0.75 / 0.7),
        ({"concrete": "sand-lightweight"}, 0.85, 1, 0.85),
        ({"concrete": "all-lightweight"}, 0.75, 1, 0.75),
        ({"fc": "9 ksi"}, 1.5, 2.25, 1.5),
        ({"fc": "16 ksi"}, 2.5**0.5, 2.5, 2.5**0.5),
    ],
)
def test_each_state_of_the_concrete_changes_its_own_modes(keys, breakout, pullout, blowout):
    plain = verdicts(UPLIFT, pedestal=(FAR, 20), h_ef=12)
    result = page(UPLIFT, pedestal=(FAR, 20), h_ef=12, **keys).result
    for id, factor in ((BREAKOUT, breakout), (PULLOUT, pullout), (BLOWOUT, blowout)):
        assert result.check(id).capacity == approx(factor * plain[id].capacity), id


@pytest.mark.parametrize(
    ("head", "N_p"),
    [
        ({}, 32 * A_BRG),
        ({"head": "hex"}, 32 * (3**0.5 / 2 * 1.5**2 - pi / 4)),
        ({"head_plate": {"width": "3 in", "t": "0.75 in"}}, 32 * (9 - pi / 4)),
        ({"head_plate": {"width": "3 in", "t": "0.25 in"}}, 32 * (2.125**2 - pi / 4)),
        ({"head": "hook", "hook": "3 in"}, 0.9 * 4 * 3),
        ({"head": "hook", "hook": "6 in"}, 0.9 * 4 * 4.5),
    ],
)
def test_pullout_follows_the_head(head, N_p):
    assert page(UPLIFT, rods=head).value(f"{PULLOUT}.capacity", "kip") == approx(0.7 * N_p)


def test_blowout_needs_a_head_deeper_than_two_and_a_half_edge_distances():
    assert BLOWOUT not in verdicts(UPLIFT, pedestal=(FAR, 20), h_ef=10)
    assert BLOWOUT in verdicts(UPLIFT, pedestal=(FAR, 20), h_ef=10.01)
    assert BLOWOUT not in verdicts(UPLIFT, pedestal=(FAR, 20), h_ef=20, rods={"head": "hook", "hook": "4 in"})


def test_a_close_row_blows_out_together_under_its_own_tension_only():
    found = verdicts(UPLIFT, s=(12, 12), pedestal=(20, FAR), h_ef=12, rods={"count": 6})
    assert found.strength(BLOWOUT) == approx(0.7 * (1 + 12 / 24) * burst(4))
    assert found.demand(BLOWOUT) == approx(10)


def test_rods_around_a_perimeter_leave_its_middle_out_and_only_the_front_ones_blow_out():
    rods = {"count": 12, "pattern": "perimeter"}
    shallow = verdicts(load(-24), s=(24, 24), h_ef=4, rods=rods)
    assert shallow.strength(BREAKOUT) == approx(0.7 * (36**2 - 12**2) / 144 * cone(4))
    deep = verdicts(load(-24), s=(24, 24), pedestal=(32, FAR), h_ef=31, rods=rods)
    assert (deep.demand(BLOWOUT), deep.strength(BLOWOUT)) == approx((8, 0.7 * 2 * burst(4)))


def test_staggered_rods_blow_out_together_at_the_least_distance():
    rods = {**dict.fromkeys(("count", "offset", "gauge")), "positions": [inches(8, 0), inches(6.5, 5)]}
    found = verdicts(load(-24), s=(16, 12), pedestal=(24, FAR), h_ef=15, rods=rods)
    assert (found.demand(BLOWOUT), found.strength(BLOWOUT)) == approx((12, 0.7 * (1 + 10 / 24) * burst(4)))


@pytest.mark.parametrize(("side", "factor"), [(4, 0.5), (8, 0.75), (12, 1), (13, 1), (30, 1)])
def test_a_lone_rod_loses_blowout_strength_near_a_corner(side, factor):
    printed = page(UPLIFT, s=(25, 25), pedestal=(33, 25 + 2 * side), h_ef=10.5)
    assert printed.value(f"{BLOWOUT}.capacity", "kip") == approx(0.7 * factor * burst(4))
    assert printed.value(f"{BLOWOUT}.demand", "kip") == approx(5)


def test_the_corner_rod_of_a_group_is_checked_alone_where_that_governs():
    bars = {"size": "#5", "count": 12, "distance": "2 in", "spacing": "4 in", "side_cover": "2 in", "hooks": "top"}
    result = page(UPLIFT, pedestal=(20, 20), h_ef=20, tension_bars=bars).result
    assert result.check(BLOWOUT).ratio == approx(10 / (0.7 * 1.5 * burst(4)))
    assert result.check("anchor_blowout_rod").ratio == approx(5 / (0.7 * 0.5 * burst(4)))
    assert "anchor_blowout_rod" not in verdicts(UPLIFT, pedestal=(20, 20), h_ef=20)  # breakout is worse


def test_off_center_either_sense_of_the_moment_finds_the_near_edge():
    expected = 0.7 * (6 + 15) * 42 / 900 * (0.7 + 0.3 * 6 / 15) * cone(10)
    for moment, offset in ((100, 38), (-100, 38), (100, -38)):
        found = verdicts(load(0, Mx=moment), pedestal=(100, FAR), pedestal_offset=inches(offset, 0))
        assert found.strength(BREAKOUT) == approx(expected)
