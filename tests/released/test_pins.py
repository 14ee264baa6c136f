"""What each release gave its users, which every later release must still give.

Each release wrote the pins in its own folder, for what was new in it. These tests use only what a user can: the public
names, `python -m calcdoc` and HTTP. To record a corrected result, see correct.py.
"""

import json
import re
import shutil
from collections import defaultdict
from copy import deepcopy
from functools import cache, reduce
from importlib import import_module
from operator import getitem

import pikepdf
import pypdfium2
import pytest

import calcdoc
from tests.released import correct, pins
from tests.released.pins import ANSWERS, HERE, IMPORTED_FROM, RELEASES, corrected, differences, pinned, read

each_release = pytest.mark.parametrize("release", RELEASES)


def schema_keys(schema):
    """Return the keys of each table by its path in a project file, whatever the schema calls its definitions."""
    tables = defaultdict(set)

    def resolved(reference):
        return reduce(getitem, reference.split("/")[1:], schema)

    def words(node):
        node = resolved(node["$ref"]) if "$ref" in node else node
        own = [each for each in node.get("enum", [node.get("const")]) if isinstance(each, str)]
        return own + [word for each in node.get("anyOf", ()) for word in words(each)]

    def visit(node, path, within):
        if not isinstance(node, dict):
            return
        if (reference := node.get("$ref")) and reference not in within:
            visit(resolved(reference), path, {*within, reference})
        for each in (node.get("items"), *(each for word in ("anyOf", "oneOf", "allOf") for each in node.get(word, ()))):
            visit(each, path, within)
        for each in (node.get("additionalProperties"), *node.get("patternProperties", {}).values()):
            visit(each, f"{path}.*", within)
        keys = node.get("properties", {})
        # Each type of section has keys of its own.
        for table in [f"{path}({each})" for each in words(keys.get("type", {}))] or [path]:
            for key, value in keys.items():
                tables[table].add(key)
                visit(value, f"{table}.{key}".lstrip("."), within)

    visit(schema, "", set())
    return tables


def lost(pinned_words, found):
    """Return the pinned words, by where they stood, that are no longer there."""
    missing = {place: set(words.split()) - set(found.get(place, ())) for place, words in pinned_words.items()}
    return {place: words for place, words in missing.items() if words}


def surface(release):
    return read(HERE / release / "surface.json")


@pytest.fixture(scope="module")
def copies(tmp_path_factory):
    """The commands run in copies, so that they cannot change a release's files."""
    return tmp_path_factory.mktemp("released")


@pytest.fixture(scope="module")
def printed(copies):
    """Gives the exit status and output of each command of a release, by name."""

    @cache
    def of(release):
        lines = {name: pinned(name)["command"].split() for name in ANSWERS if name.startswith(f"{release}/")}
        lines |= {f"{name} --help": [*name.split(), "--help"] for name in surface(release)["flags"]}
        return pins.run_commands(lines | {"schema": ["schema"]}, shutil.copytree(HERE / release, copies / release))

    return of


@pytest.mark.parametrize("name", ANSWERS)
def test_a_command_gives_the_same_json(name, printed):
    found = pins.answer(name, *printed(name.split("/")[0])[name])
    changes = "\n".join(map(str, differences(pinned(name), found)))
    assert not changes, f'{changes}\nIf this corrects a result: python -m tests.released.correct {name} --reason "..."'


@each_release
def test_the_signed_package_verifies_and_is_trusted(release, printed):
    status, output = printed(release)[f"{release}/verify"]
    assert (status, json.loads(output)["verified"]) == (0, True)
    (signature,) = json.loads(output)["signatures"]
    assert (signature["signer"], signature["changed_since"]) == ("Test Engineer", "nothing")
    assert signature["intact"] is True
    assert signature["trusted"] is True


@each_release
def test_the_signed_package_gives_up_its_inputs_and_results(release, printed, copies):
    changes = json.loads(printed(release)[f"{release}/diff"][1])["results"]
    recovered = copies / release / "recovered/project.toml"
    assert recovered.read_bytes() == (HERE / release / "signed/project.toml").read_bytes()
    assert calcdoc.check(calcdoc.load(recovered)).passed
    with pikepdf.open(HERE / release / "signed/package.pdf") as pdf:
        (attached,) = json.loads(pdf.attachments["results.json"].get_file().read_bytes())["members"]
    overall = next(each for each in changes if each["check"] is None)
    assert (overall["old"]["status"], overall["old"]["ratio"]) == (attached["status"], attached["ratio"])


@each_release
@pytest.mark.parametrize("part", ["library", "commands", "server"])
def test_a_users_program_still_runs(release, part, tmp_path):
    pins.python(f"{release}/program.py", part, folder=tmp_path)


