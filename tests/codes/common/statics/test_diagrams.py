"""Moments, shears, reactions and deflections against the closed forms of beam tables."""

from math import sqrt

import pytest

import calcdoc
from calcdoc.calc.record import items as record
from calcdoc.calc.record.tags import Tag
from calcdoc.project.reader import parse
from tests.codes.common.statics.members import EI, MEMBER, L, demand, on_base, page_of
from tests.support import UNITS, checked, printed, project_text

UNIFORM, RISING, FALLING = {"wy": "1 klf"}, {"wy": [0, "1 klf"]}, {"wy": ["1 klf", 0]}
POINT, a, b = {"Hy": "10 kip", "at": "8 ft"}, 8, 12
TOP_COUPLE = {"P": "-10 kip", "ey": "-12 in"}  # 10 kip-ft, in tension so that nothing amplifies it
STIFF = {"story_x": {"B2": 1.0}}
# The supports and the load; then the greatest moment and shear, and the moment and the shear on the base.
TABLES = [
    ("pinned-pinned", UNIFORM, L**2 / 8, L / 2, 0, L / 2),
    ("pinned-pinned", RISING, L**2 / 9 / sqrt(3), L / 3, 0, L / 6),
    ("pinned-pinned", POINT, 10 * a * b / L, 10 * b / L, 0, 10 * b / L),
    ("pinned-pinned", TOP_COUPLE, 10, 10 / L, 0, -10 / L),
    ("pinned-pinned", TOP_COUPLE | {"at": "8 ft"}, 10 * b / L, 10 / L, 0, -10 / L),
    ("fixed-pinned", UNIFORM, L**2 / 8, 5 * L / 8, L**2 / 8, 5 * L / 8),
    ("fixed-pinned", FALLING, L**2 / 15, 2 * L / 5, L**2 / 15, 2 * L / 5),
    ("fixed-pinned", POINT, 38.4, 7.92, 10 * a * b * (L + b) / (2 * L**2), 10 * b * (3 * L**2 - b**2) / (2 * L**3)),
    ("fixed-pinned", TOP_COUPLE, 10, 15 / L, -5, -15 / L),
    ("pinned-fixed", UNIFORM, L**2 / 8, 5 * L / 8, 0, 3 * L / 8),
    ("pinned-fixed", RISING, L**2 / 15, 2 * L / 5, 0, L / 10),
    ("fixed-fixed", UNIFORM, L**2 / 12, L / 2, L**2 / 12, L / 2),
    ("fixed-fixed", RISING, L**2 / 20, 7 * L / 20, L**2 / 30, 3 * L / 20),
    ("fixed-fixed", POINT, 28.8, 6.48, 10 * a * b**2 / L**2, 10 * b**2 * (3 * a + b) / L**3),
    ("fixed-fixed", TOP_COUPLE | {"at": "10 ft"}, 5, 15 / L, -2.5, -15 / L),
    ("fixed-free", UNIFORM, L**2 / 2, L, L**2 / 2, L),
    ("fixed-free", RISING, L**2 / 3, L / 2, L**2 / 3, L / 2),
    ("fixed-free", POINT, 10 * a, 10, 10 * a, 10),
    ("fixed-free", {"Hy": "10 kip"}, 10 * L, 10, 10 * L, 10),
    ("fixed-guided", UNIFORM, L**2 / 3, L, L**2 / 3, L),
    ("fixed-guided", {"Hy": "10 kip"}, 5 * L, 10, 5 * L, 10),
    ("pinned-guided", UNIFORM, L**2 / 2, L, 0, L),
    ("pinned-guided", POINT, 10 * a, 10, 0, 10),
]


@pytest.mark.parametrize(("ends", "load", "M", "V", "M_base", "V_base"), TABLES)
def test_a_beam_table(ends, load, M, V, M_base, V_base):
    story = STIFF if ends.endswith("guided") else {}
    result = page_of(load, Kx=ends, **story).result
    assert demand(result, "flexure_x", "kip-ft") == pytest.approx(M)
    assert demand(result, "shear_y", "kip") == pytest.approx(V)
    assert (on_base(result)["Mx"], on_base(result)["Vy"]) == pytest.approx((M_base, V_base))


