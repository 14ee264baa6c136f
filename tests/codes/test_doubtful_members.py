"""Law 11: a case that might govern is checked, and the member is incomplete only if that changes its verdict."""

from math import pi, sqrt

import pytest

from calcdoc.inputs.sections.key import read_section
from tests import support
from tests.codes.is800.derivation import chi
from tests.codes.is800.members import incomplete, page, refusal, result

PAIR = {"type": "double-channel", "shape": "ISMC 300", "arrangement": "back to back", "gap": "190 mm"}
LACING = {"type": "single", "angle": "45 deg", "gage": "290 mm", "width": "50 mm", "thickness": "8 mm"}
LACING |= {"fastening": "welded", "tie_length": "300 mm", "tie_thickness": "8 mm"}
TIE = {"type": "double-angle", "shape": "ISA 75x75x8", "gap": "10 mm"}


@pytest.mark.parametrize(("T", "gaps"), [(100, set()), (330, set()), (336, {"net_section"})])
def test_a_whole_section_in_tension_is_tried_with_three_quarters_of_its_area(T, gaps):
    """W8x31 of A992 has 0.9 (50) 9.13 = 411 kips in yielding, and 0.75 (65) 0.75 (9.13) = 334 in rupture."""
    tie = {"section": "W8x31", "length": "10 ft", "factored": {"P": f"{-T} kip"}}
    assert incomplete(support.checked(tie)) == gaps
    assert support.checked(tie | {"net_section": {"U": 1}}).status == "pass"


@pytest.mark.parametrize(("T", "gaps"), [(305, set()), (311, {"net_section"})])
def test_that_trial_takes_the_least_tensile_strength_if_none_is_known(T, gaps):
    """0.75 (1.2) 50 (0.75) 9.13 = 308 kips."""
    tie = {"section": "W8x31", "Fy": "50 ksi", "length": "10 ft", "factored": {"P": f"{-T} kip"}}
    assert incomplete(support.checked(tie)) == gaps


def test_that_trial_reaches_the_interaction():
    """With 114 kip-ft of strength, 150/411 + 8/9 (75/114) = 0.95, and 150/334 + 8/9 (75/114) = 1.03."""
    tie = {"section": "W8x31", "length": "6 ft", "frame": "braced", "factored": {"P": "-150 kip", "Mx": "75 kip-ft"}}
    assert incomplete(support.checked(tie)) == {"net_section"}


def test_the_holes_of_tacking_bolts_are_taken_from_a_tie():
    A_g = read_section(TIE)["A_g"] * 1e6
    bolted = {"spacing": "400 mm", "type": "snug-tight"}
    tie = {"section": TIE, "length": "2 m", "net_section": {"U": 0.8}, "factored": {"P": "-450 kN"}}
    printed = page(**tie, connectors=bolted | {"bolt": "16 mm"})
    T_dn = 0.9 * 0.8 * (A_g - 2 * 18 * 8) * 410 / 1.25  # 470 kN, and 440 kN with holes of 26 mm
    assert printed.value("tension.capacity", "kN") == pytest.approx(T_dn / 1e3)
    assert printed.result.status == "pass"
    assert incomplete(result(**tie, connectors=bolted)) == {"joining_holes"}
    assert result(**tie | {"factored": {"P": "-430 kN"}}, connectors=bolted).status == "pass"
    assert result(**tie, connectors=bolted | {"type": "welded"}).status == "pass"


@pytest.mark.parametrize("loads", ["factored", "loads"])
def test_a_moment_of_one_value_may_shear_the_lacing(loads):
    def laced(M):
        load = {"P": "100 kN", "My": M}
        typed = load if loads == "factored" else {"D": load}
        return result(section=PAIR, length="4 m", lacing=LACING, frame="braced", **{loads: typed})

    assert laced("9 kN-m").status == "pass"
    assert incomplete(laced("90 kN-m")) == {"joining_shear"}
    assert laced(["90 kN-m", "90 kN-m"]).status == "pass"
    assert laced(["-90 kN-m", "90 kN-m"]).status == "fail"


