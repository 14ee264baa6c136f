"""Which comments hide print."""

from io import BytesIO

import pikepdf
import pytest
from pikepdf import Dictionary, Name

from calcdoc.publish.verify.annotations import overlays
from tests.publish.verify.edits import CAPACITY, patch_over
from tests.support import ROOT

BLACK, WHITE, RED = (f"{color} rg 0 0 {{w}} {{h}} re f" for color in ("0 0 0", "1 1 1", "1 0 0"))
YELLOW = "1 1 0 rg 0 0 {w} {h} re f"
NUMBER, POINT, DESCENDERS = (CAPACITY,), (CAPACITY, 3, 4), ("Capacity",)


@pytest.fixture(scope="module")
def sheet():
    with pikepdf.open(ROOT / "tests/released/0.1.0/packages/corrected.pdf") as book:
        one = pikepdf.new()
        one.pages.append(book.pages[4])
        one.pages[0].Annots, one.pages[0].CropBox = [], [300, 600, 612, 792]  # the table of checks
        one.save(saved := BytesIO())
    return saved.getvalue()


def hides(sheet, kind, look=None, over=NUMBER, turn=0, **entries):
    with pikepdf.open(BytesIO(sheet)) as book:
        left, bottom, w, h = patch_over(book, *over)[1] if over else (400, 775, 60, 12)
        annotation = Dictionary(Subtype=Name(f"/{kind}"), Rect=[left, bottom, left + w, bottom + h], **entries)
        if look:
            states = Dictionary(Tint=Dictionary(BM=Name.Multiply), Half=Dictionary(ca=0.4))
            form = book.make_stream(look.format(w=w, h=h).encode(), Subtype=Name.Form, BBox=[0, 0, w, h])
            form.Resources = Dictionary(ExtGState=states)
            annotation.AP = Dictionary(N=form)
        if kind == "Line":
            annotation.L = [left, bottom + h / 2, left + w, bottom + h / 2]
        if kind in ("Highlight", "Underline", "Squiggly", "StrikeOut"):
            annotation.QuadPoints = [left, bottom + h, left + w, bottom + h, left, bottom, left + w, bottom]
        if "/OC" in annotation:
            usage = Dictionary(View=Dictionary(ViewState=Name.OFF), Print=Dictionary(PrintState=Name.ON))
            annotation.OC = layer = book.make_indirect(Dictionary(Type=Name.OCG, Name="Paper", Usage=usage))
            book.Root.OCProperties = Dictionary(OCGs=[layer], D=Dictionary(OFF=[layer]))
        book.pages[0].Annots, book.pages[0].Rotate = [book.make_indirect(annotation)], turn
        if kind == "Widget":
            book.Root.AcroForm = Dictionary(Fields=book.pages[0].Annots.as_list())
        book.save(saved := BytesIO())
    return overlays(saved.getvalue()).hiding == [1]


HIDING = {
    "black": ("Square", BLACK, {}),
    "red": ("Stamp", RED, {}),
    "opaque yellow": ("Square", YELLOW, {}),
    "black highlight": ("Highlight", f"/Tint gs {BLACK}", {}),
    "white point": ("Square", WHITE, {"over": POINT}),
    "red point": ("Square", RED, {"over": POINT}),
    "red point, turned": ("Square", RED, {"over": POINT, "turn": 90}),
    "half a digit": ("Square", "0 0 1 rg 0 0 4 3.5 re f", {}),
    "form field": ("Widget", WHITE, {"FT": Name.Tx}),
    "signature": ("Widget", BLACK, {"FT": Name.Sig, "F": 132}),
    "only on paper": ("Square", WHITE, {"F": 36}),
    "on a layer for paper": ("Square", WHITE, {"F": 4, "OC": True}),
    "field that the reader draws": ("Widget", None, {"FT": Name.Tx, "MK": Dictionary(BG=[1])}),
    "text box that the reader draws": ("FreeText", None, {"C": [1, 1, 1]}),
    "rectangle that the reader draws": ("Square", None, {"IC": [0, 0, 0]}),
    "polygon that the reader draws": ("Polygon", None, {"IC": [0, 0, 1]}),
    "broad line": ("Line", None, {"C": [1, 0, 0], "BS": Dictionary(W=8)}),
}
HARMLESS = {
    "highlight": ("Highlight", f"/Tint gs {YELLOW}", {}),
    "blue highlight": ("Highlight", None, {"C": [0, 0, 1]}),
    "translucent": ("Square", f"/Half gs {RED}", {}),
    "underline": ("Underline", None, {"C": [0, 1, 0], "over": DESCENDERS}),
    "squiggle": ("Squiggly", None, {"C": [1, 0, 0], "over": DESCENDERS}),
    "strikeout": ("StrikeOut", None, {"C": [1, 0, 0]}),
    "thin line": ("Line", None, {"C": [1, 0, 0], "over": DESCENDERS}),
    "outline": ("Polygon", "1 0 0 RG 0 0 {w} {h} re S", {}),
    "stamp in a blank area": ("Stamp", BLACK, {"over": None}),
    "unapplied redaction": ("Redact", None, {"IC": [0, 0, 0]}),
    "hidden": ("Square", WHITE, {"F": 6}),
    "neither shown nor printed": ("Square", WHITE, {"F": 32}),
}


@pytest.mark.parametrize("name", HIDING | HARMLESS)
def test_a_comment_hides_print_if_that_cannot_be_read(sheet, name):
    kind, look, entries = (HIDING | HARMLESS)[name]
    assert hides(sheet, kind, look, **entries) == (name in HIDING)


def test_calcdocs_own_signature_hides_nothing():
    assert overlays((ROOT / "tests/released/0.1.0/signed/package.pdf").read_bytes()) == (1, [], [])
