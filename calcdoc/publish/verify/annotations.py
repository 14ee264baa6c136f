"""What lies over the pages without being part of them: comments, stamps, form fields, signatures and links."""

from io import BytesIO
from typing import Any, NamedTuple

import pikepdf
import pypdfium2
from pikepdf import Array, Dictionary, Name

from calcdoc.publish.verify.paint import is_print_covered

_HIDDEN, _PRINT, _NO_VIEW, _TOGGLE_NO_VIEW = 2, 4, 32, 256  # an annotation's flags


class Overlays(NamedTuple):
    comments: int
    hiding: list[int]  # the sheets on which a comment hides print, on the screen or on paper
    drawn_links: list[int]  # the sheets with a visible link. calcdoc draws none, and one can hide a word


def overlays(pdf: bytes) -> Overlays:
    comments, commented, links = 0, set(), set()
    with pikepdf.open(BytesIO(pdf)) as book:
        for number, page in enumerate(book.pages, 1):
            listed = page.obj.get("/Annots")
            for annotation in listed.as_list() if isinstance(listed, Array) else ():
                if not isinstance(annotation, Dictionary):
                    continue
                kind, drawn = annotation.get("/Subtype"), "/AP" in annotation
                if kind == Name.Link:
                    if drawn or _has_border(annotation):
                        links.add(number)
                elif drawn or kind != Name.Popup:
                    comments += 1
                    commented.add(number)
                    _make_visible(annotation)
        if not commented:
            return Overlays(0, [], sorted(links))
        _show_every_layer(book)
        book.save(visible := BytesIO(), compress_streams=False, fix_metadata_version=False)
    with pypdfium2.PdfDocument(visible.getvalue()) as document:
        hiding = [number for number in sorted(commented) if is_print_covered(document[number - 1])]
    return Overlays(comments, hiding, sorted(links))


def _has_border(link: Dictionary) -> bool:
    border = link.get("/Border")
    is_stated = isinstance(border, Array) and len(border) > 2
    return "/BS" in link or not is_stated or link.Border[2] != 0


def _make_visible(annotation: Any) -> None:
    """Restate an annotation so that PDFium draws what any reader may show or print of it."""
    flags = annotation.get("/F")
    if isinstance(flags, int) and flags & (_PRINT | _TOGGLE_NO_VIEW) and not flags & _HIDDEN:
        annotation.F = flags & ~_NO_VIEW
    kind = annotation.get("/Subtype")
    if kind in (Name.Widget, Name.Popup):
        annotation.Subtype = Name.Stamp
    if "/AP" in annotation:
        return
    # With no appearance of its own, it is drawn by the reader. PDFium draws few kinds, such as rectangles and ink.
    fill = None
    if kind == Name.Widget and isinstance(annotation.get("/MK"), Dictionary):
        fill = annotation.MK.get("/BG")
    elif kind == Name.FreeText:
        fill = annotation.get("/C")
    elif kind == Name.Polygon:
        fill = annotation.get("/IC")
    if fill:
        annotation.Subtype, annotation.IC, annotation.C = Name.Square, fill, fill
    elif kind in (Name.Line, Name.PolyLine, Name.Polygon):
        annotation.Subtype, annotation.InkList = Name.Ink, [annotation.get("/L", annotation.get("/Vertices", []))]


def _show_every_layer(book: pikepdf.Pdf) -> None:
    """A layer may be set to show only on paper."""
    if isinstance(layers := book.Root.get("/OCProperties"), Dictionary):
        for layer in layers.get("/OCGs", Array()).as_list():
            if isinstance(layer, Dictionary):
                layer.Usage = Dictionary()
        del book.Root.OCProperties
