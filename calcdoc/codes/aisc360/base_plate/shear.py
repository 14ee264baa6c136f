"""The path of the shear at the base: a lug, or else friction (Design Guide 1), or else the rods.

V is the shear on the base. Friction and the rods do not add, because the plate must slip before its rods bear.
"""

from dataclasses import replace
from typing import Literal

from calcdoc.calc.sheet import holds
from calcdoc.calc.step import step
from calcdoc.codes.aisc360.base_plate.base import Base
from calcdoc.codes.aisc360.base_plate.equilibrium import BaseUnderLoad, base_shear
from calcdoc.codes.aisc360.base_plate.friction import available_friction
from calcdoc.codes.aisc360.base_plate.references import guide
from calcdoc.codes.asce7.cases import LOAD_CASES
from calcdoc.codes.common.forces import resultant_shear
from calcdoc.inputs.loads.combinations import Combination, EndForces
from calcdoc.inputs.loads.combined import makeup_of
from calcdoc.units.kinds import Force

ShearPath = Literal["none", "friction", "rods", "lug"]


@step("Size of the shear")
def shear_size(V: Force) -> Force:
    V_r = abs(V)
    return V_r


_resultant_shear = replace(
    resultant_shear, why="The base slides in the direction of the resultant, whichever axes the shears are given along."
)


def required_shear(base: Base, forces: EndForces, combination: Combination) -> float:
    if combination.forces.Vx and combination.forces.Vy:
        V_x, V_y = (base_shear(base, forces, combination, axis) for axis in "xy")
        return base.sheet.run(_resultant_shear, V_x, V_y, symbol="V_r")
    V = base_shear(base, forces, combination, "x" if combination.forces.Vx else "y")
    return V if V > 0 else base.sheet.run(shear_size, V)


def holding_friction(base: Base, loaded: BaseUnderLoad, V: float) -> float | None:
    """Return the available strength in friction if it takes this shear, or None if the shear goes to the rods."""
    sheet, contact = base.sheet, loaded.reactions.contact
    if base.plate.friction == 0 or loaded.load.P <= 0 or not contact:
        return None
    if makeup_of(loaded.combination, base.member.column.factored, LOAD_CASES).has("E"):
        sheet.note("Friction is not relied on in an earthquake.")
        return None
    V_c = available_friction(base, loaded.load.P, contact)
    if holds(V, "<=", V_c):
        return V_c
    sheet.decide(V, "<=", V_c, "", "the plate slips, and the rods take all of the shear", guide("4.3.5"))
    return None
