"""A member's givens: its section, its steel (2.2.4) and the partial safety factors of Table 5.

f_y and f_u are the yield and ultimate stresses, and E is the modulus of elasticity. gamma_m0 and gamma_m1 are the
factors for yielding and for rupture. epsilon is the yield stress ratio of Table 2, in which f_0 is 250 MPa.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from math import sqrt
from typing import NamedTuple

from calcdoc.calc.record import specification
from calcdoc.calc.record.tags import Tag
from calcdoc.calc.sheet import Inputs, Sheet, holds
from calcdoc.calc.step import step
from calcdoc.codes.common.member import open_givens
from calcdoc.codes.is800 import grades
from calcdoc.codes.is800.keys import Basis, Column
from calcdoc.codes.is800.notation import NAMES, STANDARD, RenamedProperties, renamed
from calcdoc.figures.section import section_sketch
from calcdoc.sections import tubes
from calcdoc.sections.grade import Grade
from calcdoc.sections.section import Properties, Section, Shape, rule
from calcdoc.support.errors import Refusal
from calcdoc.units.kinds import LENGTH, MPA, NUMBER, STRESS, Number, Stress

E_STEEL = 200_000 * MPA
GAMMA_M0 = 1.10
GAMMA_M1 = 1.25


class Steel(NamedTuple):
    f_y: float
    f_u: float | None  # None where only fy was typed
    source: str
    grade: str = ""


@step(
    "Yield stress ratio",
    ref="Table 2",
    why="The limits are written for 250 MPa steel. A stronger plate must be stockier to yield before it buckles.",
)
def yield_stress_ratio(f_0: Stress, f_y: Stress) -> Number:
    epsilon = sqrt(f_0 / f_y)
    return epsilon


@dataclass(frozen=True)
class Member:
    sheet: Sheet
    inputs: Inputs  # the table at the head of the calculation
    column: Column
    basis: Basis
    section: Section
    p: Properties
    steel: Steel
    f_y: float
    E: float
    gamma_m0: float

    @cached_property
    def epsilon(self) -> float:
        return self.sheet.run(yield_stress_ratio, self.sheet.constant("", 250 * MPA, STRESS), self.f_y)

    @cached_property
    def on_trial(self) -> "Member":
        """The same member on a sheet for trials."""
        sheet = self.sheet.scratch()
        return replace(self, sheet=sheet, inputs=Inputs(), p=RenamedProperties(self.section, sheet, Inputs()))

    @cached_property
    def gamma_m1(self) -> float:
        return self.inputs.under("Steel").add("Partial safety factor, rupture", "gamma_m1", GAMMA_M1, NUMBER, "Table 5")


def steel_of(
    sheet: Sheet,
    material: str | None,
    f_y: float | None,
    thickness: float,
    key: str = "material",
    shape: Shape | None = None,
) -> Steel:
    """Return steel of the typed yield stress, or else of the named or usual grade. With no shape, it is a plate's."""
    if f_y:
        sheet.enter("Materials", "steel", "As given", f"$f_y$ = {sheet.show(f_y, STRESS)}")
        return Steel(f_y, None, "")
    try:
        grade = grades.grade(material or grades.usual_grade(shape), thickness, shape)
    except ValueError as error:
        raise Refusal(key, str(error)) from None
    sheet.warn(grade.warning)
    if not material and grade.name != grades.usual_grade(None):
        sheet.warn(f"No grade was given for the tube, so the weakest that is made, {grade.name}, is assumed.")
    source = _state_grade(sheet, grade, material, thickness, shape) if sheet.prints else ""
    return Steel(grade.F_y, grade.F_u, source, grade.name)


def _state_grade(sheet: Sheet, grade: Grade, material: str | None, thickness: float, shape: Shape | None) -> str:
    """State the grade in the design basis, and return its words for the table of givens."""
    sheet.enter("Materials", *grades.specification(grade.name, shape))
    tube = " for a tube" if grade.name != grades.usual_grade(None) else ""
    sheet.state("Assumptions", "" if material else f"Where no grade was given{tube}, {grade.name} is assumed.")
    sheet.state("Assumptions", grade.assumption)
    name = grade.name if material else f"{grade.name} assumed"
    return f"{name}, {sheet.show(thickness, LENGTH)}" if thickness else name


def _with_full_wall(sheet: Sheet, section: Section) -> Section:
    """Return the section with a tube's nominal wall, since this standard does not reduce it."""
    if section.shape not in ("box", "round"):
        return section
    if "t" in section.rules:
        section = tubes.with_nominal_wall(section)
    elif "t_nom" in section and section["t"] < section["t_nom"]:
        sheet.state("Materials", "A tabulated tube keeps its table's design wall, which is below the nominal wall.")
    flat = replace(tubes.flat_ratio, reference="Table 2")
    ratios = {ratio: rule(flat, side, "t") for ratio, side in (("b/t", "B"), ("h/t", "d")) if ratio in section.rules}
    return replace(section, rules={**section.rules, **ratios})


def open_member(sheet: Sheet, column: Column, basis: Basis) -> Member:
    """Begin the calculation with the section and its steel."""
    sheet.follow(STANDARD)
    section = _with_full_wall(sheet, column.section)
    steel = steel_of(sheet, column.material, column.Fy, section.thickest, "material", section.shape)
    if column.Fu and holds(column.Fu, "<", steel.f_y):
        raise Refusal("Fu", f"is below the yield stress, {sheet.show(steel.f_y, STRESS)}; check the value, or give Fy")

    sheet.specification = sheet.specification._replace(steel=specification.Steel(steel.grade, steel.f_y))
    inputs = open_givens(sheet, column, section)
    f_y = inputs.add("Yield stress", "f_y", steel.f_y, STRESS, steel.source, Tag.BY_THICKNESS)
    if column.Fu:
        sheet.enter("Materials", "steel", "As given", f"$f_u$ = {sheet.show(column.Fu, STRESS)}")
    E = inputs.add("Modulus of elasticity", "E", column.E or E_STEEL, STRESS)
    gamma_m0 = inputs.under("Steel").add("Partial safety factor", "gamma_m0", GAMMA_M0, NUMBER, "Table 5")
    sheet.state("Materials", f"The steel has $E$ = {sheet.show(E, STRESS)}.")
    inputs.figure(lambda: section_sketch(section, sheet.units, NAMES))
    if sheet.prints and section.major_axis == "y":
        sheet.state("Codes and method", "The major axis is y-y for a section that is stiffer about y-y.")
    sheet.heading("Section properties", tag="section properties")
    if sheet.prints:
        # A built-up section's notes are of torsion, which only lateral buckling uses, with its own note.
        section = replace(section, notes=() if section.built_up else tuple(map(renamed, section.notes)))
    p = RenamedProperties(section, sheet.reserve(), inputs)
    return Member(sheet, inputs, column, basis, section, p, steel, f_y, E, gamma_m0)
