"""Combining two edited versions of a project file."""

import copy
import difflib
import random
import re
import tomllib
from collections import Counter

import pytest

from calcdoc.apps.web.difference import difference
from calcdoc.apps.web.editing import copied, with_added, with_table
from calcdoc.apps.web.merging import merged

JOB = """\
# The job
[project]
name = "Job"
scope = '''
[[column]]
# is not a comment'''

[groups.A]
Kx = 1.00

[[level]]
name = "Roof"
height = "13 ft"

[[level]]
name = "L2"
height = "15 ft"

[[stack]]
id = "S1"

# About C1
[[column]]
id = "C1"   # the first
length = "11 ft"  # to the beam
loads = { D = "1 kip", L = "2 kip" }

[[column]]
id = "C2"
length = "12 ft"
section = { type = "welded I", tf = "1 in" }
factored = [
  "5 kip",  # one
  "6 kip",
]

[[column]]
id = "C3"
length = "13.5 ft"
# Lx = "7 ft"
"""
C3 = '\n[[column]]\nid = "C3"\nlength = "13.5 ft"\n# Lx = "7 ft"\n'


def edited(text, changes):
    """Make all the replacements at once."""
    assert all(text.count(old) == 1 for old in changes)
    return re.sub("|".join(map(re.escape, changes)), lambda found: changes[found[0]], text)


def after(old, new):
    return {old: old + new}


@pytest.mark.parametrize(
    ("mine", "theirs"),
    [
        ({"11 ft": "9 ft"}, {"12 ft": "8 ft"}),
        ({"1 kip": "3 kip"}, {"2 kip": "4 kip"}),
        ({"11 ft": "9 ft"}, {"to the beam": "clear"}),
        ({"11 ft": "9 ft"}, {"# About C1": "# About C1,\n# at the corner"}),
        ({'"C1"': '"C9"'}, {"12 ft": "8 ft"}),
        ({"13 ft": "9 ft"}, {"15 ft": "8 ft"}),
        ({C3: ""}, {"# one": "# first"}),
        ({"1.00": "1.20"}, {"[groups.A]": "[ groups.A ]  # corners"}),
        ({'"Job"': '"Annex"'}, {'"C1"': '"C3"', '"C3"': '"C1"'}),
        ({"[groups.A]\nKx = 1.00\n\n": ""}, {"[[stack]]": "[groups.B]\nKy = 2\n\n[[stack]]"}),
        (after('id = "S1"\n', 'levels.Roof.section = "W8"\n'), {'name = "L2"': 'name = "L3"'}),
        ({'length = "12 ft"\n': "", '"C2"\n': '"C2"\nLx = "1 ft"\n'}, {'"1 in"': '"2 in"'}),
        ({'id = "C3"\nlength = "13.5 ft"': 'length = "13.5 ft"\nid = "C3"'}, {'"7 ft"': '"7 ft"\nK = 1'}),
    ],
)
def test_independent_changes_are_combined_as_they_were_typed(mine, theirs):
    one, other = edited(JOB, mine), edited(JOB, theirs)
    assert merged(JOB, one, other) == merged(JOB, other, one) == edited(JOB, mine | theirs)
    assert merged(JOB, one, one) == merged(JOB, one, JOB) == merged(JOB, JOB, one) == one


@pytest.mark.parametrize(
    ("place", "mine", "theirs"),
    [
        (C3, '\n[[column]]\nid = "C5"\n', '\n# New\n[[column]]\nid = "C4"\n'),
        (C3, '\n[[column]]\nid = "C4"\n', '\n[column.base_plate]\nt = "1 in"\n'),
        (C3, "Kx = 1\n", "Ky = 2  # sway\n"),
        ('id = "S1"\n', 'levels.L2.section = "W8"\n', "levels.L2.Kx = 2\n"),
        ('L = "2 kip"', ', S = "3 kip"', ', W = "4 kip"'),
    ],
)
def test_both_may_add_at_one_place(place, mine, theirs):
    both = merged(JOB, edited(JOB, after(place, mine)), edited(JOB, after(place, theirs)))
    assert both in (edited(JOB, after(place, theirs + mine)), edited(JOB, after(place, mine + theirs)))


