"""A column or a project from Python's keywords."""

import datetime
import pickle

import forallpeople as si
import pytest
from IPython.lib.pretty import pretty

import calcdoc
from calcdoc.apps.cli import main
from calcdoc.project.reader import parse

COLUMN = {"section": "W14x82", "material": "A992", "length": "14 ft", "loads": {"D": "180 kip", "L": "250 kip"}}
TYPED = """
[project]
name = "Column C1"
[[column]]
id = "C1"
section = "W14x82"
material = "A992"
length = "14 ft"
loads = { D = "180 kip", L = "250 kip" }
"""


def test_a_column_from_keywords_is_the_column_of_a_file():
    assert calcdoc.check(calcdoc.make_column(**COLUMN)) == calcdoc.check(parse(TYPED))
    (member,) = calcdoc.check(calcdoc.make_column(**COLUMN, id="A-1", method="ASD", units="SI")).members
    assert (member.id, member.units, member.governing.demand) == ("A-1", "SI", pytest.approx(430 * 4448.2216))


def test_python_values_stand_for_what_would_be_typed():
    sheet = calcdoc.Sheet()
    loads = {"D": sheet.given("Dead", "D", "180 kip"), "L": 1112055.403815125 * si.kg * si.m / si.s**2, "S": None}
    column = calcdoc.make_column(
        **COLUMN | {"section": calcdoc.section("W14x82"), "length": 4.2672 * si.m, "loads": loads}
    )
    assert 'D = "180 kip"\nL = "250 kip"' in column.text
    assert calcdoc.check(column).to_dict() == calcdoc.check(parse(TYPED)).to_dict()


def test_a_project_from_keywords_is_built_and_verified(tmp_path):
    columns = ({"id": id, "loads": {"D": f"{load} kip"}} for id, load in (("C1", 100), ("C2", 900)))
    project = calcdoc.make_project(
        name='Bay "A"\\1', date=datetime.date(2026, 3, 2), defaults=COLUMN | {"loads": None}, columns=columns
    )
    assert [each.verdict for each in calcdoc.build(project, tmp_path / "out.pdf").members] == ["OK", "NG"]
    assert main(["verify", str(tmp_path / "out.pdf")]) == 0


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"lenght": "14 ft"}, 'keywords: column C1: lenght: unknown key; did you mean "length"'),
        ({"length": 14}, "column C1: length: .*no unit"),
        ({"length": 3 * si.kg}, r"columns\[0\].length: .*give a weight"),
        ({"K": object()}, "K: cannot be of the type object; give text"),
        ({"K": float("nan")}, "column C1: K: "),
    ],
)
def test_bad_keywords_are_bad_input(keys, message):
    with pytest.raises(calcdoc.InputError, match=message):
        calcdoc.make_column(**COLUMN | keys)


def test_no_file_is_opened_without_a_folder_and_no_python_is_run_unless_allowed(tmp_path):
    (tmp_path / "own.py").write_text("raise SystemExit")
    keys = {"name": "A", "calculation": {"id": "X", "function": "own.py:f"}}
    with pytest.raises(calcdoc.InputError, match="has no folder"):
        calcdoc.make_project(**keys)
    assert calcdoc.check(calcdoc.make_project(**keys, folder=tmp_path)).members[0].status == "incomplete"


def test_results_display_with_their_units_and_are_still_floats():
    (member,) = calcdoc.check(calcdoc.make_column(**COLUMN)).members
    check = member.check("compression")
    assert (pretty(check.demand), pretty(member.reactions[0].P)) == ("616 kip", "180 kip")
    assert pretty(check).endswith("demand 616 kip, capacity 772.2 kip, ratio 0.798, OK.")
    assert float(repr(check.demand)) == pytest.approx(616 * 4448.2216)
    assert pickle.loads(pickle.dumps(member)) == member


def test_the_start_of_a_line_load_may_be_a_keyword_argument():
    def member(**load):
        return calcdoc.make_column(section="W10x33", length="9 m", loads={"W": load}, factored=[load]).columns[0]

    assert [load.from_ for load in member(wy="1 kN/m", from_="3 m").every_load] == [3, 3]
    with pytest.raises(calcdoc.InputError, match="from_: unknown key"):
        member(wy="1 kN/m", from_="3 m", **{"from": "2 m"})
