"""The record of an issue: a digest of what each sheet draws, and of each attachment.

Later releases work the digests out again, so what goes into them must never change. They are taken from the PDF's own
drawing instructions, fonts and images, and depend on no library's layout or rendering. Compression, the numbering of
objects, links and comments play no part, so a file may be marked up and saved anew.
"""

import json
import re
import struct
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from functools import cache, lru_cache
from hashlib import sha256
from importlib import metadata
from pathlib import Path
from typing import Any

from pikepdf import Array, Dictionary, Page, Pdf, PdfError, Stream, String

from calcdoc.render.assets import PACKAGE, TEMPLATES
from calcdoc.render.pdf.engine_process import pango_version

_LIBRARIES = ("fonttools", "handcalcs", "latex2mathml", "markdown", "typst", "weasyprint")
_NAME = re.compile(rb"/[^\0\s()<>\[\]{}/%]*")
_ESCAPE = re.compile(rb"#([0-9A-Fa-f]{2})")
_IN_FORCE_UNNAMED = {"/DefaultGray", "/DefaultRGB", "/DefaultCMYK"}
_RESOURCES = ("/ColorSpace", "/ExtGState", "/Font", "/Pattern", "/Properties", "/Shading", "/XObject")
_OF_A_FORM = ("/BBox", "/Matrix", "/Group", "/OC", "/Ref")
_NOT_DRAWN = {"/Length", "/DL", "/Metadata", "/PieceInfo", "/LastModified", "/StructParent", "/StructParents"}


def record(book: Pdf, attachments: Mapping[str, bytes]) -> bytes:
    entries = {
        "made_with": made_with(),
        "attachments": {name: sha256(data).hexdigest() for name, data in attachments.items()},
        "sheets": sheet_digests(book),
    }
    return json.dumps({**entries, "digest": digest_of(entries)}, indent=1).encode()


def digest_of(entries: Mapping[str, object]) -> str:
    return sha256(json.dumps(entries, sort_keys=True).encode()).hexdigest()


@cache
def source_digest() -> str:
    """What tells one build of calcdoc from another, since a checkout changes between releases."""
    source = sha256()
    for path in (*sorted(PACKAGE.rglob("*.py"), key=Path.as_posix), *sorted(TEMPLATES.rglob("*.*"), key=Path.as_posix)):
        if path.is_file():
            source.update(path.read_bytes())
    return source.hexdigest()


@cache
def made_with() -> dict[str, str]:
    """What the layout depends on."""
    found = {"calcdoc": source_digest(), "pango": pango_version()}
    for name in _LIBRARIES:
        with suppress(metadata.PackageNotFoundError):
            found[name] = metadata.version(name)
    return found


def sheet_digests(book: Pdf) -> list[str]:
    digests = _Digests()
    return [digests.sheet(page) for page in book.pages]


class _Digests:
    """Sheets share fonts and forms, so each object is read once."""

    def __init__(self) -> None:
        self._objects: dict[tuple[int, int], bytes] = {}
        self._tables: dict[bytes, dict[str, list[tuple[str, Any]]]] = {}

    def sheet(self, page: Page) -> str:
        contents = page.obj.get("/Contents", Array())
        streams = contents.as_list() if isinstance(contents, Array) else [contents]
        # A program may join the streams into one, with or without a line break.
        drawing = re.sub(rb"\n\n+", b"\n", b"\n".join(each.read_bytes() for each in streams)).strip()
        frame = (page.mediabox, page.cropbox, page.obj.get("/Rotate", 0), page.obj.get("/UserUnit", 1))
        used = self._used(drawing, page.obj.get("/Resources"))
        return _digest(drawing, used, *map(self._of, (*frame, page.obj.get("/Group")))).hex()

    def _used(self, drawing: bytes, resources: Any) -> bytes:
        """The resources that the drawing names. The table may hold those of other sheets too."""
        if not isinstance(resources, Dictionary):
            return b""
        if (table := self._tables.get(key := resources.unparse())) is None:
            table = self._tables[key] = {}
            for kind in _RESOURCES:
                for name, value in entries.items() if isinstance(entries := resources.get(kind), Dictionary) else ():
                    table.setdefault(name, []).append((kind, value))
        names = _IN_FORCE_UNNAMED.union(map(_name, set(_NAME.findall(drawing))))
        used = (
            _text(kind + name) + self._of(value, resources)
            for name in sorted(names & table.keys())
            for kind, value in table[name]
        )
        return _digest(*used)

    def _of(self, value: Any, inherited: Any = None) -> bytes:
        if value is None or isinstance(value, bool):
            return str(value).encode()
        if isinstance(value, int | float | Decimal):
            return _number(value)
        if not value.is_indirect:
            return self._read(value, inherited)
        if (key := value.objgen) not in self._objects:
            self._objects[key] = b"itself"
            self._objects[key] = self._read(value, inherited)
        return self._objects[key]

    def _read(self, value: Any, inherited: Any) -> bytes:
        if isinstance(value, Stream):
            entries = dict(value.stream_dict.items())
            try:
                data = value.read_bytes()
            except PdfError:  # a photograph or a scan, which programs leave packed as it is
                return _digest(b"packed", value.read_raw_bytes(), self._entries(entries))
            if entries.get("/Subtype") == "/Form":
                used = self._used(data, entries.get("/Resources", inherited))
                return _digest(b"form", data, used, *(self._of(entries.get(key)) for key in _OF_A_FORM))
            return _digest(b"stream", data, self._entries(entries | {"/Filter": None, "/DecodeParms": None}))
        if isinstance(value, Dictionary):
            return self._entries(dict(value.items()))
        if isinstance(value, Array):
            return _digest(b"array", *map(self._of, value.as_list()))
        return b"(" + bytes(value) if isinstance(value, String) else bytes(value)

    def _entries(self, entries: dict[str, Any]) -> bytes:
        keys = sorted(key for key, value in entries.items() if value is not None and key not in _NOT_DRAWN)
        return _digest(b"dictionary", *(part for key in keys for part in (_text(key), self._of(entries[key]))))


@lru_cache(maxsize=4096)
def _name(token: bytes) -> str:
    return _ESCAPE.sub(lambda code: bytes.fromhex(code[1].decode()), token).decode(errors="surrogateescape")


def _text(name: str) -> bytes:
    return name.encode(errors="surrogateescape")


@lru_cache(maxsize=4096)
def _number(value: float | Decimal) -> bytes:
    """To five figures, by way of single precision, which is all that some programs keep when they save."""
    return b"%.5g" % (struct.unpack("f", struct.pack("f", max(-1e38, min(float(value), 1e38))))[0] + 0.0)


def _digest(*parts: bytes) -> bytes:
    return sha256(b"".join([b"%d:%b" % (len(part), part) for part in parts])).digest()
