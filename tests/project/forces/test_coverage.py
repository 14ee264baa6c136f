"""Whether a table's combinations cover its own load cases."""

import pytest

import calcdoc
from calcdoc.inputs.loads.imported import source_of
from calcdoc.project.forces.names import likely_kind
from tests.project.forces.tables import ETABS, PLATE, STAAD, building, load, open_checks, static, stations


def gap(project):
    return source_of(project.columns[0].factored[0]).reading.gap


def table(cases, *combinations):
    return building([cases], *combinations)


GRAVITY = {"Dead": 1.4}, {"Dead": 1.2, "Live": 1.6}


def both_ways(dead, name, factor=1.0):
    return {"Dead": dead, name: factor}, {"Dead": dead, name: -factor}


@pytest.mark.parametrize(
    ("method", "name", "factor"),
    [
        ("LRFD", "Snow", 1.0),
        ("LRFD", "Rain", 1.6),
        ("LRFD", "WX", 1.0),
        ("LRFD", "EQX", 1.0),
        ("ASD", "Live", 1.0),
        ("ASD", "Wind", 0.6),
    ],
)
def test_a_load_case_that_no_combination_covers_makes_the_member_incomplete(method, name, factor):
    def gaps(share, **keys):
        heavy, light = (1.2, 0.9) if method == "LRFD" else (1.0, 0.6)
        combinations = {"Dead": 1.4}, {"Dead": share * heavy, name: share * factor}, {"Dead": light, name: -factor}
        data = table({"Dead": (100, 0, 0), name: (200, 0, 0)}, *combinations)
        (member,) = calcdoc.check(load(data, settings={"method": method}, **keys)).members
        return [each.finding for each in member.checks if each.id == "forces" and each.status == "incomplete"]

    assert f'do not cover "{name}"' in gaps(0.85)[0]
    assert gaps(0.85, leave_out=name) == gaps(1) == []


@pytest.mark.parametrize(("share", "is_covered"), [(0.75, True), (0.55, False)])
def test_a_response_spectrum_may_give_less_than_the_static_case(share, is_covered):
    bounds = (
        (name, step, dead + sign * share * 200)
        for name, dead in (("A", 120), ("B", 90))
        for step, sign in (("Min,", 1), ("Max,", -1))
    )
    rows = "".join(stations(name, -P, step=step) for name, step, P in bounds)
    assert (not gap(load(table({"Dead": (100, 0, 0), "EQX": (200, 0, 0)}) + rows))) == is_covered


def test_wind_that_lifts_a_column_needs_its_combination_with_the_light_dead_load():
    cases = {"Dead": (100, 0, 0), "Wind": (-150, 0, 0)}
    heavy = {"Dead": 1.4}, *both_ways(1.2, "Wind")
    assert '"Wind", which with 0.9 times the dead load' in gap(load(table(cases, *heavy)))
    assert not gap(load(table(cases, *heavy, *both_ways(0.9, "Wind"))))


def test_a_case_of_unknown_kind_that_bears_down_may_be_dead_load():
    cases = {"Dead": (100, 0, 0), "Facade": (80, 0, 0), "Wind": (-150, 0, 0)}
    combinations = ({"Dead": dead, "Facade": dead, "Wind": wind} for dead, wind in ((1.4, 0), (1.2, 1), (0.9, 1)))
    assert not gap(load(table(cases, *combinations)))


def test_less_compression_with_a_moment_matters_only_to_a_base():
    data = table({"Dead": (300, 0, 0), "Wind": (0, 60, 0)}, {"Dead": 1.4}, *both_ways(1.2, "Wind"))
    assert not gap(load(data))
    assert "0.9 times the dead load" in gap(load(data, {"base_plate": PLATE}))


@pytest.mark.parametrize(("WX", "WY"), [((0, 0, 0), (0, 40, 0)), ((0, 60, 0), (0, 0, 10))])
def test_wind_that_only_bends_a_column_needs_its_combination_with_the_live_load(WX, WY):
    cases = {"Dead": (300, 0, 0), "Live": (200, 0, 0), "WX": WX, "WY": WY}
    x, y = ([each | {"Live": 0.5} for each in both_ways(1.2, name)] for name in ("WX", "WY"))
    assert '"WY"' in gap(load(table(cases, *GRAVITY, *x)))
    assert '"WY"' in gap(load(table(cases, *GRAVITY, *x, *both_ways(1.2, "WY"))))
    assert not gap(load(table(cases, *GRAVITY, *x, *y)))