@pytest.mark.parametrize(("ends", "load", "M", "V", "M_base", "V_base"), TABLES[::3])
def test_the_same_about_the_minor_axis_under_is_800(ends, load, M, V, M_base, V_base):
    turned = {key.replace("y", "x"): value for key, value in load.items()}
    column = {"section": "ISMB 600", "length": f"{L} ft", "Ky": ends, "factored": turned}
    result = printed(column, code="IS 800:2007").result
    assert demand(result, "flexure_y", "kip-ft") == pytest.approx(M)
    assert demand(result, "shear_x", "kip") == pytest.approx(V)
    assert (on_base(result)["My"], on_base(result)["Vx"]) == pytest.approx((M_base, V_base))


def test_end_moments_add_to_a_span_load_where_each_acts():
    # The parabola of 50 kip-ft hangs from a chord that runs from 0 to 80.
    result = page_of({"wy": "1 klf", "Mx": [0, "80 kip-ft"]}).result
    assert demand(result, "flexure_x", "kip-ft") == pytest.approx(80)
    result = page_of({"wy": "-1 klf", "Mx": [0, "80 kip-ft"]}, units="SI").result
    assert demand(result, "flexure_x", "kip-ft") == pytest.approx(50 + 40 + 80**2 / (16 * 50))


def test_a_given_shear_adds_to_that_of_the_loads():
    assert demand(
        page_of({"wy": "1 klf", "Vy": "-3 kip", "Mx": [0, "60 kip-ft"]}).result, "shear_y", "kip"
    ) == pytest.approx(13)


def test_a_case_holds_several_loads_and_further_cases_join_their_kind():
    dead = ["50 kip", {"P": "20 kip", "ey": "9 in"}, {"P": "12 kip", "ex": "3 in", "at": "10 ft"}]
    result = page_of(loads={"D": dead, "D_cladding": "2 kip", "L": "10 kip", "L2": "30 kip"}).result
    assert result.check("compression").combination == "1.2D + 1.2D_cladding + 1.6L + 1.6L2"
    assert demand(result, "compression", "kip") == pytest.approx(1.2 * 84 + 1.6 * 40)
    assert on_base(result) == pytest.approx({"P": 82, "Vx": -3 / L, "Vy": -15 / L, "Mx": 0, "My": 0})


@pytest.mark.parametrize(("method", "factor"), [("LRFD", 1.6), ("ASD", 1.0)])
def test_soil_has_its_own_factor(method, factor):
    result = checked({**MEMBER, "loads": {"H": {"wy": "1 klf"}}}, method=method)
    assert demand(result, "flexure_x", "kip-ft") == pytest.approx(factor * L**2 / 8)


def test_a_hanger_puts_the_top_in_tension_while_the_foot_is_pressed():
    result = page_of(loads={"D": ["-10 kip", {"P": "60 kip", "at": "5 ft"}]}).result
    assert demand(result, "compression", "kip") == pytest.approx(1.4 * 50)
    assert demand(result, "tension", "kip") == pytest.approx(1.4 * 10)


@pytest.mark.parametrize(("M", "compressed", "pulled"), [(9, "inner", "outer"), (-9, "outer", "inner")])
def test_only_the_braces_of_a_tees_compressed_side_count(M, compressed, pulled):
    def strength(**keys):
        tee = {**MEMBER, "section": "WT8x13", "factored": {"Mx": [f"{M} kip-ft"] * 2}}
        return checked(tee | keys).check("flexure_x").capacity

    assert strength(braces={compressed: "continuous"}) == strength(Lb="0 ft")
    assert strength(braces={pulled: "continuous"}) == strength() < strength(Lb="0 ft")


BASE = {"N": "24 in", "B": "24 in", "t": "2 in", "fc": "4 ksi", "anchorage": "by others"}


def test_a_brace_at_the_base_loads_the_base_and_not_the_member():
    loads = {"D": "200 kip", "W": {"P": "50 kip", "Hy": "20 kip", "at": "0 ft"}}
    result = page_of(loads=loads, base_plate=BASE).result
    assert demand(result, "compression", "kip") == pytest.approx(280)
    assert not {"shear_y", "flexure_x"} & {check.id for check in result.checks}
    assert demand(result, "base_bearing", "kip") == pytest.approx(290)
    assert on_base(result, 1) == pytest.approx({"P": 50, "Vx": 0, "Vy": 20, "Mx": 0, "My": 0})


