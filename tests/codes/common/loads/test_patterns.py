"""Patterns of imposed load. The expected forces are added up by hand."""

import pytest

from calcdoc.calc.sheet import Inputs, Sheet
from calcdoc.codes.asce7.cases import LOAD_CASES
from calcdoc.codes.common.loads.loading import member_loads
from calcdoc.inputs.loads.combinations import Rule
from calcdoc.project.reader import parse
from tests.project.takedown.building import members
from tests.support import UNITS, checked, printed, project_text

COLUMN = {"section": "W10x49", "length": "13 ft"}
KIP, KIP_FT = UNITS["kip"], UNITS["kip-ft"]


def beam(P, **e):
    return {"P": f"{P} kip"} | {key: f"{value} in" for key, value in e.items()}


def top(M):
    return {"Mx": [0, f"{M} kip-ft"]}


def patterns(loads, **keys):
    """Return the names of the patterns of D + L, but for the whole."""
    column = parse(project_text(COLUMN | {"loads": loads} | keys)).columns[0]
    loading = member_loads(Sheet("US"), Inputs(), column, LOAD_CASES, (Rule("", 1.0, (((1.0, "L"),),)),))
    return [combination.name for combination in loading.combinations][1:]


def test_a_post_between_two_beams_fails_with_one_of_them_loaded():
    loads = {case: [beam(P, ey=4.5), beam(P, ey=-4.5)] for case, P in (("D", 5), ("L", 22))}
    post = {"section": "HSS4x4x1/4", "length": "9.5 ft", "loads": loads}
    result = printed(post, method="ASD").result
    assert result.check("flexure_x").demand == pytest.approx(22 * 4.5 / 12 * KIP_FT)
    assert result.ratio == pytest.approx(32 / 66.9 + 8 / 9 * 8.25 / 11.7, abs=0.002)
    assert result.governing.combination.startswith("D + L, without L on the ")
    assert (result.status, list(result.warnings)) == ("fail", [])
    one_side = post | {"section": "HSS4x4", "loads": loads | {"L": loads["L"][:1]}}
    assert checked(post | {"section": "HSS4x4"}, method="ASD").section == checked(one_side, method="ASD").section


def test_a_stack_takes_its_axial_force_and_its_moment_from_one_pattern():
    beams = [{"share": 0.5, "ey": "7.5 in"}, {"share": 0.5, "ey": "-7.5 in"}]
    stack = {"section": "W10x33", "tributary_area": "1000 ft2", "self_weight": False, "beams": beams}
    (member,) = members({"L2": {"D": "60 psf", "L": "100 psf"}}, stack).values()
    assert member.check("compression").demand == pytest.approx(232 * KIP)
    assert member.ratio == pytest.approx(152 / 272.3 + 8 / 9 * 50 / 145.5, abs=0.001)


def test_an_empty_floor_does_not_relieve_a_crane():
    loads = {
        "DL": "100 kN",
        "LL": {"P": "50 kN", "Mz": ["0 kN-m", "-45 kN-m"]},
        "LL_crane": {"P": "160 kN", "Mz": ["0 kN-m", "80 kN-m"]},
    }
    result = printed({"section": "ISHB 300", "length": "5 m", "loads": loads}, code="IS 800:2007").result
    assert result.ratio == pytest.approx(390 / 880.1 + 0.895 * 120 / 148.4, abs=0.001)
    assert result.governing.combination == "1.5D + 1.5L_crane"


@pytest.mark.parametrize(
    "loads",
    [
        {"D": "9 kip", "L": ["9 kip", "4 kip"], "L2": "5 kip"},
        {"D": beam(9, ey=6), "L": ["9 kip", beam(4, ey=6), beam(4, ex=3)], "L2": top(5)},
        {"L": [{"Hy": "2 kip", "at": "3 ft"}, {"Hy": "2 kip", "at": "9 ft"}], "L2": {"wy": "1 klf"}},
        {"D": {"Mx": ["-5 kip-ft", "9 kip-ft"]}, "L": ["9 kip", {"Mx": ["-2 kip-ft", "7 kip-ft"]}]},
        {"D": [beam(9, ey=6), beam(9, ey=-6)], "L": ["9 kip", beam(4, ey=6)]},
    ],
)
def test_loads_that_do_not_oppose_each_other_add_no_pattern(loads):
    assert patterns(loads) == []


