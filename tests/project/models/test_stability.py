"""Where a model's columns are not braced at each joint, or against sway."""

import pytest

import calcdoc
from tests.project.forces.tables import open_checks
from tests.project.models.workbooks import C1, C2, case, etabs, loaded, rows, sap

# A W10X49 of 345 MPa yields at 309 kN-m about x.
GRAVITY = case(C1, "Dead", 400, M3=(-10, 20))
BRACE = "\nL1,D1,91,Brace,8,W10X49,N/A"
COLUMN = f"{C1},Column,4,W10X49,N/A"


@pytest.mark.parametrize(
    ("forces", "brace", "sways"),
    [
        (GRAVITY, "", False),
        (GRAVITY + case(C1, "Wind", 0, M3=(2, -2)), "", False),
        (GRAVITY + case(C1, "Wind", 0, M3=(20, -20)), "", True),
        (GRAVITY + case(C1, "Wind", 0, M3=(20, -20)), BRACE, False),
        (GRAVITY + case(C1, "Wind", 0, M3=(40, -40)), BRACE, True),
        (rows(C1, "1.4D", 500, (-10, 20)) + rows(C1, "1.2D+1.6L", 900, (-30, 60)), "", False),
        (rows(C1, "1.4D", 500, (-10, 20)) + rows(C1, "1.2D+1.0W", 400, (-30, 60)), "", True),
        (rows(C1, "DStlS1", 500, (-10, 20)) + rows(C1, "DStlS2", 900, (-30, 60)), "", False),
        (rows(C1, "DStlS1", 500, (10, -20)) + rows(C1, "DStlS2", 900, (-30, 60)), "", True),
        (rows(C1, "ULS", 500, (30, 30), step="Max") + rows(C1, "ULS", 900, (-30, -30), step="Min"), "", True),
    ],
)
def test_a_column_that_lateral_load_bends_is_incomplete_for_sway(forces, brace, sways):
    project = loaded(etabs(forces, COLUMN + brace))
    (member,) = calcdoc.check(project).members
    assert [each.id for each in member.checks if each.status == "incomplete"] == (["sway_x"] if sways else [])


@pytest.mark.parametrize(
    ("dead", "brace", "text", "gaps"),
    [
        (400, "", "", []),
        (600, "", "", ["bracing_x"]),
        (600, BRACE, "", []),
        (600, "", '[defaults]\nframe = "braced"', []),
    ],
)
def test_a_model_with_gravity_load_alone_and_no_bracing_is_checked_both_ways(dead, brace, text, gaps):
    """The column beside it leans on it, so K is 2.5 times the root of 3, and it carries 666 kN by Eq. E3-3."""
    forces = case(C1, "Dead", dead, M3=(-5, 10)) + case(C2, "Dead", 2 * dead)
    project = loaded(etabs(forces, f"{COLUMN}\n{C2},Column,4,W10X49,N/A{brace}"), text)
    assert open_checks(project) == gaps


@pytest.mark.parametrize("key", ['frame = "braced"', 'analysis = "second-order"', "story_x = { B2 = 1.05 }"])
def test_the_project_can_settle_sway(key):
    tables = etabs(GRAVITY + case(C1, "Wind", 0, M3=(20, -20)))
    assert calcdoc.check(loaded(tables, f"[defaults]\n{key}")).passed


def test_a_story_with_no_bracing_sways_with_all_its_rigidly_joined_columns():
    forces = "".join(rows(C1, name, 500, (M, -M)) for name, M in (("DStlS1", 20), ("DStlS2", -20)))
    forces += "".join(
        rows(C2, name, 500, (M, -M)) + rows("L1,C3,7", name, 500) for name, M in (("DStlS1", 70), ("DStlS2", 30))
    )
    frames = "\n".join(f"{each},Column,4,W10X49,N/A" for each in (C1, C2, "L1,C3,7"))
    columns = loaded(etabs(forces, frames)).columns
    assert [(each.frame_x, each.frame_y) for each in columns] == [("moment", None), ("moment", None), (None, None)]


