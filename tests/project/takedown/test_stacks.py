"""Levels, stacks and columns that stand on one another. The expected loads are added up by hand."""

import jsonschema
import pytest

import calcdoc
from calcdoc.calc.record.items import Table
from calcdoc.project.reader import parse
from calcdoc.project.schema import project_schema
from calcdoc.project.toml.syntax import read_toml
from calcdoc.publish.assemble import assemble
from tests.project.takedown.building import at_foot, building_text, members
from tests.support import ROOT, UNITS, printed

FLOOR = {"D": "75 psf", "L": "80 psf"}
LEVELS = {"Roof": {"D": "20 psf", "S": "30 psf"}, "L3": FLOOR, "L2": FLOOR}
WEIGHT = 0.049 * 13  # of a story of W10x49, in kips
COLUMN = {"section": "W10x49", "length": "13 ft"}


def refusal(*parts, **keys):
    with pytest.raises(calcdoc.InputError) as raised:
        members(*parts, **keys)
    return [str(each).removeprefix("project.toml: ") for each in raised.value.problems]


def test_a_stack_adds_up_its_floors_and_its_weight():
    found = members(LEVELS, {})
    assert list(found) == ["Roof/B-2", "L3/B-2", "L2/B-2"]
    assert at_foot(found["Roof/B-2"]) == pytest.approx({"D": 18 + WEIGHT, "S": 27})
    assert at_foot(found["L2/B-2"]) == pytest.approx({"D": 153 + 3 * WEIGHT, "L": 144, "S": 27})
    demand = 1.2 * (153 + 3 * WEIGHT) + 1.6 * 144 + 0.3 * 27
    assert found["L2/B-2"].check("compression").demand == pytest.approx(demand * UNITS["kip"])
    assert [each.stands_on for each in found.values()] == ["L3/B-2", "L2/B-2", None]


def test_the_weight_can_be_left_out_and_the_package_then_says_so():
    assert at_foot(members(LEVELS, {"self_weight": False})["L2/B-2"])["D"] == pytest.approx(153)
    assert at_foot(members(LEVELS, {}, defaults={"self_weight": False})["L2/B-2"])["D"] == pytest.approx(153)
    column = COLUMN | {"loads": {"L": "10 kip"}}
    assert "self-weight of the member is not added" in printed(column).basis
    with_weight = printed(column | {"self_weight": True})
    assert "not added" not in with_weight.basis
    assert at_foot(with_weight.result) == pytest.approx({"D": WEIGHT, "L": 10})


def test_the_weight_does_not_relieve_tension_in_the_member():
    column = COLUMN | {"self_weight": True, "loads": {"D": "5 kip", "W": "20 kip"}}
    assert printed(column).value("tension.demand", "kip") == pytest.approx(20 - 0.9 * 5)
    pulled_lower = column | {"loads": {"D": "5 kip", "W": {"P": "20 kip", "at": "12 ft"}}}
    assert printed(pulled_lower).value("tension.demand", "kip") == pytest.approx(20 - 0.9 * 5)


def test_keys_change_by_level_and_loads_add_to_the_floors():
    at_l3 = {"tributary_area": "400 ft2", "section": "W10x33", "loads": {"L": "7 kip"}, "floor_loads": {"D": "50 psf"}}
    stack = {"self_weight": False, "loads": {"D": "6 kip"}, "levels": {"L3": at_l3}}
    found = members(LEVELS, stack, defaults={"length": "40 ft", "loads": {"D_pipe": "1 kip"}})
    assert [each.section for each in found.values()] == ["W10X49", "W10X33", "W10X49"]
    assert at_foot(found["L2/B-2"]) == pytest.approx({"D": 18 + 20 + 67.5 + 18, "D_pipe": 3, "L": 32 + 7 + 72, "S": 27})
    assert [each.place.height for each in found.values()] == pytest.approx([13 * 0.3048] * 3)
    assert [each.place.spliced_below for each in found.values()] == [True, True, False]


def test_a_stack_may_start_lower_end_higher_or_pass_a_level():
    assert list(members(LEVELS, {"top": "L3"})) == ["L3/B-2", "L2/B-2"]
    assert list(members(LEVELS, {"bottom": "L3"})) == ["Roof/B-2", "L3/B-2"]
    found = members(LEVELS, {"levels": {"L3": False}})
    assert found["Roof/B-2"].check("slenderness").demand == pytest.approx(26 * 12 / 2.54)
    assert at_foot(found["L2/B-2"]) == pytest.approx({"D": 85.5 + 3 * WEIGHT, "L": 72, "S": 27})


