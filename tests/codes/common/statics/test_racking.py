"""The deflection of a laced member in shear, in kips and inches."""

import pytest

from tests.codes.common.statics.members import demand
from tests.codes.common.test_chords import EI, LACED, S_V, L
from tests.support import checked


def test_racking_adds_the_range_of_the_moment_over_the_shear_stiffness():
    loads = {"D": {"wx": "0.025 kip/in"}}
    result = checked({**LACED, "factored": None, "loads": loads, "Ky": "fixed-fixed", "deflection_limit": "L/240"})
    assert demand(result, "deflection", "in") == pytest.approx(0.025 * (L**4 / (384 * EI) + L**2 / (8 * S_V)))


def test_a_couple_racks_only_by_the_shear_that_it_causes():
    """Couples of 60 kip-in at the top and at mid-height of a cantilever cause none."""
    loads = {"D": [{"P": "10 kip", "ex": "6 in"}, {"P": "10 kip", "ex": "6 in", "at": "144 in"}]}
    result = checked({**LACED, "factored": None, "loads": loads, "frame_y": "cantilever", "deflection_limit": "L/120"})
    assert demand(result, "deflection", "in") == pytest.approx(60 * (L**2 / 2 + 144 * (L - 144 / 2)) / EI)
