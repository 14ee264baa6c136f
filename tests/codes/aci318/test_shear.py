"""Steel, breakout and pryout in shear, and their interaction with tension, against arithmetic from the clauses."""

import pytest
from pytest import approx  # noqa: PT013

from tests.codes.aci318.anchors import FAR, ROOT_FC, cone, inches, load, page, verdicts, wedge

SHEAR = load(Vy=6)
STEEL, BREAKOUT, PRYOUT = "anchor_steel_shear", "anchor_breakout_shear", "anchor_pryout"
INTERACTION = "anchor_concrete_interaction"
WELDED = {"welded_washers": "0.375 in"}


def row(c_a1, s=12):
    """A row toward an edge of a deep, long member."""
    return (3 * c_a1 + s) / (3 * c_a1) * wedge(c_a1)


@pytest.mark.parametrize(("grout", "factor"), [(None, 0.8), ("0.25 in", 0.8), (0, 1)])
def test_a_grout_pad_of_any_thickness_takes_a_fifth_off_the_steel(grout, factor):
    assert verdicts(SHEAR, grout=grout).strength(STEEL) == approx(0.65 * factor * 0.6 * 0.6057 * 58, rel=1e-4)


def test_two_rods_bear_in_loose_holes_and_all_with_welded_washers():
    assert verdicts(SHEAR).demand(STEEL) == approx(3)
    assert verdicts(SHEAR, rods=WELDED).demand(STEEL) == approx(1.5)


def test_shear_that_friction_takes_does_not_reach_the_concrete():
    found = verdicts([load(100, Vy=20), load(10, Vy=6)], friction=0.4, pedestal=(24, FAR))
    assert found.demand(BREAKOUT) == approx(6)
    assert BREAKOUT not in verdicts(load(100, Vy=20), friction=0.4, pedestal=(24, FAR))


def test_the_basic_strength_is_the_lesser_of_its_two_equations():
    assert verdicts(SHEAR, pedestal=(24, FAR), d=1.5).strength(BREAKOUT) == approx(0.7 * row(6))
    for d, h_ef, l_e in ((0.5, 10, 4), (0.75, 3, 3)):
        expected = 0.7 * row(6) * 7 * (l_e / d) ** 0.2 * d**0.5 / 9
        assert verdicts(SHEAR, pedestal=(24, FAR), d=d, h_ef=h_ef).strength(BREAKOUT) == approx(expected)


def test_in_loose_holes_the_front_row_takes_all_the_shear():
    found = verdicts(SHEAR, pedestal=(24, FAR))
    assert (found.demand(BREAKOUT), found.strength(BREAKOUT)) == approx((6, 0.7 * row(6)))


@pytest.mark.parametrize(
    ("s", "depth", "share", "strength"),
    [
        (11.9, FAR, 1, row(12)),  # the rows are closer than the edge
        (12, FAR, 0.5, row(12)),
        (12, 9, 1, (72 + 12) * 9 / (4.5 * 24**2) * 2 * wedge(24)),  # in a thin member the back row governs
    ],
)
def test_rows_with_welded_washers(s, depth, share, strength):
    edge = inches(FAR / 2 - s / 2 - 12, 0)
    printed = page(SHEAR, s=(s, 12), pedestal_offset=edge, depth=depth, h_ef=5, d=1.25, rods=WELDED)
    assert printed.value(f"{BREAKOUT}.demand", "kip") == approx(6 * share)
    assert printed.value(f"{BREAKOUT}.capacity", "kip") == approx(0.7 * strength)


def test_of_several_rows_each_takes_the_shear_of_those_before_it_and_of_those_close_behind():
    def share(*rows):
        rods = {**dict.fromkeys(("count", "offset", "gauge")), "positions": [inches(y, 6) for y in rows], **WELDED}
        found = verdicts(SHEAR, s=(2 * rows[0], 12), pedestal=(2 * rows[0] + 12, FAR), rods=rods)
        assert found.strength(BREAKOUT) == approx(0.7 * row(6))
        return found.demand(BREAKOUT) / 6

    assert share(12, 0) == approx(1 / 3)
    assert share(12, 8) == approx(1 / 2)