def test_a_moment_that_is_slight_beside_the_axial_force_needs_none():
    assert not gap(load(table({"Dead": (300, 0, 0), "Live": (200, 0, 0), "WX": (0, 2, 1)}, *GRAVITY)))


def test_wind_between_the_ends_is_seen_by_its_shear():
    rows = {"DEAD": (100, 0), "WIND": (0, 20), "1.4D": (140, 0)}
    data = "".join(
        f"4,{n} {name},1,{P},{V},0,0,0,0\n,,2,{-P},{V},0,0,0,0\n" for n, (name, (P, V)) in enumerate(rows.items())
    )
    assert '"1 WIND"' in gap(load(STAAD + data, {"id": "4"}, program="STAAD"))


@pytest.mark.parametrize(
    ("name", "P", "gaps"), [("EQX", 150, ["forces"]), ("WX", 150, []), ("WX", 2100, ["reversed_wind"])]
)
def test_earthquake_must_act_both_ways_and_wind_is_checked_both_ways(name, P, gaps):
    """The column carries 3,134 kN. Reversed, the greater wind gives 1.2 x 1,000 + 2,100."""
    cases = {"Dead": (P / 2.1, 0, 0), "Live": (20, 0, 0), name: (-P, 0, 0)}
    assert open_checks(load(table(cases, *GRAVITY, {"Dead": 1.2, name: 1}, {"Dead": 0.9, name: 1}))) == gaps
    assert open_checks(load(table(cases, *GRAVITY, *both_ways(1.2, name), *both_ways(0.9, name)))) == []


@pytest.mark.parametrize(("other", "gaps"), [(1500, []), (0, ["reversed_wind"])])
def test_wind_whose_directions_are_cases_of_their_own_is_not_reversed(other, gaps):
    cases = {"Dead": (1000, 0, 0), "Wind 1": (-2100, 0, 0), "Wind 2": (other, 0, 0)}
    sums = ({"Dead": dead, name: 1} for dead in (1.2, 0.9) for name in ("Wind 1", "Wind 2"))
    assert open_checks(load(table(cases, {"Dead": 1.4}, *sums))) == gaps


@pytest.mark.parametrize(("standard", "gaps"), [("ASCE 7-22", []), ("ASCE 7-16", ["forces"])])
def test_snow_needs_the_factor_of_the_projects_load_standard(standard, gaps):
    data = table({"Dead": (100, 0, 0), "Snow": (200, 0, 0)}, {"Dead": 1.4}, {"Dead": 1.2, "Snow": 1})
    assert open_checks(load(data, settings={"combinations": standard})) == gaps


@pytest.mark.parametrize(("P", "gaps"), [(10, []), (200, ["forces"])])
def test_a_case_whose_name_tells_nothing_is_compared_too(P, gaps):
    data = table({"Dead": (100, 0, 0), "Live": (60, 0, 0), "Crane": (P, 0, 0)}, *GRAVITY)
    assert open_checks(load(data)) == gaps


def test_is_800_has_its_own_factor_on_wind():
    cases = {"Dead": (100, 0, 0), "Wind": (300, 0, 0)}
    data = table(cases, {"Dead": 1.5}, {"Dead": 1.2, "Wind": 1.2})
    assert not gap(load(data))
    assert '"Wind"' in gap(load(data, {"section": "ISHB 300"}, settings={"code": "IS 800"}))


def test_uplift_that_exceeds_every_other_force_is_not_taken_for_a_service_load():
    data = ETABS + stations("1.4D", -14) + stations("1.2D+1.0W", 28) + stations("0.9D+1.0W", 31)
    assert not gap(load(data))


@pytest.mark.parametrize(
    ("kind", "names"),
    [
        ("W", "Wind N-S|Wind Uplift|WXP|WL_Y|3 WIND IN X|W+X"),
        ("E", "EQXP|EQX+e|EQX Static|Seismic N-S|EX_ecc|RSX|SpecY"),
        ("S", "S|Snow Drift|Unbalanced snow"),
        ("Lr", "Roof LL|RLL|LL roof"),
        ("", "Equipment|EQP|Window|Wall|Special|Elevator|Exterior wall|Drain|Steel|Roof|Slab w/ topping"),
    ],
)
def test_the_kind_that_a_name_suggests(kind, names):
    assert {name: likely_kind(name) for name in names.split("|")} == dict.fromkeys(names.split("|"), kind)