@each_release
def test_each_public_name_is_still_exported(release):
    names = surface(release)["names"]
    assert lost(names, {module: import_module(module).__all__ for module in names}) == {}


@each_release
def test_each_flag_is_still_in_the_help(release, printed):
    flags = surface(release)["flags"]
    found = {name: re.findall(r"(?<![\w-])--?\w[\w-]*", printed(release)[f"{name} --help"][1]) for name in flags}
    assert lost(flags, found) == {}


@each_release
def test_each_key_of_a_project_file_is_still_in_the_schema(release, printed):
    """The pin is the release's schema, cut down to its tables and keys."""
    tables = schema_keys(read(HERE / release / "keys.json"))
    assert "fc" in tables["column.base_plate"]
    found = schema_keys(json.loads(printed(release)["schema"][1]))
    assert lost({table: " ".join(keys) for table, keys in tables.items()}, found) == {}


@each_release
def test_each_template_keeps_its_name(release):
    folders = (IMPORTED_FROM / "calcdoc/templates", IMPORTED_FROM / "templates")  # installed, or in a checkout
    names = surface(release)["templates"]
    assert [name for name in names if not any((each / name).is_file() for each in folders)] == []


@each_release
def test_a_firms_templates_replace_ours_and_read_the_package(release, tmp_path):
    """Each of the firm's templates includes the original, and adds its own name in brackets."""
    pdf, templates = tmp_path / "firm.pdf", HERE / release / "firm/templates"
    html, fields = pins.firm_package(release, tmp_path / "firm.html", pdf)
    with pypdfium2.PdfDocument(pdf) as sheets:
        paper = "".join("".join(sheet.get_textpage().get_text_range().split()) for sheet in sheets)
    names = {path.relative_to(templates).as_posix() for path in templates.rglob("*.*")} - {"fields.html"}
    assert [name for name in sorted(names) if f"[{name}]" not in (paper if name.startswith("pdf/") else html)] == []
    assert "[cover.html]" in paper
    assert "[firm.css]" in paper
    assert list(differences(pinned(f"{release}/fields"), fields)) == []


def test_each_correction_names_its_pins_and_gives_its_reason():
    for correction in read(pins.CORRECTIONS):
        assert correction["reason"].strip()
        assert correction["pins"]
        assert correction["pins"].keys() <= set(pins.PINS)


def test_only_an_added_key_is_let_through():
    pin = {"members": [{"id": "C1", "ratio": 0.5, "fits": True}]}
    member = pin["members"][0]
    assert not list(differences(pin, {"members": [member | {"ratio": 0.5 + 1e-12, "new": 1}]}))
    for members in ([member | {"ratio": 0.5 + 1e-8}], [member | {"fits": 1}], [{"id": "C1"}], [member, member], None):
        assert list(differences(pin, {"members": members}))


@pytest.mark.parametrize(
    ("before", "after", "places"),
    [
        ("ab", "ab", []),
        ("ab", "aB", ["/b/ratio"]),
        ("abc", "xAyc", ["/b", "/+0", "/a/ratio", "/+2"]),
        ("", "a", ["/+0"]),
        ("ab", "ba", [""]),
        ("ab", "aa", [""]),
    ],
)
def test_the_differences_correct_a_pin_to_the_new_answer(before, after, places):
    """Each letter is a check, and a capital has another ratio."""

    def member(letters):
        checks = [{"id": letter.lower(), "ratio": 0.6 if letter.isupper() else 0.5} for letter in letters]
        return {"members": [{"id": "L1", "checks": []}, {"id": "L1/C1", "checks": checks}]}

    pin, found = member(before), list(differences(member(before), member(after)))
    assert [each.place for each in found] == [f"members/L1/C1/checks{place}" for place in places]
    for each in found:
        pin = corrected(pin, each.place, deepcopy(each.new))
    assert pin == member(after)


def test_a_correction_is_recorded_with_its_reason_but_a_lost_key_is_not(tmp_path, monkeypatch):
    name, earlier = "0.2.0/check-model", read(pins.CORRECTIONS)
    monkeypatch.setattr(pins, "CORRECTIONS", shutil.copy(pins.CORRECTIONS, tmp_path / "corrections.json"))
    later = pinned(name)
    later["json"]["members"][0]["ratio"] = 0.123
    monkeypatch.setattr(correct, "answers", lambda _: {name: later})
    correct.main([name])
    assert read(pins.CORRECTIONS) == earlier
    correct.main(["check-model", "--reason", "Why."])
    added = {"reason": "Why.", "pins": {name: {"json/members/L1/C2/ratio": 0.123}}}
    assert (read(pins.CORRECTIONS), pinned(name)) == ([*earlier, added], later)
    del later["json"]["format"]
    with pytest.raises(SystemExit, match="json/format"):
        correct.main([name, "--reason", "Why."])
