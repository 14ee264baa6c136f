"""Compare the statics and the amplified moments of random members with a frame analysis, as Markdown tables.

Run `python -m scripts.compare_frame_analysis [COUNT]` from the checkout, where PyNiteFEA is installed. COUNT members
are drawn for each kind of support. Forces are in kips and lengths in inches.
"""

import random
import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from math import pi
from typing import Any, NamedTuple

from Pynite import FEModel3D

from calcdoc.calc.sheet import Sheet
from calcdoc.codes.aisc360.base_forces import forces_on_base
from calcdoc.codes.aisc360.bending.beam_column import BeamColumn, check_beam_column
from calcdoc.codes.aisc360.frames import frames_of
from calcdoc.codes.aisc360.member import open_member
from calcdoc.codes.aisc360.required_strength import member_loading
from calcdoc.inputs.restraint import EndCondition
from calcdoc.inputs.sections.key import read_section
from calcdoc.project.reader import parse
from tests.support import UNITS, checked, project_text

E, F_Y = 29000.0, 50.0
ELEMENTS = 16
SECTIONS = ["W8x31", "W10x49", "W12x65", "W14x90", "W14x257", "HSS6x6x3/8", "HSS10x6x1/2"]
KINDS = ["uniform", "varying", "point", "eccentric", "bracket"]
UNSAFE = 0.03


class Load(NamedTuple):
    """A line load, a point load or an eccentric axial load at a height, or moments at the ends."""

    w: tuple[float, float] = (0.0, 0.0)
    H: float = 0.0
    P: float = 0.0
    e: float = 0.0
    at: float = 0.0
    M: tuple[float, float] = (0.0, 0.0)

    def typed(self) -> dict[str, Any]:
        pairs = {"wy": [f"{each} kip/in" for each in self.w], "Mx": [f"{each} kip-in" for each in self.M]}
        return {"P": f"{self.P} kip", "ey": f"{self.e} in", "Hy": f"{self.H} kip", "at": f"{self.at} in", **pairs}


@dataclass(frozen=True)
class Case:
    section: str
    L: float
    ends: EndCondition
    loads: tuple[Load, ...] = ()
    kinds: str = ""
    analysis: str = "first-order"
    leaning: float = 0.0

    def property(self, symbol: str, unit: str) -> float:
        return read_section(self.section)[symbol] / UNITS[unit]

    def column(self) -> dict[str, Any]:
        """Return the member as it is typed. It is held against all but bending about x."""
        column = {"section": self.section, "length": f"{self.L} in", "Fy": f"{F_Y} ksi", "E": f"{E} ksi"}
        column |= {"Kx": str(self.ends), "Ly": "1 in", "Lb": "0 in", "analysis": self.analysis}
        return column | {"loads": {"D": [each.typed() for each in self.loads]}}

    def aisc_column(self) -> dict[str, Any]:
        return self.column() | {"Lz": "1 in", "leaning_load": f"{self.leaning} kip" if self.leaning else None}


def drawn(ends: EndCondition, seed: int) -> Case:
    """Return a member with one or two loads that bend it, and an axial force of 10% to 90% of its strength."""
    draw = random.Random(f"{ends} {seed}")
    case = Case(draw.choice(SECTIONS), 1.0, ends, analysis=draw.choice(["first-order", "direct"]))
    K = {"fixed-fixed": 0.65, "fixed-guided": 1.2, "pinned-pinned": 1}.get(ends, 2 if ends.sways else 0.8)
    slenderness, A = draw.uniform(30, 130), case.property("A_g", "in2")
    L = round(slenderness * case.property("r_x", "in") / K)
    F_e = pi**2 * E / slenderness**2
    P = draw.uniform(0.1, 0.9) * 0.9 * A * (0.658 ** (F_Y / F_e) * F_Y if F_Y / F_e <= 2.25 else 0.877 * F_e)
    if case.analysis == "direct" and not ends.sways:  # where K is 1, whatever the ends
        P *= K**2
    leaning = P * draw.uniform(0.2, 0.7) if ends == "fixed-free" and draw.random() < 0.4 else 0.0
    P, size = P - leaning, 0.1 * F_Y * case.property("S_x", "in3")

    def load(kind: str) -> Load:
        M, at = draw.choice([-1, 1]) * draw.uniform(0.3, 1) * size, round(draw.uniform(0.1, 0.9) * L)
        w = (2 if ends.sways else 8) * M / L**2
        return {
            "uniform": Load(w=(w, w)),
            "varying": Load(w=(w, w * draw.choice([0, -0.5, 0.5]))[:: draw.choice([-1, 1])]),
            "point": Load(H=w * L / 2, at=at),
            "top": Load(H=M / L, at=L),
            "eccentric": Load(P=0.15 * P, e=M / (0.15 * P), at=L),
            "bracket": Load(P=0.15 * P, e=M / (0.15 * P), at=at),
            "end moments": Load(M=(M, M * draw.uniform(-1, 1))[:: draw.choice([-1, 1])]),
        }[kind]

    kinds = [*KINDS, *["top"] * ends.sways, *["end moments"] * 2 * (ends == "pinned-pinned")]
    if ends.fixes_top:  # which takes the moment of a load at the top, and leaves the member straight
        kinds.remove("eccentric")
    kinds = sorted(draw.sample(kinds, draw.choice([1, 1, 2])))
    loads = [*map(load, kinds)]
    axial = Load(P=P - sum(each.P for each in loads), at=L)
    return replace(case, L=L, loads=(axial, *loads), kinds=" and ".join(kinds), leaning=leaning)


