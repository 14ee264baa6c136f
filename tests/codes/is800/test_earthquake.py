"""Section 12: the strength of a column (12.5.1), and the limits on a brace (12.7.2)."""

import pytest

from tests.codes.is800.derivation import WeldedI, fcd
from tests.codes.is800.members import STOCKY, incomplete, page, refusal, result

P_D = STOCKY.A * fcd(4000 / STOCKY.ry, "c") / 1e3  # kN
LOADS = {"D": "300 kN", "L": "150 kN", "E": "350 kN"}


def demands(member):
    found = (each for each in member.checks if each.id.startswith("earthquake") and each.demand is not None)
    return {each.id.removeprefix("earthquake_"): pytest.approx(each.demand / 1e3) for each in found}


@pytest.mark.parametrize("units", ["US", "SI"])
def test_a_column_carries_two_and_a_half_times_the_earthquake(units):
    member = page(units, section="ISWB 400", length="3.5 m", loads=LOADS).result
    assert demands(member) == {"compression": 1.2 * 300 + 0.5 * 150 + 2.5 * 350, "tension": 2.5 * 350 - 0.9 * 300}
    assert (member.status, member.ratio) == ("fail", pytest.approx(1.106, abs=5e-4))


@pytest.mark.parametrize(("share", "applies"), [(0.399, False), (0.401, True)])
def test_it_applies_above_four_tenths_of_the_strength(share, applies):
    E = share * P_D / 1.5
    assert demands(result(loads={"E": f"{E} kN"})) == ({"compression": 2.5 * E, "tension": 2.5 * E} if applies else {})


@pytest.mark.parametrize(
    ("loads", "expected"),
    [
        ({"D": "600 kN", "EQx": "100 kN", "EQy": "-200 kN"}, {"compression": 1220}),
        ({"D": "100 kN", "E": {"P": "400 kN", "reversible": False}}, {"compression": 1120}),
        ({"D": "600 kN", "Lr": "100 kN", "L2": "100 kN", "E": "10 kN"}, {"compression": 845}),
        ({"D": "100 kN", "E": {"P": "400 kN", "at": "2 m"}}, {"compression": 1120, "tension": 910}),
        ({"D": "600 kN", "W": "400 kN"}, {}),
        ({"D": "600 kN", "E": "0 kN"}, {}),
    ],
)
def test_the_loads_that_count(loads, expected):
    assert demands(page(loads=loads).result) == expected


def test_it_applies_under_the_projects_own_combinations():
    member = page(settings={"combinations": ["1.5D + 1.5L", "1.5D + 1.5E"]}, loads=LOADS).result
    assert demands(member) == {"compression": 1310, "tension": 605}


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ({"compression": "1100 kN", "tension": "200 kN"}, {"compression": 1100, "tension": 200}),
        ({"compression": "2000 kN", "tension": "0 kN"}, {"compression": 1310}),
        ("gravity", {}),
    ],
)
def test_the_force_may_be_capped_or_the_column_exempt(typed, expected):
    assert demands(page(loads=LOADS, in_earthquake=typed).result) == expected


@pytest.mark.parametrize(
    ("name", "is_earthquake"),
    [
        *((name, True) for name in ("1.5(DL+EL)", "1.2(DL+LL-EQX)", "0.9D - 1.5E", "1.5DL+1.5EQ Z", "Seismic 2", "E")),
        *((name, False) for name in ("1.5(DL+LL)", "Level 2", "DL + erection", "Equipment", "steel")),
    ],
)
def test_combined_loads_do_not_give_the_forces(name, is_earthquake):
    member = result(factored={"name": name, "P": "900 kN"})
    assert incomplete(member) == ({"earthquake_forces"} if is_earthquake else set())


def test_with_combined_loads_the_forces_are_given():
    assert incomplete(result(factored="900 kN", in_earthquake={"compression": "1000 kN"})) == {"earthquake_forces"}
    assert not incomplete(result(factored="100 kN", in_earthquake="column"))
    given = {"compression": "1400 kN", "tension": "50 kN"}
    member = page(factored="900 kN", in_earthquake=given).result
    assert (demands(member), incomplete(member)) == ({"compression": 1400, "tension": 50}, set())
    both = page(loads=LOADS, factored={"name": "DL+EL", "P": "900 kN"}, in_earthquake=given).result
    assert demands(both) == {"compression": 1400, "tension": 605}


def test_only_a_column_takes_the_forces():
    assert refusal(loads=LOADS, in_earthquake={"role": "gravity", "tension": "1 kN"}).key == "in_earthquake.tension"


def test_a_brace():
    assert result(loads={"E": "600 kN"}, in_earthquake="brace").check("net_section").status == "incomplete"
    printed = page(loads={"E": "600 kN"}, in_earthquake="brace", net_section={"U": 1})
    assert demands(printed.result) == {}
    assert printed.value("brace_slenderness.ratio") == pytest.approx(4000 / STOCKY.ry / 120)
    assert printed.value("brace_compression.ratio") == pytest.approx(900 / (0.8 * P_D))
    assert printed.value("brace_yielding.ratio") == pytest.approx(250 / 1.1 / (0.9 * 410 / 1.25))
    assert printed.result.status == "pass"


def test_a_brace_is_not_slender_and_yields_before_it_ruptures():
    brace = {"loads": {"E": "1 kN"}, "in_earthquake": "ordinary brace"}
    assert result(**brace, section=WeldedI(250, 16, 500, 10).typed).check("brace_section").status == "fail"
    assert result(**brace, net_section={"U": 0.75}).check("brace_yielding").status == "fail"


def test_the_components_of_a_brace_are_stockier_than_those_of_a_strut():
    printed = page(
        section={"type": "double-angle", "shape": "ISA 100x100x10", "gap": "10 mm"},
        length="3 m",
        connectors={"spacing": "600 mm", "type": "bolted"},
        loads={"E": "1 kN"},
        in_earthquake="brace",
    )
    member = printed.result
    assert member.check("brace_component").demand == member.check("component_slenderness").demand
    assert member.check("brace_component").capacity == pytest.approx(0.4 * member.check("slenderness").demand)
    assert member.check("brace_bolts").ratio == pytest.approx(3000 / 4 / 600)
