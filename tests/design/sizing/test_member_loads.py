"""Sizing under loads on the member, where stiffness matters as well as strength."""

import pytest

import calcdoc
from calcdoc.codes.registry import design_code
from calcdoc.project.reader import parse
from calcdoc.sections import catalogue
from tests.design.sizing.test_search import agrees
from tests.support import checked, project_text

POST = {"section": "HSS6", "length": "12 ft", "frame": "cantilever"}
WALL = {"section": "W8", "length": "20 ft", "loads": {"D": "2 kip", "W": {"wy": "0.2 klf"}}}
LEANED_ON = POST | {"leaning_load": "60 kip", "loads": {"D": "2 kip", "W": {"Hy": "0.1 kip"}}}
COLUMNS = [
    WALL | {"deflection_limit": "L/600", "braces": {"outer": "continuous"}},
    WALL | {"K": "pinned-fixed", "loads": {"D": ["20 kip", {"P": "30 kip", "ey": "9 in", "at": "12 ft"}]}},
    POST | {"analysis": "direct", "loads": {"D": "20 kip", "W": {"Hy": "2 kip"}}},
    POST | {"loads": {"D": {"P": "30 kip", "ey": "-6 in"}, "H": {"wy": ["0.4 klf", 0]}}},
    POST | {"analysis": "second-order", "loads": {"D": {"P": "20 kip", "Mx": "9 kip-ft", "Hy": "-0.5 kip"}}},
    LEANED_ON,
]


@pytest.mark.parametrize("column", COLUMNS)
def test_the_choice_is_the_lightest_that_passes_when_typed_in(column):
    assert checked(column | {"section": checked(column).section}).status == "pass"
    agrees([column], column["section"])


@pytest.mark.parametrize("column", COLUMNS)
def test_no_bound_is_above_the_true_ratio(column):
    project = parse(project_text(column))
    sections = project.columns[0].section.sections[::-4]
    named = [project.columns[0].model_copy(update={"section": each}) for each in sections]
    bound = design_code("AISC 360-22").bounds(project.settings).of(named[-1])
    members = calcdoc.check(project.model_copy(update={"columns": named})).members
    pairs = [(bound(each), member) for each, member in zip(sections, members, strict=True) if member.ratio]
    assert pairs
    assert all(least <= member.check(id).ratio for (least, id), member in pairs)


def test_a_cantilever_is_made_stiff_enough_for_the_direct_method():
    # The story's load, 1.4 × 2 + 60 kip, must be below 0.8 times 3 E I / L^2.
    least = 62.8 * 144**2 / (0.8 * 3 * 29_000)
    chosen = checked(LEANED_ON).section
    assert checked(LEANED_ON | {"section": chosen, "analysis": "direct"}).status == "pass"
    section = catalogue.find(chosen)
    assert min(section["I_x"], section["I_y"]) / 0.0254**4 >= least


def test_where_nothing_is_stiff_enough_the_stiffest_is_shown():
    result = checked(WALL | {"deflection_limit": "0.01 in"})
    assert (result.section, result.check("sizing").status) == ("W8X67", "fail")