class Forces(NamedTuple):
    """The greatest in the member, and those on its base."""

    moment: float
    base_moment: float
    shear: float = 0.0
    base_shear: float = 0.0
    deflection: float = 0.0


def analyzed(case: Case, second_order: bool = False, stiffness: float = 1.0, notional: float = 0.0) -> Forces:
    """Analyze the member in the library. It stands along Y, and its loads act along X."""
    model, L = FEModel3D(), case.L
    model.add_material("steel", stiffness * E, 11200, 0.3, 0)
    I = case.property("I_x", "in4")
    model.add_section("column", case.property("A_g", "in2"), I, I, I)
    loaded = {0.0, L, *(each.at for each in case.loads)}
    between = (L * n / ELEMENTS for n in range(ELEMENTS))
    heights = sorted(loaded | {z for z in between if min(abs(z - each) for each in loaded) > 0.2 * L / ELEMENTS})
    for z in heights:
        model.add_node(f"{z:g}", 0, z, 0)
        held, fixed = (True, case.ends.fixes_base) if z == 0 else (not case.ends.sways, case.ends.fixes_top)
        model.def_support(f"{z:g}", held and z in (0, L), z == 0, True, True, True, fixed and z in (0, L))
    for bottom, top in pairwise(heights):
        model.add_member(f"{top:g}", f"{bottom:g}", f"{top:g}", "steel", "column")
        w = [sum(each.w[0] + (each.w[1] - each.w[0]) * z / L for each in case.loads) for z in (bottom, top)]
        model.add_member_dist_load(f"{top:g}", "FX", *w)
    for each in (*case.loads, Load(H=notional, at=L)):
        nodal = [(each.at, "FX", each.H), (each.at, "FY", -each.P), (each.at, "MZ", -each.P * each.e)]
        for z, direction, value in (*nodal, (0, "MZ", each.M[0]), (L, "MZ", -each.M[1])):
            model.add_node_load(f"{z:g}", direction, value)
    if second_order:
        if case.leaning:  # a pinned column under the load P takes P/L from the stiffness of the story
            model.def_support_spring(f"{L:g}", "DX", -case.leaning / L)
        model.analyze_PDelta(check_stability=False, sparse=False)
    else:
        model.analyze_linear(check_stability=False, sparse=False)
    members, base = model.members.values(), model.nodes["0"]

    def greatest(name: str, direction: str, points: int) -> float:
        return max(abs(getattr(each, f"{name}_array")(direction, points)[1]).max() for each in members)

    M_base = base.RxnMZ["Combo 1"] + sum(each.M[0] for each in case.loads)
    shears = (greatest("shear", "Fy", 9), -base.RxnFX["Combo 1"]) if not second_order else (0.0, 0.0)
    return Forces(greatest("moment", "Mz", 9), M_base, *shears, greatest("deflection", "dy", 9))


def by_statics(case: Case) -> Forces:
    """IS 800 shares the statics of AISC 360, and reports their forces as they are."""
    keys = {"analysis": None, "deflection_limit": "L/240", "service_combinations": ["D"]}
    result = checked(case.column() | keys, code="IS 800:2007", combinations=["D"])
    demands, (base,) = {check.id: check.demand for check in result.checks}, result.reactions
    moments = (each / UNITS["kip-in"] for each in (demands["flexure_x"], base.Mx))
    shears = (each / UNITS["kip"] for each in (demands.get("shear_y", 0.0), base.Vy))
    return Forces(*moments, *shears, demands["deflection"] / UNITS["in"])


