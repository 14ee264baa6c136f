"""A member on its supports, against the closed solutions of beam-column theory. Kips and feet."""

from math import cos, cosh, pi, sin, sqrt, tan

import pytest

from calcdoc import InputError
from calcdoc.codes.common.statics import on_supports, solver
from calcdoc.codes.common.statics.loads import PointLoad, SpanLoads, Station
from calcdoc.codes.common.statics.solver import Model, buckling_length, solve
from calcdoc.inputs.structure import Hold
from tests.support import UNITS, checked, printed

INF = float("inf")
HSS = {"section": "HSS6x6x1/4", "length": "12 ft"}
EI, L = 0.8 * 29000 * 28.6 / 144, 12  # with the direct method's stiffness
PIN, FIXED = {"at": "0 ft"}, {"at": "0 ft", "type": "fixed"}
TOP = {"at": "12 ft"}
IS_800 = {"code": "IS 800:2007"}


def moment(column, axis="x", **settings):
    return printed(HSS | column, **settings).value(f"flexure_{axis}.demand", "kip-ft")


@pytest.mark.parametrize(
    ("P", "M", "delta"), [(0, 235, 0.197), (150, 269, 0.224), (300, 313, 0.261), (450, 375, 0.311)]
)
def test_the_commentarys_first_benchmark(P, M, delta):
    """AISC 360-22 Commentary, Fig. C-C2.2, without shear deformation. Kips and inches."""
    holds, w = [Hold(0, True, 0), Hold(336, True, 0)], 0.2 / 12
    middle = solve(Model(holds, 29000 * 484, SpanLoads(w, w), [PointLoad(P, 336)])).state(Station(168))
    assert (-middle.M, middle.deflection) == pytest.approx((M, delta), rel=0.005)


@pytest.mark.parametrize(("P", "M", "delta"), [(0, 336, 0.901), (100, 469, 1.33), (150, 598, 1.75), (200, 848, 2.56)])
def test_the_commentarys_second_benchmark(P, M, delta):
    """Fig. C-C2.3."""
    holds, tip = [Hold(0, True, INF), Hold(336, False, 0)], SpanLoads(forces=(PointLoad(1, 336),))
    solution = solve(Model(holds, 29000 * 484, tip, [PointLoad(P, 336)]))
    assert (-solution.reactions[0].couple, solution.deflection(336)) == pytest.approx((M, delta), rel=0.005)


@pytest.mark.parametrize(
    ("holds", "K"),
    [
        ([(0, True, 0), (1, True, 0)], 1),
        ([(0, True, INF), (1, True, INF)], 0.5),
        ([(0, True, INF), (1, True, 0)], pi / 4.493409),
        ([(0, True, INF), (1, False, 0)], 2),
        ([(0, True, INF), (1, False, INF)], 1),
        ([(0, True, 0), (0.5, True, 0), (1, True, 0)], 0.5),
        ([(0, True, 1), (1, False, 0)], pi / 0.860334),  # the root of u tan u = k L / E I
    ],
)
def test_buckling_lengths(holds, K):
    assert buckling_length(Model([Hold(*hold) for hold in holds], 1, axial=[PointLoad(1, 1)])) == pytest.approx(
        K, rel=1e-5
    )


@pytest.mark.parametrize("times", [1.001, 2, 3.9, 4.5, 9.5, 1000])
def test_no_load_above_the_buckling_load_has_a_solution(times):
    holds = [Hold(0, True, 0), Hold(1, True, 0)]
    assert solve(Model(holds, 1, SpanLoads(1, 1), [PointLoad(times * pi**2, 1)])) is None
    assert solve(Model(holds, 1, SpanLoads(1, 1), [PointLoad(0.999 * pi**2, 1)]))


