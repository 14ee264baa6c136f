"""The thickness of a slab base, under an even pressure (7.4.3.1) or an uneven one (7.4.3.2).

w is the pressure. a and b are the plate's larger and smaller projections, and c is the equivalent cantilever between
the components of a built-up column. M_w is a moment on a unit width, and f_y is the yield stress of the plate. A bolt
with the tension T_b stands x_a from the steel, and bends a width b_e.
"""

from math import sqrt

from calcdoc.calc.references import OWN_RULE
from calcdoc.calc.sheet import holds
from calcdoc.calc.step import step
from calcdoc.codes.is800.slab_base.base import Base, Finding
from calcdoc.codes.is800.slab_base.footprint import strip_overhang
from calcdoc.codes.is800.slab_base.pressure import Pressure
from calcdoc.units.kinds import LENGTH, Force, Length, MomentPerWidth, Number, Stress


@step(
    "Thickness for bending",
    ref="7.4.3.1",
    why="The longer projection is a cantilever under the pressure. Bending the other way relieves it a little, "
    "through Poisson's ratio of 0.3.",
)
def slab_thickness(w: Stress, a: Length, b: Length, gamma_m0: Number, f_y: Stress) -> Length:
    t_s = sqrt(2.5 * w * (a**2 - 0.3 * b**2) * gamma_m0 / f_y)
    return t_s


@step(
    "Thickness for the strip",
    ref=OWN_RULE,
    why="Between the components nothing presses the plate down, so it must span across the gap.",
)
def strip_thickness(w: Stress, c: Length, gamma_m0: Number, f_y: Stress) -> Length:
    t_c = sqrt(2.5 * w * c**2 * gamma_m0 / f_y)
    return t_c


@step("Cantilever that stands for the plate within the column, by yield lines", ref=OWN_RULE)
def span_within(h: Length, b_f: Length) -> Length:
    c = sqrt(h * b_f) / 4
    return c


@step("Moment, less the relief of the other projection", ref="7.4.3.1")
def relieved(M_w: MomentPerWidth, w_min: Stress, b: Length) -> MomentPerWidth:
    M_r = M_w - 0.3 * w_min * b**2 / 2
    return M_r


@step("Moment from a bolt, on a unit width", ref="7.4.3.2")
def bolt_moment(T_b: Force, x_a: Length, b_e: Length) -> MomentPerWidth:
    M_T = T_b * x_a / b_e
    return M_T


@step("Thickness for the moment", ref="8.2.1.2", why="A plate may be bent to 1.2 times the moment of first yield.")
def bending_thickness(M_w: MomentPerWidth, gamma_m0: Number, f_y: Stress) -> Length:
    t_s = sqrt(6 * M_w * gamma_m0 / (1.2 * f_y))
    return t_s


def for_moment(loaded: Pressure, M_w: float, name: str, title: str = "") -> float:
    base = loaded.base
    symbol = f"t_{name}{loaded.mark}"
    return base.sheet.run(bending_thickness, M_w, base.member.gamma_m0, base.f_y, symbol=symbol, title=title)


def for_bolts(loaded: Pressure) -> list[float]:
    if not loaded.pulls:
        return []
    bolts = loaded.base.bolts
    M_T = loaded.sheet.run(bolt_moment, loaded.T_b, bolts.lever, bolts.width, symbol=f"M_T{loaded.mark}")
    return [for_moment(loaded, M_T, "T", "Thickness for the bolts' pull")]


def required(loaded: Pressure, needed: list[float], clause: str) -> Finding:
    base, title = loaded.base, "Required thickness, not below the column's"
    t_req = base.sheet.greatest("t_req", title, [*needed, base.column.t_f], "7.4.3.1")
    return Finding(t_req, base.t, LENGTH, clause)


def slab_finding(loaded: Pressure) -> Finding:
    base, sheet = loaded.base, loaded.sheet
    if loaded.bears and not loaded.axes:
        a, b = base.larger, base.smaller
        t_s = sheet.run(slab_thickness, loaded.contact.w_max, a, b, base.member.gamma_m0, base.f_y)
        return required(loaded, [t_s], "7.4.3.1")
    needed = [for_moment(loaded, _pressure_moment(loaded), "s")] if loaded.bears else []
    return required(loaded, [*needed, *for_bolts(loaded)], "7.4.3.2")


def _pressure_moment(loaded: Pressure) -> float:
    """The relief of 7.4.3.1 is taken under the least pressure, so it fades as the moment grows."""
    base, sheet, w_min = loaded.base, loaded.sheet, loaded.contact.w_min
    m, *across = base.overhangs
    moments = [
        loaded.cantilever("x", m, "m", "Moment on a unit width, along N"),
        loaded.cantilever("y", max(across, key=float), "nB", "Moment on a unit width, along B"),
    ]
    M_w = sheet.greatest(f"M_w{loaded.mark}", "The greater moment", moments, "7.4.3.2")
    return sheet.run(relieved, M_w, w_min, base.smaller, symbol=f"M_r{loaded.mark}") if w_min else M_w


def between_components(base: Base, w: float) -> float:
    """Return the thickness that the plate between a built-up column's components needs under this pressure."""
    c = strip_overhang(base.member, base.N, base.B)
    return base.sheet.run(strip_thickness, w, c, base.member.gamma_m0, base.f_y)


def bends_within(base: Base, w: float) -> bool:
    """Return whether the plate projects so little that it needs more thickness within the column."""
    c = span_within(base.column.depth, base.column.width)
    return max(base.overhangs) < c and holds(strip_thickness(w, c, base.member.gamma_m0, base.f_y), ">", base.t)


def advise_within(base: Base, pressed: Pressure) -> None:
    """The clause looks only outside the column, so what is found within it fails nothing."""
    sheet, column, w = base.sheet, base.column, pressed.contact.w_max
    name = pressed.demand.combination.name
    if base.member.section.built_up:
        t_c, title = between_components(base, w), "Base, plate between the components"
        if sheet.decide(t_c, ">", base.t, "a thicker plate is advised", "the plate can span the gap", OWN_RULE):
            reason = "7.4.3.1 does not ask for this. A thinner plate leaves more of the pressure under the components."
            sheet.check("base_strip", title, t_c, base.t, LENGTH, OWN_RULE, name, role="advice", reason=reason)
        return
    c = sheet.run(span_within, column.depth, column.width)
    t_c = sheet.run(strip_thickness, w, c, base.member.gamma_m0, base.f_y, title="Thickness within the column")
    reason = "7.4.3.1 does not ask for this. A thinner plate leaves more of the pressure under the column's steel."
    sheet.check("base_within", "Base, plate within the column", t_c, base.t, LENGTH, OWN_RULE, name, "advice", reason)
