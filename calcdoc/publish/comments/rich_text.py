"""The words of a markup's rich text, which is XHTML, though not always well formed."""

import html
import re
from html.parser import HTMLParser

_BLOCKS = re.compile(r"p|div|br|hr|li|[uod]l|d[td]|h[1-6]|tr|table|blockquote|pre")
_UNSHOWN = ("head", "title", "style", "script")
_STRUCK = re.compile(r"text-decoration[\w-]*\s*:[^;]*line-through")
_RAISED = re.compile(r"vertical-align\s*:\s*(?:super|\+?[0.]*[1-9])")
_BRACKETS = {"struck": ("[struck out: ", "]"), "raised": ("^", "")}  # without them, 10 cubed would read as 103


def plain_words(rich: str) -> str:
    """Return a line for each paragraph, item of a list or row of a table."""
    rich = re.sub(r"<!\[CDATA\[(.*?)(?:\]\]>|\Z)", lambda found: html.escape(found[1]), rich, flags=re.DOTALL)
    rich = re.sub(r"<(?=!\[)|<(?![^<>]*>)", "&lt;", rich)
    # A line feed in the source is only a space. Acrobat ends a line with a lone carriage return.
    reader = _Reader()
    reader.feed(" ".join(filter(None, (line.strip(" \t\r") for line in rich.split("\n")))))
    reader.close()
    return "".join(reader.words)


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.words: list[str] = []
        self._open: list[tuple[str, str]] = []  # each element, and how its text is shown
        self._bracket = ""  # how the last words were shown

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag, style = tag.rpartition(":")[2], (dict(attrs).get("style") or "").lower()
        shown = self._shown()
        if tag in _UNSHOWN or shown == "never":
            shown = "never"
        elif tag in ("s", "strike", "del") or _STRUCK.search(style):
            shown = "struck"
        elif not shown and (tag == "sup" or _RAISED.search(style)):
            shown = "raised"
        self._open.append((tag, shown))
        self._part(tag)

    def handle_endtag(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        for depth in reversed(range(len(self._open))[-20:]):  # elements within it may have been left open
            if self._open[depth][0] == tag:
                del self._open[depth:]
                break
        self._part(tag)

    def handle_data(self, data: str) -> None:
        if (shown := self._shown()) != "never":
            self._add(data, shown if data.strip() else "")

    def close(self) -> None:
        super().close()
        self._add("", "")

    def _shown(self) -> str:
        return self._open[-1][1] if self._open else ""

    def _part(self, tag: str) -> None:
        if _BLOCKS.fullmatch(tag):
            self._add("\n", "")
        elif tag in ("td", "th") and self.words[-1:] != [" "]:
            self._add(" ", "")

    def _add(self, text: str, shown: str) -> None:
        if shown != self._bracket:
            self.words += [_BRACKETS.get(self._bracket, ("", ""))[1], _BRACKETS.get(shown, ("", ""))[0]]
            self._bracket = shown
        self.words.append(text)
