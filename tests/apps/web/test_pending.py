"""The member on the sheet is checked first. The others follow, and are never shown with an earlier result."""

import pytest

from calcdoc.apps.web import checker, sheet
from calcdoc.apps.web.sheet import member_sheet
from calcdoc.calc.printed_sheet import PrintedSheet
from calcdoc.calc.sheet import Sheet
from calcdoc.design.check import calculate, check_sized
from calcdoc.design.sizing import trial
from calcdoc.project.reader import parse
from tests.apps.web.bench import HEAD, Bench, column
from tests.laws.test_makeup import sheared
from tests.support import project_text

COLUMNS = "".join(column(f"C{number}") for number in range(12))
BUILDING = (
    HEAD
    + "".join(f'[[level]]\nname = "{name}"\nheight = "13 ft"\nloads = {{ D = "90 psf" }}\n' for name in "CBA")
    + '[[stack]]\nid = "1"\nsection = "W8"\nsplices = 1\ntributary_area = "900 ft2"\ngroup = "G"\n'
    + '[[stack]]\nid = "2"\nsection = "W8"\nsplices = 1\ntributary_area = "1500 ft2"\ngroup = "G"\n'
    + "[groups.G]\nsame_size = true\n"
)


@pytest.fixture
def bench(tmp_path):
    return Bench(tmp_path / "project.toml")


def followed(bench, text, **more):
    for _ in range(20):
        if not (view := bench.post("follow", text=text, **more).json["view"])["pending"]:
            return view
    raise AssertionError("some members never follow")


def test_a_changed_default_leaves_no_earlier_verdict(bench):
    assert set(bench.verdicts(HEAD + COLUMNS)) == {"OK"}
    text, where = f"{HEAD}[defaults]\nK = 3.0\n{COLUMNS}", {"editing": ["defaults"], "shown": ["column", 5]}
    view = bench.view(text, hurry=True, **where)
    assert [each["verdict"] for each in view["members"]] == ["PENDING"] * 5 + ["NG"] + ["PENDING"] * 6
    assert [each["id"] for each in view["members"] if "ratio" in each or not each.get("pending")] == ["C5"]
    assert (view["pending"], view["stamp"], "C5 · W14" in view["sheet"]) == (11, "", True)
    assert followed(bench, text, **where) == Bench(bench.app.extensions["workspace"].disk.file).view(text, **where)


def test_an_edit_to_one_member_leaves_the_others_current(bench):
    bench.view(HEAD + COLUMNS)
    view = bench.view(HEAD + COLUMNS.replace("14 ft", "40 ft", 1), hurry=True)
    assert ([each["verdict"] for each in view["members"]], view["pending"]) == (["NG"] + ["OK"] * 11, 0)


def test_a_changed_file_leaves_no_earlier_verdict(bench, tmp_path):
    text, head = f'{HEAD}schedule = "rows.csv"\n', "Mark,Shape,Length (ft),Dead (kip)\n"
    (tmp_path / "rows.csv").write_text(f"{head}A,W14x82,14,90\nB,W14x82,14,90\n")
    assert bench.verdicts(text) == ["OK", "OK"]
    (tmp_path / "rows.csv").write_text(f"{head}A,W14x82,14,90\nB,W14x82,14,9000\n")
    assert [each["verdict"] for each in bench.view(text, hurry=True)["members"]] == ["OK", "PENDING"]
    assert [each["verdict"] for each in followed(bench, text)["members"]] == ["OK", "NG"]


def test_a_changed_floor_reaches_the_stacks_and_no_other_column(bench):
    bench.view(BUILDING + column("C1"))
    text, where = (
        BUILDING.replace("90 psf", "140 psf", 1) + column("C1"),
        {"editing": ["project"], "shown": ["story", 1]},
    )
    rows = bench.view(text, hurry=True, **where)["members"]
    whole = Bench(bench.app.extensions["workspace"].disk.file).view(text, **where)
    assert [each for each in rows if not each.get("pending")] == [whole["members"][0], whole["members"][2]]
    assert followed(bench, text, **where) == whole


