"""The package as one HTML file that needs no script and no network."""

import re
from collections.abc import Iterable, Sequence
from copy import copy
from functools import lru_cache, partial

from markupsafe import Markup

from calcdoc.calc.record.drawing import Figure
from calcdoc.calc.record.items import Quantity
from calcdoc.calc.record.package import Package
from calcdoc.render import svg
from calcdoc.render.assets import FONTS, data_url
from calcdoc.render.filters import Filters
from calcdoc.render.firm import Warn, log
from calcdoc.render.firm.proof import Proof
from calcdoc.render.firm.trial import with_usable_templates
from calcdoc.render.math.breaking import chain
from calcdoc.render.math.markup import mathml
from calcdoc.render.math.outlines import once_for_each_outline
from calcdoc.render.medium import Block, Links, Medium, Statement
from calcdoc.render.provenance import Provenance, numbered
from calcdoc.render.templating import Entry, in_full, rendered
from calcdoc.units.kinds import System

__all__ = ["render"]

LAPTOP_ROOM, PHONE_ROOM = 32, 20  # ems of mathematics in a row; what is still too long scrolls
_PRINTED_DIGIT = re.compile(r"[0-9](?=[^<>]*<|[0-9]*>)")  # in an element's text, or in the number of a link


class Screen(Medium):
    paged = False

    def __init__(self, package: Package | None = None) -> None:
        """Without a package, symbols are not linked."""
        self.provenance = Provenance(package) if package else None
        self.filters = Filters([member.result for member in package.members] if package else [])

    def in_units(self, units: System | None) -> "Screen":
        if not (units and self.provenance):
            return self
        screen, provenance = copy(self), copy(self.provenance)
        screen.provenance, provenance.units = provenance, units
        return screen

    def target(self, quantities: Iterable[Quantity | None]) -> Markup:
        anchor = self.provenance and self.provenance.anchor(next(iter(quantities), None))
        return Markup(f' id="{anchor}"' if anchor else "")

    def figure(self, figure: Figure, scale: float = 1) -> Markup:
        return Markup(svg.render(figure))

    def _inline(self, statement: Statement, *, display: bool) -> Markup | None:
        parts = self._linked_parts(statement, display=display)
        return None if parts is None else Markup(f'<span class="chain">{"".join(parts)}</span>')

    def _block(self, lines: Sequence[Statement], *, narrow: bool) -> Block | None:
        rows = []
        for statement in lines:
            parts = self._linked_parts(statement, display=True)
            if parts is None:
                return None
            symbol = "" if narrow else parts.pop(0)
            target = self.target([statement.result])
            rows.append(f'<div class="line"{target}>{symbol}<span class="chain">{"".join(parts)}</span></div>')
        return Block(Markup("".join(rows)))

    def _linked_parts(self, statement: Statement, *, display: bool) -> list[str] | None:
        linked = self.provenance and statement.mentions and numbered(statement.links, statement.spans)
        if self.provenance and linked and (parts := _parts(linked, display, linked=True)):
            return [self.provenance.linked(part, statement.mentions) for part in parts]
        return list(_parts(statement.links, display, linked=False) or ()) or None


@lru_cache(maxsize=2048)  # members have many lines in common
def _parts(links: Links, display: bool, *, linked: bool) -> list[str] | None:
    """Browsers never break MathML, so each piece is an element of its own, and a phone may get shorter pieces."""

    def within(room: int) -> list[str]:
        parts = [_part((link,), room, display, linked, index > 0) for index, link in enumerate(links)]
        return [] if None in parts else [part or "" for part in parts]

    if not (parts := within(LAPTOP_ROOM)):
        return None
    return [
        part if part == short else f'<span class="laptop">{part}</span><span class="phone">{short}</span>'
        for part, short in zip(parts, within(PHONE_ROOM) or parts, strict=True)
    ]


@lru_cache(maxsize=4096)  # a line with new numbers still has its symbol and its formula
@partial(once_for_each_outline, printed_digit=_PRINTED_DIGIT)
def _part(link: Links, room: int, display: bool, linked: bool, follows: bool) -> str | None:
    parts = chain(link, room, linked)
    if parts is None:
        return None
    return "".join(mathml(piece, display=display, follows=follows or at > 0) for at, piece in enumerate(parts[0]))


def _font_url(name: str) -> str:
    return data_url((FONTS / f"{name}.woff2").read_bytes(), "font/woff2")


def render(package: Package, warn: Warn = log) -> str:
    package, entries = with_usable_templates(package, _proof, warn)
    members, medium = in_full(package), Screen(package)
    return rendered(package, "package.html", members=members, entries=entries, medium=medium, font_url=_font_url)


class _ScreenProof(Proof, Screen):
    pass


def _proof(package: Package, entries: Sequence[Entry]) -> str:
    members, medium = in_full(package), _ScreenProof(package)
    return rendered(package, "package.html", members=members, entries=entries, medium=medium, font_url=str)
