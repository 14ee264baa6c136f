"""Law 9: renaming a combination whose makeup is known changes nothing. An unknown one is checked both ways."""

import random
from math import sqrt

import pytest

import calcdoc
from calcdoc.project.reader import parse
from tests.laws.member import differences, hold, inches, ksi, listed
from tests.laws.members import AISC, CLASSICAL, IS_800, members
from tests.support import checked, project_text

SPELLINGS = {
    "1.2D + 1.6L": ["1.2d+1.6l", "LC2: 1,2 DL + 1,6 LL", "1.2*Dead + 1.6*Live"],
    "0.9D + E": ["0.9d+1.0eqx", "0.9D+SPECX", "0.9 (DL) + 1.0 (EL)"],
    "0.9D - 1.5W": ["0.9DL-1.5WL", "0.9 dead − 1.5 wind", "0.9D-1.5Wx (max)"],
    "D + L": ["dl+ll", "1.0(DL + LL)", "Dead + Live"],
}
MISLEADING = ["Seismic", "1.4D", "Service", "Wind", "Comb", "0.9D+EQX"]
BASE = {"fc": ksi(4), "pedestal": [inches(60)] * 2, "pedestal_depth": inches(36)}


def stated(code):
    """Yield members whose loads state their makeup, each with its random source. Some have an anchored base."""
    drawn = members(AISC if code == "NSCP 2015" else code, 14, lambda member: "factored" in member.column)
    for member in drawn:
        draw = random.Random(member.label)
        member = member.scaled(0.5).with_settings(code=code) if code == "NSCP 2015" else member.scaled(0.5)
        if code in (AISC, "NSCP 2015") and str(member.column["section"]).startswith(("W1", "HSS")):
            reach = sqrt(member.section["A_g"]) / 0.0254 + 8
            member = member.with_keys(base_plate=BASE | {"anchors": {"count": 4, "offset": inches(round(reach))}})
        loads = [load | {"of": draw.choice(list(SPELLINGS))} for load in listed(member.column["factored"])]
        yield member.with_keys(factored=loads), draw


@pytest.mark.parametrize("code", [AISC, "NSCP 2015", IS_800, CLASSICAL])
def test_renaming_a_combination_whose_makeup_is_known_changes_nothing(code):
    pairs = []
    for member, draw in stated(code):
        loads = list(enumerate(member.column["factored"], 1))
        misnamed = [load | {"name": f"{draw.choice(MISLEADING)} #{number}"} for number, load in loads]
        named = [load | {"of": "", "name": f"{number} {draw.choice(SPELLINGS[load['of']])}"} for number, load in loads]
        pairs += [(member, member.with_keys(factored=renamed)) for renamed in (misnamed, named)]
    hold(differences, pairs)


def sheared(**load):
    """Friction takes the shear, which two rods of 8.65 kip each cannot."""
    plate = {"N": "18 in", "B": "18 in", "t": "1.5 in", "fc": "4 ksi", "friction": 0.4, "anchorage": "by others"}
    plate["anchors"] = {"count": 4, "diameter": "0.75 in", "offset": "7 in"}
    factored = {"P": "200 kip", "Hy": "30 kip", "at": "0 ft"} | load
    return {"section": "W10x49", "length": "12 ft", "factored": factored, "base_plate": plate}


def unmet(result):
    return {check.id: check.reason for check in result.checks if check.status == "incomplete"}


SEISMIC = {"seismic": {"SDS": 1.0, "Omega0": 2.0}}


@pytest.mark.parametrize("name", ["0.9D+1.0EQX", "0.9d+1.0eqx", "0.9D+SPECX"])
def test_no_spelling_of_an_earthquake_keeps_friction(name):
    ratio = 15 / (0.75 * 0.45 * 58 * 0.4418)
    assert checked(sheared(name=name)).check("anchor_shear").ratio == pytest.approx(ratio, rel=1e-3)


def test_an_unknown_earthquake_matters_only_if_it_is_mentioned_and_changes_the_verdict():
    assert checked(sheared(name="Comb3")).status == "pass"
    assert "of = " in unmet(checked(sheared(name="Comb3"), **SEISMIC))["anchor_seismic"]
    assert checked(sheared(name="Comb3", Hy="10 kip"), **SEISMIC).status == "pass"
    assert checked(sheared(name="Seismic", of="0.9D + W"), **SEISMIC).status == "pass"


