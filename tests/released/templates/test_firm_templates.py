"""A firm's blocks, and its copies of each release's templates, still give a whole package."""

import json
import re
import shutil
from dataclasses import replace
from hashlib import sha256
from pathlib import Path

import pytest

import calcdoc
from calcdoc.apps.cli import main
from calcdoc.calc.record.package import Look
from calcdoc.project.reader import parse
from calcdoc.publish.issue import Options, issue
from calcdoc.render import html, pdf
from calcdoc.render.assets import TEMPLATES
from calcdoc.render.firm import copies
from tests.publish.issued import FAILING, PASSING, job
from tests.render.samples import sheet_texts
from tests.support import ROOT, project_text

DIGESTS = json.loads((Path(__file__).parent / "digests.json").read_text("utf-8"))
PLATE = {"N": "22 in", "B": "20 in", "t": "2 in", "fc": "4 ksi"}
BLOCKS = ["letterhead", "cover_notes", "title_block_firm", "basis_notes", "member_notes", "footer"]


def released(version):
    """A release keeps only the templates that it added or changed."""
    found = {}
    for release in list(DIGESTS)[: list(DIGESTS).index(version) + 1]:
        folder = copies.RELEASED / release
        found |= {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in folder.rglob("*.*")}
    return found


def edited(version, name, old, new):
    source = released(version)[name]
    assert old in source
    return {name: source.replace(old, new)}


@pytest.fixture(scope="module")
def package():
    return issue(
        parse(project_text(PASSING | {"base_plate": PLATE}, chapters=[{"title": "Narrative", "text": "Words."}])),
        Options(),
    )


def page(package, templates):
    warnings = []
    return html.render(replace(package, look=Look(templates=tuple(templates.items()))), warnings.append), warnings


def sheets(package, templates):
    warnings = []
    made = pdf.render(replace(package, look=Look(templates=tuple(templates.items()))), warn=warnings.append)
    return [" ".join(text.split()) for text in sheet_texts(made)], warnings


def built(folder, templates, *columns):
    path = job(folder, *columns, files={f"firm/{name}": text for name, text in templates.items()}, templates="firm")
    outputs = [path.with_suffix(".pdf"), path.with_suffix(".html")]
    warnings = calcdoc.build(calcdoc.load(path), outputs).warnings
    assert main(["verify", str(outputs[0])]) == 0
    return " ".join(" ".join(sheet_texts(outputs[0])).split()), outputs[1].read_text("utf-8"), warnings


@pytest.mark.parametrize("version", DIGESTS)
def test_the_templates_of_each_release_are_kept_as_they_were(version):
    assert {name: sha256(text.encode()).hexdigest()[:16] for name, text in released(version).items()} == DIGESTS[
        version
    ]


def test_every_pinned_release_has_its_templates():
    assert {path.name for path in (ROOT / "tests/released").glob("[0-9]*.*.*")} <= set(DIGESTS)


@pytest.mark.parametrize("version", DIGESTS)
def test_an_unchanged_copy_becomes_todays_template(version):
    for name, source in released(version).items():
        today = (TEMPLATES / name).read_text("utf-8")
        assert copies.brought_up_to_date(name, source).split() == today.split(), name


@pytest.mark.parametrize("version", DIGESTS)
def test_edited_copies_of_all_the_templates_build_a_package_that_verifies(version, tmp_path):
    templates = {
        name: source + (f"\n.from-{name[:-4].replace('/', '-')} {{ top: 0 }}" if name.endswith(".css") else f"[{name}]")
        for name, source in released(version).items()
    }
    templates["pdf/title_block.html"] = released(version)["pdf/title_block.html"].replace("CHECKED", "REVIEWED")
    paper, screen, warnings = built(tmp_path, templates, PASSING, FAILING)
    assert warnings == ()
    for name in ("cover", "basis", "summary", "members", "items"):
        assert f"[{name}.html]" in paper
        assert f"[{name}.html]" in screen
    assert all(words in paper for words in ("REVIEWED", "[pdf/contents.html]", "[pdf/sheets.html]", "Steel weight"))
    assert all(words in screen for words in ("[package.html]", ".from-screen", ".from-look", "Steel weight"))
    assert "None" not in paper
    assert set(re.findall(r'href="#([^"]+)"', screen)) <= set(re.findall(r' id="([^"]+)"', screen))


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("basis.html", "Design basis", "Basis of design"),  # in a line that has changed since
        ("members.html", "Capacity", "Available"),  # in one that was rewritten
        ("summary.html", "NG is not adequate", "NG is no good"),
        ("chapters.html", 'class="prose"', 'class="prose ours"'),
        ("cover.html", 'class="firm"', 'class="firm ours"'),
        ("items.html", '", so "', '", and therefore "'),
        ("items.html", 'class="listing', 'class="ours listing'),
        ("screen.css", "font-size: 15px; line", "font-size: 17px; line"),
    ],
)
def test_a_small_edit_is_kept(package, name, old, new):
    screen, warnings = page(package, edited("0.1.0", name, old, new))
    assert warnings == []
    assert new.strip('"') in screen


