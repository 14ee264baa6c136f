"""A workbook's cell styles. It may have tens of thousands, so each is read when a cell first uses it."""

from collections.abc import Mapping, Sequence

from calcdoc.project.tabular.allowance import ELEMENT, STYLE, Allowance
from calcdoc.project.tabular.formats import Format, format_code, read_format
from calcdoc.project.tabular.rich_text import Font, Style


class Styles:
    def __init__(
        self, styles: Sequence[tuple[int, int]], codes: Mapping[int, str], fonts: Sequence[Font], allowance: Allowance
    ) -> None:
        """Each style is the number of its format, and that of its font."""
        self._styles, self._codes, self._fonts, self._allowance = styles, codes, fonts, allowance
        self._formats: dict[int, Format] = {}

    def __getitem__(self, index: int) -> Style:
        if not 0 <= index < len(self._styles):
            return Style()
        number, font = self._styles[index]
        if number not in self._formats:
            code = format_code(number, self._codes)
            self._allowance.spend(STYLE + ELEMENT * len(code))
            self._formats[number] = read_format(code)
        return Style(self._formats[number], self.font(font))

    def font(self, index: int) -> Font:
        return self._fonts[index] if 0 <= index < len(self._fonts) else Font()
