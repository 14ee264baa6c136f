"""The transverse shear on lacing and battens (7.6.6.1, 7.6.6.2, 7.7.2.1).

V_t is the transverse shear, P the compression, and V the actual shear in the plane of the lacing or battens.
"""

from typing import NamedTuple

from calcdoc.calc.record.items import literal
from calcdoc.calc.sheet import Doubt
from calcdoc.calc.step import step
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.required_forces import RequiredForces
from calcdoc.inputs.loads.actions import Actions, OneValue
from calcdoc.inputs.loads.combinations import ACROSS
from calcdoc.units.kinds import Force

_WHY = "A real column is slightly bowed, so part of its axial load acts across it. The standard takes a fixed share."


class Loads(NamedTuple):
    """What the joining of a built-up member must carry. P is the greatest compression, an earthquake's included."""

    required: RequiredForces
    P: float | None
    combination: str | None
    is_tie: bool


@step("Transverse shear", why=_WHY)
def transverse_shear(P: Force) -> Force:
    V_t = 0.025 * P
    return V_t


@step("Transverse shear, with the actual shear", why=_WHY)
def with_actual_shear(P: Force, V: Force) -> Force:
    V_t = 0.025 * P + V
    return V_t


def design_shear(member: Member, loads: Loads, nominal: str, actual: str) -> tuple[float | None, str | None]:
    """Return V_t and its combination. `nominal` and `actual` are the clauses for the two parts of it."""
    sheet, required, parts = member.sheet, loads.required, member.section.built_up
    assert parts is not None
    _doubt_one_value(member, required)
    sheared = [
        (with_actual_shear(max(each.forces.P, 0.0), V), each, axis)
        for each in (required.combinations if required.has_moment_or_shear else ())
        for axis in parts.sheared_axes
        if (V := required.peak_shear(each, axis))
    ]
    worst = max(sheared, key=lambda each: each[0], default=None)
    if worst is None or worst[0] <= transverse_shear(loads.P or 0.0):
        return None if loads.P is None else sheet.run(transverse_shear, loads.P, ref=nominal), loads.combination
    _, combination, axis = worst
    sheet.note(f"The transverse shear is greatest under {literal(combination.name)}.")
    V = required.shear(combination, [axis])
    if combination.forces.P <= 0:
        return V, combination.name
    P = required.axial(combination, "P_v", "Compression that acts with the shear")
    return sheet.run(with_actual_shear, P, V, ref=actual), combination.name


def _doubt_one_value(member: Member, required: RequiredForces) -> None:
    """A moment that is given as one value, with no shear, may vary along the member and so shear the joining."""
    column, parts = member.column, member.section.built_up
    assert parts is not None
    axes = [
        axis
        for axis in parts.sheared_axes
        if any(
            load.has_one_value(axis) and not load.whole.forces.shear(ACROSS[axis]) for load in required.loading.given
        )
    ]
    if not axes:
        return

    def reversing(load: Actions) -> Actions:
        moments = {f"M{axis}": load.Mx if axis == "x" else load.My for axis in axes}
        return load.model_copy(update={key: (-M[0], M[1]) for key, M in moments.items() if isinstance(M, OneValue)})

    cases = {
        case: tuple(map(reversing, loads)) if isinstance(loads, tuple) else reversing(loads)
        for case, loads in column.loads.items()
    }
    finding = "A moment of one value is taken as uniform, but it may reverse along the member and shear the joining."
    advice = f"Give {' and '.join(f'M{axis}' for axis in axes)} as [bottom, top]."
    other = {"loads": cases, "factored": tuple(map(reversing, column.factored))}
    member.sheet.doubt(Doubt("joining_shear", "Shear on the lacing or battens", finding, advice, other))
