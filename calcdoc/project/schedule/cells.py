"""A schedule's cells as the values that a project file would hold."""

import re
from collections.abc import Iterable, Sequence

from calcdoc.project.schedule.headings import Meaning
from calcdoc.project.tabular.rows import (
    Cell,
    Origin,
    Unreadable,
    Worded,
    decimal_marks,
    mark_fault,
    read_number,
    text_of,
)
from calcdoc.support.wording import described
from calcdoc.units.parse import MAX_CHARACTERS, is_unit

_WORDS = dict.fromkeys(("true", "yes", "y"), True) | dict.fromkeys(("false", "no", "n", "none"), False)
_NAMES = ("id", "name", "notes")  # the keys that are only printed
_LONGEST_VALUE = 1000  # characters
_QUANTITY = re.compile(r"([-+−]?[.,]?\d(?:[\d.,]|[\s'’](?=\d{3}(?!\d)))*(?:[eE][-+]?\d+)?)\s*([^\d\s.,/⁄¼-¾⅐-⅞-].*)?")
_FRACTION = re.compile(r"[-+]?(?:\d+[ -]*)?(?:\d+ ?[/⁄] ?\d+|[¼-¾⅐-⅞])")
_EITHER = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}")
_FEET_AND_INCHES = re.compile(r"(\d+) ?- ?(\d[\d ./]*)")
_KIND_OF_SUPPORT = re.compile(r"\s*\b(pin|pinned|hinged|roller|fixed|guided|spring)\b\s*", re.IGNORECASE)
_WIDE = {code + 0xFEE0: code for code in range(0x21, 0x7F)}  # full-width forms
_FEET = re.compile(r"\d ?(?:['’′]|ft|feet)", re.IGNORECASE)


def units_in(cells: Iterable[Cell]) -> list[str]:
    texts = [text_of(cell) for cell in cells if isinstance(cell, str | Worded)]
    units = {found[2] for text in texts if (found := _QUANTITY.fullmatch(text)) and found[2]}
    return [*filter(is_unit, units), *(["ft"] if any(map(_FEET.search, texts)) else [])]


def with_marks(origin: Origin, cells: Iterable[Cell]) -> Origin:
    """Find the file's decimal mark from its quantities: "4,5 m" shows it, but a column named 1.1 does not."""
    numbers = [found[1] for cell in cells if isinstance(cell, str) and (found := _QUANTITY.fullmatch(cell))]
    return origin._replace(decimal_marks=decimal_marks([numbers]))


def value_of(cell: Cell, meaning: Meaning, origin: Origin) -> object:
    """Convert a cell to a project file's value. What is not understood stays text, for its key's reader."""
    if isinstance(cell, Unreadable):
        raise ValueError(cell.reason)
    if meaning.key[-1] not in _NAMES and (fault := mark_fault(cell)):
        raise ValueError(fault)
    if isinstance(cell, Worded) and cell.unit and not meaning.is_text:  # a cell's own unit wins
        meaning = meaning._replace(unit=cell.unit)
        cell = cell.number
    text = f"{cell:.15g}" if isinstance(cell, float) and not meaning.is_text else text_of(cell)
    if meaning.key == ("service_combinations",):
        return False if text.lower() == "none" else [each.strip() for each in re.split(r"[;\n]", text) if each.strip()]
    if meaning.is_text:
        return text.replace("\xa0", " ")
    if len(text) > _LONGEST_VALUE:
        return text
    text = text.translate(_WIDE)
    if text.lower() in _WORDS:
        is_bare_flange = meaning.key[:-1] == ("braces",) and not _WORDS[text.lower()]
        return [] if is_bare_flange else _WORDS[text.lower()]
    if meaning.lists_heights and isinstance(cell, str):
        read = _braces if meaning.key[0] == "braces" else _supports
        return read(_listed(text, origin), meaning.unit, origin)
    if meaning.key[-1] in ("pedestal", "pedestal_offset"):
        sides = re.split(r"\s*[x×X]\s*", text)
        last = units_in(sides[-1:])
        return [_quantity(side, last[0] if last else meaning.unit, origin) for side in sides]
    if meaning.key[0] == "claimed" and not meaning.unit:
        return text  # its last digit tells how it was rounded
    return _quantity(text, meaning.unit, origin if isinstance(cell, str) else origin._replace(decimal_marks="."))


def _listed(text: str, origin: Origin) -> list[str]:
    if re.search(r"\d,\d", text) and origin.decimal_marks != "," and origin.delimiter != ";":
        raise ValueError(
            f"{described(text)} is ambiguous, as its comma may be within a height or between two; "
            "write the heights like 8; 16.5"
        )
    return [each.strip() for each in re.split(r"[;\n]|,(?!\d)|(?<!\d),", text.strip("[]")) if each.strip()]


def _heights(parts: Sequence[str], unit: str, origin: Origin) -> list[object]:
    last = units_in(parts[-1:])
    return [_quantity(each, unit or (last[0] if last else ""), origin) for each in parts]


def _braces(parts: Sequence[str], unit: str, origin: Origin) -> object:
    heights = _heights(parts, unit, origin)
    return heights[0] if len(heights) == 1 else heights


def _supports(parts: Sequence[str], unit: str, origin: Origin) -> object:
    """Each is a height, which its type or its spring may follow: "0 fixed", or "0 spring 9000 kip-ft/rad"."""
    words = [[*_KIND_OF_SUPPORT.split(part, maxsplit=1), "", ""][:3] for part in parts]
    supports = []
    for at, (_, kind, rest) in zip(_heights([each[0] for each in words], unit, origin), words, strict=True):
        if not at and at != 0:
            raise ValueError("needs each support's height before its type; write them like 0 fixed; 14; 28")
        if kind.lower() == "spring":
            moment, per, angle = rest.partition("/")
            supports.append({"at": at, "stiffness": f"{_quantity(moment.strip(), '', origin)}{per}{angle}"})
        else:
            supports.append({"at": at, "type": f"{kind} {rest}".strip()} if kind else {"at": at})
    return supports


def _quantity(text: str, unit: str, origin: Origin) -> object:
    if len(text) > MAX_CHARACTERS:
        return text
    if unit.lower() == "ft-in":
        unit, text = "ft", _FEET_AND_INCHES.sub(r"\1 ft \2 in", text) if _FEET_AND_INCHES.fullmatch(text) else text
    if _FRACTION.fullmatch(text):
        return f"{text} {unit}".strip()
    found = _QUANTITY.fullmatch(text)
    if not found or (found[2] and not is_unit(found[2])):
        return text
    digits, unit = found[1], found[2] or unit
    gap = "" if unit in ("", "'", '"') else " "
    if _EITHER.fullmatch(digits) and len(origin.decimal_marks) != 1:
        if origin.delimiter == ";" or origin.decimal_marks:
            raise ValueError(
                f"{described(text)} is ambiguous, as its mark may be for thousands or for decimals; "
                "write it with no thousands mark, or with another number of decimals"
            )
        return digits + gap + unit  # its unit decides, as in a project file
    try:
        number = read_number(digits, origin.decimal_marks)
    except ValueError:
        raise ValueError(f"{described(text)} is not a number; correct it") from None
    if not unit:
        return int(number) if number.is_integer() and abs(number) < 1e15 else number
    plain = re.fullmatch(r"-?[\d.]+", digits) and "," not in origin.decimal_marks
    return (digits if plain else f"{number:.15g}") + gap + unit
