"""Content painted over a sheet, found with nothing to compare the sheet to."""

import re
from collections.abc import Iterator
from typing import Any

import pypdfium2
from PIL import Image, ImageChops, ImageFilter

_DOTS_PER_POINT = 2.5  # enough for a decimal point to darken a whole dot
_MOST_DOTS = 4000  # along the longer side
_HIDDEN = 120  # gray levels by which ink has paled
_FAINT = 40  # gray levels of contrast, below which a mark cannot be read
_WIDEST_LINE = 3  # points; anything broader is a patch
_MOST_OF_A_LETTER = 0.7  # of its ink
_READ = re.compile(r"[^\W_]|(?<=\d)[.,](?=\d)")  # letters, digits, and the marks within a number


def _scale(page: Any) -> float:
    return float(min(_DOTS_PER_POINT, _MOST_DOTS / max(page.get_size())))


def _picture(page: Any, *, comments: bool = False) -> Image.Image:
    bitmap = page.render(scale=_scale(page), draw_annots=comments, may_draw_forms=False)
    image: Image.Image = bitmap.to_pil().convert("RGB")
    return image


def _gray(page: Any) -> Image.Image:
    image: Image.Image = page.render(scale=_scale(page), grayscale=True, draw_annots=False).to_pil().convert("L")
    return image


def is_print_covered(page: Any) -> bool:
    """Whether the annotations hide print. A line that only crosses it, or a tint through which it shows, does not.

    This takes everything off the page, which cannot be used afterwards.
    """
    raw = pypdfium2.raw
    page.set_rotation(0)
    letters = page.get_textpage()
    ink = _picture(page).convert("L").point(lambda level: 255 * (level < 255 - _HIDDEN))
    shown = _picture(page, comments=True)
    for index in range(raw.FPDFPage_CountObjects(page)):
        raw.FPDFPageObj_SetIsActive(raw.FPDFPage_GetObject(page, index), False)
    alone = _picture(page, comments=True)
    # Ink is lost where the annotations look the same with the page beneath them as without it.
    alike = _where_alike(shown, alone)
    lost = ImageChops.darker(ink, alike)
    if not (area := lost.getbbox()):
        return False
    bare = _where_alike(alone, Image.new("RGB", alone.size, "white"))
    if ImageChops.darker(lost, bare).getbbox():  # it was whited out, and nothing shows that it is gone
        return True
    reach = max(round(_WIDEST_LINE * _scale(page) / 2), 1)
    around = (area[0] - 2 * reach, area[1] - 2 * reach, area[2] + 2 * reach, area[3] + 2 * reach)
    opaque = ImageChops.subtract(alike, bare).crop(around)
    patches = opaque.filter(ImageFilter.BoxBlur(reach)).point(lambda level: 255 * (level == 255))
    if ImageChops.darker(patches, lost.crop(around)).getbbox():
        return True
    return any(_is_mostly_lost(ink.crop(box), lost.crop(box)) for box in _letter_boxes(page, letters))


def _where_alike(first: Image.Image, second: Image.Image) -> Image.Image:
    red, green, blue = ImageChops.difference(first, second).split()
    return ImageChops.lighter(ImageChops.lighter(red, green), blue).point(lambda level: 255 * (level < _FAINT))


def _is_mostly_lost(ink: Image.Image, lost: Image.Image) -> bool:
    return lost.histogram()[255] > _MOST_OF_A_LETTER * ink.histogram()[255]


def _letter_boxes(page: Any, letters: Any) -> Iterator[tuple[int, int, int, int]]:
    """In the dots of the page's picture."""
    codes = (pypdfium2.raw.FPDFText_GetUnicode(letters, index) for index in range(letters.count_chars()))
    scale, (page_left, _, _, page_top) = _scale(page), page.get_bbox()
    for found in _READ.finditer("".join(chr(min(code, 0x10FFFF)) for code in codes)):
        left, bottom, right, top = letters.get_charbox(found.start())
        x, y = int(scale * (left - page_left)), int(scale * (page_top - top))
        yield x, y, int(scale * (right - page_left)) + 1, int(scale * (page_top - bottom)) + 1


def painted_over(page: Any, *, skip: int = 0) -> str:
    """Say how the sheet's words are hidden or added to, or return "". The first `skip` objects are left out.

    This takes the drawn shapes off the page, which cannot be used afterwards.
    """
    raw = pypdfium2.raw
    top = [raw.FPDFPage_GetObject(page, index) for index in range(raw.FPDFPage_CountObjects(page))]
    for each in top[:skip]:
        raw.FPDFPageObj_SetIsActive(each, False)
    shown = _gray(page)
    for each, kind in _leaves(top[skip:]):
        if kind != raw.FPDF_PAGEOBJ_TEXT:
            raw.FPDFPageObj_SetIsActive(each, False)
        elif raw.FPDFFont_GetIsEmbedded(raw.FPDFTextObj_GetFont(each)) == 0:
            return "has words in a font that calcdoc did not put there"
        elif raw.FPDFTextObj_GetTextRenderMode(each) == raw.FPDF_TEXTRENDERMODE_INVISIBLE:
            return "has words that were made invisible"
    has_paled = any(ImageChops.subtract(shown, _gray(page)).histogram()[_HIDDEN:])
    return "has words that are painted over" if has_paled else ""


def _leaves(objects: list[Any]) -> Iterator[tuple[Any, int]]:
    raw = pypdfium2.raw
    while objects:
        if (kind := raw.FPDFPageObj_GetType(each := objects.pop())) == raw.FPDF_PAGEOBJ_FORM:
            objects += (raw.FPDFFormObj_GetObject(each, at) for at in range(raw.FPDFFormObj_CountObjects(each)))
        else:
            yield each, kind
