"""Packages that release 0.1.0 built, untouched and edited."""

import json
import shutil
from io import BytesIO

import pikepdf
import pytest

from calcdoc.apps.cli import main
from calcdoc.publish.attached import open_package
from calcdoc.publish.verify import first_release
from calcdoc.render.pdf.fingerprints import sheet_digests
from calcdoc.support.errors import InputError, Problem
from tests.publish.issued import edited
from tests.publish.verify.edits import CAPACITY, covering, patch_over, replacing, retyping
from tests.support import ROOT

RELEASED = ROOT / "tests/released"
PACKAGES = RELEASED / "0.1.0/packages"


@pytest.fixture(scope="module", autouse=True)
def each_sheet_searched_once():
    """An edit leaves most sheets as they were. Those that draw just the same have the same paint on them."""
    drawn, search, sheet, found = first_release._drawn, first_release.painted_over, [], {}

    def noted(pdf):
        with pikepdf.open(BytesIO(pdf)) as book:
            digests = sheet_digests(book)
        for digest, each in zip(digests, drawn(pdf), strict=True):
            sheet[:] = [digest]
            yield each

    def remembered(page, skip):
        if (key := (*sheet, skip)) not in found:
            found[key] = search(page, skip=skip)
        return found[key]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(first_release, "_drawn", noted)
        patch.setattr(first_release, "painted_over", remembered)
        yield


@pytest.fixture
def package(tmp_path):
    return shutil.copy(PACKAGES / "corrected.pdf", tmp_path / "package.pdf")


@pytest.mark.parametrize("name", ["0.1.0/signed/package.pdf", "format-1/package.pdf"])
def test_an_untouched_package_verifies_and_says_what_was_not_compared(name, verify):
    status, found = verify(RELEASED / name)
    assert (status, found["verified"], found["results"], found["pages"]) == (0, True, [], [])
    assert (found["built_by"], found["answers"]["results"], found["answers"]["pages"]) == (
        "0.1.0",
        "same",
        "partly compared",
    )
    assert any("intermediate values" in remark for remark in found["remarks"])


def test_a_correction_and_a_new_check_are_no_tampering(package, verify, capsys):
    status, found = verify(package)
    assert (status, found["answers"]["results"], found["no_longer_passing"]) == (0, "corrected", ["C1"])
    change = found["corrections"][0]
    # 1.2 x 500 + 1.6 x 100, and with the vertical effect, (1.2 + 0.2 x 1.5) x 500 + 100
    assert [change[side]["demand"]["value"] for side in ("old", "new")] == [760, 850]
    assert (change["member"], change["check"]) == ("C1", "compression")
    assert ("C2", "flexure_x") in [(each["member"], each["check"]) for each in found["new_checks"]]
    assert main(["verify", str(package)]) == 0
    printed = capsys.readouterr().out
    assert "was status pass, demand 760 kip" in printed
    assert printed.splitlines()[-1].endswith("NO LONGER PASSING: C1")


def test_a_capacity_on_which_pages_and_results_agree_is_shown_beside_this_versions(verify):
    status, found = verify(PACKAGES / "overstated.pdf")
    assert (status, found["pages"], found["answers"]["results"], found["no_longer_passing"]) == (
        0,
        [],
        "corrected",
        ["C1"],
    )
    capacities = [found["corrections"][0][side]["capacity"]["value"] for side in ("old", "new")]
    assert capacities == pytest.approx([772 / 0.9, 772], abs=0.5)  # Table 4-1a of the Manual


def changing(change):
    def edit(document):
        results = json.loads(document.attachments["results.json"].get_file().read_bytes())
        change(results["members"][0])
        document.attachments["results.json"] = json.dumps(results).encode()

    return edit


def raise_capacity(member):
    member["checks"][1]["capacity"]["value"] = 777.2
    member["ratio"] = member["checks"][1]["ratio"] = 760 / 777.2


def lower_demand(member):
    member["checks"][1]["demand"]["value"] = 380.0
    member["ratio"] = member["checks"][1]["ratio"] = member["ratio"] / 2


def without_first_member(document):
    results = json.loads(document.attachments["results.json"].get_file().read_bytes())
    del results["members"][0]
    document.attachments["results.json"] = json.dumps(results).encode()


def in_both(document):
    changing(raise_capacity)(document)
    retyping(CAPACITY, "777.2")(document)


def within_the_text(operations):
    """Paint that is put among the page's own instructions, so that their order is as it was."""

    def edit(document):
        page, box = patch_over(document, CAPACITY, 3, 4)
        form = page.Resources.XObject[
            max((key for key in page.Resources.XObject if "Box" in key), key=lambda key: int(key[4:]))
        ]
        *_, (left, bottom) = (
            [float(each) for each in operands[4:]]
            for operands, operator in pikepdf.parse_content_stream(page)
            if str(operator) == "cm"
        )
        form.BBox = [-999, -999, 999, 999]
        form.Resources.Font = {**dict(form.Resources.get("/Font", {}).items()), "/Added": HELVETICA}
        added = operations.format(box[0] - left, box[1] - bottom, *box[2:])
        form.write(b"q " + form.read_bytes() + b" Q " + added.encode())

    return edit


