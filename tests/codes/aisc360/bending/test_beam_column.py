from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcdoc import InputError
from calcdoc.calc.record.items import Calculation, Table
from calcdoc.design.reserve import reserves
from calcdoc.project.reader import parse
from tests.support import checked, printed, project_text

COLUMN = {"section": "W14x82", "length": "14 ft"}
P_E1X, P_E1Y = (pi**2 * 29000 * inertia / 168**2 for inertia in (881, 148))
STORY = {"P": "2000 kip", "H": "100 kip", "drift": "0.7 in"}  # buckles at 0.85 × 24,000 kip
SWAYING = {
    **COLUMN,
    "Kx": 1.5,
    "factored": {
        "P": "200 kip",
        "Mx": ["-20 kip-ft", "40 kip-ft"],
        "sway": {"P": "30 kip", "Mx": ["-100 kip-ft", "50 kip-ft"]},
    },
}


def bent(bottom, top, P=300, axis="x", **keys):
    return {**COLUMN, "factored": {"P": f"{P} kip", f"M{axis}": [f"{bottom} kip-ft", f"{top} kip-ft"]}, **keys}


def test_one_second_order_moment_is_taken_as_given():
    page = printed({**COLUMN, "factored": {"P": "616 kip", "Mx": "45 kip-ft"}, "analysis": "second-order", "Cb": 1})
    assert page.value("flexure_x.capacity", "kip-ft") == pytest.approx(478.7, abs=0.1)
    assert page.value("interaction.ratio") == pytest.approx(0.881, abs=0.0005)
    assert "direct analysis" in page.basis


@pytest.mark.parametrize(("bottom", "C_b", "C_m"), [(80, 1, 1), (40, 1.25, 0.8), (0, 5 / 3, 0.6), (-80, 25 / 11, 0.2)])
@pytest.mark.parametrize("units", ["US", "SI"])
def test_factors_from_the_end_moments(bottom, C_b, C_m, units):
    for ends in ((bottom, 80), (-80, -bottom)):
        page = printed(bent(*ends, length="40 ft"), units=units)
        B_1 = max(C_m / (1 - 300 / (P_E1X * (14 / 40) ** 2)), 1)
        uniform = checked({**COLUMN, "length": "40 ft"}).check("flexure_x").capacity
        assert page.result.check("flexure_x").capacity == pytest.approx(min(C_b * uniform, 0.9 * 50 * 139 * 112.98483))
        assert page.value("flexure_x.demand", "kip-ft") == pytest.approx(80 * B_1)


@pytest.mark.parametrize(
    ("keys", "factor"),
    [
        ({"Lb": "12 ft"}, "C_b"),
        ({"K": "fixed-free"}, "C_b"),
        ({"Ky": 2.1}, "C_b"),
        ({"Lx": "7 ft"}, "C_mx"),
        ({"factored": {"P": "9 kip", "Mx": [0, "14 kip-ft"], "Vy": "5 kip"}}, "C_b"),
        ({"factored": {"P": "9 kip", "Mx": [0, "14 kip-ft"], "Vy": "5 kip"}}, "C_mx"),
    ],
)
def test_a_safe_factor_where_the_end_moments_do_not_tell(keys, factor):
    page = printed(bent(-80, 80, **keys))
    assert page.value(factor) == 1
    assert "the safe value" in page.basis


def test_asd_amplifies_at_1_6_times_the_load():
    page = printed(bent(10, 10, axis="y", Cm=0.85), method="ASD")
    assert page.value("B_1y") == pytest.approx(0.85 / (1 - 480 / P_E1Y))
    assert printed(bent(10, 10, axis="y", Ky=0.8)).value("P_e1y", "kip") == pytest.approx(P_E1Y / 0.64)


@pytest.mark.parametrize(("P", "method"), [(P_E1Y * (1 + 1e-13), "LRFD"), (2000, "LRFD"), (P_E1Y / 1.5, "ASD")])
def test_at_or_past_pe1_the_member_fails_with_the_reason(P, method):
    page = printed(bent(10, 10, P, "y"), method=method)
    for check in map(page.result.check, ("flexure_y", "interaction")):
        assert (check.status, check.ratio, "Pe1" in check.reason) == ("fail", None, True)
    assert "B_1y" not in page.symbols


