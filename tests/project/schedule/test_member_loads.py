"""Schedules with loads on the member, further cases, frames, braces and deflection limits."""

import pytest

import calcdoc
from calcdoc.project.schedule import open_schedule, read_schedule
from tests.project.schedule.test_schedule import alone, faults, named


def row(headings, cells):
    (typed,) = read_schedule(f"Mark,Shape,{headings}\nC1,W8x31,{cells}\n".encode(), "s.csv")
    return {key: value for key, value in typed.items() if key not in ("id", "section")}


@pytest.mark.parametrize(
    ("headings", "cells", "loads"),
    [
        ("W wy (klf),D ey", "0.5,9 in", {"W": {"wy": "0.5 klf"}, "D": {"ey": "9 in"}}),
        ("L.Hx (kip),L.at (ft),Wind T (kip-ft)", "3,8,1", {"L": {"Hx": "3 kip", "at": "8 ft"}, "W": {"T": "1 kip-ft"}}),
        ("ey (Dead) (in),Hy W (kip)", "9,2", {"D": {"ey": "9 in"}, "W": {"Hy": "2 kip"}}),
        ("Soil wy bottom (klf),H wy top (klf)", "2,0", {"H": {"wy": {"bottom": "2 klf", "top": "0 klf"}}}),
        ("Soil (k),Dead 2 (k),LL2 (k)", "1,2,3", {"H": {"P": "1 k"}, "D2": {"P": "2 k"}, "L2": {"P": "3 k"}}),
        ("D_cladding (k),D_cladding_ey (in)", "2,6", {"D_cladding": {"P": "2 k", "ey": "6 in"}}),
        ("W wy (klf),W from (ft),W.to", "1,4,9 ft", {"W": {"wy": "1 klf", "from": "4 ft", "to": "9 ft"}}),
        # These spell a new key or case, and keep the meaning that they had without it.
        ("L_k,D_N", "1,2", {"L": {"P": "1 k"}, "D": {"P": "2 N"}}),
        ("W_T (k),E_ex,W_Hx.P (k)", "1,2 k,3", {"W_T": {"P": "1 k"}, "E_ex": {"P": "2 k"}, "W_Hx": {"P": "3 k"}}),
        ("W_to (k),W_from", "1,2 k", {"W_to": {"P": "1 k"}, "W_from": {"P": "2 k"}}),
        ("wx (k),ey (k)", "1,2", {"Wx": {"P": "1 k"}, "Ey": {"P": "2 k"}}),
    ],
)
def test_headings_of_loads(headings, cells, loads):
    assert row(headings, cells) == {"loads": loads}


@pytest.mark.parametrize(("heading", "warnings"), [("W_Hx (kip)", 1), ("W_Hx.P (kip)", 0)])
def test_a_case_that_spells_a_point_load_stays_a_case_and_is_warned_of(heading, warnings):
    schedule = open_schedule(f"Mark,Shape,{heading}\nC1,W8x31,9\n".encode(), "s.csv")
    assert row(heading, 9) == {"loads": {"W_Hx": {"P": "9 kip"}}}
    assert sum("For a lateral force, write W.Hx" in each for each in schedule.warnings) == warnings


@pytest.mark.parametrize(
    ("headings", "cells", "expected"),
    [
        ("Frame type,Deflection limit", "cantilever,L/240", {"frame": "cantilever", "deflection_limit": "L/240"}),
        ("Braces (ft)", "8; 16.5", {"braces": ["8 ft", "16.5 ft"]}),
        ("Braces", '"8, 16 ft"', {"braces": ["8 ft", "16 ft"]}),
        ("Braces outer,Braces inner", "continuous,none", {"braces": {"outer": "continuous", "inner": []}}),
        ("Supports (ft)", "0; 16.5", {"supports": [{"at": "0 ft"}, {"at": "16.5 ft"}]}),
        ("Supports x", "0 Fixed; 4 m", {"supports_x": [{"at": "0 m", "type": "Fixed"}, {"at": "4 m"}]}),
        ("Supports y (m)", "0 spring 90 kN-m/rad", {"supports_y": [{"at": "0 m", "stiffness": "90 kN-m/rad"}]}),
        ("Pu (k),factored.of", "9,0.9D + E", {"factored": {"P": "9 k", "of": "0.9D + E"}}),
        ("Service combinations", "D + L; D + 0.42W", {"service_combinations": ["D + L", "D + 0.42W"]}),
        ("Leaning load D (k)", "90", {"leaning_load": {"D": "90 k"}}),
        ("story_x.H_column (k),story_x.reduced", "9,yes", {"story_x": {"H_column": "9 k", "reduced": True}}),
        ("H_t (ft),L_x (ft)", "14,7", {"length": "14 ft", "Lx": "7 ft"}),
    ],
)
def test_other_headings(headings, cells, expected):
    assert row(headings, cells) == expected


@pytest.mark.parametrize(
    ("heading", "cell", "message"),
    [
        *((heading, 9, "a height, a horizontal force or the soil") for heading in ("H (kip)", "H (ft)", "h", "H1 (k)")),
        *((heading, 9, "needs its load case") for heading in ("Hx (kip)", "at (ft)", "ey (in)", "wy (klf)", "T")),
        *((heading, 9, "its unit is not a force's") for heading in ("L2 (ft)", "D1 (in)", "L_clear (m)")),
        *((heading, 9, "may not be an axial load") for heading in ("D_V (kip)", "L_shear (kN)")),
        ("Braces (ft)", '"8,16"', "within a height or between two"),
    ],
)
def test_what_may_be_read_two_ways_is_refused(heading, cell, message):
    (fault,) = faults(row, heading, cell)
    assert message in fault


def test_lower_tiers_keep_their_meaning():
    text = ",Seismic,,Story x,,\nMark,Ex (kip),Ey (kip),P (kip),H (kip),drift (in)\nC1,1,2,900,30,0.2\n"
    assert read_schedule(text.encode(), "s.csv") == [
        {
            "id": "C1",
            "loads": {"Ex": {"P": "1 kip"}, "Ey": {"P": "2 kip"}},
            "story_x": {"P": "900 kip", "H": "30 kip", "drift": "0.2 in"},
        }
    ]


def test_a_row_is_checked_under_its_span_load():
    text = (
        "Mark,Shape,Height (ft),Frame,Braces (ft),Deflection limit,Dead (kip),W wy (klf)\n"
        "W1,W12x40,20,braced,10,L/240,0,0.5\nW2,W12x40,20,braced,none,none,0,0.5\n"
    )
    braced, bare = calcdoc.check(alone(text)).members
    assert braced.check("flexure_x").demand == pytest.approx(0.5 * 20**2 / 8 * 1355.818)
    # 5 w L^4 / 384 E I under 0.6W, against 1 in.
    assert braced.check("deflection").ratio == pytest.approx(5 * 0.3 / 12 * 240**4 / (384 * 29_000 * 307))
    assert bare.check("flexure_x").capacity < braced.check("flexure_x").capacity
    assert "deflection" not in [each.id for each in bare.checks]


def test_a_cell_does_not_silently_replace_an_inherited_list():
    defaults = '[defaults]\nlength = "9 ft"\nloads.D = ["5 kip", { P = "9 kip", ey = "6 in" }]\n'
    (fault,) = faults(named, b"Mark,Shape,Dead (kip)\nC1,W8x31,20\n", defaults)
    assert fault.startswith("s.csv, row 2, column C: column C1: loads.D: is one load")
