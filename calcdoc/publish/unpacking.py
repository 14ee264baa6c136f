"""A PDF's attachments, under any filter of ISO 32000, 7.4. Each filter's output is measured before it is made."""

import zlib
from collections.abc import Iterator
from contextlib import suppress
from io import BytesIO
from itertools import zip_longest
from typing import Any

import pikepdf

_CLEAR, _END, _MOST_CODES = 256, 257, 4096  # of LZW


class _TooLarge(Exception):
    pass


def attached_files(pdf: bytes, megabytes: int) -> dict[str, bytes]:
    """Leave out what cannot be unpacked, such as a reviewer's photograph. The manifest tells if that file is needed."""
    files, room = {}, megabytes * 10**6
    try:
        with pikepdf.open(BytesIO(pdf)) as document:
            for name, attached in document.attachments.items():
                with suppress(pikepdf.PdfError, zlib.error, AttributeError, RuntimeError, TypeError, ValueError):
                    files[name] = _unpacked(attached.get_file().obj, document, room)
                    room -= len(files[name])
    except _TooLarge:
        raise ValueError(f"carries more than the limit of {megabytes} MB") from None
    except pikepdf.PasswordError:
        raise ValueError("needs a password, which a calcdoc package never does") from None
    except (pikepdf.PdfError, AttributeError, RuntimeError, TypeError):
        raise ValueError("is not a readable PDF; name the PDF that calcdoc built") from None
    return files


def _unpacked(stream: Any, document: pikepdf.Pdf, room: int) -> bytes:
    data: bytes = stream.read_raw_bytes()
    filters, settings = _listed(stream.get("/Filter")), _listed(stream.get("/DecodeParms"))
    if len(filters) > pikepdf.settings.get_qpdf_limits()["max_stream_filters"]:
        raise ValueError
    for name, given in zip_longest(filters, settings[: len(filters)]):
        terms: Any = given or pikepdf.Dictionary()
        row = terms.get("/Columns", 1) * terms.get("/Colors", 1) * terms.get("/BitsPerComponent", 8) // 8
        size = 0
        for piece in _sizes(str(name), data, terms):
            size += piece
            if max(size, row) > room:
                raise _TooLarge
        stage = document.make_stream(data, Filter=name)
        if given:
            stage.DecodeParms = given
        data = stage.read_bytes(pikepdf.StreamDecodeLevel.specialized)
        stage.write(b"")
    if len(data) > room:
        raise _TooLarge
    return data


def _listed(entry: Any) -> list[Any]:
    if entry is None:
        return []
    return list(entry.as_list()) if isinstance(entry, pikepdf.Array) else [entry]


def _sizes(name: str, data: bytes, terms: Any) -> Iterator[int]:
    """Yield numbers of bytes whose sum the filter's output does not exceed."""
    if name in ("/FlateDecode", "/Fl"):
        unpacker = zlib.decompressobj()
        while not unpacker.eof and (piece := unpacker.decompress(data, 2**24)):
            yield len(piece)
            data = unpacker.unconsumed_tail
    elif name in ("/LZWDecode", "/LZW"):
        yield from _lzw_sizes(data, int(terms.get("/EarlyChange", 1)))
    elif name in ("/RunLengthDecode", "/RL"):
        at = 0
        while at < len(data):
            count = data[at]
            if count < 128:  # so many bytes, and one more, follow as they are
                yield count + 1
                at += count + 2
            elif count > 128:  # one byte is repeated
                yield 257 - count
                at += 2
            else:
                at += 1  # the end, though qpdf reads on
    elif name in ("/ASCII85Decode", "/A85"):
        yield 4 * len(data) // 5 + 4 * data.count(b"z")  # a z stands for four zeros
    elif name in ("/ASCIIHexDecode", "/AHx", "/Crypt"):
        yield len(data)
    else:
        raise ValueError  # the other filters are for pictures, which calcdoc does not attach


def _lzw_sizes(data: bytes, early_change: int) -> Iterator[int]:
    """Each code adds an entry to the table, one byte longer than its own."""
    lengths, bits, held = [1] * (_END + 1), 0, 0
    for byte in data:
        bits, held = bits << 8 | byte, held + 8
        width = min((len(lengths) - 1 + early_change).bit_length(), 12)
        if held < width:
            continue
        held -= width
        code, bits = divmod(bits, 1 << held)
        if code == _END:
            return
        if code >= len(lengths):
            raise ValueError
        if code == _CLEAR:
            del lengths[_END + 1 :]
            continue
        yield lengths[code]
        if len(lengths) < _MOST_CODES:
            lengths.append(lengths[code] + 1)
