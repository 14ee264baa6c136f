"""Which of a model's results are checked."""

import pytest

import calcdoc
from calcdoc.inputs.loads.combined import makeup_of_load
from calcdoc.publish.importing import imported
from tests.project.forces.tables import open_checks
from tests.project.models.workbooks import C1, COMBINATIONS, case, etabs, loaded, refusal, rows, workbook

CASES = case(C1, "G", 400) + case(C1, "Q", 300)
PATTERNS = {"Load Pattern Definitions": "Name,Type\n\n~LLRF,Other\nG,Dead\nQ,Reducible Live\nX,Wind"}
DEFINED = """Name,Type,Load Name,SF

A,Linear Add,G,1.4
B,Linear Add,G,1.2
B,,Q,1.6
S,Linear Add,G,1
,,Q,1
U,Linear Add,G,0.9
U,,X,1
All,Envelope,A,1
All,,B,1
"""
A, B, S, U = (rows(C1, name, P) for name, P in (("A", 560), ("B", 960), ("S", 700), ("U", 300)))
ALL = rows(C1, "All", 560, step="Max") + rows(C1, "All", 960, step="Min")


def model(forces, *strength, **others):
    marks = "Combo Type,Combo Name\n\nDeflection,S\n" + "".join(f"Strength,{name}\n" for name in strength)
    tables = {COMBINATIONS: DEFINED, "Steel Design Load Combination Data": marks if strength else None}
    return etabs(forces, **PATTERNS | tables | others)


def used(project):
    return [each.name for each in project.columns[0].factored] or list(project.columns[0].loads)


@pytest.mark.parametrize(
    ("forces", "strength", "expected"),
    [
        (A + B + S + U + ALL, "AB", ["A", "B"]),
        (A + B + S + U + ALL, "", ["A", "B", "U"]),
        (S + ALL, "AB", ["All"]),
        (S + ALL, "", ["All"]),
        (A + B, ["All"], ["A", "B"]),
    ],
)
def test_the_combinations_for_strength_are_the_marked_ones_or_all_but_those_for_service(forces, strength, expected):
    project = loaded(model(forces, *strength), leave_out=[] if U in forces else ["U"])
    (member,) = calcdoc.check(project).members
    assert (used(project), member.status, member.check("compression").demand) == (
        expected,
        "pass",
        pytest.approx(960e3),
    )


def test_a_strength_combination_that_was_not_exported_makes_the_column_incomplete():
    tables = model(A + S, "A", "B")
    (member,) = calcdoc.check(loaded(tables)).members
    assert member.status == "incomplete"
    assert '"B"' in member.check("forces").reason
    assert "leave_out" not in member.check("forces").finding
    assert calcdoc.check(loaded(tables, leave_out=["B", "U"])).passed


@pytest.mark.parametrize(("Q", "gaps"), [(300, []), (1200, ["other_combinations"])])
def test_factored_combinations_that_are_not_marked_or_not_exported_are_checked_both_ways(Q, gaps):
    """The column carries 2,170 kN."""
    unmarked = model(A + rows(C1, "B", 480 + 1.6 * Q), "A")
    unexported = model(A + case(C1, "G", 400) + case(C1, "Q", Q))
    assert [open_checks(loaded(each, leave_out="U")) for each in (unmarked, unexported)] == [gaps] * 2


def test_a_factored_combination_whose_forces_cannot_be_found_is_incomplete():
    (member,) = calcdoc.check(loaded(model(A), leave_out="U")).members
    assert 'factored combinations "B", which are not checked' in member.check("forces").finding


@pytest.mark.parametrize(("design", "expected"), [("Steel Frame", ["A", "B"]), ("Composite Beam", ["A", "B", "U"])])
def test_only_the_marks_for_steel_frames_count(design, expected):
    marks = f"Design Type,Combo Type,Combo Name\n\n{design},Strength,A\n{design},Strength,B"
    assert used(loaded(model(A + B + U, **{"Steel Design Load Combination Data": marks}))) == expected


def test_the_definitions_give_each_combination_its_makeup():
    makeups = [makeup_of_load(each) for each in loaded(model(A + B + U)).columns[0].factored]
    assert [each.factors for each in makeups] == list(STRENGTH.values())
    assert [(each.has("W"), each.has("E"), each.source) for each in makeups[1:]] == [
        (False, False, "model"),
        (True, False, "model"),
    ]


