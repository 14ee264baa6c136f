"""What the pages of any version print of its attachments: the version, the inputs' SHA-256 and the results.

Another version's pages cannot be laid out again, and a record can be made anew. So the two are held to each other.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from hashlib import sha256
from typing import Any

import pypdfium2

from calcdoc.publish.attached import Carried
from calcdoc.publish.verify.results import Json, number_in
from calcdoc.support.wording import printable, shortened

_VERSION = re.compile(r"calcdoc (\d+\.\d[\w.+-]*)")
_DIGEST = re.compile(r"SHA-256of[^:]*:[0-9a-f]{64}", re.IGNORECASE)
_NUMBER = re.compile(r"\d+(?:\.\d+)?")


def sheet_texts(pdf: bytes) -> list[str]:
    with pypdfium2.PdfDocument(pdf) as document:
        return [_text(page) for page in document]


def _text(page: Any) -> str:
    """On one line, with no commas in its numbers."""
    return re.sub(r"(?<=\d),(?=\d{3})", "", " ".join(page.get_textpage().get_text_range().split()))


def squeezed(text: str) -> str:
    return "".join(text.split())


def false_version(claimed: str, texts: list[str]) -> Iterator[str]:
    """The version is at the foot of every sheet, unless a firm has taken it out."""
    sheets = Counter(version for text in texts for version in set(_VERSION.findall(text)))
    for version, count in sheets.most_common(1):
        if count > max(len(texts) / 2, sheets[claimed]):
            versions = (printable(shortened(each)) for each in (version, claimed))
            yield "The sheets were printed by calcdoc {}, and the attachments claim {}.".format(*versions)


def other_inputs(carried: Carried, texts: list[str], *, may_be_left_out: bool) -> Iterator[str]:
    text = squeezed("".join(texts)).lower()
    if may_be_left_out and not _DIGEST.search(text):
        return
    for name, data in carried.sources(carried.manifest.issue).items():
        if sha256(data).hexdigest() not in text:
            yield f'The design basis does not print the SHA-256 of the attached "{printable(name)}".'


def absent_results(members: Iterable[Json], texts: list[str], *, every_check: bool) -> Iterator[str]:
    """Yield each attached result that no sheet prints. Every layout prints at least the ratio of each member."""
    text = " ".join(texts)
    numbers = set(_NUMBER.findall(text))

    def is_printed(value: float, key: str) -> bool:
        if not 1e-4 < abs(value) < 1e6:  # it may have a power of ten
            return True
        forms = {ratio_digits(abs(value))} if key == "ratio" else {digits for digits, _ in roundings(abs(value))}
        return any(form in numbers or form in text for form in forms)  # two cells of a table may run together

    for member in members:
        rows = {"": member}
        if every_check:
            rows |= {f" {check['id']}": check for check in member["checks"]}
        for name, row in rows.items():
            for key in ("demand", "capacity", "ratio"):
                if (value := number_in(row.get(key))) is not None and not is_printed(value, key):
                    yield printable(f"{member['id']}{name}: the attached {key} {value:.4g} is not printed.")


def roundings(value: float, figures: int = 4) -> Iterator[tuple[str, int]]:
    """Yield a number's digits as printed, and its power of ten. One that lies halfway may have gone either way."""
    for factor in (1 - 1e-10, 1 + 1e-10):
        rounded = f"{value * factor:.{figures - 1}e}"
        exponent = int(rounded.partition("e")[2])
        power = 0 if -5 < exponent < 7 else max(exponent // 3 * 3, -300)
        digits = f"{float(rounded) / 10.0**power:.{max(figures - 1 - exponent + power, 0)}f}"
        yield (digits.rstrip("0").rstrip(".") if "." in digits else digits), power


def ratio_digits(ratio: float) -> str:
    texts = [f"{ratio:.{decimals}f}" for decimals in range(3, 13)]
    return next((text for text in texts if ratio <= 1 or float(text) > 1), texts[-1])