def test_only_the_lowest_story_has_the_base():
    found = members(LEVELS, {}, defaults={"base_plate": {"fc": "4 ksi"}})
    assert [any(check.part == "base" for check in each.checks) for each in found.values()] == [False, False, True]


@pytest.mark.parametrize(
    ("framing", "dead", "live"),
    [
        ({"ey": "6 in"}, 67.5 * 0.5, 72 * 0.5),
        ({"beams": [{"share": 0.25, "ey": "6 in"}]}, 67.5 * 0.125, 72 * 0.125),
        ({"beams": [{"share": 0.5, "ey": "6 in"}, {"share": 0.5, "ey": "-6 in"}]}, 0, 72 * 0.25),
        ({"beams": [{"share": 0.25, "ey": "6 in"}, {"share": 0.75, "ey": "-6 in"}]}, 67.5 * 0.25, 72 * 0.375),
        (
            {
                "beams": [{"share": 0.5, "ey": "6 in"}, {"share": 0.5, "ey": "-6 in"}],
                "loads": {"D_wall": {"P": "10 kip", "ey": "-12 in"}},
            },
            10,
            72 * 0.25,
        ),
    ],
)
def test_beams_bend_the_story_beneath_with_live_load_on_the_worse_side(framing, dead, live):
    member = members({"L2": FLOOR}, framing)["L2/B-2"]
    assert member.check("flexure_x").demand == pytest.approx((1.2 * dead + 1.6 * live) * UNITS["kip-ft"])
    assert at_foot(member)["L"] == pytest.approx(72)


@pytest.mark.parametrize(("typed", "live"), [("100 psf", 90), ({"pressure": "100 psf", "reducible": True}, 45)])
def test_another_pressure_keeps_the_floors_use(typed, live):
    levels = {"L2": {"L": {"pressure": "60 psf", "use": "assembly"}}}
    member = members(levels, {"floor_loads": {"L": typed}, "self_weight": False}, live_load_reduction=True)["L2/B-2"]
    assert member.check("compression").demand == pytest.approx(1.6 * live * UNITS["kip"])


@pytest.mark.parametrize(
    ("other", "status"), [("WX", "incomplete"), ("WLx", "incomplete"), ("Wy", "pass"), ("Wx", "pass")]
)
def test_one_wind_case_in_two_spellings_is_incomplete(other, status):
    levels = {"Roof": {"loads": {"Wx": "20 kip"}}, "L2": {"loads": {other: "20 kip"}}}
    assert members(LEVELS, {"levels": levels, "section": "W14x90"})["L2/B-2"].status == status


OPPOSITE = {key: [{"share": 0.5, key: "8 in"}, {"share": 0.5, key: "-8 in"}] for key in ("ex", "ey")}


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("axis", "key"), [("x", "ey"), ("y", "ex")])
def test_the_live_load_stands_on_the_side_that_adds_to_the_other_moments(sign, axis, key):
    def moment(loads):
        member = members({"L2": FLOOR}, {"beams": OPPOSITE[key], "loads": loads, "section": "W14x211"})["L2/B-2"]
        return member.check(f"flexure_{axis}").demand / UNITS["kip-ft"]

    assert moment({"D": {f"M{axis}": [0, f"{30 * sign} kip-ft"]}}) == pytest.approx(1.2 * 30 + 1.6 * 24)
    wind = {f"M{axis}": [0, f"{100 * sign} kip-ft"], "reversible": False}
    assert moment({"W": wind}) == pytest.approx(100 + 24)
    assert moment({"L": {"P": "15 kip", key: f"{18 * sign} in"}}) == pytest.approx(1.6 * (22.5 + 24))


@pytest.mark.parametrize(("story", "status"), [({}, "incomplete"), ({"story_x": {"B2": 1.4}}, "fail")])
def test_a_force_that_the_story_above_amplifies_stays_one_from_sway(story, status):
    upper = {
        "section": "W10x49",
        "frame_x": "moment",
        "Kx": 1.5,
        "story_x": {"B2": 1.4},
        "loads": {"D": "50 kip", "W": "200 kip"},
    }
    lower = {"section": "W10x33", "length": "13 ft", "above": "C1", **story}
    member = members({}, columns=[COLUMN | upper, COLUMN | lower])["C2"]
    assert member.status == status
    assert member.check("compression").demand == pytest.approx((60 + (280 if story else 200)) * UNITS["kip"])