def test_where_both_changed_a_style_the_firms_rule_comes_last():
    (source,) = edited("0.1.0", "pdf/print.css", "h2 { font-size: 10.5pt", "h2 { font-size: 12pt").values()
    merged = copies.brought_up_to_date("pdf/print.css", source)
    assert merged.index("h2 { font-size: 12pt") > merged.index("h2 { font-size: 10.5pt")
    assert ".property {" in merged


def test_a_plain_style_sheet_never_lands_in_our_code(tmp_path, monkeypatch):
    shutil.copytree(copies.RELEASED, tmp_path / "released")
    today = "{% if package.plain %}\n" + released("0.1.0")["cover.css"] + "{% endif %}\n"
    (tmp_path / "cover.css").write_text(today, encoding="utf-8")
    monkeypatch.setattr(copies, "TEMPLATES", tmp_path)
    (source,) = edited("0.1.0", "cover.css", "38px", "41px").values()
    assert copies.brought_up_to_date("cover.css", source) == today + source


@pytest.mark.parametrize(
    ("name", "old", "new", "fault"),
    [
        ("package.html", '{% include "basis.html" %}', "", 'it leaves out "Design basis"'),
        ("members.html", "in members %}", "in members[1:] %}", 'it leaves out "C1 · W14X82"'),
        ("members.html", "in member.tabulated %}", "in member.tabulated[1:] %}", "it leaves out"),
        ("items.html", "item.lines|batch(5)", "[]", "it leaves out an equation"),
        ("verdicts.html", "macro word(", "macro verdict_word(", "UndefinedError"),
        ("cover.html", "{{ cover.subject }}", "{{ cover.topic }}", "line 7: UndefinedError"),
    ],
)
def test_ours_stands_in_for_the_one_copy_that_cannot_be_used(package, name, old, new, fault):
    sound = edited("0.2.0", "summary.html", ">Summary<", ">Results<")
    screen, (warning,) = page(package, sound | edited("0.2.0", name, old, new))
    assert warning.startswith(f"The template {name} cannot be used ({fault}")
    assert screen == page(package, sound)[0]


def test_a_package_with_none_of_the_firms_templates_left_verifies_and_warns_once(tmp_path):
    paper, _, (warning,) = built(tmp_path, edited("0.2.0", "items.html", "item.lines|batch(5)", "[]"))
    assert "items.html" in warning
    assert "Elastic flexural buckling stress" in paper


def test_what_a_firm_wrote_may_leave_a_part_out_but_not_in_silence(package):
    templates = {"schedules.html": "<p>See the drawings.</p>", "pdf/title_block.html": "<p>Ours</p>"}
    screen, (warning,) = page(package, templates)
    assert warning.startswith('The template schedules.html is used, but it leaves out "Schedules"')
    assert ("See the drawings." in screen, "#schedules" in screen) == (True, False)
    (_, contents, *_), warnings = sheets(package, templates)
    assert ("Summary" in contents, "Schedules" in contents) == (True, False)
    assert warnings[0] == warning
    assert warnings[1].startswith(
        'The template pdf/title_block.html cannot be used (it leaves out the id "title-block"'
    )


def test_every_block_is_kept_for_good(tmp_path):
    fields = "{{ cover.name }} {{ package.units }}"
    source = "".join(f"{{% block {name} %}}[{name} {fields}]{{% endblock %}}" for name in BLOCKS)
    source = source.replace("[member_notes", "{{ result.id }} {{ result.section }} {{ result.verdict }} [member_notes")
    paper, screen, warnings = built(tmp_path, released("0.1.0") | {"firm_blocks.html": source})
    assert warnings == ()
    assert [name for name in BLOCKS if f"[{name} Test US]" not in paper] == []
    assert [name for name in BLOCKS if f"[{name} Test US]" not in screen] == ["title_block_firm"]
    assert "C1 W14X82 OK [member_notes" in paper


def test_the_manual_lists_the_blocks_and_its_example_works(package):
    manual = (ROOT / "docs/issuing.md").read_text("utf-8").partition("| block |")[2]
    table, example, *_ = re.split(r"```(?:jinja)?", manual)
    assert re.findall(r"(?m)^\| `(\w+)`", table) == BLOCKS
    named = replace(package, cover=replace(package.cover, firm="A & B", number="<9>"))
    screen, warnings = page(named, {"firm_blocks.html": example})
    assert warnings == []
    assert re.search(r"A &amp; B</div>\s*<p>Structural engineers", screen)
    assert "C1 is shown on the framing plan." in screen
    assert "Form 7, job &lt;9&gt;" in screen


def test_a_misspelled_block_is_named(package):
    _, (warning,) = page(package, {"firm_blocks.html": "{% block cover_note %}Ours{% endblock %}"})
    assert '"cover_note", which is not printed' in warning


def test_a_brief_package_verifies_where_the_firms_layout_has_less_room(tmp_path):
    notes = "{% block member_notes %}" + "<p>A note of the firm.</p>" * 12 + "{% endblock %}"
    column = PASSING | {"loads": {"D": "50 kip", "W": {"wy": "0.5 klf"}}, "factored": None}
    path = job(tmp_path, column, files={"firm/firm_blocks.html": notes}, templates="firm")
    assert main(["build", str(path), "--detail", "brief", "-o", str(tmp_path / "brief.pdf")]) == 0
    assert main(["verify", str(tmp_path / "brief.pdf")]) == 0
