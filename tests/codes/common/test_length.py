"""The effective length of a cantilever with a brace. A W10x33 has ry = 1.94 in."""

import pytest

from tests.support import checked

POST = {"section": "W10x33", "length": "24 ft", "Lx": "1 ft", "frame_y": "cantilever", "loads": {"D": "5 kip"}}


@pytest.mark.parametrize(
    ("keys", "feet"),
    [
        ({"braces": ["10 ft"]}, 2 * 14 + 0.75 * 10),
        ({"Ly": "14 ft"}, 2 * 14 + 0.75 * 10),
        ({"Ky": 2.1}, 2.1 * 24),
        ({"Ky": 2, "Ly": "23.9 ft"}, 2 * 23.9 + 0.75 * 0.1),
    ],
)
def test_it_is_twice_the_overhang_and_three_quarters_of_the_span_below(keys, feet):
    assert checked(POST | keys).check("slenderness").demand == pytest.approx(12 * feet / 1.94)
