"""The package as a PDF. WeasyPrint lays out the sheets, Typst fills the boxes kept on them, pikepdf binds them."""

import gc
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import NamedTuple

from calcdoc.calc.record.package import Package
from calcdoc.render.firm import Warn, log
from calcdoc.render.firm.proof import Proof
from calcdoc.render.firm.trial import with_usable_templates
from calcdoc.render.pdf.binding import bind
from calcdoc.render.pdf.fitting import Versions, fitting_versions, in_versions
from calcdoc.render.pdf.geometry import PAGES
from calcdoc.render.pdf.paper import Paper
from calcdoc.render.pdf.sections import Draft, Group, Margins, Press, Section
from calcdoc.render.pdf.workers import Workers, shared, workers_for
from calcdoc.render.templating import Entry, in_full, rendered
from calcdoc.support.gc_pause import collector_paused

__all__ = ["render", "workers_for"]

# Few enough to bound WeasyPrint's memory, enough to share their embedded fonts. The bytes depend on it.
MEMBERS_PER_SECTION = 10
# With more, the schedules begin a sheet. The summary may be laid out twice, and they would be laid out with it.
MOST_MEMBERS_RUNNING_ON = 16


class _Members(NamedTuple):
    section: Section
    missing: set[str]  # the characters that no font had
    shortened: Versions


@collector_paused()
def render(package: Package, workers: Workers | None = None, warn: Warn = log) -> bytes:
    """The bytes are the same with any number of workers, who serve only once."""
    package, entries = with_usable_templates(package, _proof, warn)
    members = in_full(package)
    groups = [members[start : start + MEMBERS_PER_SECTION] for start in range(0, len(members), MEMBERS_PER_SECTION)]
    frame = replace(package, basis=(), members=(), schedules=(), chapters=(), closing=(), appendices=(), attachments={})
    press = Press(package)
    elsewhere = partial(_members_elsewhere, frame, press.margins if workers else None)
    with shared(elsewhere, groups[1:], workers) as in_order, _typesetter() as typesetter:
        first = [Draft(frame, typesetter, ["members"], group) for group in groups[:1]]
        front = Draft(package, typesetter, _front_parts(package), entries=entries, schedules_run_on=_runs_on(package))
        opening, closing = ([Draft(package, typesetter, [part]) for part in parts] for parts in _other_parts(package))
        before, after = list(map(press.section, opening)), list(map(press.section, closing))
        done = [_members(press, draft, typesetter) for draft in first]

        def between() -> Iterator[Section]:
            done.extend(
                in_order(lambda group: _members(press, Draft(frame, typesetter, ["members"], group), typesetter))
            )
            if workers:
                workers.dismiss()  # binding takes memory of its own
            yield from (each.section for each in done)

        sections = press.with_front(front, chain(before, between(), after))
    press.engine.missing.update(*(each.missing for each in done))
    press.report_missing_characters()
    shortened = {number: version for each in done for number, version in each.shortened.items()}
    printed = tuple(each for _, each in in_versions(list(enumerate(package.members, 1)), shortened))
    return bind(sections, len(press.frames), replace(package, members=printed))


def _front_parts(package: Package) -> list[str]:
    wanted = {"cover": True, "contents": True, "basis": package.basis, "summary": package.members}
    return [part for part, content in wanted.items() if content and not package.plain]


def _runs_on(package: Package) -> bool:
    """Whether the schedules follow the summary on its sheet."""
    return bool(package.schedules) and len(package.members) <= MOST_MEMBERS_RUNNING_ON


def _other_parts(package: Package) -> list[list[str]]:
    """Those before the members, and those after."""
    before = ["chapters"] if _runs_on(package) else ["schedules", "chapters"]
    return [[part for part in parts if getattr(package, part)] for parts in (before, ["closing", "appendices"])]


class _PaperProof(Proof, Paper):
    pass


def _proof(package: Package, entries: Sequence[Entry]) -> str:
    """Each part has the names that it will have when it is laid out."""
    page = PAGES[package.paper]
    rendered(package, "pdf/print.css", page=page)
    sheets = partial(rendered, package, "pdf/sheets.html", page=page, top=0, bottom=0)
    drafted = partial(sheets, medium=_PaperProof(page), members=(), sheets={})
    seals = [None, package.cover.seal] if package.cover.seal_every_sheet else [None]
    proofs = [sheets(part="title_block", seal=seal) for seal in seals]
    for part in _front_parts(package):
        proofs.append(drafted(part=part, entries=entries, schedules_run_on=_runs_on(package)))
    proofs += (drafted(part=part) for parts in _other_parts(package) for part in parts)
    if members := in_full(package):
        proofs.append(drafted(part="members", members=members))
    return "".join(proofs)


@contextmanager
def _typesetter() -> Iterator[Executor]:
    """Typst works in a thread of its own while WeasyPrint loads and lays out."""
    typesetter = ThreadPoolExecutor(1)
    try:
        yield typesetter
    finally:
        typesetter.shutdown(cancel_futures=True)


@collector_paused()
def _members_elsewhere(frame: Package, margins: Margins | None, group: Group) -> _Members:
    with _typesetter() as typesetter:
        draft = Draft(frame, typesetter, ["members"], group)
        return _members(Press(frame, margins), draft, typesetter)


def _members(press: Press, draft: Draft, typesetter: Executor) -> _Members:
    gc.collect(0)  # the last section's boxes
    if shortened := fitting_versions(press, draft, typesetter):
        draft = Draft(draft.package, typesetter, ["members"], in_versions(draft.members, shortened))
    return _Members(press.section(draft), press.missing, shortened)