@pytest.mark.parametrize(
    ("loads", "names"),
    [
        ({"L": [beam(9, ex=6), beam(9, ex=-6)]}, ["L, without L on the +x side", "L, without L on the −x side"]),
        ({"D": beam(9, ey=6), "L": ["9 kip", beam(4, ey=-6)]}, ["D + L, without L on the −y side"]),
        ({"L": top(9), "L2": top(-4)}, ["L2", "L"]),
        ({"L": [{"wy": "1 klf"}, {"Hy": "-2 kip", "at": "4 ft"}]}, [f"L, without load {n} of L" for n in (1, 2)]),
        ({"D": "50 kip", "L": ["9 kip", "-4 kip"]}, ["D + L, without load 2 of L"]),
        ({"D": "1 kip", "L": ["9 kip", "-4 kip"]}, [f"D + L, without load {n} of L" for n in (1, 2)]),
    ],
)
def test_a_load_that_may_relieve_another_is_left_out(loads, names):
    assert patterns(loads) == names


def test_four_beams_give_each_side_and_each_corner():
    assert len(patterns({"L": [beam(9, **{key: e}) for key in ("ex", "ey") for e in (6, -6)]})) == 4 + 4


def test_compression_relieves_a_base():
    loads = {"D": "9 kip", "L": ["40 kip", {"wy": "1 klf"}]}
    assert patterns(loads) == []
    assert patterns(loads, base_plate={"fc": "4 ksi"}) == ["D + L, without L on the axis"]


def on_spans(count):
    """Return a member of 10 ft spans, with a live line load for each."""
    supports = [{"at": f"{10 * n} ft"} for n in range(count + 1)]
    live = [{"wy": "1 klf", "from": f"{10 * n} ft", "to": f"{10 * n + 10} ft"} for n in range(count)]
    return {"length": f"{10 * count} ft", "supports": supports, "loads": {"L": live}}


def test_a_live_load_on_one_span_does_not_relieve_another():
    # With two of three equal spans loaded, the support between them has 7/60 of wL^2. With all three it has 1/10.
    result = printed(COLUMN | on_spans(3)).result
    assert result.check("flexure_x").demand == pytest.approx(1.6 * 100 * 7 / 60 * KIP_FT, rel=1e-3)
    in_one_span = [{"Hy": "2 kip", "at": f"{height} ft"} for height in (12, 17)]
    assert patterns(**on_spans(3) | {"loads": {"L": in_one_span}}) == []


def test_many_spans_are_loaded_alternately_and_in_pairs():
    names = patterns(**on_spans(7))
    assert len(names) == 2 + 6
    assert {f"L, without loads {numbers} of L" for numbers in ("2, 4 and 6", "1, 3, 5 and 7", "3, 5 and 7")} <= set(
        names
    )


def test_forty_loads_give_few_patterns_and_the_worst_moment():
    loads = {f"L{n}": beam(2, **{"ey" if n % 4 < 2 else "ex": (-1) ** n * (n + 1)}) for n in range(40)}
    assert len(patterns(loads)) == 8 + 2 * 40
    result = checked(COLUMN | {"loads": loads})
    assert result.check("flexure_x").demand == pytest.approx(1.6 * 2 * sum(range(2, 41, 4)) / 12 * KIP_FT)


def test_the_projects_own_combinations_have_patterns_but_keep_some_imposed_load():
    def moment(loads, combination):
        return checked(COLUMN | {"loads": loads}, combinations=[combination]).check("flexure_x").demand / KIP_FT

    assert moment({"D": "9 kip", "L": [top(30), top(-20)]}, "1.2D + 1.7L") == pytest.approx(1.7 * 30)
    assert moment({"L": top(30), "S": top(-20)}, "1.7L + 0.5S") == pytest.approx(1.7 * 30)
    assert moment({"D": top(50), "L": top(-20), "S": "9 kip"}, "D + L + S") == pytest.approx(30)