@pytest.mark.parametrize("units", ["US", "SI"])
@pytest.mark.parametrize(
    ("story", "method", "B_2"),
    [
        ({"B2": 1.2}, "LRFD", 1.2),
        (STORY, "LRFD", 1 / (1 - 2000 / 20400)),
        (STORY, "ASD", 1 / (1 - 3200 / 20400)),
        ({**STORY, "moment_frames": 0, "height": "7 ft"}, "LRFD", 1.2),
        ({"P": "2000 kip", "Pe": "10000 kip"}, "LRFD", 1.25),
    ],
)
def test_sway_forces_are_amplified(story, method, B_2, units):
    page = printed({**SWAYING, "story_x": story}, method=method, units=units)
    assert page.value("compression.demand", "kip") == pytest.approx(200 + 30 * B_2)
    assert page.value("flexure_x.demand", "kip-ft") == pytest.approx(20 + 100 * B_2)
    assert page.value("shear_y.demand", "kip") == pytest.approx((60 + 150 * B_2) / 14)
    assert page.result.status == "pass"


def test_both_amplifiers_together():
    load = {"P": "400 kip", "My": "20 kip-ft", "sway": {"My": [0, "30 kip-ft"], "Vx": "2.2 kip"}}
    page = printed({**COLUMN, "Ky": 1.2, "factored": load, "story_y": {"B2": 1.2}})
    assert page.value("flexure_y.demand", "kip-ft") == pytest.approx(20 / (1 - 400 / P_E1Y) + 36)
    assert page.value("shear_x.demand", "kip") == pytest.approx(2.64)


def test_each_check_has_its_own_combination_and_each_combination_its_own_story_load():
    loads = {"D": "50 kip", "L": "200 kip", "W": {"P": "60 kip", "Mx": [0, "150 kip-ft"]}}
    story = {"loads": {"D": "1000 kip", "L": "800 kip"}, "Pe": "10000 kip"}
    page = printed({**COLUMN, "Kx": 1.5, "loads": loads, "story_x": story})
    names = {check.id: check.combination for check in page.result.checks}
    assert (names["compression"], names["tension"], names["interaction"]) == ("1.2D + 1.6L", "0.9D - W", "1.2D + W + L")
    assert page.value("flexure_x.demand", "kip-ft") == pytest.approx(150 / (1 - 0.2))
    assert page.value("tension.demand", "kip") == pytest.approx(60 / (1 - 0.09) - 45)
    table = page.items(Table)[-1]
    assert table.rows[table.governing][0] == "1.2D + W + L"
    assert max(float(row[-1]) for row in table.rows) == round(page.value("interaction.ratio"), 3)
    moments = [line for item in page.items(Calculation) for line in item.lines if line.quantity.name == "M_ux"]
    assert len(moments) == 1


def test_all_moments_on_a_cantilever_sway():
    column = {**COLUMN, "K": "fixed-free", "loads": {"D": {"P": "9 kip", "Mx": "10 kip-ft"}}, "story_x": {"B2": 1.3}}
    assert printed(column).value("flexure_x.demand", "kip-ft") == pytest.approx((14 + 0.002 * 1.4 * 9 * 14) * 1.3)


@pytest.mark.parametrize(
    ("column", "id", "status"),
    [
        (bent(0, 9, Kx={"GA": 1, "GB": 1, "sway": True}), "sway_x", "incomplete"),
        (bent(0, 9, Kx="fixed-guided"), "sway_x", "incomplete"),
        (bent(0, 9, 50, "y", Ky=1.4), "sway_y", "incomplete"),
        ({**SWAYING, "Kx": 1}, "sway_x", "incomplete"),
        ({**SWAYING, "Kx": 1, "story_x": {"B2": 1.2}}, "sway_x", "incomplete"),
        ({**SWAYING, "story_x": {"B2": 1.6}}, "sway_x", "incomplete"),
        ({**SWAYING, "story_x": {**STORY, "P": "20400 kip"}}, "sway_x", "fail"),
        ({**SWAYING, "story_x": {**STORY, "P": "30000 kip"}}, "interaction", "fail"),
        ({**COLUMN, "factored": {"sway": {"P": "9 kip"}}}, "sway", "incomplete"),
        ({**COLUMN, "K": "fixed-free", "factored": {"Vy": "9 kip"}}, "moment_x", "incomplete"),
        (bent(9, 9, net_section={"An": "12 in2", "U": 1}), "flange_rupture", "incomplete"),
    ],
)
def test_nothing_passes_by_omission(column, id, status):
    member = printed(column).result
    assert member.status == member.check(id).status == status


@pytest.mark.parametrize(
    "keys",
    [
        {"Kx": 1, "story_x": {"B2": 1.1}},
        {"Kx": 1, "story_x": {"B2": 1.2, "moment_frames": 0}},
        {"story_x": {"B2": 1.5}},
        {"analysis": "second-order"},
    ],
)
def test_sway_that_is_accounted_for_passes(keys):
    assert printed({**SWAYING, **keys}).result.status == "pass"


