"""The page audit: key each printed substitution into a calculator and compare it with the printed result.

It reads the MathML that the page is set from, with its own table of units, and never the Python behind it.
"""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from xml.etree.ElementTree import Element, fromstring

from latex2mathml.converter import convert

from calcdoc.calc.record.items import Calculation, Comparison, Decision, Item, Verdict

_POUND = 0.45359237 * 9.80665
# Size in newtons and metres, then the powers of force and length.
_UNITS = {
    "in": (0.0254, 0, 1),
    "ft": (0.3048, 0, 1),
    "mm": (1e-3, 0, 1),
    "m": (1.0, 0, 1),
    "kip": (1000 * _POUND, 1, 0),
    "N": (1.0, 1, 0),
    "kN": (1e3, 1, 0),
    "ksi": (1000 * _POUND / 0.0254**2, 1, -2),
    "ksf": (1000 * _POUND / 0.3048**2, 1, -2),
    "MPa": (1e6, 1, -2),
    "kPa": (1e3, 1, -2),
    # These appear only where users write them.
    "cm": (1e-2, 0, 1),
    "lb": (_POUND, 1, 0),
    "MN": (1e6, 1, 0),
    "plf": (_POUND / 0.3048, 1, -1),
    "klf": (1000 * _POUND / 0.3048, 1, -1),
    "psi": (_POUND / 0.0254**2, 1, -2),
    "psf": (_POUND / 0.3048**2, 1, -2),
    "Pa": (1.0, 1, -2),
    "GPa": (1e9, 1, -2),
    "pcf": (_POUND / 0.3048**3, 1, -3),
    "kcf": (1000 * _POUND / 0.3048**3, 1, -3),
    "pci": (_POUND / 0.0254**3, 1, -3),
    "kci": (1000 * _POUND / 0.0254**3, 1, -3),
}


def _on_display(number: float) -> float:
    """What a calculator would show, which is what its user would round."""
    return round(float(f"{number:.10e}"), 10)


_FUNCTIONS: dict[str, Callable[..., float]] = {
    "min": min,
    "max": max,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
}
_FUNCTIONS |= {"arcsin": math.asin, "arccos": math.acos, "arctan": math.atan, "exp": math.exp, "ln": math.log}
_FUNCTIONS |= {"sinh": math.sinh, "cosh": math.cosh, "tanh": math.tanh, "lg": math.log10, "lb": math.log2}
_FUNCTIONS |= {"ceil": lambda x: math.ceil(_on_display(x)), "floor": lambda x: math.floor(_on_display(x))}
_FUNCTIONS |= {"round": lambda x, decimals=0: round(_on_display(x), round(decimals))}
_LOGARITHMS = {"log10": "lg", "log2": "lb"}
_SIGNS = {"+": "+", "−": "-", "-": "-", "×": "*", "/": "/", "(": "(", ")": ")", ",": ",", "π": "pi", "\u2061": ""}
_SIGNS |= {"⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")"}
_QUANTITY = re.compile(r"([\d.]+(?:\*10\*\*\(-?\d+\))?)«([^»]+)»(?:\*\*\(([\d.]+)\))?")
_DECIMAL, _ANY_DECIMAL = re.compile(r"\d+\.\d+"), "7.7"
_RELATIONS = {r"\le": float.__le__, "<": float.__lt__, r"\ge": float.__ge__, ">": float.__gt__}
_RELATIONS |= {"=": float.__eq__, r"\ne": float.__ne__}


def audit(items: Iterable[Item]) -> list[str]:
    """Every printed line among these that does not give its printed result."""
    return [fault for item in items for fault in _faults(item)]


def _faults(item: Item) -> Iterator[str]:
    try:
        match item:
            case Calculation(_, _, lines):
                for line in lines:
                    yield from _chain_faults((line.substitution, *line.results), figures=line.figures)
            case Decision(comparison) | Verdict(_, Comparison() as comparison):
                sides = [side[1:] or side for side in (comparison.left, comparison.right)]
                for side in sides:
                    yield from _chain_faults(side, ratio=isinstance(item, Verdict))
                left, right = (_keyed(_keystrokes(side[-1]), (1, 1)) for side in sides)
                if not _RELATIONS[comparison.relation](left, right):
                    yield f"{sides[0][-1]} {comparison.relation} {sides[1][-1]} is false"
    except (ArithmeticError, ValueError, SyntaxError, TypeError, KeyError) as error:
        yield f"{item} cannot be evaluated as printed: {error!r}"


