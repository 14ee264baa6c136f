"""Compare the second-order solver with PyNiteFEA on random members with any supports, as a Markdown table.

Run `python -m scripts.compare_solver [COUNT]` from the checkout, where PyNiteFEA is installed. Kips and inches.
"""

import random
import sys
from itertools import pairwise
from math import inf, pi

from Pynite import FEModel3D

from calcdoc.codes.common.statics.loads import LineLoad, PointLoad, SpanLoads, Station
from calcdoc.codes.common.statics.solver import Model, buckling_length, solve
from calcdoc.inputs.structure import Hold

E, ELEMENTS, CASE = 29000.0, 48, "Combo 1"


def drawn(seed: int) -> Model:
    """Return a member under tension, or under compression of up to 80% of its buckling load."""
    draw = random.Random(seed)
    L, EI = 6.0 * draw.randint(20, 70), E * draw.uniform(20, 900)
    grid = [L * step / ELEMENTS for step in range(1, ELEMENTS)]
    turns = [0.0, 0.0, inf, draw.uniform(2, 20) * EI / L]
    holds = [Hold(0.0, True, draw.choice(turns))]
    holds += [Hold(z, True, draw.choice([0.0, *turns])) for z in sorted(draw.sample(grid[5:-4:6], draw.randint(0, 3)))]
    holds.append(Hold(L, draw.random() < 0.5, draw.choice(turns)))
    if sum(hold.is_held for hold in holds) == 1 and not any(hold.turn for hold in holds):
        holds[0] = holds[0]._replace(turn=inf)

    def points(size: float) -> tuple[PointLoad, ...]:
        return tuple(PointLoad(draw.uniform(-size, size), z) for z in draw.sample([*grid, L], draw.randint(0, 2)))

    w = [draw.uniform(-0.05, 0.05) for _ in range(4)]
    loads = SpanLoads(w[0], w[1], points(5), points(300), (LineLoad(w[2], w[3], *sorted(draw.sample(grid, 2))),))
    axial = [PointLoad(1.0, L), *(PointLoad(abs(P), z) for P, z in points(2))]
    P_cr = pi**2 * EI / buckling_length(Model(holds, EI, axial=axial)) ** 2
    factor = draw.uniform(-0.3, 0.8) * P_cr / sum(P for P, _ in axial)
    return Model(holds, EI, loads, [PointLoad(factor * P, z) for P, z in axial])


def by_pynite(model: Model) -> list[list[float]]:
    """Return the moments, the deflections and the support forces. It stands along Y, and its loads act along X."""
    frame, heights = FEModel3D(), [model.L * step / ELEMENTS for step in range(ELEMENTS + 1)]
    frame.add_material("steel", E, 11200, 0.3, 0)
    frame.add_section("column", 1e4, *[model.EI / E] * 3)
    for z in heights:
        hold = next((hold for hold in model.holds if hold.height == z), Hold(z, False, 0.0))
        frame.add_node(str(z), 0, z, 0)
        frame.def_support(str(z), hold.is_held, z == 0, True, True, True, hold.turn == inf)
        if hold.turn and hold.turn < inf:
            frame.def_support_spring(str(z), "RZ", hold.turn)
    for bottom, top in pairwise(heights):
        frame.add_member(str(top), str(bottom), str(top), "steel", "column")
        lines = [LineLoad(model.loads.w_bot, model.loads.w_top, 0, model.L), *model.loads.parts]
        for w_a, w_b, a, b, _ in (line for line in lines if line.a <= bottom < line.b):
            frame.add_member_dist_load(str(top), "FX", *(w_a + (w_b - w_a) * (z - a) / (b - a) for z in (bottom, top)))
    for loads, direction, sign in (
        (model.loads.forces, "FX", 1),
        (model.loads.couples, "MZ", -1),
        (model.axial, "FY", -1),
    ):
        for value, z in loads:
            frame.add_node_load(str(z), direction, sign * value)
    frame.analyze_PDelta(check_stability=False, sparse=False)
    return [
        [abs(frame.members[str(z)].f()[11, 0]) for z in heights[1:]],
        [frame.nodes[str(z)].DX[CASE] for z in heights[1:]],
        [frame.nodes[str(hold.height)].RxnFX[CASE] for hold in model.holds],
    ]


def by_calcdoc(model: Model) -> list[list[float]]:
    solution = solve(model)
    assert solution
    states = [solution.state(Station(model.L * step / ELEMENTS)) for step in range(1, ELEMENTS + 1)]
    return [
        [abs(state.M) for state in states],
        [state.deflection for state in states],
        [force for force, _ in solution.reactions],
    ]


def main() -> None:
    count, worst = int(sys.argv[1]) if sys.argv[1:] else 200, [0.0, 0.0, 0.0]
    for model in map(drawn, range(count)):
        for index, (ours, theirs) in enumerate(zip(by_calcdoc(model), by_pynite(model), strict=True)):
            difference = max(abs(one - other) for one, other in zip(ours, theirs, strict=True))
            worst[index] = max(worst[index], difference / max(map(abs, theirs)))
    print("| members | moment | deflection | support force |\n|--:|--:|--:|--:|")
    print(f"| {count} | {' | '.join(f'{share:.3%}' for share in worst)} |")


if __name__ == "__main__":
    main()