@pytest.mark.parametrize("u", [1e-6, 1e-3, 0.5, 5, 60])
def test_a_tie_under_a_uniform_load(u):
    """M = w (1 - sech u) / k^2, where u = k L / 2. It is w L^2 / 8 when there is next to no tension."""
    solution = solve(Model([Hold(0, True, 0), Hold(2, True, 0)], 1, SpanLoads(1, 1), [PointLoad(-(u**2), 2)]))
    assert -solution.state(Station(1)).M == pytest.approx((1 - 1 / cosh(u)) / u**2 if u > 0.01 else 0.5, rel=1e-6)


@pytest.mark.parametrize(("method", "alpha"), [("LRFD", 1), ("ASD", 1.6)])
def test_a_simple_span_follows_the_secant_formula(method, alpha):
    k = sqrt(alpha * 60 / EI)
    column = {"supports": [PIN, TOP], "factored": {"P": "60 kip", "wy": "0.5 klf"}}
    assert moment(column, method=method) == pytest.approx(0.5 / k**2 * (1 / cos(k * L / 2) - 1))
    column["factored"] = {"P": "60 kip", "Mx": "10 kip-ft"}
    assert moment(column, method=method) == pytest.approx(10 / cos(k * L / 2))


def test_a_heavy_load_lowers_the_stiffness_further():
    share = 160 / (50 * 5.24)
    k = sqrt(160 / (4 * share * (1 - share) * EI))
    column = {"supports": [PIN, TOP], "factored": {"P": "160 kip", "Hy": "1 kip", "at": "12 ft", "Mx": "2 kip-ft"}}
    assert moment(column) == pytest.approx(2 / cos(k * L / 2))


def test_two_spans_under_wind():
    """Each span is a propped cantilever, whose fixed-end moment grows by chi(u) / psi(u) (Timoshenko and Gere)."""
    column = {"length": "28 ft", "supports": ["0 ft", "14 ft", "28 ft"], "deflection_limit": "L/240"}
    page = printed(HSS | column | {"loads": {"D": "24 kip", "W": {"wy": "0.5 klf"}}})
    u = sqrt(1.2 * 24 / EI) * 14 / 2
    chi, psi = 3 * (tan(u) - u) / u**3, 3 / (2 * u) * (1 / (2 * u) - 1 / tan(2 * u))
    assert page.value("flexure_x.demand", "kip-ft") == pytest.approx(0.5 * 14**2 / 8 * chi / psi)
    assert page.value("interaction.ratio") == pytest.approx(0.393, abs=5e-4)
    assert page.value("deflection.demand", "ft") == pytest.approx(0.3 * 14**4 / (184.6 * EI / 0.8), rel=1e-3)
    assert page.value("deflection.capacity", "ft") == pytest.approx(14 / 240)
    assert (page.result.status, page.result.warnings) == ("pass", ())
    assert page.result.reactions[1].Vy / UNITS["kip"] == pytest.approx(3 / 8 * 0.5 * 14)


def test_a_length_that_shortens_a_loaded_member_is_advised_to_be_supports():
    column = {"length": "28 ft", "Lx": "14 ft", "loads": {"D": "24 kip", "W": {"wy": "0.5 klf"}}}
    (warning,) = checked(HSS | column).warnings
    assert "in place of Lx, like supports" in warning
    assert checked(HSS | column | {"loads": {"D": {"P": "24 kip", "ey": "3 in"}}}).warnings == ()


@pytest.mark.parametrize("H", [0, 0.01, 1])
def test_a_post_takes_the_notional_load_as_its_least_lateral_load(H):
    k = sqrt(15 / EI)
    column = {"supports": [FIXED], "factored": {"P": "15 kip", "Hy": f"{H} kip"}}
    assert moment(column) == pytest.approx(max(H, 0.002 * 15) * tan(k * L) / k)


def test_the_notional_load_adds_once_the_drift_grows_by_more_than_1_7():
    k = sqrt(36 / EI)
    assert 3 * (tan(k * L) - k * L) / (k * L) ** 3 > 1.7
    column = {"supports": [FIXED], "factored": {"P": "36 kip", "Hy": "0.3 kip"}}
    assert moment(column) == pytest.approx((0.3 + 0.002 * 36) * tan(k * L) / k)


