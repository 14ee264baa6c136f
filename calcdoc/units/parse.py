"""Quantities as people type them. The arithmetic is exact, so equal quantities give the identical float."""

import math
import re
import unicodedata
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from calcdoc.units import kinds
from calcdoc.units.kinds import Kind

__all__ = ["is_same_unit", "is_unit", "parse_quantity", "resembles_unit", "unit_size"]

MAX_CHARACTERS = 100
_SMALLEST, _LARGEST = Fraction(1, 10**40), 10**40


class _Unit(NamedTuple):
    size: Fraction
    force: int
    length: int
    # A comma before three digits groups thousands in US units, and in units too fine to be given to three decimals.
    comma_groups: bool


_INCH = Fraction("0.0254")
_FOOT = 12 * _INCH
_KGF = Fraction("9.80665")
_POUND = Fraction("0.45359237") * _KGF
_KIP = 1000 * _POUND
_UNITS = {
    name: _Unit(Fraction(size), force, length, comma_groups)
    for names, size, force, length, comma_groups in (
        ('in ins inch inches "', _INCH, 0, 1, True),
        ("ft foot feet '", _FOOT, 0, 1, True),
        ("mm millimetre millimetres millimeter millimeters", Fraction(1, 1000), 0, 1, True),
        ("cm centimetre centimetres centimeter centimeters", Fraction(1, 100), 0, 1, False),
        ("dm", Fraction(1, 10), 0, 1, False),
        ("m metre metres meter meters", 1, 0, 1, False),
        ("km", 1000, 0, 1, False),
        ("sf", _FOOT**2, 0, 2, True),
        ("lb lbs lbf pound pounds #", _POUND, 1, 0, True),
        ("k kip kips kipf klb klbf", _KIP, 1, 0, True),
        ("n newton newtons", 1, 1, 0, True),
        ("dan", 10, 1, 0, True),
        ("kn kilonewton kilonewtons", 1000, 1, 0, False),
        ("mn", 10**6, 1, 0, False),
        ("kgf", _KGF, 1, 0, False),
        ("tonf tf tonnef", 1000 * _KGF, 1, 0, False),
        ("plf", _POUND / _FOOT, 1, -1, True),
        ("klf", _KIP / _FOOT, 1, -1, True),
        ("psi", _POUND / _INCH**2, 1, -2, True),
        ("ksi", _KIP / _INCH**2, 1, -2, True),
        ("psf", _POUND / _FOOT**2, 1, -2, True),
        ("ksf", _KIP / _FOOT**2, 1, -2, True),
        ("pa", 1, 1, -2, True),
        ("kpa", 1000, 1, -2, False),
        ("mpa", 10**6, 1, -2, True),
        ("gpa", 10**9, 1, -2, False),
    )
    for name in names.split()
}
_ANGLES = {
    name: _Unit(size, 0, 0, False)
    for names, size in (("° º deg degree degrees", Fraction(math.pi) / 180), ("rad radian radians", Fraction(1)))
    for name in names.split()
}
_UNCLEAR_UNITS = {
    **dict.fromkeys(
        ("t", "ton", "tons", "tonne", "tonnes", "mt"),
        "a ton may be 2,000 lb, 2,240 lb or 1,000 kg; use kip, kN, or tonf for the metric tonne-force",
    ),
    **dict.fromkeys(("kg", "kgs"), "kg is a mass; use kN, or kgf for the kilogram-force"),
}
# What each dimension is called, and units to suggest.
_DIMENSIONS: dict[tuple[float, float], tuple[str, str, str]] = {
    (0, 1): ("a length", "in", "mm"),
    (0, 2): ("an area", "in2", "mm2"),
    (0, 3): ("a section modulus", "in3", "mm3"),
    (0, 4): ("a moment of inertia", "in4", "mm4"),
    (0, 6): ("a warping constant", "in6", "mm6"),
    (1, 0): ("a force", "kip", "kN"),
    (1, 1): ("a moment", "kip-ft", "kN-m"),
    (1, -1): ("a force per length", "kip/ft", "kN/m"),
    (1, -2): ("a stress", "ksi", "MPa"),
}
_KINDS = {
    kinds.SPAN: ("a length", "ft", "m"),
    kinds.FLOOR_AREA: ("an area", "ft2", "m2"),
    kinds.PRESSURE: ("a pressure", "psf", "kPa"),
    kinds.ANGLE: ("an angle", "deg", "rad"),
}

