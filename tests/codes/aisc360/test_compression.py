import itertools
from math import pi, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcdoc.sections.catalogue import all_sections
from tests.support import UNITS, checked, printed

W14X82 = {"section": "W14x82", "material": "A992", "length": "14 ft"}
SYMMETRIC = [section.name for section in all_sections() if section.shape in ("I", "box", "round")]


@pytest.mark.parametrize(
    ("ends", "design", "theoretical"),
    [
        ("fixed-fixed", 0.65, 0.5),
        ("fixed-pinned", 0.8, 0.7),
        ("fixed-guided", 1.2, 1.0),
        ("pinned-pinned", 1.0, 1.0),
        ("fixed-free", 2.1, 2.0),
        ("pinned-guided", 2.0, 2.0),
    ],
)
def test_named_end_conditions(ends, design, theoretical):
    column = {**W14X82, "K": ends}
    assert printed(column).value("L_cy", "ft") == pytest.approx(14 * design)
    assert printed(column, K_values="theoretical").value("L_cx", "ft") == pytest.approx(14 * theoretical)


def test_a_cantilever_is_free_to_twist():
    assert printed({**W14X82, "K": "fixed-free"}).value("K_z") == 2
    assert printed({**W14X82, "K": "fixed-free", "Kz": 1.5}).value("K_z") == 1.5


@pytest.mark.parametrize(("P", "status"), [(980, "pass"), (1010, "incomplete")])
def test_fixed_ends_on_a_length_between_braces_are_checked_as_pinned_too(P, status):
    """With 7 ft about y, Manual Table 4-1a gives 993 kip, which is less than the strength about x."""
    column = {**W14X82, "Ly": "7 ft", "Lz": "1 ft", "Ky": "fixed-fixed", "loads": None, "factored": f"{P} kip"}
    assert checked(column).status == status


def test_twist_is_checked_only_where_its_length_is_the_greater():
    braced = printed({**W14X82, "Ly": "7 ft", "Lz": "84 in"})
    assert "F_ez" not in braced.symbols
    assert braced.value("compression.capacity", "kip") == pytest.approx(993, abs=0.5)

    free = printed({**W14X82, "Ly": "7 ft"})
    assert free.value("F_ez", "ksi") == pytest.approx((pi**2 * 29000 * 6710 / 168**2 + 11200 * 5.07) / (881 + 148))
    assert free.result.check("compression").reference == "AISC 360-22 E4"

    checked_but_stronger = printed({**W14X82, "Ly": "13 ft"})
    assert "F_ez" in checked_but_stronger.symbols
    assert checked_but_stronger.result.check("compression").reference == "AISC 360-22 E3"


def test_elastic_torsional_buckling():
    column = {"section": "W18x35", "Fy": "50 ksi", "length": "40 ft", "Ly": "4 ft", "Lx": "20 ft"}
    F_e = (pi**2 * 29000 * 1140 / 480**2 + 11200 * 0.506) / (510 + 15.3)
    assert printed(column).value("F_n", "ksi") == pytest.approx(0.877 * F_e)


@pytest.mark.parametrize(("ratio", "status"), [(200, "pass"), (200.1, "advisory")])
def test_slenderness_of_200_is_advice(ratio, status):
    member = printed({**W14X82, "length": f"{ratio * 2.48:.3f} in", "factored": {"P": "10 kip"}}).result
    assert (member.check("slenderness").status, member.status, member.governing.id) == (status, "pass", "compression")


def test_editions_differ_in_symbol_and_not_in_strength():
    new, old = printed(W14X82), printed(W14X82, code="AISC 360-16")
    assert new.value("F_n") == old.value("F_cr")
    assert (new.basis.count("F_{cr}"), old.basis.count("F_{cr}")) == (1, 0)


def effective_width(b, t, limit, c_1, c_2, F_y, F_n):
    root = c_2 * limit * sqrt(29000 / F_y) / (b / t) * sqrt(F_y / F_n)
    return b * (1 - c_1 * root) * root


@pytest.mark.parametrize(("feet", "reduced"), [(18, "bh"), (24, "h"), (40, "")])
def test_walls_of_a_tube_become_effective_as_it_lengthens(feet, reduced):
    page = printed({"section": "HSS12x8x3/16", "Fy": "50 ksi", "length": f"{feet} ft"})
    widths = [{"b": 43 * 0.174, "h": 66 * 0.174}[wall] for wall in reduced]
    lost = sum(b - effective_width(b, 0.174, 1.40, 0.20, 1.38, 50, page.value("F_n", "ksi")) for b in widths)
    assert page.value("A_e", "in2") == pytest.approx(6.76 - 2 * 0.174 * lost)