@pytest.mark.parametrize(("top_of_lower", "length"), [(502, 8), (600, None)])
def test_etabs_columns_with_no_load_at_their_joint_buckle_as_one(top_of_lower, length):
    forces = rows("L2,C1,8", "1.4D", (502, 500)) + rows(C1, "1.4D", (top_of_lower + 2, top_of_lower))
    columns = loaded(etabs(forces, f"L2,C1,8,Column,4,W10X49,N/A\n{COLUMN}")).columns
    assert [(each.length, each.Lx, each.Ly, each.Lz) for each in columns] == [(4, length, length, length)] * 2


JOINTS = {"a": (0, 0, 0), "b": (0, 0, 4), "c": (0, 0, 8), "cx": (6, 0, 8), "cy": (0, 6, 8)}
JOINTS |= {"bx": (6, 0, 4), "-bx": (-6, 0, 4), "by": (0, 6, 4), "tx": (0.5, 0, 4), "ty": (0, 0.5, 4)}
JOINTS |= {"far": (4, 0, 4), "far y": (0, 4, 4)}
FRAMES = {"1": ("a", "b"), "2": ("c", "b"), "roof x": ("c", "cx"), "roof y": ("c", "cy")}
FORCES = rows("1", "1.4D", 600) + rows("2", "1.4D", 300)
AXES = "Frame Local Axes Assignments 1 - Typical"
RESTRAINTS = "Joint,U1,U2,R1,R2\nText,Yes/No,Yes/No,Yes/No,Yes/No\n"
RESTRAINTS += "".join(f"{joint},Yes,Yes,No,No\n" for joint in ("cx", "cy", "bx", "-bx", "by"))
HELD = {"Joint Restraint Assignments": RESTRAINTS}


@pytest.mark.parametrize(
    ("beams", "others", "lengths"),
    [
        ({}, {}, (8, 8)),
        ({"x": ("b", "bx"), "y": ("by", "b")}, {}, (None, None)),
        ({"x": ("-bx", "bx"), "y": ("by", "b")}, {}, (None, None)),
        ({"x": ("b", "bx")}, {}, (8, 8)),
        ({"x": ("b", "tx"), "y": ("ty", "b")}, {}, (8, 8)),
        ({"x": ("b", "bx"), "y": ("b", "far y"), "knee": ("far y", "a")}, {}, (8, 8)),
        ({"x": ("b", "tx"), "on": ("tx", "far"), "y": ("ty", "b")}, {}, (8, 8)),
        ({"x": ("b", "tx"), "on": ("tx", "bx"), "y": ("by", "b")}, {}, (None, None)),
        ({"x": ("b", "bx")}, {AXES: "Frame,Angle\nText,Degrees\nx,10"}, (None, 8)),
        ({"x": ("b", "bx")}, {AXES: "Frame,Angle\nText,Degrees\n1,90\n2,90"}, (8, None)),
        ({}, {"Joint Restraint Assignments": f"{RESTRAINTS}b,Yes,Yes,No,No"}, (None, None)),
        (
            {},
            {"Joint Restraint Assignments": f"{RESTRAINTS}b,No,Yes,No,No", AXES: "Frame,Angle\nText,Degrees\nx,0"},
            (8, None),
        ),
        ({"x": ("b", "bx")}, {"Joint Restraint Assignments": f"{RESTRAINTS}b,No,Yes,No,No"}, (None, None)),
        ({}, {"Connectivity - Area": "Area,Joint1,Joint2,Joint3\nText,Text,Text,Text\n1,bx,by,-bx"}, (None, None)),
    ],
)
def test_a_joint_braces_a_column_only_in_the_directions_in_which_it_is_held(beams, others, lengths):
    columns = loaded(sap(JOINTS, FRAMES | beams, FORCES, **HELD | others)).columns
    assert [(each.Lx, each.Ly) for each in columns] == [lengths] * 2


