"""The least example of each fault that a law has found, with its value by hand."""

from math import pi

import pytest

from calcdoc.calc.record.items import Note
from calcdoc.inputs.sections.key import read_section
from tests.support import UNITS, checked, printed

POST = {"section": "HSS8x8x3/8", "length": "12 ft", "frame_x": "cantilever", "frame_y": "braced"}


@pytest.mark.parametrize("code", ["AISC 360-22", "IS 800:2007"])
@pytest.mark.parametrize("w", [[-1, 2], [1, -2], [2, -1], [-2, 1]])
def test_a_line_load_that_leaves_one_end_without_shear_has_its_moment(w, code):
    # From that end M = w z^2 (1 - z/L) / 2, which peaks at two thirds of the length.
    column = {"section": "W10x49", "length": "18 ft", "factored": {"wy": [f"{each} klf" for each in w]}}
    assert printed(column, code=code).value("flexure_x.demand", "kip-ft") == pytest.approx(2 * 18**2 / 27)


@pytest.mark.parametrize("sense", [1, -1])
def test_the_notional_load_adds_to_a_second_order_moment_of_either_sign(sense):
    loads = [{"P": "50 kip", "Mx": f"{20 * sense} kip-ft"}, {"P": "1 kip", "ey": "1 in"}]
    page = printed({**POST, "analysis": "second-order", "factored": loads})
    assert page.value("flexure_x.demand", "kip-ft") > 20 + 0.002 * 50 * 12


def test_the_notional_load_adds_to_a_moment_that_opposes_the_sway():
    # The top sways with the moment above the load, but the greatest moment is the opposite one at the base.
    loads = {"D": [{"P": "50 kip", "ey": "3 in"}, {"P": "8 kip", "ey": "-60 in", "at": "1 ft"}]}
    page = printed({**POST, "loads": loads}, combinations=["D"])
    assert page.result.check("flexure_x").combination == "D − Ny"
    assert page.value("M_sx_bot#1", "kip-ft") == pytest.approx(12.5 - 40 - 0.002 * (50 * 12 + 8 * 1))


def test_a_slight_moment_at_the_top_does_not_prove_that_the_top_is_held():
    loads = [{"Mx": ["100 kip-ft", "0 kip-ft"]}, {"Mx": "0.01 kip-ft"}]
    page = printed({"section": "W18x35", "length": "20 ft", "analysis": "second-order", "factored": loads})
    assert page.value("C_b") == 1


def test_eccentric_loads_on_a_cantilever_cause_no_shear():
    loads = {"D": [{"P": "31 kN", "ey": "0.13 m"}, {"P": "12 kN", "ey": "0.29 m", "at": "2.3 m"}]}
    column = {**POST, "length": "3.7 m", "loads": loads, "base_plate": {"fck": "M25", "friction": 0}}
    assert not {"shear_y", "base_shear"} & {check.id for check in printed(column, code="IS 800:2007").result.checks}


def test_a_slight_given_shear_adds_only_itself():
    # The end moments take 2 kip from the 9 kip that the load sends to the base.
    load = {"Hy": "10 kip", "at": "1 ft", "Mx": ["0 kip-ft", "20 kip-ft"], "Vy": "0.01 kip"}
    page = printed({"section": "W10x49", "length": "10 ft", "factored": load})
    assert page.value("shear_y.demand", "kip") == pytest.approx(7.01)


def test_a_load_on_a_held_top_beside_a_moment_under_is_800():
    loads = [{"P": "100 kN", "Hy": "5 kN"}, {"P": "100 kN", "Mx": "10 kN-m"}]
    page = printed({"section": "ISMB 300", "length": "3 m", "factored": loads}, code="IS 800:2007")
    assert page.result.check("interaction").combination == "factored 2"


def test_a_cantilever_is_sized_beyond_the_limit_of_the_effective_length_method():
    # B2 is above 1.5 for any I below 88.5 in4. There the direct method takes over, so a lighter shape can serve.
    column = {
        **POST,
        "section": "W8",
        "Ly": "4 ft",
        "factored": {"P": "24 kip", "ey": "2 in"},
        "leaning_load": "96 kip",
    }
    result = checked(column)
    assert result.status == "pass"
    assert read_section(result.section)["I_x"] / UNITS["in4"] < 88.5