@pytest.mark.parametrize("strength", ["", "S"])
def test_service_combinations_are_never_taken_as_factored(strength):
    assert "only combinations for service" in refusal(model(S, *strength))
    tables = model(S + CASES + case(C1, "X", 0), *strength)
    assert calcdoc.check(loaded(tables)).members[0].check("compression").demand == pytest.approx(960e3)


def test_a_model_designed_by_asd_is_checked_by_asd_and_its_combinations_do_not_serve_lrfd():
    preferences = {"Steel Frame Design Preferences - AISC 360-16": "Design Provision\n\nASD"}
    tables = model(S, "S", **preferences | {COMBINATIONS: None})
    project = loaded(tables)
    assert (project.settings.method, used(project)) == ("ASD", ["S"])
    assert "only combinations for service" in refusal(tables, 'method = "LRFD"')


def test_load_cases_take_their_kinds_from_the_model_and_none_may_be_missing():
    tables = etabs(CASES, **PATTERNS)
    (member,) = calcdoc.check(loaded(tables)).members
    assert member.check("compression").demand == pytest.approx(960e3)
    assert member.status == "incomplete"
    assert '"X"' in member.check("forces").reason
    project = loaded(tables, leave_out="X", cases={"Q": "D"})
    assert calcdoc.check(project).members[0].check("compression").demand == pytest.approx(1.4 * 700e3)


def test_a_case_of_unknown_kind_is_refused():
    assert 'what kind of load these are: "Crane"' in refusal(etabs(CASES + case(C1, "Crane", 50), **PATTERNS))


def test_typed_combinations_are_kept():
    assert used(loaded(model(A + B, "A"), combinations="B")) == ["B"]


@pytest.mark.parametrize(
    ("loads", "message"),
    [("Dead,G,1\nLive,Q,1\nAgain,G,1", "apply the same loads"), ("Dead,G,1\nDead,Q,1", "several kinds of load")],
)
def test_cases_that_repeat_or_mix_load_patterns_are_refused(loads, message):
    forces = case(C1, "Dead", 400) + case(C1, "Live", 300) + case(C1, "Again", 400)
    cases = {"Load Case Definitions - Linear Static": f"Name,Load Name,Load SF\n\n{loads}"}
    assert message in refusal(etabs(forces, **PATTERNS | cases))


def defined(**combinations):
    lines = (f"{name},Linear Add,{load},{each}" for name, loads in combinations.items() for load, each in loads.items())
    return {COMBINATIONS: "Name,Type,Load Name,SF\n\n" + "\n".join(lines)}


PLATED = '\n[defaults.base_plate]\nN = "24 in"\nB = "24 in"\nt = "2 in"\nFy = "50 ksi"\nfc = "4 ksi"'
STRENGTH = {"A": {"G": 1.4}, "B": {"G": 1.2, "Q": 1.6}, "U": {"G": 0.9, "X": 1}}


FORCES = {"G": 400, "Q": 300, "X": 500, "Y": 500}
WINDY = STRENGTH | {"V": {"G": 1.2, "Q": 1, "X": 1}}


def exported(combinations, forces=FORCES):
    totals = {name: sum(each * forces[load] for load, each in loads.items()) for name, loads in combinations.items()}
    return "".join(rows(C1, name, P) for name, P in totals.items())


@pytest.mark.parametrize(
    ("combinations", "kind", "uncovered"),
    [
        (WINDY, "", ""),
        (STRENGTH, "", "X"),
        ({"A": {"G": 1.4}, "B": {"G": 1.2, "Q": 1}, "U": {"G": 1.2, "X": 0}}, "", "Q"),
        (WINDY | {"U": {"G": 0.9, "X": 0.5}, "V": {"G": 1.2, "Q": 1, "X": 0.5}}, "", "X"),
        *((WINDY, kind, "Y") for kind in ("Super Dead", "Live", "Roof Live", "Snow", "Seismic", "Wind")),
        *((WINDY, kind, "") for kind in ("Seismic (Drift)", "Notional")),
        (WINDY | {"B": {"G": 1.2, "Q": 1.6, "Y": 0.3}, "Y1": {"G": 1.2, "Q": 1, "Y": 1}}, "Snow", ""),
        (WINDY | {"V": {"G": 1.2, "Q": 1, "X": 1, "Y": 0.3}}, "Rain", "Y"),
    ],
)
def test_every_load_of_the_model_must_lead_in_a_combination_that_is_checked(combinations, kind, uncovered):
    """No load case is exported, so their forces follow from those of the combinations."""
    patterns = {title: text + (f"\nY,{kind}" if kind else "") for title, text in PATTERNS.items()}
    tables = etabs(exported(combinations, FORCES | {"Y": 900}), **patterns | defined(**combinations))
    (member,) = calcdoc.check(loaded(tables)).members
    assert member.status == ("incomplete" if uncovered else "pass")
    if uncovered:
        assert f'"{uncovered}"' in member.check("forces").finding
        assert calcdoc.check(loaded(tables, leave_out=[uncovered, "X"])).passed


