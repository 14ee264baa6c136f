"""What a table's forces show of its combinations."""

import pytest

from calcdoc import InputError
from calcdoc.inputs.loads.combined import makeup_of_load
from tests.project.forces.tables import building, columns, load, open_checks, static, stations

MEMBERS = [
    {"Dead": (300, 4, 0), "Live": (120, 9, 0), "WX": (260, 0, 1), "EQX": (90, 1, 0)},
    {"Dead": (210, 0, 2), "Live": (190, 0, 0), "WX": (-80, 1, 0), "EQX": (-300, 0, 0)},
    {"Dead": (150, -3, 0), "Live": (20, 2, 1), "WX": (0, 0, 0), "EQX": (140, 0, 1)},
]
GRAVITY = [{"Dead": 1.4}, {"Dead": 1.2, "Live": 1.6}]


def lateral(name, factor=1.0, beside=({"Dead": 1.2, "Live": 1.0}, {"Dead": 0.9})):
    return [gravity | {name: sign * factor} for gravity in beside for sign in (1, -1)]


WHOLE = [*GRAVITY, *lateral("WX"), *lateral("EQX")]


def makeups(data, count=3, **keys):
    return [makeup_of_load(each) for each in load(data, *columns(count), **keys).columns[0].factored]


def test_the_forces_give_each_factor_and_kind():
    found = makeups(building(MEMBERS, *WHOLE))
    assert [each.factors for each in found] == WHOLE
    assert [each.has("E") for each in found] == ["EQX" in each for each in WHOLE]
    assert {(each.level, each.source) for each in found} == {("strength", "forces")}


def test_the_forces_overrule_a_name():
    makeup = makeups(building(MEMBERS, *WHOLE, names={10: "0.9D-W"}))[9]
    assert (makeup.has("E"), makeup.has("W")) == (True, False)


def test_cases_that_load_every_member_alike_keep_no_factor():
    members = [each | {"Live": tuple(force / 2 for force in each["Dead"])} for each in MEMBERS]
    found = makeups(building(members, *WHOLE))[-1]
    assert (found.factors, found.has("E"), found.has("W"), found.has("L")) == ({"EQX": -1}, True, False, None)


def test_a_fit_that_nothing_could_disprove_shows_nothing():
    data = building(
        [{"Dead": (300, 0, 0), "EQX": (90, 0, 0)}], {"Dead": 1.4}, {"Dead": 1.2, "EQX": 1}, names={1: "1.4D"}
    )
    assert [(each.source, each.has("E")) for each in makeups(data, 1)] == [("name", False), (None, None)]


def test_a_combination_with_a_case_that_was_not_exported_is_not_fitted():
    data = "".join(row for row in building(MEMBERS, *WHOLE).splitlines(True) if ",EQX," not in row)
    assert [each.source for each in makeups(data)] == ["forces"] * 6 + [None] * 4


def test_a_spectrum_is_fitted_to_the_range_between_max_and_min():
    gravity = [{name: each[name] for name in ("Dead", "Live")} for each in MEMBERS]
    data = building(gravity, *GRAVITY)
    for number, each in enumerate(MEMBERS, 1):
        member, (D, Mx, My), E = f"L1,C{number},{number + 6}", each["Dead"], abs(each["EQX"][0])
        data += static("Dynamic", E, type="LinRespSpec", step="Max,", member=member)
        for step, sign in (("Max,", 1), ("Min,", -1)):
            data += stations("U", sign * 1.3 * E - 0.9 * D, (0, 0.9 * Mx), (0, 0.9 * My), step=step, member=member)
    assert makeups(data)[-1].factors == {"Dead": 0.9, "Dynamic": 1.3}


def test_a_service_set_is_refused_whatever_its_names():
    sums = [{"Dead": 1}, {"Dead": 1, "Live": 1}, *lateral("WX", 0.6, [{"Dead": 1}, {"Dead": 0.6}])]
    data = building(MEMBERS, *sums, names={"Dead": "OWN", "Live": "Floors", "WX": "Case 3"})
    with pytest.raises(InputError, match="forces show service loads"):
        load(data, *columns(3))


@pytest.mark.parametrize(
    ("sums", "gaps"),
    [
        (WHOLE, []),
        ([*GRAVITY, *lateral("WX", 0.9), *lateral("EQX")], ["forces"]),
        ([*GRAVITY, *lateral("WX", beside=[{"Dead": 1.2}, {"Dead": 0.9}]), *lateral("EQX")], ["forces"]),
        ([*GRAVITY, *lateral("WX", beside=[{"Dead": 1.2, "Live": 0.5}, {"Dead": 0.9}]), *lateral("EQX")], []),
        ([*GRAVITY, *lateral("WX")], []),  # the earthquake does not govern this member
    ],
)
def test_a_combination_that_the_factors_lack_matters_where_it_governs(sums, gaps):
    assert open_checks(load(building(MEMBERS, *sums), *columns(3))) == gaps


@pytest.mark.parametrize(
    ("earthquake", "warning"),
    [
        (lateral("EQX", 0.2), "no more than 0.2 times"),
        (lateral("EQX", beside=[{"Dead": 1, "Live": 0.5}, {"Dead": 1}]), "1.0 times the dead load"),
        (lateral("EQX", 0.7), ""),
    ],
)
def test_other_standards_take_an_earthquake_in_their_own_ways(earthquake, warning):
    members = [each | {"EQX": (5 * each["EQX"][0], *each["EQX"][1:])} for each in MEMBERS]
    project = load(building(members, *GRAVITY, *lateral("WX"), *earthquake), *columns(3))
    assert open_checks(project) == ([] if warning else ["forces"])
    assert [warning in each for each in project.warnings if "load standard" in each] == [True] * bool(warning)
