"""Axial loads that come in parts are added whole, in the results and on the page."""

import pytest

import calcdoc
from calcdoc.project.reader import parse
from calcdoc.publish.assemble import assemble
from tests.codes.common.statics.members import MEMBER, demand
from tests.support import Page, printed, project_text


def test_the_loads_of_one_case():
    page = printed({**MEMBER, "loads": {"D": ["50 kip", "20 kip"]}})
    assert page.value("P_D", "kip") == pytest.approx(70)
    assert demand(page.result, "compression", "kip") == pytest.approx(1.4 * 70)


def test_a_force_with_a_pressure():
    page = printed({**MEMBER, "loads": {"D": {"P": "20 kip", "pressure": "100 psf", "area": "500 ft2"}}})
    assert demand(page.result, "compression", "kip") == pytest.approx(1.4 * (20 + 50))


def test_the_column_above_brings_its_dead_load_and_its_live_load_as_reduced():
    """Eq. 4.7-1 of ASCE 7 gives 0.25 + 15/sqrt(4 x 400) = 0.625 for the floor, and a force is never reduced."""
    upper = {**MEMBER, "loads": {"D": "30 kip", "L": [{"pressure": "80 psf", "area": "400 ft2"}, "10 kip"]}}
    project = parse(project_text(upper, {**MEMBER, "above": "C1"}, live_load_reduction=True))
    package = assemble(project)
    for result in (calcdoc.check(project).members[1], Page(package.members[1], package).result):
        assert demand(result, "compression", "kip") == pytest.approx(1.2 * 30 + 1.6 * (0.625 * 32 + 10))
