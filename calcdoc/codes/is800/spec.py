"""IS 800, as the rest of calcdoc sees it."""

from calcdoc.calc.record.notation import Notation
from calcdoc.calc.sheet import Sheet
from calcdoc.codes.design_code import Bounds, Catalogues, CurvePoint, DesignCode, Grades, Hints, LoadTables
from calcdoc.codes.is800 import combinations, grades
from calcdoc.codes.is800.end_conditions import TABLE_11
from calcdoc.codes.is800.keys import Basis, Column
from calcdoc.sections import indian


def _check_member(sheet: Sheet, column: Column, basis: Basis) -> None:
    from calcdoc.codes.is800 import procedure

    procedure.check_member(sheet, column, basis)


def _bounds(basis: Basis) -> Bounds:
    from calcdoc.codes.is800 import bounds

    return bounds.Bounds(basis)


def _column_curve(sheet: Sheet, column: Column, basis: Basis) -> CurvePoint | None:
    from calcdoc.codes.is800 import exploring

    return exploring.curve_point(sheet, column, basis)


_STARTER = {"section": "ISMB 400", "length": "3.5 m"}
_SECOND_ORDER = 'analysis = "second-order"'

IS_800 = DesignCode(
    name="IS 800",
    editions=("IS 800:2007",),
    aliases={"IS 800": "IS 800:2007"},
    units="SI",
    column_keys=Column,
    project_keys=Basis,
    grades=Grades(grades.grade_name, ("E250", "E300", "E350", "YSt 210", "YSt 240", "YSt 310")),
    load_cases=combinations.LOAD_CASES,
    load_keys={f"{letter}z": f"{letter}x" for letter in "MVwHe"},
    combinations={"IS 800": ("IS 800:2007",)},
    leading_factors=dict.fromkeys("DSWE", 1.5),
    catalogues=Catalogues(
        {family: (family, shape) for family, shape in indian.FAMILIES.items() if shape != "angle"},
        names=r"(?i)\s*(?:I\.?S|[MWHL]B|WPB|[SL]C|[\d.x× ]*(?:mm *)?[SRC]HS)",
        origin="Indian",
    ),
    notation=Notation(
        major="z",
        axis_name="{0}-{0}",
        yield_stress="f_y",
        governing_axis=(r"fcd[zy]", "least"),  # each axis has its own curve
        by_buckling_axis=("fcc", "fcd", "lambda", "chi", "phi", "alpha"),
        resists=r"fc[cd][zy]?|chi[zy]?",
        burdens=r"(lambda|phi)[zy]",
        stated_constants=r"gamma_m\d",
        revealing_subscript=r"(\\alpha)_\{[a-d]\}",  # an imperfection factor bears its buckling class
    ),
    check_member=_check_member,
    bounds=_bounds,
    length_factor=lambda ends, _: TABLE_11[ends],
    column_curve=_column_curve,
    load_tables=LoadTables(
        curve_key="buckling_class",
        curves=("a", "b", "c", "d"),
        slendernesses="10:180:10",
        slenderness_limit="limit for dead and imposed load",
    ),
    hints=Hints(
        starter={"US": _STARTER, "SI": _STARTER},
        examples={
            '"W14x82"': '"ISMB 300"',
            '"W24x55"': '"ISMB 450"',
            '"C12x20.7"': '"ISMC 300"',
            '"L4x4x1/2"': '"ISA 100x100x10"',
        },
        instead_of={
            "combinations": "remove it to get this code's combinations, or list your own",
            "material": "name a grade such as E250, or give Fy",
            **dict.fromkeys(("Lz", "Kz"), "it is for twist; remove it, or write x for the major axis"),
            "truss": 'write one_leg = { bolts = 2, gusset = "fixed" }',
            **dict.fromkeys(("story_x", "story_y"), f"remove it, and give amplified moments with {_SECOND_ORDER}"),
            "sway": f"add it, amplified, to the other forces, and write {_SECOND_ORDER}",
        },
        folds={
            "buckling": "one_leg concentric buckling_class forming in_earthquake",
            "bending": "Cb",
            "loads": "live_load_reduction",
        },
    ),
)
