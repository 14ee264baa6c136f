"""What a PDF carries so that it can be computed again: its inputs, its results, and a manifest of them."""

import json
import os
import posixpath
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from pathlib import Path, PureWindowsPath
from typing import Any, NamedTuple

from pydantic import TypeAdapter

from calcdoc.calc.record.package import ISSUE_RECORD
from calcdoc.design.check import check
from calcdoc.project.files.decoding import read_bytes
from calcdoc.project.files.folder import MANIFEST, Folder, ImageSize
from calcdoc.project.files.kinds import is_table
from calcdoc.project.model import Project
from calcdoc.project.reader import from_bytes, load
from calcdoc.project.user_calculations import stored
from calcdoc.publish.excerpts import with_excerpts
from calcdoc.publish.step_numbers import Numbering
from calcdoc.support.errors import InputError, Problem
from calcdoc.support.version import __version__

PACKAGE_FORMAT = 1
MAX_PDF_MEGABYTES = 500  # and as much again for its attachments, unpacked


@dataclass(frozen=True)
class Options:
    """How a package was built."""

    checker: bool = False
    seal_anyway: bool = False
    detail: str | None = None  # by default, the project's
    copy: bool = False  # made by someone who received the package, so without its images and templates


class Issued(NamedTuple):
    project: Project
    results: dict[str, Any]  # the result JSON, as issued
    version: str
    options: Options = Options()
    previous: "Issued | None" = None  # the issue against which changes were marked
    steps: Numbering | None = None  # release 0.1.0 kept none


@dataclass(frozen=True)
class Contents:
    """One issue in the manifest. `project`, `results` and the values of `inputs` name attachments."""

    version: str
    file: str
    project: str
    results: str
    inputs: dict[str, str]
    images: dict[str, ImageSize]
    options: Options
    own: str | None = None  # what users' functions printed
    steps: str | None = None  # the numbers of the steps


@dataclass(frozen=True)
class Manifest:
    format: int
    issue: Contents
    previous: Contents | None = None


class Carried(NamedTuple):
    """A package that has been opened. Nothing in it has been computed yet."""

    file: str
    pdf: bytes
    manifest: Manifest
    files: Mapping[str, bytes]

    def sources(self, contents: Contents) -> dict[str, bytes]:
        """The project file and the files that it names."""
        return {name: self.files[key] for name, key in {contents.file: contents.project, **contents.inputs}.items()}

    def results(self) -> dict[str, Any] | None:
        """The results as issued, even where the inputs can no longer be read. None if they are damaged."""
        try:
            return _results(self.files[self.manifest.issue.results])
        except (ValueError, RecursionError):
            return None

    def issued(self) -> Issued:
        """The issue before it is left out if another version took inputs that this one refuses."""
        previous = None
        if earlier := self.manifest.previous:
            try:
                previous = self._issued(earlier, None)
            except InputError:
                if self.manifest.issue.version == __version__:
                    raise
        return self._issued(self.manifest.issue, previous)

    def _issued(self, contents: Contents, previous: Issued | None) -> Issued:
        sources = self.sources(contents)
        try:
            project = from_bytes(sources.pop(contents.file), contents.file, Folder(None, sources, contents.images))
        except InputError as error:
            raise InputError(Problem(str(problem), self.file) for problem in error.problems) from None
        try:
            results = _results(self.files[contents.results])
            if contents.own:
                project = project.model_copy(update={"own": stored.from_json(self.files[contents.own])})
            steps = TypeAdapter(Numbering).validate_json(self.files[contents.steps]) if contents.steps else None
        except (ValueError, KeyError, RecursionError):
            raise InputError([Problem("its attached results are damaged; ask for it again", self.file)]) from None
        return Issued(project, results, contents.version, contents.options, previous, steps)


