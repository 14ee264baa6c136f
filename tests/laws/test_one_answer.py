"""Law 5: the same member, typed in two ways, gives the same result."""

import csv
import io
from functools import cached_property, reduce

import pytest

import calcdoc
from calcdoc.project.files.folder import Folder
from calcdoc.project.reader import parse
from tests.laws.member import (
    FORCES,
    Member,
    differences,
    ends,
    hold,
    inches,
    kip_feet,
    kips,
    klf,
    listed,
    renamed,
    times,
    without,
)
from tests.laws.members import AISC, CODES, DESIGN_CODES, IS_800, members
from tests.project.forces.tables import ETABS
from tests.support import checked, project_text

END_FORCES = ("P", "Mx", "My", "Vx", "Vy")


def read(text, **files):
    folder = Folder(stored={f"{name}.csv": table.encode() for name, table in files.items()})
    return calcdoc.check(parse(text, folder=folder)).members[0]


def retyped(kind, member):
    return kind(member.label, member.settings, member.column)


class InMetricUnits(Member):
    @cached_property
    def result(self):
        return checked(
            self.typed(metric=True), **self.settings | {"units": {"US": "SI", "SI": "US"}[self.settings["units"]]}
        )


@pytest.mark.parametrize("code", CODES)
def test_us_or_si(code):
    hold(differences, ((each, retyped(InMetricUnits, each)) for each in members(code, 12)))


def test_the_usual_words_or_those_of_is_800():
    def respelled(member):
        about_z = member.with_each_load(lambda load: renamed(load, {f"{each}x": f"{each}z" for each in "MVwHe"}))
        cases = {"D": "DL", "D_cladding": "DL_cladding", "L": "LL", "W": "WL", "E": "EL"}
        return about_z.with_keys(loads=renamed(about_z.column.get("loads", {}), cases) or None)

    hold(differences, ((each, respelled(each)) for each in members(IS_800, 12)))


def _cells(value, heading):
    if isinstance(value, list) and heading.endswith(("Mx", "My", "wx", "wy")):
        value = dict(zip(("bottom", "top"), value, strict=True))
    elif heading == "factored":
        value = {str(number): each for number, each in enumerate(value, 1)}
    if not isinstance(value, dict):
        return {heading: "; ".join(value) if isinstance(value, list) else value}
    return {k: cell for key, each in value.items() for k, cell in _cells(each, f"{heading}.{key}".lstrip(".")).items()}


class InASchedule(Member):
    @cached_property
    def result(self):
        cells, table = _cells({"id": "C1", **self.typed()}, ""), io.StringIO()
        csv.writer(table).writerows([cells.keys(), cells.values()])
        return read(project_text(**self.settings, schedule="columns.csv"), columns=table.getvalue())


@pytest.mark.parametrize("code", CODES)
def test_a_project_file_or_a_schedule(code):
    # A row has one load in each case.
    drawn = members(
        code, 8, lambda each: not any(isinstance(loads, list) for loads in each.column.get("loads", {}).values())
    )
    hold(differences, ((each, retyped(InASchedule, each)) for each in drawn))


class InAForceTable(Member):
    @cached_property
    def result(self):
        L, rows = self.column["length"].si, ETABS
        combined = {f"ULS {number}": load for number, load in enumerate(self.column.get("factored", ()), 1)}
        for name, load in (combined or self.column["loads"]).items():
            M3, M2 = ([each.si / 1e3 for each in ends(load.get(key, kip_feet(0)))] for key in ("Mx", "My"))
            for share in (0, 0.5, 1):
                shears = [(bottom - top) / L for bottom, top in (M3, M2)]
                moments = [bottom + share * (top - bottom) for bottom, top in (M2, M3)]
                forces = ",".join(map(repr, [share * L, -load["P"].si / 1e3, *shears, 0, *moments]))
                rows += f"L1,C1,7,{name},{'Combination' if combined else 'LinStatic'},,,{forces}\n"
        forces = {"file": "forces.csv", "program": "ETABS"}
        forces |= {} if combined else {"cases": {case: case for case in self.column["loads"]}}
        column = {**without(self.typed(), "loads", "factored"), "id": "L1/C1"}
        return read(project_text(column, **self.settings, forces=forces), forces=rows)


def added(loads):
    """Return one load with the end forces of all these."""
    total = {}
    for key in END_FORCES:
        values = [load[key] for load in loads if key in load]
        if any(isinstance(each, list) for each in values):
            total[key] = [reduce(lambda a, b: a + b, end) for end in zip(*map(ends, values), strict=True)]
        elif values:
            total[key] = reduce(lambda a, b: a + b, values)
    return total


