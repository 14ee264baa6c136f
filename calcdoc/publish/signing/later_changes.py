"""What was done to a PDF after it was signed.

pyHanko's own analysis takes any comment for tampering. Here the document as signed is compared with the document as it
stands, object by object, and only comments and further signatures may differ.
"""

from collections.abc import Collection, Iterator
from contextlib import suppress
from io import BytesIO
from typing import Any, Literal, NamedTuple

import pikepdf
from pikepdf import Array, Dictionary, Pdf, Stream

Change = Literal["nothing", "comments or signatures", "content"]
_Pair = tuple[Any, Any]

# Every markup annotation of ISO 32000, and their pop-ups. A redaction that has been applied changes the page instead.
_COMMENTS = frozenset(
    {"/Text", "/FreeText", "/Line", "/Square", "/Circle", "/Polygon", "/PolyLine", "/Highlight", "/Underline"}
    | {"/Squiggly", "/StrikeOut", "/Stamp", "/Caret", "/Ink", "/Popup", "/FileAttachment"}
    | {"/Sound", "/Redact", "/Projection"}
)
# The keys of the catalog and of a page that bear on what is shown or done, or on what may be (ISO 32000). Readers keep
# notes of their own under others, such as Bluebeam's /BSIAnnotColumns, and tag and index the comments that they save.
_OF_THE_DOCUMENT = (
    *(
        "/Type",
        "/Pages",
        "/PageLabels",
        "/Names",
        "/AF",
        "/Dests",
        "/Outlines",
        "/Threads",
        "/OpenAction",
        "/AA",
        "/URI",
    ),
    *("/OCProperties", "/OutputIntents", "/Collection", "/NeedsRendering", "/Requirements", "/CalcdocSignature"),
)
_OF_A_PAGE = (
    *("/Type", "/Parent", "/Contents", "/Resources", "/Group", "/OutputIntents", "/Rotate", "/UserUnit", "/AA", "/AF"),
    *("/MediaBox", "/CropBox", "/BleedBox", "/TrimBox", "/ArtBox", "/PresSteps", "/CalcdocSheet"),
)
_FORM_UPKEEP = ("/Fields", "/SigFlags", "/DA", "/DR")


class Later(NamedTuple):
    change: Change
    touched: frozenset[str] = frozenset()  # of "comments", "signatures" and "content"


CONTENT = Later("content", frozenset({"content"}))


def change_since(pdf: bytes, signed_length: int) -> Later:
    """Classify what was added after signing. Anything but a comment or a signature is a change of content."""
    added = pdf[signed_length:].strip(b"\0\t\n\f\r ")
    if not added:
        return Later("nothing")
    with suppress(Exception), _opened(pdf[:signed_length]) as signed, _opened(pdf) as present:  # damage fails anywhere
        if added.endswith(b"%%EOF") and not present.is_encrypted and _same_content(signed, present):
            return Later("comments or signatures", frozenset(_touched(signed, present)))
    return CONTENT


def _touched(signed: Pdf, present: Pdf) -> Iterator[str]:
    """A document time stamp, and the data for validating a signature, do not count."""
    before, after = (
        [each for page in pdf.pages for each in _listed(page.obj.get("/Annots"))] for pdf in (signed, present)
    )
    old, new = ([each for each in annotations if _is_comment(each)] for annotations in (before, after))
    if not _are_same(signed, present, [(len(old), len(new)), *zip(old, new, strict=False)]):
        yield "comments"
    counts = [sum(map(_is_for_a_signer, _listed(pdf.Root.AcroForm.Fields))) for pdf in (signed, present)]
    if counts[0] != counts[1]:
        yield "signatures"


def _is_for_a_signer(field: Any) -> bool:
    return "/V" in field and isinstance(field.V, Dictionary) and field.V.get("/SubFilter") != "/ETSI.RFC3161"


def _listed(array: Any) -> list[Any]:
    return list(array or ())


def _opened(pdf: bytes) -> Pdf:
    return pikepdf.open(BytesIO(pdf), attempt_recovery=False, inherit_page_attributes=False)


def _same_content(signed: Pdf, present: Pdf) -> bool:
    forms = [each.Root.get("/AcroForm", Dictionary()) for each in (signed, present)]
    pending: list[_Pair] = [
        *((signed.Root.get(key), present.Root.get(key)) for key in _OF_THE_DOCUMENT),
        (
            signed.Root.get("/Perms", Dictionary()).get("/DocMDP"),
            present.Root.get("/Perms", Dictionary()).get("/DocMDP"),
        ),
        *_entries(forms[0], forms[1], _FORM_UPKEEP),
        *_must_not_change(forms[0].get("/Fields"), forms[1].get("/Fields")),
    ]
    return _are_same(signed, present, pending)


def _are_same(signed: Pdf, present: Pdf, pending: list[_Pair]) -> bool:
    pages = {page.obj.objgen for page in signed.pages}
    seen = {(signed.Root.objgen, present.Root.objgen)}
    while pending:
        old, new = pending.pop()
        if not isinstance(old, Array | Dictionary | Stream):
            if isinstance(new, Array | Dictionary | Stream) or old != new:
                return False
            continue
        if not any(isinstance(old, kind) and isinstance(new, kind) for kind in (Array, Dictionary, Stream)):
            return False
        if old.is_indirect and new.is_indirect:
            if (old.objgen, new.objgen) in seen:
                continue
            seen.add((old.objgen, new.objgen))
        if isinstance(old, Array):
            pending += [(len(old), len(new)), *zip(old.as_list(), new.as_list(), strict=False)]
        elif isinstance(old, Stream):
            pending += [(old.read_raw_bytes(), new.read_raw_bytes()), *_entries(old, new)]
        elif old.objgen in pages:
            pending += [(old.get(key), new.get(key)) for key in _OF_A_PAGE]
            pending += _must_not_change(old.get("/Annots"), new.get("/Annots"))
        else:
            pending += _entries(old, new)
    return True


def _entries(old: Any, new: Any, but: Collection[str] = ()) -> Iterator[_Pair]:
    return ((old.get(key), new.get(key)) for key in {*old.keys(), *new.keys()} if key not in but)


def _must_not_change(old: Any, new: Any) -> list[_Pair]:
    """Pairs of the annotations or fields that must not change: all but comments, and signatures yet to be made."""
    before = [each for each in old or () if not (_is_comment(each) or (_is_signature(each) and "/V" not in each))]
    known = {each.objgen for each in before}
    after = [
        each for each in new or () if not (_is_comment(each) or (_is_signature(each) and each.objgen not in known))
    ]
    return [(len(before), len(after)), *zip(before, after, strict=False)]


def _is_comment(annotation: Any) -> bool:
    return _is_passive(annotation) and str(annotation.get("/Subtype")) in _COMMENTS and "/FT" not in annotation


def _is_signature(field: Any) -> bool:
    if not _is_passive(field) or str(field.get("/Subtype", "/Widget")) != "/Widget":
        return False
    return str(field.get("/FT", field.get("/Parent", {}).get("/FT"))) == "/Sig"


def _is_passive(annotation: Any) -> bool:
    return isinstance(annotation, Dictionary) and "/A" not in annotation and "/AA" not in annotation
