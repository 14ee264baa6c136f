import json
from dataclasses import replace

import pikepdf
import pypdfium2
import pytest

from calcdoc import check, load
from calcdoc.apps.cli import main
from calcdoc.calc.record.package import ISSUE_RECORD
from calcdoc.calc.record.results import Check
from calcdoc.publish.signing import certificates
from calcdoc.publish.verify.pages import uses_other_fonts
from calcdoc.render import pdf as pdf_output
from calcdoc.render.pdf import fingerprints
from calcdoc.support.version import __version__
from tests.publish.issued import FAILING, PASSING, SEALED, WORDED_SVG, built, edited, job, pdf_of, picture
from tests.publish.signing.keys import PASSPHRASE, Identity
from tests.publish.verify.edits import CAPACITY, covering, paint, replacing, retyping

MEMBER_SHEET = 5  # after the cover, contents, basis, summary and one chapter
PLAIN = {"files": {"firm/firm.css": "h1 { color: #333 }"}, "templates": "firm", "name": "Trường Nguyễn"}


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    files = {"seal.svg": WORDED_SVG, "in/notes.md": "Words ![a](a.png)", "in/a.png": picture()}
    files["extra.pdf"] = pdf_of((612, 792, "Appended"))
    settings = {"status": "IFC", "seal": "seal.svg", "logo": "seal.svg", "seal_on": "every sheet"}
    path = job(tmp_path_factory.mktemp("job"), files=files, chapters="in/notes.md", appendices="extra.pdf", **settings)
    return built(path)


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    """With no image, and a firm's style sheet."""
    return built(job(tmp_path_factory.mktemp("plain"), **PLAIN))


@pytest.fixture(scope="module", autouse=True)
def each_layout_once():
    """Many edits of one package are compared with the same layout."""
    layouts, render = {}, pdf_output.render

    def remembered(package, *others):
        if (key := (*package.attachments.items(), package.cover, package.look)) not in layouts:
            layouts[key] = render(package, *others)
        return layouts[key]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(pdf_output, "render", remembered)
        yield


@pytest.fixture
def later(monkeypatch):
    """A later release, which need not be able to lay the pages out as they were."""
    monkeypatch.setattr("calcdoc.publish.verify.verify.__version__", "99.0")
    monkeypatch.delattr("calcdoc.render.pdf.render")


def painting(operations):
    return lambda document: paint(document.pages[MEMBER_SHEET], operations)


def recorded_anew(edit, **made_with):
    """The edit, by someone who also brings the record up to date."""

    def both(document):
        edit(document)
        files = {name: each.get_file().read_bytes() for name, each in document.attachments.items()}
        del files[ISSUE_RECORD]
        entries = json.loads(fingerprints.record(document, files))
        entries["made_with"] |= made_with
        del entries["digest"]
        document.attachments[ISSUE_RECORD] = json.dumps(entries | {"digest": fingerprints.digest_of(entries)}).encode()

    return both


def test_an_unsigned_package_verifies_without_its_images(package, verify):
    status, found = verify(package)
    assert (status, found["results"], found["pages"], found["signatures"]) == (0, [], [], [])
    assert found["answers"] == {"signatures": "none", "results": "same", "pages": "as issued"}
    assert found["remarks"] == []


def test_a_package_that_says_a_member_fails_verifies(tmp_path, capsys):
    pdf = built(job(tmp_path, PASSING, FAILING, **SEALED), seal_anyway=True)
    assert main(["verify", str(pdf)]) == 0
    assert "Members: 1 OK, 1 NG" in capsys.readouterr().out


def test_a_comment_is_counted_and_is_no_fault(package, verify, later):
    def comment(document):
        note = pikepdf.Dictionary(Subtype=pikepdf.Name.Text, Rect=[99, 99, 120, 120], Contents="Why?")
        document.pages[MEMBER_SHEET].Annots = document.make_indirect(pikepdf.Array([note]))

    status, found = verify(edited(package, comment))
    assert status == 0
    assert found["remarks"][-1].endswith(": 1.")


