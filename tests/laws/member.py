"""A member as a project file gives it, with quantities that a law can scale, and the ways to compare two results."""

import json
from dataclasses import dataclass, replace
from functools import cache, cached_property
from math import inf, isclose

from calcdoc.inputs.sections.key import read_section
from tests.support import UNITS, checked, project_text

ACROSS = {"x": "y", "y": "x"}
IN_PLANE = {"x": ("Mx", "Vy", "wy", "Hy", "ey"), "y": ("My", "Vx", "wx", "Hx", "ex")}  # by the axis of bending
FORCES = ("P", "Mx", "My", "Vx", "Vy", "wx", "wy", "Hx", "Hy", "T")
BENDING = (
    "flexure_x",
    "flexure_y",
    "shear_x",
    "shear_y",
    "shear",
    "flange_rupture",
    "interaction",
)  # the ids of checks
_SIZES = {**UNITS, "klf": UNITS["kip"] / UNITS["ft"], "kN/m": 1e3}
_SI = {"kip": "kN", "kip-ft": "kN-m", "klf": "kN/m", "ft": "m", "in": "m", "ksi": "MPa"}
NOISE = 1e-9


@dataclass(frozen=True)
class Quantity:
    value: float
    unit: str

    def __rmul__(self, factor):
        return Quantity(factor * self.value + 0.0, self.unit)

    def __add__(self, other):
        assert self.unit == other.unit
        return Quantity(self.value + other.value, self.unit)

    @property
    def si(self):
        return self.value * _SIZES[self.unit]

    def text(self, metric=False):
        unit = _SI[self.unit] if metric else self.unit
        return f"{self.si / _SIZES[unit]:.14g} {unit}"


def _maker(unit):
    return lambda value: Quantity(value, unit)


kips, kip_feet, klf, feet, inches, ksi = map(_maker, ("kip", "kip-ft", "klf", "ft", "in", "ksi"))


def mapped(change, value):
    """Return the value with every quantity in it changed."""
    if isinstance(value, dict):
        return {key: mapped(change, each) for key, each in value.items()}
    if isinstance(value, list):
        return [mapped(change, each) for each in value]
    return change(value) if isinstance(value, Quantity) else value


def times(factor, value):
    return mapped(lambda quantity: factor * quantity, value)


def listed(value):
    return value if isinstance(value, list) else [value]


def ends(value):
    """Return a moment or a line load at the bottom and at the top."""
    return value if isinstance(value, list) else [value, value]


def without(table, *keys):
    return {key: value for key, value in table.items() if key not in keys}


def renamed(table, names):
    return {names.get(key, key): value for key, value in table.items()}


@cache
def _section(typed):
    return read_section(json.loads(typed))


