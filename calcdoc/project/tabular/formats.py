"""What a cell's number format adds to its value: a unit, the letters or zeros of a mark, or that it is a date."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import NamedTuple

from calcdoc.project.tabular.rows import Cell, Padded, Unreadable, Worded
from calcdoc.support.wording import described
from calcdoc.units.parse import is_unit

DATE = Unreadable(
    "is a date or time, which a spreadsheet makes of entries like 3/4; format it as text and retype it", is_date=True
)
_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"?|\\(?P<escaped>.)|\[\$(?P<currency>[^\]-]*)[^\]]*\]|(?P<elapsed>\[(?:h+|m+|s+)\])'
    r"|(?P<condition>\[[<>=][^\]]*\])|\[[^\]]*\]|[_*].|(?P<text>@)|(?P<end>;)"
    r"|(?P<digits>general|(?:[#?0]+\\? )?[#?0]+/[#?\d]+|\.?[#?0][#?0,.]*(?:e[+-][#0]+)?)|(?P<bare>.)",
    re.IGNORECASE | re.DOTALL,
)
_ORNAMENTS = " \xa0()[]+-–—$€£¥₹%"
_LONGEST_CODE = 255  # a spreadsheet's own limit
# The formats that a workbook names only by number. The others add nothing to a value.
_BUILT_IN = {2: "0.00", 4: "#,##0.00", 39: "#,##0.00", 40: "#,##0.00"} | dict.fromkeys(
    (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)), "yyyy-mm-dd"
)


class Format(NamedTuple):
    """How a cell with this format is read."""

    number: Callable[[str | float], Cell] = float
    text: str = "@"  # the text cell as it is shown, with @ for what was typed

    def of_text(self, typed: str) -> str:
        return (typed := typed.strip()) and self.text.replace("@", typed).strip()


class _Section(NamedTuple):
    """A format has up to four: for positive numbers, negative numbers, zero and text."""

    words: list[str]  # before, between and after the runs of digits
    digits: list[str]
    bare: list[str]  # the words' letters that are not quoted, which may stand for parts of a date

    @property
    def wording(self) -> list[str]:
        return [word for each in self.words if (word := each.strip(_ORNAMENTS))]


def format_code(number: int, codes: Mapping[int, str]) -> str:
    """Return the number format that a style names, from the workbook's own or the built-in ones."""
    return codes.get(number) or _BUILT_IN.get(number, "General")


@lru_cache(maxsize=1024)
def read_format(code: str) -> Format:
    if len(code) > _LONGEST_CODE:
        return Format(lambda _: Unreadable("has too long a number format; format it as General"))
    sections, has_conditions = _sections(code)
    text = next(("@".join(each.words) for each in sections if each.digits == ["@"] and each.wording), "@")
    first, *others = [each for each in sections if each.digits != ["@"]] or [_Section(["", ""], ["General"], [])]
    if re.search("[ymdhs]", bare := "".join(first.bare), re.IGNORECASE) and (not first.digits or ":" in bare):
        return Format(lambda _: DATE, text)
    varies = any(each.wording not in (first.wording, []) for each in (others if has_conditions else others[:1]))
    scales = any(re.search(r",(?![#?0])", each) for each in first.digits)  # by a thousand for each comma
    if varies or scales or (first.wording and len(first.digits) != 1):
        reason = f"has the number format {described(code)}, which may show another figure or unit; format it as General"
        return Format(lambda _: Unreadable(reason), text)
    figures = re.fullmatch(r"[#?,]*?([0,]*)(?:\.(0*)[#?]*)?", first.digits[0]) if len(first.digits) == 1 else None
    least = (figures[1].count("0"), len(figures[2] or "")) if figures else (0, 0)
    if first.wording:
        return Format(partial(_worded, code, first.words[0], first.words[1], least), text)
    if least[0] > 1 or least[1]:
        return Format(type("Padded", (Padded,), {"__slots__": (), "number_format": code, "least": least}), text)
    return Format(float, text)


def _sections(code: str) -> tuple[list[_Section], bool]:
    sections, has_conditions = [_Section([""], [], [])], False
    for token in _TOKEN.finditer(code):
        section = sections[-1]
        if token.lastgroup == "end":
            sections.append(_Section([""], [], []))
        elif token.lastgroup in ("digits", "text"):
            section.digits.append(token[0])
            section.words.append("")
        elif token.lastgroup == "condition":
            has_conditions = True
        elif token.lastgroup:
            section.words[-1] += token[token.lastgroup]
            section.bare.extend([token[0]] if token.lastgroup in ("bare", "elapsed") else ())
    return sections, has_conditions


def _worded(code: str, before: str, after: str, least: tuple[int, int], stored: str | float) -> Worded:
    number = float(stored)
    # A word before the number is a unit only if it stands apart: #5 is a bar, and K2 a mark.
    word = after.strip(_ORNAMENTS) or (before.strip(_ORNAMENTS) if before.endswith(" ") else "")
    shown = f"{before}{Padded.shown_with(number, *least)}{after}".strip()
    return Worded(number, word if is_unit(word) else "", shown, code)
