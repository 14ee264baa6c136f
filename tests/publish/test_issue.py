import io
import json
import subprocess
import sys

import pikepdf
import PIL.ImageChops
import pypdfium2
import pytest

import calcdoc
from calcdoc.apps.cli import main
from calcdoc.project.reader import parse
from calcdoc.publish.assemble import assemble
from tests.publish.issued import FAILING, PASSING, SEALED, WORDED_SVG, built, image_sizes, job, pdf_of, picture
from tests.render.samples import sheet_texts
from tests.support import ROOT, project_text


def cover_of(path, **options):
    return assemble(calcdoc.load(path), **options).cover


def test_a_preliminary_issue_has_its_notice_in_place_of_the_seal(tmp_path):
    path = job(tmp_path, seal="seal.png", engineer="Engineer of record", license="XXXXX", date="2026-03-02")
    pdf = built(path)
    assert "review only by Engineer of record, licence XXXXX, on 2026-03-02." in sheet_texts(pdf)[0]
    assert not any(image_sizes(pdf))
    assert calcdoc.check(calcdoc.load(path)).warnings == ("The seal is left off, as the status is preliminary.",)
    assert cover_of(job(tmp_path, notice="Our own words.")).notice == "Our own words."


@pytest.mark.parametrize(
    ("name", "content", "size", "inches", "warned"),
    [
        ("a.png", picture(dpi=(300, 300)), None, (1.5, 1.5), False),
        ("a.jpg", picture("JPEG", (400, 200), dpi=(200, 200)), None, (2, 1), False),
        ("a.svg", WORDED_SVG, None, (45 / 25.4, 45 / 25.4), False),
        ("a.png", picture(dpi=(300, 300)), "1.75 in", (1.75, 1.75), False),
        ("a.png", picture(dots=(100, 200)), None, (1, 2), True),
        ("a.png", picture(dots=(2000, 2000), dpi=(150, 150)), None, (2, 2), True),
    ],
    ids=["png", "jpeg", "svg", "typed", "unstated", "unbelievable"],
)
def test_the_seal_has_its_true_size(tmp_path, name, content, size, inches, warned):
    path = job(tmp_path, files={name: content}, status="IFC", date="2026-03-02", seal=name, seal_size=size)
    seal = cover_of(path).seal
    assert (seal.width / 72, seal.height / 72) == pytest.approx(inches, rel=1e-4)
    assert bool(calcdoc.load(path).settings.warnings) == warned


def test_the_seal_is_on_the_cover_or_on_every_sheet_clear_of_the_text(tmp_path):
    first, *others = image_sizes(built(job(tmp_path, **SEALED)))
    assert (first, any(others)) == ([(1.5, 1.5)], False)
    pdf = built(job(tmp_path, **SEALED, seal_on="every sheet"))
    assert all(sheet == [(1.5, 1.5)] for sheet in image_sizes(pdf))
    for page in pypdfium2.PdfDocument(pdf):
        (seal,) = page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])
        assert page.get_textpage().get_text_bounded(*seal.get_bounds()).strip() == ""


def test_a_failing_package_is_sealed_only_when_asked_and_then_lists_its_members(tmp_path, capsys):
    incomplete = {**PASSING, "loads": {"D": {"P": "5 kip", "T": "5 kip-ft"}}}
    path, pdf = job(tmp_path, PASSING, FAILING, incomplete, **SEALED), tmp_path / "out.pdf"
    assert main(["build", str(path), "-o", str(pdf)]) == 1
    assert "--seal-anyway" in capsys.readouterr().out
    assert not any(image_sizes(pdf))
    assert "Not sealed" in sheet_texts(pdf)[0]
    with pikepdf.open(pdf) as document:
        assert list(document.Root.CalcdocSignature.Unsettled) == ["C2", "C3"]
    assert main(["build", str(path), "-o", str(pdf), "--seal-anyway"]) == 1
    assert image_sizes(pdf)[0] == [(1.5, 1.5)]
    assert "Sealed with members that do not pass: NG C2 INCOMPLETE C3" in sheet_texts(pdf)[0]


@pytest.mark.parametrize(
    ("keys", "purpose"),
    [
        ({"status": "IFP"}, "for permit"),
        ({"status": "IFC", "date": " ", "revisions": [{"mark": "A", "date": "2026-03-02"}]}, "for construction"),
        ({"status": "IFC", "date": "2026-03-02"}, ""),
        ({"status": "for review"}, ""),
        ({}, ""),
    ],
)
def test_a_package_for_permit_or_construction_with_no_date_is_warned_of(keys, purpose):
    project = parse(project_text(PASSING, **keys))
    warnings = project.settings.reminders
    assert not calcdoc.check(project).warnings
    assert [f"is {purpose}, and" in each and "no date" in each for each in warnings] == [True] * bool(purpose)


