"""Forces that are typed as if they came from sway, or without what must go with them."""

from math import pi

import pytest

from tests.support import UNITS, checked, printed

GIRT = {"section": "W8x31", "length": "30 ft", "Ly": "10 ft", "Lz": "10 ft", "Lb": "10 ft"}
BRACED = {"B2": 1.02, "moment_frames": 0}
COLUMN = {"section": "W14x82", "length": "14 ft"}


def windy(wind, **keys):
    return {**GIRT, "loads": {"D": "100 kip", "W": wind}, "story_x": BRACED, **keys}


@pytest.mark.parametrize("units", ["US", "SI"])
@pytest.mark.parametrize(("method", "P", "M", "alpha"), [("LRFD", 120, 38, 1), ("ASD", 100, 0.6 * 38, 1.6)])
def test_one_wind_moment_takes_both_amplifiers(method, P, M, alpha, units):
    page = printed(windy({"Mx": "38 kip-ft"}), method=method, units=units)
    B_1 = 1 / (1 - alpha * P / (pi**2 * 29000 * 110 / 360**2))
    assert page.value("flexure_x.demand", "kip-ft") == pytest.approx(B_1 * 1.02 * M)
    assert page.result.check("interaction").status == "fail"
    assert "may come from sway or from a load between the ends" in page.basis


@pytest.mark.parametrize(
    "column",
    [
        windy({"Mx": "38 kip-ft", "sway": True}),
        windy({"Mx": ["-38 kip-ft", "38 kip-ft"]}),
        windy({"Mx": ["38 kip-ft", 0]}, Kx="fixed-free"),
    ],
)
def test_a_moment_that_is_plainly_from_sway_takes_only_its_own(column):
    assert checked(column).check("flexure_x").demand / UNITS["kip-ft"] == pytest.approx(1.02 * 38)


@pytest.mark.parametrize(
    ("Kx", "M", "flagged"),
    [(1.5, 0, True), ({"GA": 1, "GB": 1, "sway": True}, 0, True), (1.5, 80, True), (1.5, 94, False), (1.0, 0, False)],
)
def test_shear_on_a_column_that_can_sway_needs_its_moment(Kx, M, flagged):
    """V L/6 is 93.3 kip-ft."""
    factored = {"P": "100 kip", "Vy": "40 kip", "Mx": f"{M} kip-ft"}
    result = checked({**COLUMN, "Kx": Kx, "analysis": "second-order", "factored": factored})
    assert ("moment_x" in [check.id for check in result.checks]) == flagged
    assert result.status == ("incomplete" if flagged else "pass")


def test_second_order_moments_by_case_are_questioned():
    forces, column = {"P": "100 kip", "Mx": "40 kip-ft"}, {**COLUMN, "analysis": "second-order"}
    assert "do not add case by case" in checked({**column, "loads": {"D": forces}}).warnings[0]
    assert not checked({**column, "factored": forces}).warnings
    assert "1.6 times the loads" in printed({**column, "factored": forces}, method="ASD").basis