def test_rods_far_apart_in_a_row_break_out_singly():
    found = verdicts(SHEAR, s=(12, 20), pedestal=(24, FAR))
    assert (found.demand(BREAKOUT), found.strength(BREAKOUT)) == approx((3, 0.7 * wedge(6)))


def test_a_corner_cuts_the_area_and_the_nearer_side_sets_the_edge_factor():
    found = verdicts(SHEAR, pedestal=(28, 100), pedestal_offset=inches(0, 38))
    assert found.strength(BREAKOUT) == approx(0.7 * (6 + 12 + 12) * 12 / 288 * (0.7 + 0.3 * 6 / 12) * wedge(8))


def test_a_thinner_member_is_never_stronger():
    strengths = [verdicts(SHEAR, pedestal=(36, FAR), h_ef=5, depth=h).strength(BREAKOUT) for h in (30, 18, 12, 8)]
    assert strengths == approx([0.7 * row(12) * min(h / 18, 1) ** 0.5 for h in (30, 18, 12, 8)])


def test_a_narrow_thin_member_limits_the_edge_distance_only_if_both_sides_are_near():
    narrow = page(SHEAR, pedestal=(60, 30), pedestal_offset=inches(0, 1), depth=9, h_ef=5, d=1.25)
    c = 10 / 1.5
    expected = 0.7 * 30 * 9 / (4.5 * c**2) * (0.7 + 0.3 * 8 / 10) * (10 / 9) ** 0.5 * wedge(c)
    assert narrow.value(f"{BREAKOUT}.capacity", "kip") == approx(expected)
    one_side = verdicts(SHEAR, pedestal=(60, 200), pedestal_offset=inches(0, 86), depth=9, h_ef=5, d=1.25)
    expected = 0.7 * (8 + 12 + 36) * 9 / (4.5 * 24**2) * (0.7 + 0.3 * 8 / 36) * 2 * wedge(24)
    assert one_side.strength(BREAKOUT) == approx(expected)


@pytest.mark.parametrize(("depth", "c", "is_limited"), [(30, 30 / 1.5, True), (35, 35 / 1.5, True), (37, 24, False)])
def test_a_narrow_member_is_thin_under_one_and_a_half_edge_distances(depth, c, is_limited):
    """The front row is 24 in from the edge, and 9 in from each side."""
    printed = page(SHEAR, pedestal=(60, 30), depth=depth, d=1.25)
    expected = 0.7 * 30 * 1.5 * c / (4.5 * c**2) * (0.7 + 0.3 * 9 / (1.5 * c)) * wedge(c)
    assert printed.value(f"{BREAKOUT}.capacity", "kip") == approx(expected)
    assert ("c_a1_prime" in printed.symbols) is is_limited


def test_in_a_narrow_thin_member_the_edge_distance_is_at_least_a_third_of_the_spacing():
    found = verdicts(SHEAR, s=(12, 24), pedestal=(60, 32), depth=9, h_ef=5, d=1.25)
    expected = 0.7 * 32 * 9 / (4.5 * 8**2) * (0.7 + 0.3 * 4 / 12) * (12 / 9) ** 0.5 * wedge(24 / 3)
    assert found.strength(BREAKOUT) == approx(expected)


@pytest.mark.parametrize(
    ("keys", "factor"),
    [
        ({"edge_bars": "bar"}, 1.2),
        ({"edge_bars": "bar and ties"}, 1.4),
        ({"cracked": False, "edge_bars": "bar"}, 1.4),
        ({"supplementary_bars": True}, 0.75 / 0.7),
        ({"concrete": "all-lightweight"}, 0.75),
    ],
)
def test_the_state_of_the_concrete(keys, factor):
    assert verdicts(SHEAR, pedestal=(24, FAR), **keys).strength(BREAKOUT) == approx(0.7 * factor * row(6))