_MARKS = str.maketrans(
    {
        **dict.fromkeys("‘’′´`ʹ", "'"),
        **dict.fromkeys("“”″ʺ", '"'),
        **dict.fromkeys("−‐‑‒–—", "-"),
        **dict.fromkeys("·⋅•∙×", "*"),
        **dict.fromkeys("⁄∕", "/"),
        **dict.fromkeys("\u200b\u2060\ufeff"),
        "º": "°",
    }
)
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWERED_OR_CIRCLED = re.compile("(?<![/₀-₉])[₀-₉]|[①-⒛⓪㉑-㉟㊱-㊿]")
_FRACTION = r"(?:(?P<whole>\d+)(?: ?- ?| ))?(?P<above>\d+) ?/ ?(?P<below>\d+)"
_DECIMAL = r"(?P<digits>\d{1,3}(?: \d{3})+(?:[.,]\d+)?(?!\d)|[.,]?\d[\d.,]*)"
_EXPONENT = r"(?:(?:e| ?[x*] ?10 ?\^ ?)(?P<exponent>[+-]?\d+))?"
_NUMBER = re.compile(f"(?:{_FRACTION}|{_DECIMAL}{_EXPONENT}) ?", re.ASCII)
_FEET_BEFORE_INCHES = re.compile(r"(?:'|ft(?!\d$)\.?|feet|foot) ?(?:-|, )? ?(?=\d)")  # but ft2 is an area
_POWER = r"(?:(?:10 ?\^ ?|1e\+?)(?P<raised>-?[0-9]{1,2})|10(?:(?P<fallen>[2-9]|12)|(?P<zeros>0+))(?![\d^]))"
_FACTOR = r"([a-z]+|['\"#])\.?(?: ?\^ ?(-?[1-9])|([2-9]))?"


class NoUnit(ValueError):
    """A bare number was typed where a quantity is needed."""


@lru_cache(maxsize=4096)
def parse_quantity(text: str, kind: Kind) -> float:
    """The value in newtons, metres and radians. A `ValueError` says what is wrong and how to mend it."""
    if len(text) > MAX_CHARACTERS:
        raise ValueError(f'"{text[:20]}..." is too long for a quantity; give one number and its unit')
    try:
        if re.search(r"m(?:N|Pa)\b", text):
            raise ValueError("has a small m, which means milli; write MN or MPa")
        value = _signed(_plain(text), kind)
        if value and not _SMALLEST <= abs(value) <= _LARGEST:
            raise ValueError("is far outside any real size; check the exponent")
    except ValueError as error:
        kind_of_error = NoUnit if isinstance(error, NoUnit) else ValueError
        raise kind_of_error(f'"{text.strip()}" {error}') from None
    return float(value)


def unit_size(text: str, kind: Kind) -> float:
    """Of a unit alone, which may follow a power of ten. A `ValueError` has a message that follows its name."""
    if re.search(r"m(?:N|Pa)\b", text):
        raise ValueError("has a small m, which means milli; write MN or MPa")
    if not is_unit(text):
        noun, first, second = _wanted(kind)
        raise ValueError(f"is not known; give {noun}, in {first} or {second} for example")
    exponent, unit = _scaled(text)
    return float(_unit(unit, kind).size * Fraction(10) ** exponent)


def is_unit(text: str) -> bool:
    unit = _scaled(text)[1]
    try:
        return len(text) <= MAX_CHARACTERS and (unit.rstrip(".") in _ANGLES or _compound(unit) is not None)
    except ValueError:
        return False


def is_same_unit(one: str, other: str) -> bool:
    """Whether both are units, and differ only in spelling, as kNm and kN·m do."""
    if not (is_unit(one) and is_unit(other)):
        return False
    (power, first), (other_power, second) = _scaled(one), _scaled(other)
    units = [_ANGLES.get(each.rstrip(".")) or _compound(each) for each in (first, second)]
    return power == other_power and len({each and each[:3] for each in units}) == 1


