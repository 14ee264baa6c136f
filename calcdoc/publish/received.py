"""A package in the hands of someone who has received it, and the copy that they can make of it."""

import os
from dataclasses import replace
from pathlib import Path

from pydantic import Field, InstanceOf

from calcdoc.calc.record.enclosures import Image
from calcdoc.calc.record.items import Member, Note
from calcdoc.calc.record.package import Package
from calcdoc.design.check import check
from calcdoc.project.model import Project
from calcdoc.project.user_calculations.not_run import NOT_RUN, not_run
from calcdoc.publish.attached import Issued, open_package
from calcdoc.publish.revisions.diff import difference
from calcdoc.support.errors import InputError, Problem
from calcdoc.support.version import __version__
from calcdoc.support.wording import joined, printable, shortened

_NOTICE = "A copy, computed again from the package’s inputs. It is not sealed, and does not replace that package."
_AS_ISSUED = "The lines below are as the package recorded them. They were not computed again."


class Received(Project):
    """The project that a package carries, with how it was issued."""

    source: str = Field(description="The PDF, as the user named it.")
    issued: InstanceOf[Issued] = Field(description="What the PDF carries.", repr=False)
    departures: tuple[str, ...] = Field(description="Warnings of results that differ from those issued.")

    @property
    def warnings(self) -> tuple[str, ...]:
        return (*super().warnings, *self.departures)

    @property
    def input_paths(self) -> list[Path]:
        return [Path(self.source)]


def open_received(path: str | os.PathLike[str], *, allow_python: bool = False) -> Received:
    carried = open_package(path)
    file, issued = carried.file, carried.issued()
    project = issued.project
    try:
        computed = {}
        if allow_python and project.calculations:
            from calcdoc.project.user_calculations.joining import with_named_calculations  # it loads handcalcs

            computed = {each.result.id: each for each in with_named_calculations(project).own}
        project = project.with_own([computed.get(each.result.id) or _not_recomputed(each) for each in project.own])
        departures = _departures(issued, project, {each.result.id for each in project.own} - computed.keys())
    except InputError as error:
        raise InputError(Problem(str(problem), file) for problem in error.problems) from None
    if carried.manifest.previous and not issued.previous:
        departures += ("This version refuses the inputs of the issue before this one, so no changes are marked.",)
    return Received.model_construct(**dict(project), source=file, issued=issued, departures=departures)


def _not_recomputed(member: Member) -> Member:
    """The sender's record of a calculation can be read, but it vouches for nothing."""
    result = member.result
    if any(each.id == NOT_RUN for each in result.checks):
        return member
    verdict = not_run()
    items = (verdict, Note(_AS_ISSUED), *member.items)
    return replace(member, result=replace(result, checks=(verdict.check, *result.checks)), items=items)


def _departures(issued: Issued, project: Project, not_computed: set[str]) -> tuple[str, ...]:
    now = Issued(project, check(project).to_dict(), __version__)
    ids = dict.fromkeys(each.member for each in difference(issued, now).results if each.member not in not_computed)
    if not ids:
        return ()
    version = f", which calcdoc {shortened(issued.version)} built" if issued.version != __version__ else ""
    differing = f"The results of {shortened(', '.join(ids))} differ from those in the package{version}."
    return (printable(f"{differing} Verifying the package lists the differences."),)


def is_copy(project: Project) -> bool:
    """Whether the project came out of a package, and lacks the images that stayed with the sender."""
    return isinstance(project, Received) or bool(project.folder.absent)


def as_copy(package: Package, project: Project) -> Package:
    """Leave out the seal, the logo and other images, and the firm's templates, which could draw a seal of their own."""
    cover = package.cover
    cover = replace(
        cover,
        subject=cover.subject if package.checker else f"{cover.subject} · Copy",
        logo=None,
        seal=None,
        notice=f"{cover.notice} {_NOTICE}" if cover.preliminary else _NOTICE,
        warnings=(*cover.warnings, *(project.departures if isinstance(project, Received) else ())),
    )
    chapters = tuple(replace(each, images=dict.fromkeys(each.images, _outline())) for each in package.chapters)
    warnings = package.warnings
    if absent := project.folder.absent:
        lacking = f"The folder lacks {printable(joined(absent))}, which a package does not carry"
        warnings += (f"{lacking}, so this is a copy with no seal or other image.",)
    look = replace(package.look, templates=())
    return replace(package, cover=cover, chapters=chapters, look=look, warnings=warnings)


def _outline() -> Image:
    width, height = 260, 40
    drawing = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}">'
        f'<rect x="1" y="1" width="{width - 2}" height="{height - 2}" fill="none" stroke="#555" stroke-width=".5"/>'
        f'<text x="{width / 2}" y="23" text-anchor="middle" font-size="9" font-family="Calcdoc Sans, sans-serif">'
        "This image is in the package as issued.</text></svg>"
    )
    return Image(drawing.encode(), "image/svg+xml", width, height)
