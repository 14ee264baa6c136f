"""Text written into cells of a workbook. Everything else stays as its program wrote it.

A library that loads and saves a workbook drops the stored values of formulas, and whatever it does not know. So the new
cells are spliced into the worksheet's XML. What is damaged raises errors of many kinds.
"""

import codecs
import posixpath
import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from html import escape
from io import BytesIO
from xml.etree import ElementTree
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl.utils import get_column_letter, range_boundaries

from calcdoc.project.tabular.xml_parts import escaped, unescaped

_PREFIX = r"(?:[\w.-]+:)?"
_ATTRIBUTE = re.compile(r"""([\w:.-]+)\s*=\s*("[^"]*"|'[^']*')""")
_TEXT_FORMAT = "49"  # in which a spreadsheet keeps "=1" as text, even when the cell is edited

Place = tuple[int, int]  # the row and the column, each from 1


class _Element:
    """An element of XML, with its content as it was written."""

    def __init__(self, found: re.Match[str]) -> None:
        self.span, self.prefix, self.name = found.span(), found["prefix"], found["name"]
        self.keys = {key: quoted[1:-1] for key, quoted in _ATTRIBUTE.findall(found["keys"])}
        self.content = found["content"] or ""

    def __str__(self) -> str:
        keys = "".join(f' {key}="{value.replace(chr(34), "&quot;")}"' for key, value in self.keys.items())
        return f"<{self.prefix}{self.name}{keys}>{self.content}</{self.prefix}{self.name}>"

    def within(self, xml: str) -> str:
        """Return the XML in which it was found, with the element as it is now."""
        return f"{xml[: self.span[0]]}{self}{xml[self.span[1] :]}"


def _elements(name: str, xml: str) -> Iterator[_Element]:
    start = rf"""<(?P<prefix>{_PREFIX})(?P<name>{name})(?P<keys>(?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*+)\s*"""
    pattern = rf"<!--.*?-->|{start}(?:/>|>(?P<content>.*?)</(?P=prefix)(?P=name)\s*>)"
    return (_Element(found) for found in re.finditer(pattern, xml, re.DOTALL) if found["name"])


def _numbered(name: str, xml: str) -> dict[int, _Element]:
    """Return the rows, or the cells of a row. One that does not give its place follows the one before."""
    numbered, number = {}, 0
    for element in _elements(name, xml):
        if not (place := element.keys.get("r")):
            number += 1
        else:
            number = int(float(place)) if name == "row" else range_boundaries(place)[0]
        numbered[number] = element
    return numbered


def _spliced(xml: str, old: Mapping[int, _Element], new: Mapping[int, _Element]) -> str:
    """Return the XML with the new rows or cells, each over the old one of its number or in its order."""
    pieces, at = [], 0
    for number in sorted({*old, *new}):
        start, end = old[number].span if number in old else (at, at)
        pieces += [xml[at:start], str(new[number]) if number in new else xml[start:end]]
        at = end
    return "".join([*pieces, xml[at:]])


