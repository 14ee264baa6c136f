"""The laws for members on their supports, and law 9: naming the supports in another way changes no force."""

import random
from contextlib import suppress
from math import inf

import pytest

from calcdoc import InputError
from tests.laws.member import Member, Quantity, differences, feet, gains, hold, inches, kips, klf, ksi, times, without
from tests.laws.members import DESIGN_CODES, GUIDED, HELD, TIMES, members
from tests.support import checked, printed

CODES = ["AISC 360-22", "NSCP 2015", "IS 800:2007"]
SQUARE = ["HSS6x6x3/8", "HSS8x8x3/8"]


def drawn(code, seed, sections=(*SQUARE, "W10x49", "W12x65")):
    draw = random.Random(f"supports {code} {seed}")
    L = round(draw.uniform(14, 26), 1)

    def height(low=0.1, high=0.9):
        return round(draw.uniform(low, high) * L, 1)

    def some(size):
        return round(draw.choice([-1, 1]) * draw.uniform(0.2, 1) * size, 3)

    base = draw.choice([{}, {"type": "fixed"}, {"stiffness": "8000 kip-ft/rad"}])
    floors = [{"at": feet(z)} for z in draw.choice([[], [height(0.4, 0.85)], [height(0.25, 0.4), height(0.6, 0.85)]])]
    top = draw.choice([[], [], [{}], [{}], [{"type": "fixed"}], [{"type": "guided"}]]) or (
        [] if base or floors else [{}]
    )
    reach = 1 if floors or top else 0.3

    def bending(along):
        start = height(0.1, 0.5)
        return draw.choice([
            {f"w{along}": klf(some(0.4 * reach))},
            {f"w{along}": [klf(some(0.5 * reach)), klf(0)], "from": feet(start), "to": feet(start + height(0.2, 0.45))},
            {f"H{along}": kips(some(3 * reach)), "at": feet(height())},
            {"P": kips(draw.randint(2, 9)), f"e{along}": inches(some(12)), "at": feet(height())},
        ])  # fmt: skip

    loads = {"D": [{"P": kips(round(draw.uniform(3, 25) * reach, 1))}, bending(draw.choice("xy"))]}
    loads |= {
        case: [bending(draw.choice("xyy")) for _ in range(draw.randint(1, 2))] for case in draw.choice(["W", "LW"])
    }
    supports = [{"at": feet(0), **base}, *floors, *({"at": feet(L), **each} for each in top)]
    column = {"section": draw.choice(sections), "Fy": ksi(46), "Fu": ksi(62), "length": feet(L), "supports": supports}
    column |= {"loads": loads} | ({"deflection_limit": "L/120"} if draw.random() < 0.5 else {})
    settings = {"code": code} | ({} if code.startswith("IS") else {"method": draw.choice(["LRFD", "ASD"])})
    return Member(f"{code}, on supports, seed {seed}", settings, column)


def on_supports(code, count=6, **options):
    return [drawn(code, seed, **options) for seed in range(count * TIMES)]


@pytest.mark.parametrize("code", CODES)
def test_more_load_never_helps(code):
    hold(gains, ((member, member.scaled(1.3)) for member in on_supports(code)))


@pytest.mark.parametrize("code", CODES)
def test_a_thicker_wall_never_hurts(code):
    def in_strength(one, other):
        return without(gains(one, other), "slenderness", "flexure_x", "flexure_y", "shear_x", "shear_y")

    thin = on_supports(code, sections=["HSS6x6x3/8"])
    hold(in_strength, ((member.with_keys(section="HSS6x6x1/2"), member) for member in thin))


@pytest.mark.parametrize("code", CODES)
def test_mirrored_loads_change_nothing(code):
    def mirrored(load):
        return load | {key: times(-1, load[key]) for key in ("wx", "wy", "Hx", "Hy", "ex", "ey") if key in load}

    hold(lambda *pair: differences(*pair, 1e-6), ((each, each.with_each_load(mirrored)) for each in on_supports(code)))


@pytest.mark.parametrize("code", CODES)
def test_a_support_or_a_load_that_is_moved_a_little_changes_little(code):
    def moved(table):
        is_inside = "at" in table and 0 < table["at"].value < member.L
        return table | {"at": table["at"] + feet(0.002)} if is_inside else table

    pairs = []
    for member in on_supports(code):
        pairs.append((member, member.with_keys(supports=[*map(moved, member.column["supports"])])))
        pairs.append((member, member.with_each_load(moved)))
    hold(lambda *pair: differences(*pair, 5e-3), pairs)


