"""Section names as people type them."""

import math
import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.units.kinds import FOOT, INCH, MM

LONGEST_NAME = 80
LARGEST_IN_INCHES = 44  # a name that begins with a larger size is metric
POUND_PER_FOOT = 0.45359237 / FOOT  # in kg/m
# Labels round sixteenths to three decimals, either way: 5/16 is both 0.312 and 0.313.
_ROUNDING = 0.00051
_SIGNS = str.maketrans({"×": "X", "*": "X", "⁄": "/"} | dict.fromkeys("‐‑–—−", "-") | dict.fromkeys('"″”', " "))
_ENDINGS = {
    "STANDARD": "STD",
    "XSTRONG": "XS",
    "EXTRASTRONG": "XS",
    "XXSTRONG": "XXS",
    "DOUBLEEXTRASTRONG": "XXS",
}
_WITHIN = re.compile(r"(?<![A-Z\d])(2L|[A-Z]+)[ -]?[\d.](?:[\d./X-]*\d)?(?: ?(?:STD|X?XS|[LS]LBB)\b)?")
_PIPE_WEIGHTS = {"XS": 1, "XXS": 2}


class Name(NamedTuple):
    family: str
    sizes: tuple[float, ...]
    ending: str  # such as "STD" or "LLBB"

    def begins(self, other: "Name") -> bool:
        """Whether `other` has this family, these sizes first, and this ending if there is one."""
        return (
            self.family == other.family
            and self.ending in ("", other.ending)
            and len(self.sizes) <= len(other.sizes)
            and all(abs(ours - theirs) < _ROUNDING for ours, theirs in zip(self.sizes, other.sizes, strict=False))
        )

    def same(self, other: "Name") -> bool:
        return self.begins(other) and other.begins(self)

    def rounds(self, metric: "Name") -> bool:
        """Whether this is that metric name with some sizes in whole numbers. A wall is never rounded down."""
        if (self.family, self.ending, len(self.sizes)) != (metric.family, metric.ending, len(metric.sizes)):
            return False
        pairs = list(zip(self.sizes, metric.sizes, strict=True))
        is_thinner = self.family in ("HSS", "L", "2L") and any(ours < theirs - 0.11 for ours, theirs in pairs[1:][-1:])
        return not is_thinner and all(abs(a - b) < (0.51 if a.is_integer() else 0.11) for a, b in pairs)


def plain(text: str) -> str:
    """Upper case, with ordinary signs and single spaces."""
    if not text.isascii():
        # The space keeps "3½" from becoming "31/2". A raised digit that begins no fraction is a footnote mark.
        text = re.sub("(?=[¼-¾⅐-⅞])", " ", re.sub("[⁰¹²³⁴-⁹]++(?![/⁄])", "†", text))
        text = unicodedata.normalize("NFKC", text)
    return " ".join(text.translate(_SIGNS).upper().split())


def sized(label: str, *sizes: float) -> str:
    """Such as "Welded I 17×8 in": in inches if the sizes are round there, and otherwise in millimetres."""
    in_inches = all(abs((parts := size / INCH * 8000) - round(parts)) < 1e-6 for size in sizes)
    unit, one = ("in", INCH) if in_inches else ("mm", MM)
    return f"{label} {'×'.join(f'{size / one:.5g}' for size in sizes)} {unit}"


def parse(text: str) -> Name | None:
    """None unless the text is a family, then any sizes, then any ending."""
    if len(text) > LONGEST_NAME:
        return None
    parts = re.fullmatch(r"(2[ -]?L|[A-Z]+)[ -]?([\d.](?:[\d./ X-]*\d)?)?([A-Z .-]*)", plain(text))
    if not parts:
        return None
    try:
        sizes = tuple(map(_size, parts[2].split("X"))) if parts[2] else ()
    except (ValueError, ZeroDivisionError):
        return None
    family, ending = (part.replace(" ", "").replace("-", "").replace(".", "") for part in (parts[1], parts[3]))
    return Name(family, sizes, _ENDINGS.get(ending, ending))


def _size(text: str) -> float:
    if "/" not in text:
        return float(text)
    above, below = text.split("/")
    *whole, numerator = above.replace("-", " ").split()
    return int(" ".join(whole) or 0) + int(numerator) / int(below)


def nearest(text: str, us: Sequence[str], metric: Sequence[str], count: int = 4) -> list[str]:
    """The labels closest in size, in the family typed or else in any. None is larger than what was typed."""
    spelled = plain(text[:LONGEST_NAME])
    within = _WITHIN.search(spelled.replace("_", " "))
    if joined := [label for label in us if label.upper() == spelled.replace(" ", "")]:
        return joined
    readings = (spelled, within[0] if within else f"UNNAMED{spelled}")
    if not (typed := next(filter(None, map(parse, readings)), None)) or not typed.sizes:
        return []
    labels = metric if typed.sizes[0] > LARGEST_IN_INCHES else us
    kin = [label for label in labels if label.upper().startswith(typed.family)]
    if not kin:  # the family is mistyped, so only the same sizes tell the shape
        found = {label: parse(label) for label in labels}
        same = [label for label, name in found.items() if name and name.same(typed._replace(family=name.family))]
        return same if len(same) == 1 else []
    found = {label: parse(label) for label in kin}
    gaps = {label: _gap(typed, name) for label, name in found.items() if name and _is_within(name, typed)}
    return sorted(gaps, key=gaps.__getitem__)[:count]


def _is_within(name: Name, typed: Name) -> bool:
    """Whether a shape is of the kind typed, and no larger in any size or in the weight of a pipe."""
    if _PIPE_WEIGHTS.get(name.ending, 0) > _PIPE_WEIGHTS.get(typed.ending, 0):
        return False
    if name.family != typed.family or (len(name.sizes) != len(typed.sizes) and name.family == "HSS"):
        return False
    # A metric side may have been rounded down to a whole millimeter.
    *sides, last = _ordered(typed)
    limits = [*(side + 0.5 * (side > LARGEST_IN_INCHES) for side in sides), last]
    return all(size < limit + _ROUNDING for limit, size in zip(limits, _ordered(name), strict=False))


def _ordered(name: Name) -> Sequence[float]:
    """Two sides may come in either order, so that swapped legs find their angle."""
    return [*sorted(name.sizes[:2], reverse=True), *name.sizes[2:]] if len(name.sizes) > 2 else name.sizes


def _gap(typed: Name, other: Name) -> float:
    """The first size counts most."""
    ours, theirs = _ordered(typed), _ordered(other)
    gaps = [abs(math.log(max(abs(a), _ROUNDING) / b)) for a, b in zip(ours, theirs, strict=False)]
    return 3 * gaps[0] + sum(gaps[1:]) + 0.2 * abs(len(ours) - len(theirs)) + 0.1 * (typed.ending != other.ending)