@pytest.mark.parametrize(
    ("column", "key"),
    [
        (bent(0, 9, axis="y", Cb=1.2), "Cb"),
        (bent(0, 9, section="Pipe12XS", Lb="3 ft"), "Lb"),
        (bent(0, 9, Cmy=0.8), "Cmy"),
        ({**COLUMN, "factored": {"Mx": "9 kip-ft"}, "analysis": "second-order", "Cm": 0.8}, "Cm"),
        (bent(0, 9, analysis="second-order", story_x={"B2": 1.1}), "story_x"),
        (bent(0, 0, story_y={"B2": 1.1}, frame="braced"), "story_y"),
        (bent(0, 9, net_section={"U": 0.9}), "net_section"),
    ],
)
def test_a_key_in_doubt_or_with_no_use_is_warned_of(column, key):
    assert [warning.split()[0] for warning in printed(column).result.warnings] == [key]


@pytest.mark.parametrize(
    ("column", "message"),
    [
        (bent(0, 9, story_x={"B2": 1.1}), "factored.sway: missing"),
        ({**SWAYING, "story_x": {"B2": 1.1, "H": "9 kip"}}, "both given"),
        ({**SWAYING, "story_x": {"P": "900 kip"}}, "H and drift"),
        ({**SWAYING, "story_x": {"Pe": "900 kip"}}, "vertical load"),
        ({**SWAYING, "story_x": {"Pe": "900 kip", "loads": {"D": "9 kip"}}}, "cannot be combined"),
        (
            {**COLUMN, "loads": {"D": "1 kip"}, "story_x": {"Pe": "90 kip", "loads": {"L": "9 kip"}}},
            "in no combination",
        ),
        (
            {**COLUMN, "loads": {"D": "1 kip", "L": "1 kip"}, "story_x": {"Pe": "90 kip", "loads": {"L": "9 kip"}}},
            "loads.D: missing",
        ),
        ({**COLUMN, "factored": {"P": "1 kip", "sway": "yes"}}, "write true, false"),
        ({**COLUMN, "factored": {"sway": {"Mx": "9 kip"}}}, "sway.Mx"),
        ({**COLUMN, "Cb": {"Mmax": 1, "MA": 2, "MB": 1, "MC": 1}}, "greatest of the four"),
    ],
)
def test_bad_input(column, message):
    with pytest.raises(InputError, match=message):
        checked(column)


def test_the_base_plate_gets_the_second_order_forces():
    anchors = {"count": 4, "diameter": "1 in", "grade": "F1554-36", "offset": "10 in"}
    plate = {"N": "24 in", "B": "20 in", "t": "2 in", "fc": "4 ksi", "anchors": anchors}
    direct = {"P": "236 kip", "Mx": ["-140 kip-ft", "100 kip-ft"], "Vy": f"{240 / 14} kip"}
    amplified, typed = (
        {
            check.id: check.ratio
            for check in printed({**column, "base_plate": plate}).result.checks
            if "base" in check.id
        }
        for column in ({**SWAYING, "story_x": {"B2": 1.2}}, {**COLUMN, "factored": direct, "analysis": "second-order"})
    )
    assert amplified == pytest.approx(typed)
    assert "base_thickness" in typed
    unstable = {**SWAYING, "story_x": {**STORY, "P": "30000 kip"}, "base_plate": plate}
    assert printed(unstable).result.check("base_forces").status == "incomplete"


def test_the_reserve_scales_the_sway_part():
    column = {**COLUMN, "Lb": "1 ft", "loads": {"W": {"sway": {"Mx": "100 kip-ft"}}}, "story_x": {"B2": 1.1}}
    (reserve,) = reserves(parse(project_text(column)), "W")
    assert reserve.factor == pytest.approx(0.9 * 50 * 139 / 12 / 110)


@given(st.integers(-900, 900), st.integers(-300, 300), st.integers(1, 300), st.integers(1, 100))
def test_the_interaction_follows_h1_from_the_checks_beside_it(P, bottom, top, My):
    load = {"P": f"{P} kip", "Mx": [f"{bottom} kip-ft", f"{top} kip-ft"], "My": f"{My} kip-ft"}
    member = checked({**COLUMN, "factored": load})
    axial = member.check("tension" if P < 0 else "compression").ratio
    bending = member.check("flexure_x").ratio + member.check("flexure_y").ratio
    expected = axial + 8 / 9 * bending if axial >= 0.2 else axial / 2 + bending
    assert member.check("interaction").ratio == pytest.approx(expected)
    assert member.check("flexure_x").demand >= max(abs(bottom), top) * 1355.8
