"""Moment and shear on built-up members, channels and cover-plated shapes. Expected values are in N and mm."""

from math import pi, sqrt

import pytest

from tests.codes.is800.derivation import Channels, fcd
from tests.codes.is800.members import incomplete, page, result

PAIR, F_D = Channels(190), 250 / 1.1
COLUMN = {"section": PAIR.typed, "length": "8 m", "frame": "braced"}
LACING = {"type": "single", "angle": "45 deg", "gage": "290 mm", "width": "50 mm", "thickness": "12 mm"}
LACING |= {"fastening": "welded", "tie_length": "300 mm", "tie_thickness": "8 mm"}
BOLTED = {**LACING, "fastening": "bolted", "bolt": "16 mm", "edge": "30 mm"}
BATTENS = {"spacing": "900 mm", "length": "250 mm", "thickness": "10 mm", "gage": "270 mm", "fastening": "welded"}
FOUR = {"type": "four-angles", "shape": "ISA 100x100x10", "depth": "400 mm", "width": "400 mm"}
I_Y = PAIR.A * PAIR.ry**2


def load(P, **moments):
    return {"P": f"{P} kN", **{key: ["0 kN-m", f"{M} kN-m"] for key, M in moments.items()}}


@pytest.mark.parametrize("units", ["US", "SI"])
def test_a_laced_column_bent_in_the_plane_of_its_lacing(units):
    printed = page(units, **COLUMN, lacing=LACING, factored=load(600, My=60))
    f_cd1 = fcd(580 / PAIR.r1, "c")
    assert printed.value("chord_compression.ratio") == pytest.approx((300e3 + 60e6 / 237) / (PAIR.A1 * f_cd1))
    M_d = I_Y / 185 * f_cd1
    assert printed.value("flexure_y.ratio") == pytest.approx(60e6 / M_d)
    assert printed.value("lacing_compression.demand") == pytest.approx((15e3 + 7.5e3) / 2 * sqrt(2))
    assert printed.value("V_b") == pytest.approx(22.5e3 * 580 / (2 * 290))
    n_y, n_z = (600e3 / (PAIR.A * fcd(1.05 * 8000 / r, "c")) for r in (PAIR.ry, PAIR.rz))
    K_y = 1 + (1.05 * 8000 / PAIR.ry / pi * sqrt(250 / 2e5) - 0.2) * n_y
    assert printed.value("U_y") == pytest.approx(n_y + K_y * 0.6 * 60e6 / M_d)
    assert PAIR.ry > PAIR.rz  # so y-y is the major axis, and its moment counts in full in buckling about z-z
    assert printed.value("U_z") == pytest.approx(n_z + 60e6 / M_d)
    assert printed.value("interaction.ratio") == pytest.approx(
        max(printed.value("U_z"), 600e3 / PAIR.A / F_D + 60e6 / M_d)
    )
    assert printed.result.status == "pass"


def test_the_lacing_takes_the_combination_with_the_most_shear():
    loads = [{"name": "heavy", "P": "900 kN"}, {"name": "sheared", "P": "200 kN", "Vx": "17 kN", "Vy": "90 kN"}]
    assert result(**COLUMN, lacing=LACING, factored=loads).check("lacing_tension").combination == "heavy"
    loads[1]["Vx"] = "18 kN"
    assert result(**COLUMN, lacing=LACING, factored=loads).check("tie_shear").combination == "sheared"
    pulled = page(**COLUMN, lacing=LACING, factored={"P": "-200 kN", "Vx": "-10 kN"})
    assert pulled.value("lacing_compression.demand") == pytest.approx(5e3 * sqrt(2))


def test_a_component_in_tension_loses_its_holes():
    forces, steel = load(100, My=90), {"Fy": "350 MPa", "Fu": "450 MPa"}
    welded, bolted = (page(**COLUMN, **steel, lacing=each, factored=forces) for each in (LACING, BOLTED))
    assert welded.value("chord_tension.ratio") == pytest.approx((90e6 / 237 - 50e3) / (4620 * 350 / 1.1))
    assert bolted.value("chord_tension.capacity") == pytest.approx(0.9 * (4620 - 2 * 18 * 13.6) * 450 / 1.25)
    unknown = {**BATTENS, "fastening": "bolted", "edge": "30 mm"}
    assert incomplete(result(**COLUMN, battens=unknown, factored=forces)) == {"chord_holes"}


