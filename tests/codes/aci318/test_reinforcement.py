"""Anchor reinforcement and its development, against arithmetic from the clauses."""

import pytest
from pytest import approx  # noqa: PT013

from tests.codes.aci318.anchors import FAR, load, page, verdicts

BARS = {"size": "#5", "count": 8, "distance": "3 in", "spacing": "6 in", "side_cover": "4 in", "hooks": "top"}
TIES = {"size": "#4", "count": 4, "distance": "1 in", "spacing": "3 in", "side_cover": "3 in", "hooked": True}
PIER = {"pedestal": (28, 28), "depth": 48, "h_ef": 18}
UPLIFT, SHEAR = load(-60), load(Vy=15)
ROOT = 4000**0.5
HOOK = 60000 * (4000 / 15000 + 0.6) / (55 * ROOT) * 0.625**1.5  # 7.39 in
STRAIGHT = 3 / 40 * 60000 * 0.8 * 0.625 / (ROOT * 2.5)  # 14.2 in


def test_developed_bars_replace_the_breakout_and_nothing_else():
    plain, found = verdicts(UPLIFT, **PIER), verdicts(UPLIFT, **PIER, tension_bars=BARS)
    assert plain["anchor_breakout_tension"].status == "fail"
    assert "anchor_breakout_tension" not in found
    assert found.strength("anchor_reinforcement") == approx(0.75 * 2 * 0.31 * 60)
    assert found.demand("anchor_reinforcement") == approx(15)
    assert found["anchor_pullout"] == plain["anchor_pullout"]


def test_under_a_moment_only_the_bars_at_the_lifted_rods_work():
    found = verdicts(load(0, Mx=500), **PIER, tension_bars=BARS)
    assert found["anchor_reinforcement"].ratio == approx(found.demand("anchor_pullout") / (0.75 * 2 * 0.31 * 60))


def test_bars_weaker_than_the_concrete_do_no_harm():
    found = verdicts(UPLIFT, h_ef=18, tension_bars=BARS | {"size": "#3", "count": 4})
    assert found["anchor_breakout_tension"] == verdicts(UPLIFT, h_ef=18)["anchor_breakout_tension"]
    assert "anchor_reinforcement" not in found


def test_the_bars_ratio_takes_the_place_of_breakout_in_the_interaction():
    found = verdicts(load(-60, Vy=4), **PIER, tension_bars=BARS | {"count": 4})
    expected = 15 / (0.75 * 0.31 * 60) + found["anchor_breakout_shear"].ratio
    assert found["anchor_concrete_interaction"].demand == approx(expected)


@pytest.mark.parametrize(
    ("keys", "counts"),
    [
        ({"h_ef": HOOK + 4.01}, True),
        ({"h_ef": HOOK + 3.99}, False),
        ({"h_ef": STRAIGHT + 4.01, "bars": {"hooks": "none"}}, True),
        ({"h_ef": STRAIGHT + 3.99, "bars": {"hooks": "none"}}, False),
        ({"depth": 18 + STRAIGHT + 0.01}, True),
        ({"depth": 18 + STRAIGHT - 0.01}, False),
        ({"depth": 18 + HOOK + 0.01, "bars": {"hooks": "both"}}, True),
        ({"depth": 24, "bars": {"length": f"{14 + STRAIGHT + 0.01} in"}}, True),
        ({"bars": {"length": f"{14 + STRAIGHT - 0.01} in"}}, False),
        ({"bars": {"distance": "9 in"}}, True),
        ({"bars": {"distance": "9.1 in"}}, False),
    ],
)
def test_bars_count_only_if_near_and_developed_on_both_sides(keys, counts):
    keys = {**PIER, **keys}
    found = verdicts(UPLIFT, tension_bars=BARS | keys.pop("bars", {}), **keys)
    assert ("anchor_reinforcement" in found) is counts
    assert found["anchor_development"].status == ("pass" if counts else "advisory")
    assert counts or found["anchor_breakout_tension"].status == "fail"


