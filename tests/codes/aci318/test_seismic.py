"""Earthquake, and the strength combinations of an ASD project. With S_DS = 0.5, the least factor on D is 0.8."""

import pytest
from pytest import approx  # noqa: PT013

from calcdoc.support.errors import InputError
from tests.codes.aci318.anchors import FAR, cone, load, page, verdicts

PROJECT = {"seismic": {"SDS": 0.5, "Omega0": 2.5}}
QUAKE = {"D": load(10), "E": load(20, Vy=2)}
BREAKOUT, STEEL, SHEAR = "anchor_breakout_tension", "anchor_steel_tension", "anchor_steel_shear"
DUCTILE = {"seismic_anchorage": "ductile rods", "rods": {"stretch_length": "8 in"}}
N_CBG = 42**2 / 900 * cone(10)
N_SA = 0.60575 * 58


def quake(loads=QUAKE, project=PROJECT, **keys):
    return verdicts(loads, cases=True, project=project, **keys)


def test_overstrength_is_on_the_base_even_where_the_column_has_none():
    printed = page(QUAKE, cases=True, project=PROJECT)
    assert printed.value(f"{BREAKOUT}.demand", "kip") == approx(2.5 * 20 - 0.8 * 10)
    assert printed.value("anchor_pryout.demand", "kip") == approx(2.5 * 2)
    assert printed.value("anchor_tension.demand", "kip") == approx((20 - 8) / 4)
    assert printed.result.check(BREAKOUT).combination == "0.8D - 2.5E"


STEEL_AROUND = ("base_thickness", "base_washer", "base_weld", "base_web", "base_holes")


def steel(loads, cases=True, method="LRFD", **keys):
    printed = page(loads, cases=cases, project=PROJECT | {"method": method}, **keys)
    return {check.id: check for check in printed.result.checks}


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
def test_the_plate_its_washers_and_its_welds_carry_the_overstrength_of_the_anchorage(method):
    """It is as if that combination were typed in an LRFD project."""
    keys = {"weld": "0.25 in", "rods": {"washer_thickness": "0.5 in"}}
    found, typed = steel(QUAKE, method=method, **keys), steel(load(8 - 50, Vy=5), cases=False, **keys)
    assert [found[id].ratio for id in STEEL_AROUND] == approx([typed[id].ratio for id in STEEL_AROUND])
    assert found["base_thickness"].combination == "0.8D - 2.5E"


def test_sizes_are_chosen_for_an_uplift_that_only_overstrength_brings():
    chosen, typed = steel({"D": load(100), "E": load(70)}, t=None), steel(load(80 - 175), cases=False, t=None)
    for id in ("base_thickness", "base_weld", "base_washer"):
        assert (chosen[id].demand, chosen[id].capacity) == approx((typed[id].demand, typed[id].capacity)), id


@pytest.mark.parametrize("option", [DUCTILE, {"seismic_anchorage": "exempt"}])
def test_the_plate_takes_no_overstrength_that_the_rods_do_not_pull_with(option):
    found = steel(QUAKE, **option)
    assert "2.5E" not in found["base_thickness"].combination
    assert ("2.5E" in found["base_holes"].combination) is (option is DUCTILE)


@pytest.mark.parametrize("option", [{}, DUCTILE, {"seismic_anchorage": "amplified forces"}])
def test_in_every_option_the_concrete_in_tension_loses_a_quarter_and_nothing_else_does(option):
    pier = {"pedestal": (FAR, 20), "h_ef": 12}
    wind, found = quake({"D": load(10), "W": load(20, Vy=2)}, **pier), quake(**pier, **option)
    for id in (BREAKOUT, "anchor_pullout", "anchor_blowout"):
        assert found[id].capacity == approx(0.75 * wind[id].capacity), id
    for id in (STEEL, SHEAR, "anchor_breakout_shear", "anchor_pryout"):
        assert found[id].capacity == approx(wind[id].capacity), id


def test_anchor_reinforcement_keeps_its_strength():
    bars = {"size": "#5", "count": 8, "distance": "3 in", "spacing": "6 in", "side_cover": "4 in", "hooks": "top"}
    found = quake(pedestal=(28, 28), h_ef=18, tension_bars=bars)
    assert found.strength("anchor_reinforcement") == approx(0.75 * 2 * 0.31 * 60)


def test_concrete_under_seismic_tension_is_cracked():
    assert quake(cracked=False).strength(BREAKOUT) == approx(0.75 * 0.7 * N_CBG)


