"""Ordinary columns whose demand or length is easily taken too low."""

import pytest

from tests.support import UNITS, checked, printed

GRAVITY = {"section": "W14x82", "length": "14 ft", "loads": {"D": "500 kip", "L": "100 kip"}}


@pytest.mark.parametrize(
    ("settings", "P"),
    [
        ({"seismic": {"SDS": 1.5, "rho": 1.3}}, 1.5 * 500 + 100),
        ({"seismic": {"SDS": 1.5}, "method": "ASD"}, (1 + 0.105 * 1.5) * 500 + 75),
        ({"seismic": {"SDS": 1.5, "vertical_effect": False}}, 760),
        ({}, 760),
    ],
)
def test_the_vertical_seismic_effect_reaches_a_gravity_column(settings, P):
    assert printed(GRAVITY, **settings).value("compression.demand", "kip") == pytest.approx(P)


def test_seismic_factors_beside_own_combinations_are_warned_of():
    result = checked(GRAVITY, combinations=["1.2D + L"], seismic={"SDS": 1.5})
    assert [each.split(",")[0] for each in result.warnings] == ["seismic is not used"]


def test_one_moment_beside_end_moments_points_to_span_loads():
    dead, live = {"P": "100 kip", "Mx": ["-80 kip-ft", "-70 kip-ft"]}, {"P": "280 kip", "Mx": "55 kip-ft"}
    column = {"section": "W12x65", "length": "14 ft"}
    doubt = checked({**column, "loads": {"D": dead, "L": live}}).check("diagram_x")
    assert doubt.status == "incomplete"
    assert "give the load that causes it as wy or Hy" in doubt.reason
    as_a_load = checked({**column, "loads": {"D": dead, "L": {"P": "280 kip", "wy": f"{-8 * 55 / 14**2} klf"}}})
    assert as_a_load.check("interaction").ratio > 1.07


def test_Lb_is_no_shorter_than_the_other_unbraced_lengths():
    load = {"P": "20 kip", "Mx": [0, "290 kip-ft"]}
    page = printed({"section": "W18x50", "length": "14 ft", "Ly": "28 ft", "Lz": "28 ft", "factored": load, "Cb": 1.67})
    assert page.value("L_b", "ft") == pytest.approx(28)
    assert page.value("interaction.ratio") == pytest.approx(1.64, abs=0.005)


def test_a_tubes_shear_area_comes_from_its_size():
    result = checked({"section": "HSS16x12x7/8", "Fy": "50 ksi", "length": "2 ft", "factored": {"Vx": "422 kip"}})
    assert result.check("shear_x").capacity / UNITS["kip"] == pytest.approx(0.9 * 30 * 2 * (12 - 3 * 0.814) * 0.814)


def test_a_pipe_takes_the_resultant_moment():
    def ratio(**moments):
        pipe = {"section": "Pipe8STD", "length": "12 ft", "analysis": "second-order"}
        return printed({**pipe, "factored": {"P": "10 kip", **moments}}).value("interaction.ratio")

    assert ratio(Mx="30 kip-ft", My="40 kip-ft") == pytest.approx(ratio(Mx="50 kip-ft"))
    assert ratio(Mx="35 kip-ft", My="35 kip-ft") == pytest.approx(0.929, abs=5e-4)


def test_a_wall_columns_moment_does_not_land_on_its_pinned_base():
    anchors = {"count": 4, "diameter": "1 in", "offset": "6 in"}
    wall = {"section": "W8x24", "length": "26 ft", "K": "pinned-pinned", "Ly": "6.5 ft", "Lb": "13 ft"}
    wall["base_plate"] = {"fc": "4 ksi", "anchorage": "by others", "anchors": anchors}
    as_one_value = checked({**wall, "loads": {"D": "12 kip", "W": {"Mx": "42.25 kip-ft", "Vy": "6.5 kip"}}})
    assert as_one_value.check("base_forces").status == "incomplete"
    as_a_load = printed({**wall, "loads": {"D": "12 kip", "W": {"wy": "0.5 klf"}}}).result
    assert as_a_load.status == "pass"
    assert "anchor_tension" not in {check.id for check in as_a_load.checks}
    assert (as_a_load.reactions[1].Vy / UNITS["kip"], as_a_load.reactions[1].Mx) == pytest.approx((6.5, 0))
    assert as_a_load.check("flexure_x").demand == pytest.approx(as_one_value.check("flexure_x").demand)
