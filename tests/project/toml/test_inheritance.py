import tomllib

import pytest

import calcdoc
from calcdoc.project.reader import parse
from calcdoc.project.schema import project_schema
from calcdoc.project.toml.inheritance import Shared
from calcdoc.support.errors import InputError, Problem
from calcdoc.units.kinds import FOOT
from tests.project.typing_in import problems

START = '[project]\nname = "Annex"\n[defaults]\nsection = "W14x82"\nlength = "14 ft"\n'


def columns(*keys):
    return "".join(f'\n[[column]]\nid = "C{number}"\n{each}\n' for number, each in enumerate(keys, 1))


@pytest.mark.parametrize("word", ["groups", "group"])
def test_a_column_wins_over_its_group_which_wins_over_the_defaults(word):
    text = START + f'[{word}.Tall]\nlength = "20 ft"' + columns("", 'group = "tall"', 'group = "Tall"\nlength = "9 ft"')
    read = parse(text).columns
    assert [each.length / FOOT for each in read] == pytest.approx([14, 20, 9])
    assert [each.group for each in read] == [None, "Tall", "Tall"]


@pytest.mark.parametrize(
    ("default", "own", "expected"),
    [
        ('material = "A992"\nFu = "65 ksi"', 'Fy = "36 ksi"', 'Fy = "36 ksi"'),
        ('Fy = "50 ksi"\nFu = "65 ksi"', 'material = "A36"', 'material = "A36"'),
        ('Fu = "65 ksi"', 'Fy = "50 ksi"', 'Fy = "50 ksi"\nFu = "65 ksi"'),
        ("Kx = 0.8\nKz = 0.5\nCmy = 0.6", "K = 2\nCm = 1", "K = 2\nKz = 0.5\nCm = 1"),
        ("K = 2", "Kx = 0.8", "K = 2\nKx = 0.8"),
        ('K = 2\nframe_x = "moment"\nsupports_y = [1]', "supports = [2]", "supports = [2]"),
        ("supports_x = [1]", "K = 2", "K = 2"),
        ("supports = [1]", "K = 2", "K = 2"),
        ("supports = [1]", "Kx = 2", "supports_y = [1]\nKx = 2"),
        ("supports = [1]\nsupports_x = [2]", 'frame_y = "moment"', 'supports_x = [2]\nframe_y = "moment"'),
        ('K = 2\nframe = "moment"', "supports_y = [1]", 'Kx = 2\nframe_x = "moment"\nsupports_y = [1]'),
        ("supports = [1]", "supports_y = [2]", "supports = [1]\nsupports_y = [2]"),
        ('supports = { at = 0, stiffness = "1" }', "supports = { at = 0 }", "supports = { at = 0 }"),
        ('loads = { D = "1 k", L = "2 k" }', 'loads = { L = false, S = "3 k" }', 'loads = { D = "1 k", S = "3 k" }'),
        ('loads.L = { P = "1 k", Mx = "2 k-ft" }', 'loads.L = "5 k"', 'loads.L = { P = "5 k", Mx = "2 k-ft" }'),
        ('loads.L = "5 k"', 'loads.L.Mx = "2 k-ft"', 'loads.L = { P = "5 k", Mx = "2 k-ft" }'),
        ('factored = { P = "1 k", Mx = "2 k-ft" }', 'factored.P = "5 k"', 'factored.P = "5 k"'),
        (
            'base_plate = { fc = "3 ksi", A2 = 1 }',
            "base_plate.pedestal = 2",
            'base_plate = { fc = "3 ksi", pedestal = 2 }',
        ),
        ('base_plate.fc = "3 ksi"', 'base_plate.fck = "M25"', 'base_plate.fck = "M25"'),
        ('base_plate.fc = "3 ksi"', "base_plate = true", 'base_plate.fc = "3 ksi"'),
        ('base_plate.fc = "3 ksi"\nLy = "7 ft"', "base_plate = false\nLy = false", ""),
        ("overstrength = true", "overstrength = false", "overstrength = false"),
        ("section = { type = 1, bf = 2 }", "section = { type = 3 }", "section = { type = 3 }"),
        ("section = { type = 1, bf = 2 }", "section.bf = 3", "section = { type = 1, bf = 3 }"),
        ("story_x = { P = 1, H = 2, drift = 3 }", "story_x.B2 = 1.1", "story_x.B2 = 1.1"),
        ("lacing.type = 1", "battens.length = 2", "battens.length = 2"),
    ],
)
def test_merging(default, own, expected):
    document = {"defaults": tomllib.loads(default)}
    assert Shared(document).effective(tomllib.loads(own)) == tomllib.loads(expected)
    assert document == {"defaults": tomllib.loads(default)}


