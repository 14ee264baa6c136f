"""XLSX, by its stored values. A worksheet is unpacked only as far as its rows are wanted."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from xml.etree.ElementTree import Element

from calcdoc.project.tabular.allowance import FILLED, UNPACKED_CHARACTERS, Allowance, TooMuchWork
from calcdoc.project.tabular.merging import Merge, Rows, worksheet
from calcdoc.project.tabular.rows import Worksheet
from calcdoc.project.tabular.sheet_xml import Book, SheetXml, bounds
from calcdoc.project.tabular.styles import Styles
from calcdoc.project.tabular.xml_parts import elements, font_of, root, string_of, unescaped, unpacked

MAX_UNPACKED_MEGABYTES = 500
_MAX_HELD_MEGABYTES = 100  # of the parts other than worksheets, which are held whole
_MAX_COMPRESSION = 200  # real worksheets pack about 10 to 1
# A merged range, or something in which text that looks like one is not one.
_MERGE = re.compile(
    r"""<(?:(?:[\w.-]+:)?mergeCell(?=\s)[^<>]*?\sref\s*=\s*["'](?P<range>[^"'<]{1,30})["']"""
    r"|!--.*?-->|!\[CDATA\[.*?]]>|\?.*?\?>|(?P<unfinished>[!?]))",
    re.DOTALL,
)


def read_workbook(data: bytes, file: str) -> Iterator[Worksheet]:
    with _unless_damaged(file):
        archive = zipfile.ZipFile(io.BytesIO(data))
    parts = archive.infolist()
    size = sum(part.file_size for part in parts)
    held = sum(part.file_size for part in parts if not part.filename.startswith("xl/worksheets/"))
    if size > min(MAX_UNPACKED_MEGABYTES * 10**6, max(10**7, _MAX_COMPRESSION * len(data))) or (
        held > _MAX_HELD_MEGABYTES * 10**6
    ):
        raise ValueError(f"{file} unpacks to {size / 10**6:,.0f} MB, which is too much; save the table as CSV")
    allowance = Allowance(file, len(data))
    with _unless_damaged(file):
        book, sheets = _opened(archive, allowance, file)
    for name, path in sheets:
        merges = partial(_merges, archive, path, allowance, file)
        yield worksheet(file, name, _rows(archive, path, book, file), merges, allowance)


@contextmanager
def _unless_damaged(file: str) -> Iterator[None]:
    try:
        yield
    except TooMuchWork:
        raise
    except Exception:  # the libraries raise errors of many kinds
        raise ValueError(f"{file} is damaged, or is not an .xlsx workbook; save it again as .xlsx or CSV") from None


def _related(archive: zipfile.ZipFile, path: str, allowance: Allowance) -> dict[str, tuple[str, str]]:
    """Return the kind and the path of each part that this one names, by its id."""
    folder, name = posixpath.split(path)
    names = {each.lower(): each for each in archive.namelist()}
    related = {}
    for link in root(archive, posixpath.join(folder, "_rels", f"{name}.rels"), allowance):
        allowance.spend(FILLED)
        target = posixpath.normpath(posixpath.join(folder, link.attrib["Target"].replace("\\", "/"))).lstrip("/")
        related[link.attrib["Id"]] = link.attrib["Type"].rpartition("/")[2], names.get(target.lower(), "")
    return related


def _opened(archive: zipfile.ZipFile, allowance: Allowance, file: str) -> tuple[Book, list[tuple[str, str]]]:
    """Return what the worksheets share, and the name and the path of each."""
    fixed = Allowance(file)  # for the lists of parts, names and styles, which do not grow with the table
    path = dict(_related(archive, "", fixed).values())["officeDocument"]
    workbook, related = root(archive, path, fixed), _related(archive, path, fixed)
    parts, sheets, strings = dict(related.values()), [], []
    for sheet in workbook.iterfind("{*}sheets/{*}sheet"):
        fixed.spend(FILLED)
        kind, path = related[next(value for key, value in sheet.items() if key.endswith("}id"))]
        sheets += [(unescaped(sheet.attrib["name"]), path)] if kind == "worksheet" else []
    if parts.get("sharedStrings"):
        for element in elements(archive, parts["sharedStrings"], allowance):
            if element.tag.endswith("}si"):
                strings.append(string_of(element))
                element.clear()
    styles = _styles(root(archive, parts["styles"], fixed) if parts.get("styles") else Element(""), allowance)
    uncalculated = any(each.get("fullCalcOnLoad") in ("1", "true") for each in workbook.iterfind("{*}calcPr"))
    return Book(strings, styles, uncalculated, allowance), sheets


def _styles(part: Element, allowance: Allowance) -> Styles:
    codes = {
        int(each.attrib["numFmtId"]): unescaped(each.get("formatCode", "")) for each in part.iterfind("{*}numFmts/*")
    }
    fonts = [font_of(font) for font in part.iterfind("{*}fonts/*")]
    styles = [(int(each.get("numFmtId", 0)), int(each.get("fontId", 0))) for each in part.iterfind("{*}cellXfs/*")]
    return Styles(styles, codes, fonts, allowance)


def _rows(archive: zipfile.ZipFile, path: str, book: Book, file: str) -> Rows:
    with _unless_damaged(file):
        yield from SheetXml(book).rows(unpacked(archive, path, book.allowance))


def _merges(archive: zipfile.ZipFile, path: str, allowance: Allowance, file: str) -> set[Merge]:
    """Return a worksheet's merged ranges. They stand after its rows, which it would be slow to parse twice."""
    ranges, text = set(), ""
    with _unless_damaged(file):
        for chunk in unpacked(archive, path, allowance):
            allowance.spend(len(text) // UNPACKED_CHARACTERS)
            text += chunk
            rest = text.rfind("<") if "<" in text else len(text)  # the chunk may end within this tag
            if "mergeCell" in text or "?" in text or ("!" in text and "<!" in text):
                for found in _MERGE.finditer(text):
                    allowance.spend(FILLED if found["range"] else 1)
                    if found["unfinished"]:
                        rest = found.start()
                        break
                    ranges.add(found["range"])
                    rest = max(rest, found.end())
            text = text[rest:]
        return set(filter(None, map(bounds, filter(None, ranges))))