@pytest.mark.parametrize(
    ("subtype", "look", "status"), [("/Link", "AP", 1), ("/Link", "Border", 1), ("/Link", "BS", 1), ("/Popup", "AP", 0)]
)
def test_nothing_lies_over_a_page_unreported(package, verify, later, subtype, look, status):
    def cover(document):
        patch = document.make_stream(b"1 g 0 0 90 90 re f", Subtype=pikepdf.Name.Form, BBox=[0, 0, 90, 90])
        looks = {"AP": pikepdf.Dictionary(N=patch), "Border": [0, 0, 45], "BS": pikepdf.Dictionary(W=45)}
        entries = {"Rect": [480, 600, 570, 690], "C": [1, 1, 1], "Border": [0, 0, 0], look: looks[look]}
        document.pages[MEMBER_SHEET].Annots = [pikepdf.Dictionary(Subtype=pikepdf.Name(subtype), **entries)]

    code, found = verify(edited(package, cover))
    assert code == status
    assert found["pages"] == ["Sheet 6 has a link that is drawn over it, and may hide words."] * status
    assert "".join(found["remarks"]).endswith(": 1.") == (subtype == "/Popup")


def test_an_edited_result_is_found(package, verify):
    status, found = verify(edited(package, replacing("results.json", b'"value": 616.0', b'"value": 516.0')))
    assert status == 1
    assert (found["results"], found["pages"]) == (["C1 compression demand: attached 516, computed 616."], [])


def test_pages_that_the_attached_inputs_and_results_do_not_give_are_found(plain, verify, tmp_path):
    other = built(job(tmp_path, {**PASSING, "length": "15 ft"}, **PLAIN))

    def swap(document):
        with pikepdf.open(plain) as honest:
            for name, each in honest.attachments.items():
                document.attachments[name] = each.get_file().read_bytes()

    status, found = verify(edited(other, swap))
    assert (status, found["results"]) == (1, [])
    assert any('has "15" where the inputs give "14"' in line for line in found["pages"])


@pytest.mark.parametrize(
    ("edit", "where", "words"),
    [
        (replacing("project.toml", b"180 kip", b"170 kip"), "results", "C1 compression demand: attached 616"),
        (replacing("project.toml", b"180 kip", b"180 kips of"), "results", "cannot be computed"),
        (replacing("results.json", b'"members"', b'"embers"'), "results", "damaged"),
        (painting(b"BT /Added 9 Tf 300 400 Td (0.55) Tj ET"), "pages", '"0.55"'),
        (painting(b"1 g 480 600 90 90 re f"), "pages", "does not look as it should"),
        (lambda document: document.pages.remove(p=MEMBER_SHEET + 1), "pages", "sheets, and the inputs give"),
    ],
    ids=["input", "broken input", "broken results", "added number", "painted over", "sheet removed"],
)
def test_other_edits_are_found(package, verify, edit, where, words):
    status, found = verify(edited(package, edit))
    assert status == 1
    assert words in "\n".join(found[where])


def test_a_firms_templates_are_not_run_and_the_numbers_are_still_counted(tmp_path, verify):
    files = {"firm/cover.html": "<h1>Ours</h1>", "firm/firm.css": "body { font-size: 10pt; line-height: 14pt }"}
    pdf = built(job(tmp_path, files=files, templates="firm", number="26.14"))
    status, found = verify(edited(pdf, recorded_anew(replacing("cover.html", b"Ours", b"{{ 1 / 0 }}"))))
    assert (status, found["pages"]) == (0, [])
    assert (found["answers"]["pages"], "were not run" in found["remarks"][0]) == ("partly compared", True)
    assert verify(edited(pdf, covering("PRELIMINARY", words="ISSUED")))[1]["pages"] == [
        "Sheet 1 is not as it was issued."
    ]
    files["firm/summary.html"] = "<h1>Summary</h1>C1 OK 0.500"
    status, found = verify(built(job(tmp_path, files=files, templates="firm")))
    assert status == 1
    assert any('"0.798" should be printed' in line for line in found["pages"])


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda package: pdf_of((99, 99, "x")), "not a calcdoc package"),
        (lambda package: b"[project]", "not a readable PDF"),
        (lambda package: edited(package, replacing("calcdoc.json", b'"format": 1', b'"format": 2')), "later calcdoc"),
        (lambda package: edited(package, replacing("calcdoc.json", b'"in/notes', b'"../notes')), "damaged"),
        (lambda package: edited(package, replacing("calcdoc.json", b"{", b"[")), "damaged"),
    ],
    ids=["foreign", "no PDF", "later", "escaping name", "manifest"],
)
def test_what_is_not_our_package_is_bad_input(package, verify, tmp_path, make, message):
    made = make(package)
    (tmp_path / "x.pdf").write_bytes(made if isinstance(made, bytes) else made.read_bytes())
    status, error = verify(tmp_path / "x.pdf", "--extract", tmp_path / "out")
    assert status == 2
    assert message in error
    assert not (tmp_path / "out").exists()


