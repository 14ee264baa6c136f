"""What is checked, what is chosen, what is refused, and what the page says."""

import re
from collections import defaultdict

import pytest
from pytest import approx  # noqa: PT013

from calcdoc.calc.record import items as record
from calcdoc.support.errors import InputError
from tests.codes.aci318.anchors import column, inches, load, page, verdicts
from tests.support import UNITS, checked, printed

UPLIFT = load(-20)
BARS = {"size": "#5", "count": 8, "distance": "3 in", "spacing": "6 in", "side_cover": "4 in", "hooks": "top"}
TIES = {"size": "#4", "count": 4, "distance": "1 in", "spacing": "3 in", "side_cover": "3 in", "enclose_rods": True}


def test_no_edge_and_no_depth_is_assumed():
    for keys in ({"depth": None}, {"pedestal": None}, {"pedestal": None, "A2": "2000 in2"}):
        found = verdicts(UPLIFT, **keys)
        assert found["anchorage"].status == "incomplete"
        assert "anchor_breakout_tension" not in found


def test_by_others_checks_nothing_and_says_which_keys_are_unused():
    result = checked(column(UPLIFT, anchorage="by others", cracked=False))
    assert result.check("anchorage").status == "advisory"
    assert not any(check.reference.startswith("ACI 318-") for check in result.checks)
    assert all(key in " ".join(result.warnings) for key in ("pedestal_depth", "cracked", "embedment"))


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
def test_a_base_with_no_loads_has_only_its_limits_checked(method):
    result = checked(column(None), method=method)
    assert (result.verdict, result.check("anchor_edge").status) == ("NO LOAD", "pass")


def test_a_checked_anchorage_leaves_nothing_to_others():
    result = checked(column(load(-20, Vy=3)))
    assert result.status == "pass"
    assert "anchorage" not in {check.id for check in result.checks}


@pytest.mark.parametrize(
    ("id", "passing", "failing"),
    [
        ("anchor_spacing", {"s": (12, 4)}, {"s": (12, 3.9)}),
        ("anchor_spacing", {"s": (12, 6), "torqued": True}, {"s": (12, 5.9), "torqued": True}),
        ("anchor_edge", {"pedestal": (17, 20)}, {"pedestal": (16.9, 20)}),
        ("anchor_edge", {"pedestal": (19, 20), "cover": "3 in"}, {"pedestal": (18.9, 20), "cover": "3 in"}),
        ("anchor_edge", {"pedestal": (24, 24), "torqued": True}, {"pedestal": (24, 23.9), "torqued": True}),
    ],
)
def test_limits_on_spacing_and_edges(id, passing, failing):
    for keys, status in ((passing, "pass"), (failing, "fail")):
        rods = {"torqued": keys.get("torqued")}
        plate = {key: value for key, value in keys.items() if key != "torqued"}
        assert verdicts(load(20), rods=rods, B="16 in", **plate)[id].status == status


def test_the_rods_must_end_inside_the_concrete_and_should_have_cover():
    assert verdicts(UPLIFT, depth=14)["anchor_depth"].status == "pass"
    assert verdicts(UPLIFT, depth=13.9)["anchor_depth"].status == "advisory"
    assert verdicts(UPLIFT, depth=10.9)["anchor_geometry"].status == "fail"


@pytest.mark.parametrize("rods", [{"head": "hook", "hook": "2.9 in"}, {"head_plate": {"width": "1.5 in", "t": "1 in"}}])
def test_a_head_outside_the_equations_range_fails(rods):
    found = verdicts(UPLIFT, rods=rods)
    assert found["anchor_geometry"].status == "fail"
    assert "anchor_pullout" not in found


def test_an_embedded_plate_may_be_as_narrow_as_its_nut():
    found = verdicts(UPLIFT, rods={"head_plate": {"width": "1.625 in", "t": "1 in"}})
    assert "anchor_geometry" not in found
    assert found["anchor_pullout"].status == "pass"


def test_a_plate_off_center_is_confined_only_by_the_concrete_on_its_near_side():
    def bearing(**keys):
        return checked(column(load(100), **keys)).check("base_bearing").capacity

    assert bearing(pedestal=(32, 32), pedestal_offset=inches(4, 0)) == approx(bearing(pedestal=(24, 32)))
    overhanging = checked(column(load(100), pedestal=(32, 32), pedestal_offset=inches(0, -9)))
    assert overhanging.check("base_geometry").status == "fail"