def with_end_forces(member):
    """Return the member with one load in each case, which has only forces at the ends, and no moment as one value."""

    def at_ends(load):
        moments = {key: load[key] for key in ("Mx", "My") if isinstance(load.get(key), list)}
        return {"P": load["P"], **moments} | ({"sway": load["sway"]} if "sway" in load else {})

    member = member.with_each_load(at_ends)
    cases = member.column.get("loads")
    return member.with_keys(loads={case: added(listed(each)) for case, each in cases.items()}) if cases else member


def with_shears(member):
    def shears(load):
        moments = {key: load[M] for key, M in (("Vy", "Mx"), ("Vx", "My")) if M in load}
        return load | {key: kips((bottom.value - top.value) / member.L) for key, (bottom, top) in moments.items()}

    return member.with_each_load(shears)


@pytest.mark.parametrize("code", DESIGN_CODES)
def test_a_project_file_or_a_force_table(code):
    # A table's combinations do not set the forces from sway apart, so they take no story.
    # Nor does a table say which side of the section a moment compresses.
    drawn = members(code, 8, lambda each: each.has("Mx", "My") and not (each.has("sway", "braces") or each.has_sides))
    pairs = ((with_shears(each), retyped(InAForceTable, each)) for each in map(with_end_forces, drawn))
    hold(differences, pairs)


def _factors(member):
    """Return two combinations of the member's cases."""
    cases = member.column["loads"]
    return [dict.fromkeys(cases, 1.2), {case: -1.0 if case in "WE" else 0.9 for case in cases}]


def as_cases(member):
    names = [" ".join(f"{factor:+} {case}" for case, factor in each.items()).lstrip("+") for each in _factors(member)]
    return member.with_settings(combinations=names, seismic=None).with_keys(overstrength=None, deflection_limit=None)


def as_combinations(member):
    def combined(factors):
        loads = {case: times(factor, member.column["loads"][case]) for case, factor in factors.items()}
        if not member.has("story_x"):
            return added(loads.values())
        lateral = added([load for case, load in loads.items() if case in "WE"])
        return added([load for case, load in loads.items() if case not in "WE"]) | {"sway": lateral or False}

    keys = {"loads": None, "overstrength": None, "deflection_limit": None}
    return member.with_keys(**keys, factored=[*map(combined, _factors(member))]).with_settings(seismic=None)


@pytest.mark.parametrize("code", DESIGN_CODES)
def test_cases_or_their_combinations(code):
    def with_one_story(member):
        """Combined loads cannot take a story's loads by case, nor sway in one plane alone."""
        story = {"B2": 1.3} if member.has("story_x", "story_y") else None
        return with_end_forces(member).with_keys(story_x=story, story_y=story, leaning_load=None)

    def is_suited(member):
        has_cantilever = "fixed-free" in map(member.supports, "xy")  # whose story amplifies every case's moments
        if code == IS_800 and "E" in member.column.get("loads", ()):  # 12.2.3 adds combinations of its own
            return False
        return member.has("loads") and not (has_cantilever and member.has("story_x", "story_y"))

    drawn = map(with_one_story, members(code, 8, is_suited))
    hold(differences, ((as_cases(each), as_combinations(each)) for each in drawn))


_DESIGN_K = {"fixed-fixed": 0.65, "fixed-pinned": 0.8, "pinned-fixed": 0.8, "pinned-pinned": 1.0}
_DESIGN_K |= {"fixed-guided": 1.2, "pinned-guided": 2.0}


def _named_axes(member):
    return [axis for axis in "xy" if isinstance(member.column.get(f"K{axis}"), str)]


def _with_frames(member):
    """A number does not say how the top is held, so the frame must."""
    frames = {"free": "cantilever", "guided": "moment"}
    named = {axis: member.column[f"K{axis}"].split("-")[1] for axis in _named_axes(member)}
    return member.with_keys(**{f"frame_{axis}": frames.get(top, "braced") for axis, top in named.items()})


def unknown_base(named, _):
    """A number does not say that the base is fixed, so the top takes all the moment of the notional load (C2.2b)."""
    guided = (axis for axis in "xy" if named.column.get(f"K{axis}") == "fixed-guided")
    is_open = any(named.has(f"story_{axis}") and not named.has(f"M{axis}") for axis in guided)
    return is_open and ["flexure_x", "flexure_y", "interaction"]