def resembles_unit(text: str) -> bool:
    """Whether it has a ton or a kilogram in it, and would be a unit if that were clear."""
    unclear = rf"(?<![a-z])(?:mton|{'|'.join(_UNCLEAR_UNITS)})(?=(?:[mc]?m)?(?![a-z]))"
    cleared, count = re.subn(unclear, "kn", text.lower())
    return bool(count) and is_unit(cleared)


def _scaled(text: str) -> tuple[int, str]:
    """Split off the power of ten that a table puts before or after a unit."""
    plain = re.sub(r"(?<=[mn]) ([2346])\b(?! ?[\^e])", r"\1", _plain(text[:MAX_CHARACTERS]))
    before = re.fullmatch(rf"[x*]? ?{_POWER}[ *-]*(?P<unit>.+)", plain)
    power = before or re.fullmatch(rf"(?P<unit>.+?) ?[x* ] ?{_POWER}", plain)
    # A superscript that was pasted as a plain digit is told only beside a power of a length: x103 mm3.
    if power and (power["raised"] or re.fullmatch(r"(?:[mcd]?m|in)\^?[2-6]", power["unit"])):
        return int(power["raised"] or power["fallen"] or len(power["zeros"]) + 1), power["unit"]
    return 0, plain


def _plain(text: str) -> str:
    """Lower-case ASCII. Fractions and powers go first: NFKC alone would turn 1½ into 11/2 and 10⁶ into 106."""
    text = text.translate(_MARKS)
    if not text.isascii():
        text = re.sub(f"[¼-¾⅐-⅞]|[{_RAISED}]+/(?=[₀-₉])", r" \g<0>", text)
        text = re.sub(f"⁻?[{_RAISED}]+(?![{_RAISED}]|/[₀-₉])", r"^\g<0>", text)
        text = _LOWERED_OR_CIRCLED.sub(r"_\g<0>", text)  # a footnote mark never joins the number
        text = unicodedata.normalize("NFKC", text).translate(_MARKS)
    return " ".join(text.lower().replace("''", '"').replace("**", "^").split())


def _signed(text: str, kind: Kind) -> Fraction:
    sign = -1 if text.startswith("-") else 1
    text = re.sub(r"^[+-] ?", "", text)
    number = _NUMBER.match(text)
    if not number:
        raise ValueError(f"does not start with a number; write {_example('12', kind)}")
    rest = text[number.end() :]
    if kind == kinds.NUMBER:
        if rest:
            raise ValueError("should be a plain number, with no unit")
        return sign * _number(number, comma_groups=False)
    if not rest:
        raise NoUnit(f"has no unit; write {_example('-' + text if sign < 0 else text, kind)}")
    if kind.dimension == (0, 1) and (feet := _FEET_BEFORE_INCHES.match(rest)):
        return sign * _feet_and_inches(number, rest[feet.end() :])
    unit = _unit(rest, kind)
    if kind == kinds.SPAN and unit == _UNITS["mm"] and re.fullmatch(r"[1-9]\d?\.\d{3}", number["digits"] or ""):
        raise ValueError(_ambiguous(number["digits"], "point"))
    return sign * _number(number, unit.comma_groups) * unit.size


def _example(number: str, kind: Kind) -> str:
    if kind == kinds.NUMBER:
        return "a plain number"
    _, first, second = _wanted(kind)
    return f'"{number} {first}" or "{number} {second}", for example'


def _wanted(kind: Kind) -> tuple[str, str, str]:
    other = (f"force^{kind.force:g} × length^{kind.length:g}", f"kip^{kind.force:g} in^{kind.length:g}")
    return _KINDS.get(kind) or _DIMENSIONS.get(kind.dimension) or (*other, f"N^{kind.force:g} mm^{kind.length:g}")


def _feet_and_inches(feet: re.Match[str], rest: str) -> Fraction:
    inches = _NUMBER.match(rest)
    whole_feet = (feet["digits"] or "").isdigit() and not feet["exponent"]
    if not (inches and whole_feet and _UNITS.get(rest[inches.end() :].rstrip(".") or "in") == _UNITS["in"]):
        raise ValueError('is not whole feet and inches; write it like "14 ft 6 in" or "14.5 ft"')
    return _number(feet, comma_groups=True) * _FOOT + _number(inches, comma_groups=True) * _INCH