@pytest.mark.parametrize(
    ("prepared", "checked", "same"),
    [
        ("Engineer A", "engineer  a.", True),
        ("Engineer A, PE", "Engineer A", True),
        ("Project Engineer B", "P.E.B.", True),
        ("Engineer A", "Engineer B", False),
        ("", "", False),
    ],
)
def test_a_checker_who_is_the_originator_is_warned_of(prepared, checked, same):
    project = parse(project_text(PASSING, prepared_by=prepared, checked_by=checked))
    assert bool(calcdoc.check(project).to_dict()["warnings"]) == bool(assemble(project).cover.warnings) == same


@pytest.fixture(scope="module")
def full(tmp_path_factory):
    files = {
        "text/narrative.md": "# Design narrative\r\n\r\n## Gravity\r\n<b>Bare</b> $F_y$\r\n\r\n![Plan](art/a%20b.png)",
        "text/art/a b.png": picture(dots=(600, 300), dpi=(200, 200)),
        "loads.pdf": pdf_of((612, 792, "First appended"), (1224, 792, "Second appended")),
    }
    chapters = ["text/narrative.md", {"title": "Criteria", "text": "Typed in place."}]
    appendices = [{"file": "loads.pdf", "title": "Load take-down"}]
    return job(tmp_path_factory.mktemp("full"), files=files, chapters=chapters, appendices=appendices, color="#060")


def test_chapters_and_appendices_are_in_the_contents_and_the_numbering(full):
    pdf = built(full)
    sheets = sheet_texts(pdf)
    assert all(f"Sheet {number} of {len(sheets)}" in text for number, text in enumerate(sheets, 1))
    document = pypdfium2.PdfDocument(pdf)
    listing = document[1].get_textpage()
    for title, words in [
        ("Design narrative", "<b>Bare</b>"),
        ("Criteria", "Typed in place."),
        ("Appendix 1 · Load take-down", "First appended"),
    ]:
        (number,) = (number for number, text in enumerate(sheets, 1) if words in text)
        _, bottom, _, top = listing.get_charbox(listing.search(title).get_next()[0])
        assert listing.get_text_bounded(500, bottom, 612, top).strip() == str(number)
    assert "Second appended" in sheets[-1]
    assert [(3, 1.5)] in image_sizes(pdf)
    assert {page.get_size() for page in document} == {(612, 792)}
    assert {"Design narrative", "Gravity", "Appendix 1 · Load take-down"} <= {
        each.get_title() for each in document.get_toc()
    }


def test_the_html_has_them_too(full):
    html = built(full, ".html").read_text("utf-8")
    assert all(part in html for part in ("&lt;b&gt;Bare", "Typed in place.", 'alt="Page 2 of 2"', "color: #060"))


def test_the_pdf_carries_its_inputs_and_results_but_no_image(full):
    with pikepdf.open(built(full)) as document:
        files = {name: each.get_file().read_bytes() for name, each in document.attachments.items()}
    assert files.keys() - {"calcdoc-sheets.json"} == {
        "calcdoc.json",
        "project.toml",
        "results.json",
        "steps.json",
        "narrative.md",
        "loads.pdf",
    }
    assert files["project.toml"] == full.read_bytes()
    assert json.loads(files["results.json"]) == calcdoc.check(calcdoc.load(full)).to_dict()


def test_the_same_input_gives_the_same_bytes_in_another_process_and_place(full, tmp_path):
    copy = tmp_path / "again.pdf"
    subprocess.run([sys.executable, "-m", "calcdoc", "build", full, "-o", copy], cwd=ROOT, check=True)
    assert copy.read_bytes() == built(full).read_bytes()


def test_a_small_appended_page_stays_upright_with_a_markup_that_only_readers_draw(tmp_path):
    with pikepdf.open(io.BytesIO(pdf_of((400, 200, "Detail")))) as source:
        box = pikepdf.Dictionary(Subtype=pikepdf.Name.Square, Rect=[50, 20, 350, 60], IC=[0, 1, 0], F=4)
        source.pages[0].Annots = [source.make_indirect(box)]
        source.save(tmp_path / "marked.pdf")
    path = job(tmp_path, appendices="marked.pdf")
    pdf = built(path).read_bytes()
    *_, sheet = pypdfium2.PdfDocument(pdf)
    red, green, _ = sheet.render().to_pil().convert("RGB").split()
    left, top, right, bottom = PIL.ImageChops.subtract(green, red, offset=-200).getbbox()
    assert (right - left, bottom - top) == pytest.approx((300, 40), abs=3)
    assert built(path).read_bytes() == pdf


