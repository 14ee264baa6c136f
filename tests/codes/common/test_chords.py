"""Two laced channels as a truss, in kips and inches. A C12x30 has A = 8.81, Iy = 5.12 and its centroid 0.674 in."""

from math import cos, pi, sin, sqrt

import pytest

from calcdoc import InputError
from tests.codes.aisc360.test_built_up import A_1, I_1, LACING, PAIR, H, column_stress
from tests.codes.common.statics.members import demand
from tests.support import checked

L, EI = 288, 29000 * (2 * I_1 + A_1 * H**2 / 2)
# By virtual work on one bar of 2 in by 3/8 in at 60 degrees, in each of two planes.
S_V = 2 * 29000 * 0.75 * sin(pi / 3) ** 2 * cos(pi / 3)
LACED = {**PAIR, "lacing": LACING}


def test_a_bar_in_each_plane_takes_half_of_the_shear():
    """The shear is 2% of the member's strength, which buckling about x sets. Ix of one channel is 162."""
    V = 0.02 * 0.9 * column_stress(L / sqrt(162 / A_1), 50) * 2 * A_1
    assert demand(checked(LACED), "lacing_compression", "kip") == pytest.approx(V / 2 / sin(pi / 3))


def test_the_gage_of_four_angles_must_reach_both_legs():
    """Legs of 5 in leave 10 in open."""
    angles = {**PAIR, "section": {"type": "four-angles", "shape": "L5x5x5/8", "depth": "20 in", "width": "20 in"}}
    assert checked({**angles, "lacing": LACING | {"gage": "10.1 in"}}).check("lacing_slenderness").status == "pass"
    with pytest.raises(InputError, match="off the components"):
        checked({**angles, "lacing": LACING | {"gage": "9.9 in"}})


def test_racking_lowers_the_buckling_load_and_the_chords_carry_the_moment_as_a_couple():
    result = checked({**LACED, "factored": {"P": "200 kip", "My": ["600 kip-in", "600 kip-in"]}})
    M = 600 / (1 - 200 * (L**2 / (pi**2 * EI) + 1 / S_V))
    assert demand(result, "flexure_y", "kip-in") == pytest.approx(M)
    assert demand(result, "component", "kip") == pytest.approx(200 / 2 + M / H)
