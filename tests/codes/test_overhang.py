"""A cantilever with a brace, against the exact buckling load of an overhang on a pinned span."""

from math import pi, tan

import pytest

from calcdoc.support.bisection import crossing
from tests.support import checked

COLUMNS = {"AISC 360-22": "W8x31", "IS 800": "ISMB 300"}


def exact_length(overhang, span):
    def unbalanced(k):
        return k * tan(k * overhang) - k * k * span / (1 - k * span / tan(k * span))

    return pi / crossing(unbalanced, 1e-3, min(pi / 2 / overhang, pi / span) * (1 - 1e-9))


def effective_length(code, **keys):
    """In meters, about y, from the slenderness."""

    def slenderness(**own):
        column = {"section": COLUMNS[code], "length": "4 m", "Lx": "1 m", "loads": {"D": "10 kN"}}
        return checked(column | own, code=code).check("slenderness").demand

    return 4 * slenderness(frame_y="cantilever", **keys) / slenderness()


@pytest.mark.parametrize("code", COLUMNS)
@pytest.mark.parametrize("overhang", [2.0, 3.0])
def test_the_overhang_rotates_at_the_brace(code, overhang):
    exact = exact_length(overhang, 4 - overhang)
    assert exact <= effective_length(code, braces=[f"{4 - overhang} m"]) <= 1.03 * exact
    assert exact <= effective_length(code, Ly=f"{overhang} m") <= 1.03 * exact


def test_a_bare_factor_for_a_free_top_is_raised_where_braces_give_the_length():
    def slenderness(**keys):
        return (
            checked({"section": "W10x33", "length": "24 ft", "loads": {"D": "5 kip"}} | keys)
            .check("slenderness")
            .demand
        )

    assert slenderness(K=2.1, braces=["12 ft"]) == pytest.approx(2.75 * 144 / 1.94)
    assert slenderness(K=2.1, Ly="12 ft") == pytest.approx(2.1 * 144 / 1.94)


@pytest.mark.parametrize(("forces", "K"), [({"Hy": "2 kip"}, 2), ({"My": ["7 kip-ft", 0]}, 1)])
def test_second_order_forces_give_a_cantilever_k_of_one_only_where_they_bend_it(forces, K):
    column = {
        "section": "W10x49",
        "length": "14 ft",
        "frame": "cantilever",
        "analysis": "second-order",
        "K": 1,
        "Lx": "1 ft",
    }
    member = checked(column | {"factored": {"P": "100 kip", **forces}})
    assert member.check("slenderness").demand == pytest.approx(K * 168 / 2.54)


def test_a_short_overhang_or_none_leaves_the_factor_as_it_is():
    assert effective_length("IS 800", braces=["3 m"]) == pytest.approx(2 * 3)
    assert effective_length("IS 800", braces=["2 m", "4 m"]) == pytest.approx(2 * 2)


@pytest.mark.parametrize(
    ("keys", "flagged"),
    [
        ({}, []),
        ({"braces": ["4 ft"]}, ["sway_y"]),
        ({"braces": ["4 ft"], "frame_y": "braced"}, []),
        ({"section": "L8x8x1"}, ["sway_x", "sway_y"]),
        ({"analysis": "second-order"}, ["sway_x", "sway_y"]),
    ],
)
def test_a_leaning_load_is_allowed_for_or_the_member_is_incomplete(keys, flagged):
    column = {"section": "W14x90", "length": "14 ft", "frame": "cantilever", "loads": {"D": "5 kip"}}
    checks = checked(column | {"leaning_load": {"D": "20 kip"}} | keys).checks
    assert [each.id for each in checks if each.status == "incomplete"] == flagged


def test_the_moment_gradient_of_a_free_tip_is_one():
    post = {"section": "W16x31", "length": "20 ft", "frame": "cantilever", "loads": {"W": {"Hy": "4 kip"}}}
    triangle = {"Cb": {"Mmax": 1, "MA": 0.75, "MB": 0.5, "MC": 0.25}}
    plain, drawn, held = (
        checked(post | each).check("flexure_x").capacity for each in ({}, triangle, triangle | {"frame_y": "braced"})
    )
    assert (drawn, held) == pytest.approx((plain, plain * 12.5 / 7.5))
    typed = checked(post | {"Cb": 1.3})
    assert typed.check("flexure_x").capacity == plain
    assert typed.warnings[0].startswith("Cb is not used")
