"""Whether a table's combinations are factored."""

import pytest

import calcdoc
from calcdoc.project.forces.names import is_combined
from calcdoc.support.errors import InputError
from tests.project.forces.tables import ETABS, STAAD, forces, load, open_checks, static, stations


def table(cases, combinations, member="L1,C1,7"):
    rows = [static(name, -P, member=member) for name, P in cases.items()]
    return "".join([*rows, *(stations(name, -P, member=member) for name, P in combinations.items())])


@pytest.mark.parametrize(
    "combinations",
    [
        {"1.0D": 190, "1.0D+1.0L": 400, "1.0D+0.75L+0.75S": 370},
        {"COMB - 1 DL": 190, "COMB - 2 DL+LL": 400},
        {"D": 190, "D+L": 400, "D+1.75E": 450},
        {"D+L": 400, "Envelope": 400, "Comb3": 240},
    ],
)
def test_a_service_set_is_refused_by_its_names(combinations):
    data = ETABS + table({}, combinations)
    with pytest.raises(InputError, match="names show service loads"):
        load(data)
    assert open_checks(load(data, settings={"method": "ASD"})) == []
    assert open_checks(load(data + table({}, {"Comb9": 564}))) == []


@pytest.mark.parametrize(("P", "gaps"), [(1900, []), (2100, ["load_level"])])
def test_service_combinations_that_the_project_names_are_checked_both_ways(P, gaps):
    """The column carries 3,134 kN, which is 1.6 times 1,959."""
    assert open_checks(load(ETABS + table({}, {"D+L": P}), combinations="*")) == gaps


@pytest.mark.parametrize(
    ("cases", "combinations"),
    [
        ({"OWN": 130, "SDL": 110, "CLADDING": 60, "LIVE": 60, "WX": 200}, {"Comb1": 300, "Comb2": 360, "Comb3": 435}),
        ({"Dead": 190, "Live": 210}, {"Comb1": 400, "Seismic Weight": 242.5}),
        ({"Dead": 190, "Live": 210, "Snow": 100, "WX": 80}, {"Comb1": 400, "Comb2": 458.5}),  # D + .75(L + S + .6W)
        ({"SW": 40, "SDL 2": 150, "Live1": 210}, {"Comb1": 266, "Comb2": 400}),
        ({"Dead": 190, "Live": 210}, {"1.2D+1.6L": 400}),  # its factors were never entered
        ({"Eigengewicht": 190, "Nutzlast": 210}, {"Comb1": 400}),
        ({"Dead": -190, "Live": -210}, {"Comb1": -400}),
    ],
)
def test_a_service_set_is_incomplete_by_the_tables_own_cases(cases, combinations):
    data = ETABS + table(cases, combinations)
    assert open_checks(load(data)) == open_checks(load(data, combinations="*")) == ["forces"]
    assert open_checks(load(data, settings={"method": "ASD"})) == open_checks(load(data, leave_out=list(cases))) == []


@pytest.mark.parametrize(
    ("cases", "greatest"),
    [
        ({"Dead": 190, "Live": 210}, 1.2 * 190 + 1.6 * 210),
        ({"Dead": 190, "Live": 210}, 1.25 * 190 + 1.5 * 210),
        ({"Dead": 190, "Live 1": 210, "Live 2": 200}, 1.2 * 190 + 1.6 * 210),
        ({"Dead": 190, "Live": -20}, 1.4 * 190),
        ({"Dead": -190, "Live": -210}, -1.2 * 190 - 1.6 * 210),
    ],
)
def test_a_factored_set_raises_no_doubt(cases, greatest):
    assert open_checks(load(ETABS + table(cases, {"Comb1": greatest}))) == []


@pytest.mark.parametrize(
    ("cases", "greatest"),
    [({"Live": 50, "Live1": 25, "Live2": 25}, 200), ({"Live": 60, "Wind N-S": 100, "Wind E-W": 20}, 280)],
)
def test_a_factored_combination_may_equal_the_sum_of_the_cases_by_chance(cases, greatest):
    assert open_checks(load(ETABS + table({"Dead": 100} | cases, {"Comb1": 140, "Comb2": greatest}))) == []


def test_cases_that_pass_for_combinations_are_evidence_too():
    assert open_checks(load(ETABS + table({}, {"DL": 190, "LL": 210, "Comb1": 400}))) == ["forces"]
    loads = enumerate({"DEAD 1": 90, "DEAD 2": 100, "LIVE 1": 210, "COMB": 400}.items(), 1)
    rows = "".join(f"4,{n} {name},1,{P},0,0,0,0,0\n,,2,-{P},0,0,0,0,0\n" for n, (name, P) in loads)
    assert open_checks(load(STAAD + rows, {"id": "4"}, program="STAAD")) == ["forces"]
    assert open_checks(load(ETABS + table({"Dead": 190, "Live": 210}, {"DL": 190, "Comb1": 564}))) == []


def test_stated_factors_that_fall_short_are_incomplete():
    assert open_checks(load(ETABS + table({"Dead": 190, "Live": 210}, {"1.2D+1.0L": 438}))) == ["forces"]


def test_only_the_members_that_fall_short_are_incomplete():
    rows = [table({"Dead": 100}, {"Comb1": P}, f"L1,C{n},{n}") for n, P in ((1, 100), (2, 140))]
    members = calcdoc.check(load(ETABS + "".join(rows), {"id": "L1/C1"}, {"id": "L1/C2"})).members
    assert [each.status for each in members] == ["incomplete", "pass"]


def test_a_sum_of_factored_terms_is_a_combination():
    rows = "4,201 1.4DOP,1,140,0,0,0,0,0\n,,2,-139,0,0,0,0,0\n"
    rows += ",202 1.2DOP + 1.6L + 0.5S,1,260,0,0,0,0,0\n,,2,-259,0,0,0,0,0\n"
    assert [each[0] for each in forces(load(STAAD + rows, {"id": "4"}, program="STAAD")).values()] == [140, 260]
    assert [is_combined(each) for each in ("1.2OP + 1.6L", "2.5 kPa live", "1.5 deep fill")] == [True, False, False]


@pytest.mark.parametrize(("at_service", "gaps"), [(350, 1), (190, 0)])
def test_a_service_combination_above_every_factored_one_shows_that_some_are_missing(at_service, gaps):
    (member,) = calcdoc.check(load(ETABS + table({}, {"1.4D": 210, "D+L": at_service}))).members
    assert sum(each.id == "forces" and each.status == "incomplete" for each in member.checks) == gaps
