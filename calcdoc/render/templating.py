"""The Jinja environment, and the few decisions that templates should not make."""

import traceback
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from pickle import UnpicklingError
from typing import Any, NamedTuple

import jinja2
from jinja2 import ChoiceLoader, Environment, FileSystemLoader, FunctionLoader, PrefixLoader, StrictUndefined
from jinja2.bccache import Bucket, FileSystemBytecodeCache
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from calcdoc.calc.record.enclosures import Appendix, Chapter, Image
from calcdoc.calc.record.items import Heading, Item, Member, Phrase, is_printed, literal
from calcdoc.calc.record.package import Package
from calcdoc.calc.record.results import members_tally
from calcdoc.render.assets import TEMPLATES, data_url
from calcdoc.render.givens import beside, given_runs, groups
from calcdoc.render.medium import Medium, plain
from calcdoc.render.opening import opening
from calcdoc.render.summary_notes import summary_notes
from calcdoc.render.table_breaks import FEWEST_ROWS, MOST_LINES_WHOLE, kept_rows
from calcdoc.render.widths import check_widths, column_widths, given_widths
from calcdoc.support.errors import InputError, Problem
from calcdoc.support.version import __version__
from calcdoc.units.display import quantity_text, ratio_text

BLOCKS = "firm_blocks.html"
MOST_MEMBERS_WITH_PARTS = 16  # what one sheet of contents holds
TALLEST_SKETCH = 0.85  # of the width, which leaves room for its caption above a seal


class Entry(NamedTuple):
    """A line of the contents or of the side index."""

    anchor: str
    title: Phrase
    verdict: str = ""
    parts: Sequence["Entry"] = ()


class TemplateFault(InputError):
    """The name is that of the firm's template in which it arose, or empty if it arose in one of ours."""

    def __init__(self, name: str, line: int, reason: str) -> None:
        place = f"template {name}" if name else "templates"
        super().__init__(
            [Problem(f"{reason}; mend the template, or remove it", place, key=f"line {line}" * bool(line))]
        )
        self.name, self.line, self.reason = name, line, reason

    def __reduce__(self) -> tuple[Any, ...]:
        return TemplateFault, (self.name, self.line, self.reason)  # it may come from a worker


def rendered(package: Package, template: str, **context: Any) -> str:
    """A firm's template of the same name overrides ours, and a fault in it is reported with its line."""
    own = package.look.templates
    if not own:
        return environment(own).get_template(template).render(context, package=package)
    try:
        return environment(own).get_template(template).render(context, package=package)
    except Exception as error:  # a template's expressions can raise anything
        places = [(frame.filename, frame.lineno or 0) for frame in traceback.extract_tb(error.__traceback__)]
        name, line = next((place for place in reversed(places) if place[0] in dict(own)), ("", 0))
        reason = str(getattr(error, "message", None) or error).rstrip(".")
        raise TemplateFault(name, line, f"{type(error).__name__}: {reason}") from None


@lru_cache(maxsize=8)
def environment(own: tuple[tuple[str, str], ...] = ()) -> Environment:
    sources, ours = dict(own), FileSystemLoader(TEMPLATES)
    if BLOCKS in sources:
        sources[BLOCKS] = f'{{% extends "calcdoc/{BLOCKS}" %}}{sources[BLOCKS]}'
    theirs = FunctionLoader(lambda name: (sources[name], name, None) if name in sources else None)
    jinja = (ImmutableSandboxedEnvironment if own else Environment)(
        loader=ChoiceLoader([theirs, ours, PrefixLoader({"calcdoc": ours})]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        bytecode_cache=None if own else _compiled_templates(),
    )
    jinja.filters.update(
        kind=_kind,
        printed=_printed,
        notes=summary_notes,
        plain=plain,
        quantity=quantity_text,
        ratio=ratio_text,
        tally=members_tally,
        url=_url,
        fitted=fitted,
    )
    jinja.filters.update(beside=beside, groups=groups, given_widths=given_widths, column_widths=column_widths)
    jinja.filters.update(check_widths=check_widths, kept_rows=kept_rows)
    jinja.filters.update(given_runs=given_runs, narrative=_narrative, pictures=_pictures, opening=opening)
    jinja.globals.update(version=__version__, fewest_rows=FEWEST_ROWS, most_lines_whole=MOST_LINES_WHOLE)
    jinja.globals.update(firm_block=_firm_block)
    return jinja


@jinja2.pass_context
def _firm_block(context: Context, place: str, **names: Any) -> Markup:
    """A block can read only the names that the manual promises, so that no change to our templates can break it."""
    package = context["package"]
    blocks = context.environment.get_template(BLOCKS)
    return Markup(blocks.render(names, place=place, package=package, cover=package.cover))


class _CompiledTemplates(FileSystemBytecodeCache):
    """Jinja keeps each in a private temporary folder, with a digest of its source. A fault there only costs time."""

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError, EOFError, UnpicklingError):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


def _compiled_templates() -> _CompiledTemplates | None:
    try:
        return _CompiledTemplates(pattern=f"calcdoc-{__version__}-jinja-{jinja2.__version__}-%s.cache")
    except (OSError, RuntimeError):
        return None


def in_full(package: Package) -> list[tuple[int, Member]]:
    """The members that have sheets, each with its number in the package."""
    return [(number, member) for number, member in enumerate(package.members, 1) if not member.row_only]


def contents(package: Package) -> list[Entry]:
    entries = [Entry("basis", "Design basis")] if package.basis else []
    entries += [Entry("summary", "Summary")] if package.members else []
    entries += [Entry("schedules", "Schedules")] if package.schedules else []
    entries += [Entry(f"chapter{number}", each.title) for number, each in enumerate(package.chapters, 1)]
    for number, member in (printed := in_full(package)):
        parts = [
            Entry(f"m{number}-{index}", item.text)
            for index, item in enumerate(member.items, 1)
            if isinstance(item, Heading) and item.level == 1 and len(printed) <= MOST_MEMBERS_WITH_PARTS
        ]
        result = member.result
        entries.append(Entry(f"m{number}", literal(f"{result.id} · {result.section}"), result.verdict, parts))
    entries += [Entry(f"closing{number}", each.title) for number, each in enumerate(package.closing, 1)]
    return entries + [
        Entry(f"appendix{number}", f"Appendix {number} · {each.title}")
        for number, each in enumerate(package.appendices, 1)
    ]


def fitted(image: Image, width: float, height: float) -> str:
    """The style that gives an image its own size, or less to fit. Its content then has no say in the layout."""
    scale = min(1, width / image.width, height / image.height)
    return f"width:{image.width * scale:.2f}pt;height:{image.height * scale:.2f}pt"


def _narrative(chapter: Chapter, medium: Medium, room: float) -> Markup:
    images = {name: (_url(image), fitted(image, room, TALLEST_SKETCH * room)) for name, image in chapter.images.items()}
    return medium.prose(chapter.markdown, images)


def _pictures(appendix: Appendix) -> list[Image]:
    from calcdoc.render.appended import pictures  # HTML needs the PDF libraries only for an appendix

    return pictures(appendix)


def _printed(items: Sequence[Item]) -> list[tuple[int, Item]]:
    """Each with its number among all the items, which its anchor has."""
    return [(number, item) for number, item in enumerate(items, 1) if is_printed(item)]


def _kind(item: Item) -> str:
    return type(item).__name__


def _url(image: Image) -> str:
    return data_url(image.data, image.media_type)