def test_a_pair_bent_about_its_solid_axis():
    printed = page(**COLUMN, lacing=LACING, factored=load(400, Mx=60, My=20))
    I_t, I_w = printed.value("I_t", "mm4"), printed.value("I_w", "mm6")
    P_e = pi**2 * 2e5 * I_Y / (1.05 * 8000) ** 2
    assert printed.value("M_cr") * 1e3 == pytest.approx(sqrt(P_e * (2e5 / 2.6 * I_t + pi**2 * 2e5 * I_w / 8000**2)))
    M_dz = 2 * printed.value("Z_p1z", "mm3") * F_D
    assert printed.value("M_dz") * 1e3 == pytest.approx(M_dz)
    chord = (200e3 + 20e6 / 237) / (PAIR.A1 * fcd(580 / PAIR.r1, "c"))
    assert printed.value("chord_interaction.ratio") == pytest.approx(chord + 60e6 / M_dz)
    assert printed.value("shear_y.capacity") == pytest.approx(2 * 300 * printed.value("t_w", "mm") * F_D / sqrt(3))
    assert printed.value("lacing_tension.demand") == pytest.approx((10e3 + 2.5e3) / 2 * sqrt(2))


@pytest.mark.parametrize(("material", "P"), [("E250", 50), ("E350", 600)])
def test_holes_that_take_no_strength_or_are_never_pulled(material, P):
    member = result(**COLUMN, material=material, lacing=BOLTED, factored=load(P, Mx=40))
    assert member.status == "pass"
    assert "chord_flange_holes" not in {check.id for check in member.checks}


@pytest.mark.parametrize("M_y", [0, 50])
def test_holes_that_weaken_a_flange_that_is_pulled(M_y):
    printed = page(**COLUMN, Fy="350 MPa", Fu="490 MPa", lacing=BOLTED, factored=load(50, Mx=40, My=M_y))
    effective = (90 - 18) / 90 * 0.9 * 490 / 1.25 / (350 / 1.1)
    M_d = 2 * printed.value("Z_p1z", "mm3") * 350 / 1.1 * effective
    T_d = min(PAIR.A1 * 350 / 1.1, 0.9 * (PAIR.A1 - 2 * 18 * 13.6) * 490 / 1.25)
    pull = max(M_y * 1e6 / 237 - 25e3, 0)
    assert printed.value("chord_flange_holes.ratio") == pytest.approx(pull / T_d + 40e6 / M_d)


@pytest.mark.parametrize("units", ["US", "SI"])
def test_a_battened_column_bent_in_the_plane_of_its_battens(units):
    printed = page(units, **COLUMN, battens=BATTENS, factored=load(500, My=40))
    of_chords, of_battens = 900**2 / (2 * pi**2 * 2e5 * PAIR.Iy1), 900 * 237 / (12 * 2e5 * 2 * 10 * 250**3 / 12)
    in_shear = 1.2 * 900 / (237 * 2 * 2500 * 2e5 / 2.6)
    P_cr = 1 / (8000**2 / (pi**2 * 2e5 * I_Y) + of_chords + of_battens + in_shear)
    overall = 40e6 / (I_Y / 185 * fcd(900 / PAIR.r1, "c"))
    local = 5e3 / 2 * 450 / (printed.value("Z_e1y", "mm3") * F_D)
    expected = 500e3 / PAIR.strength(8000, 1.1) + (overall + local) / (1 - 500e3 / P_cr)
    assert printed.value("batten_frame.ratio") == pytest.approx(expected)
    assert printed.value("M_b") * 1e3 == pytest.approx(17.5e3 * 900 / 4)
    assert printed.value("shear_x.capacity") == pytest.approx(4 * 90 * 13.6 * F_D / sqrt(3))


def test_a_battened_column_beyond_its_buckling_load_fails():
    member = result(**{**COLUMN, "length": "20 m"}, battens=BATTENS, factored=load(900, My=1))
    assert (member.check("batten_frame").status, member.check("batten_frame").ratio) == ("fail", None)


def test_four_angles_share_both_moments():
    lacing = {**LACING, "gage": "300 mm", "tie_length": "360 mm"}
    printed = page(**{**COLUMN, "section": FOUR}, lacing=lacing, factored=load(400, Mx=48, My=-16))
    h = 400 - 2 * printed.value("c_y", "mm")
    assert printed.value("chord_compression.demand") == pytest.approx(100e3 + 64e6 / (2 * h))
    assert printed.value("V_t") == pytest.approx(10e3 + 6e3)


def test_lacing_adds_to_the_deflection():
    printed = page(**COLUMN, lacing=LACING, loads={"D": "10 kN", "W": {"wx": "2 kN/m"}}, deflection_limit="L/300")
    racking = 2 * 8000**2 / 8 / (2 * 2e5 * 600 * 0.5 / sqrt(2))
    assert printed.value("deflection.demand", "mm") == pytest.approx(5 * 2 * 8000**4 / (384 * 2e5 * I_Y) + racking)


BOXED = {**Channels(0).typed, "arrangement": "toe to toe"}
STITCHED = {"connectors": {"spacing": "150 mm", "type": "welded"}, "length": "4 m"}