@dataclass(frozen=True, eq=False)
class Member:
    label: str
    settings: dict
    column: dict

    def typed(self, metric=False):
        return mapped(lambda quantity: quantity.text(metric), self.column)

    def __str__(self):
        return f"# {self.label}\n{project_text(self.typed(), **self.settings)}"

    @cached_property
    def result(self):
        return checked(self.typed(), **self.settings)

    @cached_property
    def section(self):
        return _section(json.dumps(mapped(Quantity.text, self.column["section"])))

    @cached_property
    def ratios(self):
        """Each check's ratio. A check that does not pass, and has no ratio, is worse than any that has."""
        found = {}
        for check in self.result.checks:
            if check.role != "advice" and (check.ratio is not None or check.status in ("fail", "incomplete")):
                # A round section has one resultant shear, under the name of either axis.
                id = "shear" if check.id in ("shear_x", "shear_y") and self.section.shape == "round" else check.id
                found[id] = max(found.get(id, 0.0), inf if check.ratio is None else check.ratio)
        return found

    @property
    def is_unstable(self):
        return any(check.status == "fail" and check.ratio is None for check in self.result.checks)

    @property
    def has_sides(self):
        """Whether its strength under AISC 360 depends on the sign of a moment."""
        return "AISC" in self.settings["code"] and self.section.shape in ("tee", "double angle", "unequal I", "angle")

    @property
    def L(self):
        return self.column["length"].value

    @property
    def loads(self):
        cases = self.column.get("loads", {}).values()
        return [load for each in (*cases, self.column.get("factored", [])) for load in listed(each)]

    def has(self, *keys):
        """Return whether the column or one of its loads has one of these keys."""
        return any(key in table for table in (self.column, *self.loads) for key in keys)

    def with_keys(self, **keys):
        """A key that is None is removed."""
        return replace(self, column={key: value for key, value in (self.column | keys).items() if value is not None})

    def with_settings(self, **keys):
        return replace(self, settings={key: value for key, value in (self.settings | keys).items() if value})

    def with_each_load(self, change):
        def changed(loads):
            return [*map(change, loads)] if isinstance(loads, list) else change(loads)

        if "factored" in self.column:
            return self.with_keys(factored=changed(self.column["factored"]))
        return self.with_keys(loads={case: changed(each) for case, each in self.column["loads"].items()})

    def with_stories(self, change):
        return self.with_keys(**{key: change(self.column[key]) for key in ("story_x", "story_y") if key in self.column})

    def scaled(self, factor):
        """Return the member with all its loads scaled, and those of its story."""

        def grown(*keys):
            return lambda table: table | {key: times(factor, table[key]) for key in keys if key in table}

        member = self.with_each_load(grown(*FORCES)).with_stories(grown("P", "loads"))
        return replace(member, column=grown("leaning_load")(member.column))

    def supports(self, axis):
        """Return the ends on which the reactions are found, as the manual states them."""
        K = self.column.get(f"K{axis}")
        if self.column.get(f"frame_{axis}") == "cantilever":
            return "fixed-free"
        if self.has_unknown_ends(axis):
            return "pinned-pinned" if isinstance(K, dict) and K["GB"] >= 10 else "fixed-pinned"
        return K if isinstance(K, str) else "pinned-pinned"

    def has_unknown_ends(self, axis):
        """Whether it is held at ends that may be pinned or fixed, under a load whose end moments are not given."""
        K, (M, _, *along) = self.column.get(f"K{axis}"), IN_PLANE[axis]
        is_restrained = not K["sway"] if isinstance(K, dict) else isinstance(K, float) and K < 1
        cases = map(listed, self.column["loads"].values() if "loads" in self.column else self.column["factored"])

        def is_bent(load):
            return along[0] in load or (bool(load.keys() & along) and load.get("at") != feet(0))

        is_loaded = any(any(map(is_bent, loads)) and not any(M in load for load in loads) for loads in cases)
        in_story = f"story_{axis}" in self.column and f"frame_{axis}" not in self.column and not isinstance(K, dict)
        return is_restrained and is_loaded and not in_story


def gains(before, after):
    """Return the checks in which the second member is better than the first, and the verdict if that is."""
    # An unstable combination has no forces, and a member beyond what is covered need not have all its checks.
    missing = inf if inf in after.ratios.values() else 0.0
    pairs = (
        {} if after.is_unstable else {id: (ratio, after.ratios.get(id, missing)) for id, ratio in before.ratios.items()}
    )
    found = {id: (first, second) for id, (first, second) in pairs.items() if second + NOISE < first < inf}
    if after.result.status == "pass" != before.result.status:
        found["verdict"] = (before.result.status, "pass")
    return found


def differences(one, other, within=NOISE, names=None):
    """Return the checks whose ratios differ, and the verdict if that does. `names` renames the second's checks."""
    first, second = one.ratios, renamed(other.ratios, names or {})
    pairs = {id: (first.get(id, 0.0), second.get(id, 0.0)) for id in first | second}
    found = {id: pair for id, pair in pairs.items() if not isclose(*pair, rel_tol=within, abs_tol=within)}
    if one.result.status != other.result.status:
        found["verdict"] = (one.result.status, other.result.status)
    return found


def hold(law, pairs, *exceptions):
    """Assert that `law` finds nothing between any pair of members.

    Each exception takes the pair, and returns the ids of the checks that it excuses. At least half of the pairs must
    have ratios, and no excuse for the check that governs, so that the law is never left with nothing to do.
    """
    pairs, compared, broken = list(pairs), 0, []
    for one, other in pairs:
        found = law(one, other)
        excused = {id for exception in exceptions if found for id in exception(one, other) or ()} & found.keys()
        compared += any(0 < ratio < inf for ratio in other.ratios.values()) and other.result.governing.id not in excused
        if found := without(found, *excused, *["verdict"] * bool(excused)):
            broken.append((found, one, other))
    assert not broken, "\n".join(
        [f"{len(broken)} of {len(pairs)}:", *(f"{one.label}: {found}" for found, one, _ in broken[:12])]
        + [str(each) for each in min(broken, key=lambda each: len(str(each[1])))[1:]]
    )
    assert compared >= max(len(pairs) / 2, 3), f"only {compared} of {len(pairs)} pairs were compared"
