"""Problems with loads on the member, and with cases that are lists."""

import pytest

from calcdoc.apps.course.pages import chapter
from calcdoc.apps.course.sketch import _Sketcher
from calcdoc.calc.record.items import Calculation, Figures, Givens
from calcdoc.calc.record.tags import Tag
from tests.apps.course.courses import W14X82, solver

WALL = W14X82 | {
    "length": "20 ft",
    "analysis": "direct",
    "deflection_limit": "L/240",
    "service_combinations": ["D + 0.42W"],
    "loads": {"D": ["21 kip", {"P": "10 kip", "ey": "9 in"}], "W": {"wy": "0.5 klf", "reversible": False}},
}


def figures(items):
    return {figure.tag for item in items if isinstance(item, Figures | Givens) for figure in item.figures}


def titles(items):
    return " ".join(item.title for item in items if isinstance(item, Calculation))


def test_students_get_every_given_and_no_diagram(tmp_path):
    worked = solver(tmp_path, column=WALL).common()
    handout, blanks, solution = (chapter(worked, copy).items for copy in ("handout", "blanks", "solutions"))
    values = {" ".join(row.value.split()) for item in handout if isinstance(item, Givens) for row in item.rows}
    assert values >= {"21 kip", "10 kip", "9 in", "500 plf = 0.5 kip/ft", "240", "direct", "D + 0.42W"}
    assert Tag.STATICS in figures(solution) - figures(handout) - figures(blanks)
    # The shear is zero at L/2 - M / w L, where the end moment M = 0.9 × 7.5 kip-ft opposes the wind.
    assert "9.325 ft" in titles(solution)
    assert "9.325" not in titles(blanks)


def test_the_sketch_has_the_supports_and_each_load_as_it_was_typed(tmp_path):
    wind = [{"wy": "0.5 klf", "from": "10 ft"}, {"Hy": {"pressure": "30 psf", "area": "60 ft2"}}]
    supports = [{"at": "0 ft", "stiffness": "9000 kip-ft/rad"}, "12 ft", "26 ft"]
    worked = solver(tmp_path, column=W14X82 | {"length": "30 ft", "supports": supports, "loads": {"W": wind}}).common()
    plane = _Sketcher(worked, worked.column, lambda *_: True)._plane("x")
    assert (plane.bottom.kind, plane.top.kind, plane.braces) == ("spring", "free", [])
    assert [share * 30 for share, _ in plane.between] == pytest.approx([12, 26])
    assert plane.captions == ("$k$ = 9000 kip-ft/rad at the base",)
    assert (plane.lines[0].start, plane.lines[0].end) == pytest.approx((1 / 3, 1))
    assert plane.forces[0].text == "$W$ = 30 psf on 60 ft²"
    handout = chapter(worked, "handout").items
    assert {row.value for item in handout if isinstance(item, Givens) for row in item.rows} >= {"30 psf", "60 ft²"}


def test_the_largest_load_allows_for_lists_and_further_cases(tmp_path):
    loads = {"D": ["80 kip", "30 kip"], "D_wall": "70 kip", "L2": "50 kip"}
    worked = solver(tmp_path, task="largest load", column=W14X82 | {"loads": loads}).common()
    # The W14x82 carries 772.2 kip.
    assert worked.answers[0].number("US") == pytest.approx((772.2 - 1.2 * 180) / 1.6 - 50, rel=1e-3)


def test_the_largest_load_on_a_bent_member_is_not_given_away(tmp_path):
    worked = solver(tmp_path, task="largest load", case="L2", column=WALL).common()
    number = worked.answers[0].text("US").split()[0]
    shown = {copy: repr(chapter(worked, copy).items) for copy in ("handout", "solutions")}
    assert f"{number} kip" in shown["solutions"]
    assert f"{number} kip" not in shown["handout"]
    assert f"'{number}'" not in shown["handout"]