@pytest.mark.parametrize(
    ("column", "moments", "gaps"),
    [
        ({"section": BOXED, **STITCHED}, {"Mx": 20, "My": 10}, set()),
        ({"section": Channels(10).typed, **STITCHED}, {"Mx": 20}, set()),
        ({"section": Channels(10).typed, **STITCHED}, {"My": 5}, {"interaction"}),
        ({"section": Channels(0).typed, **STITCHED}, {"My": 5}, {"interaction"}),
        (
            {"section": {"type": "double-angle", "shape": "ISA 100x100x10", "gap": "10 mm"}, **STITCHED},
            {"Mx": 1},
            {"interaction"},
        ),
        ({"section": PAIR.typed}, {"Mx": 20}, {"connectors", "interaction"}),
    ],
)
def test_pairs_that_are_joined_directly(column, moments, gaps):
    assert incomplete(page(**column, factored=load(100, **moments)).result) == gaps


def test_a_channel():
    printed = page(section="ISMC 300", length="3 m", factored=load(100, Mx=20, My=2))
    Z_pz, Z_ey = printed.value("Z_pz", "mm3"), printed.value("Z_ey", "mm3")
    assert Z_ey == pytest.approx(311e4 / (90 - 23.5), rel=0.01)
    plastic = printed.value("d/t_w") <= 33.5
    M_dz, M_dy = (Z_pz * F_D, 1.2 * Z_ey * F_D) if plastic else (printed.value("Z_ez", "mm3") * F_D, Z_ey * F_D)
    assert printed.value("U_s") == pytest.approx(100e3 / (4620 * F_D) + 20e6 / M_dz + 2e6 / M_dy)
    lambda_LT = printed.value("lambda_LT")
    phi = (1 + 0.21 * (lambda_LT - 0.2) + lambda_LT**2) / 2
    assert printed.value("flexure_x.capacity") * 1e3 == pytest.approx(M_dz / (phi + sqrt(phi**2 - lambda_LT**2)))
    assert "shear center" in result(section="ISMC 300", factored={"P": "9 kN", "wy": "1 kN/m"}).warnings[0]


@pytest.mark.parametrize(
    ("tw", "axis", "name"), [(6, "x", "plastic"), (5.5, "x", None), (7, "y", "semi-compact"), (9, "y", "plastic")]
)
def test_the_class_of_a_channels_web(tw, axis, name):
    channel = {
        "type": "rolled-channel",
        "d": "280 mm",
        "bf": "90 mm",
        "tf": "15 mm",
        "tw": f"{tw} mm",
        "x_bar": "27 mm",
    }
    printed = page(section=channel, length="2 m", factored=load(10, **{f"M{axis}": 1}))
    assert f"the web is {name}" in printed.decisions if name else incomplete(printed.result) == {"interaction"}


@pytest.mark.parametrize(("tp", "modulus"), [(12, "Z_pz"), (6, "Z_ez")])
def test_a_cover_plated_shape_is_classed_by_its_plates_too(tp, modulus):
    section = {"type": "cover-plated", "shape": "ISMB 300", "bp": "280 mm", "tp": f"{tp} mm"}
    printed = page(section=section, factored=load(400, Mx=60))
    M_d = printed.value(modulus, "mm3") * F_D
    assert printed.value("U_s") == pytest.approx(400e3 / (printed.value("A_g", "mm2") * F_D) + 60e6 / M_d)
    lambda_LT = printed.value("lambda_LT")
    assert printed.value("phi_LT") == pytest.approx((1 + 0.49 * (lambda_LT - 0.2) + lambda_LT**2) / 2)
    assert printed.value("A_vy", "mm2") == pytest.approx(300 * printed.value("t_w", "mm"))


@pytest.mark.parametrize(("L", "clause"), [(12e3, "8.2.2"), (2e3, "8.2.1.2")])
def test_a_battened_pair_that_is_stiffer_about_y_buckles_laterally(L, clause):
    """Newtons and millimeters. The webs and the battens form a box."""
    section = {"type": "double-channel", "shape": "ISMC 200", "arrangement": "back to back", "gap": "300 mm"}
    battens = {"spacing": "900 mm", "length": "400 mm", "thickness": "10 mm", "fastening": "welded"}
    column = {"section": section, "length": f"{L} mm", "battens": battens, "factored": {"My": ["99 kN-m"] * 2}}
    sheet = page(**column)
    check = sheet.result.check("flexure_y")
    assert check.reference.endswith(clause)
    E, G, h = 2e5, 2e5 / 2.6, sheet.value("h_y", "mm")
    I_z, S_v = sheet.value("I_z", "mm4"), sheet.value("S_vy", "kN") * 1e3
    GJ = 4 * (h * 200) ** 2 / (4 * h**2 / S_v + 2 * 200 / (G * sheet.value("t_w", "mm")))
    P_e = pi**2 * E * I_z / L**2
    assert sheet.value("M_cry", "kN-m") == pytest.approx(sqrt(P_e * GJ + (P_e * h / 2) ** 2) / 1e6)
    assert (check.capacity / 1e3 < sheet.value("M_dy", "kN-m") * 0.99) == (clause == "8.2.2")