def test_only_the_lowest_column_of_a_line_stands_on_a_foundation():
    members = calcdoc.check(loaded(sap(JOINTS, FRAMES, FORCES))).members
    assert {each.id: each.stands_on for each in members} == {"1": None, "2": "1"}


def test_a_model_of_one_plane_is_taken_as_held_in_that_plane():
    frames = {"1": ("a", "b"), "2": ("c", "b"), "roof": ("c", "cx"), "x": ("b", "bx")}
    assert [(each.Lx, each.Ly) for each in loaded(sap(JOINTS, frames, FORCES, **HELD)).columns] == [(None, None)] * 2


@pytest.mark.parametrize(("fixed", "frame"), [("Yes", "cantilever"), ("No", None)])
def test_a_column_whose_top_meets_nothing_is_a_cantilever_on_a_fixed_base(fixed, frame):
    restraints = {"Joint Restraint Assignments": f"{RESTRAINTS}a,Yes,Yes,{fixed},{fixed}"}
    frames = {"1": ("b", "a"), "roof": ("c", "cx"), "arm": ("b", "tx"), "tip": ("tx", "far"), "knee": ("a", "far")}
    project = loaded(sap(JOINTS, frames, rows("1", "1.4D", 100), **restraints))
    assert (project.columns[0].frame_x, project.columns[0].frame_y) == (frame, frame)
    assert "meets its top" in calcdoc.check(project).members[0].warnings[0]


def test_a_top_that_is_restrained_one_way_is_a_cantilevers_the_other_way():
    tables = {
        "Joint Restraint Assignments": f"{RESTRAINTS}a,Yes,Yes,Yes,Yes\nb,Yes,No,No,No",
        AXES: "Frame,Angle\nText,Degrees\n1,0",
    }
    (column,) = loaded(sap(JOINTS, {"1": ("a", "b")}, rows("1", "1.4D", 100), **tables)).columns
    assert (column.frame_x, column.frame_y) == ("braced", "cantilever")


def post(base, top, forces):
    restraints = {"Joint Restraint Assignments": f"{RESTRAINTS}a,Yes,Yes,{base}\nb,{top}"}
    return loaded(sap(JOINTS, {"1": ("a", "b")}, forces, **restraints))


@pytest.mark.parametrize(("base", "ends"), [("Yes,Yes", "fixed-guided"), ("No,No", "pinned-guided")])
def test_a_top_that_is_kept_only_from_turning_is_guided(base, ends):
    (column,) = post(base, "No,No,Yes,Yes", rows("1", "1.4D", 100)).columns
    assert (column.Kx, column.Ky) == (ends, ends)


def test_a_column_whose_ends_are_restrained_is_braced_whatever_its_moments():
    assert open_checks(post("Yes,Yes", "Yes,Yes,No,No", rows("1", "1.2D+W", 100, (150, 0)))) == []


@pytest.mark.parametrize(("P", "gaps"), [(500, []), (1000, ["bracing_y"])])
def test_a_fixed_column_in_a_model_with_no_beams_is_checked_as_a_cantilever_too(P, gaps):
    """With K = 2.1 it carries 853 kN about its minor axis, by Eq. E3-3."""
    assert open_checks(post("Yes,Yes", "No,No,No,No", rows("1", "1.4D", P))) == gaps


def test_design_overwrites_give_lengths_and_factors():
    overwrites = "Frame,Fy,XLMajor,XLMinor,XLLTB,K1Major,K2Major,K1Minor,K2Minor\nText,MPa\n1,300,0,0.5,2,0,1.7,0.65,0"
    tables = sap(JOINTS, {"1": ("a", "b")}, rows("1", "1.4D", 100), **{"Overwrites - Steel Design - AISC": overwrites})
    (column,) = loaded(tables).columns
    assert (column.Lx, column.Ly, column.Lb, column.Lz, column.Kx, column.Ky) == (None, 2, 8, 8, 1.7, None)
    assert column.Fy == pytest.approx(300e6)
    assert loaded(tables, "[defaults]\nK = 1.2").columns[0].Kx == 1.2