def _number(number: re.Match[str], comma_groups: bool) -> Fraction:
    if number["digits"]:
        exponent = max(-999, min(int(number["exponent"] or 0), 999))
        return Fraction(_decimal(number["digits"], comma_groups)) * Fraction(10) ** exponent
    above, below = int(number["above"]), int(number["below"])
    # 11/2 is more often 1 1/2 with its space lost than 5.5.
    if below == 0 or (above >= below and (number["whole"] or above > 9)):
        raise ValueError(
            "has an unclear fraction; write a whole number and a proper fraction, like 1 1/2, or a decimal"
        )
    return int(number["whole"] or 0) + Fraction(above, below)


def _decimal(digits: str, comma_groups: bool) -> str:
    """The digits with a decimal point and no separators."""
    digits = digits.replace(" ", "")
    if re.fullmatch(r"\d*\.?\d*", digits):
        return digits
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits) and not comma_groups:
        raise ValueError(_ambiguous(digits, "comma"))
    if re.fullmatch(r"([1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?", digits):  # also lakhs: 2,00,000
        return digits.replace(",", "")
    # Where commas group thousands, 18,00 may be 18,000 with a digit lost.
    if re.fullmatch(r"0,\d+|\d+,\d|[1-9]\d{0,2}(\.\d{3})+,\d+", digits) or (
        re.fullmatch(r"\d+,\d+", digits) and not comma_groups
    ):
        return digits.replace(".", "").replace(",", ".")
    raise ValueError("has an unclear comma or point; write the number with a decimal point and no other separator")


def _ambiguous(digits: str, mark: str) -> str:
    whole, decimals = re.split("[.,]", digits)
    small = f"{whole}.{decimals}".rstrip("0").rstrip(".")
    small += "0" if small == digits else ""
    return f"is ambiguous, as the {mark} may mark thousands or decimals; write {whole}{decimals} or {small}"


@lru_cache(maxsize=256)
def _unit(text: str, kind: Kind) -> _Unit:
    noun, first, second = _wanted(kind)
    mend = f"give {noun}, in {first} or {second} for example"
    unit = _ANGLES.get(text.rstrip(".")) if kind == kinds.ANGLE else _compound(text)
    if unit is None:
        raise ValueError(f"is not one number followed by a known unit; {mend}")
    if (unit.force, unit.length) != kind.dimension:
        found = _DIMENSIONS.get((unit.force, unit.length))
        raise ValueError(f"is {found[0] if found else 'another kind of quantity'}; {mend}")
    return unit


def _compound(text: str) -> _Unit | None:
    """A product of units, over at most one more product."""
    text = re.sub(r"\b(?:square |sq\.? ?)([a-z]+)\.?", r"\g<1>2", text).replace(" per ", "/")
    size, force, length, comma_groups = Fraction(1), 0, 0, True
    for sign, product in zip((1, -1), text.removeprefix("-").split("/", 1), strict=False):
        if not re.fullmatch(f"{_FACTOR}(?:(?: ?[-*.] ?| |(?<=[.'])|(?=')){_FACTOR})?", product.strip()):
            return None
        for name, raised, digit in re.findall(_FACTOR, product):
            if (unit := _named(name)) is None:
                return None
            power = sign * int(raised or digit or 1)
            size *= unit.size**power
            force += unit.force * power
            length += unit.length * power
            comma_groups &= unit.comma_groups
    return _Unit(size, force, length, comma_groups)


def _named(name: str) -> _Unit | None:
    if name in _UNCLEAR_UNITS:
        raise ValueError(f"is unclear: {_UNCLEAR_UNITS[name]}")
    if name in _UNITS:
        return _UNITS[name]
    for cut in range(1, len(name)):  # a moment written as one word: kNm, kipft
        left, right = _UNITS.get(name[:cut]), _UNITS.get(name[cut:])
        if left and right and {(left.force, left.length), (right.force, right.length)} == {(1, 0), (0, 1)}:
            return _Unit(left.size * right.size, 1, 1, left.comma_groups and right.comma_groups)
    return None
