import pytest

from tests.codes.is800.derivation import chi, fcd, one_leg_fcd, one_leg_lambda
from tests.codes.is800.members import incomplete, page, refusal, result

ANGLE = {"section": "ISA 90x90x8", "length": "2 m"}
GEOMETRY = 2000, 17.8, (90, 90), 8
PAIR = {"type": "double-angle", "shape": "ISA 90x90x8", "gap": "10 mm"}


@pytest.mark.parametrize(
    ("bolts", "gusset", "constants", "units"),
    [
        (2, "fixed", (0.20, 0.35, 20), "SI"),
        ("welded", "hinged", (0.70, 0.60, 5), "US"),
        (1, "fixed", (0.75, 0.35, 20), "US"),
        (1, "hinged", (1.25, 0.50, 60), "SI"),
    ],
)
def test_table_12(bolts, gusset, constants, units):
    printed = page(units, **ANGLE, Fy="300 MPa", one_leg={"bolts": bolts, "gusset": gusset})
    assert printed.value("P_d", "kN") == pytest.approx(1.39 * one_leg_fcd(*GEOMETRY, constants, 300))
    assert any("2007" in warning and "amendments" in warning for warning in printed.result.warnings)


def test_partial_fixity_interpolates_the_slenderness_and_none_takes_the_worse():
    fixed, hinged = (one_leg_lambda(*GEOMETRY, constants) for constants in ((0.2, 0.35, 20), (0.7, 0.6, 5)))
    printed = page(**ANGLE, one_leg={"bolts": 3, "gusset": 0.25})
    assert printed.value("chi_e") == pytest.approx(chi(0.25 * fixed + 0.75 * hinged, 0.49))
    assert page(**ANGLE, one_leg={"bolts": 3}).value("lambda_e") == pytest.approx(max(fixed, hinged))


def test_a_concentric_angle_buckles_about_v_over_the_longer_length():
    printed = page(**ANGLE, Ly="1 m")
    assert printed.value("P_d", "kN") == pytest.approx(1.39 * fcd(2000 / 17.8, "c"))


@pytest.mark.parametrize(
    ("section", "lost"),
    [
        ("ISA 100x100x8", 0),
        ("ISA 90x90x6", 5 * 36),
        ("ISA 100x100x6", (200 - 150) * 6),
        ({"type": "rolled-angle", "long_leg": "200 mm", "short_leg": "60 mm", "t": "10 mm"}, (200 - 157) * 10),
        ({**PAIR, "shape": "ISA 90x90x6"}, 2 * 5 * 36),
        ({**PAIR, "shape": "ISA 90x90x6", "gap": "0 mm"}, 0),
    ],
)
def test_the_limits_on_each_leg_and_on_their_sum(section, lost):
    printed = page(section=section, length="1 m")
    used = printed.value("P_d", "kN") * 1e3 / printed.value("f_cd", "MPa")
    assert printed.value("A_g", "mm2") - used == pytest.approx(lost, abs=1e-6)


def test_a_pair_on_one_side_of_a_gusset_is_two_single_angles():
    one_leg = {"bolts": 2, "gusset": "fixed"}
    pair = page(section=PAIR, length="2 m", one_leg=one_leg).result.check("compression").capacity
    assert pair == pytest.approx(2 * result(**ANGLE, one_leg=one_leg).check("compression").capacity)


def test_a_pair_between_gussets_has_no_shorter_effective_length_than_the_clause_allows():
    assert not result(section=PAIR, Kx=0.7).warnings
    printed = page(section=PAIR, K="fixed-fixed")
    assert (printed.value("KL_z", "m"), printed.value("KL_y", "m")) == pytest.approx((0.7 * 4, 4))
    assert len(printed.result.warnings) == 2


@pytest.mark.parametrize(
    ("column", "key"),
    [
        ({"one_leg": {"bolts": 2}, "K": 0.85}, "K"),
        ({"one_leg": {"gusset": "fixed"}}, "one_leg.bolts"),
        ({"one_leg": {"bolts": 0}}, "one_leg.bolts"),
        ({"one_leg": {"bolts": 2, "gusset": 1.5}}, "one_leg.gusset"),
        ({"one_leg": {"bolts": 2, "gusset": "stiff"}}, "one_leg.gusset"),
    ],
)
def test_refusals(column, key):
    assert refusal(**ANGLE, **column).key == key


def test_moment_on_an_angle_is_incomplete():
    assert incomplete(result(**ANGLE, factored={"P": "1 kN", "Mx": "1 kN-m"})) == {"interaction"}
