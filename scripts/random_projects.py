"""Seeded random projects as files, drawn by the generators of tests/laws. A name such as stack-12 gives one project."""

from collections.abc import Callable
from functools import cache, partial
from random import Random

from tests.laws import members, test_anchorage, test_base_plates, test_force_tables, test_is800_bases, test_stacks
from tests.laws.member import listed, without
from tests.project.forces.tables import COLUMN, PLATE
from tests.project.forces.test_coverage import table
from tests.project.takedown.building import building_text
from tests.support import project_text

Files = dict[str, str]


def member(code: str, seed: int) -> Files:
    return {"project.toml": str(members.drawn(code, seed))}


def plain_member(seed: int) -> Files:
    """A member under either design code, without most of the keys that 0.1.0 lacked."""
    drawn = members.drawn(Random(f"plain {seed}").choice([members.AISC, members.AISC, members.IS_800]), seed)
    later = ("frame_x", "frame_y", "deflection_limit", "braces", "leaning_load", "brace_requirements", "overstrength")
    drawn = drawn.with_keys(**dict.fromkeys(later))
    if drawn.column["analysis"] == "direct":
        drawn = drawn.with_keys(analysis=None)
    if "loads" in drawn.column:
        cases = without(drawn.column["loads"], "D_cladding", "H")
        drawn = drawn.with_keys(loads={case: listed(loads)[0] for case, loads in cases.items()})
    drawn = drawn.with_each_load(lambda load: without(load, "at", "wx", "wy", "Hx", "Hy", "ex", "ey", "T"))
    return {"project.toml": str(drawn)}


def member_on_base(seed: int) -> Files:
    """The base takes its forces from the member's analysis, and its sizes are chosen."""
    column = members.drawn(members.AISC, seed)
    plate = {"fc": "4 ksi", "anchors": {"count": 4, "offset": "11 in"}, "anchorage": "by others"}
    return {"project.toml": str(column.with_keys(base_plate=plate))}


def base(seed: int) -> Files:
    drawn, draw = test_base_plates.random_base(seed), Random(f"base {seed}")
    for key in draw.choice(["", "", "t", "NB", "NBt"]):
        del drawn["plate"][key]
    column = test_base_plates.column(drawn, draw.choice(["US", "SI"]))
    if draw.random() < 0.4:  # four rods and no other key, as 0.1.0 took them
        plate = {key: value for key, value in column["base_plate"].items() if key in ("N", "B", "t", "fc", "Fy")}
        anchors = {"count": 4, "diameter": "1 in", "offset": f"{draw.uniform(8.6, 10.5):.2f} in"}
        column["base_plate"] = plate | {"anchors": anchors}
    return {"project.toml": project_text(column, method=drawn["method"])}


def anchorage(seed: int) -> Files:
    return {"project.toml": project_text(test_anchorage.typed(*test_anchorage.random_base(seed)))}


def indian_base(seed: int) -> Files:
    column, loads = test_is800_bases.drawn(seed)
    column |= {"length": "4 m", "factored": test_is800_bases.typed(loads)}
    return {"project.toml": project_text(column, code=members.IS_800)}


def stack(seed: int) -> Files:
    levels, keys, settings = test_stacks.building(seed)
    if Random(f"stack {seed}").random() < 0.25:
        keys["section"] = test_stacks.CODES[settings["code"]][1]  # a family, to be chosen from
    typed = {name: {case: f"{psf:.4g} psf" for case, psf in loads.items()} for name, loads in levels.items()}
    return {"project.toml": building_text(typed, keys, **settings)}


def force_table(seed: int) -> Files:
    draw = Random(f"table {seed}")
    rules, column, settings = draw.choice(list(test_force_tables.STANDARDS.values()))
    combinations = test_force_tables.complete_set(rules)
    if draw.random() < 0.3:
        lost = draw.choice(["Snow", "WX", "EQX"])
        combinations = [factors for factors in combinations if lost not in factors]
    if draw.random() < 0.3 and "code" not in settings:
        column = column | {"base_plate": PLATE}
    text = project_text(COLUMN | column, forces={"file": "forces.csv", "program": "ETABS"}, **settings)
    return {"project.toml": text, "forces.csv": table(test_force_tables.drawn_cases(seed), *combinations)}


# Each kind, with its share of the projects.
KINDS: dict[str, tuple[Callable[[int], Files], int]] = {
    "aisc": (partial(member, members.AISC), 5),
    "is800": (partial(member, members.IS_800), 3),
    "classical": (partial(member, members.CLASSICAL), 1),
    "plain": (plain_member, 4),
    "aisc-on-base": (member_on_base, 1),
    "base": (base, 3),
    "anchorage": (anchorage, 1),
    "is800-base": (indian_base, 1),
    "stack": (stack, 1),
    "force-table": (force_table, 2),
}


def project_names(count: int, first_seed: int = 0, kinds: list[str] | None = None) -> list[str]:
    turns = [kind for kind in kinds or KINDS for _ in range(KINDS[kind][1])]
    # The turns are shuffled, since some generators choose by the remainder of the seed.
    return [f"{Random(seed).choice(turns)}-{seed}" for seed in range(first_seed, first_seed + count)]


@cache
def project_files(name: str) -> Files:
    kind, _, seed = name.rpartition("-")
    return KINDS[kind][0](int(seed))