def test_shear_along_an_edge_has_twice_the_strength():
    assert page(load(Vx=6), pedestal=(24, FAR)).value(f"{BREAKOUT}.capacity", "kip") == approx(0.7 * 2 * row(6))


@pytest.mark.parametrize(("toward", "along", "effect"), [(4, 3, 5), (1, 6, 1 + 6 / 2), (1e-4, 6, 3)])
def test_inclined_shear_adds_its_two_ratios_up_to_the_resultant_toward_the_edge(toward, along, effect):
    ratio = page(load(Vy=toward, Vx=along), pedestal=(24, FAR)).value(f"{BREAKOUT}.ratio")
    assert ratio == approx(effect / (0.7 * row(6)), rel=1e-4)


def test_pryout_lifts_the_cone_of_all_the_rods_whichever_are_in_tension():
    found = verdicts(load(Vy=6, Mx=100), s=(18, 12), pedestal=(30, 24), h_ef=12, supplementary_bars=True)
    assert found.strength(PRYOUT) == approx(0.7 * 2 * 720 / 324 * 0.9 * cone(6))
    assert found.demand(PRYOUT) == approx(6)


@pytest.mark.parametrize(("h_ef", "k_cp"), [(2.49, 1), (2.5, 2)])
def test_short_rods_far_apart_pry_out_singly_and_two_may_bear_alone(h_ef, k_cp):
    result = page(SHEAR, h_ef=h_ef).result
    assert result.check(PRYOUT).ratio == approx(1.5 / (0.7 * k_cp * cone(h_ef)))
    assert result.check("anchor_pryout_row").ratio == approx(3 / (0.7 * k_cp * cone(h_ef)))
    assert "anchor_pryout_row" not in verdicts(SHEAR, h_ef=h_ef, rods=WELDED)


N_DESIGN, V_DESIGN = 0.7 * 42**2 / 900 * cone(10), 0.65 * 0.8 * 0.6 * 0.60575 * 58 * 2


@pytest.mark.parametrize(
    ("n", "v", "passes"),
    [(0.99, 0.19, True), (0.19, 0.99, True), (1.01, 0.05, False), (0.6, 0.59, True), (0.6, 0.61, False)],
)
def test_the_interaction_mixes_concrete_with_steel_and_waives_no_limit_of_one(n, v, passes):
    found = verdicts(load(-n * N_DESIGN, Vy=v * V_DESIGN))
    assert found[INTERACTION].ratio == approx((n + v) / 1.2, rel=1e-4)
    assert all(found[id].status == "pass" for id in (INTERACTION, STEEL, "anchor_breakout_tension")) is passes


def test_each_mode_has_its_own_combination_and_the_interaction_takes_forces_that_act_together():
    named = {"pull": (0.9, 0.1), "push": (0.1, 0.9), "both": (0.55, 0.55)}
    loads = [{"name": name, **load(-n * N_DESIGN, Vy=v * V_DESIGN)} for name, (n, v) in named.items()]
    result = page(loads).result
    assert [result.check(id).combination for id in ("anchor_breakout_tension", STEEL, INTERACTION)] == list(named)
    assert result.check(INTERACTION).ratio == approx(1.1 / 1.2, rel=1e-4)


def test_no_mode_is_silently_missing():
    found = verdicts(load(-10, Vy=2), pedestal=(20, 20), h_ef=12)
    modes = "steel_tension breakout_tension pullout blowout steel_shear breakout_shear pryout concrete_interaction"
    assert all(found[f"anchor_{mode}"].ratio > 0 for mode in modes.split())
    assert found.strength(BREAKOUT) == approx(0.7 * 20 * 6 / 72 * 0.9 * 9 * ROOT_FC * 8)