def amplified(case: Case) -> tuple[Forces, float, bool] | None:
    """Return the moments under AISC 360, the share of the axial strength, and whether the method is the direct one."""
    project = parse(project_text(case.aisc_column(), combinations=["D"]))
    (column,), sheet = project.columns, Sheet("US")
    loading = member_loading(member := open_member(sheet, column, project.settings))
    found = check_beam_column(member, loading, frames_of(column, loading), BeamColumn)
    analysis, bracing = found.analysis, found.axial.lengths.given
    checks = {check.id: check for check in sheet.checks}
    if any(check.status in ("fail", "incomplete") and check.ratio is None for check in checks.values()):
        return None
    on_base = max(abs(each.forces.Mx_bottom) for each in forces_on_base(analysis, bracing).combinations)
    moments = Forces(checks["flexure_x"].demand / UNITS["kip-in"], on_base / UNITS["kip-in"])
    return moments, checks["compression"].ratio, analysis.frames["x"].is_reduced


def by_second_order_analysis(case: Case, is_direct: bool) -> tuple[Forces, bool]:
    """Follow C2.2b and C2.3. Return the moments, and whether a drift ratio above 1.7 called for the notional load."""
    P = sum(each.P for each in case.loads)
    share = P / (F_Y * case.property("A_g", "in2"))
    stiffness = 0.8 * (1 if share <= 0.5 else 4 * share * (1 - share)) if is_direct else 1.0
    plain = analyzed(case, True, stiffness)
    if case.ends.sways:
        has_lateral_load = any(each.H or any(each.w) for each in case.loads)
        if not has_lateral_load or plain.deflection > 1.7 * analyzed(case, False, stiffness).deflection:
            tried = [analyzed(case, True, stiffness, sense * 0.002 * (P + case.leaning)) for sense in (1, -1)]
            greatest = Forces(max(each.moment for each in tried), max(abs(each.base_moment) for each in tried))
            return greatest, has_lateral_load
    return Forces(plain.moment, abs(plain.base_moment)), False


def first_order_table(count: int) -> Iterator[str]:
    yield f"| supports | members | {' | '.join(Forces._fields).replace('_', ' ')} |\n|---{'|--:' * 6}|"
    for ends in EndCondition:
        worst = dict.fromkeys(Forces._fields, 0.0)
        for case in (drawn(ends, seed) for seed in range(count)):
            ours, theirs = by_statics(case), analyzed(case)
            V = max(theirs.shear, theirs.moment / case.L)
            sizes = (theirs.moment, theirs.moment, V, V, theirs.deflection)
            for name, one, other, size in zip(Forces._fields, ours, theirs, sizes, strict=True):
                worst[name] = max(worst[name], abs(one - other) / size)
        yield f"| {ends} | {count} | {' | '.join(f'{each:.3%}' for each in worst.values())} |"


def second_order_table(count: int) -> Iterator[str]:
    """A difference is a share of the analysis's greatest moment, and is negative on the unsafe side."""
    found, unsafe = defaultdict(list), []
    for case in (drawn(ends, seed) for ends in EndCondition for seed in range(count)):
        if result := amplified(case):
            ours, share, is_direct = result
            theirs, by_drift = by_second_order_analysis(case, is_direct)
            for name in ("moment", "base_moment")[: 1 + case.ends.fixes_base]:
                difference = (getattr(ours, name) - getattr(theirs, name)) / theirs.moment
                found[case.ends, name].append(difference)
                if difference < -UNSAFE:
                    words = f"{name}, {case.ends}, {case.kinds}, {case.analysis}" + ", drift ratio above 1.7" * by_drift
                    unsafe.append((difference, words, share, case))
    yield f"| supports | quantity | members | least | median | greatest | below -{UNSAFE:.0%} |\n|---|---{'|--:' * 5}|"
    for (ends, name), each in found.items():
        spread = " | ".join(f"{sorted(each)[place]:+.1%}" for place in (0, len(each) // 2, -1))
        yield f"| {ends} | {name.replace('_', ' ')} | {len(each)} | {spread} | {sum(d < -UNSAFE for d in each)} |"
    yield ""
    for difference, words, share, case in sorted(unsafe, key=lambda each: each[0]):
        yield f"- {difference:+.1%}: {words}, {case.section}, {case.L} in, Pr/Pc = {share:.2f}"


def main() -> None:
    count = int(sys.argv[1]) if sys.argv[1:] else 100
    for line in (*first_order_table(count), "", *second_order_table(count)):
        print(line)


if __name__ == "__main__":
    main()