@pytest.mark.parametrize(("E", "demand", "factor"), [(3.9, 26 + 3.9, 1), (4.1, 26 + 2.5 * 4.1, 0.75)])
def test_tension_that_is_at_most_a_fifth_seismic_is_ordinary(E, demand, factor):
    found = quake({"D": load(-20), "E": load(E)})  # 1.3D gives 26 kip, of which 2 are the vertical effect
    assert (found.demand(BREAKOUT), found.strength(BREAKOUT)) == approx((demand, factor * 0.7 * N_CBG))


@pytest.mark.parametrize(("E", "is_seismic"), [(-18, False), (18, False), (22, True), (-22, True)])
def test_the_seismic_part_of_a_moment_is_found_whatever_its_sign(E, is_seismic):
    found = quake({"D": load(0, Mx=100), "E": load(0, Mx=E)})
    assert ("2.5E" in found[BREAKOUT].combination) is is_seismic


@pytest.mark.parametrize(("E", "demand"), [(1.9, 13 + 1.9), (3.3, 13 + 2.5 * 3.3)])
def test_shear_is_judged_by_itself(E, demand):
    found = quake({"D": load(-20, Vy=10), "E": load(0, Vy=E)})
    assert found.demand("anchor_pryout") == approx(demand)
    assert found.strength(BREAKOUT) == approx(0.7 * N_CBG)


def test_uplift_that_comes_only_with_overstrength_is_checked():
    found = quake({"D": load(30), "E": load(20)})
    assert (found.demand(BREAKOUT), found.strength(BREAKOUT)) == approx((50 - 24, 0.75 * 0.7 * N_CBG))


def test_without_an_overstrength_factor_the_anchorage_is_incomplete_unless_exempt():
    assert quake(project={"seismic": {"SDS": 0.5}})["anchor_seismic"].status == "incomplete"
    assert quake(project={})["anchor_seismic"].status == "incomplete"
    exempt = quake(seismic_anchorage="exempt")
    assert "anchor_seismic" not in exempt
    assert (exempt.demand(BREAKOUT), exempt.strength(BREAKOUT)) == approx((12, 0.7 * N_CBG))


@pytest.mark.parametrize(
    ("name", "project", "option", "is_complete", "factor"),
    [
        ("ULS 1", {}, None, True, 1),
        ("DEAD + LIVE", {}, None, True, 1),
        ("0.9D + 1.0E", {}, None, False, 1),
        ("0.9DL-EQx", {}, None, False, 1),
        ("ULS 1", PROJECT, None, False, 1),
        ("ULS 1", PROJECT, "exempt", True, 1),
        ("ULS 1", {}, "amplified forces", True, 0.75),
        ("ULS 1", PROJECT, "overstrength", False, 0.75),
    ],
)
def test_combined_forces_that_may_hold_earthquake_need_a_declaration(name, project, option, is_complete, factor):
    found = verdicts({"name": name, **load(-20)}, project=project, seismic_anchorage=option)
    assert ("anchor_seismic" not in found) is is_complete
    assert found.strength(BREAKOUT) == approx(factor * 0.7 * N_CBG)


def test_ductile_rods_take_the_ordinary_tension_with_the_shear_of_overstrength():
    result = page(QUAKE, cases=True, project=PROJECT, **DUCTILE).result
    assert result.check(BREAKOUT).ratio == approx(12 / (0.75 * 0.7 * N_CBG))
    assert result.check(SHEAR).ratio == approx(2.5 / (0.65 * 0.48 * N_SA), rel=1e-4)
    assert result.check("anchor_ductility").ratio == approx(4 * 1.2 * N_SA / N_CBG, rel=1e-4)
    assert result.status == "fail"


def test_deep_ductile_rods_are_limited_by_nominal_pullout():
    found = quake(h_ef=24, **DUCTILE)
    assert found["anchor_ductility"].ratio == approx(1.2 * N_SA / (32 * 1.5014), rel=1e-4)


def test_ductile_rods_must_stretch_and_not_break_in_the_thread():
    def details(**rods):
        return quake(seismic_anchorage="ductile rods", rods={"stretch_length": "8 in", **rods})

    assert details()["anchor_stretch"].status == "pass"
    assert details(stretch_length="7.9 in")["anchor_stretch"].status == "fail"
    assert details(grade="F1554-105")["anchor_thread"].status == "fail"
    assert "anchor_thread" not in details(grade="F1554-105", fully_threaded=True)
    assert "anchor_thread" not in details(grade="F1554-55")
    for diameter in ("1 in", None):
        with pytest.raises(InputError, match=r"anchors\.stretch_length: missing"):
            details(stretch_length=None, diameter=diameter)