@pytest.mark.parametrize("code", CODES)
def test_a_line_load_in_two_parts_is_the_same_load(code):
    def in_parts(member):
        def parts(load):
            if not isinstance(load.get("wy"), Quantity):
                return [load]
            return [load | {"to": feet(0.37 * member.L)}, load | {"from": feet(0.37 * member.L)}]

        loads = member.column["loads"]  # a live load in two parts would be patterned
        return member.with_keys(
            loads=loads | {case: [part for load in loads[case] for part in parts(load)] for case in "DW"}
        )

    named = [
        member.with_keys(supports=None, K=K) for member in on_supports(code, 2) for K in (*HELD, *GUIDED, "fixed-free")
    ]
    hold(
        lambda *pair: differences(*pair, 1e-5), ((member, in_parts(member)) for member in (*on_supports(code), *named))
    )


@pytest.mark.parametrize("code", CODES)
def test_every_printed_line_gives_its_result(code):
    for member in on_supports(code, 2):
        assert printed(member.typed(), **member.settings).result == member.result


def spellings(ends, L):
    """Yield other keys that state the same ends exactly."""
    base, top = ends.split("-")
    yield {"supports": [{"at": feet(0), "type": base}, *([] if top == "free" else [{"at": feet(L), "type": top}])]}
    if ends in HELD:
        yield {"K": {"GB": base, "GA": top, "sway": False}}
    yield from {"fixed-fixed": [{"K": 0.65}], "fixed-free": [{"frame": "cantilever"}]}.get(ends, ())


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("ends", [*HELD, *GUIDED, "fixed-free"])
def test_naming_the_supports_in_another_way_changes_no_force(code, ends):
    """The reactions are first-order. So are the member's moments, once the loads are scaled far down."""
    for member in (each.with_keys(supports=None).scaled(1e-4) for each in on_supports(code, 2)):
        named = member.with_keys(K=ends).result
        for keys in spellings(ends, member.L):
            other = member.with_keys(**keys).result
            for one, two in zip(named.reactions, other.reactions, strict=True):
                assert one[2:] == pytest.approx(two[2:], rel=1e-6, abs=1e-9), f"{keys}\n{member}"
            if member.has("deflection_limit"):
                assert other.check("deflection").demand == pytest.approx(named.check("deflection").demand, rel=1e-4)


def _is_loaded_on_named_ends(member):
    return member.column.get("Kx") in (*HELD, *GUIDED, "fixed-free") and member.has("wy", "Hy", "ey")


@pytest.mark.parametrize("code", DESIGN_CODES)
def test_K_as_its_number_never_passes_what_its_name_fails(code):
    """Laws 9 and 11. Each member is loaded until it just fails with its ends named."""
    numbers = {"pinned-pinned": 1, "fixed-fixed": 0.65, "fixed-guided": 1.2, "pinned-guided": 2}
    numbers["fixed-free"] = 2 if code.startswith("IS") else 2.1
    failing = 0
    for member in members(code, 12, _is_loaded_on_named_ends):
        if 0 < (ratio := member.result.ratio or 0) < inf:
            member = member.scaled(1.02 / ratio)
            if member.result.status == "fail":
                failing += 1
                with suppress(InputError):  # as a mechanism, where the ends no longer say what holds the top
                    assert member.with_keys(Kx=numbers.get(member.column["Kx"], 0.8)).result.status != "pass", str(
                        member
                    )
    assert failing >= 4


def test_the_second_check_for_sway_is_spared_only_where_it_would_pass():
    """With no frame given, a member is OK only if it also passes with 1.5 times the wind's end moments."""
    draw, verdicts = random.Random(24), []
    for _ in range(60 * TIMES):
        key, size = draw.choice([("Mx", 60), ("My", 25)])
        D, W = ([draw.uniform(-size, size) for _ in range(2)] for _ in range(2))
        column = {"section": "W10x49", "length": f"{draw.uniform(8, 26)} ft"}
        dead = {"P": f"{draw.uniform(5, 200)} kip", key: [f"{M} kip-ft" for M in D]}
        given, swayed = ({"D": dead, "W": {key: [f"{k * M} kip-ft" for M in W]}} for k in (1, 1.5))
        verdicts.append(checked(column | {"loads": given}).status)
        if verdicts[-1] == "pass":
            assert checked(column | {"loads": swayed, "frame": "braced"}).status == "pass"
    assert {"pass", "incomplete"} <= set(verdicts)
