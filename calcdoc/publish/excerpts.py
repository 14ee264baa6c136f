"""A workbook cut down to the tables that were used, so that a package gives away no others, and no license number.

It is written anew from the cells that were read. Each keeps its sheet, row and column, which the pages cite.
"""

import hashlib
import math
import re
import zipfile
from collections.abc import Iterator, Mapping
from copy import copy
from io import BytesIO
from pathlib import PurePath
from xml.sax.saxutils import escape, quoteattr

from calcdoc.project.files.folder import Sheets, file_key
from calcdoc.project.files.kinds import WORKBOOK, kind_of
from calcdoc.project.model import Project
from calcdoc.project.sources import ScheduleSource
from calcdoc.project.tabular import Worksheet, find_header, worksheets
from calcdoc.project.tabular.rows import MAX_COLUMNS, Cell, Padded, Unreadable, Worded
from calcdoc.project.tabular.titles import title_of
from calcdoc.project.tabular.xml_parts import escaped

_MARK = b"calcdoc: tables from a workbook whose SHA-256 is "
_MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_FIRST_FORMAT = 164  # the numbers below it are the built-in formats
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def with_excerpts(project: Project) -> Project:
    """Return the project as its package carries it. Its results are unchanged."""
    folder, own_name = copy(project.folder), PurePath(project.file).name

    def cut(name: str, data: bytes) -> bytes:
        if kind_of(data) != WORKBOOK:
            return data
        used = folder.used.get(name, {}) | _other_uses(project, name, data)
        # A schedule or a catalog that fills its workbook is attached as it is.
        has_more = name in folder.used or any(each.origin.sheet not in used for each in worksheets(data, name))
        return excerpt(data, used) if used and has_more else data

    folder.inputs = {name: cut(name, data) for name, data in folder.inputs.items()}
    return project.model_copy(update={"folder": folder, "data": cut(own_name, project.data)})


def _other_uses(project: Project, name: str, data: bytes) -> Sheets:
    """Return the sheets for which a workbook is the schedule, or a catalog."""
    settings, sheets = project.settings, list[str]()
    is_alone = data is project.data and name not in project.folder.used
    schedule = ScheduleSource(file=name, sheet=None, ignore=()) if is_alone else settings.schedule
    if schedule and file_key(schedule.file) == name:
        from calcdoc.project.schedule.layout import read_layout  # an input format that few projects need

        layout = read_layout(data, name, schedule.sheet, schedule.ignore)
        sheets += [layout.header.origin.sheet, *layout.unread_sheets]
    if name in map(file_key, (*settings.catalogues, *settings.catalogue)):
        from calcdoc.project.catalogue.headings import is_header

        sheets += [each.origin.sheet for each in worksheets(data, name) if find_header(each.rows, is_header)]
    return dict.fromkeys(sheets)


def excerpt_notes(project: Project) -> Iterator[str]:
    """Say of each excerpt which workbook it came from."""
    for name, data in {PurePath(project.file).name: project.data, **project.folder.inputs}.items():
        if whole := _whole_digest(data):
            yield f"Of {name}, only the tables that were used are attached. SHA-256 of the whole workbook: {whole}"


def _whole_digest(data: bytes) -> str:
    found = re.search(_MARK + rb"([0-9a-f]{64})\Z", data[-200:])
    return found[1].decode() if found else ""


def excerpt(data: bytes, used: Sheets) -> bytes:
    """The same cells give the same bytes, and an excerpt of an excerpt is that excerpt."""
    book = _Book()
    with zipfile.ZipFile(output := BytesIO(), "w") as archive:
        for sheet in worksheets(data, ""):
            if sheet.origin.sheet in used:
                book.names.append(sheet.origin.sheet)
                with archive.open(_entry(f"xl/worksheets/sheet{len(book.names)}.xml"), "w") as part:
                    part.writelines(text.encode() for text in book.sheet(sheet, used[sheet.origin.sheet]))
        for name, text in book.other_parts().items():
            archive.writestr(_entry(name), text)
        archive.comment = _MARK + (_whole_digest(data) or hashlib.sha256(data).hexdigest()).encode()
    return output.getvalue()


def _entry(name: str) -> zipfile.ZipInfo:
    entry = zipfile.ZipInfo(name)  # with no date, and alike on every system
    entry.compress_type, entry.create_system = zipfile.ZIP_DEFLATED, 0
    return entry