def test_slender_flanges():
    page = printed({"section": "HP14x73", "Fy": "65 ksi", "length": "4 ft"})
    b = 14.4 * 0.505
    lost = b - effective_width(b, 0.505, 0.56, 0.22, 1.49, 65, page.value("F_n", "ksi"))
    assert page.value("A_e", "in2") == pytest.approx(21.4 - 4 * 0.505 * lost)


def test_the_effective_area_never_exceeds_the_gross_just_past_the_limit():
    page = printed({"section": "W16x31", "Fy": "24.2 ksi", "length": "1 in"})
    assert page.value("h_e") > page.value("h")
    assert page.value("A_e") == page.value("A_g")


def test_round_walls():
    column = {"section": "HSS20x0.250", "length": "10 ft"}
    assert "A_e" not in printed({**column, "Fy": "36 ksi"}).symbols
    just_slender = printed({**column, "Fy": "37.5 ksi"})
    assert just_slender.value("A_e") == just_slender.value("A_g")
    page = printed({**column, "Fy": "50 ksi"})
    assert page.value("A_e") / page.value("A_g") == pytest.approx(0.038 * 580 / page.value("D/t") + 2 / 3)


def test_a_round_wall_beyond_the_clause_is_not_extrapolated():
    member = printed({"section": "HSS20x0.250", "length": "10 ft", "Fy": "100 ksi", "E": "19000 ksi"}).result
    assert (member.status, member.check("compression").capacity) == ("incomplete", None)


def test_a1085_has_its_whole_wall_and_a500_does_not():
    tube = {"section": "HSS6x6x1/4", "length": "10 ft"}
    assert printed({**tube, "material": "A500 Gr. C"}).value("A_g", "in2") == pytest.approx(5.24)
    page = printed({**tube, "material": "A1085"})
    assert page.value("A_g", "in2") == pytest.approx(6 * 6 - 5.5 * 5.5 - (4 - pi) * (0.5**2 - 0.25**2))
    assert page.value("b/t") == pytest.approx(21)
    ring = printed({"section": "HSS10x0.500", "length": "10 ft", "material": "A1085"})
    assert ring.value("r_x", "in") == pytest.approx(sqrt(10**2 + 9**2) / 4)


def test_defaults_are_printed_as_assumptions():
    page = printed({"section": "Pipe6STD", "length": "10 ft"})
    assert page.value("F_y", "ksi") == pytest.approx(35)
    for words in ("A53 Gr. B is assumed for pipe", "$K_x$ = $K_y$ = $K_z$ = 1", "$L_z$ = $L$", "LRFD is used"):
        assert words in page.basis


def test_no_load_gives_strengths_and_no_ok():
    member = checked(W14X82)
    check = member.check("compression")
    assert (member.status, member.verdict, member.ratio, check.demand, check.ratio) == ("pass", "NO LOAD", *[None] * 3)


@pytest.mark.parametrize(("P", "status"), [("772.1 kip", "pass"), ("772.2 kip", "fail")])
def test_the_verdict_uses_unrounded_values(P, status):
    assert printed({**W14X82, "factored": {"P": P}}).result.status == status


@given(st.sampled_from(SYMMETRIC), st.sampled_from([36, 50, 70]), st.sampled_from(["length", "Lx", "Lz"]))
def test_strength_never_rises_with_length(section, F_y, key):
    column = {"section": section, "Fy": f"{F_y} ksi", "length": "8 ft"}
    strengths = [checked({**column, key: f"{feet} ft"}).check("compression").capacity for feet in (1, 4, 9, 20, 45)]
    assert all(longer <= shorter for shorter, longer in itertools.pairwise(strengths))


@given(st.sampled_from(SYMMETRIC), st.integers(2, 40), st.integers(1, 900))
def test_us_and_si_input_agree(section, feet, kips):
    us = {"section": section, "Fy": "50 ksi", "length": f"{feet} ft", "loads": {"D": f"{kips} kip"}}
    si = {"section": section, "Fy": "344.7378647 MPa", "length": f"{feet * 304.8:.1f} mm"}
    si["loads"] = {"D": f"{kips * UNITS['kip'] / 1000} kN"}
    assert printed(si, units="SI").result.ratio == pytest.approx(checked(us).ratio, rel=1e-8)
