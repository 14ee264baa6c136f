import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcdoc.support.errors import InputError
from tests.codes.aisc360.base_plate.bases import column, demand, load, page, verdicts
from tests.support import checked

FREE = {"N": None, "B": None, "t": None}


def chosen(checks):
    return dict(re.findall(r"\b([NBt]) = ([\d.]+ (?:in|mm))", checks["base_size"].reason))


def test_a_concentric_plate():
    """700 kip needs 422.3 in² of 3 ksi concrete; 22 x 20 in has it with m near n, and needs 1.36 in."""
    result = page(load(700), anchors=None, fc="3 ksi", **FREE)
    assert result.result.check("base_size").reason == "Chosen: N = 22 in, B = 20 in, t = 1.5 in."


@settings(max_examples=25)
@given(st.integers(-60, 900), st.integers(0, 2500), st.sampled_from(["US", "SI"]))
def test_the_choice_passes_when_typed_and_is_no_thicker_than_it_need_be(P, M, units):
    keys = {"rods": {"grade": "F1554-105"}, "anchorage": "by others", "units": units}
    checks = verdicts(load(P, Mx=M), **keys, **FREE)
    assert checks["base_size"].status == "pass"
    sizes = chosen(checks)
    for id, check in verdicts(load(P, Mx=M), **keys, **sizes).items():
        assert (check.status, check.ratio) == (checks[id].status, pytest.approx(checks[id].ratio))
    step, gap, least = (1, 0.25 * 0.0254, 0.0127) if units == "US" else (25, 0.010, 0.012)
    assert all(float(sizes[side].split()[0]) % step == 0 for side in "NB")
    thickness = checks["base_thickness"]
    assert thickness.capacity <= max(thickness.demand + gap, least) + 1e-9


def test_what_is_typed_is_kept():
    assert chosen(verdicts(load(900), anchors=None, N="24 in", B=None)) == {"B": "17 in"}


def test_a_plate_with_no_rods_grows_until_the_moment_is_small():
    checks = verdicts(load(200, Mx=1600), anchors=None, **FREE)
    assert {check.status for check in checks.values()} == {"pass"}


@pytest.mark.parametrize(
    "keys",
    [
        {"factored": load(2000), "pedestal": ["20 in", "20 in"], "anchors": None},
        {"factored": load(2000), "A2": "400 in2", "anchors": None},
        {"factored": load(100), "pedestal": ["10 in", "10 in"], "anchors": None},
        {"factored": load(-500)},
        {"factored": load(4000), "Fy": None, "material": "A572 Gr. 65"},
    ],
)
def test_it_says_so_when_nothing_works(keys):
    check = page(**keys, **FREE).result.check("base_size")
    assert (check.status, check.reason.startswith("No size")) == ("fail", True)


def test_a_size_that_cannot_be_checked_is_only_a_trial():
    assert verdicts(load(-20), anchors=None, **FREE)["base_size"].status == "incomplete"


def test_there_is_no_choosing_without_loads():
    with pytest.raises(InputError, match="without loads"):
        verdicts(t=None)


@pytest.mark.parametrize(("P", "diameter"), [(-20, 0.75), (-78, 0.875), (-79, 1), (-200, 1.5)])
def test_the_chosen_rod_is_the_least_that_passes(P, diameter):
    """A rod of Grade 36 holds 25.62 d² kip, which is 19.62 kip at 7/8 in."""
    assert f"rod diameter = {diameter} in" in verdicts(load(P), {"diameter": None}, **FREE)["base_size"].reason


def test_a_plate_leaves_chosen_rods_a_lever():
    """On the least plate that the concrete allows, the block nearly reaches the rods, and their tension soars."""
    checks = verdicts(load(376, Mx=3600), {"diameter": None}, **FREE)
    assert checks["base_size"].status == "pass"
    assert 0.6 < checks["base_bearing"].ratio <= 0.75


@pytest.mark.parametrize(
    ("keys", "advice"),
    [
        ({"factored": load(2000), "pedestal": ["22 in", "20 in"], **FREE}, "stronger concrete"),
        ({"factored": load(100), "rods": {"offset": "6 in"}, **FREE}, "offset or gauge"),
        ({"factored": load(-900), "rods": {"diameter": None}, **FREE}, "their number"),
        ({"factored": load(600), "N": None, "B": None, "t": "0.5 in"}, "given thickness"),
        ({"factored": load(-80), "section": "W14x22", "rods": {"offset": "2 in", "gauge": "3 in"}, **FREE}, "heavier"),
        ({"factored": load(-150), "weld": "1/8 in", **FREE}, "weld is too small"),
    ],
)
def test_where_nothing_works_the_input_to_change_is_named(keys, advice):
    check = verdicts(**keys)["base_size"]
    assert (check.status, advice in check.reason) == ("fail", True)


@pytest.mark.parametrize("rods", [{}, {"diameter": None}])
def test_a_given_plate_that_is_too_thin_governs_though_lesser_sizes_are_chosen(rods):
    result = checked(column(load(400), rods, t="0.75 in", FEXX="70 ksi"))
    m = (24 - 0.95 * 12.7) / 2
    assert result.governing.id == "base_thickness"
    assert result.ratio == pytest.approx(m * (2 * 400 / (0.9 * 50 * 24 * 20)) ** 0.5 / 0.75, rel=1e-3)
    assert result.check("base_size").status == "advisory"


def test_a_given_thickness_gets_a_plate_as_wide_as_it_needs():
    """The rods set N = 20 in, so m = 6.2 in. Then t = 1 in needs B = 2 x 228 x 6.2² / (0.9 x 50 x 20) = 19.5 in."""
    rods = {"diameter": "1 in", "offset": "8.5 in", "gauge": None}
    checks = verdicts(load(228), rods, section="HSS8x8x3/8", N=None, B=None, t="1 in")
    assert (checks["base_size"].status, chosen(checks)) == ("pass", {"N": "20 in", "B": "20 in"})
    assert checks["base_thickness"].ratio == pytest.approx(6.2 * (2 * 228 / (0.9 * 50 * 20 * 20)) ** 0.5)


@pytest.mark.parametrize(
    ("section", "forces", "N", "B"),
    [
        ("HSS8x8x1/2", load(200), 24, 24),
        ("W8x31", load(300), 22, 22),
        ("C12x30", load(330), 35, 24),
        ("WT7x45", load(360), 24, 39),
        ("C12x30", load(153, Mx=1890), 36, 24),
        ("W14x22", load(178, Mx=2200), 37, 28),
        ("HSS12x6x1/4", load(182, Mx=2090), 36, 30),
    ],
)
@pytest.mark.parametrize("free", ["NB", "N", "B"])
def test_a_plan_is_found_for_any_thickness_that_passes_on_some_plan(section, forces, N, B, free):
    keys = {"section": section, "rods": {"offset": "9 in", "gauge": None}, "anchorage": "by others"}
    keys |= {"N": f"{N} in", "B": f"{B} in"}
    keys["t"] = f"{1.005 * demand(verdicts(forces, **keys), 'base_thickness', 'in')} in"
    assert not {check.status for check in verdicts(forces, **keys).values()} & {"fail", "incomplete"}
    assert verdicts(forces, **keys | dict.fromkeys(free))["base_size"].status == "pass"