@pytest.mark.parametrize(("spring", "k_s"), [("3000 kip-ft/rad", 3000), ("600 kip-in per degree", 50 * 180 / pi)])
def test_a_post_on_a_spring(spring, k_s):
    k = sqrt(5 / EI)
    column = {"supports": [PIN | {"stiffness": spring}], "factored": {"P": "5 kip", "Hy": "1 kip"}}
    assert moment(column) == pytest.approx(sin(k * L) / (k * cos(k * L) - 5 * sin(k * L) / (0.8 * k_s)))


def test_a_post_with_a_leaning_load():
    flexibility = L**3 / (3 * EI)
    column = {"supports": [FIXED], "factored": {"Hy": "1 kip"}, "leaning_load": "20 kip"}
    assert moment(column) == pytest.approx(L / (1 - 20 / L * flexibility))


def test_a_guided_top_needs_no_drift():
    k, load = sqrt(40 / EI), {"factored": {"P": "40 kip", "Hy": "2 kip"}}
    assert moment(load | {"supports": [FIXED, TOP | {"type": "guided"}]}) == pytest.approx(2 * tan(k * L / 2) / k)
    by_hand = checked(HSS | load | {"Kx": "fixed-guided"})
    assert by_hand.status == "pass"
    B_2 = 1 / (1 - 40 / (0.85 * 12 * EI / 0.8 / L**2))
    assert by_hand.check("flexure_x").demand / UNITS["kip-ft"] == pytest.approx(B_2 * 2 * L / 2)


def test_a_parapet_with_a_partial_load_and_a_sign():
    """The overhang is statically determinate, and its limit of deflection is a share of twice its length."""
    wind = [{"wy": "0.5 klf", "from": "6 ft"}, {"Hy": {"pressure": "30 psf", "area": "60 ft2"}, "at": "11 ft"}]
    page = printed(HSS | {"supports": ["0 ft", "8 ft"], "loads": {"W": wind}, "deflection_limit": "L/100"})
    assert page.value("flexure_x.demand", "kip-ft") == pytest.approx(0.5 * 4**2 / 2 + 1.8 * 3)
    assert page.value("deflection.capacity", "ft") == pytest.approx(2 * 4 / 100)
    assert page.result.reactions[0].Vy / UNITS["kip"] == pytest.approx(-(0.5 * 6 * 1 + 1.8 * 3) / 8)


def test_only_an_overhang_has_a_cantilevers_moment_gradient():
    """A W16x26 buckles elastically over 20 ft, so its strength there is in proportion to Cb."""
    column = {"section": "W16x26", "length": "40 ft", "supports": ["0 ft", "20 ft"], "factored": {"Hy": "1 kip"}}
    uniform = checked({"section": "W16x26", "length": "20 ft", "factored": {"Mx": "1 kip-ft"}})
    assert printed(column).value("flexure_x.capacity") == pytest.approx(uniform.check("flexure_x").capacity)
    stub = printed(column | {"length": "22 ft"}).value("flexure_x.capacity")
    assert stub == pytest.approx(12.5 / 7.5 * uniform.check("flexure_x").capacity)


def test_girts_steady_a_plane_that_has_no_load():
    column = {"section": "W12x26", "length": "26 ft", "supports": ["0 ft", "24 ft"], "factored": "70 kip"}
    assert checked(column).check("flexure_y").status == "fail"
    for girts in ({"Ly": "6 ft", "Lz": "6 ft"}, {"braces": ["6 ft", "12 ft", "18 ft"]}):
        assert printed(column | girts).result.status == "pass"


