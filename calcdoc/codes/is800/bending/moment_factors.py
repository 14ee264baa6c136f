"""The equivalent uniform moment factors of Table 18.

C_m is the factor for bending about one axis, and C_mLT is that for lateral-torsional buckling. psi is the smaller end
moment over the larger, and is positive in single curvature.
"""

from math import isclose

from calcdoc.calc.sheet import Sheet
from calcdoc.calc.step import step
from calcdoc.codes.common.statics.gradient import factor_with_loads
from calcdoc.codes.is800.bending.gradient import end_ratio
from calcdoc.codes.is800.bending.strength import Lateral
from calcdoc.codes.is800.effective_length import Bracing
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import AXES, axis_name
from calcdoc.codes.is800.required_forces import Moments
from calcdoc.support.errors import Refusal
from calcdoc.units.kinds import NUMBER, Number


@step("Equivalent uniform moment factor", ref="Table 18")
def uniform_moment_factor(psi: Number) -> Number:
    C_m = max(0.6 + 0.4 * psi, 0.4)
    return C_m


def factor_from_diagram(sheet: Sheet, moments: Moments, axis: str, symbol: str) -> float:
    """Table 18's rows for loads between the ends are not used. Those loads count in full, which is safer."""
    diagram = moments.diagram

    def of_ends(on: Sheet) -> float:
        M_smaller, M_larger = sorted((diagram.M_bot, diagram.M_top), key=abs)
        psi = on.run(end_ratio, M_smaller, M_larger, symbol=f"psi_{AXES[axis]}")
        return on.run(uniform_moment_factor, psi, symbol=f"{symbol}_e" if diagram.loads else symbol)

    if not diagram.loads:
        return of_ends(sheet)
    return factor_with_loads(sheet, diagram, of_ends, lambda: moments.greatest, symbol, "Table 18")


def given_moment_factors(
    member: Member, axes: list[str], bracing: dict[str, Bracing], loaded_axes: set[str], lateral: Lateral | None
) -> dict[str, float]:
    """List the factors that do not follow from the end moments, and return them under "x", "y" and "LT"."""
    column, typed = member.column, {"x": member.column.Cmx, "y": member.column.Cmy}
    C_m: dict[str, float] = {}

    def given(key: str, value: float, source: str) -> None:
        meaning = "Uniform moment factor, " + ("lateral buckling" if key == "LT" else axis_name(key))
        C_m[key] = member.inputs.add(meaning, f"C_m{AXES.get(key, key)}", value, NUMBER, source)

    for axis in axes:
        if value := typed[axis]:
            if value < 0.4:
                key = f"Cm{axis}" if f"Cm{axis}" in column.model_fields_set else "Cm"
                raise Refusal(key, "is below 0.4, the least of Table 18; raise it, or remove it")
            given(axis, value, "")
        elif bracing[axis].sway:
            given(axis, 0.9, "sway, Table 18")
        elif column.plane(axis).is_solved:
            given(axis, 1.0, "the safe value, on supports")
        elif axis in loaded_axes:
            given(axis, 1.0, "assumed, with load between the ends")
        elif not isclose(bracing[axis].L, column.length):
            given(axis, 1.0, "assumed between braces")
    if lateral and lateral.lambda_LT is not None:
        if not isclose(lateral.L_LT, column.length):
            given("LT", 1.0, "assumed, as $L_{LT}$ is not $L$")
        elif typed["x"]:
            C_m["LT"] = C_m["x"]
        elif column.plane("x").is_solved:
            given("LT", 1.0, "the safe value, on supports")
        elif "x" in loaded_axes:
            given("LT", 1.0, "assumed, with load between the ends")
    return C_m
