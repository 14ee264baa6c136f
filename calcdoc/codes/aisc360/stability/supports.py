"""A member on its supports, by the direct analysis method (C2).

I_red is the moment of inertia in the analysis. In ASD it is divided by alpha, which gives the same forces as an
analysis under alpha times the loads whose results are divided by alpha.
"""

from collections.abc import Sequence

from calcdoc.calc.step import step
from calcdoc.codes.aisc360.built_up.joining import shear_stiffness, softened
from calcdoc.codes.aisc360.frames import has_stiffness
from calcdoc.codes.aisc360.member import Member, NotCovered
from calcdoc.codes.aisc360.method import ALPHA
from calcdoc.codes.aisc360.stiffness import euler_load
from calcdoc.codes.common.length import brace_heights
from calcdoc.codes.common.statics.loads import PointLoad
from calcdoc.codes.common.statics.member import Statics
from calcdoc.codes.common.statics.on_supports import Stability, uniform_buckling_length, with_racking
from calcdoc.units.kinds import SPAN, Inertia, Number


@step(
    "Moment of inertia for the analysis",
    ref="C2.1, C2.3",
    why="The direct analysis method softens the member to allow for yielding, and in return needs no $K$ above 1.",
)
def reduced_inertia(tau_b: Number, I: Inertia, alpha: Number) -> Inertia:
    I_red = 0.8 * tau_b * I / alpha
    return I_red


def direct_analysis(
    member: Member, statics: Statics, axis: str, tau_b: float, axial: Sequence[PointLoad], leaning: float
) -> Stability:
    if not has_stiffness(member.column, axis):
        reason = "A single angle, or a section whose stiffness is not known, cannot be solved on supports"
        raise NotCovered(reason, "C2", "give one span, with its end conditions as K.")
    sheet, I, alpha = member.sheet, member.p[f"I_{axis}"], ALPHA[member.method]
    braces = brace_heights(member.column, axis)
    if shear_stiffness(member, axis):
        KL = uniform_buckling_length(statics.planes[axis].holds, braces, member.E * I)
        P_e = sheet.run(euler_load, member.E, I, sheet.solved("L_cr", KL, SPAN, "Elastic buckling length"))
        I = sheet.run(with_racking, I, softened(member, axis, P_e, f"P_e{axis}_v"), P_e, symbol=f"I_{axis}_v")
    I_red = sheet.run(reduced_inertia, tau_b, I, sheet.constant("alpha", alpha), symbol=f"I_{axis}_red")
    return Stability(member.E, I_red, axial, leaning, braces, reduced_inertia(1, 1, alpha), clause="C2.1")
