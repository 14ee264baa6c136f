"""Rupture of angles that are connected by one leg (6.3.3). In N and mm."""

import pytest

from calcdoc.calc.record.items import Note
from calcdoc.inputs.sections.key import read_section
from tests.codes.is800.members import incomplete, page, refusal, result

TIE = {"section": "ISA 75x75x6", "length": "2 m", "loads": {"D": "-125 kN"}}
HOLED = {"An": "700 mm2"}


@pytest.mark.parametrize(("bolts", "alpha"), [(1, 0.6), (2, 0.6), (3, 0.7), (4, 0.8), ("welded", 0.8)])
def test_alpha_follows_the_connection(bolts, alpha):
    member = result(**TIE, one_leg={"bolts": bolts}, net_section=HOLED)
    assert member.check("tension").capacity == pytest.approx(alpha * 700 * 410 / 1.25)


@pytest.mark.parametrize(("U", "share", "is_capped"), [(0.9, 0.6, True), (0.65, 0.9 * 0.65, False)])
def test_a_typed_factor_gives_no_more_than_alpha(U, share, is_capped):
    member = result(**TIE, one_leg={"bolts": 2}, net_section={"An": "767 mm2", "U": U})
    assert member.check("tension").capacity == pytest.approx(share * 767 * 410 / 1.25)
    assert any("α is taken" in each for each in member.warnings) == is_capped
    assert member.status == "fail"


@pytest.mark.parametrize("keys", [{}, {"net_section": {"U": 0.7}}])
def test_bolts_need_a_net_area_and_a_weld_does_not(keys):
    assert incomplete(result(**TIE, one_leg={"bolts": 2}, **keys)) == {"tension_rupture"}
    assert not incomplete(result(**TIE, one_leg={"bolts": "welded"}, **keys))


def test_a_welded_angle_needs_its_ultimate_stress():
    assert incomplete(result(**TIE, one_leg={"bolts": "welded"}, Fy="250 MPa")) == {"tension_rupture"}


def test_a_missing_factor_is_not_guessed():
    problem = refusal(**TIE, net_section=HOLED)
    assert problem.key == "net_section.U"
    assert "0.6 for one or two bolts" in str(problem)


def lagged(A_nc, A_go, beta):
    return 0.9 * A_nc * 410 / 1.25 + beta * A_go * 250 / 1.1


def beta(w, t, b_s, L_c):
    return 1.4 - 0.076 * w / t * 250 / 410 * b_s / L_c


BOLTED = {"bolts": 4, "gage": "40 mm", "length": "150 mm"}
WELDED = {"bolts": "welded", "length": "200 mm"}
PAIR = {"type": "double-angle", "shape": "ISA 100x75x8", "gap": "8 mm", "legs": "long"}


@pytest.mark.parametrize(
    ("section", "one_leg", "holes", "expected"),
    [
        ("ISA 75x75x6", BOLTED, 108, lagged(432 - 108, 432, beta(75, 6, 109, 150))),
        ("ISA 75x75x6", BOLTED | {"length": "50 mm"}, 108, lagged(432 - 108, 432, 0.7)),
        ("ISA 75x75x6", WELDED | {"length": "600 mm"}, 0, 0.9 * 864 * 410 / 1.25),
        ("ISA 100x75x8", WELDED | {"leg": "long"}, 0, lagged(768, 568, beta(75, 8, 75, 200))),
        ("ISA 100x75x8", WELDED | {"leg": "short"}, 0, lagged(568, 768, beta(100, 8, 100, 200))),
        (PAIR, BOLTED, 288, lagged(2 * 568 - 288, 2 * 768, beta(100, 8, 132, 150))),
    ],
)
def test_beta_follows_the_length_of_the_connection(section, one_leg, holes, expected):
    keys = {"section": section, "one_leg": one_leg}
    if holes:
        keys["net_section"] = {"An": f"{read_section(section)['A_g'] * 1e6 - holes} mm2"}
    printed = page(**TIE | keys)
    assert printed.value("T_dn", "kN") == pytest.approx(expected / 1e3)
    assert "preliminary" not in printed.basis


def test_alpha_is_said_to_be_preliminary_and_a_length_without_tension_to_be_idle():
    assert "preliminary sizing" in page(**TIE, one_leg={"bolts": "welded"}).basis
    strut = page(**TIE | {"loads": {"D": "9 kN"}}, one_leg=WELDED)
    assert any(each.text.endswith("the length of the end connection.") for each in strut.items(Note))


@pytest.mark.parametrize(
    ("keys", "key"),
    [
        ({"one_leg": {"bolts": 2, "gage": "40 mm"}}, "one_leg.gage"),
        ({"one_leg": {"bolts": 2, "length": "50 mm"}}, "one_leg.gage"),
        ({"one_leg": BOLTED | {"bolts": 1}}, "one_leg.length"),
        ({"one_leg": BOLTED | {"bolts": "welded"}}, "one_leg.gage"),
        ({"one_leg": BOLTED | {"gage": "75 mm"}, "net_section": HOLED}, "one_leg.gage"),
        ({"one_leg": BOLTED, "net_section": {"An": "400 mm2"}}, "net_section.An"),
        ({"one_leg": WELDED, "section": "ISA 100x75x8"}, "one_leg.leg"),
        ({"one_leg": WELDED | {"leg": "long"}, "section": PAIR}, "one_leg.leg"),
    ],
)
def test_a_connection_that_cannot_be_is_refused(keys, key):
    assert refusal(**TIE | keys).key == key
