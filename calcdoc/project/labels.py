"""What the form and the summary of changes call each key. A label keeps the symbol that the sheets use."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache

from calcdoc.codes.design_code import DesignCode
from calcdoc.codes.registry import CODES
from calcdoc.inputs.table import Table, tables_in
from calcdoc.project.model import project_file

# By a key, or by the key of its table and its own.
LABELS = {
    "id": "Mark",
    "material": "Grade",
    "Fy": "Yield stress, Fy",
    "Fu": "Tensile strength, Fu",
    "E": "Modulus, E",
    "K": "Ends, K",
    "Kx": "Ends, major axis, Kx",
    "Ky": "Ends, minor axis, Ky",
    "Kz": "Ends, for twist, Kz",
    "K_values": "K values",
    "Lx": "Unbraced length, Lx",
    "Ly": "Unbraced length, Ly",
    "Lz": "Unbraced length, Lz",
    "Lb": "Unbraced length, Lb",
    "frame_x": "Frame, major axis",
    "frame_y": "Frame, minor axis",
    "supports_x": "Supports, major axis",
    "supports_y": "Supports, minor axis",
    **{f"supports{axis}.stiffness": "Rotational spring" for axis in ("", "_x", "_y")},
    "story_x": "Story, major axis",
    "story_y": "Story, minor axis",
    "max_depth": "Greatest depth",
    "above": "Column above",
    "self_weight": "Self-weight",
    "factored": "Factored loads",
    "claimed": "Claimed results",
    "one_leg": "Loaded through one leg",
    "braces.both": "Both flanges",
    "braces.outer": "Outer flange",
    "braces.inner": "Inner flange",
    # Loads
    "P": "Axial force, P",
    "Mx": "Moment, Mx",
    "My": "Moment, My",
    "Vx": "Shear, Vx",
    "Vy": "Shear, Vy",
    "wx": "Line load, wx",
    "wy": "Line load, wy",
    "Hx": "Point load, Hx",
    "Hy": "Point load, Hy",
    "ex": "Eccentricity, ex",
    "ey": "Eccentricity, ey",
    "at": "Height above base",
    "from": "From height",
    "to": "To height",
    "of": "Made of",
    "T": "Torque, T",
    "pressure": "Vertical pressure",
    "area": "Loaded area",
    "reversible": "Reverses",
    "slope": "Roof slope",
    **{f"{line}.pressure": "Wall pressure" for line in ("wx", "wy", "wz")},
    **{f"{line}.width": "Tributary width" for line in ("wx", "wy", "wz")},
    **{f"{point}.pressure": "Pressure on the face" for point in ("Hx", "Hy", "Hz")},
    **{f"{point}.area": "Area of the face" for point in ("Hx", "Hy", "Hz")},
    "story_x.P": "Story load, P",
    "story_y.P": "Story load, P",
    "H": "Story shear, H",
    "H_column": "This column's shear",
    "moment_frames": "Share on moment frames",
    # Bases
    "base_plate.N": "Length, N",
    "base_plate.B": "Width, B",
    "t": "Thickness, t",
    "fc": "Concrete strength",
    "fck": "Concrete strength, fck",
    "base_plate.concrete": "Aggregate",
    "A2": "Supporting area, A2",
    "FEXX": "Filler metal, FEXX",
    "anchors": "Anchor rods",
    "anchors.count": "Number of rods",
    "anchors.offset": "Offset, along N",
    "anchors.gauge": "Gauge, along B",
    "anchors.embedment": "Embedment, hef",
    # Buildings and the project
    "level.height": "Story height",
    "stack.top": "Top level",
    "stack.bottom": "Lowest level",
    "stack.levels": "Floors carried",
    "stack.ex": "Floor's eccentricity, ex",
    "stack.ey": "Floor's eccentricity, ey",
    "code": "Design code",
    "companion_live_factor": "Companion factor on L",
    "Omega0": "Ω0",
    "rho": "ρ",
    "gamma_M1": "γM1",
    "Lbr_x": "Between braces, Lbr,x",
    "Lbr_y": "Between braces, Lbr,y",
    "x_bar": "Centroid, x̄",
    "y_bar": "Centroid, ȳ",
} | {key: label for code in CODES for key, label in code.hints.labels.items()}

_WORDS = re.compile(r"by|leg|gap|top|bow|ref|lap|use|[a-z]{4,}|[a-z]+(_[a-z]+)+")
_OF_FREE_NAMES = ("loads", "floor_loads", "leaning_load", "levels", "inputs", "cases", "claimed")
_major = ContextVar("major", default="x")


class Name(str):
    """A step of the way to a key that is the user's own word, such as the mark of a revision."""


@cache
def every_key() -> frozenset[str]:
    """Of any table, under any design code."""
    tables: list[type[Table]] = [project_file(code) for code in CODES]
    for table in tables:  # which grows as the tables within it are found
        tables += {each for field in table.model_fields.values() for each in tables_in(field.annotation)} - {*tables}
    return frozenset(key for table in tables for key in table.key_names())


def label_of(key: str, table: str = "") -> str:
    """Words are capitalized, but a symbol stays as the standard writes it."""
    usual = key.capitalize().replace("_", " ") if _WORDS.fullmatch(key) else key
    label = LABELS.get(f"{table}.{key}") or LABELS.get(key, usual)
    symbol = label.rpartition(" ")[2]
    return label.removesuffix(symbol) + axis_words(_major.get()).get(symbol, symbol)


@cache
def axis_words(major: str) -> dict[str, str]:
    """Return the words in labels and help that change where the sheets have this letter for the keys' x."""
    patterns = ("K{}", "L{}", "Cm{}", "M{}", "V{}", "w{}", "H{}", "e{}", "along {}", "the {} axis")
    return {each.format("x"): each.format(major) for each in patterns if major != "x"}


@contextmanager
def labeled_for(code: DesignCode) -> Iterator[None]:
    """Within this, labels name the major axis as that code's sheets do."""
    token = _major.set(code.notation.major)
    try:
        yield
    finally:
        _major.reset(token)


def labels_along(path: Sequence[str | int], table: str = "") -> list[str]:
    """Name each step of the way to a key. The names that a user gave, such as those of load cases, stay as typed."""
    labels: list[str] = []
    for step in path:
        if isinstance(step, int):
            labels.append(f"no. {step + 1}")
        elif isinstance(step, Name):
            labels.append(step)
        else:
            labels.append(step if table in _OF_FREE_NAMES else label_of(step, table))
            table = "" if table in _OF_FREE_NAMES else step
    return labels
