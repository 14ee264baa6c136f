import random
import tomllib
from pathlib import Path

import pytest

from calcdoc.apps.web.editing import copied, document_of, with_added, with_table
from calcdoc.apps.web.toml_values import plain
from calcdoc.support.errors import InputError

ROOT = Path(__file__).parents[3]
STARTER = (ROOT / "calcdoc/apps/cli/starter.toml").read_text()
JOB = '''\
# The job
[project]
name = "Job"
date = 2030-01-31
scope = """
[[column]]
is how each begins."""

# About C1
[[column]]
id = "C1"   # the first
Kx = 1.00
loads = {D="1 kip",  L = '2 kip'}  # by case
tags = [
  "a",  # one
  "b",  # two
  "c",  # three
]

[[column.factored]]
P = "1 kip"  # first

[[column.factored]]
P = "2 kip"  # second

# ---- Level 2 ----

[[column]]
id = "C2"
'''


def changed(text, place, **keys):
    table = plain(tomllib.loads(text))
    for step in place:
        table = table[step]
    return with_table(text, place, {key: value for key, value in (table | keys).items() if value is not None})


@pytest.mark.parametrize(
    ("place", "keys", "old", "new"),
    [
        (("project",), {"name": "Annex"}, '"Job"', '"Annex"'),
        (("column", 0), {"id": "B1", "Kx": 1}, '"C1"', '"B1"'),
        (("column", 0), {"Kx": None}, "Kx = 1.00\n", ""),
        (("column", 0), {"Kx": True}, "1.00", "true"),
        (
            ("column", 0),
            {"loads": {"D": "5 kip", "L": "2 kip", "S": {"P": "3 kip"}}},
            """{D="1 kip",  L = '2 kip'}""",
            """{ D = "5 kip", L = '2 kip', S = { P = "3 kip" } }""",
        ),
        (("column", 0), {"tags": ["a", "c"]}, '  "b",  # two\n', ""),
        (("column", 0), {"factored": [{"P": "1 kip"}, {"P": "9 kip"}]}, '"2 kip"  # s', '"9 kip"  # s'),
        (("column", 1), {"notes": r"$\phi$"}, '"C2"\n', "\"C2\"\nnotes = '$\\phi$'\n"),
        (("column", 1), {"base_plate": {"t": "1 in"}}, '"C2"\n', '"C2"\n\n[column.base_plate]\nt = "1 in"\n'),
    ],
)
def test_only_what_changed_is_written_again(place, keys, old, new):
    assert changed(JOB, place, **keys) == JOB.replace(old, new)


@pytest.mark.parametrize("more", ["", "[defaults]\nK = 1\n[[column]]", "[[calculation]]\n[[column]]\n[[calculation]]"])
def test_reading_by_columns_gives_the_whole_document(more):
    for text in (JOB + more, STARTER + more):
        assert document_of(text) == tomllib.loads(text)
    with pytest.raises(InputError):
        document_of(f"{STARTER}{more}\n[project]")


def test_a_deleted_column_takes_only_its_own_comments():
    assert with_table(JOB, ("column", 0), None) == JOB[: JOB.index("# About")] + JOB[JOB.index("# ----") :]


def test_a_copy_has_the_comments_of_its_original():
    text = copied(JOB, "column", 0, {"id": "C3"})
    assert [each["id"] for each in tomllib.loads(text)["column"]] == ["C1", "C3", "C2"]
    assert (text.count("# the first"), text.count("# second"), text.count("Level 2")) == (2, 2, 1)


def test_shared_tables_go_before_the_members():
    text = with_table(with_table(JOB, ("defaults",), {"E": "1"}), ("groups", "level 1"), {})
    assert text == JOB.replace("# About", '[defaults]\nE = "1"\n\n[groups."level 1"]\n\n# About')
    assert with_added("", "column", [{"id": "A"}, {"id": "B"}]) == '[[column]]\nid = "A"\n\n[[column]]\nid = "B"\n'


@pytest.mark.parametrize(
    "text",
    [
        '# kept\nproject.name = "Job"\ncolumn = [{ id = "C1" }, { id = "C2" }]\n',
        '# kept\n[["column"]]\nid = "C1"\n[project]\nname = "Job"\n[[column]]\nid = "C2"',
        '# kept\n[[column]]\nid = "C1"\nloads.D = "1 kip"\n[project]\nname = "Job"\n[column.base_plate]\nt = "1 in"\n',
    ],
)
def test_an_unusual_layout_is_edited_too(text):
    edited = changed(changed(text, ("column", 0), loads={"L": "2 kip"}), ("project",), name="Annex")
    wanted = tomllib.loads(text)
    wanted["project"]["name"], wanted["column"][0]["loads"] = "Annex", {"L": "2 kip"}
    assert tomllib.loads(edited) == wanted
    assert "# kept" in edited


def test_any_run_of_edits_reads_back_and_keeps_the_other_comments():
    pick = random.Random(1).choice
    values = [
        None,
        False,
        2,
        0.5,
        "14'-6\"",
        'a\n"""b\\',
        "é\x7f",
        {},
        {"t": {"a b": [1]}},
        {"P": "1"},
        [],
        [{"P": "1"}, "x"],
    ]
    for text in (STARTER, JOB):
        wanted = plain(tomllib.loads(text))
        for _ in range(80):
            key, value = pick(["Ly", "loads", "base_plate", "factored", "claimed", "tags", "a.b"]), pick(values)
            text = changed(text, ("column", 0), **{key: value})
            wanted["column"][0] = {k: v for k, v in (wanted["column"][0] | {key: value}).items() if v is not None}
            assert plain(tomllib.loads(text)) == wanted
        assert "# the first" in text or "lists the shapes" in text