def test_a_brace_steadies_a_loaded_plane_and_takes_none_of_its_load():
    """Without the brace the second member would buckle. Its ratio is that of the hand method."""
    column = {"section": "W10x33", "length": "20 ft", "supports": ["0 ft", "20 ft"], "braces": ["10 ft"]}
    assert moment(column | {"factored": {"P": "0.001 kip", "wx": "0.1 klf"}}, "y") == pytest.approx(5, rel=1e-4)
    assert checked(column | {"factored": {"P": "157 kip", "My": [0, "0.7 kip-ft"]}}).ratio == pytest.approx(
        0.49, abs=0.005
    )


@pytest.mark.parametrize(
    "keys",
    [
        {"length": "12 ft", "supports": [FIXED]},
        {"length": "12 ft", "frame": "cantilever"},
        {"length": "20 ft", "supports": ["0 ft", "10 ft"]},
    ],
)
def test_a_moment_on_a_free_end_is_tried_over_twice_its_length(keys):
    """By Eq. F2-4, a W16x26 buckles at 33.5 kip-ft over 24 ft. Under a lateral load, its own length is safe."""
    column = {"section": "W16x26", **keys}
    assert checked(column | {"factored": {"P": "9.8 kip", "ey": "60 in"}}).check("free_end").status == "incomplete"
    assert checked(column | {"factored": {"P": "4 kip", "ey": "60 in"}}).status == "pass"
    assert checked(column | {"factored": {"P": "1 kip", "ey": "1 in", "Hy": "4.5 kip"}}).status == "pass"


def test_is_800_counts_the_supports_below_an_overhang_against_lateral_buckling():
    column = {"section": "ISMB 300", "supports": ["0 m", "3.5 m", "6.5 m"], "factored": {"wy": "25 kN/m"}}
    flush, over = (checked(column | {"length": L}, **IS_800).check("flexure_x").capacity for L in ("6.5 m", "6.6 m"))
    assert over == pytest.approx(flush)


def test_is_800_adds_no_notional_load_to_wind_in_the_other_plane():
    result = checked(HSS | {"supports": [FIXED], "factored": {"P": "15 kip", "Hy": "1 kip"}}, **IS_800)
    assert "flexure_y" not in [check.id for check in result.checks]


@pytest.mark.parametrize("settings", [{}, {"code": "NSCP 2015"}, IS_800])
def test_a_load_above_the_buckling_load_fails_with_no_number(settings):
    column = {"supports": [PIN | {"stiffness": "100 kip-ft/rad"}], "factored": {"P": "9 kip", "Hy": "0.1 kip"}}
    result = printed(HSS | column | {"base_plate": {"fc": "4 ksi"}}, **settings).result
    assert result.status == "fail"
    assert any("elastic buckling load" in check.reason for check in result.checks)
    assert all(check.demand is None for check in result.checks if check.id.startswith(("flexure", "shear", "base")))


def test_is_800_leaves_the_bow_to_its_own_factors_but_not_on_the_base():
    column = {"Fy": "46 ksi", "supports": [FIXED, TOP], "factored": {"P": "40 kip", "wy": "0.5 klf"}}
    assert moment(column, **IS_800) == pytest.approx(0.5 * L**2 / 8)
    u = sqrt(40 / (200_000 / 6.894757293 * 28.6 / 144)) * L / 2
    chi, psi = 3 * (tan(u) - u) / u**3, 3 / (2 * u) * (1 / (2 * u) - 1 / tan(2 * u))
    page = printed(HSS | column | {"base_plate": {"fck": "M25", "N": "400 mm", "B": "400 mm"}}, **IS_800)
    assert page.value("M_R1#2", "kip-ft") == pytest.approx(-0.5 * L**2 / 8 * chi / psi)


def test_is_800_takes_the_bow_where_its_factor_exceeds_1_4():
    column = {"Fy": "46 ksi", "supports": [PIN, TOP], "factored": {"P": "130 kip", "wy": "0.05 klf"}}
    k = sqrt(130 / (200_000 / 6.894757293 * 28.6 / 144))
    assert moment(column, **IS_800) == pytest.approx(0.05 / k**2 * (1 / cos(k * L / 2) - 1))
    assert not any(check.id.startswith("second_order") for check in checked(HSS | column, **IS_800).checks)