class _Book:
    """openpyxl would stamp the time on the file, and takes several times as long."""

    def __init__(self) -> None:
        self.names: list[str] = []
        self._strings: dict[str, int] = {}
        self._formats: dict[str, int] = {}

    def sheet(self, sheet: Worksheet, columns: set[int] | None) -> Iterator[str]:
        from openpyxl.utils import get_column_letter  # slow to load, and few projects have a workbook

        names = [get_column_letter(column + 1) for column in range(MAX_COLUMNS)]
        yield f"<worksheet {_MAIN}><sheetData>"
        for index, row in enumerate(sheet.rows):
            kept = None if not index and title_of(row) else columns
            cells = "".join(
                f'<c r="{names[column]}{row.line}"{self._cell(cell)}</v></c>'
                for column, cell in enumerate(row.cells)
                if cell != "" and (kept is None or column in kept)
            )
            yield f'<row r="{row.line}">{cells}</row>'
        yield "</sheetData></worksheet>"

    def _cell(self, cell: Cell) -> str:
        if type(cell) is float and math.isfinite(cell):
            return f"><v>{cell!r}"
        if isinstance(cell, str):
            return f' t="s"><v>{self._strings.setdefault(cell, len(self._strings))}'
        if isinstance(cell, Unreadable) and cell.is_date:
            return f' s="{self._style("yyyy-mm-dd")}"><v>36526'
        if isinstance(cell, Padded | Worded):
            number = cell.number if isinstance(cell, Worded) else float(cell)
            return f' s="{self._style(cell.number_format)}"><v>{number!r}'
        return ' t="e"><v>#N/A'

    def _style(self, number_format: str) -> int:
        return self._formats.setdefault(number_format, len(self._formats) + 1)

    def other_parts(self) -> dict[str, str]:
        sheets = {f"worksheets/sheet{number}.xml": "worksheet" for number in range(1, len(self.names) + 1)}
        parts = sheets | {"styles.xml": "styles", "sharedStrings.xml": "sharedStrings"}
        types = "".join(
            f'<Override PartName="/xl/{part}" ContentType="{_TYPE}.{kind}+xml"/>'
            for part, kind in {"workbook.xml": "sheet.main", **parts}.items()
        )
        listed = "".join(
            f'<sheet name={quoteattr(name)} sheetId="{number}" r:id="rId{number}"/>'
            for number, name in enumerate(self.names, 1)
        )
        strings = "".join(f"<si><t>{escape(escaped(_NOT_XML.sub('', text)))}</t></si>" for text in self._strings)
        return {
            "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types"><Default Extension="rels" '
            f'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{types}</Types>',
            "_rels/.rels": _relationships({"xl/workbook.xml": "officeDocument"}),
            "xl/_rels/workbook.xml.rels": _relationships(parts),
            "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_OFFICE}"><sheets>{listed}</sheets></workbook>',
            "xl/sharedStrings.xml": f"<sst {_MAIN}>{strings}</sst>",
            "xl/styles.xml": self._styles(),
        }

    def _styles(self) -> str:
        codes = {_FIRST_FORMAT + index: code for index, code in enumerate(self._formats)}
        formats = "".join(f'<numFmt numFmtId="{id}" formatCode={quoteattr(code)}/>' for id, code in codes.items())
        styles = "".join(f'<xf numFmtId="{id}" xfId="0" applyNumberFormat="1"/>' for id in (0, *codes))
        return (
            f"<styleSheet {_MAIN}>{f'<numFmts>{formats}</numFmts>' if formats else ''}"
            '<fonts><font><sz val="11"/><name val="Calibri"/></font></fonts>'
            '<fills><fill><patternFill patternType="none"/></fill></fills><borders><border/></borders>'
            f'<cellStyleXfs><xf numFmtId="0"/></cellStyleXfs><cellXfs>{styles}</cellXfs>'
            '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
        )


def _relationships(targets: Mapping[str, str]) -> str:
    each = "".join(
        f'<Relationship Id="rId{number}" Type="{_OFFICE}/{kind}" Target="{target}"/>'
        for number, (target, kind) in enumerate(targets.items(), 1)
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{each}</Relationships>'