@pytest.mark.parametrize(
    ("bars", "keys", "l_dh", "l_d"),
    [
        ({}, {}, HOOK, STRAIGHT),
        ({"spacing": "2.5 in"}, {}, 1.6 * HOOK, STRAIGHT * 2.5 / 2),
        ({"side_cover": "1 in"}, {}, 1.25 * HOOK, STRAIGHT * 2.5 / 2.1),
        ({"epoxy": True}, {}, 1.2 * HOOK, 1.2 * STRAIGHT),
        ({"epoxy": True, "spacing": "4 in"}, {}, 1.2 * HOOK, 1.5 * STRAIGHT),
        ({"fy": "80 ksi"}, {}, HOOK * 80 / 60, STRAIGHT * 80 / 60 * 1.15),
        ({"size": "#7", "side_cover": "6 in"}, {}, HOOK * 1.4**1.5, STRAIGHT * 1.4 / 0.8),
        ({"size": "#3"}, {}, 6, 12),
        ({"size": "16 mm"}, {}, HOOK * (16 / 15.875) ** 1.5, STRAIGHT * 16 / 15.875),
        ({}, {"concrete": "sand-lightweight"}, HOOK / 0.75, STRAIGHT / 0.75),
        ({"size": "#8", "side_cover": "6 in"}, {"fc": "9 ksi"}, 60000 / (55 * 1.5 * ROOT), 1800 / (1.5 * ROOT)),
        ({"fy": "80 ksi"}, {"concrete_code": "318-14"}, 80000 * 0.7 * 0.625 / (50 * ROOT), STRAIGHT * 80 / 60),
        ({"side_cover": "2 in"}, {"concrete_code": "318-14"}, 60000 * 0.625 / (50 * ROOT), STRAIGHT),
        ({"side_cover": "2.5 in"}, {"concrete_code": "318-14"}, 60000 * 0.7 * 0.625 / (50 * ROOT), STRAIGHT),
        ({"size": "#3"}, {"concrete_code": "318-14"}, 6, 12),
        ({"fy": "75 ksi"}, {}, HOOK * 75 / 60, STRAIGHT * 75 / 60 * 1.15),
        # The limits in bar diameters: a spacing of six, a clear spacing of six, and a cover of six and of three.
        ({"spacing": "3.75 in"}, {}, HOOK, STRAIGHT),
        ({"epoxy": True, "spacing": "4.375 in"}, {}, 1.2 * HOOK, 1.2 * STRAIGHT),
        ({"side_cover": "3.75 in"}, {}, HOOK, STRAIGHT),
        ({"epoxy": True, "side_cover": "1.875 in"}, {}, 1.2 * 1.25 * HOOK, 1.2 * STRAIGHT),
        ({"epoxy": True, "side_cover": "1.8 in"}, {}, 1.2 * 1.25 * HOOK, 1.5 * STRAIGHT),
        # The equations give these hooks 7.3 in and 5.6 in, which are less than eight diameters.
        ({"size": "#8", "side_cover": "6 in", "fy": "40 ksi"}, {"fc": "10 ksi"}, 8, 12),
        ({"size": "#8", "fy": "40 ksi"}, {"fc": "10 ksi", "concrete_code": "318-14"}, 8, 12),
    ],
)
def test_development_lengths(bars, keys, l_dh, l_d):
    printed = page(UPLIFT, **PIER, tension_bars=BARS | bars, **keys)
    assert (printed.value("l_dh", "in"), printed.value("l_d", "in")) == approx((l_dh, l_d))


@pytest.mark.parametrize(
    ("depth", "ties", "factor"),
    [(12, {}, 1), (14.9, {}, 1.3), (14.9, {"epoxy": True}, 1.3 * 1.2), (14.9, {"epoxy": True, "spacing": "4 in"}, 1.7)],
)
def test_a_straight_leg_with_over_12_in_of_concrete_under_it_is_a_top_bar(depth, ties, factor):
    ties = TIES | {"size": "#5", "spacing": "6 in", "hooked": False} | ties
    printed = page(SHEAR, pedestal=(32, FAR), depth=depth, h_ef=8, shear_bars=ties)
    assert printed.value("l_d", "in") == approx(factor * STRAIGHT)