@pytest.mark.parametrize("keys", [{}, {"service_combinations": ["L"]}])
def test_deflection_is_found_for_each_pattern(keys):
    loads = {"L": [{"wy": "1 klf"}, {"wy": "-0.75 klf"}]}
    result = printed(COLUMN | {"loads": loads, "deflection_limit": "L/240"} | keys).result
    assert result.check("deflection").demand == pytest.approx(5 / 12 * 156**4 / (384 * 29000 * 272) * UNITS["in"])


def test_the_seismic_share_of_an_anchorage_is_found_within_each_pattern():
    """The rods pull most with the live load on the axis absent, as if it had never been typed."""

    def ratios(live):
        anchors = {"diameter": "1 in", "count": 4, "offset": "8 in", "embedment": "16 in"}
        plate = {"N": "20 in", "B": "20 in", "t": "2 in", "fc": "4 ksi", "anchors": anchors}
        plate |= {"pedestal": ["48 in", "48 in"], "pedestal_depth": "36 in"}
        loads = {"D": "5 kip", "L": live, "E": {"Hy": "0.5 kip"}}
        keys = {"frame_x": "cantilever", "loads": loads, "base_plate": plate}
        result = printed(COLUMN | keys, seismic={"SDS": 1.0, "Omega0": 2.5}).result
        return {check.id: check.ratio for check in result.checks if check.id.startswith("anchor_") and check.ratio}

    both, alone = ratios(["20 kip", beam(4, ey=60)]), ratios([beam(4, ey=60)])
    assert both["anchor_pullout"] == pytest.approx(alone["anchor_pullout"])


def test_a_moment_without_a_sign_is_reversed_within_its_pattern():
    tee = {"section": "WT7x45", "length": "10 ft"}
    both = printed(tee | {"loads": {"D": "9 kip", "L": [{"Mx": "9 kip-ft"}, {"Mx": "-6 kip-ft"}]}}).result
    assert both.ratio == pytest.approx(checked(tee | {"loads": {"D": "9 kip", "L": {"Mx": "9 kip-ft"}}}).ratio)


def test_a_side_keeps_the_reduction_of_the_whole_floor():
    beams = [{"share": 0.5, "ey": "6 in"}, {"share": 0.5, "ey": "-6 in"}]
    (member,) = members({"L2": {"L": "80 psf"}}, {"beams": beams}, live_load_reduction=True).values()
    assert member.check("flexure_x").demand == pytest.approx(1.6 * 0.5 * 36 * 0.5 * KIP_FT)  # 0.25 + 15/60 = 0.5


def test_a_live_load_that_lifts_the_column_above_does_not_relieve_the_one_below():
    columns = [COLUMN | {"loads": {"D": "10 kip", "L": ["50 kip", "-30 kip"]}}, COLUMN | {"above": "C1"}]
    member = members({}, columns=columns)["C2"]
    assert member.check("compression").demand == pytest.approx((12 + 80) * KIP)
    assert member.check("compression").combination == "1.2D + 1.6L, without the uplift of L from above"
    assert member.check("tension").demand == pytest.approx((48 - 12) * KIP)


@pytest.mark.parametrize(("settings", "D", "L"), [({}, 1.2, 1.6), ({"code": "IS 800:2007"}, 1.5, 1.5)])
def test_a_members_shear_includes_that_of_a_case_with_only_moments(settings, D, L):
    result = printed(COLUMN | {"loads": {"D": top(26), "L": {"Vy": "5 kip"}}}, **settings).result
    (shear,) = (check for check in result.checks if check.id.startswith("shear"))
    assert shear.demand == pytest.approx((D * 2 + L * 5) * KIP)