def test_extract_recovers_the_project_and_overwrites_nothing(package, verify, later, tmp_path):
    assert verify(package, "--extract", tmp_path)[0] == 0
    assert (tmp_path / "project.toml").read_bytes() == package.with_suffix(".toml").read_bytes()
    assert (tmp_path / "in" / "notes.md").read_text() == "Words ![a](a.png)"
    (tmp_path / "project.toml").write_text("mine")
    assert verify(package, "--extract", tmp_path)[0] == 2
    assert (tmp_path / "project.toml").read_text() == "mine"


def test_a_checkers_copy_with_revision_bars_verifies(package, verify, tmp_path):
    pdf = built(job(tmp_path, {**PASSING, "length": "15 ft"}, **SEALED), checker=True, since=package)
    status, found = verify(pdf)
    assert (status, found["results"], found["pages"]) == (0, [], [])


def test_the_signature_is_reported_apart(package, verify, later, tmp_path, monkeypatch):
    signer, stranger, signed = Identity(tmp_path), Identity(tmp_path, "Another Signer"), tmp_path / "signed.pdf"
    monkeypatch.setenv("CALCDOC_PASSPHRASE", PASSPHRASE)
    assert main(["sign", str(package), "--key", str(signer.p12), "-o", str(signed)]) == 0

    def outcome(pdf, *arguments):
        status, found = verify(pdf, *arguments)
        assert (found["results"], found["pages"]) == ([], [])
        return status, [(each["intact"], each["trusted"]) for each in found["signatures"]]

    assert outcome(signed) == (0, [(True, False)])
    assert outcome(signed, "--trust", signer.pem) == (0, [(True, True)])
    assert outcome(signed, "--trust", stranger.pem) == (1, [(True, False)])
    assert outcome(package, "--trust", signer.pem) == (1, [])
    assert outcome(edited(signed, lambda document: None)) == (1, [(False, False)])


def test_a_file_that_is_cut_short_does_not_verify(package, verify, later):
    cut = package.with_name("cut.pdf")
    cut.write_bytes(package.read_bytes() + b"900 0 obj << /Type /Sig /Contents <30")
    status, found = verify(cut)
    assert (status, "cut short" in found["pages"][0]) == (1, True)


def test_a_result_that_was_taken_out_is_missed(package, verify):
    def edit(document):
        results = json.loads(document.attachments["results.json"].get_file().read_bytes())
        del results["members"][0]["checks"][-1]["capacity"]
        document.attachments["results.json"] = json.dumps(results).encode()

    status, found = verify(edited(package, edit))
    assert (status, "capacity: attached null" in found["results"][0]) == (1, True)


def test_extract_may_come_before_the_package(package, later):
    assert main(["verify", "--extract", str(package)]) == 0
    assert (package.with_name("job-project") / "project.toml").read_bytes() == package.with_suffix(".toml").read_bytes()
    assert main(["verify"]) == 2


def test_a_later_release_needs_no_layout_to_verify(package, verify, later):
    status, found = verify(package)
    assert (status, found["answers"]) == (0, {"signatures": "none", "results": "same", "pages": "as issued"})


def other_seal(document):
    seal = next(each for each in document.objects if isinstance(each, pikepdf.Stream) and "/Width" in each)
    seal.write(bytes(len(seal.read_bytes())))


def other_font(document):
    font = next(each for each in document.objects if isinstance(each, pikepdf.Dictionary) and "/FontFile2" in each)
    font.FontFile2.write(font.FontFile2.read_bytes() + b"\0")


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (covering(CAPACITY, 3, 4), "is not as it was issued"),
        (retyping(CAPACITY, "777.2"), "is not as it was issued"),
        (other_seal, "is not as it was issued"),
        (other_font, "is not as it was issued"),
        (lambda document: setattr(document.pages[1], "CropBox", [0, 0, 400, 792]), "Sheet 2 is not as"),
        (lambda document: document.pages.remove(p=3), "Sheet 3 is missing"),
        (lambda document: document.pages.reverse(), "was not issued in that place"),
        (lambda document: document.attachments.pop(ISSUE_RECORD), "record of its sheets is missing"),
        (replacing(ISSUE_RECORD, b'"sheets": [', b'"sheets": ["", '), "record of its sheets is missing or damaged"),
    ],
    ids=["decimal point", "retyped", "image", "font", "cropped", "removed", "reordered", "no record", "record"],
)
def test_a_later_release_finds_edited_pages(package, verify, later, edit, words):
    status, found = verify(edited(package, edit))
    assert (status, found["answers"]["pages"], found["results"]) == (1, "mismatch", [])
    assert words in "\n".join(found["pages"])


