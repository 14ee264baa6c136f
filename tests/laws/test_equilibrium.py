"""Law 6: the reactions balance the loads, and the member is checked for the forces of its free body.

The statics here start from the reported reactions and work up the member, which is not how calcdoc finds them.
"""

from functools import partial
from itertools import pairwise

import pytest

from tests.laws.member import ACROSS, ends, kips, listed
from tests.laws.members import DESIGN_CODES, GUIDED, HELD, IS_800, members

SUPPORTS = [*HELD, *GUIDED, "fixed-free"]


class FreeBody:
    """The member below a height, in one plane, in newtons and meters."""

    def __init__(self, member, loads, axis, reaction):
        def value(load, key):
            return load.get(key, kips(0)).si

        def at_ends(key):
            return [sum(ends(load.get(key, kips(0)))[end].si for load in loads) for end in (0, 1)]

        self.L, along = member.column["length"].si, ACROSS[axis]
        self.V, self.M = getattr(reaction, f"V{along}"), getattr(reaction, f"M{axis}")
        self.w, self.given = at_ends(f"w{along}"), at_ends(f"M{axis}")
        self.points = [
            (
                load["at"].si if "at" in load else self.L,
                value(load, f"H{along}"),
                value(load, "P") * value(load, f"e{along}"),
            )
            for load in loads
        ]
        self.heights = sorted({0.0, self.L, *(a for a, _, _ in self.points)})
        sizes = [*self.given, *(w * self.L**2 for w in self.w), *(abs(H * self.L) + abs(M) for _, H, M in self.points)]
        self.size = max(map(abs, sizes))

    def shear(self, z):
        bottom, top = self.w
        return self.V - bottom * z - (top - bottom) * z**2 / (2 * self.L) - sum(H for a, H, _ in self.points if a <= z)

    def moment(self, z):
        bottom, top = self.w
        of_line = bottom * z**2 / 2 + (top - bottom) * z**3 / (6 * self.L)
        return self.M - self.V * z + of_line + sum(H * (z - a) - M for a, H, M in self.points if a <= z)

    def bending(self, weight):
        """Integrate the weighted moment of the loads on the member, by Gauss's rule, which is exact here."""
        rule = [(0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18)]
        stations = [(a + share * (b - a), part * (b - a)) for a, b in pairwise(self.heights) for share, part in rule]
        bottom, top = self.given
        return sum(
            dz * weight(z / self.L) * (self.moment(z) - bottom - (top - bottom) * z / self.L) / self.L
            for z, dz in stations
        )

    def residuals(self, supports):
        """Return what must be zero: at each end, either a force or the movement that goes with it."""
        base, top = supports.split("-")
        at_foot = self.moment(0) - self.given[0]
        at_top = self.moment(self.L) - self.given[1]
        unheld = self.shear(self.L) * self.L - (self.given[0] - self.given[1])
        rotations = self.bending(lambda share: 1 - share), self.bending(lambda share: share)  # against the chord
        if top in ("free", "guided"):
            return [unheld, at_top if top == "free" else sum(rotations) if base == "fixed" else at_foot]
        return [at_foot if base == "pinned" else rotations[0], at_top if top == "pinned" else rotations[1]]

    def greatest(self, force):
        inside = [
            a + (b - a) * min(max(n / 200, 1e-9), 1 - 1e-9) for a, b in pairwise(self.heights) for n in range(201)
        ]
        return max(abs(force(z)) for z in inside)


def is_loaded_between(supports, member):
    return member.supports("x") == supports and member.has("wy", "Hy", "ey")


def reactions_with_loads(member):
    given = member.column["loads"].values() if member.has("loads") else member.column["factored"]
    return zip(member.result.reactions, map(listed, given), strict=True)


@pytest.mark.parametrize("code", DESIGN_CODES)
def test_the_reactions_balance_the_loads_and_suit_the_supports(code):
    for member in (each for name in SUPPORTS for each in members(code, 3, partial(is_loaded_between, name))):
        for reaction, loads in reactions_with_loads(member):
            assert reaction.P == pytest.approx(sum(load["P"].si for load in loads)), member
            for axis in "xy":
                body = FreeBody(member, loads, axis, reaction)
                assert body.residuals(member.supports(axis)) == pytest.approx([0, 0], abs=1e-9 * body.size), str(member)


def _is_checked_for_its_peaks(member):
    """A round section has a resultant, and one with two sides may be governed by its lesser moment."""
    return member.has("wx", "wy", "Hx", "Hy") and member.section.shape != "round" and not member.has_sides


@pytest.mark.parametrize("code", DESIGN_CODES)
def test_the_member_is_checked_for_the_forces_of_its_free_body(code):
    """With all the loads in one combination and little axial force, nothing is amplified."""
    compared = 0
    for member in members(code, 15, _is_checked_for_its_peaks):
        loads = [{**load, "P": 1e-9 * load["P"]} for load in member.loads]
        keys = dict.fromkeys(["factored", "story_x", "story_y", "leaning_load", "overstrength", "braces", "base_plate"])
        member = member.with_keys(
            **keys, loads={"D": [{k: v for k, v in load.items() if k != "sway"} for load in loads]}
        )
        result = member.with_settings(combinations=["D"], seismic=None).result
        demands = {check.id: check.demand for check in result.checks if check.demand}
        if member.has("lacing") and code == IS_800:  # two bars at 60 degrees carry the shear across the open side
            demands["shear_x"] = demands.get("lacing_tension", 0) * 3**0.5
        for axis, along in ACROSS.items():
            body = FreeBody(member, loads, axis, result.reactions[0])
            if member.has_unknown_ends(axis):  # other ends are tried too
                assert demands[f"flexure_{axis}"] >= body.greatest(body.moment) * (1 - 1e-4), str(member)
            elif body.size > 1 and f"flexure_{axis}" in demands:
                M = max(body.greatest(body.moment), abs(body.moment(body.L)))
                assert demands[f"flexure_{axis}"] == pytest.approx(M, rel=1e-4), str(member)
                assert demands.get(f"shear_{along}", 0) >= body.greatest(body.shear) * (1 - 1e-4) - 1e-3, str(member)
                compared += 1
    assert compared >= 12