@pytest.mark.parametrize("code", DESIGN_CODES)
def test_k_named_or_as_its_number(code):
    # The number is the design value of Commentary Table C-A-7.1, or that of IS 800 Table 11. It does not name the
    # supports of a load on the member.
    values = _DESIGN_K | {"fixed-free": 2.1 if code == AISC else 2.0}
    drawn = (_with_frames(with_end_forces(each)) for each in members(code, 8, _named_axes))
    pairs = (
        (each, each.with_keys(**{f"K{x}": values[each.column[f"K{x}"]] for x in _named_axes(each)})) for each in drawn
    )
    hold(differences, pairs, unknown_base)


def _with_zeros(member):
    zeros = {"Mx": [kip_feet(0)] * 2, "My": kip_feet(0), "Vx": kips(0), "Vy": kips(0), "Hx": kips(0), "Hy": kips(0)}
    zeros |= {"wx": klf(0), "wy": [klf(0)] * 2, "ex": inches(0), "ey": inches(0), "at": member.column["length"]}
    return member.with_each_load(lambda load: zeros | load)


def _with_an_empty_case(member):
    return member.with_keys(loads=member.column["loads"] | {"W2": {"P": kips(0)}})


def _in_halves(member):
    def halves(load):
        return [load | {key: times(0.5, load[key]) for key in FORCES if key in load}] * 2

    cases = member.column["loads"].items()
    return member.with_keys(loads={case: [h for load in listed(each) for h in halves(load)] for case, each in cases})


def _with_dead_load_split(member):
    first, *rest = member.column["loads"]["D"]
    return member.with_keys(loads=member.column["loads"] | {"D": first, "D_other": rest})


def _may_split_dead_load(member):
    return isinstance(member.column.get("loads", {}).get("D"), list) and not member.has("story_x", "story_y")


def _as_end_moment(member):
    def at_top(load):
        if "ey" not in load or "at" in load:
            return load
        M = kip_feet(load["P"].value * load["ey"].value / 12)
        return without(load, "ey") | {"Mx": [M if member.supports("x") == "fixed-free" else 0 * M, M]}

    return member.with_each_load(at_top)


def _has_eccentric_load_on_top(member):
    is_determinate = member.supports("x") in ("pinned-pinned", "fixed-free") and not member.has_unknown_ends("x")
    if member.section.shape == "angle" and member.supports("x") != member.supports("y"):  # statics is not offered
        return False
    # A typed moment is not amplified under "second-order", and takes the story's B2 whole where statics would split it.
    is_alike = (
        member.column["analysis"] != "second-order"
        and member.has("frame_x")
        and not member.has("story_x", "story_y", "Vy")
    )
    return is_determinate and is_alike and any("ey" in load and "at" not in load for load in member.loads)


def _with_default_lengths(member):
    keys = ["Lx"] if member.has("braces", "Ly") else ["Lx", "Ly"]
    return member.with_keys(**dict.fromkeys(keys, member.column["length"]))


def _with_buckling_load(member):
    def by_buckling_load(story):
        P_e = 0.85 * story["H"].value * 12 * member.L / story["drift"].value
        return without(story, "H", "drift") | {"Pe": kips(P_e)}

    return member.with_keys(story_x=by_buckling_load(member.column["story_x"]))


def _has_drift(member):
    """With a lateral load's moments, H also shows the column's share of a notional load, which Pe only bounds."""
    story = member.column.get("story_x", {})
    if "H" not in story or member.has("factored") or member.column["loads"].keys() & {"W", "E"}:
        return False
    return "H_column" not in story and member.has("Kx") and member.column.get("frame_x") == "moment"


# For each: the codes, the members to which it applies, and the member typed in the other way.
OTHER_WAYS = {
    "zero loads": (DESIGN_CODES, lambda member: True, _with_zeros),
    "an empty case": (DESIGN_CODES, lambda member: "W" in member.column.get("loads", ()), _with_an_empty_case),
    "each load in halves": (CODES, lambda member: member.has("loads"), _in_halves),
    "a further dead case": (DESIGN_CODES, _may_split_dead_load, _with_dead_load_split),
    "an eccentric load as its moment": (DESIGN_CODES, _has_eccentric_load_on_top, _as_end_moment),
    "the default lengths": (DESIGN_CODES, lambda member: True, _with_default_lengths),
    "a story by its buckling load": ([AISC], _has_drift, _with_buckling_load),
}


@pytest.mark.parametrize(("way", "code"), [(way, code) for way, each in OTHER_WAYS.items() for code in each[0]])
def test_another_way_to_type_it(way, code):
    _, applies, other = OTHER_WAYS[way]
    hold(differences, ((each, other(each)) for each in members(code, 6, applies)))
