"""The shear that a column 3 ft long puts on its base, read from the demand on its rods' pryout."""

import pytest

from tests.codes.aci318.anchors import verdicts


def test_a_load_at_the_base_adds_to_the_members_own_reaction():
    found = verdicts({"wy": "2 klf", "Hy": "4 kip", "at": "0 ft"})
    assert found.demand("anchor_pryout") == pytest.approx(2 * 3 / 2 + 4)


@pytest.mark.parametrize(("M", "added"), [(3, 1.2), (0.225, 0.09), (0.175, 0)])
def test_the_end_moments_of_one_case_add_their_shear_to_that_of_another_unless_it_is_under_a_hundredth(M, added):
    found = verdicts({"D": {"Mx": [0, f"{M} kip-ft"]}, "L": {"Vy": "5 kip"}}, cases=True)
    assert found.demand("anchor_pryout") == pytest.approx(1.6 * 5 + added)
