"""The XML parts of an XLSX file, unpacked and parsed within its allowance, and the strings that they hold."""

import codecs
import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element, XMLPullParser, fromstring

from calcdoc.project.tabular.allowance import ATTRIBUTE, ELEMENT, ELEMENT_IN_TREE, UNPACKED_CHARACTERS, Allowance
from calcdoc.project.tabular.rich_text import Font, Runs

_CHUNK = 1 << 17
_PARSED_AT_ONCE = 1 << 12
_LONGEST_NAMESPACE = 200  # the parser copies it into the name of every element
_LONG_NAMESPACE = re.compile(
    rf"""xmlns(?::[^\s=:]*)?\s*=\s*(?:"[^"]{{{_LONGEST_NAMESPACE}}}|'[^']{{{_LONGEST_NAMESPACE}}})"""
)
_DECLARED = re.compile(rb"""<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
# The format allows no DTD, whose entities could multiply the text.
_STARTS_WITH_ELEMENT = re.compile(r"(?>\s+|<\?.*?\?>|<!--.*?-->)*<[^!?]", re.DOTALL)
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")


def unpacked(archive: zipfile.ZipFile, path: str, allowance: Allowance) -> Iterator[str]:
    """Yield the text of a part, in chunks."""
    if archive.getinfo(path).compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError(path)  # the format allows no other method, and the others unpack without a bound
    with archive.open(path) as part:
        head = part.read(200)
    encoding = "utf-8-sig"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif (declared := _DECLARED.match(head)) and not declared[1].lower().startswith(b"utf"):
        encoding = declared[1].decode()
    with io.TextIOWrapper(archive.open(path), encoding, newline="") as xml:
        if not _STARTS_WITH_ELEMENT.match(chunk := xml.read(_CHUNK)):
            raise ValueError(path)
        while chunk:
            allowance.spend(len(chunk) // UNPACKED_CHARACTERS)
            yield chunk
            chunk = xml.read(_CHUNK)


class Parser:
    def __init__(self, allowance: Allowance) -> None:
        self._allowance = allowance
        self._parser: Any = XMLPullParser(["end", "start-ns"])
        self._unfinished = 0  # characters since an element ended, which the parser may scan again each time

    def feed(self, text: str) -> list[Element]:
        """Return the elements that end in this text."""
        elements: list[Element] = []
        for start in range(0, len(text), _PARSED_AT_ONCE):
            piece, before = text[start : start + _PARSED_AT_ONCE], len(elements)
            self._unfinished += len(piece)
            markup = ELEMENT * _count_elements(piece) + ATTRIBUTE * piece.count("=")
            self._allowance.spend(ELEMENT + markup + self._unfinished // UNPACKED_CHARACTERS)
            self._parser.feed(piece)
            for event, found in self._parser.read_events():
                if event == "end":
                    elements.append(found)
                elif len(found[1]) > _LONGEST_NAMESPACE:
                    raise ValueError(found[0])
            if len(elements) > before:
                self._unfinished = 0
        return elements

    def close(self) -> list[Element]:
        """Return any elements that the parser has held back."""
        self._parser.close()
        return [found for event, found in self._parser.read_events() if event == "end"]


def _count_elements(xml: str) -> int:
    return xml.count("<") - xml.count("</")


def root(archive: zipfile.ZipFile, path: str, allowance: Allowance) -> Element:
    """Return a part that is held whole. It is paid for before any of it is parsed."""
    chunks = []
    for chunk in unpacked(archive, path, allowance):
        allowance.spend(ELEMENT_IN_TREE * _count_elements(chunk) + chunk.count("="))
        chunks.append(chunk)
    if _LONG_NAMESPACE.search(xml := "".join(chunks)):
        raise ValueError(path)
    return fromstring(xml)


def elements(archive: zipfile.ZipFile, path: str, allowance: Allowance) -> Iterator[Element]:
    """Yield each element of a part as it ends."""
    parser = Parser(allowance)
    for chunk in unpacked(archive, path, allowance):
        yield from parser.feed(chunk)
    yield from parser.close()


def unescaped(text: str) -> str:
    """Decode _xHHHH_, which is a unit of UTF-16. Half of a surrogate pair is no character, and is replaced."""
    if "_x" not in text:
        return text
    units = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def escaped(text: str) -> str:
    """Return text as a workbook stores it, so that what only looks like _xHHHH_ is not decoded."""
    return re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text)


def string_of(string: Element) -> str | Runs:
    """Return a shared or inline string, still escaped, without its phonetic guide."""
    prefix = string.tag[: string.tag.find("}") + 1]
    runs: list[tuple[str, Font | None]] = []
    for child in string:
        if child.tag == f"{prefix}t" and child.text:
            runs.append((child.text, None))
        elif child.tag == f"{prefix}r" and (text := child.findtext(f"{prefix}t")):
            own = child.find(f"{prefix}rPr")
            runs.append((text, None if own is None else font_of(own)))
    if len(runs) == 1 and runs[0][1] is None:
        return runs[0][0]
    return tuple(runs) or ""


def font_of(font: Element) -> Font:
    values = {child.tag.rpartition("}")[2]: child.get("val", "true").strip() for child in font}
    shift = values.get("vertAlign")
    return Font(values.get("strike", "0") not in ("0", "false"), shift == "superscript", shift == "subscript")
