"""The major axis is the stiffer one, whatever its letter. Expected values are in N and mm, or in kips and inches."""

from math import pi, sqrt

import pytest

from calcdoc.inputs.sections.key import read_section
from tests import support
from tests.codes.is800.derivation import chi
from tests.codes.is800.members import page, result

LACING = {"type": "single", "angle": "60 deg", "gage": "420 mm", "width": "50 mm", "thickness": "10 mm"}
LACING |= {"fastening": "welded", "tie_length": "460 mm", "tie_thickness": "10 mm"}
PAIR = {"type": "double-channel", "shape": "ISMC 250", "arrangement": "back to back", "gap": "450 mm"}
SHED = LACING | {"angle": "65 deg", "gage": "530 mm", "width": "60 mm", "thickness": "12 mm"}
SHED |= {"tie_length": "500 mm", "tie_thickness": "12 mm"}


def four_angles(depth, width):
    return {"type": "four-angles", "shape": "ISA 75x75x8", "depth": f"{depth} mm", "width": f"{width} mm"}


def plated(shape, bp, tp):
    return {"type": "cover-plated", "shape": shape, "bp": bp, "tp": tp}


@pytest.mark.parametrize(
    ("section", "axis"),
    [
        *(("W14x82", "x"), ("WT7x34", "y"), ("HSS8x4x1/4", "x"), ("HSS6x6x3/8", None), ("Pipe6STD", None)),
        *((four_angles(500, 250), "x"), (four_angles(250, 500), "y"), (four_angles(400, 400), None), (PAIR, "y")),
        *((plated("W8x31", "10 in", "1 in"), "x"), (plated("W8x31", "20 in", "1 in"), "y")),
    ],
)
def test_the_section_knows_its_major_axis(section, axis):
    assert read_section(section).major_axis == axis


@pytest.mark.parametrize(("section", "key"), [(four_angles(250, 500), "My"), (four_angles(500, 250), "Mz")])
def test_four_angles_take_the_whole_major_moment_in_buckling_about_the_minor_axis(section, key):
    printed = page(section=section, length="9 m", lacing=LACING, factored={"P": "350 kN", key: ["0 kN-m", "110 kN-m"]})
    assert printed.value("interaction.ratio") == pytest.approx(350 / 557.2 + 110 / 199.3, abs=1e-3)
    assert printed.result.status == "fail"
    assert ("The major axis is y-y" in printed.basis) == (key == "My")


def test_a_shed_column_that_is_stiffer_about_its_open_axis():
    found = result(section=PAIR, length="9 m", lacing=SHED, factored={"P": "560 kN", "My": ["0 kN-m", "230 kN-m"]})
    assert found.check("interaction").ratio == pytest.approx(560 / 881.8 + 230 / 353.5, abs=1e-3)
    assert found.status == "fail"


def test_a_moment_about_z_is_then_the_minor_one():
    printed = page(section=PAIR, length="9 m", lacing=SHED, factored={"P": "400 kN", "Mz": ["0 kN-m", "20 kN-m"]})
    n_z, m = 400 / 881.8, printed.value("flexure_x.ratio")
    u_z = (1 + 0.8 * n_z) * 0.6 * m  # lambda_z is above 1
    assert printed.value("U_z") == pytest.approx(n_z + u_z, abs=1e-3)
    assert printed.value("U_y") == pytest.approx(printed.value("n_y") + 0.6 * u_z, abs=1e-3)


@pytest.mark.parametrize("key", ["Mz", "My"])
def test_either_axis_of_a_square_tube_is_the_major_one(key):
    printed = page(section="HSS6x6x3/8", Fy="250 MPa", factored={"P": "400 kN", key: ["-20 kN-m", "20 kN-m"]})
    shares = [printed.value(f"{id}.ratio") for id in ("compression", "flexure_y" if key == "My" else "flexure_x")]
    assert printed.value("interaction.ratio") == pytest.approx(sum(shares))


def test_wide_cover_plates_buckle_laterally_about_y_under_is_800():
    typed = plated("ISMB 150", "400 mm", "20 mm")
    p, L = read_section(typed), 14000
    I_z, I_t, I_w, Z_e = p["I_x"] * 1e12, p["J"] * 1e12, p["C_w"] * 1e18, p["S_y"] * 1e9
    M_cr = pi / L * sqrt(2e5 * I_z * (2e5 / 2.6 * I_t + (pi / L) ** 2 * 2e5 * I_w))
    printed = page(section=typed, Fy="250 MPa", length="14 m", factored={"P": "10 kN", "My": "50 kN-m"})
    assert printed.value("M_cry", "kN-m") == pytest.approx(M_cr / 1e6)
    reduced = chi(sqrt(1.2 * Z_e * 250 / M_cr), 0.49) * p["Z_y"] * 1e9 * 250 / 1.1  # the section is plastic
    assert reduced < 0.9 * 1.2 * Z_e * 250 / 1.1
    assert printed.value("flexure_y.capacity", "kN-m") == pytest.approx(reduced / 1e6)
    narrow = page(section=plated("ISMB 150", "150 mm", "20 mm"), length="14 m", factored={"My": "5 kN-m"})
    assert "M_cry" not in narrow.symbols


def test_wide_cover_plates_buckle_laterally_about_y_under_aisc_360():
    typed = plated("W8x31", "20 in", "1 in")
    column = {"section": typed, "Fy": "50 ksi", "length": "40 ft", "factored": {"P": "5 kip", "My": "100 kip-ft"}}
    p, L = read_section(typed), 480
    I_x, J, C_w, M_y = p["I_x"] / 0.0254**4, p["J"] / 0.0254**4, p["C_w"] / 0.0254**6, 50 * p["S_y"] / 0.0254**3
    M_cr = pi / L * sqrt(29000 * I_x * (11200 * J + (pi / L) ** 2 * 29000 * C_w))
    M_n = (1.92 - 1.17 * sqrt(M_y / M_cr)) * M_y  # Eq. F10-2
    assert support.printed(column).value("flexure_y.capacity", "kip-ft") == pytest.approx(0.9 * M_n / 12, rel=1e-3)
    narrow = support.checked(column | {"section": plated("W8x31", "10 in", "1 in")})
    assert narrow.check("flexure_y").reference.endswith("F6")