@pytest.mark.parametrize(("distance", "counts"), [("2.9 in", True), ("3.1 in", False)])
def test_near_a_corner_a_leg_counts_within_three_tenths_of_the_side_distance(distance, counts):
    """The rods are 10 in from all four edges, and a hook needs 6 in of the 8 in behind them."""
    found = verdicts(SHEAR, pedestal=(32, 32), shear_bars=TIES | {"enclose_rods": True, "distance": distance})
    assert found["anchor_development_shear"].status == ("pass" if counts else "advisory")


def test_ties_that_are_developed_on_both_sides_replace_breakout_in_shear_but_not_pryout():
    wall = {"pedestal": (32, FAR), "depth": 14}
    result = page(SHEAR, **wall, shear_bars=TIES).result
    assert verdicts(SHEAR, **wall)["anchor_breakout_shear"].ratio > 0.8
    assert result.check("anchor_reinforcement_shear").ratio == approx(15 / (0.75 * 4 * 0.2 * 60))
    assert result.check("anchor_pryout") == verdicts(SHEAR, **wall)["anchor_pryout"]


@pytest.mark.parametrize(
    ("edge", "ties", "counts"),
    [
        (8.7, {}, True),  # 6 in for the hook, 2 in of cover, and 2/3 in to the surface
        (8.6, {}, False),
        (6, {"enclose_rods": True}, True),
        (6, {"enclose_rods": True, "distance": "3.1 in"}, False),
        (6, {"enclose_rods": True, "hooked": False}, False),  # 12 + 6 - 2 in is less than 1.3 times 14.2 in
        (8.6, {"enclose_rods": True, "hooked": False}, True),
    ],
)
def test_ties_count_only_if_near_and_developed(edge, ties, counts):
    ties = TIES | ({"size": "#5", "spacing": "4 in"} if ties.get("hooked") is False else {}) | ties
    found = verdicts(SHEAR, pedestal=(12 + 2 * edge, FAR), shear_bars=ties)
    assert ("anchor_reinforcement_shear" in found) is counts
    assert ("(rods 1, 2, edge at +y)" in found["anchor_development_shear"].reason) is not counts


def test_ties_around_the_front_row_do_not_hold_the_back_row():
    found = verdicts(SHEAR, pedestal=(24, FAR), shear_bars=TIES | {"enclose_rods": True})
    assert found.strength("anchor_breakout_shear") == approx(0.7 * 66 / 54 * 9 * ROOT / 1000 * 18**1.5)


@pytest.mark.parametrize(("side", "counts"), [(32, False), (34, True)])
def test_the_page_says_why_ties_do_not_hold_the_back_row_of_a_pier(side, counts):
    """A hook needs 6 in behind that row, which has 7 or 8 in less 2 in of cover."""
    ties = TIES | {"enclose_rods": True}
    printed = page(load(10, Vy=18), s=(18, 14), pedestal=(side, 32), depth=60, h_ef=20, shear_bars=ties)
    development = printed.result.check("anchor_development_shear")
    assert development.status == ("pass" if counts else "advisory")
    if not counts:
        assert printed.value("l_out#2", "in") == approx(5)
        assert "the concrete is too short" in " ".join(printed.decisions)
        assert "not developed behind the rods: enlarge the pedestal" in development.reason
        assert "not developed behind the rods" in printed.result.check("anchor_breakout_shear").reason


@pytest.mark.parametrize(
    ("bars", "advice"),
    [({"distance": "9.1 in"}, "too far from the rods"), ({"size": "#3", "count": 4}, "weaker than the concrete")],
)
def test_a_failing_cone_is_not_told_to_add_the_bars_that_it_has(bars, advice):
    assert advice in verdicts(UPLIFT, **PIER, tension_bars=BARS | bars)["anchor_breakout_tension"].reason


@pytest.mark.parametrize(("bars", "h_ef"), [({}, 12), ({"hooks": "none"}, 19), ({"length": "12 in"}, 8)])
def test_a_chosen_embedment_develops_the_bars_if_any_can(bars, h_ef):
    """They need HOOK or STRAIGHT, and 4 in more. The concrete alone would hold at 8 diameters."""
    found = verdicts(load(-10), **PIER | {"h_ef": None}, tension_bars=BARS | bars)
    assert found["anchor_embedment"].reason == f"Chosen: {h_ef} in."
    assert found["anchor_development"].status == ("advisory" if h_ef == 8 else "pass")
