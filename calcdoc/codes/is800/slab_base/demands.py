"""The forces that a base must carry: those of each combination, and the greater ones of an earthquake (12.12).

P is the axial force, with compression positive. M is the size of a moment and V that of the resultant shear. Z_p is the
column's plastic section modulus, and V_d its design shear strength.
"""

from functools import cached_property
from typing import NamedTuple

from calcdoc.calc.record.items import literal
from calcdoc.calc.step import step
from calcdoc.codes.common.member import NotCovered
from calcdoc.codes.is800.bending.shear import shear_area, shear_strength
from calcdoc.codes.is800.earthquake import resists_earthquake
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import AXES, axis_name, cite
from calcdoc.codes.is800.required_forces import RequiredForces
from calcdoc.codes.is800.slab_base.second_order import CLAUSE, SecondOrder
from calcdoc.inputs.loads.combinations import ACROSS, Combination
from calcdoc.inputs.loads.combined import makeup_of
from calcdoc.units.kinds import Force, Modulus, Moment, Stress

_WHY_GREATER = "The base must stay whole while the column above it yields."


class Earthquake(NamedTuple):
    """The least forces on the base when the frame sways about one axis. A hinged base has no moment."""

    axis: str
    V: float
    M: float | None


class Demand(NamedTuple):
    combination: Combination
    P: float
    M_x: float
    M_y: float
    V: float
    second_order: SecondOrder
    earthquake: Earthquake | None = None

    @property
    def has_moment(self) -> bool:
        return bool(self.M_x or self.M_y)


@step("Least moment on a fixed base", ref="12.12.1", why=_WHY_GREATER)
def earthquake_moment(Z_p: Modulus, f_y: Stress) -> Moment:
    M_E = 1.2 * Z_p * f_y
    return M_E


@step("Least shear on the base", ref="12.12.2", why=_WHY_GREATER)
def earthquake_shear(V_d: Force) -> Force:
    V_E = 1.2 * V_d
    return V_E


@step("Size of the moment")
def moment_size(M: Moment) -> Moment:
    M_b = abs(M)
    return M_b


def demands(member: Member, required: RequiredForces, second_order: SecondOrder) -> list[Demand]:
    """A column that buckles under a combination with moment raises `NotCovered`."""
    found = []
    for each in (each for each in required.combinations if each.for_base):
        forces = required.on_base(each)
        V = required.peak_resultant_shear(each, on_base=True) if forces.Vx or forces.Vy or each.applied else 0.0
        M = {"x": abs(forces.Mx), "y": abs(forces.My)}
        M_x, M_y = (M[axis] + (second_order.added(required.trial, each, axis, M[axis]) or 0.0) for axis in "xy")
        found.append(Demand(each, forces.P, M_x, M_y, V, second_order))
    if not resists_earthquake(member.column):
        return found
    factored, kinds = member.column.factored, required.loading.kinds
    shaken = [each for each in found if makeup_of(each.combination, factored, kinds).has("E")]
    if not shaken and member.column.in_earthquake:  # it is said to resist one, and no load is named as that
        shaken = found
    try:
        least = [_earthquake(member, axis, shaken) for axis in _swaying(member, required, shaken)] if shaken else []
    except NotCovered as gap:
        member.sheet.flag("base_earthquake", "Base, earthquake", "incomplete", gap.reason, cite(gap.clause))
        return found
    return [*(each for each in found if each not in shaken), *(_raised(one, each) for one in shaken for each in least)]


def _swaying(member: Member, required: RequiredForces, shaken: list[Demand]) -> list[str]:
    """Return the axes about which the earthquake bends or shears the column.

    If it does neither, they are the major axis and any about which the base is fixed.
    """
    loading = required.loading
    cases = [each.whole for case, each in loading.cases.items() if loading.kinds.kind_of(case) == "E"]
    loads = [*cases, *(each.combination for each in shaken if not (cases and each.combination.terms))]

    def acts(load: Combination, axis: str) -> bool:
        at_ends = load.forces.has_moment(axis) or load.forces.shear(ACROSS[axis])
        return bool(at_ends) or any(each.axis == axis and each.kind not in ("P", "T") for _, each in load.applied)

    found = [axis for axis in "xy" if any(acts(load, axis) for load in loads)]
    return found or [
        axis for axis in "xy" if axis == (member.section.major_axis or "x") or member.column.plane(axis).fixes_base
    ]