@pytest.mark.parametrize(("name", "is_needed"), [("Wind N-S", True), ("Snow Drift", True), ("EQX Drift", False)])
def test_a_case_is_compared_by_its_likely_kind_unless_it_is_for_service(name, is_needed):
    assert bool(gap(load(table({"Dead": (100, 0, 0), "Live": (60, 0, 0), name: (400, 0, 0)}, *GRAVITY)))) == is_needed


def test_a_response_spectrum_needs_its_combinations():
    data = table({"Dead": (100, 0, 0), "Live": (60, 0, 0)}, *GRAVITY) + stations(
        "U1", 400, type="LinRespSpec", step="Max,"
    )
    assert '"U1"' in gap(load(data))
    bounds = (
        (name, step, dead + E) for name, dead in (("A", 180), ("B", 90)) for step, E in (("Min,", 400), ("Max,", -400))
    )
    assert not gap(load(data + "".join(stations(name, -P, step=step) for name, step, P in bounds)))


def test_the_steps_of_wind_do_not_pass_for_a_spectrum_or_for_its_directions():
    wind = "".join(static("Wind", P, step=f"Step By Step,{n}") for n, P in enumerate((280, 100, 10), 1))
    bounds = (("A", "Max,", 160), ("A", "Min,", -110), ("B", "Max,", 190), ("B", "Min,", -80))
    rows = wind + "".join(stations(name, P, step=step) for name, step, P in bounds)
    reading = source_of(load(table({"Dead": (100, 0, 0)}, {"Dead": 1.4}) + rows).columns[0].factored[0]).reading
    assert [each.id for each in reading.doubts] == ["reversed_wind"]
    assert '"EQX"' in gap(
        load(
            table({"Dead": (100, 0, 0), "EQX": (350, 0, 0)}, *both_ways(1.2, "EQX", 0.8), *both_ways(0.9, "EQX", 0.8))
            + rows
        )
    )


@pytest.mark.parametrize(("P", "flagged"), [(500, ["earthquake_forces"]), (0, [])])
def test_is_800_sees_an_earthquake_in_the_cases_where_the_combinations_do_not_name_it(P, flagged):
    data = table(
        {"Dead": (600, 0, 0), "EQX": (P, 0, 0)}, {"Dead": 1.5}, *both_ways(1.5, "EQX", 1.5), *both_ways(0.9, "EQX", 1.5)
    )
    (member,) = calcdoc.check(load(data, {"section": "ISHB 450"}, settings={"code": "IS 800"})).members
    assert [each.id for each in member.checks if each.status == "incomplete"] == flagged


@pytest.mark.parametrize(("dead", "is_covered"), [(1.5, True), (1.2, False)])
def test_is_800_takes_wind_with_1_5_times_the_dead_load(dead, is_covered):
    """1.5(D + W) is 600 kN. 1.2D + 1.5W is 540 kN, and 1.2(D + L + W) is 504 kN."""
    members = [{"Dead": (200, 3, 1), "Live": (20, -2, 2), "WX": (200, 1, -3)}]
    combinations = [{"Dead": 1.5, "Live": 1.5}, *both_ways(dead, "WX", 1.5), *both_ways(0.9, "WX", 1.5)]
    combinations += [each | {"Live": 1.2} for each in both_ways(1.2, "WX", 1.2)]
    project = load(building(members, *combinations), settings={"code": "IS 800:2007"})
    assert (not gap(project)) == is_covered


@pytest.mark.parametrize("name", ["SX", "QY", "ELF-X", "Sismo X"])
def test_other_names_of_an_earthquake_are_known(name):
    assert likely_kind(name) == "E"


@pytest.mark.parametrize(("factors", "is_covered"), [((1, 1), False), ((1.2, 1.6), True)])
def test_a_service_set_shows_in_its_forces_though_a_wind_of_unknown_name_bears_down(factors, is_covered):
    cases = {"LC1": (300, 0, 0), "LC2": (200, 0, 0), "LC3": (100, 0, 0)}
    combinations = dict(zip(cases, factors, strict=False)), {"LC1": 1.2, "LC3": 1}
    assert (not gap(load(table(cases, *combinations)))) == is_covered


@pytest.mark.parametrize(("P", "gaps"), [(10, ["sway_x"]), (400, [])])
def test_a_case_of_unknown_name_with_more_shear_than_axial_force_sways_the_frame(P, gaps):
    data = table({"Dead": (200, 0, 0), "Other": (P, 200, 0)}, {"Dead": 1.4}, {"Dead": 1.2, "Other": 1})
    assert [each for each in open_checks(load(data)) if each != "forces"] == gaps
