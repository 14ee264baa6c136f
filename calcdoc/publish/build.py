"""From a project to its package files."""

from collections.abc import Iterable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from calcdoc.calc.record.measured import measured
from calcdoc.calc.record.package import Package
from calcdoc.calc.record.results import Results
from calcdoc.project.issue import DETAILS
from calcdoc.project.model import Project
from calcdoc.publish.attached import read_issued
from calcdoc.publish.issue import Options, issue, results_of
from calcdoc.publish.outputs import NOTES, PACKAGES, SPREADSHEETS, PathName, output_paths, schedule_folder, spreadsheets
from calcdoc.publish.schedules.spreadsheets import schedule_files
from calcdoc.render.firm import Warn, log
from calcdoc.support.errors import InputError, MissingLibrary, Problem
from calcdoc.support.safe_writing import write_files
from calcdoc.support.wording import either

if TYPE_CHECKING:
    from calcdoc.render.pdf.workers import Workers


def build(
    project: Project,
    out: PathName | Iterable[PathName],
    *,
    checker: bool = False,
    since: PathName | None = None,
    seal_anyway: bool = False,
    detail: str | None = None,
    schedules: PathName | None = None,
) -> Results:
    """Write the package to each path, as PDF or HTML by its ending. A failing member is written too, and says so.

    `checker` makes the checker's copy. `since` names an earlier project file or package, against which changes are
    marked. `seal_anyway` seals a package in which a member fails or is incomplete. `detail` stands for the
    project's key. A path that ends in .csv or .xlsx gets the results, and one in .md or .tex gets lecture notes.
    `schedules` names a folder that gets the schedules, as CSV files and as a workbook.
    """
    paths = output_paths(out, project, PACKAGES + SPREADSHEETS + NOTES)
    if detail not in (None, *DETAILS):
        raise InputError([Problem(f"cannot be {detail!r}; write {either(DETAILS)}", key="detail")])
    folder = None if schedules is None else schedule_folder(schedules, project, paths)

    previous = None if since is None else read_issued(since)
    with _workers(paths, len(project.columns)) as workers:
        package = issue(project, Options(checker, seal_anyway, detail), previous)
        results = results_of(package, project)
        others = spreadsheets(results, paths) | _notes(package, paths)
        warnings = _write(package, paths, workers, others | (schedule_files(results, folder) if folder else {}))
    return measured(replace(results, warnings=(*results.warnings, *package.warnings, *warnings)))


def _notes(package: Package, paths: list[Path]) -> dict[Path, bytes]:
    if not any(path.suffix.lower() in NOTES for path in paths):
        return {}
    from calcdoc.publish.notebook import written  # an output format

    forms: dict[str, Literal["markdown", "latex document"]] = {".md": "markdown", ".tex": "latex document"}
    return {
        path: written(package, forms[path.suffix.lower()]).encode() for path in paths if path.suffix.lower() in NOTES
    }


def write(
    package: Package,
    out: PathName | Iterable[PathName],
    project: Project | None = None,
    others: dict[Path, bytes] | None = None,
) -> None:
    """Write an assembled package as PDF or HTML, with any `others`. The inputs of `project` are never overwritten."""
    paths = output_paths(out, project, PACKAGES)
    with _workers(paths, len(package.members)) as workers:
        for warning in _write(package, paths, workers, others or {}):
            log(warning)


def _workers(paths: list[Path], members: int) -> AbstractContextManager["Workers | None"]:
    if not any(path.suffix.lower() == ".pdf" for path in paths):
        return nullcontext()
    from calcdoc.render.pdf import workers_for  # an output format, with heavy libraries

    return workers_for(members)


def _write(package: Package, paths: list[Path], workers: "Workers | None", others: dict[Path, bytes]) -> list[str]:
    """Return the warnings about a firm's templates."""
    warnings: list[str] = []
    pdfs = [path for path in paths if path.suffix.lower() == ".pdf"]
    contents = others | package_files(package, [path for path in paths if path not in pdfs], warn=warnings.append)
    try:
        contents |= package_files(package, pdfs, workers, warnings.append)
    except MissingLibrary as error:
        write_files(contents)
        raise MissingLibrary("\n".join([str(error), *(f"Wrote {path}, but no PDF." for path in contents)])) from error
    write_files(contents)
    return list(dict.fromkeys(warnings))


def package_files(
    package: Package, paths: list[Path], workers: "Workers | None" = None, warn: Warn = log
) -> dict[Path, bytes]:
    """What each path that ends in .html or .pdf is to hold."""
    pages, pdfs = ([path for path in paths if path.suffix.lower() == ending] for ending in (".html", ".pdf"))
    contents: dict[Path, bytes] = {}
    if pages:
        from calcdoc.render import html  # an output format

        contents |= dict.fromkeys(pages, html.render(package, warn).encode())
    if pdfs:
        from calcdoc.render import pdf  # an output format, with heavy libraries

        contents |= dict.fromkeys(pdfs, pdf.render(package, workers, warn))
    return contents