@pytest.mark.parametrize(
    ("mine", "theirs"),
    [
        pytest.param({"11 ft": "9 ft"}, {"11 ft": "8 ft"}, id="one value"),
        pytest.param({"1.00": "true"}, {"1.00": "2"}, id="true is not 1"),
        pytest.param({"to the beam": "clear"}, {"to the beam": "overall"}, id="one remark"),
        pytest.param({"About C1": "Corner"}, {"About C1": "Edge"}, id="one comment"),
        pytest.param({C3: ""}, {"13.5 ft": "9 ft"}, id="deleted and edited"),
        pytest.param({C3: ""}, {'"7 ft"': '"8 ft"'}, id="deleted and commented on"),
        pytest.param({C3: ""}, {'"C3"': '"C9"'}, id="deleted and renamed"),
        pytest.param({C3: ""}, after('"C2"\n', 'above = "C3"\n'), id="deleted and referred to"),
        pytest.param({'"C3"': '"C9"', "12 ft": "8 ft"}, {"13.5 ft": "9 ft"}, id="renamed among other changes"),
        pytest.param({'"C3"': '"C9"'}, after('"C2"\n', 'above = "C3"\n'), id="renamed and referred to"),
        pytest.param({'"C3"': '"C9"'}, {'"C3"': '"C8"'}, id="renamed twice"),
        pytest.param({"L =": "S ="}, {"L =": "Lr ="}, id="a case renamed twice"),
        pytest.param({"groups.A": "groups.B"}, after('"C2"\n', 'group = "a"\n'), id="a group renamed and used"),
        pytest.param({'"L2"': '"L3"'}, after('"S1"\n', "levels.L2.Kx = 2\n"), id="a level renamed and used"),
        pytest.param({'"S1"': '"S2"'}, after('"C2"\n', 'above = "L2/S1"\n'), id="a stack renamed and used"),
        pytest.param({'"C2"': '"C3"', '"C3"': '"C4"'}, after('"13.5 ft"\n', "Kx = 2\n"), id="renumbered"),
        pytest.param({'"C2"': '"C3"', '"C3"': '"C2"'}, {"11 ft": "9 ft"}, id="reordered"),
        pytest.param({'"C2"': '"C1"'}, {"13.5 ft": "9 ft"}, id="an id repeated"),
        pytest.param(after(C3, '[[column]]\nid = "C4"\n'), after(C3, '[[column]]\nid = "C4"\nK = 1\n'), id="one id"),
        pytest.param(after(C3, "[groups.B]\nKx = 1\n"), after(C3, "[groups.B]\nKy = 1\n"), id="one group"),
        pytest.param({"5 kip": "7 kip"}, {"6 kip": "8 kip"}, id="a list of loads"),
        pytest.param(after('"13 ft"\n', '[[level]]\nname = "L3"\n'), {"15 ft": "9 ft"}, id="a level put in"),
        pytest.param({"welded I": "welded box"}, {'"1 in"': '"2 in"'}, id="another type"),
        pytest.param(
            {'loads = { D = "1 kip", L = "2 kip" }': '[column.loads]\nD = "1 kip"\nL = "2 kip"'},
            {"2 kip": "3 kip"},
            id="laid out anew",
        ),
        pytest.param({'"11 ft"': "11 ft"}, {"12 ft": "9 ft"}, id="not TOML"),
    ],
)
def test_no_merge_is_offered_in_doubt(mine, theirs):
    mine, theirs = edited(JOB, mine), edited(JOB, theirs)
    assert merged(JOB, mine, theirs) is None
    assert merged(JOB, theirs, mine) is None


def test_an_edit_follows_a_column_that_is_only_renamed():
    renamed, longer = {'"C3"': '"C9"'}, {"13.5 ft": "9 ft"}
    assert merged(JOB, edited(JOB, renamed), edited(JOB, longer)) == edited(JOB, renamed | longer)
    assert merged(JOB, edited(JOB, longer), edited(JOB, renamed)) == edited(JOB, renamed | longer)
    twins = JOB + C3.replace("C3", "C4")  # C9 may be a copy of C4, with C3 deleted
    assert merged(twins, edited(twins, renamed), twins.replace("13.5 ft", "9 ft", 1)) is None


def test_columns_in_braces():
    base = 'column = [\n  { id = "C1", K = 1 },  # first\n  { id = "C2", K = 2 },\n]'
    first, second = {"K = 1": "K = 3"}, {"K = 2": "K = 4"}
    assert merged(base, edited(base, first), edited(base, second)) == edited(base, first | second)
    assert merged(base, edited(base, first), edited(base, {'"C1"': '"C1", Lx = 5'})) is None  # it might lose "first"


