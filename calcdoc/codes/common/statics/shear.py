"""The shear that a member and its base must carry.

V is a shear that was given at the ends. It stands for that of the given end moments, if it is no less, and its sign is
not relied on. V_M is the shear of the whole moment diagram, and V_s that of the loads on the member alone.
V can add no more than itself to either of them.
"""

from typing import NamedTuple

from calcdoc.calc.sheet import Sheet
from calcdoc.calc.step import step
from calcdoc.codes.common.forces import end_moment_shear
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.statics.diagram import STATICS, Diagram, shear_at, shear_of_ends
from calcdoc.codes.common.statics.end_moments import Sum
from calcdoc.codes.common.statics.member import FOOT
from calcdoc.inputs.loads.combinations import ACROSS, Combination
from calcdoc.units.kinds import FORCE, Force

_TITLE = "Required shear strength"
_ROUNDING = 0.01  # of a shear that was worked out by hand from its moments


class Shears(NamedTuple):
    """What gives one combination's shear in one plane."""

    given: float | None
    diagram: Diagram
    of_loads: Diagram | None = None  # the first-order part from the loads on the member


@step(_TITLE)
def shear_size(V: Force) -> Force:
    V_r = abs(V)
    return V_r


@step(_TITLE)
def greater_shear(V: Force, V_M: Force) -> Force:
    V_r = max(abs(V), V_M)
    return V_r


@step(_TITLE)
def greater_with_loads(V: Force, V_s: Force, V_M: Force) -> Force:
    V_r = max(abs(V) + min(abs(V_s), abs(V_M)), abs(V_M))
    return V_r


def member_shear(sheet: Sheet, shears: Shears, symbol: str, along: str) -> float:
    """Print the size of the greatest shear in the member. `along` is the page's name for its direction."""
    V, diagram, of_loads = shears
    if of_loads is None or of_loads.is_zero:
        return _of_end_forces(sheet, V, diagram, symbol, along)
    V_M = shear_at(sheet, diagram, diagram.greatest_shear(), f"V_M{along}")
    if V is None:
        return sheet.run(shear_size, V_M, symbol=symbol)
    V_s = shear_at(sheet, of_loads, of_loads.greatest_shear(), f"V_s{along}")
    return sheet.run(greater_with_loads, V, V_s, V_M, symbol=symbol)


def base_shear(sheet: Sheet, shears: Shears, direct: Sum, symbol: str, along: str) -> float:
    """Print the size of the shear on the base. `direct` holds the loads that act on the base itself."""

    def at_foot(diagram: Diagram | None, name: str) -> float:
        in_member = shear_at(sheet, diagram, FOOT, f"{name}_0" if direct else name) if diagram else 0.0
        if not direct:
            return in_member
        terms = [(1.0, in_member), *direct] if in_member else direct
        return sheet.total(name, "Shear on the base", terms, STATICS)

    V_M = at_foot(shears.diagram, f"V_Mb{along}")
    if shears.given is None:
        return sheet.run(shear_size, V_M, symbol=symbol)
    return sheet.run(greater_with_loads, shears.given, at_foot(shears.of_loads, f"V_sb{along}"), V_M, symbol=symbol)


def unstated_shear(loading: Loading, combination: Combination, along: str, L: float) -> float:
    """Return what the end moments of cases with no given shear add to the shear that other cases give.

    As far as the given shear is that of its own cases' moments, the whole diagram has allowed for both.
    """
    if not (combination.terms and (given := abs(combination.forces.shear(along)))):
        return 0.0
    implied = {True: 0.0, False: 0.0}
    for (factor, _), case in zip(combination.terms, loading.parts_of(combination), strict=True):
        forces = case.whole.forces
        implied[bool(forces.shear(along))] += factor * shear_of_ends(*forces.end_moments(ACROSS[along]), L)
    V = min(abs(implied[False]), given - abs(implied[True]))
    return V if V > _ROUNDING * given else 0.0


def with_unstated(sheet: Sheet, V: float, unstated: float, symbol: str) -> float:
    if not unstated:
        return V
    added = sheet.inputs().add("Shear from the end moments of other cases", f"{symbol}_M", unstated, FORCE, STATICS)
    return sheet.total(f"{symbol}_all", "Whole shear", [(1.0, V), (1.0, added)], STATICS)


def _of_end_forces(sheet: Sheet, V: float | None, diagram: Diagram, symbol: str, along: str) -> float:
    L, bottom, top = diagram.L, diagram.M_bot, diagram.M_top
    if bottom == top:
        return sheet.constant(symbol, 0.0, FORCE) if V is None else sheet.run(shear_size, V, symbol=symbol)
    if V is None:
        return sheet.run(end_moment_shear, top, bottom, L, symbol=symbol)
    V_M = sheet.run(end_moment_shear, top, bottom, L, symbol=f"V_M{along}")
    return sheet.run(greater_shear, V, V_M, symbol=symbol)
