"""Law 7: changing a key changes a result or the page, or else the key is refused or gets a warning."""

from functools import cache
from itertools import islice
from typing import get_args

import pytest

from calcdoc import InputError
from calcdoc.calc.record.items import Note
from calcdoc.codes.registry import design_code
from tests.laws.member import feet, inches, kip_feet, kips, klf, ksi
from tests.laws.members import AISC, CHANNELS, CLASSICAL, CODES, IS_800, JOININGS, ONE_LEG, TIMES, members
from tests.support import printed

# A value for each key. None of the random members has it already.
COLUMN_KEYS = {
    **{"id": "C9", "notes": "At grid B-2.", "section": "W12x72", "length": feet(31)},
    **{"max_depth": inches(1), "target_ratio": 0.1, "material": "A572 Gr. 50", "Fy": ksi(42), "Fu": ksi(99)},
    **{"E": ksi(28000), "K_values": "theoretical", "tributary_area": "100 ft2", "overstrength": True},
    **dict.fromkeys(["Lx", "Ly", "Lz", "Lb"], feet(2.9)),
    **dict.fromkeys(["K", "Kx", "Ky", "Kz"], 2.7),
    **dict.fromkeys(["Cm", "Cmx", "Cmy"], 0.97),
    **dict.fromkeys(["frame", "frame_x", "frame_y"], "moment"),
    **{f"story_{axis}": {"B2": 1.07} for axis in "xy"},
    **{"loads": {"D": kips(7)}, "factored": {"P": kips(7)}, "leaning_load": kips(9)},
    **{"Cb": 1.17, "braces": [feet(1.1)], "analysis": "second-order", "deflection_limit": "L/333"},
    **{"service_combinations": ["0.5D"], "net_section": {"U": 0.55}, "base_plate": {"fc": ksi(5)}, **JOININGS},
    **{"brace_offset": {"ya": inches(3)}, "wall_stress": "iterated", "buckling_class": "d", "forming": "hot rolled"},
    **{key: [{"at": feet(0), "type": "fixed"}, {"at": feet(1.3)}] for key in ("supports", "supports_x", "supports_y")},
    **{"self_weight": True, "concentric": True, "KLL": 3},
    **{"Afn": "1.5 in2", "brace_requirements": "panel", "geometric_axis": "restrained"},
    **{"in_earthquake": "ordinary brace", "one_leg": ONE_LEG[AISC], "theory": {"modes": 2}},
}
OWN_VALUES = {IS_800: {"material": "E410", "one_leg": ONE_LEG[IS_800]}, CLASSICAL: {"K_values": "design"}}
LOAD_KEYS = {
    **dict.fromkeys(["P", "Vx", "Vy", "Hx", "Hy"], kips(0.7)),
    **dict.fromkeys(["Mx", "My", "T"], kip_feet(0.7)),
    **{"wx": klf(0.07), "wy": klf(0.07), "ex": inches(0.7), "ey": inches(0.7), "at": feet(0.7)},
    **{"from": feet(0.7), "to": feet(1.7)},
    **{"name": "ULS 7", "pressure": "7 psf", "area": "70 ft2", "reversible": False, "sway": True},
    **{"use": "garage", "reducible": False, "slope": 6, "of": "1.2D + 1.6L"},
}
# These serve the review, the summary, the choice of a group's section and the takedown, and are tested with those.
FOR_OTHER_COMMANDS = {"claimed", "group", "same_size", "above"}


def tables(code):
    """Return the keys of a column and of a load under this code."""
    column = design_code("AISC 360-22" if code == AISC else code).column_keys
    # Column theory never reverses or reduces a case, and has no rule that depends on the kind of load.
    already_so = {"reversible", "use", "reducible", "slope", "of"} if code == CLASSICAL else set()
    load, _ = get_args(column.model_fields["factored"].annotation)
    return sorted(column.model_fields.keys() - FOR_OTHER_COMMANDS), sorted(set(load.key_names()) - already_so)


