"""What a cell's fonts add to its value: that some of it is struck out, raised or lowered."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.project.tabular.allowance import ELEMENT, TEXT_CHARACTERS, Allowance
from calcdoc.project.tabular.formats import Format
from calcdoc.project.tabular.rows import Cell, Marked, Unreadable, text_of

_LONGEST_TEXT = 32_767  # a spreadsheet's own limit
_TOO_LONG = Unreadable(f"has more than the limit of {_LONGEST_TEXT:,} characters; shorten it")
_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
# Each raised or lowered character is tagged with one of these, which no text has.
_UP, _DOWN = "\ufffe", "\uffff"
_NO_FOOTNOTE = re.compile(
    (
        r"(?<=[A-Za-z])(?:↑[2-6]|↑[-−]↑[1-3])(?![↑↓\d])"  # the power of a unit
        r"|(?:(?<=[x×*·]10)|(?<=[x×*·] 10))(?:↑[-−])?(?:↑\d){1,2}(?![↑↓\d])"  # a power of ten
        r"|(?:↑\d){1,3}[↑↓]?[/⁄](?:↓\d){1,3}"  # a fraction
        r"|(?<=\d)(?:↑s↑t|↑n↑d|↑r↑d|↑t↑h)"
        r"|↑['\"’”′″°®™]"
    )
    .replace("↑", _UP)
    .replace("↓", _DOWN)
)
_SUBSCRIPT = re.compile(rf"(?<=[^\W\d])(?:{_DOWN}.)+")  # as in Fy or C1
_SHIFTED = re.compile(f"([{_UP}{_DOWN}])(.)")


class Font(NamedTuple):
    is_struck: bool = False
    is_raised: bool = False
    is_lowered: bool = False


Runs = Sequence[tuple[str, Font | None]]  # a run with no font of its own has the cell's


class Style(NamedTuple):
    format: Format = Format()
    font: Font = Font()

    def number(self, stored: str | float) -> Cell:
        cell = self.format.number(stored)
        if isinstance(cell, Unreadable) or not any(self.font):
            return cell
        return Marked(text_of(cell), self.font.is_struck)

    def word(self, word: str) -> Cell:
        """Return a truth value, which no number format changes."""
        return Marked(word, self.font.is_struck) if any(self.font) else word

    def text(self, string: str | Runs, allowance: Allowance) -> Cell:
        if isinstance(string, str) and not any(self.font):
            return self._shown(string, allowance)
        runs = [(string, None)] if isinstance(string, str) else string
        allowance.spend(ELEMENT * len(runs))
        whole, fonts = "".join(text for text, _ in runs), [(text, font or self.font) for text, font in runs]
        if len(whole) > _LONGEST_TEXT or not any(any(font) for text, font in fonts if text.strip()):
            return self._shown(whole, allowance)
        allowance.spend(ELEMENT * sum(len(text) for text, font in fonts if font.is_raised or font.is_lowered))
        allowance.spend(len(whole))
        # What is left is the cell's text. If nothing is left, the cell must not pass for a blank one.
        is_struck = any(font.is_struck for text, font in fonts if text.strip())
        if any(text.strip() for text, font in fonts if not font.is_struck):
            fonts = [(text, font) for text, font in fonts if not font.is_struck]
        text, has_footnote = _as_plain_text("".join(_tagged(text, font) for text, font in fonts))
        cell = self._shown(text, allowance)
        return Marked(cell, is_struck) if isinstance(cell, str) and (is_struck or has_footnote) else cell

    def _shown(self, text: str, allowance: Allowance) -> str | Unreadable:
        allowance.spend(len(text) * self.format.text.count("@") // TEXT_CHARACTERS)
        if len(text) > _LONGEST_TEXT:
            return _TOO_LONG
        return self.format.of_text(re.sub(r"\r+\n?", "\n", text) if "\r" in text else text)


def _tagged(text: str, font: Font) -> str:
    if not (font.is_raised or font.is_lowered):
        return text
    return re.sub(r"(?=\S)", _UP if font.is_raised else _DOWN, text)


def _as_plain_text(tagged: str) -> tuple[str, bool]:
    """Return the text with Unicode's raised and lowered digits, and whether any of it may be a footnote mark."""
    if not re.match(r"[^A-Za-z]*\d", tagged):  # it is a name or a heading, and not a quantity
        tagged = _SUBSCRIPT.sub(lambda found: found[0].replace(_DOWN, ""), tagged)
    has_footnote = bool(_SHIFTED.search(_NO_FOOTNOTE.sub("", tagged)))
    text = _SHIFTED.sub(lambda found: found[2].translate(_RAISED if found[1] == _UP else _LOWERED), tagged)
    return text, has_footnote
