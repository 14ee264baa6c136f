"""Nothing that the form says quotes the project file's syntax, and every key has a label and a line of help."""

import ast
import re
from pathlib import Path

import pytest

import calcdoc
from calcdoc.apps.web.plain_words import plain_words
from calcdoc.codes.registry import CODES
from calcdoc.project.labels import LABELS, every_key
from calcdoc.project.model import project_file
from tests.apps.web.bench import HEAD, Bench, column

KEYS = "|".join(key for key in every_key() if "_" in key)
SYNTAX = re.compile(rf'[{{}}]|\[["\[a-z]|\w = ["\[]|\b(?:true|false|{KEYS})\b|in quotes|(?:like|rite|add) \w+ = ')


@pytest.fixture(scope="module")
def bench(tmp_path_factory):
    return Bench(tmp_path_factory.mktemp("words") / "project.toml")


def test_every_key_of_every_code_has_a_label_and_a_line_of_help(bench):
    form = bench.app.test_client().get("/api/form").json
    keys = {(name, key): each for name, table in form["tables"].items() for key, each in table["properties"].items()}
    assert {key for code in CODES for key in code.column_keys.model_fields} == set(
        form["tables"]["Column"]["properties"]
    )
    assert every_key() - {key for _, key in keys} <= set(project_file(CODES[0]).key_names())
    for (table, key), each in keys.items():
        words = each["description"]
        assert 7 < len(words) < 125, (table, key)
        assert not SYNTAX.search(words), (table, key)
        assert "_" not in form["labels"][key], (table, key)
    assert {label.rpartition(".")[2] for label in LABELS} <= {key for _, key in keys}


def messages():
    """Each text in the readers and the codes that gives an example of a key and its value, with x for its blanks."""
    root = Path(calcdoc.__file__).parent
    for folder in ("inputs", "codes", "design", "project/takedown", "project/files", "project/models"):
        for file in (root / folder).rglob("*.py"):
            for text in re.findall(
                r"""f?'[^'\n]* = [^'\n]*'|f?"[^"\n]*\w = (?:true|false)[^"\n]*" """.strip(),
                file.read_text(encoding="utf-8"),
            ):
                try:
                    node = ast.parse(text, mode="eval").body
                except SyntaxError:  # the quotes belong to two texts
                    continue
                parts = node.values if isinstance(node, ast.JoinedStr) else [node]
                yield "".join(each.value if isinstance(each, ast.Constant) else "x" for each in parts)


def test_no_message_of_the_readers_or_the_codes_keeps_its_syntax():
    quoting = [each for each in messages() if SYNTAX.search(each) and each.count('"') % 2 == 0]  # and is whole
    assert len(quoting) > 80
    assert [words for each in quoting if SYNTAX.search(words := plain_words(each))] == []


@pytest.mark.parametrize(
    ("message", "words"),
    [
        ('For K = 1, write analysis = "direct".', "For K = 1, set “Analysis” to direct."),
        ('missing; add it, like offset = "9 in"', "missing; fill it in, like 9 in"),
        ("Give pedestal_depth, or story_x.H_column.", "Give “Pedestal depth”, or “This column's shear”."),
        ('write it like ["24 in", "30 in"]', "give it like 24 in and 30 in"),
        (
            'write one_leg = { bolts = 2, gusset = "fixed" }',
            "set “Loaded through one leg” to (Bolts: 2; Gusset: fixed)",
        ),
        ("put it under [defaults]; write true or false", "put it under Defaults; write yes or no"),
        *((own, own) for own in ('"max_depth = true" is repeated', "col_a has W_north", "self_weight.csv, row 2")),
    ],
)
def test_syntax_becomes_words_and_a_users_text_stays(message, words):
    assert plain_words(message) == words


def test_a_problem_names_its_field_and_the_command_lines_text_is_kept(bench):
    (problem,) = bench.view(HEAD + column("C1", 'base_plate = { fc = "4 ksi", anchors = { count = 4 } }'))["problems"]
    assert problem["path"] == ["column", 0, "base_plate", "anchors", "offset"]
    assert problem["words"] == "C1, Base plate, Anchor rods, Offset, along N: missing; fill it in, like 9.25 in"
    assert problem["text"].startswith("column C1: base_plate.anchors.offset: missing; add it, like offset = ")


@pytest.mark.parametrize("wrong", ['"?"', '""', "{ x = 1 }", "[[1]]"])
def test_a_wrong_value_of_any_key_is_refused_in_words(bench, wrong):
    tables = bench.app.test_client().get("/api/form").json["tables"]
    own, plate, load = (
        ", ".join(f"{key} = {wrong}" for key, each in tables[name]["properties"].items() if key not in left_out)
        for name, left_out in (
            ("Column", ("id",)),
            ("BasePlate", ("fck",)),
            ("Actions", ("Mz", "Vz", "wz", "Hz", "ez")),
        )
    )
    nested = f"base_plate = {{ {plate} }}, loads.D = {{ {load} }}"
    problems = bench.view(f'column = [{{ id = "A", {own} }}, {{ id = "B", {nested} }}]\n{HEAD}')["problems"]
    assert len(problems) > 70
    assert [each["words"] for each in problems if SYNTAX.search(each["words"])] == []


def test_the_sheets_advice_and_a_refused_download_are_in_words_too(bench):
    uplift = HEAD + column("C1", section="WT7x41").replace('L = "250 kip"', 'W = "-400 kip"')
    assert "give “Net section”" in bench.view(uplift)["sheet"]
    refusal = bench.post("download/html", text=HEAD + column("C1", 'service_combinations = "D"')).json
    assert 'add deflection_limit = "L/240"' in refusal["error"]
    assert refusal["words"] == "C1, Service combinations: serve only for deflection; set “Deflection limit” to L/240"