def random_edits(pick, text, columns, side):
    """Edit the text as the workbench does. Return it with a record of what was done to each original column."""
    columns, origins, done = copy.deepcopy(columns), [column["id"] for column in columns], {}
    for number in range(pick.randint(1, 3)):
        at, new_id = pick.randrange(len(columns)), f"{side}{number}"
        column, origin = columns[at], origins[at]
        action = pick.choice(["length", "Lx", "D", "L", "length", "D", "copy", "add", "delete", "rename"])
        if action == "copy":
            text = copied(text, "column", at, {"id": new_id})
            columns.insert(at + 1, copy.deepcopy(column) | {"id": new_id})
            origins.insert(at + 1, None)
        elif action == "add":
            text = with_added(text, "column", [{"id": new_id, "loads": {}}])
            columns.append({"id": new_id, "loads": {}})
            origins.append(None)
        elif action == "delete" and len(columns) > 1:
            text = with_table(text, ("column", at), None)
            del columns[at], origins[at]
            done[origin] = {"delete": True}
        elif action != "delete":
            key, value = ("id", new_id) if action == "rename" else (action, f"{new_id} units")
            (column["loads"] if key in "DL" else column)[key] = value
            text = with_table(text, ("column", at), column)
            done.setdefault(origin, {})[key] = value
    done.pop(None, None)
    return text, done, [column for column, origin in zip(columns, origins, strict=True) if origin is None]


def test_every_edit_stays_with_its_member():
    """The expected columns come from replaying the record of both sides' edits, and not from comparing versions."""
    outcomes = Counter()
    for seed in range(200):
        pick = random.Random(seed)
        loads = pick.choice(['loads = { D = "1 kip", L = "2 kip" }', '\n[column.loads]\nD = "1 kip"\nL = "2 kip"'])
        base = '[project]\nname = "T"\n' + "".join(
            f'\n# About C{at}\n[[column]]\nid = "C{at}"\nlength = "{pick.choice([14, 14, 15])} ft"  # clear\n{loads}\n'
            for at in range(pick.randint(2, 6))
        )
        columns = tomllib.loads(base)["column"]
        (mine, my_edits, my_new), (theirs, their_edits, their_new) = (
            random_edits(pick, base, columns, side) for side in "MT"
        )
        wanted, clash, shared = [*my_new, *their_new], False, my_edits.keys() & their_edits.keys()
        for column in columns:
            one, other = my_edits.get(column["id"], {}), their_edits.get(column["id"], {})
            if one and other and not one == other == {"delete": True}:
                clash |= bool(one.keys() & other.keys() or "delete" in {*one, *other})
            if "delete" not in one | other:
                for key, value in (one | other).items():
                    (column["loads"] if key in "DL" else column)[key] = value
                wanted.append(column)
        both = merged(base, mine, theirs)
        outcomes[both is not None, bool(shared)] += 1
        if both is None:
            assert shared, seed  # edits to different members always merge
            continue
        assert not clash, seed
        found = tomllib.loads(both).get("column", [])
        assert sorted(found, key=lambda column: column["id"]) == sorted(wanted, key=lambda column: column["id"]), seed
        ids = [column["id"] for column in found]
        for text in (mine, theirs):
            order = [column["id"] for column in tomllib.loads(text)["column"]]
            assert [name for name in order if name in ids] == [name for name in ids if name in order], seed
        assert all(f'# About {name}\n[[column]]\nid = "{name}"' in both for name in ids if name[0] == "C"), seed
        assert (
            both.count("# clear") == mine.count("# clear") + theirs.count("# clear") - base.count("# clear") or shared
        )
    assert len(outcomes) == 3
    assert min(outcomes.values()) >= 10


def test_the_difference_turns_one_text_into_the_other():
    for seed in range(300):
        pick = random.Random(seed)
        old, new = ([pick.choice("abcdefgh"[: 2 + seed % 7]) for _ in range(pick.randint(1, 25))] for _ in range(2))
        rebuilt, at = [], 0
        for line in difference("\n".join(old), "\n".join(new)):
            if line[0] == "@":
                start = int(re.search(r"\d+", line)[0]) - 1
                rebuilt, at = rebuilt + old[at:start], start
                continue
            if line[0] != "+":
                assert old[at] == line[1:]
                at += 1
            if line[0] != "-":
                rebuilt.append(line[1:])
        assert rebuilt + old[at:] == new


def test_the_difference_shows_only_what_changed_among_columns_that_are_alike():
    old = "".join(f'[[column]]\nid = "C{at}"\nK = 1\nL = "5 kip"\n\n' for at in range(300))
    for new in (old.replace("5 kip", "6 kip"), old.replace('"C', '"D')):
        assert Counter(line[0] for line in difference(old, new) if line[0] in "+-") == {"-": 300, "+": 300}
    new = edited(JOB, {"11 ft": "9 ft", "# The job\n": ""})
    assert difference(JOB, new) == list(difflib.unified_diff(JOB.split("\n"), new.split("\n"), n=2, lineterm=""))[2:]
    assert difference(JOB, JOB) == []
