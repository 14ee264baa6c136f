"""A quick run of the templates that sets no mathematics, from which to count what they print."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from html import unescape

from markupsafe import Markup

from calcdoc.calc.record.drawing import Figure
from calcdoc.calc.record.items import Markdown
from calcdoc.render.medium import Block, Medium, Statement

_UNPRINTED = re.compile(r"<!--.*?-->|<(style|title|footer)\b.*?</\1>", re.DOTALL)
_MARK = re.compile(r'data-proof="([^"]+)"')
_ID = re.compile(r"""\sid=["']?([\w-]+)""")
_TAG = re.compile(r"<[^<>]*>")
_RESULT = re.compile(r"\d[\d,.]*\d|\b(?:OK|NG|INCOMPLETE|ADVISORY)\b")


class Proof(Medium):
    """Mixed into a medium, it leaves a mark where that would set an equation, a figure or prose."""

    def figure(self, figure: Figure, scale: float = 1) -> Markup:
        return _marked("a figure", figure.caption)

    def prose(self, markdown: Markdown, images: Mapping[str, tuple[str, str]] | None = None) -> Markup:
        return _marked("some of your text", markdown)

    def _inline(self, statement: Statement, *, display: bool) -> Markup:
        return _marked("an equation", statement.links) if display else Markup("<var></var>")

    def _block(self, lines: Sequence[Statement], *, narrow: bool) -> Block:
        links = tuple(line.links for line in lines)
        if self.paged:
            return Block(attributes=Markup(" ".join(f' data-proof="an equation:{hash(line)}"' for line in links)))
        return Block(Markup().join(_marked("an equation", line) for line in links))


def _marked(what: str, content: object) -> Markup:
    return Markup(f'<i data-proof="{what}:{hash(content)}"></i>')


def printed(proof: str) -> Counter[tuple[str, str]]:
    """Count its marks, numbers and verdicts. Each has the words for it, and what tells it from others of its kind."""
    proof = _UNPRINTED.sub("", proof)
    marks = [(what, digest) for what, _, digest in (mark.partition(":") for mark in _MARK.findall(proof))]
    results = _RESULT.findall(unescape(_TAG.sub(" ", proof)))
    return Counter([*marks, *((f'"{result}"', "") for result in results)])


def ids(proof: str) -> set[str]:
    return set(_ID.findall(_UNPRINTED.sub("", proof)))