def _earthquake(member: Member, axis: str, shaken: list[Demand]) -> Earthquake:
    sheet, section, along = member.sheet, member.section, AXES[ACROSS[axis]]
    if section.built_up and axis in section.built_up.sheared_axes:
        raise NotCovered("The plastic moment and the shear capacity about an open axis are not known.", "12.12")
    A_v, _ = shear_area(member, axis, f"A_v{along}")
    title = f"Shear strength of the column, along {along}"
    V_d = sheet.run(shear_strength, A_v, member.f_y, member.gamma_m0, symbol=f"V_d{along}", title=title)
    V = sheet.run(earthquake_shear, V_d, symbol=f"V_E{along}")
    if not (member.column.plane(axis).fixes_base or any(each.M_x if axis == "x" else each.M_y for each in shaken)):
        sheet.note(f"The base has no moment about {axis_name(axis)}, and is taken as hinged.", "12.12.1")
        return Earthquake(axis, V, None)
    if f"Z_{axis}" not in section:
        raise NotCovered("The column's plastic section modulus is not known.", "12.12.1")
    M = sheet.run(earthquake_moment, member.p[f"Z_{axis}"], member.f_y, symbol=f"M_E{AXES[axis]}")
    return Earthquake(axis, V, M)


def _raised(demand: Demand, least: Earthquake) -> Demand:
    M_x, M_y = (
        float(max(M, least.M or 0.0)) if axis == least.axis else M for axis, M in (("x", demand.M_x), ("y", demand.M_y))
    )
    return demand._replace(M_x=M_x, M_y=M_y, V=float(max(demand.V, least.V)), earthquake=least)


class Forces:
    """One demand's forces on a sheet. Each is printed when it is first used, and `mark` ends its symbol."""

    def __init__(self, required: RequiredForces, demand: Demand, mark: str, known: float | None = None) -> None:
        """`known` is the axial force, where the page already has it."""
        self.sheet, self.demand, self.mark = required.sheet, demand, mark
        self._required, self._known = required, known
        self._moments: dict[str, float] = {}

    def introduce(self) -> None:
        least = self.demand.earthquake
        sway = f", with sway about {axis_name(least.axis)}" if least else ""
        self.sheet.note(f"Under {literal(self.demand.combination.name)}{sway}:")

    @cached_property
    def P(self) -> float:
        if not self.sheet.prints:
            return self.demand.P
        if self._known is not None:
            return self._known
        return self._required.axial_on_base(self.demand.combination, f"P_f{self.mark}", "Axial force on the base")

    def M(self, axis: str) -> float:
        """Return the size of the moment, which is a plain zero if there is none."""
        size = self.demand.M_x if axis == "x" else self.demand.M_y
        if not (size and self.sheet.prints):
            return size
        if axis not in self._moments:
            combination, least, symbol = self.demand.combination, self.demand.earthquake, f"M_f{AXES[axis]}{self.mark}"
            sizes = [least.M] if least and least.M and least.axis == axis else []
            if M := getattr(self._required.on_base(combination), f"M{axis}"):
                M = self._required.moment_on_base(combination, axis, f"{symbol}_0")
                M = M if M > 0 else self.sheet.run(moment_size, M, symbol=symbol)
            if M_P := self.demand.second_order.added(self._required, combination, axis, M, self.mark):
                title, terms = "Second-order moment on the base", [(1.0, M), (1.0, M_P)]
                M = self.sheet.total(f"{symbol}_s", title, terms, CLAUSE) if M else M_P
            if M:
                sizes.append(M)
            self._moments[axis] = self.sheet.greatest(f"{symbol}_E", "Design moment on the base", sizes, "12.12.1")
        return self._moments[axis]

    @cached_property
    def V(self) -> float:
        if not self.sheet.prints:
            return self.demand.V
        required, combination, least = self._required, self.demand.combination, self.demand.earthquake
        sizes = [least.V] if least else []
        if axes := required.sheared_axes(combination, on_base=True):
            sizes.append(required.shear(combination, axes, on_base=True))
        return self.sheet.greatest(f"V_f{self.mark}_E", "Design shear on the base", sizes, "12.12.2")