def test_only_the_painted_sheet_is_named(package, verify, later):
    edit = painting(b"BT /Added 9 Tf 300 400 Td (0.55) Tj ET")
    assert verify(edited(package, edit))[1]["pages"] == ["Sheet 6 is not as it was issued."]


def test_saving_the_file_anew_changes_no_sheet(package, verify, later, tmp_path):
    with pikepdf.open(package) as document:
        for page in document.pages:
            page.contents_coalesce()
        document.remove_unreferenced_resources()
        document.attachments["remarks.txt"] = b"A reviewer's file"
        document.save(tmp_path / "a.pdf", linearize=True, compress_streams=False)
    pypdfium2.PdfDocument(package).save(tmp_path / "b.pdf")
    assert [verify(tmp_path / name)[0] for name in ("a.pdf", "b.pdf")] == [0, 0]


def test_a_comment_that_hides_print_is_named(package, verify, later):
    def cover(document):
        patch = document.make_stream(b"1 g 0 0 500 300 re f", Subtype=pikepdf.Name.Form, BBox=[0, 0, 500, 300])
        square = pikepdf.Dictionary(Subtype=pikepdf.Name.Square, Rect=[50, 400, 550, 700], AP={"/N": patch})
        document.pages[MEMBER_SHEET].Annots = [square]

    assert "hides print on sheet 6" in verify(edited(package, cover))[1]["remarks"][0]


def lower_demand(document):
    """The attached results still agree with themselves."""
    results = json.loads(document.attachments["results.json"].get_file().read_bytes())
    (member,) = results["members"]
    check = next(each for each in member["checks"] if each["id"] == "compression")
    check["demand"]["value"] = 517.3
    member["ratio"] = check["ratio"] = 517.3 / check["capacity"]["value"]
    document.attachments["results.json"] = json.dumps(results).encode()


@pytest.mark.parametrize("version", ["0.1.0", "0.2.0", "99.0"])
@pytest.mark.parametrize("record", ["kept", "made anew", "removed"])
def test_an_edit_gains_nothing_by_claiming_another_version(plain, verify, version, record):
    def edit(document):
        lower_demand(document)
        replacing("calcdoc.json", f'"{__version__}"'.encode(), f'"{version}"'.encode())(document)
        if record == "removed":
            del document.attachments[ISSUE_RECORD]

    status, found = verify(edited(plain, recorded_anew(edit) if record == "made anew" else edit))
    assert (status, found["answers"]["results"], found["corrections"]) == (1, "mismatch", [])
    if record == "made anew":
        assert f"printed by calcdoc {__version__}, and the attachments claim {version}" in found["pages"][0]


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (lower_demand, "C1 compression: the attached demand 517.3 is not printed"),
        (retyping(CAPACITY, "777.2"), "C1 compression: the attached capacity 772.2 is not printed"),
        (replacing("project.toml", b"180 kip", b"170 kip"), "does not print the SHA-256"),
        (replacing("project.toml", b"180 kip", b"180 kips of"), "does not print the SHA-256"),
    ],
    ids=["results", "pages", "input", "refused input"],
)
def test_a_later_release_holds_the_pages_to_the_attachments_if_the_record_was_made_anew(
    package, verify, later, edit, words
):
    status, found = verify(edited(package, recorded_anew(edit)))
    assert (status, found["corrections"], words in "\n".join(found["pages"])) == (1, [], True)


def test_a_revision_opens_though_the_issue_before_it_is_now_refused(package, verify, tmp_path, monkeypatch):
    pdf = built(job(tmp_path, {**PASSING, "length": "15 ft"}), since=package)
    pdf = edited(pdf, recorded_anew(replacing("previous-project.toml", b"180 kip", b"180 kips of")))
    assert verify(pdf)[0] == 1  # the version that built it would have refused them
    for module in ("verify.verify", "attached"):
        monkeypatch.setattr(f"calcdoc.publish.{module}.__version__", "99.0")
    status, found = verify(pdf)
    assert (status, found["answers"]["results"], found["no_longer_passing"]) == (0, "same", [])
    assert "no changes are marked" in load(pdf).warnings[-1]