class SheetCells:
    def __init__(self, data: bytes, sheet: str) -> None:
        self._archive, self._changed = ZipFile(BytesIO(data)), dict[str, str | None]()
        self._book = dict(self._related("").values())["officeDocument"]
        related = self._related(self._book)
        self._parts = dict(related.values())
        sheets = ElementTree.fromstring(self._archive.read(self._book)).iterfind("{*}sheets/{*}sheet")
        keys = next(element.attrib for element in sheets if unescaped(element.attrib["name"]) == sheet)
        self._path = related[next(value for key, value in keys.items() if key.endswith("}id"))][1]
        self._xml = self._text(self._path)
        self._data = next(_elements("sheetData", self._xml))
        self._rows = _numbered("row", self._data.content)
        self._columns = list(_elements("col", self._xml[: self._data.span[0]]))
        self._text_styles: dict[str, str] = {}

    def taken(self) -> Iterator[tuple[int, int, int]]:
        """Yield the last row, and the first and last column, of each value, formula and merged range."""
        for line, row in self._rows.items():
            for column, cell in _numbered("c", row.content).items():
                if any(part.name == "f" or part.content for part in _elements("f|v|t", cell.content)):
                    yield line, column, column
        for merge in _elements("mergeCell", self._xml[self._data.span[1] :]):
            left, _, right, bottom = range_boundaries(merge.keys["ref"])
            yield bottom, left, right

    def formulas(self, places: Collection[Place]) -> Iterator[tuple[Place, bool]]:
        """Yield those of these places that hold a formula, each with whether other cells share it."""
        for line, column in places:
            if line in self._rows and (cell := _numbered("c", self._rows[line].content).get(column)):
                yield from (((line, column), "ref" in formula.keys) for formula in _elements("f", cell.content))

    def with_texts(self, texts: Mapping[Place, str]) -> bytes:
        """Return the workbook with these texts in their cells."""
        by_row: dict[int, dict[int, str]] = defaultdict(dict)
        for (line, column), text in texts.items():
            by_row[line][column] = text
        if any(self.formulas(texts)):
            self._drop_formula_list()
        rows = {line: self._row(line, by_column) for line, by_column in by_row.items()}
        self._data.content = _spliced(self._data.content, self._rows, rows)
        xml = self._data.within(self._xml)
        if size := next(_elements("dimension", xml), None):
            *_, right, bottom = range_boundaries(size.keys["ref"])
            right = max(right or 1, *(column for _, column in texts))
            size.keys["ref"] = f"A1:{get_column_letter(right)}{max(bottom or 1, *rows)}"
            xml = size.within(xml)
        self._changed[self._path] = xml
        with ZipFile(output := BytesIO(), "w") as archive:
            for name in self._archive.namelist():
                if name not in self._changed:
                    archive.writestr(ZipInfo(name), self._archive.read(name), ZIP_DEFLATED)
                elif changed := self._changed[name]:
                    archive.writestr(ZipInfo(name), changed.encode(), ZIP_DEFLATED)
        return output.getvalue()

    def _row(self, line: int, texts: Mapping[int, str]) -> _Element:
        row = self._rows.get(line) or next(_elements("row", f'<{self._data.prefix}row r="{line}"/>'))
        old, new, prefix = _numbered("c", row.content), {}, row.prefix
        for column, text in texts.items():
            style = old[column].keys.get("s", "0") if column in old else self._style_of_blank(row, column)
            cell = new[column] = next(_elements("c", f'<{prefix}c r="{get_column_letter(column)}{line}"/>'))
            if self._parts.get("styles"):
                cell.keys["s"] = self._as_text(style)
            if text:
                stored = escape(escaped(text), quote=False)
                cell.keys["t"] = "inlineStr"
                cell.content = f'<{prefix}is><{prefix}t xml:space="preserve">{stored}</{prefix}t></{prefix}is>'
        row.keys.pop("spans", None)  # a hint of its width, which may no longer hold
        row.content = _spliced(row.content, old, new)
        return row

    def _style_of_blank(self, row: _Element, column: int) -> str:
        if row.keys.get("customFormat") in ("1", "true"):
            return row.keys.get("s", "0")
        for columns in self._columns:
            if int(columns.keys["min"]) <= column <= int(columns.keys["max"]):
                return columns.keys.get("style", "0")
        return "0"

    def _as_text(self, number: str) -> str:
        """Return the number of a style that looks like this one and is formatted as text. It is added if need be."""
        if number not in self._text_styles:
            xml = self._text(self._parts["styles"])
            listed = next(_elements("cellXfs", xml))
            styles = list(_elements("xf", listed.content))
            written, style = list(map(str, styles)), styles[int(number)]
            if style.keys.get("numFmtId") != _TEXT_FORMAT:
                style.keys |= {"numFmtId": _TEXT_FORMAT, "applyNumberFormat": "1"}
            if not any(_elements("alignment", style.content)):
                style.keys["applyAlignment"] = "1"
                style.content = f'<{style.prefix}alignment vertical="top" wrapText="1"/>{style.content}'
            if str(style) not in written:
                written.append(str(style))
                listed.content, listed.keys["count"] = listed.content + str(style), str(len(written))
                self._changed[self._parts["styles"]] = listed.within(xml)
            self._text_styles[number] = str(written.index(str(style)))
        return self._text_styles[number]

    def _drop_formula_list(self) -> None:
        """Excel reports damage if this list names a cell with no formula. It makes a missing list anew."""
        if path := self._parts.get("calcChain"):
            self._changed[path] = None
            for part, name in (("[Content_Types].xml", "Override"), (_links_of(self._book), "Relationship")):
                xml = self._text(part)
                for start, end in [link.span for link in _elements(name, xml) if "calcChain" in str(link)][:1]:
                    self._changed[part] = xml[:start] + xml[end:]

    def _text(self, path: str) -> str:
        """Return a part, ready to be written in UTF-8."""
        if changed := self._changed.get(path):
            return changed
        data = self._archive.read(path)
        declared = re.match(rb"""<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w.-]+)""", data, re.IGNORECASE)
        encoding = declared[1].decode() if declared else "utf-8-sig"
        text = data.decode("utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else encoding)
        return re.sub(r"""\A(<\?xml[^>]*encoding\s*=\s*["'])[\w.-]+""", r"\1UTF-8", text)

    def _related(self, path: str) -> dict[str, tuple[str, str]]:
        """Return the kind and the path of each part that this one names, by its id."""
        names, related = {name.lower(): name for name in self._archive.namelist()}, {}
        for link in ElementTree.fromstring(self._archive.read(_links_of(path))):
            target = posixpath.join(posixpath.dirname(path), link.attrib["Target"].replace("\\", "/"))
            name = names.get(posixpath.normpath(target).lstrip("/").lower(), "")
            related[link.attrib["Id"]] = link.attrib["Type"].rpartition("/")[2], name
        return related


def _links_of(path: str) -> str:
    folder, name = posixpath.split(path)
    return posixpath.join(folder, "_rels", f"{name}.rels")