def attachments(issued: Issued) -> dict[str, bytes]:
    files: dict[str, bytes] = {}

    def attach(name: str, data: bytes) -> str:
        # Readers save attachments side by side, so the names have no folders and differ in more than case.
        taken = {MANIFEST, ISSUE_RECORD, *map(str.lower, files)}
        names = (f"{number}-{name}" if number > 1 else name for number in range(1, len(taken) + 2))
        files[key := next(each for each in names if each.lower() not in taken)] = data
        return key

    def contents(issued: Issued, prefix: str) -> Contents:
        project, folder = issued.project, issued.project.folder
        file = Path(project.file).name
        file = file if is_table(file, project.data) else "project.toml"
        return Contents(
            issued.version,
            file,
            attach(prefix + file, project.data),
            attach(prefix + "results.json", _json(issued.results)),
            {name: attach(prefix + posixpath.basename(name), data) for name, data in sorted(folder.inputs.items())},
            dict(sorted(folder.image_sizes.items())),
            issued.options,
            attach(prefix + "own-calculations.json", stored.to_json(project.own)) if project.own else None,
            attach(prefix + "steps.json", json.dumps(issued.steps).encode()) if issued.steps else None,
        )

    current = contents(issued, "")
    manifest = Manifest(PACKAGE_FORMAT, current, contents(issued.previous, "previous-") if issued.previous else None)
    return {**files, MANIFEST: _json(asdict(manifest))}


def read_issued(path: str | os.PathLike[str], *, allow_python: bool = False) -> Issued:
    """Read an issue from a project file or a PDF package. The Python in a package is never run."""
    if Path(path).suffix.lower() in (".pdf", ".html", ".htm"):
        issued = open_package(path).issued()
        return issued._replace(project=with_excerpts(issued.project))  # release 0.1.0 carried whole workbooks
    project = with_excerpts(load(path, allow_python=allow_python))
    return Issued(project, check(project).to_dict(), __version__)


def open_package(path: str | os.PathLike[str]) -> Carried:
    from calcdoc.publish.unpacking import attached_files  # it loads pikepdf

    file = os.fspath(path)
    try:
        pdf = read_bytes(Path(file), MAX_PDF_MEGABYTES)
        files = attached_files(pdf, MAX_PDF_MEGABYTES)
        return Carried(file, pdf, _manifest(files), files)
    except ValueError as error:
        raise InputError([Problem(str(error), file)]) from None


def _manifest(files: Mapping[str, bytes]) -> Manifest:
    if MANIFEST not in files:
        raise ValueError("is not a calcdoc package, or has lost its attachments; ask for the PDF that calcdoc built")
    damaged = ValueError("has damaged or missing attachments; ask for the PDF that calcdoc built")
    try:
        newer = json.loads(files[MANIFEST])["format"] > PACKAGE_FORMAT
        manifest = None if newer else TypeAdapter(Manifest).validate_json(files[MANIFEST])
    except (ValueError, LookupError, TypeError, RecursionError):
        raise damaged from None
    if manifest is None:
        raise ValueError("was built by a later calcdoc; upgrade to read it")
    for contents in filter(None, (manifest.issue, manifest.previous)):
        if not {contents.project, contents.results, *contents.inputs.values()} <= files.keys():
            raise damaged
        if not _stay_inside([contents.file, *contents.inputs]):
            raise damaged
    return manifest


def _stay_inside(names: Iterable[str]) -> bool:
    paths = [PureWindowsPath(name) for name in names]
    return all(path.parts and not path.anchor and ".." not in path.parts and "\0" not in str(path) for path in paths)


def _results(data: bytes) -> dict[str, Any]:
    """Parse the attached results, and refuse JSON that does not have calcdoc's structure."""
    match results := json.loads(data):
        case {"members": list(members)} if all(map(_is_member, members)):
            return dict(results)
    raise ValueError


def _is_member(member: object) -> bool:
    match member:
        case {"id": str(), "section": str(), "status": str(), "ratio": float() | int() | None, "checks": list(checks)}:
            return all(isinstance(each, dict) and {"id", "status", "ratio"} <= each.keys() for each in checks)
    return False


def _json(document: object) -> bytes:
    return json.dumps(document, indent=1, allow_nan=False).encode()
