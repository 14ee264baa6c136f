import base64
import random
import zlib
from io import BytesIO

import pikepdf
import pytest
from PIL import Image

from calcdoc.publish.unpacking import _lzw_sizes, attached_files


def lzw(data):
    """By the TIFF library, whose LZW is that of PDF."""
    Image.frombytes("L", (len(data), 1), data).save(saved := BytesIO(), "TIFF", compression="tiff_lzw")
    tags = Image.open(saved).tag_v2
    return saved.getvalue()[tags[273][0] :][: tags[279][0]]


def run_length(data):
    pieces = (data[at : at + 128] for at in range(0, len(data), 128))
    return b"".join(b"\x81\0" if each == bytes(128) else bytes([len(each) - 1]) + each for each in pieces) + b"\x80"


PACK = {
    "Flate": zlib.compress,
    "LZW": lzw,
    "RunLength": run_length,
    "ASCII85": lambda data: base64.a85encode(data) + b"~>",
    "ASCIIHex": lambda data: data.hex().encode() + b">",
}
CHAINS = [*PACK, "ASCII85 Flate", "ASCIIHex LZW", "Flate Flate", "Flate RunLength"]
NOTE = bytes(random.Random(1).choices(b"abcdefgh", k=30_000)) + bytes(999)


def carrying(data, chain, copies=1, **entries):
    for name in reversed(chain.split()):
        data = PACK.get(name, bytes)(data)
    book = pikepdf.new()
    book.add_blank_page()
    for number in range(copies):
        book.attachments[f"{number}"] = b""
        filters = [pikepdf.Name(f"/{name}Decode") for name in chain.split()]
        book.attachments[f"{number}"].get_file().obj.write(data, filter=filters, **entries)
    book.save(saved := BytesIO(), compress_streams=False, stream_decode_level=pikepdf.StreamDecodeLevel.none)
    return saved.getvalue()


@pytest.mark.parametrize("chain", CHAINS)
def test_every_standard_filter_is_read(chain):
    assert attached_files(carrying(NOTE, chain), 1) == {"0": NOTE}


def test_a_predictor_is_undone():
    terms = [pikepdf.Dictionary(Predictor=12, Columns=2)]
    assert attached_files(carrying(b"\2ab\2\1\1", "Flate", decode_parms=terms), 1) == {"0": b"abbc"}


@pytest.mark.parametrize("chain", ["DCT", "JPX", "CCITTFax", "JBIG2", "ASCII85 DCT"])
def test_a_picture_is_left_packed(chain):
    assert attached_files(carrying(b"picture", chain), 1) == {}


def test_lzw_is_measured_exactly():
    assert sum(_lzw_sizes(lzw(NOTE), 1)) == len(NOTE)


@pytest.mark.parametrize("chain", CHAINS)
def test_no_filter_unpacks_more_than_the_limit(chain, monkeypatch):
    pdf, read, sizes = carrying(bytes(1_100_000), chain), pikepdf.Object.read_bytes, [0]
    monkeypatch.setattr(pikepdf.Object, "read_bytes", lambda *args: sizes.append(len(data := read(*args))) or data)
    with pytest.raises(ValueError, match="limit of 1 MB"):
        attached_files(pdf, 1)
    assert max(sizes) < 10**6


def test_the_limit_is_for_all_attachments_together():
    assert len(attached_files(carrying(bytes(400_000), "Flate", copies=2), 1)) == 2
    with pytest.raises(ValueError, match="limit of 1 MB"):
        attached_files(carrying(bytes(400_000), "Flate", copies=3), 1)