def test_one_story_alone_is_sized_and_printed_as_in_the_whole_building():
    project = parse(BUILDING)
    whole = {result.id: (result, lines.items()) for result, lines in calculate(project, PrintedSheet)}
    results, choices = check_sized(project, "B/1")
    assert (results.members, set(choices)) == ((whole["B/1"][0],), {"C/1", "C/2", "B/1", "B/2"})
    ((result, lines),) = calculate(project, PrintedSheet, "B/1", choices)
    assert (result, lines.items()) == whole["B/1"]
    assert member_sheet(project, "B/1", choices) == member_sheet(project, "B/1")


def test_an_edit_overtakes_a_piece_that_is_half_sized_and_spoils_no_choice(bench, monkeypatch):
    bench.view(BUILDING, hurry=True)
    with monkeypatch.context() as patch:
        edit_arrives, tried = bench.app.extensions["workspace"].make_way, []
        patch.setattr(trial, "Sheet", lambda units: tried.append(edit_arrives()) or Sheet(units))
        assert bench.post("follow", text=BUILDING).json == {"view": None}
    assert len(tried) == 1
    whole = check_sized(parse(BUILDING))[0].members
    assert {each["id"]: each["section"] for each in followed(bench, BUILDING)["members"]} == {
        each.id: each.section for each in whole
    }


def test_an_edit_overtakes_the_members_that_follow_and_spoils_none(bench, monkeypatch):
    bench.view(HEAD + COLUMNS, hurry=True)
    with monkeypatch.context() as patch:
        edit_arrives = bench.app.extensions["workspace"].make_way
        patch.setattr(checker, "check_sized", lambda *wanted: edit_arrives() or check_sized(*wanted))
        assert bench.post("follow", text=HEAD + COLUMNS).json == {"view": None}
    assert bench.view(HEAD + COLUMNS, hurry=True)["pending"] == 11
    assert {each["verdict"] for each in followed(bench, HEAD + COLUMNS)["members"]} == {"OK"}


@pytest.mark.parametrize(("text", "place"), [(HEAD + COLUMNS, ["column", 3]), (BUILDING, ["story", 2])])
def test_the_shown_member_is_worked_once_and_its_loads_are_drawn_when_wanted(bench, monkeypatch, text, place):
    where = {"editing": place, "shown": place}
    whole = Bench(bench.app.extensions["workspace"].disk.file).view(text, **where)
    monkeypatch.setattr(checker, "check_sized", None)
    monkeypatch.setattr(sheet, "calculate", None)
    view = bench.view(text, hurry=True, diagrams=False, **where)
    assert (view["sheet"], view["members"][place[1]]) == (whole["sheet"], whole["members"][place[1]])
    assert "diagrams" not in view
    assert bench.view(text, hurry=True, **where)["diagrams"] == whole["diagrams"]


def test_a_fault_in_printing_one_story_spares_the_others(bench, monkeypatch):
    monkeypatch.setattr(PrintedSheet, "heading", None)
    where = {"editing": ["story", 0], "shown": ["story", 0]}
    bench.view(BUILDING, hurry=True, **where)
    assert [each["verdict"] for each in followed(bench, BUILDING, **where)["members"]] == ["ERROR"] + ["OK"] * 5


@pytest.mark.parametrize("hurry", [False, True])
def test_an_earthquake_on_one_member_reaches_the_factored_loads_of_another(bench, hurry):
    def verdicts(name):
        other = f'[[column]]\nid = "B"\nsection = "W8x31"\nlength = "9 ft"\nfactored = {{name = "{name}", P = "9 kip"}}'
        text = f"{project_text(sheared(name='Comb3'))}\n{other}"
        view = bench.view(text, hurry=hurry, shown=["column", 1])
        return [each["verdict"] for each in (followed(bench, text) if view["pending"] else view)["members"]]

    assert [verdicts(name)[0] for name in ("1.2D+W", "1.2D+E", "1.2D+W")] == ["OK", "INCOMPLETE", "OK"]