def test_an_asd_project_finds_the_uplift_that_only_strength_combinations_show():
    printed = page({"D": load(100), "W": load(95)}, cases=True, project={"method": "ASD"})
    assert "anchor_tension" not in {check.id for check in printed.result.checks}
    assert printed.value(f"{BREAKOUT}.demand", "kip") == approx(5)
    assert printed.result.check(BREAKOUT).combination == "0.9D - W"


def test_asd_and_lrfd_give_one_anchorage():
    loads = {"D": load(20, Mx=50), "W": load(25, Mx=200, Vy=4), "E": load(10, Mx=100, Vy=3)}
    lrfd, asd = (quake(loads, {**PROJECT, "method": method}, pedestal=(30, 30)) for method in ("LRFD", "ASD"))
    concrete = [id for id, check in lrfd.items() if check.reference.startswith("ACI")]
    assert len(concrete) > 8
    assert [asd[id] for id in concrete] == [lrfd[id] for id in concrete]


def test_asd_totals_leave_the_anchorage_incomplete():
    found = verdicts(load(-20), project={"method": "ASD"})
    assert found["anchorage"].status == "incomplete"
    assert BREAKOUT not in found


def test_a_plate_without_rods_is_incomplete_if_strength_combinations_lift_it():
    asd = {"method": "ASD"}
    assert quake({"D": load(100), "W": load(95)}, asd, anchors=None)["anchorage"].status == "incomplete"
    assert quake({"D": load(100), "W": load(85)}, asd, anchors=None) == {}


def test_a_plate_with_no_equilibrium_under_overstrength_is_incomplete():
    found = quake({"D": load(100), "E": load(0, Mx=2600)})
    assert found["anchor_tension"].ratio > 0
    assert (found["anchorage"].status, found["anchorage"].combination[-4:]) == ("incomplete", "2.5E")


def test_an_earthquake_that_reverses_the_dead_load_is_seismic():
    found = quake({"D": load(0, Mx=100), "E": load(0, Mx=-170) | {"reversible": False}})
    assert found[BREAKOUT].combination == "0.8D + 2.5E"


@pytest.mark.parametrize(
    ("loads", "project", "uplift"),
    [
        ({"D": load(100), "E": load(70)}, PROJECT, "95 kip"),  # 2.5 x 70 - 0.8 x 100
        ({"D": load(100), "W": load(99)}, {"method": "ASD"}, "9 kip"),  # 99 - 0.9 x 100
        ({"D": load(100), "E": load(30)}, PROJECT, ""),
        ({"D": load(100), "W": load(89)}, {"method": "ASD"}, ""),
    ],
)
def test_rods_that_pull_only_at_strength_level_still_need_their_anchorage(loads, project, uplift):
    found, by_others = (quake(loads, project, depth=None, anchorage=each) for each in (None, "by others"))
    assert ("anchorage" in found, "anchorage" in by_others) == (bool(uplift),) * 2
    if uplift:
        assert (found["anchorage"].status, by_others["anchorage"].status) == ("incomplete", "advisory")
        assert f"tension {uplift} in all" in by_others["anchorage"].reason


@pytest.mark.parametrize("depth", [{}, {"depth": None}])
@pytest.mark.parametrize(("E", "status"), [(79, "incomplete"), (26, "pass")])
def test_slack_rods_are_tried_with_the_greatest_overstrength_where_none_is_given(E, status, depth):
    """The rods pull 3 x 79 - 80 = 157 kip, and stay slack under 3 x 26 - 80."""
    result = page({"D": load(100), "E": load(E)}, cases=True, project={"seismic": {"SDS": 0.5}}, **depth).result
    assert result.status == status
    assert any("Omega0" in (check.reason or "") for check in result.checks) == (status == "incomplete")


@pytest.mark.parametrize(("E", "is_open"), [(31, True), (29, False)])
def test_slack_rods_under_the_projects_own_combinations(E, is_open):
    """They pull once 3 E exceeds 0.9 x 100."""
    assert ("anchor_seismic" in quake({"D": load(100), "E": load(E)}, {"combinations": ["0.9D - E"]})) == is_open


