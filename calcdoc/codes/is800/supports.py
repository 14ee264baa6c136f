"""A member on its supports: its notional loads (4.3.6) and its effective length (4.6, 7.2.2).

N is the notional load, Y the factored gravity load on the length that sways, and H the lateral load on that length.
"""

from collections.abc import Iterator
from math import hypot

from calcdoc.calc.step import step
from calcdoc.codes.common.length import brace_heights, elastic_factor
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.common.statics.member import Statics
from calcdoc.codes.common.statics.on_supports import uniform_buckling_length
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import AXES, axis_name
from calcdoc.inputs.loads.combinations import ACROSS, Applied, Combination
from calcdoc.units.kinds import FORCE, SPAN, Force

METHOD = (
    "A member on its supports is solved to second order for its sway, with notional loads of 0.5% of the gravity load "
    "as a least lateral load (4.3.6). Its bow between supports is left to 9.3.2.2, unless a factor there exceeds 1.4 "
    "(4.4.2); the forces on its base always include the bow. The supports do not move."
)


@step("Notional load, less any lateral load that already acts", ref="4.3.6")
def notional_load(Y: Force, H: Force) -> Force:
    N = 0.005 * Y - H
    return N


def sway_factor(member: Member, axis: str, L: float) -> float:
    """Return K for the unbraced length L of a member whose top is not held."""
    sheet, section = member.sheet, member.section
    EI = member.E * section["A_g"] * section["r_z" if section.shape == "angle" else f"r_{axis}"] ** 2
    KL = uniform_buckling_length(member.column.plane(axis).holds, brace_heights(member.column, axis), EI)
    L_cr = sheet.solved(f"L_cr{AXES[axis]}", KL, SPAN, f"Elastic buckling length, {axis_name(axis)}")
    return sheet.run(elastic_factor, L_cr, L, symbol=f"K_{AXES[axis]}", ref="4.6")


def add_notional_loads(loading: Loading, statics: Statics) -> None:
    """Mark each combination that needs a notional load, once for each direction. `statics` is on a scratch sheet."""

    def versions(combination: Combination) -> Iterator[Combination]:
        for axis, plane in statics.planes.items():
            if plane.is_solved and plane.sways and notional_force(statics, combination, axis, combination.forces.P) > 0:
                for sign, sense in (("+", 1.0), ("−", -1.0)) if statics.is_needed(combination, axis) else (("+", 1.0),):
                    mark = (sense, Applied("N", axis, 1.0, statics.column.length))
                    name = f"{combination.name} {sign} N{statics.names[ACROSS[axis]]}"
                    yield combination._replace(name=name, applied=(*combination.applied, mark))

    loading.replace_combinations([(old, new) for old in loading.combinations for new in list(versions(old)) or [old]])


def notional_force(statics: Statics, combination: Combination, axis: str, P: float) -> float:
    """Print the notional load at the top. P is the combination's axial force."""
    sheet, Y = statics.sheet, statics.swaying_load(statics.axial_loads(combination, P), axis)
    trial = statics.on(sheet.scratch())
    H = hypot(*(trial.swaying_shear(combination, each) for each, plane in trial.planes.items() if plane.is_solved))
    H = sheet.constant("H", H, FORCE, "Lateral load on the length that sways")
    return sheet.run(notional_load, Y, H, symbol=f"N_{statics.names[ACROSS[axis]]}")
