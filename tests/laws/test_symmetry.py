"""Law 3: mirroring the loads, or turning a square or round member through 90 degrees, changes nothing."""

from dataclasses import replace

import pytest

from tests.laws.member import ACROSS, BENDING, IN_PLANE, differences, ends, feet, hold, renamed, times
from tests.laws.members import CODES, DESIGN_CODES, SQUARE_OR_ROUND, members

_PAIRS = [*zip(*IN_PLANE.values(), strict=True), *((f"{key}x", f"{key}y") for key in ("K", "L", "frame_", "story_"))]
_TURNED = dict(_PAIRS) | {y: x for x, y in _PAIRS}


def mirrored(member, axis):
    member = member.with_each_load(lambda load: load | {k: times(-1, load[k]) for k in IN_PLANE[axis] if k in load})
    if axis == "x" and member.has("braces"):
        return member.with_keys(braces=renamed(member.column["braces"], {"outer": "inner", "inner": "outer"}))
    return member


@pytest.mark.parametrize("axis", "xy")
@pytest.mark.parametrize("code", DESIGN_CODES)
def test_mirrored_loads(code, axis):
    drawn = members(code, 10, lambda each: each.has(*IN_PLANE[axis]))

    def not_symmetric(one, other):
        """F4, F9 and F10: a section that is not its own mirror image has other strengths under mirrored moments."""
        return one.has_sides and (axis == "x" or one.section.shape == "angle") and BENDING

    hold(differences, ((each, mirrored(each, axis)) for each in drawn), not_symmetric)


def turned(member):
    member = member.with_each_load(lambda load: renamed(load, _TURNED))
    column = renamed(member.column, _TURNED)
    if member.has("base_plate"):
        column["base_plate"] = renamed(column["base_plate"], {"N": "B", "B": "N"})
    return replace(member, column=column)


def differences_when_turned(one, other):
    names = {
        f"{id}_{axis}": f"{id}_{ACROSS[axis]}"
        for id in ("flexure", "shear", "sway", "moment", "high_shear", "second_order", "joining")
        for axis in "xy"
    }
    return differences(one, other, names=names)


@pytest.mark.parametrize("code", CODES)
def test_a_square_or_round_member_turned(code):
    # The keys for braces have no twin about the other axis.
    drawn = members(code, 10, lambda each: each.column["section"] in SQUARE_OR_ROUND and not each.has("braces", "Lb"))
    hold(differences_when_turned, ((each, turned(each)) for each in drawn))


def upside_down(member):
    def flipped(load):
        load = load | {
            key: ends(load[key])[::-1] for key in ("Mx", "My", "wx", "wy") if isinstance(load.get(key), list)
        }
        return load | {key: -1 * load[key] for key in ("Vx", "Vy") if key in load}

    def heights(value):
        return value if value == "continuous" else [feet(member.L - each.value) for each in value]

    names = {"fixed-pinned": "pinned-fixed", "pinned-fixed": "fixed-pinned"}
    keys = {f"K{axis}": names[K] for axis in "xy" if (K := str(member.column.get(f"K{axis}"))) in names}
    if member.has("braces"):
        keys["braces"] = {flange: heights(each) for flange, each in member.column["braces"].items()}
    return member.with_each_load(flipped).with_keys(**keys)


def is_held_at_both_ends(member):
    is_braced = member.column.get("frame_x") == member.column.get("frame_y") == "braced"
    return is_braced and member.has("Mx", "My", "wx", "wy") and not member.has("at", "ex", "ey", "Hx", "Hy")


@pytest.mark.parametrize("code", DESIGN_CODES)
def test_a_braced_member_turned_end_for_end(code):
    drawn = (each.with_keys(base_plate=None) for each in members(code, 8, is_held_at_both_ends))
    hold(differences, ((each, upside_down(each)) for each in drawn))