@pytest.mark.parametrize(("rods", "words"), [({"anchors": None}, "the plate slides"), ({}, "friction cannot take")])
@pytest.mark.parametrize(("V", "slides"), [(6, True), (2, False)])
def test_a_plate_that_slides_only_at_strength_level(V, slides, rods, words):
    """0.9D - W leaves 10 kip on the plate, and 0.6D - 0.6W leaves 12 kip with 0.6 of the shear."""
    found = quake({"D": load(100), "W": load(80, Vy=V)}, {"method": "ASD"}, depth=None, friction=0.7, **rods)
    assert "anchor_shear" not in found
    assert ("anchorage" in found and words in found["anchorage"].reason) == slides


@pytest.mark.parametrize(("M", "is_open"), [(79.9, True), (50, False)])
def test_a_plate_without_rods_that_cannot_be_balanced_only_at_strength_level(M, is_open):
    """With 10 kip at strength level, 79.9 kip-in leaves 0.02 in of the plate to bear on."""
    found = quake({"D": load(100), "W": load(80, Mx=M)}, {"method": "ASD"}, depth=None, anchors=None)
    assert ("anchorage" in found and "no equilibrium" in found["anchorage"].reason) == is_open


@pytest.mark.parametrize(("S_DS", "is_seismic"), [(1.0, True), (0.1, False)])
def test_the_vertical_effect_counts_as_earthquake(S_DS, is_seismic):
    """A hanging load of 20 kip: (0.2 S_DS 20 + 3) over ((1.2 + 0.2 S_DS) 20 + 3) is 23%, or 12%."""
    found = quake({"D": load(-20), "E": load(3)}, {"seismic": {"SDS": S_DS, "Omega0": 2.5}})
    assert ("2.5E" in found[BREAKOUT].combination) == is_seismic


@pytest.mark.parametrize(
    ("of", "option", "status"),
    [
        *(("0.9D - E", None, "incomplete"), ("0.9D - E", "overstrength", "incomplete")),
        *(("0.9D - E", "amplified forces", "pass"), ("0.9D - E", "exempt", "pass")),
        *(("0.9D - Emh", None, "pass"), ("0.9D - 2.5E", None, "pass"), ("0.9D - 2.4E", None, "incomplete")),
    ],
)
def test_slack_rods_under_combined_seismic_forces_need_their_overstrength(of, option, status):
    result = page(load(5) | {"of": of}, project=PROJECT, seismic_anchorage=option).result
    assert result.status == status


def test_combined_forces_with_overstrength_take_the_seismic_strength():
    found = verdicts(load(-20) | {"of": "0.9D - Emh"})
    assert found[BREAKOUT].ratio == approx(20 / (0.75 * 0.7 * N_CBG))


def test_overstrength_under_nscp_has_no_vertical_effect():
    found = quake(project={"code": "NSCP 2015", "seismic": {"Ca": 0.4, "Omega0": 2.5}})
    assert "anchor_seismic" not in found
    assert found.demand(BREAKOUT) == approx(2.5 * 20 - 0.9 * 10)


@pytest.mark.parametrize(
    ("loads", "project", "lifts"),
    [
        ({"D": load(100), "W": load(99)}, {"method": "ASD"}, True),  # 0.9 x 100 - 99 < 0
        ({"D": load(100), "W": load(89)}, {"method": "ASD"}, False),
        ({"D": load(100), "E": load(70)}, PROJECT, True),  # 0.8 x 100 - 2.5 x 70 < 0
        ({"D": load(100), "E": load(30)}, PROJECT, False),
        ({"D": load(100), "E": load(0, Mx=300)}, PROJECT, True),  # 2.5 x 300 / 80 is beyond the edge, at 8 in
        ({"D": load(100), "E": load(0, My=300)}, PROJECT, True),
        ({"D": load(100), "E": load(0, Mx=200)}, PROJECT, False),
    ],
)
def test_a_plate_without_rods_may_not_lift_at_strength_level(loads, project, lifts):
    found, by_others = (quake(loads, project, depth=None, anchors=None, anchorage=each) for each in (None, "by others"))
    statuses = [each["anchorage"].status for each in (found, by_others) if each]
    assert statuses == (["incomplete", "advisory"] if lifts else [])
    if lifts:
        assert "only rods can hold the plate down under 0." in found["anchorage"].finding  # the light dead load
