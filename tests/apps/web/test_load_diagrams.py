"""The diagram beside the form shows each load where it acts, and in the plane in which it bends the member."""

import pytest

from calcdoc.apps.web.load_diagrams import MOST_DRAWN, load_diagrams, planes
from calcdoc.codes.registry import design_code
from calcdoc.project.reader import parse
from calcdoc.units.kinds import FOOT, KIP
from tests.apps.web.bench import HEAD


def typed(lines):
    return parse(f'{HEAD}[[column]]\nid = "C1"\nsection = "W10x49"\nlength = "20 ft"\n{lines}').columns[0]


def drawn(load, lines=""):
    column = typed(f"{lines}\nloads.W = {load}")
    return planes(column, column.case_loads["W"], "US")


def test_a_wall_pressure_is_a_line_load_and_a_roof_pressure_an_axial_one():
    (wall,) = drawn('{ wx = { pressure = "-25 psf", width = "20 ft" } }')
    assert (wall.name, wall.axial, wall.remarks) == ("Minor axis", [], ["−25 psf × 20 ft"])
    assert wall.loads.line == pytest.approx((-0.5 * KIP / FOOT,) * 2)
    (roof,) = drawn('{ pressure = "-25 psf", area = "200 ft2" }')
    assert (roof.name, roof.loads.line) == ("Major axis", (0, 0))
    assert [*roof.axial[0]] == pytest.approx([-5 * KIP, 0, 20 * FOOT])


def test_forces_add_up_only_where_they_act_together():
    major, minor = drawn(
        '["7 kip", { P = "2 kip", ey = "1 ft" }, { P = "3 kip", ex = "-2 ft", Hy = "4 kip", at = "5 ft" }]'
    )

    def in_kips_and_feet(plane):
        return [(round(P / KIP), round(e / FOOT), round(at / FOOT)) for P, e, at in plane.axial]

    assert in_kips_and_feet(major) == [(7, 0, 20), (2, 1, 20), (3, 0, 5)]
    assert in_kips_and_feet(minor) == [(9, 0, 20), (3, -2, 5)]
    assert (major.loads.forces, minor.loads.forces) == ([pytest.approx((4 * KIP, 5 * FOOT))], [])


def test_single_curvature_turns_the_ends_opposite_ways_and_sway_forces_are_drawn_too():
    (plane,) = drawn('{ Mx = "10 kip-ft", sway = { Mx = ["-4 kip-ft", "4 kip-ft"], Vy = "1 kip" } }')
    assert [(round(M / KIP / FOOT), round(at / FOOT)) for M, at in plane.loads.couples] == [(-6, 0), (14, 20)]
    assert plane.shear == pytest.approx(KIP)


@pytest.mark.parametrize(
    ("lines", "supports"),
    [
        ("", "pinned-pinned"),
        ('frame = "cantilever"', "fixed-free"),
        ('K = "fixed-pinned"', "fixed-pinned"),
        ("K = 1.4", "unknown-unknown"),
        ('supports = [{ at = 0, stiffness = "900 kip-ft/rad" }, "16 ft"]', "spring-free"),
        ('supports = [{ at = 0, type = "fixed" }, { at = "240 in", type = "guided" }]', "fixed-guided"),
    ],
)
def test_the_supports_are_drawn_only_as_far_as_they_are_known(lines, supports):
    assert drawn('"1 kip"', lines)[0].loads.supports == supports


def test_a_support_between_the_ends_is_drawn_in_its_own_plane_and_not_as_a_brace():
    major, minor = drawn('"1 kip"', 'supports = [0, "8 ft", "20 ft"]\nsupports_y = [0, "8 ft", "14 ft"]')
    assert (major.loads.supports, minor.loads.supports) == ("pinned-pinned", "pinned-free")
    assert [[round(at / FOOT) for _, at in each.loads.between] for each in (major, minor)] == [[8], [8, 14]]
    assert not major.loads.outer_braces


def test_line_loads_add_up_only_over_the_same_heights():
    part = '{ wx = ["2 klf", "0 klf"], from = "5 ft", to = "15 ft" }'
    (plane,) = drawn(f'[{part}, {part}, {{ wx = "1 klf", to = "240 in" }}]')
    assert plane.loads.line == pytest.approx((KIP / FOOT,) * 2)
    assert plane.loads.parts == [pytest.approx((4 * KIP / FOOT, 0, 5 * FOOT, 15 * FOOT))]
    assert drawn(part)[0].name == "Minor axis"


def test_a_pressure_on_a_sign_is_a_point_load():
    (plane,) = drawn('{ Hy = { pressure = "30 psf", area = "60 ft2" } }')
    assert (plane.loads.forces, plane.remarks) == ([pytest.approx((1.8 * KIP, 20 * FOOT))], ["30 psf × 60 ft²"])


def test_a_live_load_that_will_be_reduced_is_marked_as_drawn_whole():
    column, code = typed('loads = { D = "1 kip", L = "2 kip" }'), design_code("AISC 360-22")
    titles = [[each["title"] for each in load_diagrams(column, code, "US", flag)["cases"]] for flag in (False, True)]
    assert titles == [["D, dead", "L, live"], ["D, dead", "L, live, unreduced"]]


def test_only_the_first_combinations_are_drawn_and_their_names_stay_text():
    loads = ", ".join(f'{{ name = "<b>{number}", P = "1 kip" }}' for number in range(MOST_DRAWN + 3))
    diagrams = load_diagrams(typed(f"factored = [{loads}]"), design_code("AISC 360-22"), "US")
    assert (len(diagrams["cases"]), diagrams["more"]) == (MOST_DRAWN, 3)
    assert "<b>" not in diagrams["cases"][0]["svg"]