def test_a_later_release_tells_its_correction_from_an_edit(package, verify, later, monkeypatch):
    status, found = verify(edited(package, replacing("results.json", b'"value": 616.0', b'"value": 516.0')))
    assert (status, found["answers"]["results"], found["corrections"]) == (1, "mismatch", [])
    status, found = verify(edited(package, replacing("project.toml", b"180 kip", b"170 kip")))
    assert (status, found["corrections"]) == (1, [])
    assert found["results"][0] == 'The attachment "project.toml" is not as it was issued.'

    def corrected(project):
        results = check(project)
        (member,) = results.members
        checks = [
            replace(each, capacity=each.capacity / 2, ratio=2 * each.ratio, status="fail")
            if each.id == "compression"
            else each
            for each in member.checks
        ]
        added = Check("novel", "Novel", "pass", "Z1", 1.0, 2.0, 0.5)
        return replace(results, members=(replace(member, checks=(*checks, added)),))

    monkeypatch.setattr("calcdoc.publish.verify.verify.check", corrected)
    status, found = verify(package)
    assert (status, found["answers"]["results"], found["no_longer_passing"]) == (0, "corrected", ["C1"])
    change = found["corrections"][0]
    assert (change["check"], change["old"]["status"], change["new"]["status"]) == ("compression", "pass", "fail")
    capacities = [change[side]["capacity"]["value"] for side in ("old", "new")]
    assert capacities == pytest.approx([772, 386], abs=0.5)  # Table 4-1a of the Manual, and half of it
    assert [each["check"] for each in found["new_checks"]] == ["novel"]
    monkeypatch.setattr("calcdoc.publish.verify.verify.__version__", "0.1.5")
    status, found = verify(package)
    assert (status, found["corrections"][0], found["no_longer_passing"]) == (0, change, ["C1"])
    assert "later than this one" in found["remarks"][0]


@pytest.mark.parametrize(
    ("edit", "words"),
    [(covering(CAPACITY, 3, 4), "does not look as it should"), (covering("PRELIMINARY", words="ISSUED"), '"ISSUED"')],
    ids=["decimal point", "status"],
)
def test_a_record_made_anew_does_not_hide_an_edit_from_the_same_release(plain, verify, edit, words):
    status, found = verify(edited(plain, recorded_anew(edit)))
    assert (status, words in found["pages"][0]) == (1, True)


def move_a_sheet(document):
    document.pages[2].contents_add(b"1 0 0 1 0 2 cm ", prepend=True)


def test_with_other_libraries_the_pages_are_not_called_edited_for_their_layout(plain, verify):
    status, found = verify(edited(plain, recorded_anew(move_a_sheet, typst="0.1")))
    assert (status, found["answers"]["pages"]) == (0, "as issued")
    assert "could not be compared with a new layout" in found["remarks"][0]
    assert "in place of 0.1" in found["remarks"][0]
    status, found = verify(edited(plain, recorded_anew(retyping(CAPACITY, "777.2"), typst="0.1")))
    assert (status, found["pages"]) == (1, ['The result "772.2" is not printed.'])


def test_a_page_written_in_other_words_that_draws_the_same_is_no_edit(plain, verify):
    def wrap(document):
        document.pages[2].contents_add(b"q ", prepend=True)
        document.pages[2].contents_add(b" Q")

    status, found = verify(edited(plain, wrap))
    assert (status, found["remarks"]) == (0, [])


def test_an_edited_package_is_not_signed(package, later, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("CALCDOC_PASSPHRASE", PASSPHRASE)
    pdf, output = edited(package, covering(CAPACITY, words="972.2")), tmp_path / "signed.pdf"
    assert main(["sign", str(pdf), "--key", str(Identity(tmp_path).p12), "-o", str(output)]) == 2
    assert ("does not verify" in capsys.readouterr().err, output.exists()) == (True, False)


def test_letters_from_a_machines_own_fonts_are_not_called_an_edit(plain, verify, tmp_path):
    assert not uses_other_fonts(plain.read_bytes())  # its name is Vietnamese
    pdf = built(job(tmp_path, name="स्तंभ"))
    status, found = verify(edited(pdf, recorded_anew(move_a_sheet)))
    assert (status, "letters that calcdoc's fonts lack" in found["remarks"][0]) == (0, True)


def test_a_certificate_is_read_once_and_a_bad_one_stops_the_extraction(package, verify, later, tmp_path, monkeypatch):
    read, read_file = [], certificates.read_file
    monkeypatch.setattr(certificates, "read_file", lambda path: read.append(path) or read_file(path))
    pem = Identity(tmp_path).pem
    assert (verify(package, "--trust", pem)[0], read) == (1, [pem])
    assert verify(package, "--trust", package, "--extract", tmp_path / "out")[0] == 2
    assert not (tmp_path / "out").exists()
