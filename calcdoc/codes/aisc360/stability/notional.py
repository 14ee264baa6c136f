"""Notional loads, which stand for the lean of a column as it is built (C2.2b, Appendix 7.2.2).

N is the notional load and Y the gravity load that the member steadies. H is the combination's own lateral load. In
ASD the standard's N is 1.6 times greater, and acts with 1.6 times the loads, which comes to the same.

A column of a moment frame takes its share of the story's notional load, as it does of any story shear. Its stiffness
against sway is at most k E I/L^3, where k is 12, or 3 on a pinned base.
"""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.calc.references import STATICS
from calcdoc.calc.sheet import Sheet
from calcdoc.calc.step import step
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.inputs.loads.combinations import ACROSS
from calcdoc.inputs.structure import Plane
from calcdoc.units.kinds import FORCE, Force, Inertia, Moment, Number, Span, Stress

ALWAYS_ABOVE = 1.7  # the B_2 above which notional loads add to the lateral loads too
_STEADIED = "Gravity load that the column steadies"


class Notional(NamedTuple):
    axis: str  # of the bending that it causes
    sense: float  # that of the moments to which it adds
    lateral: float  # the lateral load that counts toward it


class SwayShear(NamedTuple):
    """What a lateral load on the story does to the column."""

    V: float
    base_share: float  # of V L, the part that is the moment at the bottom


@step(
    "Notional load",
    ref="Eq. C2-1",
    why="No column is built plumb. Gravity load on a lean of 1 in 500 acts as this lateral load does.",
)
def notional_load(Y_i: Force) -> Force:
    N = 0.002 * Y_i
    return N


@step("Notional load, less the lateral load that already acts", ref="C2.2b(d)")
def least_lateral_load(N: Force, H: Force) -> Force:
    N_net = N - H
    return N_net


@step("Gravity load, with this column's share of the leaning load", ref="C2.2b")
def with_leaning_share(P: Force, share: Number) -> Force:
    Y_0 = P / share
    return Y_0


@step(f"{_STEADIED}, by its share of the story shear", ref="C2.2b")
def by_share_of_shear(P_story: Force, H_col: Force, H: Force) -> Force:
    Y_H = P_story * min(H_col / H, 1)
    return Y_H


@step(f"{_STEADIED}, at most, by its stiffness", ref="C2.2b")
def by_stiffness(P_story: Force, k: Number, E: Stress, I: Inertia, L: Span, P_e_story: Force) -> Force:
    Y_k = P_story * min(k * E * I / (L**2 * P_e_story), 1)
    return Y_k


@step("Moment from the notional load", ref=STATICS)
def notional_moment(share: Number, N: Force, L: Span) -> Moment:
    M_N = share * N * L
    return M_N


def notional_force(sheet: Sheet, notional: Notional, Y: float, along: str) -> float:
    N = sheet.run(notional_load, Y, symbol=f"N_{along}")
    if not notional.lateral:
        return N
    H = sheet.constant("H", notional.lateral, FORCE, "Resultant of the combination's lateral loads")
    return sheet.run(least_lateral_load, N, H, symbol=f"N_{along}_net")


def sway_shears(loading: Loading, axis: str, L: float) -> list[SwayShear]:
    """Return the column's shear from sway under each wind or seismic case, or each load that is already combined."""
    shears = []
    for given in loading.given:
        bottom, top = given.whole.sway.end_moments(axis)
        V = abs(top - bottom) / L or abs(given.whole.sway.shear(ACROSS[axis]))
        if V and (not given.case or loading.kinds.is_lateral(given.case)):
            shears.append(SwayShear(V, min(max(bottom / (bottom - top), 0), 1) if bottom != top else 0.5))
    return shears


def base_share(plane: Plane, loading: Loading, axis: str, shears: Sequence[SwayShear]) -> float:
    """Return the part of a sway moment that is at the bottom, which the greatest lateral load shows."""
    if shears:
        return max(shears).base_share
    base, top = plane.holds[0].turn, plane.holds[-1].turn
    if not (base or any(each.forces.end_moments(axis)[0] for each in loading.pieces)) or base == 0:
        return 0.0  # nothing shows that the base resists turning
    return 1.0 if top == 0 and plane.named else 0.5