def chosen(*arguments, **keys):
    sheet = page(*arguments, h_ef=None, **keys)
    return sheet.value("h_ef", "in"), sheet.result.check("anchor_embedment")


def test_the_embedment_is_the_first_whole_inch_that_passes_from_eight_diameters():
    assert chosen(load(50))[0] == approx(8)
    # 0.7 (1 + 4/h)^2 16 sqrt(4000) h^(5/3) is 79.2 kip at 12 in, and 87.1 kip at 13 in.
    h_ef, verdict = chosen(load(-80))
    assert (h_ef, verdict.status) == (approx(13), "pass")
    assert page(load(-80), h_ef=None, project={"units": "SI"}).value("h_ef", "mm") == approx(325)


def test_the_search_does_not_assume_that_deeper_is_stronger():
    # The design strength in breakout is 192 kip at 24 in, 204 kip at 25 in, 188 kip at 26 in and 197 kip at 27 in.
    h_ef, verdict = chosen(load(-200), d=1.5, depth=31.5)
    assert (h_ef, verdict.status) == (approx(25), "pass")


@pytest.mark.parametrize(("depth", "expected"), [(10, 6), (8, 4)])
def test_a_shallow_slab_gets_a_shallow_rod_down_to_four_diameters(depth, expected):
    h_ef, verdict = chosen(load(-10), depth=depth)
    assert (h_ef, verdict.status) == (approx(expected), "pass")


def test_the_embedment_develops_the_bars():
    assert chosen(load(-60), pedestal=(28, 28), tension_bars=BARS)[0] == approx(12)  # 7.39 + 2 + 3/1.5


@pytest.mark.parametrize(
    ("forces", "keys", "remedy"),
    [
        (load(-60), {"pedestal": (28, 28)}, "anchor reinforcement"),
        (load(-60), {"rods": {"head": "hook", "hook": "4 in"}}, "heavy hex nut"),
        (load(Vy=12), {"pedestal": (20, 20)}, "shear lug"),
    ],
)
def test_where_no_embedment_passes_the_message_names_what_to_change(forces, keys, remedy):
    _, verdict = chosen(forces, depth=30, **keys)
    assert verdict.status == "fail"
    assert remedy in verdict.reason


def test_the_anchorage_can_govern_the_rods_diameter():
    # By J3 and 17.6.1, Grade 105 of 3/4 in would do, but pullout needs 22.5 / (0.7 * 8 * 3) = 1.34 square inches.
    sheet = page(load(-90), h_ef=None, fc="3 ksi", rods={"diameter": None, "grade": "F1554-105"})
    assert sheet.value("d_a", "in") == approx(1)
    assert sheet.result.check("anchor_embedment").status == "pass"


EVERYTHING = {
    "forces": {"D": load(10), "E": load(20, Mx=60, My=20, Vy=3, Vx=1)},
    "cases": True,
    "pedestal": (24, 22),
    "depth": 40,
    "h_ef": 16,
    "fc": "11 ksi",
}


@pytest.mark.parametrize(
    ("project", "keys", "edition", "breakout"),
    [
        ({}, {}, "ACI 318-19", "17.6.2"),
        ({"code": "AISC 360-16"}, {"tension_bars": BARS, "shear_bars": TIES}, "ACI 318-19", None),
        ({"code": "AISC 360-10"}, {}, "ACI 318-14", "17.4.2"),
        ({}, {"concrete_code": "ACI 318-14", "tension_bars": BARS, "shear_bars": TIES}, "ACI 318-14", None),
        ({"code": "AISC 360-10"}, {"concrete_code": "ACI 318-19"}, "ACI 318-19", "17.6.2"),
    ],
)
def test_one_edition_is_cited_throughout(project, keys, edition, breakout):
    sheet = page(**EVERYTHING, **keys, project={"seismic": {"SDS": 0.5, "Omega0": 2}, **project})
    cited = [item.reference for item in sheet.items(record.Calculation | record.Decision | record.Note)]
    cited += [check.reference for check in sheet.result.checks]
    assert set(re.findall(r"ACI 318-\d\d", " ".join([*cited, sheet.basis]))) == {edition}
    assert not breakout or sheet.result.check("anchor_breakout_tension").reference == f"{edition} {breakout}"


def test_the_table_of_modes_repeats_each_verdict_and_the_areas_are_drawn():
    sheet = page(load(-10, Vy=2), pedestal=(20, 20), h_ef=12)
    (table,) = (each for each in sheet.items(record.Table) if each.headers[0] == "Mode")
    rated = [each for each in sheet.result.checks if each.reference.startswith("ACI") and each.role == "strength"]
    assert [(row[0], row[-1]) for row in table.rows] == [(each.title, f"{each.ratio:.3f}") for each in rated]
    assert len([figure for item in sheet.items(record.Figures) for figure in item.figures]) >= 4