def test_an_eccentric_force_from_sway_has_its_moment_amplified():
    loads = {"W": {"P": "-100 kip", "ey": "6 in", "reversible": False}}  # in tension, so that B1 does not act
    page = printed({"section": "W10x49", "length": "12 ft", "frame": "braced", "story_x": {"B2": 1.2}, "loads": loads})
    assert page.value("flexure_x.demand", "kip-ft") == pytest.approx(1.2 * 50)


def test_the_moment_at_a_fixed_base_is_amplified_in_the_member_too():
    # The greatest first-order moment is the 25 kip-ft at the top; the base has 12.5 + 7.2, and grows past it.
    load = {"P": "300 kip", "ey": "-1 in", "wy": "0.1 klf"}
    page = printed(
        {"section": "W10x49", "length": "24 ft", "Kx": "fixed-pinned", "Ly": "6 ft", "Lb": "6 ft", "factored": [load]}
    )
    P_e1 = pi**2 * 29000 * 272 / (0.8 * 288) ** 2
    assert page.value("flexure_x.demand", "kip-ft") == pytest.approx(25 / (1 - 300 / P_e1))


@pytest.mark.parametrize(
    ("keys", "warning"),
    [
        ({"K": 2, "Kx": 1, "Ky": 1}, "K is not used, as Kx and Ky are both given."),
        ({"frame": "moment", "frame_x": "braced", "frame_y": "braced"}, "frame is not used, as frame_x and frame_y"),
        (
            {"Cm": 0.6, "factored": {"P": "-9 kip", "Mx": "9 kip-ft"}},
            "Cm is not used, as the member is always in tension.",
        ),
        ({"K_values": "theoretical"}, "K_values is not used, as no end conditions are named."),
        ({"K_values": "theoretical", "K": "fixed-fixed", "analysis": "direct"}, "K_values is not used, as the direct"),
    ],
)
def test_a_key_that_others_leave_idle_gets_a_warning(keys, warning):
    found = checked({"section": "W10x49", "length": "12 ft", "factored": "100 kip", **keys}).warnings
    assert any(each.startswith(warning) for each in found)


@pytest.mark.parametrize("code", ["AISC 360-22", "IS 800:2007"])
def test_a_given_tensile_strength_is_stated_where_no_check_uses_it(code):
    column = {"section": "W10x49", "length": "12 ft", "Fy": "50 ksi", "Fu": "67 ksi", "factored": "100 kip"}
    assert "_u$ = 67" in printed(column, code=code, units="US").basis


def test_keys_for_lateral_buckling_are_noted_as_idle_on_a_tube_under_is_800():
    column = {"section": "HSS8x8x3/8", "length": "3 m", "Cb": 1.3, "Lb": "2 m", "factored": {"Mx": "9 kN-m"}}
    assert any(
        each.text.endswith(": the moment gradient factor, $L_{LT}$.")
        for each in printed(column, code="IS 800:2007").items(Note)
    )


@pytest.mark.parametrize(("K", "is_idle"), [({"GA": 4, "GB": 2, "sway": True}, True), (None, False)])
def test_the_analysis_of_a_column_without_moment_matters_only_in_place_of_its_sway_factor(K, is_idle):
    column = {"section": "ISMB 300", "length": "3 m", "frame_x": "moment", "Kx": K, "factored": "100 kN"}
    page = printed({**column, "analysis": "second-order"}, code="IS 800:2007")
    assert any(each.text.endswith(": the order of the analysis.") for each in page.items(Note)) == is_idle


def test_a_cover_plated_column_on_a_slab_base_in_an_earthquake_has_the_web_of_its_rolled_shape():
    section = {"type": "cover-plated", "shape": "W10x49", "bp": "12 in", "tp": "0.5 in"}
    column = {"section": section, "length": "4 m", "loads": {"D": "900 kN", "E": "100 kN"}, "base_plate": {"fc": "M25"}}
    assert printed(column, code="IS 800:2007").value("A_vy", "in2") == pytest.approx(10.0 * 0.34)


def test_a_section_that_yields_under_the_direct_method_is_not_chosen():
    # 438 kips yields an HSS8x4x1/4 of 65 ksi, and only the heaviest has the strength in compression.
    column = {"section": "HSS8x4", "Fy": "65 ksi", "length": "5.9 ft", "analysis": "direct", "frame_x": "moment"}
    story = {"P": "7110 kip", "H": "265.7 kip", "drift": "0.19 in"}
    result = checked(column | {"factored": {"P": "438.3 kip", "sway": True}, "story_x": story}, code="AISC 360-16")
    assert (result.section, result.status) == ("HSS8X4X5/8", "pass")