@pytest.mark.parametrize(("P", "gaps"), [(5, []), (100, ["forces"])])
def test_a_load_case_that_does_not_govern_needs_no_combination(P, gaps):
    tables = etabs(A + U + case(C1, "Q", P), **PATTERNS | defined(A=STRENGTH["A"], U=STRENGTH["U"]))
    assert open_checks(loaded(tables, leave_out="X")) == gaps


@pytest.mark.parametrize(
    ("uplift", "X", "gaps"),
    [
        ({"G": 1.2, "X": 1}, -400, ["forces"]),
        ({"G": 1.2, "X": 1}, -100, []),
        ({"G": 0.9, "X": 1}, -400, []),
    ],
)
def test_wind_that_lifts_a_column_must_act_with_a_light_dead_load(uplift, X, gaps):
    combinations = STRENGTH | {"U": uplift}
    tables = etabs(exported(combinations, FORCES | {"X": X}), **PATTERNS | defined(**combinations))
    assert open_checks(loaded(tables)) == gaps


@pytest.mark.parametrize(("text", "gaps"), [("", []), (PLATED, ["forces"])])
def test_where_the_forces_of_wind_cannot_be_found_a_base_needs_the_light_dead_load(text, gaps):
    combinations = {"A": STRENGTH["A"], "B": STRENGTH["B"], "U": {"G": 1.2, "X": 1}, "V": {"G": 1.2, "X": -1}}
    bounds = "".join(rows(C1, name, P, step=step) for name in "UV" for step, P in (("Max", 300), ("Min", 600)))
    assert open_checks(loaded(etabs(A + B + bounds, **PATTERNS | defined(**combinations)), text)) == gaps


@pytest.mark.parametrize(("dead", "factor", "warning"), [((1.2, 0.9), 0.2, "0.2 times"), ((1, 1), 1, "1.0 times the")])
def test_an_earthquake_that_is_defined_as_other_standards_have_it_gets_a_warning(dead, factor, warning):
    combinations = {"A": STRENGTH["A"], "B": STRENGTH["B"]}
    for sign in (factor, -factor):
        combinations |= {f"H{sign}": {"G": dead[0], "Q": 0.5, "X": sign}, f"L{sign}": {"G": dead[1], "X": sign}}
    patterns = {title: text.replace("Wind", "Seismic") for title, text in PATTERNS.items()}
    project = loaded(etabs(exported(combinations) + CASES + case(C1, "X", 500), **patterns | defined(**combinations)))
    assert calcdoc.check(project).passed
    assert warning in project.warnings[-1]


def test_a_linear_case_that_holds_factored_loads_is_checked():
    assert used(loaded(etabs(A + case(C1, "1.2D+1.6L", 960), **defined(A={"Dead": 1.4})))) == ["A", "1.2D+1.6L"]


@pytest.mark.parametrize(
    ("loads", "factors"),
    [("K,G,1.05", {"K": 1}), ("K,G,1.4", {"G": 1.4}), ("K,G,1.2\nK,Q,1.6", {"G": 1.2, "Q": 1.6})],
)
def test_a_case_that_holds_factored_loads_is_a_sum_of_them(loads, factors):
    cases = {"Load Case Definitions - Linear Static": f"Name,Load Name,Load SF\n\n{loads}"}
    project = loaded(etabs(A, **PATTERNS | cases | defined(A={"K": 1})), combinations="A")
    found = makeup_of_load(project.columns[0].factored[0]).factors
    assert {name.removesuffix(" (pattern)"): each for name, each in found.items()} == factors


def test_a_combination_that_includes_itself_has_no_makeup():
    project = loaded(etabs(A, **PATTERNS | defined(A={"A": 1, "G": 1.4})))
    assert makeup_of_load(project.columns[0].factored[0]).source is None


def test_an_import_checks_the_factored_combinations_that_are_not_marked(tmp_path):
    (tmp_path / "model.xlsx").write_bytes(workbook(model(A + B + U, "A", "U")))
    assert b'combinations = ["A", "U", "B"]' in imported(str(tmp_path / "model.xlsx")).files["project.toml"]