def prepared(member, key):
    """Return the member with what this key needs beside it."""
    on_area = {"pressure": "50 psf"} if key == "tributary_area" else {"pressure": "50 psf", "area": "50 ft2"}
    if key in ("tributary_area", "pressure", "area") and member.has("loads"):
        return member.with_each_load(lambda load: load | on_area).with_keys(tributary_area="60 ft2")
    if key == "overstrength":
        return member.with_keys(loads={"E": {"P": kips(9)}}, factored=None).with_settings(
            seismic={"SDS": 1, "Omega0": 2}
        )
    if key.startswith("Cm") and "fixed-free" in map(member.supports, "xy"):  # Eq. A-8-1: it acts only on Mnt
        return member.with_each_load(lambda load: load | {"wx": klf(0.01), "wy": klf(0.01)})
    if key in ("from", "to"):
        return member.with_each_load(lambda load: load | {"wy": klf(0.07)})
    if key == "in_earthquake":
        return member.with_keys(loads={"E": {"P": kips(9)}}, factored=None)
    if key in ("name", "of"):
        return member.with_keys(loads=None, factored={"P": kips(9)})
    if key == "reversible":
        return member.with_keys(loads={"W": {"P": kips(-9)}}, factored=None)
    if key in ("use", "reducible", "slope", "self_weight"):
        return member.with_keys(loads={"Lr": {"pressure": "20 psf", "area": "300 ft2"}}, factored=None)
    if key == "wall_stress":
        return member.with_keys(section="HSS12x8x3/16").with_settings(code="AISC 360-10")
    needs = {
        **{joining: {"section": CHANNELS} for joining in JOININGS},
        "one_leg": {"section": "L4x4x3/8", "Kx": None, "Ky": None},
        "concentric": {"section": "L4x4x3/8", "Kx": None, "Ky": None},
        "supports": dict.fromkeys(["Kx", "Ky", "frame_x", "frame_y", "story_x", "story_y"]),
        "forming": {"section": "HSS6x6x3/8"},
        "service_combinations": {"deflection_limit": "L/240", "loads": {"D": {"wy": klf(0.1)}}, "factored": None},
        "Cb": {"Lb": feet(30), "braces": None},  # F2.2: up to Lp it has no part, and the page says so
    }
    return member.with_keys(**needs[key]) if key in needs else member


def with_column_key(member, key):
    value = OWN_VALUES.get(member.settings["code"], {}).get(key, COLUMN_KEYS[key])
    return member.with_keys(**dict.fromkeys(["Fy", "Fu"] * (key == "material")), **{key: value})


def with_load_key(member, key):
    return member.with_each_load(lambda load: load | {key: LOAD_KEYS[key]})


@cache
def page(member):
    found = printed(member.typed(), **member.settings)
    return found.member, [line for line in found.basis.splitlines() if "SHA-256" not in line]


def is_heeded(member, changed, key):
    """Return None if the change is refused, or is no change."""
    try:
        if member.column == changed.column:
            return None
        if member.result != changed.result or any(each.startswith(f"{key} ") for each in changed.result.warnings):
            return True
    except InputError:
        return None
    after, _ = page(changed)
    is_noted = any(
        key.replace("_", " ") in each.text
        for each in after.items
        if isinstance(each, Note) and "not needed" in each.text
    )
    return is_noted or page(member) != page(changed)


@pytest.mark.parametrize("table", ["column", "load"])
@pytest.mark.parametrize("code", CODES)
def test_every_key_is_heeded(code, table):
    keys, change = (tables(code)[0], with_column_key) if table == "column" else (tables(code)[1], with_load_key)
    # A short page is quicker to compare. A member that does not pass may stop before it comes to a key.
    drawn = members(code, 12, lambda each: len(each.loads) <= 2 and each.result.status == "pass")
    for key in keys:
        pairs = ((each, change(each, key)) for each in (prepared(member, key) for member in drawn))
        outcomes = ((is_heeded(*pair, key), pair[1]) for pair in pairs)
        accepted = list(islice((each for each in outcomes if each[0] is not None), TIMES))
        assert accepted, f"no member accepts {key}"
        for heeded, member in accepted:
            assert heeded, f"{key} is ignored in\n{member}"


def test_a_key_that_changes_nothing_would_be_noticed():
    (member, *_) = members(AISC, 1)
    assert is_heeded(member, member.with_keys(same_size=False), "same_size") is False