def test_the_json_has_each_loads_reactions():
    column = {**MEMBER, "loads": {"W": {"wy": "1 klf"}}, "factored": {"P": "9 kip", "name": "typed"}}
    wind, typed = calcdoc.check(parse(project_text(column))).to_dict()["members"][0]["reactions"]
    assert (wind["case"], wind["Vy"], wind["Mx"]) == ("W", {"value": 10, "unit": "kip"}, {"value": 0, "unit": "kip-ft"})
    assert (typed["combination"], typed["P"]["value"]) == ("typed", 9)


def test_the_page_draws_the_loads_and_their_diagrams():
    page = page_of({**UNIFORM, **POINT})
    (figure,) = [each for item in page.items(record.Figures) for each in item.figures if each.tag == Tag.STATICS]
    labels = {"".join(run.text for run in mark.runs) for mark in figure.marks if hasattr(mark, "runs")}
    assert {"1 kip/ft", "10 kip at 8 ft", "Moment (kip-ft)", "−96", "Shear (kip)", "16", "−14"} <= labels


@pytest.mark.parametrize(
    ("ends", "load", "times_EI"),
    [
        ("pinned-pinned", UNIFORM, 5 * L**4 / 384),
        ("pinned-pinned", RISING, 0.0065222 * L**4),
        ("pinned-pinned", POINT, 10 * a * (L**2 - a**2) ** 1.5 / (9 * sqrt(3) * L)),
        ("pinned-pinned", TOP_COUPLE, 10 * L**2 / (9 * sqrt(3))),
        ("pinned-pinned", {"Mx": "10 kip-ft"}, 10 * L**2 / 8),
        ("fixed-pinned", UNIFORM, 0.0054161 * L**4),
        ("fixed-fixed", UNIFORM, L**4 / 384),
        ("fixed-free", UNIFORM, L**4 / 8),
        ("fixed-free", RISING, 11 * L**4 / 120),
        ("fixed-free", POINT, 10 * a**2 * (3 * L - a) / 6),
        ("fixed-free", TOP_COUPLE | {"at": "8 ft"}, 10 * a * (2 * L - a) / 2),
        ("fixed-free", {"Mx": ["10 kip-ft", 0]}, 10 * L**2 / 3),
        ("fixed-free", {"Mx": ["10 kip-ft", "10 kip-ft"]}, 10 * L**2 / 2),
        ("fixed-guided", {"Hy": "10 kip"}, 10 * L**3 / 12),
        ("pinned-guided", UNIFORM, 5 * L**4 / 24),
    ],
)
def test_a_deflection_of_the_beam_tables(ends, load, times_EI):
    result = page_of(loads={"D": load}, Kx=ends, deflection_limit="L/240").result
    assert demand(result, "deflection", "ft") == pytest.approx(times_EI / EI, rel=1e-5)
    assert result.check("deflection").capacity / UNITS["in"] == pytest.approx(1)


@pytest.mark.parametrize(("share", "status"), [(1.01, "pass"), (0.99, "fail")])
def test_wind_deflects_at_service_level_and_can_fail_a_member(share, status):
    limit = share * 0.6 * 5 * L**4 / (384 * EI)
    assert page_of(loads={"W": UNIFORM}, deflection_limit=f"{limit} ft").result.status == status


@pytest.mark.parametrize(("reversible", "net"), [(True, 0.5 + 0.42), (False, 0.5 - 0.42)])
def test_wind_in_a_service_combination_acts_each_way(reversible, net):
    loads = {"D": {"wy": "-0.5 klf"}, "W": UNIFORM | {"reversible": reversible}}
    result = page_of(loads=loads, deflection_limit="L/240", service_combinations=["D + 0.42W"]).result
    assert demand(result, "deflection", "ft") == pytest.approx(net * 5 * L**4 / (384 * EI))


def test_W_in_a_service_combination_stands_for_each_wind_case_and_a_case_left_out_is_warned_of():
    loads = {"Wx": {"wx": "0.01 klf"}, "Wy": UNIFORM, "L": {"wy": "0.1 klf"}}
    result = page_of(loads=loads, deflection_limit="L/240", service_combinations=["0.42W"]).result
    assert demand(result, "deflection", "ft") == pytest.approx(0.42 * 5 * L**4 / (384 * EI))
    assert [each.split(",")[0] for each in result.warnings] == ["L bends the member"]


def test_factored_loads_give_no_deflection():
    assert page_of(UNIFORM, deflection_limit="L/240").result.check("deflection").status == "incomplete"