def _chain_faults(parts: Sequence[str], ratio: bool = False, figures: int = 4) -> Iterator[str]:
    if len(parts) < 2:
        return
    first, *results = (_keystrokes(part) for part in parts)
    # In real units; in made-up base units, which exposes a wrong dimension; and as bare numbers, as they are keyed.
    for bases, against in (((1, 1), results), ((3.7, 1.9), results), (None, results[:1])):
        keyed, share = _keyed(first, bases), 0.0
        for result in against:
            printed = _keyed(result, bases)
            share += _last_digit_share(result, figures)
            allowed = 1e-3 if ratio else 1.5 * share * abs(printed) or _rounding_spread(first, bases)
            if not abs(keyed - printed) <= allowed * (1 + 1e-9):
                yield f"{' = '.join(parts)}: the left gives {keyed:.6g}, the right {printed:.6g}"
                return


def _last_digit_share(result: str, figures: int) -> float:
    """Return one unit in the last figure, as a fraction of the result. Rounding may move it that much."""
    mantissa = float(f"{abs(_keyed(result.replace('«°»', ''), None)):e}".partition("e")[0])
    return 10 ** (1 - figures) / mantissa if mantissa else 0.0


def _rounding_spread(keystrokes: str, bases: tuple[float, float] | None) -> float:
    """How far rounding the printed numbers can move a result. A printed zero has no size of its own to go by."""
    exact = _keyed(keystrokes, bases)
    spread = 0.0
    for number in re.finditer(r"(?<![\d.])(?<!\*\*\()(?<!\*\*\(-)(?!10\*\*)[\d.]+", keystrokes):
        moved = f"{keystrokes[: number.start()]}{float(number[0]) * 1.0005:.15f}{keystrokes[number.end() :]}"
        spread += abs(_keyed(moved, bases) - exact)
    return spread


def _keystrokes(latex: str) -> str:
    """Conversion is slow, so lines that differ only in their decimal numbers share one."""
    *pieces, last = _converted(_DECIMAL.sub(_ANY_DECIMAL, latex)).split(_ANY_DECIMAL)
    return "".join(piece + number for piece, number in zip(pieces, _DECIMAL.findall(latex), strict=True)) + last


@lru_cache(maxsize=20_000)
def _converted(latex: str) -> str:
    return _typed(fromstring(convert(latex)))


def _typed(element: Element) -> str:
    tag = element.tag.rpartition("}")[2]
    if tag == "msub":
        return _LOGARITHMS["".join(element.itertext())]
    parts = [_typed(child) for child in element]
    text = (element.text or "").strip()
    if tag in ("math", "mrow"):
        return "" if parts == [","] else "".join(parts)  # a comma alone in a group separates thousands
    if tag == "mfrac":
        return f"(({parts[0]})/({parts[1]}))"
    if tag == "msqrt":
        return f"sqrt({''.join(parts)})"
    if tag == "msup":
        return f"{parts[0]}**({parts[1]})"
    if tag == "mspace" or (tag == "mtext" and not text):
        return ""
    if tag == "mtext":
        return f"«{text}»"
    if text == "|":
        return "abs(" if element.get("form") == "prefix" else ")"
    if text in _FUNCTIONS or re.fullmatch(r"\d+(\.\d+)?", text):
        return text
    return _SIGNS[text]


@lru_cache(maxsize=20_000)
def _keyed(keystrokes: str, bases: tuple[float, float] | None) -> float:
    def quantity(match: re.Match[str]) -> str:
        return f"({match[1]}*{_unit_size(match[2] + (match[3] or ''), bases)!r})"

    names = {"__builtins__": {}, "sqrt": math.sqrt, "abs": abs, "pi": math.pi, **_FUNCTIONS}
    return float(eval(_QUANTITY.sub(quantity, keystrokes), names))


@lru_cache(maxsize=1000)
def _unit_size(label: str, bases: tuple[float, float] | None) -> float:
    if label == "°":
        return math.pi / 180
    size = 1.0
    for sign, name, power in re.findall(r"([-/]?)([A-Za-z]+)([\d.]*)", label):
        unit, force, length = _UNITS[name]
        if bases:
            size *= (unit * bases[0] ** force * bases[1] ** length) ** (float(power or 1) * (-1 if sign == "/" else 1))
    return size