def test_an_appendix_is_never_overwritten(full):
    with pytest.raises(calcdoc.InputError, match="own inputs"):
        calcdoc.build(calcdoc.load(full), full.with_name("loads.pdf"))


@pytest.mark.parametrize(
    ("settings", "files", "message"),
    [
        ({"chapters": "absent.md"}, {}, "was not found"),
        ({"chapters": "a.md"}, {"a.md": "![x](absent.png)"}, '"absent.png" was not found'),
        ({"chapters": "a.md"}, {"a.md": "![x](https://example.invalid/x.png)"}, "never opens"),
        ({"chapters": "a.md"}, {"a.md": ""}, "is empty"),
        ({"chapters": "../a.md"}, {}, "outside the project"),
        ({"chapters": {"title": "A"}}, {}, "missing"),
        ({"appendices": "a.pdf"}, {"a.pdf": pdf_of((99, 99, "x"))[:200]}, "not a whole PDF"),
        ({"chapters": "a.pdf"}, {"a.pdf": pdf_of((99, 99, "x"))}, "under appendices"),
        ({"seal": {"file": "seal.png"}}, {}, "seal_size and seal_on"),
        ({"revisions": [{"mark": "A", "note": "x"}]}, {}, 'did you mean "description"'),
        ({"templates": "empty"}, {"empty/readme.txt": "x"}, ".html and .css"),
        ({"colour": "red; background: url(x)"}, {}, "#1c3552"),
    ],
)
def test_bad_parts_are_refused_with_their_key(tmp_path, settings, files, message):
    with pytest.raises(calcdoc.InputError) as raised:
        calcdoc.load(job(tmp_path, files=files, **settings))
    (problem,) = raised.value.problems
    assert message in problem.message
    assert problem.key.startswith(f"project.{next(iter(settings))}")


def test_a_firms_template_overrides_ours_and_may_include_it(tmp_path):
    files = {"firm/cover.html": '{% include "calcdoc/cover.html" %}<p>Form 7 for {{ package.cover.name }}</p>'}
    path = job(tmp_path, files={**files, "firm/firm.css": "h3 { color: #123456 }"}, templates="firm")
    assert "Form 7 for Test" in sheet_texts(built(path))[0]
    html = built(path, ".html").read_text("utf-8")
    assert "Form 7 for Test" in html
    assert "#123456" in html


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("\n{{ package.__class__.__mro__ }}", "line 2: SecurityError"),
        ("{{ package.cover.nmae }}", "line 1: UndefinedError"),
        ("\n\n{% if %}", "line 3: TemplateSyntaxError"),
        ('{% include "../job.toml" %}', "line 1: TemplateNotFound"),
    ],
)
def test_a_firms_template_runs_in_the_sandbox_and_its_faults_have_a_line(tmp_path, source, message):
    path = job(tmp_path, files={"firm/cover.html": source}, templates="firm")
    (warning,) = calcdoc.build(calcdoc.load(path), page := path.with_suffix(".html")).warnings
    assert warning.startswith(f"The template cover.html cannot be used ({message}")
    assert '<header class="cover"' in page.read_text("utf-8")


@pytest.mark.parametrize("status", ["preliminary", "for permit"])
def test_hostile_text_in_every_field_stays_text_and_reads_nothing(tmp_path, status):
    (tmp_path / "private.txt").write_text("PRIVATE")
    text = (
        r'<img src="private.txt"> {{ 6 * 7 }} #read("private.txt") $\input{private.txt}$ '
        f"{(tmp_path / 'private.txt').as_uri()} https://example.invalid/a"
    )
    keys = "name number client location firm subject scope prepared_by checked_by approved_by date engineer licence"
    path = job(
        tmp_path,
        {**PASSING, "id": text, "group": text, "notes": text, "loads": None, "factored": {"name": text, "P": "9 kip"}},
        status=status,
        revisions=dict.fromkeys(("mark", "date", "description", "by"), "{{ 6 * 7 }}<b>"),
        chapters={"title": text, "text": text},
        **dict.fromkeys(keys.split(), text[:60]),
    )
    html, sheets = built(path, ".html").read_text("utf-8"), " ".join(sheet_texts(built(path)))
    assert '<img src="private' not in html
    for output in (html, sheets):
        assert "{{ 6 * 7 }}" in output
        assert "example.invalid" in output
        assert "PRIVATE" not in output