@pytest.mark.parametrize(
    ("text", "member", "key", "mend"),
    [
        ('Ly = "7"' + columns("", ""), "", "defaults.Ly", "no unit"),
        ('Ly = "7"' + columns('Ly = "7 ft"'), "", "defaults.Ly", "no unit"),
        ('loads.D = "7"' + columns("", 'loads.D.Mx = "1 k-ft"'), "", "defaults.loads.D", "no unit"),
        ('loads.D.Mx = "7"' + columns('loads.D = "1 k"'), "", "defaults.loads.D.Mx", "no unit"),
        ('loads.D.Mx = "7 k-ft"' + columns('loads.D = "1"'), "C1", "loads.D", "no unit"),
        ('base_plate.t = "1 in"' + columns("", ""), "", "defaults.base_plate.fc", "(for C1, C2)"),
        ('id = "C"' + columns(""), "", "defaults.id", "cannot be shared"),
        ('[groups.idle]\nlenght = "1 ft"' + columns(""), "", "groups.idle.lenght", 'did you mean "length"'),
        ('[groups.idle]\nsection = "W14x83"' + columns(""), "", "groups.idle.section", "nearest"),
        ("[groups.corner]" + columns('group = "cornr"'), "C1", "group", 'did you mean "corner"'),
        ('group = "cornr"\n[groups.corner]' + columns("", ""), "", "defaults.group", 'did you mean "corner"'),
        ("[groups.a]\n[group.A]" + columns(""), "", "group.A", "same group"),
        ('[groups.a]\ngroup = "a"' + columns('group = "a"'), "", "groups.a.group", "cannot be in another"),
        ("[groups]\nK = 1" + columns(""), "", "groups.K", "not in a group"),
    ],
)
def test_a_fault_is_told_once_where_it_was_typed(text, member, key, mend):
    (problem,) = problems(START + text)
    assert (problem.member, problem.key) == (member, key)
    assert mend in problem.message


def test_a_shared_table_need_not_be_whole():
    shared = """[groups.parts]
    tributary_area = "400 ft2"
    story_x.H = "60 kip"
    Kx = { sway = true, tau_b = "load" }
    loads = { W.sway = true, D.area = "9 ft2", S = false }
    base_plate.anchors.count = 4
    """
    assert parse(START + shared + columns("")).columns[0].base_plate is None


def test_with_no_groups_a_group_is_a_label():
    assert parse(START + columns('group = "any"')).columns[0].group == "any"


def test_a_later_refusal_of_a_shared_key_is_told_once():
    project = parse(START + "Kz = 1" + columns("", "", "Kz = 2"))
    found = project.located(Problem("remove it", project.file, id, "Kz") for id in ("C1", "C2", "C3"))
    assert list(map(str, found)) == [
        "project.toml: defaults.Kz: remove it (for C1, C2)",
        "project.toml: column C3: Kz: remove it",
    ]


def test_the_schema_of_shared_keys_requires_none():
    schema = project_schema()
    shared, column = schema["$defs"]["SharedKeys"], schema["$defs"]["Column"]
    assert shared["properties"].keys() == column["properties"].keys() - {"id"}
    assert "required" not in shared
    assert "required" not in shared["properties"]["base_plate"]["anyOf"][0]
    assert schema["properties"]["groups"]["additionalProperties"]["$ref"] == schema["properties"]["defaults"]["$ref"]


LISTED = 'loads.D = ["5 kip", { P = "9 kip", ey = "6 in" }]\n'


def test_a_list_of_loads_is_inherited_and_replaced_whole():
    text = START + LISTED + columns('loads.L = "1 kip"', 'loads.D = ["7 kip"]', 'loads = { D = false, L = "1 kip" }')
    assert [len(each.case_loads.get("D", ())) for each in parse(text).columns] == [2, 1, 0]
    (column,) = parse(START + 'loads.D = { P = "9 kip", ey = "6 in" }' + columns('loads.D = ["7 kip"]')).columns
    assert [load.ey for load in column.case_loads["D"]] == [0]


@pytest.mark.parametrize(
    ("rest", "member", "key"),
    [
        (columns('loads.D.Mx = "9 kip-ft"'), "C1", "loads.D"),
        ('[groups.A]\nloads.D = "9 kip"' + columns('group = "A"', 'group = "A"'), "", "groups.A.loads.D"),
    ],
)
def test_one_load_does_not_silently_replace_a_list(rest, member, key):
    (problem,) = problems(START + LISTED + rest)
    assert (problem.member, problem.key) == (member, key)
    assert "put it in brackets" in problem.message


def test_a_fault_in_a_list_of_loads_is_reported_where_it_was_typed():
    (problem,) = problems(START + LISTED.replace("6 in", "6") + columns("", ""))
    assert (problem.member, problem.key) == ("", "defaults.loads.D[2].ey")
    (problem,) = problems(START + LISTED + columns('loads.D = ["5 kip", { P = "9 kip", ey = "6" }]'))
    assert (problem.member, problem.key) == ("C1", "loads.D[2].ey")
    with pytest.raises(InputError) as raised:
        calcdoc.check(parse(START + LISTED.replace("ey", "at").replace("6 in", "15 ft") + columns("", "")))
    assert [each.key for each in raised.value.problems] == ["defaults.loads.D[2].at"]