@pytest.mark.parametrize(("name", "status"), [("1.2D+E", "incomplete"), ("1.2D+W", "pass")])
def test_another_column_may_mention_the_earthquake(name, status):
    other = f'[[column]]\nid = "B"\nsection = "W8x31"\nlength = "9 ft"\nfactored = {{ name = "{name}", P = "9 kip" }}'
    project = parse(f"{project_text(sheared(name='Comb3'))}\n{other}")
    assert calcdoc.check(project).members[0].status == status


@pytest.mark.parametrize("uplift", [[], [{"name": "0.9D+1.0W", "P": "-5 kip"}]])
def test_gravity_and_wind_in_a_seismic_project_are_left_alone(uplift):
    plate = {"fc": "4 ksi", "pedestal": ["6 ft", "6 ft"], "pedestal_depth": "24 in"}
    plate["anchors"] = {"count": 4, "offset": "4.5 in"}
    loads = [{"name": "1.2D+1.6L", "P": "60 kip"}, *uplift]
    result = checked({"section": "HSS6x6x1/4", "length": "14 ft", "factored": loads, "base_plate": plate}, **SEISMIC)
    assert result.status == "pass"
    assert not any("overstrength" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("loads", "status"),
    [
        ({"1.5(DL+LL)": -60, "0.9DL+1.5WL": 15}, "pass"),
        ({"1.5(DL+LL)": -60, "Wind": 15}, "pass"),
        ({"1.5(DL+LL)": -60, "Comb2": 15}, "incomplete"),
        ({"1.5DL": -60, "1.2(DL+LL+WL)": 15}, "incomplete"),  # the imposed load may be what compresses it
        ({"1.5(DL+LL)": 5, "0.9DL+1.5WL": 15}, "fail"),
        ({"1.2(DL+LL+WL)": 15}, "fail"),
        ({"Wind": 15}, "fail"),
    ],
)
def test_table_3_allows_250_where_only_wind_compresses(loads, status):
    factored = [{"name": name, "P": f"{P} kN"} for name, P in loads.items()]
    column = {"section": "ISA 65x65x6", "length": "2.9 m", "one_leg": {"bolts": "welded"}, "factored": factored}
    check = checked(column, code=IS_800).check("slenderness")
    assert check.status == status
    if check.ratio:
        assert check.ratio == pytest.approx(226.6 / (250 if status == "pass" else 180), rel=1e-3)


@pytest.mark.parametrize(("P", "gaps"), [(600, ["earthquake_forces"]), (100, [])])
def test_an_unknown_earthquake_under_is_800_matters_in_a_heavily_loaded_column(P, gaps):
    loads = {"D": "10 kN", "E": "5 kN"}
    column = {"section": "ISHB 300*", "length": "3 m", "loads": loads, "factored": {"P": f"{P * 1.5} kN"}}
    assert list(unmet(checked(column, code=IS_800))) == gaps


STRUT = {"section": "W8x31", "length": "14 ft"}  # 248 kip, in Table 4-1a of the Manual


@pytest.mark.parametrize(
    ("loads", "status"),
    [
        ({"D+L": 150}, "pass"),
        ({"D+L": 160}, "incomplete"),  # 1.6 x 160 = 256
        ({"D+L": 160, "1.4D": 170, "0.9D+W": 20}, "incomplete"),
        ({"D+L": 160, "1.2D+1.6L": 220}, "pass"),
    ],
)
def test_service_loads_pass_only_if_they_would_when_factored(loads, status):
    factored = [{"name": name, "P": f"{P} kip"} for name, P in loads.items()]
    assert checked(STRUT | {"factored": factored}).status == status


@pytest.mark.parametrize(
    ("code", "E", "status"),
    [
        ("AISC 360-22", 65, "pass"),
        ("AISC 360-22", 70, "incomplete"),
        ("NSCP 2015", 50, "pass"),
        ("NSCP 2015", 55, "incomplete"),
    ],
)
def test_seismic_factors_that_are_not_given_are_tried_at_their_worst(code, E, status):
    """ASCE 7 then gives 1.6 x 100 + 1.3 E, and NSCP 1.695 x 100 + 1.5 E."""
    column = STRUT | {"Fy": "50 ksi", "loads": {"D": "100 kip", "E": f"{E} kip"}}
    assert checked(column, code=code).status == status
    assert checked(column, code=code, seismic={"SDS" if "AISC" in code else "Ca": 0.2}).status == "pass"
