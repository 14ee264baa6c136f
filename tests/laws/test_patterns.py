"""Law 10: a load that may be absent never helps."""

import random
from math import inf

import pytest

from tests.laws.member import gains, hold, inches, kips, listed, times, without
from tests.laws.members import AISC, CLASSICAL, CODES, IS_800, TIMES, members
from tests.laws.test_more_load_or_strength import chosen_plate, knee
from tests.project.takedown.building import members as building
from tests.support import printed

NSCP = "NSCP 2015"
_ON_THE_AXIS = ("P", "at")


def has_live_load(member):
    return "L" in member.column.get("loads", ())


def with_live(member, **cases):
    """The story keeps its live load while the column has any of L, and has none of L2."""
    loads = member.column["loads"] | {case: cases.get(case) or {"P": kips(0)} for case in ("L", "L2")}
    if member.settings["code"] == CLASSICAL:
        return member.with_keys(loads=without(loads, "L2"))

    def by_case(table, key):
        if not isinstance(table.get(key), dict):
            return table
        return table | {key: table[key] | {case: kips(0) for case in ("L2", "L") if case == "L2" or case not in cases}}

    member = member.with_keys(**by_case(member.column, "leaning_load") | {"loads": loads})
    return member.with_stories(lambda story: by_case(story, "loads"))


def leaning_load(one, other):
    """A leaning load is beyond what is covered on a cantilever that nothing bends, so that member is incomplete."""
    return one.has("leaning_load") and one.result.status == "incomplete" and ["verdict"]


def pairs_of(member):
    """Yield the member without each side of its live load, and without a second case, beside the whole."""
    draw = random.Random(member.label)
    first = listed(member.column["loads"]["L"])[0]
    P = abs(first["P"].value)
    if member.settings["code"] == CLASSICAL:
        sides, second = [first, {"P": kips(-draw.uniform(0.1, 0.5) * P)}], []
    else:
        key = draw.choice(["ex", "ey"])
        opposite = times(-draw.uniform(0.3, 1.2), without(first, *_ON_THE_AXIS, "ex", "ey", "T"))
        opposite |= {"P": kips(draw.choice([-0.4, 0.5, 0.5]) * P)} | {at: first[at] for at in ["at"] if at in first}
        beams = [{"P": kips(draw.uniform(0.2, 1) * P), key: inches(e)} for e in (3, -3)]
        sides, second = draw.choice([([first, opposite], beams[:1]), (beams, [first]), (beams, [opposite])])
    whole = with_live(member, L=sides, L2=second)
    for side in sides:
        yield with_live(member, L=[side], L2=second), whole
    yield with_live(member, L=sides), whole
    yield with_live(member, L2=second), whole


@pytest.mark.parametrize("code", [*CODES, NSCP])
def test_removing_an_imposed_case_or_one_side_of_it_never_raises_a_ratio(code):
    drawn = members(AISC if code == NSCP else code, 3 if code == CLASSICAL else 7, has_live_load)
    if code == NSCP:
        drawn = [member for member in drawn if "S" not in member.column["loads"]][::2]
        drawn = [member.with_settings(code=NSCP, seismic=None).with_keys(overstrength=None) for member in drawn]
    hold(gains, (pair for member in drawn for pair in pairs_of(member)), knee, chosen_plate, leaning_load)


@pytest.mark.parametrize("code", [AISC, IS_800])
def test_the_sums_of_a_pattern_give_their_printed_results(code):
    for member in members(code, 2, has_live_load):
        _, whole = next(pairs_of(member))
        assert printed(whole.typed(), **whole.settings).result.ratio == pytest.approx(whole.result.ratio)


@pytest.mark.parametrize("seed", range(2 * TIMES))
@pytest.mark.parametrize(("code", "section"), [("AISC 360-22", "W10x49"), (NSCP, "W10x49"), (IS_800, "ISHB 300")])
def test_the_same_holds_for_a_stack(code, section, seed):
    """Live load is not reduced here. A pattern keeps the reduction of the whole floor (ASCE 7 4.3.3)."""
    draw, area = random.Random(seed), 400
    keys = draw.choice([["ey"], ["ex"], ["ex", "ey"]])
    beams = [{"share": round(draw.uniform(0.1, 0.25), 2), key: f"{e} in"} for key in keys for e in (7, -7)]
    beams.append({"share": 1 - sum(beam["share"] for beam in beams)})
    wind = {"wy": f"{draw.uniform(-0.5, 0.5):.2f} klf", "reversible": False}
    crane = {"P": "8 kip", "ey": f"{draw.choice([-12, 12])} in"}
    floor = {"D": "60 psf", "L": "80 psf"}

    def ratios(level, loads):
        stack = {
            "section": section,
            "tributary_area": f"{area} ft2",
            "beams": beams,
            "levels": {"L2": {"loads": loads}},
        }
        member = building({"L3": floor, "L2": level}, stack, code=code)["L2/B-2"]
        return {
            check.id: inf if check.ratio is None else check.ratio for check in member.checks if check.role == "strength"
        }

    whole = ratios(floor, {"W": wind, "L_crane": crane})
    typed = [{"pressure": "80 psf", "area": f"{beam['share'] * area} ft2"} | without(beam, "share") for beam in beams]
    fewer = [ratios(floor, {"W": wind})]
    for side in typed[:-1]:
        rest = [load for load in typed if load is not side]
        fewer.append(ratios({"D": "60 psf"}, {"W": wind, "L_crane": crane, "L": rest}))
    for found in fewer:
        assert {id: ratio for id, ratio in found.items() if ratio > whole[id] + 1e-9} == {}