def test_a_single_angle_may_be_loaded_through_one_leg():
    """ISA 90x90x6, 1 m long, has 118 MPa through one leg. On its effective area of about 875 mm2, that is 103 kN."""
    angle = {"section": "ISA 90x90x6", "length": "1 m"}
    assert result(**angle).status == result(**angle, factored="100 kN").status == "pass"
    assert incomplete(result(**angle, factored="130 kN")) == {"one_leg"}
    assert incomplete(result(**angle, factored="130 kN", K=0.85)) == {"one_leg"}
    assert result(**angle, factored="130 kN", concentric=True).status == "pass"
    assert refusal(concentric=True).key == refusal(**angle, concentric=True, one_leg={"bolts": 2}).key == "concentric"


@pytest.mark.parametrize(
    ("typed", "alpha"),
    [
        ({"type": "cruciform", "depth": "300 mm", "width": "300 mm", "t": "12 mm"}, 0.49),
        ("WT5x15", 0.49),
        ({"type": "welded-i", "bf": "250 mm", "bf2": "120 mm", "tf": "12 mm", "h": "250 mm", "tw": "10 mm"}, 0.49),
    ],
)
def test_buckling_by_twisting(typed, alpha):
    """The elastic load is the lesser root of (P_y - P)(P_T - P) r_o^2 = (P y_o)^2 (Timoshenko and Gere, 5.5)."""
    p, L, E = read_section(typed), 2.0, 2e11
    y_o = 0.0 if p.symmetry == "double" else p["y_o"]
    r_o2 = y_o**2 + (p["I_x"] + p["I_y"]) / p["A_g"]
    P_y, P_T = pi**2 * E * p["I_y"] / L**2, (E / 2.6 * p["J"] + pi**2 * E * p["C_w"] / L**2) / r_o2
    a, b, c = 1 - y_o**2 / r_o2, P_y + P_T, P_y * P_T
    P_cr = (b - sqrt(b * b - 4 * a * c)) / (2 * a)
    P_dT = chi(sqrt(250e6 * p["A_g"] / P_cr), alpha) * p["A_g"] * 250e6 / 1.1 / 1e3
    column = {"section": typed, "length": "2 m", "Fy": "250 MPa"}
    printed = page(**column, factored=f"{0.98 * P_dT} kN")
    assert printed.value("P_dT", "kN") == pytest.approx(P_dT, rel=0.01)
    assert (printed.result.status, printed.result.warnings) == ("pass", ())
    assert incomplete(result(**column, factored=f"{1.02 * P_dT} kN")) == {"twisting"}
    assert not incomplete(result(**column, factored=f"{3 * P_dT} kN"))  # it fails by 7.1.2


def test_the_plate_within_a_column_gets_its_thickness_as_advice():
    base = {"N": "340 mm", "B": "290 mm", "t": "16 mm", "fc": "30 MPa", "Fy": "250 MPa"}
    printed = page(factored="1000 kN", base_plate=base)
    t = sqrt(2.5 * 1e6 / (340 * 290) * 300 * 250 / 16 * 1.1 / 250)
    assert printed.value("base_within.demand", "mm") == pytest.approx(t)
    assert printed.result.check("base_within").status == "advisory"
    thick = result(factored="1000 kN", base_plate=base | {"t": "25 mm"})
    assert "base_within" not in {check.id for check in thick.checks}


def test_nscp_takes_the_greater_modified_slenderness():
    """AISC Design Examples v13.0, E.6, has 76.8 by the rule of 360-05."""
    column = {"section": "2L5x3x1/4x3/4LLBB", "length": "8 ft", "connectors": {"spacing": "32 in", "type": "welded"}}
    printed = support.printed(column, code="NSCP 2015")
    assert printed.value("lambda_gy") == printed.value("lambda_05y") == pytest.approx(76.8, abs=0.15)
    assert "lambda_05y" not in support.printed(column, code="AISC 360-10").symbols


def test_a_name_that_is_also_the_metric_name_of_a_smaller_pipe():
    def checked(name, units):
        return support.checked({"section": name, "length": "3 m", "factored": "50 kN"}, units=units)

    assert incomplete(checked("Pipe20STD", "SI")) == {"section_name"}
    assert checked("Pipe20STD", "US").status == "pass"
    assert (checked("Pipe500STD", "SI").status, checked("Pipe500STD", "SI").warnings) == ("pass", ())
