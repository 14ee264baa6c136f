"""Law 9: a built-up member that is turned through 90 degrees with its loads is the same."""

import random

import pytest

from tests.laws.member import Member, feet, hold, inches, kip_feet, kips, klf, ksi
from tests.laws.members import CLASSICAL, IS_800, JOININGS, TIMES
from tests.laws.test_symmetry import differences_when_turned, turned

_ANGLES = ["L3x3x3/8", "L4x4x1/2", "L5x5x5/8"]  # equal legs, as a long leg always lies along the depth


def _joining(draw, code, depth, width):
    widest = max(depth, width)
    if code == CLASSICAL:
        return {}
    if code == IS_800 and draw.random() < 0.3:
        return {"battens": JOININGS["battens"] | {"length": inches(widest), "spacing": inches(widest + 12)}}
    lacing = {"type": draw.choice(["single", "double"]), "gage": inches(widest - 3), "tie_length": inches(widest)}
    lacing |= {"thickness": inches(0.75), "tie_thickness": inches(0.75), "width": inches(2.5)}
    return {"lacing": JOININGS["lacing"] | lacing}


def _plane(draw, code, axis, L, M):
    """Return the column's keys and the loads for bending about one axis."""
    along = "y" if axis == "x" else "x"
    keys = draw.choice([{}, {}, {f"K{axis}": "fixed-pinned"}, {f"K{axis}": 0.8}, {f"L{axis}": feet(L / 2)}])
    if code == CLASSICAL:
        return keys, {}
    if draw.random() < 0.15:
        return {f"frame_{axis}": "cantilever"}, {f"H{along}": kips(M / L / 2)}
    moments = {f"M{axis}": [kip_feet(M * draw.uniform(-1, 1)), kip_feet(M)]}
    loads = draw.choice([{}, moments, moments, {f"w{along}": klf(8 * M / L**2)}, {f"e{along}": inches(4)}])
    return keys | {f"frame_{axis}": "braced"}, loads


def four_angles(code, seed):
    draw = random.Random(f"turning {code} {seed}")
    depth, L = draw.randint(12, 24), draw.randint(16, 36)
    width = draw.choice([depth, *draw.sample(range(12, 25), 3)])
    section = {"type": "four-angles", "shape": draw.choice(_ANGLES), "depth": inches(depth), "width": inches(width)}
    column = {"section": section, "length": feet(L), "Fy": ksi(36), **_joining(draw, code, depth, width)}
    load = {"P": kips(draw.uniform(30, 160) if code == CLASSICAL or draw.random() < 0.85 else -60)}
    for axis in "xy":
        keys, loads = _plane(draw, code, axis, L, draw.uniform(15, 80))
        column, load = column | keys, load | loads
    column |= {"E": ksi(29000)} if code == CLASSICAL else {"Fu": ksi(58)}
    if code == IS_800 and draw.random() < 0.4:
        column["base_plate"] = {"N": inches(depth + 12), "B": inches(width + 12), "t": inches(2), "fc": ksi(4)}
    return Member(f"{code}, seed {seed}", {"code": code}, column | {"factored": [load]})


def turned_with_its_section(member):
    section = member.column["section"]
    return turned(member).with_keys(section=section | {"depth": section["width"], "width": section["depth"]})


@pytest.mark.parametrize("code", ["AISC 360-22", "AISC 360-10", "NSCP 2015", IS_800, CLASSICAL])
def test_four_angles(code):
    drawn = [four_angles(code, seed) for seed in range(30 * TIMES)]
    assert {member.section.major_axis for member in drawn} == {"x", "y", None}
    hold(differences_when_turned, ((member, turned_with_its_section(member)) for member in drawn))


_CROSS = {"type": "cruciform", "depth": inches(12), "width": inches(12), "t": inches(0.6)}
_BOX = {"type": "welded-box", "depth": inches(10), "width": inches(10), "tf": inches(0.5), "tw": inches(0.5)}
_BAR = {"type": "solid-rectangle", "depth": inches(6), "width": inches(6)}
_GIVEN = {"type": "properties", "A": "14 in2", "J": "1.7 in4", "symmetry": "double", "elements": "nonslender"}
_GIVEN |= {f"{key}{axis}": size for key, size in (("I", "87 in4"), ("S", "14 in3"), ("Aw", "7 in2")) for axis in "xy"}


@pytest.mark.parametrize(("code", "sections"), [("AISC 360-22", [_CROSS, _BOX, _BAR, _GIVEN]), (IS_800, [_BOX])])
def test_sections_whose_axes_are_alike(code, sections):
    """The moments are uniform, since C_b describes the diagram about x alone."""
    draw, drawn = random.Random(code), []
    for section in sections * 4:
        load = {"P": kips(draw.uniform(5, 40)), "Mx": kip_feet(draw.uniform(2, 25)), "My": kip_feet(draw.uniform(1, 9))}
        column = {"section": section, "length": feet(draw.randint(14, 24)), "Fy": ksi(36), "frame": "braced"}
        drawn.append(Member(section["type"], {"code": code}, column | {"factored": [load]}))
    hold(differences_when_turned, ((member, turned(member)) for member in drawn))
