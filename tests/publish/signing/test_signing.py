import json
import random
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from io import BytesIO

import pikepdf
import pypdfium2
import pytest
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.generic import pdf_name
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko_certvalidator import ValidationContext

from calcdoc import InputError
from calcdoc.apps.cli import main
from calcdoc.publish.signing.certificates import load_key, load_trusted
from calcdoc.publish.signing.sign import sign, signable
from calcdoc.publish.signing.signatures import read_signatures
from calcdoc.publish.verify.verify import Verification
from tests.publish.signing.keys import PASSPHRASE, Identity, updated

PLACE = [400, 100, 556, 134]


def package(encryption=None, **place):
    pdf = pikepdf.new()
    page = pdf.add_blank_page()
    page.Contents = pdf.make_stream(b"0 0 m 9 9 l S")
    link = pikepdf.Dictionary(Subtype=pikepdf.Name.Link, Rect=[0, 0, 9, 9], Dest=[page.obj, pikepdf.Name.Fit])
    page.Annots = [pdf.make_indirect(link)]
    pdf.attachments["results.json"] = b"{}"
    pdf.Root.CalcdocSignature = pikepdf.Dictionary(**{"Page": 0, "Rect": PLACE, "Unsettled": [], **place})
    output = BytesIO()
    pdf.save(output, encryption=encryption, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return output.getvalue()


def signed_by(identity, pdf):
    return sign(signable(pdf, "package.pdf"), load_key(identity.p12, PASSPHRASE))


@pytest.fixture(scope="module")
def engineer(tmp_path_factory):
    return Identity(tmp_path_factory.mktemp("keys"), use="content_commitment")


@pytest.fixture(scope="module")
def signed(engineer):
    return signed_by(engineer, package())


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    """The package is only a blank page, so it is taken as verified. The tests of verifying sign real ones."""
    monkeypatch.setenv("CALCDOC_PASSPHRASE", PASSPHRASE)
    monkeypatch.setattr("calcdoc.publish.signing_off._verified", lambda _: Verification())

    def run(key, *options, pdf=None):
        (tmp_path / "package.pdf").write_bytes(package() if pdf is None else pdf)
        status = main(["sign", str(tmp_path / "package.pdf"), "--key", str(key), *map(str, options)])
        return status, "".join(capsys.readouterr())

    return run


def test_the_signed_file_is_the_original_with_a_pades_update(command, engineer, tmp_path):
    original = package()
    assert command(engineer.p12, pdf=original)[0] == 0
    signed = (tmp_path / "package-signed.pdf").read_bytes()
    assert (tmp_path / "package.pdf").read_bytes() == original
    assert signed.startswith(original)
    reader = PdfFileReader(BytesIO(signed))
    (embedded,) = reader.embedded_signatures
    assert validate_pdf_signature(embedded, ValidationContext(load_trusted([engineer.pem]))).bottom_line
    assert (embedded.sig_object["/SubFilter"], embedded.docmdp_level) == ("/ETSI.CAdES.detached", None)
    assert not reader.encrypted


def test_the_report(signed, engineer, tmp_path, caplog):
    (signature,) = read_signatures(signed, [engineer.pem])
    assert abs(signature.time - datetime.now(UTC)) < timedelta(minutes=10)
    assert json.loads(json.dumps(signature.to_dict())) == {
        **{"signer": "Test Signer", "time": signature.time.isoformat()},
        **{"intact": True, "trusted": True, "changed_since": "nothing"},
        **{"allows": None, "forbidden_change": False, "time_stamp": None},
    }
    for trust in ([], [Identity(tmp_path).pem]):  # the second has the same name and another key
        assert [(each.intact, each.trusted) for each in read_signatures(signed, trust)] == [(True, False)]
    assert read_signatures(package()) == read_signatures(b"no PDF") == []
    assert not caplog.records
    with pytest.raises(InputError, match="is not a certificate"):
        read_signatures(signed, [engineer.p12])


def test_an_authority_vouches_for_its_certificates(tmp_path):
    authority = Identity(tmp_path, "Test Authority", use="key_cert_sign")
    engineer = Identity(tmp_path, issuer=authority, use="digital_signature", key=rsa.generate_private_key(65537, 2048))
    assert read_signatures(signed_by(engineer, package()), [authority.pem])[0].trusted


def test_further_signers_neither_break_nor_hide_the_first(signed, engineer, tmp_path):
    other = Identity(tmp_path, 'Čhecker #panic("x") $a$ with a name too long for the place')
    thrice = signed_by(engineer, signed_by(other, signed))
    found = read_signatures(thrice, [engineer.pem, other.pem])
    assert [each.changed_since for each in found] == ["comments or signatures"] * 2 + ["nothing"]
    assert all(each.trusted for each in found)
    with pikepdf.open(BytesIO(thrice)) as pdf:
        boxes = [list(field.Rect) for field in pdf.Root.AcroForm.Fields]
        assert boxes == [[400, 117, 556, 134], [400, 100, 556, 117], [0, 0, 0, 0]]
        pdf.flatten_annotations()
        del pdf.pages[0].Annots
        pdf.save(flat := BytesIO())
    shown = pypdfium2.PdfDocument(flat.getvalue())[0].get_textpage().get_text_bounded(*PLACE)
    for words in ("Test Signer", found[1].signer, f"Digitally signed {found[0].time.astimezone():%Y-%m-%d}"):
        assert words in shown


def annotate(subtype, **entries):
    def edit(writer, page):
        entries_ = {pdf_name(f"/{key}"): pdf_name(value) for key, value in {"Subtype": subtype, **entries}.items()}
        page["/Annots"].append(writer.add_object(generic.DictionaryObject(entries_)))

    return edit


def rewrite(find):
    def edit(writer, page):
        reference = find(writer, page).container_ref
        writer.objects[reference.generation, reference.idnum] = generic.StreamObject(stream_data=b"1 1 m")

    return edit


def attachment(writer, _):
    return writer.root["/Names"]["/EmbeddedFiles"]["/Names"][1]["/EF"]["/F"]


def swap_contents(writer, page):
    page["/Contents"] = writer.add_object(generic.StreamObject(stream_data=b""))


def drop_fields(writer, page):
    del writer.root["/AcroForm"]
    page["/Annots"].pop()


@pytest.mark.parametrize(
    "subtype", ["/Text", "/FreeText", "/Highlight", "/Ink", "/Stamp", "/Sound", "/Redact", "/Projection"]
)
def test_a_comment_is_not_tampering(signed, engineer, subtype):
    commented = updated(signed, annotate(subtype))
    (signature,) = read_signatures(commented, [engineer.pem])
    assert (signature.trusted, signature.changed_since) == (True, "comments or signatures")
    answered = updated(signed_by(engineer, commented), lambda _, page: page["/Annots"].pop(2))
    assert [each.changed_since for each in read_signatures(answered)] == ["comments or signatures"] * 2


EDITS = {
    "page stream": rewrite(lambda _, page: page["/Contents"]),
    "attachment": rewrite(attachment),
    "signature's appearance": rewrite(lambda _, page: page["/Annots"][1]["/AP"]["/N"]),
    "new page stream": swap_contents,
    "no attachments": lambda writer, _: writer.root.pop("/Names"),
    "crop": lambda _, page: page.update({pdf_name("/CropBox"): page["/MediaBox"]}),
    "link removed": lambda _, page: page["/Annots"].pop(0),
    "link added": annotate("/Link"),
    "text field": annotate("/Widget", FT="/Tx"),
    "comment with an action": annotate("/Text", AA="/Any"),
    "signature removed": drop_fields,
}


@pytest.mark.parametrize("edit", EDITS)
def test_a_later_edit_is_a_change_of_content(signed, edit):
    edited = updated(updated(signed, EDITS[edit]), annotate("/Text"))
    assert [(each.intact, each.changed_since) for each in read_signatures(edited)] == [(True, "content")]
    with pytest.raises(InputError, match="changed after an earlier signature"):
        signable(edited, "package.pdf")


def test_a_readers_own_notes_are_not_content(signed):
    def note(writer, page):
        writer.root["/BSIAnnotColumns"] = writer.add_object(generic.ArrayObject())
        page["/BSISpaces"] = page["/VP"] = generic.ArrayObject()
        page["/PieceInfo"] = generic.DictionaryObject()

    assert read_signatures(updated(signed, note))[0].changed_since == "comments or signatures"


def restricted(identity, how, level):
    """The package, as another program locks or certifies it."""
    permission, lock = fields.MDPPerm(level), fields.FieldMDPSpec(fields.FieldMDPAction.ALL)
    locking = {"field_mdp_spec": lock, "doc_mdp_update_value": permission} if how == "lock" else {}
    metadata = signers.PdfSignatureMetadata("First", certify=how == "certify", docmdp_permissions=permission)
    writer, field = IncrementalPdfFileWriter(BytesIO(package())), fields.SigFieldSpec("First", **locking)
    return signers.sign_pdf(writer, metadata, load_key(identity.p12, PASSPHRASE), new_field_spec=field).getvalue()


@pytest.mark.parametrize(
    ("how", "level", "allows"),
    [
        ("certify", 1, ()),
        ("certify", 2, ("signatures",)),
        ("certify", 3, ("signatures", "comments")),
        ("lock", 1, ()),
        ("lock", 3, ("comments",)),
    ],
)
def test_a_signature_may_forbid_later_ones_or_comments(engineer, how, level, allows):
    first = restricted(engineer, how, level)
    assert [(each.allows, each.holds) for each in read_signatures(first)] == [(allows, True)]
    (commented,) = read_signatures(updated(first, annotate("/Text")))
    assert (commented.forbidden_change, commented.holds) == (level < 3, level == 3)
    if how == "lock":
        forced = sign(replace(signable(package(), "package.pdf"), pdf=first), load_key(engineer.p12, PASSPHRASE))
        assert [each.forbidden_change for each in read_signatures(forced)] == [True, False]
    if "signatures" not in allows:
        with pytest.raises(InputError, match="is locked by the signature of Test Signer"):
            signable(first, "package.pdf")
    else:
        twice = signed_by(engineer, first)
        assert [each.holds for each in read_signatures(twice)] == [True, True]
        embedded = PdfFileReader(BytesIO(twice)).embedded_signatures[0]
        assert validate_pdf_signature(embedded, ValidationContext(load_trusted([engineer.pem]))).bottom_line


def test_trailing_bytes(signed):
    assert read_signatures(signed + b"\r\n")[0].changed_since == "nothing"
    assert read_signatures(signed + b"1 0 obj null endobj")[0].changed_since == "content"


def test_a_file_saved_anew_has_a_broken_signature(signed, engineer):
    with pikepdf.open(BytesIO(signed)) as pdf:
        pdf.save(output := BytesIO())
    (found,) = read_signatures(output.getvalue(), [engineer.pem])
    assert (found.signer, found.intact, found.trusted, found.changed_since) == ("Test Signer", False, False, "content")


def test_no_damaged_byte_leaves_a_signature_intact(signed, engineer, caplog):
    with pikepdf.open(BytesIO(signed)) as pdf:
        _, gap, rest, _ = pdf.Root.AcroForm.Fields[0].V.ByteRange
    covered = [*range(gap), *range(rest, len(signed))]
    for place in [*random.Random(1).sample(covered, 60), gap, gap + 1, gap + 20]:
        damaged = signed[:place] + bytes([signed[place] ^ 1]) + signed[place + 1 :]
        assert not any(each.intact for each in read_signatures(damaged, [engineer.pem])), place
    assert not caplog.records


@pytest.mark.parametrize(
    ("identity", "message"),
    [
        ({"passphrase": "another"}, "passphrase is wrong"),
        ({"days": (-9, -2)}, "expired on"),
        ({"days": (2, 9)}, "not valid until"),
        ({"use": "key_agreement"}, "not for signing"),
    ],
)
def test_unusable_keys(command, tmp_path, identity, message):
    status, said = command(Identity(tmp_path, **identity).p12)
    assert (status, message in said) == (2, True)
    assert not (tmp_path / "package-signed.pdf").exists()


def test_files_that_are_not_keys(command, engineer, tmp_path):
    keyless = tmp_path / "keyless.p12"
    lock = serialization.BestAvailableEncryption(PASSPHRASE.encode())
    keyless.write_bytes(pkcs12.serialize_key_and_certificates(None, None, engineer.certificate, None, lock))
    der = tmp_path / "certificate.cer"
    der.write_bytes(engineer.certificate.public_bytes(serialization.Encoding.DER))
    assert "holds no private key" in command(keyless)[1]
    assert "is not a PKCS#12" in command(engineer.pem)[1]
    assert "is not a PKCS#12" in command(der)[1]
    assert "cannot be read" in command(tmp_path / "absent.p12")[1]


@pytest.mark.parametrize(
    ("pdf", "message"),
    [
        (lambda: b"[project]", "is not a PDF"),
        (lambda: package(Page=3), "not a calcdoc package"),
        (lambda: package(Rect=[1, 2]), "not a calcdoc package"),
        (lambda: updated(package(), lambda writer, _: writer.root.pop("/CalcdocSignature")), "not a calcdoc package"),
        (lambda: package(pikepdf.Encryption(owner="a", user="")), "is encrypted"),
        (lambda: package(pikepdf.Encryption(owner="a", user="b")), "is encrypted"),
        (
            lambda: package(Unsettled=["C2", "C7"]),
            "C2, C7. Mend them, or build it again to be sealed anyway (--seal-anyway)",
        ),
    ],
)
def test_files_that_are_not_signed(command, engineer, tmp_path, pdf, message):
    status, said = command(engineer.p12, pdf=pdf())
    assert (status, message in said) == (2, True)
    assert not (tmp_path / "package-signed.pdf").exists()


def test_a_preliminary_issue_is_signed_with_a_remark(command, engineer, tmp_path):
    status, said = command(engineer.p12, pdf=package(Preliminary=True))
    assert (status, "preliminary issue" in said) == (0, True)
    assert "preliminary issue" not in command(engineer.p12, "-o", tmp_path / "final.pdf")[1]


def test_only_a_named_pdf_is_replaced(command, engineer, tmp_path):
    assert [command(engineer.p12)[0] for _ in range(2)] == [0, 2]
    assert command(engineer.p12, "-o", engineer.p12)[0] == 2
    assert command(engineer.p12, "-o", tmp_path / "package.pdf")[0] == 0
    assert read_signatures((tmp_path / "package.pdf").read_bytes())[0].intact


def test_where_the_passphrase_comes_from(command, engineer, tmp_path, monkeypatch):
    monkeypatch.delenv("CALCDOC_PASSPHRASE")
    assert "set CALCDOC_PASSPHRASE" in command(engineer.p12)[1]
    assert command(Identity(tmp_path, passphrase="").p12, "-o", tmp_path / "open.pdf")[0] == 0
    with pytest.raises(SystemExit):
        command(engineer.p12, "--passphrase", PASSPHRASE)
    monkeypatch.setattr("sys.stdin.isatty", lambda: True)
    monkeypatch.setattr("getpass.getpass", lambda _: PASSPHRASE)
    assert command(engineer.p12)[0] == 0


def test_a_copy_that_was_damaged_on_its_way_is_not_signed():
    pdf = package()
    with pikepdf.open(BytesIO(pdf)) as document:
        packed = document.pages[0].Contents.read_raw_bytes()
    end = pdf.index(packed) + len(packed)
    for zeroed in (range(end - 4, end), range(end - len(packed) - 8, end + 12)):
        with pytest.raises(InputError, match="damaged"):
            signable(pdf[: zeroed.start] + bytes(len(zeroed)) + pdf[zeroed.stop :], "package.pdf")