def test_above_carries_every_axial_load_in_any_order_of_the_file():
    top = {
        "D": [{"P": "10 kip", "ey": "6 in"}, {"P": "4 kip", "at": "5 ft"}],
        "W": {"P": "-8 kip", "reversible": False},
    }
    columns = [COLUMN | {"above": "C3"}, COLUMN | {"loads": top}, COLUMN | {"above": "C2", "loads": {"D": "1 kip"}}]
    lowest = members({}, columns=columns)["C1"]
    assert at_foot(lowest) == pytest.approx({"D": 15, "W": -8})
    assert lowest.check("compression").demand == pytest.approx(1.4 * 15 * UNITS["kip"])
    assert not lowest.warnings


@pytest.mark.parametrize(("above", "warned"), [("C2", []), ("C1", ["C2", "C3"])])
def test_two_columns_under_one_get_a_warning(above, warned):
    columns = [COLUMN | {"loads": {"D": "10 kip"}} | each for each in ({}, {"above": "C1"}, {"above": above})]
    assert [id for id, each in members({}, columns=columns).items() if "stands on" in " ".join(each.warnings)] == warned


def test_an_axial_force_from_sway_stays_one_in_the_column_below():
    story = {"story_x": {"B2": 1.5}, "Kx": 1.2}
    loads = {"D": "10 kip", "L": {"P": "20 kip", "sway": {"P": "4 kip"}}}
    lower = members({}, columns=[COLUMN | story | {"loads": loads}, COLUMN | story | {"above": "C1"}])["C2"]
    assert lower.check("compression").demand == pytest.approx((12 + 1.6 * (20 + 1.5 * 4)) * UNITS["kip"])


def test_sizing_keeps_one_section_between_splices_and_carries_the_chosen_weight():
    levels = LEVELS | {"L1": FLOOR}
    assert len({each.section for each in members(levels, {"section": "W10"}).values()}) == 1
    for splices in (2, ["L2"]):
        found = members(levels, {"section": "W10", "splices": splices})
        # 1.2D + 1.6L + 0.3S is about 227 kips under L3 and 621 under L1. At 13 ft, Table 4-1a of the Manual has 214 for
        # a W10x30 at most, 272 for a W10x33, 607 for a W10x60 and 688 for a W10x68.
        assert [each.section for each in found.values()] == ["W10X33", "W10X33", "W10X68", "W10X68"]
        assert at_foot(found["L1/B-2"])["D"] == pytest.approx(220.5 + 26 * (0.033 + 0.068))


def test_a_named_column_carries_the_weight_of_one_that_is_chosen():
    upper = {"section": "W10", "length": "13 ft", "self_weight": True, "loads": {"D": "180 kip"}}
    found = members({}, columns=[COLUMN | {"above": "C2"}, upper])
    assert (found["C2"].section, at_foot(found["C1"])["D"]) == ("W10X33", pytest.approx(180 + 13 * 0.033))


def test_stacks_of_one_size_share_a_section_at_each_level():
    alike = {"section": "W10", "group": "Inner", "same_size": True, "splices": 1}
    found = members(LEVELS, alike, alike | {"id": "C-2", "tributary_area": "300 ft2"})
    sections = [each.section for each in found.values()]
    assert sections[:3] == sections[3:]
    assert len(set(sections)) == 3


