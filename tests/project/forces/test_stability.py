"""A table's forces on columns with a frame, braces, span loads or further load cases."""

from math import cos, pi, sqrt, tan

import pytest

import calcdoc
from calcdoc.support.errors import InputError
from tests.project.forces.tables import ETABS, SAP, STAAD, STORY, forces, load, open_checks, static, stations

EI = 200e6 * 533 * 0.0254**4  # of a W12x65, in kN and m
POST = {"frame_x": "cantilever", "E": "200 GPa"}
K = sqrt(1000 / EI)  # under 1,000 kN


def result(*arguments, **keys):
    return calcdoc.check(load(*arguments, **keys)).members[0]


def moment(*arguments, **keys):
    return result(*arguments, **keys).check("flexure_x").demand / 1e3


# The exact second-order moments at the base, from Timoshenko and Gere. Each is 80 kN-m to first order.
@pytest.mark.parametrize(
    ("table", "exact", "slack"),
    [
        (stations("U", -1000, (80, 0)), 20 * tan(4 * K) / K, 1.03),
        (stations("U", -1000, (-80, 0)), 20 * tan(4 * K) / K, 1.03),
        (stations("U", -1000, (80, 80)), 80 / cos(4 * K), 1.15),
        (stations("U", -1000, (80, 0), w=-10), 10 / K**2 * (4 * K * tan(4 * K) + 1 - 1 / cos(4 * K)), 1.15),
        (
            static("Dead", -1000 / 1.2) + static("Wind", 0, M3=(80, 0), w=-10),
            10 / K**2 * (4 * K * tan(4 * K) + 1 - 1 / cos(4 * K)),
            1.15,
        ),
    ],
    ids=["point load", "reversed", "moment", "line load", "line load by case"],
)
def test_a_lone_cantilever_amplifies_a_tables_moments(table, exact, slack):
    assert exact <= moment(ETABS + table, POST) <= slack * exact


def test_a_cantilever_whose_base_is_not_known_takes_the_greater_moment_at_both_ends():
    table, post = SAP + stations("U", -1000, (0, 80), member="5"), POST | {"id": "5"}
    assert forces(load(table, post, program="SAP2000"))["U"][1:3] == (80, 80)


def test_an_axial_cantilever_takes_combinations():
    assert result(ETABS + stations("U", -500), {"K": "fixed-free"}).status == "pass"


@pytest.mark.parametrize("analysis", ["first-order", "direct"])
def test_combinations_do_not_pass_a_moment_frame(analysis):
    table, column = ETABS + stations("U", -100, (-20, 40)), {"frame_x": "moment", "analysis": analysis}
    assert result(table, column).check("sway_x").status == "incomplete"
    for frame in ("moment", "cantilever"):
        with pytest.raises(InputError, match="do not set apart"):
            load(table, column | {"frame_x": frame, "story_x": STORY})


B_1 = 1 / (1 - 1000 / (pi**2 * EI / 4**2))


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        (stations("U", -1000, (80, 80)), 80 * B_1),
        (stations("U", -1000, (80, 80), at=(0, 4)), 80 * B_1),
        (stations("U", -1000, (80, 80), w=2), 84),
        (stations("U", -1000, (80, 80), step="Max,") + stations("U", -1000, step="Min,"), 80),
        (
            stations("U", -1000, (80, 80), step="Max,", at=(0, 4)) + stations("U", -1000, step="Min,", at=(0, 4)),
            80 * B_1,
        ),
    ],
    ids=["uniform", "ends", "bowed", "envelope", "envelope of ends"],
)
def test_second_order_moments_get_b1_unless_a_station_shows_the_bow(table, expected):
    assert moment(ETABS + table, {"analysis": "second-order", "E": "200 GPa"}) == pytest.approx(expected)


def test_second_order_end_forces_out_of_balance_get_b1():
    table = STAAD + "5,1 ULS,1,1000,30,0,0,0,-80\n,,2,-1000,-30,0,0,0,80\n"
    column = {"id": "5", "analysis": "second-order", "E": "200 GPa"}
    assert moment(table, column, program="STAAD") == pytest.approx(80 * B_1)


def test_a_table_does_not_say_which_flange_is_outer():
    table = ETABS + stations("U", -100, w=-10)
    with pytest.raises(InputError, match="which flange is the outer"):
        load(table, {"braces": {"outer": "continuous"}})
    assert result(table, {"braces": ["2 m"]}).status == "pass"


def test_soil_and_further_cases_act_with_their_kinds():
    table = ETABS + "".join(
        static(name, -P)
        for name, P in {"Dead": 100, "Walls": 10, "Live": 50, "Storage": 20, "Earth Pressure": 5}.items()
    )
    found = result(table, cases={"Walls": "D_walls", "Storage": "L2"}).check("compression")
    assert found.demand / 1e3 == pytest.approx(1.2 * 110 + 1.6 * 70 + 1.6 * 5)
    with pytest.raises(InputError, match='kind of load these are: "H"'):
        load(ETABS + static("Dead", -9) + static("H", -9))


def test_typed_span_loads_beside_a_tables_moments_get_a_warning():
    table = ETABS + static("Dead", -100, M3=(0, 20))
    assert any("same axes" in each for each in result(table, {"loads": {"W": {"wy": "2 kN/m"}}}).warnings)


def windy(M, P=500):
    """A W12x65 has a bending stress of 30 MPa under 43 kN-m."""
    cases = static("Dead", -P, M3=(5, -5)) + static("WX", 0, M3=(M, -M))
    sums = {"1.4D": (1.4, 0), "1.2D+W": (1.2, 1), "1.2D-W": (1.2, -1)}
    ends = {name: (D * P, D * 5 + W * M) for name, (D, W) in sums.items()}
    return cases, "".join(stations(name, -axial, (end, -end)) for name, (axial, end) in ends.items())


@pytest.mark.parametrize(("M", "gaps"), [(0, []), (35, []), (55, ["sway_x"])])
def test_wind_that_bends_a_column_as_in_a_moment_frame_is_incomplete_however_the_table_is_read(M, gaps):
    cases, sums = windy(M)
    nameless = sums.replace("1.4D", "U1").replace("1.2D+W", "U2").replace("1.2D-W", "U3")
    assert [open_checks(load(ETABS + rows)) for rows in (cases, sums, nameless, cases + sums)] == [gaps] * 4


@pytest.mark.parametrize(
    ("keys", "gaps"),
    [
        ({"frame": "braced"}, []),
        ({"analysis": "second-order"}, []),
        ({"story_x": STORY}, []),
        ({"frame_y": "braced"}, ["sway_x"]),
        ({"K": 1}, ["sway_x"]),
        ({"analysis": "direct"}, ["sway_x"]),
    ],
)
def test_what_settles_a_tables_sway(keys, gaps):
    assert open_checks(load(ETABS + windy(150)[0], keys)) == gaps


@pytest.mark.parametrize("route", [0, 1])
def test_a_slight_moment_from_wind_is_incomplete_only_if_sway_would_fail_the_column(route):
    """By Eq. H1-1a, with 3,134 kN and 470 kN-m: 1.2D + W gives 0.98, and half as much wind again gives 1.01."""
    column = {"Cb": 1}
    assert open_checks(load(ETABS + windy(35, 2000)[route], column)) == []
    rows = windy(35, 2350)[route] if route == 0 else "".join(windy(35, 2350)[1].splitlines(True)[3:])
    project = load(ETABS + rows, column, settings={"combinations": ["1.2D + W", "1.2D - W"]})
    assert open_checks(project) == ["bracing"]
