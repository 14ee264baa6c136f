"""Cb and Cm from the moment diagram, and braces on each flange."""

from math import pi

import pytest

from tests.support import UNITS, checked, printed

WALL = {"section": "W12x26", "length": "24 ft"}
GIRTS = ["6 ft", "12 ft", "18 ft"]


def capacity(**keys):
    return checked({**WALL, **keys}).check("flexure_x").capacity


# The values of Cb in Table 3-1 of the Manual.
@pytest.mark.parametrize(
    ("load", "braces", "L_b", "C_b"),
    [
        ({"wy": "0.2 klf"}, None, 24, 1.14),
        ({"Hy": "2 kip", "at": "12 ft"}, None, 24, 1.32),
        ({"wy": "0.2 klf"}, ["12 ft"], 12, 1.30),
        ({"Hy": "2 kip", "at": "12 ft"}, ["12 ft"], 12, 1.67),
        ({"wy": "0.2 klf"}, ["8 ft", "16 ft"], 8, 1.01),
        ({"wy": "0.2 klf"}, GIRTS, 6, 1.06),
    ],
)
def test_the_gradient_of_each_unbraced_length(load, braces, L_b, C_b):
    page = printed({**WALL, "factored": load, "braces": braces})
    assert page.value("C_b") == pytest.approx(C_b, abs=0.005)
    assert page.value("L_b", "ft") == pytest.approx(L_b)


def test_pressure_and_suction_differ():
    braces = {"outer": "continuous", "inner": ["12 ft"]}
    assert capacity(factored={"wy": "0.2 klf"}, braces=braces) == pytest.approx(0.9 * 50 * 37.2 * UNITS["kip-in"])
    suction = capacity(factored={"wy": "-0.2 klf"}, braces=braces)
    assert suction == pytest.approx(capacity(factored={"Mx": "9 kip-ft"}, Lb="12 ft", Cb=12.5 / 9.625))


def test_a_flange_is_checked_for_the_moment_that_compresses_it():
    # The inner flange is free for 24 ft. At a fixed base it is pressure that compresses it.
    page = printed({**WALL, "Kx": "fixed-pinned", "factored": {"wy": "0.5 klf"}, "braces": {"outer": GIRTS}})
    assert page.value("flexure_x.demand", "kip-ft") == pytest.approx(36)
    assert page.value("C_b") == pytest.approx(12.5 * 36 / (2.5 * 36 + 3 * 0 + 4 * 18 + 3 * 18))


def test_greater_moments_of_the_other_sense_count_as_uniform():
    load = {"wy": "0.8 klf", "Mx": ["30 kip-ft", 0]}
    page = printed({**WALL, "factored": load, "braces": {"outer": "continuous"}})
    assert page.value("C_b") == pytest.approx(12.5 * 30 / (2.5 * 30 + 3 * 20.7 + 4 * 30 + 3 * 30))


def test_braces_on_both_flanges_shorten_the_buckling_lengths():
    page = printed({**WALL, "factored": "50 kip", "braces": {"outer": GIRTS, "inner": ["18 ft"]}})
    assert (page.value("L_y", "ft"), page.value("L_z", "ft")) == pytest.approx((18, 18))


def test_an_Ly_that_counts_on_one_flange_lets_the_member_twist_about_it():
    column = {**WALL, "factored": "82 kip", "braces": {"outer": GIRTS}, "Ly": "6 ft"}
    polar = 7.65 * (5.17**2 + 1.51**2 + 6.1**2)
    F_ez = (pi**2 * 29000 * 17.3 / 288**2 * (11.8**2 / 4 + 6.1**2) + 11200 * 0.3) / polar
    assert printed(column).value("F_ez", "ksi") == pytest.approx(F_ez)
    for settings in ({"code": "AISC 360-16"}, {"code": "IS 800:2007"}):
        assert checked(column, **settings).check("torsional_buckling").status == "incomplete"
    assert checked({**column, "section": "HSS8x6x1/4"}, code="AISC 360-16").status == "pass"


@pytest.mark.parametrize(
    ("load", "C_m"),
    [
        ({"Mx": [0, "80 kip-ft"], "wy": "0.1 klf"}, (0.6 * 80 + 7.2) / 80),
        ({"Mx": [0, "20 kip-ft"], "wy": "0.5 klf"}, 1),
        ({"wy": "0.5 klf"}, 1),
    ],
)
def test_a_span_load_counts_in_full_toward_Cm(load, C_m):
    page = printed({**WALL, "Ly": "4 ft", "Lz": "4 ft", "factored": {"P": "250 kip", **load}})
    assert page.value("B_1x") == pytest.approx(C_m / (1 - 250 / (pi**2 * 29000 * 204 / 288**2)))


def test_is_800_takes_the_longest_length_of_a_compressed_flange():
    def length(load):
        column = {"section": "ISMB 300", "length": "6 m", "braces": {"outer": ["2 m", "4 m"]}, "factored": load}
        return printed(column, code="IS 800:2007").value("L_LT", "m")

    assert (length({"wy": "3 kN/m"}), length({"wy": "-3 kN/m"})) == pytest.approx((2, 6))


GIRTED = {
    "section": "W14x22",
    "length": "24 ft",
    "braces": {"outer": GIRTS},
    "loads": {"D": "55 kip"},
}


def test_a_length_factor_that_stands_for_girts_is_checked_as_their_spacing_is():
    by_factor, by_length = (checked(GIRTED | each).check("compression") for each in ({"Ky": 0.25}, {"Ly": "6 ft"}))
    assert (by_factor.status, by_factor.capacity) == ("fail", pytest.approx(by_length.capacity))
    assert checked(GIRTED | {"Ky": 0.25}, code="AISC 360-16").check("torsional_buckling").status == "incomplete"
    assert checked(GIRTED | {"Ky": 0.8, "loads": {"D": "5 kip"}}, code="AISC 360-16").status == "pass"


@pytest.mark.parametrize(("Lz", "is_doubtful"), [("6 ft", True), ("24 ft", False)])
def test_a_length_for_twist_that_counts_on_girts_is_checked_without_them_too(Lz, is_doubtful):
    column = GIRTED | {"Ly": "6 ft", "Lz": Lz}
    P_c = checked(column).check("compression").capacity / UNITS["kip"]
    result = checked(column | {"loads": None, "factored": f"{0.99 * P_c} kip"})
    assert any(check.id == "length_z" for check in result.checks) == is_doubtful