HELVETICA = {"/Type": pikepdf.Name.Font, "/Subtype": pikepdf.Name.Type1, "/BaseFont": pikepdf.Name.Helvetica}
EDITS = {
    "painted number": (covering(CAPACITY, words="972.2"), "pages", "Sheet 5 has content that calcdoc did not draw"),
    "covered point": (covering(CAPACITY, 3, 4), "pages", "Sheet 5 has content"),
    "painted status": (covering("PRELIMINARY", words="ISSUED"), "pages", "Sheet 1 has content"),
    "paint within": (within_the_text("1 g {} {} {} {} re f"), "pages", "Sheet 5 has words that are painted over"),
    "words within": (within_the_text("BT /Added 8 Tf 9 9 Td (Void) Tj ET"), "pages", "in a font that calcdoc did not"),
    "retyped": (retyping(CAPACITY, "777.2"), "pages", "no row of its table prints"),
    **{f"retyped once, {at}": (retyping(CAPACITY, "777.2", at), "pages", "C1") for at in range(3)},
    "sheet removed": (lambda document: document.pages.remove(p=3), "pages", 'is not marked "Sheet 3 of'),
    "capacity in the results": (changing(raise_capacity), "results", "capacity 777.2 kip"),
    "capacity in both": (in_both, "results", "capacity 777.2 kip"),
    "demand": (changing(lower_demand), "pages", "prints the attached demand 380"),
    "that demand, as a result": (changing(lower_demand), "results", "was status pass, demand 380 kip"),
    "status": (changing(lambda member: member.update(status="fail")), "results", "does not follow from"),
    "ratio alone": (changing(lambda member: member["checks"][1].update(ratio=0.5)), "results", "is not the attached"),
    "combination": (
        changing(lambda member: member["checks"][1].update(combination="9D")),
        "pages",
        "9D is not printed",
    ),
    "governing": (changing(lambda member: member.update(governing="slenderness")), "results", "its governing check"),
    "check taken out": (changing(lambda member: member["checks"].pop(1)), "results", "its governing check"),
    "section": (changing(lambda member: member.update(section="W14X90")), "pages", "attached section W14X90"),
    "id": (changing(lambda member: member.update(id="C9")), "pages", "C9: no sheet has it"),
    "member taken out": (without_first_member, "pages", "The summary counts 2 members"),
    "input": (replacing("project.toml", b"100 kip", b"90 kip"), "pages", "does not print the SHA-256"),
    "version": (replacing("calcdoc.json", b'"0.1.0"', b'"0.1.1"'), "pages", "record of its sheets is missing"),
}


@pytest.mark.parametrize("name", EDITS)
def test_an_edit_is_found(package, verify, name):
    edit, where, words = EDITS[name]
    status, found = verify(edited(package, edit))
    assert (status, found["answers"][where]) == (1, "mismatch")
    assert words in "\n".join(found[where])


def test_a_file_that_was_only_saved_anew_verifies(package, verify):
    def join(document):
        for page in document.pages:
            page.contents_add(b"q\n", prepend=True)
            page.contents_add(b"\nQ")
            page.contents_coalesce()

    assert verify(edited(package, join))[0] == 0


def test_inputs_that_are_now_refused_confirm_no_verdict(package, verify, monkeypatch):
    def refuse(*_):
        raise InputError([Problem("is not factored")])

    monkeypatch.setattr("calcdoc.publish.attached.from_bytes", refuse)
    status, found = verify(package)
    assert (status, found["verdicts"], found["no_longer_passing"]) == (0, {}, ["C1"])
    assert [(each["new"], "not factored" in each["reasons"][0]) for each in found["corrections"]] == [
        ({"status": "refused"}, True)
    ] * 2
    status, found = verify(edited(package, replacing("project.toml", b"100 kip", b"100 kips of")))
    assert (status, found["corrections"], "cannot be computed" in found["results"][0]) == (1, [], True)


@pytest.mark.parametrize(
    ("name", "source", "parts"),
    [
        ("firm.css", "h1 { color: red; font-size: 0.9em; border-color: red } /* p { display: none } */", []),
        ("firm.css", "#title-block small, #title-block b { DISPLAY : none }", ["title block"]),
        ("firm.css", "@media print { #title-block small, td { font-size: 0 } }", ["body"]),
        ("firm.css", ".word::after { content: '!' }", ["body"]),
        ("firm.css", "{% include 'other.css' %}", ["body"]),
        ("cover.html", "Ours", ["body"]),
        ("notes.md", "p { display: none }", []),
    ],
)
def test_what_a_firms_file_may_have_reworded(name, source, parts):
    carried = open_package(PACKAGES / "corrected.pdf")
    carried.manifest.issue.inputs[f"firm/{name}"] = name
    assert list(first_release._reworded(carried._replace(files={name: source.encode()}))) == parts


@pytest.mark.parametrize(
    ("block", "third", "is_firms", "faults"),
    [
        ("Sheet {} of 6 FOR PERMIT", None, True, 0),
        ("Sheet {} of 6 FOR PERMIT", None, False, 6),
        ("Sheet {} of 6 FOR PERMIT", "Sheet 3 of 6 ISSUED", True, 1),
        ("Sheet {} of 6", None, True, 0),
        ("Sheet {} of 7", None, True, 6),
        ("Sheet {} of 6 STATUS FOR PERMIT", None, False, 0),
    ],
)
def test_a_firm_may_leave_words_out_of_every_title_block(block, third, is_firms, faults):
    texts = [block.format(number) for number in range(1, 7)]
    texts[2] = third or texts[2]
    assert len(list(first_release._title_blocks(texts, "for permit", is_firms=is_firms))) == faults