def test_the_takedown_table_adds_up_to_what_each_member_is_checked_for():
    text = building_text(LEVELS, {"beams": [{"share": 0.5, "ey": "6 in"}]}, live_load_reduction=True)
    (chapter,) = assemble(parse(text)).chapters
    (table,) = (each for each in chapter.items if isinstance(each, Table))
    assert [row[:2] + row[3:] for row in table.rows[-3:]] == [
        ("L2/B-2", "D", "67.5", "", ""),
        ("", "D", "0.637", "154.9", ""),
        ("", "L", "72", "144", "61.46"),  # 0.25 + 15 / sqrt(7200) = 0.4268
    ]
    assert "900 ft²" in table.rows[-1][2]


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ([{"above": "C9"}], 'column C1: above: there is no column "C9"'),
        ([{"above": "C1"}], "column C1: above: makes a loop, C1 under C1"),
        ([{"above": "C2"}, {"above": "C1"}], "column C1: above: makes a loop, C1 under C2 under C1"),
        ([{"above": "C2"}, {"factored": {"P": "9 kip"}}], "column C1: above: C2 has loads that are already combined"),
        ([{"above": "C2", "factored": {"P": "9 kip"}}, {}], "column C1: above: adds to load cases"),
        ([{"self_weight": True, "factored": {"P": "9 kip"}}], "column C1: self_weight: adds to load cases"),
        (
            [{"above": "C2", "loads": {"W": "5 kip"}}, {"loads": {"W": {"P": "-5 kip", "reversible": False}}}],
            "column C1: loads.W: reverses in only one of this column and C2",
        ),
    ],
)
def test_what_cannot_be_carried_is_refused(columns, message):
    assert refusal({}, columns=[COLUMN | each for each in columns])[0].startswith(message)


@pytest.mark.parametrize(
    ("stack", "message"),
    [
        ({"tributary_area": None}, "column B-2: tributary_area: missing"),
        ({"tributary_area": "900 ft"}, "column B-2: tributary_area: "),
        ({"section": "W10x48"}, "column B-2: section: "),
        ({"sectoin": "W10x49"}, 'column B-2: sectoin: unknown key; did you mean "section"'),
        ({"levels": {"L3": {"section": "W10x48"}}}, "column B-2: levels.L3.section: "),
        ({"levels": {"L9": {}}}, 'stack[1].levels.L9: there is no level "L9"'),
        ({"levels": {"L3": {"group": "A"}}}, "stack[1].levels.L3.group: is for the whole stack"),
        ({"levels": {"Roof": False}}, "stack[1].levels.Roof: is the stack's highest level"),
        ({"top": "L2", "bottom": "L3"}, "stack[1].bottom: is above top"),
        ({"top": "L3", "levels": {"Roof": {}}}, "stack[1].levels.Roof: Roof is not between"),
        ({"splices": ["Roof"]}, "stack[1].splices: the stack has no joint"),
        ({"length": "12 ft"}, "stack[1].length: comes from the heights of the levels"),
        ({"splices": 0}, "stack[1].splices: should be the number of stories"),
        ({"beams": [{"share": 0.7}, {"share": 0.7}]}, "stack[1].beams: have shares that add up to more than 1"),
        ({"floor_loads": {"D": "9 kip"}}, "stack[1].floor_loads.D: "),
        ({"floor_loads": {"D": {"pressure": "9 psf", "use": "garage"}}}, "stack[1].floor_loads.D.use: is for the"),
    ],
)
def test_a_fault_in_a_stack_is_named_once_where_it_was_typed(stack, message):
    (only,) = refusal(LEVELS, stack)
    assert only.startswith(message)


def test_faults_among_the_levels_and_stacks():
    assert refusal({}, {})[0].startswith("stack: there are no levels")
    assert refusal(LEVELS, {}, {})[0].startswith('stack[2].id: "B-2" is repeated')
    assert "levels.Roof.section" in refusal(LEVELS, {"section": {"Roof": "W10x33"}})[0]
    assert "is repeated" in refusal(LEVELS, {}, columns=[COLUMN | {"id": "L2/B-2"}])[0]


def test_the_schema_takes_a_building_and_knows_its_keys():
    validator = jsonschema.Draft202012Validator(project_schema())
    text = (ROOT / "examples/four-story/project.toml").read_text("utf-8")
    assert len(text.splitlines()) < 60
    assert not list(validator.iter_errors(read_toml(text, "")))
    assert not validator.is_valid(read_toml(text.replace("levels.L3.loads", "levels.L3.laods"), ""))


@pytest.mark.parametrize(("typed", "member"), [("name =", ""), ("height =", ""), ("tributary_area =", "B-2")])
def test_a_fault_of_syntax_names_only_the_stack_that_it_is_in(typed, member):
    with pytest.raises(calcdoc.InputError) as raised:
        parse(building_text(LEVELS, {}).replace(typed, typed + " =", 1))
    assert [each.member for each in raised.value.problems] == [member]