@pytest.mark.parametrize(
    ("keys", "place"),
    [
        ({"pedestal_depth": 36}, "pedestal_depth"),
        ({"pedestal_depth": "-3 in"}, "pedestal_depth"),
        ({"pedestal_offset": "3 in"}, "pedestal_offset"),
        ({"pedestal": None, "pedestal_offset": inches(1, 1)}, "pedestal"),
        ({"cracked": "no"}, "cracked"),
        ({"concrete_code": "ACI 318-25"}, "concrete_code"),
        ({"rods": {"head": "hook"}}, "anchors.hook"),
        ({"rods": {"hook": "3 in"}}, "anchors.hook"),
        (
            {"rods": {"head": "hook", "hook": "3 in", "head_plate": {"width": "3 in", "t": "1 in"}}},
            "anchors.head_plate",
        ),
        ({"tension_bars": BARS | {"size": "#14"}}, "tension_bars.size"),
        ({"tension_bars": BARS | {"size": 5}}, "tension_bars.size"),
        ({"tension_bars": BARS | {"count": 0}}, "tension_bars.count"),
        ({"tension_bars": BARS | {"count": 3}}, "tension_bars.count"),
        ({"tension_bars": BARS | {"side_cover": "12 in"}, "pedestal": (24, 24)}, "tension_bars.side_cover"),
        ({"shear_lug": {"width": "8 in", "t": "1 in", "embedment": "2 in"}}, "grout"),
    ],
)
def test_bad_input_is_refused_at_its_key(keys, place):
    with pytest.raises(InputError) as refusal:
        verdicts(UPLIFT, **keys)
    assert [each.key for each in refusal.value.problems] == [f"base_plate.{place}"]


@pytest.mark.parametrize("lug", [None, {"width": "8 in", "t": "1 in", "embedment": "2 in"}])
def test_no_symbol_of_the_anchorage_has_another_meaning_in_the_member(lug):
    keys = {"tension_bars": BARS, "shear_bars": TIES} if lug else {}
    member = column(**EVERYTHING, **keys, grout="1 in", shear_lug=lug, rods={"welded_washers": "0.5 in"})
    items = printed(member | {"section": "W6x25"}, seismic={"SDS": 0.5, "Omega0": 2}).member.items
    start = next(index for index, item in enumerate(items) if getattr(item, "tag", "") == "anchorage")
    meanings = defaultdict(dict)
    for index, item in enumerate(items):
        rows = (
            item.rows if isinstance(item, record.Givens) else item.lines if isinstance(item, record.Calculation) else ()
        )
        for quantity in filter(None, (row.quantity for row in rows)):
            meanings[quantity.name].setdefault(quantity.meaning, index)
    clashes = {name: each for name, each in meanings.items() if len(each) > 1 and max(each.values()) > start}
    assert clashes == {}


@pytest.mark.parametrize(("width", "fits", "is_covered"), [(3.5, True, True), (5, True, False), (8, False, True)])
def test_an_embedded_plate_needs_room_and_cover(width, fits, is_covered):
    """The rods are 4 in from the edges."""
    result = page(load(-10), pedestal=(20, 20), rods={"head_plate": {"width": f"{width} in", "t": "1 in"}}).result
    assert all(each.id != "anchor_geometry" for each in result.checks) == fits
    assert all("embedded plates have less" not in each for each in result.warnings) == is_covered


@pytest.mark.parametrize("diameter", [None, "1 in"])
def test_a_longer_plate_mends_breakout_before_the_rods_grow_large(diameter):
    anchors = {"count": 4, "offset": "9 in", "gauge": "13 in"} | ({"diameter": diameter} if diameter else {})
    plate = {
        "Fy": "50 ksi",
        "fc": "4 ksi",
        "pedestal": ["34 in", "36 in"],
        "pedestal_depth": "18 in",
        "anchors": anchors,
    }
    loads = {"D": "40 kip", "W": [{"Mx": ["59 kip-ft", 0]}, {"Hy": "2.8 kip", "at": 0}]}
    member = checked({"section": "W14x90", "length": "10 ft", "frame": "braced", "loads": loads, "base_plate": plate})
    assert member.status == "pass"
    assert member.check("anchor_spacing").demand <= 4 * 1.001 * UNITS["in"]  # four diameters
