"""Each kind of load on each kind of support, against the beam equation integrated by Macaulay's method.

The curve is EI y, in kips and feet. Its second derivative is the moment, and its third is the shear reversed.
"""

from math import factorial

import pytest

from tests.codes.common.statics.members import EI, MEMBER, L, demand, on_base
from tests.support import checked

# A term (c, a, n) stands for c <z - a>^n / n!. The eccentric loads pull, so that nothing amplifies their moments.
LOADS = {
    "trapezoid": ({"wy": ["0.4 klf", "1 klf"]}, [(0.4, 0, 4), (0.6 / L, 0, 5)]),
    "low force": ({"Hy": "10 kip", "at": "6 ft"}, [(10, 6, 3)]),
    "high force": ({"Hy": "10 kip", "at": "15 ft"}, [(10, 15, 3)]),
    "low couple": ({"P": "-10 kip", "ey": "-12 in", "at": "5 ft"}, [(-10, 5, 2)]),
    "high couple": ({"P": "-10 kip", "ey": "-12 in", "at": "16 ft"}, [(-10, 16, 2)]),
}
LOADS["all"] = [load for load, _ in LOADS.values()], [term for _, terms in LOADS.values() for term in terms]
FREE_AT_BASE = {"pinned": (1, 3), "fixed": (2, 3)}  # the derivatives that the support leaves unknown
ZERO_AT_TOP = {"pinned": (0, 2), "fixed": (0, 1), "free": (2, 3), "guided": (1, 3)}
ENDS = ["pinned-pinned", "pinned-fixed", "pinned-guided", "fixed-pinned", "fixed-fixed", "fixed-guided", "fixed-free"]
HEIGHTS = [min(L * step / 1000 + nudge, L) for step in range(1001) for nudge in (0, 1e-9)]  # both sides of each load


def derivative(terms, order, z):
    acting = ((c, z - a, n - order) for c, a, n in terms if n >= order and (z > a or a == 0))
    return sum(c * arm**power / factorial(power) for c, arm, power in acting)


def elastic_curve(ends, terms):
    """Add the two terms from the base that meet the two conditions at the top, by Cramer's rule."""
    base, top = ends.split("-")
    m, n = FREE_AT_BASE[base]
    (a, c), (b, d), (e, f) = (
        [derivative(part, order, L) for order in ZERO_AT_TOP[top]] for part in ([(1, 0, m)], [(1, 0, n)], terms)
    )
    return [*terms, ((b * f - d * e) / (a * d - b * c), 0, m), ((c * e - a * f) / (a * d - b * c), 0, n)]


@pytest.mark.parametrize("name", LOADS)
@pytest.mark.parametrize("ends", ENDS)
def test_the_moment_shear_reactions_and_deflection(ends, name):
    load, terms = LOADS[name]
    story = {"story_x": {"B2": 1.0}} if ends.endswith("guided") else {}
    result = checked({**MEMBER, "Kx": ends, "loads": {"D": load}, "deflection_limit": "L/240", **story})
    curve = elastic_curve(ends, terms)
    y, M, V = (max(abs(derivative(curve, order, z)) for z in HEIGHTS) for order in (0, 2, 3))
    assert demand(result, "deflection", "ft") == pytest.approx(y / EI, rel=1e-4)
    assert demand(result, "flexure_x", "kip-ft") == pytest.approx(1.4 * M, rel=1e-4)
    if V > 1e-9:  # a couple brings no shear to a member whose top sways
        assert demand(result, "shear_y", "kip") == pytest.approx(1.4 * V)
    reactions = derivative(curve, 2, 0), -derivative(curve, 3, 0)
    assert (on_base(result)["Mx"], on_base(result)["Vy"]) == pytest.approx(reactions, abs=1e-9)