@pytest.mark.parametrize("H", [0, 1])
def test_is_800_gives_a_post_its_sway_and_its_notional_load(H):
    k = sqrt(15 / (200_000 / 6.894757293 * 28.6 / 144))
    column = {"supports": [FIXED], "factored": {"P": "15 kip", "Hy": f"{H} kip"}}
    assert moment(column, **IS_800) == pytest.approx(max(H, 0.005 * 15) * tan(k * L) / k)


def test_is_800_takes_the_buckling_length_of_a_post_through_a_floor():
    """With a span and an overhang of one length a, tan(k a) = 2 k a."""
    page = printed(HSS | {"supports": ["0 ft", "6 ft"], "factored": "9 kip"}, **IS_800)
    assert page.value("KL_z", "ft") == pytest.approx(pi / 1.165561 * 6, rel=1e-5)


def test_an_angle_that_bends_on_supports_is_incomplete():
    column = {"section": "L4x4x3/8", "length": "8 ft", "supports": ["0 ft", "4 ft", "8 ft"], "factored": "5 kip"}
    assert printed(column).result.status == "pass"
    assert printed(column | {"factored": {"P": "5 kip", "wy": "0.1 klf"}}).result.status == "incomplete"


def test_the_build_stops_if_the_solution_is_out_of_balance(monkeypatch):
    def wrong(model):
        solution = solver.solve(model)
        solution.reactions[-1] = solution.reactions[-1]._replace(force=1.01 * solution.reactions[-1].force)
        return solution

    monkeypatch.setattr(on_supports, "solve", wrong)
    with pytest.raises(ArithmeticError, match="do not balance"):
        moment({"supports": [PIN, TOP], "factored": {"P": "9 kip", "wy": "1 klf"}})


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"supports": [PIN]}, "mechanism, as it can turn about its one pin"),
        ({"supports": ["6 ft"]}, "mechanism"),
        (
            {"supports": [PIN | {"type": "guided"}, TOP | {"type": "guided"}]},
            "mechanism, as every support lets it slide",
        ),
        ({"supports": ["3 ft", "12 ft"]}, "nothing holds the base"),
        ({"supports": [PIN, "13 ft"]}, "above the top"),
        ({"supports": [PIN, "6 ft", "72 in"]}, "two are at 6 ft"),
        ({"supports": []}, "should list 1 to 20"),
        ({"supports": [FIXED | {"stiffness": "1 kip-ft/rad"}]}, "does not turn"),
        ({"supports": [PIN | {"stiffness": "9 kip-ft"}]}, "for each radian"),
        ({"supports": [PIN, TOP], "Ky": "fixed-free"}, "gives other ends"),
        ({"supports": [PIN, TOP], "frame": "moment"}, "a member on its own"),
        ({"supports": [PIN, TOP], "story_x": {"B2": 1.1}}, "a member on its own"),
        ({"supports": [PIN, TOP], "frame": "cantilever"}, "has a support at the top"),
        ({"supports": [PIN, TOP], "factored": {"Vy": "1 kip"}}, "give the load as Hy"),
        ({"supports": [FIXED], "factored": {"Mx": ["9 kip-ft", 0]}}, "gives the moment at each support"),
        ({"supports": [PIN, "6 ft", TOP], "factored": {"Mx": "9 kip-ft"}}, "gives the moment at each support"),
        ({"factored": {"wy": "1 klf", "from": "8 ft", "to": "4 ft"}}, "give from below to"),
        ({"factored": {"wy": "1 klf", "to": "13 ft"}}, "above the top"),
        ({"factored": {"P": "1 kip", "from": "3 ft"}}, "none is given"),
    ],
)
def test_what_cannot_stand_or_be_solved_is_refused_with_its_reason(keys, words):
    with pytest.raises(InputError, match=words):
        checked(HSS | {"factored": "9 kip"} | keys)
